//! Section 4.1: counting the divisors of subsets of the ground. S = ⟨a, …, a + b⟩.

use std::ops::RangeInclusive;

use super::lab::caps::ROWS;
use super::{Cap, Int, Lab, Law, Set, ceil};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "lemma-19",
        statement: "Lemma 19",
        formula: "ka + r ∈ S iff r ≤ kb",
        hypothesis: "S an interval, 0 ≤ r < a",
        variant: Some("r < kb"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            // From k = a on, both sides are true for every r.
            for k in -1..=a {
                for r in 0..a {
                    t.equal(at!(k, r), lab.has(k * a + r), t.vary(r <= k * b, r < k * b));
                }
            }
        },
    },
    Law {
        id: "lemma-20",
        statement: "Lemma 20",
        formula: "D(m, m + qa + j) is the disjoint union of D(m) and two families m − (ka + r)",
        hypothesis: "S an interval, q ≥ 0, 0 ≤ j < a, k ranging over all integers",
        variant: Some("k ≥ 0"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            lab.cap(Cap::Rows);
            let least_k = t.vary(Int::MIN, 0);
            for m in lab.starts(lab.m) {
                for q in 0..=ROWS {
                    for j in 0..a {
                        // Each printed bound on k is multiplied by b.
                        let first = points(lab, m, 0..=a - j - 1, |k, r| {
                            k >= least_k && r + j - q * b <= k * b && k * b < r
                        });
                        let second = points(lab, m, a - j..=a - 1, |k, r| {
                            k >= least_k && r + j - (a + b) - q * b <= k * b && k * b < r
                        });
                        let D = lab.d(&[m, m + q * a + j]);
                        t.equal(
                            at!(m, q, j),
                            D.size(),
                            lab.count(&[m]) + first.size() + second.size(),
                        );
                        t.equal(at!(m, q, j), D, lab.d(&[m]) | &first | &second);
                    }
                }
            }
        },
    },
    Law {
        id: "remark-21",
        statement: "Remark 21",
        formula: "D(m, m + j) for 0 < j ≤ a, and D(m, m + a + j), by bounds on r − kb",
        hypothesis: "S an interval",
        variant: Some("r − kb ≤ a + b − j + 1"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for m in lab.starts(lab.m) {
                for j in 1..=a {
                    let top = a + b - j + t.vary(0, 1);
                    let new =
                        points(lab, m, a - j..=a - 1, |k, r| 0 < r - k * b && r - k * b <= top);
                    t.equal(at!(m, j), lab.d(&[m, m + j]), lab.d(&[m]) | &new);
                }
                for j in 0..a {
                    let first =
                        points(lab, m, 0..=a - j - 1, |k, r| 0 < r - k * b && r - k * b <= b - j);
                    let second = points(lab, m, a - j..=a - 1, |k, r| {
                        0 < r - k * b && r - k * b <= a + b + b - j
                    });
                    t.equal(at!(m, a, j), lab.d(&[m, m + a + j]), lab.d(&[m]) | &first | &second);
                }
            }
        },
    },
    Law {
        id: "lemma-22",
        statement: "Lemma 22",
        formula: "after m + i, m + i' adds the m − (ka + r) with a − i' ≤ r < a − i and 0 < r − kb ≤ a + b − i'",
        hypothesis: "S an interval, L an amenable subset of the ground that ends in m + i, m + i'",
        variant: Some("r − kb ≤ a + b − i"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let m = lab.m;
            for L in amenable_subsets_of_the_ground(lab) {
                let [.., i, i_next] = L.plus(-m)[..] else { continue };
                let new = points(lab, m, a - i_next..=a - 1 - i, |k, r| {
                    0 < r - k * b && r - k * b <= a + b - t.vary(i_next, i)
                });
                t.equal(at!(L), lab.d(&L), lab.d(&L.without(m + i_next)) | &new);
            }
        },
    },
    Law {
        id: "corollary-23",
        statement: "Corollary 23",
        formula: "after m + i, m + i' adds Σ_(i<j≤i') (⌈(a + b − j)/b⌉ − ⌈(i' − j)/b⌉) divisors",
        hypothesis: "S an interval, L an amenable subset of the ground",
        variant: Some("the second ceiling is left out"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for L in amenable_subsets_of_the_ground(lab) {
                let [.., i, i_next] = L.plus(-lab.m)[..] else { continue };
                let added: Int = (i + 1..=i_next)
                    .map(|j| ceil(a + b - j, b) - t.vary(ceil(i_next - j, b), 0))
                    .sum();
                t.equal(at!(L), lab.count(&L), lab.count(&L.without(lab.m + i_next)) + added);
            }
        },
    },
    Law {
        id: "remark-24",
        statement: "Remark 24",
        formula: "#D(L) = #D(m) + Σ_(j≤i_t) ⌈(a + b − j)/b⌉ − Σ_k Σ_(j≤d_k) ⌈(d_k − j)/b⌉",
        hypothesis: "S an interval, L an amenable subset of the ground that ends in m + i_t, with steps d_k",
        variant: Some("⌈(d_k − j − 1)/b⌉"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for L in amenable_subsets_of_the_ground(lab) {
                let i_t = L.greatest() - lab.m;
                let steps = L.windows(2).map(|pair| pair[1] - pair[0]);
                let gained: Int = (1..=i_t).map(|j| ceil(a + b - j, b)).sum();
                let skipped: Int = steps
                    .flat_map(|d_k| (1..=d_k).map(move |j| d_k - j))
                    .map(|x| ceil(t.vary(x, x - 1), b))
                    .sum();
                t.equal(at!(L), lab.count(&L), lab.count(&[lab.m]) + gained - skipped);
            }
        },
    },
    Law {
        id: "corollary-25",
        statement: "Corollary 25",
        formula: "#D(m, …, m + t) = #D(m) + Σ_(j≤t) ⌈(a + b − j)/b⌉",
        hypothesis: "S an interval, 1 ≤ t < a + b",
        variant: Some("t = a + b as well"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for m in lab.starts(lab.m) {
                for last in 1..t.vary(a + b, a + b + 1) {
                    let sum: Int = (1..=last).map(|j| ceil(a + b - j, b)).sum();
                    t.equal(
                        at!(m, last),
                        lab.count(&Set::interval(m, m + last)),
                        lab.count(&[m]) + sum,
                    );
                }
            }
        },
    },
    Law {
        id: "corollary-26",
        statement: "Corollary 26",
        formula: "#D(M) = m − 2g + t + Σ_(j<l) ⌈(a − j)/b⌉",
        hypothesis: "S an interval, M amenable of size t with shadow {m, …, m + l − 1}",
        variant: Some("any shadow of l elements"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for M in lab.amenable_sets() {
                let L = lab.shadow(M);
                if t.vary(L.is_interval(), true) {
                    let sum: Int = (1..=L.size() - 1).map(|j| ceil(a - j, b)).sum();
                    t.equal(at!(M), lab.count(M), lab.m - 2 * lab.g + M.size() + sum);
                }
            }
        },
    },
    Law {
        id: "lemma-30",
        statement: "Lemma 30",
        formula: "#D(L) ≥ #D(m, …, m + t)",
        hypothesis: "S an interval, L any t + 1 points of the ground that hold m",
        variant: Some("any S"),
        check: |lab, t| {
            if t.vary(lab.interval().is_some(), true) {
                lab.cap(Cap::Starts);
                for L in lab.subsets(&lab.ground()) {
                    t.at_least(
                        at!(L),
                        lab.count(&L),
                        lab.count(&Set::interval(lab.m, lab.m + L.size() - 1)),
                    );
                }
            }
        },
    },
];

/// {m − (ka + r) : r in the range, k any integer, and the condition holds}.
pub(super) fn points(
    lab: &Lab<'_>,
    m: Int,
    r: RangeInclusive<Int>,
    condition: impl Fn(Int, Int) -> bool,
) -> Set {
    // Each condition bounds k on both sides, well within this range.
    let k = -(lab.a + lab.b + ROWS + 2)..=lab.a + 2;
    let pairs = r.flat_map(|r| k.clone().map(move |k| (k, r)));
    pairs.filter(|&(k, r)| condition(k, r)).map(|(k, r)| m - (k * lab.a + r)).collect()
}

fn amenable_subsets_of_the_ground(lab: &Lab<'_>) -> Vec<Set> {
    lab.amenable_sets().filter(|&M| lab.shadow(M) == *M).cloned().collect()
}
