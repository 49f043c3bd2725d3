//! The report for programs: JUnit, CSV and LaTeX.

use super::human::describe;
use super::report::CaseReport;
use super::{Report, Verdict};
use crate::report::junit::{self, Suite, Test};
use crate::report::table::{Caption, Cell, Format, Table};
use crate::report::{self, Finding, Oracle};

impl Report {
    /// The report as JUnit XML, with a suite for each file and a test for each case. An undecided
    /// case is skipped, never passed.
    pub fn to_junit(&self) -> String {
        let files = self.cases.chunk_by(|first, second| first.file == second.file);
        junit::render(
            files.map(|cases| Suite::new(&cases[0].file, cases.iter().map(test).collect())),
        )
    }

    /// The verdict on each case as CSV. A name that a spreadsheet would take for a formula gets a
    /// leading apostrophe.
    pub fn to_csv(&self) -> String {
        self.table(Format::Csv)
    }

    /// The verdict on each case in LaTeX, as a `tabular` for each page.
    pub fn to_latex(&self) -> String {
        self.table(Format::Latex)
    }

    fn table(&self, format: Format) -> String {
        let verdicts: Vec<String> =
            self.cases.iter().map(|case| case.verdict.to_string()).collect();
        let words = format!("Checked by {Oracle}.");
        let caption = Caption { plain: words.clone(), latex: words };
        let rows = self.cases.iter().zip(&verdicts).map(|(case, verdict)| {
            [
                Cell::Text(&case.file),
                Cell::Number(case.line as i64),
                Cell::Text(&case.name),
                Cell::Word(verdict),
            ]
        });
        Table::new(format, ["file", "line", "name", "verdict"]).with_caption(caption).render(rows)
    }
}

impl report::Report for Report {
    fn verdict(&self) -> Verdict {
        Self::verdict(self)
    }

    fn findings(&self) -> Vec<Finding> {
        self.cases.iter().flat_map(findings).collect()
    }

    fn to_junit(&self) -> String {
        Self::to_junit(self)
    }
}

fn findings(case: &CaseReport) -> impl Iterator<Item = Finding> {
    case.findings.iter().map(|found| Finding::new(found.verdict, &found.question, &found.cause))
}

fn test(case: &CaseReport) -> Test {
    Test {
        name: case.name.clone(),
        line: Some(case.line),
        finding: findings(case).find(|finding| finding.verdict == case.verdict),
        details: case.findings.iter().map(|finding| describe(case, finding)).collect(),
    }
}
