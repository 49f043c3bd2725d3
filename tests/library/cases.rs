//! Reading case files.

use fengrao::case::{self, Case};
use fengrao::limits;

const CLEAN: &str = "# Farrán\n[[case]]\nname = \"García\"\nsemigroup = [3, 5]\ngenus = 4\n";

fn read(bytes: &[u8]) -> String {
    case::parse("f.toml", bytes).unwrap().iter().map(Case::to_string).collect()
}

#[test]
fn files_read_the_same_however_they_were_saved() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{CLEAN}");
    let saved: [Vec<u8>; 9] = [
        marked.clone().into(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        format!("{CLEAN}\u{1a}").into(),
        CLEAN.chars().map(|letter| letter as u8).collect(),
        utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
    ];
    assert!(read(CLEAN.as_bytes()).contains("García"));
    for bytes in saved {
        assert_eq!(read(&bytes), read(CLEAN.as_bytes()), "{bytes:?}");
    }
}

#[test]
fn a_latin_1_comment_does_not_spoil_utf_8_elsewhere() {
    let text = CLEAN.replace("[3, 5]", "\"⟨3,5⟩\"");
    assert_eq!(read(&[b"# \xe9\n", text.as_bytes()].concat()), read(CLEAN.as_bytes()));
}

#[test]
fn errors_give_file_line_and_cause() {
    let head = "[[case]]\nname = 'a'\nsemigroup = [3, 5]\n";
    let with_head = [
        "genus = 4\nconducter = 8",
        "number = [{ r = 2, expected = 3 }]",
        "number = [{ r = 2, m = 3 }]",
        "genus = 4\n\n[[case]]\nname = 'a'\nsemigroup = [2, 3]\ngenus = 1",
        "number = [\n  { r = '1..4', expect = [0, 3] },\n]",
        "distance = [{ r = '1..2', m = '3..4', expect = 2 }]",
        "number = [{ r = 0 }]",
        "number = [{ r = -1 }]",
        "number = [{ r = 1..4 }]",
        "number = [{ r = '4..1' }]",
        "number = [{ r = 2.0 }]",
        "number = [{ r = '1..2000000' }]",
        "number = [{ r = 9223372036854775807 }]",
        "number = [{ r = 2, expect = 99999999999999999999 }]",
        "number = { r = 2 }",
        "number = []",
        "distance = [{ r = 2 }]",
        "divisors = [{ of = [8] }]",
        "divisors = [{ of = [], expect = [] }]",
        "divisors = [{ of = [1000000000], expect = [] }]",
        "genus = '4'",
        "genus = 4\ngenus = 4",
    ];
    let whole = [
        "",
        "# only a comment\n",
        "format = 2\nnovelty = true",
        "[[cases]]\nname = 'a'",
        "[case]\nname = 'a'",
        "[[case]]\nname = 'a'\nsemigroup = [4, 6]\ngenus = 1",
        "[[case]]\nname = 'a'\nsemigroup = 'gaps(1,4)'\ngenus = 1",
        "[[case]]\nname = ' '\n[[case]]\nname = 'b'\n[[case]]\nsemigroup = 3",
        "[\0\0\0",
    ];
    let texts =
        with_head.map(|rest| format!("{head}{rest}")).into_iter().chain(whole.map(String::from));
    let error = |text: String| format!("{}\n", case::parse("f.toml", text.as_bytes()).unwrap_err());
    insta::assert_snapshot!(texts.map(error).collect::<String>());
}

#[test]
fn faults_that_the_eye_misses_are_named() {
    let cause = |bytes: &[u8]| case::parse("f", bytes).unwrap_err().to_string();
    assert!(cause("format =\u{a0}1".as_bytes()).contains("no-break"));
    assert!(cause("name = “a”".as_bytes()).contains("curly quotes"));
    assert!(cause(b"```toml\n").contains("Markdown fence"));
    // In Shift JIS, the second byte of this character is a backslash.
    assert!(cause(b"name = \"\x83\x5c\"").contains("save it as UTF-8"));
}

#[test]
fn oversized_and_deeply_nested_files_are_refused() {
    let cause = |text: String| case::parse("f", text.as_bytes()).unwrap_err().to_string();
    assert!(cause(" ".repeat(limits::FILE_BYTES as usize + 1)).contains("size of the file"));
    assert!(cause("1,".repeat(limits::FILE_ITEMS as usize + 1)).contains("keys and values"));
    assert!(cause("a.".repeat(limits::FILE_TABLES as usize + 1)).contains("number of tables"));
    assert!(cause(format!("a = {}", "[".repeat(100_000))).starts_with("f:1: not valid TOML"));
}

#[test]
fn every_built_in_case_names_its_source_and_states_its_values() {
    let cases = case::built_in().unwrap();
    assert!(cases.iter().any(|case| case.id() == "fixtures/large/baseline/suzuki-8"));
    for case in cases {
        assert!(case.source().is_some(), "{}", case.id());
        assert!(case.queries().all(|(_, expect)| expect.is_some()), "{}", case.id());
    }
}

#[test]
fn ranges_may_use_the_genus_and_the_conductor() {
    let text = |s: &str, entry: &str| format!("[[case]]\nname = 'a'\nsemigroup = '{s}'\n{entry}");
    // ⟨3, 5⟩ has g = 4 and c = 8.
    assert_eq!(
        read(
            text("3,5", "number = [{ r = '1..g' }]\ndistance = [{ r = 'g-2', m = 'c..2c-1' }]")
                .as_bytes()
        ),
        read(
            text("3,5", "number = [{ r = '1..4' }]\ndistance = [{ r = 2, m = '8..15' }]")
                .as_bytes()
        )
    );
    for (s, entry, cause) in [
        ("1", "number = [{ r = '1..g' }]", "f:4: `r` has no value for <1>, where g = 0 and c = 0"),
        ("3,5", "number = [{ r = '1,g' }]", "f:4: `r` needs one range"),
        ("3,5", "number = [{ r = '1..g', expect = 0 }]", "but r = 1..4 asks for 4"),
        ("hermitian(2)", "restricted = [{ r = 1, m = 'c..2c' }]", "one m in each entry"),
        ("4,6", "number = [{ r = '1..g' }]", "common factor"),
    ] {
        let error = case::parse("f", text(s, entry).as_bytes()).unwrap_err();
        assert!(error.problems().len() == 1 && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_name_in_a_code_page_gets_a_warning() {
    let text = b"[[case]]\nname = '\xca\xeb'\nsemigroup = '3,5'\ngenus = 4";
    let cases = fengrao::case::parse("f.toml", text).unwrap();
    assert!(cases[0].warning().unwrap().cause.contains("is garbled"));
}
