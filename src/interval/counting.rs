//! The counting formulas of section 4.1.

use super::Interval;
use crate::amenable::AmenableSet;

/// The sum of ⌈(y − j) / b⌉ over j = 1, …, x, in constant time (Lemma 27).
fn ceiling_sum(x: u64, y: u64, b: u64) -> i64 {
    let (x, y, b) = (x as i64, y as i64, b as i64);
    let (c, r) = (y / b, y % b);
    let k = (x - r).div_euclid(b);
    let steps = b * (k * (k + 1) / 2);
    if r == 0 { (x + 1) * (c - k) + steps - c } else { x * (c - k) + (k + 1) * (r - 1) + steps }
}

impl Interval<'_> {
    /// #D(M) in this semigroup, from the steps between the elements of the shadow (Lemma 15 and
    /// Remark 24). A set that is amenable in another semigroup is counted from the definition.
    pub fn count_divisors(self, set: &AmenableSet<'_>) -> u64 {
        if set.semigroup() != self.semigroup {
            return self.semigroup.count_divisors(set.elements());
        }
        let shadow = set.shadow();
        let above = (set.elements().len() - shadow.len()) as u64;
        let alone = set.m() + 1 - 2 * self.semigroup.genus();
        (alone + above).saturating_add_signed(self.gain(shadow))
    }

    /// #D(L) − #D(m) for an amenable subset L of the ground (Remark 24).
    fn gain(self, shadow: &[u64]) -> i64 {
        let steps = shadow.windows(2).map(|pair| pair[1] - pair[0]);
        let skipped: i64 = steps.clone().map(|d| ceiling_sum(d, d, self.b)).sum();
        ceiling_sum(steps.sum(), self.a + self.b, self.b) - skipped
    }

    /// #D(M) − #D(m) for an amenable set of r elements whose shadow is m, …, m + l − 1
    /// (Corollary 26).
    pub(super) fn interval_gain(self, r: u64, l: u64) -> u64 {
        (r - 1).saturating_add_signed(ceiling_sum(l - 1, self.a, self.b))
    }
}
