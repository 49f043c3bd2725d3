//! Keeps count of what is read, left out, doubted and refused, and says so at the end.

use std::sync::Arc;

use super::cells::{MARKS, is_digits, spreadsheet_error};
use super::values::{ValueCells, ValueColumns};
use super::{Account, Options};
use crate::case::{LoadError, Problem};
use crate::error::{one_line, quoted};
use crate::report::counted;
use crate::{Meaning, Member, Reading, Semigroup, parse_list};

/// The most lines that are listed as bad, or with one kind of warning. All are counted.
const LISTED: usize = 100;

/// The most lines or columns that one phrase names. All are counted.
const NAMED: usize = 12;

pub(super) const NO_VALUE: &str = "there is no value to check in it: a table needs values under the \
    headings r and value, or under headings such as r=2, and a case file needs a [[case]]";

/// A kind of warning that many rows may earn.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Doubt {
    Invariant,
    NameIsASemigroup,
    NumberInName,
    NumberAsName,
    MoreCells,
    Hole,
    Note,
    RareName,
    Marked,
    Commented,
    Total,
    HoldsOne,
    Meaning,
    Object,
}

/// What a file is read for.
#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    Semigroups,
    /// Its values too, perhaps of a semigroup that it does not name.
    Values(Option<&'a Semigroup>),
}

/// One semigroup of a file.
pub(super) struct Row {
    pub member: Member,
    /// Its text, if that names a curve.
    pub curve: Option<String>,
    /// The cells that state something of it, if values are wanted.
    pub values: Option<(Arc<ValueColumns>, ValueCells)>,
}

pub(super) struct Tally<'a> {
    file: &'a str,
    pub options: &'a Options,
    pub wanted: Wanted<'a>,
    each: &'a mut dyn FnMut(Row),
    /// The last text that was read, with its meaning. The next row often has the same.
    last: Option<(String, Option<Meaning>, Reading)>,
    /// The line in hand.
    pub line: usize,
    count: u64,
    problems: Vec<Problem>,
    bad_lines: usize,
    warnings: Vec<Problem>,
    doubts: Vec<Doubted>,
    /// Where the semigroups were found, as in "from the columns a, b".
    sources: Vec<String>,
    unused: Vec<String>,
    skipped: Vec<Skipped>,
    /// Whether there is anything to state.
    pub is_plain: bool,
    pub has_used_columns: bool,
    has_bare_list: bool,
    /// The first name that is not ASCII.
    foreign_name: Option<String>,
}

struct Doubted {
    kind: Doubt,
    first_line: usize,
    count: usize,
}

/// The lines that are left out for one reason.
struct Skipped {
    reason: String,
    first: Vec<usize>,
    count: usize,
}

impl<'a> Tally<'a> {
    pub fn new(
        file: &'a str,
        options: &'a Options,
        wanted: Wanted<'a>,
        each: &'a mut dyn FnMut(Row),
    ) -> Self {
        Self {
            file,
            options,
            wanted,
            each,
            last: None,
            line: 1,
            count: 0,
            problems: Vec::new(),
            bad_lines: 0,
            warnings: Vec::new(),
            doubts: Vec::new(),
            sources: Vec::new(),
            unused: Vec::new(),
            skipped: Vec::new(),
            is_plain: true,
            has_used_columns: false,
            has_bare_list: false,
            foreign_name: None,
        }
    }

    /// One semigroup in any notation. `heading` is what the file calls its lists.
    pub fn reading(&mut self, text: &str, heading: Option<Meaning>) -> Result<Reading, String> {
        let meaning = self.options.meaning.or(heading);
        let reading = match self.last.take() {
            Some((last, meant, reading)) if last == text && meant == meaning => reading,
            _ => Reading::of(text, meaning).map_err(|cause| {
                match text.split(MARKS).flat_map(|cell| cell.split(' ')).find_map(spreadsheet_error)
                {
                    Some(error) => {
                        format!("{error} is an error that a spreadsheet left in place of a number")
                    }
                    None if is_digits(text.trim()) => format!(
                        "{cause}; a row is one semigroup, with all its generators on one line"
                    ),
                    None => cause.to_string(),
                }
            })?,
        };
        self.last = Some((text.into(), meaning, reading.clone()));
        if let Some(doubt) = &reading.doubt {
            let s = &reading.semigroup;
            return Err(format!(
                "as generators this list gives {s}; {doubt}; or say what the lists are with --as"
            ));
        }
        self.has_bare_list |= reading.is_bare;
        let is_needless = |list: Vec<u64>| list.len() > 1 && list.contains(&1);
        if reading.semigroup.genus() == 0
            && self.options.meaning.is_none()
            && heading == Some(Meaning::Generators)
            && parse_list(text).is_ok_and(is_needless)
        {
            self.doubt(Doubt::HoldsOne, || {
                format!(
                    "{} holds 1, so it generates all of N; a spreadsheet may have taken the list for a decimal number, and dropped zeros",
                    quoted(text)
                )
            });
        }
        Ok(reading)
    }

    /// Accepts a semigroup that has nothing beside it but a name.
    pub fn accept(&mut self, name: Option<String>, semigroup: Semigroup) {
        match self.wanted {
            Wanted::Semigroups => self.accept_row(name, semigroup, None),
            Wanted::Values(_) => self.skip("no value"),
        }
    }

    pub fn accept_row(
        &mut self,
        name: Option<String>,
        semigroup: Semigroup,
        values: Option<(Arc<ValueColumns>, ValueCells)>,
    ) {
        let name = name.filter(|name| !name.is_empty());
        if self.foreign_name.is_none() {
            self.foreign_name = name.as_ref().filter(|name| !name.is_ascii()).cloned();
        }
        self.count += 1;
        let curve = self
            .last
            .as_ref()
            .filter(|(.., reading)| reading.is_family)
            .map(|last| last.0.trim().into());
        (self.each)(Row { member: Member::new(name, semigroup), curve, values });
    }

    /// Reads a semigroup and accepts it, or refuses the line.
    pub fn take(&mut self, name: Option<&str>, text: &str, heading: Option<Meaning>) {
        match self.reading(text, heading) {
            Ok(reading) => self.accept(name.map(String::from).or(reading.name), reading.semigroup),
            Err(cause) => self.refuse(cause),
        }
    }

    pub fn refuse(&mut self, cause: impl Into<String>) {
        self.bad_lines += 1;
        if self.bad_lines <= LISTED {
            self.problems.push(self.problem(Some(self.line), cause.into()));
        }
    }

    pub fn refuse_file(&mut self, cause: String) {
        self.problems.push(self.problem(None, cause));
    }

    /// Warns about the line in hand. Only rows that contradict themselves are listed one by one.
    pub fn doubt(&mut self, kind: Doubt, text: impl FnOnce() -> String) {
        let at = self.doubts.iter().position(|known| known.kind == kind).unwrap_or_else(|| {
            self.doubts.push(Doubted { kind, first_line: self.line, count: 0 });
            self.doubts.len() - 1
        });
        self.doubts[at].count += 1;
        if self.doubts[at].count <= kind.listed() {
            self.warnings.push(self.problem(Some(self.line), text()));
        }
    }

    /// Warns about the reading of the whole file.
    pub fn doubt_file(&mut self, text: String) {
        let problem = self.problem(None, text);
        if self.warnings.len() < LISTED && !self.warnings.contains(&problem) {
            self.warnings.push(problem);
        }
    }

    /// Only names can be changed by a wrong guess of the code page.
    pub fn doubt_encoding(&mut self, line: usize) {
        if let Some(name) = &self.foreign_name {
            let cause = format!(
                "this is not UTF-8, so it was read as Windows-1252 (Latin-1); if a name such as {} is garbled, save the file as UTF-8",
                quoted(name)
            );
            self.warnings.push(self.problem(Some(line), cause));
        }
    }

    /// States where semigroups were found.
    pub fn source(&mut self, phrase: String) {
        self.is_plain = false;
        add_once(&mut self.sources, phrase);
    }

    /// Names columns or keys that are left out.
    pub fn leave_out(&mut self, phrase: String) {
        self.is_plain = false;
        add_once(&mut self.unused, phrase);
    }

    /// Leaves out the line in hand.
    pub fn skip(&mut self, reason: &str) {
        self.is_plain = false;
        self.skip_plainly(reason);
    }

    /// The same for a line that nobody would take for a semigroup, which alone needs no statement.
    pub fn skip_plainly(&mut self, reason: &str) {
        let is_new = self.skipped.iter().all(|known| known.reason != reason);
        let reason = if is_new && self.skipped.len() >= NAMED { "no semigroup" } else { reason };
        let at =
            self.skipped.iter().position(|known| known.reason == reason).unwrap_or_else(|| {
                self.skipped.push(Skipped { reason: reason.into(), first: Vec::new(), count: 0 });
                self.skipped.len() - 1
            });
        let skipped = &mut self.skipped[at];
        skipped.count += 1;
        if skipped.first.len() < NAMED {
            skipped.first.push(self.line);
        }
    }

    pub fn close(mut self) -> Result<Account, LoadError> {
        if self.bad_lines > LISTED {
            self.refuse_file(format!("and {} more bad lines", self.bad_lines - LISTED));
        }
        if self.count == 0 && self.problems.is_empty() {
            self.refuse_file(match self.wanted {
                Wanted::Semigroups => "there is no semigroup in it".into(),
                Wanted::Values(_) => NO_VALUE.into(),
            });
        }
        if self.problems.is_empty() && !self.options.columns.is_empty() && !self.has_used_columns {
            self.refuse_file("--columns needs a table, or JSON objects, and this has none".into());
        }
        if self.problems.is_empty() && self.options.meaning.is_some() && !self.has_bare_list {
            self.doubt_file("--as is not used, since each semigroup here says what it is".into());
        }
        for Doubted { kind, first_line, count } in std::mem::take(&mut self.doubts) {
            if count > kind.listed() {
                let more = counted((count - kind.listed()) as u64, "more row");
                self.warnings
                    .push(self.problem(None, format!("and {more} like line {first_line}")));
            }
        }
        let statement = (!self.is_plain).then(|| self.statement());
        if self.problems.is_empty() {
            let statement = statement.map(|text| self.problem(None, text).to_string());
            return Ok(Account { statement, warnings: self.warnings });
        }
        // The reading may be why the lines are bad.
        if let Some(statement) = statement {
            let has_choice = !self.sources.is_empty() && matches!(self.wanted, Wanted::Semigroups);
            let hint = if has_choice { "; --columns names other columns" } else { "" };
            self.refuse_file(format!("it was read as {statement}{hint}"));
        }
        self.problems.append(&mut self.warnings);
        Err(LoadError::of(self.problems).expect_err("there is a problem"))
    }

    fn statement(&self) -> String {
        let mut statement = counted(
            self.count,
            if matches!(self.wanted, Wanted::Semigroups) { "semigroup" } else { "row" },
        );
        if !self.sources.is_empty() {
            statement += &format!(" {}", self.sources.join(", and "));
        }
        let lines = self.skipped.iter().map(|Skipped { reason, first, count }| {
            let word = if *count == 1 { "line" } else { "lines" };
            format!("{word} {} ({reason})", listed(first, *count))
        });
        let left_out = Vec::from_iter(self.unused.iter().cloned().chain(lines));
        if !left_out.is_empty() {
            statement += &format!("; left out: {}", left_out.join(", and "));
        }
        one_line(&statement)
    }

    fn problem(&self, line: Option<usize>, cause: String) -> Problem {
        Problem { file: self.file.into(), line, cause }
    }
}

impl Doubt {
    fn listed(self) -> usize {
        if self == Self::Invariant { LISTED } else { 1 }
    }
}

fn add_once(phrases: &mut Vec<String>, phrase: String) {
    let phrase = if phrases.len() < NAMED { phrase } else { "others".into() };
    if !phrases.contains(&phrase) {
        phrases.push(phrase);
    }
}

/// The first few of `count` things.
pub(super) fn listed(things: &[impl ToString], count: usize) -> String {
    let first = Vec::from_iter(things.iter().take(NAMED).map(ToString::to_string));
    match count - first.len() {
        0 => first.join(", "),
        more => format!("{} and {more} more", first.join(", ")),
    }
}
