//! `fengrao compare` with programs that keep to the protocol, and programs that do not.

use std::fs;

use tempfile::TempDir;

use crate::common::{command, finish, interrupt_and_see_it_gone, run, start};

/// Compares a shell script on E(⟨3, 5⟩, r).
fn against(script: &str, options: &str, code: i32) -> String {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("s.sh"), script).unwrap();
    let known = "[[known]]\nsemigroup = '3,5'\nop = 'number'\nr = 2\nreason = 'a test'";
    fs::write(folder.path().join("known.toml"), known).unwrap();
    finish(
        &mut command(&folder, &format!("compare --with 'sh s.sh' 3,5 --only numbers {options}")),
        code,
    )
}

/// A script that gives every question this reply, with the right id.
fn always(reply: &str) -> String {
    format!(
        r#"while read -r line; do id=${{line#*:}}; printf '%s\n' "{{\"id\":${{id%%,*}},"'{reply}}}'; done"#
    )
}

#[test]
#[ignore = "needs python3"]
fn the_example_subject_agrees() {
    insta::assert_snapshot!(crate::unversioned(run(
        "compare --with 'python3 examples/subject.py' --genus 0..3",
        0
    )));
    let report = run(
        "compare --with 'python3 examples/subject.py' fixtures/published -r 1..3 --filter naturals",
        0,
    );
    assert!(report.contains("agreed                     4\n"), "{report}");
}

#[test]
fn the_request_is_as_documented() {
    let report = against("read -r line; echo $line >&2", "-r 2", 1);
    assert!(report.contains(r#"{"id":1,"op":"number","generators":[3,5],"r":2}"#), "{report}");
}

#[test]
fn each_way_to_break_the_protocol_is_named() {
    let scripts = [
        ("echo hello; cat >/dev/null".to_owned(), 1),
        (r#"echo '{"id":7,"value":3}'; cat >/dev/null"#.to_owned(), 1),
        ("echo 'out of memory' >&2; exit 9".to_owned(), 1),
        (always(r#""value":-3"#), 1),
        (always(r#""value":3,"unsupported":true"#), 1),
        (always(r#""error":"no\nway""#), 1),
        (always(r#""unsupported":true"#), 3),
        (always(r#""value":3"#), 0),
    ];
    let reports = scripts.map(|(script, code)| against(&script, "-r 2", code));
    insta::assert_snapshot!(crate::unversioned(
        reports.join("\n") + "\n" + &against("sleep 600", "-r 2 --timeout 0.1", 3)
    ));
}

#[test]
fn a_subject_is_restarted_after_a_crash_and_given_up_if_it_never_answers() {
    let crashes_once =
        format!("[ -e crashed ] || {{ touch crashed; exit 1; }}\n{}", always(r#""value":3"#));
    let report = against(&crashes_once, "-r 1..2", 1);
    assert!(
        report.contains("E(<3,5>, 1): the subject exited early")
            && report.contains("agreed                     1")
    );
    assert!(against("exit 0", "-r 1..1000", 1).contains("the subject has answered nothing"));
}

#[test]
fn known_divergences_are_read_from_a_file() {
    let (wrong, right) = (always(r#""value":0"#), always(r#""value":3"#));
    assert!(against(&wrong, "-r 1..2 --known known.toml", 0).contains("KNOWN  E(<3,5>, 2) is 3"));
    assert!(
        against(&wrong, "-r 1..2 --known known.toml --strict", 1)
            .contains("Smallest found: E(<1>, 2)")
    );
    assert!(against(&right, "-r 2 --known known.toml", 1).contains("no longer diverges"));
    assert!(against(&right, "-r 2 --known s.sh", 2).contains("s.sh:1: not valid TOML"));
}

#[test]
fn nothing_to_ask_is_an_error() {
    assert!(run("compare --with true -r 5", 2).contains("no number or distance"));
    assert!(
        run("compare --with true fixtures/published -r 999", 2).contains("no number or distance")
    );
}

#[test]
fn ctrl_c_ends_what_the_subject_started() {
    let folder = TempDir::new().unwrap();
    let child = start(&folder, "compare 3,5 --timeout 1h --with 'sleep 600 & echo $! >pid; wait'");
    let output = interrupt_and_see_it_gone(child, &folder.path().join("pid"));
    assert_eq!(output.status.code(), Some(3));
    assert!(String::from_utf8_lossy(&output.stdout).contains("interrupted"));
}

#[test]
fn reports_for_ci_and_the_flag_that_wants_every_answer() {
    let half = r#"read -r line; echo '{"id":1,"value":3}'; "#.to_owned()
        + &always(r#""unsupported":true"#);
    assert!(against(&half, "-r 2..3", 0).contains("PASS"));
    let json = against(&half, "-r 2..3 --require-all --format json", 1);
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!([&json["summary"]["agreed"], &json["summary"]["unsupported"]], [1, 1]);
    let junit = against(&always(r#""value":4"#), "-r 2 --format junit", 1);
    let junit = roxmltree::Document::parse(&junit).unwrap();
    assert_eq!(junit.root_element().attribute("failures"), Some("1"));
    assert!(run("compare --with no-such-subject 3,5", 2).contains("cannot be run"));
}

#[test]
fn a_wrong_expectation_is_not_passed_and_known_divergences_can_be_wide() {
    let folder = TempDir::new().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    let compare = |options: &str, code| {
        finish(&mut command(&folder, &format!("compare --with 'sh s.sh' {options}")), code)
    };
    write("s.sh", &always(r#""value":3"#));
    write("c.toml", "[[case]]\nname = 'a'\nsemigroup = '3,5'\nnumber = [{ r = 2, expect = 4 }]");
    assert!(compare("c.toml", 1).contains("expect"));

    // δ²(0) = 2 in every semigroup, and δ²(c) is not 3 for ⟨3, 5⟩.
    let known =
        |keys: &str| write("k.toml", &format!("[[known]]\nop = 'distance'\nreason = 'x'\n{keys}"));
    known("r = 2\nm = 0\noffset = 1");
    let at_zero = "--only distances --genus 1..4 -r 2..3 -m 0";
    compare(at_zero, 1);
    compare(&format!("{at_zero} --known k.toml"), 0);
    let two = "--only distances 3,5 -r 2 -m 5,8 --known k.toml";
    compare(two, 1);
    known("r = 2\nm = 'c..2c-1'");
    compare(two, 0);
    write("s.sh", r#"read -r line; echo '{"id":1,"value":3}'; read -r line; exit 9"#);
    compare(two, 1);
    known("r = 2\nm = 'c..2c-1'\ncrash = true");
    compare(two, 0);
}

#[test]
fn the_time_limit_holds_for_the_oracle_too() {
    let folder = TempDir::new().unwrap();
    // E(S, r) is at most the r-th element, which is below 90 · 101.
    fs::write(folder.path().join("s.sh"), always(r#""value":9090"#)).unwrap();
    let line = "compare --with 'sh s.sh' 101,127,149,173,211 -r 90 --only numbers --timeout 2";
    let report = finish(&mut command(&folder, line), 1);
    assert!(report.contains("E(<101,127,149,173,211>, 90) is between "), "{report}");
    assert!(report.contains("Smallest found: E(<1>, 1) is 0"), "{report}");
}

#[test]
fn a_known_divergence_expires_once_and_only_when_all_that_it_covers_agrees() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("s.sh"), always(r#""value":2"#)).unwrap();
    let known = "[[known]]\nop = 'number'\nr = 2\nreason = 'x'";
    fs::write(folder.path().join("k.toml"), known).unwrap();
    let compare = |targets: &str, code| {
        let line = format!("compare --with 'sh s.sh' --only numbers -r 2 --known k.toml {targets}");
        finish(&mut command(&folder, &line), code)
    };
    // E(S, 2) is the multiplicity, for two generators.
    let mixed = compare("2,3 3,5 2,5", 0);
    assert!(mixed.contains("agreed                     2\n") && !mixed.contains("expired"));
    assert_eq!(compare("2,3 2,5 2,7", 1).matches("no longer diverges").count(), 1);
}

#[test]
fn ranges_are_checked_against_the_semigroups_asked() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("s.sh"), always(r#""unsupported":true"#)).unwrap();
    let compare = |options: &str, code| {
        finish(&mut command(&folder, &format!("compare --with 'sh s.sh' {options}")), code)
    };
    let report = compare("1201,1202 --only distances -r 1 -m c..1441202", 3);
    assert!(report.contains("unsupported                3\n"), "{report}");
    assert!(compare("3,5 -r 0..2", 2).contains("r must be at least 1"));
    assert!(compare("--genus 2 -m 0..2000000", 2).contains("too large"));
}

#[test]
fn what_is_ignored_or_left_out_is_said() {
    let right = always(r#""value":3"#);
    for (options, warning) in [
        ("-r 2 --gap /bin/sh", "--gap is ignored"),
        ("-r 2 -m 5", "-m is ignored"),
        ("-r 2 --strict", "--strict changes nothing"),
        ("-r 2 --strict --known known.toml", "--known excuses nothing"),
        ("-r 2..g-2 2,3", "nothing is asked of <2,3>"),
    ] {
        let said = against(&right, options, 0);
        assert!(said.contains(warning), "{said}");
    }
    assert!(!against(&right, "-r 2", 0).contains("warning"));
    assert!(against(&right, "--filter x", 2).contains("--filter picks from case files"));
    assert!(run("compare --with true 3,5 -r 2 -m 20..c", 1).contains("-m leaves no distance"));
    // The missing file ends the run before a million questions are asked.
    let cut = run("compare --with true 1201,1202 --known absent.toml", 2);
    assert!(cut.contains("m stops at 249999 and not at 2c + 1 = 2882401"), "{cut}");
    assert!(run("compare --with true --genus 2 --multiplicity 9", 2).contains("no number"));
}
