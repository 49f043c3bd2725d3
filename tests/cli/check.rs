//! `fengrao check`.

use std::fs;

use tempfile::TempDir;

use crate::common::{AWKWARD, AWKWARD_NAME, command, finish, run};

fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

fn suzuki(number: &str) -> String {
    format!("[[case]]\nname = 'suzuki-8'\nsemigroup = [8, 10, 12, 13]\nnumber = [{{ {number} }}]\n")
}

#[test]
fn the_built_in_suite_passes_anywhere() {
    let report = finish(&mut command(std::env::temp_dir(), "check --format json"), 0);
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    assert!(report["summary"]["values"]["passed"].as_u64().unwrap() > 5000);
    assert_eq!(report["summary"]["values"]["undecided"], 0);
    assert_eq!(report["summary"]["search_alone"], 0);
    assert!(report["summary"]["certified"].as_u64().unwrap() > 600);
}

#[test]
fn a_filter_picks_cases_and_must_pick_one() {
    insta::assert_snapshot!(crate::unversioned(run("check --filter published/manual", 0)));
    assert_eq!(
        run("check --filter no-such-case", 2),
        "error: no case matches the filter \"no-such-case\"\n"
    );
}

#[test]
fn each_verdict_has_its_exit_status() {
    let files = [
        ("right.toml", suzuki("r = 2, expect = 6")),
        ("deep/wrong.toml", suzuki("r = 2, expect = 8")),
    ];
    let folder =
        folder(&[(files[0].0, &files[0].1), (files[1].0, &files[1].1), (".hidden.toml", "?")]);
    let check = |line, code| finish(&mut command(&folder, line), code);
    assert!(check("check right.toml", 0).ends_with("PASS\n"));
    let report = check("check right.toml deep", 1).replace('\\', "/");
    assert!(report.starts_with("FAIL  deep/wrong.toml:4  suzuki-8  E(<8,10,12,13>, 2)\n"));
    let rerun =
        report.lines().find_map(|line| line.trim().strip_prefix("rerun: fengrao ")).unwrap();
    assert!(check(rerun, 0).contains("2      6"));
    assert!(check("check . --format junit", 1).contains("tests=\"2\" failures=\"1\""));
    assert!(check("check right.toml --budget 0", 3).ends_with("UNDECIDED\n"));
}

#[test]
fn bad_files_are_all_reported_and_nothing_is_checked() {
    let folder = folder(&[("a.toml", &suzuki("r = 0")), ("b.toml", ""), ("none/notes.txt", "")]);
    let errors = finish(&mut command(&folder, "check a.toml b.toml none"), 2);
    let expected = "error: a.toml:4: r must be at least 1\nb.toml:1: the file has no [[case]]\n\
        none: the folder has no cases: no .toml file is in it\n";
    assert_eq!(errors, expected);
    assert!(
        finish(&mut command(&folder, "check absent.toml"), 2)
            .contains("absent.toml: cannot be read")
    );
}

#[test]
fn an_awkward_name_stays_text_in_every_format() {
    let folder = folder(&[("f.toml", AWKWARD)]);
    let output = |line| finish(&mut command(&folder, line), 0);
    let table = output("check f.toml --format csv");
    let row = csv::Reader::from_reader(table.as_bytes()).records().next().unwrap().unwrap();
    assert_eq!(row, vec!["f.toml", "1", &format!("'{AWKWARD_NAME}"), "PASS"]);
    let json: serde_json::Value =
        serde_json::from_str(&output("check f.toml --format json")).unwrap();
    assert_eq!(json["cases"][0]["name"], AWKWARD_NAME);
    let (junit, svg) = (output("check f.toml --format junit"), output("draw f.toml --format svg"));
    let [junit, svg] = [&junit, &svg].map(|text| roxmltree::Document::parse(text).unwrap());
    assert!(junit.descendants().any(|node| node.attribute("name") == Some(AWKWARD_NAME)));
    assert!(svg.descendants().any(|node| node.text() == Some(AWKWARD_NAME)));
    insta::assert_snapshot!(crate::unversioned(output("check f.toml --format latex")));
}

#[test]
fn colour_is_off_when_piped_and_under_no_color() {
    let coloured = |variables: &[(&str, &str)]| {
        let mut check = command(".", "check --filter naturals");
        finish(check.env_remove("NO_COLOR").envs(variables.iter().copied()), 0).contains('\x1b')
    };
    assert!(!coloured(&[]));
    assert!(coloured(&[("CLICOLOR_FORCE", "1")]));
    assert!(!coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn record_gives_each_r_a_line_of_its_own() {
    let case = "[[case]]\nname = 'a'\nsemigroup = '2,3'\n  [[case.distance]]\n  r = '1..2'\n  m = '0..3'\n";
    let folder = folder(&[("f.toml", case)]);
    finish(&mut command(&folder, "check f.toml --record"), 0);
    let text = fs::read_to_string(folder.path().join("f.toml")).unwrap();
    // 0, 2, 3 and 4 have the divisors {0}, {0, 2}, {0, 3} and {0, 2, 4}.
    let expect = "  expect = [\n      1, 2, 2, 2, # r = 1\n      2, 3, 3, 4, # r = 2\n  ]\n";
    assert!(text.ends_with(expect), "{text}");
    finish(&mut command(&folder, "check f.toml"), 0);
}

#[test]
fn record_takes_relative_ranges_and_restricted_bounds_and_says_what_it_leaves() {
    let cases = "[[case]]\nname = 'a'\nsemigroup = 'hermitian(2)'\n\
        number = [{ r = '1..g+1' }]\nrestricted = [{ r = 1, m = 'c+1', code = 'evaluation' }]\n\
        [[case]]\nname = 'b'\nsemigroup = '3,5'\ngenus = 5\nnumber = [{ r = 2 }]\n\
        [[case]]\nname = 'c'\nsemigroup = '1000000..1000007'\nnumber = [{ r = 1000000000 }]\n";
    let folder = folder(&[("f.toml", cases)]);
    let said = finish(&mut command(&folder, "check f.toml --record"), 1);
    assert!(said.contains("f.toml:10: not recorded, as its case failed"), "{said}");
    assert!(said.contains("f.toml:14: not recorded, as neither two methods nor"), "{said}");
    let text = fs::read_to_string(folder.path().join("f.toml")).unwrap();
    assert!(
        text.contains("{ r = '1..g+1', expect = [\n    0, # r = 1\n    2, # r = 2\n] }"),
        "{text}"
    );
    // It is the [8, 3, 5] Hermitian code.
    assert!(text.contains("m = 'c+1', expect = 5, code"), "{text}");
    let again = finish(&mut command(&folder, "check f.toml --record --filter f/a"), 0);
    assert!(again.contains("there is nothing to record"), "{again}");
}

/// The lists are those of junit-10.xsd, the schema of Jenkins's xUnit plugin.
#[test]
#[cfg(unix)]
fn junit_passes_the_xunit_schema_but_for_the_three_documented_attributes() {
    let allowed = |tag: &str| match tag {
        "testsuites" => &["name", "tests", "failures", "errors"][..],
        "testsuite" => &["name", "tests", "failures", "errors", "skipped"],
        "testcase" => &["name", "classname"],
        "failure" | "skipped" => &["message"],
        "property" => &["name", "value"],
        "properties" => &[],
        _ => panic!("{tag}"),
    };
    let mut beyond = std::collections::BTreeSet::new();
    for (line, code) in [
        ("check --filter naturals", 0),
        ("laws 2,5 --filter corollary-47", 3),
        ("compare --with true 3,5 -r 2 --only numbers", 1),
    ] {
        let text = run(&format!("{line} --format junit"), code);
        let document = roxmltree::Document::parse(&text).unwrap();
        for node in document.descendants().filter(|node| node.is_element()) {
            let tag = node.tag_name().name();
            let extra = node.attributes().filter(|key| !allowed(tag).contains(&key.name()));
            beyond.extend(extra.map(|key| format!("{tag} {}", key.name())));
        }
    }
    assert_eq!(Vec::from_iter(beyond), ["testcase file", "testcase line", "testsuites skipped"]);
}

#[test]
fn laws_say_what_they_ignore_and_do_not_pass_on_nothing() {
    for option in ["3,5", "--genus 2", "--timeout 1"] {
        assert!(run(&format!("laws --list {option}"), 0).contains("--list runs nothing"));
    }
    assert!(run("laws --genus 2 --multiplicity 9", 3).contains("no semigroup"));
}
