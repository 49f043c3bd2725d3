//! Whole weight hierarchies of codes.

use std::time::Duration;

use fengrao::codes::Codes;
use fengrao::method::{Monitor, Options};
use fengrao::{Reading, Span};

use crate::{shown, timed};

/// Every bound on every weight of the codes of some pole orders, with a minute for each row.
pub fn hierarchies() {
    println!("| Codes | Length | m | Weights decided | Exact | Time |\n|---|--:|--:|--:|--:|--:|");
    let sets = [
        ("hermitian(4)", false, "0..74"),
        ("hermitian(8)", false, "0..566"),
        ("suzuki(8)", false, "0..90"),
        ("hermitian(16)", false, "300"),
        ("hermitian(16)", false, "4095"),
        ("hermitian(16)", false, "3900..4334"),
        ("suzuki(32)", false, "0..1270"),
        ("gk(2)", false, "0..242"),
        ("gk(2)", true, "0..243"),
    ];
    for (family, is_evaluation, m) in sets {
        let (codes, _) =
            Codes::of_reading(&Reading::of(family, None).unwrap(), None, None).unwrap();
        let codes = if is_evaluation { codes.evaluation().unwrap() } else { codes };
        let (name, length) = (codes.name('m'), codes.length().unwrap());
        let (rows, time) = timed(|| {
            let minute = Monitor::expiring_after(Duration::from_secs(60));
            let r = Span::new(1, length).unwrap();
            codes
                .hierarchy(r, m.parse().unwrap(), &Options::default().with_monitor(minute))
                .unwrap()
        });
        let decided = rows.iter().filter(|row| row.is_decided()).count();
        let exact = rows.iter().filter(|row| row.is_exact()).count();
        println!(
            "| {name} on {family} | {length} | {m} | {decided} of {} | {exact} | {} |",
            rows.len(),
            shown(time)
        );
    }
}
