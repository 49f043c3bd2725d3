//! Raises the lower bound on one value, by refuting targets that are easier than the exact one.
//!
//! The cost soars as the target nears the value. So the stride is set to make each refutation cost
//! about as much as all before it.

use super::attempt::{Attempt, Round};
use super::board::Heights;
use super::explore::{Scratch, Style};
use crate::method::{Bounds, Monitor, Question, Reason};

/// Costs below this tell nothing about the next one.
const NEGLIGIBLE: u64 = 2_000_000;

/// After this many steps, the last refutation is repeated in the other style, and the cheaper stays.
const BEFORE_DUEL: u64 = 40_000_000;

pub(super) struct Probe<'a> {
    pub question: Question,
    /// The steps of all its attempts.
    pub spent: u64,
    stride: u64,
    /// The lower bound that is being tried.
    aim: u64,
    attempt: Option<Attempt<'a>>,
    /// The aims that it has reached, each with its steps.
    reached: Vec<(u64, u64)>,
    style: Style,
    duel: Duel,
    scratch: Scratch,
}

#[derive(PartialEq)]
enum Duel {
    Ahead,
    Running,
    Over,
}

pub(super) enum News {
    None,
    Blocks(Vec<Heights>),
    /// The value is at least this, by this tree.
    AtLeast(u64, Option<String>),
}

impl<'a> Probe<'a> {
    pub fn new(question: Question) -> Self {
        Self {
            question,
            spent: 0,
            stride: u64::MAX,
            aim: 0,
            attempt: None,
            reached: Vec::new(),
            style: Style::Usual,
            duel: Duel::Ahead,
            scratch: Scratch::default(),
        }
    }

    /// Does one round. `known` must not have met, and `start` sets out to prove a lower bound.
    pub fn advance(
        &mut self,
        known: Bounds,
        monitor: &Monitor,
        start: impl FnOnce(u64, Style) -> Attempt<'a>,
    ) -> Result<News, Reason> {
        let is_wanted =
            self.duel == Duel::Running || (known.lower + 1..=known.upper).contains(&self.aim);
        let mut attempt = match (self.attempt.take().filter(|_| is_wanted), self.reached.last()) {
            (Some(attempt), _) => attempt,
            (None, Some(&(aim, _))) if self.duel == Duel::Ahead && self.spent > BEFORE_DUEL => {
                self.duel = Duel::Running;
                start(aim, Style::ByColumns)
            }
            (None, _) => {
                self.stride = self
                    .last_stride(monitor)
                    .unwrap_or(self.stride)
                    .min((known.upper - known.lower).div_ceil(3));
                self.aim = known.lower + self.stride;
                start(self.aim, self.style)
            }
        };
        let earlier = self.spent - attempt.spent;
        let round = attempt.advance(&mut self.scratch)?;
        self.spent = earlier + attempt.spent;
        if self.duel == Duel::Running {
            self.judge_duel(attempt, &round);
            return Ok(News::None);
        }
        let yardstick = earlier + NEGLIGIBLE;
        Ok(match round {
            Round::Found(blocks) => News::Blocks(blocks),
            Round::Unfinished if self.stride > 1 && attempt.spent > 4 * yardstick => {
                self.stride = self.stride.div_ceil(3);
                News::None
            }
            Round::Unfinished => {
                self.attempt = Some(attempt);
                News::None
            }
            Round::Refuted(tree) => {
                if attempt.spent < yardstick {
                    self.stride += self.stride.div_ceil(3);
                } else if attempt.spent > 2 * yardstick {
                    self.stride = (2 * self.stride).div_ceil(3);
                }
                self.reached.push((self.aim, attempt.spent));
                News::AtLeast(self.aim, tree)
            }
        })
    }

    fn judge_duel(&mut self, challenger: Attempt<'a>, round: &Round) {
        let is_cheaper = self.reached.last().is_some_and(|&(_, steps)| challenger.spent < steps);
        match round {
            Round::Unfinished if is_cheaper => return self.attempt = Some(challenger),
            Round::Refuted(_) if is_cheaper => {
                (self.style, self.reached) = (Style::ByColumns, Vec::new())
            }
            _ => {}
        }
        self.duel = Duel::Over;
    }

    /// Near the end of a time limit: the stride that should use most of what is left, if the cost
    /// goes on growing as it has.
    fn last_stride(&self, monitor: &Monitor) -> Option<u64> {
        let [.., (aim_before, cost_before), (aim, cost)] = self.reached[..] else { return None };
        let room = 0.6 * self.spent as f64 * monitor.time_left_over_time_used()? / cost as f64;
        let slope = (cost as f64 / cost_before as f64).ln() / (aim - aim_before) as f64;
        (room < 6.0 && slope > 0.0 && cost > BEFORE_DUEL)
            .then(|| (room.ln() / slope).max(1.0) as u64)
    }
}

/// Up to `count` members of a list, evenly spread, with both ends among them.
pub(super) fn spread<T: Copy>(list: &[T], count: usize) -> impl Iterator<Item = T> {
    let count = count.min(list.len());
    (0..count).map(move |i| list[i * (list.len() - 1) / (count - 1).max(1)])
}
