//! What the check of one case found. The serialized form is in the JSON output.

use std::collections::BTreeMap;

use serde::Serialize;

use super::confirmation::{Blank, Confirmation};
use super::facts::label as fact_label;
use super::verdict::{Proof, Reply, is_search_alone, judge, opinions};
use crate::Semigroup;
use crate::case::{Case, Fact, Place, question_in_gap};
use crate::method::{Answer, Bounds, Question, Reason};
use crate::report::Verdict;

/// The most undecided values that a case lists. All are counted, and all failures are listed.
const LISTED_UNDECIDED: u64 = 20;

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(super) struct Tally {
    pub passed: u64,
    pub failed: u64,
    pub undecided: u64,
}

impl Tally {
    pub fn count(&mut self, verdict: Verdict) {
        match verdict {
            Verdict::Passed => self.passed += 1,
            Verdict::Failed => self.failed += 1,
            Verdict::Undecided => self.undecided += 1,
        }
    }

    pub fn add(&mut self, other: Self) {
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
    /// The cells of tables that only bound a value.
    pub bounds: Tally,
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
    pub fn usage(&mut self, at: usize, method: &'static str) -> &mut Usage {
        if at == self.methods.len() {
            self.methods.push(Usage { method, ..Usage::default() });
        }
        &mut self.methods[at]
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
    /// Whether it is of a table, and need not be listed on its own.
    #[serde(skip)]
    pub may_merge: bool,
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
            may_merge: case.is_of_a_table() && !lists_values,
        }
    }

    /// For a table whose check was stopped before this case.
    pub fn unreached(case: &Case, reason: Reason) -> Self {
        let cause = format!("these, and any files after this one, are not checked, as {reason}");
        Self {
            name: "the other semigroups".into(),
            verdict: Verdict::Undecided,
            findings: vec![Finding::of_the_rest(Verdict::Undecided, case.line, cause)],
            may_merge: false,
            ..Self::new(case, false)
        }
    }

    pub fn add_fact(&mut self, s: &Semigroup, fact: &Fact, (verdict, cause): (Verdict, String)) {
        self.counts.facts.count(verdict);
        self.note(verdict, self.counts.facts, || {
            let (about, rerun) = fact_label(s, &fact.property);
            Finding::new(verdict, &fact.place, Label { about, rerun, gap: None }, cause)
        });
    }

    pub fn add_bound(
        &mut self,
        verdict: Verdict,
        cause: String,
        place: &Place,
        label: impl Fn() -> Label,
    ) {
        self.counts.bounds.count(verdict);
        self.note(verdict, self.counts.bounds, || Finding::new(verdict, place, label(), cause));
    }

    /// `so_far` counts those of its kind.
    fn note(&mut self, verdict: Verdict, so_far: Tally, finding: impl FnOnce() -> Finding) {
        self.verdict = self.verdict.max(verdict);
        if verdict == Verdict::Failed
            || verdict == Verdict::Undecided && so_far.undecided <= LISTED_UNDECIDED
        {
            self.findings.push(finding());
        }
    }

    pub fn add_value(
        &mut self,
        (question, place, label): (Question, &Place, &dyn Fn() -> Label),
        expected: Option<u64>,
        replies: &[&Reply],
        proof: Option<&Proof>,
    ) -> Confirmation {
        let (verdict, cause) = judge(expected, replies, proof);
        let confirmation = Confirmation::new(question, verdict, expected, replies, proof);
        if let Some(values) = &mut self.values {
            values.push(confirmation.clone());
        }
        self.counts.values.count(verdict);
        for (at, reply) in replies.iter().enumerate() {
            self.counts.witnesses_recounted += u64::from(reply.recounted);
            let usage = self.counts.usage(at, reply.method);
            match reply.answer {
                Answer::Exact(_) => usage.answered += 1,
                Answer::NotApplicable
                | Answer::OutOfBudget(Bounds { reason: Some(Reason::Inexact), .. }) => {
                    usage.not_applicable += 1
                }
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
        if verdict == Verdict::Passed {
            *self.counts.confirmed_by.entry(opinions(replies).len()).or_default() += 1;
            self.counts.certified += u64::from(proof.is_some());
            self.counts.search_alone += u64::from(proof.is_none() && is_search_alone(replies));
        }
        self.note(verdict, self.counts.values, || {
            let answers = replies.iter().map(|reply| Opinion::new(reply)).collect();
            Finding { expected, answers, ..Finding::new(verdict, place, label(), cause) }
        });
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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
    pub question: String,
    pub cause: String,
    expected: Option<u64>,
    pub answers: Vec<Opinion>,
    pub rerun: String,
    pub gap: Option<String>,
}

impl Finding {
    fn new(verdict: Verdict, place: &Place, label: Label, cause: String) -> Self {
        let Label { about: question, rerun, gap } = label;
        let (line, column) = (place.line, place.column.as_deref().map(String::from));
        Self {
            verdict,
            line,
            column,
            question,
            cause,
            expected: None,
            answers: Vec::new(),
            rerun,
            gap,
        }
    }

    /// For rows of a table that have no findings of their own.
    pub fn of_the_rest(verdict: Verdict, line: usize, cause: String) -> Self {
        let label = Label { about: "from this line on".into(), rerun: String::new(), gap: None };
        Self::new(verdict, &line.into(), label, cause)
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
