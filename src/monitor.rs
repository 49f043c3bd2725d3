//! Following long work from another thread, and stopping it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

/// A handle on running work. Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct Monitor {
    stopped: Arc<AtomicBool>,
    progress: Arc<AtomicU64>,
    steps: Arc<AtomicU64>,
}

impl Monitor {
    /// Asks the work to end soon, with what it has proved.
    pub fn stop(&self) {
        self.stopped.store(true, Ordering::Relaxed);
    }

    /// Whether [`stop`](Self::stop) has been called.
    pub fn is_stopped(&self) -> bool {
        self.stopped.load(Ordering::Relaxed)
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
