//! The verifier gives up inside a step, and not only between two.

use super::side::{Side, by_class};
use super::{read_claims, sieve::Sieve, tree::Tree, witness};
use crate::monitor::Monitor;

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
