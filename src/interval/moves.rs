//! The moves that turn an amenable set into one whose shadow is an interval (statements 42 to 45).

use super::Interval;
use crate::amenable::AmenableSet;

impl<'s> Interval<'s> {
    /// A set of the same size whose shadow is no larger and misses the last point of the ground
    /// (Proposition 42). `None` if the shadow is the whole ground, or the set is of another semigroup.
    #[doc(hidden)]
    pub fn clear_last_column(self, set: &AmenableSet<'s>) -> Option<AmenableSet<'s>> {
        let last = (set.semigroup() == self.semigroup).then_some(set.ground().end - 1)?;
        let hole = set.ground().rev().find(|x| set.shadow().binary_search(x).is_err())?;
        // Each turn moves the hole one step to the right.
        (hole..last)
            .try_fold(set.clone(), |set, _| set.push_right().extend_left()?.without_maximum())
    }

    /// Moves all that stands right of an empty column one step left (Lemma 43). `None` unless
    /// the set is of this semigroup, `column` splits it, and the last column is empty.
    #[doc(hidden)]
    pub fn close_column(self, set: &AmenableSet<'s>, column: u64) -> Option<AmenableSet<'s>> {
        let of = |&x: &u64| self.column(set.m(), x).unwrap_or(0);
        let columns = || set.elements().iter().map(of);
        let splits = column > 1 && columns().all(|c| c != column) && columns().any(|c| c > column);
        if set.semigroup() != self.semigroup || !splits || columns().any(|c| c == self.a + self.b) {
            return None;
        }
        let moved = set.elements().iter().map(|x| x - u64::from(of(x) > column));
        Some(AmenableSet::trusted(self.semigroup, moved.collect()))
    }

    /// A set of the same size whose shadow is an interval and no larger (Proposition 44), and
    /// which has no more divisors (Lemma 45).
    #[doc(hidden)]
    pub fn compact(self, set: &AmenableSet<'s>) -> AmenableSet<'s> {
        let mut set = self.clear_last_column(set).unwrap_or_else(|| set.clone());
        loop {
            let filled = set.shadow().iter().zip(set.m()..).take_while(|&(&x, next)| x == next);
            match self.close_column(&set, filled.count() as u64 + 1) {
                Some(closed) => set = closed,
                None => return set,
            }
        }
    }
}
