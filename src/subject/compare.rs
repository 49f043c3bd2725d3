//! Puts questions to the oracle and to a subject.

use std::fmt;

use super::evidence::Evidence;
use super::report::{Divergence, Kind, Report};
use super::shrink::shrink;
use super::{KnownDivergences, Response, Subject};
use crate::Semigroup;
use crate::case::question_in_gap;
use crate::check::FULL_BUDGET;
use crate::error::one_line;
use crate::method::{Method, Monitor, Options, Query, Question, Solver};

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
}

impl Comparison {
    /// Sets [`known`](Self::known).
    #[must_use]
    pub fn with_known(self, known: KnownDivergences) -> Self {
        Self { known, ..self }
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
        let (mut report, mut firsts) = (Report::default(), Vec::<Divergence>::new());
        let mut alive = self.persistent;
        'all: for (s, query) in queries {
            for (question, truth) in self.oracle(&s, &query) {
                let response = truth
                    .filter(|_| !self.monitor.is_stopped())
                    .map(|truth| (truth, subject.ask(&s, question)));
                if self.monitor.is_stopped() {
                    report.ended = Some("interrupted");
                    break 'all;
                }
                self.monitor.advance(1);
                alive |= matches!(response, Some((_, Response::Value(_) | Response::Unsupported)));
                let wrong = self.record(&mut report, &s, question, response);
                let is_new = firsts
                    .iter()
                    .all(|first| first.question.m().is_some() != question.m().is_some());
                firsts.extend(wrong.filter(|_| is_new));
                if !alive && report.count(Kind::Faults) + report.count(Kind::TimedOut) >= PATIENCE {
                    report.ended = Some("the subject has answered nothing");
                    break 'all;
                }
            }
        }
        for first in firsts {
            let smallest = shrink(self, subject, first);
            let call = vec![question_in_gap(&smallest.s, smallest.question)];
            report.smallest.push(Evidence::gather(&smallest, call, &self.monitor));
        }
        report
    }

    /// Enters one question in the report. Returns it if the subject's value is wrong.
    fn record(
        &self,
        report: &mut Report,
        s: &Semigroup,
        question: Question,
        response: Option<(u64, Response)>,
    ) -> Option<Divergence> {
        let mut add = |kind, rest: fmt::Arguments<'_>| report.add(kind, s, question, rest);
        let Some((truth, response)) = response else {
            add(Kind::BeyondOracle, format_args!(": out of the oracle's budget, so not asked"));
            return None;
        };
        match (response, self.known.find(s, question)) {
            (Response::Value(given), None) if given == truth => add(Kind::Agreed, format_args!("")),
            (Response::Value(given), Some(known)) if given == truth => {
                let reason = one_line(&known.reason);
                add(
                    Kind::Expired,
                    format_args!(
                        " no longer diverges; remove it from the known divergences\n      {reason}"
                    ),
                );
            }
            (Response::Value(given), Some(known)) if known.explains(truth, given) => {
                let reason = one_line(&known.reason);
                add(
                    Kind::Known,
                    format_args!(" is {truth}, and the subject says {given}\n       {reason}"),
                );
            }
            (Response::Value(given), _) => {
                add(Kind::Disagreed, format_args!(" is {truth}, and the subject says {given}"));
                return Some(Divergence { s: s.clone(), question, truth, given });
            }
            (Response::Unsupported, _) => {
                add(Kind::Unsupported, format_args!(": the subject does not support it"))
            }
            (Response::Silence, _) => {
                add(Kind::TimedOut, format_args!(": silence until the time limit"))
            }
            (Response::Fault(cause), _) => add(Kind::Faults, format_args!(": the subject {cause}")),
        }
        None
    }

    /// Each question with its true value, if that is within the budget.
    pub(super) fn oracle(
        &self,
        s: &Semigroup,
        query: &Query,
    ) -> impl Iterator<Item = (Question, Option<u64>)> + use<> {
        let options = Options {
            budget: Some(FULL_BUDGET),
            witnesses: false,
            monitor: self.monitor.uncounted(),
        };
        query
            .questions()
            .zip(Method::Auto.solve(s, query, &options).into_iter().map(|answer| answer.value()))
    }
}
