//! What is known of a value that is not known exactly.

/// Proved bounds on a value, both inclusive.
///
/// The value is a number or a distance. For a bound on the weight of a code, which may be negative,
/// see [`codes::Bound`](crate::codes::Bound).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// The value is at least this.
    pub lower: u64,
    /// The value is at most this.
    pub upper: u64,
    /// Why they are no closer.
    pub reason: Option<Reason>,
}

impl Bounds {
    /// For a [`Solver`](crate::method::Solver) of your own that runs out of budget.
    pub fn new(lower: u64, upper: u64) -> Self {
        Self { lower, upper, reason: None }
    }

    pub(crate) fn have_met(self) -> bool {
        self.lower == self.upper
    }

    pub(crate) fn shifted(self, shift: u64) -> Self {
        Self { lower: self.lower + shift, upper: self.upper + shift, ..self }
    }
}

/// Why work ended before a value was proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Reason {
    /// It was interrupted, by [`Monitor::stop`](crate::method::Monitor::stop).
    #[error("it was interrupted")]
    Stopped,
    /// Its time ran out, by [`Monitor::expire`](crate::method::Monitor::expire).
    #[error("the time ran out")]
    Time,
    /// The steps of [`Options::budget`](crate::method::Options::budget) were spent.
    #[error("the budget ran out")]
    Budget,
    /// It would pass the size limit that is named.
    #[error("it is past a size limit: {0}")]
    Limit(&'static str),
    /// The method has done all that it can, and its bound meets no witness.
    #[error("the method's bound meets no witness")]
    Inexact,
}
