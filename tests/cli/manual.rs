//! Follows the README and the guides as a reader would, and checks what each command prints.
//!
//! | A block | Is |
//! |---|---|
//! | `console` | Run by [trycmd](https://docs.rs/trycmd), whose syntax it has. |
//! | After "Save this as `NAME`:" | Written to that file. |
//! | `diff`, after "`NAME`:" | Applied to that file. |
//! | `sh` | A command that builds the project. A script in `.ci/` must have that very line. |

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::common::{ROOT, installed};

struct Block {
    /// The line above it.
    lead: String,
    language: String,
    text: String,
}

fn blocks(page: &str) -> Vec<Block> {
    let page = fs::read_to_string(Path::new(ROOT).join(page)).unwrap();
    let pieces = Vec::from_iter(page.split("```"));
    let block = |pair: &[&str]| {
        let (language, text) = pair[1].split_once('\n').unwrap();
        let lead = pair[0].trim_end().lines().last().unwrap_or_default();
        Block { lead: lead.into(), language: language.into(), text: text.into() }
    };
    pieces.chunks_exact(2).map(block).collect()
}

/// Goes through the page, up to the first block that holds `until`.
fn follow(page: &str, until: Option<&str>) {
    let folder = TempDir::new().unwrap();
    // trycmd works in X.in for the file X.md.
    let (script, home) = (folder.path().join("page.md"), folder.path().join("page.in"));
    fs::create_dir(&home).unwrap();
    #[cfg(unix)]
    for part in ["examples", "spec"] {
        std::os::unix::fs::symlink(Path::new(ROOT).join(part), home.join(part)).unwrap();
    }
    let mut has_run = false;
    for Block { lead, language, text } in blocks(page) {
        if until.is_some_and(|until| text.contains(until)) {
            break;
        }
        let file = || home.join(lead.rsplit('`').nth(1).unwrap());
        if language == "console" {
            fs::write(&script, format!("```console\n{text}```\n")).unwrap();
            run(&script, &text, &home);
            has_run = true;
        } else if language == "diff" {
            let side = |sign| {
                let lines = text.lines().filter_map(|line| line.strip_prefix(sign));
                String::from_iter(lines.map(|line| format!("{line}\n")))
            };
            let old = fs::read_to_string(file()).unwrap();
            assert!(old.contains(&side('-')), "{page}: {text}");
            fs::write(file(), old.replace(&side('-'), &side('+'))).unwrap();
        } else if lead.contains("Save this as") {
            fs::write(file(), text).unwrap();
        }
    }
    assert!(has_run, "{page} has no command");
}

fn run(script: &Path, text: &str, home: &Path) {
    let mut folders = vec![installed().parent().unwrap().to_owned()];
    folders.extend(std::env::split_paths(&std::env::var_os("PATH").unwrap()));
    let path = std::env::join_paths(folders).unwrap().into_string().unwrap();
    let cases = trycmd::TestCases::new();
    // trycmd would pass over a program that it cannot find.
    for line in text.lines().filter_map(|line| line.strip_prefix("$ ")) {
        let name = line.split(' ').next().unwrap();
        let program: PathBuf = which::which_in(name, Some(&path), home).expect(name);
        cases.register_bin(name, program);
    }
    cases.insert_var("[VERSION]", env!("CARGO_PKG_VERSION")).unwrap();
    cases.env("PATH", &path).case(script).run();
}

const PAGES: [&str; 5] = [
    "README.md",
    "docs/guide/test-a-program.md",
    "docs/guide/test-a-conjecture.md",
    "docs/guide/bound-a-code.md",
    "docs/guide/check-a-certificate.md",
];

#[test]
fn each_page_holds_until_it_needs_another_program() {
    let [readme, _, conjecture, code, certificate] = PAGES;
    for page in [readme, conjecture, code] {
        follow(page, Some("python3"));
    }
    follow(certificate, Some("gap scripts"));
    follow("docs/reference/values.md", None);
    follow("docs/reference/codes.md", None);
    follow("docs/mathematics/arithmetic.md", None);
}

#[test]
#[ignore = "needs python3, GAP and Coq"]
fn each_page_holds_to_its_end() {
    PAGES.iter().for_each(|page| follow(page, None));
}

#[test]
#[ignore = "needs the checkout"]
fn ci_runs_each_command_that_builds() {
    let scripts = ["run", "installs"].map(|name| fs::read_to_string(format!("{ROOT}/.ci/{name}")));
    let scripts = scripts.map(Result::unwrap).concat();
    let blocks = PAGES.iter().flat_map(|page| blocks(page)).filter(|block| block.language == "sh");
    let commands = String::from_iter(blocks.map(|block| block.text));
    assert!(commands.contains("cargo test"));
    for command in commands.lines() {
        assert!(scripts.lines().any(|line| line == command), "no script runs {command}");
    }
}
