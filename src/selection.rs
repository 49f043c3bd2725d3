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

/// The multiples of 1, g and c.
type End = [i128; 3];

impl Selection {
    /// The values for `s`, in increasing order and each once. There may be none. A range with an
    /// end that depends on `s` is cut off below `least`.
    pub fn spans(&self, s: &Semigroup, least: u64) -> Vec<Span> {
        let value =
            |[one, g, c]: End| one + g * i128::from(s.genus()) + c * i128::from(s.conductor());
        let span = |range @ &[first, last]: &[End; 2]| {
            let least = if is_relative(range) { least } else { 0 };
            let end = |end: i128| u64::try_from(end.min(u64::MAX.into())).ok();
            Span::new(end(value(first).max(least.into()))?, end(value(last))?).ok()
        };
        let mut spans: Vec<Span> = self.0.iter().filter_map(span).collect();
        spans.sort_by_key(|span| span.first());
        spans.dedup_by(|next, span| {
            let touches = next.first() <= span.last().saturating_add(1);
            *span = if touches { span.hull(*next) } else { *span };
            touches
        });
        spans
    }

    /// Whether an end depends on the semigroup.
    pub fn is_relative(&self) -> bool {
        self.0.iter().any(is_relative)
    }
}

fn is_relative(range: &[End; 2]) -> bool {
    range.iter().any(|end| end[1..] != [0, 0])
}

impl From<Span> for Selection {
    fn from(span: Span) -> Self {
        Self(vec![[span.first(), span.last()].map(|end| [end.into(), 0, 0])])
    }
}

impl FromIterator<u64> for Selection {
    fn from_iter<I: IntoIterator<Item = u64>>(values: I) -> Self {
        Self(values.into_iter().map(|value| [[value.into(), 0, 0]; 2]).collect())
    }
}

impl FromStr for Selection {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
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
            if !item.contains(['g', 'c']) {
                return Ok(Self::from(item.parse::<Span>()?).0[0]);
            }
            let (first, last) = item.split_once("..").unwrap_or((item, item));
            Ok([end(first)?, end(last)?])
        };
        items.iter().map(range).collect::<Result<_>>().map(Self)
    }
}

fn end(text: &str) -> Result<End> {
    let misuse = || {
        Error::invalid(format!(
            "{} is not an end of a range; write 7, g, c+1 or 2c-1",
            quoted(text.trim())
        ))
    };
    let mut end = [0; 3];
    let terms = text.replace(' ', "").replace(['-', '−'], "+-");
    for term in terms.split('+') {
        let (sign, term) = term.strip_prefix('-').map_or((1, term), |term| (-1, term));
        let (at, factor) = match term.strip_suffix(['g', 'c']) {
            None => (0, natural(term).ok()),
            Some("") => (if term == "g" { 1 } else { 2 }, Some(1)),
            Some(factor) => (
                if term.ends_with('g') { 1 } else { 2 },
                factor.trim_end_matches('*').parse::<u16>().ok().map(u64::from),
            ),
        };
        end[at] += sign * i128::from(factor.ok_or_else(misuse)?);
    }
    Ok(end)
}
