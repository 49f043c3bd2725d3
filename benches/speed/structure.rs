//! The curves that `auto` solves by their structure, as whole commands.

use std::process::Command;

use crate::baseline::output;
use crate::{shown, timed};

const QUESTIONS: [&str; 7] = [
    "number garcia-stichtenoth(2,12) -r 1..g",
    "number garcia-stichtenoth(2,14) -r 1..g",
    "distance garcia-stichtenoth(2,10) -r 1..500 -m 0..2c-1",
    "number suzuki(512) -r 1..g",
    "number suzuki(2048) -r 1..g",
    "number skabelund(32) -r 1..g",
    "number gk(11) -r 1..g",
];

pub fn curves() {
    println!("| Question | Values | Time |\n|---|--:|--:|");
    for question in QUESTIONS {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fengrao"));
        command.args(question.split(' ')).args(["--timeout=60", "--format=csv"]);
        let (table, time) = timed(|| output(&mut command));
        assert!(table.lines().skip(1).all(|row| row.contains(",exact,")), "{question}");
        println!("| `{question}` | {} | {} |", table.lines().count() - 1, shown(time));
    }
}
