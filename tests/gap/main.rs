//! Tests of the work with GAP. Those that need it are ignored unless asked for, and then fail if there is no GAP:
//! `cargo run -- gap install && cargo test --test gap -- --ignored`.
#![cfg(unix)]

mod certificates;
#[path = "../common/mod.rs"]
mod common;
#[path = "../common/damage.rs"]
mod damage;
mod folder;
mod own;
mod package;
#[path = "../common/samples.rs"]
mod samples;
mod scripts;
mod semigroups;

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};

use common::{
    AWKWARD, AWKWARD_NAME, PROGRAM, ROOT, command, finish, interrupt_and_see_it_gone, run, start,
};
use fengrao::case;
use fengrao::subject::gap::Installation;
use tempfile::TempDir;

/// What plain GAP prints for a script.
fn in_gap(folder: &Path, script: &str) -> String {
    let mut gap = assert_cmd::Command::from_std(Installation::find(None).unwrap().command());
    finish(gap.current_dir(folder).write_stdin(script), 0)
}

/// The folder that holds GAP's library and packages.
fn root() -> String {
    let ask =
        r#"WriteLine(OutputTextUser(), Filename(List(GAPInfo.RootPaths, Directory), "lib"));;"#;
    let library = in_gap(Path::new(ROOT), ask);
    Path::new(library.trim()).parent().unwrap().display().to_string()
}

/// Writes `gap.sh`, which runs `first` and then the real GAP with `arguments`, or its usual ones.
fn wrap_gap(folder: &Path, first: &str, arguments: Option<&str>) {
    let real = Installation::find(None).unwrap().command();
    let quoted =
        |word: &std::ffi::OsStr| shlex::try_quote(word.to_str().unwrap()).unwrap().into_owned();
    let usual = real.get_args().map(quoted).collect::<Vec<_>>().join(" ");
    let script = format!(
        "#!/bin/sh\n{first}\nexec {} {}\n",
        quoted(real.get_program()),
        arguments.unwrap_or(&usual)
    );
    fs::write(folder.join("gap.sh"), script).unwrap();
    fs::set_permissions(folder.join("gap.sh"), fs::Permissions::from_mode(0o755)).unwrap();
}

#[test]
#[ignore = "needs GAP"]
fn doctor_shows_the_versions() {
    assert!(run("gap doctor", 0).contains(", NumericalSgps 1."));
}

#[test]
#[ignore = "needs GAP"]
fn gap_without_numericalsgps_has_its_own_message() {
    let folder = TempDir::new().unwrap();
    let root = PathBuf::from(root());
    fs::create_dir(folder.path().join("pkg")).unwrap();
    for part in
        ["lib", "grp", "pkg/gapdoc", "pkg/primgrp", "pkg/smallgrp", "pkg/transgrp", "pkg/perfgrp"]
    {
        symlink(root.join(part), folder.path().join(part)).unwrap();
    }
    wrap_gap(folder.path(), "", Some("-r -l \"$PWD\" -q -A --quitonbreak"));
    let message = finish(&mut command(&folder, "gap doctor --gap ./gap.sh"), 2);
    assert!(message.contains("has no NumericalSgps package"), "{message}");
}

#[test]
#[ignore = "needs GAP"]
fn the_naturals_are_a_known_divergence() {
    let report = run("compare --with gap --genus 0..6", 0);
    assert!(report.contains("KNOWN  E(<1>, 2) is 1, and the subject says 0"));
    assert!(report.contains("agreed                  3677\n"), "{report}");
    let strict = run("compare --with gap --genus 0..1 --strict", 1);
    let pasted: String = strict.lines().filter_map(|line| line.strip_prefix("gap> ")).collect();
    assert_eq!(
        in_gap(Path::new(ROOT), &format!("LoadPackage(\"numericalsgps\", false);;{pasted}")),
        "0\n2\n"
    );
}

#[test]
#[ignore = "needs GAP"]
fn a_hang_or_a_limit_of_gap_is_undecided_and_the_rest_is_asked() {
    let folder = TempDir::new().unwrap();
    let case =
        |name, s, question| format!("[[case]]\nname = '{name}'\nsemigroup = '{s}'\n{question}\n");
    let cases = [
        case("hang", "suzuki(32)", "number = [{ r = 12 }]"),
        case("error", "3,5", "distance = [{ r = 2, m = 4000000000000000000 }]"),
        case("fine", "3,5", "number = [{ r = '2..3' }]"),
    ];
    fs::write(folder.path().join("c.toml"), cases.concat()).unwrap();
    let report = finish(&mut command(&folder, "compare --with gap c.toml --timeout 5"), 3);
    assert!(report.contains("E(<32,36,40,41>, 12): silence"), "{report}");
    assert!(
        report.contains("delta^2(<3,5>, 4000000000000000000): past a limit of the subject"),
        "{report}"
    );
    assert!(report.contains("agreed                     2\n"), "{report}");
    let refusal =
        finish(&mut command(&folder, "gap generate c.toml --timeout 1 -o c.toml --force"), 3);
    assert!(refusal.contains("on the case \"hang\""), "{refusal}");
    assert_eq!(fs::read_to_string(folder.path().join("c.toml")).unwrap(), cases.concat());
}

#[test]
#[ignore = "needs GAP"]
fn ctrl_c_ends_gap() {
    let folder = TempDir::new().unwrap();
    wrap_gap(folder.path(), "(sleep 5; echo $$ >pid) >/dev/null 2>&1 &", None);
    let child = start(&folder, "compare --with gap --gap ./gap.sh suzuki(32) -r 12 --timeout 1h");
    assert_eq!(interrupt_and_see_it_gone(child, &folder.path().join("pid")).status.code(), Some(3));
}

#[test]
#[ignore = "needs GAP"]
fn committed_fixtures_match_and_a_changed_value_shows_as_a_diff() {
    run("gap generate --check fixtures/gap/curves.toml", 0);
    run("gap generate --check --genus 0..6 --output fixtures/gap/genus-0-to-6.toml", 0);
    let folder = TempDir::new().unwrap();
    let text = run("gap generate 3,5 -r 2", 0);
    assert_eq!(run("gap generate 3,5 -r g-2 -m 1..2c", 0), text);
    fs::write(folder.path().join("f.toml"), text.replace("genus = 4", "genus = 5")).unwrap();
    assert!(
        finish(&mut command(&folder, "gap generate --check f.toml"), 1)
            .contains("\n-genus = 5\n+genus = 4\n")
    );
}

#[test]
#[ignore = "needs GAP"]
fn plain_gap_writes_the_same_file() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts ."), 0);
    let list = "[NumericalSemigroup(2,3), NumericalSemigroup(3,4), NumericalSemigroup(3,4,5)]";
    in_gap(
        folder.path(),
        &format!("Read(\"fixtures.g\"); FengRaoWriteFixtures(\"f.toml\", {list});"),
    );
    assert_eq!(
        fs::read_to_string(folder.path().join("f.toml")).unwrap(),
        run("gap generate --intervals 3", 0)
    );
    finish(&mut command(&folder, "check f.toml"), 0);
}

#[test]
#[ignore = "needs GAP"]
fn an_awkward_name_stays_text_through_gap() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("f.toml"), AWKWARD).unwrap();
    let text = finish(&mut command(&folder, "gap generate f.toml f.toml"), 0);
    let cases = case::parse("generated", text.as_bytes()).unwrap();
    assert_eq!([cases[0].name(), cases[1].name()], [AWKWARD_NAME, &format!("{AWKWARD_NAME} (2)")]);
}

#[test]
#[ignore = "needs GAP"]
fn gap_users_can_call_the_oracle() {
    let script = format!(
        r#"FengRaoOracleProgram := {PROGRAM:?};; Read("gap/fengrao.g");
        s := NumericalSemigroup(8, 10, 12, 13);;
        FengRaoOracleNumber(s, 3) = FengRaoNumber(s, 3);
        FengRaoOracleNumber(s, [1 .. 3]) = List([1 .. 3], r -> FengRaoNumber(s, r));
        FengRaoOracleDistance(s, 2, [29 .. 31]) = List([29 .. 31], m -> FengRaoDistance(s, 2, m));
        w := FengRaoOracleWitness(s, 3, 30);;
        Size(Union(List(w, x -> DivisorsOfElementInNumericalSemigroup(s, x)))) = FengRaoDistance(s, 3, 30);
        Length(FengRaoOracleWitness(s, 4)) = 4;"#
    );
    assert_eq!(in_gap(Path::new(ROOT), &script), "true\n".repeat(5));
}
