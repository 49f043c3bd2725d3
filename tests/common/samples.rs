//! Certificates on which every verifier must give the verdict that the Rust one gives.

use fengrao::certificate::{RefusalKind, verify};

use crate::common::{command, finish};
use crate::damage::{FIXTURES, ODD_LAYOUT, damaged};

/// The bounds on each value asked, or the exit status of a refusal.
pub type Verdict = Result<Vec<[u64; 2]>, usize>;

pub fn status(kind: RefusalKind) -> usize {
    if kind == RefusalKind::Unproved { 1 } else { 2 }
}

/// Valid texts and then damaged ones, each with Rust's verdict.
pub fn samples() -> Vec<(String, Verdict)> {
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
    assert!(texts.iter().all(|text| verify(text).is_ok()));
    texts.extend((0..).zip([0, 1, 2, 4]).flat_map(|(seed, at)| damaged(FIXTURES[at], seed, 300)));
    let verdict = |text: &str| match verify(text) {
        Ok(verified) => Ok(verified.entries().iter().map(|e| [e.lower, e.upper]).collect()),
        Err(refusal) => Err(status(refusal.kind)),
    };
    texts.into_iter().map(|text| (text.clone(), verdict(&text))).collect()
}
