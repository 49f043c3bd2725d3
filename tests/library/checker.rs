//! Can the checker fail? Wrong expectations, wrong methods and thin evidence.

use fengrao::Semigroup;
use fengrao::case;
use fengrao::check::{Checker, Report, Verdict};
use fengrao::method::{Answer, Bounds, Method, Monitor, Options, Query, Solver};

fn check(checker: Checker, semigroup: &str, questions: &str) -> Report {
    let text = format!("[[case]]\nname = 'a'\nsemigroup = '{semigroup}'\n{questions}");
    checker.check(&case::parse("f.toml", text.as_bytes()).unwrap())
}

/// A fifth method whose answers are whatever a test needs.
struct Fifth(fn() -> Vec<Answer>);

impl Solver for Fifth {
    fn name(&self) -> &'static str {
        "fifth"
    }

    fn solve(&self, _: &Semigroup, _: &Query, _: &Options) -> Vec<Answer> {
        self.0()
    }
}

fn says(value: u64, witness: &[u64]) -> Vec<Answer> {
    vec![Answer::exact("fifth", value, (!witness.is_empty()).then(|| witness.to_vec()))]
}

/// The verdict and its reason when a fifth method joins in on δ²(4) = 3 in ⟨3, 5⟩.
fn with_fifth(answers: fn() -> Vec<Answer>, expect: &str) -> (Verdict, String) {
    let question = format!("distance = [{{ r = 2, m = 4{expect} }}]");
    let report = check(Checker::default().with_solver(Fifth(answers)), "3,5", &question);
    (report.verdict(), report.to_string().lines().nth(1).unwrap().trim().to_owned())
}

#[test]
fn a_wrong_method_fails_the_check() {
    let failed = |cause: &str| (Verdict::Failed, cause.to_owned());
    assert_eq!(with_fifth(|| says(4, &[]), ""), failed("the methods disagree"));
    assert_eq!(
        with_fifth(|| says(4, &[]), ", expect = 4"),
        failed("expected 4, and the methods disagree")
    );
    assert_eq!(with_fifth(Vec::new, ""), failed("fifth gave the wrong number of answers"));
    assert_eq!(with_fifth(|| says(4, &[5, 6]), ""), failed("the methods disagree"));
    assert_eq!(with_fifth(|| says(3, &[5, 10]), "").0, Verdict::Passed);
}

#[test]
fn a_witness_is_recounted_only_if_that_is_affordable() {
    let recounted = |answers| {
        let checker = Checker::default().with_solver(Fifth(answers));
        check(checker, "3,5", "distance = [{ r = 2, m = 4 }]").verdict() == Verdict::Failed
    };
    assert!(recounted(|| says(3, &[100_000_000_000, 100_000_000_005])));
    assert!(!recounted(|| says(3, &[100_000_000_000, 200_000_000_005])));
}

#[test]
fn a_solver_of_ones_own_gets_the_full_budget() {
    struct Budget;
    impl Solver for Budget {
        fn name(&self) -> &'static str {
            "budget"
        }

        fn solve(&self, _: &Semigroup, _: &Query, options: &Options) -> Vec<Answer> {
            says(options.budget.unwrap(), &[])
        }
    }
    let report = check(Checker::default().with_solver(Budget), "3,5", "number = [{ r = 2 }]");
    assert!(report.to_string().contains("budget      20000000000\n"));
}

#[test]
fn a_wrong_witness_fails_the_check() {
    let cause = |answers| {
        let (verdict, cause) = with_fifth(answers, ", expect = 3");
        assert_eq!(verdict, Verdict::Failed);
        cause
    };
    assert_eq!(cause(|| says(3, &[5, 6])), "fifth says 3, but its witness gives 4");
    assert!(cause(|| says(3, &[10])).contains("not r increasing"));
    assert!(cause(|| says(3, &[10, 10])).contains("not r increasing"));
    assert!(cause(|| says(3, &[7, 10])).contains("with a gap"));
    assert!(cause(|| says(3, &[3, 6])).contains("below m"));
}

#[test]
fn a_value_outside_a_methods_bounds_fails_the_check() {
    let out_of_budget = || vec![Answer::OutOfBudget(Bounds::new(8, 12))];
    let cause = "3 is outside the bounds of fifth, 8..12".to_owned();
    assert_eq!(with_fifth(out_of_budget, ""), (Verdict::Failed, cause));
    let starved = |expect| {
        let question = format!("number = [{{ r = 3, expect = {expect} }}]");
        check(Checker::default().with_budget(0), "suzuki(8)", &question).verdict()
    };
    assert_eq!([starved(10), starved(100)], [Verdict::Undecided, Verdict::Failed]);
}

#[test]
fn a_wrong_expectation_fails_and_every_failure_is_gathered() {
    let questions = "genus = 15\ngaps = [1, 2]\napery = [0, 25, 10, 35, 12, 13, 22, 23, 31]\n\
        number = [{ r = '1..3', expect = [0, 8, 10] }, { r = 14, expect = 25 }]\n\
        distance = [{ r = 2, m = 30, expect = 12 }, { r = 2, m = 1000000000000, expect = 5 }]\n\
        divisors = [{ of = [8, 10], expect = [0, 8, 11] }]";
    let report = check(Checker::default(), "suzuki(8)", questions);
    assert_eq!(report.verdict(), Verdict::Failed);
    insta::assert_snapshot!(crate::unversioned(report));
}

#[test]
fn true_facts_pass() {
    let facts = "genus = 3\nconductor = 5\nfrobenius = 4\nmultiplicity = 3\ngaps = [4, 2, 1]\n\
        minimal_generators = [3, 5, 7]\napery = [0, 7, 5]\ndivisors = [{ of = 6, expect = [0, 3, 6] }]";
    let report = check(Checker::default(), "klein", facts);
    assert_eq!(report.verdict(), Verdict::Passed);
    assert!(report.to_string().contains("facts   8 passed, 0 failed"));
    assert_eq!(check(Checker::default(), "klein", "apery = [0, 5, 7]").verdict(), Verdict::Failed);
}

#[test]
fn one_method_alone_confirms_only_an_expectation() {
    let alone = |expect: &str| {
        let question = format!("number = [{{ r = 2{expect} }}]");
        check(Checker::default(), "1000000..1000007", &question)
    };
    let confirmed = alone(", expect = 142858");
    assert_eq!(confirmed.verdict(), Verdict::Passed);
    assert!(confirmed.to_string().contains("witnesses recounted             0"));
    assert!(
        alone(", expect = 1000").to_string().contains("expected 1000, but formula gives 142858")
    );
    assert_eq!(alone("").verdict(), Verdict::Undecided);
    // `auto` only repeats `formula` here.
    let repeated = Checker::default().with_solver(Method::Auto);
    assert_eq!(
        check(repeated, "1000000..1000007", "number = [{ r = 2 }]").verdict(),
        Verdict::Undecided
    );
    insta::assert_snapshot!(crate::unversioned(alone("")));
}

#[test]
fn a_second_opinion_gets_a_larger_budget_unless_the_budget_is_given() {
    // Only `formula` answers at first: the conductor is past the reach of `search`.
    let (s, question) = ("2,4000003", "number = [{ r = 2 }]");
    let answered = |checker, question| {
        check(checker, s, question).to_string().contains("amenable    1 answered")
    };
    assert!(answered(Checker::default(), question));
    assert!(!answered(Checker::default().with_budget(4_000_000), question));
    assert!(!answered(Checker::default(), "number = [{ r = 2, expect = 2 }]"));
}

#[test]
fn a_given_budget_holds_for_restricted_bounds_too() {
    let question = "restricted = [{ r = 3, m = 4 }]";
    let verdict = |checker| check(checker, "hermitian(2)", question).verdict();
    assert_eq!(verdict(Checker::default()), Verdict::Passed);
    assert_eq!(verdict(Checker::default().with_budget(0)), Verdict::Undecided);
}

#[test]
fn a_certificate_confirms_what_only_the_search_answers() {
    let questions = "number = [{ r = 2 }, { r = 10 }, { r = 9, expect = 72 }]";
    let report = check(Checker::default().listing_values(), "suzuki(32)", questions);
    assert_eq!(report.verdict(), Verdict::Passed);
    let json = serde_json::to_value(&report).unwrap();
    let who = |at: usize| json["cases"][0]["values"][at]["confirmed_by"].to_string();
    assert_eq!(who(0), r#"["definition","amenable","formula","search","gluing"]"#);
    assert_eq!(who(1), r#"["search","gluing","certificate"]"#);
    assert_eq!(who(2), r#"["search","gluing","certificate","expect"]"#);
    assert_eq!([&json["summary"]["certified"], &json["summary"]["search_alone"]], [2, 0]);
}

#[test]
fn expectations_stay_in_step_in_a_table_that_is_checked_in_pieces() {
    for (r, m) in [(2, 100_001), (5, 30_000)] {
        // On ℕ, δ^r(m) = m + r.
        let mut expect: Vec<u64> = (1..=r).flat_map(|r| (0..m).map(move |m| m + r)).collect();
        *expect.last_mut().unwrap() += 1;
        let question =
            format!("distance = [{{ r = '1..{r}', m = '0..{}', expect = {expect:?} }}]", m - 1);
        let report = check(Checker::default().with_budget(0), "1", &question).to_string();
        assert!(report.contains(&format!("delta^{r}(<1>, {})", m - 1)), "{report}");
        assert!(report.contains(&format!("values  {} passed, 1 failed", r * m - 1)), "{report}");
    }
}

#[test]
fn a_stopped_or_empty_check_has_not_passed() {
    let monitor = Monitor::default();
    monitor.stop();
    let stopped = Checker::default().with_monitor(monitor);
    let report = check(stopped, "suzuki(8)", "distance = [{ r = 3, m = '20..49' }]");
    assert_eq!(report.verdict(), Verdict::Undecided);
    let text = report.to_string();
    assert!(text.contains("0 passed, 0 failed, 30 undecided"), "{text}");
    assert_eq!(text.matches("rerun:").count(), 20);
    assert_eq!(Checker::default().check(&[]).verdict(), Verdict::Undecided);
}

const MIXED: &str = r#"
[[case]]
name = "right"
semigroup = "3,5"
genus = 4
number = [{ r = "2..3" }]
distance = [{ r = 2, m = 5 }]

[[case]]
name = "=wrong \"<&>\" 100%\nsecond line\u0001"
semigroup = "4..7"
conductor = 5
number = [{ r = 2, expect = 3 }]

[[case]]
name = "thin"
semigroup = "1000000..1000007"
number = [{ r = 1000000000 }]
"#;

fn mixed() -> Report {
    Checker::default().check(&case::parse("a&b.toml", MIXED.as_bytes()).unwrap())
}

#[test]
fn json_report() {
    insta::assert_snapshot!(crate::unversioned(serde_json::to_string_pretty(&mixed()).unwrap()));
}

#[test]
fn junit_report_keeps_names_as_text() {
    let text = mixed().to_junit();
    let document = roxmltree::Document::parse(&text).unwrap();
    let tests = document.descendants().filter(|node| node.has_tag_name("testcase"));
    let names: Vec<_> = tests.filter_map(|test| test.attribute("name")).collect();
    assert_eq!(names, ["right", "=wrong \"<&>\" 100%\nsecond line\\u{1}", "thin"]);
    insta::assert_snapshot!(crate::unversioned(text));
}
