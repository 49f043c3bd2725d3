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

mod asked;
mod child;
mod compare;
mod description;
mod evidence;
pub mod gap;
mod interface;
mod known;
mod oracle;
mod panics;
mod plan;
mod process;
mod report;
mod run;
mod shrink;

pub use asked::{Asked, plain_suite};
pub use compare::Comparison;
#[doc(hidden)]
pub use description::Description;
pub use interface::{Response, Subject};
pub use known::KnownDivergences;
#[doc(hidden)]
pub use plan::Plan;
pub use process::Process;
pub use report::Report;

use crate::Semigroup;
use crate::method::Question;

/// Asks `subject` every number and distance of the built-in suite.
///
/// The suite has semigroups with a billion generators, and r up to 10^18: return `None` for what
/// is out of reach, or ask only the [`plain_suite`].
pub fn conformance(mut subject: impl FnMut(&Semigroup, Question) -> Option<u64>) -> Report {
    Comparison::default().ask_all(&mut subject, asked::whole_suite())
}
