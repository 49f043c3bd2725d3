//! Lines that are each one semigroup, with perhaps a name before it or after it.

use super::cells::{
    COMMA, Cell, Delimiter, Kind, is_digits, is_list, open_brackets, spreadsheet_error, trimmed,
};
use super::evidence::{could_generate, counts_up, stray_end};
use super::headings::{Heading, hinted_meaning, is_total};
use super::tally::{Doubt, Tally};
use crate::error::quoted;
use crate::{Meaning, Reading, Semigroup, parse_list};

/// What is decided once for such a file.
#[derive(Default)]
pub(super) struct Lines {
    /// What the heading above them says that they are.
    pub meaning: Option<Meaning>,
    /// Whether lines like `Example 2,3,5` have the name `Example 2`, and not the generator 2.
    names_end_in_numbers: bool,
    /// Whether the lines are like `3,5,7,Klein`. In one line alone that may be a slip.
    names_come_last: bool,
    /// Whether the lines are like `1,3 5 7`, each with a number for a name.
    names_are_numbers: bool,
    /// Whether at most half of the lines have a name, so that one with a name may be a title or a date.
    names_are_rare: bool,
    /// Whether just as many have one as not.
    names_are_half: bool,
}

/// A line, cut into its name and its semigroup.
#[derive(Default)]
pub(super) struct Parts {
    name: Option<String>,
    /// A number that nothing parts from the name, and that may belong to either.
    between: Option<String>,
    list: String,
    is_name_last: bool,
}

impl Lines {
    pub fn decide(rows: &[&str], meaning: Option<Meaning>, tally: &mut Tally<'_>) -> Self {
        let parts = Vec::from_iter(rows.iter().filter_map(|row| parts(row)));
        let all = |test: fn(&Parts) -> bool| parts.len() > 1 && parts.iter().all(test);
        let counters: Option<Vec<u64>> =
            parts.iter().map(|parts| parts.name.as_ref()?.parse().ok()).collect();
        let named = parts.iter().filter(|parts| parts.name.is_some()).count();
        let lines = Self {
            meaning,
            names_end_in_numbers: names_end_in_numbers(rows, &parts),
            names_come_last: all(|parts| parts.is_name_last),
            names_are_numbers: counters.is_some_and(|counters| counts_up(&counters)),
            names_are_rare: 2 * named <= parts.len(),
            names_are_half: 2 * named == parts.len(),
        };
        let is_bare = |list: &String| list.starts_with(|first: char| first.is_ascii_digit());
        let numbers = |parts: Parts| parse_list(&Some(lines.settle(parts).1).filter(is_bare)?).ok();
        let numbers: Option<Vec<_>> = parts.into_iter().map(numbers).collect();
        let are_generators =
            tally.options.meaning.is_none() && meaning.is_none_or(|m| m == Meaning::Generators);
        if let Some(doubt) = numbers.filter(|_| are_generators).and_then(|rows| stray_end(&rows, 3))
        {
            tally.doubt_file(format!(
                "every number is read as a generator, but {doubt}; --columns names the generators"
            ));
        }
        lines
    }

    pub fn read(&self, line: &str, tally: &mut Tally<'_>) {
        let bare = without_comment(line);
        // A tab may part a row number from a list, and the two must not be read as one.
        let whole = (!bare.contains('\t')).then(|| tally.reading(bare, self.meaning));
        if let Some(Ok(reading)) = whole {
            if let (Some(name), true) = (&reading.name, reading.is_bare) {
                doubt_the_name(name, &reading.semigroup, tally);
            }
            return tally.accept(reading.name, reading.semigroup);
        }
        let Some(parts) = parts(line).filter(|parts| !parts.is_name_last || self.names_come_last)
        else {
            return match whole {
                Some(Err(cause)) if line.starts_with(char::is_alphabetic) && line.contains(' ') => {
                    tally.refuse(format!("{cause}; if {} is a note, start it with #", quoted(line)))
                }
                _ => tally.take(None, bare, self.meaning),
            };
        };
        self.doubt_the_cut(&parts, tally);
        if let Some(name) = &parts.name {
            let is_loose = parts.between.is_some() || line.contains(": ");
            let is_word =
                name.starts_with(char::is_alphabetic) && !Cell::new(name, false).is_missing();
            let is_invariant =
                matches!(Heading::of(name), Heading::Invariant(_)) || name.contains("Frobenius");
            if self.names_are_rare && is_loose || is_invariant || is_total(name) {
                tally.doubt(Doubt::Note, || {
                    format!(
                        "{} is read as a semigroup; if it is a note, start it with #",
                        quoted(line)
                    )
                });
            } else if self.names_are_rare && !is_digits(name) && !(self.names_are_half && is_word) {
                tally.doubt(Doubt::RareName, || {
                    format!("{} is read as a name, though other lines have none; if it is a damaged number, mend it", quoted(name))
                });
            }
        }
        let (name, list) = self.settle(parts);
        match tally.reading(&list, name.as_deref().and_then(Meaning::of_label).or(self.meaning)) {
            Ok(reading) => {
                if let Some(name) = &name {
                    doubt_the_name(name, &reading.semigroup, tally);
                }
                tally.accept(name.or(reading.name), reading.semigroup);
            }
            Err(cause) => tally.refuse(match name {
                Some(name) => {
                    format!("in {}, after the name {}: {cause}", quoted(&list), quoted(&name))
                }
                None => cause,
            }),
        }
    }

    /// The name and the semigroup, with a number between them given to one.
    fn settle(&self, Parts { name, between, list, .. }: Parts) -> (Option<String>, String) {
        match (name, between) {
            (Some(name), Some(number)) if self.names_end_in_numbers => (Some(name + &number), list),
            (Some(name), Some(number)) => {
                let joint = if list.contains(' ') { ' ' } else { ',' };
                let name = name.trim_end().trim_end_matches(':');
                (Some(name.into()), format!("{number}{joint}{list}"))
            }
            (name, _) => (name, list),
        }
    }

    fn doubt_the_cut(&self, parts: &Parts, tally: &mut Tally<'_>) {
        let Parts { name: Some(name), between, list, .. } = parts else { return };
        if let Some(number) = between {
            let long_name = quoted(&format!("{name}{number}"));
            if self.names_end_in_numbers {
                tally.doubt(Doubt::NumberInName, || {
                    format!("{long_name} is read as a name; if {number} is a generator, put a colon and a space before it, or use --columns")
                });
            } else if parse_list(list).is_ok_and(|rest| could_generate(&rest)) {
                tally.doubt(Doubt::NumberInName, || {
                    format!("{number} is read as a generator; if the name is {long_name}, put it in quotes, or use --columns")
                });
            }
        } else if is_digits(name) && self.names_are_numbers {
            tally.source("after the numbers that name them".into());
        } else if is_digits(name) {
            tally.doubt(Doubt::NumberAsName, || {
                format!("{name} is read as the name of {}; if it is a generator, separate all numbers alike", quoted(list))
            });
        }
    }
}

/// Warns if a name says that the semigroup is another.
pub(super) fn doubt_the_name(name: &str, s: &Semigroup, tally: &mut Tally<'_>) {
    if !tally.options.columns.is_empty() {
        return;
    }
    let is_a_name = name.contains('(') || name.eq_ignore_ascii_case("klein");
    let named = is_a_name.then(|| Reading::of(name, None).ok()).flatten();
    if let Some(other) = named.filter(|other| other.semigroup != *s && !other.is_bare) {
        tally.doubt(Doubt::NameIsASemigroup, || {
            let (name, other) = (quoted(name), other.semigroup);
            format!("{name} is read as a name for {s}, but it is itself {other}; --columns settles which is meant")
        });
    }
    if let Some(word) =
        hinted_meaning(name).filter(|_| tally.options.meaning.or(Meaning::of_label(name)).is_none())
    {
        tally.doubt(Doubt::Meaning, || {
            format!("{} is read as a name, and the numbers as generators; if they are not, say --as {word}", quoted(name))
        });
    }
}

/// Names end in numbers if they count, as `Example 2` and `Example 3` do, or if the number is not
/// where a least generator would be. With no such sign they do if a stronger mark than a comma follows.
fn names_end_in_numbers(rows: &[&str], parts: &[Parts]) -> bool {
    let mut doubtful = Vec::new();
    for parts in parts {
        if let (Some(name), Some(Ok(number))) =
            (&parts.name, parts.between.as_deref().map(str::parse))
        {
            doubtful.push((name, number, parse_list(&parts.list).unwrap_or_default()));
        }
    }
    let numbers: Vec<u64> = doubtful.iter().map(|row| row.1).collect();
    let is_no_generator = |(_, number, rest): &(_, u64, Vec<u64>)| {
        *number <= 1 || rest.is_sorted() && rest.first() <= Some(number)
    };
    doubtful.iter().all(|(_, _, rest)| could_generate(rest))
        && (doubtful.iter().any(is_no_generator)
            || counts_up(&numbers) && doubtful.iter().all(|row| row.0 == doubtful[0].0)
            || rows.iter().all(|row| Delimiter::of(row) != COMMA))
}

pub(super) fn without_comment(line: &str) -> &str {
    let marks =
        [" #", " %", " //", " -- "].into_iter().filter(|_| line.contains(['#', '%', '/', '-']));
    let starts = marks.filter_map(|mark| line.find(mark));
    let end = starts.filter(|&at| spreadsheet_error(&line[at..]).is_none()).min();
    let end = end.filter(|_| !line.contains('"'));
    &line[..end.unwrap_or(line.len())]
}

/// The name and the semigroup of a line, if it has nothing else.
pub(super) fn parts(line: &str) -> Option<Parts> {
    // `Curve #2` is a name, and no comment.
    cut(without_comment(line))
        .or_else(|| cut(line).filter(|_| !line.starts_with(|first: char| first.is_ascii_digit())))
}

fn cut(line: &str) -> Option<Parts> {
    let (line, delimiter) = (line.trim(), Delimiter::of(line));
    if delimiter != Delimiter::Mark('\t') && is_list(line) {
        return Some(Parts { list: line.into(), ..Parts::default() });
    }
    let cells = delimiter.split(line);
    let cells = trimmed(&cells);
    after_label(line, cells).or_else(|| of_cells(cells)).or_else(|| after_words(cells))
}

/// As in `Klein: 3,5,7` and `2. <3,5,7>`, where the label says where it ends.
fn after_label(line: &str, cells: &[Cell<'_>]) -> Option<Parts> {
    let first = cells.first().filter(|cell| !cell.is_quoted)?;
    let is_counter = |(label, _): &(&str, &str)| {
        let inside = label.trim_matches(['(', ')', '[', ']', '.', ',']);
        let is_short =
            is_digits(inside) || inside.len() <= 3 && inside.chars().all(char::is_alphabetic);
        // A bare number is a counter only if the list is not made of spaces too.
        let is_set_off =
            inside != *label || is_digits(label) && line.contains([',', '[', '(', '<']);
        is_short && is_set_off || ["-", "*", "•"].contains(label)
    };
    let (label, _) =
        first.text.rsplit_once(": ").or(first.text.split_once(' ').filter(is_counter))?;
    let rest = line.strip_prefix(label)?.trim_start_matches(':').trim();
    let list = match cut_unnamed(rest) {
        // `Table: 1` is not the naturals.
        Some(list) if !is_digits(&list) => list,
        _ => return None,
    };
    let name = Some(label.trim()).filter(|label| label.contains(char::is_alphanumeric));
    Some(Parts { name: name.map(String::from), list, ..Parts::default() })
}

fn cut_unnamed(text: &str) -> Option<String> {
    if is_list(text) {
        return Some(text.into());
    }
    match trimmed(&Delimiter::of(text).split(text)) {
        [only] if only.kind() == Kind::List => Some(only.text.to_string()),
        cells => joined(cells),
    }
}

/// A name in a cell of its own, and one cell for the semigroup or one for each number.
fn of_cells(cells: &[Cell<'_>]) -> Option<Parts> {
    let is_name = |cell: &Cell<'_>| {
        cell.is_wordy()
            && (cell.is_quoted || !cell.text.contains('=') && open_brackets(&cell.text) == 0)
    };
    let named = |name: &Cell<'_>, list: String| Parts {
        name: Some(name.text.to_string()),
        list,
        ..Parts::default()
    };
    let is_list = |cell: &Cell<'_>| cell.kind() == Kind::List;
    Some(match cells {
        [only] if is_list(only) => Parts { list: only.text.to_string(), ..Parts::default() },
        [first, list] if is_list(list) && (is_name(first) || first.kind() == Kind::Number) => {
            named(first, list.text.to_string())
        }
        [list, last] if is_list(list) && is_name(last) => named(last, list.text.to_string()),
        [first, rest @ ..] if is_name(first) => {
            let (stem, list) =
                (first.text.trim_end_matches(|last: char| last.is_ascii_digit()), joined(rest)?);
            let is_word_end = |stem: &str| !stem.ends_with(|last: char| last.is_ascii_digit());
            let stands_alone =
                stem.ends_with(' ') || stem.strip_suffix(':').is_some_and(is_word_end);
            match &first.text[stem.len()..] {
                number if stands_alone && !number.is_empty() && !first.is_quoted => Parts {
                    name: Some(stem.into()),
                    between: Some(number.into()),
                    list,
                    is_name_last: false,
                },
                _ => named(first, list),
            }
        }
        [rest @ .., last] if is_name(last) => {
            Parts { is_name_last: true, ..named(last, joined(rest)?) }
        }
        _ => Parts { list: joined(cells)?, ..Parts::default() },
    })
}

/// As in `Klein 3 5 7` and `Klein <3,5,7>`, or `6.0 9.0 20.0`.
fn after_words(cells: &[Cell<'_>]) -> Option<Parts> {
    let [only] = cells else { return None };
    let words = Delimiter::Spaces.split(&only.text);
    let is_name = |word: &&Cell<'_>| {
        word.is_wordy() && (word.kind() == Kind::Text || !word.text.contains('('))
    };
    let (name, rest) = words.split_at(words.iter().take_while(is_name).count());
    let text = |words: &[Cell<'_>]| Vec::from_iter(words.iter().map(|word| &*word.text)).join(" ");
    let (name, list) = match (text(name), joined(rest)) {
        (name, Some(list)) if name.is_empty() => return Some(Parts { list, ..Parts::default() }),
        (name, Some(_)) if rest.len() > 1 => {
            let (between, list) = (rest[0].digits().map(String::from), joined(&rest[1..])?);
            return Some(Parts { name: Some(name + " "), between, list, is_name_last: false });
        }
        (name, None) if !name.is_empty() => (name, text(rest)),
        _ => return None,
    };
    // `Table (1)` is not the naturals either.
    let is_one_number = parse_list(&list).is_ok_and(|list| list.len() < 2);
    (is_list(&list) && !is_one_number).then(|| Parts { name: Some(name), list, ..Parts::default() })
}

/// The cells as one list, if they are all numbers.
fn joined(cells: &[Cell<'_>]) -> Option<String> {
    let numbers: Vec<&str> = cells.iter().map(Cell::digits).collect::<Option<_>>()?;
    (!numbers.is_empty()).then(|| numbers.join(","))
}

impl Parts {
    /// Whether it is like `Year,2024`, where the one number generates nothing.
    pub fn has_a_lone_number(&self) -> bool {
        self.between.is_none() && is_digits(&self.list) && self.list != "1"
    }
}
