//! Counts of the elements below many integers that lie close together.

use std::cell::Cell;

use super::Semigroup;

/// [`Semigroup::count_below`] takes a pass over the residue classes. This walks from its last
/// answer where that is shorter, so a table costs one pass and a step for each cell.
pub(crate) struct Counter<'a> {
    pub s: &'a Semigroup,
    /// The last integer asked, with its count.
    last: Cell<(u64, u64)>,
}

impl<'a> Counter<'a> {
    pub fn new(s: &'a Semigroup) -> Self {
        Self { s, last: Cell::new((0, 0)) }
    }

    /// #(S ∩ [0, x)).
    pub fn below(&self, x: u64) -> u64 {
        let (s, (last, below_last)) = (self.s, self.last.get());
        let is_direct = x >= s.conductor() || s.interval_parameters().is_some();
        let count = if is_direct || x.abs_diff(last) > s.multiplicity() {
            s.count_below(x)
        } else {
            let between = (x.min(last)..x.max(last)).filter(|&y| s.contains(y)).count() as u64;
            if x < last { below_last - between } else { below_last + between }
        };
        self.last.set((x, count));
        count
    }
}
