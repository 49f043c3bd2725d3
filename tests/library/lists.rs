//! Lists of semigroups as people keep them.

use fengrao::{Meaning, list};

/// Each name with its minimal generators, or each bad line.
fn read(bytes: &[u8], bare: Option<Meaning>) -> Result<String, Vec<usize>> {
    let mut found = Vec::new();
    let outcome = list::read("f", bytes, bare, |member| {
        let name = member.name.unwrap_or_default();
        found.push(format!("{name}{:?}", Vec::from_iter(member.semigroup.minimal_generators())));
    });
    outcome
        .map(|()| found.join(" "))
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
