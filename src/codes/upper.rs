//! Upper bounds on the weights, from subcodes whose dimension is known.

use super::hierarchy::Code;
use super::{Codes, Dimensions};
use crate::method::Monitor;
use crate::span::first_where;

/// An upper bound for each r that is asked of a code, if its dimension is known.
///
/// A code of length n and dimension k has d_r ≤ n − k + r. On a Castle curve, the words that vanish
/// on λ fibres of x are such a code too. The bound falls as λ grows, while that code has r weights.
/// After a stop, λ is 0.
pub(super) fn bounds(
    codes: &Codes,
    dimensions: &Dimensions<'_>,
    code: &Code,
    monitor: &Monitor,
) -> Vec<Option<u64>> {
    let dimension = |fibres| dimensions.vanishing_on(fibres, code.m);
    let weights = |fibres| {
        let subcode = codes.relative.map_or(0, |subcode| dimensions.vanishing_on(fibres, subcode));
        dimension(fibres).saturating_sub(subcode)
    };
    let mut fibres = codes.field.filter(|_| codes.is_castle()).unwrap_or(1);
    // The dimension that so many fibres leave, and the last r that they serve.
    let (mut left, mut last) = (0, 0);
    let bound = |r: u64| {
        let (n, k) = codes.length.zip(code.dimension)?;
        if r > last {
            fibres = first_where(1, fibres, |more| monitor.is_stopped() || weights(more) < r) - 1;
            (left, last) = if fibres > 0 { (dimension(fibres), weights(fibres)) } else { (k, k) };
        }
        Some(n - fibres * codes.s.multiplicity() - left + r)
    };
    code.ranks.iter().flat_map(|r| r.iter()).map(bound).collect()
}
