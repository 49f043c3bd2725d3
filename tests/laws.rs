//! Each law as a test of its own, against the data in fixtures/laws, which no snapshot can change.

use std::sync::LazyLock;

use fengrao::laws::{self, Law, Outcome, Report};
use fengrao::method::Monitor;
use libtest_mimic::{Arguments, Failed, Trial};

const INSTANCES: &str = include_str!("../fixtures/laws/instances.tsv");
const COUNTEREXAMPLES: &str = include_str!("../fixtures/laws/counterexamples.tsv");

/// The laws share their lists of sets, so one run serves all the tests.
static REPORT: LazyLock<Report> = LazyLock::new(|| {
    laws::run_on_default_corpus(laws::all().chain(laws::as_printed()), &Monitor::default())
});

fn outcome(law: &Law) -> &'static Outcome {
    REPORT.outcomes.iter().find(|outcome| outcome.law.id() == law.id()).unwrap()
}

/// The fields after the law's id.
fn pinned(table: &'static str, law: &Law) -> Vec<&'static str> {
    let mut rows = table.lines().map(|line| Vec::from_iter(line.split('\t')));
    rows.find(|row| row[0] == law.id()).map_or(Vec::new(), |row| row[1..].to_vec())
}

fn holds(law: &Law) -> Result<(), Failed> {
    let Outcome { instances, counterexample, .. } = outcome(law);
    let least: u64 =
        pinned(INSTANCES, law).first().map_or(u64::MAX, |count| count.parse().unwrap());
    match counterexample {
        Some(example) => Err(format!("{}: {example:#?}", law.formula()).into()),
        None if *instances < least.max(1) => {
            Err(format!("{instances} instances are fewer than instances.tsv asks").into())
        }
        None => Ok(()),
    }
}

fn fails(law: &Law) -> Result<(), Failed> {
    let example = outcome(law).counterexample.as_ref().ok_or("nothing refutes it")?;
    let found =
        [&example.semigroup.notation()[..], &example.instance, &example.found, &example.claimed];
    let is_pinned = pinned(COUNTEREXAMPLES, law).starts_with(&found);
    is_pinned
        .then_some(())
        .ok_or_else(|| format!("counterexamples.tsv does not have {found:?}").into())
}

fn main() {
    let test = |check: fn(&Law) -> Result<(), Failed>| {
        move |law: &'static Law| Trial::test(format!("laws/{}", law.id()), move || check(law))
    };
    let trials = laws::all().map(test(holds)).chain(laws::as_printed().map(test(fails)));
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}
