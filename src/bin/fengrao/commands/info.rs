//! `fengrao info`.

use fengrao::report::Verdict;
use fengrao::report::table::{Cell, Column, Format, Rows, Table};
use fengrao::rows::semigroup::{self, Record};
use fengrao::{Corpus, Invariant, Member, Semigroup};
use serde_json::json;

use crate::corpus::{CORPUS_OPTIONS, CorpusArgs, Semigroups};
use crate::destination::NO_INPUTS;
use crate::failure::{Failure, Outcome};
use crate::format::TableArgs;
use crate::input::{self, Clock};
use crate::watch::Watch;

/// How much of a list the human format shows.
const SHOWN: usize = 200;

/// Print the invariants of a semigroup, or a table of them for a corpus
#[derive(clap::Args)]
#[command(after_help = "\
In JSON and in tables a list is whole, or empty if it has more than a million entries.

Examples:
  fengrao info \"gaps(1,2,4)\"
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
                    if self.table.format() == Format::Human { describe(&s) } else { as_json(&s) }
                });
                drop(watch);
                destination.write_text(text).map(|()| Verdict::Passed)
            }
        }
    }

    fn print_table(&self, semigroups: &Semigroups, watch: Watch) -> Outcome {
        let invariants = semigroup::invariants(self.table.format());
        let name = semigroups.has_names.then(|| Column::from("name"));
        let keys = 1 + usize::from(name.is_some());
        let columns = name.into_iter().chain(semigroup::columns(&invariants));
        let table = Table::new(self.table.format(), columns).with_keys(keys);
        let compute = |member: &Member, rows: &mut Rows<'_>| {
            let name = semigroups.has_names.then(|| member.name.as_deref().map(Cell::Text).into());
            let record = Record::new(&member.semigroup, &invariants);
            rows.push(&Vec::from_iter(name.into_iter().chain(record.cells())));
            Ok(())
        };
        semigroups.stream(&table, (watch, self.table.open(&self.corpus.from)?), compute, drop)
    }
}

/// One object, with a key a line.
fn as_json(s: &Semigroup) -> String {
    let invariants = semigroup::invariants(Format::Json);
    let record = Record::new(s, &invariants);
    let line =
        |(invariant, cell): (&Invariant, _)| format!("  \"{}\": {}", invariant.key(), json!(cell));
    format!(
        "{{\n{}\n}}\n",
        Vec::from_iter(invariants.iter().zip(record.cells()).map(line)).join(",\n")
    )
}

/// One invariant a line, for people.
fn describe(s: &Semigroup) -> String {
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
