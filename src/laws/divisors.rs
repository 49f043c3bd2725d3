//! Section 3.1: divisors.

use super::{Int, Lab, Law, Set};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "divisors-closed",
        statement: "Section 3.1",
        formula: "D(x) ⊂ [0, x], and D(y) ⊂ D(x) for y ∈ D(x)",
        hypothesis: "x ∈ S",
        variant: Some("any y ∈ S up to x"),
        check: |lab, t| {
            for x in lab.elements(0) {
                let D = lab.d(&[x]);
                t.at_most(at!(x), D.greatest(), x);
                t.equal(at!(x), lab.d(&t.vary(D.clone(), lab.between(0, x))) - &D, Set::default());
            }
        },
    },
    Law {
        id: "lemma-6",
        statement: "Lemma 6",
        formula: "D(x) = S ∩ (x − S)",
        hypothesis: "x ∈ S",
        variant: Some("x + 1 − S"),
        check: |lab, t| {
            for x in lab.elements(0) {
                t.equal(
                    at!(x),
                    lab.d(&[x]),
                    mirror(lab, t.vary(x, x + 1)).such_that(|y| lab.has(y)),
                );
            }
        },
    },
    Law {
        id: "corollary-7",
        statement: "Corollary 7",
        formula: "D(x) = S_x ∩ (x − S_x), with S_x = S ∩ [0, x]",
        hypothesis: "x ∈ S",
        variant: Some("S_x = S ∩ [0, x)"),
        check: |lab, t| {
            for x in lab.elements(0) {
                let S_x = lab.between(0, t.vary(x, x - 1));
                let mirrored: Set = S_x.members().map(|s| x - s).collect();
                t.equal(at!(x), lab.d(&[x]), S_x & &mirrored);
            }
        },
    },
    Law {
        id: "corollary-8",
        statement: "Corollary 8",
        formula: "D(y) ∩ [x, ∞) = (y − S) ∩ [x, ∞)",
        hypothesis: "c ≤ x ≤ y",
        variant: Some("c − 1 ≤ x"),
        check: |lab, t| {
            for y in lab.elements(lab.c) {
                let (D, mirrored) = (lab.d(&[y]), mirror(lab, y));
                for x in t.vary(lab.c, lab.c - 1)..=y {
                    t.equal(at!(x, y), D.from(x), mirrored.from(x));
                }
            }
        },
    },
    Law {
        id: "mirror-holes",
        statement: "Section 3.1",
        formula: "x − S lacks g integers below x, and none up to x − c",
        hypothesis: "x ≥ c",
        variant: Some("none up to x − c + 1"),
        check: |lab, t| {
            for x in lab.elements(lab.c) {
                let holes = Set::interval(0, x) - &mirror(lab, x);
                t.equal(at!(x), holes.size(), lab.g);
                t.equal(at!(x), holes.such_that(|y| y <= x - lab.c + t.vary(0, 1)), Set::default());
            }
        },
    },
    Law {
        id: "proposition-9",
        statement: "Proposition 9",
        formula: "#D(x) = x + 1 − 2g",
        hypothesis: "x ≥ 2c − 1",
        variant: Some("x ≥ 2c − 2"),
        check: |lab, t| {
            for x in lab.elements(2 * lab.c - t.vary(1, 2)) {
                t.equal(at!(x), lab.count(&[x]), x + 1 - 2 * lab.g);
            }
        },
    },
];

/// (x − S) ∩ ℕ.
fn mirror(lab: &Lab<'_>, x: Int) -> Set {
    lab.between(0, x).members().map(|s| x - s).collect()
}
