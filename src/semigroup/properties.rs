//! Kinds of numerical semigroups.

use super::Semigroup;
use super::apery::gcd;

/// The test for Arf semigroups walks the integers up to the conductor.
const ARF_CONDUCTOR: u64 = 100_000_000;

/// A kind of semigroup that a [`Corpus`](crate::Corpus) can be restricted to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Class {
    /// See [`Semigroup::is_symmetric`].
    Symmetric,
    /// See [`Semigroup::is_pseudo_symmetric`].
    PseudoSymmetric,
    /// See [`Semigroup::is_arf`]. One that is too large to decide is left out.
    Arf,
    /// See [`Semigroup::is_telescopic`].
    Telescopic,
}

impl Class {
    pub(super) fn has(self, s: &Semigroup) -> bool {
        match self {
            Self::Symmetric => s.is_symmetric(),
            Self::PseudoSymmetric => s.is_pseudo_symmetric(),
            Self::Arf => s.is_arf() == Some(true),
            Self::Telescopic => s.is_telescopic(),
        }
    }
}

impl Semigroup {
    /// The elements up to and including the conductor.
    pub fn small_elements(&self) -> impl Iterator<Item = u64> + '_ {
        (0..=self.conductor()).filter(|&x| self.contains(x))
    }

    /// Whether c = 2g, so that exactly one of x and c − 1 − x is an element.
    pub fn is_symmetric(&self) -> bool {
        self.conductor() == 2 * self.genus()
    }

    /// Whether c = 2g − 1.
    pub fn is_pseudo_symmetric(&self) -> bool {
        self.conductor() + 1 == 2 * self.genus()
    }

    /// Whether x + y − z is an element for all elements x ≥ y ≥ z. `None` if S has as many
    /// generators as its multiplicity, more than two, and a conductor past 10⁸.
    pub fn is_arf(&self) -> Option<bool> {
        if self.embedding_dimension() < self.multiplicity() || self.multiplicity() <= 2 {
            return Some(self.multiplicity() <= 2);
        }
        // It is enough that each step between elements can be taken once more.
        let steps = || self.small_elements().zip(self.small_elements().skip(1));
        let is_ordinary = self.conductor() == self.multiplicity();
        let is_arf = || is_ordinary || steps().all(|(x, y)| self.contains(2 * y - x));
        (is_ordinary || self.conductor() <= ARF_CONDUCTOR).then(is_arf)
    }

    /// Whether the minimal generators n_1 < n_2 < …, with d_i the gcd of the first i, have each
    /// n_i / d_i in the semigroup that n_1 / d_(i−1), …, n_(i−1) / d_(i−1) generate.
    pub fn is_telescopic(&self) -> bool {
        // That holds just if the Frobenius number meets Brauer's bound, Σ n_i (d_(i−1)/d_i − 1) − n_1.
        let (mut d, mut bound) = (self.multiplicity(), -i128::from(self.multiplicity()));
        for n in self.minimal_generators().skip(1) {
            let next = gcd(d, n);
            if next == d {
                return false;
            }
            bound += i128::from(n) * i128::from(d / next - 1);
            d = next;
        }
        bound == i128::from(self.frobenius())
    }
}
