//! The report for people: each finding, then a summary with one figure or one method a line.

use std::fmt;

use super::Report;
use super::report::{CaseReport, Finding, Tally};
use crate::error::one_line;
use crate::report::Oracle;

const COUNTED: [&str; 6] =
    ["one method", "two methods", "three methods", "four methods", "five methods", "six methods"];

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for case in &self.cases {
            for finding in &case.findings {
                writeln!(f, "{}", describe(case, finding))?;
            }
        }
        let counts = &self.summary.counts;
        writeln!(f, "cases   {}", self.summary.cases)?;
        writeln!(f, "facts   {}", counts.facts)?;
        if counts.bounds.passed + counts.bounds.failed + counts.bounds.undecided > 0 {
            writeln!(f, "bounds  {}", counts.bounds)?;
        }
        writeln!(f, "values  {}", counts.values)?;
        for (&methods, values) in &counts.confirmed_by {
            let by = COUNTED.get(methods - 1).map_or(format!("{methods} methods"), |&by| by.into());
            writeln!(f, "  confirmed by {by:<14}{values:>8}")?;
        }
        writeln!(f, "  certified and verified     {:>6}", counts.certified)?;
        writeln!(f, "  left on search alone       {:>6}", counts.search_alone)?;
        writeln!(f, "  witnesses recounted        {:>6}", counts.witnesses_recounted)?;
        for usage in &counts.methods {
            let rare =
                |count, what| if count > 0 { format!(", {count} {what}") } else { String::new() };
            let rest = rare(usage.too_large, "past a size limit") + &rare(usage.stopped, "stopped");
            writeln!(
                f,
                "  {:<11} {} answered, {} not applicable, {} out of budget{rest}",
                usage.method, usage.answered, usage.not_applicable, usage.out_of_budget
            )?;
        }
        writeln!(f, "oracle  {Oracle}")?;
        if let Some(reason) = &self.stopped {
            writeln!(f, "stopped: {reason}")?;
        }
        writeln!(f, "{}", self.verdict())
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} passed, {} failed, {} undecided", self.passed, self.failed, self.undecided)
    }
}

/// Where, what, who disagrees, and how to see it again.
pub(super) fn describe(case: &CaseReport, finding: &Finding) -> String {
    let Finding { verdict, line, question, cause, .. } = finding;
    let (file, name) = (one_line(&case.file), one_line(&case.name));
    let column =
        finding.column.as_ref().map(|x| format!(", column {}", one_line(x))).unwrap_or_default();
    let mut lines =
        vec![format!("{verdict}  {file}:{line}{column}  {name}  {question}"), cause.clone()];
    lines.extend(
        finding.answers.iter().map(|answer| format!("  {:<11} {}", answer.method, answer.text)),
    );
    lines.extend((!finding.rerun.is_empty()).then(|| format!("rerun: {}", finding.rerun)));
    lines.extend(finding.gap.iter().map(|call| format!("gap>   {call}")));
    lines.join("\n      ") + "\n"
}
