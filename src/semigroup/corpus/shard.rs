//! Equal parts of a corpus, for several machines.

use std::str::FromStr;

use crate::error::{Error, Result};
use crate::span::natural;

/// The I-th of N parts of a corpus, written `I/N` with I from 1.
///
/// It takes every N-th semigroup, so the parts are disjoint, cover the corpus, and differ in size
/// by at most one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { index: 1, count: 1 };

    pub(super) fn select<T>(self, items: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
        let mine = move |(item, at)| (at % self.count == self.index - 1).then_some(item);
        items.zip(0u64..).filter_map(mine)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let misuse = || Error::invalid("a shard is written I/N, with I from 1 to N");
        let (index, count) = text.split_once('/').ok_or_else(misuse)?;
        let (index, count) = (natural(index.trim())?, natural(count.trim())?);
        if index == 0 || index > count {
            return Err(misuse());
        }
        Ok(Self { index, count })
    }
}
