//! The bounds on one weight of one code.

/// One lower bound on a weight, such as the order bound, as far as it is known.
///
/// Both ends are about that bound, so `upper` does not bound the weight; [`Weights::upper`] does.
/// They differ only if the search was cut short. [`method::Bounds`](crate::method::Bounds) is the
/// like for a number or a distance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The bound is at least this, and so is the weight.
    pub lower: i64,
    /// The bound is at most this.
    pub upper: i64,
}

impl Bound {
    pub(crate) fn exactly(value: u64) -> Self {
        Self { lower: value as i64, upper: value as i64 }
    }

    /// The bound, if it is known exactly.
    pub fn value(self) -> Option<i64> {
        (self.lower == self.upper).then_some(self.lower)
    }
}

/// The bounds on the r-th weight of one code. For C(m), read n + 2g − 2 − m for m in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Weights {
    /// The pole order.
    pub m: u64,
    /// The dimension of the subcodes.
    pub r: u64,
    /// The [dimension](super::Codes::dimension) of the code.
    pub dimension: Option<u64>,
    /// δ^r(m + 1). For codes that [have no order bound](super::Codes::has_order_bound) it is only r.
    pub order: Bound,
    /// m + 2 − 2g + E(S, r), for m ≥ c − 1. For C(m) that is n − m + E(S, r), for m < n, and it
    /// holds on any curve.
    pub goppa_like: Option<Bound>,
    /// The sum of ⌈δ^1(m + 1) / q^i⌉ over i < r, if the field is known.
    pub griesmer: Option<Bound>,
    /// The order bound with only the elements at which the dimension rises, if the codes are
    /// [restricted](super::Codes::is_restricted). Where those are not all known, it is the footprint bound.
    pub restricted: Option<Bound>,
    /// The weight is at most this, if the dimension is known.
    pub upper: Option<u64>,
    /// The Griesmer sum on the first restricted bound. Unlike `griesmer`, it depends on the code alone.
    pub(super) restricted_griesmer: Option<Bound>,
}

impl Weights {
    /// The greatest of its lower bounds.
    pub fn best(&self) -> Bound {
        let mut best = self.order;
        for bound in self.others() {
            best = Bound { lower: best.lower.max(bound.lower), upper: best.upper.max(bound.upper) };
        }
        best
    }

    /// Whether the best lower bound is the weight, as it meets the upper one.
    pub fn is_exact(&self) -> bool {
        self.upper == Some(self.best().lower as u64)
    }

    /// Whether a lower bound passes the upper one, so that no curve has such a code.
    pub(crate) fn is_impossible(&self) -> bool {
        self.upper.is_some_and(|upper| self.best().lower > upper as i64)
    }

    /// Whether each of its bounds is known exactly.
    pub fn is_decided(&self) -> bool {
        self.others().chain([self.order]).all(|bound| bound.value().is_some())
    }

    fn others(&self) -> impl Iterator<Item = Bound> {
        [self.goppa_like, self.griesmer, self.restricted, self.restricted_griesmer]
            .into_iter()
            .flatten()
    }
}
