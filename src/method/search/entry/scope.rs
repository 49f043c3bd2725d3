//! What a query needs of the numbers, and of a table.

use crate::method::Query;
use crate::{Semigroup, Span};

/// The numbers give every distance from 2c − 1 on, and settle many just below by the Goppa-like
/// bound. For small m that bound says little, and the numbers may be far harder than the table.
pub fn numbers_help(s: &Semigroup, query: &Query) -> bool {
    query.m().is_none_or(|m| 2 * m.last() >= 3 * s.conductor())
}

/// The part of `m` below 2c − 1.
pub fn early(s: &Semigroup, m: Span) -> Option<Span> {
    Span::new(m.first(), s.stable_from().checked_sub(1)?.min(m.last())).ok()
}
