//! Branch and bound for a largest all-ones block in a 0/1 matrix of gaps.
//!
//! The identities that this rests on are proved in `docs/certificates.md`.

mod attempt;
mod beyond;
mod board;
mod descent;
mod distances;
mod explore;
mod flow;
mod guess;
mod kernel;
mod ledger;
mod node;
mod numbers;
mod probe;
mod prover;
mod session;
mod transcript;

pub use prover::Prover;
pub(crate) use session::with_session;

use super::{Estimate, Options, Query};
use crate::{Semigroup, Span};

pub(super) fn solve(s: &Semigroup, query: &Query, options: &Options) -> Vec<Estimate> {
    with_session(s, query.r(), options, |session| session.search(query))
}

/// The numbers give every distance from 2c − 1 on, and settle many just below by the Goppa-like
/// bound. For small m that bound says little, and the numbers may be far harder than the table.
fn numbers_help(s: &Semigroup, query: &Query) -> bool {
    query.m().is_none_or(|m| 2 * m.last() >= 3 * s.conductor())
}

/// The part of `m` below 2c − 1.
fn early(s: &Semigroup, m: Span) -> Option<Span> {
    Span::new(m.first(), s.stable_from().checked_sub(1)?.min(m.last())).ok()
}
