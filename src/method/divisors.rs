//! A set of divisors as its greatest member in each residue class, for the bounds of `search`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use crate::Semigroup;

const LARGEST_MULTIPLICITY: u64 = 1 << 20;

/// D(M).
#[derive(Clone)]
pub(super) struct Divisors {
    /// For each class, its least element of S, and the greatest divisor: n less, if there is none.
    pub least: Arc<[i64]>,
    pub tops: Vec<i64>,
    /// M.
    pub elements: Vec<i64>,
}

impl Divisors {
    /// `None` if the semigroup is too large for this way of holding a set.
    pub fn of(s: &Semigroup, elements: &[u64]) -> Option<Self> {
        let n = s.multiplicity();
        if n > LARGEST_MULTIPLICITY || n.checked_mul(8 * s.conductor())? > i64::MAX as u64 {
            return None;
        }
        let least: Arc<[i64]> = s.apery().map(|w| w as i64).collect();
        let empty = Self {
            tops: least.iter().map(|w| w - n as i64).collect(),
            least,
            elements: Vec::new(),
        };
        // An element that divides a greater one adds nothing.
        Some(
            elements
                .iter()
                .rev()
                .fold(empty, |set, &x| if set.has(x) { set } else { set.with(x as i64) }),
        )
    }

    pub fn n(&self) -> i64 {
        self.least.len() as i64
    }

    /// The greatest member of x − S in each class.
    pub fn mirror(&self, x: i64) -> impl Iterator<Item = i64> {
        crate::odometer::tick(self.n() as u64);
        let (low, high) = self.least.split_at((x % self.n()) as usize + 1);
        low.iter().rev().chain(high.iter().rev()).map(move |w| x - w)
    }

    pub fn with(&self, x: i64) -> Self {
        let tops = self.tops.iter().zip(self.mirror(x)).map(|(&top, new)| top.max(new)).collect();
        Self { least: Arc::clone(&self.least), tops, elements: [&self.elements[..], &[x]].concat() }
    }

    pub fn has(&self, x: u64) -> bool {
        crate::odometer::tick(1);
        let class = (x % self.n() as u64) as usize;
        (self.least[class]..=self.tops[class]).contains(&(x as i64))
    }

    /// How many lie below m, and how many from m up.
    pub fn split(&self, m: u64) -> (u64, u64) {
        crate::odometer::tick(self.n() as u64);
        let n = self.n();
        let count = |end: i64| {
            let classes = self.least.iter().zip(&self.tops);
            classes.map(|(w, top)| ((*top).min(end - 1) - w + n).max(0) / n).sum::<i64>() as u64
        };
        (count(m as i64), count(i64::MAX) - count(m as i64))
    }

    /// The r least from m up.
    pub fn configuration(&self, r: u64, m: u64) -> Vec<u64> {
        let n = self.n();
        let first = |&w: &i64| Reverse(w.max(m as i64 + (w - m as i64).rem_euclid(n)));
        let mut next: BinaryHeap<_> = self.least.iter().map(first).collect();
        let members = std::iter::from_fn(|| {
            let Reverse(x) = std::iter::from_fn(|| next.pop()).find(|x| self.has(x.0 as u64))?;
            next.push(Reverse(x + n));
            Some(x as u64)
        });
        members.take(r as usize).collect()
    }

    /// M, in increasing order.
    pub fn members(&self) -> Vec<u64> {
        let mut members: Vec<u64> = self.elements.iter().map(|&x| x as u64).collect();
        members.sort_unstable();
        members
    }
}
