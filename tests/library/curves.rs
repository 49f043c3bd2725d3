//! Codes on curves of all kinds, and pairs of codes, against the ranks of their columns.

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

    /// y^p + y = x^(p+1) over the field with p² elements, by rising x.
    fn hermitian(p: u64) -> Self {
        let f = Field(p);
        let plane = (0..p * p).flat_map(|x| (0..p * p).map(move |y| vec![x, y]));
        let points = plane.filter(|at| f.add(f.pow(at[1], p), at[1]) == f.pow(at[0], p + 1));
        Self { field: f, orders: vec![p, p + 1], points: points.collect() }
    }

    /// x² + x = y³ and y⁴ + y = z³ over F₆₄.
    fn gk() -> Self {
        let f = Field(64);
        let space = (0..1 << 18).map(|bits| vec![bits & 63, bits >> 6 & 63, bits >> 12]);
        let is_on = |at: &Vec<u64>| {
            f.pow(at[0], 2) ^ at[0] == f.pow(at[1], 3) && f.pow(at[1], 4) ^ at[1] == f.pow(at[2], 3)
        };
        Self { field: f, orders: vec![9, 6, 8], points: space.filter(is_on).collect() }
    }

    fn first(mut self, n: usize) -> Self {
        self.points.truncate(n);
        self
    }

    /// The columns of C(m), from a product of those functions for each pole order.
    fn columns(&self, m: u64) -> Columns {
        let column = |point: &Vec<u64>| {
            let mut products = vec![(0, 1)];
            for (&order, &value) in self.orders.iter().zip(point) {
                let powers = |&(pole, product): &(u64, u64)| {
                    let times = move |i| self.field.mul(product, self.field.pow(value, i));
                    (0..=(m - pole) / order).map(move |i| (pole + i * order, times(i)))
                };
                products = products.iter().flat_map(powers).collect();
                products.sort_by_key(|&(pole, _)| pole);
                products.dedup_by_key(|&mut (pole, _)| pole);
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
fn every_weight_of_the_small_klein_codes_is_met() {
    let curve = Curve::klein();
    let (named, plain) =
        (family("klein").evaluation().unwrap(), curve.codes().evaluation().unwrap());
    let mut count = 0;
    for m in 0..=7 {
        let truth = hierarchy(curve.field, &curve.columns(m));
        assert_eq!([&best(&at(&named, m)), &best(&at(&plain, m))], [&truth; 2], "m = {m}");
        count += truth.len();
    }
    assert_eq!(count, 19);
    assert!(at(&plain, 23).is_empty());
}

/// The dimension rises at n + 2g − 1 just if the codes are isometry-dual.
#[test]
fn the_dimensions_of_the_families_are_the_ranks() {
    for (name, curve, m) in [("klein", Curve::klein(), 0..=29), ("gk(2)", Curve::gk(), 222..=244)] {
        let codes = family(name).evaluation().unwrap();
        assert_eq!(codes.length(), Some(curve.points.len() as u64));
        for m in m.filter(|m| name == "klein" || [222, 224, 233, 242, 243].contains(m)) {
            let k = rank(curve.field, curve.columns(m).iter());
            assert_eq!(codes.dimension(m), Some(k as u64), "{name}, m = {m}");
        }
    }
}

/// Holds every bound on every code and pair of a short curve to the truth. Says whether its codes
/// are isometry-dual, and how many of the weights its lower bounds meet, of how many.
fn assert_all_bounded(curve: &Curve, q: u64) -> (bool, usize, usize) {
    let mut codes = curve.codes().with_field(q).unwrap();
    let n = curve.points.len();
    let (full, all) = (n as u64 + 2 * codes.semigroup().genus() - 1, (1 << n) - 1);
    let is_isometry_dual = rank(curve.field, curve.columns(full - 1).iter()) < n;
    if is_isometry_dual {
        codes = codes.isometry_dual().unwrap();
    }
    let last = if is_isometry_dual { full } else { n as u64 - 1 };
    let (mut met, mut count) = (0, 0);
    for (codes, is_dual) in [(codes.clone().evaluation().unwrap(), false), (codes, true)] {
        let ranks =
            Vec::from_iter((0..=last).map(|m| ranks(curve.field, &curve.columns(m), is_dual)));
        let mut by_code = std::collections::HashMap::new();
        let subcodes =
            |m| (0..=last).filter(move |&other| if is_dual { other > m } else { other < m });
        for (m, subcode) in
            (0..=last).flat_map(|m| subcodes(m).map(Some).chain([None]).map(move |it| (m, it)))
        {
            let told = |set: usize| {
                ranks[m as usize][set] - subcode.map_or(0, |it| ranks[it as usize][set])
            };
            // The words that lie on a set are those that the other places do not tell from 0.
            let supports = |r| (0..=all).filter(move |&set| told(all) - told(all ^ set) >= r);
            let weight = |r| u64::from(supports(r).map(usize::count_ones).min().unwrap());
            let pair = subcode.map_or(codes.clone(), |it| codes.clone().relative_to(it).unwrap());
            let rows = at(&pair, m);
            assert_eq!(rows.len(), told(all), "{m} {subcode:?}");
            for (row, weight) in rows.iter().zip((1..).map(weight)) {
                let (lower, upper) = (row.best().lower as u64, row.upper.unwrap());
                assert!(lower <= weight && weight <= upper, "{weight} {subcode:?} {row:?}");
                let key = (ranks[m as usize][all], subcode.map(|_| told(all)), row.r);
                assert_eq!(
                    *by_code.entry(key).or_insert((lower, upper)),
                    (lower, upper),
                    "{row:?}"
                );
                (met, count) = (met + usize::from(lower == weight), count + 1);
            }
        }
    }
    (is_isometry_dual, met, count)
}

#[test]
fn no_bound_passes_a_true_weight_on_any_kind_of_curve() {
    let curves = [
        (Curve::hermitian(2), 4, true),
        (Curve::hermitian(2).first(6), 4, true),
        (Curve::hermitian(2).first(5), 4, false),
        (Curve::hermitian(3).first(9), 9, true),
        (Curve::hermitian(3).first(10), 9, false),
        (Curve::klein().first(10), 8, false),
        (Curve::elliptic().first(10), 9, false),
    ];
    for (at, (curve, q, is_isometry_dual)) in curves.into_iter().enumerate() {
        let (found, met, count) = assert_all_bounded(&curve, q);
        assert_eq!(found, is_isometry_dual, "curve {at}");
        assert!(2 * met > count, "curve {at}: {met} of {count}");
    }
}

#[test]
fn isometry_dual_codes_are_refused_just_where_the_divisors_rule_them_out() {
    for s in crate::up_to_genus(7) {
        for n in 1..=2 * s.conductor() + 1 {
            let last = n + 2 * s.genus() - 1;
            let divisors = (0..=last).filter(|&x| s.contains(x) && s.contains(last - x)).count();
            let said = Codes::new(s.clone()).with_length(n).unwrap().isometry_dual();
            assert_eq!(said.is_ok(), divisors as u64 == n, "{s}, n = {n}");
        }
    }
}

#[test]
fn the_best_bound_does_not_depend_on_the_name_of_the_code() {
    let own = Codes::new(semigroup("5,6,7,8,9")).with_field(2).unwrap().with_length(10).unwrap();
    for dual in [family("suzuki(8)"), family("klein"), own.clone().isometry_dual().unwrap(), own] {
        for codes in [dual.clone().evaluation().unwrap(), dual] {
            for m in (1..=codes.last().unwrap()).filter(|&m| codes.dimension(m).is_some()) {
                if codes.dimension(m - 1) == codes.dimension(m) {
                    assert_eq!(best(&at(&codes, m - 1)), best(&at(&codes, m)), "m = {m}");
                }
            }
        }
    }
}

#[test]
fn most_hermitian_weights_are_exact() {
    let rows =
        by_dimension(&family("hermitian(4)").evaluation().unwrap(), "1..n", "1..k").unwrap().rows;
    assert_eq!((rows.iter().filter(|row| row.is_exact()).count(), rows.len()), (1910, 2080));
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
            let chosen = by_dimension(&codes, "1..n", "1..k").unwrap().rows;
            for row in &all {
                let same = |x: &&Weights| (x.dimension, x.r) == (row.dimension, row.r);
                let [only] = Vec::from_iter(chosen.iter().filter(same))[..] else {
                    panic!("{row:?}")
                };
                assert!(only.best() == row.best(), "{row:?}");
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
    let klein = Curve::klein().codes().evaluation().unwrap();
    let cause = |codes: &Codes, k, r| by_dimension(codes, k, r).unwrap_err().to_string();
    assert!(cause(&klein, "21..23", "1").contains("from 1 to 20"));
    assert!(cause(&klein, "k", "1").contains("only the range of r"));
    assert!(cause(&klein, "3", "0,k").contains("at least 1"));
    assert!(cause(&Codes::new(semigroup("3,5")), "3", "1").contains("known length"));
    assert!(by_dimension(&klein, "20..23", "1").unwrap().notes[0].contains("other k are left out"));
    let past = Choice::PoleOrders("n".parse().unwrap());
    assert!(
        Curve::klein()
            .codes()
            .choose(Some(&"k".parse().unwrap()), &past, &Options::default())
            .is_err()
    );
    assert!("1..k".parse::<fengrao::Selection>().is_err());
}
