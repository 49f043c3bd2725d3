//! The record of a semigroup: its invariants.

use crate::report::table::{Cell, Column, Format};
use crate::{Invariant, Semigroup, limits};

/// The invariants that `info` shows in a table of this format.
pub fn invariants(format: Format) -> Vec<Invariant> {
    let is_shown = |invariant: &Invariant| match invariant {
        _ if format.is_data() || !invariant.is_list() => true,
        Invariant::Generators => true,
        // They would not fit a page beside the rest.
        Invariant::SmallElements => format == Format::Human,
        _ => false,
    };
    let mut invariants = Vec::from_iter(Invariant::all().filter(is_shown));
    if !format.is_data() {
        invariants.sort_by_key(|&invariant| invariant == Invariant::SmallElements);
    }
    invariants
}

pub fn columns(invariants: &[Invariant]) -> impl Iterator<Item = Column> {
    invariants.iter().map(|invariant| invariant.key().into())
}

/// Some invariants of one semigroup.
pub struct Record<'a> {
    s: &'a Semigroup,
    /// Each with its entries, if it is a list of at most a million.
    invariants: Vec<(Invariant, Option<Vec<u64>>)>,
}

impl<'a> Record<'a> {
    pub fn new(s: &'a Semigroup, invariants: &[Invariant]) -> Self {
        let listed = |&invariant: &Invariant| {
            let is_listed = invariant.is_list()
                && invariant.is_in_reach(s)
                && invariant.number(s) as u64 <= limits::VALUES;
            (invariant, is_listed.then(|| invariant.entries(s, usize::MAX)))
        };
        Self { s, invariants: invariants.iter().map(listed).collect() }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        self.invariants.iter().map(|(invariant, entries)| match invariant {
            Invariant::Generators | Invariant::MinimalGenerators => {
                entries.as_deref().map(Cell::Generators).into()
            }
            _ if invariant.is_list() => entries.as_deref().map(Cell::List).into(),
            Invariant::Class(class) => Cell::Flag(class.has(self.s)),
            _ => Cell::Number(invariant.number(self.s)),
        })
    }
}
