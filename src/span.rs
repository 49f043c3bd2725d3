//! Inclusive ranges, written as in GAP.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::error::{Error, Result, quoted};

/// A non-empty inclusive range: `7`, or `1..10`.
///
/// ```
/// let span: fengrao::Span = "1..10".parse()?;
/// assert_eq!(span.iter().count(), 10);
/// # Ok::<(), fengrao::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Span {
    first: u64,
    last: u64,
}

impl Span {
    pub(crate) const ALL: Self = Self { first: 0, last: u64::MAX };

    /// The integers from `first` to `last`. Refused if there are none.
    pub fn new(first: u64, last: u64) -> Result<Self> {
        if first > last {
            return Err(Error::invalid(format!(
                "the range {first}..{last} is empty; write the smaller end first"
            )));
        }
        Ok(Self { first, last })
    }

    /// The least member.
    pub fn first(self) -> u64 {
        self.first
    }

    /// The greatest member.
    pub fn last(self) -> u64 {
        self.last
    }

    /// The members, in increasing order.
    pub fn iter(self) -> RangeInclusive<u64> {
        self.first..=self.last
    }

    /// Consecutive parts with at most `size` members each.
    pub(crate) fn chunks(self, size: u64) -> impl Iterator<Item = Self> {
        let chunk =
            move |first: u64| Self { first, last: self.last.min(first.saturating_add(size - 1)) };
        self.iter().step_by(size as usize).map(chunk)
    }

    pub(crate) fn ends(self) -> (u64, u64) {
        (self.first, self.last)
    }

    /// The least range that holds both.
    pub(crate) fn hull(self, other: Self) -> Self {
        Self { first: self.first.min(other.first), last: self.last.max(other.last) }
    }

    /// The same values in ranges that rise and do not touch.
    pub(crate) fn united(spans: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut spans = Vec::from_iter(spans);
        spans.sort_by_key(|span| span.first());
        spans.dedup_by(|next, span| {
            let touches = next.first() <= span.last().saturating_add(1);
            *span = if touches { span.hull(*next) } else { *span };
            touches
        });
        spans
    }

    /// The part that they share, if there is one.
    pub(crate) fn meet(self, other: Self) -> Option<Self> {
        Self::new(self.first.max(other.first), self.last.min(other.last)).ok()
    }

    /// The part that is at most `last`, if there is one.
    pub(crate) fn up_to(self, last: u64) -> Option<Self> {
        Self::new(self.first(), self.last().min(last)).ok()
    }

    pub(crate) fn len(self) -> u64 {
        (self.last - self.first).saturating_add(1)
    }
}

impl From<u64> for Span {
    fn from(only: u64) -> Self {
        Self { first: only, last: only }
    }
}

impl FromStr for Span {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        let bare = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
        let (first, last) =
            bare.split_once("..=").or_else(|| bare.split_once("..")).unwrap_or((bare, bare));
        let end = |word: &str| {
            natural(word.trim()).map_err(|cause| {
                Error::invalid(format!("{cause}; a range is written as 7 or 1..10"))
            })
        };
        Self::new(end(first)?, end(last)?)
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.first == self.last {
            write!(f, "{}", self.first)
        } else {
            write!(f, "{}..{}", self.first, self.last)
        }
    }
}

/// The least x in [low, high) for which `holds`, or else `high`. Once true, it must stay true.
pub(crate) fn first_where(mut low: u64, mut high: u64, holds: impl Fn(u64) -> bool) -> u64 {
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if holds(middle) { (low, middle) } else { (middle + 1, high) };
    }
    low
}

/// Reads a natural number, and says what is wrong with anything else.
pub(crate) fn natural(word: &str) -> Result<u64> {
    let digits = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
    word.parse().map_err(|_| {
        Error::invalid(if word.is_empty() {
            "a number is missing".to_owned()
        } else if digits(word) {
            format!("{} is too large", quoted(word))
        } else if word.strip_prefix(['-', '−']).is_some_and(digits) {
            format!("{} is negative", quoted(word))
        } else {
            format!("{} is not a natural number", quoted(word))
        })
    })
}
