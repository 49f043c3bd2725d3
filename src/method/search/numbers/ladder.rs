//! Proves E(S, r) for r = 2, 3, … in turn, each with the help of those before.

use super::Numbers;
use crate::method::Reason;
use crate::method::search::target::aim::Anchor;
use crate::method::search::target::explore::Scratch;
use crate::method::search::value::descent::{Descent, Settled};
use crate::method::search::work::Work;

pub(super) struct Ladder<'a> {
    descent: Descent<'a>,
    scratch: Scratch,
    /// The columns of the block that the descent is trying to beat.
    to_beat: u64,
    /// Its steps so far, and at the end of each rung.
    pub spent: u64,
    history: Vec<u64>,
    /// Whether a rung has spent the budget.
    pub is_stuck: bool,
}

impl<'a> Ladder<'a> {
    pub fn new(work: Work<'a>) -> Self {
        Self {
            descent: Descent::new(work, [&work.board.everything; 2], Anchor::ByShift),
            scratch: Scratch::default(),
            to_beat: 0,
            spent: 0,
            history: Vec::new(),
            is_stuck: false,
        }
    }

    /// Does one round on the next rung.
    pub fn climb(&mut self, numbers: &mut Numbers<'a>) -> Result<(), Reason> {
        let r = numbers.proved as u64 + 1;
        // Another worker may have found a better block.
        if numbers.kept(r) != self.to_beat {
            self.descent.restart();
        }
        match self.descent.advance(numbers, &mut self.scratch) {
            Err(Reason::Budget) => self.is_stuck = true,
            Err(reason) => return Err(reason),
            Ok(settled) => {
                (self.spent, self.to_beat) =
                    (self.spent + self.descent.last_steps, numbers.kept(r));
                if let Some(Settled(tree)) = settled {
                    numbers.settle_rung(tree.as_deref())?;
                    numbers.work.options.monitor.advance(1);
                    self.history.push(self.spent);
                }
            }
        }
        Ok(())
    }

    /// The mean steps of a rung, over the last eighth of them and the one in hand.
    pub fn pace(&self) -> u64 {
        let recent = self.history.len().div_ceil(8);
        let earlier = self.history[..self.history.len() - recent].last().unwrap_or(&0);
        (self.spent - earlier) / (recent as u64 + 1)
    }
}
