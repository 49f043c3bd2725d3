//! Case files: questions about semigroups, and the answers expected, in TOML.
//!
//! ```
//! let text = r#"
//!     [[case]]
//!     name = "suzuki-8"
//!     semigroup = [8, 10, 12, 13]
//!     genus = 14
//!     number = [{ r = "1..4", expect = [0, 6, 10, 12] }]
//! "#;
//! let cases = fengrao::case::parse("suzuki.toml", text.as_bytes())?;
//! assert_eq!(cases[0].id(), "suzuki/suzuki-8");
//! # Ok::<(), fengrao::case::LoadError>(())
//! ```
//!
//! # The format
//!
//! A file may start with `format = 1`; a newer format is refused. Each `[[case]]` must ask
//! something, and any key that is not listed here is an error.
//!
//! | Key | Value |
//! |---|---|
//! | `name` | Required, and unique in its file. |
//! | `semigroup` | Required: a list of generators, or a string that [`Semigroup`] can parse. |
//! | `source` | Where the expected values come from. |
//! | `genus`, `conductor`, `frobenius`, `multiplicity` | An integer. |
//! | `minimal_generators`, `gaps` | A list, in any order. |
//! | `apery` | The least element of each class modulo the multiplicity, by residue. |
//! | `number` | A list of `{ r, expect }`. |
//! | `distance` | A list of `{ r, m, expect }`. |
//! | `divisors` | A list of `{ of, expect }`: the union of the divisors of the elements `of`. |
//! | `restricted` | A list of `{ r, m, expect }` for the restricted bound of [`Codes`], with one m each. `field` and `length` are needed unless the semigroup is a family. `code = "evaluation"`, `relative = M` and `isometry_dual = true` are optional. |
//!
//! `r` and `m` are integers, or inclusive ranges in quotes, whose ends may use the genus and the
//! conductor, as in `"1..g"` and `"c..2c-1"`. For a range, `expect` is a flat list
//! with r outermost. It is optional except in `divisors`. A file may be UTF-8, UTF-16 or
//! Latin-1, with any line ending.

mod document;
mod fact;
mod fixture;
mod load;
mod problem;
mod read;
mod record;
mod stated;
mod write;

use std::sync::Arc;

pub(crate) use document::{Document, Item};
pub(crate) use fact::{Fact, Property};
#[doc(hidden)]
pub use fixture::lost_by_replacing;
#[doc(hidden)]
pub use load::is_case_text;
pub(crate) use load::read_file;
pub use load::{built_in, load};
pub use problem::{LoadError, Problem};
pub use read::parse;
pub(crate) use record::{EntryKey, Recording, record};
pub(crate) use stated::{Place, Stated};
pub(crate) use write::{question_in_gap, semigroup_in_gap};

use crate::codes::Codes;
use crate::error::one_line;
use crate::method::Query;
use crate::{Semigroup, Span};

/// The newest version of the format that this release reads.
const FORMAT: u64 = 1;

/// A semigroup, and what is asked about it: one `[[case]]`, or its rows in a
/// [table](crate::list::ValueTable).
#[derive(Clone, Debug)]
pub struct Case {
    pub(crate) name: String,
    pub(crate) file: Arc<str>,
    pub(crate) line: usize,
    pub(crate) semigroup: Semigroup,
    pub(crate) source: Option<String>,
    pub(crate) facts: Vec<Fact>,
    pub(crate) entries: Vec<Entry>,
    pub(crate) restricted: Vec<Restricted>,
    /// For the rows of a table: its cells of values and of bounds, sorted by their questions.
    pub(crate) cells: Arc<[Stated]>,
    pub(crate) warning: Option<Problem>,
}

/// One entry of `number` or `distance`.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub query: Query,
    /// As many values as the query has questions.
    pub expect: Option<Vec<u64>>,
    pub line: usize,
}

/// One entry of `restricted`.
#[derive(Clone, Debug)]
pub(crate) struct Restricted {
    pub codes: Codes,
    pub r: Span,
    pub m: u64,
    pub expect: Option<Vec<u64>>,
    pub line: usize,
}

impl Case {
    /// One that asks nothing yet.
    pub(crate) fn new(name: String, file: Arc<str>, line: usize, semigroup: Semigroup) -> Self {
        Self {
            name,
            file,
            line,
            semigroup,
            source: None,
            facts: Vec::new(),
            entries: Vec::new(),
            restricted: Vec::new(),
            cells: Arc::default(),
            warning: None,
        }
    }

    pub(crate) fn is_of_a_table(&self) -> bool {
        !self.cells.is_empty()
    }

    /// The name, which is unique in its file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The file that it was read from.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// `file/name`, without the file's extension and on one line: what a filter matches.
    pub fn id(&self) -> String {
        one_line(&format!("{}/{}", self.file.trim_end_matches(".toml"), self.name))
    }

    /// The semigroup.
    pub fn semigroup(&self) -> &Semigroup {
        &self.semigroup
    }

    /// Where the expected values come from.
    pub fn source(&self) -> Option<&str> {
        self.source.as_deref()
    }

    /// The same case with no `source`, so that two can be compared by their values.
    #[must_use]
    pub fn without_source(self) -> Self {
        Self { source: None, ..self }
    }

    /// What to tell its author, if its semigroup is a bare list that may be meant otherwise, or
    /// its name may be garbled.
    pub fn warning(&self) -> Option<&Problem> {
        self.warning.as_ref()
    }

    /// The numbers and distances asked, each with its expected values if it has any.
    pub fn queries(&self) -> impl Iterator<Item = (Query, Option<&[u64]>)> {
        self.entries.iter().map(|entry| (entry.query, entry.expect.as_deref()))
    }
}
