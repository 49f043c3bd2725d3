//! `--from`, and the command's own tables as its input.

use tempfile::TempDir;

use crate::common::{command, finish, run};

#[test]
fn every_table_with_generators_reads_back_as_the_same_semigroups() {
    let folder = TempDir::new().unwrap();
    let names = [
        "#1",
        "# 2",
        "% x",
        "--b",
        "=1",
        "a(",
        "[x]",
        "{",
        "Total",
        "name",
        "7",
        "\"q\"",
        "a,b;c|d",
        "two\nlines",
        "gap> x",
        "suzuki(8)",
        "x\\",
        "",
    ];
    let generators = ["1", "3 5 7", "4 5", "6 9 20"];
    let members = Vec::from_iter(names.into_iter().zip(generators.into_iter().cycle()));
    let records =
        members.iter().map(|(name, list)| serde_json::json!({"name": name, "generators": list}));
    std::fs::write(
        folder.path().join("in.json"),
        serde_json::to_string(&Vec::from_iter(records)).unwrap(),
    )
    .unwrap();
    let read = |file: &str| {
        let output =
            command(&folder, &format!("info --from {file} --format json")).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let rows: Vec<serde_json::Value> = serde_json::from_slice(&output.stdout).unwrap();
        let member = |row: &serde_json::Value| {
            let numbers = row["generators"].as_array().unwrap().iter().map(ToString::to_string);
            (row["name"].as_str().unwrap_or("").to_owned(), Vec::from_iter(numbers).join(" "))
        };
        let mut members = Vec::from_iter(rows.iter().map(member));
        members.dedup();
        members
    };
    let owned = |members: &[(&str, &str)]| {
        Vec::from_iter(members.iter().map(|m| (m.0.to_owned(), m.1.to_owned())))
    };
    finish(&mut command(&folder, "certify 3,5 -r 2 -o a.cert"), 0);
    finish(&mut command(&folder, "certify 4,5 -r 2 -m 3 -o b.cert"), 0);
    let lines = [
        ("info --from in.json", &members[..]),
        ("number --from in.json -r 1..2 --witness", &members),
        ("number --from in.json -r 1..3 --wide", &members),
        ("distance --from in.json -r 2 -m 3..4", &members),
        ("distance --from in.json -r 1..2 -m 3..4 --wide", &members),
        ("number N -r 1..3 --wide", &[("", "1")]),
        ("info N", &[("", "1")]),
        ("info klein", &[("", "3 5 7")]),
        ("verify a.cert b.cert", &[("", "3 5"), ("", "4 5")]),
    ];
    for (line, members) in lines {
        for file in ["out.csv", "out.json"] {
            finish(&mut command(&folder, &format!("{line} -o {file}")), 0);
            assert_eq!(read(file), owned(members), "{line} -o {file}");
        }
    }
}

#[test]
fn the_reading_is_stated_and_its_options_are_never_ignored() {
    let said = run("number --from fixtures/lists/two-runs-of-columns.csv --columns b1,b2 -r 2", 0);
    assert!(
        said.contains("\n8 9 ")
            && said.contains("from the columns b1, b2; left out: the columns a1, a2")
    );
    assert!(run("number 2,3 --as kunz -r 2", 2).contains("write kunz("));
    assert!(run("info --genus 3 --columns 1", 2).contains("--columns needs --from"));
    let said = run("info --from fixtures/lists/title-line.txt --as gaps", 0);
    assert!(said.contains("--as is not used"), "{said}");
}

#[test]
fn rows_that_are_said_to_be_generators_are_not_doubted() {
    let mut info = command(".", "number --from - --as generators -r 1 --wide --format csv");
    let said = finish(info.write_stdin("3 4 5\n4 5 6\n5 6 7\n"), 0);
    assert_eq!(said, "generators,genus,r=1\n3 4 5,2,0\n4 5 6,4,0\n5 6 7,6,0\n");
    assert!(finish(&mut command(".", "info kunz"), 2).contains("`kunz` needs its numbers"));
}
