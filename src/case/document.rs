//! A TOML document whose every fault is reported with its line.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{LoadError, Problem};
use crate::decode::decode;
use crate::error::{at_most, quoted, suggestion};
use crate::{Reading, Semigroup, Span, limits};

type Result<T> = std::result::Result<T, LoadError>;

pub(crate) struct Document<'a> {
    file: &'a str,
    text: String,
    /// Where each line but the last ends.
    breaks: Vec<usize>,
    /// Whether the file is in some code page, and not in Unicode.
    is_legacy: bool,
}

impl<'a> Document<'a> {
    pub fn new(file: &'a str, bytes: &[u8]) -> Result<Self> {
        let refuse = |cause: &dyn std::fmt::Display| LoadError::at(file, None, cause);
        at_most("the size of the file in bytes", bytes.len() as u64, limits::FILE_BYTES)
            .map_err(|cause| refuse(&cause))?;
        let text = decode(bytes).map_err(|cause| refuse(&cause))?;
        let items = text.matches([',', '=', '[', '\n']).count() as u64;
        let dots: usize = text.split("..").map(|part| part.matches('.').count()).sum();
        let tables = (text.matches('{').count() + text.matches("[[").count() + dots) as u64;
        at_most("the number of lines, keys and values in the file", items, limits::FILE_ITEMS)
            .and(at_most("the number of tables in the file", tables, limits::FILE_TABLES))
            .map_err(|cause| refuse(&cause))?;
        let breaks = text.match_indices('\n').map(|(at, _)| at).collect();
        let is_legacy = !bytes.contains(&0) && std::str::from_utf8(bytes).is_err();
        Ok(Self { file, text, breaks, is_legacy })
    }

    pub fn parse(&self) -> Result<Spanned<DeValue<'_>>> {
        let table = DeTable::parse(&self.text).map_err(|error| {
            let at = error.span().map_or(0, |span| span.start);
            let line = self.line(at);
            let text = self.text.lines().nth(line - 1).unwrap_or_default();
            let hint = self.hint(text).map(|hint| format!("; {hint}")).unwrap_or_default();
            let (message, shown) = (error.message(), quoted(text.trim()));
            let cause = format!("not valid TOML: {message}, in {shown}{hint}");
            LoadError::at(self.file, Some(line), cause)
        })?;
        Ok(Spanned::new(0..0, DeValue::Table(table.into_inner())))
    }

    /// The likely cause of a syntax error, where the line looks right to the eye.
    fn hint(&self, line: &str) -> Option<&'static str> {
        let odd_space = |letter: char| letter.is_whitespace() && !letter.is_ascii();
        let hints = [
            (line.starts_with("```"), "remove the Markdown fence"),
            (line.contains(odd_space), "replace the no-break or wide space by a plain one"),
            (line.contains(['“', '”', '‘', '’']), "replace the curly quotes by straight ones"),
            (self.is_legacy && !line.is_ascii(), "the file was read as Latin-1; save it as UTF-8"),
            (line.contains("..") && !line.contains('"'), "a range needs quotes, as in \"1..10\""),
        ];
        hints.into_iter().find_map(|(applies, hint)| applies.then_some(hint))
    }

    pub fn root<'d>(&'d self, value: &'d Spanned<DeValue<'d>>) -> Item<'d> {
        Item { document: self, key: "the file", value }
    }

    /// The text, as decoded.
    pub fn text(&self) -> &str {
        &self.text
    }

    fn line(&self, at: usize) -> usize {
        self.breaks.partition_point(|&end| end < at) + 1
    }
}

/// A value, and the key that it stands under.
#[derive(Clone, Copy)]
pub(crate) struct Item<'d> {
    document: &'d Document<'d>,
    key: &'static str,
    value: &'d Spanned<DeValue<'d>>,
}

impl<'d> Item<'d> {
    pub fn line(self) -> usize {
        self.document.line(self.value.span().start)
    }

    /// Its place in the document's text.
    pub fn bytes(self) -> std::ops::Range<usize> {
        self.value.span()
    }

    /// Whether the letters of its file that are not ASCII were guessed.
    pub fn is_in_a_code_page(self) -> bool {
        self.document.is_legacy
    }

    pub fn is_table(self) -> bool {
        self.value.get_ref().as_table().is_some()
    }

    pub fn error(self, cause: impl std::fmt::Display) -> LoadError {
        LoadError::at(self.document.file, Some(self.line()), cause)
    }

    fn mismatch(self, wanted: &str) -> LoadError {
        let found = match self.value.get_ref() {
            DeValue::Table(_) => "a table".to_owned(),
            _ => quoted(self.document.text.get(self.value.span()).unwrap_or_default()),
        };
        self.error(format!("`{}` needs {wanted}, not {found}", self.key))
    }

    /// This table, unless it has keys that are not `known`.
    pub fn with_keys(self, known: &[&str]) -> Result<Self> {
        let table = self.value.get_ref().as_table().ok_or_else(|| self.mismatch("a table"))?;
        let unknown = table.keys().filter(|key| !known.contains(&key.get_ref().as_ref()));
        let problem = |key: &Spanned<toml::de::DeString<'_>>| {
            let (line, word) = (self.document.line(key.span().start), key.get_ref());
            let cause = format!("unknown key {}; {}", quoted(word), suggestion(word, known));
            Problem { file: self.document.file.into(), line: Some(line), cause }
        };
        LoadError::of(unknown.map(problem).collect()).map(|()| self)
    }

    pub fn get(self, key: &'static str) -> Option<Self> {
        Some(Self { key, value: self.value.get_ref().as_table()?.get(key)?, ..self })
    }

    pub fn require(self, key: &'static str) -> Result<Self> {
        self.get(key).ok_or_else(|| self.error(format!("this `{}` has no `{key}`", self.key)))
    }

    /// The members of the array under `key`; none if the key is absent.
    pub fn each(self, key: &'static str) -> Result<Vec<Self>> {
        let Some(item) = self.get(key) else {
            return Ok(Vec::new());
        };
        let wanted = match key {
            "case" | "known" => format!("double brackets, as in [[{key}]]"),
            _ => format!("a list of tables, as in {key} = [{{ … }}]"),
        };
        Ok(item.members().ok_or_else(|| item.mismatch(&wanted))?.collect())
    }

    fn members(self) -> Option<impl Iterator<Item = Self>> {
        Some(self.value.get_ref().as_array()?.iter().map(move |value| Self { value, ..self }))
    }

    pub fn string(self) -> Result<&'d str> {
        self.value.get_ref().as_str().ok_or_else(|| self.mismatch("a string"))
    }

    pub fn integer(self) -> Result<i64> {
        let digits =
            self.value.get_ref().as_integer().ok_or_else(|| self.mismatch("an integer"))?;
        i64::from_str_radix(digits.as_str(), digits.radix())
            .map_err(|_| self.mismatch("an integer that fits in 64 bits"))
    }

    pub fn natural(self) -> Result<u64> {
        self.integer()?.try_into().map_err(|_| self.mismatch("a number that is not negative"))
    }

    /// A list of natural numbers, or a single one.
    pub fn naturals(self) -> Result<Vec<u64>> {
        match self.members() {
            Some(members) => members.map(Self::natural).collect(),
            None => Ok(vec![self.natural()?]),
        }
    }

    pub fn span(self) -> Result<Span> {
        match self.value.get_ref() {
            DeValue::String(text) => text.parse().map_err(|cause| self.error(cause)),
            DeValue::Integer(_) => Ok(self.natural()?.into()),
            _ => Err(self.mismatch("a number, or a range such as \"1..10\"")),
        }
    }

    /// Whether it is a range with an end in g or c.
    pub fn is_relative(self) -> bool {
        self.string().is_ok_and(|text| text.contains(['g', 'c']))
    }

    /// One range, whose ends may depend on `s`. It is then cut off below `least`.
    pub fn span_for(self, s: &Semigroup, least: u64) -> Result<Span> {
        if !self.is_relative() {
            return self.span();
        }
        if self.string()?.contains(',') {
            return Err(self.mismatch("one range"));
        }
        self.selection()?.spans(s, least).first().copied().ok_or_else(|| {
            let (key, g, c) = (self.key, s.genus(), s.conductor());
            self.error(format!("`{key}` has no value for {s}, where g = {g} and c = {c}"))
        })
    }

    pub fn boolean(self) -> Result<bool> {
        self.value.get_ref().as_bool().ok_or_else(|| self.mismatch("true or false"))
    }

    pub fn selection(self) -> Result<crate::Selection> {
        match self.value.get_ref() {
            DeValue::String(text) => text.parse().map_err(|cause| self.error(cause)),
            _ => self.span().map(Into::into),
        }
    }

    pub fn reading(self) -> Result<Reading> {
        let reading = match self.value.get_ref() {
            DeValue::String(text) => Reading::of(text, None),
            DeValue::Array(_) => Reading::of_numbers(&self.naturals()?),
            _ => return Err(self.mismatch("a list of generators, or a string")),
        };
        reading.map_err(|cause| self.error(cause))
    }
}
