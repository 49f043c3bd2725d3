//! The recursion for saturated semigroups and the bound for gluings, against the search.

use fengrao::check::{Checker, Verdict};
use fengrao::method::{Answer, Estimate, Method, Options, Query, Reason};
use fengrao::{Class, Corpus, Semigroup};
use rayon::prelude::*;

use crate::methods::agreeing;
use crate::{semigroup, solve, span, up_to_genus, values};

fn every_number(s: &Semigroup) -> Query {
    Query::numbers(span(1, s.genus() + 2)).unwrap()
}

fn of_class(class: Class, genus: u64) -> Vec<Semigroup> {
    Corpus::by_genus(span(0, genus)).unwrap().with_class(class).iter().collect()
}

fn method_of(answer: &Answer) -> &'static str {
    let Answer::Exact(exact) = answer else { panic!("{answer}") };
    exact.method
}

#[test]
fn the_recursion_gives_what_the_search_does_on_every_saturated_semigroup() {
    let all = of_class(Class::Saturated, 26);
    assert!(all.len() > 1000, "{}", all.len());
    all.par_iter().for_each(|s| {
        let table = Query::distances(span(1, s.genus() + 2), span(0, 2 * s.conductor() + 1));
        for query in [every_number(s)].into_iter().chain(table.ok().filter(|_| s.genus() <= 17)) {
            let truth = values(Method::Search, s, query);
            assert_eq!(agreeing(Method::Saturated, s, query, None, &truth), truth.len(), "{s}");
        }
    });
}

/// These have several levels, a large d, or more r than the first pass takes.
#[test]
fn the_recursion_gives_what_the_search_does_on_towers() {
    for text in ["garcia-stichtenoth(2,7)", "garcia-stichtenoth(3,4)", "{0,37,74,97,→}", "70..139"]
    {
        let s = semigroup(text);
        let table = Query::distances(span(1, 6), span(0, 2 * s.conductor())).unwrap();
        for query in [every_number(&s), table] {
            let truth = values(Method::Search, &s, query);
            assert_eq!(agreeing(Method::Saturated, &s, query, None, &truth), truth.len(), "{s}");
        }
    }
}

#[test]
fn each_applies_just_where_it_should() {
    let saturated = of_class(Class::Saturated, 9);
    for s in up_to_genus(9) {
        let applies =
            |method| solve(method, &s, every_number(&s), None)[0] != Answer::NotApplicable;
        assert_eq!(applies(Method::Saturated), saturated.contains(&s), "{s}");
        let without = |n| s.minimal_generators().filter(move |&other| other != n);
        let is_divided = |n| {
            (2..=s.multiplicity().max(s.conductor() + 2)).any(|d| without(n).all(|x| x % d == 0))
        };
        assert_eq!(
            applies(Method::Gluing),
            s.genus() > 0 && s.minimal_generators().any(is_divided),
            "{s}"
        );
    }
}

/// How many values the bound settles, and how many it leaves open.
fn glued(s: &Semigroup) -> [usize; 2] {
    let found = Method::Gluing.estimate(s, &every_number(s), &Options::default().with_witnesses());
    if found[0].answer == Answer::NotApplicable {
        return [0, 0];
    }
    let truth = values(Method::Search, s, every_number(s));
    let met = agreeing(Method::Gluing, s, every_number(s), None, &truth);
    for (bounds, value) in found.iter().filter_map(Estimate::bounds).zip(&truth) {
        assert!((bounds.lower..=bounds.upper).contains(value), "{s}");
        assert_eq!(bounds.reason, (bounds.lower < bounds.upper).then_some(Reason::Inexact));
    }
    [met, truth.len() - met]
}

#[test]
fn the_bound_holds_on_every_gluing() {
    let all = [up_to_genus(20), of_class(Class::Telescopic, 45)].concat();
    let [met, open] = all.par_iter().map(glued).reduce(|| [0, 0], |[a, b], [c, d]| [a + c, b + d]);
    assert!(met > 30_000 && open > 0, "{met}, {open}");
}

#[test]
fn the_bound_may_fall_short_and_then_the_search_goes_on() {
    let (s, query) = (semigroup("6,8,11"), Query::numbers(span(4, 4)).unwrap());
    assert_eq!(
        solve(Method::Gluing, &s, query, None)[0].to_string(),
        "only bounds it (at least 10, at most 11)"
    );
    let s = semigroup("120,126,132,133");
    assert!(glued(&s)[1] > 0);
    let truth = values(Method::Search, &s, every_number(&s));
    assert_eq!(agreeing(Method::Auto, &s, every_number(&s), None, &truth), truth.len());
}

#[test]
fn auto_takes_the_structure_and_says_so() {
    for (text, r, method) in
        [("garcia-stichtenoth(2,8)", 40, "saturated"), ("145,128,144,136", 200, "gluing")]
    {
        let s = semigroup(text);
        let truth = values(Method::Search, &s, every_number(&s));
        assert_eq!(agreeing(Method::Auto, &s, every_number(&s), None, &truth), truth.len());
        assert_eq!(method_of(&solve(Method::Auto, &s, every_number(&s), None)[r]), method);
    }
}

#[test]
fn easy_values_of_a_large_saturated_semigroup_do_not_wait_for_the_recursion() {
    let (s, query) = (semigroup("2,6001"), Query::distances(span(2, 3), span(3000, 3100)).unwrap());
    let found = solve(Method::Auto, &s, query, None);
    assert!(found.iter().all(|answer| method_of(answer) == "search"));
    assert_eq!(
        Vec::from_iter(found.iter().filter_map(Answer::value)),
        values(Method::Saturated, &s, query)
    );
}

#[test]
fn a_gluing_past_the_limits_is_skipped() {
    let s = semigroup("suzuki(8192)");
    let query = Query::numbers(span(100_000, 100_000)).unwrap();
    let Answer::OutOfBudget(bounds) = solve(Method::Gluing, &s, query, None)[0] else { panic!() };
    assert!(matches!(bounds.reason, Some(Reason::Limit(limit)) if limit.contains("gluing")));
}

#[test]
fn a_value_that_only_the_structure_reaches_is_not_called_confirmed() {
    let check = |expect: &str| {
        let text = format!(
            "[[case]]\nname = 'a'\nsemigroup = 'garcia-stichtenoth(2,10)'\nnumber = [{{ r = 300{expect} }}]"
        );
        let cases = fengrao::case::parse("a.toml", text.as_bytes()).unwrap();
        Checker::default().with_budget(100_000_000).check(&cases)
    };
    let report = check("");
    assert_eq!(report.verdict(), Verdict::Undecided);
    assert!(report.to_string().contains("only saturated answered"), "{report}");
    assert_eq!(check(", expect = 700").verdict(), Verdict::Failed);
}
