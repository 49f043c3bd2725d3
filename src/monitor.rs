//! Following long work from another thread, and stopping it.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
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
    /// The monitor of the larger work that this is a part of.
    whole: Option<Arc<Self>>,
    deadline: Option<Arc<Deadline>>,
}

/// A time limit. A thread keeps it, so that busy loops need not read the clock.
#[derive(Debug)]
struct Deadline {
    start: Instant,
    limit: Duration,
    /// The thread ends when this is dropped.
    _lifeline: mpsc::Sender<()>,
}

impl Monitor {
    /// A monitor that [expires](Self::expire) by itself after `limit`.
    ///
    /// ```
    /// use fengrao::method::{Answer, Method, Monitor, Options, Query, Reason, Solver};
    ///
    /// let monitor = Monitor::expiring_after(std::time::Duration::from_millis(50));
    /// let (s, query) = ("101,127,149,173,211".parse()?, Query::numbers(200.into())?);
    /// let answers = Method::Search.solve(&s, &query, &Options::default().with_monitor(monitor));
    /// assert!(matches!(answers[0], Answer::OutOfBudget(b) if b.reason == Some(Reason::Time)));
    /// # Ok::<(), fengrao::Error>(())
    /// ```
    pub fn expiring_after(limit: Duration) -> Self {
        let (lifeline, dropped) = mpsc::channel();
        let deadline = Deadline { start: Instant::now(), limit, _lifeline: lifeline };
        let monitor = Self { deadline: Some(Arc::new(deadline)), ..Self::default() };
        let stopped = Arc::clone(&monitor.stopped);
        if limit.is_zero() {
            monitor.expire();
        } else {
            std::thread::spawn(move || {
                if dropped.recv_timeout(limit) == Err(RecvTimeoutError::Timeout) {
                    stopped.get_or_init(|| Reason::Time);
                }
            });
        }
        monitor
    }

    /// A monitor for a part of the work: it stops with this one, or alone after `limit`, and counts
    /// on its own.
    pub(crate) fn part(&self, limit: Option<Duration>) -> Self {
        limit.map_or_else(Self::default, Self::expiring_after).within(self)
    }

    /// A new monitor, made to stop with `whole` too.
    pub(crate) fn within(self, whole: &Self) -> Self {
        Self { whole: Some(Arc::new(whole.clone())), ..self }
    }

    /// The same monitor, for work whose own count of values is of no interest.
    pub(crate) fn uncounted(&self) -> Self {
        Self { progress: Arc::default(), ..self.clone() }
    }

    /// The same monitor, which does not tell the work how much time is left.
    pub(crate) fn untimed(&self) -> Self {
        Self { whole: Some(Arc::new(self.clone())), deadline: None, ..self.clone() }
    }

    pub(crate) fn time_left_over_time_used(&self) -> Option<f64> {
        let Deadline { start, limit, .. } = self.deadline.as_deref()?;
        Some(limit.div_duration_f64(start.elapsed()) - 1.0)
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
        crate::odometer::tick(1);
        match (self.stopped.get(), &self.whole) {
            (Some(&reason), _) => Err(reason),
            (None, Some(whole)) => whole.go_on(),
            (None, None) => Ok(()),
        }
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
        crate::odometer::tick(steps);
        self.steps.fetch_add(steps, Ordering::Relaxed);
    }

    pub(crate) fn advance(&self, values: u64) {
        self.progress.fetch_add(values, Ordering::Relaxed);
    }
}
