//! One record for each kind of row: a semigroup, a value, a weight of a code, and a few more.
//!
//! The command's tables and the replies of `serve` are all made here, so CSV, JSON, Python and GAP
//! have the same keys. A table for people shows a part of them.

pub mod amenable;
pub mod caption;
pub mod checks;
pub mod missing;
pub mod proved;
pub mod semigroup;
pub mod value;
pub mod weight;

use std::collections::BTreeSet;

use crate::error::{Error, Result};

/// The most columns of a wide table.
pub const WIDEST: usize = 20_000;

/// The r of a wide table's columns: each once, in increasing order.
pub fn wide_ranks(ranks: impl Iterator<Item = u64>) -> Result<Vec<u64>> {
    let ranks = BTreeSet::from_iter(ranks);
    if ranks.len() > WIDEST {
        return Err(Error::invalid(format!("a wide table has at most {WIDEST} columns")));
    }
    Ok(Vec::from_iter(ranks))
}
