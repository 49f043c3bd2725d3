//! How much work a check may do.

use crate::method::{DEFAULT_BUDGET, Monitor, Options};

/// The steps for each value that the exponential methods get at first: a few milliseconds.
pub(super) const QUICK_BUDGET: u64 = 4_000_000;

/// The steps for each value that every other solver gets.
pub(crate) const FULL_BUDGET: u64 = 10 * DEFAULT_BUDGET;

#[derive(Default)]
pub(super) struct Effort {
    pub monitor: Monitor,
    /// The steps for each value, if the caller chose them. They are then never raised or lowered.
    pub chosen: Option<u64>,
}

impl Effort {
    /// The steps that the caller chose, or else these.
    pub fn or(&self, usual: u64) -> u64 {
        self.chosen.unwrap_or(usual)
    }

    /// For work whose values the check counts itself.
    pub fn options(&self, budget: u64) -> Options {
        Options::default().with_budget(budget).with_monitor(self.monitor.uncounted())
    }
}
