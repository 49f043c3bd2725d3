//! Proves a table into a certificate, one cell after another, so that each step follows those that
//! it cites.

use super::block::{Block, Columns};
use super::cell::{Cell, LowerBounds};
use super::pincer::Pincer;
use crate::method::search::numbers::Numbers;
use crate::method::search::target::aim::Anchor;
use crate::method::search::target::board::Heights;
use crate::method::search::target::explore::Scratch;
use crate::method::search::work::Work;
use crate::method::search::writing::ledger::{Ledger, Lemma};
use crate::method::{Question, Reason, Region};

pub fn prove<'a>(
    work: Work<'a>,
    numbers: &'a Numbers<'a>,
    (r, m): (&[u64], &'a [u64]),
    pincer: Pincer<'a>,
) -> Result<(), Reason> {
    let known = LowerBounds::new(work, numbers, m);
    known.ensure_blocks_fit()?;
    let mut proof = Proof {
        ledger: work.ledger.expect("a proof is wanted"),
        columns: Columns::new(work.s, work.board, Region::ALL),
        blocks: m
            .iter()
            .zip(&known.below)
            .map(|(&m, &below)| Block::consecutive(m, below))
            .collect(),
        known,
        pincer,
        scratch: Scratch::default(),
    };
    for &r in r.iter().take_while(|&&r| r <= work.s.genus()) {
        let ended = proof.row(r);
        if ended == Err(Reason::Budget) {
            proof.pincer.finish(numbers, r);
        }
        ended?;
    }
    Ok(())
}

struct Proof<'a> {
    ledger: &'a Ledger,
    known: LowerBounds<'a>,
    columns: Columns<'a>,
    /// The last witness written at each m.
    blocks: Vec<Block>,
    pincer: Pincer<'a>,
    scratch: Scratch,
}

impl Proof<'_> {
    fn row(&mut self, r: u64) -> Result<(), Reason> {
        let LowerBounds { work, numbers, starts, .. } = self.known;
        let (shape, goppa) = (numbers.shape(r), numbers.goppa(r, self.known.last_start()));
        let mut row = vec![Lemma::default(); self.blocks.len()];
        // Where the block stands that is best for m + 1.
        let mut neighbour = None;
        for i in (0..row.len()).rev() {
            work.options.monitor.go_on()?;
            let next = neighbour.map(|at| (at, row[i + 1]));
            row[i] = match next {
                Some((_, next)) if !work.s.contains(starts[i]) => next,
                _ => self.cell(r, i, self.known.least(r, i, goppa), next, shape.as_ref())?,
            };
            if next.is_none_or(|(_, next)| row[i].value < next.value) {
                neighbour = Some(i);
            }
        }
        work.options.monitor.advance(row.len() as u64);
        self.known.add_row(r, row.into());
        Ok(())
    }

    /// `next` is the place of the best block for m + 1, and the value there.
    fn cell(
        &mut self,
        r: u64,
        i: usize,
        least: Lemma,
        next: Option<(usize, Lemma)>,
        shape: Option<&Heights>,
    ) -> Result<Lemma, Reason> {
        let (known, Work { s, board, .. }) = (&self.known, self.known.work);
        let (m, below) = (known.starts[i], known.below[i]);
        let question = Question::Distance { r, m };
        // The upper bound that needs no new step.
        let mut written = (r + below).min(next.map_or(u64::MAX, |next| next.1.value));
        if let Some((value, elements)) = self.ledger.witness(question) {
            self.blocks[i] = self.columns.matrix(m, below).block(&board.rows(elements, m));
            written = written.min(value);
        }
        let least = least.max(self.ledger.refutation(question).unwrap_or_default());
        let upper = written.min(self.blocks[i].value(r));
        let mut tree = None;
        if least.value < upper {
            let matrix = self.columns.matrix(m, below);
            let mut cell = Cell {
                known,
                matrix: &matrix,
                r,
                least: least.value,
                upper,
                next_start: u64::MAX,
                found: None,
            };
            let neighbour = next.and_then(|(at, _)| self.blocks[at].rows.as_ref());
            let anchor = next.map_or(Anchor::None, |(_, next)| Anchor::ByStep(next.step));
            let beside = |steps| self.pincer.keep_up(known.numbers, r, steps);
            tree =
                cell.settle(shape.into_iter().chain(neighbour), anchor, &mut self.scratch, beside)?;
            if let Some(block) = cell.found {
                self.blocks[i] = block;
            }
        }

        let (block, value) = (&self.blocks[i], written.min(self.blocks[i].value(r)));
        let witness = (value < written).then(|| block.elements(s, board.n));
        let step = self.ledger.enter(question, value, witness.as_deref(), tree.as_deref())?;
        Ok(if step.is_some() { Lemma { value, step } } else { least })
    }
}
