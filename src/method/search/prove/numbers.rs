//! Proves E(S, r) for r = 1, 2, … up to the diagonal of β. Duality gives the rest.

use std::borrow::Cow;

use super::ledger::Lemma;
use super::{Provable, Work};
use crate::Span;
use crate::method::search::board::Heights;
use crate::method::search::explore::{Scratch, Target};
use crate::method::search::numbers::Numbers;
use crate::method::search::rounds::Goal;
use crate::method::{Question, Reason};

/// The numbers that a certificate proves.
pub(super) struct Ladder<'a> {
    pub numbers: Numbers<'a>,
    /// At r − 1: the step that bounds E(S, r) from below.
    steps: Vec<usize>,
}

impl<'a> Ladder<'a> {
    pub fn climb(work: &Work<'a>, asked: Span) -> Result<Self, Reason> {
        let mut ladder = Self { numbers: Numbers::seeded(work.board, asked), steps: Vec::new() };
        if asked.first() > work.s.genus() {
            return Ok(ladder);
        }
        let (first, alone) = (Question::Number { r: 1 }, [work.s.stable_from()]);
        let witness = work.ledger.witness(first).is_none().then_some(&alone[..]);
        let old = work.ledger.refutation(first).map(|lemma| lemma.step);
        let new = work.ledger.enter(first, 0, witness, old.is_none().then_some(" x"))?;
        ladder.steps.extend(old.or(new));

        let mut scratch = Scratch::default();
        while let Some(r) = ladder.numbers.next_needed(asked) {
            let step = ladder.rung(work, r, &mut scratch)?;
            ladder.steps.push(step.unwrap_or(ladder.steps[r as usize - 2]));
            ladder.numbers.proved += 1;
            work.options.monitor.advance(1);
        }
        Ok(ladder)
    }

    /// Proves E(S, r). Returns the step of its tree, unless the value for r − 1 makes one needless.
    fn rung(
        &mut self,
        work: &Work<'_>,
        r: u64,
        scratch: &mut Scratch,
    ) -> Result<Option<usize>, Reason> {
        let (question, m) = (Question::Number { r }, work.s.stable_from());
        let old_witness = work.ledger.witness(question);
        if let Some((value, elements)) = old_witness {
            self.learn(work, r, value, elements);
        }
        let upper = self.numbers.bounds(r).upper;
        let old = work.ledger.refutation(question).filter(|lemma| lemma.value == upper);
        let mut rung = Rung { numbers: Cow::Borrowed(&self.numbers), steps: &self.steps };
        let tree = match old {
            Some(_) => None,
            None => work.settle(&self.numbers.root(), None, &mut rung, scratch)?,
        };

        let value = rung.numbers.bounds(r).upper;
        let configuration: Vec<u64> = rung.numbers.offsets(r).iter().map(|x| m + x).collect();
        let witness = work.summits(&configuration);
        let is_new = old_witness.is_none_or(|(known, _)| value < known);
        let step =
            work.ledger.enter(question, value, is_new.then_some(&witness), tree.as_deref())?;
        self.learn(work, r, value, &witness);
        Ok(step.or(old.map(|lemma| lemma.step)))
    }

    fn learn(&mut self, work: &Work<'_>, r: u64, value: u64, witness: &[u64]) {
        if value < self.numbers.bounds(r).upper {
            self.numbers.offer(&work.board.rows(witness, work.s.stable_from()));
        }
    }

    /// The best lower bound on E(S, r) that one step gives, by growth or by duality.
    pub fn lemma(&self, r: u64, genus: u64) -> Lemma {
        let proved = self.steps.len();
        let kept = |at: usize| self.numbers.kept(at as u64 + 1);
        let direct = (r as usize).min(proved) - 1;
        // If β(k) < r then β(r) < k.
        let dual = self.numbers.count_keeping(r);
        let (most, at) =
            dual.map(|at| (at as u64, at)).into_iter().fold((kept(direct), direct), Ord::min);
        Lemma { value: genus + r - 1 - most, step: self.steps[at] }
    }
}

/// One r, while it is searched. The blocks found on the way are not kept.
struct Rung<'a, 'b> {
    numbers: Cow<'b, Numbers<'a>>,
    steps: &'b [usize],
}

impl Goal for Rung<'_, '_> {
    fn target(&self) -> Option<Target> {
        self.numbers.target()
    }

    fn offer(&mut self, rows: &Heights) {
        self.numbers.to_mut().offer(rows);
    }
}

impl Provable for Rung<'_, '_> {
    /// The first end needs no step, and the j-th rests on the value for r − j + 1.
    fn lemmas(&self) -> Vec<usize> {
        std::iter::once(0).chain(self.steps.iter().rev().copied()).collect()
    }
}
