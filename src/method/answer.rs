//! What a method says.

use std::fmt;

use super::{Bounds, Question};
use crate::Semigroup;

/// A method's reply to one question.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// The exact value.
    Exact(Exact),
    /// The question is outside the method's hypothesis.
    NotApplicable,
    /// The budget or the time ran out with only this much proved.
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

    /// The witness, if there is one.
    pub fn witness(&self) -> Option<&[u64]> {
        match self {
            Self::Exact(exact) => exact.witness.as_deref(),
            _ => None,
        }
    }

    /// Out of budget, knowing only that a configuration divides itself, that the next r elements
    /// of S form one, and perhaps that another has `found` divisors.
    pub(super) fn undecided(s: &Semigroup, question: Question, found: Option<u64>) -> Self {
        let (r, offset) = (question.r(), question.offset(s));
        let consecutive = r + s.count_below(question.start(s));
        Self::OutOfBudget(Bounds {
            lower: r - u64::from(question.m().is_none()),
            upper: found.map_or(consecutive, |found| found.min(consecutive)) - offset,
        })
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
            Self::OutOfBudget(Bounds { lower, upper }) => {
                write!(f, "out of budget (at least {lower}, at most {upper})")
            }
        }
    }
}
