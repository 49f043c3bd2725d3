//! `fengrao info`.

use fengrao::report::Verdict;
use fengrao::report::table::{Cell, Column, Format, Rows, Table};
use fengrao::rows::semigroup::{self, Record, as_json, describe};
use fengrao::{Corpus, Member};

use crate::corpus::{CORPUS_OPTIONS, CorpusArgs, Semigroups};
use crate::destination::NO_INPUTS;
use crate::failure::{Failure, Outcome};
use crate::format::TableArgs;
use crate::input::{self, Clock};
use crate::watch::Watch;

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
