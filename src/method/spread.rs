//! Spreads what is known of some values of a grid to those that are only bounded.

use std::collections::VecDeque;

use super::divisors::Divisors;
use super::grid::count_below;
use super::{Answer, Bounds, Estimate, Grid, Options, Question};
use crate::Semigroup;
use crate::semigroup::Counter;

/// Raises each lower bound by strict growth in r, and by monotony in m.
pub(super) fn raise_by_growth(grid: &Grid, cells: &mut [Estimate]) {
    let (mut above, mut last_rank) = (vec![None; grid.width()], 0);
    for (&r, row) in grid.ranks.iter().zip(cells.chunks_mut(grid.width())) {
        let mut left = None;
        for (cell, above) in row.iter_mut().zip(&mut above) {
            let grown = above.map(|lower: u64| lower + (r - last_rank));
            left = left.max(grown).max(cell.bounds().map(|bounds| bounds.lower));
            cell.raise(left.unwrap_or(0));
            *above = left;
        }
        last_rank = r;
    }
}

/// The estimates of a grid, with r down and m across. Numbers are one column, at m = 2c − 1.
pub(super) struct Spread<'a> {
    /// Who gets the credit for bounds that meet.
    method: &'static str,
    s: &'a Semigroup,
    grid: &'a Grid,
    starts: Vec<u64>,
    /// What a count of divisors has more than a value.
    offset: u64,
    options: &'a Options,
    cells: &'a mut [Estimate],
}

impl<'a> Spread<'a> {
    pub fn new(
        method: &'static str,
        s: &'a Semigroup,
        grid: &'a Grid,
        options: &'a Options,
        cells: &'a mut [Estimate],
    ) -> Self {
        let starts = grid.starts.clone().unwrap_or(vec![s.stable_from()]);
        let offset = if grid.starts.is_some() { 0 } else { Question::Number { r: 1 }.offset(s) };
        Self { method, s, grid, starts, offset, options, cells }
    }

    fn last_rank(&self) -> u64 {
        self.grid.ranks[self.grid.ranks.len() - 1]
    }

    /// Notes that δ^r(m) ≥ `count`, for an m of the grid.
    pub fn at_least(&mut self, r: u64, m: u64, count: u64) {
        let (row, column) = (count_below(&self.grid.ranks, r), count_below(&self.starts, m));
        if let Some(next) = self.grid.ranks.get(row) {
            self.cells[row * self.starts.len() + column]
                .raise((count + (next - r)).saturating_sub(self.offset));
        }
    }

    /// Notes that E(S, r) ≥ `number`, which gives the Goppa-like bound at every m.
    pub fn number_at_least(&mut self, r: u64, number: u64) {
        for column in 0..self.starts.len() {
            let m = self.starts[column];
            self.at_least(r, m, (m + 1 + number).saturating_sub(2 * self.s.genus()));
        }
    }

    /// Takes the upper bounds that one set of divisors gives.
    pub fn offer(&mut self, set: &Divisors) {
        let (stable, width) = (self.s.stable_from(), self.starts.len());
        let kept = if self.options.witnesses { self.last_rank() } else { 0 };
        // How the set lies about `from`, and its least members from there up.
        let (mut from, mut below, mut above, mut members) = (u64::MAX, 0, 0, VecDeque::new());
        for (column, &m) in self.starts.iter().enumerate().rev() {
            // From 2c − 1 on, the set moves with m.
            let (start, shift) = (m.min(stable), m.saturating_sub(stable));
            if from - start > set.n() as u64 {
                if from < u64::MAX && self.options.monitor.is_stopped() && self.s.conductor() > FAR
                {
                    return;
                }
                (below, above) = set.split(start);
                members = if kept > 0 { set.configuration(kept, start).into() } else { members };
            } else {
                for x in (start..from).rev().filter(|&x| set.has(x)) {
                    (below, above) = (below - 1, above + 1);
                    members.push_front(x);
                    members.truncate(kept as usize);
                }
            }
            from = start;
            for (row, &r) in self.grid.ranks.iter().enumerate().take_while(|(_, r)| **r <= above) {
                let witness =
                    || (kept > 0).then(|| members.range(..r as usize).map(|x| x + shift).collect());
                self.cells[row * width + column].lower_to(r + below + shift - self.offset, witness);
            }
        }
    }

    /// Applies the plain bounds, strict growth in r and monotony in m. Bounds that then meet become
    /// values.
    pub fn finish(mut self) {
        self.add_plain_bounds();
        raise_by_growth(self.grid, self.cells);
        let (ranks, width) = (&self.grid.ranks, self.starts.len());
        let mut next = NextElements {
            s: self.s,
            from: u64::MAX,
            most: self.last_rank(),
            elements: Vec::new(),
        };
        for (column, row) in
            (0..width).rev().flat_map(|x| (0..ranks.len()).rev().map(move |y| (x, y)))
        {
            let (at, r) = (row * width + column, ranks[row]);
            // A configuration at a greater m is one here, and one with more elements has r that divide less.
            let later = [
                (column + 1 < width).then_some((at + 1, 0)),
                ranks.get(row + 1).map(|more| (at + width, more - r)),
            ];
            for (from, less) in later.into_iter().flatten() {
                let (cells, rest) = self.cells.split_at_mut(from);
                let Some(Bounds { upper, .. }) = rest[0].bounds() else { continue };
                cells[at].lower_to(upper - less, || {
                    rest[0].witness().map(|set| set[..r as usize].to_vec())
                });
            }
            let cell = &mut self.cells[at];
            if let Answer::OutOfBudget(bounds) = cell.answer {
                let is_plain =
                    self.options.witnesses && self.s.conductor() <= crate::limits::DIVIDEND;
                let plain =
                    || is_plain.then(|| next.from(self.starts[column])[..r as usize].to_vec());
                let witness = cell.attained_by.take().or_else(plain);
                *cell = Estimate::new(self.method, bounds, bounds.reason, witness);
            }
        }
    }

    fn add_plain_bounds(&mut self) {
        self.number_at_least(1, 0);
        let (counter, past_the_genus) = (Counter::new(self.s), self.s.genus() + 1);
        for column in 0..self.starts.len() {
            let m = self.starts[column];
            // 0 divides every element.
            self.at_least(1, m, 1 + u64::from(m > 0));
            if self.last_rank() >= past_the_genus {
                // So many elements have every lower one as a divisor.
                let below = counter.below_in_time(m, &self.options.monitor).unwrap_or(0);
                self.at_least(past_the_genus, m, past_the_genus + below);
            }
        }
    }
}

/// Up to this conductor, all the counts that one set needs take a few milliseconds.
const FAR: u64 = 4_000_000;

/// The next elements of S from each m, for falling m, with no integer looked at twice.
struct NextElements<'a> {
    s: &'a Semigroup,
    from: u64,
    most: u64,
    elements: Vec<u64>,
}

impl NextElements<'_> {
    fn from(&mut self, m: u64) -> &[u64] {
        if m < self.from {
            let new = (m..self.from).filter(|&x| self.s.contains(x));
            self.elements =
                new.chain(self.elements.iter().copied()).take(self.most as usize).collect();
            self.from = m;
        }
        &self.elements
    }
}
