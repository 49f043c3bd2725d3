//! What is deprecated still works.
#![allow(deprecated)]

use std::ops::ControlFlow;

use fengrao::method::{Options, Query};
use fengrao::subject::Comparison;
use fengrao::{Corpus, Meaning, Semigroup};

use crate::{semigroup, span};

#[test]
fn weight_bounds_gives_the_weights_of_the_hermitian_code_of_length_8() {
    let ask = |q| {
        fengrao::codes::weight_bounds(
            &semigroup("2,3"),
            span(1, 3),
            4.into(),
            Some(q),
            &Options::default(),
        )
    };
    let rows = ask(4)
        .unwrap()
        .into_iter()
        .map(|row| (row.order, row.goppa_like, row.griesmer, row.undecided));
    let expected = [(4, 4), (6, 5), (7, 6)]
        .map(|(d, griesmer)| (Some(d), Some(d as i64), Some(griesmer), false));
    assert_eq!(Vec::from_iter(rows), expected);
    assert!(ask(6).is_err());
}

#[test]
fn a_row_of_weight_bounds_says_whether_its_budget_ran_out() {
    let s = semigroup("25,31,37,43,58");
    let row = |options| {
        fengrao::codes::weight_bounds(&s, 9.into(), 200.into(), None, &options).unwrap()[0]
    };
    let (full, cut) = (row(Options::default()), row(Options::default().with_budget(0)));
    assert!(!full.undecided && full.order.is_some());
    assert!(cut.undecided && cut.order.is_none());
}

#[test]
fn read_takes_the_meaning_of_bare_lists() {
    let mut read = Vec::new();
    fengrao::list::read("f", &b"1,2,4\n"[..], Some(Meaning::Gaps), |member| {
        read.push(member.semigroup)
    })
    .unwrap();
    assert_eq!(read, [semigroup("3,5,7")]);
}

#[test]
fn for_each_goes_in_order_until_it_breaks() {
    let stop =
        |genus| if genus > 2 { ControlFlow::Break(genus) } else { ControlFlow::Continue(()) };
    assert_eq!(
        Corpus::by_genus(span(0, 6)).unwrap().for_each(|s| s.genus(), stop),
        ControlFlow::Break(3)
    );
}

#[test]
fn run_judges_a_subject() {
    let asked = [(semigroup("3,5,7"), Query::numbers(span(1, 2)).unwrap())];
    assert_eq!(Comparison::default().run(&mut |_: &Semigroup, _| Some(3), asked).agreed(), 1);
}
