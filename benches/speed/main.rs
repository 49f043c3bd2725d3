//! The figures of docs/reference/performance.md. Each comparison times both sides in one run, and
//! stops if their values differ.
//!
//! `cargo bench` runs `baseline`; `cargo bench -- gap cpsat` runs the parts named.

mod arithmetic;
mod baseline;
mod certificates;
mod codes;
mod package;
mod reach;
mod release;
mod rivals;
mod structure;

use std::time::{Duration, Instant};

const PARTS: [(&str, fn()); 15] = [
    ("baseline", baseline::hard_set),
    ("table", baseline::table),
    ("gap", rivals::gap),
    ("gap-package", package::in_gap),
    ("cpsat", rivals::cpsat),
    ("corpus", reach::corpus),
    ("certificates", certificates::against_the_search),
    ("gap-verify", certificates::in_gap),
    ("frontier", reach::frontier),
    ("release", release::speed),
    ("release-bounds", release::bounds),
    ("bounds", reach::bounds),
    ("structure", structure::curves),
    ("codes", codes::hierarchies),
    ("arithmetic", arithmetic::against_the_search),
];

fn main() {
    let mut asked: Vec<String> =
        std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if asked.is_empty() {
        asked.push("baseline".into());
    }
    for name in asked {
        let part = PARTS.iter().find(|part| part.0 == name);
        let (_, run) =
            part.unwrap_or_else(|| panic!("the parts are {:?}", PARTS.map(|part| part.0)));
        println!("\n## {name}\n");
        run();
    }
}

/// The result, and the median time in seconds of as many runs as start within a second.
fn timed<T>(mut work: impl FnMut() -> T) -> (T, f64) {
    let (begun, mut times) = (Instant::now(), Vec::new());
    loop {
        let start = Instant::now();
        let result = std::hint::black_box(work());
        times.push(start.elapsed());
        if begun.elapsed() > Duration::from_secs(1) {
            times.sort();
            return (result, times[times.len() / 2].as_secs_f64());
        }
    }
}

fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// A time with three significant digits.
fn shown(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (scale, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or(units[2]);
    let value = seconds / scale;
    format!("{value:.*} {unit}", usize::from(value < 100.0) + usize::from(value < 10.0))
}
