//! `fengrao verify`.

use std::path::{Path, PathBuf};

use fengrao::certificate::RefusalKind;
use fengrao::report::{Verdict, counted};
use fengrao::rows::proved::{self, Layout, Proved};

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
        let layout = Layout::new(self.table.format(), files, self.files.len() > 1, self.bounds);
        destination.write_table(&layout.table(), |row| layout.rows(files, row))
    }

    fn sum_up(&self, path: &Path, Proved { generators, entries }: &Proved) -> Verdict {
        let count = entries.iter().filter(|entry| entry.value().is_some()).count();
        let (s, asked) = (proved::semigroup(generators), entries.len());
        let hint = if count < asked && !self.bounds { "; --bounds lists the rest" } else { "" };
        note(&format!(
            "{}: verified {count} of {} of {s}{hint}",
            name(path),
            counted(asked as u64, "value")
        ));
        for (word, are_proved) in [("proved", true), ("NOT proved", false)] {
            if let Some(values) = proved::values(entries, are_proved) {
                note(&format!("  {word}: {values}"));
            }
        }
        settled(count == asked || count > 0 && !self.bounds && !self.require_all)
    }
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
