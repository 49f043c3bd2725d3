//! What a comparison found.

use std::fmt;

use crate::Semigroup;
use crate::case::{Case, Entry, question_in_gap, semigroup_in_gap};
use crate::check::{Checker, Verdict, column, judge, rerun};
use crate::error::one_line;
use crate::method::{Method, Monitor, Options, Query, Question, Solver};

/// How many questions of each kind are listed. All are counted.
const LISTED: u64 = 20;

/// A question on which the subject differs from the oracle.
pub(super) struct Divergence {
    pub s: Semigroup,
    pub question: Question,
    pub truth: u64,
    pub given: u64,
}

impl fmt::Display for Divergence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { s, question, truth, given } = self;
        write!(f, "{} is {truth}, and the subject says {given}", question.about(s))
    }
}

#[derive(Default)]
pub(super) struct Counts {
    pub agreed: u64,
    disagreed: u64,
    known: u64,
    expired: u64,
    pub faults: u64,
    pub silences: u64,
    pub unsupported: u64,
    beyond_oracle: u64,
}

/// The outcome of a [`Comparison`](super::Comparison). It displays as the report for people.
#[derive(Default)]
pub struct Report {
    pub(super) counts: Counts,
    /// The first wrong number and the first wrong distance.
    pub(super) firsts: Vec<Divergence>,
    /// Why not every question was asked.
    pub(super) ended: Option<&'static str>,
    lines: Vec<String>,
}

impl Report {
    /// Failed after any disagreement, fault or expired known divergence. Otherwise undecided after
    /// any silence, or if no value agreed. What the subject does not support counts neither way.
    pub fn verdict(&self) -> Verdict {
        let Counts { agreed, disagreed, expired, faults, silences, beyond_oracle, .. } =
            self.counts;
        if disagreed + expired + faults > 0 {
            Verdict::Failed
        } else if silences + beyond_oracle > 0 || agreed == 0 || self.ended.is_some() {
            Verdict::Undecided
        } else {
            Verdict::Passed
        }
    }

    /// How many values the subject got right.
    pub fn agreed(&self) -> u64 {
        self.counts.agreed
    }

    /// For use in a test.
    ///
    /// # Panics
    ///
    /// With the report, unless the verdict is [`Verdict::Passed`].
    #[track_caller]
    pub fn assert_passed(&self) {
        assert!(self.verdict() == Verdict::Passed, "the subject has not passed:\n{self}");
    }

    fn list(&mut self, count: fn(&mut Counts) -> &mut u64, label: &str, text: fmt::Arguments<'_>) {
        let count = count(&mut self.counts);
        *count += 1;
        if *count <= LISTED {
            self.lines.push(format!("{label}  {text}"));
        } else if *count == LISTED + 1 {
            self.lines.push(format!("{label}  and more like these"));
        }
    }

    pub(super) fn add_disagreement(&mut self, divergence: Divergence) {
        self.list(|counts| &mut counts.disagreed, "FAIL", format_args!("{divergence}"));
        let is_number = |d: &Divergence| d.question.m().is_none();
        if self.firsts.iter().all(|first| is_number(first) != is_number(&divergence)) {
            self.firsts.push(divergence);
        }
    }

    pub(super) fn add_known(&mut self, divergence: &Divergence, reason: &str) {
        self.list(
            |counts| &mut counts.known,
            "KNOWN",
            format_args!("{divergence}\n       {}", one_line(reason)),
        );
    }

    pub(super) fn add_expired(&mut self, s: &Semigroup, question: Question, reason: &str) {
        let (question, reason) = (question.about(s), one_line(reason));
        let text = format_args!(
            "{question} no longer diverges; remove it from the known divergences\n      {reason}"
        );
        self.list(|counts| &mut counts.expired, "FAIL", text);
    }

    pub(super) fn add_fault(&mut self, s: &Semigroup, question: Question, cause: &str) {
        self.list(
            |counts| &mut counts.faults,
            "FAIL",
            format_args!("{}: the subject {cause}", question.about(s)),
        );
    }

    pub(super) fn add_silence(&mut self, s: &Semigroup, question: Question) {
        let text = format_args!("{}: silence until the time limit", question.about(s));
        self.list(|counts| &mut counts.silences, "UNDECIDED", text);
    }

    pub(super) fn add_beyond_oracle(&mut self, s: &Semigroup, question: Question) {
        let text = format_args!("{}: out of the oracle's budget, so not asked", question.about(s));
        self.list(|counts| &mut counts.beyond_oracle, "UNDECIDED", text);
    }

    /// Shows a shrunk disagreement, with all that is needed to judge it and to keep it as a test.
    pub(super) fn add_smallest(&mut self, divergence: &Divergence, monitor: &Monitor) {
        let &Divergence { ref s, question, truth, given } = divergence;
        let query = Query::try_from(question).expect("it was asked");
        let table = Checker::default().with_monitor(monitor.uncounted()).replies(s, &query);
        let replies = column(&table, 0);
        let mut text = format!("\nSmallest found: {divergence}\n");
        for reply in &replies {
            text += &format!("  {:<11} {}\n", reply.method, reply.answer);
        }
        if let (Verdict::Failed, cause) = judge(Some(truth), &replies, None) {
            text += &format!("  the oracle itself is at fault: {cause}\n");
        }
        let options = Options { budget: None, witnesses: true, monitor: monitor.uncounted() };
        let mut session = vec![question_in_gap(s, question)];
        if let Some(set) = Method::Auto.solve(s, &query, &options)[0].witness() {
            let (count, s) = (truth + question.offset(s), semigroup_in_gap(s));
            text += &format!("  witness     {set:?}, with {count} divisors\n");
            session.push(format!(
                "Size(Union(List({set:?}, x -> DivisorsOfElementInNumericalSemigroup({s}, x))))"
            ));
        }
        let agreeing = replies.iter().filter(|reply| reply.answer.value() == Some(truth));
        let methods = agreeing.map(|reply| reply.method).collect::<Vec<_>>().join(", ");
        let case = Case {
            name: question.about(s).to_string(),
            file: "".into(),
            line: 0,
            semigroup: s.clone(),
            source: Some(format!("fengrao ({methods}); a subject gave {given}")),
            facts: Vec::new(),
            entries: vec![Entry { query, expect: Some(vec![truth]), line: 0 }],
        };
        text += &format!("  rerun: {}\n\n{case}\n", rerun(s, question));
        self.lines.push(
            text + &session
                .iter()
                .map(|line| format!("gap> {line};"))
                .collect::<Vec<_>>()
                .join("\n"),
        );
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.lines.is_empty() {
            writeln!(f, "{}\n", self.lines.join("\n"))?;
        }
        let counts = &self.counts;
        let rows = [
            ("agreed", counts.agreed),
            ("disagreed", counts.disagreed),
            ("known divergences", counts.known),
            ("expired divergences", counts.expired),
            ("faults", counts.faults),
            ("timed out", counts.silences),
            ("unsupported", counts.unsupported),
            ("beyond the oracle", counts.beyond_oracle),
        ];
        for (at, (label, count)) in rows.into_iter().enumerate() {
            if at < 2 || count > 0 {
                writeln!(f, "{label:<20}{count:>8}")?;
            }
        }
        match self.ended {
            Some(reason) => writeln!(f, "not every question was asked: {reason}")?,
            None if counts.agreed + counts.disagreed == 0 => writeln!(f, "no value was confirmed")?,
            None => {}
        }
        writeln!(f, "{}", self.verdict())
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
