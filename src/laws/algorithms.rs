//! Algorithms 1 to 3, written out step by step, and the claims of section 3.4.

use std::collections::BTreeMap;

use super::lab::caps::{LOW_RANKS, SMALL_CONDUCTOR};
use super::{Cap, Int, Lab, Law, Set};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "algorithm-1",
        statement: "Algorithm 1",
        formula: "it returns D(x)",
        hypothesis: "x ∈ S",
        variant: Some("S_x stops below x"),
        check: |lab, t| {
            for x in lab.elements(0) {
                let S_x = lab.between(0, t.vary(x, x - 1));
                t.equal(at!(x), lab.d(&[x]), S_x.such_that(|s| S_x.has(x - s)));
            }
        },
    },
    Law {
        id: "algorithm-2",
        statement: "Algorithm 2",
        formula: "it returns the (S, m, r)-amenable sets",
        hypothesis: "m ≥ max(2c − 1, 0), r ≥ 1",
        variant: Some("it tries only the first generator"),
        check: |lab, t| {
            let generators = t.vary(&lab.generators[..], &lab.generators[..1]);
            let mut SM = vec![Set::of(&[lab.m])];
            for (r, sets) in lab.levels().skip(1) {
                SM = turn_of_algorithm_2(lab, generators, &SM, r);
                t.equal(at!(r), sets, &SM);
                if SM != sets {
                    break;
                }
            }
        },
    },
    Law {
        id: "one-per-shadow",
        statement: "Section 3.4",
        formula: "#D(M) depends only on the shadow of M",
        hypothesis: "M amenable, m and r fixed",
        variant: Some("only on the size of the shadow"),
        check: |lab, t| {
            for (_, sets) in lab.levels() {
                let mut first_with = BTreeMap::new();
                for M in sets {
                    let L = lab.shadow(M);
                    let N = *first_with.entry(t.vary(L.clone(), Set::of(&[L.size()]))).or_insert(M);
                    if M != N {
                        t.equal(at!(M, N), lab.count(M), lab.count(N));
                    }
                }
            }
        },
    },
    Law {
        id: "start-value",
        statement: "Section 3.4",
        formula: "δ^r(m) ≤ m + r",
        hypothesis: "m ∈ S",
        variant: Some("δ^r(m) < m + r"),
        check: |lab, t| {
            for (m, r, delta) in lab.distances().filter(|&(m, _, _)| lab.has(m)) {
                t.at_most(at!(m, r), delta, t.vary(m + r, m + r - 1));
            }
        },
    },
    Law {
        id: "algorithm-3",
        statement: "Algorithm 3",
        formula: "it returns δ^r(m)",
        hypothesis: "m ≥ max(2c − 1, 0), r ≥ 1",
        variant: Some("m ≥ c"),
        check: |lab, t| {
            for m in lab.starts(t.vary(lab.m, lab.c)) {
                let ranks = (1..).take_while(|&r| lab.distance(r, m).is_some()).last().unwrap_or(0);
                for (r, sets) in (1..=ranks).zip(lab.closed_sets(m, ranks)) {
                    t.equal(at!(m, r), lab.distance(r, m), Some(algorithm_3(lab, m, r, &sets)));
                }
            }
        },
    },
    Law {
        id: "algorithm-3-extended",
        statement: "Algorithm 3",
        formula: "δ^r(m) is the least #D(M) over closed sets that start between m and 2c − 1",
        hypothesis: "m ≤ 2c − 1",
        variant: Some("sets that start at m or m + 1"),
        check: |lab, t| {
            let results = results_at_every_m(lab);
            for (m, r, delta) in lab.distances() {
                let last = t.vary(lab.m, m + 1);
                let later = results
                    .iter()
                    .filter(|&&(start, size, _)| size == r && m <= start && start <= last);
                let Some(least) = later.map(|&(_, _, count)| count).min() else { continue };
                t.equal(at!(m, r), delta, least);
            }
        },
    },
];

/// The body of the loop of Algorithm 2, which makes the sets of size i from those of size i − 1.
pub(super) fn turn_of_algorithm_2(
    lab: &Lab<'_>,
    generators: &[Int],
    SM: &[Set],
    i: Int,
) -> Vec<Set> {
    let (m, rho_2, rho_i) = (lab.m, lab.rho(2), lab.rho(i));
    let mut newM = Vec::new();
    for x in SM {
        for m_j in x.greatest() + 1..=(x.greatest() + rho_2).min(m + rho_i) {
            let mut divs = generators.iter().map(|n| m_j - n).filter(|&d| d > m);
            if divs.all(|d| x.has(d)) {
                newM.push(x.with(m_j));
            }
        }
    }
    newM
}

/// Algorithm 3, given the amenable sets.
fn algorithm_3(lab: &Lab<'_>, m: Int, r: Int, AM: &[Set]) -> Int {
    let shadow = |M: &Set| M.such_that(|x| x < m + lab.a + lab.b);
    let SM: BTreeMap<Set, &Set> = AM.iter().map(|M| (shadow(M), M)).collect();
    SM.values().map(|M| lab.count(M)).fold(m + r, Int::min)
}

/// (m, r, the result of Algorithm 3) for m ∈ S up to 2c − 1, with no bound on m in Definition 10.
pub(super) fn results_at_every_m(lab: &Lab<'_>) -> Vec<(Int, Int, Int)> {
    lab.cap(Cap::BruteForce);
    let mut results = Vec::new();
    for m in lab.between(0, lab.m).members().filter(|_| lab.c <= SMALL_CONDUCTOR) {
        for (r, sets) in (1..).zip(lab.closed_sets(m, LOW_RANKS)) {
            results.push((m, r, algorithm_3(lab, m, r, &sets)));
        }
    }
    results
}
