//! The stop rule, and the recipes that rest on it. No work here would end by itself within the
//! time that `eventually` waits.

use std::fs;
use std::path::Path;
use std::process::{Child, Command, Stdio};

#[cfg(target_os = "linux")]
use rustix::process::{Pid, Signal, kill_process};
use tempfile::TempDir;

use crate::common::{PROGRAM, ROOT, command, finish, output_of, run, spawn};

const HARD: &str = "1009,1201,1511,1777,1999,2003";

fn endless() -> Vec<String> {
    let huge = Vec::from_iter((0..100).map(|i| (9_999_991 + 37 * i * i).to_string())).join(",");
    let lines = [
        "number HARD -r 400",
        "number --genus 60 -r 2 --shard 1000000000/1000000000",
        "number HUGE -r 2",
        "distance HARD -r 400 -m 50000",
        "bounds HARD -r 400 -m 50000",
        "distance HARD -r 400 -m 0..200000 --format csv",
        "info HUGE",
        "info --genus 60",
        "divisors HUGE 0",
        "amenable HUGE -r 2",
        "draw HARD --optimal 400",
        "laws 3,200",
        "check hard.toml",
        "certify HARD -r 400 -o hard.cert",
    ];
    lines.map(|line| line.replace("HARD", HARD).replace("HUGE", &huge)).into()
}

fn folder_with_a_hard_case() -> TempDir {
    let folder = TempDir::new().unwrap();
    let case = format!("[[case]]\nname = 'a'\nsemigroup = '{HARD}'\nnumber = [{{ r = 400 }}]\n");
    fs::write(folder.path().join("hard.toml"), case).unwrap();
    folder
}

/// Runs a shell line in which `fengrao` is the command under test.
fn shell(folder: &TempDir, line: &str) -> Command {
    let home = Path::new(PROGRAM).parent().unwrap().display();
    let mut shell = Command::new("sh");
    shell.args(["-c", line]).current_dir(folder).stdout(Stdio::null()).stderr(Stdio::null());
    shell.env("PATH", format!("{home}:{}", std::env::var("PATH").unwrap()));
    shell
}

fn launch(folder: &TempDir, before: &str, line: &str) -> Child {
    let line = format!("{before} exec fengrao {line} > said 2>&1");
    spawn(&mut shell(folder, &line))
}

/// The exit status, and what was printed.
fn ended(folder: &TempDir, child: Child) -> (Option<i32>, String) {
    let status = output_of(child).status;
    (status.code(), fs::read_to_string(folder.path().join("said")).unwrap())
}

/// Sends a signal once the command listens for SIGTERM, which it does before any work.
#[cfg(target_os = "linux")]
fn signal(child: &Child, signal: Signal) {
    crate::common::eventually(|| {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let caught = status.lines().find_map(|line| line.strip_prefix("SigCgt:")).unwrap();
        let caught = u64::from_str_radix(caught.trim(), 16).unwrap();
        status.contains("fengrao") && caught >> (Signal::TERM.as_raw() - 1) & 1 == 1
    });
    kill_process(Pid::from_child(child), signal).unwrap();
}

#[test]
fn every_command_obeys_its_time_limit_and_says_so() {
    for line in endless() {
        let folder = folder_with_a_hard_case();
        let (code, said) = ended(&folder, launch(&folder, "", &format!("{line} --timeout 0.1")));
        assert!(code == Some(3) && said.contains("time"), "{line}: {code:?} {said:.2000}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn every_command_obeys_a_signal_and_says_so() {
    for line in endless() {
        let folder = folder_with_a_hard_case();
        let child = launch(&folder, "", &line);
        signal(&child, Signal::TERM);
        let (code, said) = ended(&folder, child);
        assert!(code == Some(3) && said.contains("interrupted"), "{line}: {code:?} {said:.2000}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_signal_that_was_ignored_stays_ignored() {
    let folder = TempDir::new().unwrap();
    let child = launch(&folder, "trap '' HUP;", &format!("number {HARD} -r 400 --timeout 1"));
    signal(&child, Signal::HUP);
    let (_, said) = ended(&folder, child);
    assert!(said.contains("the time ran out"), "{said}");
}

#[test]
#[cfg(target_os = "linux")]
fn the_tests_of_signals_pass_when_started_with_signals_ignored() {
    let mut tests = Command::new("sh");
    tests.args(["-c", r#"trap '' INT TERM HUP; exec "$0" ctrl_c_ends_what_the_subject_started"#]);
    tests.arg(std::env::current_exe().unwrap()).stdout(Stdio::piped());
    let said = String::from_utf8(output_of(spawn(&mut tests)).stdout).unwrap();
    assert!(said.contains("1 passed; 0 failed"), "{said}");
}

#[test]
fn an_output_file_appears_only_when_complete() {
    let folder = TempDir::new().unwrap();
    let text = |name: &str| fs::read_to_string(folder.path().join(name)).ok();
    finish(&mut command(&folder, "number --genus 1..60 -r 2 --timeout 0.5 -o t.csv"), 3);
    assert_eq!(text("t.csv"), None);
    assert!(text("t.csv.partial").unwrap().starts_with("generators,"));
    finish(&mut command(&folder, "number --genus 1..3 -r 2 -o t.csv"), 0);
    assert_eq!(text("t.csv").unwrap(), run("number --genus 1..3 -r 2 --format csv", 0));
    finish(&mut command(&folder, "check --filter klein -o report.xml"), 0);
    assert!(text("report.xml").unwrap().contains("<testsuites"));
}

#[test]
#[ignore = "needs GNU parallel"]
fn the_recipe_for_gnu_parallel_survives_a_killed_shard() {
    let page = fs::read_to_string(format!("{ROOT}/docs/reference/corpora.md")).unwrap();
    let mut blocks = page.split("```sh\n").map(|rest| rest.split("```").next().unwrap());
    let recipe = blocks.find(|block| block.contains("parallel '")).unwrap().replace("22", "14");
    let folder = TempDir::new().unwrap();

    // Shard 3 gets endless work, and is killed once it has written a part.
    let killer = r#"case "$*" in
        *' 3/16 '*)
            fengrao number --genus 1..60 -r 2 --timeout 60 -o shards/3.csv &
            while kill -0 $! && [ ! -s shards/3.csv.*.partial ]; do sleep 0.1; done
            kill -KILL $!; wait $!;;
        *) fengrao "$@";;
    esac"#;
    fs::write(folder.path().join("killer"), killer).unwrap();
    let broken = recipe.replace("fengrao number", "sh killer number");
    assert!(!output_of(spawn(&mut shell(&folder, &broken))).status.success());
    let exists = |name| folder.path().join(name).exists();
    assert!(exists("shards/16.csv") && !exists("shards/3.csv"));
    assert!(!exists("numbers.csv"));

    assert!(output_of(spawn(&mut shell(&folder, &recipe))).status.success());
    let sorted = |text: String| {
        let mut lines = Vec::from_iter(text.lines().map(String::from));
        lines.sort();
        lines
    };
    assert_eq!(
        sorted(fs::read_to_string(folder.path().join("numbers.csv")).unwrap()),
        sorted(run("number --genus 14 -r 2..5 --format csv", 0))
    );
}
