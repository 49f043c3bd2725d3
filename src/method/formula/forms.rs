//! The closed forms of E(S, r), each with an optimal configuration.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::arithmetic::Arithmetic;
use super::distances::arf_elements;
use crate::Semigroup;
use crate::interval::Interval;
use crate::method::{Monitor, Options, Reason};
use crate::span::first_where;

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
    /// For an Arf semigroup with c = ρ_k, E(S, 2) is the least ρ_(i+1) − ρ_i + i − 1 over
    /// 1 ≤ i ≤ k (arXiv 1702.08225).
    SecondForArf,
    /// The best of b ideals, for S = ⟨a, a + d, …, a + bd⟩.
    Arithmetic,
}

/// Up to this multiplicity the form for any S is as quick as that for an Arf semigroup.
const SMALL_MULTIPLICITY: u64 = 1024;

/// Past this multiplicity the form for r = 2 takes half a second, so an arithmetic sequence uses its own.
const LARGE_MULTIPLICITY: u64 = 20_000;

impl ClosedForm {
    /// The first that applies is used, so the cheap ones come first.
    pub fn first_for(s: &Semigroup, is_arithmetic: bool, r: u64) -> Option<Self> {
        let all = [
            Self::Interval,
            Self::First,
            Self::BeyondGenus,
            Self::TwoGenerators,
            Self::SecondForArf,
            Self::Second,
            Self::Arithmetic,
        ];
        all.into_iter().find(|form| form.applies(s, is_arithmetic, r))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Interval => "interval",
            Self::First => "r = 1",
            Self::BeyondGenus => "r > g",
            Self::TwoGenerators => "two generators",
            Self::Second => "r = 2",
            Self::SecondForArf => "Arf",
            Self::Arithmetic => "arithmetic",
        }
    }

    fn applies(self, s: &Semigroup, is_arithmetic: bool, r: u64) -> bool {
        match self {
            Self::Interval => Interval::new(s).is_some(),
            Self::First => r == 1,
            Self::BeyondGenus => r > s.genus(),
            Self::TwoGenerators => s.embedding_dimension() == 2,
            Self::Second => r == 2 && !(is_arithmetic && s.multiplicity() > LARGE_MULTIPLICITY),
            Self::SecondForArf => {
                r == 2 && s.multiplicity() > SMALL_MULTIPLICITY && arf_elements(s).is_some()
            }
            Self::Arithmetic => is_arithmetic,
        }
    }

    /// The steps that [`evaluate`](Self::evaluate) takes, to within a small factor.
    pub fn cost(self, s: &Semigroup, arithmetic: Option<&Arithmetic>, r: u64) -> u64 {
        match self {
            Self::Interval | Self::First | Self::BeyondGenus => 0,
            Self::TwoGenerators => 64 * (2 * r).isqrt().min(s.multiplicity()),
            Self::Second => s.multiplicity().pow(2),
            Self::SecondForArf => s.conductor(),
            Self::Arithmetic => arithmetic.expect("the form applies").cost(),
        }
    }

    /// E(S, r) and, if witnesses are wanted, an optimal configuration less its least element m.
    /// The form must apply.
    pub fn evaluate(
        self,
        s: &Semigroup,
        arithmetic: Option<&mut Arithmetic>,
        r: u64,
        options: &Options,
    ) -> Result<(u64, Option<Vec<u64>>), Reason> {
        let (consecutive, witness) = (|| (0..r).collect(), options.witnesses);
        Ok(match self {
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
                let (number, x) = second_number(s, &options.monitor)?;
                (number, witness.then(|| vec![0, x]))
            }
            Self::SecondForArf => {
                let elements = s.small_elements().chain([s.conductor() + 1]).collect::<Vec<_>>();
                let steps = elements.windows(2).map(|pair| pair[1] - pair[0]);
                let (number, x) =
                    steps.zip(0..).map(|(x, before)| (x + before, x)).min().expect("one");
                (number, witness.then(|| vec![0, x]))
            }
            Self::Arithmetic => {
                arithmetic.expect("the form applies").number(r, witness, &options.monitor)?
            }
        })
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
    first_where(0, r + a * b, enough)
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
fn second_number(s: &Semigroup, monitor: &Monitor) -> Result<(u64, u64), Reason> {
    let apery: Vec<u64> = s.apery().collect();
    let n = s.multiplicity();
    let size = |x: u64| {
        // In the residue class of w + x, the elements below w + x are those that count.
        let (wrapped, shifted) = apery.split_at((x % n) as usize);
        let classes = apery.iter().zip(shifted.iter().chain(wrapped));
        let width = classes.map(|(w, least)| u128::from((w + x).saturating_sub(*least)));
        (width.sum::<u128>() / u128::from(n)) as u64
    };
    (1..=n).try_fold((u64::MAX, 0), |least, x| monitor.go_on().map(|()| least.min((size(x), x))))
}
