//! Sections 1 and 2: the introduction, and the basic facts.

use super::lab::caps::ROWS;
use super::lab::generated;
use super::{Cap, Int, Law, Set};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "goppa-improved",
        statement: "Section 1",
        formula: "δ(m + 1) ≥ m + 2 − 2g",
        hypothesis: "m ∈ S, m > 2g − 2",
        variant: Some("m + 3 − 2g"),
        check: |lab, t| {
            for m in lab.elements(2 * lab.g - 1) {
                let Some(delta) = lab.distance(1, m + 1) else { continue };
                t.at_least(at!(m), delta, m + t.vary(2, 3) - 2 * lab.g);
            }
        },
    },
    Law {
        id: "hyperelliptic",
        statement: "Section 1",
        formula: "E(S, r) = ρ_r",
        hypothesis: "S = ⟨2, 2g + 1⟩",
        variant: Some("multiplicity 3"),
        check: |lab, t| {
            if lab.a == t.vary(2, 3) {
                for (r, E) in lab.numbers() {
                    t.equal(at!(r), E, lab.rho(r));
                }
            }
        },
    },
    Law {
        id: "hermitian",
        statement: "Section 1",
        formula: "E(S, r) = ρ_r",
        hypothesis: "S = ⟨a, a + 1⟩",
        variant: Some("S = ⟨a, a + 1, a + 2⟩"),
        check: |lab, t| {
            if lab.interval() == Some((lab.a, t.vary(1, 2))) {
                for (r, E) in lab.numbers() {
                    t.equal(at!(r), E, lab.rho(r));
                }
            }
        },
    },
    Law {
        id: "conductor-bound",
        statement: "Section 2.1",
        formula: "c ≤ 2g",
        hypothesis: "any S",
        variant: Some("c < 2g"),
        check: |lab, t| {
            let g = lab.g;
            t.at_most(at!(g), lab.c, t.vary(2 * g, 2 * g - 1));
        },
    },
    Law {
        id: "element-index",
        statement: "Section 2.1",
        formula: "ρ_(x + 1 − g) = x",
        hypothesis: "x ≥ c",
        variant: Some("the index x + 2 − g"),
        check: |lab, t| {
            for x in lab.elements(lab.c) {
                t.equal(at!(x), lab.rho(x + t.vary(1, 2) - lab.g), x);
            }
        },
    },
    Law {
        id: "irreducibles",
        statement: "Section 2.1",
        formula: "the irreducible elements are the minimal generators",
        hypothesis: "0 does not count as irreducible",
        variant: Some("0 counts"),
        check: |lab, t| {
            let is_irreducible = |&x: &Int| lab.d(&[x]).members().all(|u| u * (x - u) == 0);
            let least = t.vary(1, 0);
            let irreducibles: Set = lab.elements(least).filter(is_irreducible).collect();
            t.equal(at!(least), &irreducibles, &lab.generators);
        },
    },
    Law {
        id: "interval-generators",
        statement: "Section 2.1",
        formula: "⟨a, …, a + b⟩ has multiplicity a and b + 1 minimal generators",
        hypothesis: "0 < b < a",
        variant: Some("b = a as well"),
        check: |lab, t| {
            // The lab gives only the a. Each semigroup is sieved afresh from its interval.
            let Some(a) = lab.own_b().map(|b| b + 1) else { return };
            for b in 1..t.vary(a, a + 1) {
                let positive = generated(&Set::interval(a, a + b), 3 * a).without(0);
                let irreducibles =
                    positive.such_that(|x| !positive.members().any(|u| positive.has(x - u)));
                t.equal(at!(a, b), (positive[0], irreducibles.size()), (a, b + 1));
            }
        },
    },
    Law {
        id: "definition-3",
        statement: "Definition 3",
        formula: "δ^1(m) is the least #D(x) over x ∈ S from m up",
        hypothesis: "m ≥ 0",
        variant: Some("x > m"),
        check: |lab, t| {
            for (m, _, delta) in lab.distances().filter(|&(_, r, _)| r == 1) {
                // A greater x has more than m + 1 divisors.
                let candidates = lab.between(t.vary(m, m + 1), m + 2 * lab.g + 1);
                t.equal(at!(m), candidates.members().map(|x| lab.count(&[x])).min(), Some(delta));
            }
        },
    },
    Law {
        id: "classical-bound",
        statement: "Section 2.2",
        formula: "δ(m) ≥ m + 1 − 2g, with equality for m ≥ 2c − 1",
        hypothesis: "m ≥ c",
        variant: Some("equality for m ≥ 2c − 2"),
        check: |lab, t| {
            for (m, _, delta) in lab.distances().filter(|&(m, r, _)| r == 1 && m >= lab.c) {
                if m >= 2 * lab.c - t.vary(1, 2) {
                    t.equal(at!(m), delta, m + 1 - 2 * lab.g);
                } else {
                    t.at_least(at!(m), delta, m + 1 - 2 * lab.g);
                }
            }
        },
    },
    Law {
        id: "definition-4",
        statement: "Definition 4",
        formula: "δ^r(m + k) = k + δ^r(m), so E(S, r) does not depend on m",
        hypothesis: "m ≥ 2c − 1",
        variant: Some("m ≥ 2c − 2"),
        check: |lab, t| {
            let m = t.vary(lab.m, lab.m - 1);
            for (later, r, delta) in lab.distances().filter(|&(later, _, _)| later > m) {
                let (k, Some(first)) = (later - m, lab.distance(r, m)) else { continue };
                t.equal(at!(m, k, r), delta, k + first);
            }
        },
    },
    Law {
        id: "goppa-like",
        statement: "Section 2.2",
        formula: "δ^r(m) ≥ m + 1 − 2g + E(S, r)",
        hypothesis: "m ≥ 0; the paper asks for m ≥ c",
        variant: Some("ρ_r in place of E(S, r)"),
        check: |lab, t| {
            for (m, r, delta) in lab.distances() {
                let Some(E) = lab.number(r) else { continue };
                t.at_least(at!(m, r), delta, m + 1 - 2 * lab.g + t.vary(E, lab.rho(r)));
            }
        },
    },
    Law {
        id: "columns",
        statement: "Section 2.3",
        formula: "x is drawn in column x − m + 1 below m + b, else b + 1 + (x − m − b) mod a",
        hypothesis: "S an interval, x ≥ m",
        variant: Some("(x − m) mod a"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let m = lab.m;
            lab.cap(Cap::Rows);
            for x in m..m + b + (ROWS + 1) * a {
                let column =
                    if x < m + b { x - m + 1 } else { b + 1 + t.vary(x - m - b, x - m) % a };
                t.equal(at!(m, x), lab.column(x), column);
            }
        },
    },
];
