//! Amenable sets, their ground and their shadow (section 3 of arXiv 1105.4833).

mod walk;

pub(crate) use walk::Walk;
use walk::missing_divisor;

use std::ops::Range;

use crate::error::{Error, Result, at_most};
use crate::{Semigroup, limits};

/// An (S, m, r)-amenable set: r elements, the least of them m ≥ 2c − 1, that hold every divisor
/// from m up of each of them (Definition 10).
///
/// ```
/// use fengrao::{Semigroup, amenable::AmenableSet};
///
/// let s: Semigroup = "3,4".parse()?;
/// let set = AmenableSet::new(&s, [11, 12, 15])?;
/// assert_eq!(set.ground(), 11..15);
/// assert_eq!(set.shadow(), [11, 12]);
/// assert!(AmenableSet::new(&s, [11, 15]).is_err()); // 12 divides 15
/// # Ok::<(), fengrao::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AmenableSet<'s> {
    semigroup: &'s Semigroup,
    elements: Vec<u64>,
}

impl<'s> AmenableSet<'s> {
    /// Refused, with the missing divisor, unless `elements` is amenable at its least element.
    pub fn new(semigroup: &'s Semigroup, elements: impl IntoIterator<Item = u64>) -> Result<Self> {
        let mut elements: Vec<u64> = elements.into_iter().collect();
        elements.sort_unstable();
        elements.dedup();
        let (Some(&m), Some(&top)) = (elements.first(), elements.last()) else {
            return Err(Error::invalid("an amenable set needs an element"));
        };
        stable(semigroup, m)?;
        at_most("an element", top, limits::M)?;
        for &x in &elements {
            if let Some(y) = missing_divisor(semigroup, &elements, x) {
                return Err(Error::invalid(format!(
                    "not amenable: {y} divides {x} and is not in the set"
                )));
            }
        }
        Ok(Self { semigroup, elements })
    }

    /// Every (S, m, r)-amenable set, in lexicographic order (Algorithm 2).
    pub fn all(semigroup: &'s Semigroup, m: u64, r: u64) -> Result<impl Iterator<Item = Self>> {
        Self::walk(semigroup, m, r, false)
    }

    /// The first (S, m, r)-amenable set with each shadow: all that Algorithm 3 needs.
    pub fn one_per_shadow(
        semigroup: &'s Semigroup,
        m: u64,
        r: u64,
    ) -> Result<impl Iterator<Item = Self>> {
        Self::walk(semigroup, m, r, true)
    }

    fn walk(
        semigroup: &'s Semigroup,
        m: u64,
        r: u64,
        one_per_shadow: bool,
    ) -> Result<impl Iterator<Item = Self>> {
        listable(semigroup, m, r)?;
        let mut walk = Walk::new(semigroup, m, r as usize, one_per_shadow);
        Ok(std::iter::from_fn(move || {
            while walk.step()?.len() < r as usize {}
            Some(Self::trusted(semigroup, walk.set().to_vec()))
        }))
    }

    /// For increasing elements that a statement of the paper shows to be amenable.
    pub(crate) fn trusted(semigroup: &'s Semigroup, elements: Vec<u64>) -> Self {
        Self { semigroup, elements }
    }

    /// The semigroup that the set lies in.
    pub fn semigroup(&self) -> &'s Semigroup {
        self.semigroup
    }

    /// The elements, in increasing order.
    pub fn elements(&self) -> &[u64] {
        &self.elements
    }

    /// m, the least element.
    pub fn m(&self) -> u64 {
        self.elements[0]
    }

    /// The ground: as many integers from m as the largest generator.
    pub fn ground(&self) -> Range<u64> {
        self.m()..self.m() + self.semigroup.largest_generator()
    }

    /// The shadow: the elements that lie in the ground.
    pub fn shadow(&self) -> &[u64] {
        let end = self.ground().end;
        &self.elements[..self.elements.partition_point(|&x| x < end)]
    }

    /// M + 1, which is amenable at m + 1 (Lemma 38).
    #[must_use]
    #[doc(hidden)]
    pub fn push_right(&self) -> Self {
        Self::trusted(self.semigroup, self.elements.iter().map(|x| x + 1).collect())
    }

    /// M − 1, which is amenable at m − 1 if that is still at least 2c − 1 (Lemma 39).
    #[doc(hidden)]
    pub fn push_left(&self) -> Option<Self> {
        (self.m() > self.semigroup.stable_from())
            .then(|| Self::trusted(self.semigroup, self.elements.iter().map(|x| x - 1).collect()))
    }

    /// M with m − 1 added, if that is still at least 2c − 1 (Lemma 40).
    #[doc(hidden)]
    pub fn extend_left(&self) -> Option<Self> {
        (self.m() > self.semigroup.stable_from())
            .then(|| Self::trusted(self.semigroup, [&[self.m() - 1], &self.elements[..]].concat()))
    }

    /// M without its greatest element, if it has another (Lemma 41).
    #[doc(hidden)]
    pub fn without_maximum(&self) -> Option<Self> {
        let (_, rest) = self.elements.split_last()?;
        (!rest.is_empty()).then(|| Self::trusted(self.semigroup, rest.to_vec()))
    }
}

fn stable(semigroup: &Semigroup, m: u64) -> Result<()> {
    let least = semigroup.stable_from();
    if m < least {
        return Err(Error::invalid(format!(
            "amenable sets need m ≥ 2c − 1 = {least}, and m is {m}"
        )));
    }
    Ok(())
}

/// Refuses an m or an r for which amenable sets do not exist or are too long to write out.
pub(crate) fn listable(semigroup: &Semigroup, m: u64, r: u64) -> Result<()> {
    stable(semigroup, at_most("m", m, limits::M)?)?;
    if r == 0 {
        return Err(Error::invalid("r must be at least 1"));
    }
    at_most("the size of a listed set", r, limits::VALUES).map(drop)
}
