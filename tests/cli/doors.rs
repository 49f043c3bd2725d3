//! CSV, JSON, `serve`, Python and GAP show the same records: the same keys, with the same values.

use serde_json::{Map, Value, json};
use tempfile::TempDir;

use crate::common::{PROGRAM, ROOT, command, finish};

type Rows = Vec<Map<String, Value>>;

/// One question, as each door asks it.
struct Asked {
    command: &'static str,
    request: Value,
    python: &'static str,
    gap: Option<&'static str>,
}

fn questions() -> Vec<Asked> {
    vec![
        Asked {
            command: "number 6,8,13 -r 1..5 --witness --show rho,gaps,arf",
            request: json!({"op": "table", "semigroup": "6,8,13", "r": "1..5", "witness": true, "show": ["rho", "gaps", "arf"]}),
            python: "fengrao.table([6, 8, 13], range(1, 6), witness=True, show=['rho', 'gaps', 'arf'])",
            gap: Some(
                r#"FengRaoOracleTable("6,8,13", [1 .. 5], rec(witness := true, show := ["rho", "gaps", "arf"]))"#,
            ),
        },
        Asked {
            command: "distance 101,127,153 -r 1,30 -m 900 --budget 10",
            request: json!({"op": "table", "generators": [101, 127, 153], "r": [1, 30], "m": 900, "budget": 10}),
            python: "fengrao.table([101, 127, 153], [1, 30], 900, budget=10)",
            gap: Some(r#"FengRaoOracleTable("101,127,153", [1, 30], 900, rec(budget := 10))"#),
        },
        Asked {
            command: "info 3,7,8",
            request: json!({"op": "info", "generators": [3, 7, 8]}),
            python: "fengrao.info([3, 7, 8])",
            gap: Some("FengRaoOracleInfo(NumericalSemigroup(3, 7, 8))"),
        },
        Asked {
            command: "bounds 3,5,7 --field 8 -m 4..5 -r 1..2",
            request: json!({"op": "bounds", "semigroup": "3,5,7", "field": 8, "m": "4..5", "r": "1..2"}),
            python: "fengrao.bounds([3, 5, 7], '1..2', '4..5', field=8)",
            gap: Some(r#"FengRaoOracleCodeBounds("3,5,7", [1, 2], [4, 5], rec(field := 8))"#),
        },
        Asked {
            command: "bounds hermitian(2) --code evaluation -m 5 -r 1..2 --relative 3 --sharing",
            request: json!({"op": "bounds", "semigroup": "hermitian(2)", "code": "evaluation", "m": 5, "r": "1..2", "relative": 3, "sharing": true}),
            python: "fengrao.bounds('hermitian(2)', '1..2', 5, code='evaluation', relative=3, sharing=True)",
            gap: Some(
                r#"FengRaoOracleCodeBounds("hermitian(2)", [1, 2], 5, rec(code := "evaluation", relative := 3, sharing := true))"#,
            ),
        },
        Asked {
            command: "bounds suzuki(8) -m 30 -r 4..6 --budget 10",
            request: json!({"op": "bounds", "semigroup": "suzuki(8)", "m": 30, "r": "4..6", "budget": 10}),
            python: "fengrao.bounds('suzuki(8)', '4..6', 30, budget=10)",
            gap: Some(r#"FengRaoOracleCodeBounds("suzuki(8)", [4 .. 6], 30, rec(budget := 10))"#),
        },
        Asked {
            command: "bounds klein --improved",
            request: json!({"op": "improved", "semigroup": "klein"}),
            python: "fengrao.improved('klein')",
            gap: None,
        },
    ]
}

/// The rows of a list, of a reply that has some, or the one record.
fn rows(text: &str) -> Rows {
    let mut value: Value = serde_json::from_str(text).expect(text);
    if let Some(rows) = value.get_mut("rows") {
        value = rows.take();
    } else if let Some(record) = value.as_object_mut() {
        record.remove("id");
        value = json!([record]);
    }
    serde_json::from_value(value).unwrap()
}

fn printed(asked: &Asked, format: &str) -> String {
    let output = command(ROOT, &format!("{} --format {format}", asked.command)).output().unwrap();
    let code = if asked.command.contains("--budget") { 3 } else { 0 };
    assert_eq!(output.status.code(), Some(code), "{}", asked.command);
    String::from_utf8(output.stdout).unwrap()
}

fn assert_same_as_the_command(door: impl Fn(&Asked) -> Option<String>) {
    for asked in questions() {
        let Some(text) = door(&asked) else { continue };
        let expected = rows(&printed(&asked, "json"));
        assert!(!expected.is_empty());
        assert_eq!(rows(&text), expected, "{}", asked.command);
    }
}

#[test]
fn csv_has_the_records_of_json() {
    let as_text = |value: &Value| match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string().replace(',', " ").replace(['[', ']'], ""),
    };
    for asked in questions() {
        let mut expected = rows(&printed(&asked, "json"));
        expected.iter_mut().flatten().for_each(|(_, value)| *value = as_text(value).into());
        let text = printed(&asked, "csv");
        let mut csv = csv::Reader::from_reader(text.as_bytes());
        let header = csv.headers().unwrap().clone();
        let row = |cells: csv::Result<csv::StringRecord>| {
            header
                .iter()
                .zip(&cells.unwrap())
                .map(|(key, cell)| (key.into(), cell.into()))
                .collect()
        };
        assert_eq!(Rows::from_iter(csv.records().map(row)), expected, "{}", asked.command);
    }
}

#[test]
fn serve_has_the_records_of_the_command() {
    assert_same_as_the_command(|asked| {
        Some(finish(command(ROOT, "serve").write_stdin(asked.request.to_string()), 0))
    });
}

#[test]
#[ignore = "needs python3"]
fn python_has_the_records_of_the_command() {
    assert_same_as_the_command(|asked| {
        let script = format!("import fengrao, json; print(json.dumps({}))", asked.python);
        let mut python = assert_cmd::Command::new("python3");
        python.args(["-B", "-c", &script]).current_dir(format!("{ROOT}/python"));
        Some(finish(python.env("FENGRAO_PROGRAM", PROGRAM), 0))
    });
}

const AS_JSON: &str = r#"AsJson := function(x)
    local joined;
    joined := {open, texts, close} -> Concatenation(open, JoinStringsWithSeparator(texts, ","), close);
    if x = fail then return "null"; fi;
    if IsRecord(x) then
        return joined("{", List(RecNames(x), key -> Concatenation(FengRaoQuote(key), ":", AsJson(x.(key)))), "}");
    fi;
    if IsList(x) and ForAny(x, IsRecord) then return joined("[", List(x, AsJson), "]"); fi;
    return FengRaoJson.Write(x);
end;;"#;

#[test]
#[ignore = "needs GAP"]
fn gap_has_the_records_of_the_command() {
    let folder = TempDir::new().unwrap();
    assert_same_as_the_command(|asked| {
        let script = format!("{AS_JSON} FileString(\"out\", AsJson({}));", asked.gap?);
        std::fs::write(folder.path().join("ask.g"), script).unwrap();
        finish(&mut command(&folder, "gap run ask.g"), 0);
        std::fs::read_to_string(folder.path().join("out")).unwrap().into()
    });
}
