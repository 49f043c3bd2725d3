//! Shares the steps for the numbers among three workers. The docs of `search` have the rules.

use super::Numbers;
use super::above::Above;
use super::allies::Allies;
use super::below::Below;
use super::ladder::Ladder;
use crate::method::Reason;
use crate::method::search::plan::Plan;
use crate::method::search::tuning::{self, BEFORE_PROBES};
use crate::method::search::work::Work;

/// Is called between rounds with their steps, so that other work can go on beside this.
pub type Beside<'a, 'b> = &'b mut dyn FnMut(&Numbers<'a>, u64);

/// Where the ladder stands.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    /// It has only begun, and may well finish.
    Starting,
    /// Its next rung is a value that was asked.
    AmongTheAsked,
    /// The same, but at its pace it will not finish within the time limit.
    ShortOfTime,
    /// All that is asked lies further up, so it only helps the probes to cut.
    OnTheWay,
    /// A rung has spent the budget.
    Stuck,
}

impl Phase {
    /// The shares of the ladder, and of the work from below.
    fn shares(self) -> (u64, u64) {
        match self {
            Self::Starting => (1, 0),
            Self::AmongTheAsked => (16, 1),
            Self::ShortOfTime => (1, 2),
            Self::OnTheWay => (1, 24),
            Self::Stuck => (0, 1),
        }
    }
}

impl<'a> Numbers<'a> {
    /// Searches until all of `asked` is settled, or there is a reason to stop.
    pub fn search(
        work: Work<'a>,
        asked: &[u64],
        plan: Plan,
        beside: Beside<'a, '_>,
    ) -> (Self, Result<(), Reason>) {
        // Past the genus there is nothing to search.
        let asked = &asked[..asked.partition_point(|&r| r <= work.s.genus())];
        let mut numbers = Self::new(work, asked);
        let ended = numbers.open_proof().and_then(|()| numbers.take_turns(asked, plan, beside));
        let closed = numbers.close_proof(asked);
        (numbers, ended.and(closed))
    }

    fn take_turns(
        &mut self,
        asked: &[u64],
        plan: Plan,
        beside: Beside<'a, '_>,
    ) -> Result<(), Reason> {
        let (mut ladder, mut below, mut above) =
            (Ladder::new(self.work), Below::new(self.work), Above::new());
        let mut allies = Allies::new(plan);
        while self.next_rung(asked).is_some() {
            self.work.options.monitor.go_on()?;
            let (phase, before) =
                (self.phase(asked, &ladder, below.spent), ladder.spent + below.spent);
            // With no more trees to come, there is no reason to keep an ally waiting.
            let is_over = before + above.spent >= plan.steps;
            let waited = if is_over || ladder.is_stuck { u64::MAX } else { before };
            if allies.hear(self, &mut above, asked, waited)? {
                break;
            }
            if is_over {
                return Err(allies.reason);
            }
            let (of_ladder, of_below) = phase.shares();
            let earned = ladder.spent.saturating_sub(BEFORE_PROBES) * of_below;
            let is_due = of_ladder == 0 || below.spent * of_ladder < earned;
            if is_due && self.open(asked).next().is_none() {
                break;
            }
            let has_worked = is_due && below.advance(self, asked)?;
            match phase {
                _ if has_worked => {}
                Phase::Stuck => return Err(Reason::Budget),
                _ => ladder.climb(self)?,
            }
            let spent = ladder.spent + below.spent;
            // A ladder that has just stuck may end the search, so a better block is sought first.
            if above.is_due(self, spent) || ladder.is_stuck && phase != Phase::Stuck {
                above.advance(self, below.in_hand(), asked[asked.len() - 1]);
            }
            beside(self, spent - before);
        }
        Ok(())
    }

    fn phase(&self, asked: &[u64], ladder: &Ladder<'_>, spent_below: u64) -> Phase {
        if ladder.is_stuck {
            return Phase::Stuck;
        }
        if ladder.spent < BEFORE_PROBES {
            return Phase::Starting;
        }
        // By duality, the rung for a great r is the number of columns that it keeps.
        let needed = self.unproved(asked)[0].min(self.kept(asked[asked.len() - 1]));
        if needed > self.proved as u64 + 1 {
            return Phase::OnTheWay;
        }
        let to_climb = ladder.pace() * self.diagonal().saturating_sub(self.proved as u64);
        match self.work.options.monitor.time_left_over_time_used() {
            Some(left)
                if left < tuning::LEFT_BEFORE_GIVING_WAY
                    && to_climb as f64 > left * (ladder.spent + spent_below) as f64 =>
            {
                Phase::ShortOfTime
            }
            _ => Phase::AmongTheAsked,
        }
    }
}
