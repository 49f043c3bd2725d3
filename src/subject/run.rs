//! Puts questions to the oracle and to a subject.

use super::{Asked, Comparison};

use super::evidence::Evidence;
use super::known::Sightings;
use super::oracle::{Divergence, consult};
use super::report::{Kind, Report};
use super::shrink::shrink;
use super::{Response, Subject};
use crate::Semigroup;
use crate::error::one_line;
use crate::method::Query;

/// A subject that fails this many questions before it has replied to any is asked no more.
const PATIENCE: u64 = 10;

impl Comparison {
    /// [`ask_all`](Self::ask_all), with no expected values.
    #[deprecated = "use `ask_all`"]
    pub fn run(
        &self,
        subject: &mut dyn Subject,
        queries: impl IntoIterator<Item = (Semigroup, Query)>,
    ) -> Report {
        self.ask_all(subject, queries.into_iter().map(|(s, query)| Asked::new(s, query, None)))
    }

    /// Asks every question, then shrinks the first wrong number and the first wrong distance.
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
}
