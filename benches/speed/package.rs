//! The GAP package against NumericalSgps, both called from one GAP.

use std::process::Command;

use crate::baseline::output;
use crate::shown;

pub fn in_gap() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/package.g");
    let times = output(Command::new(env!("CARGO_BIN_EXE_fengrao")).args(["gap", "run", script]));
    let seconds = |word: &str| word.parse::<f64>().expect(&times) / 1e9;
    let [theirs, ours] = Vec::from_iter(times.split_whitespace().map(seconds))[..] else {
        panic!("{times}")
    };
    println!("| Question | `FengRaoNumber` | `FengRaoOracleNumber` | Ratio |\n|---|--:|--:|--:|");
    println!(
        "| E(S, 2) for the 1,001 semigroups of genus 13 | {} | {} | {:.1} |",
        shown(theirs),
        shown(ours),
        theirs / ours
    );
}
