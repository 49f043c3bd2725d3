//! The library's constructions for intervals, held to the definitions.

use fengrao::amenable::AmenableSet;
use fengrao::interval::Interval;
use fengrao::{Corpus, Semigroup};

fn intervals(largest: u64) -> Vec<Semigroup> {
    Corpus::intervals(largest).unwrap().iter().collect()
}

fn is_interval(set: &[u64]) -> bool {
    set.windows(2).all(|pair| pair[1] == pair[0] + 1)
}

/// The result of a move must be amenable by the test of `AmenableSet::new`, with m and r unchanged.
fn assert_like(set: &AmenableSet<'_>, moved: &AmenableSet<'_>) {
    let checked = AmenableSet::new(set.semigroup(), moved.elements().iter().copied()).unwrap();
    assert_eq!((checked.m(), checked.elements().len()), (set.m(), set.elements().len()));
    assert!(checked == *moved && moved.shadow().len() <= set.shadow().len(), "{set:?}");
}

#[test]
fn counts_columns_and_moves_agree_with_the_definitions() {
    for s in intervals(6) {
        let (interval, m) = (Interval::new(&s).unwrap(), s.stable_from() + 1);
        let (a, b) = (s.multiplicity(), s.embedding_dimension() - 1);
        assert_eq!((interval.a(), interval.b(), interval.column(m, m - 1)), (a, b, None));
        let drawn: Vec<u64> = (1..=a + b).chain((b + 1..=a + b).cycle()).take(200).collect();
        let column = |x: &u64| drawn[(x - m) as usize];
        for set in (1..=8).flat_map(|r| AmenableSet::all(&s, m, r).unwrap()) {
            let (all, last) = (set.elements(), m + a + b - 1);
            assert_eq!(interval.count_divisors(&set), s.count_divisors(all));
            assert!(all.iter().all(|x| interval.column(m, *x) == Some(column(x))));
            let rightmost = all.iter().map(column).max().unwrap();
            let wagon: Vec<u64> = all.iter().copied().filter(|x| column(x) == rightmost).collect();
            assert_eq!((interval.pivot(all), interval.wagon(all)), (wagon.last().copied(), wagon));

            let cleared = interval.clear_last_column(&set);
            assert_eq!(cleared.is_none(), set.shadow().len() as u64 == a + b);
            if let Some(cleared) = cleared {
                assert_like(&set, &cleared);
                assert!(!cleared.elements().contains(&last));
            }
            for empty in 0..=a + b + 1 {
                let splits =
                    (2..rightmost).contains(&empty) && all.iter().all(|x| column(x) != empty);
                let closed = all.iter().map(|x| if column(x) > empty { x - 1 } else { *x });
                let closed = (splits && !all.contains(&last)).then(|| Vec::from_iter(closed));
                assert_eq!(
                    interval.close_column(&set, empty).map(|set| set.elements().to_vec()),
                    closed
                );
            }
            let compact = interval.compact(&set);
            assert_like(&set, &compact);
            assert!(is_interval(compact.shadow()));
        }
    }
}

/// Columns of height 1, then 2, and so on, b of each, are filled from the left.
#[test]
fn ordered_sets_are_optimal_until_the_ground_is_full() {
    for s in intervals(6) {
        let (interval, m) = (Interval::new(&s).unwrap(), s.stable_from());
        let (a, b) = (interval.a(), interval.b());
        let room: u64 = (0..a + b - 1).map(|v| v / b + 1).sum();
        for r in 1..=room + 2 {
            let d = interval.decomposition(r).unwrap();
            assert_eq!((d.h + b * d.h * (d.h - 1) / 2 + d.j) as i64 + d.k * d.h as i64, r as i64);
            assert!(
                (1..=d.h).contains(&d.j) && (0..b as i64).contains(&d.k) || (d.k, d.j) == (-1, d.h)
            );

            let sets = AmenableSet::one_per_shadow(&s, m, r).unwrap();
            let least = sets.map(|set| s.count_divisors(set.elements())).min().unwrap();
            assert_eq!(fengrao::number(&s, r), Ok(least - (m + 1 - 2 * s.genus())));
            let ordered = interval.ordered_set(m, r).unwrap();
            assert_eq!(ordered.is_some(), r <= room);
            if let Some(set) = ordered {
                assert_like(&set, &set);
                assert!(is_interval(set.shadow()));
                assert_eq!(
                    (set.m(), set.elements().len() as u64, s.count_divisors(set.elements())),
                    (m, r, least)
                );
            }
        }
    }
}

#[test]
fn a_set_of_another_semigroup_is_counted_by_the_definition_and_not_moved() {
    let (s, other): (Semigroup, Semigroup) = ("19..23".parse().unwrap(), "2,5".parse().unwrap());
    let (interval, set) = (Interval::new(&s).unwrap(), AmenableSet::new(&other, [19, 21]).unwrap());
    assert_eq!(interval.count_divisors(&set), 3);
    assert_eq!((interval.clear_last_column(&set), interval.close_column(&set, 2)), (None, None));
    assert!(Interval::new(&other).is_none());
}

/// Corollary 47 in 128-bit integers, by bisection and by whole runs of equal terms.
fn corollary_47(a: i128, b: i128, r: i128) -> i128 {
    let triangle = |h: i128| h + b * h * (h - 1) / 2;
    let h = (0..32)
        .rev()
        .fold(0, |h, bit| if triangle(h + (1 << bit)) <= r { h + (1 << bit) } else { h });
    let k = (r - triangle(h) - 1).div_euclid(h);
    let n = (b * (h - 1) + k + 1).min(a + b - 1);
    // The sum of ⌈x/b⌉ over x = 1, …, last. The terms from i = a on are 0.
    let rising = |last: i128| b * (last / b) * (last / b + 1) / 2 + (last / b + 1) * (last % b);
    r - 1 + rising(a - 1) - rising((a - 1 - n).max(0))
}

#[test]
fn the_huge_values_in_the_fixtures_follow_from_corollary_47() {
    let (mut small, mut huge) = (0, 0);
    for case in fengrao::case::built_in().unwrap() {
        let Some(interval) = Interval::new(case.semigroup()) else { continue };
        let is_own =
            case.source().is_some_and(|source| source.contains("tests/library/intervals.rs"));
        for (query, expect) in case.queries().filter(|(query, _)| query.m().is_none()) {
            for (r, &value) in query.r().iter().zip(expect.unwrap()) {
                assert_eq!(
                    corollary_47(interval.a().into(), interval.b().into(), r.into()),
                    value.into()
                );
                *(if is_own { &mut huge } else { &mut small }) += 1;
            }
        }
    }
    // The small values, from GAP and the baseline, vouch for the function above.
    assert!(small > 200 && huge == 12, "{small} {huge}");
}
