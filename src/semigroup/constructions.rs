//! Other ways to give a semigroup than by its generators, gaps or elements.

use super::{Apery, Semigroup};
use crate::error::{Error, Result, at_most};
use crate::limits;
use crate::span::first_where;

/// A semigroup that is given by its fundamental gaps is listed up to its conductor.
const LISTED: u64 = 2 * limits::VALUES;

impl Semigroup {
    /// The semigroup whose least elements in the classes modulo n are these n numbers, in any order.
    pub fn from_apery_set(set: impl IntoIterator<Item = u64>) -> Result<Self> {
        let mut set = Vec::from_iter(set);
        let n = set.len() as u64;
        set.sort_by_key(|w| w % n);
        if set.first() != Some(&0) || set.iter().zip(0..).any(|(w, residue)| w % n != residue) {
            return Err(Error::invalid(format!(
                "an Apéry set of {n} numbers needs 0 and one number of each other class modulo {n}"
            )));
        }
        let s = Self::from_generators(set.iter().copied().chain([n]))?;
        match set.iter().find(|&&w| w >= n && s.contains(w - n)) {
            Some(w) => Err(Error::invalid(format!(
                "not an Apéry set: {w} is not the least of its class, as {} is a sum of the others and {n}",
                w - n
            ))),
            None => Ok(s),
        }
    }

    /// The semigroup of multiplicity n whose Apéry set is 0 and each k_i·n + i, for the n − 1
    /// coordinates k_i.
    pub fn from_kunz_coordinates(coordinates: impl IntoIterator<Item = u64>) -> Result<Self> {
        let coordinates = Vec::from_iter(coordinates);
        let n = coordinates.len() as u64 + 1;
        if coordinates.contains(&0) {
            return Err(Error::invalid("Kunz coordinates are at least 1"));
        }
        let set = coordinates.iter().zip(1..).map(|(k, i)| {
            at_most("an element", k.saturating_mul(n).saturating_add(i), limits::CONDUCTOR)
        });
        let set = std::iter::once(Ok(0)).chain(set).collect::<Result<Vec<u64>>>()?;
        Self::from_apery_set(set).map_err(|cause| match cause {
            Error::Invalid(cause) => Error::invalid(format!("the Kunz inequalities fail; {cause}")),
            other => other,
        })
    }
}

/// The integers that pass the test, and all from `end` on. They must form a semigroup.
fn by_test(end: u128, is_element: impl Fn(u128) -> bool) -> Result<Semigroup> {
    let end = end.try_into().unwrap_or(u64::MAX);
    let end = at_most("for this notation, the bound on the conductor", end, limits::CONDUCTOR)?;
    let has = |x: u64| x >= end || is_element(x.into());
    let n = (1..=limits::MULTIPLICITY).find(|&x| has(x)).unwrap_or(u64::MAX);
    at_most("the multiplicity", n, limits::MULTIPLICITY)?;
    // A class modulo n has all its members from the least on, so bisection finds that one.
    let least = |residue| residue + n * first_where(1, end / n + 1, |k| has(residue + k * n));
    let mut generators = Vec::from_iter((0..n).map(least));
    generators.sort_unstable();
    Semigroup::from_generators(generators.iter().copied())
        .or_else(|_| Semigroup::from_generators(Apery::minimal_among(&generators)?))
}

/// ⟨generators⟩ with every integer from `first` on. The generators may have a common factor.
pub(super) fn generated_up_to(generators: &[u64], first: u64) -> Result<Semigroup> {
    let first = at_most("the conductor", first.max(1), limits::CONDUCTOR)?;
    let multiplicity = generators.iter().copied().filter(|&n| n > 0).fold(first, u64::min);
    at_most("the multiplicity", multiplicity, limits::MULTIPLICITY)?;
    Semigroup::from_generators(generators.iter().copied().chain(first..first + multiplicity))
}

/// The x with ax mod b ≤ cx.
pub(super) fn proportionally_modular(a: u64, b: u64, c: u64) -> Result<Semigroup> {
    if b == 0 || c == 0 {
        return Err(Error::invalid("in ax mod b ≤ cx, b and c must be positive"));
    }
    let [a, b, c] = [a, b, c].map(u128::from);
    by_test(b.div_ceil(c), |x| a * x % b <= c * x)
}

/// The integers in the multiples of the interval from p/q to r/s, with or without its ends.
pub(super) fn of_rational_interval(
    [(p, q), (r, s)]: [(u64, u64); 2],
    is_closed: bool,
) -> Result<Semigroup> {
    at_most("a term of a fraction", p.max(q).max(r).max(s), limits::INTERVAL_MULTIPLICITY)?;
    let [p, q, r, s] = [p, q, r, s].map(u128::from);
    if p * q * s == 0 || p * s >= r * q {
        return Err(Error::invalid("the ends of the interval must be positive and rise"));
    }
    if is_closed && p % q == 0 && r % s == 0 {
        return Semigroup::from_interval((p / q) as u64, (r / s) as u64);
    }
    // The k-th multiple overlaps the next from here on.
    let overlapping = p * s / (r * q - p * s) + 1;
    let open = u128::from(!is_closed);
    // The last multiple that starts before x is the one that may hold it.
    by_test(overlapping * p / q + 1, |x| (x * q - open) / p * r >= x * s + open)
}

/// S_0 = ℕ, and S_i = a_i·S_(i−1) with every integer from a_i·b_i on.
pub(super) fn inductive(a: &[u64], b: &[u64]) -> Result<Semigroup> {
    let start = |i: usize| u128::from(a[i]) * u128::from(b[i]);
    if a.len() != b.len() || a.contains(&0) || (1..a.len()).any(|i| u128::from(b[i]) < start(i - 1))
    {
        return Err(Error::invalid(
            "an inductive semigroup needs lists a and b of one length, with a_i ≥ 1 and b_(i+1) ≥ a_i·b_i",
        ));
    }
    let is_element = |mut x: u128| {
        for i in (0..a.len()).rev() {
            if x >= start(i) || x % u128::from(a[i]) != 0 {
                return x >= start(i);
            }
            x /= u128::from(a[i]);
        }
        true
    };
    by_test(a.len().checked_sub(1).map_or(0, start), is_element)
}

/// The semigroup whose gaps are the divisors of these.
pub(super) fn of_fundamental_gaps(gaps: &[u64]) -> Result<Semigroup> {
    let (set, last) = (
        std::collections::HashSet::<&u64>::from_iter(gaps),
        gaps.iter().copied().max().unwrap_or(0),
    );
    at_most("for this notation, the bound on the conductor", last.saturating_add(1), LISTED)?;
    let is_gap = |&x: &u64| (x..=last).step_by(x as usize).any(|multiple| set.contains(&multiple));
    Semigroup::from_gaps((1..=last).filter(is_gap))
}
