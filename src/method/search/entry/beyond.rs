//! Past the size limits of the exact search: upper bounds by guessing, and the plain lower ones.

use crate::Semigroup;
use crate::method::search::distances::samples;
use crate::method::search::guess::guess;
use crate::method::search::tuning;
use crate::method::spread::Spread;
use crate::method::{Estimate, Grid, Method, Options, Solver};

pub fn improve(
    s: &Semigroup,
    grid: &Grid,
    options: &Options,
    mut estimates: Vec<Estimate>,
) -> Vec<Estimate> {
    let mut spread = Spread::new(Method::Search.name(), s, grid, options, &mut estimates);
    // From 2c − 1 on, every m has the same configurations, moved.
    let starts = grid.starts.as_deref().unwrap_or(&[u64::MAX]);
    let mut starts = Vec::from_iter(starts.iter().map(|&m| m.min(s.stable_from())));
    starts.dedup();
    let samples = samples(s, &grid.ranks, &starts);
    let steps = options
        .budget
        .unwrap_or(u64::MAX)
        .min(tuning::GUESS_STEPS_BEYOND / samples.len().max(1) as u64);
    for (r, m) in samples {
        if let Some(set) = guess(s, r, m, steps, &options.monitor) {
            spread.offer(&set);
        }
    }
    spread.finish();
    estimates
}
