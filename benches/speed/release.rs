//! This tree against the last release, which is built from the repository's history.

use std::path::Path;
use std::process::Command;

use crate::baseline::{HARD_SET, OTHERS, output, search, values};
use crate::{shown, timed};

const RELEASE: &str = "e7fd65c";
const OURS: &str = env!("CARGO_BIN_EXE_fengrao");

/// The questions that the bounds were designed for, then others of the same kinds.
const OPEN: [(&str, u64); 9] = [
    ("101,127,149,173,211", 100),
    ("301,457,683", 2000),
    ("gk(8)", 4000),
    ("suzuki(512)", 1000),
    ("garcia-stichtenoth(2,10)", 100),
    ("garcia-stichtenoth(2,14)", 3),
    ("89,107,131,163,197", 120),
    ("gk(9)", 6000),
    ("garcia-stichtenoth(3,7)", 150),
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
    for table @ (generators, r, m) in
        HARD_SET.into_iter().chain(OTHERS).chain([("128,136,144,145", 10, Some(4063))])
    {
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

pub fn bounds() {
    let programs = [released(), OURS.into()];
    println!(
        "| Question | {RELEASE} | Now | Gap against before | Gap against the upper bound |\n|---|---|---|--:|--:|"
    );
    for (text, r) in OPEN {
        let [before, now] = programs.each_ref().map(|program| {
            let arguments = ["number", text, &format!("-r={r}"), "--timeout=10", "--format=csv"];
            let table =
                String::from_utf8(Command::new(program).args(arguments).output().unwrap().stdout)
                    .unwrap();
            let row: Vec<&str> = table.lines().nth(1).unwrap().split(',').collect();
            [row[3], row[4]].map(|end| end.parse().or(row[1].parse::<f64>()).unwrap())
        });
        assert!(before[0] <= now[1] && now[0] <= before[1], "the bounds conflict on {text}");
        let gap = now[1] - now[0];
        println!(
            "| E({text}, {r}) | {} to {} | {} to {} | {:.1}% | {:.1}% |",
            before[0],
            before[1],
            now[0],
            now[1],
            100.0 * gap / (before[1] - before[0]).max(1.0),
            100.0 * gap / now[1]
        );
    }
}
