//! The closed forms of `spec/Forms/Formulas.v`, evaluated by Coq, give what `formula` gives.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;

use assert_cmd::Command;
use fengrao::method::{Answer, Method, Options, Query, Solver};
use fengrao::{Corpus, Semigroup, Span};
use tempfile::TempDir;

use crate::common::{ROOT, finish};

/// The value and the name of its form, if `formula` answers.
fn by_formula(s: &Semigroup, r: u64, m: Option<u64>) -> Option<(u64, &'static str)> {
    let only = |x| Span::new(x, x).unwrap();
    let query = m.map_or(Query::numbers(only(r)), |m| Query::distances(only(r), only(m)));
    match &Method::Formula.solve(s, &query.unwrap(), &Options::default())[..] {
        [Answer::Exact(exact)] => Some((exact.value, exact.closed_form.unwrap())),
        _ => None,
    }
}

/// E(S, r) by a form, in Coq, where S, c and g are defined.
fn number_term(s: &Semigroup, r: u64, form: &str) -> String {
    let generators = Vec::from_iter(s.minimal_generators().map(|n| n as i64));
    let (a, b) = (generators[0], generators.len() as i64 - 1);
    match form {
        "interval" => {
            let j = |h: i64, k: i64| r as i64 - (h + b * h * (h - 1) / 2 + k * h);
            let mut pairs = (1..).flat_map(|h| (-1..b).map(move |k| (h, k)));
            let (h, k) = pairs.find(|&(h, k)| (1..=h).contains(&j(h, k))).unwrap();
            format!("interval_form {a} {b} {r} {h} ({k})")
        }
        "r = 1" => "0".into(),
        "r > g" => format!("{r} + g - 1"),
        "two generators" => format!("rho S c {r}"),
        "r = 2" => "second_form S c".into(),
        "Arf" => "second_form_for_Arf S c".into(),
        "arithmetic" => format!("arithmetic_form S c g {} {b} {r}", generators[1] - a),
        other => panic!("the form `{other}` has no theorem in spec/"),
    }
}

/// δ^r(m) by a form, for m below 2c − 1.
fn distance_term(s: &Semigroup, r: u64, m: u64, form: &str) -> String {
    match form {
        "two generators" => format!("element_from S c ({m} + 1 - 2 * g)"),
        "Arf" => format!("first_distance_for_Arf S c {m}"),
        "symmetric" => {
            let number = number_term(s, r, by_formula(s, r, None).unwrap().1);
            let least = format!("({m} + 1 - 2 * g)");
            format!(
                "if (c =? 2 * g) && (0 <? {least}) && S {least} then {least} + ({number}) else -1"
            )
        }
        other => panic!("the form `{other}` has no theorem in spec/"),
    }
}

/// A module in which Coq must find that each term has its value.
pub fn module(at: usize, s: &Semigroup, terms: &[(String, u64)]) -> String {
    let (c, g) = (s.conductor(), s.genus());
    let small = Vec::from_iter(s.small_elements().map(|x| x.to_string())).join("; ");
    let mut text = format!(
        "Module Case{at}.\nDefinition c := {c}. Definition g := {g}.\n\
         Definition S x := (c <=? x) || existsb (Z.eqb x) [{small}].\n"
    );
    let (terms, values): (Vec<_>, Vec<_>) =
        terms.iter().map(|(t, v)| (&**t, v.to_string())).unzip();
    let (terms, values) = (terms.join("; "), values.join("; "));
    writeln!(text, "Goal [{terms}] = [{values}]. vm_compute. reflexivity. Qed.").unwrap();
    text + &format!("End Case{at}.\n")
}

pub fn run_coq(modules: &str, status: i32) -> String {
    let folder = TempDir::new().unwrap();
    let text = format!("Require Import FengRao.Structure.Recursions.\n{modules}");
    fs::write(folder.path().join("Compared.v"), text).unwrap();
    let mut coq = Command::new("coqc");
    coq.args(["-Q", &format!("{ROOT}/spec"), "FengRao", "Compared.v"]);
    finish(coq.current_dir(&folder), status)
}

#[test]
#[ignore = "needs Coq"]
fn coq_evaluates_each_form_as_formula_does() {
    let small = Corpus::by_genus(Span::new(0, 7).unwrap()).unwrap();
    let larger = ["19..23", "13,14", "7,12", "8,11,14", "11,13,15,17", "9,13,17,21,25", "10,13,16"];
    // Only past multiplicity 1024 does `formula` use the form of E(S, 2) for Arf semigroups.
    let arf = [[1030, 1040, 1045, 1047], [1025, 1027, 1029, 1031]]
        .map(|small| Semigroup::from_small_elements([0].into_iter().chain(small)).unwrap());
    let semigroups = small.iter().chain(larger.map(|text| text.parse().unwrap())).chain(arf);

    let (mut modules, mut counts) = (String::new(), BTreeMap::new());
    for (at, s) in semigroups.enumerate() {
        let (last_r, last_m) =
            if s.genus() < 1000 { (s.genus() + 2, s.stable_from()) } else { (2, 0) };
        let distances = (1..=3).flat_map(|r| (0..last_m).map(move |m| (r, Some(m))));
        let mut terms = Vec::new();
        for (r, m) in (1..=last_r).map(|r| (r, None)).chain(distances) {
            let Some((value, form)) = by_formula(&s, r, m) else { continue };
            let term =
                m.map_or_else(|| number_term(&s, r, form), |m| distance_term(&s, r, m, form));
            terms.push((term, value));
            *counts.entry((form, m.is_some())).or_insert(0) += 1;
        }
        modules += &module(at, &s, &terms);
    }
    println!("{} values: {counts:?}", counts.values().sum::<usize>());
    assert_eq!(
        counts.len(),
        10,
        "each row of the table in docs/mathematics/methods.md is met: {counts:?}"
    );
    run_coq(&modules, 0);
}

#[test]
#[ignore = "needs Coq"]
fn coq_refuses_a_wrong_value() {
    let s: Semigroup = "5,7,9".parse().unwrap();
    let claim = |value| module(0, &s, &[(number_term(&s, 5, "arithmetic"), value)]);
    run_coq(&claim(10), 0);
    assert!(run_coq(&claim(11), 1).contains("Unable to unify"));
}
