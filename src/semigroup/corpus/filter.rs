//! What a corpus is restricted to.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Result};
use crate::{Class, Semigroup, Span};

/// A class, or its complement: `arf` or `not-arf`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    pub(super) class: Class,
    pub(super) holds: bool,
}

impl Condition {
    pub fn all() -> impl Iterator<Item = Self> {
        let of = |holds| Class::ALL.iter().map(move |&class| Self { class, holds });
        of(true).chain(of(false))
    }
}

impl FromStr for Condition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.to_lowercase();
        let negated = text.strip_prefix("not").and_then(|rest| rest.strip_prefix(['-', '_', ' ']));
        Ok(Self { class: negated.unwrap_or(&text).parse()?, holds: negated.is_none() })
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.holds { "" } else { "not-" }, self.class.name())
    }
}

/// All that the members of a corpus have in common, apart from their size.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Filter {
    pub(super) conditions: Vec<Condition>,
    pub(super) multiplicity: Option<Span>,
    pub(super) embedding_dimension: Option<Span>,
    pub(super) are_intervals: bool,
}

impl Filter {
    pub fn keeps(&self, s: &Semigroup) -> bool {
        let is_within = |span: Option<Span>, x| span.is_none_or(|span| span.iter().contains(&x));
        is_within(self.multiplicity, s.multiplicity())
            && is_within(self.embedding_dimension, s.embedding_dimension())
            && (!self.are_intervals || s.interval_parameters().is_some())
            && self.conditions.iter().all(|wanted| wanted.class.has(s) == wanted.holds)
    }

    pub(super) fn asks(&self, class: Class) -> bool {
        self.conditions.contains(&Condition { class, holds: true })
    }

    pub(super) fn multiplicities(&self) -> Span {
        self.multiplicity.unwrap_or(Span::ALL)
    }
}
