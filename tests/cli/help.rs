//! The help tells the truth.

use crate::common::{command, finish, run};

#[test]
fn each_command_has_examples_that_run() {
    let commands = |help: String| {
        let listed = help
            .lines()
            .skip_while(|line| *line != "Commands:")
            .skip(1)
            .take_while(|line| !line.is_empty());
        let names = listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
        names.filter(|name| !["", "help"].contains(name)).map(String::from).collect::<Vec<_>>()
    };
    let of_gap = commands(run("gap --help", 0)).into_iter().map(|name| format!("gap {name}"));
    let names: Vec<String> = commands(run("--help", 0)).into_iter().chain(of_gap).collect();
    assert!(names.len() >= 16, "{names:?}");
    // Some examples write a file, which a later one reads.
    let folder = tempfile::tempdir().unwrap();
    for name in names {
        let help = run(&format!("{name} --help"), 0);
        let examples: Vec<&str> =
            help.lines().filter_map(|line| line.strip_prefix("  fengrao ")).collect();
        assert!(
            !examples.is_empty() && examples.iter().all(|example| example.starts_with(&name)),
            "{name}"
        );
        // The others need GAP, Python or an input, and have tests of their own.
        for example in examples
            .iter()
            .filter(|_| !name.starts_with("gap") && name != "compare" && name != "serve")
        {
            let code = i32::from(example.contains("--as-printed"));
            assert!(!finish(&mut command(&folder, example), code).is_empty());
        }
    }
}
