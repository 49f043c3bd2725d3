//! Whole weight hierarchies of Castle codes.

use std::time::Duration;

use fengrao::codes::Codes;
use fengrao::method::{Monitor, Options};
use fengrao::{Semigroup, Span};

use crate::{shown, timed};

/// Every bound on every weight of the dual codes of some pole orders, with a minute for each row.
pub fn hierarchies() {
    println!("| Codes | Length | m | Weights decided | Time |\n|---|--:|--:|--:|--:|");
    let sets = [
        ("hermitian(8)", 64, 512, "0..566"),
        ("suzuki(8)", 8, 64, "0..90"),
        ("hermitian(16)", 256, 4096, "300"),
        ("hermitian(16)", 256, 4096, "4095"),
        ("hermitian(16)", 256, 4096, "3900..4334"),
        ("suzuki(32)", 32, 1024, "0..1270"),
    ];
    for (family, field, length, m) in sets {
        let codes = Codes::new(family.parse::<Semigroup>().unwrap());
        let codes = codes.with_field(field).unwrap().with_length(length).unwrap();
        let (rows, time) = timed(|| {
            let minute = Monitor::expiring_after(Duration::from_secs(60));
            let r = Span::new(1, length).unwrap();
            codes
                .hierarchy(r, m.parse().unwrap(), &Options::default().with_monitor(minute))
                .unwrap()
        });
        let decided = rows.iter().filter(|row| row.is_decided()).count();
        println!("| {family} | {length} | {m} | {decided} of {} | {} |", rows.len(), shown(time));
    }
}
