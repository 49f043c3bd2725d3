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
