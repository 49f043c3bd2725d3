//! gap/verify.g accepts and refuses what the Rust verifier does, on the same lines.

use std::fs;

use fengrao::certificate::{RefusalKind, verify};
use tempfile::TempDir;

use crate::common::{command, finish};
use crate::damage::{FIXTURES, ODD_LAYOUT, damaged, forgeries};
use crate::in_gap;

/// For each text, the bounds that GAP accepts, or the status and the line of its refusal.
fn verdicts(texts: &[String]) -> Vec<Result<Vec<[u64; 2]>, [usize; 2]>> {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts ."), 0);
    for (at, text) in texts.iter().enumerate() {
        fs::write(folder.path().join(format!("{at}.cert")), text).unwrap();
    }
    let script = format!(
        r#"Read("verify.g"); SetPrintFormattingStatus("*stdout*", false);
        for i in [0 .. {} - 1] do
            proved := FengRaoVerify(Concatenation(String(i), ".cert"));
            if proved <> fail then
                Print(Concatenation(List(proved.values, e -> [e.value, e.value]),
                                    List(proved.bounds, e -> [e.lower, e.upper])), "\n");
            else
                Print([FengRaoRefusal.status, FengRaoRefusal.line], "\n");
            fi;
        od;"#,
        texts.len()
    );
    let verdict =
        |line| serde_json::from_str(line).map_err(|_| serde_json::from_str(line).expect(line));
    let output = in_gap(folder.path(), &script);
    let verdicts: Vec<_> = output.lines().filter(|l| !l.contains(".cert:")).map(verdict).collect();
    assert_eq!(verdicts.len(), texts.len());
    verdicts
}

fn status(kind: RefusalKind) -> usize {
    if kind == RefusalKind::Unproved { 1 } else { 2 }
}

#[test]
#[ignore = "needs GAP"]
fn gap_refuses_each_forgery_on_its_line() {
    let forgeries = forgeries();
    let texts: Vec<String> = forgeries.iter().map(|forgery| forgery.0.clone()).collect();
    for ((text, line, kind, _), verdict) in forgeries.iter().zip(verdicts(&texts)) {
        assert_eq!(verdict, Err([status(*kind), *line]), "{text:.400}");
    }
}

#[test]
#[ignore = "needs GAP"]
fn gap_proves_what_rust_does() {
    let mut texts = FIXTURES.map(String::from).to_vec();
    texts.push(format!("\u{feff}{}", FIXTURES[3].replace('\n', "\r\n")));
    texts.push(ODD_LAYOUT.into());
    for line in [
        "1 -r 1..3 -m 0..2",
        "2,3 -r 1..3",
        "3,5 -r 1000000000000000000 -m 4000000000000000000",
        "gk(4) -r 1..456",
    ] {
        texts.push(finish(&mut command(".", &format!("certify {line}")), 0));
    }
    let sound = texts.len();
    texts.extend((0..).zip([0, 1, 2, 4]).flat_map(|(seed, at)| damaged(FIXTURES[at], seed, 300)));
    for (at, (text, verdict)) in texts.iter().zip(verdicts(&texts)).enumerate() {
        let ours = verify(text).map_err(|refusal| status(refusal.kind)).map(|verified| {
            let mut bounds: Vec<_> =
                verified.entries().iter().map(|e| [e.lower, e.upper]).collect();
            bounds.sort_by_key(|[lower, upper]| lower != upper);
            bounds
        });
        assert!(ours.is_ok() || at >= sound);
        assert_eq!(verdict.map_err(|[status, _]| status), ours, "{text}");
    }
}

#[test]
#[ignore = "needs GAP"]
fn gap_says_that_a_path_must_be_a_string() {
    let folder = TempDir::new().unwrap();
    finish(&mut command(&folder, "gap scripts ."), 0);
    let script = r#"Read("verify.g"); BreakOnError := false;;
        MakeReadWriteGlobal("ERROR_OUTPUT"); ERROR_OUTPUT := "*stdout*";;
        CALL_WITH_CATCH(FengRaoVerify, [7]);;"#;
    assert!(in_gap(folder.path(), script).contains("must be the name of a file"));
}
