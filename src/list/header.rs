//! Finds the header of a table, among the titles and comments above the data.

use super::aside::{Aside, aside, is_marked_row, is_plainly_a_list, is_prose};
use super::cells::{Cell, Delimiter, Kind, MARKS, is_digits, trimmed};
use super::columns::Sample;
use super::entries::after_mark;
use super::evidence::counts_up;
use super::headings::{Heading, runs};
use super::tally::Tally;
use crate::Meaning;

/// A line with its number.
pub(super) type Row<'a> = (usize, &'a str);

pub(super) struct Header {
    pub line: usize,
    pub delimiter: Delimiter,
    pub texts: Vec<String>,
}

/// The last line above the data that names a semigroup's columns. Failing that, the line just above
/// the data, if the rows fit under it.
pub(super) fn find_header(rows: &[Row<'_>], tally: &Tally<'_>) -> Option<Header> {
    let (mut known, mut unknown) = (None, None);
    for (at, &(line, text)) in rows.iter().enumerate() {
        let below = &rows[at + 1..];
        if matches!(aside(text), Some(Aside::Session | Aside::Separator)) {
            continue;
        } else if let Some(header) = known_header(line, text, below, tally) {
            // A row of values may look like 0, 1, 2, 3, which heads the columns of a data frame.
            if Heading::all(header.texts.iter().map(String::as_str)).contains(&Heading::OfValues) {
                return Some(header);
            }
            known = Some(header);
        } else if aside(text).is_some() {
            continue;
        } else if is_prose(text) {
            unknown = Some((line, text, below));
        } else {
            // A title such as `Genus 3, 4` reads as a semigroup too. Only a header shows what it is.
            let may_be_title = text.starts_with(char::is_alphabetic)
                && Delimiter::of(text).split(text)[0].text.contains(' ');
            let is_header_next = below.first().is_some_and(|next| is_plainly_a_header(next.1));
            if known.is_some() || !(may_be_title && is_header_next) {
                break;
            }
        }
    }
    known.or_else(|| {
        let (line, text, below) = unknown?;
        let header = Header::new(line, text, Delimiter::of(text));
        let cells = cells_below(&header, below);
        let sample = Sample::new(header.texts.clone(), &cells);
        let fits = header.texts.iter().filter(|text| !text.is_empty()).count() > 1
            && sample.width() == header.texts.len()
            && cells.first().is_some_and(|row| row.len() > 1)
            && (sample.by_headings().is_some() || !tally.options.columns.is_empty());
        fits.then_some(header)
    })
}

/// The line as a header, if its headings show that it is one.
fn known_header(line: usize, text: &str, below: &[Row<'_>], tally: &Tally<'_>) -> Option<Header> {
    // numpy writes its header as a comment. But in `#,n1,n2` the mark heads the row numbers.
    let commented =
        after_mark(text).filter(|rest| !rest.trim_start_matches(' ').starts_with(MARKS));
    let text = commented.unwrap_or(text);
    let mark = Delimiter::of(text);
    let has_marks = mark.split(text).len() > 1;
    let delimiters =
        if has_marks { &[mark][..] } else { &[mark, Delimiter::Gutter, Delimiter::Spaces] };
    let mut headers = delimiters.iter().map(|&delimiter| Header::new(line, text, delimiter));
    headers.find(|header| is_header(header, text, commented.is_some(), below, tally))
}

/// The more a line could be something else, the more is asked of it.
fn is_header(
    header: &Header,
    text: &str,
    is_commented: bool,
    below: &[Row<'_>],
    tally: &Tally<'_>,
) -> bool {
    let cells = header.delimiter.split(text);
    let is_wanted = |name: &String| !is_digits(name) && tally.options.columns.contains(name);
    let is_named = names_a_semigroup(&cells) || header.texts.iter().any(is_wanted);
    let has_several = trimmed(&cells).len() > 1;
    let rows_fit = || {
        let rows = cells_below(header, below);
        !rows.is_empty() && rows.iter().all(|row| row.len() == cells.len())
    };
    match header.delimiter {
        // `# some words` is only a comment, but `# n1,n2,n3` may be a header.
        Delimiter::Spaces if is_commented => false,
        _ if is_commented => has_several && is_named && rows_fit(),
        // `name,generators`, or the `0,1,2` of a data frame.
        Delimiter::Mark(_) => {
            is_named || counts_columns(&cells, tally.options.meaning) && !below.is_empty()
        }
        // `name    generators`
        Delimiter::Gutter => has_several && is_named && rows_fit(),
        // `n1 n2 n3`. Any title is words with spaces between them too.
        Delimiter::Spaces => {
            let headings = Heading::all(cells.iter().map(|cell| &*cell.text));
            let are_all_known =
                !headings.contains(&Heading::Other) && !headings.contains(&Heading::Mention);
            let has_a_telling_one = has_run(&headings)
                || headings.iter().any(|heading| matches!(heading, Heading::Invariant(_)));
            let are_words = has_several && is_prose(text) && !has_number(&cells);
            are_words && (is_named && are_all_known || has_a_telling_one && rows_fit())
        }
    }
}

/// Whether the line is a header of several columns, whatever follows it.
pub(super) fn is_plainly_a_header(line: &str) -> bool {
    let cells = Delimiter::of(line).split(line);
    trimmed(&cells).len() > 1 && names_a_semigroup(&cells) && aside(line).is_none()
}

fn names_a_semigroup(cells: &[Cell<'_>]) -> bool {
    if cells.iter().all(|cell| cell.digits().is_some()) {
        return false;
    }
    let headings = Heading::all(cells.iter().map(|cell| &*cell.text));
    if headings.contains(&Heading::OfValues) {
        return !has_number(cells) && !cells.iter().any(|cell| cell.text.contains(','));
    }
    let is_semigroup = |at: &usize| matches!(headings[*at], Heading::Semigroup(_));
    let called = Vec::from_iter((0..cells.len()).filter(is_semigroup));
    let words = cells.iter().filter(|cell| cell.kind() == Kind::Text).count();
    if called.is_empty() && !has_run(&headings) || cells.iter().any(is_plainly_a_list) {
        false
    } else if called.iter().any(|&at| cells[at].text.len() > 1) {
        !has_number(cells) || words > 1
    } else {
        // `S` and `S1` are names too.
        !has_number(cells) && (words > 1 || trimmed(cells).len() == 1)
    }
}

fn has_number(cells: &[Cell<'_>]) -> bool {
    cells.iter().any(|cell| cell.kind() == Kind::Number)
}

fn has_run(headings: &[Heading]) -> bool {
    runs(headings).iter().any(|(stem, run)| !stem.is_empty() && run.len() > 1)
}

/// Whether the cells are 0, 1, 2, …, as a data frame heads its columns, or `name`, 1, 2, ….
fn counts_columns(cells: &[Cell<'_>], meaning: Option<Meaning>) -> bool {
    let is_lead = |cell: &&Cell<'_>| {
        matches!(Heading::of(&cell.text), Heading::Blank | Heading::RowNumber)
            || cell.text.eq_ignore_ascii_case("name")
    };
    let lead = cells.iter().take_while(is_lead).count();
    let numbers: Option<Vec<u64>> = trimmed(&cells[lead..]).iter().map(Cell::number).collect();
    let may_start_at_0 = matches!(meaning, Some(Meaning::Elements | Meaning::Apery));
    numbers.is_some_and(|numbers| {
        counts_up(&numbers)
            && if lead > 0 {
                numbers[0] <= 1 && (numbers[0] == 0 || meaning.is_none())
            } else {
                numbers[0] == 0 && !may_start_at_0
            }
    })
}

impl Header {
    fn new(line: usize, text: &str, delimiter: Delimiter) -> Self {
        let cells = delimiter.split(text);
        let mut texts = Vec::from_iter(cells.iter().map(|cell| cell.text.to_string()));
        // One heading with empty cells after it heads whole lines.
        if texts[1..].iter().all(String::is_empty) {
            texts.truncate(1);
        }
        Self { line, delimiter, texts }
    }
}

/// The rows under a header that have a number in them or are a semigroup, as cells.
pub(super) fn cells_below<'a>(header: &Header, rows: &[Row<'a>]) -> Vec<Vec<Cell<'a>>> {
    let is_row = |row: &&Row<'_>| {
        row.0 > header.line && (after_mark(row.1).is_none() || is_marked_row(row.1))
    };
    let cells = rows.iter().filter(is_row).map(|row| header.delimiter.split(row.1));
    let has_data = |row: &Vec<Cell<'_>>| {
        row.iter().any(|cell| matches!(cell.kind(), Kind::Number | Kind::List))
    };
    cells.filter(has_data).collect()
}
