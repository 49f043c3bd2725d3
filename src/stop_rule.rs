//! After a stop, a table costs a few steps for each cell, and the verifier gives up inside a step.
//! The steps are counted, not timed.

use crate::certificate::side::{Side, by_class};
use crate::certificate::{read_claims, sieve::Sieve, tree::Tree, witness};
use crate::codes::Codes;
use crate::method::{Method, Monitor, Options, Query};
use crate::semigroup::LOOKUPS;
use crate::{Semigroup, Span};

/// Past the size limits; within them; with two generators; an interval; Arf; and arithmetic.
const SEMIGROUPS: [&str; 6] = [
    "40001,40003,40007,41000,47001",
    "1009,1201,1511,1777",
    "5003,7001",
    "3000..3002",
    "garcia-stichtenoth(2,12)",
    "1001,1004,1007,1010",
];

/// Runs `work` on one thread, and fails if it reads the Apéry set much more often than there are
/// cells, beyond a few passes.
fn assert_linear(what: &str, s: &Semigroup, cells: u64, work: impl FnOnce() + Send) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let lookups = pool.install(|| {
        work();
        LOOKUPS.get()
    });
    let passes = 40 * s.multiplicity() + 20 * s.conductor().min(100_000);
    assert!(
        lookups <= 200 * cells + passes,
        "{what} on {s:.40}: {lookups} steps",
        s = s.to_string()
    );
}

fn stopped() -> Options {
    let monitor = Monitor::default();
    monitor.stop();
    Options::default().with_monitor(monitor)
}

/// Long and flat tables below the conductor and around 2c, each of 20,000 cells.
fn tables(s: &Semigroup) -> impl Iterator<Item = (Span, Span)> {
    let span = |first: u64, length: u64| Span::new(first, first + length - 1).unwrap();
    let starts = [0, s.conductor() / 2, s.conductor(), s.stable_from().saturating_sub(5000)];
    starts
        .into_iter()
        .flat_map(move |m| [(span(1, 2), span(m, 10_000)), (span(2, 20), span(m, 1000))])
}

#[test]
fn a_stopped_table_of_distances_costs_a_few_steps_a_cell() {
    for s in SEMIGROUPS.map(|text| text.parse::<Semigroup>().unwrap()) {
        for (r, m) in tables(&s) {
            let query = Query::distances(r, m).unwrap();
            for &method in [Method::Auto].iter().chain(Method::INDEPENDENT) {
                assert_linear(
                    &format!("{method:?} {query:?}"),
                    &s,
                    query.count() * r.last(),
                    || {
                        method.estimate(&s, &query, &stopped().with_witnesses());
                    },
                );
            }
        }
    }
}

#[test]
fn a_stopped_table_of_codes_costs_a_few_steps_a_cell() {
    for s in SEMIGROUPS.map(|text| text.parse::<Semigroup>().unwrap()) {
        let codes = Codes::new(s.clone()).with_field(1 << 20).unwrap();
        let codes = codes.with_length(s.multiplicity() << 20).unwrap();
        for (r, m) in tables(&s) {
            assert_linear(&format!("r = {r}, m = {m}"), &s, r.len() * m.len(), || {
                codes.hierarchy(r, m, &stopped()).unwrap();
            });
        }
    }
}

#[test]
fn a_row_of_distances_tests_for_its_closed_form_once() {
    let s: Semigroup = "garcia-stichtenoth(2,12)".parse().unwrap();
    let m = Span::new(2 * s.conductor(), 2 * s.conductor() + 10_000).unwrap();
    assert_linear("formula", &s, m.len(), || {
        Method::Formula.estimate(&s, &Query::distances(2.into(), m).unwrap(), &Options::default());
    });
}

#[test]
fn each_long_loop_of_the_verifier_heeds_a_stop() {
    let text = "fengrao certificate 2\ngenerators 7 10 15\nask r 2..2\n\
        1 number 2 <= 7 witness 74\n2 number 4 >= 5 tree x\nend 2";
    let monitor = &Monitor::default();
    let (_, s, claims) = read_claims(text, monitor).ok().unwrap();
    let tree = Tree { s: &s, claim: claims[1], earlier: &[], monitor };
    let floors = by_class(7, |_| 0);
    let node = [(); 2].map(|()| Side::new(7, &floors, by_class(7, |_| 4)));
    let outcomes = || {
        let sieved = Sieve::new(&[7, 10, 15], text, monitor).is_ok();
        let counted = witness::check(&s, claims[0], "74", monitor).is_ok();
        [sieved, counted, !tree.peel(&mut node.clone()), tree.share_out(&node, 0, 1, 9).is_err()]
    };
    assert_eq!(outcomes(), [true; 4]);
    monitor.stop();
    assert_eq!(outcomes(), [false; 4]);
}
