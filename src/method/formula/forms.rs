//! The closed forms of E(S, r), each with an optimal configuration.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::Semigroup;
use crate::interval::Interval;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ClosedForm {
    /// Corollary 47, for S = ⟨a, …, a + b⟩.
    Interval,
    /// E(S, 1) = 0.
    First,
    /// E(S, r) = r + g − 1 for r > g.
    BeyondGenus,
    /// E(S, r) = ρ_r for two generators (arXiv 1306.2862).
    TwoGenerators,
    /// E(S, 2) is the least #{s ∈ S : s − x ∉ S} over 1 ≤ x ≤ ρ₂.
    Second,
}

impl ClosedForm {
    /// The first that applies is used, so the cheap ones come first.
    pub const ALL: [Self; 5] =
        [Self::Interval, Self::First, Self::BeyondGenus, Self::TwoGenerators, Self::Second];

    pub fn name(self) -> &'static str {
        match self {
            Self::Interval => "interval",
            Self::First => "r = 1",
            Self::BeyondGenus => "r > g",
            Self::TwoGenerators => "two generators",
            Self::Second => "r = 2",
        }
    }

    pub fn applies(self, s: &Semigroup, r: u64) -> bool {
        match self {
            Self::Interval => Interval::new(s).is_some(),
            Self::First => r == 1,
            Self::BeyondGenus => r > s.genus(),
            Self::TwoGenerators => s.embedding_dimension() == 2,
            Self::Second => r == 2,
        }
    }

    /// The steps that [`evaluate`](Self::evaluate) takes, to within a small factor.
    pub fn cost(self, s: &Semigroup, r: u64) -> u64 {
        match self {
            Self::Interval | Self::First | Self::BeyondGenus => 0,
            Self::TwoGenerators => 64 * (2 * r).isqrt(),
            Self::Second => s.multiplicity().pow(2),
        }
    }

    /// E(S, r) and, if `witness` is set, an optimal configuration less its least element m.
    /// The form must apply.
    pub fn evaluate(self, s: &Semigroup, r: u64, witness: bool) -> (u64, Option<Vec<u64>>) {
        let consecutive = || (0..r).collect();
        match self {
            Self::Interval => {
                let interval = Interval::new(s).expect("the form applies");
                let ordered = || interval.ordered_elements(0, r).unwrap_or_else(consecutive);
                (interval.number(r), witness.then(ordered))
            }
            Self::First => (0, witness.then(consecutive)),
            Self::BeyondGenus => (r + s.genus() - 1, witness.then(consecutive)),
            Self::TwoGenerators => {
                let (a, b) = (s.multiplicity(), s.largest_generator());
                let rho = element(a, b, r);
                // The divisors of m + ρ_r from m up.
                let divisors = || elements(a, b, r).iter().rev().map(|x| rho - x).collect();
                (rho, witness.then(divisors))
            }
            Self::Second => {
                let (number, x) = second_number(s);
                (number, witness.then(|| vec![0, x]))
            }
        }
    }
}

/// ρ_r of ⟨a, b⟩, whose elements are ia + jb with 0 ≤ j < a, each in one way.
fn element(a: u64, b: u64, r: u64) -> u64 {
    let enough = |x: u64| {
        let mut counts = (0..a.min(x / b + 1)).scan(0, |count, j| {
            *count += (x - j * b) / a + 1;
            Some(*count)
        });
        counts.any(|count| count >= r)
    };
    let (mut low, mut high) = (0, r + a * b);
    while low < high {
        let middle = low.midpoint(high);
        if enough(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}

/// ρ₁, …, ρ_r of ⟨a, b⟩, without stepping through the gaps between them.
fn elements(a: u64, b: u64, r: u64) -> Vec<u64> {
    let mut next: BinaryHeap<_> = (0..a.min(r)).map(|j| Reverse(j * b)).collect();
    let least = || {
        let Reverse(x) = next.pop()?;
        next.push(Reverse(x + a));
        Some(x)
    };
    std::iter::from_fn(least).take(r as usize).collect()
}

/// The least size of {s ∈ S : s − x ∉ S} over 1 ≤ x ≤ ρ₂, and the first x that has it.
fn second_number(s: &Semigroup) -> (u64, u64) {
    let apery: Vec<u64> = s.apery().collect();
    let n = s.multiplicity();
    let size = |x: u64| {
        // In the residue class of w + x, the elements below w + x are those that count.
        let (wrapped, shifted) = apery.split_at((x % n) as usize);
        let classes = apery.iter().zip(shifted.iter().chain(wrapped));
        let width = classes.map(|(w, least)| u128::from((w + x).saturating_sub(*least)));
        (width.sum::<u128>() / u128::from(n)) as u64
    };
    (1..=n).map(|x| (size(x), x)).min().expect("the multiplicity is positive")
}
