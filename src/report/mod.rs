//! What the reports of [`check`](crate::check), [`laws`](crate::laws) and
//! [`subject`](crate::subject) have in common, and the writers behind them.

pub(crate) mod escape;
pub(crate) mod junit;
// For the `fengrao` command alone. It may change in any release.
#[doc(hidden)]
pub mod table;

use std::fmt;

use serde::Serialize;

/// The shape of every report: a verdict, the findings behind it, and three renderings.
///
/// It displays as the report for people.
pub trait Report: fmt::Display + Serialize {
    /// How the run ended.
    fn verdict(&self) -> Verdict;

    /// What did not pass. Long lists are cut as in the report for people.
    fn findings(&self) -> Vec<Finding>;

    /// The report as JUnit XML. What is undecided is skipped, never passed.
    fn to_junit(&self) -> String;

    /// The report as JSON.
    fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report has only strings as keys") + "\n"
    }
}

/// How a check ended. The greater of two verdicts is the verdict on both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Something was checked, and all of it holds.
    Passed,
    /// Nothing disagrees, but something could not be confirmed.
    Undecided,
    /// Something disagrees.
    Failed,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Passed => "PASS",
            Self::Undecided => "UNDECIDED",
            Self::Failed => "FAIL",
        })
    }
}

/// One thing that did not pass.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// Failed or undecided.
    pub verdict: Verdict,
    /// The question, fact or law.
    pub about: String,
    /// Why it did not pass.
    pub cause: String,
}

impl Finding {
    pub(crate) fn new(
        verdict: Verdict,
        about: impl fmt::Display,
        cause: impl fmt::Display,
    ) -> Self {
        Self { verdict, about: about.to_string(), cause: cause.to_string() }
    }
}

/// "1 value", or "2 values".
#[doc(hidden)]
pub fn counted(count: u64, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// Who made a report. It displays as `fengrao 1.2.3`, and serializes with that `version`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Oracle;

impl fmt::Display for Oracle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(concat!("fengrao ", env!("CARGO_PKG_VERSION")))
    }
}

impl Serialize for Oracle {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([("name", "fengrao"), ("version", env!("CARGO_PKG_VERSION"))])
    }
}
