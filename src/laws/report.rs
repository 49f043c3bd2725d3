//! What a run of the laws found, and its verdict.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::Serialize;

use super::{Cap, Erratum, HEADLINE, Law, errata};
use crate::Semigroup;
use crate::report::junit::{self, Suite, Test};
use crate::report::{self, Finding, Oracle, Report as _, Verdict};

/// What [`run`](super::run) found. It displays as the report for people, and serializes as JSON.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// One for each law, in the order given.
    pub outcomes: Vec<Outcome>,
    /// How many semigroups the laws ran on.
    pub tested: u64,
    /// How many of those were too large for the full range of r.
    pub cut_short: u64,
    /// How many were too large for any law to run.
    pub skipped: u64,
    /// Whether the monitor ended the run early.
    pub stopped: bool,
    /// Each cap that limited a law, and on how many semigroups it did.
    pub caps: BTreeMap<Cap, u64>,
    pub(super) oracle: Oracle,
    #[serde(skip)]
    pub(super) must_test_all: bool,
}

/// How one law fared.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The law.
    #[serde(flatten)]
    pub law: &'static Law,
    /// The erratum that the law shows, if it is a statement as printed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub erratum: Option<&'static Erratum>,
    /// How many instances met its hypothesis. With none, it has not passed.
    pub instances: u64,
    /// How many of those were false.
    pub failures: u64,
    /// The first failure, in the order of genus, generators, and then the law's own variables.
    pub counterexample: Option<Counterexample>,
    /// The caps that limited it.
    pub caps: BTreeSet<Cap>,
}

/// An instance on which a law is false.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Counterexample {
    /// The semigroup.
    #[serde(serialize_with = "as_text")]
    pub semigroup: Semigroup,
    /// The values of the other variables.
    pub instance: String,
    /// What the definitions give.
    pub found: String,
    /// What the law says.
    pub claimed: String,
}

fn as_text<S: serde::Serializer>(s: &Semigroup, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&s.notation())
}

impl Outcome {
    pub(super) fn new(law: &'static Law) -> Self {
        let (erratum, caps) = (law.erratum(), BTreeSet::new());
        Self { law, erratum, instances: 0, failures: 0, counterexample: None, caps }
    }
}

impl Report {
    /// Failed if a law is false, or is untested on the default corpus. Otherwise undecided if no
    /// law was tested, a semigroup was skipped, or the run was stopped.
    pub fn verdict(&self) -> Verdict {
        let is_tested = self.outcomes.iter().any(|outcome| outcome.instances > 0);
        if self.findings().iter().any(|finding| finding.verdict == Verdict::Failed) {
            Verdict::Failed
        } else if is_tested && self.skipped == 0 && !self.stopped {
            Verdict::Passed
        } else {
            Verdict::Undecided
        }
    }

    fn finding(&self, outcome: &Outcome) -> Option<Finding> {
        let (verdict, cause) = match &outcome.counterexample {
            Some(Counterexample { semigroup, instance, found, claimed }) => (
                Verdict::Failed,
                format!(
                    "at S = {semigroup}, {instance}, it says {claimed}, and the definitions give {found}"
                ),
            ),
            None if outcome.instances > 0 => return None,
            None if self.must_test_all && !self.stopped => (Verdict::Failed, UNTESTED.into()),
            None => (Verdict::Undecided, UNTESTED.into()),
        };
        Some(Finding::new(verdict, outcome.law.id, cause))
    }

    fn write_errata(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{HEADLINE}\n\n{SYMBOLS}\n")?;
        for erratum in errata() {
            let mut outcomes = self
                .outcomes
                .iter()
                .filter(|o| o.erratum.is_some_and(|own| own.id() == erratum.id()))
                .peekable();
            if outcomes.peek().is_some() {
                writeln!(f, "{}: {}", erratum.weight(), erratum.place())?;
                writeln!(f, "  {}\n  {}\n", erratum.cause(), erratum.remedy())?;
                outcomes.try_for_each(|outcome| write_outcome(f, outcome, " "))?;
            }
        }
        Ok(())
    }
}

const UNTESTED: &str = "no instance met the hypothesis";

const SYMBOLS: &str = "\
S has genus g and conductor c, and rho_r is its r-th element. D(M) is the set of divisors of M, and
m is 2c - 1 unless it is given. In section 4, S = <a..a+b>. M is amenable if its least element is m
and it holds its own divisors from m up. The ground is the integers from m below m + a + b, and the
shadow of M is its part in the ground. docs/mathematics/specification.md defines the rest.";

impl report::Report for Report {
    fn verdict(&self) -> Verdict {
        Self::verdict(self)
    }

    /// Each law that is false or untested.
    fn findings(&self) -> Vec<Finding> {
        self.outcomes.iter().filter_map(|outcome| self.finding(outcome)).collect()
    }

    /// The report as JUnit XML, with a test for each law. An untested law is skipped.
    fn to_junit(&self) -> String {
        let test = |outcome: &Outcome| Test::new(outcome.law.id, self.finding(outcome));
        let mut tests: Vec<Test> = self.outcomes.iter().map(test).collect();
        if self.stopped || self.skipped > 0 {
            let cause = "some semigroups were skipped or not reached";
            tests
                .push(Test::new("corpus", Some(Finding::new(Verdict::Undecided, "corpus", cause))));
        }
        junit::render([Suite::new("laws", tests)])
    }
}

fn write_outcome(f: &mut fmt::Formatter<'_>, outcome: &Outcome, label: &str) -> fmt::Result {
    let Outcome { law, instances, failures, .. } = *outcome;
    let Some(example) = &outcome.counterexample else {
        let state = if instances == 0 { "untested" } else { "holds" };
        return writeln!(
            f,
            "{state:<9}{:<24}{:<16}{instances:>9} instances",
            law.id, law.statement
        );
    };
    writeln!(
        f,
        "{label}  {}  ({}), in {failures} of {instances} instances",
        law.id, law.statement
    )?;
    writeln!(f, "       claim:        {}", law.formula)?;
    writeln!(f, "       when:         {}", law.hypothesis)?;
    writeln!(f, "       smallest:     S = {}, {}", example.semigroup, example.instance)?;
    writeln!(f, "       definitions:  {}", example.found)?;
    writeln!(f, "       statement:    {}\n", example.claimed)
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.outcomes.iter().any(|outcome| outcome.erratum.is_some()) {
            self.write_errata(f)?;
        }
        let mut others = self.outcomes.iter().filter(|outcome| outcome.erratum.is_none());
        others.try_for_each(|outcome| write_outcome(f, outcome, "FALSE"))?;
        if self.outcomes.last().is_some_and(|last| last.counterexample.is_none()) {
            writeln!(f)?;
        }
        for (at, (cap, semigroups)) in self.caps.iter().enumerate() {
            writeln!(f, "{:<12}{cap} (on {semigroups})", if at == 0 { "caps" } else { "" })?;
        }
        let count = |test: fn(&&Outcome) -> bool| self.outcomes.iter().filter(test).count();
        let (refuted, untested) = (count(|o| o.failures > 0), count(|o| o.instances == 0));
        let holding = self.outcomes.len() - refuted - untested;
        let is_printed = self.outcomes.iter().all(|outcome| outcome.erratum.is_some());
        let word = if is_printed { "fail when read to the letter" } else { "false" };
        writeln!(f, "laws        {holding} hold, {refuted} {word}, {untested} untested")?;
        let Self { tested, cut_short, skipped, .. } = self;
        write!(
            f,
            "semigroups  {tested} tested ({cut_short} of them to a smaller r), {skipped} skipped as too large"
        )?;
        writeln!(f, "{}", if self.stopped { "; stopped before the rest" } else { "" })?;
        writeln!(f, "oracle      {Oracle}\n{}", self.verdict())
    }
}
