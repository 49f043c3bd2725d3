//! H*: the n pole orders at which the dimension of the evaluation codes rises.

use super::Codes;
use crate::error::{Error, Result, at_most};
use crate::{Semigroup, limits};

/// What is known of H*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PoleOrders {
    /// Nothing, as the length is not known.
    Unknown,
    /// Below the length n it is S.
    Below { n: u64 },
    /// The codes are isometry-dual, and it is the divisors of n + 2g − 1.
    Whole {
        n: u64,
        /// Whether only the user's word says so.
        is_assumed: bool,
    },
}

impl PoleOrders {
    pub fn of(codes: &Codes) -> Result<Self> {
        let Some(n) = codes.length else { return Ok(Self::Unknown) };
        let is_of_the_family =
            codes.curve.is_some_and(|curve| (Some(curve.field), curve.length) == (codes.field, n));
        if codes.is_castle() || is_of_the_family {
            Ok(Self::Whole { n, is_assumed: false })
        } else if codes.is_said_to_be_isometry_dual {
            ensure_possible(&codes.s, n).map(|()| Self::Whole { n, is_assumed: true })
        } else {
            Ok(Self::Below { n })
        }
    }

    pub fn is_whole(self) -> bool {
        matches!(self, Self::Whole { .. })
    }

    /// The N for which the pole order a of a word stands for the row N − a. If H* is not known, any N
    /// will do that leaves no gap between the pole orders below n and their rows.
    pub fn mirror(self, s: &Semigroup) -> Option<u64> {
        match self {
            Self::Unknown => None,
            Self::Below { n } => Some(n + 2 * s.conductor() - 1),
            Self::Whole { n, .. } => Some(n + 2 * s.genus() - 1),
        }
    }

    /// How many more divisors than n the [mirror](Self::mirror) has.
    pub fn excess(self, s: &Semigroup) -> u64 {
        if self.is_whole() { 0 } else { 2 * (s.conductor() - s.genus()) }
    }
}

/// N = n + 2g − 1 has n divisors, and one more for each gap z for which N − z is a gap too.
fn ensure_possible(s: &Semigroup, n: u64) -> Result<()> {
    let (last, least) = (n + 2 * s.genus() - 1, s.multiplicity());
    if last >= s.stable_from() {
        return Ok(());
    }
    at_most("for so short an isometry-dual code, the multiplicity", least, limits::MULTIPLICITY)?;
    // If any gap of a residue class has such a partner, the greatest has.
    match s.apery().filter_map(|w| w.checked_sub(least)).find(|&z| !s.contains(last - z)) {
        None => Ok(()),
        Some(z) => Err(Error::invalid(format!(
            "codes of length {n} on {s} cannot be isometry-dual: n + 2g - 1 = {last} is the sum of the gaps {} and {z}, so it has more than n divisors",
            last - z
        ))),
    }
}
