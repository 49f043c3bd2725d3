//! Closed forms for distances below 2c − 1. `docs/mathematics/methods.md` names the theorem for
//! each.

use crate::Semigroup;

/// The small elements of an Arf semigroup are listed only up to this conductor.
const ARF_CONDUCTOR: u64 = 10_000_000;

/// ρ_1, …, ρ_k = c, if S is Arf.
pub(super) fn arf_elements(s: &Semigroup) -> Option<Vec<u64>> {
    let is_arf = s.conductor() <= ARF_CONDUCTOR && s.is_arf() == Some(true);
    is_arf.then(|| s.small_elements().collect())
}

/// Whether δ^r(m) = m + 1 − 2g + E(S, r) because S is symmetric and 0 < m + 1 − 2g ∈ S.
pub(super) fn is_stable_by_symmetry(s: &Semigroup, m: u64) -> bool {
    s.is_symmetric() && m >= 2 * s.genus() && s.contains(m + 1 - 2 * s.genus())
}

/// δ¹(m) and an element that attains it, for two generators and m ≥ c: the least element of S from
/// m + 1 − 2g up.
pub(super) fn first_for_two_generators(s: &Semigroup, m: u64) -> Option<(u64, u64)> {
    let (a, b, least) = (s.multiplicity(), s.largest_generator(), m + 1 - 2 * s.genus());
    // Elements are dense where there are many multiples of b to try, and otherwise these are few.
    let multiples = least / b + 2;
    let distance = if multiples * multiples < a {
        (0..multiples).map(|j| j * b + least.saturating_sub(j * b).next_multiple_of(a)).min()?
    } else {
        s.elements_from(least).next()?
    };
    Some((distance, distance + 2 * s.genus() - 1))
}

/// δ¹(m) and an element that attains it, for an Arf semigroup and 1 ≤ m ≤ 2c − 1: it is 2i, for the
/// least i ≥ 1 with m ≤ c + ρ_(i+1) − 1.
pub(super) fn first_for_arf(elements: &[u64], m: u64) -> Option<(u64, u64)> {
    let c = *elements.last().filter(|_| m >= 1)?;
    let i = elements.partition_point(|rho| c + rho <= m).max(1);
    Some((2 * i as u64, c + elements.get(i)? - 1))
}
