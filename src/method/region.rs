//! Distances with their configurations drawn from a part of S, as the bounds on real codes need.

use crate::Semigroup;

/// A part of S that holds the divisors of its members.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    /// Its members are below this.
    pub end: u64,
    /// They divide this.
    pub dividend: Option<u64>,
}

impl Region {
    pub const ALL: Self = Self { end: u64::MAX, dividend: None };

    pub fn has(self, s: &Semigroup, x: u64) -> bool {
        x < self.end && self.dividend.map_or(s.contains(x), |dividend| s.divides(x, dividend))
    }

    /// The m of `starts` at which it can matter. Elements from m + c up spare no divisor, and all
    /// up to a conductor below the dividend divide it.
    pub fn limited<'a>(self, s: &Semigroup, starts: &'a [u64]) -> &'a [u64] {
        let whole_below =
            self.dividend.map_or(self.end, |x| self.end.min((x + 1).saturating_sub(s.conductor())));
        &starts[starts.partition_point(|&m| m < whole_below.saturating_sub(s.conductor()))..]
    }
}
