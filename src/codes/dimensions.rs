//! The dimensions of the codes, at a step or two each when m runs through a range.

use std::cell::OnceCell;

use super::Codes;
use crate::method::Monitor;
use crate::semigroup::Counter;

impl Codes {
    /// k, unless the semigroup and the length do not determine it.
    pub fn dimension(&self, m: u64) -> Option<u64> {
        Dimensions::new(self).of(m)
    }

    /// The most weights that the code can have: its dimension, less that of any subcode. `None` if
    /// the length is not known.
    pub fn ranks(&self, m: u64) -> Option<u64> {
        Dimensions::new(self).ranks(m)
    }
}

pub(super) struct Dimensions<'a> {
    codes: &'a Codes,
    /// These count the elements up to m, and those below n + 2g − 1 − m.
    functions: Counter<'a>,
    mirrored: Counter<'a>,
    /// The dimension of the subcode, and the most that an undetermined one can be.
    fixed: OnceCell<(u64, u64)>,
}

impl<'a> Dimensions<'a> {
    pub fn new(codes: &'a Codes) -> Self {
        let counter = || Counter::new(&codes.s);
        Self { codes, functions: counter(), mirrored: counter(), fixed: OnceCell::new() }
    }

    /// Whether the dimension is quick to find, or the work has not been stopped.
    pub fn is_in_time(&self, m: u64, monitor: &Monitor) -> bool {
        let mirrored = self.codes.full_from().map(|full| full.saturating_sub(m));
        self.functions.below_in_time(m + 1, monitor).is_some()
            && mirrored.is_none_or(|x| self.mirrored.below_in_time(x, monitor).is_some())
    }

    /// For isometry-dual codes and m ≤ N = n + 2g − 1: the elements up to m that are not in H*.
    /// They are N − z for the gaps z ≥ N − m.
    fn vanishing(&self, m: u64) -> Option<u64> {
        let first = self.codes.full_from()? - m;
        Some(self.codes.s.genus() - (first - self.mirrored.below(first)))
    }

    /// For Castle codes: the dimension of the words that vanish on so many fibres of x. They are
    /// the multiples of one function.
    pub fn vanishing_on(&self, fibres: u64, m: u64) -> u64 {
        // The pole order of the evaluation code that has the same weights.
        let mirrored =
            self.codes.full_from().and_then(|full| full.checked_sub(self.codes.start(m)));
        mirrored.map_or(0, |m| {
            let end = (m + 1).saturating_sub(fibres * self.codes.s.multiplicity());
            self.functions.below(end).saturating_sub(self.vanishing(m).unwrap_or(0))
        })
    }

    /// See [`Codes::dimension`].
    pub fn of(&self, m: u64) -> Option<u64> {
        let (codes, n, end) = (self.codes, self.codes.length?, m.saturating_add(1));
        let rank = if end > codes.full_from()? {
            n
        } else if end <= n {
            self.functions.below(end)
        } else if codes.is_isometry_dual() {
            self.functions.below(end) - self.vanishing(m)?
        } else {
            return None;
        };
        Some(if codes.is_evaluation { rank } else { n - rank })
    }

    /// See [`Codes::ranks`].
    pub fn ranks(&self, m: u64) -> Option<u64> {
        let (codes, n) = (self.codes, self.codes.length?);
        let &(subcode, most) = self.fixed.get_or_init(|| {
            let subcode = codes.relative.and_then(|subcode| self.of(subcode));
            (subcode.unwrap_or(0), n - codes.s.count_below(n))
        });
        Some(if Some(m) > codes.last() {
            0
        } else {
            self.of(m).unwrap_or(most).saturating_sub(subcode)
        })
    }
}
