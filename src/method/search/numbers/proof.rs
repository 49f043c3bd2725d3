//! Enters what is proved of the numbers, in memory and in the certificate if there is one.

use super::{Numbers, Refutation};
use crate::method::search::value::probe::evenly_spaced;
use crate::method::search::writing::words::Step;
use crate::method::{Question, Reason};

/// The steps for the witnesses that are written after a stop.
const LAST_WITNESS_STEPS: u64 = 5_000_000;

impl Numbers<'_> {
    /// Takes over what a resumed certificate has, and proves E(S, 1) = 0 unless it does.
    pub(super) fn open_proof(&mut self) -> Result<(), Reason> {
        let Some(ledger) = self.work.ledger.filter(|_| !self.best.is_empty()) else {
            return Ok(());
        };
        let (g, m) = (self.work.s.genus(), self.work.s.stable_from());
        let first = Question::Number { r: 1 };
        self.write_witness(1)?;
        self.steps[0] = match ledger.refutation(first).filter(|lemma| lemma.value == 0) {
            Some(lemma) => lemma.step,
            None => ledger.enter(first, 0, None, Some(" x"))?,
        };
        for r in ledger.numbers().into_iter().filter(|&r| r <= g) {
            let question = Question::Number { r };
            let better =
                ledger.witness(question).filter(|(value, _)| *value < self.bounds(r).upper);
            if let Some((_, elements)) = better {
                self.offer(&self.work.board.rows(elements, m));
            }
            let Some(lemma) = ledger.refutation(question) else { continue };
            self.refutations.push(Refutation { size: (r, g + r - lemma.value), step: lemma.step });
            while self.proved < self.best.len() && self.bounds(self.proved as u64 + 1).have_met() {
                self.settle_rung(None)?;
            }
        }
        Ok(())
    }

    /// The next rung is proved, by this tree or by what was known.
    pub(super) fn settle_rung(&mut self, tree: Option<&str>) -> Result<(), Reason> {
        let r = self.proved as u64 + 1;
        self.write_witness(r)?;
        let step = self.write_tree(r, self.bounds(r).upper, tree)?;
        self.steps.push(step.or_else(|| self.ceiling(r).1));
        self.proved += 1;
        let kept = self.kept(r);
        self.refutations.retain(|known| known.size.1 <= kept);
        Ok(())
    }

    /// E(S, r) is at least `value`, by this tree.
    pub(super) fn refuted(&mut self, r: u64, value: u64, tree: Option<&str>) -> Result<(), Reason> {
        let (rows, columns) = self.block_below(r, value);
        self.write_witness(r)?;
        let step = self.write_tree(rows, self.work.s.genus() + rows - columns, tree)?;
        self.refutations.retain(|known| known.size.0 < rows || known.size.1 < columns);
        self.refutations.push(Refutation { size: (rows, columns), step });
        Ok(())
    }

    /// Writes the witnesses for the values that the ladder has not reached.
    pub(super) fn close_proof(&self, asked: &[u64]) -> Result<(), Reason> {
        let (Some(_), Some(&first), Some(&last)) =
            (self.work.ledger, self.unproved(asked).first(), asked.last())
        else {
            return Ok(());
        };
        let last = last.min(self.kept(self.proved as u64));
        // Others follow from these, by growth or by duality.
        let is_corner = |&r: &u64| r == last || self.kept(r) > self.kept(r + 1);
        let is_dual = |&r: &u64| (first..r).contains(&self.kept(r));
        let corners = Vec::from_iter((first..=last).filter(|r| is_corner(r) && !is_dual(r)));
        let affordable =
            (LAST_WITNESS_STEPS / self.bounds(last.max(1)).upper.max(1)).max(2) as usize;
        for (at, &r) in corners.iter().enumerate() {
            if self.work.options.monitor.is_stopped() {
                return evenly_spaced(&corners[at..], affordable)
                    .try_for_each(|r| self.write_witness(r));
            }
            self.write_witness(r)?;
        }
        Ok(())
    }

    fn write_witness(&self, r: u64) -> Result<(), Reason> {
        let Some(ledger) = self.work.ledger else { return Ok(()) };
        let (question, value) = (Question::Number { r }, self.bounds(r).upper);
        if self.kept(r) > 0 && ledger.witness(question).is_none_or(|(known, _)| value < known) {
            let configuration =
                Vec::from_iter(self.offsets(r).iter().map(|x| self.work.s.stable_from() + x));
            ledger.enter(question, value, Some(&configuration), None)?;
        }
        Ok(())
    }

    fn write_tree(&self, r: u64, value: u64, tree: Option<&str>) -> Result<Step, Reason> {
        self.work
            .ledger
            .map_or(Ok(None), |ledger| ledger.enter(Question::Number { r }, value, None, tree))
    }
}
