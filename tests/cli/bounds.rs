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
                for words in ["relative to the subcode c(61)", "lower bound", "evaluation code"] {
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
        ("--code evaluation -m 8..9 --relative 7", 0, "C(8) is the subcode itself"),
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

#[test]
fn an_unknown_curve_gets_the_footprint_bound() {
    let line = "bounds 3,5,7 --length 23 --code evaluation -k 4 -r 1..k";
    for (row, weight) in rows(line, 0).as_array().unwrap().iter().zip([17, 20, 21, 23]) {
        let cells = ["m", "n", "k", "order", "griesmer", "restricted", "exact"];
        let cells = cells.map(|name| row.get(name).unwrap());
        assert_eq!(json!(cells), json!([6, 23, 4, null, null, weight, weight == 23]));
    }
    assert!(run(line, 0).contains("restricted is the footprint bound"));
    let past = "bounds 3,5,7 --length 23 --code evaluation -m 22..23";
    assert!(run(past, 0).contains("only for m < n = 23"));
    for options in ["--code evaluation", "-k 3", "--relative 9", "--isometry-dual"] {
        assert!(run(&format!("bounds 3,5,7 {options}"), 2).contains("give --length"), "{options}");
    }
    assert!(run("bounds gk(3) --code evaluation --wide", 2).contains("ask for fewer with -r"));
}

#[test]
fn what_is_assumed_is_said_in_every_format() {
    let (folder, line) =
        (tempfile::tempdir().unwrap(), "bounds 3,5,7 --length 23 --isometry-dual -m 24");
    for name in ["t.txt", "t.tex", "t.csv", "t.json"] {
        for shape in ["", "--wide"] {
            finish(&mut command(&folder, &format!("{line} {shape} -o {name} --plot p.svg")), 0);
            for name in [name, "p.svg"] {
                let text =
                    std::fs::read_to_string(folder.path().join(name)).unwrap().to_lowercase();
                assert!(text.contains("assumed") && text.contains("isometry-dual"), "{text}");
            }
        }
    }
    assert!(!run("bounds klein -m 24", 0).contains("assum"));
    assert!(run("bounds 3,5,7 --length 1 --isometry-dual", 2).contains("sum of the gaps"));
}

#[test]
fn exact_weights_are_marked() {
    // The weights of this code are 4, 6, 7 and 8.
    let line = "bounds hermitian(2) --code evaluation -m 4 -r 1..k";
    assert_eq!(rows(&format!("{line} --wide"), 0)[0]["exact_r"], json!([1, 2, 3, 4]));
    assert!(run(&format!("{line} --wide --format latex"), 0).contains("\\textbf{4} & \\textbf{6}"));
    let latex = run("bounds klein --code evaluation -k 4 --wide --format latex", 0);
    assert!(latex.contains("17 & 20 & 21 & \\textbf{23}"), "{latex}");
}

#[test]
fn a_family_keeps_its_field() {
    let griesmer =
        |line: &str| rows(&format!("bounds {line} -r 2 -m 100"), 0)[0]["griesmer"].clone();
    assert_eq!(griesmer("gk(2) --length 200"), griesmer("6,8,9 --field 64"));
    assert_eq!(griesmer("garcia-stichtenoth(2,3)"), griesmer("garcia-stichtenoth(2,3) -q 4"));
    assert!(griesmer("gk(2) --length 200").is_i64() && griesmer("gk(2) --length 300").is_null());
    let other = run("bounds garcia-stichtenoth(2,3) -q 9 --length 16", 0);
    assert!(other.contains("this family has q = 4"), "{other}");
}

#[test]
fn sharing_adds_its_columns_for_each_symbol_of_the_secret() {
    let rows = rows("bounds hermitian(2) --code evaluation -m 5 --relative 3 --sharing", 0);
    let names = ["r", "privacy", "reconstruction", "css_k", "css_dz", "css_dx"];
    let cells = rows.as_array().unwrap().iter().map(|row| names.map(|name| &row[name]));
    // As counted from the shares in tests/library/curves.rs.
    assert_eq!(json!(Vec::from_iter(cells)), json!([[1, 2, 4, 2, 3, 3], [2, 4, 6, 2, 3, 3]]));
    assert!(run("bounds hermitian(2) -m 5 --sharing", 2).contains("--relative"));
    let hurried = "bounds suzuki(8) --code evaluation -m 40 --relative 20 --sharing --budget 0";
    let text = run(hurried, 3);
    assert!(text.contains("undecided") && text.contains("<= "), "{text}");
}

#[test]
fn latex_says_each_thing_once() {
    let latex = |line: &str| {
        let text = run(&format!("{line} --format latex"), 0);
        assert_eq!(text.matches("\\begin{tabular}").count(), 1, "{text}");
        text
    };
    let lines = |text: &str| text.lines().filter(|line| line.ends_with("\\\\")).count();
    assert_eq!(lines(&latex("number --genus 6 --where symmetric -r 1..6 --wide")), 1 + 6);
    let hierarchy = latex("bounds hermitian(4) --code evaluation -k 46 --wide");
    assert!(lines(&hierarchy) <= 6 && hierarchy.contains("$m = 51$, $k = 46$"), "{hierarchy}");
    // The pole orders 0 to 9 give eight codes.
    assert_eq!(lines(&latex("bounds hermitian(2) --code evaluation --wide")), 1 + 8);
    assert!(!latex("number 3,5 -r 1..3").contains("form"));
}

#[test]
fn a_plot_of_one_code_marks_every_weight_and_one_of_many_stays_small() {
    let folder = tempfile::tempdir().unwrap();
    let plot = |line: &str| {
        finish(&mut command(&folder, &format!("{line} --plot p.svg -o t.csv")), 0);
        std::fs::read_to_string(folder.path().join("p.svg")).unwrap()
    };
    for line in ["bounds klein --code evaluation -k 20", "distance 3,5,7 -m 4 -r 1..20"] {
        let svg = plot(line);
        let across = svg.split("<circle cx=\"").skip(1).map(|rest| rest.split('"').next());
        // One more is in the legend.
        assert_eq!(std::collections::BTreeSet::from_iter(across).len(), 20 + 1, "{line}");
    }
    let svg = plot("bounds hermitian(8)");
    assert!(svg.len() < 100_000 && svg.contains("7 of 511 r"));
}

#[test]
fn a_plot_that_cannot_be_drawn_leaves_the_table_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let table = folder.path().join("t.tex");
    std::fs::write(&table, "mine").unwrap();
    for line in ["bounds klein --code evaluation -m 40", "number 5,7,8 -r 3 --method formula"] {
        finish(&mut command(&folder, &format!("{line} --plot p.svg -o t.tex")), 2);
        assert_eq!(std::fs::read_to_string(&table).unwrap(), "mine");
    }
}

#[test]
fn codes_that_cannot_exist_are_called_so() {
    assert!(run("bounds 2,3 -q 16 --length 32 -m 4", 0).contains("it has at most 24"));
    let line =
        "bounds 2,3 -q 2 --length 12 --isometry-dual --code evaluation -m 3 --wide --format latex";
    assert!(run(line, 0).contains("A lower bound passes an upper one"));
}

#[test]
fn a_curve_past_the_search_is_decided_without_its_restricted_bound() {
    let said = run("bounds gk(31) --code evaluation -r 2 -k 2..4", 0);
    assert!(said.contains("restricted is left out") && !said.contains(">="), "{said}");
}
