//! One semigroup a line: in any notation, or as a row that a spreadsheet saved.

use std::ops::Range;

use super::{holds_semigroups, is_name, member};
use crate::semigroup::folded;
use crate::{Meaning, Member, Reading};

pub(super) struct Rows {
    bare: Option<Meaning>,
    header: Option<Header>,
    /// Whether a row has come, after which none is a header.
    has_started: bool,
    /// One for each delimiter met, since it is slow to make.
    splitters: Vec<(char, csv_core::Reader)>,
}

struct Header {
    delimiter: char,
    width: usize,
    name: Option<usize>,
    /// The cells that hold the semigroup.
    list: Range<usize>,
    meaning: Option<Meaning>,
}

/// Whether an entry goes on in the next line: in a quoted cell, or after a comma in brackets.
pub(super) fn goes_on(text: &str) -> bool {
    let in_quotes = text.contains('"') && text.matches('"').count() % 2 == 1;
    let in_brackets =
        || text.matches(['[', '(', '{']).count() > text.matches([']', ')', '}']).count();
    !is_comment(text)
        && (text.ends_with("\\\n") && !text.ends_with("\\\\\n")
            || in_quotes && text.lines().count() < 20
            || text.trim_end().ends_with([',', '(', '[']) && in_brackets())
}

fn is_comment(line: &str) -> bool {
    ["#", "%", "//", "--", "```"].iter().any(|mark| line.trim_start().starts_with(mark))
}

fn is_number(cell: &str) -> bool {
    !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
}

impl Rows {
    pub fn new(bare: Option<Meaning>) -> Self {
        Self { bare, header: None, has_started: false, splitters: Vec::new() }
    }

    pub fn has_header(&self) -> bool {
        self.header.is_some()
    }

    /// `None` if the line has no semigroup and needs none.
    pub fn read(&mut self, line: &str) -> Option<Result<Member, String>> {
        let joined = line.replace("\\\n", "");
        let line = joined.trim_end_matches('\n');
        let is_blank = line.chars().all(|letter| letter.is_whitespace() || ",;\"".contains(letter));
        // Macaulay2 prints the type of a result under it.
        if is_blank
            || is_comment(line)
            || line.ends_with(" : List")
            || !self.has_started && line.starts_with("sep=")
        {
            return None;
        }
        if let Some(delimiter) = self.header.as_ref().map(|header| header.delimiter) {
            let cells = self.split(line, delimiter);
            return self.header.as_ref().map(|header| header.read(&cells, self.bare));
        }
        let line = if line.contains('"') { line } else { line.split(" #").next().unwrap_or(line) };
        let (is_first, delimiter) =
            (!std::mem::replace(&mut self.has_started, true), delimiter(line));
        // A tab may part an index from a list, which must not be read as one list.
        let whole = (delimiter != '\t').then(|| member(line, None, self.bare));
        if let Some(Ok(member)) = whole {
            return Some(Ok(member));
        }
        let cells = self.split(line, delimiter);
        if let Some(member) = self.plain_row(&cells) {
            return Some(member);
        }
        self.header = Header::new(&cells, delimiter).filter(|_| is_first);
        if self.header.is_some() {
            return None;
        }
        if is_first
            && cells.iter().all(|cell| {
                cell.starts_with(char::is_alphabetic) && !cell.contains('(') || cell.is_empty()
            })
        {
            // A header may yet follow, and its rows need not all be refused.
            self.has_started = false;
            return Some(Err("this is no semigroup; start a title with #, or in a header call a column `generators`".into()));
        }
        whole.or_else(|| Some(member(line, None, self.bare)))
    }

    /// A row with no header: perhaps a name, then one cell or a cell for each number.
    fn plain_row(&self, cells: &[String]) -> Option<Result<Member, String>> {
        let start = cells.iter().position(|cell| !cell.is_empty())?;
        let cells = &cells[start..=cells.iter().rposition(|cell| !cell.is_empty())?];
        let is_label = |cell: &str| {
            !cell.starts_with(|letter: char| {
                letter.is_ascii_digit() || "<⟨[{(\\$-−+".contains(letter)
            }) && cell.matches(['(', '<', '[', '{']).count()
                == cell.matches([')', '>', ']', '}']).count()
                && !cell.contains('=')
        };
        let is_list = |cell: &str| {
            !is_number(cell)
                && (cell.contains(|letter: char| letter.is_ascii_digit())
                    && (!is_label(cell) || cell.contains('('))
                    || Reading::of(cell, None).is_ok())
        };
        let numbers =
            |cells: &[String]| cells.iter().all(|cell| is_number(cell)).then(|| cells.join(","));
        let (name, list) = match cells {
            [only] if is_list(only) => (None, only.clone()),
            [first, list]
                if is_list(list)
                    && (is_label(first) || is_number(first) && list.contains([' ', ',', '('])) =>
            {
                (Some(first), list.clone())
            }
            [list, last] if list.contains([' ', ',']) && is_list(list) && is_label(last) => {
                (Some(last), list.clone())
            }
            [first, rest @ ..] if is_label(first) && !rest.is_empty() => {
                (Some(first), numbers(rest)?)
            }
            _ => (None, numbers(cells)?),
        };
        Some(member(&list, name.map(String::as_str), self.bare))
    }

    fn split(&mut self, line: &str, delimiter: char) -> Vec<String> {
        if !line.contains('"') {
            return line.split(delimiter).map(|cell| cell.trim().to_owned()).collect();
        }
        if self.splitters.iter().all(|(known, _)| *known != delimiter) {
            self.splitters.push((
                delimiter,
                csv_core::ReaderBuilder::new().delimiter(delimiter as u8).build(),
            ));
        }
        let (_, splitter) =
            self.splitters.iter_mut().find(|(known, _)| *known == delimiter).expect("just added");
        splitter.reset();
        // A space before a quote would make it part of the cell.
        let line = line
            .trim_start_matches(' ')
            .replace(&format!("{delimiter} \""), &format!("{delimiter}\""));
        let (mut input, mut cell, mut cells) =
            (line.as_bytes(), vec![0; line.len() + 1], Vec::new());
        let mut length = 0;
        loop {
            let (result, read, written) = splitter.read_field(input, &mut cell[length..]);
            (input, length) = (&input[read..], length + written);
            match result {
                csv_core::ReadFieldResult::Field { .. } => cells.push(
                    String::from_utf8_lossy(&cell[..std::mem::take(&mut length)]).trim().to_owned(),
                ),
                csv_core::ReadFieldResult::InputEmpty => {}
                _ => return cells,
            }
        }
    }
}

/// A tab, a semicolon or a bar outside quotes parts the cells, and otherwise a comma does.
fn delimiter(line: &str) -> char {
    let outside = || line.trim_end_matches([';', ' ']).split('"').step_by(2);
    ['\t', ';', '|']
        .into_iter()
        .find(|&mark| outside().any(|part| part.contains(mark)))
        .unwrap_or(',')
}

impl Header {
    /// `None` unless the cells say which columns hold the semigroups.
    fn new(cells: &[String], delimiter: char) -> Option<Self> {
        let name = cells.iter().position(|cell| is_name(cell));
        let labelled =
            cells.iter().enumerate().filter_map(|(at, cell)| Some((at, holds_semigroups(cell)?)));
        // Generators are the surest, if several columns would do.
        let (list, meaning) =
            match labelled.min_by_key(|&(_, meaning)| meaning != Some(Meaning::Generators)) {
                Some((at, meaning)) => {
                    let next = (at + 1..cells.len()).find(|&next| !cells[next].is_empty());
                    (at..next.unwrap_or(usize::MAX), meaning)
                }
                None => {
                    // As in n1, n2, n3 or a, b, c.
                    let first = cells.iter().position(|cell| {
                        cell == "a"
                            || folded(cell).trim_start_matches(char::is_alphabetic) == "1"
                                && !is_number(cell)
                    })?;
                    let stem = folded(&cells[first]).trim_end_matches('1').to_owned();
                    let is_next = |&(i, cell): &(usize, &String)| {
                        folded(cell) == format!("{stem}{}", i + 1)
                            || i < 26 && cell.as_bytes() == [b'a' + i as u8]
                    };
                    let end = first + cells[first..].iter().enumerate().take_while(is_next).count();
                    (first..if end == cells.len() { usize::MAX } else { end }, None)
                }
            };
        Some(Self { delimiter, width: cells.len(), name, list, meaning })
    }

    fn read(&self, cells: &[String], bare: Option<Meaning>) -> Result<Member, String> {
        if self.list.end != usize::MAX && cells.iter().skip(self.width).any(|cell| !cell.is_empty())
        {
            return Err(
                "the row has more cells than the header; put a list with commas in quotes".into()
            );
        }
        let list =
            cells.iter().take(self.list.end).skip(self.list.start).filter(|cell| !cell.is_empty());
        let list = list.map(String::as_str).collect::<Vec<_>>().join(",");
        member(
            &list,
            self.name.and_then(|at| cells.get(at)).map(String::as_str),
            bare.or(self.meaning),
        )
    }
}
