//! Puts questions to the oracle and to a subject.

use std::fmt;

use super::evidence::Evidence;
use super::report::{Divergence, Kind, Report};
use super::shrink::shrink;
use super::{KnownDivergences, Response, Subject};
use crate::Semigroup;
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
    /// Whether a question that gets no answer fails the comparison.
    pub requires_all: bool,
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
        let mut alive = self.persistent;
        'all: for Asked { semigroup: s, query, expect } in asked {
            let mut expect = expect.into_iter().flatten();
            for (question, truth) in self.oracle(&s, &query) {
                if let Some((expected, truth)) =
                    expect.next().zip(truth).filter(|(expected, truth)| expected != truth)
                {
                    let cause = format_args!(
                        " is {truth} by the oracle, but its case expects {expected}, so the subject is not judged"
                    );
                    report.add(Kind::Contradicted, &s, question, cause);
                    continue;
                }
                let response = truth
                    .filter(|_| !self.monitor.is_stopped())
                    .map(|truth| (truth, subject.ask(&s, question)));
                if self.monitor.is_stopped() {
                    break 'all;
                }
                self.monitor.advance(1);
                alive |= matches!(
                    response,
                    Some((_, Response::Value(_) | Response::Unsupported | Response::OutOfReach(_)))
                );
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
        if self.monitor.is_stopped() {
            report.ended = Some("interrupted");
        }
        for first in firsts {
            let smallest = shrink(self, subject, first);
            let call = subject.in_gap(&smallest.s, smallest.question);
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
        match (&response, self.known.explaining(s, question, truth, &response)) {
            (&Response::Value(given), _) if given == truth => {
                match self.known.expecting(s, question) {
                    None => add(Kind::Agreed, format_args!("")),
                    Some(known) => {
                        let advice = "no longer diverges; remove it from the known divergences";
                        add(
                            Kind::Expired,
                            format_args!(" {advice}\n      {}", one_line(&known.reason)),
                        );
                    }
                }
            }
            (Response::Value(given), Some(known)) => {
                let reason = one_line(&known.reason);
                add(
                    Kind::Known,
                    format_args!(" is {truth}, and the subject says {given}\n       {reason}"),
                );
            }
            (&Response::Value(given), None) => {
                add(Kind::Disagreed, format_args!(" is {truth}, and the subject says {given}"));
                return Some(Divergence { s: s.clone(), question, truth, given });
            }
            (Response::Fault(cause), Some(known)) => add(
                Kind::Known,
                format_args!(": the subject {cause}\n       {}", one_line(&known.reason)),
            ),
            (Response::Fault(cause), None) => {
                add(Kind::Faults, format_args!(": the subject {cause}"))
            }
            (Response::Unsupported, _) => {
                add(Kind::Unsupported, format_args!(": the subject does not support it"))
            }
            (Response::OutOfReach(cause), _) => {
                add(Kind::BeyondSubject, format_args!(": past a limit of the subject: {cause}"))
            }
            (Response::Silence, _) => {
                add(Kind::TimedOut, format_args!(": silence until the time limit"))
            }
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
            monitor: self.monitor.part(None),
        };
        query
            .questions()
            .zip(Method::Auto.solve(s, query, &options).into_iter().map(|answer| answer.value()))
    }
}
