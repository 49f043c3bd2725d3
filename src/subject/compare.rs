//! The settings of a comparison, and its judgement of one response.

use std::time::Duration;

use super::oracle::Truth;
use super::report::Kind;
use super::shrink::Hypothesis;
use super::{KnownDivergences, Response};
use crate::error::one_line;
use crate::method::{Monitor, Question};
use crate::{Corpus, Selection, Semigroup};

/// Settings for comparing a subject with the oracle.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Comparison {
    /// Divergences that do not fail the comparison. One that has gone does fail it.
    pub known: KnownDivergences,
    /// Whether the subject is known to be alive, so that no run of failures ends the comparison.
    pub persistent: bool,
    /// Counts the questions asked, and can stop the comparison.
    pub monitor: Monitor,
    /// Whether a question that gets no answer fails the comparison.
    pub requires_all: bool,
    /// How long the oracle may work without settling a value. The subject is then judged by the
    /// bounds that are proved.
    pub oracle_limit: Option<Duration>,
    pub(super) hypothesis: Hypothesis,
    pub(super) is_shrinking_off: bool,
}

impl Comparison {
    /// Sets [`known`](Self::known).
    #[must_use]
    pub fn with_known(self, known: KnownDivergences) -> Self {
        Self { known, ..self }
    }

    /// Sets [`requires_all`](Self::requires_all).
    #[must_use]
    pub fn requiring_all(self) -> Self {
        Self { requires_all: true, ..self }
    }

    /// Sets [`oracle_limit`](Self::oracle_limit).
    #[must_use]
    pub fn with_oracle_limit(self, limit: Duration) -> Self {
        Self { oracle_limit: Some(limit), ..self }
    }

    /// Shrinks a disagreement only to semigroups that pass the filters of `corpus`.
    #[must_use]
    pub fn shrinking_within(mut self, corpus: &Corpus) -> Self {
        self.hypothesis.filter = corpus.filter().clone();
        self
    }

    /// Shrinks only to these r and m, where a range uses g or c. Any other is only a size.
    #[doc(hidden)]
    #[must_use]
    pub fn shrinking_within_ranges(mut self, r: Option<&Selection>, m: Option<&Selection>) -> Self {
        let relative =
            |range: Option<&Selection>| range.filter(|range| range.is_relative()).cloned();
        (self.hypothesis.r, self.hypothesis.m) = (relative(r), relative(m));
        self
    }

    /// Reports the first disagreements as they are.
    #[must_use]
    pub fn without_shrinking(self) -> Self {
        Self { is_shrinking_off: true, ..self }
    }

    /// Sets [`monitor`](Self::monitor).
    #[must_use]
    pub fn with_monitor(self, monitor: Monitor) -> Self {
        Self { monitor, ..self }
    }

    /// What came of a question, and the rest of a sentence that starts with it.
    pub(super) fn judge(
        &self,
        s: &Semigroup,
        question: Question,
        truth: Truth,
        response: &Response,
    ) -> (Kind, String) {
        let (kind, cause) = match *response {
            Response::Value(given) if truth.value() == Some(given) => (Kind::Agreed, String::new()),
            Response::Value(given) if truth.admits(given) => {
                let cause = format!(
                    " is {truth}, which is all that the oracle proved in its time and budget, and the subject says {given}"
                );
                (Kind::BeyondOracle, cause)
            }
            Response::Value(given) => {
                (Kind::Disagreed, format!(" is {truth}, and the subject says {given}"))
            }
            Response::Fault(ref cause) => (Kind::Faults, format!(": the subject {cause}")),
            Response::Unsupported => {
                (Kind::Unsupported, ": the subject does not support it".into())
            }
            Response::OutOfReach(ref cause) => {
                (Kind::BeyondSubject, format!(": past a limit of the subject: {cause}"))
            }
            Response::Silence => (Kind::TimedOut, ": silence until the time limit".into()),
        };
        match (kind, self.known.explaining(s, question, truth, response)) {
            (Kind::Disagreed | Kind::Faults, Some(known)) => {
                (Kind::Known, format!("{cause}\n       {}", one_line(&known.reason)))
            }
            _ => (kind, cause),
        }
    }
}
