//! What a certificate proves and what it does not: as a table, and in words.

use crate::certificate::Entry;
use crate::report::table::{Cell, Format, Table};

/// What one file proves.
pub struct Proved {
    pub generators: Vec<u64>,
    pub entries: Vec<Entry>,
}

const KEYS: [&str; 6] = ["generators", "r", "m", "value", "lower", "upper"];

pub struct Layout {
    format: Format,
    /// Whether values that are only bounded have rows too.
    lists_bounds: bool,
    shown: [bool; KEYS.len()],
}

impl Layout {
    pub fn new(format: Format, files: &[&Proved], is_named: bool, lists_bounds: bool) -> Self {
        let has_m = files.iter().any(|file| file.entries[0].m.is_some());
        let has_ends = lists_bounds && format.is_data();
        Self { format, lists_bounds, shown: [is_named, true, has_m, true, has_ends, has_ends] }
    }

    pub fn table(&self) -> Table {
        Table::new(self.format, self.only_shown(KEYS))
    }

    pub fn rows(&self, files: &[&Proved], row: &mut dyn FnMut(&[Cell<'_>])) {
        for Proved { generators, entries } in files {
            for entry @ &Entry { r, m, lower, upper, .. } in entries {
                let value = match entry.value() {
                    Some(value) => value.into(),
                    None if !self.lists_bounds => continue,
                    None if self.format.is_data() => Cell::Empty,
                    None => Cell::Between(lower, upper),
                };
                let s = Cell::Generators(generators);
                row(&self.only_shown([s, r.into(), m.into(), value, lower.into(), upper.into()]));
            }
        }
    }

    fn only_shown<T>(&self, all: [T; KEYS.len()]) -> Vec<T> {
        all.into_iter().zip(self.shown).filter_map(|(item, shown)| shown.then_some(item)).collect()
    }
}

/// The most generators, and the most ranges of values, that are spelled out.
const GENERATORS: usize = 20;
const RANGES: usize = 6;

/// The semigroup, which is the one thing that the reader must check by eye.
pub fn semigroup(generators: &[u64]) -> String {
    let joined = |some: &[u64]| Vec::from_iter(some.iter().map(u64::to_string)).join(",");
    let count = generators.len();
    if count <= GENERATORS {
        return format!("<{}>", joined(generators));
    }
    format!(
        "<{},...,{}> (see the file for all {count} generators)",
        joined(&generators[..GENERATORS / 4]),
        generators[count - 1]
    )
}

/// The values whose bounds meet, or else the others. `None` if there are none.
pub fn values(entries: &[Entry], are_proved: bool) -> Option<String> {
    let chosen = Vec::from_iter(entries.iter().filter(|e| e.value().is_some() == are_proved));
    let is_distance = chosen.first()?.m.is_some();

    // Neighbouring r that have the same runs of m are named together.
    let mut blocks: Vec<(Run, Vec<Run>)> = Vec::new();
    for row in chosen.chunk_by(|one, other| one.r == other.r) {
        let (r, ms) = (row[0].r, Vec::from_iter(row.iter().filter_map(|entry| entry.m)));
        let runs = ms.chunk_by(|m, next| m + 1 == *next).map(|run| (run[0], run[run.len() - 1]));
        let runs = Vec::from_iter(runs);
        match blocks.last_mut() {
            Some(((_, last), same)) if *last + 1 == r && *same == runs => *last = r,
            _ => blocks.push(((r, r), runs)),
        }
    }
    if !is_distance {
        let rs = listed(blocks.iter().map(|(rs, _)| range(rs)), ", ");
        return Some(format!("the Feng-Rao number E(S, r) for r = {rs}"));
    }
    let block = |(rs, ms): &(Run, Vec<Run>)| {
        format!("r = {} and m = {}", range(rs), listed(ms.iter().map(range), ", "))
    };
    Some(format!("the Feng-Rao distance delta^r(m) for {}", listed(blocks.iter().map(block), "; ")))
}

/// The first and the last of some consecutive integers.
type Run = (u64, u64);

fn range(&(first, last): &Run) -> String {
    if first == last { first.to_string() } else { format!("{first}..{last}") }
}

fn listed(mut ranges: impl Iterator<Item = String>, separator: &str) -> String {
    let mut shown = Vec::from_iter(ranges.by_ref().take(RANGES));
    shown.extend(ranges.next().map(|_| "and more".into()));
    shown.join(separator)
}
