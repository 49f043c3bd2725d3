//! Section 4.1: sums of ceilings, which depend on b alone.

use super::lab::caps::ARGUMENTS;
use super::{Int, Law, ceil};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "lemma-27",
        statement: "Lemma 27",
        formula: "Σ_(j≤x) ⌈(y − j)/b⌉ = x(c − k) + (k + 1)(r − 1) + bk(k + 1)/2, or (x + 1)(c − k) + bk(k + 1)/2 − c if r = 0",
        hypothesis: "x, y ≥ 1, y = cb + r, k = ⌊(x − r)/b⌋",
        variant: Some("the first form for r = 0 too"),
        check: |lab, t| {
            let Some(b) = lab.own_b() else { return };
            for (y, x) in pairs(1) {
                let (c, r) = (y / b, y % b);
                let k = (x - r).div_euclid(b);
                let closed = if t.vary(r != 0, true) {
                    x * (c - k) + (k + 1) * (r - 1) + b * k * (k + 1) / 2
                } else {
                    (x + 1) * (c - k) + b * k * (k + 1) / 2 - c
                };
                t.equal(at!(b, y, x), sum(x, y, b), closed);
            }
        },
    },
    Law {
        id: "lemma-27-middle",
        statement: "Lemma 27",
        formula: "Σ_(j≤x) ⌈(y − j)/b⌉ = (c + 1)(r − 1) + b·Σ_(0≤i<k) (c − i) + (x − kb − r + 1)(c − k), with −c first if r = 0",
        hypothesis: "x, y ≥ 1; for k = −1 the inner sum is minus its term at i = −1",
        variant: Some("the inner sum runs to k"),
        check: |lab, t| {
            let Some(b) = lab.own_b() else { return };
            for (y, x) in pairs(1) {
                let (c, r) = (y / b, y % b);
                let k = (x - r).div_euclid(b);
                let first = if r != 0 { (c + 1) * (r - 1) } else { -c };
                let inner: Int =
                    if k == -1 { -(c + 1) } else { (0..t.vary(k, k + 1)).map(|i| c - i).sum() };
                t.equal(
                    at!(b, y, x),
                    sum(x, y, b),
                    first + b * inner + (x - (k * b + r) + 1) * (c - k),
                );
            }
        },
    },
    Law {
        id: "remark-28",
        statement: "Remark 28",
        formula: "Σ_(j≤x) ⌈(x − j)/b⌉ = Σ_(j<x) ⌈j/b⌉ = (c + 1)(x + r)/2 − c − 1, or (c + 1)x/2 − c if r = 0",
        hypothesis: "x = cb + r ≥ 1",
        variant: Some("the first form for r = 0 too"),
        check: |lab, t| {
            let Some(b) = lab.own_b() else { return };
            for x in 1..=ARGUMENTS {
                let (c, r) = (x / b, x % b);
                let closed = if t.vary(r != 0, true) {
                    (c + 1) * (x + r) / 2 - c - 1
                } else {
                    (c + 1) * x / 2 - c
                };
                t.equal(at!(b, x), sum(x, x, b), closed);
                t.equal(at!(b, x), sum(x, x, b), (1..=x - 1).map(|j| ceil(j, b)).sum());
            }
        },
    },
    Law {
        id: "remark-29",
        statement: "Remark 29",
        formula: "replacing the steps d_1, d_2 by 1, d_1 + d_2 − 1 changes their sums by Δ ≥ 0",
        hypothesis: "d_1, d_2 ≥ 2",
        variant: Some("Δ > 0"),
        check: |lab, t| {
            let Some(b) = lab.own_b() else { return };
            for (d_1, d_2) in pairs(2) {
                t.at_least(at!(b, d_1, d_2), change(b, d_1, d_2), t.vary(0, 1));
            }
        },
    },
    Law {
        id: "remark-29-values",
        statement: "Remark 29",
        formula: "Δ = (d_1 − 1)(d_2 − 1) for b = 1, and otherwise by cases on r_1 + r_2",
        hypothesis: "d_i = c_i·b + r_i ≥ 2; the case r ≠ 0 with r_1·r_2 = 0 is added",
        variant: Some("the added case takes the value of the one after it"),
        check: |lab, t| {
            let Some(b) = lab.own_b() else { return };
            for (d_1, d_2) in pairs(2) {
                let (c_1, r_1, c_2, r_2) = (d_1 / b, d_1 % b, d_2 / b, d_2 % b);
                let common = b * c_1 * c_2 + c_1 * (r_2 - 1) + c_2 * (r_1 - 1);
                let claimed = match (r_1, r_2) {
                    _ if b == 1 => (d_1 - 1) * (d_2 - 1),
                    (0, 0) => b * c_1 * c_2 - (c_1 + c_2),
                    (0, 1) => (b * c_1 - 1) * c_2,
                    (1, 0) => (b * c_2 - 1) * c_1,
                    (0, _) | (_, 0) => t.vary(common - 1, common),
                    _ if r_1 + r_2 <= b + 1 => common,
                    _ => common + r_1 + r_2 - (b + 2),
                };
                t.equal(at!(b, d_1, d_2), change(b, d_1, d_2), claimed);
            }
        },
    },
];

/// Each pair of arguments from `first` up.
pub(super) fn pairs(first: Int) -> impl Iterator<Item = (Int, Int)> {
    (first..=ARGUMENTS).flat_map(move |y| (first..=ARGUMENTS).map(move |x| (y, x)))
}

/// Σ ⌈(y − j)/b⌉ over j = 1, …, x, term by term.
pub(super) fn sum(x: Int, y: Int, b: Int) -> Int {
    (1..=x).map(|j| ceil(y - j, b)).sum()
}

/// Δ of Remark 29, term by term.
pub(super) fn change(b: Int, d_1: Int, d_2: Int) -> Int {
    sum(d_1 + d_2 - 1, d_1 + d_2 - 1, b) - sum(d_1, d_1, b) - sum(d_2, d_2, b)
}
