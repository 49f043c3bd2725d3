//! What a subject is, and what it may answer.

use super::Description;
use crate::Semigroup;
use crate::method::Question;

/// An implementation under test.
pub trait Subject {
    /// Its response to one question.
    fn ask(&mut self, s: &Semigroup, question: Question) -> Response;

    /// The lines that ask a question in GAP, for a report.
    #[doc(hidden)]
    fn in_gap(&self, s: &Semigroup, question: Question) -> Vec<String> {
        vec![crate::case::question_in_gap(s, question)]
    }

    /// What has been tested so far, for a report.
    #[doc(hidden)]
    fn description(&self) -> Option<Description> {
        None
    }
}

/// What came of asking a subject.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Response {
    /// It gave this value.
    Value(u64),
    /// It does not take such questions.
    Unsupported,
    /// It said nothing within the time limit.
    Silence,
    /// The question is past a limit of its own, such as its memory; the text says which.
    OutOfReach(String),
    /// It reported an error, ended, or broke the protocol; the text says which.
    Fault(String),
}

/// A function is a subject, with `None` for what it does not support.
impl<F: FnMut(&Semigroup, Question) -> Option<u64>> Subject for F {
    fn ask(&mut self, s: &Semigroup, question: Question) -> Response {
        self(s, question).map_or(Response::Unsupported, Response::Value)
    }
}
