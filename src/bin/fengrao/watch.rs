//! One rule for all long work: it shows progress, and ends soon after its time limit or a signal.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError};
use std::time::{Duration, Instant};

use fengrao::method::{Monitor, Reason};
use fengrao::odometer;
use indicatif::{ProgressBar, ProgressStyle};

use crate::output::note;

const TICK: Duration = Duration::from_millis(20);

/// Progress shows only on a terminal, and only once the work has taken this long.
const QUIET: Duration = Duration::from_millis(200);

/// Signals often come in bursts. One that comes this long after the first ends the command at once.
const BURST: Duration = Duration::from_secs(1);

struct Followed {
    monitor: Monitor,
    start: Instant,
    bar: ProgressBar,
    counted: String,
    /// What is being done, if it cannot be asked to stop and has nothing to keep.
    abandonable: Option<&'static str>,
}

static FOLLOWED: Mutex<Option<Followed>> = Mutex::new(None);
static WAS_SIGNALLED: AtomicBool = AtomicBool::new(false);

fn followed() -> MutexGuard<'static, Option<Followed>> {
    FOLLOWED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Follows some work until it is dropped. There is one at a time.
pub struct Watch {
    pub monitor: Monitor,
}

impl Watch {
    /// `counted` names what the monitor counts.
    pub fn start(limit: Option<Duration>, counted: &str) -> Self {
        static FOLLOWER: Once = Once::new();
        FOLLOWER.call_once(|| {
            let signal = listen();
            std::thread::spawn(move || follow(&signal));
        });
        let monitor =
            odometer::watched(limit.map_or_else(Monitor::default, Monitor::expiring_after));
        if WAS_SIGNALLED.load(Ordering::Relaxed) {
            monitor.stop();
        }
        let (start, bar) = (Instant::now(), ProgressBar::no_length());
        *followed() = Some(Followed {
            monitor: monitor.clone(),
            start,
            bar,
            counted: String::new(),
            abandonable: None,
        });
        let watch = Self { monitor };
        watch.count(counted, None);
        watch
    }

    /// Names what the monitor counts, and how many there will be.
    pub fn count(&self, counted: &str, total: Option<u64>) {
        let gauge = if total.is_some() { "[{bar:30}]" } else { "{spinner}" };
        let style =
            ProgressStyle::with_template(&format!("{gauge} {{prefix}}{{elapsed}}  {{msg}}"));
        if let Some(Followed { bar, counted: label, .. }) = &mut *followed() {
            *label = counted.into();
            *bar = total.map_or_else(ProgressBar::no_length, ProgressBar::new);
            bar.set_style(style.expect("a fixed template").progress_chars("=> "));
        }
    }

    /// For rows that go to the terminal, where the progress line would be in their way.
    pub fn hide(&self) {
        if let Some(followed) = &mut *followed() {
            followed.bar.finish_and_clear();
            followed.bar = ProgressBar::hidden();
        }
    }

    /// See [`abandonable`].
    pub fn abandonable<T>(&self, doing: &'static str, work: impl FnOnce() -> T) -> T {
        abandonable(doing, work)
    }

    /// Ends the watch. Says why the work was cut short, if it was. A stop that came too late to
    /// keep it from being complete does not count.
    pub fn finish(self, is_complete: bool) -> Option<Reason> {
        self.monitor.go_on().err().filter(|_| !is_complete)
    }
}

/// Does work that has nothing to keep if it is stopped. The command then ends on the spot.
pub fn abandonable<T>(doing: &'static str, work: impl FnOnce() -> T) -> T {
    let mark = |doing| {
        if let Some(followed) = &mut *followed() {
            followed.abandonable = doing;
        }
    };
    mark(Some(doing));
    let result = odometer::excused(work);
    mark(None);
    result
}

impl Drop for Watch {
    fn drop(&mut self) {
        // A bar that was never drawn must not leave a mark.
        if let Some(done) = followed().take().filter(|done| done.start.elapsed() > QUIET) {
            done.bar.finish_and_clear();
        }
    }
}

fn follow(signal: &AtomicBool) {
    let mut first_signal = None;
    loop {
        std::thread::sleep(TICK);
        let mut followed = followed();
        if signal.swap(false, Ordering::Relaxed) {
            WAS_SIGNALLED.store(true, Ordering::Relaxed);
            let is_first = first_signal.is_none();
            if first_signal.get_or_insert_with(Instant::now).elapsed() > BURST
                || is_first && followed.is_none()
            {
                give_up(followed.take(), "stopped: it was interrupted before all was written");
            }
            if let Some(followed) = &*followed {
                followed.monitor.stop();
            }
        }
        let Some(Followed { monitor, start, bar, counted, abandonable }) = &*followed else {
            continue;
        };
        if start.elapsed() > QUIET {
            if let (Err(reason), Some(doing)) = (monitor.go_on(), *abandonable) {
                give_up(followed.take(), &format!("stopped: {reason} while {doing}"));
            }
            let done = monitor.progress();
            bar.set_position(done);
            bar.set_prefix(match (done, bar.length()) {
                (_, Some(total)) => format!("{done}/{total} {counted}, "),
                // Some work counts nothing, and a 0 would look like no progress.
                (0, None) => String::new(),
                (_, None) => format!("{done} {counted}, "),
            });
            bar.set_message(abandonable.map_or_else(|| monitor.status(), String::from));
            bar.tick();
        }
    }
}

fn give_up(followed: Option<Followed>, message: &str) -> ! {
    if let Some(followed) = followed {
        followed.bar.finish_and_clear();
    }
    note(message);
    std::process::exit(3)
}

/// A flag that Ctrl-C and its like raise.
fn listen() -> Arc<AtomicBool> {
    let flag = Arc::new(AtomicBool::new(false));
    for signal in fengrao::system::stop_signals() {
        // Without a handler, the signal still ends the command.
        let _ = signal_hook::flag::register(signal, Arc::clone(&flag));
    }
    flag
}
