//! gap/verify.g accepts and refuses what the Rust verifier does, on the same lines.

use std::fs;

use tempfile::TempDir;

use crate::common::{command, finish};
use crate::damage::forgeries;
use crate::in_gap;
use crate::samples::{samples, status};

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
    let (texts, ours): (Vec<_>, Vec<_>) = samples().into_iter().unzip();
    for ((text, mut ours), verdict) in texts.iter().zip(ours).zip(verdicts(&texts)) {
        // GAP lists the values before the open bounds.
        ours.iter_mut().for_each(|bounds| bounds.sort_by_key(|[lower, upper]| lower != upper));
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
