//! The tests for each class of numerical semigroups.

use super::Semigroup;
use super::apery::gcd;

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

    /// Whether S is symmetric or pseudo-symmetric, and so no intersection of two larger semigroups.
    pub(super) fn is_irreducible(&self) -> bool {
        self.is_symmetric() || self.is_pseudo_symmetric()
    }

    /// Whether 2g = F + t. The type t counts the Apéry elements that divide no other.
    pub(super) fn is_almost_symmetric(&self) -> bool {
        let wanted = 2 * self.genus() + 1 - self.conductor();
        if let Some((a, b)) = self.interval_parameters() {
            return wanted == (a - 2) % b + 1;
        }
        let a = self.multiplicity();
        if wanted == 1 || wanted >= a || self.embedding_dimension() == a {
            return wanted == 1 || wanted == a - 1;
        }
        let is_maximal = |w: &u64| self.minimal_generators().all(|n| self.contains(w + n - a));
        self.apery().filter(is_maximal).count() as u64 == wanted
    }

    /// Whether x + y − z is an element for all elements x ≥ y ≥ z. It is never `None`.
    pub fn is_arf(&self) -> Option<bool> {
        let a = self.multiplicity();
        let is_ordinary = self.conductor() <= a;
        Some(is_ordinary || self.embedding_dimension() == a && self.arf_genus() == self.genus())
    }

    /// The genus of the least Arf semigroup around S, by Du Val's algorithm: take the least
    /// generator e from each other one, which adds e − 1 gaps, until e is 1.
    fn arf_genus(&self) -> u64 {
        let (mut generators, mut genus) = (Vec::from_iter(self.minimal_generators()), 0);
        while generators[0] > 1 {
            let (e, others) = (generators[0], &mut generators[1..]);
            let times = others[0] / e;
            genus += times * (e - 1);
            others.iter_mut().for_each(|n| *n -= times * e);
            generators.retain(|&n| n > 0);
            generators.sort_unstable();
        }
        genus
    }

    /// Whether each element s > 0 is followed by s + d, for the gcd d of the elements up to s.
    pub(crate) fn is_saturated(&self) -> bool {
        // Then the gaps are the integers that the gcd of the generators below them does not divide.
        let (mut d, mut last, mut gaps) = (0, 0, 0);
        for n in self.minimal_generators() {
            gaps += n - last - if d == 0 { 1 } else { (n - last).div_ceil(d) };
            (d, last) = (gcd(d, n), n);
            if d == 1 {
                break;
            }
        }
        gaps == self.genus()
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
