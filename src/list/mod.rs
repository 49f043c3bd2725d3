//! Lists of semigroups, read as people keep them: one a line, as CSV or JSON, or as a list of lists
//! from GAP or Macaulay2. `docs/your-data.md` shows each kind.
//!
//! ```
//! let text = "name,generators\nKlein,\"3,5,7\"\nbad,\"4,6\"\n";
//! let mut read = Vec::new();
//! let error = fengrao::list::read("a.csv", text.as_bytes(), None, |member| read.push(member));
//! assert_eq!(read[0].name.as_deref(), Some("Klein"));
//! assert_eq!(error.unwrap_err().problems()[0].line, Some(3));
//! ```

mod nested;
mod rows;

use std::io::{self, Read};

use nested::Nested;
use rows::Rows;

use crate::case::{LoadError, Problem};
use crate::decode::Pieces;
use crate::{Meaning, Member, Reading};

/// The most bad lines that are listed. All are counted.
const LISTED: usize = 100;

/// The most bytes of one semigroup's text.
const LONGEST: usize = 1 << 24;

/// Hands each semigroup of `input` to `each`, in constant memory. `file` names it in errors.
///
/// `bare` says what bare lists are. Without it they are generators, and one that may be meant
/// otherwise is refused. The error has all the bad lines, and then what was handed over is only a
/// part. A list with no semigroup is an error too.
pub fn read(
    file: &str,
    input: impl Read,
    bare: Option<Meaning>,
    each: impl FnMut(Member),
) -> Result<(), LoadError> {
    let mut sink = Sink { file, each, count: 0, problems: Vec::new(), bad: 0 };
    if let Err(cause) = feed(input, bare, &mut |line, member| sink.take(line, member)) {
        sink.note(None, format!("cannot be read: {cause}"));
    }
    if sink.bad > LISTED {
        sink.note(None, format!("and {} more bad lines", sink.bad - LISTED));
    }
    if sink.count == 0 && sink.problems.is_empty() {
        sink.note(None, "there is no semigroup in it".into());
    }
    LoadError::of(sink.problems)
}

/// Takes the number of a line, and what stands there.
type Emit<'a> = &'a mut dyn FnMut(usize, Result<Member, String>);

fn feed(input: impl Read, bare: Option<Meaning>, emit: Emit<'_>) -> io::Result<()> {
    let (mut pieces, mut rows, mut nested) = (Pieces::new(input)?, Rows::new(bare), None::<Nested>);
    let (mut line, mut record, mut start) = (1, String::new(), 1);
    while let Some(piece) = pieces.next()? {
        if record.is_empty() {
            start = line;
        }
        if nested.is_none() && record.is_empty() && !rows.has_header() {
            nested = Nested::starting(&piece, bare);
        }
        match &mut nested {
            Some(list) => {
                if list.feed(line, &piece, emit)? {
                    nested = None;
                }
            }
            None => {
                record += &piece;
                if record.len() > LONGEST {
                    return Err(io::Error::other(format!(
                        "the entry that starts on line {start} has no end"
                    )));
                }
                if piece.ends_with('\n') && !rows::goes_on(&record) {
                    rows.read(&std::mem::take(&mut record))
                        .into_iter()
                        .for_each(|member| emit(start, member));
                }
            }
        }
        line += usize::from(piece.ends_with('\n'));
    }
    nested.into_iter().for_each(|list| list.finish(emit));
    rows.read(&record).into_iter().for_each(|member| emit(start, member));
    Ok(())
}

/// One semigroup in any notation. Nobody is there to see a warning, so a doubt is an error.
fn member(text: &str, name: Option<&str>, bare: Option<Meaning>) -> Result<Member, String> {
    let reading = Reading::of(text, bare).map_err(|cause| cause.to_string())?;
    if let Some(doubt) = reading.doubt {
        return Err(format!(
            "as generators this list gives {}; {doubt}; or say what the lists are with --as",
            reading.semigroup
        ));
    }
    let name = name.filter(|name| !name.is_empty()).map(String::from).or(reading.name);
    Ok(Member::new(name, reading.semigroup))
}

/// Whether a column or a key holds names.
fn is_name(label: &str) -> bool {
    ["name", "label", "id", "curve", "title", "case", "nombre"]
        .contains(&crate::semigroup::folded(label).as_str())
}

/// Whether a column or a key holds semigroups, and what it says that they are.
fn holds_semigroups(label: &str) -> Option<Option<Meaning>> {
    let is_general = ["semigroup", "semigroups", "numericalsemigroup", "s"]
        .contains(&crate::semigroup::folded(label).as_str());
    Meaning::of_name(label).map(Some).or(is_general.then_some(None))
}

struct Sink<'a, F> {
    file: &'a str,
    each: F,
    count: u64,
    problems: Vec<Problem>,
    bad: usize,
}

impl<F: FnMut(Member)> Sink<'_, F> {
    fn take(&mut self, line: usize, member: Result<Member, String>) {
        match member {
            Ok(member) => {
                self.count += 1;
                (self.each)(member);
            }
            Err(cause) => {
                self.bad += 1;
                if self.bad <= LISTED {
                    self.note(Some(line), cause);
                }
            }
        }
    }

    fn note(&mut self, line: Option<usize>, cause: String) {
        self.problems.push(Problem { file: self.file.into(), line, cause });
    }
}
