//! Raises the lower bound on one value, by refuting targets that are easier than the exact one.
//!
//! The cost soars as the target nears the value. So the stride is set to make each refutation cost
//! about as much as all before it.

use crate::method::search::target::aim::Style;
use crate::method::search::target::attempt::{Attempt, Round};
use crate::method::search::target::board::Heights;
use crate::method::search::target::explore::Scratch;
use crate::method::search::tuning::{self, BEFORE_STYLE_RACE, NEGLIGIBLE, STRIDE_PARTS};
use crate::method::{Bounds, Monitor, Question, Reason};

pub struct Probe<'a> {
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
    race: Race,
    scratch: Scratch,
}

/// Once, the last refutation is repeated in the other style, and the cheaper style stays.
#[derive(PartialEq)]
enum Race {
    Ahead,
    Running,
    Over,
}

pub enum News {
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
            race: Race::Ahead,
            scratch: Scratch::default(),
        }
    }

    /// Does one round, and returns its steps too. `known` must not have met, and `start` sets out to
    /// prove a lower bound.
    pub fn advance(
        &mut self,
        known: Bounds,
        monitor: &Monitor,
        start: impl FnOnce(u64, Style) -> Attempt<'a>,
    ) -> Result<(News, u64), Reason> {
        monitor.show(self.question.closing(known));
        let before = self.spent;
        let news = self.round(known, monitor, start)?;
        Ok((news, self.spent - before))
    }

    fn round(
        &mut self,
        known: Bounds,
        monitor: &Monitor,
        start: impl FnOnce(u64, Style) -> Attempt<'a>,
    ) -> Result<News, Reason> {
        let is_wanted =
            self.race == Race::Running || (known.lower + 1..=known.upper).contains(&self.aim);
        let mut attempt = match (self.attempt.take().filter(|_| is_wanted), self.reached.last()) {
            (Some(attempt), _) => attempt,
            (None, Some(&(aim, _)))
                if self.race == Race::Ahead && self.spent > BEFORE_STYLE_RACE =>
            {
                self.race = Race::Running;
                start(aim, Style::ByColumns)
            }
            (None, _) => {
                self.stride = self
                    .last_stride(monitor)
                    .unwrap_or(self.stride)
                    .min((known.upper - known.lower).div_ceil(STRIDE_PARTS));
                self.aim = known.lower + self.stride;
                start(self.aim, self.style)
            }
        };
        let earlier = self.spent - attempt.spent;
        let round = attempt.advance(&mut self.scratch)?;
        self.spent = earlier + attempt.spent;
        if self.race == Race::Running {
            self.judge_race(attempt, &round);
            return Ok(News::None);
        }
        let yardstick = earlier + NEGLIGIBLE;
        Ok(match round {
            Round::Found(blocks) => News::Blocks(blocks),
            Round::Unfinished
                if self.stride > 1 && attempt.spent > tuning::HOPELESS * yardstick =>
            {
                self.stride = self.stride.div_ceil(STRIDE_PARTS);
                News::None
            }
            Round::Unfinished => {
                self.attempt = Some(attempt);
                News::None
            }
            Round::Refuted(tree) => {
                if attempt.spent < yardstick {
                    self.stride += self.stride.div_ceil(STRIDE_PARTS);
                } else if attempt.spent > tuning::COSTLY * yardstick {
                    self.stride = ((STRIDE_PARTS - 1) * self.stride).div_ceil(STRIDE_PARTS);
                }
                self.reached.push((self.aim, attempt.spent));
                News::AtLeast(self.aim, tree)
            }
        })
    }

    fn judge_race(&mut self, challenger: Attempt<'a>, round: &Round) {
        let is_cheaper = self.reached.last().is_some_and(|&(_, steps)| challenger.spent < steps);
        match round {
            Round::Unfinished if is_cheaper => return self.attempt = Some(challenger),
            Round::Refuted(_) if is_cheaper => {
                (self.style, self.reached) = (Style::ByColumns, Vec::new())
            }
            _ => {}
        }
        self.race = Race::Over;
    }

    /// Near the end of a time limit: the stride that should use most of what is left, if the cost
    /// goes on growing as it has.
    fn last_stride(&self, monitor: &Monitor) -> Option<u64> {
        let [.., (aim_before, cost_before), (aim, cost)] = self.reached[..] else { return None };
        let room =
            tuning::LAST_TRY_SHARE * self.spent as f64 * monitor.time_left_over_time_used()?
                / cost as f64;
        let slope = (cost as f64 / cost_before as f64).ln() / (aim - aim_before) as f64;
        (room < tuning::LAST_TRY_ROOM && slope > 0.0 && cost > BEFORE_STYLE_RACE)
            .then(|| (room.ln() / slope).max(1.0) as u64)
    }
}

/// Up to `count` members of a list, evenly spaced, with both ends among them.
pub fn evenly_spaced<T: Copy>(list: &[T], count: usize) -> impl Iterator<Item = T> {
    let count = count.min(list.len());
    (0..count).map(move |i| list[i * (list.len() - 1) / (count - 1).max(1)])
}
