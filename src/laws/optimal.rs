//! Statements 46 to 48: the main result. S = ⟨a, …, a + b⟩.

use super::lab::Pivot::Drawn;
use super::ordered::decomposition;
use super::{Int, Law, ceil};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "trade-for-ordered",
        statement: "Section 1",
        formula: "some ordered set of size r has a shadow no larger than that of M",
        hypothesis: "S an interval, M amenable, optimal and not covering the ground; the corrected pivot",
        variant: Some("M may cover the ground"),
        check: |lab, t| {
            let Some(_) = lab.interval() else { return };
            for (_, sets) in lab.levels() {
                let least = lab
                    .ordered(sets, Drawn)
                    .iter()
                    .map(|N| lab.shadow(N).size())
                    .min()
                    .unwrap_or(Int::MAX);
                for M in sets.iter().filter(|M| lab.is_optimal(M)) {
                    if t.vary(lab.shadow(M) != lab.ground(), true) {
                        t.at_most(at!(M), least, lab.shadow(M).size());
                    }
                }
            }
        },
    },
    Law {
        id: "theorem-46",
        statement: "Theorem 46",
        formula: "#D(M) = δ^r(m)",
        hypothesis: "S an interval, M ordered of size r",
        variant: Some("any S"),
        check: |lab, t| {
            if t.vary(lab.interval().is_none(), false) {
                return;
            }
            for (r, sets) in lab.levels() {
                let Some(delta) = lab.least_count(r) else { continue };
                for M in lab.ordered(sets, Drawn) {
                    t.equal(at!(M), delta, lab.count(&M));
                }
            }
        },
    },
    Law {
        id: "corollary-47",
        statement: "Corollary 47",
        formula: "E(S, r) = r − 1 + Σ_(i≤n) ⌈(a − i)/b⌉, with n = b(h − 1) + k + 1 if that is below a + b − 1, and otherwise n = a + b − 1",
        hypothesis: "S an interval, r ≥ 1",
        variant: Some("the first branch for every r"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for (r, E) in lab.numbers() {
                let (h, k, _) = decomposition(b, r);
                let n = if t.vary(b * (h - 1) + k + 2 < a + b, true) {
                    b * (h - 1) + k + 1
                } else {
                    a + b - 1
                };
                t.equal(at!(r), E, r - 1 + (1..=n).map(|i| ceil(a - i, b)).sum::<Int>());
            }
        },
    },
    Law {
        id: "remark-48",
        statement: "Remark 48",
        formula: "E(S, r) = ρ_r iff bσ(p) < r ≤ bσ(p) + p + 1 for some p ≥ 0, or b(h − 1) + k + 2 ≥ a",
        hypothesis: "S an interval, σ(p) = p(p + 1)/2",
        variant: Some("b(h − 1) + k + 2 > a"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for (r, E) in lab.numbers() {
                let (h, k, _) = decomposition(b, r);
                let case_a = (0..=r).any(|p| b * sigma(p) < r && r <= b * sigma(p) + p + 1);
                let case_b = b * (h - 1) + k + 2 >= t.vary(a, a + 1);
                let rho = lab.rho(r);
                t.equal(at!(r, E, rho), E == rho, case_a || case_b);
            }
        },
    },
    Law {
        id: "remark-48-difference",
        statement: "Remark 48",
        formula: "0 ≤ ρ_r − E(S, r) ≤ a − 1 − ⌈(a − 1)/b⌉, with equality on the right at r = 2; it rises only at r = bσ(p) + p + 2",
        hypothesis: "S an interval, p ≥ 0",
        variant: Some("only at r = bσ(p) + p + 1"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let greatest = a - 1 - ceil(a - 1, b);
            let mut before = 0;
            for (r, E) in lab.numbers() {
                let difference = lab.rho(r) - E;
                t.at_least(at!(r), difference, 0);
                if r == 2 {
                    t.equal(at!(r), difference, greatest);
                } else if (0..=r).any(|p| r == b * sigma(p) + p + t.vary(2, 1)) {
                    t.at_most(at!(r), difference, greatest);
                } else {
                    t.at_most(at!(r), difference, before);
                }
                before = difference;
            }
        },
    },
];

pub(super) fn sigma(p: Int) -> Int {
    p * (p + 1) / 2
}
