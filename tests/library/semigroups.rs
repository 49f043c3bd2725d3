//! `Semigroup` against a sieve that knows nothing of Apéry sets.

use fengrao::{Corpus, Error, Semigroup, limits};

use crate::{semigroup, up_to_genus};

/// Membership of 0, …, end − 1.
fn sieve(generators: &[u64], end: usize) -> Vec<bool> {
    let mut member = vec![false; end];
    for x in 0..end {
        let follows = |&n: &u64| x >= n as usize && member[x - n as usize];
        member[x] = x == 0 || generators.iter().any(follows);
    }
    member
}

fn assert_matches_sieve(generators: &[u64], end: u64) {
    let s = Semigroup::from_generators(generators.iter().copied()).unwrap();
    let member = sieve(generators, end as usize);
    let (elements, gaps): (Vec<u64>, Vec<u64>) = (0..end).partition(|&x| member[x as usize]);
    let (n, conductor) = (elements[1], gaps.last().map_or(0, |gap| gap + 1));
    assert!(conductor + n < end, "the sieve is too short for {s}");
    assert_eq!((s.multiplicity(), s.conductor()), (n, conductor), "{s}");
    assert_eq!((s.genus(), s.frobenius()), (gaps.len() as u64, conductor as i64 - 1), "{s}");
    assert!(s.gaps().eq(gaps), "{s}");
    assert!(s.elements_from(1).take(elements.len() - 1).eq(elements[1..].iter().copied()), "{s}");
    let least = |residue| (residue..).step_by(n as usize).find(|&x| member[x as usize]).unwrap();
    assert!(s.apery().eq((0..n).map(least)), "{s}");
    for (i, &x) in (0..).zip(&elements).step_by(1 + elements.len() / 500) {
        assert_eq!((s.rho(i + 1), s.count_below(x), s.count_below(x + 1)), (Some(x), i, i + 1));
    }
    let is_sum = |x: u64| (1..x).any(|y| member[y as usize] && member[(x - y) as usize]);
    let mut minimal: Vec<u64> = generators.iter().copied().filter(|&x| !is_sum(x)).collect();
    minimal.sort_unstable();
    minimal.dedup();
    assert_eq!(s.embedding_dimension(), minimal.len() as u64, "{s}");
    assert!(s.minimal_generators().eq(minimal), "{s}");
}

#[test]
fn divisors_are_the_terms_of_sums() {
    for s in crate::up_to_genus(5) {
        let elements: Vec<u64> = s.elements_from(0).take_while(|&x| x < 25).collect();
        for x in 0..25 {
            let terms = elements.iter().copied().filter(|u| elements.iter().any(|v| u + v == x));
            assert!(s.divisors(x).eq(terms), "{s} {x}");
        }
    }
}

#[test]
fn invariants_match_a_sieve() {
    for s in up_to_genus(7).into_iter().chain(Corpus::random(200, 1).iter()) {
        let mut generators: Vec<u64> = s.minimal_generators().collect();
        generators.extend([2 * generators[0], generators[0] + generators[generators.len() - 1]]);
        assert_matches_sieve(&generators, 500);
    }
    assert_matches_sieve(&[12, 20, 30, 45, 47], 400);
    assert_matches_sieve(&[10, 11, 12, 25], 100);
}

#[test]
fn wide_intervals_match_a_sieve() {
    for (a, b) in [(1025, 40), (1030, 103), (1100, 1099), (1024, 100), (1501, 500)] {
        assert_matches_sieve(&Vec::from_iter(a..=a + b), 30_000);
        assert_eq!(Semigroup::from_interval(a, a + b), Semigroup::from_generators(a..=a + b));
    }
}

#[test]
fn the_largest_intervals_need_no_table() {
    let a = limits::INTERVAL_MULTIPLICITY;
    let s = Semigroup::from_generators([a + 1, a, 2 * a + 1]).unwrap();
    assert_eq!((s.conductor(), s.genus()), (a * (a - 1), a * (a - 1) / 2));
    assert_eq!(s.rho(4), Some(2 * a));
    let s = Semigroup::from_interval(a, u64::MAX).unwrap();
    assert_eq!((s.genus(), s.embedding_dimension()), (a - 1, a));
}

#[test]
fn degenerate_intervals() {
    for (first, last) in [(1, 1), (0, 1), (0, 9), (1, u64::MAX)] {
        assert_eq!(Semigroup::from_interval(first, last), Ok(Semigroup::naturals()));
    }
    assert_eq!(Semigroup::from_interval(5, 5), Err(Error::CommonFactor(5)));
    assert!(Semigroup::from_interval(0, 0).is_err());
    assert!(Semigroup::from_interval(5, 4).is_err());
}

#[test]
fn the_naturals_are_a_semigroup_like_any_other() {
    let n = Semigroup::naturals();
    assert_eq!((n.genus(), n.conductor(), n.frobenius(), n.stable_from()), (0, 0, -1, 0));
    assert_eq!((n.rho(0), n.rho(1), n.rho(7)), (None, Some(0), Some(6)));
    assert_eq!(semigroup("2,3").rho(u64::MAX), Some(u64::MAX));
    assert_eq!(semigroup("3,4").rho(u64::MAX), None);
}

#[test]
fn each_set_of_gaps_is_accepted_or_refused_with_a_true_sum() {
    let mut accepted = 0;
    for mask in 0u32..1 << 11 {
        let is_gap = |x: u64| (1..=11).contains(&x) && mask >> (x - 1) & 1 == 1;
        let gaps: Vec<u64> = (1..=11).filter(|&x| is_gap(x)).collect();
        let built = Semigroup::from_gaps(gaps.iter().rev().chain(&gaps).copied());
        assert_eq!(Semigroup::from_small_elements((0..=12).rev().filter(|&x| !is_gap(x))), built);
        match built {
            Ok(s) => accepted += u32::from(s.gaps().eq(gaps)),
            Err(Error::NotClosed(x, y)) => assert!(!is_gap(x) && !is_gap(y) && is_gap(x + y)),
            Err(other) => panic!("{gaps:?}: {other}"),
        }
    }
    // ℕ, and the semigroups with Frobenius number 1 to 11 (OEIS A124506).
    assert_eq!(accepted, 1 + [1, 1, 2, 2, 5, 4, 11, 10, 21, 22, 51].iter().sum::<u32>());
}

#[test]
fn divisors_match_the_definition() {
    for s in up_to_genus(4) {
        let of =
            |x: u64| (0..=x).filter(|&y| s.contains(y) && s.contains(x - y)).collect::<Vec<_>>();
        for (x, y) in (0..25).flat_map(|x| (0..25).map(move |y| (x, y))) {
            assert!(s.divisors(x).eq(of(x)));
            assert_eq!(s.divides(y, x), of(x).contains(&y));
            let mut both = [of(x), of(y)].concat();
            both.sort_unstable();
            both.dedup();
            assert_eq!(s.count_divisors(&[x, y]), both.len() as u64, "{s} {x} {y}");
            assert_eq!(s.divisors_of(&[x, y]), Ok(both));
        }
        assert_eq!((s.count_divisors(&[]), s.divisors_of(&[])), (0, Ok(vec![])));
        assert_eq!(s.count_divisors(&[limits::M]), limits::M + 1 - 2 * s.genus());
    }
}

#[test]
fn lists_of_divisors_stop_at_the_limit() {
    let length = |x| Semigroup::naturals().divisors_of(&[x]).map(|list| list.len() as u64);
    assert_eq!(length(limits::VALUES - 1), Ok(limits::VALUES));
    assert!(matches!(length(limits::VALUES), Err(Error::TooLarge { .. })));
    assert!(matches!(length(u64::MAX), Err(Error::TooLarge { .. })));
}

#[test]
fn semigroups_are_ordered_by_genus_then_generators() {
    let sorted = ["1", "2,3", "2,5", "3,4,5", "2,7", "3,4", "3,5,7", "4..7"].map(semigroup);
    assert!(sorted.is_sorted_by(|s, t| s < t));
    assert!(sorted[3].cmp(&semigroup("3..5")).is_eq());
    let shown = "[<1>, <2,3>, <2,5>, <3,4,5>, <2,7>, <3,4>, <3,5,7>, <4..7>]";
    assert_eq!(format!("{sorted:?}"), shown);
}

/// The genus of each curve, from its own formula.
#[test]
fn families_have_the_genus_of_their_curves() {
    let genus = |text: String| semigroup(&text).genus();
    for q in [2u64, 3, 4, 5, 7, 8, 9] {
        assert_eq!(genus(format!("hermitian({q})")), q * (q - 1) / 2);
        assert_eq!(genus(format!("gk({q})")), (q.pow(3) + 1) * (q * q - 2) / 2 + 1);
        for n in 2..=4 {
            let (a, b) = (q.pow(n - 1), (q.pow(n) - 1) / (q - 1));
            assert_eq!(genus(format!("norm-trace({q},{n})")), (a - 1) * (b - 1) / 2);
        }
        for n in (1u32..=10).filter(|&n| q.pow(n) < 5000) {
            let tower = (q.pow(n.div_ceil(2)) - 1) * (q.pow(n / 2) - 1);
            assert_eq!(genus(format!("garcia-stichtenoth({q},{n})")), tower);
        }
    }
    for q0 in [1, 2, 4, 8, 16] {
        assert_eq!(genus(format!("suzuki({})", 2 * q0 * q0)), q0 * (2 * q0 * q0 - 1));
    }
    let examples = [
        ("hermitian(4)", "4,5"),
        ("suzuki(32)", "32,36,40,41"),
        ("norm-trace(2,3)", "4,7"),
        ("gk(3)", "21,27,28"),
        ("klein", "3,5,7"),
        ("garcia-stichtenoth(2,4)", "elements(0,8,10,12)"),
    ];
    for (family, generators) in examples {
        assert_eq!(semigroup(family), semigroup(generators));
    }
}
