//! How a command ends.

use fengrao::report::Verdict;

/// Bad input, a missing GAP or an unwritable output: exit status 2.
pub struct Failure(pub String);

/// The verdict gives the exit status 0, 1 or 3.
pub type Outcome = Result<Verdict, Failure>;

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }
}

/// Passed if everything asked was settled.
pub fn settled(all: bool) -> Verdict {
    if all { Verdict::Passed } else { Verdict::Undecided }
}
