//! What the cells of a table state about values.

use std::fmt;
use std::sync::Arc;

use crate::method::Question;

/// Where a file states something.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub line: usize,
    /// The heading, in a table.
    pub column: Option<Arc<str>>,
}

impl From<usize> for Place {
    fn from(line: usize) -> Self {
        Self { line, column: None }
    }
}

/// One cell: a value lies from `lower` to `upper`.
#[derive(Clone, Debug)]
pub(crate) struct Stated {
    pub question: Question,
    pub lower: u64,
    pub upper: u64,
    pub place: Place,
}

impl Stated {
    /// The value, unless the cell only bounds it.
    pub fn value(&self) -> Option<u64> {
        (self.lower == self.upper).then_some(self.lower)
    }

    /// Whether it is true of a value within these bounds. `None` if that depends on the value.
    pub fn holds_for(&self, lower: u64, upper: u64) -> Option<bool> {
        if self.lower.max(lower) > self.upper.min(upper) {
            return Some(false);
        }
        (self.lower <= lower && upper <= self.upper).then_some(true)
    }

    /// Those about `question`, among some that are sorted by their questions.
    pub fn about(question: Question, sorted: &[Self]) -> &[Self] {
        let rest = &sorted[sorted.partition_point(|cell| cell.question < question)..];
        &rest[..rest.partition_point(|cell| cell.question == question)]
    }
}

impl fmt::Display for Stated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.value(), self.lower, self.upper) {
            (Some(value), ..) => write!(f, "{value}"),
            (_, lower, u64::MAX) => write!(f, "at least {lower}"),
            (_, 0, upper) => write!(f, "at most {upper}"),
            (_, lower, upper) => write!(f, "from {lower} to {upper}"),
        }
    }
}
