//! The stop rule: once a request is stopped, it only passes over its semigroup a few times and prints
//! what it has. The work is counted by `src/odometer.rs`, and no clock is read.
//!
//! `FENGRAO_STOP_SEEDS=1000` draws more requests.

mod requests;

use requests::{Draw, Request};

use crate::common::{ROOT, command, run};

/// The units of work that are allowed after a stop: for each thing printed, for each integer of a
/// pass, and for finishing the step in hand. All together are a fraction of a second.
const FOR_EACH_PRINTED: u64 = 100;
const PASSES: u64 = 12;
const IN_HAND: u64 = 20_000_000;

/// Those that do no long work of their own. The tests of GAP interrupt the waits of `gap`.
const QUICK: [&str; 5] = ["completions", "help", "gap", "serve", "serve hello"];

/// Whether the request was stopped before its end. Fails if it then did too much.
fn is_stopped(request: &Request, stop_at: u64) -> Result<bool, String> {
    let Request { line, input, size, pass } = request;
    let allowed = FOR_EACH_PRINTED * size + PASSES * pass + IN_HAND;
    let mut command = command(ROOT, &format!("{line} --threads 1"));
    let output = command
        .env("FENGRAO_STOP_TEST", format!("{stop_at},{allowed}"))
        .write_stdin(&input[..])
        .output();
    let output = output.unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    match output.status.code() {
        Some(0..=3) if !said.contains("panicked") => {
            Ok(said.contains("after the stop") || said.contains("stopped: "))
        }
        _ => Err(format!(
            "FENGRAO_STOP_TEST={stop_at},{allowed} fengrao {line:.300} {input:.300}\n{said:.4000}"
        )),
    }
}

/// Every command and every operation of `serve`, as the command itself lists them.
fn kinds() -> Vec<String> {
    let help = run("--help", 0);
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands =
        listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next().map(String::from));
    let refusal = crate::common::finish(command(ROOT, "serve").write_stdin(r#"{"op":"?"}"#), 0);
    let operations =
        refusal.split("expected ").nth(1).unwrap().split('"').next().unwrap().replace(" or", ",");
    let operations = operations.split(", ").map(|op| format!("serve {op}"));
    commands
        .chain(operations)
        .filter(|kind| !kind.is_empty() && !QUICK.contains(&&kind[..]))
        .collect()
}

#[test]
fn a_request_of_any_shape_does_little_work_after_a_stop() {
    let seeds = std::env::var("FENGRAO_STOP_SEEDS").map_or(6, |seeds| seeds.parse().unwrap());
    let (mut faults, mut draw) = (Vec::new(), Draw::new(0));
    for kind in kinds() {
        let has_many_shapes =
            ["number", "distance", "bounds", "check"].iter().any(|x| kind.ends_with(x));
        let mut stopped = 0;
        for seed in 0..if has_many_shapes { 3 * seeds } else { seeds } {
            let (request, stop_at) = (draw.request(&kind), draw.sized(1 << 26));
            let stop_at = if seed % 2 == 1 { stop_at.max(1 << 20) * 4 } else { stop_at };
            match is_stopped(&request, stop_at) {
                Ok(is_stopped) => stopped += u64::from(is_stopped),
                Err(fault) => faults.push(fault),
            }
        }
        if stopped == 0 {
            faults.push(format!("no request for {kind} lasted until its stop"));
        }
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

/// These once ran for many seconds past their time limits.
#[test]
fn so_do_many_ranks_of_one_code_and_lists_with_holes() {
    let every_other =
        |first: u64| Vec::from_iter((0..100).map(|i| (first + 2 * i).to_string())).join(",");
    for line in [
        "bounds hermitian(256) --code evaluation -m 100000 -r 1..k".into(),
        "distance 256,257 -m 100001 -r 1..30000 --method search".into(),
        format!(
            "distance 1009,1277,1499,1733,2111 -r {} -m {}",
            every_other(1),
            every_other(20_000)
        ),
    ] {
        let request = Request { line, input: String::new(), size: 70_000, pass: 70_000 };
        for stop_at in [1 << 10, 1 << 20, 1 << 24, 1 << 28] {
            if let Err(fault) = is_stopped(&request, stop_at) {
                panic!("{fault}");
            }
        }
    }
}
