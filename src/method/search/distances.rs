//! Distances below 2c − 1: δ^r(m) = r + #(S ∩ [0, m)) − the most columns that agree with r rows.
//!
//! An optimal configuration for m either holds m or is optimal for m + 1. So each row of the table
//! is filled from its greatest m down, and asks only whether a block with row 0 beats its neighbour.

use std::sync::Arc;

use rayon::prelude::*;

use super::block::{Block, Columns, Matrix, counts_below};
use super::board::{Board, Heights};
use super::explore::{Scratch, Target};
use super::numbers::Numbers;
use super::rounds::{Goal, Root};
use crate::method::{Bounds, Options, Reason};
use crate::{Semigroup, Span};

/// A row of the table is cut into pieces of this many m, which run side by side.
const PIECE: usize = 64;

/// The most bytes that the blocks of one row may need.
const MEMORY: u64 = 200 << 20;

pub(super) fn ensure_table_fits(board: &Board, m: Span) -> Result<(), Reason> {
    let limit = Reason::Limit("200 million for the values of m times the multiplicity");
    if m.len() * board.n as u64 > MEMORY { Err(limit) } else { Ok(()) }
}

/// δ^r(m) for a range of m, one r after another.
pub(super) struct Table<'a> {
    s: &'a Semigroup,
    board: &'a Board,
    numbers: Option<&'a Numbers<'a>>,
    options: &'a Options,
    columns: Columns<'a>,
    m: Span,
    /// #(S ∩ [0, m)) for each m.
    below: Vec<u64>,
    /// The lower bounds of the finished rows, the last of them for r − 1.
    lower: Vec<Vec<u64>>,
    /// The best blocks of the last finished row.
    blocks: Vec<Arc<Block>>,
    /// Once the budget has run out, later rows get bounds and no search.
    exhausted: bool,
}

impl<'a> Table<'a> {
    pub fn new(
        s: &'a Semigroup,
        board: &'a Board,
        numbers: Option<&'a Numbers<'a>>,
        m: Span,
        options: &'a Options,
    ) -> Self {
        let below = counts_below(s, m);
        let consecutive = |(m, &below)| Arc::new(Block::consecutive(m, below));
        let blocks = m.iter().zip(&below).map(consecutive).collect();
        let columns = Columns::new(s, board);
        let (lower, exhausted) = (Vec::new(), ensure_table_fits(board, m).is_err());
        Self { s, board, numbers, options, columns, m, below, lower, blocks, exhausted }
    }

    /// Fills the row for `r`, which is one more than last time, and returns it by increasing m.
    pub fn next_row(&mut self, r: u64) -> impl Iterator<Item = (Bounds, &Block)> {
        let length = self.below.len();
        let numbers = self.numbers.filter(|_| !self.exhausted && r <= self.s.genus());
        let shape = numbers.map(|numbers| self.board.rows(&numbers.offsets(r), 0));
        let piece = |start: usize| self.scan(r, start..length.min(start + PIECE), shape.as_ref());
        let cells: Vec<(Arc<Block>, bool)> = if length <= PIECE {
            piece(0)
        } else {
            let starts = (0..length).into_par_iter().step_by(PIECE).with_max_len(1);
            starts.flat_map_iter(piece).collect()
        };

        let mut lower = vec![0; length];
        let mut complete = true;
        for (i, (block, searched)) in cells.into_iter().enumerate().rev() {
            let neighbour = self.blocks.get(i + 1).filter(|next| next.value(r) < block.value(r));
            self.blocks[i] = neighbour.map_or(block, Arc::clone);
            let (least, upper) = (self.least(r, i), self.blocks[i].value(r));
            complete = least == upper || complete && searched;
            self.exhausted |= !complete;
            lower[i] = if complete { upper } else { least };
        }
        for i in 1..length {
            lower[i] = lower[i].max(lower[i - 1]);
        }
        self.lower.push(lower);
        let cells = self.lower[self.lower.len() - 1].iter().zip(&self.blocks);
        cells.map(move |(&lower, block)| (Bounds { lower, upper: block.value(r) }, &**block))
    }

    /// For each m of a piece, a block no worse than any that starts between m and the piece's end,
    /// and whether the search at m ran to its end. At the table's last m any start counts.
    fn scan(
        &self,
        r: u64,
        piece: std::ops::Range<usize>,
        shape: Option<&Heights>,
    ) -> Vec<(Arc<Block>, bool)> {
        let mut scratch = Scratch::default();
        let mut cells: Vec<(Arc<Block>, bool)> = Vec::with_capacity(piece.len());
        let mut searched = true;
        for i in piece.rev() {
            let m = self.m.first() + i as u64;
            let anchored = m < self.m.last();
            let inherited = cells.last().map(|cell| &cell.0).into_iter().chain([&self.blocks[i]]);
            let mut best = Arc::clone(inherited.min_by_key(|block| block.value(r)).expect("one"));
            if best.value(r) > r + self.below[i] {
                best = Arc::new(Block::consecutive(m, self.below[i]));
            }
            let least = self.least(r, i);
            let is_open = best.value(r) > least && (self.s.contains(m) || !anchored);
            searched &= !(is_open && (self.exhausted || self.options.monitor.is_stopped()));
            if is_open && searched {
                self.options.monitor.add_steps(self.board.n as u64);
                let matrix = self.columns.matrix(m, self.below[i]);
                let mut cell = Cell { table: self, matrix: &matrix, r, least, best };
                let neighbour = cells.last().and_then(|cell| cell.0.rows.as_ref());
                for rows in shape.into_iter().chain(neighbour) {
                    cell.offer(rows);
                }
                let root = Root { board: self.board, columns: &matrix.columns, anchored };
                searched = root.maximise(&mut cell, &mut scratch, self.options).is_ok();
                best = cell.best;
            }
            cells.push((best, searched));
        }
        self.options.monitor.advance(cells.len() as u64);
        cells.reverse();
        cells
    }

    /// δ^r(m) ≥ m + 1 − 2g + E(S, r) for every m; this is that bound less m, plus 2g.
    fn goppa(&self, r: u64) -> u64 {
        1 + self.numbers.map_or(r - 1, |numbers| numbers.bounds(r).lower)
    }

    /// A lower bound on δ^r at the i-th m, before any search.
    fn least(&self, r: u64, i: usize) -> u64 {
        if r > self.s.genus() {
            return r + self.below[i];
        }
        let goppa = (self.m.first() + i as u64 + self.goppa(r)).saturating_sub(2 * self.s.genus());
        goppa.max(self.lower.last().map_or(r, |row| row[i] + 1))
    }

    /// An m from which δ^(r − fewer) exceeds `value`.
    fn first_above(&self, r: u64, fewer: usize, value: u64) -> u64 {
        let by_goppa =
            (value + 1 + 2 * self.s.genus()).saturating_sub(self.goppa(r - fewer as u64));
        let row = self.lower.len().checked_sub(fewer).and_then(|at| self.lower.get(at));
        let in_table = row.and_then(|row| {
            let at = row.partition_point(|&lower| lower <= value);
            (at < row.len()).then_some(self.m.first() + at as u64)
        });
        in_table.map_or(by_goppa, |m| m.min(by_goppa))
    }
}

/// One value of the table, while it is searched.
struct Cell<'a> {
    table: &'a Table<'a>,
    matrix: &'a Matrix<'a>,
    r: u64,
    least: u64,
    best: Arc<Block>,
}

impl Goal for Cell<'_> {
    fn target(&self) -> Option<Target> {
        let Self { table, matrix, r, .. } = *self;
        let value = self.best.value(r) - 1;
        // The rows from the j-th on are a configuration of r − j elements with no more divisors.
        let ends = (0..r as usize).map(|j| table.first_above(r, j, value));
        (value >= self.least).then(|| matrix.target(r, value, ends))
    }

    fn offer(&mut self, rows: &Heights) {
        if self.best.value(self.r) > self.least {
            let block = self.matrix.block(rows);
            if block.value(self.r) < self.best.value(self.r) {
                self.best = Arc::new(block);
            }
        }
    }
}
