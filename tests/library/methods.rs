//! The methods against each other, and what each does at its limits.

use fengrao::method::{Answer, Method, Options, Query, Solver};
use fengrao::{Corpus, Error, Semigroup, limits};

use crate::{semigroup, solve, span, up_to_genus, values};

const ALL: [Method; 5] =
    [Method::Definition, Method::Amenable, Method::Formula, Method::Search, Method::Auto];

fn numbers(first: u64, last: u64) -> Query {
    Query::numbers(span(first, last)).unwrap()
}

fn distances(r: (u64, u64), m: (u64, u64)) -> Query {
    Query::distances(span(r.0, r.1), span(m.0, m.1)).unwrap()
}

/// Checks each exact answer and its witness, and each bound. Returns how many were exact.
pub(crate) fn agreeing(
    method: Method,
    s: &Semigroup,
    query: Query,
    budget: Option<u64>,
    truth: &[u64],
) -> usize {
    let answers = solve(method, s, query, budget);
    assert_eq!(answers.len(), truth.len());
    for ((question, answer), &truth) in query.questions().zip(&answers).zip(truth) {
        let what = format!("{method:?} on {}: {answer}", question.about(s));
        match answer {
            Answer::Exact(exact) => {
                assert_eq!(exact.value, truth, "{what}");
                let set = answer.witness().expect(&what);
                let m = question.m().unwrap_or(s.stable_from());
                let shift = if question.m().is_some() { 0 } else { m + 1 - 2 * s.genus() };
                assert_eq!(set.len() as u64, question.r(), "{what}");
                assert!(set.is_sorted_by(|x, y| x < y), "{what}");
                assert!(set.iter().all(|&x| x >= m && s.contains(x)), "{what}");
                assert_eq!(s.count_divisors(set), truth + shift, "{what}");
            }
            Answer::OutOfBudget(bounds) => {
                assert!((bounds.lower..=bounds.upper).contains(&truth), "{what}");
            }
            _ => {}
        }
    }
    answers.iter().filter_map(Answer::value).count()
}

#[test]
fn all_methods_agree_on_every_small_semigroup() {
    for s in up_to_genus(6) {
        let (r, m) = (s.genus() + 2, 2 * s.conductor() + 1);
        for query in [numbers(1, r), distances((1, r), (0, m))] {
            let truth = values(Method::Definition, &s, query);
            let stable = query.questions().filter(|q| q.m().is_none_or(|m| m >= s.stable_from()));
            let [definition, amenable, formula, search, auto] =
                ALL.map(|method| agreeing(method, &s, query, None, &truth));
            assert_eq!([definition, search, auto], [truth.len(); 3]);
            assert_eq!(amenable, stable.count());
            assert!(formula >= 2);
        }
    }
}

/// The first optimal set in lexicographic order is amenable, and the first with its shadow.
#[test]
fn definition_and_amenable_give_the_first_witness() {
    for s in up_to_genus(5) {
        let [first, second] = [Method::Definition, Method::Amenable]
            .map(|method| solve(method, &s, numbers(1, 5), None));
        assert!(first.iter().map(Answer::witness).eq(second.iter().map(Answer::witness)), "{s}");
    }
}

#[test]
fn one_question_alone_gets_the_answer_that_it_gets_in_a_table() {
    for s in ["8,10,12,13", "5,11,13", "7,9,17", "2,21"].map(semigroup) {
        let table = distances((1, s.genus() + 1), (0, 2 * s.conductor()));
        for query in [numbers(1, s.genus() + 2), table] {
            for (question, truth) in query.questions().zip(values(Method::Search, &s, query)) {
                let alone = question.try_into().unwrap();
                assert_eq!(agreeing(Method::Search, &s, alone, None, &[truth]), 1);
            }
        }
    }
}

#[test]
fn definition_amenable_and_formula_agree_on_intervals_to_8() {
    for s in Corpus::intervals(8).unwrap().iter() {
        let query = numbers(1, s.genus() + 1);
        let truth = values(Method::Formula, &s, query);
        for method in [Method::Definition, Method::Amenable] {
            assert_eq!(agreeing(method, &s, query, None, &truth), truth.len());
        }
    }
}

#[test]
fn search_and_formula_agree_on_intervals_to_30() {
    for s in Corpus::intervals(30).unwrap().iter() {
        let query = numbers(1, s.genus() + 1);
        let truth = values(Method::Search, &s, query);
        assert_eq!(agreeing(Method::Formula, &s, query, None, &truth), truth.len());
    }
}

/// The larger ones have more than 255 elements of a class below the conductor, or many classes.
#[test]
fn search_and_formula_agree_on_two_generators() {
    for text in ["2,1201", "3,1000", "7,300", "11,18", "33,47", "70,73", "97,99", "131,133"] {
        let s = semigroup(text);
        let query = numbers(1, s.genus().min(60) + 1);
        let truth = values(Method::Search, &s, query);
        for method in [Method::Formula, Method::Search] {
            assert_eq!(agreeing(method, &s, query, None, &truth), truth.len());
        }
    }
}

#[test]
fn search_matches_the_definition_across_pieces_of_a_long_table() {
    for text in ["2,601", "11,13,17", "34,35,37,40,47,51,55,59,61"] {
        let s = semigroup(text);
        let query = distances((1, 2), (s.conductor().saturating_sub(130), s.conductor() + 70));
        let truth = values(Method::Definition, &s, query);
        assert_eq!(agreeing(Method::Search, &s, query, None, &truth), truth.len());
    }
}

#[test]
fn each_closed_form_names_itself_and_keeps_to_its_hypothesis() {
    let named =
        |text, r| solve(Method::Formula, &semigroup(text), numbers(r, r), None)[0].to_string();
    assert_eq!(named("gaps(1,2,3,4,8,9)", 3), "6 (interval)");
    assert_eq!(named("5,8", 3), "8 (two generators)");
    assert_eq!(named("4,6,9", 1), "0 (r = 1)");
    assert_eq!(named("4,6,9", 2), "4 (r = 2)");
    assert_eq!(named("4,6,9", 3), "does not apply");
    assert_eq!(named("4,6,9", 6), "does not apply");
    assert_eq!(named("4,6,9", 7), "12 (r > g)");
    assert_eq!(named("1", 3), "2 (r > g)");
    assert!(named("garcia-stichtenoth(2,12)", 2).ends_with("(Arf)"));
    let at = |text, r, m| {
        solve(Method::Formula, &semigroup(text), distances((r, r), (m, m)), None)[0].to_string()
    };
    assert_eq!([at("5,8", 1, 28), at("5,8", 1, 27)], ["5 (two generators)", "does not apply"]);
    assert_eq!([at("4,6,9", 2, 15), at("4,6,9", 2, 16)], ["8 (symmetric)", "does not apply"]);
    assert_eq!([at("4,10,13,15", 1, 16), at("4,10,13,15", 1, 0)], ["4 (Arf)", "does not apply"]);
}

#[test]
fn huge_questions_do_not_overflow() {
    let query = distances((limits::R, limits::R), (limits::M, limits::M));
    for s in ["1", "3,5,7", "1000000000,1000000001", "3,499999999999999999"].map(semigroup) {
        let truth = limits::M + limits::R - s.genus();
        for method in ALL {
            match &solve(method, &s, query, None)[0] {
                Answer::OutOfBudget(bounds) => assert_eq!(bounds.upper, truth),
                answer => assert_eq!((answer.value(), answer.witness()), (Some(truth), None)),
            }
        }
    }
    let (s, far) = (semigroup("4,6,9"), distances((3, 3), (limits::M, limits::M)));
    for method in [Method::Amenable, Method::Search] {
        assert_eq!(agreeing(method, &s, far, None, &[limits::M + 1 - 12 + 6]), 1);
    }
    assert_eq!(fengrao::number(&semigroup("3,499999999999999999"), 1001), Ok(3000));
    assert!(matches!(
        fengrao::distance(&semigroup("5001,5002"), 2, 1_000_000),
        Err(Error::Undecided(_))
    ));
}

#[test]
fn tables_too_large_for_memory_are_out_of_budget() {
    for (method, text) in [(Method::Definition, "150,151"), (Method::Amenable, "3000,3001")] {
        let answers = solve(method, &semigroup(text), numbers(2, 2), Some(u64::MAX));
        assert!(matches!(answers[0], Answer::OutOfBudget(_)));
    }
    let deep = solve(Method::Definition, &semigroup("1"), numbers(1001, 1001), Some(u64::MAX));
    assert!(matches!(deep[0], Answer::OutOfBudget(_)));
    assert_eq!(values(Method::Definition, &semigroup("1"), numbers(1000, 1000)), [999]);
}

#[test]
fn bounds_hold_at_every_budget() {
    let s = semigroup("13,17,22,29");
    for query in [numbers(1, 30), distances((1, 6), (0, 130)), distances((3, 9), (40, 60))] {
        let truth = values(Method::Search, &s, query);
        for method in ALL {
            let reach =
                [0, 1000, 100_000].map(|steps| agreeing(method, &s, query, Some(steps), &truth));
            assert!(reach.is_sorted() && reach[0] < truth.len(), "{method:?} {reach:?}");
        }
    }
}

/// A budget counts work, so these figures are the same on every machine and with every kernel.
#[test]
fn the_steps_that_a_value_takes_are_fixed() {
    let cases = [
        (Method::Definition, "9,13,15", 3),
        (Method::Amenable, "9,13,15", 4),
        (Method::Formula, "9,13,15", 2),
        (Method::Formula, "9,13", 18),
        (Method::Search, "25,31,37,43,58", 10),
    ];
    let line = |(method, text, r)| {
        let s = semigroup(text);
        let fails = |steps| solve(method, &s, numbers(r, r), Some(steps))[0].value().is_none();
        let bits = (0..22).rev().map(|bit| 1 << bit);
        let short = bits.fold(0, |short, bit| if fails(short + bit) { short + bit } else { short });
        let bounds = &solve(method, &s, numbers(r, r), Some(short))[0];
        format!("{} on E({s}, {r}) with {short} steps: {bounds}\n", Method::name(&method))
    };
    insta::assert_snapshot!(cases.map(line).concat());
}

#[test]
fn answers_do_not_depend_on_the_number_of_threads() {
    let s = semigroup("40,50,60,63,64,65");
    let run = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let queries = [(numbers(1, 12), None), (numbers(1, 40), Some(400_000))];
        let queries = queries.into_iter().chain([(distances((1, 4), (250, 400)), None)]);
        pool.install(|| {
            Vec::from_iter(queries.map(|(query, budget)| solve(Method::Search, &s, query, budget)))
        })
    };
    let alone = run(1);
    assert!(alone[1].iter().any(|answer| answer.value().is_none()));
    assert!(alone == run(2) && alone == run(5));
}

#[test]
fn a_stopped_method_gives_only_bounds() {
    let options = Options::default();
    options.monitor.stop();
    for method in [Method::Definition, Method::Amenable, Method::Search] {
        let answers = method.solve(&semigroup("suzuki(8)"), &numbers(3, 3), &options);
        assert!(matches!(answers[..], [Answer::OutOfBudget(_)]), "{method:?}");
    }
}

/// Searching or seeding even a part of this table would take minutes.
#[test]
fn a_stopped_table_ends_without_more_work() {
    let options = Options::default();
    options.monitor.stop();
    let query = distances((2, 3), (0, 109_000));
    let answers = Method::Search.solve(&semigroup("1009,1201,1511,1777"), &query, &options);
    assert!(matches!(answers[100_000], Answer::OutOfBudget(_)));
    assert_eq!(options.monitor.steps(), 0);
    let running = Options::default();
    Method::Search.solve(&semigroup("suzuki(8)"), &distances((2, 3), (20, 30)), &running);
    assert!(running.monitor.steps() > 0);
}

#[test]
fn witnesses_come_only_when_asked_for() {
    for method in ALL {
        let answers = method.solve(&semigroup("3,5"), &numbers(2, 2), &Options::default());
        assert_eq!((answers[0].value(), answers[0].witness()), (Some(3), None));
    }
}

#[test]
fn a_size_limit_is_not_called_a_budget_and_closed_forms_count_as_progress() {
    let s = semigroup("40001,40003,40007");
    let answer = &solve(Method::Search, &s, Query::numbers(3.into()).unwrap(), Some(1000))[0];
    assert!(answer.to_string().starts_with("past a size limit"), "{answer}");

    let options = Options::default();
    Method::Auto.solve(&semigroup("klein"), &Query::numbers(span(1, 2)).unwrap(), &options);
    assert_eq!(options.monitor.progress(), 2);
}
