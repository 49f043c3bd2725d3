//! Cuts a file into entries: lines, with those that continue them, and the members of nested lists.

use std::collections::VecDeque;
use std::io::{self, Read};

use super::cells::{ends_in_quotes, spreadsheet_error};
pub(super) use super::nested::Entry;
use super::nested::Nested;
use crate::decode::Pieces;

/// The most bytes of one entry.
const LONGEST: usize = 1 << 24;

/// The most lines of a quoted cell.
const CELL_LINES: usize = 200;

/// A header is looked for in this many lines.
const HEAD: usize = 1000;

/// What starts a comment in the languages that lists come from.
const MARKS: [&str; 5] = ["#", "%", "//", "--", "```"];

/// What follows the mark, if the line starts like a comment.
pub(super) fn after_mark(line: &str) -> Option<&str> {
    MARKS
        .iter()
        .find_map(|mark| line.trim_start().strip_prefix(mark))
        .filter(|_| spreadsheet_error(line).is_none())
}

/// Yields each entry with the number of its first line.
pub(super) struct Entries<R> {
    pieces: Pieces<R>,
    line: usize,
    ready: VecDeque<(usize, Entry)>,
    nested: Option<Nested>,
    is_header: fn(&str) -> bool,
    /// Under a header, a bracket may be a part of a name, so it opens nothing.
    is_table: bool,
    not_unicode: Option<usize>,
}

impl<R: Read> Entries<R> {
    pub fn new(input: R, is_header: fn(&str) -> bool) -> io::Result<Self> {
        Ok(Self {
            pieces: Pieces::new(input)?,
            line: 1,
            ready: VecDeque::new(),
            nested: None,
            is_header,
            is_table: false,
            not_unicode: None,
        })
    }

    /// Takes the first entries, until `count` are not comments or they have `bytes` in all.
    pub fn sample(&mut self, count: usize, bytes: usize) -> io::Result<Vec<(usize, Entry)>> {
        let (mut sample, mut counted, mut size) = (Vec::new(), 0, 0);
        // A header alone may be as long as that, and says nothing without rows.
        while counted < count && (size < bytes || counted < 3 && sample.len() < HEAD) {
            let Some((line, entry)) = self.next().transpose()? else { break };
            if let Entry::Line(text) | Entry::Member(text) = &entry {
                counted += usize::from(after_mark(text).is_none());
                size += text.len();
            }
            sample.push((line, entry));
        }
        Ok(sample)
    }

    pub fn first_line_not_unicode(&self) -> Option<usize> {
        self.not_unicode
    }

    /// Reads on until an entry is ready, or the file ends.
    fn fill(&mut self) -> io::Result<()> {
        let (mut text, mut start) = (String::new(), self.line);
        while self.ready.is_empty() {
            let Some(piece) = self.pieces.next()? else {
                self.ready.extend(self.nested.take().map(Nested::cut_short));
                self.end_line(start, text);
                break;
            };
            if self.pieces.has_guessed() && self.not_unicode.is_none() {
                self.not_unicode = Some(self.line);
            }
            if text.is_empty() && self.nested.is_none() {
                start = self.line;
                self.nested = if self.is_table { None } else { Nested::starting(&piece) };
            }
            if let Some(list) = &mut self.nested {
                if list.feed(self.line, &piece, &mut self.ready) {
                    self.nested = None;
                }
            } else {
                text += &piece;
                if piece.ends_with('\n') && !self.goes_on(&text) {
                    self.end_line(start, std::mem::take(&mut text));
                }
            }
            let (first, length) = self.nested.as_ref().map_or((start, text.len()), Nested::pending);
            if length > LONGEST {
                let cause = format!("the entry that starts on line {first} has no end");
                return Err(io::Error::other(cause));
            }
            self.line += usize::from(piece.ends_with('\n'));
        }
        Ok(())
    }

    /// Whether the line goes on: in a quoted cell, after GAP's backslash, or after a comma in
    /// brackets.
    fn goes_on(&self, text: &str) -> bool {
        let in_brackets =
            || text.matches(['[', '(', '{']).count() > text.matches([']', ')', '}']).count();
        let is_broken = text.ends_with("\\\n") && !text.ends_with("\\\\\n")
            || text.trim_end().ends_with([',', '(', '[']) && in_brackets();
        let in_quotes = ends_in_quotes(text) && text.lines().count() < CELL_LINES;
        let may_go_on = is_broken && !self.is_table || in_quotes;
        may_go_on && after_mark(text).is_none()
    }

    fn end_line(&mut self, start: usize, mut text: String) {
        if !self.is_table && text.contains('\\') {
            text = text.replace("\\\n", "");
        }
        text.truncate(text.trim_end_matches('\n').len());
        // Spreadsheets save empty rows so, and Markdown draws rules so.
        if text.chars().all(|letter| letter.is_whitespace() || ",;\"|-=:+_".contains(letter)) {
            return;
        }
        self.is_table = self.is_table || start < HEAD && (self.is_header)(&text);
        let entry = if ends_in_quotes(&text) && after_mark(&text).is_none() {
            Entry::Fault("a quote is opened here and never closed")
        } else {
            Entry::Line(text)
        };
        self.ready.push_back((start, entry));
    }
}

impl<R: Read> Iterator for Entries<R> {
    type Item = io::Result<(usize, Entry)>;

    fn next(&mut self) -> Option<Self::Item> {
        self.fill().map(|()| self.ready.pop_front()).transpose()
    }
}
