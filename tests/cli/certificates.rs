//! `fengrao certify` and `fengrao verify`.

use std::fs;

use tempfile::TempDir;

use crate::common::{command, eventually, finish, start};

#[test]
fn files_are_verified_or_refused_one_by_one() {
    let folder = TempDir::new().unwrap();
    let line = |line: &str, code| {
        format!("$ fengrao {line}\n{}\n", finish(&mut command(&folder, line), code))
    };
    let mut shown =
        line("certify 3,5,7 -r 2..3 -o n.cert", 0) + &line("certify 3,5 -r 2 -m 4..5 -o d.cert", 0);
    let text = fs::read_to_string(folder.path().join("n.cert")).unwrap();
    fs::write(folder.path().join("false.cert"), text.replace("2 <= 3", "2 <= 2")).unwrap();
    fs::write(folder.path().join("cut.cert"), &text[..text.len() / 2]).unwrap();
    let lines = [
        ("verify n.cert", 0),
        ("verify n.cert d.cert --format csv", 0),
        ("verify false.cert", 1),
        ("verify false.cert d.cert --format json", 1),
        ("verify cut.cert", 2),
        ("certify 3,5,7 -r 2..3 -o false.cert", 1),
        ("certify 3,5,7 -r 2..3 -o cut.cert", 2),
        ("certify 3,5,8 -r 2..3 -o n.cert", 2),
        ("certify 3,5,7 -r 2..3 -m 9 -o n.cert", 2),
        ("certify 5001,5002 -r 2", 2),
        ("certify 101,127,149,173,211 -r 30..31 --budget 1000 -o open.cert", 3),
        ("verify open.cert", 3),
        ("verify open.cert --bounds", 3),
    ];
    shown.extend(lines.map(|(text, code)| line(text, code)));
    assert_eq!(fs::read_to_string(folder.path().join("n.cert")).unwrap(), text);
    assert_eq!(fs::read_to_string(folder.path().join("cut.cert")).unwrap(), text[..text.len() / 2]);
    insta::assert_snapshot!(shown);
}

#[test]
fn a_killed_run_leaves_a_certificate_that_the_next_one_continues() {
    let folder = TempDir::new().unwrap();
    let (line, file) =
        ("certify 101,127,149,173,211 -r 1..200 -o k.cert", folder.path().join("k.cert"));
    let mut child = start(&folder, line);
    eventually(|| fs::read_to_string(&file).is_ok_and(|text| text.contains("number 8 >=")));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(
        finish(&mut command(&folder, "verify k.cert --format csv"), 0)
            .starts_with("r,value\n1,0\n")
    );

    let before = fs::read_to_string(&file).unwrap();
    finish(&mut command(&folder, &format!("{line} --timeout 0.2")), 3);
    let steps = &before[..before.rfind("end ").unwrap()];
    assert!(fs::read_to_string(&file).unwrap().starts_with(steps));
}

#[cfg(target_os = "linux")]
#[test]
fn an_endless_file_is_refused_within_a_gigabyte() {
    let script = format!("ulimit -v 1000000; exec '{}' verify /dev/zero", crate::common::PROGRAM);
    let message = finish(assert_cmd::Command::new("sh").args(["-c", &script]), 2);
    assert_eq!(message, "error: /dev/zero:1: the file is larger than 256 MiB\n");
}

fn certificate(generators: &str, ask: &str, steps: &[&str]) -> String {
    let lines: String = steps.iter().zip(1..).map(|(step, at)| format!("{at} {step}\n")).collect();
    format!(
        "fengrao certificate 1\ngenerators {generators}\nask {ask}\n{lines}end {}\n",
        steps.len()
    )
}

fn verify(text: &str, options: &str, code: i32) -> String {
    finish(command(".", &format!("verify - {options}")).write_stdin(text), code)
}

#[test]
fn what_is_not_proved_is_named_and_fails_if_all_is_required() {
    // With no step, only r > g = 14 is settled.
    let text = certificate("8 10 12 13", "r 1..15", &[]);
    let words = "  proved: the Feng-Rao number E(S, r) for r = 15\n  \
        NOT proved: the Feng-Rao number E(S, r) for r = 1..14\n";
    assert!(verify(&text, "", 0).ends_with(words));
    assert!(verify(&text, "--require-all", 3).ends_with(words));
    assert!(!verify(&text.replace("1..15", "15..16"), "--require-all", 0).contains("NOT"));

    let said = verify(&certificate("3 5", "r 1..6 m 0..3", &[]), "", 0);
    assert!(said.contains("for r = 1..4 and m = 0; r = 5..6 and m = 0..3\n"), "{said}");
    assert!(said.ends_with("for r = 1..4 and m = 1..3\n"), "{said}");

    let many = Vec::from_iter((3000..6000).map(|n: u32| n.to_string())).join(" ");
    let said = verify(&certificate(&many, "r 3000..3000", &[]), "", 0);
    assert!(said.len() < 300 && said.contains("3000 generators"), "{said}");
}

#[test]
fn a_false_proof_is_not_hidden_by_a_missing_file() {
    let folder = TempDir::new().unwrap();
    let text = certificate("3 5 7", "r 2..2", &["number 2 <= 2 witness 9 10"]);
    fs::write(folder.path().join("false"), text).unwrap();
    fs::write(folder.path().join("true"), certificate("3 5", "r 5..5", &[])).unwrap();
    let said = finish(&mut command(&folder, "verify false missing true -o t.csv"), 1);
    assert!(said.contains("refused: false:4") && said.contains("error: missing"), "{said}");
    assert!(said.contains("t.csv is not written") && !said.contains("stopped"), "{said}");
}

#[test]
fn the_time_limit_holds_inside_one_word() {
    let text = certificate("2000 2001", "r 2..2", &["number 2 >= 1999000 tree s1,1"]);
    let mut verify = command(".", "verify - --timeout 1");
    verify.write_stdin(text).timeout(std::time::Duration::from_secs(60));
    assert!(finish(&mut verify, 3).contains("the time ran out"));
}

#[test]
fn a_finished_certificate_is_left_alone_and_called_finished() {
    let folder = TempDir::new().unwrap();
    let line = |line: &str| finish(&mut command(&folder, line), 0);
    let file = folder.path().join("a.cert");
    line("certify suzuki(8) -r 1..14 -o a.cert");
    let text = fs::read_to_string(&file).unwrap().replace('\n', "\r\n");
    fs::write(&file, &text).unwrap();
    for r in ["1..14", "2..4"] {
        assert!(line(&format!("certify suzuki(8) -r {r} -o a.cert")).contains("proves 14 values"));
        assert_eq!(fs::read_to_string(&file).unwrap(), text);
    }
    assert!(!line("certify 8,9 -r 1 -m 42 --budget 300 -o b.cert").contains("not complete"));
    line("verify --require-all b.cert");
}

#[test]
fn two_runs_do_not_write_one_certificate_at_once() {
    let folder = TempDir::new().unwrap();
    let mut first =
        crate::common::start(&folder, "certify 1009,1277,1499,1733,2111 -r 1..900 -o a.cert");
    crate::common::eventually(|| folder.path().join("a.cert").exists());
    let again = "certify 1009,1277,1499,1733,2111 -r 1..900 -o ./a.cert --timeout 0";
    assert!(finish(&mut command(&folder, again), 2).contains("another run is writing it"));
    first.kill().and_then(|()| first.wait()).unwrap();
    finish(&mut command(&folder, again), 3);
    assert!(!folder.path().join("a.cert.lock").exists());
}
