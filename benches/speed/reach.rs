//! How much the command gets through: a whole corpus, and the longest sequences.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use fengrao::{Corpus, Semigroup};

use crate::{shown, timed};

/// The questions that the bounds were designed for, then others of the same kinds.
const OPEN: [(&str, u64); 10] = [
    ("101,127,149,173,211", 100),
    ("301,457,683", 2000),
    ("gk(8)", 4000),
    ("suzuki(512)", 1000),
    ("garcia-stichtenoth(2,10)", 100),
    ("garcia-stichtenoth(2,14)", 3),
    ("89,107,131,163,197", 120),
    ("gk(9)", 6000),
    ("garcia-stichtenoth(3,7)", 150),
    ("ree(27)", 50),
];

/// Runs `fengrao number`, and returns how many exact values it printed before any other row.
fn exact_values(arguments: &[&str]) -> usize {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fengrao"));
    command
        .args(["number", "--format=csv"])
        .args(arguments)
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    let rows = BufReader::new(child.stdout.take().unwrap()).lines().skip(1);
    let count = rows.map(Result::unwrap).take_while(|row| row.contains(",exact,")).count();
    child.wait().unwrap();
    count
}

pub fn corpus() {
    println!("| Corpus | Semigroups | Time | Semigroups a second |\n|---|--:|--:|--:|");
    for (genus, r, per_semigroup) in [("1..20", "2..5", 4), ("0..25", "1..26", 26)] {
        let size = Corpus::by_genus(genus.parse().unwrap()).unwrap().iter().count();
        let (values, time) = timed(|| exact_values(&["--genus", genus, "-r", r]));
        assert_eq!(values, size * per_semigroup);
        println!(
            "| `--genus {genus} -r {r}` | {size} | {} | {:.0} |",
            shown(time),
            size as f64 / time
        );
    }
}

/// How far `certify` gets in a minute, as `verify` confirms it.
pub fn frontier() {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/frontier.cert");
    let fengrao = || Command::new(env!("CARGO_BIN_EXE_fengrao"));
    println!(
        "| Semigroup | Genus | Certified for r up to | `certify` | `verify` |\n|---|--:|--:|--:|--:|"
    );
    for text in ["garcia-stichtenoth(2,10)", "gk(8)", "gk(9)", "suzuki(512)", "101,127,149,173,211"]
    {
        let genus = text.parse::<Semigroup>().unwrap().genus();
        let arguments = ["certify", text, &format!("-r=1..{genus}"), "--timeout=60", "-o", file];
        let ((), proving) = timed(|| {
            let _ = std::fs::remove_file(file);
            fengrao().args(arguments).output().map(drop).unwrap()
        });
        // If that is not time enough, no value is printed.
        let verify = ["verify", file, "--format=csv", "--timeout=15m"];
        let (table, checking) = timed(|| fengrao().args(verify).output().unwrap().stdout);
        let table = String::from_utf8(table).unwrap();
        let rows = table.lines().skip(1).zip(1..);
        let proved = rows.take_while(|(row, r)| row.starts_with(&format!("{r},"))).count();
        println!("| {text} | {genus} | {proved} | {} | {} |", shown(proving), shown(checking));
    }
}

/// The semigroup and the r of each question that is asked for ten seconds.
pub fn open_questions() -> impl Iterator<Item = (&'static str, String)> {
    OPEN.map(|(text, r)| (text, r.to_string())).into_iter().chain([(OPEN[0].0, "1..100".into())])
}

/// Two cells of a table: the widest bounds that are left after ten seconds, and their gap.
pub fn widest_bounds(program: &str, text: &str, r: &str) -> String {
    let mut command = Command::new(program);
    // An earlier release may not know the name.
    let generators = text.parse::<Semigroup>().unwrap().notation();
    let text = if text.starts_with("ree") { &generators } else { text };
    command.args(["number", text, "-r", r, "--timeout=10", "--format=csv"]);
    let table = String::from_utf8(command.output().unwrap().stdout).unwrap();
    let ends = |line: &str| {
        let row = Vec::from_iter(line.split(','));
        [row[3], row[4]].map(|end| end.parse().or(row[1].parse::<f64>()).unwrap())
    };
    let gap = |[lower, upper]: &[f64; 2]| 100.0 * (upper - lower) / upper.max(1.0);
    let rows = table.lines().skip(1).map(ends);
    let widest = rows.max_by(|one, other| gap(one).total_cmp(&gap(other))).unwrap();
    format!("{} to {} | {:.1}%", widest[0], widest[1], gap(&widest))
}

pub fn bounds() {
    println!("| Semigroup | r | Bounds | Gap against the upper bound |\n|---|--:|---|--:|");
    for (text, r) in open_questions() {
        println!("| {text} | {r} | {} |", widest_bounds(env!("CARGO_BIN_EXE_fengrao"), text, &r));
    }
}
