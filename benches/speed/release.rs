//! This tree against the last release, which is built from the repository's history.

use std::path::Path;
use std::process::Command;

use crate::baseline::{HARD_SET, OTHERS, Table, output, search, values};
use crate::reach::{open_questions, widest_bounds};
use crate::{shown, timed};

const RELEASE: &str = "db63775";
const OURS: &str = env!("CARGO_BIN_EXE_fengrao");

/// A table of suzuki(128), and every number of that and of gk(8).
const LONG: [Table; 3] = [
    ("128,136,144,145", 10, Some(4063)),
    ("128,136,144,145", 1016, None),
    ("456,512,513", 15904, None),
];

/// The released command: the one that `FENGRAO_RELEASE` names, or else one built here.
fn released() -> String {
    std::env::var("FENGRAO_RELEASE").unwrap_or_else(|_| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(RELEASE);
        if !folder.exists() {
            output(Command::new("git").args(["clone", env!("CARGO_MANIFEST_DIR")]).arg(&folder));
        }
        output(Command::new("git").args(["checkout", RELEASE]).current_dir(&folder));
        output(
            Command::new("cargo")
                .args(["build", "--release", "--target-dir=target"])
                .current_dir(&folder),
        );
        folder.join("target/release/fengrao").display().to_string()
    })
}

pub fn speed() {
    let programs = [released(), OURS.into()];
    println!("| Question | {RELEASE} | Now | Ratio |\n|---|--:|--:|--:|");
    let race = |name: String, keys, command: &dyn Fn(&str) -> Command| {
        // Taking turns, and the best of each, evens out a busy machine.
        let turns = [0, 1, 0, 1].map(|at| timed(|| output(&mut command(&programs[at]))));
        assert!(
            values(&turns[0].0, keys) == values(&turns[1].0, keys),
            "the values differ on {name}"
        );
        let [before, now] = [0, 1].map(|at| turns[at].1.min(turns[at + 2].1));
        println!("| {name} | {} | {} | {:.2} |", shown(before), shown(now), now / before);
    };
    for table @ (generators, r, m) in HARD_SET.into_iter().chain(OTHERS).chain(LONG) {
        let name = format!(
            "{generators}, r 1..{r}{}",
            m.map(|m| format!(", m 0..{m}")).unwrap_or_default()
        );
        race(name, 1 + usize::from(m.is_some()), &|program| search(program, table));
    }
    for corpus in ["--genus 1..20 -r 2..5", "--genus 0..18 -r 1..19"] {
        race(format!("`{corpus}`"), 3, &|program| {
            let mut command = Command::new(program);
            command.args(["number", "--format=csv"]).args(corpus.split(' '));
            command
        });
    }
}

/// The bounds of both after ten seconds.
pub fn bounds() {
    let programs = [released(), OURS.into()];
    println!("| Semigroup | r | {RELEASE} | Gap | Now | Gap |\n|---|--:|---|--:|---|--:|");
    for (text, r) in open_questions() {
        let [before, now] = programs.each_ref().map(|program| widest_bounds(program, text, &r));
        println!("| {text} | {r} | {before} | {now} |");
    }
}
