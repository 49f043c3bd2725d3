//! The exact search for one value: improve the best block until no block beats it.

use crate::method::Reason;
use crate::method::search::target::aim::{Anchor, Target};
use crate::method::search::target::attempt::{Attempt, Round};
use crate::method::search::target::board::Heights;
use crate::method::search::target::explore::Scratch;
use crate::method::search::work::Work;

/// A value whose best block is sought.
pub trait Goal {
    /// What would beat the best block so far; `None` if that meets a lower bound.
    fn target(&self) -> Option<Target>;

    /// Takes note of the rows of a block, which may no longer be the best.
    fn offer(&mut self, rows: &Heights);
}

/// The value is proved. The tree comes too, if a proof is wanted and needs one.
pub struct Settled(pub Option<String>);

pub struct Descent<'a> {
    work: Work<'a>,
    /// The rows and the columns that there are.
    root: [&'a Heights; 2],
    anchor: Anchor,
    attempt: Option<Attempt<'a>>,
    /// The steps of the last round.
    pub last_steps: u64,
}

impl<'a> Descent<'a> {
    pub fn new(work: Work<'a>, root: [&'a Heights; 2], anchor: Anchor) -> Self {
        Self { work, root, anchor, attempt: None, last_steps: 0 }
    }

    /// Starts again, because the goal has been improved from outside.
    pub fn restart(&mut self) {
        self.attempt = None;
    }

    /// Does one round. Once the value is settled, the next call starts on the goal's next target.
    pub fn advance(
        &mut self,
        goal: &mut impl Goal,
        scratch: &mut Scratch,
    ) -> Result<Option<Settled>, Reason> {
        self.last_steps = 0;
        let start = || Some(Attempt::new(self.work, self.root, self.anchor, goal.target()?));
        let Some(mut attempt) = self.attempt.take().or_else(start) else {
            return Ok(Some(Settled(None)));
        };
        let before = attempt.spent;
        let round = attempt.advance(scratch)?;
        self.last_steps = attempt.spent - before;
        match round {
            Round::Unfinished => self.attempt = Some(attempt),
            Round::Found(blocks) => {
                blocks.iter().for_each(|rows| goal.offer(rows));
                self.attempt = goal.target().map(|harder| {
                    attempt.retarget(harder);
                    attempt
                });
            }
            // The target moved on the way, so the tree for the last target is a second run.
            Round::Refuted(None) if self.work.ledger.is_some() => {}
            Round::Refuted(tree) => return Ok(Some(Settled(tree))),
        }
        Ok(None)
    }

    /// Runs to the end. `beside` is told the steps of each round.
    pub fn finish(
        mut self,
        goal: &mut impl Goal,
        scratch: &mut Scratch,
        mut beside: impl FnMut(u64),
    ) -> Result<Settled, Reason> {
        loop {
            match self.advance(goal, scratch)? {
                Some(settled) => return Ok(settled),
                None => beside(self.last_steps),
            }
        }
    }
}
