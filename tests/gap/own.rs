//! The user's own GAP: their functions, their gaprc, their version of the package, their files.

use std::fs;

use fengrao::subject::gap::Installation;
use tempfile::TempDir;

use crate::common::{command, finish};
use crate::{in_gap, root, wrap_gap};

#[test]
#[ignore = "needs GAP"]
fn own_functions_are_shrunk_and_their_errors_cost_no_restart() {
    let folder = TempDir::new().unwrap();
    let code = r#"AppendTo("starts", "x"); Print("ready to go\n");
        Mine := function(s, r) if Genus(s) >= 3 and r = 2 then return 99; fi;
            return Maximum(r - 1, FengRaoNumber(s, r)); end;
        Broken := function(s, r, m) Error("no luck at ", m); end;"#;
    fs::write(folder.path().join("my \"code\".g"), code).unwrap();
    let compare = |option: &str| {
        let line = format!("compare --with gap --read 'my \"code\".g' {option}");
        finish(&mut command(&folder, &line), 1)
    };
    let report = compare("--distance-function Broken 3,5");
    assert!(report.contains("no luck at 7"), "{report}");
    assert_eq!(fs::read_to_string(folder.path().join("starts")).unwrap(), "x");

    let report = compare("--number-function Mine 4,9");
    assert!(
        report.contains("Smallest found: E(<2,7>, 2) is 2, and the subject says 99"),
        "{report}"
    );
    let pasted: String = report.lines().filter_map(|line| line.strip_prefix("gap> ")).collect();
    let script = format!("LoadPackage(\"numericalsgps\", false);;{pasted}");
    assert!(in_gap(folder.path(), &script).contains("\n99\n"));
}

#[test]
#[ignore = "needs GAP"]
fn a_gaprc_that_fails_or_prints_does_no_harm() {
    let gaprcs = [
        r#"AppendTo("read", "x"); Error("broken");"#,
        r#"AppendTo("read", "x"); Print("ready to go\n#I  news"); SetInfoLevel(InfoWarning, 4);"#,
    ];
    for gaprc in gaprcs {
        let folder = TempDir::new().unwrap();
        fs::create_dir(folder.path().join(".gap")).unwrap();
        fs::write(folder.path().join(".gap/gaprc"), gaprc).unwrap();
        let home = "export HOME=\"$PWD\"";
        let compare = || finish(&mut command(&folder, "compare --with gap --gap ./gap.sh 3,5"), 0);

        // Our own installation is started so that it ignores the gaprc.
        wrap_gap(folder.path(), home, None);
        compare();
        assert!(!folder.path().join("read").exists());

        // Another GAP reads it.
        wrap_gap(folder.path(), home, Some(&format!("-l '{}' \"$@\"", root())));
        compare();
        assert!(folder.path().join("read").exists());
    }
}

#[test]
#[ignore = "needs GAP"]
fn a_version_with_a_space_starts_and_is_only_mentioned() {
    let folder = TempDir::new().unwrap();
    let (root, package) = (root(), folder.path().join("pkg/numericalsgps"));
    fs::create_dir(folder.path().join("pkg")).unwrap();
    let mut copy = assert_cmd::Command::new("cp");
    copy.arg("-R").arg(format!("{root}/pkg/numericalsgps")).arg(&package).assert().success();
    let info = fs::read_to_string(package.join("PackageInfo.g")).unwrap();
    fs::write(package.join("PackageInfo.g"), info.replace("\"1.4.0\"", "\"1.4.1 dev\"")).unwrap();
    wrap_gap(folder.path(), "", Some(&format!("-r -l \"$PWD;{root}\" \"$@\"")));

    finish(&mut command(&folder, "gap generate 3,5 -r 2 --output f.toml"), 0);
    let said = finish(&mut command(&folder, "gap generate --check f.toml --gap ./gap.sh"), 0);
    assert_eq!(said.matches("NumericalSgps 1.4.1 dev").count(), 1, "{said}");
}

#[test]
#[ignore = "needs GAP"]
fn a_hand_written_file_is_replaced_only_by_force() {
    let folder = TempDir::new().unwrap();
    let (path, mine) = (
        folder.path().join("f.toml"),
        "# mine\n[[case]]\nname = 'a'\nsemigroup = '3,5'\ngenus = 5\n",
    );
    fs::write(&path, mine).unwrap();
    let line = "gap generate f.toml --output f.toml";
    assert!(finish(&mut command(&folder, line), 2).contains("--force"));
    assert_eq!(fs::read_to_string(&path).unwrap(), mine);
    finish(command(&folder, line).arg("--force"), 0);
    assert!(fs::read_to_string(&path).unwrap().contains("genus = 4"));
}

#[test]
#[ignore = "needs GAP"]
fn plain_gap_takes_apery_lists_and_refuses_a_list_that_is_no_range() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts ."), 0);
    let write = |rest: &str| format!("Read(\"fixtures.g\"); FengRaoWriteFixtures({rest});");
    in_gap(folder.path(), &write(r#""a.toml", [NumericalSemigroupByAperyList([0,11,7,13,14])]"#));
    finish(&mut command(&folder, "check a.toml"), 0);

    let mut gap = assert_cmd::Command::from_std(Installation::find(None).unwrap().command());
    let script = write(r#""b.toml", [NumericalSemigroup(4,5)], rec(r := [1,3,2,4])"#);
    assert!(finish(gap.current_dir(&folder).write_stdin(script), 1).contains("must be ranges"));
    assert!(!folder.path().join("b.toml").exists());
}

/// Compares ⟨3, 5⟩ after reading `code`.
fn after_reading(code: &str, options: &str, status: i32) -> String {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("f.g"), code).unwrap();
    finish(
        &mut command(&folder, &format!("compare --with gap 3,5 -r 2 --read f.g {options}")),
        status,
    )
}

#[test]
#[ignore = "needs GAP"]
fn code_that_was_never_called_does_not_pass() {
    let untested = "no answer came from the files read";
    assert!(after_reading("Wrong := {s, r} -> 99;", "", 3).contains(untested));
    let method = |rank: i32, value: u64| {
        format!(
            "InstallMethod(FengRaoNumber, [IsNumericalSemigroup, IsPosInt], {rank}, {{s, r}} -> {value});"
        )
    };
    assert!(after_reading(&method(-9, 99), "", 3).contains(untested));
    assert!(after_reading(&method(9, 99), "--only distances", 3).contains(untested));
    after_reading(&method(9, 99), "", 1);
    let rebound = "MakeReadWriteGlobal(\"FengRaoNumber\"); FengRaoNumber := {s, r} -> 3;";
    for code in [&method(9, 3), rebound] {
        let report = after_reading(code, "", 0);
        let tested = "; FengRaoNumber (as redefined by the files read) and FengRaoDistance\n";
        assert!(report.contains(tested), "{report}");
    }
}

#[test]
#[ignore = "needs GAP"]
fn every_report_names_the_functions() {
    let report = |format: &str| {
        let options =
            format!("--number-function F --distance-function G --only numbers --format {format}");
        after_reading("F := {s, r} -> 3; G := {s, r, m} -> 99;", &options, 3)
    };
    assert!(report("human").contains("; F and G (never called)\n"));
    let json: serde_json::Value = serde_json::from_str(&report("json")).unwrap();
    let functions = &json["subject"]["functions"];
    assert_eq!([&functions[0]["name"], &functions[1]["name"]], ["F", "G"]);
    assert_eq!([&functions[0]["calls"], &functions[1]["calls"]], [1, 0]);
    let junit = report("junit");
    assert!(junit.contains("; F and G (never called)\"/>"), "{junit}");
    assert!(junit.contains("G was named, but no question called it"), "{junit}");
}

#[test]
#[ignore = "needs GAP"]
fn only_an_error_keeps_a_file_from_being_used() {
    let with = |rest: &str, status| {
        after_reading(&format!("F := {{s, r}} -> 3;\n{rest}\n"), "--number-function F", status)
    };
    with("quit;\nF := 0;", 0);
    with("FengRaoQuote := 1; FengRaoReply := 2; FengRaoSend := 3;", 0);
    with("G := function()\nError(\"Syntax error\", later);\nend;", 0);
    assert!(with("G := {} -> later;\nError(\"no luck\");", 2).contains("no luck"));
    assert!(with("1 +;\nquit;", 2).contains("Syntax error"));
    assert!(with("QUIT;", 2).contains("GAP ended"));
    assert!(after_reading("", "--read absent.g", 2).contains("absent.g"));
}

#[test]
#[ignore = "needs GAP"]
fn an_edit_to_a_generated_file_is_replaced_only_by_force() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("f.toml");
    let generate = |options: &str, status| {
        finish(&mut command(&folder, &format!("gap generate {options} -o f.toml")), status)
    };
    generate("2,3 -r 2", 0);
    let written = fs::read_to_string(&path).unwrap();
    let added = |entry: &str| {
        format!("{written}[[case]]\nname = 'a'\nsemigroup = 'hermitian(3)'\n{entry}\n")
    };
    for (edited, target, cause) in [
        (added("number = [{ r = 2, expect = 4 }]"), "f.toml", "is 4 here, and 3 by GAP"),
        (written.replace("genus = 1", "genus = 2"), "2,3", "is 2 here, and 1 by GAP"),
        (added("restricted = [{ r = 1, m = 9 }]"), "f.toml", "GAP cannot answer"),
        (added("genus = 3"), "2,3", "not from GAP"),
    ] {
        fs::write(&path, &edited).unwrap();
        let refusal = generate(target, 2);
        assert!(refusal.contains(cause) && refusal.contains("--force"), "{refusal}");
        assert_eq!(fs::read_to_string(&path).unwrap(), edited);
    }
    generate("2,3 --force", 0);
    // Nothing is lost by answering a question that was added, or by asking others.
    fs::write(&path, added("number = [{ r = 2 }]")).unwrap();
    generate("f.toml", 0);
    generate("3,5", 0);
}

#[test]
#[ignore = "needs GAP"]
fn what_gap_cannot_answer_is_named_and_is_no_difference() {
    let folder = TempDir::new().unwrap();
    let check = |entries: &str, status| {
        let text = format!("[[case]]\nname = 'a'\nsemigroup = 'hermitian(2)'\n{entries}\n");
        fs::write(folder.path().join("f.toml"), text).unwrap();
        finish(&mut command(&folder, "gap generate --check f.toml"), status)
    };
    let restricted = "restricted = [{ r = 1, m = 3, code = 'evaluation', expect = 5 }]";
    let distances = "distance = [{ r = 1, m = '0..2', expect = [1, 2, 2] }]";
    let said = check(&format!("{restricted}\n{distances}"), 0);
    assert!(said.contains("in what GAP can answer") && said.matches("not compared").count() == 2);
    check(&format!("{restricted}\ngenus = 2"), 1);
    assert!(check(restricted, 3).contains("nothing that GAP can answer"));

    let generate = |options: &str, status| {
        finish(&mut command(&folder, &format!("gap generate {options}")), status)
    };
    assert!(generate("f.toml", 0).contains("warning: f.toml:4: "));
    let said = generate("2,3 -m 0..2 --force", 0);
    assert!(said.contains("--force is ignored") && said.contains("at m = 0"), "{said}");
    assert!(generate("--genus 2 --multiplicity 9", 2).contains("no semigroup"));
}
