//! Lists of semigroups, read as people keep them: one a line, as a table or JSON, or as a list of
//! lists from GAP, Macaulay2 or Python. `docs/reference/lists.md` shows each kind.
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
// the `layout` of all: where the `header` is, and what is only an `aside`.
// Either each of the `lines` is one semigroup, or they are the rows of a
// `table`, whose `cells` and `headings` show which `columns` to take. Members may be `json`. All
// that the `reader` reads, leaves out or doubts goes to the `tally`. A `value_table` also takes the
// cells of `values`.
mod account;
mod aside;
mod cells;
mod columns;
mod entries;
mod evidence;
mod header;
mod headings;
mod json;
mod layout;
mod lines;
mod nested;
mod reader;
mod table;
mod tally;
mod value_table;
mod values;

use std::io::Read;

pub use account::{Account, Options};
use tally::{Row, Wanted};
pub use value_table::ValueTable;

use crate::case::LoadError;
use crate::spool::Spooler;
use crate::{Corpus, Meaning, Member, Semigroup};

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
    reader::read(file, input, options, Wanted::Semigroups, &mut |row: Row| each(row.member))
}

/// The whole list as a corpus, which is kept in a temporary file, and whether any member has a name.
/// If one has, a curve with none is named as it was written.
#[doc(hidden)]
pub fn corpus(
    file: &str,
    input: impl Read,
    options: &Options,
) -> Result<(Corpus, bool, Account), LoadError> {
    let (mut spooler, mut has_names) = (Spooler::new(), false);
    let account = reader::read(file, input, options, Wanted::Semigroups, &mut |row: Row| {
        has_names |= row.member.name.is_some();
        spooler.push(&(row.member.name, row.curve, row.member.semigroup.notation()));
    })?;
    let spool = spooler.finish().map_err(|cause| LoadError::at(file, None, cause))?;
    let member = move |(name, curve, text): (Option<String>, Option<String>, String)| {
        Member::new(name.or(curve.filter(|_| has_names)), Semigroup::of_notation(&text))
    };
    Ok((Corpus::streamed(move || spool.items().map(member)), has_names, account))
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
