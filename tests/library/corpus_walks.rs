//! The direct walks to parts of the semigroup tree, against the whole tree and known counts.

use std::cmp::Reverse;

use fengrao::{Class, Corpus, Semigroup};

use crate::{span, up_to_genus};

type Test = fn(&Semigroup) -> bool;

const CLASSES: [(Option<Class>, Test); 5] = [
    (None, |_| true),
    (Some(Class::Symmetric), |s| s.conductor() == 2 * s.genus()),
    (Some(Class::PseudoSymmetric), |s| s.conductor() + 1 == 2 * s.genus()),
    (Some(Class::Arf), is_arf),
    (Some(Class::Telescopic), Semigroup::is_telescopic),
];

/// 2x − y is an element for all elements x ≥ y.
fn is_arf(s: &Semigroup) -> bool {
    let small = || (0..s.conductor()).filter(|&x| s.contains(x));
    small().all(|x| small().all(|y| y > x || s.contains(2 * x - y)))
}

fn of_class(corpus: &Corpus, class: Option<Class>) -> Corpus {
    match class {
        Some(class) => corpus.clone().with_class(class),
        None => corpus.clone(),
    }
}

/// Each class and range of multiplicities keeps just what a filter keeps of `all`, in its order.
fn assert_parts_are_filters(corpus: &Corpus, all: &[Semigroup]) {
    for (class, has) in CLASSES {
        let part = of_class(corpus, class);
        for (least, most) in [(0, u64::MAX), (1, 1), (2, 2), (3, 5), (6, 6), (7, 40)] {
            let is_kept = |s: &&Semigroup| has(s) && (least..=most).contains(&s.multiplicity());
            let walked = Vec::from_iter(part.clone().with_multiplicity(span(least, most)).iter());
            let filtered = Vec::from_iter(all.iter().filter(is_kept).cloned());
            assert_eq!(walked, filtered, "{class:?}, multiplicity {least} to {most}");
        }
    }
}

#[test]
fn a_class_by_genus_is_what_a_filter_keeps_of_the_tree() {
    assert_parts_are_filters(&Corpus::by_genus(span(0, 12)).unwrap(), &up_to_genus(12));
}

#[test]
fn a_frobenius_number_gives_what_a_filter_keeps_of_the_tree() {
    // No gap is past the Frobenius number, so the genus is not either.
    let mut all = up_to_genus(14);
    // The order of the tree, which this carries from one genus to all.
    let place =
        |s: &Semigroup| Reverse(Vec::from_iter((0..s.conductor()).filter(|&x| !s.contains(x))));
    assert!(all.is_sorted_by_key(|s| (s.genus(), place(s))));
    all.retain(|s| (1..=14).contains(&s.frobenius()));
    all.sort_by_cached_key(|s| (s.frobenius(), place(s)));
    assert_parts_are_filters(&Corpus::by_frobenius(span(0, 14)).unwrap(), &all);
}

#[test]
fn the_walks_have_the_known_counts() {
    let of = |f: u64| Corpus::by_frobenius(f.into()).unwrap();
    // OEIS A124506.
    let all = Vec::from_iter((15..=22).map(|f| of(f).iter().count()));
    assert_eq!(all, [200, 205, 465, 405, 961, 900, 1828, 1913]);
    // From `IrreducibleNumericalSemigroupsWithFrobeniusNumber` of NumericalSgps 1.4.0.
    let irreducible = Vec::from_iter((15..=24).map(|f| {
        let count = |class| of(f).with_class(class).iter().count();
        count(Class::Symmetric) + count(Class::PseudoSymmetric)
    }));
    assert_eq!(irreducible, [7, 7, 15, 7, 20, 11, 18, 20, 36, 14]);
}

/// Here the gaps pass 64, and the tree is out of reach. With multiplicity 2 only ⟨2, f + 2⟩ is left.
#[test]
fn the_walks_reach_large_frobenius_numbers() {
    let twos = Corpus::by_frobenius(span(63, 70)).unwrap().with_multiplicity(2.into());
    let expected = [65, 67, 69, 71].map(|odd| Semigroup::from_generators([2, odd]).unwrap());
    for class in [None, Some(Class::Symmetric), Some(Class::Arf)] {
        let part = of_class(&twos, class);
        assert_eq!(Vec::from_iter(part.iter()), expected, "{class:?}");
    }
}
