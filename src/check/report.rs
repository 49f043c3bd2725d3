//! What a check found. The serialized form is the JSON output.

use std::collections::BTreeMap;

use serde::Serialize;

use super::confirmation::{Blank, Confirmation};
use super::{Proof, Reply, Verdict, is_search_alone, judge, opinions};
use crate::Semigroup;
use crate::case::{Case, Fact, Property, question_in_gap};
use crate::method::{Answer, Bounds, Question, Reason};
use crate::semigroup::joined;

/// The most undecided values that a case lists. All are counted, and all failures are listed.
const LISTED_UNDECIDED: u64 = 20;

/// The outcome of [`Checker::check`](super::Checker::check). It displays as the human report, and
/// serializes as the JSON one.
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    verdict: Verdict,
    /// Why the check was cut short, if it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) stopped: Option<String>,
    pub(super) summary: Summary,
    pub(super) cases: Vec<CaseReport>,
}

impl Report {
    pub(super) fn new(cases: Vec<CaseReport>, stopped: Option<Reason>) -> Self {
        let mut summary = Summary::default();
        cases.iter().for_each(|case| summary.add(case));
        // A check of nothing has not passed.
        let verdict = cases.iter().map(|case| case.verdict).max().unwrap_or(Verdict::Undecided);
        Self { verdict, stopped: stopped.map(|reason| reason.to_string()), summary, cases }
    }

    /// The worst verdict on any case. With no case, it is undecided.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(super) struct Tally {
    pub passed: u64,
    pub failed: u64,
    pub undecided: u64,
}

impl Tally {
    fn count(&mut self, verdict: Verdict) {
        match verdict {
            Verdict::Passed => self.passed += 1,
            Verdict::Failed => self.failed += 1,
            Verdict::Undecided => self.undecided += 1,
        }
    }

    fn add(&mut self, other: Self) {
        self.passed += other.passed;
        self.failed += other.failed;
        self.undecided += other.undecided;
    }
}

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Usage {
    pub method: &'static str,
    pub answered: u64,
    pub not_applicable: u64,
    pub out_of_budget: u64,
    /// Values past a size limit, which no budget would reach.
    pub too_large: u64,
    /// Values that it was not given the time for.
    pub stopped: u64,
}

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Counts {
    pub values: Tally,
    /// Invariants and sets of divisors.
    pub facts: Tally,
    /// For each number of methods, how many values passed with that many agreeing.
    pub confirmed_by: BTreeMap<usize, u64>,
    /// Of the values that passed with only `search` answering: those that a verified certificate
    /// proves, and the rest.
    pub certified: u64,
    pub search_alone: u64,
    pub witnesses_recounted: u64,
    pub methods: Vec<Usage>,
}

impl Counts {
    fn usage(&mut self, at: usize, method: &'static str) -> &mut Usage {
        if at == self.methods.len() {
            self.methods.push(Usage { method, ..Usage::default() });
        }
        &mut self.methods[at]
    }
}

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Summary {
    pub cases: Tally,
    #[serde(flatten)]
    pub counts: Counts,
}

impl Summary {
    fn add(&mut self, case: &CaseReport) {
        self.cases.count(case.verdict);
        let (total, part) = (&mut self.counts, &case.counts);
        total.values.add(part.values);
        total.facts.add(part.facts);
        total.certified += part.certified;
        total.search_alone += part.search_alone;
        total.witnesses_recounted += part.witnesses_recounted;
        for methods in 1..=part.methods.len() {
            *total.confirmed_by.entry(methods).or_default() +=
                part.confirmed_by.get(&methods).unwrap_or(&0);
        }
        for (at, used) in part.methods.iter().enumerate() {
            let usage = total.usage(at, used.method);
            usage.answered += used.answered;
            usage.not_applicable += used.not_applicable;
            usage.out_of_budget += used.out_of_budget;
            usage.too_large += used.too_large;
            usage.stopped += used.stopped;
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct CaseReport {
    pub name: String,
    pub file: String,
    pub line: usize,
    pub verdict: Verdict,
    pub findings: Vec<Finding>,
    #[serde(skip_serializing_if = "Option::is_none")]
    values: Option<Vec<Confirmation>>,
    #[serde(skip)]
    pub counts: Counts,
    #[serde(skip)]
    pub blanks: Vec<Blank>,
}

impl CaseReport {
    pub fn new(case: &Case, lists_values: bool) -> Self {
        Self {
            name: case.name.clone(),
            file: case.file.to_string(),
            line: case.line,
            verdict: Verdict::Passed,
            findings: Vec::new(),
            values: lists_values.then(Vec::new),
            counts: Counts::default(),
            blanks: Vec::new(),
        }
    }

    pub fn add_fact(&mut self, finding: Option<Finding>) {
        let verdict = finding.as_ref().map_or(Verdict::Passed, |finding| finding.verdict);
        self.counts.facts.count(verdict);
        self.verdict = self.verdict.max(verdict);
        self.findings.extend(finding);
    }

    pub fn add_value(
        &mut self,
        (question, line, label): (Question, usize, &dyn Fn() -> Label),
        expected: Option<u64>,
        replies: &[&Reply],
        proof: Option<&Proof>,
    ) -> Confirmation {
        let (verdict, cause) = judge(expected, replies, proof);
        let confirmation = Confirmation::new(question, verdict, expected, replies, proof);
        if let Some(values) = &mut self.values {
            values.push(confirmation.clone());
        }
        self.verdict = self.verdict.max(verdict);
        self.counts.values.count(verdict);
        for (at, reply) in replies.iter().enumerate() {
            self.counts.witnesses_recounted += u64::from(reply.recounted);
            let usage = self.counts.usage(at, reply.method);
            match reply.answer {
                Answer::Exact(_) => usage.answered += 1,
                Answer::NotApplicable => usage.not_applicable += 1,
                Answer::OutOfBudget(Bounds {
                    reason: Some(Reason::Stopped | Reason::Time),
                    ..
                }) => usage.stopped += 1,
                Answer::OutOfBudget(Bounds { reason: Some(Reason::Limit(_)), .. }) => {
                    usage.too_large += 1
                }
                Answer::OutOfBudget(_) => usage.out_of_budget += 1,
            }
        }
        match verdict {
            Verdict::Passed => {
                let agreeing = opinions(replies).len();
                *self.counts.confirmed_by.entry(agreeing).or_default() += 1;
                self.counts.certified += u64::from(proof.is_some());
                self.counts.search_alone += u64::from(proof.is_none() && is_search_alone(replies));
            }
            Verdict::Undecided if self.counts.values.undecided > LISTED_UNDECIDED => {}
            _ => {
                let Label { about, rerun, gap } = label();
                self.findings.push(Finding {
                    verdict,
                    line,
                    question: about,
                    cause,
                    expected,
                    answers: replies.iter().map(|reply| Opinion::new(reply)).collect(),
                    rerun,
                    gap,
                });
            }
        }
        confirmation
    }
}

/// A value in words, and the ways to ask for it again.
pub(super) struct Label {
    pub about: String,
    pub rerun: String,
    pub gap: Option<String>,
}

impl Label {
    pub fn of(s: &Semigroup, question: Question) -> Self {
        let gap = Some(format!("{};", question_in_gap(s, question)));
        Self { about: question.about(s).to_string(), rerun: rerun(s, question), gap }
    }
}

/// The command that asks one question.
pub(crate) fn rerun(s: &Semigroup, question: Question) -> String {
    let s = s.notation();
    let fits = question.r() <= crate::limits::WITNESS_ELEMENTS;
    let witness = if fits { " --witness" } else { "" };
    match question {
        Question::Number { r } => format!("fengrao number {s} -r {r}{witness}"),
        Question::Distance { r, m } => format!("fengrao distance {s} -r {r} -m {m}{witness}"),
    }
}

/// A value or a fact that did not pass.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Finding {
    pub verdict: Verdict,
    pub line: usize,
    pub question: String,
    pub cause: String,
    expected: Option<u64>,
    pub answers: Vec<Opinion>,
    pub rerun: String,
    pub gap: Option<String>,
}

impl Finding {
    /// `actual` stops one entry past the expected length.
    pub fn of_fact(s: &Semigroup, fact: &Fact, actual: Result<&[i64], Reason>) -> Self {
        let Fact { property, expect, line } = fact;
        let (question, rerun) = match property {
            Property::Divisors(set) => {
                let of = |separator| joined(set.iter().copied(), separator);
                let command = format!("fengrao divisors {} {}", s.notation(), of(" "));
                (format!("D({}) in {s}", of(", ")), command)
            }
            _ => (format!("{} of {s}", property.key()), format!("fengrao info {}", s.notation())),
        };
        let (verdict, cause) = match actual {
            Err(reason) => (Verdict::Undecided, format!("not checked, as {reason}")),
            Ok(actual) => {
                let verb = if actual.len() > expect.len() { "starts" } else { "is" };
                (
                    Verdict::Failed,
                    format!(
                        "expected {}, but it {verb} {}",
                        property.show(expect),
                        property.show(actual)
                    ),
                )
            }
        };
        let (line, answers) = (*line, Vec::new());
        Self { verdict, line, question, cause, expected: None, answers, rerun, gap: None }
    }
}

/// One method's answer.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Opinion {
    pub method: &'static str,
    value: Option<u64>,
    pub text: String,
}

impl Opinion {
    fn new(reply: &Reply) -> Self {
        Self { method: reply.method, value: reply.answer.value(), text: reply.answer.to_string() }
    }
}
