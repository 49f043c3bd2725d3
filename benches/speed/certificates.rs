//! What a proof costs beside the search, all timed as whole processes.

use std::fs;
use std::process::Command;

use fengrao::subject::gap::Installation;

use crate::baseline::{HARD_SET, Table, ours, output, values};
use crate::{shown, timed};

const FILE: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/bench.cert");

/// Every number of gk(5) and of suzuki(128), and every distance of suzuki(32).
const WHOLE: [Table; 3] =
    [("105,125,126", 1450, None), ("128,136,144,145", 1016, None), ("32,36,40,41", 124, Some(495))];

fn certify((generators, r, m): Table) {
    let _ = fs::remove_file(FILE);
    let mut command = Command::new(env!("CARGO_BIN_EXE_fengrao"));
    command.args(["certify", generators, "-o", FILE, &format!("-r=1..{r}")]);
    output(command.args(m.map(|m| format!("-m=0..{m}"))));
}

pub fn against_the_search() {
    println!("| Question | `search` | `certify` | `verify` | File |\n|---|--:|--:|--:|--:|");
    for table @ (generators, r, m) in HARD_SET.into_iter().chain(WHOLE) {
        let (found, search) = timed(|| output(&mut ours(table)));
        let ((), proving) = timed(|| certify(table));
        let mut verify = Command::new(env!("CARGO_BIN_EXE_fengrao"));
        verify.args(["verify", FILE, "--format=csv"]);
        let (proved, checking) = timed(|| output(&mut verify));
        let keys = 1 + usize::from(m.is_some());
        assert!(values(&found, keys) == values(&proved, keys), "the values differ on {generators}");
        println!(
            "| {generators}, r 1..{r}{} | {} | × {:.1} | × {:.1} | {} KB |",
            m.map(|m| format!(", m 0..{m}")).unwrap_or_default(),
            shown(search),
            proving / search,
            checking / search,
            fs::metadata(FILE).unwrap().len() / 1000
        );
    }
}

pub fn in_gap() {
    println!("| Certificate | Values | Time in GAP |\n|---|--:|--:|");
    for table @ (generators, r, m) in [WHOLE[0], WHOLE[2]] {
        certify(table);
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/gap/verify.g");
        let count = format!("Length(FengRaoVerify({FILE:?}).values)");
        let call = format!("Read({script:?}); Print({count}, \"\\n\"); QuitGap();");
        let mut gap = Installation::find(None).unwrap().command();
        let (count, time) = timed(|| output(gap.args(["-c", &call])));
        assert_eq!(count.trim(), (r * m.map_or(1, |m| m + 1)).to_string());
        println!("| {generators} | {} | {} |", count.trim(), shown(time));
    }
}
