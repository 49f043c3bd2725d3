//! Long lists: which lines decide the reading, and how much of what is wrong is listed.

use crate::list_edges::{plain, read};

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(|i| line(i) + "\n").collect()
}

#[test]
fn the_first_200_lines_that_are_not_comments_decide() {
    // The first numbers count the rows, but for one.
    let text = |count| {
        let rows = lines(count, |i| format!("{i},1001,1002"));
        format!("{}{rows}7,1001,1002\n", "# a comment\n".repeat(300))
    };
    assert!(read(&plain(), text(200)).statement.contains("201 semigroups from column 2 on"));
    assert!(!read(&plain(), text(199)).problems.is_empty());
}

#[test]
fn a_header_that_is_very_long_is_still_judged_by_its_rows() {
    let text = format!("note,{}H\nx,3 5\n", " ".repeat(1 << 20));
    assert_eq!(read(&plain(), text).found, "3 5");
}

#[test]
fn the_first_100_bad_lines_are_listed_and_the_others_counted() {
    let problems = |count| read(&plain(), "4,6\n".repeat(count)).problems;
    assert_eq!(problems(100).len(), 100);
    let many = problems(103);
    assert!(many.len() == 101 && many[99].starts_with("f:100:"), "{many:?}");
    assert_eq!(many[100], "f: and 3 more bad lines");
}

#[test]
fn wrong_invariants_are_listed_to_100_and_other_doubts_once() {
    let warnings = |text: String| read(&plain(), text).warnings;
    let wrong = warnings(format!("generators,genus\n{}", "3 5,9\n".repeat(103)));
    assert!(wrong.len() == 101 && wrong[99].starts_with("f:101:"), "{wrong:?}");
    assert_eq!(wrong[100], "f: and 3 more rows like line 2");

    let mixed = warnings("a,b,c,genus\n3,,5,4\n3,,7,6\n3,,8,9".into());
    assert_eq!(mixed.len(), 3, "{mixed:?}");
    assert!(mixed[0].starts_with("f:2: a cell") && mixed[1].starts_with("f:4: the column genus"));
    assert_eq!(mixed[2], "f: and 2 more rows like line 2");

    let empty = warnings(format!("name,generators\nA,3 5\n{}", "B,\n".repeat(103)));
    assert_eq!(empty.len(), 100);
}

#[test]
fn a_statement_names_twelve_things_of_a_kind_and_counts_the_others() {
    let statement = |text: String| read(&plain(), text).statement;
    let comments = statement("# 3,5\n".repeat(14) + "3,5");
    let named = "lines 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 and 2 more (a comment)";
    assert!(comments.ends_with(named), "{comments}");

    let titles = statement(lines(14, |i| format!("Title {i}")) + "3,5");
    assert!(titles.ends_with("`Title 12`), and lines 13, 14 (no semigroup)"), "{titles}");

    let keys = lines(14, |i| format!("\"x{i}\": 0,"));
    let keys = statement(format!("{{{keys}\"semigroups\": [[3,5]]}}"));
    assert!(keys.ends_with("the key x12, and others"), "{keys}");
}

#[test]
fn every_set_of_keys_is_stated_once() {
    let text = r#"[{"gens":[3,5],"x":"a"},{"gaps":[1]},{"gens":[4,5],"x":""}]"#;
    let stated = "from the key gens, and from the key gaps, as gaps; left out: the key x";
    assert!(read(&plain(), text).statement.ends_with(stated));
}

#[test]
fn a_quote_that_is_never_closed_does_not_hide_all_later_lines() {
    let text = format!("name,generators\n\"A,3 5\n{}C,4 6\n", "B,4 5\n".repeat(300));
    let problems = read(&plain(), text).problems;
    assert!(problems[0].starts_with("f:2: a quote") && problems[1].starts_with("f:303:"));
}

#[test]
fn an_entry_with_no_end_is_refused_before_it_fills_the_memory() {
    let text = format!("3,5\n[[4,5],\n[{}", ("7".repeat(1022) + ",\n").repeat(17 << 10));
    let problems = read(&plain(), text).problems;
    assert!(
        problems[0].ends_with("the entry that starts on line 3 has no end"),
        "{:.200}",
        problems[0]
    );
}

#[test]
fn the_warning_on_the_encoding_names_the_first_line_that_is_not_unicode() {
    let warnings = read(&plain(), b"A,3,5\n\xe9,4,5\n\xe8,4,7\n").warnings;
    assert!(warnings[0].starts_with("f:2: this is not UTF-8"), "{warnings:?}");
    assert_eq!(read(&plain(), "A,3,5\né,4,5\n").warnings, [""; 0]);
}
