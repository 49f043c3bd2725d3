//! Lists of semigroups, read as people keep them: one a line, as a table or JSON, or as a list of
//! lists from GAP, Macaulay2 or Python. `docs/your-data.md` shows each kind.
//!
//! There is one rule: every row and every cell is used, or is named as left out.
//!
//! ```
//! use fengrao::list::{self, Options};
//!
//! let text = "Table 1\nname,n1,n2,n3,genus\nKlein,3,5,7,4\n";
//! let mut read = Vec::new();
//! let account = list::read_with("a.csv", text.as_bytes(), &Options::default(), |m| read.push(m))?;
//! assert_eq!(read[0].semigroup, "klein".parse()?);
//! assert!(account.statement.unwrap().contains("1 semigroup from the columns n1, n2, n3"));
//! assert_eq!(account.warnings[0].to_string(), "a.csv:3: the column genus has 4, but <3,5,7> has genus 3");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The text is cut into `entries`: lines, and the members of `nested` lists. The first lines decide
// the `layout` of all. Either each of the `lines` is one semigroup, or they are the rows of a
// `table`, whose `cells` and `headings` show which `columns` to take. Members may be `json`. All
// that is read, left out or doubted goes to the `tally`.
mod account;
mod cells;
mod columns;
mod entries;
mod evidence;
mod headings;
mod json;
mod layout;
mod lines;
mod nested;
mod table;
mod tally;

use std::io::{self, Read};

pub use account::{Account, Options};
use entries::{Entries, Entry};
use json::Objects;
use layout::Layout;
use tally::Tally;

use crate::case::LoadError;
use crate::{Meaning, Member};

/// The layout is decided on this many lines that are not comments, or on this many bytes.
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;

/// Hands each semigroup of `input` to `each`, in constant memory. `file` names it in messages.
///
/// The error has all the bad lines, and then what was handed over is only a part. A list with no
/// semigroup is an error too.
pub fn read_with(
    file: &str,
    input: impl Read,
    options: &Options,
    mut each: impl FnMut(Member),
) -> Result<Account, LoadError> {
    let mut tally = Tally::new(file, options, &mut each);
    if let Err(cause) = read_entries(input, &mut tally) {
        tally.refuse_file(format!("cannot be read: {cause}"));
    }
    tally.close()
}

/// [`read_with`], with `bare` as [`Options::meaning`], and with no [`Account`] of what was left out
/// or doubted.
#[deprecated = "use `read_with`, which says what was left out"]
pub fn read(
    file: &str,
    input: impl Read,
    bare: Option<Meaning>,
    each: impl FnMut(Member),
) -> Result<(), LoadError> {
    read_with(file, input, &Options { meaning: bare, ..Options::default() }, each).map(drop)
}

fn read_entries(input: impl Read, tally: &mut Tally<'_>) -> io::Result<()> {
    let mut entries = Entries::new(input, layout::is_plainly_a_header)?;
    let sample = entries.sample(SAMPLE_LINES, SAMPLE_BYTES)?;
    let mut layout = match Layout::decide(&sample, tally) {
        Ok(layout) => layout,
        Err(cause) => {
            tally.refuse_file(cause);
            return Ok(());
        }
    };
    let mut objects = Objects::default();
    for entry in sample.into_iter().map(Ok).chain(&mut entries) {
        let (line, entry) = entry?;
        tally.line = line;
        match entry {
            Entry::Line(text) => layout.read(&text, tally),
            Entry::Member(text) => objects.read(&text, tally),
            Entry::Fault(cause) => tally.refuse(cause),
        }
    }
    layout.finish(tally);
    objects.finish(tally);
    if let Some(line) = entries.first_line_not_unicode() {
        tally.doubt_encoding(line);
    }
    Ok(())
}
