//! Corpora and their shards.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use fengrao::{Corpus, Semigroup};

use crate::{semigroup, span, up_to_genus};

/// OEIS A007323.
#[test]
fn the_tree_has_the_known_counts() {
    let count = |genus| Corpus::by_genus(span(genus, genus)).unwrap().iter().count();
    let counts: Vec<usize> = (0..=12).map(count).collect();
    assert_eq!(counts, [1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592]);
    assert_eq!(count(20), 37396);
}

#[test]
fn the_tree_gives_distinct_and_well_formed_semigroups() {
    let all = up_to_genus(9);
    assert_eq!(all.iter().collect::<BTreeSet<_>>().len(), all.len());
    assert!(all.is_sorted_by_key(Semigroup::genus));
    let deepest = Corpus::by_genus(span(60, 60)).unwrap();
    for s in all.into_iter().chain(deepest.iter().take(50)) {
        assert_eq!(Semigroup::from_generators(s.minimal_generators()), Ok(s));
    }
    assert!(deepest.iter().take(50).all(|s| s.genus() == 60));
    assert!(Corpus::by_genus(span(61, 61)).is_err());
}

#[test]
fn intervals_come_by_a_then_b() {
    let expected = ["2,3", "3,4", "3,4,5", "4,5", "4,5,6", "4..7"].map(semigroup);
    assert!(Corpus::intervals(4).unwrap().iter().eq(expected));
    assert_eq!(Corpus::intervals(2).unwrap().iter().count(), 1);
    assert!(Corpus::intervals(1).is_err());
}

#[test]
fn a_seed_always_gives_the_same_semigroups() {
    let list = |seed| Corpus::random(12, seed).iter().map(|s| format!("{s}\n")).collect::<String>();
    assert_ne!(list(7), list(8));
    insta::assert_snapshot!(list(7));
}

#[test]
fn shards_are_disjoint_balanced_and_cover() {
    let listed: Corpus = up_to_genus(3).into_iter().collect();
    let by_genus = Corpus::by_genus(span(2, 7)).unwrap();
    for corpus in [by_genus, Corpus::intervals(9).unwrap(), Corpus::random(31, 5), listed] {
        for n in [1, 3, 7] {
            let part =
                |i| corpus.clone().shard(format!("{i}/{n}").parse().unwrap()).iter().collect();
            let parts: Vec<Vec<Semigroup>> = (1..=n).map(part).collect();
            let total = corpus.iter().count();
            assert_eq!(parts.concat().len(), total);
            assert!(corpus.iter().eq((0..total).map(|i| parts[i % n][i / n].clone())));
        }
    }
}

#[test]
fn parallel_results_come_in_order_and_can_stop() {
    let corpus = Corpus::by_genus(span(0, 14)).unwrap();
    let mut seen = Vec::new();
    let flow = corpus.for_each_until(
        &Default::default(),
        |member| member.semigroup,
        |s| {
            seen.push(s);
            ControlFlow::<()>::Continue(())
        },
    );
    assert!(flow.unwrap().is_continue() && corpus.iter().eq(seen));
    let stop =
        |genus| if genus == 5 { ControlFlow::Break(genus) } else { ControlFlow::Continue(()) };
    assert_eq!(
        corpus.for_each_until(&Default::default(), |member| member.semigroup.genus(), stop),
        Some(ControlFlow::Break(5))
    );
}
