//! Whole jobs, done as the reference says. `.ci/installs` runs them with a command that is installed
//! outside the checkout, which it names in `FENGRAO_INSTALLED`.

use std::fs;
use std::path::Path;

use assert_cmd::Command;
use tempfile::TempDir;

use crate::common::{ROOT, finish, installed};

/// Runs lines of the shell, with the command on the PATH.
fn shell(folder: impl AsRef<Path>, lines: &str, code: i32) -> String {
    let (program, others) = (installed(), std::env::var("PATH").unwrap());
    let path = format!("{}:{others}", program.parent().unwrap().display());
    finish(Command::new("sh").args(["-ec", lines]).env("PATH", path).current_dir(folder), code)
}

/// The code block of a page that holds `text`.
fn block(page: &str, text: &str) -> String {
    let page = fs::read_to_string(format!("{ROOT}/docs/{page}")).unwrap();
    let found = page.split("```").skip(1).step_by(2).find(|block| block.contains(text));
    found.expect(text).split_once('\n').unwrap().1.into()
}

#[test]
fn a_frozen_corpus_is_checked_and_a_changed_value_is_found() {
    let folder = TempDir::new().unwrap();
    let said = shell(&folder, &block("reference/tables.md", "--genus 1..12"), 0);
    // The sum of g times the number of semigroups of genus g, which is OEIS A007323.
    let values: u64 =
        [1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592].iter().zip(1..).map(|(n, g)| n * g).sum();
    assert!(said.contains(&format!("values  {values} passed")), "{said}");
    let path = folder.path().join("frozen.csv");
    let text = fs::read_to_string(&path).unwrap();
    let line = 1 + text.lines().position(|line| line.starts_with("6 8 13,12,4,11,")).unwrap();
    fs::write(&path, text.replace("\n6 8 13,12,4,11,", "\n6 8 13,12,4,12,")).unwrap();
    let said = shell(&folder, "fengrao check frozen.csv", 1);
    assert!(said.starts_with(&format!("FAIL  frozen.csv:{line}, column value")), "{said}");
    assert!(said.contains(" passed, 1 failed"), "{said}");
}

#[test]
#[ignore = "needs python3"]
fn a_counterexample_keeps_the_hypothesis() {
    let folder = TempDir::new().unwrap();
    let rho = block("guide/test-a-conjecture.md", "import json");
    fs::write(folder.path().join("rho.py"), rho).unwrap();
    let later = "fengrao compare --with 'python3 rho.py' --genus 19..20 --where telescopic --only numbers -r 1..g";
    assert!(shell(&folder, later, 1).contains("Smallest found: E(<6,8,13>, 4)"));
    let said = shell(&folder, &format!("{later} --no-shrink"), 1);
    assert!(said.contains("First found") && !said.contains("<6,8,13>"), "{said}");
}

#[test]
fn a_conjecture_takes_one_command_and_a_filter() {
    let listed =
        shell(ROOT, &block("reference/corpora.md", "--show rho").replace("0..16", "0..12"), 0);
    let has = |generators| listed.lines().any(|line| line == generators);
    // E(S, r) = ρ_r for two generators. The others are in fixtures/gap.
    assert!(has("1") && has("4 7") && !has("6 8 13") && !has("3 4 5"), "{listed}");
}

#[test]
#[ignore = "needs python3"]
fn the_example_subject_passes_with_no_target() {
    let said = shell(ROOT, &block("reference/subjects.md", "examples/subject.py"), 0);
    assert!(!said.contains("unsupported"), "{said}");
}

#[test]
#[ignore = "needs GAP"]
fn the_recipe_for_ci_passes_on_stock_gap() {
    let folder = TempDir::new().unwrap();
    shell(&folder, &block("reference/subjects.md", "report.xml"), 0);
    let report = fs::read_to_string(folder.path().join("report.xml")).unwrap();
    assert!(
        report.contains("<testcase name=\"agreed\"") && report.contains("failures=\"0\""),
        "{report}"
    );
    let said = shell(&folder, "fengrao compare --with gap --genus 1..3 --require-all", 1);
    assert!(said.contains("leave them out with -m 1..2c+1"), "{said}");
}

/// Brute force, for the generators of a small semigroup.
const MY_NUMBER: &str = "
pub fn my_number(generators: &[u64], r: u64) -> u64 {
    let mut s = 1u128;
    (0..128).for_each(|_| generators.iter().for_each(|n| s |= s << n));
    let (g, c) = (s.count_zeros(), 128 - s.leading_ones());
    let m = (2 * c).max(1) - 1;
    let divisors = |x: u32| s & s.reverse_bits() >> (127 - x);
    fn least(sets: &[u128], r: u64, so_far: u128) -> u32 {
        let with = |at: usize| least(&sets[at + 1..], r - 1, so_far | sets[at]);
        if r == 0 { so_far.count_ones() } else { (0..sets.len()).map(with).min().unwrap_or(128) }
    }
    let sets = Vec::from_iter((m..m + 2 * g + r as u32).map(divisors));
    let value = u64::from(least(&sets, r, 0) + 2 * g - m - 1);
    RESULT
}";

#[test]
#[ignore = "needs git and the registry"]
fn a_new_crate_follows_the_manual() {
    let folder = TempDir::new().unwrap();
    shell(&folder, "cargo new --quiet --lib --vcs none my_crate", 0);
    let folder = folder.path().join("my_crate");
    let revision = shell(ROOT, "git rev-parse HEAD", 0);
    let dependency = block("reference/subjects.md", "[dev-dependencies]")
        .replace("URL", &format!("file://{ROOT}"))
        .replace("COMMIT", revision.trim());
    let manifest = fs::read_to_string(folder.join("Cargo.toml")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest + &dependency).unwrap();
    fs::create_dir(folder.join("tests")).unwrap();
    fs::write(folder.join("tests/conformance.rs"), block("reference/subjects.md", "fn conforms"))
        .unwrap();
    fs::write(folder.join("tests/table.rs"), block("reference/tables.md", "#[test]")).unwrap();
    shell(&folder, "fengrao number --genus 1..5 -r 1..4 -o tests/frozen.csv", 0);
    let test = |result: &str, code| {
        fs::write(folder.join("src/lib.rs"), MY_NUMBER.replace("RESULT", result)).unwrap();
        shell(
            &folder,
            &format!("cargo test --target-dir '{}/my_crate'", env!("CARGO_TARGET_TMPDIR")),
            code,
        )
    };
    let said = test("value", 0);
    assert!(
        said.contains("conforms_to_fengrao ... ok") && said.contains("the_table ... ok"),
        "{said}"
    );
    let said = test("value + u64::from(generators.len() > 2 && r > 2)", 101);
    assert!(said.contains("Smallest found: E(<3,4,5>, 3) is 4, and the subject says 5"), "{said}");
    let said = test("value + 0 * [0, 0, 0][generators[0] as usize]", 101);
    assert!(
        said.contains("Smallest found: E(<3,4,5>, 1) is 0, and the subject panicked at src/lib.rs"),
        "{said}"
    );
    assert_eq!(said.matches("thread '").count(), 1, "{said}");
}
