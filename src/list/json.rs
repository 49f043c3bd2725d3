//! The members of a nested list: any notation, or JSON, where an object is a row of a table.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::cells::{Cell, Kind, is_digits, is_list};
use super::columns::{Choice, Sample};
use super::headings::{Heading, runs};
use super::lines::doubt_the_name;
use super::table::Table;
use super::tally::{Doubt, Tally};
use crate::error::quoted;
use crate::{Meaning, Reading};

/// The most sets of keys that are remembered at once.
const TABLES: usize = 64;

/// Unlike `serde_json::Value`, it keeps the order of keys, and both values of a repeated one.
enum Json {
    /// A string, a number, a flag, or nothing for null.
    Scalar(String),
    Array(Vec<Json>),
    /// With the line on which it starts.
    Object(Vec<(String, Json)>, usize),
}

/// The reading of each set of keys. The first object with them decides it.
#[derive(Default)]
pub(super) struct Objects(Vec<(Vec<String>, Table)>);

impl Objects {
    pub fn read(&mut self, text: &str, tally: &mut Tally<'_>) {
        if is_digits(text.trim()) {
            return tally.refuse(
                "a number stands where a list should; put one semigroup on one line, or in a list of lists",
            );
        }
        let inside = text.strip_prefix(['{', '[', '(']).unwrap_or(text).trim_start();
        if !inside.starts_with(['"', '\'']) {
            // `[[3, 5], "x"]` and `[6.0, 9.0]` are JSON too.
            return match (tally.reading(text, None), parse(text, tally.line)) {
                (Ok(reading), _) => tally.accept(reading.name, reading.semigroup),
                (_, Some(Ok(value))) => self.value(&value, None, None, tally),
                (Err(cause), _) => tally.refuse(cause),
            };
        }
        match parse(text, tally.line) {
            Some(Ok(value)) => self.value(&value, None, None, tally),
            Some(Err(cause)) => tally.refuse(format!("not valid JSON: {cause} of this entry")),
            None => tally.take(None, text, None),
        }
    }

    pub fn finish(&mut self, tally: &mut Tally<'_>) {
        self.0.drain(..).for_each(|(_, table)| table.finish(tally));
    }

    fn value(
        &mut self,
        value: &Json,
        name: Option<&str>,
        meaning: Option<Meaning>,
        tally: &mut Tally<'_>,
    ) {
        match (value, value.as_cell()) {
            (_, Some(cell)) if cell.kind() == Kind::Empty => {
                tally.refuse("expected a semigroup, and found nothing")
            }
            (_, Some(cell)) => tally.take(name, &cell.text, meaning),
            (Json::Object(fields, line), _) => {
                tally.line = *line;
                self.object(fields, name, meaning, tally)
            }
            (Json::Array(items), _) => self.array(items, name, meaning, tally),
            (Json::Scalar(_), None) => unreachable!("a scalar is a cell"),
        }
    }

    /// A name with its semigroup, or else several semigroups.
    fn array(
        &mut self,
        items: &[Json],
        key: Option<&str>,
        meaning: Option<Meaning>,
        tally: &mut Tally<'_>,
    ) {
        let cells: Option<Vec<Cell<'_>>> = items.iter().map(Json::as_cell).collect();
        let is_name = |cell: &Cell<'_>| cell.kind() != Kind::List;
        let row = match (items, cells.as_deref()) {
            // `klein` before a list of numbers is its name, but `3,5,7` is not.
            ([Json::Scalar(name), Json::Array(_)], Some([first, list]))
                if is_name(first) || first.is_wordy() =>
            {
                Some((name.clone(), list.text.to_string()))
            }
            (_, Some([first, list])) if first.kind() == Kind::Text && list.kind() == Kind::List => {
                Some((first.text.to_string(), list.text.to_string()))
            }
            _ => None,
        };
        if let Some((name, list)) = row {
            return match tally.reading(&list, Meaning::of_label(&name).or(meaning)) {
                Ok(reading) => {
                    doubt_the_name(&name, &reading.semigroup, tally);
                    tally.accept(Some(name), reading.semigroup)
                }
                Err(cause) => tally.refuse(cause),
            };
        }
        if let Some(key) = key {
            tally.leave_out(format!("the name {} of a list of semigroups", quoted(key)));
        }
        items.iter().for_each(|item| self.value(item, None, meaning, tally));
    }

    /// A record of one semigroup, a wrapper round a list of them, or names with a semigroup each.
    fn object(
        &mut self,
        fields: &[(String, Json)],
        name: Option<&str>,
        meaning: Option<Meaning>,
        tally: &mut Tally<'_>,
    ) {
        if name.is_some() && fields.len() > 1 && fields.iter().all(|(key, value)| is_digits(key) && matches!(value, Json::Scalar(text) if text.parse::<f64>().is_ok() || text.is_empty())) {
            return tally.refuse("this is a column of a table, with its row numbers as keys; save the table by rows");
        }
        let keys = Vec::from_iter(fields.iter().map(|(key, _)| key.clone()));
        let cell =
            |value: &Json| value.as_cell().or(value.as_bounds()).unwrap_or(Cell::new("{…}", true));
        let row = [Vec::from_iter(fields.iter().map(|(_, value)| cell(value)))];
        if let Some((_, table)) = self.0.iter_mut().find(|(known, _)| *known == keys) {
            return table.read(&row[0], name, tally);
        }
        let sample = Sample::new(keys.clone(), &row);
        let is_wanted = |at: &usize| match (&sample.headings[*at], &tally.options.columns[..]) {
            (Heading::Semigroup(_), []) => keys[*at].len() > 1,
            (_, columns) => columns.contains(&keys[*at]),
        };
        let wrapped =
            (0..keys.len()).filter(is_wanted).find(|&at| fields[at].1.as_cell().is_none());
        if let Some(at) = wrapped {
            tally.has_used_columns = true;
            for (key, _) in fields[..at].iter().chain(&fields[at + 1..]) {
                tally.leave_out(format!("the key {key:.40}"));
            }
            return self.value(&fields[at].1, None, Meaning::of_name(&keys[at]).or(meaning), tally);
        }
        let choice = match &tally.options.columns[..] {
            [] if is_record(&sample, fields) => Some(sample.choose(tally).and_then(|choice| {
                choice.ok_or("the object has no key `generators`; name one with --columns".into())
            })),
            [] => None,
            columns => Some(sample.named(columns)).filter(|named| {
                named.is_ok() || fields.iter().all(|(_, value)| value.as_cell().is_some())
            }),
        };
        let table = |choice: Choice| {
            Table::new(
                "key",
                &sample,
                Choice { meaning: choice.meaning.or(meaning), ..choice },
                tally,
            )
        };
        match choice.map(|choice| choice.and_then(table)) {
            Some(Ok(mut table)) => {
                table.read(&row[0], name, tally);
                if self.0.len() == TABLES {
                    self.finish(tally);
                }
                self.0.push((keys, table));
            }
            Some(Err(cause)) => tally.refuse(cause),
            None => self.by_name(fields, &sample, meaning, tally),
        }
    }

    fn by_name(
        &mut self,
        fields: &[(String, Json)],
        sample: &Sample<'_, '_>,
        meaning: Option<Meaning>,
        tally: &mut Tally<'_>,
    ) {
        let is_lower_case = |at: &usize| fields[*at].0.starts_with(char::is_lowercase);
        let is_run = |(_, run): &(_, Vec<usize>)| run.len() > 1 && run.iter().all(is_lower_case);
        let is_column = |(_, value): &(String, Json)| matches!((value, &fields[0].1), (Json::Array(own), Json::Array(first)) if own.len() == first.len());
        if runs(&sample.headings).iter().any(is_run) && fields.iter().all(is_column) {
            tally.doubt(Doubt::Object, || {
                "each key is read as the name of a semigroup; if the keys are the columns of a table, save it by rows".into()
            });
        }
        let is_wrapper = fields.iter().any(|(_, value)| value.as_cell().is_none());
        for (key, value) in fields {
            match value {
                Json::Scalar(text) if is_wrapper && (is_digits(text) || !is_list(text)) => {
                    tally.leave_out(format!("the key {key:.40}"))
                }
                _ => self.value(value, Some(key), meaning, tally),
            }
        }
    }
}

/// Whether the keys of an object are headings, and not the names of semigroups.
fn is_record(sample: &Sample<'_, '_>, fields: &[(String, Json)]) -> bool {
    let cells = &sample.rows[0];
    let says_so = |at: usize| match sample.headings[at] {
        Heading::Semigroup(_) => fields[at].0.len() > 1,
        Heading::OfValues => true,
        Heading::Name => cells[at].kind() != Kind::List || cells[at].is_wordy(),
        _ => false,
    };
    // `S` is a heading, unless it is one name among others.
    let is_semigroup =
        |cell: &Cell<'_>| Reading::of(&cell.text, None).is_ok_and(|read| read.doubt.is_none());
    let has_s = sample.headings.contains(&Heading::Semigroup(None));
    let is_flat = fields.iter().all(|(_, value)| value.as_cell().is_some());
    (0..cells.len()).any(|at| says_so(at) && (is_flat || sample.headings[at] != Heading::Name))
        || has_s && (cells.len() == 1 || !cells.iter().all(is_semigroup))
        || is_flat && cells.iter().any(|cell| cell.kind() == Kind::Number && cell.text != "1")
        || cells.is_empty()
}

/// [`parse_text`], for a text that starts on this line.
fn parse(text: &str, mut line: usize) -> Option<serde_json::Result<Json>> {
    let (mut starts, mut in_quotes, mut is_escaped) = (Vec::new(), false, false);
    for letter in text.chars() {
        line += usize::from(letter == '\n');
        in_quotes ^= letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        starts.extend((letter == '{' && !in_quotes).then_some(line));
    }
    let mut parsed = parse_text(text)?;
    parsed.iter_mut().for_each(|value| value.place_objects(&mut starts.iter()));
    Some(parsed)
}

/// The text as JSON, or as Python prints such data. `None` if it has nothing that the notation lacks.
fn parse_text(text: &str) -> Option<serde_json::Result<Json>> {
    if text.contains('\'') && !text.contains('"') {
        let text = text.replace('\'', "\"");
        let outside = |(at, part): (usize, &str)| match at % 2 {
            0 => part.replace('(', "[").replace(')', "]"),
            _ => part.into(),
        };
        return Some(serde_json::from_str(
            &Vec::from_iter(text.split('"').enumerate().map(outside)).join("\""),
        ));
    }
    (text.contains(['"', '.']) || text.matches('[').count() > 1).then(|| serde_json::from_str(text))
}

impl Json {
    /// Gives each object, in the order of the text, its line.
    fn place_objects(&mut self, lines: &mut std::slice::Iter<'_, usize>) {
        match self {
            Self::Scalar(_) => {}
            Self::Array(items) => items.iter_mut().for_each(|item| item.place_objects(lines)),
            Self::Object(fields, line) => {
                *line = lines.next().copied().unwrap_or_default();
                fields.iter_mut().for_each(|(_, value)| value.place_objects(lines));
            }
        }
    }

    /// The cell of a wide table that has only bounds.
    fn as_bounds(&self) -> Option<Cell<'static>> {
        let Self::Object(fields, _) = self else { return None };
        let end = |key| fields.iter().find(|field| field.0 == key)?.1.as_cell();
        let text = format!(">= {}, <= {}", end("lower")?.text, end("upper")?.text);
        (fields.len() == 2).then(|| Cell::new(text, true))
    }

    /// A scalar, or a list of numbers.
    fn as_cell(&self) -> Option<Cell<'static>> {
        match self {
            Self::Scalar(text) => Some(Cell::new(text.trim().to_owned(), true)),
            Self::Array(items) => {
                let digits = |item: &Self| match item {
                    Self::Scalar(text) => Cell::new(text.trim(), true).digits().map(String::from),
                    _ => None,
                };
                let numbers: Vec<String> = items.iter().map(digits).collect::<Option<_>>()?;
                Some(Cell::new(format!("[{}]", numbers.join(",")), true))
            }
            Self::Object(..) => None,
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyJson)
    }
}

struct AnyJson;

impl<'de> Visitor<'de> for AnyJson {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Scalar(String::new()))
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Json, E> {
        Ok(Json::Scalar(flag.to_string()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Json, E> {
        Ok(Json::Scalar(number.to_string()))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Json, E> {
        Ok(Json::Scalar(number.to_string()))
    }

    /// A float from 10¹⁵ on may have lost digits. It gets an exponent, and so is no whole number.
    fn visit_f64<E>(self, number: f64) -> Result<Json, E> {
        Ok(Json::Scalar(if number.abs() < 1e15 {
            format!("{number:?}")
        } else {
            format!("{number:e}")
        }))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(Json::Scalar(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose())
            .collect::<Result<_, _>>()
            .map(Json::Array)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| fields.next_entry().transpose())
            .collect::<Result<_, _>>()
            .map(|fields| Json::Object(fields, 0))
    }
}
