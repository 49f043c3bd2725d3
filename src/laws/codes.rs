//! The restricted bound, for S symmetric and a length n = q·ρ_2. `docs/mathematics/codes.md` has
//! the notation.
//!
//! These hold of the semigroup whether or not a curve has it.

use super::lab::caps::LENGTH;
use super::{Cap, Int, Lab, Law, Set};
use crate::codes::Codes;
use crate::method::{Method, Options};

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "dimension-set",
        statement: "Further",
        formula: "H* = S ∖ (n + S) has n elements, and is D(n + 2g − 1)",
        hypothesis: "S symmetric, n = q·ρ_2",
        variant: Some("any S"),
        check: |lab, t| {
            let is_symmetric = t.vary(lab.c == 2 * lab.g, true);
            for (_, n) in lengths(lab).filter(|_| is_symmetric) {
                let H = lab.between(0, n + lab.c).such_that(|s| !lab.has(s - n));
                t.equal(at!(n), (H.size(), H), (n, lab.d(&[n + 2 * lab.g - 1])));
            }
        },
    },
    Law {
        id: "restricted-bound",
        statement: "Further",
        formula: "`search` gives the least #D(A) over r elements A of H* ∩ (m, M], and that is at least δ^r(m + 1)",
        hypothesis: "S symmetric, n = q·ρ_2, m < M ≤ n + 2g − 1",
        variant: Some("it equals δ^r(m + 1)"),
        check: |lab, t| {
            for (q, n) in lengths(lab).filter(|_| lab.c == 2 * lab.g) {
                let H = lab.d(&[n + 2 * lab.g - 1]);
                for (m, M) in H
                    .members()
                    .flat_map(|m| H.members().map(move |M| (m, M)))
                    .filter(|(m, M)| m < M)
                {
                    let least = least_counts(lab, &H.such_that(|x| m < x && x <= M));
                    t.equal(at!(n, m, M), &least, &by_search(lab, [q, n, m, M], least.len()));
                    for (r, &count) in (1..).zip(&least) {
                        let Some(delta) = lab.distance(r, m + 1) else { continue };
                        t.equal(at!(n, m, M, r), t.vary(count >= delta, count == delta), true);
                    }
                }
            }
        },
    },
    Law {
        id: "wei-duality",
        statement: "Further",
        formula: "the restricted bounds d of C_m, and n + 1 − d for those of C(m), are 1, …, n, each once",
        hypothesis: "S symmetric, n = q·ρ_2, 0 ≤ m ≤ n + 2g − 2",
        variant: Some("C(m + 1) in place of C(m)"),
        check: |lab, t| {
            for (_, n) in lengths(lab).filter(|_| lab.c == 2 * lab.g) {
                let H = lab.d(&[n + 2 * lab.g - 1]);
                for m in 0..=n + 2 * lab.g - 2 {
                    let of_dual = least_counts(lab, &H.from(m + 1));
                    let of_code = least_counts(lab, &H.from(n + 2 * lab.g - 1 - t.vary(m, m + 1)));
                    let mirrored: Set = of_code.iter().map(|d| n + 1 - d).collect();
                    t.equal(at!(n, m), Set::of(&of_dual), Set::interval(1, n) - &mirrored);
                }
            }
        },
    },
];

/// Each small field size q, with n = q·ρ_2.
fn lengths(lab: &Lab<'_>) -> impl Iterator<Item = (Int, Int)> {
    lab.cap(Cap::Length);
    [2, 3, 4, 5]
        .map(|q| (q, q * lab.a))
        .into_iter()
        .filter(|&(_, n)| n <= LENGTH && lab.c <= 2 * LENGTH)
}

/// At r − 1: the least #D(A) over all r-element subsets A of `rows`.
fn least_counts(lab: &Lab<'_>, rows: &Set) -> Vec<Int> {
    let mut least = vec![Int::MAX; rows.len()];
    for choice in 1..1u32 << rows.len() {
        let A = Vec::from_iter(
            rows.members().enumerate().filter(|(i, _)| choice >> i & 1 == 1).map(|(_, x)| x),
        );
        least[A.len() - 1] = least[A.len() - 1].min(lab.count(&A));
    }
    least
}

/// What the library gives for the first `ranks` weights of C_m over C_M.
fn by_search(lab: &Lab<'_>, settings: [Int; 4], ranks: usize) -> Vec<Int> {
    let [q, n, m, M] = settings.map(|x| x as u64);
    let ask = || {
        let codes = Codes::new(lab.s.clone()).with_field(q)?.with_length(n)?.relative_to(M)?;
        codes.restricted(Method::Search, crate::Span::new(1, ranks as u64)?, m, &Options::default())
    };
    ask()
        .into_iter()
        .flatten()
        .filter_map(|estimate| Some(estimate.answer.value()? as Int))
        .collect()
}
