//! Subjects with seeded faults must be caught, and the fault shrunk to its smallest instance.

use fengrao::amenable::AmenableSet;
use fengrao::check::{Checker, Verdict};
use fengrao::method::{Query, Question};
use fengrao::subject::{Asked, Comparison, KnownDivergences, Report};
use fengrao::{Class, Corpus, Semigroup, case};

use crate::{semigroup, span};

fn truth(s: &Semigroup, question: Question) -> u64 {
    question
        .m()
        .map_or_else(|| fengrao::number(s, question.r()), |m| fengrao::distance(s, question.r(), m))
        .unwrap()
}

fn compare(
    comparison: &Comparison,
    text: &str,
    mut subject: impl FnMut(&Semigroup, Question) -> Option<u64>,
) -> Report {
    let s = semigroup(text);
    let distances = Query::distances(span(1, 5), span(0, 2 * s.conductor() + 1));
    let queries = [Query::numbers(span(1, 5)), distances]
        .map(|query| Asked::new(s.clone(), query.unwrap(), None));
    comparison.ask_all(&mut subject, queries)
}

/// The shrunk disagreements of a subject that must fail.
fn smallest(text: &str, subject: impl FnMut(&Semigroup, Question) -> Option<u64>) -> Vec<String> {
    let report = compare(&Comparison::default(), text, subject);
    assert_eq!(report.verdict(), Verdict::Failed);
    report
        .to_string()
        .lines()
        .filter_map(|line| line.strip_prefix("Smallest found: "))
        .map(String::from)
        .collect()
}

#[test]
fn a_right_subject_passes_and_one_that_answers_nothing_does_not() {
    let right = compare(&Comparison::default(), "3,5", |s, question| Some(truth(s, question)));
    assert_eq!((right.verdict(), right.agreed()), (Verdict::Passed, 5 + 5 * 18));
    assert_eq!(compare(&Comparison::default(), "3,5", |_, _| None).verdict(), Verdict::Undecided);
}

#[test]
#[should_panic(expected = "the subject has not passed")]
fn conformance_fails_a_wrong_subject() {
    fengrao::subject::conformance(|s, question| (s.genus() == 3).then_some(question.r()))
        .assert_passed();
}

#[test]
fn off_by_one_only_below_2c_minus_1() {
    let subject = |s: &Semigroup, q: Question| {
        Some(truth(s, q) + u64::from(q.m().is_some_and(|m| m < s.stable_from())))
    };
    assert_eq!(smallest("suzuki(8)", subject), ["delta^1(<2,3>, 0) is 1, and the subject says 2"]);
}

#[test]
fn wrong_only_from_r_4() {
    let found = smallest("suzuki(8)", |s, question| {
        Some(truth(s, question) + u64::from(question.r() >= 4))
    });
    assert_eq!(
        found,
        ["E(<1>, 4) is 3, and the subject says 4", "delta^4(<1>, 0) is 4, and the subject says 5"]
    );
}

/// For m ≥ c, Algorithm 3 with no regard for its range. The smallest failure is that of the errata.
fn algorithm_3_below_its_range(s: &Semigroup, question: Question) -> Option<u64> {
    let m = question.m().filter(|&m| m >= s.conductor())?;
    let sets = AmenableSet::all(s, s.stable_from(), question.r()).ok()?;
    sets.map(|set| {
        s.count_divisors(&Vec::from_iter(set.elements().iter().map(|x| x - set.m() + m)))
    })
    .min()
}

#[test]
fn algorithm_3_used_below_its_range() {
    let found = smallest("5,7,9", algorithm_3_below_its_range);
    assert_eq!(found, ["delta^1(<2,5>, 4) is 2, and the subject says 3"]);
    let report = compare(&Comparison::default(), "2,5", algorithm_3_below_its_range).to_string();
    let printed = &report[report.find("[[case]]").unwrap()..report.find("gap>").unwrap()];
    let cases = case::parse("printed.toml", printed.as_bytes()).unwrap();
    assert_eq!(Checker::default().check(&cases).verdict(), Verdict::Passed);
    insta::assert_snapshot!(crate::unversioned(report));
}

#[test]
fn a_fault_that_needs_a_large_semigroup_is_shrunk_gap_by_gap() {
    let subject = |s: &Semigroup, q: Question| {
        Some(truth(s, q) + u64::from(s.genus() > 10 && q.r() > 1 && q.m() > Some(6)))
    };
    let found = smallest("7,9", subject);
    let s = semigroup(found[0].strip_prefix("delta^2(").unwrap().split_once(", 7)").unwrap().0);
    assert_eq!(s.genus(), 11);
}

#[test]
fn a_known_divergence_passes_only_while_it_diverges_as_described() {
    let mut comparison = Comparison::default();
    comparison.known = KnownDivergences::of_gap();
    let shifted = |by: i64| {
        let subject = |s: &Semigroup, q: Question| {
            truth(s, q).checked_add_signed(if q.m().is_none() && q.r() > 1 { by } else { 0 })
        };
        compare(&comparison, "1", subject)
    };
    assert_eq!(shifted(-1).verdict(), Verdict::Passed);
    assert_eq!(shifted(1).verdict(), Verdict::Failed);
    assert_eq!(shifted(0).verdict(), Verdict::Failed);
    assert!(shifted(0).to_string().contains("E(<1>, 2) no longer diverges"));
}

#[test]
fn bounds_alone_never_confirm_a_value_but_do_refute_one() {
    // With no time, the oracle has only the bounds that cost nothing.
    let comparison = Comparison::default().with_oracle_limit(std::time::Duration::ZERO);
    let s = semigroup("11,14,17,23,29");
    let question = Question::Number { r: 9 };
    let answering = |value: u64| {
        let mut subject = |asked: &Semigroup, q| (*asked == s && q == question).then_some(value);
        comparison
            .ask_all(&mut subject, [Asked::new(s.clone(), question.try_into().unwrap(), None)])
    };
    let right = answering(truth(&s, question));
    assert_eq!((right.verdict(), right.agreed()), (Verdict::Undecided, 0));
    let wrong = answering(1000);
    assert_eq!(wrong.verdict(), Verdict::Failed);
    assert!(wrong.to_string().contains("Smallest found: E(<11,14,17,23,29>, 9) is between "));
    assert!(!wrong.to_string().contains("expect ="), "{wrong}");
}

/// The first disagreement that `comparison` finds of a subject that is always wrong, once shrunk.
fn shrunk(comparison: Comparison, s: &str, query: Query) -> String {
    let mut wrong = |_: &Semigroup, _: Question| Some(1000);
    let report =
        comparison.ask_all(&mut wrong, [Asked::new(semigroup(s), query, None)]).to_string();
    report.split_once(" found: ").unwrap().1.split_once(" is ").unwrap().0.into()
}

#[test]
fn shrinking_stays_within_each_filter() {
    let (all, number) = (Corpus::by_genus(30.into()).unwrap(), Query::numbers(3.into()).unwrap());
    for (corpus, start, smallest) in [
        (all.clone(), "7,9", "E(<1>, 1)"),
        (all.clone().with_multiplicity(span(4, 9)), "7,9", "E(<4..7>, 1)"),
        (all.clone().with_embedding_dimension(3.into()), "7,9,11", "E(<3,4,5>, 1)"),
        (all.clone().without_class(Class::Arf), "7,9", "E(<3,4>, 1)"),
        (all.with_multiplicity(10.into()), "10,11", "E(<10..19>, 1)"),
        (
            Corpus::intervals(9)
                .unwrap()
                .with_class(Class::Symmetric)
                .without_class(Class::Telescopic),
            "8..10",
            "E(<4,5,6>, 1)",
        ),
    ] {
        assert_eq!(
            shrunk(Comparison::default().shrinking_within(&corpus), start, number),
            smallest
        );
    }
    assert_eq!(shrunk(Comparison::default().without_shrinking(), "7,9", number), "E(<7,9>, 3)");
}

#[test]
fn shrinking_stays_within_a_range_that_uses_g_or_c() {
    let (r, m) = ("2..g".parse().unwrap(), "3c..4c".parse().unwrap());
    let comparison = Comparison::default().shrinking_within_ranges(Some(&r), Some(&m));
    let distance = Query::distances(3.into(), 150.into()).unwrap();
    assert_eq!(shrunk(comparison, "7,9", distance), "delta^2(<2,5>, 12)");
}

#[test]
fn a_panic_is_a_fault_with_its_question_and_is_shrunk() {
    let mut subject = |s: &Semigroup, question: Question| {
        assert!(s.embedding_dimension() < 3 || question.r() < 2, "too many");
        None
    };
    let asked = Asked::new(semigroup("8,10,12,13"), Query::numbers(span(2, 40)).unwrap(), None);
    let report = Comparison::default().ask_all(&mut subject, [asked]).to_string();
    assert!(report.contains("FAIL  E(<8,10,12,13>, 2): the subject panicked at tests"), "{report}");
    assert!(
        report.contains("Smallest found: E(<3,4,5>, 2) is 2, and the subject panicked"),
        "{report}"
    );
    assert!(
        report.contains(": too many") && report.contains("faults                    39"),
        "{report}"
    );
}
