//! Statements 38 to 45: moves that keep a set amenable.
//!
//! Lemmas 38 to 41 also hold the moves of [`AmenableSet`] to the sets that the paper names.

use super::lab::Kind::Amenable;
use super::{Cap, Int, Lab, Law, Set};
use crate::amenable::AmenableSet;

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "lemma-38",
        statement: "Lemma 38",
        formula: "M + 1 is (S, m + 1, r)-amenable",
        hypothesis: "M is (S, m, r)-amenable",
        variant: Some("m stays, and the rest moves"),
        check: |lab, t| {
            let m = lab.m;
            for M in lab.amenable_sets() {
                let (start, N) = t.vary((m + 1, M.plus(1)), (m, M.without(m).plus(1).with(m)));
                t.equal(at!(M), lab.kind(start, &N), Amenable);
                t.equal(at!(M), Some(M.plus(1)), by_the_library(lab, M, |M| Some(M.push_right())));
            }
        },
    },
    Law {
        id: "lemma-39",
        statement: "Lemma 39",
        formula: "M − 1 is (S, m − 1, r)-amenable",
        hypothesis: "M is (S, m, r)-amenable, m ≥ max(2c, 1)",
        variant: Some("m ≥ 2c − 1"),
        check: |lab, t| {
            // These sets are listed afresh at this m. They do not come from moving others.
            let m = t.vary(lab.m + 1, lab.m);
            for M in lab.amenable_sets_at(m) {
                t.equal(at!(M), lab.kind(m - 1, &M.plus(-1)), Amenable);
                t.equal(at!(M), Some(M.plus(-1)), by_the_library(lab, M, |M| M.push_left()));
            }
        },
    },
    Law {
        id: "lemma-40",
        statement: "Lemma 40",
        formula: "{m} ∪ N is (S, m, r + 1)-amenable",
        hypothesis: "N is (S, m + 1, r)-amenable, m ≥ 2c − 1",
        variant: Some("{m} ∪ (N + 1)"),
        check: |lab, t| {
            let m = lab.m;
            for N in lab.amenable_sets_at(m + 1) {
                t.equal(at!(N), lab.kind(m, &N.plus(t.vary(0, 1)).with(m)), Amenable);
                t.equal(at!(N), Some(N.with(m)), by_the_library(lab, N, |N| N.extend_left()));
            }
        },
    },
    Law {
        id: "lemma-41",
        statement: "Lemma 41",
        formula: "M ∖ {max M} is (S, m, r − 1)-amenable",
        hypothesis: "M is (S, m, r)-amenable, r > 1",
        variant: Some("the second element in place of max M"),
        check: |lab, t| {
            // The lab's own list is built by this very lemma, so the sets come from all subsets.
            let m = lab.m;
            lab.cap(Cap::Starts);
            for M in
                lab.configurations(m).iter().filter(|M| M.size() > 1 && lab.kind(m, M) == Amenable)
            {
                t.equal(at!(M), lab.kind(m, &M.without(t.vary(M.greatest(), M[1]))), Amenable);
                t.equal(
                    at!(M),
                    Some(M.without(M.greatest())),
                    by_the_library(lab, M, |M| M.without_maximum()),
                );
            }
        },
    },
    Law {
        id: "proposition-42",
        statement: "Proposition 42",
        formula: "some amenable N of size r misses m + a + b − 1 and has #L_N ≤ #L_M",
        hypothesis: "S an interval, M amenable of size r and not covering the ground",
        variant: Some("M may cover the ground"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            for (_, sets) in lab.levels() {
                let missing = sets.iter().filter(|N| !N.has(lab.m + a + b - 1));
                let least = missing.map(|N| lab.shadow(N).size()).min().unwrap_or(Int::MAX);
                for M in sets {
                    if t.vary(lab.shadow(M) != lab.ground(), true) {
                        t.at_most(at!(M), least, lab.shadow(M).size());
                    }
                }
            }
        },
    },
    Law {
        id: "lemma-43",
        statement: "Lemma 43",
        formula: "M_1, M_2 and M_1 ∪ (M_2 − 1) are amenable",
        hypothesis: "S an interval, m + a + b − 1 ∉ M, an empty column as drawn splits M into M_1 and M_2",
        variant: Some("M may hold m + a + b − 1"),
        check: |lab, t| {
            let Some((a, b)) = lab.interval() else { return };
            let m = lab.m;
            for M in lab.amenable_sets() {
                if t.vary(M.has(m + a + b - 1), false) {
                    continue;
                }
                let columns: Set = M.members().map(|x| lab.column(x)).collect();
                for empty in (Set::interval(1, columns.greatest()) - &columns).members() {
                    let M_1 = M.such_that(|x| lab.column(x) < empty);
                    let M_2 = M.clone() - &M_1;
                    t.equal(at!(M, M_1), lab.kind(m, &M_1), Amenable);
                    t.equal(at!(M, M_2), lab.kind(M_2[0], &M_2), Amenable);
                    let N = M_1 | &M_2.plus(-1);
                    t.equal(at!(M, N), (lab.kind(m, &N), N.size()), (Amenable, M.size()));
                }
            }
        },
    },
    Law {
        id: "proposition-44",
        statement: "Proposition 44",
        formula: "some amenable T of size r has an interval as shadow and #L_T ≤ #L_M",
        hypothesis: "S an interval, M amenable of size r",
        variant: Some("any S"),
        check: |lab, t| {
            if t.vary(lab.interval().is_none(), false) {
                return;
            }
            for (_, sets) in lab.levels() {
                let intervals = sets.iter().map(|T| lab.shadow(T)).filter(Set::is_interval);
                let least = intervals.map(|L_T| L_T.size()).min().unwrap_or(Int::MAX);
                for M in sets {
                    t.at_most(at!(M), least, lab.shadow(M).size());
                }
            }
        },
    },
    Law {
        id: "lemma-45",
        statement: "Lemma 45",
        formula: "some amenable T of size r has an interval as shadow and #D(T) ≤ #D(M)",
        hypothesis: "S an interval, M amenable of size r",
        variant: Some("any S"),
        check: |lab, t| {
            if t.vary(lab.interval().is_none(), false) {
                return;
            }
            for (_, sets) in lab.levels() {
                let candidates = sets.iter().filter(|T| lab.shadow(T).is_interval());
                let least = candidates.map(|T| lab.count(T)).min().unwrap_or(Int::MAX);
                for M in sets {
                    t.at_most(at!(M), least, lab.count(M));
                }
            }
        },
    },
];

/// What a move of the library makes of M.
fn by_the_library(
    lab: &Lab<'_>,
    M: &Set,
    step: for<'s> fn(AmenableSet<'s>) -> Option<AmenableSet<'s>>,
) -> Option<Set> {
    let moved = step(AmenableSet::new(lab.s, M.members().map(|x| x as u64)).ok()?)?;
    Some(moved.elements().iter().map(|&x| x as Int).collect())
}
