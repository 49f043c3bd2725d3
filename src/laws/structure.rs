//! The results of `docs/mathematics/structure.md`, each taken one step, with the parts from the
//! definitions.

use std::collections::BTreeMap;

use super::further::{mask, widest};
use super::lab::caps::SMALL_CONDUCTOR;
use super::{Cap, Int, Lab, Law};
use crate::Semigroup;
use crate::semigroup::gcd;

pub(super) const LAWS: &[Law] = &[
    Law {
        id: "saturated-splitting",
        statement: "Further",
        formula: "δ^r(m) = r + #(S ∩ [0, m)) − max Σ_j front_j(r_j), over the windows [a, a + c) and r_0 + … + r_(d−1) = r, where front_j is that of the class j modulo d",
        hypothesis: "d > 1 divides all elements below c, as in a saturated S",
        variant: Some("d = ρ_2"),
        check: |lab, t| {
            lab.cap(Cap::BruteForce);
            let divisor = lab.between(0, lab.c - 1).members().fold(0, |d, x| gcd(d, x as u64));
            let d = t.vary(if divisor == 0 { lab.c } else { divisor as Int }, lab.a);
            if d < 2 || lab.c > SMALL_CONDUCTOR {
                return;
            }
            for (m, r, delta) in lab.distances() {
                let window = |a: Int| {
                    let classes = (0..d).map(|j| front(lab, (a, m, a + lab.c), d, j, r));
                    classes.reduce(convolution)?.get(r as usize).copied()
                };
                let most = (m - lab.c..m).filter_map(window).max().unwrap_or(0);
                t.equal(at!(d, m, r), delta, r + lab.between(0, m - 1).size() - most);
            }
        },
    },
    Law {
        id: "gluing-bound",
        statement: "Further",
        formula: "g + r − 1 − E(S, r) ≤ max Σ most(x_j), over z_1 ≤ … ≤ z_d at most n apart with Σ (most(x_j) + x_j) ≥ r, where x_j = ⌊z_j/d⌋",
        hypothesis: "n is a minimal generator, the others have the gcd d > 1, and T = S/d",
        variant: Some("less than n apart"),
        check: |lab, t| {
            lab.cap(Cap::BruteForce);
            for n in lab.generators.members().filter(|_| lab.c <= SMALL_CONDUCTOR) {
                let others = lab.generators.members().filter(|&x| x != n);
                let d = others.fold(0, |d, x| gcd(d, x as u64)) as Int;
                let Some(beta) = (d > 1).then(|| beta_of_quotient(lab, d)).flatten() else {
                    continue;
                };
                // β_T(h) is 0 past the genus of T.
                let g_T = beta.len() as Int;
                let most = |x: Int| {
                    let fits = |&k: &Int| k <= beta[(k + x - 1) as usize];
                    (1.max(1 - x)..=g_T - x).filter(fits).max().unwrap_or(0).max(-x)
                };
                let totals = slices(d, t.vary(n, n - 1), g_T, most);
                for (r, E) in lab.numbers() {
                    let bound = totals.range(r..).map(|(_, &members)| members).max();
                    t.at_most(at!(d, n, r), lab.g + r - 1 - E, bound.unwrap_or(0));
                }
            }
        },
    },
];

/// For 0 to r rows in [m, hi) and in the class j modulo d: the most columns of that class in [lo, m).
fn front(lab: &Lab<'_>, (lo, m, hi): (Int, Int, Int), d: Int, j: Int, r: Int) -> Vec<Int> {
    let class = |first, end| lab.between(first, end - 1).such_that(|x| x % d == j);
    let (A, B) = (class(m, hi), class(lo, m));
    let rows = Vec::from_iter(A.members().map(|a| mask(B.members().map(|b| !lab.has(a - b)))));
    (0..=r.min(A.size())).map(|r| widest(&rows, r, mask(B.members().map(|_| true)), 0)).collect()
}

/// At r: the greatest f(i) + h(r − i).
fn convolution(f: Vec<Int>, h: Vec<Int>) -> Vec<Int> {
    let at = |r: usize| (0..=r).filter_map(|i| Some(f.get(i)? + h.get(r - i)?)).max();
    (0..).map_while(at).collect()
}

/// β_T(1), …, β_T(g_T) for T = S/d, if they are within the caps.
fn beta_of_quotient(lab: &Lab<'_>, d: Int) -> Option<Vec<Int>> {
    let gaps = lab.gaps.members().filter(|x| x % d == 0).map(|x| (x / d) as u64);
    let quotient = Semigroup::from_gaps(gaps).ok()?;
    let T = lab.of(&quotient)?;
    (1..=T.g).map(|r| Some(T.g + r - 1 - T.number(r)?)).collect()
}

/// For each total of holes, the most members of d slices that rise by at most `step`.
fn slices(d: Int, step: Int, g_T: Int, most: impl Fn(Int) -> Int) -> BTreeMap<Int, Int> {
    // The most members, by the last z and the holes so far. Any start outside this range has
    // no hole or no member.
    let starts = -d * (g_T + step)..=d * g_T;
    let mut best = BTreeMap::from_iter(starts.map(|z| ((z, 0), 0)));
    for placed in 0..d {
        let mut next = BTreeMap::new();
        for (&(last, holes), &members) in &best {
            for z in last..=last + if placed == 0 { 0 } else { step } {
                let x = z.div_euclid(d);
                let entry = next.entry((z, holes + most(x) + x)).or_insert(0);
                *entry = (members + most(x)).max(*entry);
            }
        }
        best = next;
    }
    let mut totals = BTreeMap::new();
    for ((_, holes), members) in best {
        totals
            .entry(holes)
            .and_modify(|known: &mut Int| *known = members.max(*known))
            .or_insert(members);
    }
    totals
}
