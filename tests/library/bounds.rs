//! What is said of values that are not reached.

use fengrao::certificate::verify;
use fengrao::method::{Answer, Method, Monitor, Options, Prover, Query, Reason, Solver};
use fengrao::{Corpus, Semigroup};

use crate::{semigroup, span, values};

fn one(r: u64, m: Option<u64>) -> Query {
    m.map_or(Query::numbers(r.into()), |m| Query::distances(r.into(), m.into())).unwrap()
}

/// The bounds on each value, once its witness has been recounted.
fn bounds(method: Method, s: &Semigroup, query: Query, options: Options) -> Vec<(u64, u64)> {
    let estimates = method.estimate(s, &query, &options.with_witnesses());
    let recounted = query.questions().zip(estimates).map(|(question, estimate)| {
        let (bounds, set) = (estimate.bounds().unwrap(), estimate.witness().unwrap());
        let m = question.m().unwrap_or(s.stable_from());
        let shift = if question.m().is_some() { 0 } else { m + 1 - 2 * s.genus() };
        assert!(set.len() as u64 == question.r() && set.is_sorted_by(|x, y| x < y));
        assert!(set.iter().all(|&x| x >= m && s.contains(x)), "{}", question.about(s));
        assert!(s.count_divisors(set) <= bounds.upper + shift, "{}", question.about(s));
        assert_eq!(bounds.lower < bounds.upper, bounds.reason.is_some(), "{}", question.about(s));
        (bounds.lower, bounds.upper)
    });
    recounted.collect()
}

fn budget(steps: u64) -> Options {
    Options::default().with_budget(steps)
}

fn assert_hold(bounds: &[(u64, u64)], truth: &[u64]) {
    assert_eq!(bounds.len(), truth.len());
    assert!(
        bounds.iter().zip(truth).all(|((lower, upper), value)| lower <= value && value <= upper),
        "{bounds:?} {truth:?}"
    );
}

fn certified(s: &Semigroup, query: Query, options: &Options) -> Vec<(u64, u64)> {
    let prover = Prover::new(s, query).unwrap();
    let is_complete = prover.run(options).is_ok();
    let text = prover.to_string();
    let verified = verify(&text).unwrap_or_else(|refusal| panic!("{refusal}\n{text:.2000}"));
    assert!(verified.is_complete() || !is_complete);
    verified.entries().iter().map(|entry| (entry.lower, entry.upper)).collect()
}

#[test]
fn every_interval_holds_the_true_value_at_every_budget() {
    let larger =
        ["17,19,23,29", "25,31,37,43,58", "garcia-stichtenoth(2,6)", "13,17"].map(semigroup);
    for s in Corpus::random(25, 11).iter().chain(larger) {
        let (g, c) = (s.genus(), s.conductor());
        let queries = [
            Query::numbers(span(1, g + 1)).unwrap(),
            one(g / 4 + 1, None),
            one(2 * g / 3 + 1, None),
            one(g / 6 + 2, Some(c)),
            Query::distances(span(2, 7), span(c / 2, c / 2 + 12)).unwrap(),
            Query::distances(span(g / 5 + 1, g / 5 + 3), span((2 * c).saturating_sub(20), 2 * c))
                .unwrap(),
        ];
        for query in queries {
            let truth = values(Method::Search, &s, query);
            for steps in [0, 100, 700, 3000, 20_000, 150_000] {
                assert_hold(&bounds(Method::Search, &s, query, budget(steps)), &truth);
                assert_hold(&bounds(Method::Auto, &s, query, budget(steps)), &truth);
                assert_hold(&certified(&s, query, &budget(steps)), &truth);
            }
        }
    }
}

/// The ladder alone leaves these more than 150 apart.
#[test]
fn a_budget_gives_close_bounds_that_are_certified_and_the_same_on_any_threads() {
    let s = semigroup("101,127,149,173,211");
    for query in [one(100, None), one(60, Some(900))] {
        let on = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let options = budget(10_000_000);
            pool.install(|| {
                (bounds(Method::Auto, &s, query, options.clone()), certified(&s, query, &options))
            })
        };
        let (found, proved) = on(1);
        assert!((found.clone(), proved.clone()) == on(3));
        assert!(
            [found[0], proved[0]].iter().all(|(lower, upper)| upper - lower < 120),
            "{found:?} {proved:?}"
        );
    }
}

#[test]
fn a_single_large_r_is_proved_without_those_before_it() {
    let (s, options) = (semigroup("garcia-stichtenoth(2,10)"), budget(50_000_000));
    assert_eq!(bounds(Method::Search, &s, one(100, None), options.clone()), [(507, 507)]);
    assert!(options.monitor.progress() < 90);
    assert_eq!(certified(&s, one(100, None), &options), [(507, 507)]);
}

#[test]
fn past_the_size_limits_there_are_still_witnesses_and_a_cause() {
    let auto =
        |text, r, m| bounds(Method::Auto, &semigroup(text), one(r, m), budget(50_000_000))[0];
    // 1000200 and 1005201 have 202 divisors.
    assert!(auto("5001,5002", 2, Some(1_000_000)).1 <= 202);
    assert_eq!(auto("5001,5002", 1, Some(0)), (1, 1));
    // 65535 has 256 divisors, of which 100 are from 40000 up.
    assert!(auto("hermitian(256)", 100, Some(40_000)).1 <= 256);
    let s = semigroup("5003,5009,10007");
    assert!(
        s.conductor() > 4_000_000
            && auto("5003,5009,10007", 3, None).0 > fengrao::number(&s, 2).unwrap()
    );
}

#[test]
fn each_undecided_answer_says_why() {
    let reason = |text, options: Options| match Method::Search.solve(
        &semigroup(text),
        &one(40, None),
        &options,
    )[0]
    {
        Answer::OutOfBudget(bounds) => bounds.reason,
        _ => None,
    };
    let ended = |end: fn(&Monitor)| {
        let options = Options::default();
        end(&options.monitor);
        reason("gk(4)", options)
    };
    assert_eq!(
        [ended(Monitor::stop), ended(Monitor::expire)],
        [Some(Reason::Stopped), Some(Reason::Time)]
    );
    assert_eq!(reason("gk(4)", budget(0)), Some(Reason::Budget));
    assert!(
        matches!(reason("5001,5002", budget(0)), Some(Reason::Limit(limit)) if limit.contains("conductor"))
    );
}

/// The ladder cannot reach these r in so few steps, and growth from its last rung would leave gaps
/// of over a quarter. The verifier vouches for the bounds.
#[test]
fn a_long_range_is_narrowed_all_along() {
    let (s, options) = (semigroup("101,127,149,173,211"), Options::default());
    let prover = Prover::new(&s, Query::numbers(span(50, 100)).unwrap()).unwrap();
    std::thread::scope(|scope| {
        let search = scope.spawn(|| prover.run(&options));
        while options.monitor.steps() < 800_000_000 && !search.is_finished() {
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        options.monitor.stop();
    });
    let text = prover.to_string();
    for entry in fengrao::certificate::verify(&text).unwrap().entries() {
        assert!(100 * (entry.upper - entry.lower) <= 17 * entry.upper, "{entry:?}");
    }
}
