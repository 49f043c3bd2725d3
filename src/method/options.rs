//! How much a method may do.

use crate::bounds::Reason;
use crate::monitor::Monitor;

/// The steps that `definition`, `amenable` and `formula` may take for one value, unless told otherwise.
pub const DEFAULT_BUDGET: u64 = 2_000_000_000;

/// How much a method may do, for [`Solver::solve`](super::Solver::solve).
///
/// How a file of semigroups is read is set by [`list::Options`](crate::list::Options) instead.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The steps allowed for each value. A step is a few machine instructions, and the count does
    /// not depend on the machine or on the number of threads. With `None`, three methods get
    /// [`DEFAULT_BUDGET`], and the others have no limit.
    pub budget: Option<u64>,
    /// Whether to return witnesses. They are left out if
    /// [`Query::ensure_witnesses_fit`](super::Query::ensure_witnesses_fit) fails.
    pub witnesses: bool,
    /// Lets another thread follow the work and stop it.
    pub monitor: Monitor,
}

impl Options {
    /// Sets [`budget`](Self::budget).
    #[must_use]
    pub fn with_budget(self, steps: u64) -> Self {
        Self { budget: Some(steps), ..self }
    }

    /// Asks for [`witnesses`](Self::witnesses).
    #[must_use]
    pub fn with_witnesses(self) -> Self {
        Self { witnesses: true, ..self }
    }

    /// Sets [`monitor`](Self::monitor).
    #[must_use]
    pub fn with_monitor(self, monitor: Monitor) -> Self {
        Self { monitor, ..self }
    }
}

/// The budget of one value, as it is spent.
pub(super) struct Meter<'a> {
    left: u64,
    pub monitor: &'a Monitor,
}

impl<'a> Meter<'a> {
    pub fn new(options: &'a Options, default: u64) -> Self {
        Self { left: options.budget.unwrap_or(default), monitor: &options.monitor }
    }

    /// For work that gives several values together. With no budget it has no limit.
    pub fn shared(options: &'a Options, values: usize) -> Self {
        let left = options.budget.map_or(u64::MAX, |each| each.saturating_mul(values as u64));
        Self { left, monitor: &options.monitor }
    }

    /// Fails at once if so many steps would.
    pub fn ensure_left(&self, steps: u64) -> Result<(), Reason> {
        if steps > self.left { Err(Reason::Budget) } else { Ok(()) }
    }

    /// Fails once the budget is gone or the work has been stopped.
    pub fn spend(&mut self, steps: u64) -> Result<(), Reason> {
        self.left = self.left.checked_sub(steps).ok_or(Reason::Budget)?;
        self.monitor.go_on().map(|()| crate::odometer::tick(steps))
    }
}
