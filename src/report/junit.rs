//! JUnit XML, for CI servers. `docs/cases.md` says which.

use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::escape::xml;
use super::{Finding, Verdict};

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
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
    let all = totals("fengrao", suites.iter().flat_map(|suite| &suite.tests));
    let written = writer
        .write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))
        .and_then(|()| {
            element(&mut writer, "testsuites", &all).write_inner_content(|writer| {
                suites.iter().try_for_each(|suite| write_suite(writer, suite))
            })
        });
    written.map(drop).expect("writing to memory");
    String::from_utf8_lossy(&writer.into_inner()).into_owned() + "\n"
}

type Xml = Writer<Vec<u8>>;
type Attributes = Vec<(&'static str, String)>;

/// The values are escaped here, since the writer would leave line ends and control characters.
fn element<'a>(
    writer: &'a mut Xml,
    tag: &'a str,
    attributes: &Attributes,
) -> quick_xml::ElementWriter<'a, Vec<u8>> {
    attributes.iter().fold(writer.create_element(tag), |element, (key, value)| {
        let (key, value) = (quick_xml::name::QName(key), xml(value).into());
        element.with_attribute(quick_xml::events::attributes::Attribute { key, value })
    })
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

fn write_suite(writer: &mut Xml, Suite { name, properties, tests }: &Suite) -> io::Result<()> {
    let write_properties = |writer: &mut Xml| {
        for (key, value) in properties {
            let attributes = vec![("name", key.to_string()), ("value", value.clone())];
            element(writer, "property", &attributes).write_empty()?;
        }
        Ok(())
    };
    let inner = |writer: &mut Xml| {
        if !properties.is_empty() {
            writer.create_element("properties").write_inner_content(write_properties)?;
        }
        tests.iter().try_for_each(|test| write_test(writer, name, test))
    };
    element(writer, "testsuite", &totals(name, tests.iter())).write_inner_content(inner).map(drop)
}

fn write_test(writer: &mut Xml, suite: &str, test: &Test) -> io::Result<()> {
    // Jenkins takes what follows the last dot for the class.
    let class = suite.trim_end_matches(".toml").replace('.', "_");
    let mut attributes = vec![("name", test.name.clone()), ("classname", class)];
    attributes.extend(
        test.line.into_iter().flat_map(|line| [("file", suite.into()), ("line", line.to_string())]),
    );
    let case = element(writer, "testcase", &attributes);
    let Some(Finding { verdict, about, cause }) = &test.finding else {
        return case.write_empty().map(drop);
    };
    let tag = if *verdict == Verdict::Failed { "failure" } else { "skipped" };
    let details = test.details.lines().map(xml).collect::<Vec<_>>().join("\n");
    let inner = |writer: &mut Xml| {
        let outcome = element(writer, tag, &vec![("message", format!("{about}: {cause}"))]);
        outcome.write_text_content(BytesText::from_escaped(details)).map(drop)
    };
    case.write_inner_content(inner).map(drop)
}
