//! Bounds that are left open are as good as "In between" in `docs/mathematics/methods.md` promises.

use fengrao::method::{Bounds, Estimate, Method, Options, Query, Reason};
use fengrao::{Semigroup, Span};

use crate::{semigroup, span};

const RUNS: [(Method, u64); 3] = [(Method::Search, 0), (Method::Search, 3000), (Method::Auto, 300)];

fn budget(steps: u64) -> Options {
    Options::default().with_budget(steps)
}

fn bounds(estimates: &[Estimate]) -> Vec<Bounds> {
    estimates.iter().map(|estimate| estimate.bounds().unwrap()).collect()
}

/// Tables that a small budget leaves open. The last three are past the size limits of the search.
fn open_tables() -> Vec<(Semigroup, Span, Span)> {
    let tables = [
        ("25,31,37,43,58", span(1, 9), span(0, 130)),
        ("25,31,37,43,58", span(3, 8), span(200, 330)),
        ("5001,5002", span(1, 6), span(0, 3)),
        ("5001,5002", span(2, 12), span(49_990, 50_030)),
        ("5001,5002", span(1, 9), span(25_009_990, 25_010_020)),
    ];
    tables.map(|(text, r, m)| (semigroup(text), r, m)).into()
}

#[test]
fn both_bounds_grow_strictly_with_r_and_never_fall_with_m() {
    for (s, r, m) in open_tables() {
        for (method, steps) in RUNS {
            let query = Query::distances(r, m).unwrap();
            let table = bounds(&method.estimate(&s, &query, &budget(steps)));
            let rows = Vec::from_iter(table.chunks(m.iter().count()));
            for pair in rows.iter().flat_map(|row| row.windows(2)) {
                assert!(pair[0].lower <= pair[1].lower && pair[0].upper <= pair[1].upper, "{s}");
            }
            for (one, next) in rows.windows(2).flat_map(|pair| pair[0].iter().zip(pair[1])) {
                assert!(one.lower < next.lower && one.upper < next.upper, "{s}");
            }
            for (question, bounds) in query.questions().zip(&table) {
                // The r elements divide themselves, and from m = 1 on 0 is not one of them.
                let (r, m) = (question.r(), question.m().unwrap());
                assert!(bounds.lower >= r + m.min(1), "{}", question.about(&s));
                assert!(bounds.lower + 2 * s.genus() >= m + r, "{}", question.about(&s));
            }
        }
    }
}

#[test]
fn every_upper_bound_of_a_table_has_a_witness_just_if_that_is_asked() {
    for (s, r, m) in open_tables() {
        for (method, steps) in RUNS {
            let query = Query::distances(r, m).unwrap();
            let silent = method.estimate(&s, &query, &budget(steps));
            assert!(silent.iter().all(|estimate| estimate.witness().is_none()), "{s}");
            let estimates = method.estimate(&s, &query, &budget(steps).with_witnesses());
            assert_eq!(bounds(&silent), bounds(&estimates));
            for (question, estimate) in query.questions().zip(&estimates) {
                let (set, about) = (estimate.witness().unwrap(), question.about(&s));
                assert!(set.len() as u64 == question.r() && set.is_sorted_by(|x, y| x < y));
                assert!(set.iter().all(|&x| Some(x) >= question.m() && s.contains(x)), "{about}");
                if m.last() < 100_000 {
                    assert!(s.count_divisors(set) <= estimate.bounds().unwrap().upper, "{about}");
                }
            }
        }
    }
}

/// From 2c − 1 on, a configuration moves with m and gains one divisor at each step.
#[test]
fn past_the_size_limits_an_upper_bound_moves_with_m() {
    let s = semigroup("5001,5002");
    let query = Query::distances(2.into(), span(s.stable_from(), s.stable_from() + 3)).unwrap();
    let row = bounds(&Method::Search.estimate(&s, &query, &budget(1_000_000)));
    assert!(row.windows(2).all(|pair| pair[1].upper == pair[0].upper + 1), "{row:?}");
}

/// E(S, 2), as the least #{s ∈ S : s − x ∉ S} over 1 ≤ x ≤ ρ₂.
fn second_number(s: &Semigroup) -> u64 {
    let count = |x| {
        let is_counted = |&y: &u64| s.contains(y) && (y < x || !s.contains(y - x));
        (0..s.conductor() + x).filter(is_counted).count() as u64
    };
    (1..=s.multiplicity()).map(count).min().unwrap()
}

/// Two rows keep β(2) = g + 1 − E(S, 2) columns. So more rows than that keep one at most.
#[test]
fn a_stopped_run_of_auto_still_uses_the_second_number() {
    let s = semigroup("25,31,37,43,58");
    let (g, second) = (s.genus(), second_number(&s));
    let options = Options::default();
    options.monitor.stop();
    let query = Query::numbers(span(3, g)).unwrap();
    for (r, bounds) in (3..).zip(bounds(&Method::Auto.estimate(&s, &query, &options))) {
        let least = if r > g + 1 - second { g + r - 2 } else { second + r - 2 };
        assert!(bounds.lower >= least, "r = {r}: {bounds:?}");
    }
}

#[test]
fn a_table_is_past_the_limit_once_its_width_times_the_multiplicity_is() {
    let (s, options) = (semigroup("20000..20400"), Options::default());
    options.monitor.stop();
    let is_limited = |width: u64| {
        let query = Query::distances(3.into(), span(500_001, 500_000 + width)).unwrap();
        let table = bounds(&Method::Search.estimate(&s, &query, &options));
        table.iter().any(|bounds| matches!(bounds.reason, Some(Reason::Limit(_))))
    };
    assert!(!is_limited(10_000) && is_limited(11_000));
}
