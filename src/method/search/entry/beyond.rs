//! Past the size limits of the exact search: upper bounds by guessing, and the plain lower ones.

use crate::method::search::distances::samples;
use crate::method::search::guess::guess;
use crate::method::search::tuning;
use crate::method::spread::Grid;
use crate::method::{Answer, Estimate, Options, Query, Reason};
use crate::semigroup::Counter;
use crate::{Semigroup, Span};

pub fn solve(s: &Semigroup, query: &Query, options: &Options, limit: Reason) -> Vec<Estimate> {
    let counter = Counter::new(s);
    let plain = |question| Estimate::from(Answer::undecided(&counter, question, None, limit));
    let mut estimates: Vec<Estimate> = query.questions().map(plain).collect();
    let mut grid = Grid::new("search", s, query, options, &mut estimates);
    // From 2c − 1 on, every m has the same configurations, moved.
    let m = query.m().map_or(s.stable_from().into(), |m| {
        Span::new(m.first().min(s.stable_from()), m.last().min(s.stable_from())).expect("in order")
    });
    let samples = samples(s, query.r(), m);
    let steps = options
        .budget
        .unwrap_or(u64::MAX)
        .min(tuning::GUESS_STEPS_BEYOND / samples.len().max(1) as u64);
    for (r, m) in samples {
        if let Some(set) = guess(s, r, m, steps, &options.monitor) {
            grid.offer(&set);
        }
    }
    grid.spread();
    estimates
}
