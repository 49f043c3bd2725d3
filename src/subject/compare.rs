//! Puts questions to the oracle and to a subject.

use std::time::Duration;

use super::evidence::Evidence;
use super::known::Sightings;
use super::oracle::{Truth, consult};
use super::report::{Divergence, Kind, Report};
use super::shrink::shrink;
use super::{KnownDivergences, Response, Subject};
use crate::Semigroup;
use crate::error::one_line;
use crate::method::{Monitor, Query, Question};

/// A subject that fails this many questions before it has replied to any is asked no more.
const PATIENCE: u64 = 10;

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
}

/// Some questions about one semigroup.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Asked {
    /// The semigroup.
    pub semigroup: Semigroup,
    /// The questions.
    pub query: Query,
    /// Their values from elsewhere. The oracle must agree with them before it judges a subject.
    pub expect: Option<Vec<u64>>,
}

impl Asked {
    /// `expect` has a value for each question, if there is any.
    pub fn new(semigroup: Semigroup, query: Query, expect: Option<Vec<u64>>) -> Self {
        Self { semigroup, query, expect }
    }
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

    /// Sets [`monitor`](Self::monitor).
    #[must_use]
    pub fn with_monitor(self, monitor: Monitor) -> Self {
        Self { monitor, ..self }
    }

    /// Asks every question, then shrinks the first wrong number and the first wrong distance.
    pub fn run(
        &self,
        subject: &mut dyn Subject,
        queries: impl IntoIterator<Item = (Semigroup, Query)>,
    ) -> Report {
        self.ask_all(subject, queries.into_iter().map(|(s, query)| Asked::new(s, query, None)))
    }

    /// [`run`](Self::run), with the values that cases expect.
    pub fn ask_all(
        &self,
        subject: &mut dyn Subject,
        asked: impl IntoIterator<Item = Asked>,
    ) -> Report {
        let (mut report, mut firsts) = (Report::new(self.requires_all), Vec::<Divergence>::new());
        let mut sightings = Sightings::new(&self.known);
        let mut alive = self.persistent;
        'all: for Asked { semigroup: s, query, expect } in asked {
            let mut expect = expect.into_iter().flatten();
            for (question, truth) in consult(&s, &query, self.oracle_limit, &self.monitor) {
                if self.monitor.is_stopped() {
                    break 'all;
                }
                if let Some(expected) = expect.next().filter(|&expected| !truth.admits(expected)) {
                    let cause = format!(
                        " is {truth} by the oracle, but its case expects {expected}, so the subject is not judged"
                    );
                    report.add(Kind::Contradicted, &s, question, cause);
                    continue;
                }
                let response = subject.ask(&s, question);
                if self.monitor.is_stopped() {
                    break 'all;
                }
                self.monitor.advance(1);
                alive |= !matches!(response, Response::Silence | Response::Fault(_));
                let (kind, cause) = self.judge(&s, question, truth, &response);
                report.add(kind, &s, question, cause);
                if kind != Kind::Unsupported {
                    sightings.note(&s, question, kind == Kind::Agreed);
                }
                if let (Kind::Disagreed, Response::Value(given)) = (kind, response) {
                    let is_distance = question.m().is_some();
                    if firsts.iter().all(|first| first.question.m().is_some() != is_distance) {
                        firsts.push(Divergence { s: s.clone(), question, truth, given });
                    }
                }
                if !alive && report.count(Kind::Faults) + report.count(Kind::TimedOut) >= PATIENCE {
                    report.ended = Some("the subject has answered nothing");
                    break 'all;
                }
            }
        }
        if self.monitor.is_stopped() {
            report.ended = Some("interrupted");
        }
        // What was not asked may still diverge.
        if report.ended.is_none() {
            for (known, s, question) in sightings.expired() {
                let cause = format!(
                    " no longer diverges, nor does anything else that was asked of its entry; remove it from the known divergences\n      {}",
                    one_line(&known.reason)
                );
                report.add(Kind::Expired, &s, question, cause);
            }
        }
        report.subject = subject.description();
        for first in firsts {
            let smallest = shrink(self, subject, first);
            let call = subject.in_gap(&smallest.s, smallest.question);
            report.smallest.push(Evidence::gather(
                &smallest,
                call,
                self.oracle_limit,
                &self.monitor,
            ));
        }
        report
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
