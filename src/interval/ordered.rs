//! Ordered amenable sets, and the formula that they give (section 4.2).

use super::Interval;
use crate::amenable::{AmenableSet, listable};
use crate::error::Result;

/// The way to write r = h + b·h(h − 1)/2 + k·h + j with −1 ≤ k < b and 0 < j ≤ h, where k = −1
/// only together with j = h.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decomposition {
    /// The height of the ordered set.
    pub h: u64,
    /// How many full columns stand between its triangle and its wagon.
    pub k: i64,
    /// The size of its wagon.
    pub j: u64,
}

impl<'s> Interval<'s> {
    /// The decomposition of `r`; `None` for r = 0.
    pub fn decomposition(self, r: u64) -> Option<Decomposition> {
        let (b, r) = (u128::from(self.b), u128::from(r));
        let triangle = |h: u128| h + b * h * h.saturating_sub(1) / 2;
        // h is the greatest with triangle(h) ≤ r, and this root is at most three steps above it.
        let root = (2 * r / b).isqrt() + 1;
        let h = (1..=root).rev().find(|&h| triangle(h) <= r)?;
        let rest = r - triangle(h);
        let columns = rest.div_ceil(h);
        let j = rest + h - columns * h;
        Some(Decomposition { h: h as u64, k: columns as i64 - 1, j: j as u64 })
    }

    /// The size of the shadow of the ordered set of size r ≥ 1 (Corollary 37), or a + b from the
    /// first r that fills the ground.
    fn shadow_size(self, r: u64) -> u64 {
        let Decomposition { h, k, .. } = self.decomposition(r).expect("r is positive");
        ((h - 1) * self.b + 2).saturating_add_signed(k).min(self.a + self.b)
    }

    /// E(S, r) for r ≥ 1 (Corollary 47).
    pub(crate) fn number(self, r: u64) -> u64 {
        self.interval_gain(r, self.shadow_size(r))
    }

    /// The ordered (S, m, r)-amenable set (Proposition 34, corrected), which is optimal
    /// (Theorem 46). There is none once r is large enough to fill the ground.
    pub fn ordered_set(self, m: u64, r: u64) -> Result<Option<AmenableSet<'s>>> {
        listable(self.semigroup, m, r)?;
        Ok(self.ordered_elements(m, r).map(|set| AmenableSet::trusted(self.semigroup, set)))
    }

    /// Fills the columns from the left, each as high as it goes. The three pieces of
    /// Proposition 34 are the first r elements of this sequence.
    pub(crate) fn ordered_elements(self, m: u64, r: u64) -> Option<Vec<u64>> {
        let Self { a, b, .. } = self;
        if self.shadow_size(r) == a + b {
            return None;
        }
        let column = |v: u64| (0..=v / b).map(move |u| m + u * a + v);
        let mut elements: Vec<u64> = (0..).flat_map(column).take(r as usize).collect();
        elements.sort_unstable();
        Some(elements)
    }
}
