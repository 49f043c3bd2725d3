//! The closed form for arithmetic sequences.

use fengrao::Semigroup;
use fengrao::method::{Answer, Method, Monitor, Options, Query, Reason, Solver};

use crate::methods::agreeing;
use crate::{semigroup, solve, span, values};

/// `None` if a and d have a common factor.
fn sequence(a: u64, d: u64, b: u64) -> Option<Semigroup> {
    Semigroup::from_generators((0..=b).map(|j| a + j * d)).ok()
}

fn numbers(first: u64, last: u64) -> Query {
    Query::numbers(span(first, last)).unwrap()
}

#[test]
fn search_and_formula_agree_on_every_small_sequence() {
    let mut count = 0;
    for (a, d) in (3..15).flat_map(|a| (2..=8).map(move |d| (a, d))) {
        for s in (2..a).filter_map(|b| sequence(a, d, b)) {
            let query = numbers(1, s.genus() + 1);
            let truth = values(Method::Search, &s, query);
            assert_eq!(agreeing(Method::Formula, &s, query, None, &truth), truth.len());
            // A value alone is found by bisection, and one in a range by a walk.
            for (r, truth) in (1..).zip(truth) {
                assert_eq!(values(Method::Formula, &s, numbers(r, r)), [truth], "{s}, r = {r}");
            }
            count += 1;
        }
    }
    assert!(count > 300, "{count}");
}

#[test]
fn the_distances_that_follow_are_those_of_the_search() {
    // The first two are symmetric, so some of theirs below 2c − 1 follow too.
    for (text, is_symmetric) in [("8,11,14", true), ("8,13,18,23", true), ("7,9,11", false)] {
        let s = semigroup(text);
        let query = Query::distances(span(3, 9), span(0, s.stable_from() + 2)).unwrap();
        let truth = values(Method::Search, &s, query);
        let exact = agreeing(Method::Formula, &s, query, None, &truth);
        assert!(exact >= 7 * 3 && (exact > 7 * 3) == is_symmetric, "{s}: {exact}");
    }
}

#[test]
fn it_is_named_only_where_no_older_form_serves() {
    let form = |text, r| match &solve(Method::Formula, &semigroup(text), numbers(r, r), None)[0] {
        Answer::Exact(exact) => exact.closed_form,
        _ => None,
    };
    let forms = [1, 2, 3, 8, 9].map(|r| form("5,7,9", r).unwrap());
    assert_eq!(forms, ["r = 1", "r = 2", "arithmetic", "arithmetic", "r > g"]);
    for text in ["gaps(1,2,3,4,6,8,11,13)", "14,9,7,5,12", "3,5,7,9,11", "20001,20003,20005"] {
        assert_eq!(form(text, 3), Some("arithmetic"), "{text}");
    }
    assert_eq!(form("20001,20003,20005", 2), Some("arithmetic"));
    assert_eq!(form("20001,20003", 2), Some("two generators"));
    for text in ["7,9,13", "9,11,13,17", "11,13,16,17"] {
        assert_eq!(form(text, 3), None, "{text}");
    }
}

/// ⟨a, ha + d, ha + 2d⟩, with a = 4, h = 2 and d = 1.
#[test]
fn the_theorem_fails_for_a_generalized_sequence() {
    let s = semigroup("4,9,10");
    let members_below_the_third_hole = |i: u64| {
        let is_member = |x: &u64| (0..=i.min(*x)).any(|j| s.contains(x - j));
        let hole = (0..s.conductor()).rev().filter(|x| !is_member(x)).nth(2).unwrap();
        (0..hole).filter(is_member).count()
    };
    let columns = s.genus() + 2 - values(Method::Definition, &s, numbers(3, 3))[0];
    assert_eq!((columns, [0, 1].map(members_below_the_third_hole)), (3, [2, 2]));
    assert_eq!(solve(Method::Formula, &s, numbers(3, 3), None), [Answer::NotApplicable]);
}

/// No other method reaches these. But β(r) ≥ k just when β(k) ≥ r, which the form does not use.
#[test]
fn values_near_the_limits_are_dual() {
    let limits = [(3, 499_999_999_999_999_997, 2), (99_991, 9_999_999_999_937, 7), (1001, 3, 1000)];
    for s in limits.map(|(a, d, b)| sequence(a, d, b).unwrap()) {
        let g = s.genus();
        let beta = |r| g + r - 1 - values(Method::Formula, &s, numbers(r, r))[0];
        for r in [3, 4, 1000, g.isqrt(), g / 7, g / 2, g - 1, g] {
            let k = beta(r);
            assert!(beta(k) >= r && beta(k + 1) < r, "{s}, r = {r}");
        }
    }
}

#[test]
fn a_budget_or_a_stop_leaves_bounds() {
    let (s, monitor) = (semigroup("5,7,9"), Monitor::default());
    monitor.stop();
    for (options, reason) in [
        (Options::default().with_budget(10), Reason::Budget),
        (Options::default().with_monitor(monitor), Reason::Stopped),
    ] {
        let answers = Method::Formula.solve(&s, &numbers(5, 5), &options);
        let Answer::OutOfBudget(bounds) = answers[0] else { panic!("{}", answers[0]) };
        assert!(bounds.reason == Some(reason) && (bounds.lower..=bounds.upper).contains(&10));
    }
}
