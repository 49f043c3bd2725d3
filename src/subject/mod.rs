//! Tests another implementation, the subject, against the oracle.
//!
//! A subject is a closure, any program that speaks the line protocol ([`Process`]), or
//! [GAP](gap::Gap).
//!
//! ```
//! use fengrao::{Semigroup, method::Question};
//!
//! // This subject knows that E(S, r) = r + g − 1 past the genus, and nothing else.
//! let subject = |s: &Semigroup, question| match question {
//!     Question::Number { r } if r > s.genus() => Some(r + s.genus() - 1),
//!     _ => None,
//! };
//! fengrao::subject::conformance(subject).assert_passed();
//! ```

mod child;
mod compare;
mod description;
mod evidence;
pub mod gap;
mod known;
mod oracle;
mod process;
mod report;
mod shrink;

pub use compare::{Asked, Comparison};
#[doc(hidden)]
pub use description::Description;
pub use known::KnownDivergences;
pub use process::Process;
pub use report::Report;

use crate::Semigroup;
use crate::case::built_in;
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

/// Asks `subject` every number and distance of the built-in suite.
///
/// The suite has semigroups with a billion generators, and r up to 10^18: return `None` for what
/// is out of reach.
pub fn conformance(mut subject: impl FnMut(&Semigroup, Question) -> Option<u64>) -> Report {
    let cases = built_in().expect("the crate's own tests load the built-in suite");
    let asked = cases.iter().flat_map(|case| {
        case.queries().map(|(query, expect)| {
            Asked::new(case.semigroup().clone(), query, expect.map(<[u64]>::to_vec))
        })
    });
    Comparison::default().ask_all(&mut subject, asked)
}
