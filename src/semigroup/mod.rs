//! Numerical semigroups: construction, notation, families and corpora.

mod apery;
mod class;
mod constructions;
mod corpus;
mod counter;
mod divisors;
mod family;
mod invariant;
mod notation;
mod properties;
mod selection;

use std::cmp::Ordering;
use std::fmt;

use apery::Apery;
pub(crate) use apery::gcd;
pub use class::Class;
pub(crate) use corpus::Filter;
pub use corpus::{Condition, Corpus, Member, Shard};
pub(crate) use counter::Counter;
pub use family::Curve;
pub(crate) use family::{is_family, prime_power};
pub use invariant::Invariant;
pub use notation::{Meaning, Reading, parse_list};
pub(crate) use notation::{PROMPTS, folded};
pub use selection::Selection;

use crate::error::{Error, Result, at_most};
use crate::limits;
use crate::span::first_where;

/// A numerical semigroup S = {0 = ρ₁ < ρ₂ < …}: a submonoid of ℕ with finitely many gaps.
///
/// It is held as its Apéry set, so its size in memory follows the multiplicity and not the
/// conductor. Semigroups are ordered by genus, then by minimal generators.
///
/// ```
/// use fengrao::Semigroup;
///
/// let s = Semigroup::from_generators([3, 5, 7])?;
/// assert_eq!((s.genus(), s.conductor()), (3, 5));
/// assert_eq!(s, "gaps(1,2,4)".parse()?);
/// assert_eq!(s.divisors(10).collect::<Vec<_>>(), [0, 3, 5, 7, 10]);
/// # Ok::<(), fengrao::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Semigroup {
    apery: Apery,
    genus: u64,
    conductor: u64,
}

impl Semigroup {
    /// The semigroup that `generators` generate. They may be unsorted, repeated, zero or redundant.
    pub fn from_generators(generators: impl IntoIterator<Item = u64>) -> Result<Self> {
        let mut generators: Vec<u64> = generators.into_iter().filter(|&n| n > 0).collect();
        generators.sort_unstable();
        generators.dedup();
        Self::new(Apery::generated_by(&generators)?)
    }

    /// ⟨first, first + 1, …, last⟩, in constant time however wide the interval is.
    pub fn from_interval(first: u64, last: u64) -> Result<Self> {
        let a = crate::Span::new(first, last)?.first().max(1);
        if last <= a || a == 1 {
            return Self::from_generators([a.min(last)]);
        }
        Self::new(Apery::of_interval(a, (last - a).min(a - 1))?)
    }

    /// The complement of `gaps` in ℕ. Refused, with the offending sum, if that is not a semigroup.
    pub fn from_gaps(gaps: impl IntoIterator<Item = u64>) -> Result<Self> {
        let mut gaps: Vec<u64> = gaps.into_iter().collect();
        gaps.sort_unstable();
        gaps.dedup();
        if gaps.first() == Some(&0) {
            return Err(Error::invalid("0 is an element of every semigroup, not a gap"));
        }
        let is_gap = |x: &u64| gaps.binary_search(x).is_ok();
        // Past 2·#gaps + 1 the gaps are too few to keep an integer from being a sum of non-gaps.
        let reach = 2 * gaps.len() as u64 + 1;
        let generated = Self::from_generators((1..=reach).filter(|x| !is_gap(x)))?;
        let Some(&sum) = gaps.iter().find(|&&x| generated.contains(x)) else {
            return Ok(generated);
        };
        let part = (1..sum).find(|x| !is_gap(x) && !is_gap(&(sum - x)));
        let part = part.expect("the least generated gap is a sum of two smaller non-gaps");
        Err(Error::NotClosed(part, sum - part))
    }

    /// The semigroup of `elements`, 0, and every integer above the greatest of them.
    pub fn from_small_elements(elements: impl IntoIterator<Item = u64>) -> Result<Self> {
        let mut elements: Vec<u64> = elements.into_iter().collect();
        elements.sort_unstable();
        let last = elements.last().copied().unwrap_or(0);
        at_most("the last small element", last, 2 * limits::VALUES)?;
        Self::from_gaps((1..last).filter(|x| elements.binary_search(x).is_err()))
    }

    /// ℕ, the semigroup with no gaps.
    pub fn naturals() -> Self {
        Self::of(Apery::table(vec![0], vec![1]))
    }

    fn new(apery: Apery) -> Result<Self> {
        at_most("the conductor", apery.conductor(), limits::CONDUCTOR)?;
        Ok(Self::of(apery))
    }

    fn of(apery: Apery) -> Self {
        let conductor = apery.conductor();
        let genus = conductor - apery.count_below(conductor);
        Self { apery, genus, conductor }
    }

    /// Whether `x` is an element.
    pub fn contains(&self, x: u64) -> bool {
        crate::odometer::tick(1);
        x >= self.conductor || x >= self.apery.least(x % self.multiplicity())
    }

    /// g, the number of gaps.
    pub fn genus(&self) -> u64 {
        self.genus
    }

    /// c, the least integer from which on all are elements. It is 0 for ℕ.
    pub fn conductor(&self) -> u64 {
        self.conductor
    }

    /// c − 1: the greatest gap, or −1 for ℕ.
    pub fn frobenius(&self) -> i64 {
        self.conductor as i64 - 1
    }

    /// ρ₂, the least positive element.
    pub fn multiplicity(&self) -> u64 {
        self.apery.multiplicity()
    }

    /// The number of minimal generators.
    pub fn embedding_dimension(&self) -> u64 {
        self.apery.generator_count()
    }

    /// The minimal generators, in increasing order.
    pub fn minimal_generators(&self) -> impl Iterator<Item = u64> + Clone + '_ {
        (0..self.embedding_dimension()).map(|i| self.apery.generator(i))
    }

    pub(crate) fn largest_generator(&self) -> u64 {
        self.apery.generator(self.embedding_dimension() - 1)
    }

    /// The least element of each residue class modulo the multiplicity, by residue.
    pub fn apery(&self) -> impl Iterator<Item = u64> + '_ {
        (0..self.multiplicity()).map(|residue| self.apery.least(residue))
    }

    /// The gaps, in increasing order.
    pub fn gaps(&self) -> impl Iterator<Item = u64> + '_ {
        (1..self.conductor).filter(|&x| !self.contains(x))
    }

    /// The elements from `m` up, in increasing order and without end.
    pub fn elements_from(&self, m: u64) -> impl Iterator<Item = u64> + '_ {
        (m..=u64::MAX).filter(|&x| self.contains(x))
    }

    /// #(S ∩ [0, x)).
    pub fn count_below(&self, x: u64) -> u64 {
        if x >= self.conductor { x - self.genus } else { self.apery.count_below(x) }
    }

    /// ρ_i, the `i`-th element, with ρ₁ = 0. `None` for i = 0, or if it does not fit.
    pub fn rho(&self, i: u64) -> Option<u64> {
        // ρ_i is i − 1 plus the number of gaps below it.
        let low = i.checked_sub(1)?;
        let high = low.checked_add(self.genus)?;
        if high >= self.conductor {
            return Some(high);
        }
        Some(first_where(low, high, |x| self.count_below(x + 1) >= i))
    }

    /// max(2c − 1, 0): from this m on, δ^r(m) = m + 1 − 2g + E(S, r) (Definition 4).
    pub fn stable_from(&self) -> u64 {
        (2 * self.conductor).saturating_sub(1)
    }

    /// (a, b) if S = ⟨a, …, a + b⟩ with 0 < b < a.
    pub(crate) fn interval_parameters(&self) -> Option<(u64, u64)> {
        let (a, b) = (self.multiplicity(), self.embedding_dimension() - 1);
        (b > 0 && self.largest_generator() == a + b).then_some((a, b))
    }

    /// A short text that parses back to this semigroup: `8,10,12,13` or `19..23`.
    pub fn notation(&self) -> String {
        match self.interval_parameters() {
            Some((a, b)) if b > 2 => format!("{a}..{}", a + b),
            _ => joined(self.minimal_generators(), ","),
        }
    }

    /// Reads back a [`notation`](Self::notation). Most are plain lists, which need no parser.
    pub(crate) fn of_notation(text: &str) -> Self {
        let generators: Result<Vec<u64>, _> = text.split(',').map(str::parse).collect();
        generators.map_or_else(|_| text.parse(), Self::from_generators).expect("it was a semigroup")
    }
}

/// Writes numbers with a separator between them.
pub(crate) fn joined(numbers: impl IntoIterator<Item = u64>, separator: &str) -> String {
    let mut text = String::new();
    for number in numbers {
        text += if text.is_empty() { "" } else { separator };
        text += itoa::Buffer::new().format(number);
    }
    text
}

impl fmt::Display for Semigroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{}>", self.notation())
    }
}

impl fmt::Debug for Semigroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Ord for Semigroup {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        let by_generators = || self.minimal_generators().cmp(other.minimal_generators());
        self.genus.cmp(&other.genus).then_with(by_generators)
    }
}

impl PartialOrd for Semigroup {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
