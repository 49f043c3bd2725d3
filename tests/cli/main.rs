//! Tests of the command, which need no GAP.

// The shim is built by the machine's own C compiler, which an emulated test cannot use.
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
mod apple;
mod bounds;
mod certificates;
mod check;
#[path = "../common/mod.rs"]
mod common;
#[cfg(unix)]
mod compare;
mod data;
mod doors;
#[cfg(unix)]
mod files;
mod help;
#[cfg(unix)]
mod jobs;
mod lists;
#[cfg(unix)]
mod long_runs;
mod manual;
mod others;
mod serve;
// Only a debug build counts its work.
#[cfg(debug_assertions)]
mod stop_rule;
mod systems;
mod tables;
mod values;

use common::run;

/// Each line with its output and its exit status, for a snapshot.
fn transcript(lines: &[(&str, i32)]) -> String {
    let shown = |&(line, code)| format!("$ fengrao {line}\n{}[exit {code}]\n\n", run(line, code));
    unversioned(String::from_iter(lines.iter().map(shown)))
}

/// For a snapshot, which a release should not change.
fn unversioned(text: impl ToString) -> String {
    text.to_string().replace(env!("CARGO_PKG_VERSION"), "VERSION")
}
