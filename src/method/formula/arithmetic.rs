//! E(S, r) for S = ⟨a, a + d, …, a + bd⟩. `docs/mathematics/arithmetic.md` proves that β(r) is the
//! most members that one of the ideals I_i = {0, d, …, id} + S, 0 ≤ i < b, has below its r-th
//! greatest hole.
//!
//! No integer here is much above the conductor, or the square of the multiplicity.

use crate::Semigroup;
use crate::method::{Monitor, Reason};
use crate::span::first_where;

/// The next hole is usually this near, and then a walk is quicker than a bisection.
const WALK: u64 = 32;

/// The ideals of an arithmetic sequence, for values of r that increase.
pub(super) struct Arithmetic {
    genus: u64,
    cost: u64,
    ideals: Vec<Ideal>,
}

impl Arithmetic {
    /// `None` unless the minimal generators are an arithmetic sequence of two or more terms.
    pub fn new(s: &Semigroup) -> Option<Self> {
        let (a, b) = (s.multiplicity(), s.embedding_dimension() - 1);
        let d = s.minimal_generators().nth(1)? - a;
        if !s.minimal_generators().zip(0..).all(|(n, j)| n == a + j * d) {
            return None;
        }
        let d_inverse = inverse(d % a, a);
        let ideal = |i| Ideal { a, b, d, d_inverse, i, z: s.conductor(), rank: 0 };
        // Each ideal may need a bisection, with a run of Euclid's algorithm at each halving.
        let cost = b * u64::from(8 * (s.conductor().ilog2() + 1) * (a.ilog2() + 1));
        Some(Self { genus: s.genus(), cost, ideals: (0..b).map(ideal).collect() })
    }

    /// The most steps that one value takes, to within a small factor.
    pub fn cost(&self) -> u64 {
        self.cost
    }

    /// E(S, r) and, if wanted, an optimal configuration less its least element. r is at most g,
    /// and greater than at the last call.
    pub fn number(
        &mut self,
        r: u64,
        witness: bool,
        monitor: &Monitor,
    ) -> Result<(u64, Option<Vec<u64>>), Reason> {
        let (mut columns, mut best) = (0, 0);
        for (i, ideal) in self.ideals.iter_mut().enumerate() {
            monitor.go_on()?;
            // Past its genus an ideal has no member below the hole, and the later ones are larger.
            let genus = ideal.genus();
            if r > genus {
                break;
            }
            ideal.descend_to(r);
            let members = ideal.z + r - genus;
            if members > columns {
                (columns, best) = (members, i);
            }
        }
        Ok((self.genus + r - 1 - columns, witness.then(|| self.ideals[best].rows())))
    }
}

/// The ideal {0, d, …, id} + S, with a point z that moves down through its holes.
struct Ideal {
    a: u64,
    b: u64,
    d: u64,
    /// Modulo a.
    d_inverse: u64,
    i: u64,
    z: u64,
    /// The number of holes from z up.
    rank: u64,
}

impl Ideal {
    /// The least member congruent to jd, for j < a. It increases with j.
    fn least(&self, j: u64) -> u64 {
        j * self.d + self.a * j.saturating_sub(self.i).div_ceil(self.b)
    }

    fn contains(&self, x: u64) -> bool {
        x >= self.least(x % self.a * self.d_inverse % self.a)
    }

    /// The sum of (least(j) − jd)/a over j ≤ `last`.
    fn rise(&self, last: u64) -> u64 {
        let n = last.saturating_sub(self.i);
        let (full, rest) = (n / self.b, n % self.b);
        self.b * (full * (full + 1) / 2) + rest * (full + 1)
    }

    /// The number of holes from 0 up.
    fn genus(&self) -> u64 {
        (self.a - 1) * (self.d - 1) / 2 + self.rise(self.a - 1)
    }

    fn members_up_to(&self, x: u64) -> u64 {
        let Self { a, b, d, i, .. } = *self;
        // The greatest j with least(j) ≤ x. From j = i on, b more classes cost a + bd.
        let last = match x.checked_sub(i * d) {
            None => x / d,
            Some(y) => i + y / (a + b * d) * b + (y % (a + b * d)).saturating_sub(a) / d,
        };
        let last = last.min(a - 1);
        // Class jd has 1 + ⌊(x − least(j))/a⌋ of them.
        last + 1 + floor_sum(last + 1, d, x - last * d, a) - self.rise(last)
    }

    /// Moves z down to the r-th greatest hole, for rank < r ≤ genus.
    fn descend_to(&mut self, r: u64) {
        for _ in 0..WALK {
            self.z -= 1;
            self.rank += u64::from(!self.contains(self.z));
            if self.rank == r {
                return;
            }
        }
        let genus = self.genus();
        let holes_from = |x: u64| genus + self.members_up_to(x - 1) - x;
        (self.z, self.rank) = (first_where(1, self.z, |x| holes_from(x) < r) - 1, r);
    }

    /// The holes from z up, less z, in increasing order.
    fn rows(&self) -> Vec<u64> {
        let mut rows = Vec::new();
        for j in (0..self.a).rev() {
            let Some(top) = self.least(j).checked_sub(self.z + self.a) else { break };
            rows.extend((0..=top / self.a).map(|k| top - k * self.a));
        }
        rows.sort_unstable();
        rows
    }
}

/// The sum of ⌊(slope·t + start)/m⌋ over 0 ≤ t < n, by Euclid's algorithm.
fn floor_sum(n: u64, slope: u64, start: u64, m: u64) -> u64 {
    if n == 0 {
        return 0;
    }
    let whole = slope / m * (n * (n - 1) / 2) + start / m * n;
    // What is left counts the lattice points under a line. Count them along the other axis.
    let (slope, end) = (slope % m, slope % m * n + start % m);
    whole + floor_sum(end / m, m, end % m, slope)
}

/// The inverse of x modulo m, for coprime 0 < x < m.
fn inverse(x: u64, m: u64) -> u64 {
    if x == 1 { 1 } else { (1 + m * (x - inverse(m % x, x))) / x }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The command never asks these, since their own forms come first.
    #[test]
    fn it_contains_the_forms_for_intervals_and_two_generators() {
        for text in
            ["2,3", "19..23", "40..79", "301..307", "5,8", "7,1000003", "9973,99999999999973"]
        {
            let s: Semigroup = text.parse().unwrap();
            let mut arithmetic = Arithmetic::new(&s).unwrap();
            for r in (1..s.genus().min(2000)).chain([s.genus()]) {
                let (number, _) = arithmetic.number(r, false, &Monitor::default()).unwrap();
                let older = crate::interval::Interval::new(&s).map(|interval| interval.number(r));
                assert_eq!(Some(number), older.or_else(|| s.rho(r)), "{s}, r = {r}");
            }
        }
    }
}
