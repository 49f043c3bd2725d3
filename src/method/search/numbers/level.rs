//! Narrows the widest gap between the bounds of a long range of r.
//!
//! A *level* is a gap, as a part of the upper bound. One pass goes up the range, and at each r that
//! is wider than the level refutes a block that brings it a little under. That also serves the next
//! few r, by growth, and helps to cut their trees. Then the level is lowered.

use super::Numbers;
use crate::Span;
use crate::method::search::target::aim::{Anchor, Style, Target};
use crate::method::search::target::attempt::{Attempt, Round};
use crate::method::search::target::explore::Scratch;
use crate::method::search::tuning::{self, BEFORE_STYLE_RACE};
use crate::method::search::value::probe::News;
use crate::method::{Bounds, Question, Reason};

/// Gaps are counted in these parts of the upper bound.
const UNIT: u64 = 10_000;

pub(super) struct Leveller<'a> {
    level: u64,
    /// The r in hand, and the lower bound that is tried for it.
    pub r: u64,
    aim: u64,
    /// The same target in each style that is still in the race. The first to end wins.
    attempts: Vec<(Style, Attempt<'a>)>,
    /// The style that has won in this pass, by enough steps to go by.
    winner: Option<Style>,
    scratch: Scratch,
}

impl<'a> Leveller<'a> {
    pub fn new() -> Self {
        Self {
            level: UNIT / 2,
            r: 0,
            aim: 0,
            attempts: Vec::new(),
            winner: None,
            scratch: Scratch::default(),
        }
    }

    /// Does one round, and returns its steps too. Some r of `range` must be open.
    pub fn advance(&mut self, numbers: &Numbers<'a>, range: Span) -> Result<(News, u64), Reason> {
        let is_wanted = |known: Bounds| known.lower < self.aim && self.aim <= known.upper;
        if self.attempts.is_empty() || !is_wanted(numbers.bounds(self.r)) {
            self.start(numbers, range);
        }
        let (style, attempt) = self
            .attempts
            .iter_mut()
            .min_by_key(|(_, attempt)| attempt.spent)
            .expect("it has started");
        let before = attempt.spent;
        let round = attempt.advance(&mut self.scratch)?;
        let steps = attempt.spent - before;
        let news = match round {
            Round::Unfinished => return Ok((News::None, steps)),
            Round::Found(blocks) => News::Blocks(blocks),
            Round::Refuted(tree) => {
                if attempt.spent > BEFORE_STYLE_RACE {
                    self.winner = Some(*style);
                }
                News::AtLeast(self.aim, tree)
            }
        };
        self.attempts.clear();
        Ok((news, steps))
    }

    fn start(&mut self, numbers: &Numbers<'a>, range: Span) {
        let gap = |r: u64| {
            let known = numbers.bounds(r);
            ((known.upper - known.lower) * UNIT).div_ceil(known.upper.max(1))
        };
        let mut from = self.r.max(range.first());
        self.r = loop {
            match (from..=range.last()).find(|&r| gap(r) > self.level) {
                Some(r) => break r,
                None => {
                    (from, self.level, self.winner) =
                        (range.first(), tuning::next_level(self.level), None)
                }
            }
        };
        let (known, work) = (numbers.bounds(self.r), numbers.work);
        self.aim = known.upper - known.upper * tuning::under_level(self.level) / UNIT;
        work.options.monitor.show(Question::Number { r: self.r }.closing(known));
        let attempt = |style| {
            let target =
                Target { style, ..numbers.target_for(numbers.block_below(self.r, self.aim)) };
            (style, Attempt::new(work, [&work.board.everything; 2], Anchor::ByShift, target))
        };
        let styles = self.winner.map_or(vec![Style::Usual, Style::ByColumns], |style| vec![style]);
        self.attempts = styles.into_iter().map(attempt).collect();
    }
}
