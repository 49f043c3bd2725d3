//! Certificates: what the prover writes, and what the verifier refuses.

mod by_the_book;
#[path = "../../common/damage.rs"]
mod damage;
mod verifier;

use damage::{EXAMPLE, FIXTURES, damaged};
use fengrao::certificate::{Entry, Verified, verify};
use fengrao::method::{Method, Options, Prover, Query, Reason};
use fengrao::{Corpus, Semigroup, case, limits};

use crate::{semigroup, span, up_to_genus, values};

fn numbers(first: u64, last: u64) -> Query {
    Query::numbers(span(first, last)).unwrap()
}

fn table(r: (u64, u64), m: (u64, u64)) -> Query {
    Query::distances(span(r.0, r.1), span(m.0, m.1)).unwrap()
}

fn finished(prover: Prover) -> String {
    prover.run(&Options::default()).unwrap();
    prover.to_string()
}

fn certify(s: &Semigroup, query: Query) -> String {
    finished(Prover::new(s, query).unwrap())
}

fn proved(text: &str) -> Vec<u64> {
    let verified = verify(text).unwrap_or_else(|refusal| panic!("{refusal}\n{text}"));
    assert!(verified.is_complete(), "{text}");
    verified.entries().iter().filter_map(|entry| entry.value()).collect()
}

/// The semigroup and the query of a certificate.
fn subject(verified: &Verified<'_>) -> (Semigroup, Query) {
    let (first, last) = (verified.entries()[0], verified.entries()[verified.entries().len() - 1]);
    let query =
        first.m.zip(last.m).map_or(numbers(first.r, last.r), |m| table((first.r, last.r), m));
    (Semigroup::from_generators(verified.generators()).unwrap(), query)
}

/// The certificate cut back to its first steps.
fn prefix(text: &str, steps: usize) -> String {
    let next =
        [format!("\n{} ", steps + 1), "\nend ".into()].iter().find_map(|start| text.find(start));
    format!("{}\nend {steps}\n", &text[..next.unwrap()])
}

#[test]
fn small_semigroups_are_certified_with_the_values_of_the_definition() {
    for s in up_to_genus(6) {
        for query in [numbers(1, 4), table((1, 3), (0, 2 * s.conductor() + 2))] {
            assert_eq!(proved(&certify(&s, query)), values(Method::Definition, &s, query), "{s}");
        }
    }
}

#[test]
fn every_part_of_a_table_can_be_certified() {
    let larger =
        ["17,19,23,29", "12,14,17,19,23", "2,701", "garcia-stichtenoth(2,6)"].map(semigroup);
    for s in Corpus::random(40, 9).iter().chain(larger) {
        let (g, c) = (s.genus(), s.conductor());
        let queries = [
            numbers(1, g + 2),
            numbers(g / 2 + 1, g / 2 + 1),
            numbers(limits::R, limits::R),
            table((1, g.min(30) + 1), (0, 2 * c)),
            table((3, 6), (c / 2, c)),
            table((g / 2 + 1, g / 2 + 3), (c + 1, 2 * c - 1)),
            table((g, g + 1), (0, 3)),
            table((2, 3), (limits::M - 1, limits::M)),
        ];
        for query in queries {
            assert_eq!(proved(&certify(&s, query)), values(Method::Search, &s, query), "{s}");
        }
    }
}

#[test]
fn the_stored_certificates_prove_the_values_of_other_sources() {
    let cases = case::built_in().unwrap();
    let mut compared = 0;
    for text in FIXTURES {
        let verified = verify(text).unwrap();
        assert!(verified.is_complete());
        let (s, query) = subject(&verified);
        if query.r().last() <= 4 {
            assert_eq!(proved(text), values(Method::Definition, &s, query));
        }
        let known =
            cases.iter().filter(|case| *case.semigroup() == s).flat_map(|case| case.queries());
        for (question, value) in
            known.flat_map(|(asked, expect)| asked.questions().zip(expect.unwrap_or(&[])))
        {
            if let Some(at) = query.questions().position(|asked| asked == question) {
                assert_eq!(verified.entries()[at].value(), Some(*value));
                compared += 1;
            }
        }
    }
    assert!(compared > 200, "{compared}");
    let words = FIXTURES.concat();
    assert!(
        ["a", "w", "r", "c", "d", "s", "t"]
            .iter()
            .all(|rule| (0..10).any(|n| words.contains(&format!(" {rule}{n}"))))
    );
    let page = include_str!("../../../docs/reference/certificate-format.md");
    for example in [EXAMPLE, FIXTURES[4]] {
        assert!(page.replace('\r', "").contains(&example.replace('\r', "")));
    }
}

#[test]
fn what_is_accepted_after_damage_is_true_by_the_definition() {
    let mut accepted = 0;
    for (seed, s) in (0..).zip(["7,10,15", "5,7,9", "6,7,11", "4,9,14", "8,9,11,13"].map(semigroup))
    {
        for query in [numbers(1, 4), table((1, 3), (s.conductor() / 2, s.conductor() + 4))] {
            let mut truths = std::collections::HashMap::new();
            for text in damaged(&certify(&s, query), seed, 2000) {
                let Ok(verified) = verify(&text) else { continue };
                let asked = truths.entry(subject(&verified));
                let truth =
                    asked.or_insert_with_key(|(s, query)| values(Method::Definition, s, *query));
                let holds =
                    |(entry, value): (&Entry, &u64)| (entry.lower..=entry.upper).contains(value);
                assert!(verified.entries().iter().zip(truth.iter()).all(holds), "{text}");
                accepted += 1;
            }
        }
    }
    assert!((1000..15_000).contains(&accepted), "{accepted} of 20,000");
}

/// Damage that leaves every claim true must still be refused where a proof no longer holds.
#[test]
fn the_verifier_accepts_just_what_the_specification_does() {
    let s = semigroup("9,11,14,17");
    let queries = [
        numbers(1, 24),
        numbers(5, 8),
        table((12, 13), (33, 37)),
        table((1, 3), (14, 20)),
        table((2, 4), (58, 66)),
    ];
    let texts = queries.map(|query| certify(&s, query));
    for (seed, text) in (0..).zip(texts.iter().map(String::as_str).chain([EXAMPLE])) {
        let cut = (0..text.lines().count() / 2).map(|steps| prefix(text, steps));
        for text in damaged(text, seed, 600).chain(cut) {
            assert_eq!(verifier::bounds(&text), by_the_book::verify(&text), "{text}");
        }
    }
}

#[test]
fn the_bytes_do_not_depend_on_the_threads() {
    let s = semigroup("47,53,62,69,75,88");
    for query in [numbers(1, 16), table((12, 13), (300, 303))] {
        let on = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| certify(&s, query))
        };
        let text = on(1);
        assert!(text == on(2) && text == on(7));
        assert_eq!(proved(&text), values(Method::Search, &s, query));
    }
}

#[test]
fn a_run_that_is_stopped_again_and_again_keeps_its_steps_and_finishes() {
    let s = semigroup("25,31,37,43,58");
    for query in [numbers(1, 100), table((1, 9), (150, 200)), table((5, 7), (260, 280))] {
        let mut text = Prover::new(&s, query).unwrap().to_string();
        let mut stops = 0;
        for budget in std::iter::successors(Some(1), |budget| Some(budget * 2)) {
            let prover = Prover::new(&s, query).unwrap().resume(&verify(&text).unwrap()).unwrap();
            let mut options = Options::default();
            options.budget = Some(budget);
            let ended = prover.run(&options);
            let before = std::mem::replace(&mut text, prover.to_string());
            assert!(text.starts_with(&before[..before.rfind("end ").unwrap()]));
            if ended.is_ok() {
                break;
            }
            assert_eq!(ended, Err(Reason::Budget));
            stops += 1;
        }
        assert!(stops > 5, "{stops}");
        assert_eq!(proved(&text), values(Method::Search, &s, query));
    }
}

#[test]
fn a_certificate_is_extended_but_never_replaced_by_another() {
    let (s, earlier) = (semigroup("7,10,15"), verify(EXAMPLE).unwrap());
    let resumed =
        |s: &Semigroup, query| Prover::new(s, query).unwrap().resume(&earlier).map(finished);
    let longer = resumed(&s, numbers(1, 17)).unwrap();
    let renewed = EXAMPLE.replace("certificate 1", "certificate 2");
    assert_eq!(prefix(&longer, 8), renewed.replace("1..4", "1..17"));
    assert_eq!(proved(&longer), values(Method::Search, &s, numbers(1, 17)));
    assert_eq!(resumed(&s, numbers(2, 3)).unwrap(), renewed);
    assert!(resumed(&s, numbers(2, 5)).is_err() && resumed(&s, table((1, 4), (0, 99))).is_err());
    assert!(resumed(&semigroup("7,10,16"), numbers(1, 4)).is_err());
}
