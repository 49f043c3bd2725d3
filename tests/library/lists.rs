//! Lists of semigroups as people keep them.

use fengrao::{Meaning, list};

/// Each name with its minimal generators, or each bad line.
fn read(bytes: &[u8], bare: Option<Meaning>) -> Result<String, Vec<usize>> {
    let mut found = Vec::new();
    let mut options = list::Options::default();
    options.meaning = bare;
    let outcome = list::read_with("f", bytes, &options, |member| {
        let name = member.name.unwrap_or_default();
        found.push(format!("{name}{:?}", Vec::from_iter(member.semigroup.minimal_generators())));
    });
    outcome
        .map(|_| found.join(" "))
        .map_err(|error| error.problems().iter().filter_map(|problem| problem.line).collect())
}

#[test]
fn every_kind_of_list_gives_the_same_semigroups() {
    let plain = [
        "# two\n3,5,7\n\n4 9 # the second\n",
        "{0,3,5,→}\r<4,9>",
        "g1,g2,g3\r\n3,5,7\r\n4,9,\r\n",
        "generators\n\"3,5,7\"\n\"4, 9\"\n",
        "3;5;7\n4;9;\n",
        "[[3,5,7],\"4,9\"]",
        "[ [ 3, 5 .. 7 ],\n  [ 4,\n 9 ] ]",
        "{{3,5,7},{4,9}}",
    ];
    for text in plain {
        assert_eq!(read(text.as_bytes(), None).unwrap(), "[3, 5, 7] [4, 9]", "{text}");
    }
    let named = [
        "name,generators\né,\"3,5,7\"\nb,4 9\n",
        "generators\tname\n3,5,7\té\n4,9\tb\n",
        "é;3;5;7\nb;4;9;\n",
        r#"[{"name":"é","generators":[3,5,7]},{"generators":[4,9],"name":"b"}]"#,
    ];
    for text in named {
        let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let latin1 = text.chars().map(|letter| letter as u8).collect();
        for bytes in [text.as_bytes().to_vec(), utf16, latin1] {
            assert_eq!(read(&bytes, None).unwrap(), "é[3, 5, 7] b[4, 9]", "{text}");
        }
    }
}

#[test]
fn bad_lines_come_together_and_doubt_must_be_settled() {
    assert_eq!(read(b"3,5\n4,6\n0 5 8\n\nfoo\n1,2,4\n", None), Err(vec![2, 3, 5, 6]));
    assert_eq!(read(b"# nothing\n", None), Err(vec![]));
    let meanings = [
        ("0 5 8", Meaning::Generators, "[5, 8]"),
        ("0 5 8", Meaning::Elements, "[5, 8, 9, 11, 12]"),
        ("1 2 4", Meaning::Gaps, "[3, 5, 7]"),
        ("0 7 5", Meaning::Apery, "[3, 5, 7]"),
        ("2 1", Meaning::Kunz, "[3, 5, 7]"),
    ];
    for (text, meaning, generators) in meanings {
        assert_eq!(read(text.as_bytes(), Some(meaning)).unwrap(), generators);
    }
}

/// The generators of each semigroup as `fixtures/lists/expected.tsv` has them, and all that is said.
fn account(bytes: &[u8], columns: &str) -> (String, String) {
    let (mut options, mut found) = (list::Options::default(), Vec::new());
    options.columns = columns.split_terminator(',').map(String::from).collect();
    let outcome = list::read_with("f", bytes, &options, |member| {
        let numbers = Vec::from_iter(member.semigroup.minimal_generators().map(|n| n.to_string()));
        found.push(numbers.join(" "));
    });
    match outcome {
        Ok(account) => {
            let warnings = account.warnings.iter().map(|warning| format!("\nwarning: {warning}"));
            (found.join("; "), account.statement.into_iter().chain(warnings).collect())
        }
        Err(error) => ("refused".into(), format!("error: {error}")),
    }
}

#[test]
fn each_list_of_the_fixtures_is_read_rightly_or_names_its_doubt() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/lists");
    let table = std::fs::read_to_string(folder.join("expected.tsv")).unwrap();
    let rows = Vec::from_iter(table.lines().skip(1).map(|line| Vec::from_iter(line.split('\t'))));
    assert_eq!(rows.len(), 32);
    for row in rows {
        let (found, said) = account(&std::fs::read(folder.join(row[0])).unwrap(), "");
        let doubts =
            said.split_once("warning:").or(said.split_once("error:")).unwrap_or_default().1;
        let names_it = row.get(2).is_some_and(|word| !word.is_empty() && doubts.contains(word));
        assert!(found == row[1] || names_it, "{}: {found}\n{said}", row[0]);
    }
}

#[test]
fn what_is_left_out_or_doubtful_is_said() {
    let cases = [
        ("3,5,7\n# the second\nKlein,3,5,7", "3 5 7; 3 5 7", ""),
        ("4,7,9\nNaN,13,17\n5,7,9", "4 7 9; 13 17; 5 7 9", "f:2: `NaN` is read as a name"),
        ("4,7,9\n'11,13,17\n5,7,9", "4 7 9; 13 17; 5 7 9", "f:2: `'11` is read as a name"),
        ("4,7,9\n#REF!,13,17\n5,7,9", "4 7 9; 13 17; 5 7 9", "f:2: `#REF!` is read as a name"),
        ("gk 3\ngk 4\ngk(2)", "refused", "f:2: wrong number of parameters; write gk(q)"),
        ("gaps: 1,2,4\napery,7,5,0\nKunz(S) = [2,1]", "3 5 7; 3 5 7; 3 5 7", ""),
        ("kunz := [[2,3],\n[3,2]];", "3 7 11; 3 8 10", ""),
        ("[[ 3  5  7]\n [ 4  6 13]]", "3 5 7; 4 6 13", ""),
        ("3-element Vector{Int64}:\n 3\n 5\n 7", "refused", "all its generators on one line"),
        ("a,b\n3.0e+00,1.2E+03", "refused", "f:2:"),
        (
            "gap> ModularNumericalSemigroup(5,37);\n<Modular numerical semigroup satisfying 5x mod 37 <= x >",
            "8 9 15 37",
            "line 2",
        ),
        ("3,5\n<Modular numerical semigroup satisfying 5x mod 37 <= x >", "3 5; 8 9 15 37", ""),
        ("Klein 3 5 7\nN - {1}", "3 5 7; 2 3", "the name is `Klein 3`"),
        (
            "Table 1\nn1,genus,n2,note\n3,4,5,x",
            "3 5",
            "f: 1 semigroup from the columns n1, n2; left out: the column genus (checked), and the column note, and line 1 (a title, `Table 1`)",
        ),
        (
            "a b genus\n3 5 4\n4 5 7",
            "3 5; 4 5",
            "f:3: the column genus has 7, but <4,5> has genus 6",
        ),
        ("a,b,c\n3,5,4\n4,7,9", "3 4 5; 4 7 9", "each row ends with the genus"),
        ("Example 1,3,5,7\nExample 2,4,6,9", "3 5 7; 4 6 9", "`Example 1` is read as a name"),
        ("10;3;5\n20;4;5", "3 5; 4 5", "may only count the rows"),
        ("n1,n2,n3\nNaN,5,7\n3,5,", "5 7; 3 5", "f:2: a cell among the numbers is empty"),
        (r#"[{"generators":["n/a",5,7]}]"#, "refused", "error"),
        ("3,5,7 Klein\n4,7,9 mine", "refused", "`Klein`"),
        ("3,5,7 % first\n4,7,9 // second", "3 5 7; 4 7 9", ""),
        ("a) 3,5,7\n(b) 4,7,9\n[1] 4 6 9", "3 5 7; 4 7 9; 4 6 9", ""),
        ("1 3,5,7\n2 [4, 7, 9]", "3 5 7; 4 7 9", "the numbers that name them"),
        ("name,generators\nsuzuki(8),\"c(4, 6, 9)\"", "refused", "from the column generators"),
        ("| Name | Generators |\n|--|--|\n| A | `3, 5` |", "3 5", "the column Generators"),
        (r#"{"n1":{"0":3,"1":4},"n2":{"0":5,"1":7}}"#, "refused", "save the table by rows"),
        ("March 3, 2024\n3,5", "3 2024; 3 5", "if it is a note"),
        ("A: 3,5\nGenus: 3,8", "3 5; 3 8", "f:2: `Genus: 3,8` is read as a semigroup"),
        ("name,a,b\nA,3,5\nB,4,7\n,7,12", "3 5; 4 7; 7 12", "the sum of those above"),
        ("e,a1,a2\n3,5,7\n4,7,9", "3 5 7; 4 7 9", "the heading `e` does not say so"),
        ("A = [3 5 7; 4 6 9; 5 7 11];", "refused", "error"),
        (
            "3,5,7,3,4\n5,7,11,8,13\n4,6,9,6,11",
            "3 4 5; 5 7 8 11; 4 6 9 11",
            "each row ends with the genus",
        ),
        ("n1,n2,E(S;2)\n3,5,3", "3 5", "and not from the column E(S;2)"),
        (
            "sage: S = NumericalSemigroup([3, 5])\n<Numerical semigroup with 2 generators>",
            "3 5",
            "line 2 (a part of a session)",
        ),
        ("klein,4,7", "4 7", "it is itself <3,5,7>"),
        ("k1,k2\n2,3", "2 3", "--as kunz"),
        ("#1,3,5\n4,5", "4 5", "line 1 (a comment)"),
        (
            "name,generators\n# A,3 5\nB,4 5\nname,generators\nC,",
            "4 5",
            "line 2 (a comment), and line 4 (the header again), and line 5 (no semigroup)",
        ),
        ("name,a,b\nA,3,5\nTotal,4,5", "3 5; 4 5", "`Total` is read as a semigroup"),
        ("name,generators\nA,\"3,5\",7", "refused", "`3,5` is a whole list"),
        ("name,generators\n\"A,3 5\nB,4 5", "refused", "f:2: a quote is opened here"),
        ("hermitan(4)\n3,5", "refused", "did you mean `hermitian`"),
        (r#"{"A":[3,5],"A":[4,5]}"#, "3 5; 4 5", ""),
        (
            r#"{"title":"x","semigroups":[{"n1":3,"n2":5.0}]}"#,
            "3 5",
            "from the keys n1, n2; left out: the key title",
        ),
        (r#"{"n1":[3,4],"n2":[5,7]}"#, "3 4; 5 7", "save it by rows"),
        ("{'A': [3, 5], 'B': (4, 5)}", "3 5; 4 5", ""),
    ];
    for (text, generators, words) in cases {
        let (found, said) = account(text.as_bytes(), "");
        assert!(found == generators && said.contains(words), "{text}\n{found}\n{said}");
        assert_eq!(said.is_empty(), words.is_empty(), "{text}\n{said}");
    }
    let (_, said) = account(b"\xca\xeb\xe5\xe9\xed,3,5,7", "");
    assert!(said.contains("f:1: this is not UTF-8"), "{said}");
}

#[test]
fn columns_override_the_guess_and_settle_the_doubt() {
    let cases = [
        ("a1,a2,b1,b2\n5,7,8,9", "b1,B2", "8 9"),
        ("a1,a2,b1,b2\n5,7,8,9", "1..4", "5 7 8 9"),
        ("m,n1,n2\n6,9,20", "2,3", "9 20"),
        ("7,3,5\n9,4,6,7", "2..", "3 5; 4 6 7"),
        ("Nuggets 6,9,20", "2,3", "9 20"),
        ("left,right,x\n3 5,4 5,1", "right", "4 5"),
        (r#"[{"p":3,"q":5,"n":7}]"#, "p,n", "3 7"),
    ];
    for (text, columns, generators) in cases {
        let (found, said) = account(text.as_bytes(), columns);
        assert!(found == generators && !said.contains("warning"), "{text}\n{found}\n{said}");
    }
    let refused = [
        ("a,b\n3,5", "a,x", "the headings are `a, b`"),
        ("a,b\n3,5", "1,3", "the columns are 1 to 2"),
        ("a,b\n3,5", "a,1", "twice"),
        ("3,5", "a", "no header has it"),
        ("[[3,5]]", "1", "needs a table"),
    ];
    for (text, columns, words) in refused {
        let (found, said) = account(text.as_bytes(), columns);
        assert!(found == "refused" && said.contains(words), "{text}\n{said}");
    }
}
