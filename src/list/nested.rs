//! A list of lists from GAP or Macaulay2, or JSON, cut into its members as it streams by.

use std::io;

use serde_json::Value;

use super::{Emit, LONGEST, holds_semigroups, is_name, member};
use crate::Meaning;

pub(super) struct Nested {
    bare: Option<Meaning>,
    /// The depth of the members: 1 in a list, and 0 for a JSON object that stands alone.
    level: usize,
    depth: usize,
    /// The bytes before the opening bracket, such as `L := `.
    skip: usize,
    in_quotes: bool,
    in_comment: bool,
    after_backslash: bool,
    /// The member so far, and its first line.
    text: String,
    line: usize,
}

impl Nested {
    /// `None` unless this line opens such a list.
    pub fn starting(line: &str, bare: Option<Meaning>) -> Option<Self> {
        let skip = line.find(['[', '{'])?;
        let before = line[..skip].trim().trim_start_matches("gap>").trim_start();
        let is_named = before.starts_with(char::is_alphabetic)
            && before.ends_with('=')
            && !before.contains(',');
        if !(before.is_empty() || before == "return" || is_named) {
            return None;
        }
        let level = match (&line[skip..=skip], line[skip + 1..].trim_start().chars().next()) {
            ("{", Some('"')) => 0,
            ("{", None) if before.is_empty() => 0,
            (_, None | Some('[' | '{' | '"' | '<' | '⟨' | '#')) => 1,
            ("[", Some(letter)) if letter.is_alphabetic() => 1,
            _ => return None,
        };
        Some(Self {
            bare,
            level,
            depth: 0,
            skip,
            in_quotes: false,
            in_comment: false,
            after_backslash: false,
            text: String::new(),
            line: 0,
        })
    }

    /// Takes a piece of a line. Says whether the list has ended.
    pub fn feed(&mut self, line: usize, piece: &str, emit: Emit<'_>) -> io::Result<bool> {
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
                    self.depth += 1;
                    if self.depth == self.level {
                        continue;
                    }
                }
                '>' if self.text.ends_with('-') => {}
                ']' | '}' | ')' | '>' | '⟩' => self.depth -= 1,
                ',' if self.depth == self.level => {
                    self.flush(emit);
                    continue;
                }
                _ => {}
            }
            if self.depth == 0 {
                self.text.extend((self.level == 0).then_some(letter));
                self.flush(emit);
                let rest = piece[at + letter.len_utf8()..].split('#').next().unwrap_or_default();
                if rest.contains(|letter: char| !letter.is_whitespace() && !";,".contains(letter)) {
                    emit(line, Err("something follows the end of the list".into()));
                }
                return Ok(true);
            }
            if self.text.is_empty() {
                self.line = line;
            }
            let is_dropped =
                letter == '\n' && is_escaped || self.text.is_empty() && letter.is_whitespace();
            self.text.extend((!is_dropped).then_some(letter));
        }
        if self.text.len() > LONGEST {
            return Err(io::Error::other(format!(
                "the entry that starts on line {} has no end",
                self.line
            )));
        }
        Ok(false)
    }

    /// The input has ended before the list did.
    pub fn finish(self, emit: Emit<'_>) {
        emit(
            self.line.max(1),
            Err("the file ends inside a list: a bracket is missing, or it was cut short".into()),
        );
    }

    fn flush(&mut self, emit: Emit<'_>) {
        let text = std::mem::take(&mut self.text);
        let is_json = text.starts_with('"')
            || text.strip_prefix(['{', '[']).is_some_and(|rest| rest.trim_start().starts_with('"'));
        if is_json {
            match serde_json::from_str(&text) {
                Ok(value) => {
                    from_json(&value, None, self.bare, &mut |_, member| emit(self.line, member))
                }
                Err(cause) => {
                    emit(self.line, Err(format!("not valid JSON: {cause} of this entry")))
                }
            }
        } else if text.trim().bytes().all(|byte| byte.is_ascii_digit()) && !text.is_empty() {
            emit(self.line, Err("a number stands where a list should; put one semigroup on one line, or in a list of lists".into()));
        } else if !text.is_empty() {
            emit(self.line, member(&text, None, self.bare));
        }
    }
}

/// A string, a list of numbers, an object with such a value under a known key, or any nesting of them.
fn from_json(value: &Value, name: Option<&str>, bare: Option<Meaning>, emit: Emit<'_>) {
    match value {
        Value::String(text) => emit(0, member(text, name, bare)),
        Value::Array(items) => match &items[..] {
            [Value::String(name), list @ Value::Array(_)] => {
                from_json(list, Some(name), bare, emit)
            }
            _ if items.iter().all(Value::is_number) => {
                emit(0, member(&value.to_string(), name, bare))
            }
            _ => items.iter().for_each(|item| from_json(item, None, bare, emit)),
        },
        Value::Object(fields) => {
            let own = fields
                .iter()
                .find(|(key, _)| is_name(key))
                .map(|(_, own)| own.as_str().map_or_else(|| own.to_string(), String::from));
            let known =
                fields.iter().filter_map(|(key, list)| Some((holds_semigroups(key)?, list)));
            match known.min_by_key(|&(meaning, _)| meaning != Some(Meaning::Generators)) {
                Some((meaning, list)) => {
                    from_json(list, own.as_deref().or(name), bare.or(meaning), emit)
                }
                None if own.is_some() || fields.is_empty() => {
                    emit(0, Err("the object has no key `generators`".into()))
                }
                None => {
                    fields.iter().for_each(|(key, list)| from_json(list, Some(key), bare, emit))
                }
            }
        }
        _ => emit(0, Err(format!("expected a list or a string, and found {value}"))),
    }
}
