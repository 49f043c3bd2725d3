//! Algorithm 2, depth first, so that it holds one set at a time.

use crate::Semigroup;

/// Visits the amenable sets at m with up to r elements, each right after the set that lacks its
/// greatest element.
pub(crate) struct Walk<'s> {
    semigroup: &'s Semigroup,
    m: u64,
    r: usize,
    one_per_shadow: bool,
    set: Vec<u64>,
    /// m + ρ_i for each i reached so far: the bound of Proposition 13(a).
    ceilings: Vec<u64>,
    finished: bool,
    /// How many candidates have been tested.
    pub tested: u64,
}

impl<'s> Walk<'s> {
    pub fn new(semigroup: &'s Semigroup, m: u64, r: usize, one_per_shadow: bool) -> Self {
        let (set, ceilings) = (Vec::new(), vec![m]);
        Self { semigroup, m, r, one_per_shadow, set, ceilings, finished: false, tested: 0 }
    }

    pub fn set(&self) -> &[u64] {
        &self.set
    }

    /// Moves to the next set, which shares all but its last element with the one before.
    pub fn step(&mut self) -> Option<&[u64]> {
        if self.finished {
            return None;
        }
        let Some(&last) = self.set.last() else {
            self.set.push(self.m);
            return Some(&self.set);
        };
        let mut next = if self.set.len() < self.r { self.successor(last) } else { None };
        while next.is_none() && self.set.len() > 1 {
            let dropped = self.set.pop()?;
            // Above the ground the least choice is never worse than another, and the shadow stays.
            if !self.one_per_shadow || dropped < self.m + self.semigroup.largest_generator() {
                next = self.successor(dropped);
            }
        }
        self.finished = next.is_none();
        self.set.push(next?);
        Some(&self.set)
    }

    /// The least integer past `after` that can join the set.
    fn successor(&mut self, after: u64) -> Option<u64> {
        let (s, i) = (self.semigroup, self.set.len());
        if self.ceilings.len() == i {
            self.ceilings.push(self.m + s.rho(i as u64 + 1)?);
        }
        let ceiling = self.ceilings[i].min(self.set[i - 1] + s.multiplicity());
        (after + 1..=ceiling).find(|&x| {
            self.tested += 1;
            missing_divisor(s, &self.set, x).is_none()
        })
    }
}

/// A divisor x − n, for a minimal generator n, that `set` lacks although it is at least the first
/// element. By Proposition 14 these are the only divisors to test.
pub(super) fn missing_divisor(semigroup: &Semigroup, set: &[u64], x: u64) -> Option<u64> {
    let within = semigroup.minimal_generators().take_while(|&n| n <= x - set[0]);
    within.map(|n| x - n).find(|y| set.binary_search(y).is_err())
}
