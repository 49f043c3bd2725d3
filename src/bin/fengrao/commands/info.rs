//! `fengrao info`.

use fengrao::report::Verdict;
use fengrao::report::table::{Cell, Column, Format, Rows, Table};
use fengrao::{Corpus, Member, Semigroup, limits};
use serde_json::{Value, json};

use crate::corpus::{CORPUS_OPTIONS, CorpusArgs, Semigroups};
use crate::destination::NO_INPUTS;
use crate::failure::{Failure, Outcome};
use crate::format::TableArgs;
use crate::input::{self, Clock};
use crate::stream::generators;
use crate::watch::Watch;

/// How much of a list the human format shows.
const SHOWN: u64 = 200;

/// Small elements are sought among this many integers.
const WALKED: u64 = 100_000_000;

/// Print the invariants of a semigroup, or a table of them for a corpus
#[derive(clap::Args)]
#[command(after_help = "\
In JSON and in tables a list is whole, or empty if it has more than a million entries.

Examples:
  fengrao info 'gaps(1,2,4)'
  fengrao info --frobenius 11 --where arf --format csv")]
pub struct Info {
    /// The semigroup
    #[arg(value_name = "S", conflicts_with = "corpus")]
    semigroup: Option<String>,

    #[command(flatten)]
    table: TableArgs,

    #[command(flatten)]
    clock: Clock,

    #[command(flatten)]
    corpus: CorpusArgs,
}

type Invariant = (&'static str, fn(&Semigroup) -> Cell<'static>);

const NUMBERS: [Invariant; 5] = [
    ("genus", |s| s.genus().into()),
    ("conductor", |s| s.conductor().into()),
    ("frobenius", |s| Cell::Number(s.frobenius())),
    ("multiplicity", |s| s.multiplicity().into()),
    ("embedding_dimension", |s| s.embedding_dimension().into()),
];

const CLASSES: [Invariant; 4] = [
    ("symmetric", |s| Cell::Flag(s.is_symmetric())),
    ("pseudo_symmetric", |s| Cell::Flag(s.is_pseudo_symmetric())),
    ("arf", |s| s.is_arf().map(Cell::Flag).into()),
    ("telescopic", |s| Cell::Flag(s.is_telescopic())),
];

impl Info {
    pub fn is_parallel(&self) -> bool {
        self.semigroup.is_none()
    }

    pub fn run(self) -> Outcome {
        let watch = self.clock.start("semigroups");
        match (self.corpus.or(None, &watch)?, &self.semigroup) {
            (Some(semigroups), _) => self.print_table(&semigroups, watch),
            (None, None) => Err(Failure(format!("give a semigroup, or {CORPUS_OPTIONS}"))),
            (None, Some(text)) => {
                let s = input::semigroup(text, &watch)?;
                if matches!(self.table.format(), Format::Csv | Format::Latex) {
                    return self.print_table(
                        &Semigroups { corpus: Corpus::from_iter([s]), has_names: false },
                        watch,
                    );
                }
                let destination = self.table.open(NO_INPUTS)?;
                let text = watch.abandonable("listing the invariants", || {
                    describe(&s, self.table.format() == Format::Human)
                });
                drop(watch);
                destination.write_text(text).map(|()| Verdict::Passed)
            }
        }
    }

    fn print_table(&self, semigroups: &Semigroups, watch: Watch) -> Outcome {
        let mut columns = semigroups.key_columns();
        let keys = columns.len();
        columns.extend(NUMBERS.iter().chain(&CLASSES).map(|(name, _)| Column::from(*name)));
        // They would not fit a page beside the rest.
        let has_small = self.table.format() != Format::Latex;
        columns.extend(has_small.then(|| "small_elements".into()));
        let table = Table::new(self.table.format(), columns).with_keys(keys);
        let compute = |member: &Member, rows: &mut Rows<'_>| {
            let (s, generators) = (&member.semigroup, generators(&member.semigroup)?);
            let small = (has_small && small_count(s) <= limits::VALUES && s.conductor() <= WALKED)
                .then(|| Vec::from_iter(s.small_elements()));
            let mut cells = semigroups.key_cells(member, &generators);
            cells.extend(NUMBERS.iter().chain(&CLASSES).map(|(_, invariant)| invariant(s)));
            cells.extend(has_small.then(|| Cell::from(small.as_deref().map(Cell::List))));
            rows.push(&cells);
            Ok(())
        };
        semigroups.stream(&table, (watch, self.table.open(&self.corpus.from)?), compute, drop)
    }
}

fn small_count(s: &Semigroup) -> u64 {
    s.conductor() + 1 - s.genus()
}

/// One invariant a line, for people or as a JSON object.
fn describe(s: &Semigroup, is_human: bool) -> String {
    let list = |length: u64, entries: &mut dyn Iterator<Item = u64>| {
        if !is_human {
            let entries = (length <= limits::VALUES).then(|| Vec::from_iter(entries));
            return json!(entries.filter(|entries| entries.len() as u64 == length));
        }
        let shown: Vec<String> = entries.take(SHOWN as usize).map(|x| x.to_string()).collect();
        let more = if length > shown.len() as u64 {
            format!(", ... ({length} in all)")
        } else {
            String::new()
        };
        json!(shown.join(", ") + &more)
    };
    let value = |(name, invariant): &Invariant| (*name, json!(invariant(s)));
    let mut fields =
        vec![("minimal_generators", list(s.embedding_dimension(), &mut s.minimal_generators()))];
    fields.extend(NUMBERS.iter().chain(&CLASSES[..1]).map(value));
    fields.push(("gaps", list(s.genus(), &mut s.gaps())));
    fields.push(("apery", list(s.multiplicity(), &mut s.apery())));
    fields.push((
        "small_elements",
        list(small_count(s), &mut (0..=s.conductor().min(WALKED)).filter(|&x| s.contains(x))),
    ));
    fields.extend(CLASSES[1..].iter().map(value));
    let line = |(key, value): (&str, Value)| match value {
        _ if !is_human => format!("  \"{key}\": {value}"),
        Value::String(text) => format!("{key:<20} {text}").trim_end().to_owned(),
        Value::Null => format!("{key:<20} not decided"),
        _ => format!("{key:<20} {value}"),
    };
    let lines = Vec::from_iter(fields.into_iter().map(line));
    if is_human { lines.join("\n") + "\n" } else { format!("{{\n{}\n}}\n", lines.join(",\n")) }
}
