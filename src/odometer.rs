//! Counts work in a debug build, so that the stop rule can be tested with no clock.
//!
//! `FENGRAO_STOP_TEST=A,B` stops the command after A units of work, as a signal would. If it then
//! does more than B units, it ends with the status 9. A unit is a few machine instructions. They are
//! counted in the small routines that all long work goes through. A release build counts nothing.

use std::backtrace::Backtrace;
use std::cell::Cell;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::monitor::Monitor;

struct Odometer {
    stop_at: u64,
    allowed: u64,
    before: AtomicU64,
    after: AtomicU64,
    alarm: Monitor,
}

static ODOMETER: LazyLock<Option<Odometer>> = LazyLock::new(|| {
    let setting = std::env::var("FENGRAO_STOP_TEST").ok()?;
    let (stop_at, allowed) = setting.split_once(',')?;
    let (stop_at, allowed) = (stop_at.parse().ok()?, allowed.parse().ok()?);
    Some(Odometer {
        stop_at,
        allowed,
        before: 0.into(),
        after: 0.into(),
        alarm: Monitor::default(),
    })
});

thread_local! {
    static IS_EXCUSED: Cell<bool> = const { Cell::new(false) };
}

#[inline(always)]
fn odometer() -> Option<&'static Odometer> {
    if cfg!(debug_assertions) { ODOMETER.as_ref() } else { None }
}

#[inline(always)]
pub(crate) fn tick(units: u64) {
    if let Some(odometer) = odometer() {
        odometer.add(units);
    }
}

impl Odometer {
    fn add(&self, units: u64) {
        if self.before.load(Ordering::Relaxed) <= self.stop_at {
            if self.before.fetch_add(units, Ordering::Relaxed) + units > self.stop_at {
                self.alarm.expire();
            }
        } else if !IS_EXCUSED.get() && self.after.fetch_add(units, Ordering::Relaxed) > self.allowed
        {
            eprintln!(
                "more than {} units of work after the stop\n{}",
                self.allowed,
                Backtrace::capture()
            );
            std::process::exit(9);
        }
    }
}

/// The monitor of a whole request, which the odometer may stop too.
pub fn watched(monitor: Monitor) -> Monitor {
    match odometer() {
        Some(odometer) => monitor.within(&odometer.alarm),
        None => monitor,
    }
}

/// Does work that nobody waits for after a stop, so that it is not held against the rule.
pub fn excused<T>(work: impl FnOnce() -> T) -> T {
    let before = IS_EXCUSED.replace(true);
    let result = work();
    IS_EXCUSED.set(before);
    result
}

/// The units of work since the stop, if there was one.
pub fn after_the_stop() -> Option<u64> {
    let odometer =
        odometer().filter(|odometer| odometer.before.load(Ordering::Relaxed) > odometer.stop_at)?;
    Some(odometer.after.load(Ordering::Relaxed))
}
