//! Sections 3.2 and 3.3: amenable sets and the ground.

use std::collections::BTreeMap;

use super::lab::Kind::Amenable;
use super::lab::caps::{RANKS, SHADOWS, WINDOW};
use super::{Cap, Int, Law, Set};

/// The highlighted integers of Figure 3.
pub(super) const FIGURE_3: [Int; 33] = [
    189, 190, 191, 192, 193, 194, 195, 196, 197, 199, 201, 202, 203, 204, 205, 206, 207, 208, 209,
    210, 212, 213, 214, 215, 216, 224, 225, 226, 227, 228, 229, 235, 247,
];

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "example-11-figure",
        statement: "Example 11",
        formula: "c = 95, and Figure 3 shows the amenable set D(235, 199, 247, 229) ∩ [189, ∞)",
        hypothesis: "S = ⟨19, …, 23⟩",
        variant: Some("228 in place of 229"),
        check: |lab, t| {
            if lab.interval() == Some((19, 4)) {
                let (m, figure) = (189, Set::of(&FIGURE_3));
                t.equal(at!(m), &lab.d(&[235, 199, 247, t.vary(229, 228)]).from(m), &figure);
                t.equal(at!(m), (lab.c, lab.kind(m, &figure)), (95, Amenable));
            }
        },
    },
    Law {
        id: "example-11",
        statement: "Example 11",
        formula: "{m, …, m + r − 1} is amenable",
        hypothesis: "m ≥ max(2c − 1, 0)",
        variant: Some("{m, m + 2, …, m + r}"),
        check: |lab, t| {
            lab.cap(Cap::Ranks);
            for m in lab.starts(lab.m) {
                for r in 1..=RANKS {
                    let M =
                        t.vary(Set::interval(m, m + r - 1), Set::interval(m + 2, m + r).with(m));
                    t.equal(at!(m, r), lab.kind(m, &M), Amenable);
                }
            }
        },
    },
    Law {
        id: "proposition-12",
        statement: "Proposition 12",
        formula: "some optimal configuration is amenable",
        hypothesis: "m ≥ max(2c − 1, 0)",
        variant: Some("some optimal configuration is an interval"),
        check: |lab, t| {
            for (r, sets) in lab.levels() {
                let Some(delta) = lab.least_count(r) else { continue };
                let candidates = sets.iter().filter(|M| t.vary(true, M.is_interval()));
                t.equal(at!(r), Some(delta), candidates.map(|M| lab.count(M)).min());
            }
        },
    },
    Law {
        id: "proposition-13",
        statement: "Proposition 13",
        formula: "m_i ≤ m + ρ_i and m_(i+1) − m_i ≤ ρ_2",
        hypothesis: "M amenable",
        variant: Some("m_(i+1) − m_i < ρ_2"),
        check: |lab, t| {
            // Each shorter beginning of a set is a set of its own, so only the last element is looked at.
            for (i, sets) in lab.levels() {
                let (rho_i, rho_2) = (lab.rho(i), lab.rho(2));
                for M in sets {
                    let [.., before, m_i] = M[..] else { continue };
                    t.at_most(at!(M), m_i, lab.m + rho_i);
                    t.at_most(at!(M), m_i - before, t.vary(rho_2, rho_2 - 1));
                }
            }
        },
    },
    Law {
        id: "proposition-14",
        statement: "Proposition 14",
        formula: "M is amenable iff it holds each m_i − n ≥ m, for n a minimal generator",
        hypothesis: "M ⊂ S, m ≥ 2c − 1",
        variant: Some("n_e is not tried"),
        check: |lab, t| {
            let (m, n_e) = (lab.m, lab.a + lab.b);
            let generators = t.vary(lab.generators.clone(), lab.generators.without(n_e));
            lab.cap(Cap::Starts);
            for M in lab.configurations(m) {
                let passes = M
                    .members()
                    .all(|m_i| generators.members().all(|n| m_i - n < m || M.has(m_i - n)));
                t.equal(at!(M), lab.kind(m, &M) == Amenable, passes);
            }
        },
    },
    Law {
        id: "shadow-amenable",
        statement: "Section 3.3",
        formula: "the shadow of M is amenable",
        hypothesis: "M amenable",
        variant: Some("the shadow less m + 1"),
        check: |lab, t| {
            for M in lab.amenable_sets() {
                let L = t.vary(lab.shadow(M), lab.shadow(M).without(lab.m + 1));
                t.equal(at!(M), lab.kind(lab.m, &L), Amenable);
            }
        },
    },
    Law {
        id: "lemma-15",
        statement: "Lemma 15",
        formula: "D(M) is the disjoint union of M ∖ L and D(L)",
        hypothesis: "M amenable with shadow L",
        variant: Some("L = M ∩ [m, m + n_1 − 1)"),
        check: |lab, t| {
            let end = lab.m + t.vary(lab.a + lab.b, lab.a - 1);
            for M in lab.amenable_sets() {
                let (L, above) = (M.such_that(|x| x < end), M.from(end));
                t.equal(at!(M), lab.d(M), lab.d(&L) | &above);
                t.equal(at!(M), lab.count(M), above.size() + lab.count(&L));
            }
        },
    },
    Law {
        id: "corollary-16",
        statement: "Corollary 16",
        formula: "#D(M) ≤ #D(N)",
        hypothesis: "M, N amenable with the same m and r, and L_M ⊂ L_N",
        variant: Some("only #L_M ≤ #L_N"),
        check: |lab, t| {
            for (_, sets) in lab.levels() {
                // The law `one-per-shadow` shows that one set for each shadow is enough.
                let by_shadow: BTreeMap<Set, (&Set, Int)> =
                    sets.iter().map(|M| (lab.shadow(M), (M, lab.count(M)))).collect();
                if by_shadow.len() > SHADOWS {
                    lab.cap(Cap::Shadows);
                }
                let spread = || by_shadow.iter().step_by(by_shadow.len().div_ceil(SHADOWS));
                for (L_M, &(M, count_M)) in spread() {
                    for (L_N, &(N, count_N)) in spread() {
                        if t.vary(L_M.is_subset(L_N), L_M.size() <= L_N.size()) {
                            t.at_most(at!(M, N), count_M, count_N);
                        }
                    }
                }
            }
        },
    },
    Law {
        id: "corollary-17",
        statement: "Corollary 17",
        formula: "δ^r(m) = #D(L) + #(M ∖ L)",
        hypothesis: "M amenable and optimal, with shadow L",
        variant: Some("M need not be optimal"),
        check: |lab, t| {
            for M in lab.amenable_sets() {
                let Some(delta) = lab.least_count(M.size()) else { continue };
                if t.vary(lab.is_optimal(M), true) {
                    let L = lab.shadow(M);
                    t.equal(at!(M), delta, lab.count(&L) + (M.size() - L.size()));
                }
            }
        },
    },
    Law {
        id: "corollary-18",
        statement: "Corollary 18",
        formula: "{m, …, m + r + k − 1} is optimal",
        hypothesis: "an optimal configuration of size r covers the ground, k ≥ 0",
        variant: Some("it covers only [m, m + n_1 − 1)"),
        check: |lab, t| {
            let m = lab.m;
            let last = m + t.vary(lab.a + lab.b, lab.a - 1).max(1) - 1;
            lab.cap(Cap::Window);
            // Any configuration that covers the ground, amenable or not.
            for top in lab.subsets(&Set::interval(last, last + WINDOW)) {
                let M = Set::interval(m, last) | &top;
                let r = M.size();
                for (k, delta) in (0..).map_while(|k| Some((k, lab.least_count(r + k)?))) {
                    if lab.is_optimal(&M) {
                        t.equal(at!(M, k), delta, lab.count(&Set::interval(m, m + r - 1 + k)));
                    }
                }
            }
        },
    },
];
