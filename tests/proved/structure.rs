//! The functions of `spec/Structure/Recursions.v`, evaluated by Coq, give what `saturated` and
//! `gluing` give.

use fengrao::method::{Estimate, Method, Options, Query};
use fengrao::{Class, Corpus, Semigroup, Span};

use crate::forms::{module, run_coq};

fn lower_bounds(method: Method, s: &Semigroup, query: Query) -> Vec<u64> {
    let estimates = method.estimate(s, &query, &Options::default());
    estimates.iter().filter_map(Estimate::bounds).map(|bounds| bounds.lower).collect()
}

fn ranks(s: &Semigroup) -> Span {
    Span::new(1, s.genus() + 1).unwrap()
}

fn gcd_of(numbers: impl Iterator<Item = u64> + Clone) -> Option<u64> {
    (1..=numbers.clone().max()?).rev().find(|d| numbers.clone().all(|x| x % d == 0))
}

fn quotient(s: &Semigroup, d: u64) -> Semigroup {
    Semigroup::from_gaps(s.gaps().filter(|x| x % d == 0).map(|x| x / d)).unwrap()
}

/// Each (c, d) down to ℕ, as a list in Coq.
fn chain(s: &Semigroup) -> String {
    let c = s.conductor();
    let d = gcd_of((1..c).filter(|&x| s.contains(x))).unwrap_or(c);
    if c == 0 { "[]".into() } else { format!("({c}, {d}) :: {}", chain(&quotient(s, d))) }
}

#[test]
#[ignore = "needs Coq"]
fn coq_evaluates_the_recursion_as_saturated_does() {
    let corpus = Corpus::by_genus(Span::new(0, 8).unwrap()).unwrap().with_class(Class::Saturated);
    let (mut modules, mut count) = (String::new(), 0);
    for (at, s) in corpus.iter().chain(["garcia-stichtenoth(2,4)".parse().unwrap()]).enumerate() {
        let table = Query::distances(ranks(&s), Span::new(0, 2 * s.conductor()).unwrap());
        let (chain, mut terms) = (chain(&s), Vec::new());
        for query in [Query::numbers(ranks(&s)).unwrap(), table.unwrap()] {
            let term = |question: fengrao::method::Question| match (question.r(), question.m()) {
                (r, Some(m)) => format!("saturated_distance S ({chain}) {r} {m}"),
                (r, None) => format!("saturated_number S ({chain}) {r}"),
            };
            terms.extend(query.questions().map(term).zip(lower_bounds(
                Method::Saturated,
                &s,
                query,
            )));
        }
        count += terms.len();
        modules += &module(at, &s, &terms);
    }
    assert!(count > 5000, "{count}");
    run_coq(&modules, 0);
}

#[test]
#[ignore = "needs Coq"]
fn coq_evaluates_the_slicing_bound_as_gluing_does() {
    let small = Corpus::by_genus(Span::new(1, 9).unwrap()).unwrap();
    let larger = ["6,8,11", "8,10,12,13", "6,9,13", "9,12,13,15"].map(|text| text.parse().unwrap());
    let (mut modules, mut count) = (String::new(), 0);
    for (at, s) in small.iter().chain(larger).enumerate() {
        let of_others = |n| Some((gcd_of(s.minimal_generators().filter(|&x| x != n))?, n));
        let gluings =
            Vec::from_iter(s.minimal_generators().filter_map(of_others).filter(|it| it.0 > 1));
        // Coq tries every list of d integers.
        if gluings.is_empty() || gluings.iter().any(|&(d, n)| n.pow(d as u32 - 1) > 300) {
            continue;
        }
        let bound = |r: u64, &(d, n): &(u64, u64)| {
            let t = quotient(&s, d);
            let numbers = lower_bounds(Method::Search, &t, Query::numbers(ranks(&t)).unwrap());
            let numbers = Vec::from_iter(numbers[..t.genus() as usize].iter().map(u64::to_string));
            format!("slicing_bound {d} {n} [{}] {r}", numbers.join("; "))
        };
        let term = |r| {
            let least =
                gluings.iter().map(|it| bound(r, it)).reduce(|a, b| format!("Z.min ({a}) ({b})"));
            format!("g + {r} - 1 - {}", least.unwrap())
        };
        let found = lower_bounds(Method::Gluing, &s, Query::numbers(ranks(&s)).unwrap());
        let terms = Vec::from_iter(ranks(&s).iter().map(term).zip(found));
        count += terms.len();
        modules += &module(at, &s, &terms);
    }
    assert!(count > 200, "{count}");
    run_coq(&modules, 0);
}
