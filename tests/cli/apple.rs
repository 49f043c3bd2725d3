//! The ways in which macOS differs, injected on Linux by `apple.c`.

use std::fs;
use std::process::{Command, Stdio};

use rustix::process::{Pid, Signal, kill_process};
use tempfile::TempDir;

use crate::common::{PROGRAM, ROOT, command, eventually, finish, output_of, spawn};
use crate::systems::{ENDLESS, shell_with_a_busy_server};

/// E(S, 2) of two generators is the smaller one.
const ASK: &str = "number 3,5 -r 2 --wide -o t.csv";
const TABLE: &str = "generators,r=2\n3 5,3\n";

/// A folder to work in, on a machine with some of the differences.
struct Mac {
    folder: TempDir,
    differences: &'static str,
    shim: String,
    log: String,
    _aside: TempDir,
}

impl Mac {
    fn with(differences: &'static str) -> Self {
        let aside = TempDir::new().unwrap();
        let [shim, log] =
            ["shim.so", "log"].map(|name| format!("{}/{name}", aside.path().display()));
        let mut compiler = Command::new("cc");
        compiler.args(["-std=gnu11", "-w", "-shared", "-fPIC", "-fno-delete-null-pointer-checks"]);
        compiler.args(["-o", &shim, &format!("{ROOT}/tests/cli/apple.c"), "-ldl"]);
        assert!(compiler.status().unwrap().success());
        Self { folder: TempDir::new().unwrap(), differences, shim, log, _aside: aside }
    }

    fn variables(&self) -> [(&str, &str); 3] {
        [("LD_PRELOAD", &self.shim), ("APPLE", self.differences), ("APPLE_LOG", &self.log)]
    }

    fn run(&self, line: &str, code: i32) -> String {
        finish(command(&self.folder, line).envs(self.variables()), code)
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.folder.path().join(name)).unwrap()
    }
}

/// A difference that never came into play has tested nothing.
impl Drop for Mac {
    fn drop(&mut self) {
        let log = fs::read_to_string(&self.log).unwrap_or_default();
        for difference in self.differences.split(' ').filter(|_| !std::thread::panicking()) {
            assert!(log.contains(difference), "{difference} was never injected");
        }
    }
}

#[test]
fn a_share_with_no_flush_locks_or_owners_takes_every_result() {
    let mac = Mac::with("no-flush no-locks no-owners");
    // The second time, each file is replaced.
    for r in ["2", "2..3"] {
        assert_eq!(mac.run(ASK, 0), "");
        mac.run(&format!("certify 3,5 -r {r} -o a.cert"), 0);
        mac.run("gap scripts package", 0);
    }
    assert_eq!(mac.text("t.csv"), TABLE);
    assert!(mac.run("verify --require-all a.cert", 0).contains("verified 2 of 2"));
    assert!(mac.text("package/configure").starts_with("#!"));
}

#[test]
fn a_disk_that_fails_loses_neither_the_result_nor_the_old_file() {
    for fault in ["bad-disk", "busy"] {
        let mac = Mac::with(fault);
        fs::write(mac.folder.path().join("t.csv"), "old").unwrap();
        let said = mac.run(ASK, 2);
        let (_, kept) = said.trim_end().split_once("what was done is in ").expect(&said);
        assert_eq!([mac.text(kept), mac.text("t.csv")], [TABLE, "old"]);
    }
}

#[test]
fn a_server_sees_that_its_reader_has_gone() {
    let mac = Mac::with("poll");
    let mut shell = shell_with_a_busy_server(&mac.folder, &mac.variables());
    shell.stdout = None;
    assert!(output_of(shell).status.success());
}

#[test]
fn two_names_of_one_file_are_refused() {
    let mac = Mac::with("case");
    let said = mac.run("number 3,5 -r 2 --format csv -o q.svg --plot Q.svg", 2);
    assert!(said.contains("would both go"), "{said}");
}

#[test]
fn a_subject_that_has_ended_needs_no_killing() {
    let mac = Mac::with("zombies");
    assert!(mac.run(&format!("compare 3,5 --with \"'{PROGRAM}' serve\""), 0).contains("PASS"));
}

#[test]
fn with_no_proc_a_signal_is_heeded_unless_it_was_ignored() {
    for (before, limit, cause) in [("", "1h", "interrupted"), ("trap '' HUP;", "3", "time ran out")]
    {
        let mac = Mac::with("no-proc");
        let line = format!(r#"{before} exec "$0" {ENDLESS} --timeout {limit} 2>&1"#);
        let mut shell = Command::new("sh");
        shell.args(["-c", &line, PROGRAM]).current_dir(&mac.folder).envs(mac.variables());
        let child = spawn(shell.stdout(Stdio::piped()));
        eventually(|| mac.folder.path().join("a.cert").exists());
        kill_process(Pid::from_child(&child), Signal::HUP).unwrap();
        let said = String::from_utf8(output_of(child).stdout).unwrap();
        assert!(said.contains(cause), "{said}");
    }
}
