//! Lowers the upper bounds, by seeking larger blocks.

use super::Numbers;
use super::greedy::Greedy;
use crate::method::search::guess::guess;
use crate::method::search::tuning::{BEFORE_GREEDY, GREEDY_PART, GUESS_STEPS};
use crate::method::search::work::Work;

pub(super) struct Above {
    pub spent: u64,
    /// The steps of the runs that found nothing. One that finds a block is free.
    wasted: u64,
    state: State,
}

enum State {
    NotSetUp,
    Running(Box<Greedy>),
    /// The semigroup is too large for greedy runs, and has had one guess in their place.
    Done,
}

impl Above {
    pub fn new() -> Self {
        Self { spent: 0, wasted: 0, state: State::NotSetUp }
    }

    /// `spent` is the steps of the other workers.
    pub fn is_due(&self, numbers: &Numbers<'_>, spent: u64) -> bool {
        // The first run must not cost far more than all the work so far.
        spent > BEFORE_GREEDY + GREEDY_PART * self.wasted
            && Greedy::cost(numbers).is_none_or(|cost| cost / 4 <= spent)
    }

    /// Does one run. `probed` is the r that is worked on from below, and `last` the greatest asked.
    pub fn advance(&mut self, numbers: &mut Numbers<'_>, probed: Option<u64>, last: u64) {
        let Work { s, board, options, .. } = numbers.work;
        let budget = options.budget.unwrap_or(u64::MAX);
        match (&mut self.state, Greedy::cost(numbers)) {
            (State::NotSetUp, Some(cost)) if cost <= budget => {
                self.state = State::Running(Box::new(Greedy::new(numbers)));
                self.advance(numbers, probed, last);
            }
            (State::NotSetUp, None) => {
                let (r, m) = (probed.unwrap_or(last), s.stable_from());
                if let Some(set) = guess(s, r, m, GUESS_STEPS.min(budget), &options.monitor) {
                    numbers.offer(&board.rows(&set.members(), m));
                }
                self.state = State::Done;
            }
            (State::Running(greedy), _) => {
                let before = numbers.improvements;
                let steps = greedy.run(numbers, numbers.proved as u64 + 1, probed);
                self.spent += steps;
                self.wasted += if numbers.improvements > before { 0 } else { steps };
            }
            _ => {}
        }
    }
}
