//! Decides from the first lines how all are read: where the data starts, and whether it is a table.

use super::aside::{Aside, aside, is_marked_row, is_prose, is_shown_by_gap};
use super::cells::{Delimiter, Kind, is_digits};
use super::columns::{Choice, Sample};
use super::entries::{Entry, after_mark};
use super::header::{Header, Row, cells_below, find_header};
use super::headings::hinted_meaning;
use super::lines::{Lines, parts, without_comment};
use super::table::Table;
use super::tally::{Doubt, NO_VALUE, Tally, Wanted};
use crate::Meaning;
use crate::error::quoted;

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
