//! Users' own semigroups and codes in, and tables, plots and recorded values out.

use std::fs;

use tempfile::TempDir;

use crate::common::{command, finish, run};
use crate::transcript;

#[test]
fn selections_wide_tables_and_warnings() {
    insta::assert_snapshot!(transcript(&[
        ("number '0 5 8' -r 2", 0),
        ("number --frobenius 7 --where arf -r 2,3 --wide --format latex", 0),
        ("distance 3,5,7 -r 1..g -m c..2c-1 --wide", 0),
        ("info --genus 4 --multiplicity 3..4 --where symmetric", 0),
        ("number 3,5 -r 2 --plot x.png", 2),
        ("draw 3,5 -o x.pdf", 2),
    ]));
}

#[test]
fn real_codes() {
    insta::assert_snapshot!(transcript(&[
        ("bounds 'hermitian(2)' -m 7..9", 0),
        ("bounds 'hermitian(2)' -m 5 -r 1 -q 2", 0),
        ("bounds 'hermitian(2)' --code evaluation --wide", 0),
        ("bounds 'hermitian(2)' --code evaluation -m 6 --relative 3", 0),
        ("bounds klein -m 22..23 -r 1", 0),
        ("bounds 3,5,7 --code evaluation", 2),
        ("bounds 'suzuki(8)' --improved -d 4..6", 0),
        ("divisors 3,5 5..8 --each", 0),
    ]));
}

#[test]
fn a_stopped_bound_is_marked_and_no_weaker_than_what_follows_from_the_number() {
    let line = "bounds 101,127,149,173,211 -m 1300 -r 100 --budget 1e6";
    assert!(run(line, 3).contains(">= "));
    let output = command(".", &format!("{line} --format json")).output().unwrap();
    let row = &serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()[0];
    assert!(row["order"].is_null());
    assert!(row["order_lower"].as_i64().unwrap() >= row["goppa_like_lower"].as_i64().unwrap());
}

#[test]
fn standard_input_carries_its_names_and_a_bad_line_stops_all() {
    let from = |text: &str, code| {
        finish(command(".", "number --from - -r 2 --wide --format csv").write_stdin(text), code)
    };
    assert_eq!(from("Klein,3,5,7\n", 0), "name,generators,genus,r=2\nKlein,3 5 7,3,3\n");
    assert!(from("3,5\n0 5 8\n", 2).starts_with("error: "));
}

#[test]
fn among_named_semigroups_a_curve_is_named_as_it_was_written() {
    let from = |text: &str| {
        finish(command(".", "number --from - -r 2 --wide --format csv").write_stdin(text), 0)
    };
    assert_eq!(
        from("hermitian(2)\nK = <3,5,7>\n3,5\n"),
        "name,generators,genus,r=2\nhermitian(2),2 3,1,2\nK,3 5 7,3,3\n,3 5,4,3\n"
    );
    assert_eq!(from("hermitian(2)\n"), "generators,genus,r=2\n2 3,1,2\n");
}

#[test]
fn record_fills_only_what_is_missing_and_confirmed() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("f.toml");
    let record = |questions: &str, options: &str, code| {
        let text = format!("# mine\r\n[[case]]\r\nname = 'a'\r\n{questions} # note\r\n");
        fs::write(&path, &text).unwrap();
        finish(&mut command(&folder, &format!("check f.toml --record {options}")), code);
        (text, fs::read_to_string(&path).unwrap())
    };
    // The values are those of fixtures/gap.
    let (before, after) = record("semigroup = 'suzuki(8)'\r\nnumber = [{ r = '2..3' }]", "", 0);
    assert!(after.contains("; confirmed by definition + amenable"), "{after}");
    let is_ours = |line: &&str| !line.contains("recorded by fengrao");
    let kept: String = after.split_inclusive("\r\n").filter(is_ours).collect();
    let recorded = "'2..3', expect = [\r\n    6, # r = 2\r\n    10, # r = 3\r\n] }";
    assert_eq!(kept, before.replace("'2..3' }", recorded));

    let (before, after) = record("semigroup = '3,5'\r\nnumber = [{ r = 2, expect = 4 }]", "", 1);
    assert_eq!(before, after);
    let (before, after) = record("semigroup = 'gk(3)'\r\nnumber = [{ r = 30 }]", "--budget 9", 3);
    assert_eq!(before, after);
}

#[test]
fn plots_have_axes_a_legend_and_ranges_for_what_is_undecided() {
    let folder = TempDir::new().unwrap();
    let plots = [
        ("number 'suzuki(8)' -r 1..g", 0, &["E(S, r)", "ρᵣ"][..]),
        ("number 101,127,149,173,211 -r 1..30 --budget 1e5", 3, &["undecided"]),
        ("distance klein -r 1,3 -m 0..2c", 0, &["r = 1", "r = 3"]),
        ("bounds 'hermitian(2)' -r 2", 0, &["pole order m", "restricted", "griesmer"]),
    ];
    for (line, code, words) in plots {
        finish(&mut command(&folder, &format!("{line} --plot p.svg")), code);
        let svg = fs::read_to_string(folder.path().join("p.svg")).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        let texts =
            Vec::from_iter(document.descendants().filter_map(|node| node.text()).map(str::trim));
        assert!(words.iter().all(|word| texts.contains(word)), "{line}: {texts:?}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn long_wide_and_greek_tables_stay_on_the_page() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("f.csv"), "name,generators\nδ ≤ ρ₂ in ℕ,3 5 7\n").unwrap();
    let lines = [
        "number --from f.csv -r 1..4 --wide",
        "number --genus 1..9 -r 2,3",
        "bounds 'hermitian(4)' --code evaluation --wide",
        "bounds 'hermitian(4)' --relative 61",
        "bounds 'suzuki(8)' --improved",
    ];
    for line in lines {
        let table = command(&folder, &format!("{line} --format latex")).output().unwrap().stdout;
        let table = String::from_utf8(table).unwrap();
        assert!(table.contains("\\end{tabular}"), "{line}");
        let document =
            format!("\\documentclass{{article}}\\begin{{document}}{table}\\end{{document}}");
        fs::write(folder.path().join("a.tex"), document).unwrap();
        let mut latex = assert_cmd::Command::new("pdflatex");
        latex.args(["-interaction=nonstopmode", "-halt-on-error", "a.tex"]).current_dir(&folder);
        latex.assert().success();
        let log = fs::read(folder.path().join("a.log")).unwrap();
        assert!(!String::from_utf8_lossy(&log).contains("Overfull"), "{line}");
    }
}
