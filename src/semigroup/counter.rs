//! Counts of the elements below many integers, as the columns of a table need them.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use super::Semigroup;
use crate::monitor::Monitor;

/// A count that takes more steps than this is remembered.
const SHORT: u64 = 64;

/// After a stop, the long counts may take this many steps, and two passes.
const LAST_STEPS: u64 = 5_000_000;

/// [`Semigroup::count_below`] takes a pass over the residue classes. This walks from its last
/// answer where that is shorter, so a table costs one pass and a step for each cell.
pub(crate) struct Counter<'a> {
    pub s: &'a Semigroup,
    /// The last integer asked, with its count.
    last: Cell<(u64, u64)>,
    far: RefCell<HashMap<u64, u64>>,
    after_the_stop: Cell<u64>,
}

impl<'a> Counter<'a> {
    pub fn new(s: &'a Semigroup) -> Self {
        Self { s, last: Cell::new((0, 0)), far: RefCell::default(), after_the_stop: Cell::new(0) }
    }

    /// #(S ∩ [0, x)).
    pub fn below(&self, x: u64) -> u64 {
        let (s, (last, below_last), steps) = (self.s, self.last.get(), self.steps(x));
        let count = || {
            if steps != x.abs_diff(last) {
                return s.count_below(x);
            }
            let between = (x.min(last)..x.max(last)).filter(|&y| s.contains(y)).count() as u64;
            if x < last { below_last - between } else { below_last + between }
        };
        let count = if steps > SHORT {
            *self.far.borrow_mut().entry(x).or_insert_with(count)
        } else {
            count()
        };
        self.last.set((x, count));
        count
    }

    /// The same, unless the work has been stopped and many long counts have been made since.
    pub fn below_in_time(&self, x: u64, monitor: &Monitor) -> Option<u64> {
        let steps = self.steps(x);
        if steps > SHORT && monitor.is_stopped() && !self.far.borrow().contains_key(&x) {
            let spent = self.after_the_stop.replace(self.after_the_stop.get() + steps);
            if spent > LAST_STEPS + self.s.multiplicity() {
                return None;
            }
        }
        Some(self.below(x))
    }

    fn steps(&self, x: u64) -> u64 {
        let is_direct = x >= self.s.conductor() || self.s.interval_parameters().is_some();
        if is_direct { 0 } else { x.abs_diff(self.last.get().0).min(self.s.multiplicity()) }
    }
}
