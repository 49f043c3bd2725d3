//! What the user says of a list, and is told of it.

use crate::Meaning;
use crate::case::Problem;

/// How a list is to be read. The effort of a method is set by
/// [`method::Options`](crate::method::Options) instead.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What bare lists are. Without it they are what their heading says, or else generators, and
    /// one that may be meant otherwise is refused.
    pub meaning: Option<Meaning>,
    /// The columns that hold the semigroup: headings, keys, positions from 1, or ranges of
    /// positions such as `2..4` and `2..`. If there are none, the reader chooses.
    pub columns: Vec<String>,
}

/// How a list was read. Show it to whoever gave the list.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Account {
    /// What was used and what was left out, in one line. `None` if every line is plainly one
    /// semigroup.
    pub statement: Option<String>,
    /// Each second reading that is plausible, and each row that its own invariants contradict.
    pub warnings: Vec<Problem>,
}
