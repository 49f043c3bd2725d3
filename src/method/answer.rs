//! What a method says.

use std::fmt;

use super::{Bounds, Grid, Monitor, Question, Reason};
use crate::semigroup::Counter;

/// A method's reply to one question.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// The exact value.
    Exact(Exact),
    /// The question is outside the method's hypothesis.
    NotApplicable,
    /// Only these bounds are proved. Despite its name, this is for any [`Reason`]: the budget, the
    /// time, an interruption, a size limit, or a bound that meets no witness.
    OutOfBudget(Bounds),
}

/// An exact value and where it comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exact {
    /// E(S, r) or δ^r(m).
    pub value: u64,
    /// The method that found it.
    pub method: &'static str,
    /// The closed form that gave it, if one did.
    pub closed_form: Option<&'static str>,
    /// An optimal configuration, in increasing order, if witnesses were asked for. For a number
    /// it is one at m = max(2c − 1, 0).
    pub witness: Option<Vec<u64>>,
}

impl Answer {
    /// An exact value found by `method`.
    pub fn exact(method: &'static str, value: u64, witness: Option<Vec<u64>>) -> Self {
        Self::Exact(Exact { value, method, closed_form: None, witness })
    }

    /// The value, if it is exact.
    pub fn value(&self) -> Option<u64> {
        match self {
            Self::Exact(exact) => Some(exact.value),
            _ => None,
        }
    }

    /// The word for its kind in a table: `exact`, `bounds` or `not applicable`.
    pub fn status(&self) -> &'static str {
        match self {
            Self::Exact(_) => "exact",
            Self::OutOfBudget(_) => "bounds",
            Self::NotApplicable => "not applicable",
        }
    }

    /// The witness, if there is one.
    pub fn witness(&self) -> Option<&[u64]> {
        match self {
            Self::Exact(exact) => exact.witness.as_deref(),
            _ => None,
        }
    }

    /// Takes so much from the value, or from each bound.
    pub(crate) fn reduce(&mut self, by: u64) {
        match self {
            Self::Exact(exact) => exact.value -= by,
            Self::OutOfBudget(bounds) => {
                (bounds.lower, bounds.upper) = (bounds.lower.saturating_sub(by), bounds.upper - by)
            }
            Self::NotApplicable => {}
        }
    }

    /// Out of budget, knowing only that a configuration divides itself, that the next r elements
    /// of S form one, and perhaps that another has `found` divisors.
    pub(super) fn undecided(
        counter: &Counter<'_>,
        question: Question,
        found: Option<u64>,
        reason: Reason,
        monitor: &Monitor,
    ) -> Self {
        let s = counter.s;
        let (r, offset) = (question.r(), question.offset(s));
        let m = question.start(s);
        let consecutive = r + counter.below_in_time(m, monitor).unwrap_or(m);
        Self::OutOfBudget(Bounds {
            lower: r - u64::from(question.m().is_none()),
            upper: found.map_or(consecutive, |found| found.min(consecutive)) - offset,
            reason: Some(reason),
        })
    }
}

/// An answer, with a witness even where it is only bounds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Estimate {
    /// What [`Solver::solve`](super::Solver::solve) gives.
    pub answer: Answer,
    /// For bounds: a configuration with no more divisors than the upper one says.
    pub(super) attained_by: Option<Vec<u64>>,
}

impl From<Answer> for Estimate {
    fn from(answer: Answer) -> Self {
        Self { answer, attained_by: None }
    }
}

impl Estimate {
    /// A value if the bounds meet.
    pub(super) fn new(
        method: &'static str,
        bounds: Bounds,
        reason: Option<Reason>,
        witness: Option<Vec<u64>>,
    ) -> Self {
        assert!(bounds.lower <= bounds.upper, "{method} contradicts itself");
        if bounds.have_met() {
            return Answer::exact(method, bounds.upper, witness).into();
        }
        Self { answer: Answer::OutOfBudget(Bounds { reason, ..bounds }), attained_by: witness }
    }

    /// The bounds, which meet for a value. `None` if the method does not apply.
    pub fn bounds(&self) -> Option<Bounds> {
        match self.answer {
            Answer::Exact(Exact { value, .. }) => Some(Bounds::new(value, value)),
            Answer::OutOfBudget(bounds) => Some(bounds),
            Answer::NotApplicable => None,
        }
    }

    /// A configuration that proves the value or the upper bound, if witnesses were asked for. Only
    /// `search` and `auto` give one for a bound.
    pub fn witness(&self) -> Option<&[u64]> {
        self.answer.witness().or(self.attained_by.as_deref())
    }

    pub(super) fn is_open(&self) -> bool {
        self.answer.value().is_none()
    }

    pub(super) fn raise(&mut self, lower: u64) {
        if let Answer::OutOfBudget(bounds) = &mut self.answer {
            bounds.lower = bounds.lower.max(lower);
        }
    }

    pub(super) fn lower_to(&mut self, upper: u64, witness: impl FnOnce() -> Option<Vec<u64>>) {
        let Answer::OutOfBudget(bounds) = &mut self.answer else { return };
        if upper < bounds.upper {
            (bounds.upper, self.attained_by) = (upper, witness());
        }
    }
}

/// The estimates of several queries about one semigroup.
#[derive(Clone, Debug)]
pub struct Estimates(pub(super) Vec<(Grid, Vec<Estimate>)>);

impl Estimates {
    /// Each question with its estimate, by r and then by m.
    pub fn in_order(&self) -> Vec<(Question, &Estimate)> {
        let mut all: Vec<(Question, _)> =
            Vec::with_capacity(self.0.iter().map(|(_, estimates)| estimates.len()).sum());
        for (grid, estimates) in &self.0 {
            all.extend(grid.questions().zip(estimates));
        }
        if self.0.len() > 1 {
            all.sort_by_key(|&(question, _)| question);
        }
        all
    }

    /// The same, to be kept.
    pub(crate) fn into_order(self) -> Vec<(Question, Estimate)> {
        let cells = |(grid, estimates): (Grid, Vec<Estimate>)| {
            Vec::from_iter(grid.questions().zip(estimates))
        };
        let mut all = Vec::from_iter(self.0.into_iter().flat_map(cells));
        all.sort_by_key(|&(question, _)| question);
        all
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(Exact { value, closed_form: Some(name), .. }) => {
                write!(f, "{value} ({name})")
            }
            Self::Exact(exact) => write!(f, "{}", exact.value),
            Self::NotApplicable => f.write_str("does not apply"),
            Self::OutOfBudget(Bounds { lower, upper, reason }) => {
                let state = match reason {
                    Some(Reason::Stopped) => "interrupted",
                    Some(Reason::Time) => "out of time",
                    Some(Reason::Limit(_)) => "past a size limit",
                    Some(Reason::Inexact) => "only bounds it",
                    _ => "out of budget",
                };
                write!(f, "{state} (at least {lower}, at most {upper})")
            }
        }
    }
}
