//! The verifier alone, on texts that no prover of this release wrote.

use fengrao::certificate::{RefusalKind, verify, verify_with};
use fengrao::limits;
use fengrao::method::Monitor;

use super::by_the_book;
use super::damage::{EXAMPLE, FIXTURES, ODD_LAYOUT, damaged, forgeries};

/// The bounds on each value asked, or `None` for a refusal.
pub fn bounds(text: &str) -> Option<Vec<(u64, u64)>> {
    Some(verify(text).ok()?.entries().iter().map(|entry| (entry.lower, entry.upper)).collect())
}

fn one_step(generators: &str, step: &str) -> String {
    format!("fengrao certificate 2\ngenerators {generators}\nask r 1..1\n1 {step}\nend 1\n")
}

#[test]
fn each_forgery_is_refused_with_its_line_and_cause() {
    for (text, line, kind, cause) in forgeries() {
        let refusal = verify(&text).expect_err(&text);
        assert_eq!((refusal.line, refusal.kind), (line, kind), "{refusal}\n{text:.400}");
        assert!(refusal.cause.contains(cause), "{refusal}\n{text:.400}");
    }
}

#[test]
fn a_file_may_reach_each_limit() {
    assert!(verify(&EXAMPLE.replace("1..4", "1000001..2000000")).is_ok());
    let witness = format!("number 1 <= 0 witness{}", " 131071".repeat(16384));
    assert!(verify(&one_step("2 65537", &witness)).is_ok());
    let generators = format!("2 65537{}", " 2".repeat(16382));
    assert!(verify(&one_step(&generators, "number 1 >= 0 tree x")).is_ok());
    // What is not a certificate is refused at its first word, if it is not too large.
    let mut text = "x".to_owned() + &"\nx".repeat(limits::CERTIFICATE_BYTES as usize / 2 - 1) + "x";
    assert!(verify(&text).unwrap_err().cause.contains("does not start"));
    text.push('x');
    assert!(verify(&text).unwrap_err().cause.contains("larger than"));
}

#[test]
fn a_file_cut_anywhere_is_refused() {
    let text = FIXTURES[1].trim_end();
    assert!((0..text.len()).all(|length| verify(&text[..length]).is_err()));
}

#[test]
fn the_layout_changes_nothing() {
    let saved = format!("\u{feff}{}", FIXTURES[3].replace('\n', " \r\n\r\n"));
    assert_eq!(bounds(&saved).unwrap(), bounds(FIXTURES[3]).unwrap());
    let verified = verify(ODD_LAYOUT).unwrap();
    assert_eq!(Vec::from_iter(verified.generators()), [7, 5, 3, 3, 10]);
    assert!(verified.is_complete());
    assert_eq!(verified.entries()[0].value(), Some(3));
}

#[test]
fn column_zero_closes_a_root_that_peeling_leaves_open() {
    assert_eq!(bounds(FIXTURES[4]), Some(vec![(11, 11)]));
    assert_eq!(bounds(&FIXTURES[4].replace(" o x", " x")), None);
}

#[test]
fn damaged_fixtures_are_judged_as_the_specification_does() {
    for (seed, text) in (0..).zip([EXAMPLE, FIXTURES[1], FIXTURES[2], FIXTURES[4]]) {
        for text in damaged(text, seed, 300) {
            assert_eq!(bounds(&text), by_the_book::verify(&text), "{text}");
        }
    }
}

/// Below c the rows have floors, and some classes have no column.
#[test]
fn each_rule_is_judged_at_every_m_as_the_specification_does() {
    let mut accepted = 0;
    for m in 0..27 {
        for (r, value) in (1..=3).flat_map(|r| (r + 1..r + 9).map(move |value| (r, value))) {
            for tree in ["x", "s1,1", "t2,3", "r1 x x", "c2 x x"] {
                let text = one_step("5 7 9", &format!("distance {r} {m} >= {value} tree {tree}"));
                let ours = bounds(&text);
                assert_eq!(ours, by_the_book::verify(&text), "{text}");
                accepted += usize::from(ours.is_some());
            }
        }
    }
    assert!((300..3000).contains(&accepted), "{accepted} of 3,240");
}

/// A column may serve several rows, and the rows of this semigroup pass a word of 64 bits.
#[test]
fn sharing_is_judged_as_the_specification_does() {
    let s = crate::semigroup("19,24,29,46");
    let mut accepted = 0;
    for r in [3, 9, 20, 32, 40, 50, 58] {
        let truth = fengrao::number(&s, r).unwrap();
        for value in truth - 8..=truth + 2 {
            for (p, q) in [(2, 5), (3, 3), (5, 2), (9, 4), (7, 6), (4, 13), (3, 20)] {
                for rule in ['s', 't'] {
                    let step = format!("number {r} >= {value} tree {rule}{p},{q}");
                    let text = one_step("19 24 29 46", &step);
                    assert_eq!(bounds(&text), by_the_book::verify(&text), "{text}");
                    accepted += usize::from(bounds(&text).is_some());
                }
            }
        }
    }
    assert!((50..1000).contains(&accepted), "{accepted} of 1,078");
}

/// One claim, with nothing else known, shows just what it gives on each side of it.
#[test]
fn one_step_gives_the_bounds_of_the_specification() {
    let steps = [
        "number 3 <= 10 witness 77",
        "number 2 >= 7 tree x",
        "distance 2 30 <= 10 witness 37",
        "distance 2 30 >= 5 tree x",
    ];
    for step in steps {
        let ends_beside = ["1..1 m 20..29", "1..4 m 7..29", "1..3 m 31..66"];
        for ask in
            ["1..19", "1..19 m 0..70", "3..4 m 31..33", "3..4 m 1..9"].iter().chain(&ends_beside)
        {
            let text = one_step("7 10 15", step).replace("1..1", ask);
            assert_eq!(bounds(&text).expect(step), by_the_book::verify(&text).unwrap(), "{text}");
            let is_open = bounds(&text).unwrap().iter().any(|(lower, upper)| lower < upper);
            assert_eq!(verify(&text).unwrap().is_complete(), !is_open);
        }
    }
}

/// E(⟨2, 2g + 1⟩, r) = 2r − 2 for r ≤ g, and a class has g heights.
#[test]
fn heights_and_losses_past_a_byte_and_two_bytes_are_exact() {
    for g in [127, 253, 254, 255, 256, 508, 509, 65_535, 65_536, 131_072, 140_000] {
        for r in [2, g.min(65_537), g] {
            let holds = |value| {
                let step = format!("number {r} >= {value} tree o x");
                verify(&one_step(&format!("2 {}", 2 * g + 1), &step)).is_ok()
            };
            assert!(holds(2 * r - 2) && !holds(2 * r - 1), "g = {g}, r = {r}");
        }
    }
}

#[test]
fn a_stopped_verifier_accepts_nothing() {
    let monitor = Monitor::default();
    monitor.stop();
    for text in [EXAMPLE, &one_step("3 5", "number 1 <= 0 witness 15")] {
        assert_eq!(verify_with(text, &monitor).unwrap_err().kind, RefusalKind::Stopped);
    }
}
