//! The rules of `docs/reference/lists.md` one by one: what is read, under which name, and what is said.

use fengrao::Meaning;
use fengrao::list::{self, Options};

/// What came of a list.
#[derive(Debug)]
pub struct Outcome {
    /// As in `3 5; Klein: 3 5 7`.
    pub found: String,
    pub statement: String,
    pub warnings: Vec<String>,
    pub problems: Vec<String>,
}

pub fn read(options: &Options, text: impl AsRef<[u8]>) -> Outcome {
    let mut found = Vec::new();
    let account = list::read_with("f", text.as_ref(), options, |member| {
        let numbers = Vec::from_iter(member.semigroup.minimal_generators().map(|n| n.to_string()));
        found.push(member.name.map_or(String::new(), |name| name + ": ") + &numbers.join(" "));
    });
    let (statement, warnings, problems) = match &account {
        Ok(account) => (account.statement.clone(), &account.warnings[..], &[][..]),
        Err(error) => (None, &[][..], error.problems()),
    };
    Outcome {
        found: found.join("; "),
        statement: statement.unwrap_or_default(),
        warnings: warnings.iter().map(ToString::to_string).collect(),
        problems: problems.iter().map(ToString::to_string).collect(),
    }
}

pub fn plain() -> Options {
    Options::default()
}

fn meaning(meaning: Meaning) -> Options {
    let mut options = plain();
    options.meaning = Some(meaning);
    options
}

fn columns(names: &str) -> Options {
    let mut options = plain();
    options.columns = names.split(',').map(String::from).collect();
    options
}

/// Each text gives these semigroups with no warning, and a statement that ends so. An empty ending
/// stands for no statement.
#[track_caller]
fn assert_sure(options: Options, cases: &[(&str, &str, &str)]) {
    for (text, found, ending) in cases {
        let got = read(&options, text);
        let is_stated =
            got.statement.ends_with(ending) && got.statement.is_empty() == ending.is_empty();
        let is_quiet = got.warnings.is_empty() && got.problems.is_empty();
        assert!(got.found == *found && is_stated && is_quiet, "{text:?}\n{got:?}");
    }
}

/// Each text gives these semigroups, and just one warning, which has these words.
#[track_caller]
fn assert_doubted(options: Options, cases: &[(&str, &str, &str)]) {
    for (text, found, words) in cases {
        let got = read(&options, text);
        let is_warned = matches!(&got.warnings[..], [only] if only.contains(words));
        assert!(got.found == *found && is_warned, "{text:?}\n{got:?}");
    }
}

/// Each text is refused, and the first problem has these words.
#[track_caller]
fn assert_refused(options: Options, cases: &[(&str, &str)]) {
    for (text, words) in cases {
        let got = read(&options, text);
        assert!(got.problems.first().is_some_and(|it| it.contains(words)), "{text:?}\n{got:?}");
    }
}

#[test]
fn a_list_in_brackets_or_quotes_is_one_cell() {
    assert_sure(
        plain(),
        &[
            ("generators,name\n<3,5,7>,A", "A: 3 5 7", "named by the column name"),
            ("generators,name\n\\langle 3,5,7 \\rangle,A", "A: 3 5 7", "the column name"),
            ("generators,name\n{0,3,5,->},A", "A: 3 5 7", "the column name"),
            ("generators,name\n\"3,5\" ,A", "A: 3 5", "the column name"),
            ("name,generators\n(old,3 5", "(old: 3 5", "the column name"),
            ("name;generators;note\n(a;3 5;b)", "(a: 3 5", "left out: the column note"),
            ("name,generators\n5\" disk,3 5", "5\" disk: 3 5", "the column name"),
            ("name,generators\n\"a,\",3 5", "a,: 3 5", "the column name"),
            (
                "name,generators,note\nA,3 5,\"one\ntwo\nthree\"\nB,4 5,",
                "A: 3 5; B: 4 5",
                "column note",
            ),
        ],
    );
    assert_refused(plain(), &[("name,generators\n5\" disk,\"3 5", "f:2: a quote is opened")]);
}

#[test]
fn a_line_goes_on_after_a_backslash_or_in_brackets_but_not_in_a_table() {
    assert_sure(
        plain(),
        &[
            ("[ 3, 5,\n  7 ]\n[ 4, 9 ]", "3 5 7; 4 9", ""),
            ("3, 1\\\n0\n4,9", "3 10; 4 9", ""),
            ("3,5,\n4,9,\n", "3 5; 4 9", ""),
            ("name,generators\n,,\n-----\nA,3 5", "A: 3 5", "named by the column name"),
            ("generators,name\n3 5,a\\\n4 5,b", "a\\: 3 5; b: 4 5", "the column name"),
            ("generators,name\n3 5,(a,\n4 5,b", "(a: 3 5; b: 4 5", "the column name"),
            (
                "Table 1\nname,generators\n[a],3 5\n[b],4 5",
                "[a]: 3 5; [b]: 4 5",
                "(a title, `Table 1`)",
            ),
            ("generators\n[[3,5],[4,5]]", "3 5; 4 5", "under the heading generators"),
        ],
    );
}

#[test]
fn the_columns_are_chosen_in_the_documented_order() {
    assert_sure(
        plain(),
        &[
            ("kunz,generators\n2 1,4 5", "4 5", "left out: the column kunz"),
            ("n1,n2,generators\n3,5,4 5", "4 5", "left out: the columns n1, n2"),
            ("my generators,S\n3 5,4 5", "4 5", "left out: the column my generators"),
            ("generators,n1,n2\n1,3,5", "1", "left out: the columns n1, n2"),
            (
                "gaps\tname\n1 2 4\tA",
                "A: 3 5 7",
                "from the column gaps, as gaps, named by the column name",
            ),
            ("kunz1,kunz2\n2,1", "3 5 7", "from the columns kunz1, kunz2, as Kunz coordinates"),
            ("gap1,gap2,gap3\n1,2,4\n1,2,5", "3 5 7; 3 4", "gap1, gap2, gap3, as gaps"),
            ("n1,H\n3,4 5", "4 5", "from the column H; left out: the column n1"),
            ("generators,H\n2,3 5", "3 5", "from the column H; left out: the column generators"),
            ("n₂,n₁\n5,3", "3 5", "from the columns n₁, n₂"),
            ("n1,n2,n3\n3,5,", "3 5", "from the columns n1, n2, n3"),
            ("Column1,Column2,Column3\nA,3,5", "3 5", "left out: the column Column1"),
            ("name,H\nklein,3 5", "klein: 3 5", "from the column H, named by the column name"),
        ],
    );
    assert_doubted(
        plain(),
        &[
            ("other,my generators\n3 5,4 5", "4 5", "and not from the column other"),
            ("generators,n1,n2\n2,3,5", "3 5", "and not from the column generators"),
            ("generators,gens\n3 5,4 5", "3 5", "and not from the column gens"),
            ("n1,n2,H\n3,5,4 5", "3 5", "and not from the column H"),
            ("n1,n2,S2\n3,5,4", "3 5", "and not from the column S2"),
            ("x1,x2,generator1,generator2\n3,5,4,5", "4 5", "and not from the columns x1, x2"),
            ("p,q\n3,5", "3 5", "the heading `p` does not say so"),
            ("row,p,q,genus,note\n7,3,5,4,x", "3 5", "read from the columns p, q, but"),
            (",p,q\n0,3,5\n1,4,5", "3 5; 4 5", "read from the columns p, q, but"),
            ("p,,q\n4,5,7", "4 5 7", "read from the columns p, 2, q, but"),
            ("n1,n2\n4,5,7", "4 5 7", "f:2: the row has more cells than the header"),
            ("generators,gaps\n3 5,5", "3 5", "the column gaps has 5, but <3,5> has genus 4"),
        ],
    );
    assert_refused(
        plain(),
        &[("n1,n2,note\n4,5,x,7", "f:2: the row has more cells than the header")],
    );
}

#[test]
fn a_column_that_is_explained_is_no_rival() {
    assert_sure(
        plain(),
        &[
            ("No.,n1,n2\n7,3,5", "3 5", "left out: the column No."),
            ("#,n1,n2\n7,3,5", "3 5", "left out: the column #"),
            ("x,n1,n2\n1,3,5\n2,4,7", "3 5; 4 7", "left out: the column x"),
            ("n1,n2,g\n3,5,4", "3 5", "left out: the column g (checked)"),
            ("n1,n2,note\n3,5,x", "3 5", "left out: the column note"),
            ("n1,n2,note\n3,5,", "3 5", "from the columns n1, n2"),
            ("H,year\n3 5,1999", "3 5", "left out: the column year"),
            ("generators,gens\n3 5,2", "3 5", "left out: the column gens"),
            ("n1,n2,note\n3,5,1\n4,7,x\n5,9,y", "3 5; 4 7; 5 9", "left out: the column note"),
        ],
    );
    assert_doubted(
        plain(),
        &[
            ("x,n1,n2\n8,3,5\n9,4,7", "3 5; 4 7", "and not from the column x"),
            ("n1,n2,x\n3,5,1\n4,7,2", "3 5; 4 7", "and not from the column x"),
            ("x,n1,n2,y\n1,3,5,9\n2,4,7,9", "3 5; 4 7", "and not from the column y;"),
            ("n1,n2,g\n3,5,9", "3 5", "and not from the column g"),
            (
                "n1,n2,x\n3,5,9\n3,7,9\n3,8,9\n4,5,u\n4,7,v\n4,9,w",
                "3 5; 3 7; 3 8; 4 5; 4 7; 4 9",
                "not from the column x",
            ),
        ],
    );
}

/// ⟨3, 5⟩ has the gaps 1, 2, 4 and 7.
#[test]
fn each_invariant_is_checked_under_its_name_and_its_letter() {
    let invariants = [
        ("genus", "g", 4),
        ("conductor", "c", 8),
        ("Frobenius number", "F", 7),
        ("multiplicity", "m", 3),
        ("embedding dimension", "e", 2),
    ];
    for (name, letter, value) in invariants {
        let doubt = format!("f:2: the column {name} has 9, but <3,5> has {name} {value}");
        assert_doubted(plain(), &[(&format!("generators,{name}\n3 5,9"), "3 5", &doubt)]);
        let checked = format!("left out: the column {letter} (checked)");
        assert_sure(plain(), &[(&format!("generators,{letter}\n3 5,{value}"), "3 5", &checked)]);
    }
    // Beside r, m is where a distance is taken.
    let text = "generators,r,m,g\n3 5,1,3,4";
    assert_sure(plain(), &[(text, "3 5", "the column g (checked), and the columns r, m")]);
}

#[test]
fn a_column_is_called_checked_only_if_every_cell_was() {
    assert_sure(
        plain(),
        &[
            ("gaps,generators\n6,4 5", "4 5", "left out: the column gaps (checked)"),
            ("gaps,generators\n1 2 4,4 5", "4 5", "left out: the column gaps"),
            ("generators,genus\n3 5,4\n4 5,nine", "3 5; 4 5", "left out: the column genus"),
            ("generators,genus\n3 5,4\n4 5,", "3 5; 4 5", "left out: the column genus (checked)"),
        ],
    );
}

#[test]
fn a_multiplicity_is_a_generator_only_just_before_greater_ones() {
    assert_sure(
        plain(),
        &[
            ("m,n1,n2\n3,3,5", "3 5", "left out: the column m (checked)"),
            ("e,n1,n2\n2,3,5", "3 5", "left out: the column e (checked)"),
        ],
    );
    assert_doubted(
        plain(),
        &[
            ("m,generator1,generator2\n3,5,7", "3 5 7", "the heading `m` does not say so"),
            ("m,n1,n2\n1,5,7", "5 7", "and not from the column m"),
            ("m,n1,n2\n6,5,7", "5 7", "and not from the column m"),
            ("n1,n2,m\n5,7,3", "5 7", "and not from the column m"),
        ],
    );
}

#[test]
fn a_table_with_no_header_is_read_by_its_cells() {
    assert_sure(
        plain(),
        &[
            (
                "A,x,3,5\nB,y,4,7,9",
                "A: 3 5; B: 4 7 9",
                "from column 3 on, named by column 1; left out: column 2",
            ),
            ("A,x,{0,3,5,->}\nB,y,<4,5>", "A: 3 5 7; B: 4 5", "left out: column 2"),
            ("klein\nhermitian(2)", "3 5 7; 2 3", ""),
            ("A,x,3,5", "A: 3 5", "left out: column 2"),
            (
                "A,3,5,x\nB,4,7,y",
                "A: 3 5; B: 4 7",
                "from columns 2, 3, named by column 1; left out: column 4",
            ),
            ("1;3 5;x\n2;4 7;y", "x: 3 5; y: 4 7", "named by column 3; left out: column 1"),
            ("klein,3,5,7", "klein: 3 5 7", ""),
            ("hermitian(2),2,3", "hermitian(2): 2 3", ""),
        ],
    );
    assert_doubted(
        plain(),
        &[
            ("1,3,5\n2,4,7,9", "3 5; 4 7 9", "from column 2 on, and not from column 1"),
            ("0 3 5\n1 4 7", "3 5; 4 7", "from column 2 on, and not from column 1"),
            ("klein,3,4", "3 5 7", "not from columns 2, 3"),
            ("klein,6,8", "3 5 7", "not from columns 2, 3"),
            ("1,A,3,5\n2,B,4,7", "A: 3 5; B: 4 7", "not from column 1"),
        ],
    );
    assert_refused(
        plain(),
        &[
            ("4,5\n3,5,7,x", "f:2:"),
            ("4,5,7,x,y", "f:1:"),
            ("A,3,5,7 Klein\nB,4,7,9 mine", "f:1:"),
            ("1,3\n2,5", "f:1: as generators this list gives"),
        ],
    );
    assert_sure(meaning(Meaning::Kunz), &[("1,1,1\n2,1,1", "4 5 6 7; 4 6 7 9", "")]);
    assert_sure(plain(), &[("kunz\n1,1,1\n2,1,1", "4 5 6 7; 4 6 7 9", "under the heading kunz")]);
}

#[test]
fn a_stray_first_or_last_number_is_noticed_only_as_a_pattern() {
    assert_doubted(
        plain(),
        &[
            ("4,3,5\n6,3,7\n9,4,7", "3 4 5; 3 7; 4 7 9", "each row starts with the genus"),
            ("3,5,7\n3,7,11\n4,7,17", "3 5 7; 3 7 11; 4 7 17", "each row ends with the genus"),
            ("2,7,9\n3,7,11\n4,7,13", "2 7; 3 7 11; 4 7 13", "may only count the rows"),
        ],
    );
    assert_sure(
        plain(),
        &[
            ("3,5,7\n3,7,11", "3 5 7; 3 7 11", ""),
            ("3,5,8\n3,7,12\n4,7,18", "3 5; 3 7; 4 7", ""),
            ("7,3,5\n7,4,5", "3 5 7; 4 5 7", ""),
            ("3,8,10\n4,6,9\n5,8,12", "3 8 10; 4 6 9; 5 8 12", ""),
            ("9,4,5", "4 5", ""),
        ],
    );
}

#[test]
fn a_header_is_told_from_a_title_and_from_a_row() {
    assert_sure(
        plain(),
        &[
            ("# n1,n2\n3,5", "3 5", "from the columns n1, n2"),
            ("# generators\n3,5", "3 5", ""),
            ("# n1,n2\n3,5,7", "3 5 7", "line 1 (a comment)"),
            ("# name generators\nA <3,5>", "A: 3 5", ""),
            ("name  generators\nA b  3 5 7", "A b: 3 5 7", "named by the column name"),
            ("name generators\nA <3,5>", "A: 3 5", "named by the column name"),
            ("n1 n2 note\n3 5 x", "3 5", "left out: the column note"),
            ("Some  words\n3  5", "3 5", "line 1 (a title, `Some  words`)"),
            ("My  generators\n3 5 7", "3 5 7", "line 1 (a title, `My  generators`)"),
            ("n1 n2 note\n3 5", "3 5", "line 1 (a title, `n1 n2 note`)"),
            ("semigroup generating\n3,5,7", "3 5 7", "(a title, `semigroup generating`)"),
            ("Genus 3, 4\nname,generators\nA,3 5", "A: 3 5", "line 1 (a title, `Genus 3, 4`)"),
            ("Results, final\n3,5,7", "3 5 7", "line 1 (a title, `Results, final`)"),
            ("Year,2024\n3,5,7", "3 5 7", "line 1 (a title, `Year,2024`)"),
            ("Table: 1\n3,5", "3 5", "line 1 (a title, `Table: 1`)"),
            ("Table (1)\n3,5", "3 5", "line 1 (a title, `Table (1)`)"),
            ("2024 results\n3,5", "3 5", "line 1 (a title, `2024 results`)"),
            ("Results [draft, old]\n3,5", "3 5", "(a title, `Results [draft, old]`)"),
            ("Results [2]\n3,5", "3 5", "(a title, `Results [2]`)"),
            ("Results(old)\n3,5", "3 5", "(a title, `Results(old)`)"),
            ("Fig(2)\n3,5", "3 5", "(a title, `Fig(2)`)"),
            ("name,generators\nsome words,\nA,3 5", "A: 3 5", "line 2 (a title, `some words`)"),
            ("generators\nTable 1\n3,5", "3 5", "line 2 (a title, `Table 1`)"),
            ("name,S\nMy curve,3 5\nname,S\nB,4 5", "My curve: 3 5; B: 4 5", "(the header again)"),
            ("gens,2024,note\nsome words\n3 5,,", "3 5", "line 2 (a title, `some words`)"),
            ("S,2024,note\n3,5,7,9", "3 5 7", "line 1 (a title, `S,2024,note`)"),
            ("generators,,\n3,5,7", "3 5 7", "under the heading generators"),
            ("S\n3,5,7", "3 5 7", "under the heading S"),
            (
                "name,generators,,\nA,3 5,,",
                "A: 3 5",
                "from the column generators, named by the column name",
            ),
            ("generators,2024,note\n3 5,x,y", "3 5", "headed 2024, note"),
            ("name,1,2\nA,3,5", "A: 3 5", "from the columns headed 1, 2, named by the column name"),
            ("S,3,5\nT,4,7", "S: 3 5; T: 4 7", ""),
            ("generators,3,5\nT,4,7", "generators: 3 5; T: 4 7", ""),
            ("semigroup,\"3,5\"\nT,\"4,7\"", "semigroup: 3 5; T: 4 7", ""),
            ("semigroup,3 5\nT,4 7", "semigroup: 3 5; T: 4 7", ""),
            ("semigroup,hermitian(2)\nT,4 7", "semigroup: 2 3; T: 4 7", ""),
            ("name,2,3\nT,4,7", "name: 2 3; T: 4 7", ""),
            ("A,1\nB,3,5", "A: 1; B: 3 5", ""),
        ],
    );
    assert_doubted(
        plain(),
        &[
            (",0,1\n0,3,5\n1,4,7", "3 5; 4 7", "line 1 only counts the columns"),
            ("0,1\n3,5", "3 5", "line 1 only counts the columns"),
        ],
    );
    assert_sure(meaning(Meaning::Gaps), &[("name,1,2\nT,1,3", "name: 3 4 5; T: 2 5", "")]);
    assert_refused(
        plain(),
        &[
            ("Title\nAnother", "there is no semigroup in it"),
            ("name,generators\nSome name,x1\nA,3 5", "f:2:"),
            ("Klein,3,5\nname,generators\nA,4 5", "f:2:"),
            ("generators,name\n3 5,A\ngenerators,name,4 5", "f:3:"),
            ("3,5x\n4,5", "f:1:"),
            ("3,5ab\n4,5", "f:1:"),
            ("3 5xy\n4,5", "f:1:"),
            ("A,3,5,x y,(\n4,5", "f:1:"),
        ],
    );
}

#[test]
fn a_name_is_parted_from_its_semigroup() {
    assert_sure(
        plain(),
        &[
            ("3,5,A\n4,7,B", "A: 3 5; B: 4 7", ""),
            ("3,5,A\n4,7,B\n5,9,C", "A: 3 5; B: 4 7; C: 5 9", ""),
            ("\"3,5\",A", "A: 3 5", ""),
            ("A,\"3,5\"", "A: 3 5", ""),
            ("\"3,5\",,", "3 5", ""),
            ("A: \"3,5\"", "A: 3 5", ""),
            ("A: 3;5", "A: 3 5", ""),
            ("S1,3,5\nS7,4,7", "S1: 3 5; S7: 4 7", ""),
            ("Klein <3,5,7>", "Klein: 3 5 7", ""),
            ("My curve [3,5]", "My curve: 3 5", ""),
            ("Mine hermitian(2)", "Mine: 2 3", ""),
            ("6.0 9.0 20.0", "6 9 20", ""),
            ("A 3 5", "A: 3 5", ""),
            ("Curve #2: 3,5", "Curve #2: 3 5", ""),
            ("1;3 5\n2;4 7", "1: 3 5; 2: 4 7", "after the numbers that name them"),
        ],
    );
    assert_doubted(
        plain(),
        &[
            ("7;3 5", "7: 3 5", "7 is read as the name of `3 5`"),
            ("A:3,5,7", "A: 3 5 7", "3 is read as a generator"),
            ("Example 4,3,5", "Example 4: 3 5", "`Example 4` is read as a name"),
            ("Example 1,5,3", "Example 1: 3 5", "`Example 1` is read as a name"),
        ],
    );
    let names = |text| read(&plain(), text).found;
    assert_eq!(names("Example 2,5,7\nExample 3,7,8"), "Example 2: 5 7; Example 3: 7 8");
    assert_eq!(names("One 2,5,7\nOther 3,7,8"), "One: 2 5; Other: 3 7 8");
    assert_refused(plain(), &[("3,5,A", "f:1:"), ("3,5\nx=3,5,7,y", "f:2:")]);
}

#[test]
fn only_a_bad_line_of_words_is_told_how_to_be_a_note() {
    for (line, is_told) in [("see the next page", true), ("foo", false), ("4 x 6", false)] {
        let problems = read(&plain(), format!("3,5\n{line}")).problems;
        assert_eq!(problems[0].ends_with("start it with #"), is_told, "{problems:?}");
    }
}

#[test]
fn a_hint_at_another_meaning_is_not_followed_but_is_named() {
    assert_doubted(
        plain(),
        &[
            ("Kunz coordinates of mine\n2,3", "2 3", "say --as kunz"),
            ("# in Kunz form\n2,3", "2 3", "say --as kunz"),
            ("The small elements\n2,3", "2 3", "say --as elements"),
            ("Kunz vector: 2,3", "Kunz vector: 2 3", "say --as kunz"),
            ("name,Kunz vector\nA,2 3", "A: 2 3", "say --as kunz"),
            ("generators\n\"1,5\"", "1", "holds 1, so it generates all of N"),
        ],
    );
    assert_sure(
        plain(),
        &[
            ("# some elements\n2,3", "2 3", ""),
            ("generators\n1", "1", "under the heading generators"),
            ("# only 12 is a number\n2,3", "2 3", ""),
        ],
    );
    assert_sure(
        meaning(Meaning::Kunz),
        &[
            ("# in Kunz form\n2,1", "3 5 7", ""),
            ("name,kunz\nA,2 1", "A: 3 5 7", "as Kunz coordinates, named by the column name"),
            ("p,q\n2,1", "3 5 7", "as Kunz coordinates"),
            ("2,1\n<3,5>", "3 5 7; 3 5", ""),
        ],
    );
    assert_sure(meaning(Meaning::Generators), &[("generators\n1,5", "1", "heading generators")]);
    assert_doubted(
        meaning(Meaning::Kunz),
        &[
            ("name,generators\nA,2 1", "A: 3 5 7", "but their heading is `generators`"),
            ("<3,5>", "3 5", "--as is not used"),
        ],
    );
}

#[test]
fn a_row_is_left_out_as_a_total_only_if_it_is_called_so_and_is_one() {
    assert_sure(
        plain(),
        &[
            (
                "name,a,b\nA,3,5\nB,4,7\nTotal,7,12",
                "A: 3 5; B: 4 7",
                "line 4 (`Total`, which sums up the rows)",
            ),
            (
                "name,generators\nA,3 5\nTotal,",
                "A: 3 5",
                "line 3 (`Total`, which sums up the rows)",
            ),
            ("name,generators\nA,3 5\nTotal,4 5", "A: 3 5; Total: 4 5", "the column name"),
            ("a,b\n3,5\n3,5", "3 5; 3 5", "from the columns a, b"),
            ("a,b\n3,5\n4,7\n7,13", "3 5; 4 7; 7 13", "from the columns a, b"),
        ],
    );
}

#[test]
fn columns_are_named_by_heading_or_position() {
    assert_sure(
        columns("gaps"),
        &[
            ("gaps,x\n1 2 4,y", "3 5 7", "as gaps; left out: the column x"),
            ("gaps\n1 2 4", "3 5 7", "under the heading gaps"),
        ],
    );
    assert_sure(columns("kunz1,kunz2"), &[("kunz1,kunz2\n2,1", "3 5 7", "as Kunz coordinates")]);
    assert_sure(
        columns("0,1"),
        &[("name,0,1\nA,3,5", "A: 3 5", "headed 0, 1, named by the column name")],
    );
    assert_sure(
        columns("H"),
        &[
            ("h,H\n3 5,4 5", "4 5", "left out: the column h"),
            ("Table 1\nH,x\nsome words,\n4 5,y,", "4 5", "line 3 (a title, `some words`)"),
        ],
    );
    assert_sure(
        columns("1,3.."),
        &[
            ("4,6,5,7", "4 5 7", "from columns 1, 3, 4; left out: column 2"),
            ("a,b,c\n4,6,5,7", "4 5 7", "from the columns a, c; left out: the column b"),
        ],
    );
    assert_sure(columns("p,q"), &[(r#"{"A":{"p":3,"q":5}}"#, "A: 3 5", "from the keys p, q")]);
    assert_refused(columns("p,q"), &[(r#"[{"p":3,"x":5}]"#, "the headings are `p, x`")]);
    assert_sure(
        columns("2"),
        &[("note,x\ny,1", "1", "from the column x; left out: the column note")],
    );
    assert_refused(columns("2,2.."), &[("4,5,7", "twice")]);
    assert_refused(columns("3..2"), &[("4,5,7", "the smaller end first")]);
    assert_refused(columns("0,1"), &[("4,5,7", "the columns are 1 to 3")]);
}

#[test]
fn json_may_hold_records_pairs_names_or_a_wrapper() {
    assert_sure(
        plain(),
        &[
            (r#"[["A",[3,5]],["klein",[3,5,7]],["B","4,5"]]"#, "A: 3 5; klein: 3 5 7; B: 4 5", ""),
            (r#"[["3,5",[4,5]]]"#, "3 5; 4 5", ""),
            ("[[[3,5],[4,5]]]", "3 5; 4 5", ""),
            ("[[6.0,9.0,20.0]]", "6 9 20", ""),
            (r#"{"it's":[3,5]}"#, "it's: 3 5", ""),
            (r#"{"A":{"1":[3,5],"2":[4,5]}}"#, "1: 3 5; 2: 4 5", ""),
            (r#"{"A":{"n1":3,"n2":5}}"#, "A: 3 5", "from the keys n1, n2"),
            (r#"{"S":[3,5],"T":[4,5]}"#, "S: 3 5; T: 4 5", ""),
            (r#"{"S":[3,5]}"#, "3 5", "from the key S"),
            (r#"{"S":[3,5],"note":"x"}"#, "3 5", "from the key S; left out: the key note"),
            (r#"{"A":[[3,5]],"T":[4,5]}"#, "3 5; T: 4 5", "the name `A` of a list of semigroups"),
            (r#"{"n1":[3,5]}"#, "n1: 3 5", ""),
            (r#"{"gaps":[1,2,4]}"#, "3 5 7", "from the key gaps, as gaps"),
            (r#"{"name":"A","H":[3,5]}"#, "A: 3 5", "from the key H, named by the key name"),
            (r#"{"name":"klein","H":[3,5,7]}"#, "klein: 3 5 7", "named by the key name"),
            (r#"{"name":[3,5],"H":[4,5]}"#, "name: 3 5; H: 4 5", ""),
            (r#"{"name":"x","data":{"A":[3,5]}}"#, "A: 3 5", "left out: the key name"),
            (r#"{"generators":[3,5],"more":{"x":1}}"#, "3 5", "left out: the key more"),
            (r#"{"semigroups":[[3,5]],"year":2024}"#, "3 5", "1 semigroup; left out: the key year"),
            (
                r#"{"count":1,"by":"me","B":"4,5","data":{"A":[3,5]}}"#,
                "B: 4 5; A: 3 5",
                "left out: the key count, and the key by",
            ),
            ("{\n\"generators\": [3,5]\n}", "3 5", "from the key generators"),
        ],
    );
    assert_refused(
        plain(),
        &[
            (r#"{"name":"A","p":1}"#, "has no key `generators`"),
            (r#"{"A":[3,5],"B":null}"#, "found nothing"),
            (r#"{"A":[3,5],"B":"junk"}"#, "junk"),
            (r#"[["A","junk"],[3,5]]"#, "f:1:"),
        ],
    );
    let not_json = read(&plain(), "[[3,5],[4,6]]").problems;
    assert_eq!(not_json[0], read(&plain(), "[4,6]").problems[0]);
}

#[test]
fn a_nested_list_may_have_a_name_comments_and_broken_lines() {
    assert_sure(
        plain(),
        &[
            ("L := [[3,5],[4,5]];;", "3 5; 4 5", ""),
            ("return [[3,5],[4,5]];", "3 5; 4 5", ""),
            ("L = {\n{3,5},\n{4,5}}", "3 5; 4 5", ""),
            ("[hermitian(2), <3,5>]", "2 3; 3 5", ""),
            ("[[3,5], # [6,7],\n[4,5]] # end", "3 5; 4 5", ""),
            ("{{3,5}, -- {6,7},\n{4,5}}", "3 5; 4 5", ""),
            ("[[3,1\\\n0],[4,\n5]]", "3 10; 4 5", ""),
            ("[{0,3,5,->},<4,5>]", "3 5 7; 4 5", ""),
            (r#"[["a\"]",[3,5]],["b\\",[4,5]]]"#, "a\"]: 3 5; b\\: 4 5", ""),
        ],
    );
    assert_refused(
        plain(),
        &[
            ("[[3,5]] [4,5]", "something follows the end of the list"),
            ("[[3,5],\n[4,5", "f:2: the file ends inside a list"),
            ("3,5\n7 = [[4,5]]", "f:2:"),
            ("3,5\nA, B = [[4,5],[6,7]]", "f:2:"),
        ],
    );
}

#[test]
fn what_a_program_left_out_is_not_read_past() {
    assert_refused(
        plain(),
        &[
            ("3 5 7\n4 5 #N/A", "#N/A is an error that a spreadsheet left"),
            ("3\t5\t7\n4\t5\t#NAME?\n4\t5\t7", "#NAME? is an error"),
            ("3;5;7\n4;5;#WERT!", "#WERT! is an error"),
            ("[1000 1001 1002 ... 1500 1700 1900]", "the dots leave numbers out"),
        ],
    );
    assert_doubted(plain(), &[("3;5;7\n#NV;5;7", "3 5 7; #NV: 5 7", "a damaged number")]);
    assert_sure(plain(), &[("3 5 #NEW\n4 5 #why?", "3 5; 4 5", "")]);
    assert_eq!(read(&plain(), "kunz_coords = [[2,3],[3,4]]").found, "3 7 11; 3 10 14");
    assert_doubted(plain(), &[("S1 kunz = [2,3]", "S1 kunz: 2 3", "say --as kunz")]);
}
