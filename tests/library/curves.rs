//! Codes on curves that are not Castle, and pairs of codes, against the ranks of their columns.

use fengrao::codes::{Choice, Chosen, Codes, Weights};
use fengrao::method::Options;

use crate::codes::family;
use crate::linear::{Field, columns, hierarchy, rank};
use crate::semigroup;

type Columns = Vec<Vec<u64>>;

/// A curve, by the values at each point of functions whose pole orders generate the semigroup.
struct Curve {
    field: Field,
    orders: Vec<u64>,
    points: Vec<Vec<u64>>,
}

impl Curve {
    /// x³y + y³ + x = 0 over F₈. The functions y, xy and x²y have their only pole at (0 : 1 : 0).
    fn klein() -> Self {
        let f = Field(8);
        let plane = (0..8).flat_map(|x| (0..8).map(move |y| (x, y)));
        let affine = plane.filter(|&(x, y)| f.mul(f.pow(x, 3), y) ^ f.pow(y, 3) ^ x == 0);
        let values = |(x, y)| (0..3).map(|i| f.mul(f.pow(x, i), y)).collect();
        // At (1 : 0 : 0), y and xy vanish, and x²y = 1 + y³/x is 1.
        let points = affine.map(values).chain([vec![0, 0, 1]]).collect();
        Self { field: f, orders: vec![3, 5, 7], points }
    }

    /// y² = x³ + x over F₉, with 15 points besides that at infinity.
    fn elliptic() -> Self {
        let f = Field(3);
        let plane = (0..9).flat_map(|x| (0..9).map(move |y| vec![x, y]));
        let points = plane.filter(|p| f.pow(p[1], 2) == f.add(f.pow(p[0], 3), p[0])).collect();
        Self { field: f, orders: vec![2, 3], points }
    }

    /// The columns of C(m), from all products of those functions.
    fn columns(&self, m: u64) -> Columns {
        let column = |point: &Vec<u64>| {
            let mut products = vec![(0, 1)];
            for (&order, &value) in self.orders.iter().zip(point) {
                let powers = |&(pole, product): &(u64, u64)| {
                    let times = move |i| self.field.mul(product, self.field.pow(value, i));
                    (0..=(m - pole) / order).map(move |i| (pole + i * order, times(i)))
                };
                products = products.iter().flat_map(powers).collect();
            }
            products.into_iter().map(|(_, value)| value).collect()
        };
        self.points.iter().map(column).collect()
    }

    fn codes(&self) -> Codes {
        let s = fengrao::Semigroup::from_generators(self.orders.clone()).unwrap();
        Codes::new(s).with_length(self.points.len() as u64).unwrap()
    }
}

fn at(codes: &Codes, m: u64) -> Vec<Weights> {
    let choice = Choice::PoleOrders(m.to_string().parse().unwrap());
    codes.choose(None, &choice, &Options::default()).unwrap().rows
}

fn best(rows: &[Weights]) -> Vec<u64> {
    rows.iter().map(|row| row.best().value().unwrap() as u64).collect()
}

#[test]
fn the_bound_holds_for_codes_that_are_not_castle() {
    let curves = [
        (Curve::klein(), 23, 7, (6, vec![17, 20, 21, 23])),
        (Curve::elliptic(), 15, 14, (5, vec![10, 12, 13, 14, 15])),
    ];
    for (curve, n, last, sharp) in curves {
        let codes = curve.codes().evaluation().unwrap();
        assert_eq!(curve.points.len() as u64, n);
        for m in 0..n {
            let k = rank(curve.field, curve.columns(m).iter());
            assert_eq!((codes.dimension(m), at(&codes, m).len()), (Some(k as u64), k), "m = {m}");
        }
        for m in 0..=last {
            let (bounds, truth) = (best(&at(&codes, m)), hierarchy(curve.field, &curve.columns(m)));
            assert!(bounds.iter().zip(&truth).all(|(bound, weight)| bound <= weight), "m = {m}");
            if m == sharp.0 {
                assert_eq!([&bounds, &truth], [&sharp.1; 2]);
            }
        }
        assert!(at(&codes, n).is_empty());
    }
}

/// The rank of each set of places of C(m), or of its dual. Place i is bit i.
fn ranks(field: Field, columns: &Columns, is_dual: bool) -> Vec<usize> {
    let of_set = |set: usize| {
        let chosen = columns.iter().enumerate().filter(|(place, _)| set >> place & 1 == 1);
        rank(field, chosen.map(|(_, column)| column))
    };
    let (all, ranks) =
        ((1 << columns.len()) - 1, Vec::from_iter((0..1 << columns.len()).map(of_set)));
    let of_dual = |set: usize| set.count_ones() as usize + ranks[all ^ set] - ranks[all];
    if is_dual { (0..=all).map(of_dual).collect() } else { ranks.clone() }
}

/// The true privacy, reconstruction, ℓ, d_z and d_x for each j, from the ranks of C₁ and C₂.
fn thresholds(large: &[usize], small: &[usize]) -> Vec<[u64; 5]> {
    // How many symbols of the secret a set of shares tells.
    let (told, all) = (|set: usize| large[set] - small[set], large.len() - 1);
    let sizes = |has: &dyn Fn(usize) -> bool| {
        Vec::from_iter((0..=all).filter(|&set| has(set)).map(|set| u64::from(set.count_ones())))
    };
    let fewest = |has: &dyn Fn(usize) -> bool| sizes(has).into_iter().min().unwrap();
    // A word of C₁ ∖ C₂ lies on a set just when the other shares do not tell all. A word of
    // C₂⊥ ∖ C₁⊥ lies on it just when the set itself tells something.
    let distances = || [fewest(&|set| told(all ^ set) < told(all)), fewest(&|set| told(set) > 0)];
    let row = |j| {
        let privacy = fewest(&|set| told(set) >= j) - 1;
        let reconstruction = sizes(&|set| told(set) < j).into_iter().max().unwrap() + 1;
        let [dz, dx] = distances();
        [privacy, reconstruction, told(all) as u64, dz, dx]
    };
    (1..=told(all)).map(row).collect()
}

fn schemes(codes: &Codes, m: u64, subcode: u64, options: &Options) -> Vec<[u64; 5]> {
    let codes = codes.clone().relative_to(subcode).unwrap();
    let schemes = codes.sharing(&at(&codes, m), options).unwrap();
    schemes
        .iter()
        .map(|x| [x.privacy, x.reconstruction, x.codimension, x.css_dz, x.css_dx])
        .collect()
}

fn assert_safe(ours: &[[u64; 5]], truth: &[[u64; 5]]) {
    assert_eq!(ours.len(), truth.len());
    for (ours, truth) in ours.iter().zip(truth) {
        let are_low = [0, 3, 4].iter().all(|&at| ours[at] <= truth[at]);
        assert!(are_low && ours[1] >= truth[1] && ours[2] == truth[2], "{ours:?} {truth:?}");
    }
}

#[test]
fn the_thresholds_of_all_hermitian_pairs_over_f4_are_the_true_ones() {
    let (dual, hurried) = (family("hermitian(2)"), Options::default().with_budget(0));
    let mut count = 0;
    for (codes, is_dual) in [(dual.clone().evaluation().unwrap(), false), (dual, true)] {
        let ranks =
            Vec::from_iter((0..=9).map(|m| ranks(Field(2), &columns(Field(2), m), is_dual)));
        for (low, high) in (0..=9).flat_map(|high| (0..high).map(move |low| (low, high))) {
            let (m, subcode) = if is_dual { (low, high) } else { (high, low) };
            let truth = thresholds(&ranks[m as usize], &ranks[subcode as usize]);
            assert_eq!(schemes(&codes, m, subcode, &Options::default()), truth, "{m} {subcode}");
            assert_safe(&schemes(&codes, m, subcode, &hurried), &truth);
            count += truth.len();
        }
    }
    assert!(count > 200);
}

#[test]
fn the_thresholds_on_a_curve_that_is_not_castle_are_on_their_safe_side() {
    let curve = Curve::elliptic();
    for (low, high) in [(0, 3), (2, 7), (5, 6)] {
        for is_dual in [false, true] {
            let (m, subcode) = if is_dual { (low, high) } else { (high, low) };
            let [large, small] =
                [m, subcode].map(|m| ranks(curve.field, &curve.columns(m), is_dual));
            let codes = if is_dual { curve.codes() } else { curve.codes().evaluation().unwrap() };
            assert_safe(
                &schemes(&codes, m, subcode, &Options::default()),
                &thresholds(&large, &small),
            );
        }
    }
}

fn by_dimension(codes: &Codes, k: &str, r: &str) -> fengrao::Result<Chosen> {
    codes.choose(Some(&r.parse()?), &Choice::Dimensions(k.parse()?), &Options::default())
}

#[test]
fn a_dimension_chooses_its_code_once_at_the_best_pole_order() {
    for dual in ["hermitian(3)", "suzuki(8)", "klein"].map(family) {
        for codes in [dual.clone().evaluation().unwrap(), dual] {
            let all = Vec::from_iter((0..=codes.last().unwrap()).flat_map(|m| at(&codes, m)));
            let known = all.iter().filter(|row| codes.is_castle() || row.m < 23);
            let chosen = by_dimension(&codes, "1..n", "1..k").unwrap().rows;
            for row in known {
                let same = |x: &&Weights| (x.dimension, x.r) == (row.dimension, row.r);
                let [only] = Vec::from_iter(chosen.iter().filter(same))[..] else {
                    panic!("{row:?}")
                };
                assert!(only.best().lower >= row.best().lower, "{row:?}");
            }
        }
    }
    let evaluation = family("hermitian(4)").evaluation().unwrap();
    let rows = by_dimension(&evaluation, "2,46,n", "1,k-1..k").unwrap().rows;
    let named = Vec::from_iter(rows.iter().map(|row| (row.m, row.r)));
    assert_eq!(named, [(4, 1), (4, 2), (51, 1), (51, 45), (51, 46), (75, 1), (75, 63), (75, 64)]);
}

#[test]
fn a_range_that_cannot_be_read_for_these_codes_is_refused_or_cut_with_a_note() {
    let klein = family("klein").evaluation().unwrap();
    let cause = |codes: &Codes, k, r| by_dimension(codes, k, r).unwrap_err().to_string();
    assert!(cause(&klein, "21..23", "1").contains("from 1 to 20"));
    assert!(cause(&klein, "k", "1").contains("only the range of r"));
    assert!(cause(&klein, "3", "0,k").contains("at least 1"));
    assert!(cause(&Codes::new(semigroup("3,5")), "3", "1").contains("known length"));
    assert!(by_dimension(&klein, "20..23", "1").unwrap().notes[0].contains("other k are left out"));
    let past = Choice::PoleOrders("n".parse().unwrap());
    assert!(
        family("klein").choose(Some(&"k".parse().unwrap()), &past, &Options::default()).is_err()
    );
    assert!("1..k".parse::<fengrao::Selection>().is_err());
}
