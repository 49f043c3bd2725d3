//! `spec/fengrao-verify` agrees with the Rust verifier, and confirms the built-in suite.

use std::fs;

use assert_cmd::Command;
use fengrao::case;
use fengrao::method::{Answer, Method, Options, Prover, Solver};
use rayon::prelude::*;

use crate::common::{ROOT, command, finish};
use crate::damage::{EXAMPLE, forgeries};
use crate::samples::{Verdict, samples, status};

/// With a small stack, so that a recursion on the length of the input would show.
fn proved_checker(arguments: &[&str]) -> Command {
    let program = format!("{ROOT}/spec/fengrao-verify");
    assert!(fs::exists(&program).unwrap(), "run `make -C spec` first");
    let mut command = Command::new("sh");
    command.args(["-c", r#"ulimit -s 2048; exec "$@""#, "sh", &program]).args(arguments);
    command
}

fn verdict(text: impl Into<Vec<u8>>) -> Verdict {
    let output = proved_checker(&["--bounds", "-"]).write_stdin(text).output().unwrap();
    let (table, message) = (String::from_utf8(output.stdout), String::from_utf8(output.stderr));
    let (table, message) = (table.unwrap(), message.unwrap());
    let ends = |row: &str| {
        let mut cells = row.rsplit(',').map(|cell| cell.parse().unwrap());
        let upper = cells.next().unwrap();
        [cells.next().unwrap(), upper]
    };
    match output.status.code() {
        Some(0 | 3) => Ok(table.lines().skip(1).map(ends).collect()),
        // An exception that OCaml does not catch also exits with 2, but names no line.
        Some(status @ (1 | 2)) if table.is_empty() && message.starts_with("error: -:") => {
            Err(status as usize)
        }
        other => panic!("{other:?}: {message}"),
    }
}

#[test]
#[ignore = "needs Coq"]
fn each_forgery_is_refused_with_its_status() {
    // Peeling takes c² steps here, and the one tree that is too deep has c near 4 million.
    let within_reach = forgeries().into_par_iter().filter(|forgery| forgery.3 != "too deep");
    within_reach.for_each(|(text, _, kind, _)| {
        assert_eq!(verdict(&*text), Err(status(kind)), "{text:.400}");
    });
}

#[test]
#[ignore = "needs Coq"]
fn it_proves_what_rust_does() {
    samples().into_par_iter().for_each(|(text, ours)| assert_eq!(verdict(&*text), ours, "{text}"));
}

#[test]
#[ignore = "needs Coq"]
fn it_prints_and_exits_as_verify_does() {
    for (ask, statuses) in [
        ("1..4", [0, 0, 0]),
        ("1..6", [0, 3, 3]),
        ("6..6", [3, 3, 3]),
        ("1..2 m 66..68", [0, 3, 3]),
    ] {
        let text = EXAMPLE.replace("1..4", ask);
        for (flags, status) in ["-", "--require-all -", "--bounds -"].into_iter().zip(statuses) {
            let mut rust = command(ROOT, &format!("verify --format csv {flags}"));
            let mut proved = proved_checker(&Vec::from_iter(flags.split(' ')));
            let [ours, its] = [&mut rust, &mut proved].map(|verifier| {
                verifier.write_stdin(&*text).assert().code(status).get_output().stdout.clone()
            });
            assert_eq!(String::from_utf8(its), String::from_utf8(ours), "{ask}, {flags}");
        }
    }
}

#[test]
#[ignore = "needs Coq"]
fn bad_input_is_refused_and_long_input_overflows_no_stack() {
    for junk in [&b""[..], b"\xff\xfe", &[0; 100_000], &b"\n ".repeat(500_000)] {
        assert_eq!(verdict(junk), Err(2));
    }
    assert!(finish(&mut proved_checker(&["missing.cert"]), 2).contains("missing.cert"));
    assert!(finish(&mut proved_checker(&["--format", "csv"]), 2).contains("no option"));

    let long_tree = EXAMPLE.replace("tree x", &format!("tree x{}", " x".repeat(500_000)));
    assert_eq!(verdict(long_tree), Err(1));
    assert_eq!(
        verdict(EXAMPLE.replace("tree x", &format!("tree s{}", ",".repeat(500_000)))),
        Err(2)
    );
    assert_eq!(verdict(EXAMPLE.replace("1..4", "1..1000000")).unwrap().len(), 1_000_000);
    let steps: String = (1..=100_000).map(|i| format!("{i} number 1 <= 0 witness 3\n")).collect();
    let many_steps =
        format!("fengrao certificate 2\ngenerators 2 3\nask r 1..1\n{steps}end 100000");
    assert_eq!(verdict(many_steps), Ok(vec![[0, 0]]));
}

/// That takes in every value that only `search` reaches.
#[test]
#[ignore = "needs Coq"]
fn it_confirms_each_value_of_the_suite_that_has_no_closed_form() {
    let (cases, options) = (case::built_in().unwrap(), Options::default());
    let confirmed = cases.par_iter().map(|case| {
        let (s, mut confirmed) = (case.semigroup(), 0);
        for (query, expected) in case.queries() {
            if !Method::Formula.solve(s, &query, &options).contains(&Answer::NotApplicable) {
                continue;
            }
            let prover = Prover::new(s, query).unwrap();
            prover.run(&options).unwrap();
            let text = prover.to_string();
            let generators = Vec::from_iter(s.minimal_generators().map(|n| n.to_string()));
            let second_record = text.split_whitespace().skip(4).take_while(|&word| word != "ask");
            assert!(second_record.eq(&generators), "{}", case.id());

            let searched = Method::Search.solve(s, &query, &options);
            let values = Vec::from_iter(searched.iter().map(|answer| answer.value().unwrap()));
            assert_eq!(expected.unwrap_or(&values), values, "{}", case.id());
            assert_eq!(
                verdict(text),
                Ok(values.iter().map(|&v| [v, v]).collect()),
                "{}",
                case.id()
            );
            confirmed += values.len();
        }
        confirmed
    });
    let confirmed: usize = confirmed.sum();
    println!("{confirmed} values confirmed");
    assert!(confirmed > 3000, "{confirmed}");
}
