//! What is known of a value that is not known exactly.

/// Proved bounds on a value, both inclusive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// The value is at least this.
    pub lower: u64,
    /// The value is at most this.
    pub upper: u64,
}

impl Bounds {
    /// For a [`Solver`](crate::method::Solver) of your own that runs out of budget.
    pub fn new(lower: u64, upper: u64) -> Self {
        Self { lower, upper }
    }
}
