//! The record of a semigroup: its invariants.

use crate::report::table::{Cell, Column, Format};
use crate::{Invariant, Semigroup, limits};

/// How much of a list the human format shows.
const SHOWN: usize = 200;

/// The invariants that `info` shows in a table of this format.
pub fn invariants(format: Format) -> Vec<Invariant> {
    let is_shown = |invariant: &Invariant| match invariant {
        _ if format.is_data() || !invariant.is_list() => true,
        Invariant::Generators => true,
        // They would not fit a page beside the rest.
        Invariant::SmallElements => format == Format::Human,
        _ => false,
    };
    let mut invariants = Vec::from_iter(Invariant::all().filter(is_shown));
    if !format.is_data() {
        invariants.sort_by_key(|&invariant| invariant == Invariant::SmallElements);
    }
    invariants
}

pub fn columns(invariants: &[Invariant]) -> impl Iterator<Item = Column> {
    invariants.iter().map(|invariant| invariant.key().into())
}

/// Some invariants of one semigroup.
pub struct Record<'a> {
    s: &'a Semigroup,
    /// Each with its entries, if it is a list of at most a million.
    invariants: Vec<(Invariant, Option<Vec<u64>>)>,
}

impl<'a> Record<'a> {
    pub fn new(s: &'a Semigroup, invariants: &[Invariant]) -> Self {
        let listed = |&invariant: &Invariant| {
            let is_listed = invariant.is_list()
                && invariant.is_in_reach(s)
                && invariant.number(s) as u64 <= limits::VALUES;
            (invariant, is_listed.then(|| invariant.entries(s, usize::MAX)))
        };
        Self { s, invariants: invariants.iter().map(listed).collect() }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        self.invariants.iter().map(|(invariant, entries)| match invariant {
            Invariant::Generators | Invariant::MinimalGenerators => {
                entries.as_deref().map(Cell::Generators).into()
            }
            _ if invariant.is_list() => entries.as_deref().map(Cell::List).into(),
            Invariant::Class(class) => Cell::Flag(class.has(self.s)),
            _ => Cell::Number(invariant.number(self.s)),
        })
    }
}

/// One object, with a key a line.
pub fn as_json(s: &Semigroup) -> String {
    let invariants = invariants(Format::Json);
    let record = Record::new(s, &invariants);
    let line = |(invariant, cell): (&Invariant, _)| {
        format!("  \"{}\": {}", invariant.key(), serde_json::json!(cell))
    };
    format!(
        "{{\n{}\n}}\n",
        Vec::from_iter(invariants.iter().zip(record.cells()).map(line)).join(",\n")
    )
}

/// One invariant a line, for people.
pub fn describe(s: &Semigroup) -> String {
    let line = |invariant: Invariant| {
        let text = match invariant {
            Invariant::Class(class) => class.has(s).to_string(),
            _ if invariant.is_list() => {
                let mut shown =
                    Vec::from_iter(invariant.entries(s, SHOWN).iter().map(u64::to_string));
                let length = invariant.number(s);
                shown.extend(
                    (length > shown.len() as i64).then(|| format!("... ({length} in all)")),
                );
                shown.join(", ")
            }
            _ => invariant.number(s).to_string(),
        };
        format!("{:<20} {text}", invariant.key()).trim_end().to_owned() + "\n"
    };
    let lists = [Invariant::Gaps, Invariant::Apery, Invariant::SmallElements];
    let others = Invariant::all().filter(|invariant| !invariant.is_list());
    [Invariant::MinimalGenerators].into_iter().chain(others).chain(lists).map(line).collect()
}
