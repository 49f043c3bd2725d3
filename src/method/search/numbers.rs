//! Feng-Rao numbers: E(S, r) = g + r − 1 − β(r), where β(r) is the most columns that agree with
//! r rows. β is a self-conjugate partition, so it is searched only up to its diagonal.

use std::sync::Arc;

use super::board::{Board, Heights, size};
use super::explore::{Scratch, Target};
use super::rounds::{Goal, Root};
use crate::Span;
use crate::method::{Bounds, Options};

/// A set M − S, by its greatest member in each class. Its r greatest members form a configuration
/// for every r, so one good block improves many values.
struct Ideal(Vec<i64>);

impl Ideal {
    /// The ideal whose members from 0 up are `rows`, and whose holes below 0 are `columns`.
    fn new(n: usize, rows: &Heights, columns: &Heights) -> Self {
        let classes = rows.as_flattened()[..n].iter().zip(columns.as_flattened()[..n].iter().rev());
        let top = |(i, (&above, &holes)): (usize, (&u8, &u8))| {
            i as i64 + n as i64 * (i64::from(above) - 1 - i64::from(holes))
        };
        Self(classes.enumerate().map(top).collect())
    }

    /// The members, from the greatest down.
    fn members(&self) -> impl Iterator<Item = i64> + '_ {
        let greatest = self.0.iter().copied().max().unwrap_or(0);
        let passed = self.0.len() - 1 - greatest.rem_euclid(self.0.len() as i64) as usize;
        let tops = self.0.iter().rev().cycle().skip(passed);
        (i64::MIN..=greatest).rev().zip(tops).filter(|&(z, &top)| z <= top).map(|(z, _)| z)
    }
}

/// What is known of β.
#[derive(Clone)]
pub(super) struct Numbers<'a> {
    board: &'a Board,
    /// At r − 1: the most columns found for r rows, and the ideal that has them.
    best: Vec<(usize, Arc<Ideal>)>,
    /// β(r) is proved up to this r.
    pub proved: usize,
}

impl<'a> Numbers<'a> {
    /// Searches r = 2, 3, … in turn, until all of `asked` is settled or the budget runs out.
    pub fn search(board: &'a Board, asked: Span, options: &Options) -> Self {
        let mut numbers = Self::seeded(board, asked);
        let (root, mut scratch) = (numbers.root(), Scratch::default());
        while numbers.next_needed(asked).is_some()
            && root.maximise(&mut numbers, &mut scratch, options).is_ok()
        {
            numbers.proved += 1;
            options.monitor.advance(1);
        }
        numbers
    }

    /// What is known before any search.
    pub fn seeded(board: &'a Board, asked: Span) -> Self {
        let length = asked.last().min(board.genus as u64) as usize;
        let best = vec![(0, Arc::new(Ideal(Vec::new()))); length];
        let mut numbers = Self { board, best, proved: 1 };
        if length == 0 {
            return numbers;
        }
        // Blocks that two rows span are good first guesses, and tighten the bounds of a stopped
        // search. For short searches and long rows they cost more than they save.
        let seeds = if length > 8 && board.genus > 32 && board.n <= 512 { board.n } else { 1 };
        for x in 0..seeds {
            let mut rows = board.nothing();
            rows[0][0] = 1;
            rows.as_flattened_mut()[x] = 1;
            numbers.offer(&rows);
        }
        numbers
    }

    pub fn root(&self) -> Root<'a> {
        Root { board: self.board, columns: &self.board.everything, anchored: true }
    }

    /// The next r to prove, unless all of `asked` is settled.
    pub fn next_needed(&self, asked: Span) -> Option<u64> {
        let next = self.proved as u64 + 1;
        // Past the last proved β, the conjugate partition gives every value.
        let is_conjugate = self.kept(next - 1) < asked.first().max(next);
        (self.proved < self.best.len() && !is_conjugate).then_some(next)
    }

    /// The most columns found for r rows. No column agrees with more than g rows.
    pub fn kept(&self, r: u64) -> u64 {
        self.best.get(r as usize - 1).map_or(0, |best| best.0 as u64)
    }

    /// For how many of the r up to `proved` at least k columns are kept, unless that is all.
    pub fn count_keeping(&self, k: u64) -> Option<usize> {
        let count = self.best[..self.proved].partition_point(|best| best.0 as u64 >= k);
        (count < self.proved).then_some(count)
    }

    /// Bounds on E(S, r), for an r up to the last that was asked. They meet where it is proved.
    pub fn bounds(&self, r: u64) -> Bounds {
        let frontier = self.kept(self.proved as u64);
        let is_open = r > self.proved as u64 && r <= frontier;
        let most = if is_open { frontier } else { self.kept(r) };
        let plain = self.board.genus as u64 + r - 1;
        Bounds { lower: plain - most, upper: plain - self.kept(r) }
    }

    /// A configuration that meets the upper bound, less its least element.
    pub fn offsets(&self, r: u64) -> Vec<u64> {
        let Some((_, ideal)) = self.best.get(r as usize - 1) else {
            return (0..r).collect();
        };
        let members: Vec<i64> = ideal.members().take(r as usize).collect();
        let least = members[members.len() - 1];
        members.iter().rev().map(|z| (z - least) as u64).collect()
    }

    /// `balance` is the number of holes below 0, less the number of members from 0 up.
    fn record(&mut self, ideal: Ideal, balance: i64) {
        let ideal = Arc::new(ideal);
        for ((best, z), r) in self.best.iter_mut().zip(ideal.members()).zip(1..) {
            let holes_below = balance + z + r;
            if holes_below > best.0 as i64 {
                *best = (holes_below as usize, Arc::clone(&ideal));
            }
        }
    }
}

impl Goal for Numbers<'_> {
    fn target(&self) -> Option<Target> {
        let r = self.proved + 1;
        let columns = self.best[r - 1].0 + 1;
        // Moving m up to the j-th row keeps r − j rows, and turns what it passes into columns.
        let end = |j: usize| if j == 0 { 1 } else { self.best[r - 1 - j].0 - columns + j + 1 };
        (columns <= self.best[r - 2].0).then(|| Target {
            rows: r as u32,
            columns: columns as u32,
            floor: self.board.nothing(),
            ends: (0..r).map(end).collect(),
        })
    }

    fn offer(&mut self, rows: &Heights) {
        let board = self.board;
        let closure = |set| board.agreeing_with_all(set, &board.nothing(), &board.everything);
        let columns = closure(rows);
        let rows = closure(&columns);
        let balance = size(&columns) as i64 - size(&rows) as i64;
        self.record(Ideal::new(board.n, &rows, &columns), balance);
        self.record(Ideal::new(board.n, &columns, &rows), -balance);
    }
}
