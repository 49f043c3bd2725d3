//! One value of a table while it is searched, and the lower bounds that help with it.

use std::sync::Arc;

use super::block::{Block, Matrix};
use crate::method::Reason;
use crate::method::grid::count_below;
use crate::method::search::numbers::Numbers;
use crate::method::search::target::aim::{Anchor, Target};
use crate::method::search::target::board::Heights;
use crate::method::search::target::explore::Scratch;
use crate::method::search::value::descent::{Descent, Goal};
use crate::method::search::work::Work;
use crate::method::search::writing::ledger::Lemma;
use crate::method::search::writing::words::Step;
use crate::semigroup::Counter;

/// The most bytes that the blocks of one row may need.
const MEMORY: u64 = 210_000_000;

/// What is known from below, before the next row is searched.
pub(super) struct LowerBounds<'a> {
    pub work: Work<'a>,
    pub numbers: &'a Numbers<'a>,
    /// The values of m, in increasing order.
    pub starts: &'a [u64],
    /// #(S ∩ [0, m)) for each m.
    pub below: Vec<u64>,
    /// The lower bounds for each r from the first that is asked, up to r − 1 or the genus. An r that
    /// is not asked has those of an earlier one, with what they have grown since.
    rows: Vec<(Arc<[Lemma]>, u64)>,
    /// The r of the last of them.
    last_rank: u64,
}

impl<'a> LowerBounds<'a> {
    pub fn new(work: Work<'a>, numbers: &'a Numbers<'a>, starts: &'a [u64]) -> Self {
        let counter = Counter::new(work.s);
        let below = starts.iter().map(|&m| counter.below(m)).collect();
        Self { work, numbers, starts, below, rows: Vec::new(), last_rank: 0 }
    }

    pub fn last_start(&self) -> u64 {
        self.starts[self.starts.len() - 1]
    }

    /// Gets ready for the row of `r`.
    pub fn skip_to(&mut self, r: u64) {
        while let Some((row, grown)) =
            self.rows.last().filter(|_| self.last_rank + 1 < r.min(self.work.s.genus()))
        {
            self.rows.push((Arc::clone(row), grown + 1));
            self.last_rank += 1;
        }
    }

    pub fn add_row(&mut self, r: u64, row: Arc<[Lemma]>) {
        self.rows.push((row, 0));
        self.last_rank = r;
    }

    pub fn ensure_blocks_fit(&self) -> Result<(), Reason> {
        let limit = Reason::Limit("210 million for the values of m times the multiplicity");
        if self.starts.len() as u64 * self.work.board.n as u64 > MEMORY {
            Err(limit)
        } else {
            Ok(())
        }
    }

    /// A lower bound on δ^r at the i-th m, given the Goppa-like bound `at_last` for the last m.
    pub fn least(&self, r: u64, i: usize, at_last: Lemma) -> Lemma {
        if r > self.work.s.genus() {
            return Lemma { value: r + self.below[i], step: None };
        }
        let goppa = Lemma {
            value: at_last.value.saturating_sub(self.last_start() - self.starts[i]),
            ..at_last
        };
        let grown = self
            .rows
            .last()
            .map(|(row, grown)| Lemma { value: row[i].value + grown + 1, ..row[i] });
        goppa.max(grown.unwrap_or(Lemma { value: r, step: None }))
    }

    /// An m from which δ^(r − fewer) exceeds `value`, and the step that says so.
    fn first_above(&self, r: u64, fewer: usize, value: u64) -> (u64, Step) {
        let by_goppa = self.numbers.first_above(r - fewer as u64, value);
        let row = self.rows.len().checked_sub(fewer).and_then(|at| self.rows.get(at));
        let in_table = row.and_then(|(row, grown)| {
            // The row helps only if it is above the value sooner, which is rare and quick to see.
            let sooner = &row[..count_below(self.starts, by_goppa.0)];
            sooner.last().filter(|lower| lower.value + grown > value)?;
            let at = sooner.partition_point(|lower| lower.value + grown <= value);
            Some((self.starts[at], row[at].step))
        });
        in_table.unwrap_or(by_goppa)
    }
}

pub(super) struct Cell<'a> {
    pub known: &'a LowerBounds<'a>,
    pub matrix: &'a Matrix<'a>,
    pub r: u64,
    pub least: u64,
    pub upper: u64,
    /// A block that starts here or later is left to the next cell.
    pub next_start: u64,
    /// The block that gives `upper`, if it was found here.
    pub found: Option<Block>,
}

impl Cell<'_> {
    /// Tries the rows of `hints`, and then searches to the end. Returns the tree, if one is wanted
    /// and needed. `beside` is told the steps of each round.
    pub fn settle<'h>(
        &mut self,
        hints: impl Iterator<Item = &'h Heights>,
        anchor: Anchor,
        scratch: &mut Scratch,
        beside: impl FnMut(u64),
    ) -> Result<Option<String>, Reason> {
        hints.for_each(|rows| self.offer(rows));
        let descent =
            Descent::new(self.known.work, [&self.matrix.rows, &self.matrix.columns], anchor);
        Ok(descent.finish(self, scratch, beside)?.0)
    }
}

impl Goal for Cell<'_> {
    fn target(&self) -> Option<Target> {
        let Self { known, matrix, r, upper, .. } = *self;
        // The rows from the j-th on are a configuration of r − j elements with no more divisors.
        let end = |j| known.first_above(r, j, upper - 1);
        let ends = (0..r as usize)
            .map(|j| if j == 0 { end(0).min((self.next_start, None)) } else { end(j) });
        (upper > self.least).then(|| matrix.target(r, upper - 1, ends))
    }

    fn offer(&mut self, rows: &Heights) {
        if self.upper > self.least {
            let block = self.matrix.block(rows);
            if block.value(self.r) < self.upper {
                (self.upper, self.found) = (block.value(self.r), Some(block));
            }
        }
    }
}
