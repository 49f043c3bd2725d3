//! Splits a line into cells, and says what kind of thing each holds.

use std::borrow::Cow;
use std::cell::OnceCell;

use crate::{Error, Reading, parse_list};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delimiter {
    Mark(char),
    /// Two spaces or more, as in a table that is lined up for the eye.
    Gutter,
    Spaces,
}

pub(super) const COMMA: Delimiter = Delimiter::Mark(',');

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Empty,
    Number,
    /// Several numbers, or any other notation for a semigroup. It may yet prove not to be one.
    List,
    Text,
}

#[derive(Clone)]
pub(super) struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
    kind: OnceCell<Kind>,
}

impl<'a> Cell<'a> {
    pub fn new(text: impl Into<Cow<'a, str>>, is_quoted: bool) -> Self {
        let text = text.into();
        Self { text: scientific(&text).map_or(text, Cow::Owned), is_quoted, kind: OnceCell::new() }
    }

    /// Spreadsheets and data frames write a missing number in these ways.
    pub fn is_missing(&self) -> bool {
        ["", "-", "NA", "N/A", "#N/A", "NaN", "nan", "null", "None"].contains(&&*self.text)
    }

    /// Its digits, if it is a whole number. `20.0` is one, but `20.000` may be twenty thousand.
    pub fn digits(&self) -> Option<&str> {
        let whole = [".0", ".00"].iter().find_map(|zeros| self.text.strip_suffix(zeros));
        Some(whole.unwrap_or(&self.text)).filter(|text| is_digits(text))
    }

    pub fn number(&self) -> Option<u64> {
        self.digits()?.parse().ok()
    }

    pub fn kind(&self) -> Kind {
        *self.kind.get_or_init(|| match self.digits() {
            Some(_) => Kind::Number,
            None if self.text.is_empty() => Kind::Empty,
            None if is_list(&self.text) => Kind::List,
            None => Kind::Text,
        })
    }

    /// Whether it starts as a name does, and not as a list of numbers.
    pub fn is_wordy(&self) -> bool {
        !self
            .text
            .starts_with(|first: char| first.is_ascii_digit() || "<⟨[{(\\$-−+".contains(first))
    }
}

/// The whole number that NumPy saves as `1.300000e+01`. One such as `1.2E+03` may have been rounded.
fn scientific(text: &str) -> Option<String> {
    let (units, rest) = text.split_at_checked(1)?;
    let (fraction, exponent) = rest.strip_prefix('.')?.split_once(['e', 'E'])?;
    let exponent = exponent.strip_prefix('+')?.parse().ok().filter(|&exponent| exponent < 15)?;
    let (whole, zeros) = fraction.split_at_checked(exponent)?;
    Some(format!("{units}{whole}"))
        .filter(|digits| is_digits(digits) && zeros.bytes().all(|x| x == b'0'))
}

/// What may stand between cells, besides spaces.
pub(super) const MARKS: [char; 4] = [',', ';', '\t', '|'];

/// The error of a spreadsheet that the text starts with, such as `#REF!`, `#WERT!` or `#N/A`.
pub(super) fn spreadsheet_error(text: &str) -> Option<&str> {
    let word = text.trim_start().split(MARKS).next()?.split([' ', '"']).next()?;
    let name = word.strip_prefix('#').filter(|name| !name.contains(char::is_lowercase))?;
    let is_error =
        name.len() > 3 && name.ends_with(['!', '?']) || ["N/A", "N/D", "NV"].contains(&name);
    is_error.then_some(word)
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn is_list(text: &str) -> bool {
    text.contains(char::is_alphanumeric)
        && (parse_list(text).is_ok() || !matches!(Reading::of(text, None), Err(Error::Invalid(_))))
}

/// The cells without the empty ones at both ends.
pub(super) fn trimmed<'r, 'a>(cells: &'r [Cell<'a>]) -> &'r [Cell<'a>] {
    let is_filled = |cell: &Cell<'_>| !cell.text.is_empty();
    let start = cells.iter().position(is_filled).unwrap_or(0);
    &cells[start..cells.iter().rposition(is_filled).map_or(0, |last| last + 1)]
}

impl Delimiter {
    /// A tab, a semicolon or a bar outside quotes parts the cells, and otherwise a comma does.
    pub fn of(line: &str) -> Self {
        let outside = || line.trim_end_matches([';', ' ']).split('"').step_by(2);
        let is_outside = |mark: &char| outside().any(|part| has_outside_parentheses(part, *mark));
        ['\t', ';', '|'].into_iter().find(is_outside).map_or(COMMA, Self::Mark)
    }

    /// The cells of a line. Nothing in quotes is split, nor is a list in brackets.
    pub fn split(self, line: &str) -> Vec<Cell<'_>> {
        let is_blank = |letter: char| letter.is_whitespace() && self != Self::Mark(letter);
        let (mut cells, mut rest) = (Vec::new(), Some(line.trim_end_matches(is_blank)));
        while let Some(text) = rest.map(|text| text.trim_start_matches(is_blank)) {
            let quoted = closing_quote(text).map(|end| (end, self.cut(text, end + 1)));
            match quoted.filter(|(end, (cell, _))| cell.trim_end().len() == end + 1) {
                Some((end, (_, after))) => {
                    cells.push(Cell::new(text[1..end].trim().replace("\"\"", "\""), true));
                    rest = after;
                }
                None => {
                    let (cell, after) = self.cut_outside_brackets(text);
                    cells.push(Cell::new(cell.trim(), false));
                    rest = after;
                }
            }
        }
        cells
    }

    /// What stands before and after the first delimiter from the byte `from` on.
    fn cut(self, text: &str, from: usize) -> (&str, Option<&str>) {
        let at = match self {
            Self::Mark(mark) => text[from..].find(mark),
            Self::Gutter => text[from..].find("  "),
            Self::Spaces => text[from..].find(' '),
        };
        at.map_or((text, None), |at| (&text[..from + at], Some(&text[from + at + 1..])))
    }

    /// A bracket that is never closed is only a part of a name.
    fn cut_outside_brackets(self, text: &str) -> (&str, Option<&str>) {
        let first = self.cut(text, 0);
        if !matches!(self, COMMA | Self::Spaces) {
            return first;
        }
        let (mut whole, mut open) = (first, open_brackets(first.0));
        while open > 0 {
            let from = whole.0.len() + 1;
            if whole.1.is_none() {
                return first;
            }
            whole = self.cut(text, from);
            open += open_brackets(&whole.0[from..]);
        }
        whole
    }
}

/// The semicolon of `E(S;2)` parts nothing.
fn has_outside_parentheses(text: &str, mark: char) -> bool {
    let is_inside = |at: usize| {
        let is_opened = text[..at].rfind('(') > text[..at].rfind(')');
        mark == ';' && is_opened && text[at..].contains(')')
    };
    text.match_indices(mark).any(|(at, _)| !is_inside(at))
}

/// Where the quotes end, if the text starts with one. Two in a row stand for one inside.
fn closing_quote(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix('"')?;
    loop {
        rest = rest.split_once('"')?.1;
        match rest.strip_prefix('"') {
            Some(after) => rest = after,
            None => return Some(text.len() - rest.len() - 1),
        }
    }
}

/// Whether the text ends inside a quoted cell.
pub(super) fn ends_in_quotes(mut text: &str) -> bool {
    while let Some(at) = text.find('"') {
        let before = text[..at].trim_end_matches(' ');
        let starts_a_cell = before.is_empty() || before.ends_with(MARKS);
        match closing_quote(&text[at..]) {
            Some(end) if starts_a_cell => text = &text[at + end + 1..],
            None if starts_a_cell => return true,
            _ => text = text[at..].trim_start_matches('"'),
        }
    }
    false
}

/// How many more brackets the text opens than it closes.
pub(super) fn open_brackets(text: &str) -> isize {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b' ') {
        return 0;
    }
    let opened = text.matches(['(', '[', '{', '<', '⟨']).count() + text.matches("\\langle").count();
    let closed = text.matches([')', ']', '}', '>', '⟩']).count() + text.matches("\\rangle").count();
    opened as isize - (closed - text.matches("->").count()) as isize
}
