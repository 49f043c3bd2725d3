//! Direct walks to the semigroups with one Frobenius number, to the irreducible ones, and to the Arf
//! ones. Each gives its part in the order of the semigroup tree.

use std::cmp::Reverse;

use crate::{Semigroup, Span};

/// A semigroup whose gaps are below 128: bit x is set if x is an element.
#[derive(Clone, Copy)]
pub(super) struct Small(u128);

impl Small {
    pub fn semigroup(self) -> Semigroup {
        let (conductor, multiplicity) = (self.conductor(), self.multiplicity());
        let elements =
            (1..=conductor + multiplicity).filter(|&x| x >= conductor || self.0 >> x & 1 == 1);
        Semigroup::from_generators(elements).expect("a small semigroup")
    }

    /// It rises in the order of the tree.
    fn place(self) -> impl Ord {
        Reverse(self.0.reverse_bits())
    }

    fn conductor(self) -> u64 {
        (128 - self.0.leading_ones()).into()
    }

    fn multiplicity(self) -> u64 {
        (self.0 & !1).trailing_zeros().into()
    }
}

/// The sums of the set and multiples of x.
fn with_generator(mut set: u128, mut x: u64) -> u128 {
    crate::odometer::tick(4);
    while x < 128 {
        set |= set << x;
        x *= 2;
    }
    set
}

/// Each submonoid that is generated below `end` and misses `f`, by what it has below `end`. Its least
/// positive element, if it is below `end`, lies in `multiplicity`.
fn avoiding(f: u64, end: u64, multiplicity: Span) -> impl Iterator<Item = u128> + Send {
    let mut stack = vec![(1u128, 1)];
    std::iter::from_fn(move || {
        loop {
            let (set, x) = stack.pop()?;
            if x >= end {
                return Some(set);
            }
            let larger = with_generator(set, x);
            let is_first = set == 1;
            if larger != set && !(is_first && x >= multiplicity.last()) {
                stack.push((set, x + 1));
            }
            if larger >> f & 1 == 0 && !(is_first && x < multiplicity.first()) {
                stack.push((larger, x + 1));
            }
        }
    })
}

/// Those with Frobenius number f ≥ 1. Some outside `multiplicity` may be among them.
pub(super) fn with_frobenius(f: u64, multiplicity: Span) -> impl Iterator<Item = Small> + Send {
    avoiding(f, f, multiplicity).map(move |set| Small(set | u128::MAX << (f + 1)))
}

/// The symmetric ones for an odd f, and the pseudo-symmetric ones for an even f. The part below f/2
/// decides the rest.
pub(super) fn irreducible(f: u64, multiplicity: Span) -> impl Iterator<Item = Small> + Send {
    avoiding(f, f.div_ceil(2), multiplicity).map(move |set| {
        let upper = (f / 2 + 1..f).filter(|x| set >> (f - x) & 1 == 0);
        Small(upper.fold(set | u128::MAX << (f + 1), |set, x| set | 1 << x))
    })
}

/// The Arf semigroups for which `size`, the genus or the conductor, is `wanted`. Each but ℕ is
/// {0} ∪ (n + T), for a smaller one T and an element n ≥ 2 of it.
pub(super) fn arf(size: Size, wanted: u64) -> impl Iterator<Item = Small> + Send {
    let (mut stack, mut found) = (vec![(u128::MAX, 0)], Vec::new());
    while let Some((set, own)) = stack.pop() {
        if own == wanted {
            found.push(Small(set));
        }
        let grown = (2..128).map(|n| (n, own + n - u64::from(size == Size::Genus)));
        let grown =
            grown.take_while(|&(_, size)| size <= wanted).filter(|(n, _)| set >> n & 1 == 1);
        stack.extend(grown.map(|(n, size)| (set << n | 1, size)));
    }
    found.sort_by_key(|small| small.place());
    found.into_iter()
}

/// Two walks as one.
pub(super) fn merged<W: Iterator<Item = Small>>(one: W, other: W) -> impl Iterator<Item = Small> {
    let (mut one, mut other) = (one.peekable(), other.peekable());
    std::iter::from_fn(move || {
        let is_first = |x: &Small| other.peek().is_none_or(|y| x.place() < y.place());
        one.next_if(is_first).or_else(|| other.next())
    })
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Size {
    Genus,
    Conductor,
}
