//! The direct walks to parts of the semigroup tree, against the whole tree and known counts.

use std::cmp::Reverse;

use fengrao::{Class, Corpus, Semigroup};

use crate::{span, up_to_genus};

type Test = fn(&Semigroup) -> bool;

const CLASSES: [(Option<Class>, Test); 8] = [
    (None, |_| true),
    (Some(Class::Symmetric), |s| s.conductor() == 2 * s.genus()),
    (Some(Class::PseudoSymmetric), |s| s.conductor() + 1 == 2 * s.genus()),
    (Some(Class::Arf), is_arf),
    (Some(Class::Telescopic), Semigroup::is_telescopic),
    (Some(Class::Saturated), is_saturated),
    (Some(Class::AlmostSymmetric), is_almost_symmetric),
    (Some(Class::Irreducible), |s| s.genus() == s.conductor().div_ceil(2)),
];

/// Each element plus the gcd of those up to it is an element.
fn is_saturated(s: &Semigroup) -> bool {
    let gcd = |mut a: u64, mut b: u64| {
        while b > 0 {
            (a, b) = (b, a % b);
        }
        a
    };
    let up_to = |x: u64| (0..=x).filter(|&y| s.contains(y));
    up_to(s.conductor()).all(|x| s.contains(x + up_to(x).fold(0, gcd)))
}

/// If x and F − x are both gaps, then x plus any positive element is an element.
fn is_almost_symmetric(s: &Semigroup) -> bool {
    let mut paired = s.gaps().filter(|&x| !s.contains(s.conductor() - 1 - x));
    paired.all(|x| (1..s.conductor()).all(|y| !s.contains(y) || s.contains(x + y)))
}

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
        let others = corpus.clone().with_embedding_dimension(span(3, 4));
        let Some(others) = class.map(|class| others.without_class(class)) else { continue };
        let is_kept = |s: &&Semigroup| !has(s) && (3..=4).contains(&s.minimal_generators().count());
        assert!(others.iter().eq(all.iter().filter(is_kept).cloned()), "not {class:?}");
    }
}

#[test]
fn classes_are_decided_for_huge_conductors() {
    let k = 10u64.pow(15);
    let is = |class: Class, generators: &[u64]| {
        class.has(&Semigroup::from_generators(generators.iter().copied()).unwrap())
    };
    assert!(
        is(Class::Arf, &[3, 3 * k + 1, 3 * k + 2])
            && is(Class::Saturated, &[3, 3 * k + 1, 3 * k + 2])
    );
    // 3k + 1 follows 3k, and 3k + 2 is a gap.
    assert!(
        !is(Class::Arf, &[3, 3 * k + 1, 3 * k + 5])
            && !is(Class::Saturated, &[3, 3 * k + 1, 3 * k + 5])
    );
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
