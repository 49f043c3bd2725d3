//! Narrows the widest gap between the bounds of a long range of r.
//!
//! A *level* is a gap, as a part of the upper bound. One pass goes up the range, and at each r that
//! is wider than the level refutes a block that brings it a little under. That also serves the next
//! few r, by growth, and helps to cut their trees. Then the level is lowered.

use super::Numbers;
use crate::method::search::target::aim::Style;
use crate::method::search::target::attempt::{Attempt, Round};
use crate::method::search::target::explore::Scratch;
use crate::method::search::value::probe::News;
use crate::method::{Question, Reason};

/// Gaps are counted in these parts of the upper bound.
const UNIT: u64 = 10_000;

/// With this next level, each pass costs about as much as all before it.
fn lowered(level: u64) -> u64 {
    level * 7 / 8
}

pub(super) struct Leveller<'a> {
    level: u64,
    /// The r in hand, and the lower bound that is tried for it.
    r: u64,
    aim: u64,
    attempt: Option<Attempt<'a>>,
    scratch: Scratch,
}

impl<'a> Leveller<'a> {
    pub fn new() -> Self {
        Self { level: UNIT / 2, r: 0, aim: 0, attempt: None, scratch: Scratch::default() }
    }

    pub fn in_hand(&self) -> Option<u64> {
        (self.r > 0).then_some(self.r)
    }

    /// Does one round, and returns its r and its steps too. Some r of `wanted` must be open.
    pub fn advance(
        &mut self,
        numbers: &Numbers<'a>,
        wanted: &[u64],
    ) -> Result<(u64, News, u64), Reason> {
        let is_wanted = |_: &Attempt<'_>| {
            let known = numbers.bounds(self.r);
            known.lower < self.aim && self.aim <= known.upper
        };
        let mut attempt =
            self.attempt.take().filter(is_wanted).unwrap_or_else(|| self.start(numbers, wanted));
        let before = attempt.spent;
        let round = attempt.advance(&mut self.scratch)?;
        let steps = attempt.spent - before;
        let news = match round {
            Round::Found(blocks) => News::Blocks(blocks),
            Round::Refuted(tree) => News::AtLeast(self.aim, tree),
            Round::Unfinished => {
                self.attempt = Some(attempt);
                News::None
            }
        };
        Ok((self.r, news, steps))
    }

    fn start(&mut self, numbers: &Numbers<'a>, wanted: &[u64]) -> Attempt<'a> {
        let gap = |r: u64| {
            let known = numbers.bounds(r);
            ((known.upper - known.lower) * UNIT).div_ceil(known.upper.max(1))
        };
        let mut rest = &wanted[wanted.partition_point(|&r| r < self.r)..];
        self.r = loop {
            match rest.iter().find(|&&r| gap(r) > self.level) {
                Some(&r) => break r,
                None => (rest, self.level) = (wanted, lowered(self.level)),
            }
        };
        let known = numbers.bounds(self.r);
        self.aim = known.upper - known.upper * lowered(self.level) / UNIT;
        numbers.work.options.monitor.show(Question::Number { r: self.r }.closing(known));
        numbers.attempt(self.r, self.aim, Style::Usual)
    }
}
