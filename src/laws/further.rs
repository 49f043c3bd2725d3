//! What `formula` and `search` rest on besides the paper.

use super::lab::caps::{BLOCK_RANKS, SMALL_CONDUCTOR};
use super::{Cap, Int, Lab, Law, Set};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "first-number",
        statement: "Further",
        formula: "E(S, 1) = 0",
        hypothesis: "any S",
        variant: Some("E(S, 2) = 0"),
        check: |lab, t| {
            let r = t.vary(1, 2);
            let Some(E) = lab.number(r) else { return };
            t.equal(at!(r), E, 0);
        },
    },
    Law {
        id: "second-number",
        statement: "Further",
        formula: "E(S, 2) is the least #{s ∈ S : s − x ∉ S} over 1 ≤ x ≤ ρ_2",
        hypothesis: "any S",
        variant: Some("x = 1 or x = ρ_2"),
        check: |lab, t| {
            let (r, Some(E)) = (2, lab.number(2)) else { return };
            let size = |x: Int| lab.between(0, lab.c + x).such_that(|s| !lab.has(s - x)).size();
            let shifts = t.vary(Set::interval(1, lab.a), Set::of(&[1, lab.a]));
            t.equal(at!(r), Some(E), shifts.members().map(size).min());
        },
    },
    Law {
        id: "beyond-genus",
        statement: "Further",
        formula: "E(S, r) = r + g − 1",
        hypothesis: "r > g",
        variant: Some("r ≥ g"),
        check: |lab, t| {
            let first = t.vary(lab.g + 1, lab.g);
            for (r, E) in lab.numbers().filter(|&(r, _)| r >= first) {
                t.equal(at!(r), E, r + lab.g - 1);
            }
        },
    },
    Law {
        id: "two-generators",
        statement: "Further",
        formula: "E(S, r) = ρ_r, the open question of section 1 (settled in arXiv 1306.2862)",
        hypothesis: "S has two generators",
        variant: Some("three generators"),
        check: |lab, t| {
            if lab.generators.size() == t.vary(2, 3) {
                for (r, E) in lab.numbers() {
                    t.equal(at!(r), E, lab.rho(r));
                }
            }
        },
    },
    Law {
        id: "two-generators-distance",
        statement: "Further",
        formula: "δ^1(m) is the least element of S that is at least m + 1 − 2g",
        hypothesis: "S has two generators, m ≥ c",
        variant: Some("S symmetric"),
        check: |lab, t| {
            if t.vary(lab.generators.size() == 2, lab.c == 2 * lab.g) {
                for (m, _, delta) in lab.distances().filter(|&(m, r, _)| r == 1 && m >= lab.c) {
                    t.equal(at!(m), Some(delta), (m + 1 - 2 * lab.g..).find(|&x| lab.has(x)));
                }
            }
        },
    },
    Law {
        id: "symmetric-distance",
        statement: "Further",
        formula: "δ^r(m) = m + 1 − 2g + E(S, r)",
        hypothesis: "S symmetric, 0 < m + 1 − 2g ∈ S",
        variant: Some("any S"),
        check: |lab, t| {
            for (m, r, delta) in lab.distances() {
                let (e, Some(E)) = (m + 1 - 2 * lab.g, lab.number(r)) else { continue };
                if t.vary(lab.c == 2 * lab.g, true) && e > 0 && lab.has(e) {
                    t.equal(at!(m, r), delta, e + E);
                }
            }
        },
    },
    Law {
        id: "arf-distance",
        statement: "Further",
        formula: "δ^1(m) = 2i, for the least i ≥ 1 with m ≤ c + ρ_(i+1) − 1",
        hypothesis: "S Arf, 1 ≤ m ≤ 2c − 1",
        variant: Some("S of maximal embedding dimension"),
        check: |lab, t| {
            if t.vary(is_arf(lab), lab.generators.size() == lab.a) {
                for (m, _, delta) in
                    lab.distances().filter(|&(m, r, _)| r == 1 && 1 <= m && m < 2 * lab.c)
                {
                    t.equal(
                        at!(m),
                        Some(delta),
                        (1..).find(|&i| m < lab.c + lab.rho(i + 1)).map(|i| 2 * i),
                    );
                }
            }
        },
    },
    Law {
        id: "arf-second-number",
        statement: "Further",
        formula: "E(S, 2) is the least ρ_(i+1) − ρ_i + i − 1 over 1 ≤ i ≤ k",
        hypothesis: "S Arf, c = ρ_k",
        variant: Some("any S"),
        check: |lab, t| {
            let k = lab.c + 1 - lab.g;
            if t.vary(is_arf(lab), true) {
                let Some(E) = lab.number(2) else { return };
                t.equal(
                    at!(k),
                    Some(E),
                    (1..=k).map(|i| lab.rho(i + 1) - lab.rho(i) + i - 1).min(),
                );
            }
        },
    },
    Law {
        id: "telescopic-second-number",
        statement: "Further",
        formula: "E(S, 2) = ρ_2",
        hypothesis: "S telescopic, with its generators in increasing order",
        variant: Some("S symmetric"),
        check: |lab, t| {
            if t.vary(lab.s.is_telescopic(), lab.c == 2 * lab.g) {
                let Some(E) = lab.number(2) else { return };
                let rho_2 = lab.rho(2);
                t.equal(at!(rho_2), E, rho_2);
            }
        },
    },
    Law {
        id: "strictly-increasing",
        statement: "Further",
        formula: "E(S, r − 1) < E(S, r) ≤ ρ_r",
        hypothesis: "r ≥ 2",
        variant: Some("E(S, r) < ρ_r"),
        check: |lab, t| {
            for ((_, before), (r, E)) in lab.numbers().zip(lab.numbers().skip(1)) {
                t.at_least(at!(r), E, before + 1);
                t.at_most(at!(r), E, lab.rho(r) - t.vary(0, 1));
            }
        },
    },
    Law {
        id: "largest-block",
        statement: "Further",
        formula: "δ^r(m) = r + #(S ∩ [0, m)) − max #B, over r elements A from m up and B ⊂ S below m with no a − b ∈ S",
        hypothesis: "m ≥ 0",
        variant: Some("A lies above m"),
        check: |lab, t| {
            lab.cap(Cap::BruteForce);
            for (m, r, delta) in lab.distances().filter(|_| lab.c <= SMALL_CONDUCTOR) {
                // An a − b that is a gap is below c.
                let (A, B) =
                    (lab.between(t.vary(m, m + 1), m + lab.c), lab.between(m - lab.c, m - 1));
                let rows: Vec<u64> =
                    A.members().map(|a| mask(B.members().map(|b| !lab.has(a - b)))).collect();
                t.equal(
                    at!(m, r),
                    delta,
                    r + lab.between(0, m - 1).size() - widest(&rows, r, !0, 0),
                );
            }
        },
    },
    Law {
        id: "gap-sumset",
        statement: "Further",
        formula: "E(S, r) = g + r − 1 − β(r), with β(r) = max {#B : #A = r, 0 ∈ A ⊂ ℕ, A + B ⊂ Gaps(S)}",
        hypothesis: "r ≥ 1",
        variant: Some("1 ∉ A"),
        check: |lab, t| {
            lab.cap(Cap::BruteForce);
            for (r, E) in
                lab.numbers().filter(|&(r, _)| r <= BLOCK_RANKS && lab.c <= SMALL_CONDUCTOR)
            {
                let row = |a: Int| mask((0..lab.c).map(|b| !lab.has(a + b)));
                let rows: Vec<u64> = (t.vary(1, 2)..lab.c).map(row).collect();
                t.equal(at!(r), E, lab.g + r - 1 - widest(&rows, r - 1, row(0), 0));
            }
        },
    },
    Law {
        id: "self-duality",
        statement: "Further",
        formula: "exactly one of x and 2g − 1 − x is a value of E",
        hypothesis: "0 ≤ x < 2g",
        variant: Some("c − 1 − x"),
        check: |lab, t| {
            let Some(_) = lab.number(lab.g + 1) else { return };
            let values: Set = lab.numbers().map(|(_, E)| E).collect();
            for x in 0..2 * lab.g {
                t.equal(at!(x), values.has(x), !values.has(t.vary(2 * lab.g, lab.c) - 1 - x));
            }
        },
    },
];

/// Whether 2x − y ∈ S for all elements x ≥ y.
fn is_arf(lab: &Lab<'_>) -> bool {
    let small = lab.between(0, lab.c);
    small.members().all(|x| small.members().all(|y| y > x || lab.has(2 * x - y)))
}

/// A row of a 0/1 matrix, in one word.
pub(super) fn mask(bits: impl Iterator<Item = bool>) -> u64 {
    bits.fold(0, |mask, bit| mask << 1 | u64::from(bit))
}

/// The most of `columns` that `r` of the rows have in common, or `best` if that is more.
pub(super) fn widest(rows: &[u64], r: Int, columns: u64, best: Int) -> Int {
    let width = Int::from(columns.count_ones());
    if r == 0 || width <= best {
        return width.max(best);
    }
    (0..rows.len()).fold(best, |best, i| widest(&rows[i + 1..], r - 1, columns & rows[i], best))
}
