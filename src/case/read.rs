//! Reads the cases of one file, and gathers every mistake in it.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Case, Document, Entry, FORMAT, Fact, Item, LoadError, Problem, Property, Restricted};
use crate::codes::{Codes, Setting};
use crate::error::{at_most, quoted};
use crate::method::Query;
use crate::{Invariant, Reading, Semigroup, Span, limits};

type Result<T> = std::result::Result<T, LoadError>;

/// The cases in `bytes`, which may be UTF-8, UTF-16 or Latin-1. `file` names them in reports.
///
/// A file with no case is an error. If the file is valid TOML, the error has all its mistakes.
pub fn parse(file: &str, bytes: &[u8]) -> Result<Vec<Case>> {
    let document = Document::new(file, bytes)?;
    let root = document.parse()?;
    let root = document.root(&root);
    // A newer format may have new keys, so this comes before any is called unknown.
    if let Some(item) = root.get("format") {
        ensure_known_format(item)?;
    }
    let mut reader = Reader { file: file.into(), names: HashMap::new(), problems: Vec::new() };
    reader.keep(root.with_keys(&["format", "case"]));
    let items = reader.keep(root.each("case")).unwrap_or_default();
    if items.is_empty() && reader.problems.is_empty() {
        return Err(root.error("the file has no [[case]]"));
    }
    let (mut cases, mut held) = (Vec::new(), 0);
    for item in items {
        let case = reader.case(item);
        let tabled = case.iter().filter(|case| case.semigroup.interval_parameters().is_none());
        held += tabled.map(|case| case.semigroup.multiplicity()).sum::<u64>();
        at_most("the sum of the multiplicities in the file", held, limits::FILE_MULTIPLICITIES)
            .map_err(|cause| item.error(cause))?;
        cases.extend(case);
    }
    reader.problems.sort_by_key(|problem| problem.line);
    LoadError::of(reader.problems).map(|()| cases)
}

fn ensure_known_format(item: Item<'_>) -> Result<()> {
    let format = item.natural()?;
    if (1..=FORMAT).contains(&format) {
        return Ok(());
    }
    let advice = if format > FORMAT { "; upgrade fengrao" } else { "" };
    Err(item.error(format!(
        "the file has format {format}, and this release reads format {FORMAT}{advice}"
    )))
}

struct Reader<'d> {
    file: Arc<str>,
    /// The line of each name met so far.
    names: HashMap<&'d str, usize>,
    problems: Vec<Problem>,
}

impl<'d> Reader<'d> {
    /// Notes a mistake, and lets the reading go on.
    fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.problems.extend(error.0)).ok()
    }

    /// The tables under `key`, each with its unknown keys noted.
    fn tables(&mut self, item: Item<'d>, key: &'static str, known: &[&str]) -> Vec<Item<'d>> {
        let mut tables = self.keep(item.each(key)).unwrap_or_default();
        tables.retain(|table| self.keep(table.with_keys(known)).is_some() || table.is_table());
        tables
    }

    fn case(&mut self, item: Item<'d>) -> Option<Case> {
        let mut keys =
            vec!["name", "semigroup", "source", "number", "distance", "divisors", "restricted"];
        keys.extend(Property::INVARIANTS.iter().map(Property::key));
        let before = self.problems.len();
        self.keep(item.with_keys(&keys)).or(item.is_table().then_some(item))?;
        let name = self.name(item);
        let name = self.keep(name);
        let reading = self.keep(item.require("semigroup").and_then(Item::reading));
        let source = item.get("source").and_then(|source| self.keep(source.string()));

        let s = reading.as_ref().map(|reading| &reading.semigroup);
        let mut facts = Vec::new();
        for property in Property::INVARIANTS {
            facts.extend(
                item.get(property.key()).and_then(|value| self.keep(fact(property, value))),
            );
        }
        for table in self.tables(item, "divisors", &["of", "expect"]) {
            facts.extend(self.divisors(s, table));
        }
        let mut entries = Vec::new();
        for table in self.tables(item, "number", &["r", "expect"]) {
            entries.extend(self.entry(s, table, false));
        }
        for table in self.tables(item, "distance", &["r", "m", "expect"]) {
            entries.extend(self.entry(s, table, true));
        }

        let mut restricted = Vec::new();
        for table in self.tables(
            item,
            "restricted",
            &["r", "m", "expect", "field", "length", "code", "relative", "isometry_dual"],
        ) {
            restricted.extend(reading.as_ref().and_then(|reading| self.restricted(reading, table)));
        }

        let (name, reading) = (name?, reading?);
        if facts.is_empty()
            && entries.is_empty()
            && restricted.is_empty()
            && self.problems.len() == before
        {
            self.keep::<()>(Err(item.error(format!("the case {} asks nothing", quoted(name)))));
        }
        let warning = warning(item, name, &reading);
        Some(Case {
            source: source.map(str::to_owned),
            facts,
            entries,
            restricted,
            warning,
            ..Case::new(name.to_owned(), Arc::clone(&self.file), item.line(), reading.semigroup)
        })
    }

    fn name(&mut self, item: Item<'d>) -> Result<&'d str> {
        let label = item.require("name")?;
        let name = label.string()?;
        if name.trim().is_empty() {
            return Err(label.error("the name is empty"));
        }
        match self.names.insert(name, label.line()) {
            Some(first) => {
                Err(label.error(format!("duplicate name {}, also on line {first}", quoted(name))))
            }
            None => Ok(name),
        }
    }

    fn divisors(&mut self, s: Option<&Semigroup>, item: Item<'_>) -> Option<Fact> {
        let set = self.keep(item.require("of").and_then(|of| {
            let set = of.naturals()?;
            if set.is_empty() {
                return Err(of.error("`of` is empty"));
            }
            if let Some(s) = s {
                s.divisors_of(&set).map_err(|cause| of.error(cause))?;
            }
            Ok(set)
        }));
        let property = Property::Divisors(set.clone().unwrap_or_default());
        self.keep(item.require("expect").and_then(|expect| fact(property, expect)))
            .filter(|_| set.is_some())
    }

    fn restricted(&mut self, reading: &Reading, item: Item<'_>) -> Option<Restricted> {
        let s = &reading.semigroup;
        let (entry, codes) = (self.entry(Some(s), item, false), self.keep(codes(reading, item)));
        let m = self.keep(item.require("m").and_then(|m| match m.span_for(s, 0)? {
            only if only.len() == 1 => Ok(only.first()),
            _ => Err(m.error("`restricted` takes one m in each entry")),
        }));
        let (Entry { query, expect, line }, codes, m) = (entry?, codes?, m?);
        self.keep(codes.restricted_query(query.r(), m).map_err(|cause| item.error(cause)))?;
        Some(Restricted { codes, r: query.r(), m, expect, line })
    }

    /// The range under `key`. Without a semigroup, whose fault is noted, g and c mean nothing.
    fn span(&mut self, s: Option<&Semigroup>, item: Item<'_>, key: &'static str) -> Option<Span> {
        let value = self.keep(item.require(key))?;
        match s {
            Some(s) => self.keep(value.span_for(s, u64::from(key == "r"))),
            None if value.is_relative() => None,
            None => self.keep(value.span()),
        }
    }

    fn entry(&mut self, s: Option<&Semigroup>, item: Item<'_>, has_m: bool) -> Option<Entry> {
        let r = self.span(s, item, "r");
        let m = if has_m { self.span(s, item, "m").map(Some) } else { Some(None) };
        let expect =
            self.keep(item.get("expect").map(|list| Ok((list, list.naturals()?))).transpose());
        let (at, r, m) = (item.get("r")?, r?, m?);
        let query = self.keep(Query::new(r, m).map_err(|cause| at.error(cause)))?;
        let is_misfit = |(_, values): &&(_, Vec<u64>)| values.len() as u64 != query.count();
        if let Some((list, values)) = expect.iter().flatten().find(is_misfit) {
            let m = m.map(|m| format!(" with m = {m}")).unwrap_or_default();
            let cause = format!(
                "`expect` has length {}, but r = {r}{m} asks for {}",
                values.len(),
                query.count()
            );
            return self.keep(Err(list.error(cause)));
        }
        Some(Entry { query, expect: expect?.map(|(_, values)| values), line: item.line() })
    }
}

/// What to tell the author of a case that may not have been read as it was meant.
fn warning(case: Item<'_>, name: &str, reading: &Reading) -> Option<Problem> {
    let mut warning = if let Some(doubt) = reading.warning() {
        case.get("semigroup")?.error(doubt)
    } else if case.is_in_a_code_page() && !name.is_ascii() {
        case.error(format!(
            "the file is not UTF-8, so it was read as Windows-1252 (Latin-1); if the name {} is garbled, save it as UTF-8",
            quoted(name)
        ))
    } else {
        return None;
    };
    warning.0.pop()
}

fn codes(reading: &Reading, item: Item<'_>) -> Result<Codes> {
    let number = |key| item.get(key).map(Item::natural).transpose();
    let (field, length, subcode) = (number("field")?, number("length")?, number("relative")?);
    let is_evaluation = match item.get("code").map(|code| Ok((code, code.string()?))).transpose()? {
        None | Some((_, "dual")) => false,
        Some((_, "evaluation")) => true,
        Some((code, _)) => return Err(code.error("`code` is \"dual\" or \"evaluation\"")),
    };
    let is_isometry_dual = item.get("isometry_dual").map(Item::boolean).transpose()? == Some(true);
    let setting = Setting { field, length, is_evaluation, is_isometry_dual, subcode };
    setting.codes(reading, "`length`", &mut Vec::new()).map_err(|cause| item.error(cause))
}

fn fact(property: Property, value: Item<'_>) -> Result<Fact> {
    let mut expect = if property.is_list() {
        value.naturals()?.into_iter().map(|x| x as i64).collect()
    } else {
        vec![value.integer()?]
    };
    // The other lists are sets.
    if property != Property::Invariant(Invariant::Apery) {
        expect.sort_unstable();
    }
    Ok(Fact { property, expect, place: value.line().into() })
}
