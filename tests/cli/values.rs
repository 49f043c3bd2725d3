//! `fengrao number` and `fengrao distance`.

use std::io::Read;

use crate::common::{ROOT, run, start};
use crate::transcript;

#[test]
fn tables() {
    insta::assert_snapshot!(transcript(&[
        ("number suzuki(8) -r 1..4 --witness", 0),
        ("number 19..23 -r 3..4 --format csv --witness", 0),
        ("number 1000000000..1000000007 -r 1000000000000000000 --method formula", 0),
        ("distance 14,15,20,24 -r 1..3 -m 62 --format json", 0),
        ("distance 4,6,9 -r 2 -m 22..23 --format latex", 0),
        ("number --genus 0..2 -r 2 --format csv", 0),
    ]));
}

#[test]
fn what_is_not_proved_is_marked_and_exits_3() {
    insta::assert_snapshot!(transcript(&[
        ("number 4,6,9 -r 2..3 --method formula", 3),
        ("distance 2,5 -r 1 -m 4 --method amenable --format csv", 3),
        ("number suzuki(8) -r 2..4 --method search --budget 0", 3),
        ("number suzuki(8) -r 3 --method search --budget 0 --format csv", 3),
    ]));
}

#[test]
fn bad_input_exits_2() {
    insta::assert_snapshot!(transcript(&[
        ("number 4,6 -r 2", 2),
        ("number 3,5 -r 0", 2),
        ("number 3,5 -r 1..99999999", 2),
        ("number 3,5 -r 1..100000 --witness", 2),
        ("number 3,5 -r 2 --method serch", 2),
        ("number -r 2", 2),
        ("number 3,5 -r 2 --shard 1/2", 2),
        ("number --genus 61 -r 2", 2),
        ("distance 3,5 -r 2 -m -1", 2),
        ("distance 3,5 -r 2 -m 3 --timeout soon", 2),
    ]));
}

#[test]
fn a_timeout_leaves_bounds_and_never_a_value() {
    let output = run("number 1009,1201,1511,1777,1999,2003 -r 400 --timeout 0.2 --format csv", 3);
    let row: Vec<&str> = output.lines().nth(1).unwrap().split(',').collect();
    assert_eq!(row[..3], ["400", "", "bounds"]);
    assert!(row[3].parse::<u64>().unwrap() < row[4].parse().unwrap());
    assert!(
        run("number --genus 40 -r 2 --timeout 0.1 --format json", 3).contains("]\nstopped early")
    );
}

#[test]
fn a_corpus_prints_the_same_on_any_number_of_threads_and_splits_into_shards() {
    let rows = |options: &str| {
        let output =
            run(&format!("number --genus 1..11 -r 2..5 --witness --format csv {options}"), 0);
        output.lines().skip(1).map(String::from).collect::<Vec<_>>()
    };
    let mut whole = rows("--threads 1");
    assert_eq!(whole.len(), 4 * (1 + 2 + 4 + 7 + 12 + 23 + 39 + 67 + 118 + 204 + 343));
    assert_eq!(whole, rows("--threads 3"));
    let mut parts = [rows("--shard 1/3"), rows("--shard 2/3"), rows("--shard 3/3")].concat();
    whole.sort();
    parts.sort();
    assert_eq!(parts, whole);
    let json: Vec<serde_json::Value> =
        serde_json::from_str(&run("number --random 3 --seed 7 -r 2 --format json", 0)).unwrap();
    assert_eq!(json.len(), 3);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for line in ["number --genus 40 -r 2", "distance 3,5 -r 1..9 -m 1..99999", "divisors 1 999999"]
    {
        let mut child = start(ROOT, line);
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = crate::common::output_of(child);
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]), "{line}");
    }
}

#[test]
fn relative_ranges_are_measured_on_the_semigroup() {
    // c = 1200 · 1201, and g = 100 · 101 / 2.
    let rows = |line: &str| run(&format!("{line} --format csv"), 0).lines().count() - 1;
    assert_eq!(rows("distance 1201,1202 -r 1 -m c..1441300"), 101);
    assert_eq!(rows("number 101,102 -r g..5060 --witness"), 11);
    assert!(run("distance --genus 2 -r 1 -m c..1441300", 2).contains("for <"));
}

#[test]
fn a_wide_csv_holds_only_numbers_and_loses_no_bound() {
    let options = "-r 2..3 --method search --budget 0 --format csv";
    let table = |line: String| {
        let output = crate::common::command(ROOT, &line).write_stdin("suzuki(8)\n").output();
        let bytes = output.unwrap().stdout;
        let rows = csv::Reader::from_reader(&bytes[..]).into_deserialize();
        rows.collect::<Result<Vec<std::collections::HashMap<String, String>>, _>>().unwrap()
    };
    for asked in ["number suzuki(8)", "distance suzuki(8) -m 30", "number --from -"] {
        let long = &table(format!("{asked} {options}"))[1];
        let wide = &table(format!("{asked} {options} --wide"))[0];
        assert_eq!((&long["status"][..], &wide["r=3"][..]), ("bounds", ""));
        assert_eq!((&wide["r=3_lower"], &wide["r=3_upper"]), (&long["lower"], &long["upper"]));
    }
    // With no limit given, a corpus has no such columns.
    let mut past_the_search =
        crate::common::command(ROOT, "number --from - -r 9 --wide --format csv");
    let said = crate::common::finish(past_the_search.write_stdin("100003,150001,170003\n"), 3);
    assert!(
        said.contains(",\n") && said.contains(" <= E(<100003,150001,170003>, 9) <= "),
        "{said}"
    );
}

#[test]
fn what_is_ignored_or_not_computed_is_said() {
    let lines = [
        ("number --genus 1..3 -r g..0", "warning: nothing was computed"),
        ("distance --genus 1..3 -r 1 -m c..g --wide", "warning: nothing was computed"),
        ("number --genus 1..3 -r 3..g", "no value for 3 of the 7 semigroups"),
        ("info --genus 2 --multiplicity 9", "warning: nothing was computed"),
        ("number 3,5 -r 2 --method definition --threads 2", "--threads is ignored"),
        ("completions bash --threads 2", "--threads is ignored"),
        ("bounds klein --improved --budget 5", "--budget is ignored"),
        ("bounds 3,5 --improved -q 4", "-q changes no count"),
        ("amenable 19..23 -r 7 --ordered --limit 5", "--limit is ignored"),
        ("draw 3,5 --filter a", "--filter is ignored"),
        ("draw 3,5 --divisors 20 --to 9", "goes on to 20"),
        ("divisors 3,5 1 2 4", "2 more"),
    ];
    for (line, words) in lines {
        assert!(run(line, 0).contains(words), "{line}");
    }
    assert!(!run("number 3,5 -r 2 --threads 2 --budget 1e6", 0).contains("ignored"));
}
