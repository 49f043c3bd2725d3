//! What a comparison found.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use super::Description;
use super::evidence::Evidence;
use crate::Semigroup;
use crate::method::Question;
use crate::report::junit::{self, Suite, Test};
use crate::report::{self, Finding, Oracle, Verdict};

const UNTESTED_FILES: &str = "no answer came from the files read: only NumericalSgps was tested; \
    name the function to test with --number-function or --distance-function";

/// What came of one question.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Kind {
    Agreed,
    Disagreed,
    Known,
    Expired,
    Faults,
    TimedOut,
    Unsupported,
    BeyondOracle,
    BeyondSubject,
    Contradicted,
}

impl Kind {
    const ALL: [(Self, &str); 10] = [
        (Self::Agreed, "agreed"),
        (Self::Disagreed, "disagreed"),
        (Self::Known, "known divergences"),
        (Self::Expired, "expired divergences"),
        (Self::Faults, "faults"),
        (Self::TimedOut, "timed out"),
        (Self::Unsupported, "unsupported"),
        (Self::BeyondOracle, "beyond the oracle"),
        (Self::BeyondSubject, "beyond the subject"),
        (Self::Contradicted, "contradicted cases"),
    ];

    /// How many are listed. All are counted. The wrong cells of a table have each to be mended.
    fn listed(self) -> u64 {
        if self == Self::Contradicted { 10_000 } else { 20 }
    }
}

#[derive(Serialize)]
struct Listed {
    kind: Kind,
    question: String,
    /// What follows the question, to make a sentence.
    #[serde(serialize_with = "trimmed")]
    cause: String,
}

fn trimmed<S: serde::Serializer>(cause: &str, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&as_cause(cause))
}

fn as_cause(rest: &str) -> String {
    rest.trim_start_matches([':', ' ']).lines().map(str::trim).collect::<Vec<_>>().join("; ")
}

/// The outcome of a [`Comparison`](super::Comparison). It displays as the report for people, and
/// serializes as the JSON one.
#[derive(Default)]
pub struct Report {
    counts: BTreeMap<Kind, u64>,
    listed: Vec<Listed>,
    requires_all: bool,
    /// Whether the subject has declined anything but a distance at m = 0.
    has_unsupported_past_0: bool,
    pub(super) subject: Option<Description>,
    pub(super) smallest: Vec<Evidence>,
    /// Why not every question was asked.
    pub(super) ended: Option<&'static str>,
}

impl Report {
    pub(super) fn new(requires_all: bool) -> Self {
        Self { requires_all, ..Self::default() }
    }

    /// Failed after any disagreement, fault or expired known divergence, or if the oracle
    /// contradicts a case.
    ///
    /// Otherwise it is undecided after any silence, interruption or value that the oracle does not
    /// reach; if no value agreed; or if GAP files were read or functions named and never called.
    /// What the subject does not support counts neither way, unless every answer is required.
    pub fn verdict(&self) -> Verdict {
        let of_run = self.unfinished().map(|finding| finding.verdict);
        self.counts
            .keys()
            .map(|&kind| self.weight(kind))
            .chain(of_run)
            .max()
            .unwrap_or(Verdict::Undecided)
    }

    /// How many values the subject got right.
    pub fn agreed(&self) -> u64 {
        self.count(Kind::Agreed)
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

    pub(super) fn count(&self, kind: Kind) -> u64 {
        self.counts.get(&kind).copied().unwrap_or(0)
    }

    /// Counts a question. If it is to be listed, `rest` continues a sentence that starts with it.
    pub(super) fn add(
        &mut self,
        kind: Kind,
        s: &Semigroup,
        question: Question,
        rest: impl fmt::Display,
    ) {
        self.has_unsupported_past_0 |= kind == Kind::Unsupported && question.m() != Some(0);
        self.count_and_list(kind, || question.about(s).to_string(), rest);
    }

    /// The same for anything that `about` names.
    pub(super) fn count_and_list(
        &mut self,
        kind: Kind,
        about: impl FnOnce() -> String,
        rest: impl fmt::Display,
    ) {
        *self.counts.entry(kind).or_default() += 1;
        let is_listed = kind == Kind::Known || self.weight(kind) != Verdict::Passed;
        if is_listed && self.count(kind) <= kind.listed() {
            self.listed.push(Listed { kind, question: about(), cause: rest.to_string() });
        }
    }

    fn weight(&self, kind: Kind) -> Verdict {
        match kind {
            Kind::Agreed | Kind::Known => Verdict::Passed,
            Kind::Disagreed | Kind::Expired | Kind::Faults | Kind::Contradicted => Verdict::Failed,
            _ if self.requires_all => Verdict::Failed,
            Kind::Unsupported => Verdict::Passed,
            Kind::TimedOut | Kind::BeyondOracle | Kind::BeyondSubject => Verdict::Undecided,
        }
    }

    /// What to do about a failure that may lie in how the subject was run.
    fn hint(&self) -> Option<&'static str> {
        if self.count(Kind::TimedOut) > 0 && self.counts.len() == 1 {
            Some(
                "a subject that never seems to answer may not be flushing its output after each reply",
            )
        } else if !self.requires_all || self.count(Kind::Unsupported) == 0 {
            None
        } else if self.has_unsupported_past_0 {
            Some(
                "every answer is required, so ask only what the subject supports: see --only, -r and -m",
            )
        } else {
            Some("only the distances at m = 0 are unsupported; leave them out with -m 1..2c+1")
        }
    }

    /// What keeps the run as a whole from passing.
    fn unfinished(&self) -> Option<Finding> {
        let mut functions = self.subject.iter().flat_map(|subject| &subject.functions);
        let uncalled =
            functions.find(|function| function.calls == 0).map(|function| &function.name);
        let cause = match self.ended {
            Some(reason) => format!("not every question was asked: {reason}"),
            None if self.subject.as_ref().is_some_and(|subject| subject.has_untested_files) => {
                UNTESTED_FILES.into()
            }
            None if self.agreed() + self.count(Kind::Disagreed) == 0 => {
                "no value was confirmed".into()
            }
            None => format!("{} was named, but no question called it", uncalled?),
        };
        Some(Finding::new(Verdict::Undecided, "the comparison", cause))
    }
}

impl report::Report for Report {
    fn verdict(&self) -> Verdict {
        Self::verdict(self)
    }

    fn findings(&self) -> Vec<Finding> {
        let finding = |listed: &Listed| {
            Finding::new(self.weight(listed.kind), &listed.question, as_cause(&listed.cause))
        };
        let findings =
            self.listed.iter().map(finding).filter(|finding| finding.verdict != Verdict::Passed);
        findings.chain(self.unfinished()).collect()
    }

    /// A test for each finding, and one for each kind of question that is only counted.
    fn to_junit(&self) -> String {
        let hint = self.hint().map(|hint| format!("\nhint: {hint}"));
        let details: String = self.smallest.iter().map(Evidence::to_string).chain(hint).collect();
        let test = |finding: Finding| Test {
            details: details.clone(),
            ..Test::new(finding.about.clone(), Some(finding))
        };
        let counted = Kind::ALL
            .into_iter()
            .filter(|&(kind, _)| self.count(kind) > 0 && self.weight(kind) == Verdict::Passed);
        let counted = counted.map(|(kind, label)| {
            let skipped = Finding::new(Verdict::Undecided, label, self.count(kind));
            Test::new(label, (kind != Kind::Agreed).then_some(skipped))
        });
        let tests = Vec::from_iter(counted.chain(self.findings().into_iter().map(test)));
        let mut properties = Vec::new();
        if let Some(subject) = &self.subject {
            properties.push(("subject", subject.to_string()));
        }
        junit::render([Suite { properties, ..Suite::new("compare", tests) }])
    }
}

impl Serialize for Report {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Json<'a> {
            verdict: Verdict,
            oracle: Oracle,
            summary: BTreeMap<Kind, u64>,
            subject: Option<&'a Description>,
            ended_early: Option<&'a str>,
            /// What keeps the run as a whole from passing.
            incomplete: Option<String>,
            hint: Option<&'static str>,
            findings: &'a [Listed],
            smallest: &'a [Evidence],
        }
        let summary = Kind::ALL.into_iter().map(|(kind, _)| (kind, self.count(kind))).collect();
        let (findings, smallest) = (&self.listed[..], &self.smallest[..]);
        Json {
            verdict: self.verdict(),
            oracle: Oracle,
            summary,
            subject: self.subject.as_ref(),
            ended_early: self.ended,
            incomplete: self.unfinished().map(|finding| finding.cause),
            hint: self.hint(),
            findings,
            smallest,
        }
        .serialize(serializer)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(subject) = &self.subject {
            writeln!(f, "subject: {subject}")?;
        }
        let label =
            |kind| if kind == Kind::Known { "KNOWN".into() } else { self.weight(kind).to_string() };
        for (at, Listed { kind, question, cause }) in self.listed.iter().enumerate() {
            writeln!(f, "{}  {question}{cause}", label(*kind))?;
            if self.count(*kind) > kind.listed()
                && self.listed[at + 1..].iter().all(|later| later.kind != *kind)
            {
                writeln!(f, "{}  and more like these", label(*kind))?;
            }
        }
        self.smallest.iter().try_for_each(|evidence| evidence.fmt(f))?;
        if !self.listed.is_empty() {
            writeln!(f)?;
        }
        for (kind, label) in Kind::ALL {
            if kind <= Kind::Disagreed || self.count(kind) > 0 {
                writeln!(f, "{label:<20}{:>8}", self.count(kind))?;
            }
        }
        if let Some(hint) = self.hint() {
            writeln!(f, "hint: {hint}")?;
        }
        if let Some(finding) = self.unfinished() {
            writeln!(f, "{}", finding.cause)?;
        }
        writeln!(f, "oracle: {Oracle}\n{}", self.verdict())
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
