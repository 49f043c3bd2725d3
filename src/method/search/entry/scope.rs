//! What a grid needs of the numbers, and of a table.

use crate::Semigroup;
use crate::method::Grid;

/// The numbers give every distance from 2c − 1 on, and settle many just below by the Goppa-like
/// bound. For small m that bound says little, and the numbers may be far harder than the table.
pub fn numbers_help(s: &Semigroup, grid: &Grid) -> bool {
    grid.starts.as_ref().is_none_or(|starts| 2 * starts[starts.len() - 1] >= 3 * s.conductor())
}

/// Its values of m below 2c − 1, and the others.
pub fn early_and_late<'a>(s: &Semigroup, grid: &'a Grid) -> (&'a [u64], &'a [u64]) {
    let starts = grid.starts.as_deref().unwrap_or_default();
    starts.split_at(starts.partition_point(|&m| m < s.stable_from()))
}
