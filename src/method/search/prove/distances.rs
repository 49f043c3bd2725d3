//! Proves δ^r(m) below 2c − 1, one r at a time, from the greatest m down.

use std::mem::take;

use super::ledger::Lemma;
use super::numbers::Ladder;
use super::{Provable, Work};
use crate::Span;
use crate::method::search::block::{Block, Columns, Matrix, counts_below};
use crate::method::search::board::Heights;
use crate::method::search::distances::ensure_table_fits;
use crate::method::search::explore::{Scratch, Target};
use crate::method::search::rounds::{Goal, Root};
use crate::method::{Question, Reason};

pub(super) fn prove(work: &Work<'_>, ladder: &Ladder<'_>, r: Span, m: Span) -> Result<(), Reason> {
    ensure_table_fits(work.board, m)?;
    let (s, last) = (work.s, r.last().min(work.s.genus()));
    if r.first() > last {
        return Ok(());
    }
    let below = counts_below(s, m);
    let mut table = Table {
        work,
        columns: Columns::new(s, work.board),
        m,
        blocks: m.iter().zip(&below).map(|(m, &below)| Block::consecutive(m, below)).collect(),
        below,
        numbers: (1..=last).map(|r| ladder.lemma(r, s.genus())).collect(),
        lower: Vec::new(),
        scratch: Scratch::default(),
    };
    for r in r.first()..=last {
        let shape =
            (ladder.numbers.kept(r) > 0).then(|| work.board.rows(&ladder.numbers.offsets(r), 0));
        table.prove_row(r, shape.as_ref())?;
    }
    Ok(())
}

struct Table<'a> {
    work: &'a Work<'a>,
    columns: Columns<'a>,
    m: Span,
    /// #(S ∩ [0, m)) for each m.
    below: Vec<u64>,
    /// At r − 1: a lower bound on E(S, r).
    numbers: Vec<Lemma>,
    /// The values of the finished rows, the last of them for r − 1.
    lower: Vec<Vec<Lemma>>,
    /// The last witness written at each m.
    blocks: Vec<Block>,
    scratch: Scratch,
}

impl Table<'_> {
    fn prove_row(&mut self, r: u64, shape: Option<&Heights>) -> Result<(), Reason> {
        let mut row = vec![Lemma::default(); self.below.len()];
        // Where the block stands that is best for m + 1.
        let mut neighbour = None;
        for i in (0..row.len()).rev() {
            if self.work.options.monitor.is_stopped() {
                return Err(Reason::Stopped);
            }
            let m = self.m.first() + i as u64;
            let next = neighbour.map(|at| (at, row[i + 1]));
            row[i] = match next {
                Some((_, next)) if !self.work.s.contains(m) => next,
                _ => self.prove_cell(r, i, next, shape)?,
            };
            if next.is_none_or(|(_, next)| row[i].value < next.value) {
                neighbour = Some(i);
            }
            self.work.options.monitor.advance(1);
        }
        self.lower.push(row);
        Ok(())
    }

    /// `next` is the place of the best block for m + 1, and the value there.
    fn prove_cell(
        &mut self,
        r: u64,
        i: usize,
        next: Option<(usize, Lemma)>,
        shape: Option<&Heights>,
    ) -> Result<Lemma, Reason> {
        let Work { s, board, ledger, .. } = *self.work;
        let (m, below) = (self.m.first() + i as u64, self.below[i]);
        let question = Question::Distance { r, m };
        // The upper bound that needs no new step.
        let mut written = (r + below).min(next.map_or(u64::MAX, |next| next.1.value));
        if let Some((value, elements)) = ledger.witness(question) {
            self.blocks[i] = self.columns.matrix(m, below).block(&board.rows(elements, m));
            written = written.min(value);
        }
        let least = self.least(r, i).max(ledger.refutation(question).unwrap_or_default());
        let upper = written.min(self.blocks[i].value(r));
        let mut tree = None;
        if least.value < upper {
            let (matrix, mut scratch) = (self.columns.matrix(m, below), take(&mut self.scratch));
            let mut cell =
                Cell { table: self, matrix: &matrix, r, least: least.value, upper, found: None };
            let neighbour = next.and_then(|(at, _)| self.blocks[at].rows.as_ref());
            shape.into_iter().chain(neighbour).for_each(|rows| cell.offer(rows));
            let root = Root { board, columns: &matrix.columns, anchored: next.is_some() };
            tree =
                self.work.settle(&root, next.map(|next| next.1.step), &mut cell, &mut scratch)?;
            if let Some(block) = cell.found {
                self.blocks[i] = block;
            }
            self.scratch = scratch;
        }

        let (block, value) = (&self.blocks[i], written.min(self.blocks[i].value(r)));
        let witness = (value < written).then(|| self.work.summits(&block.elements(s, board.n)));
        let step = ledger.enter(question, value, witness.as_deref(), tree.as_deref())?;
        Ok(step.map_or(least, |step| Lemma { value, step }))
    }

    /// A lower bound on δ^r at the i-th m, before any search.
    fn least(&self, r: u64, i: usize) -> Lemma {
        let (number, m) = (self.numbers[r as usize - 1], self.m.first() + i as u64);
        let goppa = (m + 1 + number.value).saturating_sub(2 * self.work.s.genus());
        let grown = self.lower.last().map(|row| Lemma { value: row[i].value + 1, ..row[i] });
        // δ^r(m) ≥ r needs no step, and none is ever cited for it.
        Lemma { value: goppa, ..number }.max(grown.unwrap_or(Lemma { value: r, step: 0 }))
    }

    /// An m from which δ^(r − fewer) exceeds `value`, and the step that says so.
    fn first_above(&self, r: u64, fewer: usize, value: u64) -> (u64, usize) {
        let number = self.numbers[r as usize - fewer - 1];
        let by_goppa =
            ((value + 2 * self.work.s.genus()).saturating_sub(number.value), number.step);
        let row = self.lower.len().checked_sub(fewer).and_then(|at| self.lower.get(at));
        let in_table = row.and_then(|row| {
            let at = row.partition_point(|lower| lower.value <= value);
            Some((self.m.first() + at as u64, row.get(at)?.step))
        });
        in_table.map_or(by_goppa, |found| found.min(by_goppa))
    }
}

/// One value of the table, while it is searched.
struct Cell<'a> {
    table: &'a Table<'a>,
    matrix: &'a Matrix<'a>,
    r: u64,
    least: u64,
    upper: u64,
    /// The block that gives `upper`, if it was found here.
    found: Option<Block>,
}

impl Cell<'_> {
    fn ends(&self) -> impl Iterator<Item = (u64, usize)> {
        (0..self.r as usize).map(|fewer| self.table.first_above(self.r, fewer, self.upper - 1))
    }
}

impl Goal for Cell<'_> {
    fn target(&self) -> Option<Target> {
        let ends = self.ends().map(|(m, _)| m);
        (self.upper > self.least).then(|| self.matrix.target(self.r, self.upper - 1, ends))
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

impl Provable for Cell<'_> {
    fn lemmas(&self) -> Vec<usize> {
        self.ends().map(|(_, step)| step).collect()
    }
}
