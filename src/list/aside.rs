//! Lines that are no data: comments, parts of a pasted session, and prose.

use super::cells::{Cell, Delimiter, Kind, is_digits, is_list};
use super::entries::after_mark;
use super::lines::{parts, without_comment};
use crate::semigroup::{PROMPTS, is_family};

/// Whether a line such as `#1,3 5 7` may be a row although it starts like a comment.
pub(super) fn is_marked_row(line: &str) -> bool {
    after_mark(line).is_some_and(|rest| !rest.starts_with(' '))
}

/// A line that is no data wherever it stands.
pub(super) enum Aside {
    Comment,
    Session,
    /// Excel's `sep=;`.
    Separator,
}

pub(super) fn aside(line: &str) -> Option<Aside> {
    let line = line.trim_start();
    if line.starts_with(|first: char| first.is_ascii_digit()) {
        return None;
    }
    // Macaulay2 numbers its prompts, and prints the type of a result under it.
    let is_numbered = |letter| {
        line.strip_prefix(letter)
            .and_then(|rest| rest.split_once(" : "))
            .is_some_and(|(n, _)| is_digits(n))
    };
    let has_prompt = PROMPTS.iter().any(|prompt| line.starts_with(prompt));
    let is_command = has_prompt && !is_list(without_comment(line)) || line.starts_with("In [");
    let is_echo = line.ends_with(" : List") || is_shown_by_gap(line) && !is_list(line);
    if after_mark(line).is_some() {
        Some(Aside::Comment)
    } else if is_command || is_numbered('i') || is_echo {
        Some(Aside::Session)
    } else {
        line.starts_with("sep=").then_some(Aside::Separator)
    }
}

pub(super) fn is_shown_by_gap(line: &str) -> bool {
    line.trim_start().starts_with('<') && line.contains("emigroup")
}

/// Whether a text is words, and not a semigroup or a slip in typing one.
pub(super) fn is_prose(text: &str) -> bool {
    let cells = Delimiter::of(text).split(text);
    let is_call = |cell: &Cell<'_>| {
        !cell.text.contains(' ')
            && cell.text.split_once('(').is_some_and(|(name, rest)| {
                name.len() > 3 && rest.starts_with(|first: char| first.is_ascii_digit())
            })
    };
    let lacks_brackets =
        text.trim().split_once(' ').is_some_and(|(word, n)| is_family(word) && is_digits(n.trim()));
    let is_words = |cell: &Cell<'_>| {
        let has_a_word =
            cell.text.split(|letter: char| !letter.is_alphabetic()).any(|word| word.len() > 2);
        let has_a_list = cell.text.contains(['<', '⟨', '\\', '[', '{'])
            && cell.text.contains(|letter: char| letter.is_ascii_digit())
            && cell.text.contains(',');
        (cell.is_wordy() || has_a_word) && !is_call(cell) && !has_a_list
    };
    let numbers = cells.iter().filter(|cell| cell.kind() == Kind::Number).count();
    let has_list = cells.iter().any(is_plainly_a_list);
    cells.iter().find(|cell| !cell.text.is_empty()).is_some_and(is_words)
        && numbers < 2
        && !has_list
        && !lacks_brackets
        && parts(text).is_none_or(|parts| parts.has_a_lone_number())
}

/// `r=2` and `N` are lists by the notation, but they are words and headings too.
pub(super) fn is_plainly_a_list(cell: &Cell<'_>) -> bool {
    cell.kind() == Kind::List && (!cell.is_wordy() || cell.text.contains(['(', ',']))
}
