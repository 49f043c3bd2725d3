//! The parser. It decides nothing about what is true.

use std::ops::RangeInclusive;

use super::outcome::Flaw;
use crate::error::quoted;
use crate::limits;
use crate::monitor::Monitor;

/// The largest number outside the `ask` line. A product of two fits in an `i64`.
const LARGEST: u64 = 1_000_000_000;

/// A line that starts with one of these continues the line before it.
const INDENTS: [char; 4] = [' ', '\t', '\r', '\n'];

pub(super) type Result<'a, T> = std::result::Result<T, Flaw<'a>>;

#[derive(Clone, Debug)]
pub(crate) struct Certificate<'a> {
    pub format: i64,
    pub generators: Vec<i64>,
    pub generators_line: &'a str,
    pub r: RangeInclusive<i64>,
    /// `None` if it asks for numbers.
    pub m: Option<RangeInclusive<i64>>,
    pub steps: Vec<Step<'a>>,
}

/// A bound on E(S, r), or on δ^r(m), with its proof still as text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step<'a> {
    pub r: i64,
    pub m: Option<i64>,
    pub relation: Relation,
    pub value: i64,
    pub proof: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Relation {
    AtMost,
    AtLeast,
}

/// One word of a tree. `step` is the number of the step that it cites.
pub(super) enum Rule {
    ColumnZero,
    Anchor { step: i64 },
    Width { end: i64, step: i64 },
    Branch { side: usize, x: i64 },
    TooFew,
    Doll { j: i64, step: i64 },
    Shares { side: usize, p: i64, q: i64 },
}

pub(super) const ROWS: usize = 0;
pub(super) const COLUMNS: usize = 1;

impl<'a> Certificate<'a> {
    pub fn read(text: &'a str, monitor: &Monitor) -> Result<'a, Self> {
        if text.len() as u64 > limits::CERTIFICATE_BYTES {
            return Err(Flaw::unreadable(text, "the file is larger than 256 MiB"));
        }
        let mut rest = text.strip_prefix('\u{feff}').unwrap_or(text).trim_ascii_end();
        let mut heading = Words::record(&mut rest);
        if [heading.next(), heading.next()] != ["fengrao", "certificate"] {
            return Err(Flaw::unreadable(text, "it does not start with `fengrao certificate`"));
        }
        let format = heading.number()?;
        if !(1..=2).contains(&format) {
            return Err(Flaw::unreadable(text, "the format is not 1 or 2; upgrade fengrao"));
        }
        heading.finish()?;
        if let Some(at) = rest.bytes().position(|byte| !byte.is_ascii()) {
            return Err(Flaw::unreadable(&rest[at..], "a certificate is ASCII text"));
        }
        if !rest.contains("end") {
            let at = &rest[rest.len()..];
            return Err(Flaw::unreadable(at, "the file stops before its `end` line"));
        }

        let mut line = Words::record(&mut rest);
        let generators_line = line.expect(&["generators"])?;
        let generators = list(line.0)?;

        let mut line = Words::record(&mut rest);
        let ask = line.expect(&["ask"])?;
        let r = line.range("r", 1, limits::R)?;
        let m = (!line.0.is_empty()).then(|| line.range("m", 0, limits::M)).transpose()?;
        line.finish()?;
        let size = |range: &RangeInclusive<i64>| (range.end() - range.start() + 1) as u64;
        if size(&r).saturating_mul(m.as_ref().map_or(1, size)) > limits::VALUES {
            return Err(Flaw::unreadable(ask, "it asks for more than a million values"));
        }

        let mut steps = Vec::new();
        loop {
            let mut line = Words::record(&mut rest);
            let (label, due) = (line.next(), steps.len() as i64 + 1);
            Flaw::unless_stopped(monitor, label)?;
            if label == "end" {
                if line.number()? != due - 1 {
                    return Err(Flaw::unreadable(label, format!("expected `end {}`", due - 1)));
                }
                line.finish()?;
                Words(rest).finish()?;
                return Ok(Self { format, generators, generators_line, r, m, steps });
            }
            if number(label, limits::CERTIFICATE_STEPS)? != due {
                return Err(Flaw::unreadable(label, format!("expected step {due}, not {label}")));
            }
            steps.push(Step::read(line)?);
        }
    }
}

impl<'a> Step<'a> {
    fn read(mut line: Words<'a>) -> Result<'a, Self> {
        let is_distance = line.expect(&["number", "distance"])? == "distance";
        let r = line.number()?;
        let m = is_distance.then(|| line.number()).transpose()?;
        let (relation, kind) = match line.expect(&["<=", ">="])? {
            "<=" => (Relation::AtMost, "witness"),
            _ => (Relation::AtLeast, "tree"),
        };
        let value = line.number()?;
        line.expect(&[kind])?;
        Ok(Self { r, m, relation, value, proof: line.0 })
    }
}

impl Rule {
    pub fn read(word: &str, format: i64) -> Result<'_, Self> {
        let (letter, rest) = word.split_at_checked(1).unwrap_or_default();
        let one = |digits| number(digits, LARGEST);
        Ok(match (letter, rest.split_once(',')) {
            ("o", None) if rest.is_empty() && format >= 2 => Self::ColumnZero,
            ("a", None) => Self::Anchor { step: one(rest)? },
            ("w", Some((end, step))) => Self::Width { end: one(end)?, step: one(step)? },
            ("r", None) => Self::Branch { side: ROWS, x: one(rest)? },
            ("c", None) => Self::Branch { side: COLUMNS, x: one(rest)? },
            ("x", None) if rest.is_empty() => Self::TooFew,
            ("d", Some((j, step))) => Self::Doll { j: one(j)?, step: one(step)? },
            ("s", Some((p, q))) => Self::Shares { side: ROWS, p: one(p)?, q: one(q)? },
            ("t", Some((p, q))) => Self::Shares { side: COLUMNS, p: one(p)?, q: one(q)? },
            _ => return Err(Flaw::unreadable(word, format!("{} is no rule", quoted(word)))),
        })
    }
}

/// A list of generators, or the elements of a witness.
pub(crate) fn list(text: &str) -> Result<'_, Vec<i64>> {
    let mut words = text.split_ascii_whitespace();
    let most = limits::CERTIFICATE_MULTIPLICITY as usize;
    let list =
        words.by_ref().take(most).map(|word| number(word, LARGEST)).collect::<Result<_>>()?;
    match words.next() {
        Some(word) => Err(Flaw::unreadable(word, format!("a list has over {most} entries"))),
        None => Ok(list),
    }
}

fn number(word: &str, largest: u64) -> Result<'_, i64> {
    if word.is_empty() || !word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(expected("a number", word));
    }
    let number = word.parse().ok().filter(|&number| number <= largest as i64);
    number.ok_or_else(|| Flaw::unreadable(word, format!("{} is over {largest}", quoted(word))))
}

fn expected<'a>(wanted: &str, word: &'a str) -> Flaw<'a> {
    let found = if word.is_empty() { "nothing".to_owned() } else { quoted(word) };
    Flaw::unreadable(word, format!("expected {wanted}, and found {found}"))
}

/// What is left to read of one record.
struct Words<'a>(&'a str);

impl<'a> Words<'a> {
    /// Takes a line from `rest`, with the indented lines that follow it.
    fn record(rest: &mut &'a str) -> Self {
        let mut starts = rest.match_indices('\n').map(|(at, _)| at + 1);
        let next = starts.find(|&at| !rest[at..].starts_with(INDENTS));
        let record;
        (record, *rest) = rest.split_at(next.unwrap_or(rest.len()));
        Self(record.trim_ascii_end())
    }

    /// The next word, which is empty if there is none.
    fn next(&mut self) -> &'a str {
        let text = self.0.trim_ascii_start();
        let word;
        (word, self.0) = text.split_at(text.split_ascii_whitespace().next().map_or(0, str::len));
        word
    }

    fn expect(&mut self, choices: &[&str]) -> Result<'a, &'a str> {
        match self.next() {
            word if choices.contains(&word) => Ok(word),
            word => Err(expected(&format!("`{}`", choices.join("` or `")), word)),
        }
    }

    fn number(&mut self) -> Result<'a, i64> {
        number(self.next(), LARGEST)
    }

    fn range(&mut self, name: &str, least: i64, largest: u64) -> Result<'a, RangeInclusive<i64>> {
        self.expect(&[name])?;
        let word = self.next();
        let wanted =
            || expected(&format!("a range FIRST..LAST with {least} <= FIRST <= LAST"), word);
        let (first, last) = word.split_once("..").ok_or_else(wanted)?;
        let (first, last) = (number(first, largest)?, number(last, largest)?);
        (least..=last).contains(&first).then_some(first..=last).ok_or_else(wanted)
    }

    fn finish(mut self) -> Result<'a, ()> {
        match self.next() {
            "" => Ok(()),
            word => Err(expected("nothing more", word)),
        }
    }
}
