//! The results of `docs/mathematics/arithmetic.md`. In each, β(r) is g + r − 1 − E(S, r).

use super::{Int, Lab, Law, Set, ceil};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "interval-windows",
        statement: "Further",
        formula: "E(S, r) = g + r − 1 − P(a − t), for the least t with P(t) ≥ r; P(t) = Σ_(j≥0) max(t − jb, 0)",
        hypothesis: "S an interval",
        variant: Some("P(t) > r"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let P = |x: Int| (0..x).map(|j| (x - j * b).max(0)).sum::<Int>();
            for (r, E) in lab.numbers() {
                let least = (0..).find(|&x| P(x) >= t.vary(r, r + 1)).expect("P has no bound");
                t.equal(at!(r), E, lab.g + r - 1 - P(a - least));
            }
        },
    },
    Law {
        id: "arithmetic-staircase",
        statement: "Further",
        formula: "the least member of {0, d, …, id} + S that is congruent to jd modulo a is jd + a⌈(j − i)/b⌉",
        hypothesis: "S = ⟨a, a + d, …, a + bd⟩, 0 ≤ i < b, 0 ≤ j < a",
        variant: Some("i = b as well"),
        check: |lab, t| {
            let (a, Some((d, b))) = (lab.a, sequence(lab)) else { return };
            for i in 0..t.vary(b, b + 1) {
                for j in 0..a {
                    let least = (0..).find(|&x| (x - j * d) % a == 0 && is_member(lab, d, i, x));
                    t.equal(at!(i, j), least, Some(j * d + a * ceil(j - i, b)));
                }
            }
        },
    },
    Law {
        id: "arithmetic-ideals",
        statement: "Further",
        formula: "g + r − 1 − E(S, r) is the most members that an ideal {0, d, …, id} + S, 0 ≤ i < b, has below its r-th greatest hole",
        hypothesis: "S = ⟨a, a + d, …, a + bd⟩",
        variant: Some("only i = 0"),
        check: |lab, t| {
            let Some((d, b)) = sequence(lab) else { return };
            for (r, E) in lab.numbers() {
                let most = (0..t.vary(b, 1)).map(|i| block(lab, d, i, r).1).max();
                t.equal(at!(r), Some(lab.g + r - 1 - E), most);
            }
        },
    },
    Law {
        id: "arithmetic-witness",
        statement: "Further",
        formula: "the r greatest holes of one of those ideals, moved to start at m, are optimal",
        hypothesis: "S = ⟨a, a + d, …, a + bd⟩",
        variant: Some("only i = b − 1"),
        check: |lab, t| {
            let Some((d, b)) = sequence(lab) else { return };
            for (r, E) in lab.numbers() {
                let divisors = |i| {
                    let (holes, _) = block(lab, d, i, r);
                    lab.count(&holes.plus(lab.m - holes[0]))
                };
                let fewest = (t.vary(0, b - 1)..b).map(divisors).min();
                t.equal(at!(r), Some(lab.m + 1 - 2 * lab.g + E), fewest);
            }
        },
    },
];

/// (d, b), if S = ⟨a, a + d, …, a + bd⟩.
fn sequence(lab: &Lab<'_>) -> Option<(Int, Int)> {
    let d = lab.generators.get(1)? - lab.a;
    let is_arithmetic = lab.generators.windows(2).all(|pair| pair[1] - pair[0] == d);
    is_arithmetic.then_some((d, lab.generators.size() - 1))
}

/// Whether x ∈ {0, d, …, id} + S.
fn is_member(lab: &Lab<'_>, d: Int, i: Int, x: Int) -> bool {
    (0..=i).any(|j| lab.has(x - j * d))
}

/// The r greatest holes of that ideal, and the number of its members below them.
fn block(lab: &Lab<'_>, d: Int, i: Int, r: Int) -> (Set, Int) {
    let downwards = (-r..lab.c).rev();
    let holes: Set = downwards.filter(|&x| !is_member(lab, d, i, x)).take(r as usize).collect();
    let members = (0..holes[0]).filter(|&x| is_member(lab, d, i, x)).count();
    (holes, members as Int)
}
