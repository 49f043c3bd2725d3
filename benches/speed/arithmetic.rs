//! The closed form for arithmetic sequences, as a whole command.

use std::process::Command;

use crate::{shown, timed};

/// (a, d, b), and the values of r.
const QUESTIONS: [((u64, u64, u64), &str); 5] = [
    ((101, 3, 5), "1..1150"),
    ((1001, 3, 20), "1..26500"),
    ((99_991, 7, 100), "2"),
    ((99_991, 7, 100), "10000000"),
    ((99_991, 999_999_937, 100), "10000000000000"),
];

/// For each r in turn, the value if it was decided.
fn numbers(generators: &str, r: &str, method: &str) -> Vec<Option<u64>> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fengrao"));
    command.args(["number", generators, "-r", r, "--method", method]);
    let output = command.args(["--timeout", "20", "--format", "csv"]).output().unwrap();
    assert!(matches!(output.status.code(), Some(0 | 3)), "{output:?}");
    let text = String::from_utf8(output.stdout).unwrap();
    let mut rows = text.lines().map(|line| line.split(','));
    let column = rows.next().unwrap().position(|heading| heading == "value").unwrap();
    rows.map(|mut row| row.nth(column).unwrap().parse().ok()).collect()
}

/// The search gets 20 seconds on each range. The single values are past its size limits.
pub fn against_the_search() {
    println!("| a | d | b | r | Formula | Search | Left open |\n|--:|--:|--:|--:|--:|--:|--:|");
    for ((a, d, b), r) in QUESTIONS {
        let generators = Vec::from_iter((0..=b).map(|j| (a + j * d).to_string())).join(",");
        let (values, time) = timed(|| numbers(&generators, r, "formula"));
        assert!(!values.is_empty() && values.iter().all(Option::is_some));
        let mut search = "- | -".to_owned();
        if values.len() > 1 {
            let (found, time) = timed(|| numbers(&generators, r, "search"));
            assert_eq!(found.len(), values.len());
            assert!(
                found.iter().zip(&values).all(|(found, value)| found.is_none() || found == value)
            );
            let open = found.iter().filter(|value| value.is_none()).count();
            search = format!("{} | {open}", shown(time));
        }
        println!("| {a} | {d} | {b} | {r} | {} | {search} |", shown(time));
    }
}
