//! The bounds against the true generalized Hamming weights of Hermitian codes.

use fengrao::Reading;
use fengrao::codes::{Bound, Codes, Weights, checks};
use fengrao::method::{Method, Options};

use crate::linear::{Field, columns, hierarchy, rank};
use crate::{semigroup, span};

/// Sets `weights[r]` to the fewest columns whose rank falls r short of their number, which is d_r.
fn explore(
    field: Field,
    rest: &[Vec<u64>],
    basis: &mut Vec<Vec<u64>>,
    size: usize,
    most: usize,
    weights: &mut [usize],
) {
    let nullity = size - basis.len();
    weights[nullity] = weights[nullity].min(size);
    for (i, column) in rest.iter().enumerate().filter(|_| size < most) {
        let (rank, reduced) = (basis.len(), field.reduce(column.clone(), basis));
        basis.extend(reduced.iter().any(|&x| x != 0).then_some(reduced));
        explore(field, &rest[i + 1..], basis, size + 1, most, weights);
        basis.truncate(rank);
    }
}

/// d_1, d_2, … of C_m, as far as they are at most `most`.
fn weights(field: Field, m: u64, most: usize) -> Vec<u64> {
    let columns = columns(field, m);
    assert_eq!(columns.len() as u64, field.0.pow(3));
    let mut weights = vec![usize::MAX; most + 1];
    explore(field, &columns, &mut Vec::new(), 0, most, &mut weights);
    weights[1..].iter().take_while(|&&weight| weight <= most).map(|&weight| weight as u64).collect()
}

/// For the duals, of any length.
fn bounds(p: u64, m: u64, ranks: usize) -> Vec<Weights> {
    let codes = Codes::new(semigroup(&format!("hermitian({p})"))).with_field(p * p).unwrap();
    codes.hierarchy(span(1, ranks as u64), m.into(), &Options::default()).unwrap()
}

/// The order bound is exact for these codes, so equality is asked of it.
fn assert_bounds_hold(p: u64, m: u64, most: usize) {
    let weights = weights(Field(p), m, most);
    for (row, &weight) in bounds(p, m, weights.len()).iter().zip(&weights) {
        assert_eq!([row.order.value(), row.best().value()], [Some(weight as i64); 2], "{row:?}");
    }
}

#[test]
fn hermitian_codes_of_length_8() {
    assert_eq!(weights(Field(2), 4, 8), [4, 6, 7, 8]);
    (0..=6).for_each(|m| assert_bounds_hold(2, m, 8));
    // The function x⁴ of order 8 equals x on the curve, which the semigroup cannot know.
    assert_eq!((weights(Field(2), 7, 8), bounds(2, 7, 1)[0].order.value()), (vec![8], Some(7)));
}

#[test]
fn hermitian_codes_of_length_27() {
    (0..=8).for_each(|m| assert_bounds_hold(3, m, 5));
}

#[test]
fn the_weaker_bounds_by_their_formulas() {
    let weaker = |m| {
        Vec::from_iter(
            bounds(2, m, 4)
                .iter()
                .map(|row| (row.goppa_like.and_then(Bound::value), row.griesmer.unwrap().lower)),
        )
    };
    assert_eq!(weaker(0), [(None, 2), (None, 3), (None, 4), (None, 5)]);
    assert_eq!(
        weaker(17),
        [(Some(17), 17), (Some(19), 17 + 5), (Some(20), 22 + 2), (Some(21), 24 + 1)]
    );
    let codes = Codes::new(semigroup("3,5"));
    assert!(codes.hierarchy(1.into(), u64::MAX.into(), &Options::default()).is_err());
    assert!(codes.with_field(6).is_err());
}

pub fn family(text: &str) -> Codes {
    Codes::of_reading(&Reading::of(text, None).unwrap(), None, None).unwrap().0
}

fn restricted(codes: &Codes, m: u64) -> Vec<u64> {
    let rows = codes.hierarchy(span(1, 1000), m.into(), &Options::default()).unwrap();
    rows.iter().map(|row| row.restricted.unwrap().value().unwrap() as u64).collect()
}

#[test]
fn the_whole_hierarchy_of_evaluation_codes_over_f9() {
    let (field, codes) = (Field(3), family("hermitian(3)").evaluation().unwrap());
    for m in 0..=7 {
        let truth = hierarchy(field, &columns(field, m));
        assert_eq!(restricted(&codes, m), truth, "m = {m}");
        let rows = codes.hierarchy(span(1, 27), m.into(), &Options::default()).unwrap();
        assert!(rows.iter().zip(truth).all(|(row, weight)| row.upper >= Some(weight)), "m = {m}");
    }
}

#[test]
fn dimensions_and_first_weights_of_dual_codes_over_f9() {
    let (field, codes) = (Field(3), family("hermitian(3)"));
    for m in 0..=32 {
        let checks = rank(field, columns(field, m).iter()) as u64;
        assert_eq!(codes.dimension(m), Some(27 - checks), "m = {m}");
    }
    for m in 0..=7 {
        let weights = weights(field, m, 5);
        assert_eq!(restricted(&codes, m)[..weights.len()], weights, "m = {m}");
    }
}

#[test]
fn the_definition_agrees_with_the_table_on_suzuki_codes() {
    let codes = family("suzuki(8)");
    for m in 0..=90 {
        let table = restricted(&codes, m);
        let r = span(1, table.len().min(4) as u64);
        let plain = codes.restricted(Method::Definition, r, m, &Options::default()).unwrap();
        let plain = Vec::from_iter(plain.iter().map(|estimate| estimate.answer.value().unwrap()));
        assert_eq!(plain, table[..plain.len()], "m = {m}");
    }
}

#[test]
fn maximal_curves_meet_the_hasse_weil_bound() {
    let genera = [
        ("skabelund(8)", 8 * 7 * 7 / 2),
        ("skabelund(32)", 32 * 31 * 31 / 2),
        ("ggs(2,5)", (64 + 32 - 4) / 2),
        ("ggs(3,5)", 2 * (729 + 243 - 9) / 2),
        ("gk(2)", 10),
        ("gk(3)", 99),
        ("hermitian(5)", 10),
    ];
    for (text, genus) in genera {
        let codes = family(text);
        assert_eq!(codes.semigroup().genus(), genus, "{text}");
        // The code has every rational point but Q.
        let q = codes.field().unwrap();
        assert_eq!(codes.length(), Some(q + 2 * genus * q.isqrt()), "{text}");
    }
    assert_eq!(semigroup("ggs(3,3)"), semigroup("gk(3)"));
}

#[test]
fn improved_codes_by_counting_divisors() {
    let s = semigroup("suzuki(8)");
    let nu = |x: u64| (0..=x).filter(|&y| s.contains(y) && s.contains(x - y)).count() as u64;
    for row in checks(&s, span(2, 40)).unwrap() {
        let weak = Vec::from_iter((0..200).filter(|&x| s.contains(x) && nu(x) < row.distance));
        let m = *weak.last().unwrap();
        let ordinary = (0..=m).filter(|&x| s.contains(x)).count() as u64;
        assert_eq!((row.m, row.ordinary, row.improved), (Some(m), ordinary, weak.len() as u64));
    }
}

#[test]
fn the_bounds_of_a_code_and_its_dual_obey_weis_duality() {
    for text in ["hermitian(3)", "hermitian(4)", "suzuki(8)", "norm-trace(2,3)"] {
        let (dual, code) = (family(text), family(text).evaluation().unwrap());
        let n = dual.length().unwrap();
        for m in 0..=dual.last().unwrap() {
            let mut all = restricted(&dual, m);
            all.extend(restricted(&code, m).iter().map(|weight| n + 1 - weight));
            all.sort();
            assert_eq!(all, Vec::from_iter(1..=n), "{text}, m = {m}");
        }
    }
}

#[test]
fn a_later_setting_takes_the_bounds_that_needed_isometry_dual_codes() {
    let codes = || family("hermitian(2)").evaluation().unwrap();
    assert!(codes().with_length(8).unwrap().has_order_bound());
    for codes in [codes().with_length(7).unwrap(), codes().with_field(8).unwrap()] {
        let row = codes.hierarchy(1.into(), 3.into(), &Options::default()).unwrap()[0];
        assert!(!codes.has_order_bound() && row.restricted.is_some() && row.griesmer.is_none());
    }
    assert!(family("klein").relative_to(20).unwrap().with_length(20).is_err());
}

#[test]
fn the_ree_curve_is_castle() {
    let codes = family("ree(27)");
    // Its genus is 3q₀(q − 1)(q + q₀ + 1)/2, for q = 3q₀².
    assert_eq!(codes.semigroup().genus(), 3 * 3 * 26 * 31 / 2);
    assert!(codes.is_castle() && codes.length() == Some(27 * 27 * 27));
    assert!("ree(243)".parse::<fengrao::Semigroup>().unwrap_err().to_string().contains("q = 27"));
}

#[test]
fn the_families_that_are_isometry_dual_by_fibres_are_symmetric() {
    for text in ["gk(2)", "gk(5)", "ggs(2,5)", "ggs(3,5)", "skabelund(8)", "skabelund(128)"] {
        let codes = family(text);
        assert!(codes.is_isometry_dual() && codes.semigroup().is_symmetric(), "{text}");
    }
}
