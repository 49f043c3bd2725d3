//! Writes a case as TOML, and its questions as GAP would ask them.

use std::fmt;

use super::{Case, Entry, Property, Restricted};
use crate::method::{Query, Question};
use crate::semigroup::joined;
use crate::{Semigroup, Span};

/// The `[[case]]` table, which [`parse`](super::parse) reads back.
impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let string = |text: &str| toml::Value::from(text).to_string();
        writeln!(f, "[[case]]\nname = {}", string(&self.name))?;
        match self.semigroup.notation() {
            interval if interval.contains("..") => writeln!(f, "semigroup = \"{interval}\"")?,
            _ => {
                writeln!(f, "semigroup = [{}]", joined(self.semigroup.minimal_generators(), ", "))?
            }
        }
        if let Some(source) = &self.source {
            writeln!(f, "source = {}", string(source))?;
        }
        let mut divisors = Vec::new();
        // The rows of a table repeat their facts, and have some that a case file cannot state.
        for fact in self.facts.iter().filter(|_| !self.is_of_a_table()) {
            let value = fact.property.show(&fact.expect);
            match &fact.property {
                Property::Divisors(of) => divisors.push(format!("of = {of:?}, expect = {value}")),
                invariant => writeln!(f, "{} = {value}", invariant.key())?,
            }
        }
        let entries = |with_m| {
            let of_kind = self.entries.iter().filter(|entry| entry.query.m().is_some() == with_m);
            of_kind.map(fields).collect()
        };
        let lists = [
            ("divisors", divisors),
            ("number", entries(false)),
            ("distance", entries(true)),
            ("restricted", self.restricted.iter().map(restricted).collect()),
        ];
        for (key, tables) in lists {
            match &tables[..] {
                [] => {}
                [only] => writeln!(f, "{key} = [{{ {only} }}]")?,
                _ => writeln!(f, "{key} = [\n    {{ {} }},\n]", tables.join(" },\n    { "))?,
            }
        }
        Ok(())
    }
}

fn restricted(entry: &Restricted) -> String {
    let settings =
        entry.codes.settings().into_iter().map(|(key, value)| format!("{key} = {value}, "));
    let query = Query::distances(entry.r, entry.m.into()).expect("it was read");
    settings.collect::<String>() + &fields(&Entry { query, expect: entry.expect.clone(), line: 0 })
}

fn fields(entry: &Entry) -> String {
    let span = |span: Span| if span.len() == 1 { span.to_string() } else { format!("\"{span}\"") };
    let m = entry.query.m().map(|m| format!(", m = {}", span(m))).unwrap_or_default();
    let expect = match entry.expect.as_deref() {
        None => String::new(),
        Some([only]) => format!(", expect = {only}"),
        Some(list) => format!(", expect = {list:?}"),
    };
    format!("r = {}{m}{expect}", span(entry.query.r()))
}

pub(crate) fn semigroup_in_gap(s: &Semigroup) -> String {
    match s.notation() {
        interval if interval.contains("..") => format!("NumericalSemigroup([{interval}])"),
        generators => format!("NumericalSemigroup({generators})"),
    }
}

pub(crate) fn question_in_gap(s: &Semigroup, question: Question) -> String {
    let s = semigroup_in_gap(s);
    match question {
        Question::Number { r } => format!("FengRaoNumber({s}, {r})"),
        Question::Distance { r, m } => format!("FengRaoDistance({s}, {r}, {m})"),
    }
}
