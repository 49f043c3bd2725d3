//! Following long work from another thread, and stopping it.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use std::time::{Duration, Instant};

use crate::bounds::Reason;

/// A handle on running work. Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct Monitor {
    stopped: Arc<OnceLock<Reason>>,
    progress: Arc<AtomicU64>,
    steps: Arc<AtomicU64>,
    status: Arc<Mutex<String>>,
    time_limit: Option<(Instant, Duration)>,
}

impl Monitor {
    /// A monitor whose owner will call [`expire`](Self::expire) after `limit`. Knowing that, the
    /// search can fit its last effort to the time that is left.
    pub fn expiring_after(limit: Duration) -> Self {
        Self { time_limit: Some((Instant::now(), limit)), ..Self::default() }
    }

    pub(crate) fn untimed(&self) -> Self {
        Self { time_limit: None, ..self.clone() }
    }

    pub(crate) fn time_left_over_time_used(&self) -> Option<f64> {
        self.time_limit.map(|(start, limit)| limit.div_duration_f64(start.elapsed()) - 1.0)
    }

    /// Asks the work to end soon, with what it has proved.
    pub fn stop(&self) {
        self.stopped.get_or_init(|| Reason::Stopped);
    }

    /// The same, because a time limit has passed.
    pub fn expire(&self) {
        self.stopped.get_or_init(|| Reason::Time);
    }

    /// Fails, with the reason, once the work has been asked to end.
    pub fn go_on(&self) -> Result<(), Reason> {
        self.stopped.get().map_or(Ok(()), |&reason| Err(reason))
    }

    /// A line about the value whose bounds are closing, if there is one.
    pub fn status(&self) -> String {
        self.status.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub(crate) fn show(&self, status: String) {
        *self.status.lock().unwrap_or_else(PoisonError::into_inner) = status;
    }

    /// Whether the work has been asked to end.
    pub fn is_stopped(&self) -> bool {
        self.go_on().is_err()
    }

    /// How many values have been settled so far, those needed on the way included.
    pub fn progress(&self) -> u64 {
        self.progress.load(Ordering::Relaxed)
    }

    /// How many steps the search has taken so far.
    pub fn steps(&self) -> u64 {
        self.steps.load(Ordering::Relaxed)
    }

    pub(crate) fn add_steps(&self, steps: u64) {
        self.steps.fetch_add(steps, Ordering::Relaxed);
    }

    /// A monitor that stops with this one and counts on its own.
    pub(crate) fn uncounted(&self) -> Self {
        Self { stopped: Arc::clone(&self.stopped), ..Self::default() }
    }

    pub(crate) fn advance(&self, values: u64) {
        self.progress.fetch_add(values, Ordering::Relaxed);
    }
}
