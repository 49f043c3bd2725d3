//! The laws as a whole, and the constructions that they test.

use std::collections::BTreeSet;

use fengrao::amenable::AmenableSet;
use fengrao::interval::Interval;
use fengrao::laws::{self, Cap, Law, Weight};
use fengrao::method::Monitor;
use fengrao::report::{Report, Verdict};

use crate::semigroup;

fn correction(printed: &Law) -> &'static Law {
    let id = printed.id().strip_suffix("-as-printed").unwrap();
    laws::all().find(|law| law.id() == id).unwrap_or_else(|| panic!("{id} has no corrected form"))
}

#[test]
fn every_statement_has_a_law_and_ids_are_unique() {
    let named = |name: &str| laws::all().any(|law| law.statement().ends_with(name));
    // 5 and 10 are definitions, which the laws use.
    for number in (4..=48).filter(|number| ![5, 10].contains(number)) {
        assert!(named(&format!(" {number}")), "statement {number}");
    }
    assert!((1..=3).all(|number| named(&format!("Algorithm {number}"))));
    let ids: Vec<&str> = laws::all().chain(laws::as_printed()).map(Law::id).collect();
    assert_eq!(ids.iter().collect::<BTreeSet<_>>().len(), ids.len());
    assert!(
        laws::as_printed().all(|printed| correction(printed).statement() == printed.statement())
    );
}

#[test]
fn the_headline_counts_the_errata() {
    let count = |weight| laws::errata().filter(|erratum| erratum.weight() == weight).count();
    assert_eq!([Weight::Error, Weight::Slip, Weight::Convention].map(count), [3, 6, 5]);
    assert!(
        laws::HEADLINE.contains("three errors and six slips")
            && laws::HEADLINE.contains("five conventions")
    );
    assert!(laws::all().all(|law| law.erratum().is_none()));
}

/// tests/laws.rs enforces the verdicts themselves.
/// The laws whose statements are theorems of `spec/Theorems.v`.
const PROVED: [(&str, &str); 16] = [
    ("hyperelliptic", "two_generators"),
    ("hermitian", "two_generators"),
    ("definition-4", "number_exists"),
    ("goppa-like", "goppa_like_bound"),
    ("corollary-47", "Corollary_47"),
    ("first-number", "r_is_1"),
    ("second-number", "r_is_2"),
    ("beyond-genus", "r_past_the_genus"),
    ("two-generators", "two_generators"),
    ("two-generators-distance", "two_generators_distance"),
    ("symmetric-distance", "symmetric_semigroups"),
    ("arf-distance", "Arf_distance"),
    ("arf-second-number", "Arf_number"),
    ("arithmetic-ideals", "arithmetic_sequences"),
    ("saturated-splitting", "splitting_step"),
    ("gluing-bound", "slicing"),
];

#[test]
fn what_is_marked_as_proved_has_its_theorem() {
    let theorems = include_str!("../../spec/Theorems.v");
    for (id, name) in PROVED {
        assert!(laws::all().any(|law| law.id() == id), "{id}");
        assert!(theorems.contains(&format!("Theorem {name} ")), "{name}");
    }
}

#[test]
fn the_docs_list_each_law_erratum_and_cap() {
    let page = include_str!("../../docs/mathematics/specification.md").replace('\r', "");
    let row = |law: &Law| {
        let theorem = PROVED.iter().find(|(id, _)| *id == law.id());
        let standing = theorem.map_or("Tested".into(), |(_, name)| format!("Proved: `{name}`"));
        let variant = law.variant().unwrap();
        format!("| {} | `{}` | {variant} | {standing} |\n", law.statement(), law.id())
    };
    let table: String = laws::all().map(row).collect();
    assert!(page.contains(&table), "docs/mathematics/specification.md should list:\n{table}");
    let caps: String = Cap::ALL.iter().map(|cap| format!("- {cap}\n")).collect();
    assert!(page.contains(&caps), "docs/mathematics/specification.md should list:\n{caps}");
    assert!(page.contains(laws::HEADLINE));
    for erratum in laws::errata() {
        assert!(
            page.contains(&format!(
                "| {} | {} {} |",
                erratum.place(),
                erratum.cause(),
                erratum.remedy()
            )),
            "{}",
            erratum.id()
        );
    }
}

#[test]
fn a_run_reports_the_caps_that_it_met() {
    let caps = |text| {
        let law = laws::all().filter(|law| law.id() == "lemma-30");
        laws::run(law, &[semigroup(text)].into_iter().collect(), &Monitor::default()).caps
    };
    assert!(caps("19..23").contains_key(&Cap::Subsets) && !caps("4,5").contains_key(&Cap::Subsets));
}

#[test]
fn an_untested_law_is_a_finding_and_is_skipped_in_junit() {
    let chosen = laws::all().filter(|law| ["lemma-6", "lemma-19"].contains(&law.id()));
    let report = laws::run(chosen, &[semigroup("2,5")].into_iter().collect(), &Monitor::default());
    let findings: Vec<_> =
        report.findings().into_iter().map(|found| (found.about, found.verdict)).collect();
    assert_eq!(findings, [("lemma-19".to_owned(), Verdict::Undecided)]);
    assert!(report.to_junit().contains(r#"tests="2" failures="0" errors="0" skipped="1""#));
}

#[test]
fn a_semigroup_that_is_too_large_is_skipped_and_not_counted() {
    let report =
        laws::run(laws::all(), &[semigroup("101,103")].into_iter().collect(), &Monitor::default());
    assert_eq!((report.tested, report.skipped), (0, 1));
    assert!(report.outcomes.iter().all(|outcome| outcome.instances == 0));
}

#[test]
fn constructions_refuse_what_is_outside_their_hypothesis() {
    let s = semigroup("4,5,6");
    let (interval, set) = (Interval::new(&s).unwrap(), AmenableSet::new(&s, [15, 17]).unwrap());
    assert!(AmenableSet::new(&s, []).is_err() && AmenableSet::new(&s, [14]).is_err());
    assert!(AmenableSet::all(&s, 15, 0).is_err() && interval.ordered_set(14, 2).is_err());
    assert_eq!((set.push_left(), set.extend_left()), (None, None));
    assert_eq!(set.without_maximum().unwrap().without_maximum(), None);
    assert_eq!(
        [0, 1, 3, 4].map(|column| interval.close_column(&set, column)),
        [None, None, None, None]
    );
    assert_eq!(interval.close_column(&set, 2).unwrap().elements(), [15, 16]);
    assert_eq!(interval.clear_last_column(&AmenableSet::new(&s, 15..21).unwrap()), None);
    assert_eq!((interval.ordered_set(15, 10), interval.decomposition(0)), (Ok(None), None));
    assert!(
        Interval::new(&semigroup("4,5,7")).is_none() && Interval::new(&semigroup("1")).is_none()
    );
}

#[test]
fn the_list_of_amenable_sets_stays_ended() {
    let s = semigroup("2,3");
    let mut sets = AmenableSet::all(&s, 3, 2).unwrap();
    assert_eq!(Vec::from_iter(sets.by_ref().map(|set| set.elements().to_vec())), [[3, 4], [3, 5]]);
    assert!(sets.next().is_none());
    let count = |r| AmenableSet::one_per_shadow(&s, 3, r).unwrap().count();
    // The shadows are {3, 4}, {3, 5} and {3, 4, 5}. Nothing can follow the second, as 4
    // divides 6 and 7, and only 6 can follow the first, as 5 divides all later integers.
    assert_eq!([count(2), count(3), count(4)], [2, 2, 1]);
}

#[test]
fn the_list_of_amenable_sets_is_every_subset_that_is_closed() {
    for s in crate::up_to_genus(4) {
        let m = s.stable_from();
        let subsets = (0..1u32 << 15).map(|bits| {
            Vec::from_iter((0..16).filter(|i| (2 * bits + 1) >> i & 1 == 1).map(|i| m + i))
        });
        let is_closed = |set: &Vec<u64>| {
            set.len() == 4 && set.iter().all(|&x| s.divisors(x).all(|y| y < m || set.contains(&y)))
        };
        let listed = AmenableSet::all(&s, m, 4).unwrap().map(|set| set.elements().to_vec());
        assert_eq!(
            Vec::from_iter(listed),
            Vec::from_iter(BTreeSet::from_iter(subsets.filter(is_closed))),
            "{s}"
        );
    }
}
