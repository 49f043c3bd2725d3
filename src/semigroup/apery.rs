//! The Apéry set, which holds a semigroup.

use std::sync::Arc;

use crate::error::{Error, Result, at_most};
use crate::limits;
use crate::odometer::tick;

/// Intervals up to this multiplicity get a table like any other semigroup, so that the paper's
/// statements about them are tested against something that does not already use Lemma 19.
const TABLED_INTERVALS: u64 = 1024;

const WORK: &str = "the multiplicity times the number of generators";

/// The least element of each residue class modulo the multiplicity, and the minimal generators.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Apery {
    Table {
        least: Arc<[u64]>,
        generators: Arc<[u64]>,
    },
    /// ⟨a, …, a + b⟩, too wide for a table.
    Interval {
        a: u64,
        b: u64,
    },
}

impl Apery {
    pub fn table(least: Vec<u64>, generators: Vec<u64>) -> Self {
        Self::Table { least: least.into(), generators: generators.into() }
    }

    pub fn of_interval(a: u64, b: u64) -> Result<Self> {
        at_most("the multiplicity of an interval", a, limits::INTERVAL_MULTIPLICITY)?;
        if a > TABLED_INTERVALS {
            return Ok(Self::Interval { a, b });
        }
        Self::round_robin(&Vec::from_iter(a..=a + b))
    }

    /// `generators` must be positive and increasing.
    pub fn generated_by(generators: &[u64]) -> Result<Self> {
        let (Some(&a), Some(&last)) = (generators.first(), generators.last()) else {
            return Err(Error::invalid("a semigroup needs a positive generator; ℕ is written 1"));
        };
        at_most("a generator", last, limits::CONDUCTOR)?;
        let factor = generators.iter().fold(0, |factor, &n| gcd(factor, n));
        if factor > 1 {
            return Err(Error::CommonFactor(factor));
        }
        let run = generators.iter().zip(a..2 * a).take_while(|&(&n, next)| n == next).count();
        let b = run as u64 - 1;
        if b > 0 {
            let interval = Self::of_interval(a, b)?;
            if generators.iter().all(|&n| n >= interval.least(n % a)) {
                return Ok(interval);
            }
        }
        at_most("the multiplicity", a, limits::MULTIPLICITY)?;
        let mut residues: Vec<u64> = generators.iter().map(|n| n % a).collect();
        residues.sort_unstable();
        residues.dedup();
        let work = a * residues.len() as u64;
        at_most(WORK, work, limits::APERY_WORK)?;
        Self::round_robin(generators)
    }

    /// The minimal generators among many that are positive, increasing and coprime.
    pub fn minimal_among(generators: &[u64]) -> Result<Vec<u64>> {
        let apery = Self::round_robin(generators)?;
        Ok((0..apery.generator_count()).map(|i| apery.generator(i)).collect())
    }

    /// Takes in one generator at a time, walking twice round each cycle of residues that it makes:
    /// the first lap meets the cycle's least element, and the second spreads from there.
    fn round_robin(candidates: &[u64]) -> Result<Self> {
        let a = candidates[0];
        let mut least = vec![u64::MAX; a as usize];
        least[0] = 0;
        let mut generators = vec![a];
        for &n in &candidates[1..] {
            let step = (n % a) as usize;
            if least[step] <= n {
                continue;
            }
            generators.push(n);
            at_most(WORK, a * generators.len() as u64, limits::APERY_WORK)?;
            tick(2 * a);
            let cycles = gcd(a, n) as usize;
            for mut residue in 0..cycles {
                for _ in 0..2 * least.len() / cycles {
                    let reached = least[residue].saturating_add(n);
                    residue += step;
                    residue = residue.checked_sub(least.len()).unwrap_or(residue);
                    least[residue] = least[residue].min(reached);
                }
            }
        }
        Ok(Self::table(least, generators))
    }

    pub fn multiplicity(&self) -> u64 {
        self.generator(0)
    }

    pub fn generator_count(&self) -> u64 {
        match self {
            Self::Table { generators, .. } => generators.len() as u64,
            Self::Interval { b, .. } => b + 1,
        }
    }

    pub fn generator(&self, i: u64) -> u64 {
        match self {
            Self::Table { generators, .. } => generators[i as usize],
            Self::Interval { a, .. } => a + i,
        }
    }

    /// The least element of a residue class. For an interval this is Lemma 19.
    pub fn least(&self, residue: u64) -> u64 {
        tick(1);
        match self {
            Self::Table { least, .. } => least[residue as usize],
            Self::Interval { a, b } => residue.div_ceil(*b) * a + residue,
        }
    }

    pub fn conductor(&self) -> u64 {
        let greatest = match self {
            Self::Table { least, .. } => least.iter().copied().max().unwrap_or(0),
            Self::Interval { a, .. } => self.least(a - 1),
        };
        greatest - (self.multiplicity() - 1)
    }

    /// The number of elements below `x`, which is at most the conductor.
    pub fn count_below(&self, x: u64) -> u64 {
        match self {
            Self::Table { least, generators } => {
                tick(least.len() as u64);
                least.iter().map(|w| x.saturating_sub(*w).div_ceil(generators[0])).sum()
            }
            Self::Interval { a, b } => {
                // Below the conductor, the k-th block of a integers starts with kb + 1 elements.
                let (k, rest) = (x / a, x % a);
                k * k.saturating_sub(1) / 2 * b + k + rest.min(k * b + 1)
            }
        }
    }
}

pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
