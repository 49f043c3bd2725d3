//! The ways into the GAP package, and its hold on the server. gap/tst tests the calls themselves.

use std::fs;
use std::path::Path;

use fengrao::subject::gap::Installation;
use tempfile::TempDir;

use crate::common::{PROGRAM, ROOT, command, finish};
use crate::{in_gap, root, wrap_gap};

const CERTIFICATE: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/certificates/worked-example.cert");
const ORACLE: &str = "FengRaoOracleNumber(NumericalSemigroup(3, 5), 3) = 5;";
const WRITER: &str = r#"FengRaoWriteFixtures("f.toml", [NumericalSemigroup(3, 5)]);
    PositionSublist(StringFile("f.toml"), "genus = 4") <> fail;"#;

fn verifier() -> String {
    format!("FengRaoVerify({CERTIFICATE:?}).complete and FengRaoRefusal = fail;")
}

#[test]
#[ignore = "needs GAP"]
fn scripts_and_the_package_load_in_any_order() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts 'a b'"), 0);
    let released = format!("Read(\"{ROOT}/tests/gap/released-fengrao.g\");");
    for source in ["a b".into(), format!("{ROOT}/gap")] {
        let read = ["verify", "fixtures", "fengrao"].map(|n| format!("Read(\"{source}/{n}.g\");"));
        let read = read.concat();
        let load = format!(
            r#"SetPackagePath("fengrao", "{source}"); if LoadPackage("fengrao", false) <> true then Error(); fi;"#
        );
        for start in [[&read, &read, &load], [&load, &released, &read], [&released, &load, &load]] {
            let start = start.map(String::as_str).join("\n");
            let script = format!(
                "FengRaoOracleProgram := {PROGRAM:?};; {start}{ORACLE}{WRITER}{}",
                verifier()
            );
            assert_eq!(in_gap(folder.path(), &script), "true\n".repeat(3), "{start}");
        }
    }
}

#[test]
#[ignore = "needs GAP"]
fn each_written_script_can_be_read_alone() {
    let written = TempDir::new().unwrap();
    finish(&mut command(&written, "gap scripts ."), 0);
    for (name, call) in [("fengrao.g", ORACLE), ("fixtures.g", WRITER), ("verify.g", &verifier())] {
        let folder = TempDir::new().unwrap();
        fs::copy(written.path().join(name), folder.path().join(name)).unwrap();
        let script = format!("Read({name:?}); FengRaoOracleProgram := {PROGRAM:?};; {call}");
        assert_eq!(in_gap(folder.path(), &script), "true\n");
    }
}

#[test]
#[ignore = "needs GAP"]
fn only_the_oracle_needs_the_command() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts pkg/fengrao"), 0);
    let mut gap = assert_cmd::Command::from_std(Installation::find(None).unwrap().command());
    let script = format!(
        "ExtendRootDirectories([\"./\"]); LoadPackage(\"fengrao\", false);{WRITER}{}{ORACLE}",
        verifier()
    );
    let said = finish(gap.current_dir(&folder).env("PATH", folder.path()).write_stdin(script), 1);
    assert!(said.starts_with("true\ntrue\ntrue\nError, fengrao was not found"), "{said}");
}

#[test]
#[ignore = "needs GAP"]
fn a_file_is_run_and_any_error_shows_in_the_exit_status() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("broken.g"), "1 +;").unwrap();
    for (code, status, said) in [
        ("Print(FengRaoOracleNumber(NumericalSemigroup(3, 5), 3));", 0, "5"),
        ("Display(7); quit; Error();", 0, "7"),
        ("f := {} -> later;", 0, "Syntax warning"),
        ("QuitGap(9);", 9, ""),
        ("Error(\"no luck\");", 1, "no luck"),
        ("f := function()", 1, "Syntax error"),
        ("Read(\"broken.g\"); QuitGap();", 1, "Syntax error"),
        ("Read(\"broken.g\"); quit;", 1, "Syntax error"),
    ] {
        fs::write(folder.path().join("-a \"b\".g"), code).unwrap();
        let output = finish(&mut command(&folder, "gap run -- '-a \"b\".g'"), status);
        assert!(output.contains(said), "{code}: {output}");
    }
    assert!(finish(&mut command(&folder, "gap run absent.g"), 2).contains("absent.g"));
}

#[test]
#[ignore = "needs GAP"]
fn a_restored_workspace_and_another_folder_get_their_own_answers() {
    let folder = TempDir::new().unwrap();
    fs::create_dir(folder.path().join("inner")).unwrap();
    fs::write(folder.path().join("f.g"), format!("{ORACLE} SaveWorkspace(\"saved\");")).unwrap();
    finish(&mut command(&folder, "gap run f.g"), 0);
    // The new stream has the number that the saved one had.
    let script = format!(
        r#"other := InputOutputLocalProcess(DirectoryCurrent(), "/bin/sleep", ["600"]);; {ORACLE}
        ChangeDirectoryCurrent("inner");; FengRaoOracleCertify("3,5", 2, "c.cert");
        IsEndOfStream(other); CloseStream(other);"#
    );
    let mut gap = assert_cmd::Command::from_std(Installation::find(None).unwrap().command());
    gap.args(["-L", "saved"]).current_dir(&folder).write_stdin(script);
    assert_eq!(finish(&mut gap, 0), "true\ntrue\nfalse\n");
    assert!(folder.path().join("inner/c.cert").exists());
}

#[test]
#[ignore = "needs GAP and Python"]
fn after_ctrl_c_or_a_killed_server_the_next_call_has_its_own_answer() {
    let folder = TempDir::new().unwrap();
    let mut python = assert_cmd::Command::new("python3");
    python.arg(format!("{ROOT}/tests/gap/terminal.py")).arg(PROGRAM).current_dir(&folder);
    finish(&mut python, 0);
}

/// Writes `gap.sh`, which runs `first` and then a GAP that ends where it would enter a break loop.
fn wrap(folder: &Path, first: &str) {
    wrap_gap(folder, first, Some(&format!(r#"-l {:?} -q --quitonbreak "$@""#, root())));
}

/// What `gap run` prints for typed lines, with a cache of its own and the GAP of [`wrap`].
fn typed(folder: &Path, lines: &str) -> String {
    let mut run = command(folder, "gap run --gap ./gap.sh");
    run.env("HOME", folder).env("XDG_CACHE_HOME", folder);
    let pager = r#"SetUserPreference("Pager", "tail"); SetUserPreference("PagerOptions", ["-n"]);"#;
    finish(run.write_stdin(format!("{pager}\n{lines}\n")), 0)
}

const HELP: &str = "?FengRaoOracleNumber";
const PAGE: &str = "the time runs out";
/// Only the GAP that builds the manual has this variable.
const IF_BUILDING: &str = "[ -z \"$FENGRAO_MANUAL\" ] ||";

#[test]
#[ignore = "needs GAP"]
fn help_shows_the_manual_which_is_built_once() {
    let folder = TempDir::new().unwrap();
    let folder = folder.path();
    wrap(folder, &format!("{IF_BUILDING} echo >>builds"));
    fs::write(folder.join("f.g"), "").unwrap();
    let mut run = command(folder, "gap run --gap ./gap.sh f.g");
    finish(run.env("HOME", folder).env("XDG_CACHE_HOME", folder), 0);
    assert!(!folder.join("builds").exists());

    let ask = || {
        let said = typed(folder, &format!("?\n?somethingelse\n??witness\n{HELP}"));
        for text in ["no matching entry", "FengRaoOracleWitness", PAGE] {
            assert!(said.contains(text), "{said}");
        }
    };
    std::thread::scope(|scope| {
        scope.spawn(ask);
        ask();
    });
    fs::remove_file(folder.join("builds")).unwrap();
    ask();
    assert!(!folder.join("builds").exists());
}

#[test]
#[ignore = "needs GAP"]
fn gap_starts_if_the_manual_fails_and_the_next_start_builds_it() {
    let folder = TempDir::new().unwrap();
    let half = r##"{ echo "#SIXFORMAT" >"$FENGRAO_MANUAL/manual.six"; kill $$; }"##;
    wrap(folder.path(), &format!("{IF_BUILDING} {half}"));
    let said = typed(folder.path(), &format!("{ORACLE}\n{HELP}"));
    assert!(said.starts_with("true\n") && said.contains("warning: the manual"), "{said}");
    wrap(folder.path(), "");
    assert!(typed(folder.path(), HELP).contains(PAGE));
}

#[test]
#[ignore = "needs GAP"]
fn a_book_of_gap_stays_if_its_files_are_there() {
    let folder = TempDir::new().unwrap();
    fs::create_dir_all(folder.path().join("doc/ref")).unwrap();
    fs::write(folder.path().join("doc/ref/manual.six"), "").unwrap();
    wrap(folder.path(), r#"set -- -l "$PWD;" "$@""#);
    assert_eq!(typed(folder.path(), r#""reference" in HELP_KNOWN_BOOKS[1];"#), "true\n");
}
