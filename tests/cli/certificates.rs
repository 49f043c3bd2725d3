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
