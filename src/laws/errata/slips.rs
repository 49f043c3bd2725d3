//! Misprints, where the paper's own words or figures show what is meant.

use super::{Erratum, Weight};
use crate::laws::algorithms::results_at_every_m;
use crate::laws::amenable::FIGURE_3;
use crate::laws::lab::Kind::Amenable;
use crate::laws::lab::Order::Ordered;
use crate::laws::lab::Pivot::{Drawn, Printed};
use crate::laws::ordered::decomposition;
use crate::laws::{Int, Law, Set};

pub(super) const ERRATA: &[Erratum] = &[
    Erratum {
        id: "input-range",
        weight: Weight::Slip,
        place: "Algorithm 3",
        cause: "Its input leaves out the bound m ≥ 2c − 1, which Algorithm 2, the one that it calls, has.",
        remedy: "Require m ≥ 2c − 1. Below that, take the least result over all starts from m to 2c − 1.",
        laws: &[Law {
            id: "algorithm-3-as-printed",
            statement: "Algorithm 3",
            formula: "it returns δ^r(m)",
            hypothesis: "m ∈ S, on the kindest reading: Definition 10 without its bound on m",
            variant: None,
            check: |lab, t| {
                for (m, r, returned) in results_at_every_m(lab) {
                    let Some(delta) = lab.distance(r, m) else { continue };
                    t.equal(at!(m, r), delta, returned);
                }
            },
        }],
    },
    Erratum {
        id: "wrapped-columns",
        weight: Weight::Slip,
        place: "The pivot, in section 4.2",
        cause: "The column index (x − m − b) mod a sends the elements below m + b round to the far right.",
        remedy: "Leave them on the left, as Figure 6 does. The four statements after the first then hold too.",
        laws: &[
            Law {
                id: "pivot-as-printed",
                statement: "Section 4.2",
                formula: "the pivot, the highest element of the rightmost column, has the greatest (x − m − b) mod a",
                hypothesis: "S an interval, x ranging over all of an amenable set M",
                variant: None,
                check: |lab, t| {
                    let Some(_) = lab.interval() else { return };
                    for M in lab.amenable_sets() {
                        t.equal(at!(M), lab.pivot(M, Drawn), lab.pivot(M, Printed));
                    }
                },
            },
            Law {
                id: "lemma-33-as-printed",
                statement: "Lemma 33",
                formula: "M ∖ {P} is ordered amenable",
                hypothesis: "S an interval, M ordered with the printed pivot P, r ≥ 2",
                variant: None,
                check: |lab, t| {
                    let Some(_) = lab.interval() else { return };
                    for (_, sets) in lab.levels().skip(1) {
                        for M in lab.ordered(sets, Printed) {
                            let P = lab.pivot(&M, Printed);
                            t.equal(at!(M, P), lab.order(&M.without(P), Printed), Ordered);
                        }
                    }
                },
            },
            Law {
                id: "ordered-exists-as-printed",
                statement: "Section 4.2",
                formula: "there is an ordered set of size r",
                hypothesis: "S an interval, r short of filling the ground, with the printed pivot",
                variant: None,
                check: |lab, t| {
                    let Some((a, b)) = lab.interval() else { return };
                    for (r, sets) in lab.levels() {
                        let (h, k, _) = decomposition(b, r);
                        if b * (h - 1) + k + 2 < a + b {
                            t.at_least(at!(r), lab.ordered(sets, Printed).len(), 1);
                        }
                    }
                },
            },
            Law {
                id: "trade-for-ordered-as-printed",
                statement: "Section 1",
                formula: "some ordered set of size r has a shadow no larger than that of M",
                hypothesis: "S an interval, M amenable, optimal and not covering the ground; the printed pivot",
                variant: None,
                check: |lab, t| {
                    let Some(_) = lab.interval() else { return };
                    for (_, sets) in lab.levels() {
                        let ordered = lab.ordered(sets, Printed);
                        for M in sets
                            .iter()
                            .filter(|M| lab.is_optimal(M) && lab.shadow(M) != lab.ground())
                        {
                            t.equal(
                                at!(M),
                                ordered
                                    .iter()
                                    .any(|N| lab.shadow(N).size() <= lab.shadow(M).size()),
                                true,
                            );
                        }
                    }
                },
            },
            Law {
                id: "lemma-43-as-printed",
                statement: "Lemma 43",
                formula: "M_1, the part of M left of an empty column, is amenable at m",
                hypothesis: "S an interval, m + a + b − 1 ∉ M, neither part empty, the columns (x − m − b) mod a of its proof",
                variant: None,
                check: |lab, t| {
                    let Some((a, b)) = lab.interval() else { return };
                    let m = lab.m;
                    let column = |x: Int| (x - (m + b)).rem_euclid(a);
                    for M in lab.amenable_sets().filter(|M| !M.has(m + a + b - 1)) {
                        let columns: Set = M.members().map(column).collect();
                        for empty in
                            (Set::interval(columns[0], columns.greatest()) - &columns).members()
                        {
                            let M_1 = M.such_that(|x| column(x) < empty);
                            t.equal(at!(M, M_1), lab.kind(m, &M_1), Amenable);
                        }
                    }
                },
            },
        ],
    },
    Erratum {
        id: "wagon-column",
        weight: Weight::Slip,
        place: "The wagon's column, in section 4.2",
        cause: "It is given as b + j_0, but the figures number their columns from 1.",
        remedy: "Read b + j_0 + 1. In Figure 6, b = 4 and j_0 = 17, and the text rightly says column 22.",
        laws: &[Law {
            id: "wagon-column-as-printed",
            statement: "Section 4.2",
            formula: "the wagon, the rightmost column of M, is column b + j_0",
            hypothesis: "S an interval, j_0 the greatest (x − m − b) mod a over x ∈ M from m + b up",
            variant: None,
            check: |lab, t| {
                let Some((a, b)) = lab.interval() else { return };
                let m = lab.m;
                for M in lab.amenable_sets() {
                    let Some(j_0) = M.from(m + b).members().map(|x| (x - (m + b)) % a).max() else {
                        continue;
                    };
                    t.equal(at!(M), lab.column(lab.pivot(M, Drawn)), b + j_0);
                }
            },
        }],
    },
    Erratum {
        id: "third-piece",
        weight: Weight::Slip,
        place: "Proposition 34",
        cause: "Row and column are exchanged in the third piece of the set.",
        remedy: "Read {m + ua + (h − 1)b + k + 1 : 0 ≤ u < j}, which is the wagon of Figure 6.",
        laws: &[Law {
            id: "proposition-34-as-printed",
            statement: "Proposition 34",
            formula: "a triangle, a rectangle and {m + ((h − 1)b + k + 1)a + v : v < j} form an ordered set M",
            hypothesis: "S an interval, r = h + bh(h − 1)/2 + kh + j, b(h − 1) + k + 1 < a + b − 1",
            variant: None,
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
                    let third = (0..j).map(|v| m + ((h - 1) * b + k + 1) * a + v).collect();
                    let M = triangle | &rectangle | &third;
                    t.equal(at!(r, M), lab.order(&M, Drawn), Ordered);
                }
            },
        }],
    },
    Erratum {
        id: "columns",
        weight: Weight::Slip,
        place: "Section 2.3",
        cause: "The text takes column i to be the residue class of i modulo a. The figures do not.",
        remedy: "Use the a + b columns that the figures draw, with m in the first.",
        laws: &[Law {
            id: "columns-as-printed",
            statement: "Section 2.3",
            formula: "the column of x is congruent to x modulo a",
            hypothesis: "x a marked point of Figure 3, where S = ⟨19, …, 23⟩",
            variant: None,
            check: |lab, t| {
                let Some((a @ 19, 4)) = lab.interval() else { return };
                for x in FIGURE_3 {
                    t.equal(at!(x), lab.column(x) % a, x % a);
                }
            },
        }],
    },
    Erratum {
        id: "figure-3",
        weight: Weight::Slip,
        place: "Section 3.1, on Figure 3",
        cause: "The text says that the figure marks the divisors greater than 189. It marks 189 too.",
        remedy: "Read: from 189 up.",
        laws: &[Law {
            id: "example-11-figure-as-printed",
            statement: "Example 11",
            formula: "x is marked in Figure 3 just if it is in D(235, 199, 247, 229) and greater than 189",
            hypothesis: "S = ⟨19, …, 23⟩",
            variant: None,
            check: |lab, t| {
                let Some((19, 4)) = lab.interval() else { return };
                let D = lab.d(&[235, 199, 247, 229]);
                for x in 189..=249 {
                    t.equal(at!(x), FIGURE_3.contains(&x), D.has(x) && x > 189);
                }
            },
        }],
    },
];
