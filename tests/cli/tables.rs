//! Tables of values as the input of `check` and `compare`.

use std::fs;

use serde_json::Value;
use tempfile::TempDir;

use crate::common::{command, finish};

const HARD: &str = "101,127,153,179,211,233,257,283";

fn check(table: &str, options: &str, code: i32) -> String {
    finish(command(".", &format!("check - {options}")).write_stdin(table), code)
}

fn report(table: &str, options: &str) -> Value {
    let output =
        command(".", &format!("check - --format json {options}")).write_stdin(table).output();
    serde_json::from_slice(&output.unwrap().stdout).unwrap()
}

/// The line and the column of each finding.
fn places(report: &Value) -> Vec<(u64, &str)> {
    let findings =
        report["cases"].as_array().unwrap().iter().flat_map(|x| x["findings"].as_array().unwrap());
    findings.map(|x| (x["line"].as_u64().unwrap(), x["column"].as_str().unwrap())).collect()
}

#[test]
fn every_table_that_is_written_is_checked_whole() {
    let folder = TempDir::new().unwrap();
    // Each with its options for `check`, and its numbers of values and of values that are only bounded.
    let tables = [
        (
            "number --genus 0..3 -r 1..g+1 --show rho,gaps,arf,frobenius,apery".into(),
            String::new(),
            25,
            0,
        ),
        ("distance --genus 1..2 -r 1,3 -m 0..2c".into(), String::new(), 42, 0),
        ("distance klein -r 1..3 -m 0,3..6".into(), "--semigroup klein".into(), 15, 0),
        (format!("number {HARD} -r 1,2,60..62 --budget 1e5"), format!("--semigroup {HARD}"), 2, 3),
    ];
    for (asked, options, values, open) in tables {
        for ending in ["csv", "json", "txt"] {
            for shape in ["", "--wide", "--witness"] {
                finish(
                    &mut command(&folder, &format!("{asked} {shape} -o t.{ending}")),
                    3 * i32::from(open > 0),
                );
                let text = fs::read_to_string(folder.path().join(format!("t.{ending}"))).unwrap();
                let report = report(&text, &options);
                let cells =
                    if ending == "csv" || ending == "json" && shape != "--wide" { 2 } else { 1 };
                let counts =
                    ["values", "bounds"].map(|key| report["summary"][key]["passed"].clone());
                assert_eq!(counts, [values, cells * open], "{text}");
                assert_eq!(report["verdict"], "passed", "{text}");
            }
        }
    }
}

/// E(⟨3, 5⟩, r) = ρ_r, which is 0, 3, 5 and 6.
#[test]
fn each_wrong_cell_is_named_with_its_line_and_column() {
    let table = "generators,genus,symmetric,r,value,rho,witness\n\
        3 5,4,true,1,0,0,15\n3 5,5,true,2,4,3,15 18\n3 5,4,false,3,5,6,15 16 17\n3 5,4,true,1,1,0,\n";
    let expected =
        [(3, "genus"), (3, "value"), (4, "symmetric"), (4, "rho"), (4, "witness"), (5, "value")];
    assert_eq!(places(&report(table, "")), expected);
    assert!(check(table, "", 1).contains("FAIL  standard input:3, column value"));
    assert_eq!(places(&report("S;r=2;r=4;r=3\n3 5;3;7;5\n", "")), [(2, "r=4")]);
    let by_name = "{\n\"{A\": {\"S\": [3, 5], \"r=2\": 3},\n\"B\": {\"S\": [3, 5], \"r=3\": 4}\n}";
    assert_eq!(places(&report(by_name, "")), [(3, "r=3")]);
    assert_eq!(places(&report("S,r=2,r=3\n3 5,≥ 3,<=4\n", "")), [(2, "r=3")]);
}

#[test]
fn bounds_are_checked_as_bounds() {
    let table = "r,value,lower,upper\n2,,3,3\n3,,1,9\n4,,7,9\n4,,2,5\n3,\">= 6, <= 8\",,\n";
    assert_eq!(
        places(&report(table, "--semigroup 3,5")),
        [(4, "lower"), (5, "upper"), (6, "value")]
    );
    // These are true or false, but so few steps cannot tell which.
    let close = "r,lower,upper\n60,400,401\n";
    assert!(
        check(close, &format!("--semigroup {HARD} --budget 10"), 3)
            .contains("is proved, as the budget")
    );
}

#[test]
fn a_table_is_read_as_a_spreadsheet_saves_it() {
    let table = "\u{feff}sep=;\r\nTable 1;;;\r\n;;;\r\nName;Generators;R;Value\r\n\
        a;\"3, 5\";2;3,0\r\nb;3 5 7;2;3\r\na;\"3, 5\";3;5.0\r\n;;;\r\n";
    let summary = &report(table, "")["summary"];
    assert_eq!([&summary["values"]["passed"], &summary["cases"]["passed"]], [3, 2]);
    assert_eq!(report(table, "--filter input/b")["summary"]["values"]["passed"], 1);
}

#[test]
fn what_cannot_be_checked_is_refused_and_never_passes() {
    for (table, options, cause) in [
        ("generators,r,value\n", "", "no value to check"),
        ("generators,r,value,status\n3 5,2,,not applicable\n", "", "no value to check"),
        ("generators,genus\n3 5,4\n", "", "no value to check"),
        ("3,5\n3,5,7\n", "", "no value to check"),
        ("[[3, 5], [3, 4]]", "", "no value to check"),
        ("r,value,witness\n2,3,15 18\n", "", "give it with --semigroup"),
        ("generators,r,value\n3 5,2,3\n", "--semigroup 3,4", "input:2: the row is about <3,5>"),
        (
            "generators,r,value\n3 5,2,3\n,3,5\n",
            "",
            "input:3: the row has nothing in the column generators",
        ),
        ("generators,r,m,value\n3 5,2,,3\n", "", "input:2: the row has no m"),
        ("generators,r,value\n3 5,0,3\n", "", "input:2: r must be at least 1"),
        ("generators,r,value\n3 5,2,3.5\n", "", "input:2: in the column value: `3.5` is not"),
        (
            "generators,r,value,status\n3 5,2,3,exact\n3 5,3,,exact\n",
            "",
            "input:3: the status is exact",
        ),
        (
            "name,generators,r,value\nK,3 5,2,3\n\",3 5,3,9\n\",3 5,4,6\n",
            "",
            "input:3: a quote that is opened",
        ),
        (
            r#"[{"generators": [3, 5], "r=2": {"lower": 1, "upper": 9, "value": 8}}]"#,
            "",
            "`{…}` is not",
        ),
        ("generators,r=2\n3 5,> 2\n", "", "is no bound; write >= 5"),
        ("generators,r,r,value\n3 5,2,3,3\n", "", "several columns are headed r"),
        ("m,r=1,lower_bound_on\n4,4,weight\n", "--semigroup 2,3", "bounds on codes"),
        ("generators,r,value\n3 5,2,3\n", "--record", "--record fills in case files"),
        ("[[case]]\nname = 'a'\nsemigroup = '3,5'\ngenus = 4", "--semigroup 3,5", "is for a table"),
    ] {
        let said = check(table, options, 2);
        assert!(said.contains(cause), "{table}: {said}");
    }
}

#[test]
fn numbers_that_are_left_out_get_a_warning() {
    let said = check("name,generators,r=2,E3\na,3 5,3,9\n# 1,3 5,9,9\n", "", 0);
    assert!(
        said.contains("warning: standard input: the numbers in the column E3 are not checked"),
        "{said}"
    );
    assert!(said.contains("warning: standard input:3: `# 1,3 5,9,9` is left out"), "{said}");
}

#[test]
fn the_report_of_a_long_table_stays_short() {
    let rows = (2..1500).map(|b| format!("2 {},2,{}\n", 2 * b + 1, if b == 1200 { 3 } else { 2 }));
    let report =
        report(&format!("generators,r,value\n{}", String::from_iter(rows)), "--budget 1000");
    let names =
        Vec::from_iter(report["cases"].as_array().unwrap().iter().map(|case| &case["name"]));
    assert_eq!(names, ["1497 semigroups that passed", "2,2401"]);
    assert_eq!(places(&report), [(1200, "value")]);
}

#[test]
#[cfg(unix)]
fn compare_asks_the_cells_of_a_table_and_names_a_wrong_one() {
    let with =
        shlex::try_quote(&format!("'{}' serve", crate::common::PROGRAM)).unwrap().into_owned();
    let compare = |table: &str, code| {
        finish(
            command(".", &format!("compare --with {with} - --semigroup 3,5")).write_stdin(table),
            code,
        )
    };
    assert!(
        compare("r,value,lower\n2,3,\n4,6,\n3,,1\n", 0).contains("agreed                     3\n")
    );
    let said = compare("r,value,genus\n2,3,5\n4,7,4\n", 1);
    assert!(
        said.contains("input:3, column value has 7") && said.contains("input:2, column genus"),
        "{said}"
    );
}
