//! Improved codes, which keep only the checks that their designed distance needs.

use crate::error::{Result, at_most};
use crate::semigroup::Counter;
use crate::{Semigroup, Span, limits};

/// The checks that reach one designed distance d: there must be one for each x with ν(x) < d.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checks {
    /// d.
    pub distance: u64,
    /// The least m with δ¹(m + 1) ≥ d. `None` for d ≤ 1, which needs no check.
    pub m: Option<u64>,
    /// #(S ∩ [0, m]), the checks of C_m.
    pub ordinary: u64,
    /// #{x ∈ S : ν(x) < d}.
    pub improved: u64,
}

/// The checks for each designed distance.
pub fn checks(s: &Semigroup, distances: Span) -> Result<Vec<Checks>> {
    at_most("for improved codes, the conductor", s.conductor(), limits::VALUES)?;
    at_most("a designed distance", distances.last(), limits::VALUES)?;
    // ν(x) ≥ x + 1 − 2g, so no greater x counts.
    let elements = s.elements_from(0).take_while(|x| x + 1 < distances.last() + 2 * s.genus());
    let mut by_nu: Vec<(u64, u64)> = elements.map(|x| (s.nu(x), x)).collect();
    by_nu.sort_unstable();
    let (counter, mut improved, mut m) = (Counter::new(s), 0, None);
    let row = |distance| {
        for &(_, x) in by_nu[improved..].iter().take_while(|&&(nu, _)| nu < distance) {
            (improved, m) = (improved + 1, m.max(Some(x)));
        }
        Checks {
            distance,
            m,
            ordinary: m.map_or(0, |m| counter.below(m + 1)),
            improved: improved as u64,
        }
    };
    Ok(distances.iter().map(row).collect())
}
