//! The bounds on one weight of one code.

/// What is proved of a bound on a weight. If the search was cut short, `lower` still bounds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The bound is at least this, and so is the weight.
    pub lower: i64,
    /// The bound is at most this.
    pub upper: i64,
}

impl Bound {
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
    /// [restricted](super::Codes::is_restricted).
    pub restricted: Option<Bound>,
}

impl Weights {
    /// The greatest of its bounds.
    pub fn best(&self) -> Bound {
        let mut best = self.order;
        for bound in [self.goppa_like, self.griesmer, self.restricted].into_iter().flatten() {
            best = Bound { lower: best.lower.max(bound.lower), upper: best.upper.max(bound.upper) };
        }
        best
    }

    /// Whether each of its bounds is known exactly.
    pub fn is_decided(&self) -> bool {
        let bounds = [Some(self.order), self.goppa_like, self.griesmer, self.restricted];
        bounds.iter().flatten().all(|bound| bound.value().is_some())
    }
}
