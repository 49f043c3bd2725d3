//! What must hold on every system, though each has its own way to do it.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use tempfile::TempDir;

use crate::common::{PROGRAM, command, eventually, finish, output_of, run, spawn, start};

/// It holds the lock of `a.cert` for as long as it lives, which is longer than any test waits.
pub const ENDLESS: &str = "certify 1009,1277,1499,1733,2111 -r 1..900 -o a.cert";

/// `compare` with a shell line, in which `fengrao` is the command under test.
fn compare(with: &str, options: &str) -> String {
    let with = with.replace("fengrao", &format!("\"{PROGRAM}\""));
    format!("compare 3,5 -r 2 --only numbers {options} --with {}", shlex::try_quote(&with).unwrap())
}

fn is_endless_running(folder: &TempDir) -> bool {
    let lock = fs::File::open(folder.path().join("a.cert.lock"));
    lock.is_ok_and(|lock| fs4::FileExt::try_lock(&lock).is_err())
}

#[test]
fn double_quotes_reach_the_subject() {
    let folder = TempDir::new().unwrap();
    let with = r#"fengrao number "3, 5" -r 2 -o "a b.csv" && fengrao "serve""#;
    finish(&mut command(&folder, &compare(with, "--require-all")), 0);
    assert!(folder.path().join("a b.csv").is_file());
}

#[test]
fn a_missing_subject_is_bad_input_and_one_that_fails_is_a_failure() {
    assert!(run(&compare("no-such-subject now", ""), 2).contains("cannot be run"));
    assert!(run(&compare(r#""no such/subject""#, ""), 2).contains("cannot be run"));
    for fails in ["fengrao number 4,6", "exit 1"] {
        assert!(run(&compare(fails, ""), 1).contains("exited early"));
    }
}

#[test]
fn a_subject_ends_after_its_time_limit_and_with_a_killed_command() {
    // The shell has more to do, so the subject is its child.
    let with = format!("fengrao {ENDLESS} && exit");
    for (limit, is_killed) in [("10", false), ("1h", true)] {
        let folder = TempDir::new().unwrap();
        let mut child = start(&folder, &compare(&with, &format!("--timeout {limit}")));
        eventually(|| folder.path().join("a.cert").exists());
        assert!(is_endless_running(&folder));
        if is_killed {
            child.kill().unwrap();
        }
        assert_eq!(output_of(child).status.code() == Some(3), !is_killed);
        eventually(|| !is_endless_running(&folder));
    }
}

/// A shell, with a server under it that has answered one request and will never answer the next.
pub fn shell_with_a_busy_server(folder: &TempDir, variables: &[(&str, &str)]) -> Child {
    let hard = r#"{"op":"number","semigroup":"1009,1201,1511,1777,1999,2003","r":400}"#;
    fs::write(folder.path().join("in"), format!("{{\"op\":\"hello\"}}\n{hard}\n")).unwrap();
    let mut shell = Command::new(if cfg!(windows) { "cmd" } else { "sh" });
    if cfg!(windows) {
        shell.args(["/C", PROGRAM, "serve", "<in"]);
    } else {
        shell.args(["-c", r#""$0" serve <in; exit"#, PROGRAM]);
    }
    let mut shell =
        spawn(shell.current_dir(folder).envs(variables.to_owned()).stdout(Stdio::piped()));
    let mut reply = String::new();
    BufReader::new(shell.stdout.as_mut().unwrap()).read_line(&mut reply).unwrap();
    assert!(reply.contains("protocol"), "{reply}");
    shell
}

#[test]
fn a_server_ends_in_mid_search_with_its_parent() {
    let folder = TempDir::new().unwrap();
    let mut shell = shell_with_a_busy_server(&folder, &[]);
    shell.kill().unwrap();
    // This waits for the end of the output, which the server holds open.
    assert!(output_of(shell).stdout.is_empty());
}

#[test]
#[cfg(unix)]
fn a_server_ends_in_mid_search_with_its_reader() {
    let folder = TempDir::new().unwrap();
    let mut shell = shell_with_a_busy_server(&folder, &[]);
    shell.stdout = None;
    assert!(output_of(shell).status.success());
}

#[test]
fn the_null_device_is_no_file() {
    let folder = TempDir::new().unwrap();
    let null = if cfg!(windows) { "NUL" } else { "/dev/null" };
    assert_eq!(finish(&mut command(&folder, &format!("number 3,5 -r 2 -o {null}")), 0), "");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn names_that_differ_in_case_clash_just_where_the_disk_ignores_case() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("probe"), "").unwrap();
    let ignores_case = folder.path().join("PROBE").exists();
    let mut both = command(&folder, "number 3,5 -r 2 --format csv -o q.svg --plot Q.svg");
    let said = finish(&mut both, if ignores_case { 2 } else { 0 });
    assert_eq!(said.contains("would both go"), ignores_case, "{said}");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), if ignores_case { 1 } else { 3 });
}

/// As in a line that was pasted from Python.
#[test]
fn single_quotes_round_a_semigroup_are_dropped() {
    assert_eq!(run(r#"info "'suzuki(8)'""#, 0), run("info suzuki(8)", 0));
    for refused in ["'", "''", "1'000,7", "'3,5"] {
        run(&format!("info \"{refused}\""), 2);
    }
}

#[test]
fn a_filter_takes_a_slash_for_a_folder() {
    assert!(run("check fixtures/published --filter published/manual", 0).contains("PASS"));
}

#[test]
#[cfg(windows)]
fn single_quotes_and_stars_are_read_as_other_shells_read_them() {
    let folder = TempDir::new().unwrap();
    let run = |words: &[&str]| finish(command(&folder, "").args(words), 0);
    run(&["number", "'3,", "5'", "-r", "2", "--wide", "-o", "'a", "b.csv'"]);
    let table = fs::read_to_string(folder.path().join("a b.csv")).unwrap();
    assert_eq!(table, "generators,r=2\n3 5,3\n");
    assert!(run(&["check", "*.csv"]).contains("values  1 passed"));
}
