//! The report on all cases. The serialized form is the JSON output.

use serde::Serialize;

use super::Verdict;
use super::report::{CaseReport, Counts, Finding, Tally};
use crate::method::Reason;
use crate::report::{Oracle, counted};

/// The semigroups of tables are listed until there are this many findings. All are counted.
const LISTED_FINDINGS: usize = 10_000;

/// The outcome of [`Checker::check`](super::Checker::check). It displays as the human report, and
/// serializes as the JSON one.
#[derive(Clone, Debug, Serialize)]
pub struct Report {
    verdict: Verdict,
    /// Why the check was cut short, if it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) stopped: Option<String>,
    oracle: Oracle,
    pub(super) summary: Summary,
    pub(super) cases: Vec<CaseReport>,
    #[serde(skip)]
    findings: usize,
    /// Each of `cases` that stands for several semigroups of a table, by its place, with their number.
    #[serde(skip)]
    merged: Vec<(usize, u64)>,
}

impl Report {
    pub(super) fn new() -> Self {
        Self {
            // A check of nothing has not passed.
            verdict: Verdict::Undecided,
            stopped: None,
            oracle: Oracle,
            summary: Summary::default(),
            cases: Vec::new(),
            findings: 0,
            merged: Vec::new(),
        }
    }

    /// So that memory stays constant, the semigroups of a table that passed become one case.
    pub(super) fn add(&mut self, mut case: CaseReport) {
        self.summary.add(&case);
        let is_listed = case.verdict != Verdict::Passed && self.findings < LISTED_FINDINGS;
        if is_listed || !case.may_merge {
            case.findings.sort_by_key(|finding| case.may_merge.then_some(finding.line));
            self.findings += case.findings.len();
            return self.cases.push(case);
        }
        let is_alike =
            |other: &CaseReport| other.verdict == case.verdict && other.file == case.file;
        match self.merged.iter_mut().find(|(at, _)| is_alike(&self.cases[*at])) {
            Some((_, count)) => *count += 1,
            None => {
                self.merged.push((self.cases.len(), 1));
                self.cases.push(case);
            }
        }
    }

    pub(super) fn closed(mut self, stopped: Option<Reason>) -> Self {
        for &(at, count) in &self.merged {
            let (case, semigroups) = (&mut self.cases[at], counted(count, "semigroup"));
            case.name = format!("{semigroups} that passed");
            if case.verdict != Verdict::Passed {
                case.name = format!("{semigroups} more");
                let cause = format!(
                    "they are counted and not listed, as {LISTED_FINDINGS} cells have been"
                );
                case.findings = vec![Finding::of_the_rest(case.verdict, case.line, cause)];
            }
        }
        let verdict = self.cases.iter().map(|case| case.verdict).max().unwrap_or(self.verdict);
        Self { verdict, stopped: stopped.map(|reason| reason.to_string()), ..self }
    }

    /// The worst verdict on any case. With no case, it is undecided.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// For use in a test.
    ///
    /// # Panics
    ///
    /// With the report, unless the verdict is [`Verdict::Passed`].
    #[track_caller]
    pub fn assert_passed(&self) {
        assert!(self.verdict == Verdict::Passed, "the check has not passed:\n{self}");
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
        total.bounds.add(part.bounds);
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
