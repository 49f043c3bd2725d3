//! `fengrao --method search` against benches/baseline.cpp, both timed as whole processes.

use std::collections::BTreeMap;
use std::process::Command;

use crate::{geometric_mean, shown, timed};

/// Generators, the last r, and for distances the last m.
pub type Table = (&'static str, u64, Option<u64>);

pub const HARD_SET: [Table; 7] = [
    ("52,64,65", 456, None),
    ("40,50,60,63,64,65", 144, None),
    ("128,136,144,145", 60, None),
    ("101,127,149,173,211", 20, None),
    ("64,65", 2016, None),
    ("32,36,40,41", 20, Some(495)),
    ("16,17", 120, Some(479)),
];

/// Semigroups that the search was not tuned on.
pub const OTHERS: [Table; 6] = [
    ("40,50,60,64,65", 196, None),
    ("47,53,62,69,75,88", 60, None),
    ("89,107,131,163,197", 18, None),
    ("49,57", 1344, None),
    ("21,27,28", 40, Some(395)),
    ("29,34,41,47,55", 14, Some(380)),
];

pub fn hard_set() {
    race(&HARD_SET);
    race(&OTHERS);
}

pub fn table() {
    race(&[("128,136,144,145", 10, Some(4063))]);
}

/// Compiles the baseline for this processor, and returns its path.
fn compiled() -> &'static str {
    let baseline = concat!(env!("CARGO_TARGET_TMPDIR"), "/baseline");
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/baseline.cpp");
    output(Command::new("g++").args(["-O3", "-march=native", source, "-o", baseline]));
    baseline
}

pub fn ours(table: Table) -> Command {
    search(env!("CARGO_BIN_EXE_fengrao"), table)
}

pub fn search(program: &str, (generators, r, m): Table) -> Command {
    let mut command = Command::new(program);
    command.args([if m.is_some() { "distance" } else { "number" }, generators]);
    command.args(["--method=search", "--format=csv", &format!("-r=1..{r}")]);
    command.args(m.map(|m| format!("-m=0..{m}")));
    command
}

fn race(tables: &[Table]) {
    let baseline = compiled();
    println!("| Question | Baseline | `search` | Ratio |\n|---|--:|--:|--:|");
    let ratio = |&table: &Table| {
        let (generators, r, m) = table;
        let op = if m.is_some() { "distance" } else { "number" };
        let mut theirs = Command::new(baseline);
        theirs.args([op, generators, &r.to_string()]);
        theirs.args(m.iter().flat_map(|m| ["0".to_owned(), m.to_string()]));
        let (expected, slow) = timed(|| output(&mut theirs));
        let (found, fast) = timed(|| output(&mut ours(table)));
        let keys = 1 + usize::from(m.is_some());
        assert!(
            values(&expected, keys) == values(&found, keys),
            "the values differ on {generators}"
        );
        let m = m.map(|m| format!(", m 0..{m}")).unwrap_or_default();
        println!(
            "| {op} {generators}, r 1..{r}{m} | {} | {} | {:.0} |",
            shown(slow),
            shown(fast),
            slow / fast
        );
        slow / fast
    };
    let ratios: Vec<f64> = tables.iter().map(ratio).collect();
    println!("| geometric mean | | | {:.0} |\n", geometric_mean(&ratios));
}

pub fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Each value of a CSV table, under the columns before it.
pub fn values(table: &str, keys: usize) -> BTreeMap<Vec<&str>, &str> {
    let rows = table.lines().map(|line| line.split(',').collect::<Vec<_>>());
    rows.map(|row| (row[..keys].to_vec(), row[keys])).collect()
}
