//! `fengrao verify`.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use fengrao::certificate::{self, Entry, RefusalKind, Verified};
use fengrao::check::Verdict;
use fengrao::limits::CERTIFICATE_BYTES;
use fengrao::method::Monitor;
use fengrao::report::table::{Cell, Table};

use crate::destination::Destination;
use crate::failure::{Failure, Outcome, settled};
use crate::format::TableArgs;
use crate::input::Clock;
use crate::output::note;

/// Check certificates, and print the values that they prove
#[derive(clap::Args)]
#[command(after_help = "\
A file that is refused proves nothing. The exit status is then 1 if a step does not follow from its
proof, and 2 if the file is not a whole certificate.

Example:
  fengrao verify numbers.cert")]
pub struct Verify {
    /// Files that `fengrao certify` wrote
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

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
        let destination = self.table.file.open(&self.files)?;
        let watch = self.clock.start("steps checked");
        let results: Vec<_> = self.files.iter().map(|path| prove(path, &watch.monitor)).collect();
        drop(watch);
        let is_whole = results.iter().all(Result::is_ok);
        let accepted: Vec<&Proved> = results.iter().flatten().collect();
        if !accepted.is_empty() {
            self.print(&accepted, destination, is_whole)?;
        }

        let (mut verdict, mut unreadable) = (Verdict::Passed, Vec::new());
        for (path, result) in self.files.iter().zip(results) {
            match result.map_or_else(Refused::outcome, |proved| Ok(self.sum_up(path, &proved))) {
                Ok(of_file) => verdict = verdict.max(of_file),
                Err(Failure(message)) => unreadable.push(message),
            }
        }
        if unreadable.is_empty() { Ok(verdict) } else { Err(Failure(unreadable.join("\n"))) }
    }

    fn print(
        &self,
        files: &[&Proved],
        destination: Destination,
        is_whole: bool,
    ) -> Result<(), Failure> {
        let has_m = files.iter().any(|file| file.entries[0].m.is_some());
        let (is_many, has_ends) =
            (self.files.len() > 1, self.bounds && self.table.format().is_data());
        let shown = [is_many, true, has_m, true, has_ends, has_ends];
        let names = ["generators", "r", "m", "value", "lower", "upper"];
        destination.write_table(
            &Table::new(self.table.format(), only(names, shown)),
            is_whole,
            |row| {
                for Proved { generators, entries } in files {
                    for entry in
                        entries.iter().filter(|entry| self.bounds || entry.value().is_some())
                    {
                        let Entry { r, m, lower, upper, .. } = *entry;
                        let open = if has_ends { Cell::Empty } else { Cell::Between(lower, upper) };
                        let value = entry.value().map_or(open, Cell::from);
                        let list = Cell::Generators(generators);
                        row(&only(
                            [list, r.into(), m.into(), value, lower.into(), upper.into()],
                            shown,
                        ));
                    }
                }
            },
        )
    }

    /// Names the semigroup, which is the one thing that the reader must check by eye.
    fn sum_up(&self, path: &Path, Proved { generators, entries }: &Proved) -> Verdict {
        let count = entries.iter().filter(|entry| entry.value().is_some()).count();
        let s = generators.iter().map(u64::to_string).collect::<Vec<_>>().join(",");
        let hint =
            if count < entries.len() && !self.bounds { "; --bounds lists the rest" } else { "" };
        let (path, asked) = (path.display(), entries.len());
        note(&format!("{path}: verified {count} of {asked} values of <{s}>{hint}"));
        settled(count == asked || count > 0 && !self.bounds)
    }
}

fn only<T, const N: usize>(columns: [T; N], shown: [bool; N]) -> Vec<T> {
    columns.into_iter().zip(shown).filter_map(|(column, shown)| shown.then_some(column)).collect()
}

fn prove(path: &Path, monitor: &Monitor) -> Result<Proved, Refused> {
    let text = read(path)?;
    let verified = verify(path, &text, monitor)?;
    Ok(Proved { generators: verified.generators().collect(), entries: verified.entries().to_vec() })
}

/// A file that was not accepted.
pub struct Refused {
    kind: RefusalKind,
    pub message: String,
}

impl Refused {
    pub fn outcome(self) -> Outcome {
        let (word, verdict) = match self.kind {
            RefusalKind::Unproved => ("refused", Verdict::Failed),
            RefusalKind::Stopped => ("stopped", Verdict::Undecided),
            _ => return Err(Failure(self.message)),
        };
        note(&format!("{word}: {}", self.message));
        Ok(verdict)
    }
}

pub fn verify<'a>(path: &Path, text: &'a str, monitor: &Monitor) -> Result<Verified<'a>, Refused> {
    certificate::verify_with(text, monitor).map_err(|refusal| Refused {
        kind: refusal.kind,
        message: format!("{}:{}: {}", path.display(), refusal.line, refusal.cause),
    })
}

pub fn read(path: &Path) -> Result<String, Refused> {
    let unreadable = |cause: String| Refused {
        kind: RefusalKind::Unreadable,
        message: format!("{}{cause}", path.display()),
    };
    // One byte past the limit is enough for the verifier to refuse it.
    let size = path.metadata().map_or(0, |file| file.len()).min(CERTIFICATE_BYTES) + 1;
    let mut bytes = Vec::with_capacity(size as usize);
    File::open(path)
        .and_then(|file| file.take(CERTIFICATE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| unreadable(format!(": cannot be read: {cause}")))?;
    String::from_utf8(bytes).map_err(|error| {
        let before = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = before.split(|&byte| byte == b'\n').count();
        unreadable(format!(
            ":{line}: a certificate is ASCII text; if this is UTF-16, save it as UTF-8"
        ))
    })
}
