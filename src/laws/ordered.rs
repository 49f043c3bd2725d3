//! Section 4.2, up to Corollary 37: ordered amenable sets. S = ⟨a, …, a + b⟩.

use super::counting::points;
use super::lab::Kind::Amenable;
use super::lab::Order::Ordered;
use super::lab::Pivot::Drawn;
use super::lab::caps::DECOMPOSED;
use super::{Int, Law, Set};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "pivot",
        statement: "Section 4.2",
        formula: "the highest element of the rightmost column is the greatest x with the greatest j_0 = (x − m − b) mod a",
        hypothesis: "S an interval; only x ≥ m + b compete, and with none the pivot is max M",
        variant: Some("the least such x"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let m = lab.m;
            for M in lab.amenable_sets() {
                let j = |x: Int| (x - (m + b)) % a;
                let P = M
                    .from(m + b)
                    .members()
                    .max_by_key(|&x| (j(x), t.vary(x, -x)))
                    .unwrap_or(M.greatest());
                t.equal(at!(M), lab.pivot(M, Drawn), P);
            }
        },
    },
    Law {
        id: "wagon-column",
        statement: "Section 4.2",
        formula: "the wagon is in column b + j_0 + 1",
        hypothesis: "S an interval, max M ≥ m + b, columns numbered from 1 as in the figures",
        variant: Some("column j_0 + 2"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let m = lab.m;
            for M in lab.amenable_sets() {
                let Some(j_0) = M.from(m + b).members().map(|x| (x - (m + b)) % a).max() else {
                    continue;
                };
                t.equal(at!(M), lab.column(lab.pivot(M, Drawn)), t.vary(b, 1) + j_0 + 1);
            }
        },
    },
    Law {
        id: "remark-31",
        statement: "Remark 31",
        formula: "D(m + qa + qb) explicitly; from m up it has 1 + q + bq(q + 1)/2 elements and shadow {m, …, m + qb}",
        hypothesis: "S an interval, q ≥ 1, qb < a",
        variant: Some("k < r/b in the third formula"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let m = lab.m;
            for q in (1..).take_while(|q| q * b < a) {
                let D = lab.d(&[m + q * a + q * b]);
                let new =
                    points(lab, m, a - q * b..=a - 1, |k, r| r - (a + b) <= k * b && k * b < r);
                t.equal(at!(q), &D, &(lab.d(&[m]) | &new));
                let pairs = || (1..=q * b).flat_map(|r| (-a - 1..=a).map(move |k| (k, r)));
                let turned = pairs().filter(|&(k, r)| -(a - r) - b < k * b && k * b <= r);
                t.equal(at!(q), &D, &(lab.d(&[m]) | &turned.map(|(k, r)| m + k * a + r).collect()));
                let upper = pairs().filter(|&(k, r)| 0 <= k && k * b <= t.vary(r, r - 1));
                let upper: Set = upper.map(|(k, r)| m + k * a + r).collect();
                t.equal(at!(q), D.from(m), upper.with(m));
                t.equal(at!(q), lab.shadow(&D.from(m)), Set::interval(m, m + q * b));
                t.equal(at!(q), D.from(m).size(), 1 + q + b * q * (q + 1) / 2);
            }
        },
    },
    Law {
        id: "divisors-amenable",
        statement: "Section 4.2",
        formula: "D(m + λ) ∩ [m, ∞) is amenable, at m if λ ∈ S",
        hypothesis: "λ ≥ 0",
        variant: Some("at m for every λ"),
        check: |lab, t| {
            let m = lab.m;
            for lambda in lab.elements(lab.c).map(|x| x - lab.c) {
                let M = lab.d(&[m + lambda]).from(m);
                let start = if t.vary(lab.has(lambda), true) { m } else { M[0] };
                t.equal(at!(m, lambda), lab.kind(start, &M), Amenable);
            }
        },
    },
    Law {
        id: "lemma-32",
        statement: "Lemma 32",
        formula: "D(m + qa + qb) ∩ [m, ∞) is ordered amenable",
        hypothesis: "S an interval, q ≥ 1, qb < a",
        variant: Some("qb < a + b"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let (m, end) = (lab.m, t.vary(a, a + b));
            for q in (1..).take_while(|q| q * b < end) {
                t.equal(at!(q), lab.order(&lab.d(&[m + q * a + q * b]).from(m), Drawn), Ordered);
            }
        },
    },
    Law {
        id: "lemma-33",
        statement: "Lemma 33",
        formula: "M ∖ {P} is ordered amenable",
        hypothesis: "S an interval, M ordered with the corrected pivot P, r ≥ 2",
        variant: Some("max M in place of P"),
        check: |lab, t| {
            let Some(_) = lab.interval() else { return };
            for (_, sets) in lab.levels().skip(1) {
                for M in lab.ordered(sets, Drawn) {
                    let P = t.vary(lab.pivot(&M, Drawn), M.greatest());
                    t.equal(at!(M, P), lab.order(&M.without(P), Drawn), Ordered);
                }
            }
        },
    },
    Law {
        id: "decomposition",
        statement: "Section 4.2",
        formula: "r = h + bh(h − 1)/2 + kh + j in exactly one way",
        hypothesis: "−1 ≤ k < b, 0 < j ≤ h, and k = −1 only with j = h",
        variant: Some("k = −1 with any j"),
        check: |lab, t| {
            let Some(b) = lab.own_b() else { return };
            for r in 1..=DECOMPOSED {
                let solved = |h: Int, k: Int| (h, k, r - (h + b * h * (h - 1) / 2 + k * h));
                let all = (1..=r).flat_map(|h| (-1..=b - 1).map(move |k| solved(h, k)));
                let found: Vec<_> = all
                    .filter(|&(h, k, j)| 0 < j && j <= h && t.vary(k >= 0 || j == h, true))
                    .collect();
                t.equal(at!(b, r), found, vec![decomposition(b, r)]);
            }
        },
    },
    Law {
        id: "ordered-exists",
        statement: "Section 4.2",
        formula: "there is one ordered set of size r if b(h − 1) + k + 2 < a + b, and otherwise none",
        hypothesis: "S an interval, with the corrected pivot",
        variant: Some("≤ a + b"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for (r, sets) in lab.levels() {
                let (h, k, _) = decomposition(b, r);
                let exists = b * (h - 1) + k + 2 < t.vary(a + b, a + b + 1);
                t.equal(at!(r), lab.ordered(sets, Drawn).len(), if exists { 1 } else { 0 });
            }
        },
    },
    Law {
        id: "proposition-34",
        statement: "Proposition 34",
        formula: "a triangle, a rectangle and {m + ua + (h − 1)b + k + 1 : u < j} form an ordered set of size r",
        hypothesis: "S an interval, b(h − 1) + k + 1 < a + b − 1",
        variant: Some("u ≤ j"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let m = lab.m;
            for r in 1.. {
                let (h, k, j) = decomposition(b, r);
                if b * (h - 1) + k + 1 >= a + b - 1 {
                    break;
                }
                let triangle = lab.d(&[m + (h - 1) * (a + b)]).from(m);
                let columns = (h - 1) * b + 1..=(h - 1) * b + k;
                let rectangle =
                    columns.flat_map(|v| (0..=h - 1).map(move |u| m + u * a + v)).collect();
                let wagon =
                    (0..t.vary(j, j + 1)).map(|u| m + u * a + (h - 1) * b + k + 1).collect();
                let M = triangle | &rectangle | &wagon;
                t.equal(at!(r, M), (lab.order(&M, Drawn), M.size()), (Ordered, r));
            }
        },
    },
    Law {
        id: "proposition-35",
        statement: "Proposition 35",
        formula: "#L_N ≥ #L_M",
        hypothesis: "S an interval, M ordered, N amenable of the same size with an interval as shadow",
        variant: Some("#L_N > #L_M"),
        check: |lab, t| {
            let Some(_) = lab.interval() else { return };
            for (_, sets) in lab.levels() {
                for M in lab.ordered(sets, Drawn) {
                    for N in sets.iter().filter(|N| lab.shadow(N).is_interval()) {
                        let (size_M, size_N) = (lab.shadow(&M).size(), lab.shadow(N).size());
                        t.at_least(at!(M, N), size_N, t.vary(size_M, size_M + 1));
                    }
                }
            }
        },
    },
    Law {
        id: "corollary-36",
        statement: "Corollary 36",
        formula: "no two ordered sets of size r have different shadows",
        hypothesis: "S an interval",
        variant: Some("no two sets with intervals as shadows"),
        check: |lab, t| {
            let Some(_) = lab.interval() else { return };
            for (r, sets) in lab.levels() {
                let ordered = sets.iter().filter(|M| {
                    t.vary(lab.order(M, Drawn) == Ordered, lab.shadow(M).is_interval())
                });
                let shadows: std::collections::BTreeSet<Set> =
                    ordered.map(|M| lab.shadow(M)).collect();
                if !shadows.is_empty() {
                    t.equal(at!(r), shadows.len(), 1);
                }
            }
        },
    },
    Law {
        id: "corollary-37",
        statement: "Corollary 37",
        formula: "#L_M = (h − 1)b + k + 2",
        hypothesis: "S an interval, M ordered of size r",
        variant: Some("(h − 1) + k + 2"),
        check: |lab, t| {
            let Some((_, b)) = lab.interval() else { return };
            for (r, sets) in lab.levels() {
                let (h, k, _) = decomposition(b, r);
                for M in lab.ordered(sets, Drawn) {
                    t.equal(at!(M), lab.shadow(&M).size(), (h - 1) * t.vary(b, 1) + k + 2);
                }
            }
        },
    },
];

/// (h, k, j) with r = h + bh(h − 1)/2 + kh + j, as the paper finds them before Proposition 34.
pub(super) fn decomposition(b: Int, r: Int) -> (Int, Int, Int) {
    let h = (1..).find(|q| r < 1 + q + b * q * (q + 1) / 2).expect("the bound grows");
    match r - (h + b * h * (h - 1) / 2) {
        0 => (h, -1, h),
        s => (h, (s - 1) / h, (s - 1) % h + 1),
    }
}
