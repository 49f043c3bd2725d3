//! What the oracle can prove in the time that it has.

use std::collections::HashMap;
use std::fmt;
use std::time::Duration;

use super::Response;
use crate::Semigroup;
use crate::check::FULL_BUDGET;
use crate::method::{Bounds, Method, Monitor, Options, Query, Question};

/// The proved bounds on a value, which meet if it is known.
#[derive(Clone, Copy)]
pub(super) struct Truth {
    pub lower: u64,
    pub upper: u64,
}

impl Truth {
    pub fn value(self) -> Option<u64> {
        (self.lower == self.upper).then_some(self.lower)
    }

    pub fn admits(self, value: u64) -> bool {
        (self.lower..=self.upper).contains(&value)
    }
}

impl fmt::Display for Truth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value() {
            Some(value) => write!(f, "{value}"),
            None => write!(f, "between {} and {}", self.lower, self.upper),
        }
    }
}

/// A question on which the subject differs from the oracle.
pub(super) struct Divergence {
    pub s: Semigroup,
    pub question: Question,
    pub truth: Truth,
    /// A wrong value, or a fault.
    pub given: Response,
}

impl Divergence {
    /// Whether it is about a distance, and whether it is a fault. Shrinking keeps both.
    pub fn sort(&self) -> (bool, bool) {
        (self.question.m().is_some(), matches!(self.given, Response::Fault(_)))
    }

    /// What the subject did, with `verb` for a value.
    pub fn deed(&self, verb: &str) -> String {
        match &self.given {
            Response::Value(given) => format!("{verb} {given}"),
            Response::Fault(cause) => cause.clone(),
            _ => unreachable!("nothing else diverges"),
        }
    }
}

impl fmt::Display for Divergence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { s, question, truth, .. } = self;
        write!(f, "{} is {truth}, and the subject {}", question.about(s), self.deed("says"))
    }
}

/// What is proved of each question.
///
/// A table is far quicker to solve whole than value by value. So `limit` is for all that is still
/// open, and is given again for as long as it settles something.
pub(super) fn consult(
    s: &Semigroup,
    queries: &[Query],
    limit: Option<Duration>,
    monitor: &Monitor,
) -> HashMap<Question, Truth> {
    let (mut truths, mut open) = (HashMap::new(), queries.to_vec());
    while !open.is_empty() {
        let round = monitor.part(limit);
        let options = Options::default().with_budget(FULL_BUDGET).with_monitor(round.clone());
        let mut has_settled_more = false;
        for (question, estimate) in
            Method::Auto.tabulate(s, &open, &options).expect("no witness is asked").in_order()
        {
            let truth = truths.entry(question).or_insert(Truth { lower: 0, upper: u64::MAX });
            if let (None, Some(Bounds { lower, upper, .. })) = (truth.value(), estimate.bounds()) {
                *truth = Truth { lower: truth.lower.max(lower), upper: truth.upper.min(upper) };
                has_settled_more |= truth.value().is_some();
            }
        }
        if !has_settled_more || !round.is_stopped() || monitor.is_stopped() {
            break;
        }
        let unsettled = truths.iter().filter(|(_, truth)| truth.value().is_none());
        open = Query::covering(unsettled.map(|(&question, _)| question));
    }
    truths
}
