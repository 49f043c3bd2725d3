//! `fengrao serve`.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::common::{PROGRAM, ROOT, command, finish, run};

const HARD: &str = "1009,1201,1511,1777,1999,2003";

fn replies_in(folder: &TempDir, input: impl Into<Vec<u8>>) -> Vec<Value> {
    let output = finish(command(folder, "serve").write_stdin(input), 0);
    output.lines().map(|line| serde_json::from_str(line).expect(line)).collect()
}

fn reply_in(folder: &TempDir, request: Value) -> Value {
    let [reply] = replies_in(folder, request.to_string()).try_into().unwrap();
    reply
}

fn reply(request: Value) -> Value {
    reply_in(&TempDir::new().unwrap(), request)
}

/// The first entry of `key` in a case of `fixtures/gap/curves.toml`, whose values are GAP's.
fn of_gap(name: &str, is_distance: bool) -> (fengrao::method::Query, Vec<u64>) {
    let cases = fengrao::case::load(&[format!("{ROOT}/fixtures/gap/curves.toml")]).unwrap();
    let case = cases.iter().find(|case| case.name() == name).unwrap();
    let (query, values) =
        case.queries().find(|(query, _)| query.m().is_some() == is_distance).unwrap();
    (query, values.unwrap().to_vec())
}

#[test]
fn the_page_shows_what_the_server_says() {
    let page = fs::read_to_string(format!("{ROOT}/docs/reference/serve.md")).unwrap();
    let side = |mark| {
        String::from_iter(
            page.lines().filter_map(|line| Some(format!("{}\n", line.strip_prefix(mark)?))),
        )
    };
    assert!(side("← ").lines().count() >= 3);
    assert_eq!(finish(command(ROOT, "serve").write_stdin(side("→ ")), 0), side("← "));
}

#[test]
fn it_is_a_subject_that_answers_everything() {
    let with = shlex::try_quote(&format!("\"{PROGRAM}\" serve")).unwrap().into_owned();
    run(&format!("compare --with {with} --require-all --genus 0..4"), 0);
}

#[test]
fn it_takes_the_ranges_that_the_command_takes() {
    let (_, e) = of_gap("suzuki(8)", false);
    let numbers = reply(json!({"op": "number", "semigroup": "suzuki(8)", "r": "1, [3..4]"}));
    assert_eq!(numbers["values"], json!([e[0], e[2], e[3]]));
}

#[test]
fn lists_keep_their_order_and_their_repeats() {
    let (_, e) = of_gap("suzuki(8)", false);
    let numbers = reply(
        json!({"op": "number", "semigroup": "suzuki(8)", "r": [4, 2, 2, 1], "witness": true}),
    );
    assert_eq!(numbers["values"], json!([e[3], e[1], e[1], e[0]]));
    let sizes =
        numbers["witnesses"].as_array().unwrap().iter().map(|set| set.as_array().unwrap().len());
    assert_eq!(Vec::from_iter(sizes), [4, 2, 2, 1]);
    assert_eq!(reply(json!({"op": "number", "generators": [3, 5], "r": []}))["values"], json!([]));

    let text = reply(json!({"op": "number", "semigroup": "suzuki(8)", "r": "4,1..2,2"}));
    assert_eq!(text["values"], json!([e[3], e[0], e[1], e[1]]));
    for doubtful in [
        json!({"op": "number", "generators": [3, 5], "r": "g..2"}),
        json!({"op": "info", "generators": [0, 5, 8]}),
    ] {
        assert!(reply(doubtful)["warnings"].is_array());
    }

    let (query, d) = of_gap("suzuki(8)", true);
    let m = query.m().unwrap().first();
    let table =
        reply(json!({"op": "table", "semigroup": "suzuki(8)", "r": "2..3", "m": [m + 2, m]}));
    let rows =
        table["rows"].as_array().unwrap().iter().map(|row| [&row["r"], &row["m"], &row["value"]]);
    let expected = json!([[2, m + 2, d[5]], [2, m, d[3]], [3, m + 2, d[8]], [3, m, d[6]]]);
    assert_eq!(json!(Vec::from_iter(rows)), expected);
}

#[test]
fn what_is_not_proved_has_bounds_and_no_value() {
    let one = reply(json!({"op": "number", "semigroup": HARD, "r": 400, "timeout": 0.1}));
    assert_eq!((one.get("value"), &one["reason"]), (None, &json!("the time ran out")));
    assert!(one["lower"].as_u64().unwrap() < one["upper"].as_u64().unwrap());
    let many = reply(json!({"op": "number", "semigroup": HARD, "r": [400, 1], "budget": 1000}));
    assert_eq!([&many["values"], &many["upper"][1]], [&json!([null, 0]), &json!(0)]);
    let none = reply(json!({"op": "number", "semigroup": HARD, "r": 3, "method": "formula"}));
    assert_eq!([&none["reason"], &none["lower"]], [&json!("formula does not apply"), &Value::Null]);
}

#[test]
fn each_bad_line_gets_one_error_and_the_next_is_served() {
    let huge = format!("{{\"generators\":[{}1]}}", "7,".repeat(17 << 20));
    let deep = "[".repeat(100_000);
    let bad: [(&[u8], &str); 17] = [
        (b"hello", "not JSON"),
        (br#"{"id":1,"op":"num"#, "not JSON"),
        (b"\xff\xfe\x00", "not JSON"),
        (b"[1]", "a JSON object"),
        (huge.as_bytes(), "longer than 32 MiB"),
        (deep.as_bytes(), "a JSON object"),
        (br#"{"op":"hello","op":"hello"}"#, "given twice"),
        (br#"{"id":99999999999999999999999,"op":"hello"}"#, "`id`"),
        (br#"{"id":[1],"op":"hello"}"#, "`id`"),
        (br#"{"op":"sum"}"#, "unknown op"),
        (br#"{"op":"hello","protocol":2}"#, "upgrade"),
        (br#"{"op":"number","generators":[3,5],"r":2,"m":7}"#, "no key `m`"),
        (br#"{"op":"number","generators":[3,5],"r":2.5}"#, "`r`"),
        (br#"{"op":"number","generators":[3,-5],"r":2}"#, "`generators`"),
        (br#"{"op":"number","generators":[3,5],"r":[0,1]}"#, "at least 1"),
        (br#"{"op":"distance","generators":[3,5],"r":"1..9999","m":"0..9999"}"#, "too large"),
        (br#"{"op":"certify","generators":[3,5],"r":2,"path":"-"}"#, "not a plain file"),
    ];
    let good = b"\n\n{\"id\":\"x\",\"op\":\"number\",\"generators\":[3,5],\"r\":2}\r\n";
    let input = Vec::from_iter(
        bad.iter().flat_map(|(line, _)| line.iter().chain(good)).chain(b"{\"id\":").copied(),
    );
    let replies = replies_in(&TempDir::new().unwrap(), input);
    assert_eq!(replies.len(), 2 * bad.len() + 1);
    for ((_, words), pair) in bad.iter().zip(replies.chunks(2)) {
        assert!(pair[0]["error"].as_str().unwrap().contains(words), "{}", pair[0]);
        assert_eq!(pair[1], json!({"id": "x", "value": 3}));
    }
}

#[test]
fn certificates_are_written_continued_and_verified() {
    let (folder, (_, e)) = (TempDir::new().unwrap(), of_gap("suzuki(8)", false));
    for r in ["1..2", "1..4"] {
        let request = json!({"op": "certify", "semigroup": "suzuki(8)", "r": r, "path": "a.cert"});
        assert_eq!(reply_in(&folder, request)["complete"], true);
    }
    let verified = reply_in(&folder, json!({"op": "verify", "path": "a.cert"}));
    let values =
        verified["rows"].as_array().unwrap().iter().map(|row| row["value"].as_u64().unwrap());
    assert_eq!(Vec::from_iter(values), e);
    let other =
        reply_in(&folder, json!({"op": "certify", "generators": [3, 5], "r": 2, "path": "a.cert"}));
    assert!(other["error"].as_str().unwrap().contains("left as it is"));

    let text = reply(json!({"op": "certify", "semigroup": "klein", "r": 2}))["certificate"].take();
    let forged = text.as_str().unwrap().replace("2 <= 3", "2 <= 2");
    assert_eq!(reply(json!({"op": "verify", "certificate": forged}))["kind"], "false proof");
}

#[test]
fn codes_and_semigroups() {
    // The [8, 4] Hermitian code has the weights 4, 6, 7, 8, by fixtures/codes.
    let bounds = reply(
        json!({"op": "bounds", "semigroup": "hermitian(2)", "code": "evaluation", "m": 4, "r": "1..5"}),
    );
    let best = bounds["rows"].as_array().unwrap().iter().map(|row| row["best"].as_u64().unwrap());
    assert_eq!(Vec::from_iter(best), [4, 6, 7, 8]);
    assert!(bounds["warnings"][0].as_str().unwrap().contains("past the dimension"));
    let listed =
        reply(json!({"op": "semigroups", "genus": 3, "where": ["symmetric"], "multiplicity": 3}));
    assert_eq!(listed["semigroups"], json!([[3, 4]]));
    let info = reply(json!({"op": "info", "semigroup": "0 5 8"}));
    assert!(info["genus"] == 14 && info["warnings"][0].as_str().unwrap().contains("elements("));
}
