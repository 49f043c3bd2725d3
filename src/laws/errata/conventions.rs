//! What the paper leaves unsaid, and a program has to be told.

use super::{Erratum, Weight};
use crate::laws::algorithms::turn_of_algorithm_2;
use crate::laws::lab::Kind::Amenable;
use crate::laws::sums::{pairs, sum};
use crate::laws::{Int, Law, Set};

pub(super) const ERRATA: &[Erratum] = &[
    Erratum {
        id: "zero",
        weight: Weight::Convention,
        place: "Section 2.1",
        cause: "The definition of an irreducible element also fits 0.",
        remedy: "As usual, 0 is not irreducible.",
        laws: &[Law {
            id: "irreducibles-as-printed",
            statement: "Section 2.1",
            formula: "the irreducible elements are the minimal generators",
            hypothesis: "x is irreducible if x = u + v in S forces uv = 0",
            variant: None,
            check: |lab, t| {
                let is_irreducible = |&x: &Int| lab.d(&[x]).members().all(|u| u * (x - u) == 0);
                let least = 0;
                let irreducibles: Set = lab.elements(least).filter(is_irreducible).collect();
                t.equal(at!(least), &irreducibles, &lab.generators);
            },
        }],
    },
    Erratum {
        id: "positive-r",
        weight: Weight::Convention,
        place: "Algorithm 2",
        cause: "For r = 0 it returns {m}, while the amenable set of size 0 is empty.",
        remedy: "Take r ≥ 1, as Definition 3 does.",
        laws: &[Law {
            id: "algorithm-2-as-printed",
            statement: "Algorithm 2",
            formula: "it returns the amenable sets of size r",
            hypothesis: "0 ≤ r ≤ 2",
            variant: None,
            check: |lab, t| {
                let empty = [Set::default()];
                for (r, sets) in [(0, &empty[..])].into_iter().chain(lab.levels().take(2)) {
                    let mut SM = vec![Set::of(&[lab.m])];
                    for i in 2..=r {
                        SM = turn_of_algorithm_2(lab, &lab.generators, &SM, i);
                    }
                    t.equal(at!(r), sets, &SM);
                }
            },
        }],
    },
    Erratum {
        id: "naturals",
        weight: Weight::Convention,
        place: "Example 11 and Proposition 12",
        cause: "For S = ℕ the bound 2c − 1 is −1, which is no element.",
        remedy: "Take m ≥ 0 as well.",
        laws: &[
            Law {
                id: "example-11-as-printed",
                statement: "Example 11",
                formula: "{m} is amenable",
                hypothesis: "m = 2c − 1",
                variant: None,
                check: |lab, t| {
                    let m = 2 * lab.c - 1;
                    t.equal(at!(m), lab.kind(m, &Set::of(&[m])), Amenable);
                },
            },
            Law {
                id: "proposition-12-as-printed",
                statement: "Proposition 12",
                formula: "some optimal configuration of one element is amenable at m",
                hypothesis: "m = 2c − 1",
                variant: None,
                check: |lab, t| {
                    let m = 2 * lab.c - 1;
                    let singles =
                        lab.between(m, m + 1).members().map(|x| Set::of(&[x])).collect::<Vec<_>>();
                    t.equal(
                        at!(m),
                        singles.iter().any(|M| lab.is_optimal(M) && lab.kind(m, M) == Amenable),
                        true,
                    );
                },
            },
        ],
    },
    Erratum {
        id: "standing-bound",
        weight: Weight::Convention,
        place: "Proposition 14",
        cause: "It does not repeat the bound on m.",
        remedy: "The standing assumption m ≥ 2c − 1 applies.",
        laws: &[Law {
            id: "proposition-14-as-printed",
            statement: "Proposition 14",
            formula: "M is amenable iff it holds each m_i − n ≥ m, for n a minimal generator",
            hypothesis: "M ⊂ S, with least element m = 0",
            variant: None,
            check: |lab, t| {
                let m = 0;
                for M in lab.configurations(m) {
                    let passes = M
                        .members()
                        .all(|m_i| lab.generators.members().all(|n| m_i - n < m || M.has(m_i - n)));
                    t.equal(at!(M), lab.kind(m, &M) == Amenable, passes);
                }
            },
        }],
    },
    Erratum {
        id: "signed-sums",
        weight: Weight::Convention,
        place: "Lemma 27",
        cause: "For k = −1 its middle form has a sum from 0 to −2.",
        remedy: "Read that as minus the term at −1, not as empty. The last form needs no convention.",
        laws: &[Law {
            id: "lemma-27-middle-as-printed",
            statement: "Lemma 27",
            formula: "Σ_(j≤x) ⌈(y − j)/b⌉ = (c + 1)(r − 1) + b·Σ_(0≤i<k) (c − i) + (x − kb − r + 1)(c − k)",
            hypothesis: "x ≥ 1, y = cb + r, 0 < r < b, k = ⌊(x − r)/b⌋, and a sum with no terms is 0",
            variant: None,
            check: |lab, t| {
                let Some(b) = lab.own_b() else { return };
                for (y, x) in pairs(1).filter(|(y, _)| y % b != 0) {
                    let (c, r) = (y / b, y % b);
                    let k = (x - r).div_euclid(b);
                    let inner: Int = (0..k).map(|i| c - i).sum();
                    t.equal(
                        at!(b, y, x),
                        sum(x, y, b),
                        (c + 1) * (r - 1) + b * inner + (x - (k * b + r) + 1) * (c - k),
                    );
                }
            },
        }],
    },
];
