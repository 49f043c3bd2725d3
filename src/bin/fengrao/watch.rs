//! Long work: its progress, its time limit, and Ctrl-C.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use fengrao::method::Monitor;
use indicatif::{ProgressBar, ProgressStyle};

const TICK: Duration = Duration::from_millis(200);

/// Follows some work until it is dropped. The progress shows only on a terminal, and only once the
/// work has taken a moment.
pub struct Watch {
    pub monitor: Monitor,
    follower: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Watch {
    /// `counted` names what the monitor counts, if that is to be shown, and `total` is how many
    /// there will be.
    pub fn start(limit: Option<Duration>, counted: Option<&str>, total: Option<u64>) -> Self {
        let monitor = limit.map_or_else(Monitor::default, Monitor::expiring_after);
        stop_on_signal(monitor.clone());
        let bar = match (counted, total) {
            (None, _) => ProgressBar::hidden(),
            (_, None) => ProgressBar::no_length(),
            (_, Some(total)) => ProgressBar::new(total),
        };
        let gauge = if total.is_some() { "[{bar:30}] {pos}/{len}" } else { "{spinner} {pos}" };
        let template = format!("{gauge} {}, {{elapsed}}  {{msg}}", counted.unwrap_or_default());
        bar.set_style(
            ProgressStyle::with_template(&template)
                .expect("a fixed template")
                .progress_chars("=> "),
        );

        let (done, running) = mpsc::channel();
        let (watched, start) = (monitor.clone(), Instant::now());
        let follower = thread::spawn(move || {
            let left = || limit.map_or(TICK, |limit| limit.saturating_sub(start.elapsed()));
            while running.recv_timeout(if watched.is_stopped() { TICK } else { left().min(TICK) })
                == Err(RecvTimeoutError::Timeout)
            {
                if left().is_zero() {
                    watched.expire();
                }
                bar.set_position(watched.progress());
                bar.set_message(watched.status());
                bar.tick();
            }
            bar.finish_and_clear();
        });
        Self { monitor, follower: Some((done, follower)) }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if let Some((done, follower)) = self.follower.take() {
            drop(done);
            let _ = follower.join();
        }
    }
}

/// The first signal asks the work to end with what it has. Another, once that has had time to end
/// every child process, ends the command.
fn stop_on_signal(monitor: Monitor) {
    static SIGNALLED: OnceLock<Instant> = OnceLock::new();
    static WATCHED: Mutex<Option<Monitor>> = Mutex::new(None);
    let watched = || WATCHED.lock().unwrap_or_else(PoisonError::into_inner);
    // A command may do one piece of work after another, and a signal ends them all.
    *watched() = Some(monitor.clone());
    if SIGNALLED.get().is_some() {
        monitor.stop();
    }
    // Without a handler, Ctrl-C still ends the command.
    let _ = ctrlc::set_handler(move || {
        let first = SIGNALLED.get_or_init(Instant::now);
        watched().iter().for_each(Monitor::stop);
        if first.elapsed() > Duration::from_secs(1) {
            std::process::exit(3);
        }
    });
}

/// Reads a number of seconds, or a time such as `30s`, `1.5m` or `1h30m`.
pub fn duration(text: &str) -> Result<Duration, &'static str> {
    let seconds =
        text.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let duration = seconds.or_else(|| humantime::parse_duration(text).ok());
    duration.ok_or("a time is a number of seconds, or is written as 30s, 5m or 1h30m")
}
