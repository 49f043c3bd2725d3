//! `fengrao verify`.

mod summary;

use std::path::{Path, PathBuf};

use fengrao::certificate::{Entry, RefusalKind};
use fengrao::report::table::{Cell, Table};
use fengrao::report::{Verdict, counted};

use crate::certificate_file::{Refused, is_standard_input, name, read, verify};
use crate::destination::Destination;
use crate::failure::{Failure, Outcome, settled};
use crate::format::TableArgs;
use crate::input::Clock;
use crate::output::note;
use crate::watch::Watch;

/// Check certificates, and print the values that they prove
#[derive(clap::Args)]
#[command(after_help = "\
A file that is refused proves nothing. The exit status is then 1 if a step does not follow from its
proof, and 2 if the file is not a whole certificate. A file may hold and yet prove only some of the
values that it asks; give --require-all unless that is enough.

Example:
  fengrao verify --require-all numbers.cert")]
pub struct Verify {
    /// Files that `fengrao certify` wrote, or - for standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// Exit with 3 unless every value that the files ask is proved
    #[arg(long)]
    require_all: bool,

    /// Also list the values that a file asks but only bounds, as a stopped run leaves them
    #[arg(long)]
    bounds: bool,

    #[command(flatten)]
    table: TableArgs,

    #[command(flatten)]
    clock: Clock,
}

/// What one file proves.
struct Proved {
    generators: Vec<u64>,
    entries: Vec<Entry>,
}

impl Verify {
    pub fn run(self) -> Outcome {
        if self.files.iter().filter(|path| is_standard_input(path)).count() > 1 {
            return Err(Failure::new("standard input can be read only once"));
        }
        let mut destination = self.table.open(&self.files)?;
        let watch = self.clock.start("steps checked");
        let results: Vec<_> = self.files.iter().map(|path| prove(path, &watch)).collect();
        let refusals = Vec::from_iter(results.iter().filter_map(|result| result.as_ref().err()));
        let was_stopped = refusals.iter().any(|refused| refused.kind == RefusalKind::Stopped);
        let stopped = watch.finish(!was_stopped);
        if !refusals.is_empty() {
            destination = destination.unfinished("not every file is accepted").after(stopped);
        }
        let accepted: Vec<&Proved> = results.iter().flatten().collect();
        if !accepted.is_empty() {
            self.print(&accepted, destination)?;
        } else if let Destination::Pending(file) = destination {
            note(&format!("no file is accepted: {} is not written", file.name.display()));
        }

        let (mut verdict, mut unreadable) = (Verdict::Passed, Vec::new());
        for (path, result) in self.files.iter().zip(results) {
            match result.map_or_else(Refused::outcome, |proved| Ok(self.sum_up(path, &proved))) {
                Ok(of_file) => verdict = verdict.max(of_file),
                Err(Failure(message)) => unreadable.push(message),
            }
        }
        if let Some(reason) = stopped {
            note(&format!("undecided: not every file is checked, as {reason}"));
        }
        // A false proof must not hide behind a file that is only missing.
        if verdict == Verdict::Failed || unreadable.is_empty() {
            unreadable.iter().for_each(|message| note(&format!("error: {message}")));
            return Ok(verdict);
        }
        Err(Failure(unreadable.join("\nerror: ")))
    }

    fn print(&self, files: &[&Proved], destination: Destination) -> Result<(), Failure> {
        let has_m = files.iter().any(|file| file.entries[0].m.is_some());
        let has_ends = self.bounds && self.table.format().is_data();
        let shown = [self.files.len() > 1, true, has_m, true, has_ends, has_ends];
        let names = ["generators", "r", "m", "value", "lower", "upper"];
        let table = Table::new(self.table.format(), only(names, shown));
        destination.write_table(&table, |row| {
            for Proved { generators, entries } in files {
                for entry in entries.iter().filter(|entry| self.bounds || entry.value().is_some()) {
                    let Entry { r, m, lower, upper, .. } = *entry;
                    let open = if has_ends { Cell::Empty } else { Cell::Between(lower, upper) };
                    let (list, value) =
                        (Cell::Generators(generators), entry.value().map_or(open, Cell::from));
                    row(&only(
                        [list, r.into(), m.into(), value, lower.into(), upper.into()],
                        shown,
                    ));
                }
            }
        })
    }

    fn sum_up(&self, path: &Path, Proved { generators, entries }: &Proved) -> Verdict {
        let count = entries.iter().filter(|entry| entry.value().is_some()).count();
        let (s, asked) = (summary::semigroup(generators), entries.len());
        let hint = if count < asked && !self.bounds { "; --bounds lists the rest" } else { "" };
        note(&format!(
            "{}: verified {count} of {} of {s}{hint}",
            name(path),
            counted(asked as u64, "value")
        ));
        for (word, are_proved) in [("proved", true), ("NOT proved", false)] {
            if let Some(values) = summary::values(entries, are_proved) {
                note(&format!("  {word}: {values}"));
            }
        }
        settled(count == asked || count > 0 && !self.bounds && !self.require_all)
    }
}

fn only<T, const N: usize>(columns: [T; N], shown: [bool; N]) -> Vec<T> {
    columns.into_iter().zip(shown).filter_map(|(column, shown)| shown.then_some(column)).collect()
}

fn prove(path: &Path, watch: &Watch) -> Result<Proved, Refused> {
    if watch.monitor.is_stopped() {
        let message = format!("{}: stopped before this was read", name(path));
        return Err(Refused { kind: RefusalKind::Stopped, message });
    }
    let text = if path.is_file() && !is_standard_input(path) {
        read(path)?
    } else {
        // A pipe may never end.
        watch.abandonable("waiting for a certificate", || read(path))?
    };
    let verified = verify(path, &text, &watch.monitor)?;
    Ok(Proved { generators: verified.generators().collect(), entries: verified.entries().to_vec() })
}
