//! JUnit XML, for CI servers. `docs/reference/cases.md` says which.

use super::escape::xml;
use super::{Finding, Oracle, Verdict};

pub(crate) struct Test {
    pub name: String,
    /// Its line in the file that its suite is named after.
    pub line: Option<usize>,
    /// The worst that was found. With none, it passed.
    pub finding: Option<Finding>,
    pub details: String,
}

impl Test {
    pub fn new(name: impl Into<String>, finding: Option<Finding>) -> Self {
        Self { name: name.into(), line: None, finding, details: String::new() }
    }
}

pub(crate) struct Suite {
    pub name: String,
    pub properties: Attributes,
    pub tests: Vec<Test>,
}

impl Suite {
    pub fn new(name: impl Into<String>, tests: Vec<Test>) -> Self {
        Self { name: name.into(), properties: Vec::new(), tests }
    }
}

pub(crate) fn render(suites: impl IntoIterator<Item = Suite>) -> String {
    let suites = Vec::from_iter(suites);
    let all = totals("fengrao", suites.iter().flat_map(|suite| &suite.tests));
    let inner: String = suites.iter().map(suite).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites{}>\n{inner}</testsuites>\n",
        written(&all)
    )
}

type Attributes = Vec<(&'static str, String)>;

/// Each with a space before it.
fn written(attributes: &[(&str, String)]) -> String {
    Vec::from_iter(attributes.iter().map(|(key, value)| format!(" {key}=\"{}\"", xml(value))))
        .concat()
}

fn totals<'a>(name: &str, tests: impl Iterator<Item = &'a Test>) -> Attributes {
    let verdicts: Vec<_> =
        tests.map(|test| test.finding.as_ref().map(|finding| finding.verdict)).collect();
    let count = |verdict| verdicts.iter().filter(|&&own| own == Some(verdict)).count().to_string();
    vec![
        ("name", name.into()),
        ("tests", verdicts.len().to_string()),
        ("failures", count(Verdict::Failed)),
        ("errors", "0".into()),
        ("skipped", count(Verdict::Undecided)),
    ]
}

fn suite(Suite { name, properties, tests }: &Suite) -> String {
    let mut text = format!("  <testsuite{}>\n", written(&totals(name, tests.iter())));
    text += "    <properties>\n";
    for (key, value) in properties.iter().chain([&("oracle", Oracle.to_string())]) {
        text += &format!("      <property name=\"{key}\" value=\"{}\"/>\n", xml(value));
    }
    text += "    </properties>\n";
    text.extend(tests.iter().map(|test| test_case(name, test)));
    text + "  </testsuite>\n"
}

fn test_case(suite: &str, test: &Test) -> String {
    // Jenkins takes what follows the last dot for the class.
    let class = suite.trim_end_matches(".toml").replace('.', "_");
    let mut attributes = vec![("name", test.name.clone()), ("classname", class)];
    if let Some(line) = test.line {
        attributes.extend([("file", suite.into()), ("line", line.to_string())]);
    }
    let opening = format!("    <testcase{}", written(&attributes));
    let Some(Finding { verdict, about, cause }) = &test.finding else { return opening + "/>\n" };
    let tag = if *verdict == Verdict::Failed { "failure" } else { "skipped" };
    let message = xml(&format!("{about}: {cause}"));
    let details = Vec::from_iter(test.details.lines().map(xml)).join("\n");
    format!("{opening}>\n      <{tag} message=\"{message}\">{details}</{tag}>\n    </testcase>\n")
}
