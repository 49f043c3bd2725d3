//! Lists of ranges whose ends may depend on the semigroup.

use std::str::FromStr;

use crate::error::{Error, Result, quoted};
use crate::span::natural;
use crate::{Semigroup, Span};

/// Values of r or m, such as `7`, `2,3,5`, `1..g` or `c..2c-1`. An end is a sum of whole multiples
/// of 1, the genus g and the conductor c.
///
/// ```
/// let selection: fengrao::Selection = "2,c..2c-1".parse()?;
/// assert_eq!(selection.spans(&"3,5".parse()?, 0), ["2".parse()?, "8..15".parse()?]);
/// # Ok::<(), fengrao::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selection(Vec<[End; 2]>);

/// The letters that an end may use. Only a [`Range`](crate::codes::Range) of codes has the last two.
const LETTERS: [char; 4] = ['g', 'c', 'n', 'k'];

/// The multiple of each letter, and then of 1.
type End = [i128; 5];

impl Selection {
    /// Whether it selects `x` for `s`.
    pub(crate) fn has(&self, s: &Semigroup, x: u64) -> bool {
        self.spans(s, 0).iter().any(|span| span.iter().contains(&x))
    }

    /// The values for `s`, in increasing order and each once. There may be none. A range with an
    /// end that depends on `s` is cut off below `least`.
    pub fn spans(&self, s: &Semigroup, least: u64) -> Vec<Span> {
        self.spans_at([s.genus(), s.conductor(), 0, 0], least)
    }

    /// The same, for these values of g, c, n and k.
    pub(crate) fn spans_at(&self, letters: [u64; 4], least: u64) -> Vec<Span> {
        Span::united(self.each_at(letters, least))
    }

    /// The same as [`spans`](Self::spans), in the order written and with any repeats.
    #[doc(hidden)]
    pub fn as_written(&self, s: &Semigroup, least: u64) -> impl Iterator<Item = Span> {
        self.each_at([s.genus(), s.conductor(), 0, 0], least)
    }

    fn each_at(&self, [g, c, n, k]: [u64; 4], least: u64) -> impl Iterator<Item = Span> {
        let value = move |end: End| -> i128 {
            end.iter().zip([g, c, n, k, 1]).map(|(times, x)| times * i128::from(x)).sum()
        };
        let span = move |range @ &[first, last]: &[End; 2]| {
            let least = if is_relative(range) { least } else { 0 };
            let end = |end: i128| u64::try_from(end.min(u64::MAX.into())).ok();
            Span::new(end(value(first).max(least.into()))?, end(value(last))?).ok()
        };
        self.0.iter().filter_map(span)
    }

    /// Whether an end depends on the semigroup.
    pub fn is_relative(&self) -> bool {
        self.0.iter().any(is_relative)
    }

    pub(crate) fn uses(&self, letter: char) -> bool {
        let has = |end: &End| LETTERS.iter().zip(end).any(|(&x, &times)| x == letter && times != 0);
        self.0.iter().flatten().any(has)
    }

    /// Reads ranges whose ends may use the first `letters` of g, c, n and k.
    pub(crate) fn read(text: &str, letters: usize) -> Result<Self> {
        let letters = &LETTERS[..letters];
        let bracketed = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let items: Vec<&str> = bracketed.unwrap_or(text).split(',').map(str::trim).collect();
        if bracketed.is_some() && items.len() == 2 && items[1].contains("..") {
            return Err(Error::invalid(
                "GAP's ranges with a step are not read here; list the values",
            ));
        }
        let range = |item: &&str| {
            if items.len() > 1 && item.len() > 1 && item.starts_with('0') && !item.contains('.') {
                return Err(Error::invalid(format!(
                    "{} is ambiguous: write numbers with no thousands separator",
                    quoted(item)
                )));
            }
            if !item.contains(letters) {
                return Ok(Self::from(item.parse::<Span>()?).0[0]);
            }
            let (first, last) = item.split_once("..").unwrap_or((item, item));
            Ok([end(first, letters)?, end(last, letters)?])
        };
        items.iter().map(range).collect::<Result<_>>().map(Self)
    }
}

fn is_relative(range: &[End; 2]) -> bool {
    range.iter().any(|end| end[..4] != [0; 4])
}

fn constant(value: u64) -> End {
    [0, 0, 0, 0, value.into()]
}

impl From<Span> for Selection {
    fn from(span: Span) -> Self {
        Self(vec![[span.first(), span.last()].map(constant)])
    }
}

impl FromIterator<u64> for Selection {
    fn from_iter<I: IntoIterator<Item = u64>>(values: I) -> Self {
        Self(values.into_iter().map(|value| [constant(value); 2]).collect())
    }
}

impl FromStr for Selection {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::read(text, 2)
    }
}

fn end(text: &str, letters: &[char]) -> Result<End> {
    let misuse = || {
        let more = if letters.len() > 2 { ", n-1, k" } else { "" };
        let text = quoted(text.trim());
        Error::invalid(format!("{text} is not an end of a range; write 7, g, c+1{more} or 2c-1"))
    };
    let mut end = [0; 5];
    let terms = text.replace(' ', "").replace(['-', '−'], "+-");
    for term in terms.split('+') {
        let (sign, term) = term.strip_prefix('-').map_or((1, term), |term| (-1, term));
        let letter = letters.iter().position(|&letter| term.ends_with(letter));
        let factor = match term.strip_suffix(letters) {
            None => natural(term).ok(),
            Some("") => Some(1),
            Some(factor) => factor.trim_end_matches('*').parse::<u16>().ok().map(u64::from),
        };
        end[letter.unwrap_or(4)] += sign * i128::from(factor.ok_or_else(misuse)?);
    }
    Ok(end)
}
