//! Puts questions to the oracle and to a subject.

use std::collections::{HashMap, VecDeque};
use std::iter::Peekable;
use std::sync::Arc;

use super::evidence::Evidence;
use super::known::Sightings;
use super::oracle::{Divergence, Truth, consult};
use super::report::{Kind, Report};
use super::shrink::shrink;
use super::{Asked, Comparison, Subject, panics};
use crate::case::{Case, Place, Stated};
use crate::check::{Verdict, fact_label, judge_fact};
use crate::error::one_line;
use crate::method::{Query, Question};
use crate::{Semigroup, limits};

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

    /// Asks every question, then shrinks the first wrong value and the first fault, of the numbers and
    /// of the distances. A panic of the subject is a fault.
    pub fn ask_all(
        &self,
        subject: &mut dyn Subject,
        asked: impl IntoIterator<Item = Asked>,
    ) -> Report {
        let (mut report, mut firsts) = (Report::new(self.requires_all), Vec::<Divergence>::new());
        let mut sightings = Sightings::new(&self.known);
        let (mut alive, mut last_rows) = (self.persistent, None);
        let (mut asked, mut batch, mut truths) =
            (asked.into_iter().peekable(), VecDeque::new(), HashMap::new());
        'all: loop {
            if batch.is_empty() {
                batch = next_batch(&mut asked);
                let Some(first) = batch.front() else { break };
                let queries = Vec::from_iter(batch.iter().map(|asked| asked.query));
                truths = consult(&first.semigroup, &queries, self.oracle_limit, &self.monitor);
            }
            let Asked { semigroup: s, query, expect, rows } =
                batch.pop_front().expect("it is not empty");
            if let Some(rows) = rows
                .as_ref()
                .filter(|rows| !last_rows.as_ref().is_some_and(|last| Arc::ptr_eq(last, rows)))
            {
                self.note_wrong_facts(rows, &mut report);
                last_rows = Some(Arc::clone(rows));
            }
            let mut expect = expect.into_iter().flatten();
            for (question, truth) in query.questions().map(|question| (question, truths[&question]))
            {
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
                if rows
                    .as_ref()
                    .is_some_and(|rows| note_wrong_cells(rows, question, truth, &mut report))
                {
                    continue;
                }
                let response = panics::ask(subject, &s, question);
                if self.monitor.is_stopped() {
                    break 'all;
                }
                self.monitor.advance(1);
                alive |= panics::shows_life(&response);
                let (kind, cause) = self.judge(&s, question, truth, &response);
                report.add(kind, &s, question, cause);
                if kind != Kind::Unsupported {
                    sightings.note(&s, question, kind == Kind::Agreed);
                }
                if matches!(kind, Kind::Disagreed | Kind::Faults) {
                    let found = Divergence { s: s.clone(), question, truth, given: response };
                    if firsts.iter().all(|first| first.sort() != found.sort()) {
                        firsts.push(found);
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
        // The faults of a subject that has never answered are not about their questions.
        for first in firsts.into_iter().filter(|_| alive) {
            let shrinks = !self.is_shrinking_off;
            let smallest = if shrinks { shrink(self, subject, first) } else { first };
            let call = subject.in_gap(&smallest.s, smallest.question);
            report.smallest.push(Evidence::gather(
                &smallest,
                shrinks,
                call,
                self.oracle_limit,
                &self.monitor,
            ));
        }
        report
    }

    fn note_wrong_facts(&self, rows: &Case, report: &mut Report) {
        for fact in &rows.facts {
            if let (Verdict::Failed, cause) = judge_fact(&rows.semigroup, fact, &self.monitor) {
                let (about, _) = fact_label(&rows.semigroup, &fact.property);
                report.count_and_list(
                    Kind::Contradicted,
                    || about,
                    format!(", in {}: {cause}", cell(rows, &fact.place)),
                );
            }
        }
    }
}

/// The next queries of one kind about one semigroup, which the oracle takes as one piece of work.
fn next_batch(asked: &mut Peekable<impl Iterator<Item = Asked>>) -> VecDeque<Asked> {
    let (mut batch, mut count) = (VecDeque::<Asked>::new(), 0);
    let is_alike = |one: &Asked, next: &Asked| {
        one.semigroup == next.semigroup && one.query.m().is_some() == next.query.m().is_some()
    };
    while let Some(next) = asked.next_if(|next| {
        batch
            .back()
            .is_none_or(|last| is_alike(last, next) && count + next.query.count() <= limits::VALUES)
    }) {
        count += next.query.count();
        batch.push_back(next);
    }
    batch
}

/// Says whether the table contradicts the oracle on this question.
fn note_wrong_cells(rows: &Case, question: Question, truth: Truth, report: &mut Report) -> bool {
    let is_wrong = |stated: &&Stated| stated.holds_for(truth.lower, truth.upper) == Some(false);
    let note = |stated: &Stated| {
        let place = cell(rows, &stated.place);
        let cause = format!(
            " is {truth} by the oracle, but {place} has {stated}, so the subject is not judged"
        );
        report.add(Kind::Contradicted, &rows.semigroup, question, cause);
    };
    Stated::about(question, &rows.cells).iter().filter(is_wrong).map(note).count() > 0
}

fn cell(rows: &Case, Place { line, column }: &Place) -> String {
    one_line(&format!("{}:{line}, column {}", rows.file, column.as_deref().unwrap_or_default()))
}
