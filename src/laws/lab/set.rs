//! Finite sets of integers, written as in the paper.

use std::fmt;
use std::ops::{BitAnd, BitOr, Deref, Sub};

/// The one integer type of the laws.
pub type Int = i64;

/// The members are in increasing order. `|`, `&` and `-` are union, intersection and difference.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Set(Vec<Int>);

impl Set {
    /// [first, last] ∩ ℤ.
    pub fn interval(first: Int, last: Int) -> Self {
        (first..=last).collect()
    }

    pub fn of(members: &[Int]) -> Self {
        members.iter().copied().collect()
    }

    pub fn size(&self) -> Int {
        self.0.len() as Int
    }

    pub fn has(&self, x: Int) -> bool {
        self.0.binary_search(&x).is_ok()
    }

    pub fn members(&self) -> impl DoubleEndedIterator<Item = Int> + Clone {
        self.0.iter().copied()
    }

    /// The set must not be empty.
    pub fn greatest(&self) -> Int {
        self.0[self.0.len() - 1]
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.members().all(|x| other.has(x))
    }

    pub fn is_interval(&self) -> bool {
        self.0.windows(2).all(|pair| pair[1] == pair[0] + 1)
    }

    pub fn such_that(&self, test: impl Fn(Int) -> bool) -> Self {
        Self(self.members().filter(|&x| test(x)).collect())
    }

    /// The part in [m, ∞).
    pub fn from(&self, m: Int) -> Self {
        self.such_that(|x| x >= m)
    }

    /// {x + k : x in the set}.
    pub fn plus(&self, k: Int) -> Self {
        Self(self.members().map(|x| x + k).collect())
    }

    pub fn with(&self, x: Int) -> Self {
        self.members().chain([x]).collect()
    }

    pub fn without(&self, x: Int) -> Self {
        self.such_that(|y| y != x)
    }
}

impl FromIterator<Int> for Set {
    fn from_iter<I: IntoIterator<Item = Int>>(members: I) -> Self {
        let mut members = Vec::from_iter(members);
        members.sort();
        members.dedup();
        Self(members)
    }
}

impl Deref for Set {
    type Target = [Int];

    fn deref(&self) -> &[Int] {
        &self.0
    }
}

impl BitOr<&Self> for Set {
    type Output = Self;

    fn bitor(self, other: &Self) -> Self {
        self.members().chain(other.members()).collect()
    }
}

impl BitAnd<&Self> for Set {
    type Output = Self;

    fn bitand(self, other: &Self) -> Self {
        self.such_that(|x| other.has(x))
    }
}

impl Sub<&Self> for Set {
    type Output = Self;

    fn sub(self, other: &Self) -> Self {
        self.such_that(|x| !other.has(x))
    }
}

impl fmt::Debug for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(&self.0).finish()
    }
}
