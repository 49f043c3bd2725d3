//! Decides from the first lines how all are read: where the data starts, and whether it is a table.

use super::cells::{Cell, Delimiter, Kind, is_digits, is_list, trimmed};
use super::columns::{Choice, Sample};
use super::entries::{Entry, after_mark};
use super::evidence::counts_up;
use super::headings::{Heading, hinted_meaning, runs};
use super::lines::{Lines, parts, without_comment};
use super::table::Table;
use super::tally::{Doubt, NO_VALUE, Tally, Wanted};
use crate::Meaning;
use crate::error::quoted;
use crate::semigroup::{PROMPTS, is_family};

pub(super) struct Layout {
    header_line: Option<usize>,
    /// The lines before this one are titles, the header aside.
    first_line: usize,
    body: Body,
    /// Whether the last line was typed into GAP and gave a semigroup, which GAP may show again.
    awaits_echo: bool,
}

enum Body {
    Lines(Lines),
    Table { delimiter: Delimiter, table: Box<Table> },
}

/// A line with its number.
type Row<'a> = (usize, &'a str);

struct Header {
    line: usize,
    delimiter: Delimiter,
    texts: Vec<String>,
}

impl Layout {
    pub fn decide(sample: &[(usize, Entry)], tally: &mut Tally<'_>) -> Result<Self, String> {
        let (mut rows, mut first_member) = (Vec::new(), usize::MAX);
        for (line, entry) in sample {
            match entry {
                Entry::Line(text) => rows.push((*line, &text[..])),
                _ => first_member = first_member.min(*line),
            }
        }
        let above_members = rows.partition_point(|row| row.0 < first_member);
        let header = find_header(&rows[..above_members], tally);
        let header_line = header.as_ref().map(|header| header.line);
        let is_body = |row: &&Row<'_>| Some(row.0) > header_line && aside(row.1).is_none();
        let is_data = |row: &&Row<'_>| match &header {
            Some(header) if header.texts.len() > 1 => {
                header.delimiter.split(row.1).iter().any(|cell| {
                    cell.kind() == Kind::List
                        || cell.text.contains(|letter: char| letter.is_ascii_digit())
                })
            }
            _ => !is_prose(row.1),
        };
        let first_line = rows.iter().filter(is_body).find(is_data).map(|row| row.0);
        let after_sample = sample.last().map_or(0, |last| last.0 + 1);
        let first_line = first_line.unwrap_or(after_sample).min(first_member);
        let body = rows.iter().filter(is_body).filter(|row| row.0 >= first_line).map(|row| row.1);
        let body = match header {
            Some(header) if header.texts.len() > 1 => under_header(header, &rows, tally)?,
            header => {
                let meaning = header.as_ref().and_then(|header| Meaning::of_name(&header.texts[0]));
                let body = Vec::from_iter(body);
                if let Some(header) = header {
                    tally.source(format!("under the heading {}", header.texts[0]));
                    if tally.options.columns == header.texts {
                        tally.has_used_columns = true;
                        let lines = Lines::decide(&body, meaning, tally);
                        return Ok(Self {
                            header_line,
                            first_line,
                            body: Body::Lines(lines),
                            awaits_echo: false,
                        });
                    }
                }
                without_header(&body, meaning, tally)?
            }
        };
        Ok(Self { header_line, first_line, body, awaits_echo: false })
    }

    pub fn read(&mut self, line: &str, tally: &mut Tally<'_>) {
        if Some(tally.line) == self.header_line {
            return;
        }
        let is_under_header = self.header_line.is_some_and(|header| tally.line > header);
        if let (Body::Table { delimiter, table }, true) = (&mut self.body, is_under_header) {
            let row = delimiter.split(line);
            let is_whole_row =
                |text: &&str| table.has_width(&delimiter.split(&text.replace('"', "")));
            if line.contains('\n') && line.lines().filter(is_whole_row).count() > 1 {
                return tally.refuse(
                    "a quote that is opened here takes in other rows; close it, or delete it",
                );
            }
            match after_mark(line) {
                Some(_) if is_marked_row(line) && table.fits(&row) => tally.doubt(Doubt::Marked, || {
                    format!("{} starts like a comment, but is read as a row; a comment has a space after its mark", quoted(line))
                }),
                Some(_) if table.has_width(&row) && table.fits(&row) => {
                    tally.doubt(Doubt::Commented, || format!("{} is left out as a comment; if it is a row, put its first cell in quotes", quoted(line)));
                    return skip_comment(line, tally);
                }
                Some(_) => return skip_comment(line, tally),
                None if tally.line < self.first_line => return skip_title(line, tally),
                None => {}
            }
            return table.read(&row, None, tally);
        }
        let is_typed = line.trim_start().starts_with("gap>") && aside(line).is_none();
        let is_echo = std::mem::replace(&mut self.awaits_echo, is_typed) && is_shown_by_gap(line);
        match (aside(line).or(is_echo.then_some(Aside::Session)), &mut self.body) {
            (Some(Aside::Comment), _) => skip_comment(line, tally),
            (Some(Aside::Session), _) => tally.skip("a part of a session"),
            (Some(Aside::Separator), _) => tally.skip_plainly("the separator"),
            (None, _) if tally.line < self.first_line => skip_title(line, tally),
            (None, Body::Lines(lines)) => lines.read(line, tally),
            (None, Body::Table { delimiter, table }) => {
                table.read(&delimiter.split(without_comment(line)), None, tally)
            }
        }
    }

    pub fn finish(&self, tally: &mut Tally<'_>) {
        if let Body::Table { table, .. } = &self.body {
            table.finish(tally);
        }
    }
}

fn under_header(
    mut header: Header,
    rows: &[Row<'_>],
    tally: &mut Tally<'_>,
) -> Result<Body, String> {
    let cells = cells_below(&header, rows);
    let filled = Sample::new(Vec::new(), &cells).width();
    while header.texts.len() > filled && header.texts.last().is_some_and(String::is_empty) {
        header.texts.pop();
    }
    if header.texts.iter().all(|text| text.is_empty() || is_digits(text)) {
        let line = header.line;
        tally.doubt_file(format!(
            "line {line} only counts the columns, so it is read as a header; for the naturals write N"
        ));
    }
    let sample = Sample::new(header.texts, &cells);
    let choice =
        sample.choose(tally)?.ok_or("no column holds semigroups; name some with --columns")?;
    Ok(Body::Table {
        delimiter: header.delimiter,
        table: Box::new(Table::new("column", &sample, choice, tally)?),
    })
}

fn without_header(
    rows: &[&str],
    meaning: Option<Meaning>,
    tally: &mut Tally<'_>,
) -> Result<Body, String> {
    let Some(first) = rows.first().map(|row| without_comment(row)) else {
        return Ok(Body::Lines(Lines::default()));
    };
    if matches!(tally.wanted, Wanted::Values(_)) {
        return Err(NO_VALUE.into());
    }
    let mut delimiter = Delimiter::of(first);
    if delimiter.split(first).len() == 1 && !first.contains('"') {
        delimiter = Delimiter::Spaces;
    }
    let cells = Vec::from_iter(rows.iter().map(|row| delimiter.split(without_comment(row))));
    let sample = Sample::new(Vec::new(), &cells);
    let are_generators =
        tally.options.meaning.is_none() && meaning.is_none_or(|m| m == Meaning::Generators);
    let choice = match &tally.options.columns[..] {
        [] => sample
            .after_row_numbers()
            .filter(|_| are_generators)
            .or_else(|| sample.before_invariants())
            .or_else(|| sample.by_cells().filter(|_| rows.iter().any(|row| parts(row).is_none()))),
        names => Some(sample.named(names)?),
    };
    Ok(match choice {
        Some(choice) => {
            let table = Table::new("column", &sample, Choice { meaning, ..choice }, tally)?;
            Body::Table { delimiter, table: Box::new(table) }
        }
        None => Body::Lines(Lines::decide(rows, meaning, tally)),
    })
}

/// The last line above the data that names a semigroup's columns. Failing that, the line just above
/// the data, if the rows fit under it.
fn find_header(rows: &[Row<'_>], tally: &Tally<'_>) -> Option<Header> {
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
    // numpy writes its header as a comment, and `#` may also head the row numbers.
    let commented = after_mark(text)
        .filter(|rest| !rest.trim_start_matches(' ').starts_with([',', ';', '\t', '|']));
    let text = commented.unwrap_or(text);
    let is_wanted = |name: &String| !is_digits(name) && tally.options.columns.contains(name);
    let delimiters = [Delimiter::of(text), Delimiter::Gutter, Delimiter::Spaces];
    let has_marks = delimiters[0].split(text).len() > 1;
    for delimiter in delimiters.into_iter().take(if has_marks { 1 } else { 3 }) {
        let (header, cells) = (Header::new(line, text, delimiter), delimiter.split(text));
        let is_named = names_a_semigroup(&cells) || header.texts.iter().any(is_wanted);
        let as_wide = || {
            let rows = cells_below(&header, below);
            !rows.is_empty() && rows.iter().all(|row| row.len() == cells.len())
        };
        let is_header = match (trimmed(&cells).len(), delimiter) {
            (0 | 1, _) if commented.is_some() => false,
            _ if commented.is_some() => is_named && delimiter != Delimiter::Spaces && as_wide(),
            (_, Delimiter::Mark(_)) => {
                is_named || counts_columns(&cells, tally.options.meaning) && !below.is_empty()
            }
            (0 | 1, _) => false,
            (_, Delimiter::Gutter) => is_named && as_wide(),
            // Any title is words with spaces between them, so more is asked of these.
            (_, Delimiter::Spaces) => {
                let headings = Heading::all(cells.iter().map(|cell| &*cell.text));
                let has_invariant =
                    headings.iter().any(|heading| matches!(heading, Heading::Invariant(_)));
                let is_terse =
                    !headings.contains(&Heading::Other) && !headings.contains(&Heading::Mention);
                is_prose(text)
                    && !has_number(&cells)
                    && (is_named && is_terse || (has_run(&headings) || has_invariant) && as_wide())
            }
        };
        if is_header {
            return Some(header);
        }
    }
    None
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
    // `r=2` and `N` are lists by the notation, but they are headings too.
    let is_data = |cell: &Cell<'_>| {
        cell.kind() == Kind::List && (!cell.is_wordy() || cell.text.contains(['(', ',']))
    };
    let words = cells.iter().filter(|cell| cell.kind() == Kind::Text).count();
    if called.is_empty() && !has_run(&headings) || cells.iter().any(is_data) {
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
fn cells_below<'a>(header: &Header, rows: &[Row<'a>]) -> Vec<Vec<Cell<'a>>> {
    let is_row = |row: &&Row<'_>| {
        row.0 > header.line && (after_mark(row.1).is_none() || is_marked_row(row.1))
    };
    let cells = rows.iter().filter(is_row).map(|row| header.delimiter.split(row.1));
    let has_data = |row: &Vec<Cell<'_>>| {
        row.iter().any(|cell| matches!(cell.kind(), Kind::Number | Kind::List))
    };
    cells.filter(has_data).collect()
}

/// Whether a line such as `#1,3 5 7` may be a row although it starts like a comment.
fn is_marked_row(line: &str) -> bool {
    after_mark(line).is_some_and(|rest| !rest.starts_with(' '))
}

/// A line that is no data wherever it stands.
enum Aside {
    Comment,
    Session,
    /// Excel's `sep=;`.
    Separator,
}

fn aside(line: &str) -> Option<Aside> {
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

fn is_shown_by_gap(line: &str) -> bool {
    line.trim_start().starts_with('<') && line.contains("emigroup")
}

/// Whether a text is words, and not a semigroup or a slip in typing one.
fn is_prose(text: &str) -> bool {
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
    let has_list = cells.iter().any(|cell| {
        cell.kind() == Kind::List && (!cell.is_wordy() || cell.text.contains(['(', ',']))
    });
    cells.iter().find(|cell| !cell.text.is_empty()).is_some_and(is_words)
        && numbers < 2
        && !has_list
        && !lacks_brackets
        && parts(text).is_none_or(|parts| parts.has_a_lone_number())
}

fn skip_title(line: &str, tally: &mut Tally<'_>) {
    let title = quoted(line.trim_matches([',', ';', '\t', '"', ' ']));
    tally.skip(&format!("a title, {title}"));
    doubt_by_words(line, tally);
}

/// A comment with several numbers in it may be a row that was not meant as one.
fn skip_comment(line: &str, tally: &mut Tally<'_>) {
    let numbers = line.split(|letter: char| !letter.is_ascii_digit()).filter(|n| !n.is_empty());
    if numbers.count() > 1 {
        tally.skip("a comment");
    } else {
        tally.skip_plainly("a comment");
    }
    if hinted_meaning(line) == Some("kunz") {
        doubt_by_words(line, tally);
    }
}

fn doubt_by_words(line: &str, tally: &mut Tally<'_>) {
    if let Some(word) = hinted_meaning(line).filter(|_| tally.options.meaning.is_none()) {
        tally.doubt(Doubt::Meaning, || {
            format!(
                "{} does not change how bare lists are read; for that, say --as {word}",
                quoted(line)
            )
        });
    }
}
