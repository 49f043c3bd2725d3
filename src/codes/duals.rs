//! The deprecated interface to the bounds. Use [`Codes`].
#![allow(deprecated)]

use super::{Bound, Codes, Weights};
use crate::error::Result;
use crate::method::Options;
use crate::semigroup::prime_power;
use crate::{Semigroup, Span};

/// Three lower bounds on d_r(C_m). They hold for each r up to the dimension of C_m.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[deprecated = "use `Weights`"]
pub struct WeightBounds {
    /// The pole order.
    pub m: u64,
    /// The dimension of the subcodes.
    pub r: u64,
    /// The order bound δ^r(m + 1).
    pub order: Option<u64>,
    /// The Goppa-like bound m + 2 − 2g + E(S, r), for m ≥ c − 1.
    pub goppa_like: Option<i64>,
    /// The Griesmer order bound, the sum of ⌈δ^1(m + 1) / q^i⌉ over i < r, if q was given.
    pub griesmer: Option<u64>,
    /// Whether a bound is missing because the budget or the time ran out.
    pub undecided: bool,
}

/// The bounds on the duals for each m and r, with m outermost, whatever their length. `alphabet` is
/// q, which must be a prime power.
#[deprecated = "use `Codes::new(s).hierarchy(r, m, options)`"]
pub fn weight_bounds(
    s: &Semigroup,
    r: Span,
    m: Span,
    alphabet: Option<u64>,
    options: &Options,
) -> Result<Vec<WeightBounds>> {
    let codes = Codes { field: alphabet.map(prime_power).transpose()?, ..Codes::new(s.clone()) };
    let row = |weights: Weights| WeightBounds {
        m: weights.m,
        r: weights.r,
        order: weights.order.value().map(|value| value as u64),
        goppa_like: weights.goppa_like.and_then(Bound::value),
        griesmer: weights.griesmer.and_then(Bound::value).map(|value| value as u64),
        undecided: !weights.is_decided(),
    };
    Ok(codes.hierarchy(r, m, options)?.into_iter().map(row).collect())
}
