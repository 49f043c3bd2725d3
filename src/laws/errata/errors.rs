//! Statements that fail as their authors meant them.

use super::{Erratum, Weight};
use crate::laws::optimal::sigma;
use crate::laws::sums::{change, pairs};
use crate::laws::{Int, Law, ceil};

pub(super) const ERRATA: &[Erratum] = &[
    Erratum {
        id: "amenability",
        weight: Weight::Error,
        place: "Corollary 23 and Remark 24",
        cause: "They speak of any subset of the ground, but rest on Lemma 22, which needs an amenable one.",
        remedy: "Assume that the subset is amenable. Lemma 30, which uses them, still holds as printed.",
        laws: &[
            Law {
                id: "corollary-23-as-printed",
                statement: "Corollary 23",
                formula: "after m + i, m + i' adds Σ_(i<j≤i') (⌈(a + b − j)/b⌉ − ⌈(i' − j)/b⌉) divisors",
                hypothesis: "S an interval, L any subset of the ground that holds m and ends in m + i, m + i'",
                variant: None,
                check: |lab, t| {
                    let Some((a, b)) = lab.interval() else { return };
                    for L in lab.subsets(&lab.ground()) {
                        let [.., i, i_next] = L.plus(-lab.m)[..] else { continue };
                        let added: Int = (i + 1..=i_next)
                            .map(|j| ceil(a + b - j, b) - ceil(i_next - j, b))
                            .sum();
                        t.equal(
                            at!(L),
                            lab.count(&L),
                            lab.count(&L.without(lab.m + i_next)) + added,
                        );
                    }
                },
            },
            Law {
                id: "remark-24-as-printed",
                statement: "Remark 24",
                formula: "#D(L) = #D(m) + Σ_(j≤i_t) ⌈(a + b − j)/b⌉ − Σ_k Σ_(j≤d_k) ⌈(d_k − j)/b⌉",
                hypothesis: "S an interval, L any subset of the ground from m to m + i_t, with steps d_k",
                variant: None,
                check: |lab, t| {
                    let Some((a, b)) = lab.interval() else { return };
                    for L in lab.subsets(&lab.ground()) {
                        let i_t = L.greatest() - lab.m;
                        let steps = L.windows(2).map(|pair| pair[1] - pair[0]);
                        let gained: Int = (1..=i_t).map(|j| ceil(a + b - j, b)).sum();
                        let skipped: Int =
                            steps.flat_map(|d_k| (1..=d_k).map(move |j| ceil(d_k - j, b))).sum();
                        t.equal(at!(L), lab.count(&L), lab.count(&[lab.m]) + gained - skipped);
                    }
                },
            },
        ],
    },
    Erratum {
        id: "cases-of-equality",
        weight: Weight::Error,
        place: "Remark 48",
        cause: "Its cases (A) and (B) do give E(S, r) = ρ_r, but they are not the only ones.",
        remedy: "Let p start at 0 in (A). Let (B) be b(h − 1) + k + 2 ≥ a, with h and k as in Corollary 47.",
        laws: &[Law {
            id: "remark-48-as-printed",
            statement: "Remark 48",
            formula: "E(S, r) = ρ_r iff bσ(p) < r ≤ bσ(p) + p + 1 for some p ≥ 1, or r ≥ r_0",
            hypothesis: "0 < b < a − 1, r ≥ 2, σ(p) = p(p + 1)/2, r_0 the first r at which any optimal set covers the ground",
            variant: None,
            check: |lab, t| {
                // Neither r = 1 nor the semigroup of all integers from a on is held against it.
                let Some((_, b)) = lab.interval().filter(|(a, b)| b + 1 < *a) else { return };
                // This r_0 is the least that the text allows, and so the kindest to the remark.
                let covering = lab
                    .amenable_sets()
                    .find(|M| lab.shadow(M) == lab.ground() && lab.is_optimal(M));
                let Some(r_0) = covering.map(|M| M.size()) else { return };
                for (r, E) in lab.numbers().skip(1) {
                    let case_a = (1..=r).any(|p| b * sigma(p) < r && r <= b * sigma(p) + p + 1);
                    let rho = lab.rho(r);
                    t.equal(at!(r, r_0, E, rho), E == rho, case_a || r >= r_0);
                }
            },
        }],
    },
    Erratum {
        id: "values-of-delta",
        weight: Weight::Error,
        place: "Remark 29",
        cause: "The value of Δ for b = 1 is too large, and the subcase r ≠ 0 = r_1·r_2 is missing.",
        remedy: "For b = 1, Δ = (d_1 − 1)(d_2 − 1). The conclusion Δ ≥ 0 holds in every case.",
        laws: &[Law {
            id: "remark-29-values-as-printed",
            statement: "Remark 29",
            formula: "Δ = d_1·d_2",
            hypothesis: "b = 1, d_1, d_2 ≥ 2; Δ = s(d_1 + d_2 − 1) − s(d_1) − s(d_2), s(d) = Σ_(j≤d) ⌈(d − j)/b⌉",
            variant: None,
            check: |lab, t| {
                let Some(b @ 1) = lab.own_b() else { return };
                for (d_1, d_2) in pairs(2) {
                    t.equal(at!(b, d_1, d_2), change(b, d_1, d_2), d_1 * d_2);
                }
            },
        }],
    },
];
