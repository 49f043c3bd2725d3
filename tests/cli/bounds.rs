//! Each table and plot of `fengrao bounds` says what it shows.

use serde_json::{Value, json};

use crate::common::{command, finish, run};

/// C(62) has a word of weight 4, and its first weight relative to C(61) is at least 6.
const RELATIVE: &str = "bounds hermitian(4) --code evaluation -m 62 --relative 61";

fn rows(line: &str, code: i32) -> Value {
    let mut command = command(".", &format!("{line} --format json"));
    serde_json::from_slice(&command.assert().code(code).get_output().stdout).unwrap()
}

#[test]
fn a_relative_weight_is_called_relative_and_names_its_subcode() {
    let folder = tempfile::tempdir().unwrap();
    for shape in ["", "--wide"] {
        for name in ["t.txt", "t.tex"] {
            finish(&mut command(&folder, &format!("{RELATIVE} {shape} -o {name} --plot p.svg")), 0);
            for name in [name, "p.svg"] {
                let text = std::fs::read_to_string(folder.path().join(name)).unwrap();
                let text = text.replace('$', "").to_lowercase();
                for words in ["relative to the subcode c(61)", "lower bound", "evaluation codes"] {
                    assert!(text.contains(words), "{text}");
                }
                assert!(!text.contains("\\underline{d}"), "{text}");
            }
        }
        let row = &rows(&format!("{RELATIVE} {shape}"), 0)[0];
        assert_eq!(
            json!([row["code"], row["lower_bound_on"], row["subcode"]]),
            json!(["evaluation", "relative weight", 61])
        );
    }
}

#[test]
fn an_undecided_wide_cell_is_empty_and_its_proved_part_has_a_column() {
    let line = "bounds suzuki(8) -m 30 -r 3 --budget 0";
    let (wide, long) = (&rows(&format!("{line} --wide"), 3)[0], &rows(line, 3)[0]);
    assert!(wide["r=3"].is_null() && wide["r=3_lower"].is_i64());
    assert_eq!(wide["r=3_lower"], long["restricted_lower"]);
    assert!(!run(&format!("{line} --wide --format csv"), 3).contains(">="));
}

#[test]
fn what_does_not_exist_is_refused_or_named() {
    let lines = [
        ("--code evaluation -m 3 --relative 6", 2, "only for m > 6"),
        ("-m 6 --relative 3", 2, "only for m < 3"),
        ("-m 2..6 --relative 3", 0, "only for m < 3, so other m are left out"),
        ("-m 8 -r 2", 0, "warning: nothing was computed"),
        ("--improved -d 9..12", 2, "no code of length 8"),
        ("--improved -d 6..12", 0, "greater d are left out"),
    ];
    for (options, code, words) in lines {
        assert!(run(&format!("bounds hermitian(2) {options}"), code).contains(words), "{options}");
    }
    let improved = rows("bounds hermitian(2) --improved -d 6..12", 0);
    assert_eq!(Vec::from_iter(improved.as_array().unwrap().iter().map(|row| &row["d"])), [6, 7, 8]);
    assert!(run("bounds 3,5 -r 1..18446744073709551615 -m 3", 2).contains("too large"));
}
