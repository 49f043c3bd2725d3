//! A list of lists from GAP, Macaulay2 or Python, or JSON, cut into its members as it streams by.

use std::collections::VecDeque;

use crate::Meaning;

/// The unit in which a file is read.
pub(super) enum Entry {
    Line(String),
    Member(String),
    /// What is wrong with a nested list as a whole.
    Fault(&'static str),
}

type Ready = VecDeque<(usize, Entry)>;

pub(super) struct Nested {
    /// The depth of the members: 1 in a list, and 0 for a JSON object that stands alone.
    level: usize,
    depth: usize,
    /// The bytes before the opening bracket, such as `L := `.
    skip: usize,
    /// That name, if it says what the members are, as `kunz` does.
    meaning: Option<Meaning>,
    in_quotes: bool,
    in_comment: bool,
    after_backslash: bool,
    /// The member so far, and its first line.
    text: String,
    line: usize,
}

impl Nested {
    /// `None` unless this line opens such a list.
    pub fn starting(line: &str) -> Option<Self> {
        let skip = line.find(['[', '{']).into_iter().chain(line.find("((")).min()?;
        let before = line[..skip].trim().trim_start_matches("gap>").trim_start();
        let is_named = before.starts_with(char::is_alphabetic)
            && before.ends_with('=')
            && !before.contains(',');
        if !(before.is_empty() || before == "return" || is_named) {
            return None;
        }
        let level = match (&line[skip..=skip], line[skip + 1..].trim_start().chars().next()) {
            ("{", Some('"' | '\'')) => 0,
            ("{", None) if before.is_empty() => 0,
            (_, None | Some('[' | '{' | '(' | '"' | '\'' | '<' | '⟨' | '#')) => 1,
            ("[", Some(letter)) if letter.is_alphabetic() => 1,
            _ => return None,
        };
        Some(Self {
            level,
            depth: 0,
            skip,
            meaning: Meaning::of_label(before).filter(|&meaning| meaning != Meaning::Generators),
            in_quotes: false,
            in_comment: false,
            after_backslash: false,
            text: String::new(),
            line: 0,
        })
    }

    /// Takes a piece of a line. Says whether the list has ended.
    pub fn feed(&mut self, line: usize, piece: &str, ready: &mut Ready) -> bool {
        let piece = &piece[std::mem::take(&mut self.skip)..];
        for (at, letter) in piece.char_indices() {
            let is_escaped = std::mem::replace(&mut self.after_backslash, letter == '\\');
            match letter {
                // GAP breaks long lines so.
                '\n' if is_escaped => drop(self.text.pop()),
                '\n' => self.in_comment = false,
                _ if self.in_comment => continue,
                _ if self.in_quotes => {
                    self.in_quotes = letter != '"' || is_escaped;
                    self.after_backslash &= !is_escaped;
                }
                '"' => self.in_quotes = true,
                _ if letter == '#' || piece[at..].starts_with("--") => {
                    self.in_comment = true;
                    continue;
                }
                '[' | '{' | '(' | '<' | '⟨' => {
                    // NumPy puts no comma between its rows.
                    if letter == '['
                        && self.depth == self.level
                        && self.text.trim_end().ends_with(']')
                    {
                        self.flush(ready);
                    }
                    self.depth += 1;
                    if self.depth == self.level {
                        continue;
                    }
                }
                '>' if self.text.ends_with('-') => {}
                ']' | '}' | ')' | '>' | '⟩' => self.depth -= 1,
                ',' if self.depth == self.level => {
                    self.flush(ready);
                    continue;
                }
                _ => {}
            }
            if self.depth == 0 {
                self.text.extend((self.level == 0).then_some(letter));
                self.flush(ready);
                let rest = piece[at + letter.len_utf8()..].split('#').next().unwrap_or_default();
                if rest.contains(|letter: char| !letter.is_whitespace() && !";,".contains(letter)) {
                    ready.push_back((line, Entry::Fault("something follows the end of the list")));
                }
                return true;
            }
            if self.text.is_empty() {
                self.line = line;
            }
            let is_dropped =
                letter == '\n' && is_escaped || self.text.is_empty() && letter.is_whitespace();
            self.text.extend((!is_dropped).then_some(letter));
        }
        false
    }

    /// The first line of the member in hand, and its length so far.
    pub fn pending(&self) -> (usize, usize) {
        (self.line, self.text.len())
    }

    /// The input has ended before the list did.
    pub fn cut_short(self) -> (usize, Entry) {
        let cause = "the file ends inside a list: a bracket is missing, or it was cut short";
        (self.line.max(1), Entry::Fault(cause))
    }

    fn flush(&mut self, ready: &mut Ready) {
        if !self.text.is_empty() {
            let mut text = std::mem::take(&mut self.text);
            if let Some(meaning) = self.meaning {
                text = format!("{}({text})", Meaning::NAMES[meaning as usize]);
            }
            ready.push_back((self.line, Entry::Member(text)));
        }
    }
}
