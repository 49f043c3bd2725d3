//! The remaining commands.

use std::fs;

use tempfile::TempDir;

use crate::common::{AWKWARD, command, finish, run};
use crate::transcript;

#[test]
fn info_and_divisors() {
    insta::assert_snapshot!(transcript(&[
        ("info gaps(1,2,4)", 0),
        ("info N --format json", 0),
        ("divisors 9,13,15 60", 0),
        ("divisors 3,5 7,8 --format json", 0),
        ("info gaps(1,4)", 2),
        ("divisors 3,5 -1", 2),
        ("divisors 3,5 999999999999", 2),
    ]));
    assert!(run("info 5001,5002", 0).contains("frobenius            25004999\n"));
    assert!(run("info 1000000000..1999999999 --format json", 0).contains("\"gaps\": null"));
}

#[test]
fn elements_are_read_as_generators_are() {
    assert_eq!(
        run("divisors 3,5 '[ 8, 10 .. 12 ]'", 0),
        "[0, 3, 5, 6, 8, 9, 10, 12]\n8 divisors\n"
    );
    assert_eq!(
        run("draw 3,5 --configuration '[20,22..24]'", 0),
        run("draw 3,5 --configuration 20, 22 24", 0)
    );
    assert!(run("divisors 3,5 8,10..12", 2).contains("ambiguous"));
}

#[test]
fn amenable() {
    insta::assert_snapshot!(transcript(&[
        ("amenable 2,3 -r 3", 0),
        ("amenable 2,5 -r 4 --shadows --limit 2 --format csv", 0),
        ("amenable 19..23 -r 7 --ordered", 0),
        ("amenable 2,5 -r 2 --ordered", 2),
        ("amenable 2,3 -r 9 --ordered", 2),
        ("amenable 2,5 -r 1 -m 4", 2),
    ]));
}

#[test]
fn bounds() {
    insta::assert_snapshot!(transcript(&[
        ("bounds hermitian(2) -m 4 -r 1..4 -q 4", 0),
        ("bounds klein -m 3..4 -r 1 --format csv", 0),
        ("bounds klein -m 3 -r 2 --format json", 0),
        ("bounds klein -m 3..4 -r 2 -q 8 --format latex", 0),
        ("bounds suzuki(8) -m 30 -r 3 --budget 0", 3),
        ("bounds klein -q 6", 2),
    ]));
}

#[test]
fn laws() {
    let report = run("laws", 0);
    assert!(report.contains(" hold, 0 false, 0 untested\n"));
    insta::assert_snapshot!(transcript(&[
        ("laws --list --filter 'Lemma 33'", 0),
        ("laws --intervals 4 --filter corollary-47", 0),
        ("laws 2,5 --filter corollary-47", 3),
        ("laws 101,103 --filter lemma-6", 3),
        ("laws --genus 2 --filter hyperelliptic --format json", 0),
        ("laws --filter lemma-99", 2),
    ]));
}

#[test]
fn laws_as_printed() {
    insta::assert_snapshot!(crate::unversioned(run("laws --as-printed", 1)));
}

#[test]
fn draw() {
    insta::assert_snapshot!(transcript(&[
        ("draw 3,5", 0),
        ("draw 3,5 --mirror 8 --title mine", 0),
        ("draw 4,6,9 --optimal 3", 0),
        ("draw 4,5,6 --closure 15 22", 0),
        ("draw 3,5 --configuration 5,7", 2),
        ("draw 5001,5002", 2),
    ]));
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("a.svg"), "old").unwrap();
    finish(&mut command(&folder, "draw 3,5 --divisors 7 -o a.svg"), 2);
    assert_eq!(fs::read_to_string(folder.path().join("a.svg")).unwrap(), "old");
    finish(&mut command(&folder, "draw 3,5 --divisors 8 -o a.svg"), 0);
    assert!(fs::read_to_string(folder.path().join("a.svg")).unwrap().starts_with("<svg"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn without_gap_the_message_says_how_to_get_it() {
    let empty = TempDir::new().unwrap();
    let get_gap = if cfg!(windows) { "inside WSL" } else { "fengrao gap install" };
    for line in ["gap doctor", "compare --with gap 3,5", "gap generate 3,5"] {
        let mut bare = command(&empty, line);
        bare.env_remove("FENGRAO_GAP")
            .envs(["PATH", "HOME", "XDG_CACHE_HOME"].map(|name| (name, empty.path())));
        let message = finish(&mut bare, 2);
        assert!(message.contains("GAP was not found") && message.contains(get_gap));
        assert!(finish(bare.env("FENGRAO_GAP", "absent"), 2).contains("FENGRAO_GAP names absent"));
        assert!(finish(bare.args(["--gap", "other"]), 2).contains("--gap names other"));
    }
    let mut install = command(&empty, "gap install");
    install.envs(["PATH", "HOME", "XDG_CACHE_HOME"].map(|name| (name, empty.path())));
    let advice = if cfg!(windows) { "inside WSL" } else { "needs Python 3.11 to 3.14" };
    assert!(finish(&mut install, 2).contains(advice));
}

#[test]
fn scripts_and_completions_are_in_the_binary() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts here"), 0);
    assert!(
        fs::read_to_string(folder.path().join("here/fengrao.g"))
            .unwrap()
            .contains("FengRaoOracleNumber")
    );
    assert!(run("completions bash", 0).contains("--as-printed"));
}

#[test]
#[ignore = "needs pdflatex"]
fn tikz_and_latex_compile() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("f.toml"), AWKWARD).unwrap();
    let output = |line| finish(&mut command(&folder, line), 0);
    let tables = ["check f.toml", "number 4,6,9 -r 1..8 --witness", "bounds klein -q 8"]
        .map(|line| finish(command(&folder, line).arg("--format=latex"), 0));
    let documents = [
        output("draw 19..23 --ordered 72 --format tikz"),
        output("draw f.toml --divisors 15 20 --format tikz"),
        format!(
            "\\documentclass{{article}}\\begin{{document}}{}\\end{{document}}",
            tables.concat()
        ),
    ];
    for document in documents {
        fs::write(folder.path().join("a.tex"), document).unwrap();
        let mut latex = assert_cmd::Command::new("pdflatex");
        latex.args(["-interaction=nonstopmode", "-halt-on-error", "a.tex"]).current_dir(&folder);
        latex.assert().success();
    }
}
