//! The semigroup S, sieved from its generators.

use super::outcome::Flaw;
use crate::limits::{CERTIFICATE_CONDUCTOR, CERTIFICATE_MULTIPLICITY, CERTIFICATE_WORK};
use crate::monitor::Monitor;

pub(super) struct Sieve {
    /// n, the least generator.
    pub multiplicity: i64,
    pub conductor: i64,
    pub genus: i64,
    /// m₀ = max(2c − 1, 0), where a number is a distance.
    pub stable: i64,
    /// How many gaps each residue class has.
    floors: Vec<i64>,
    /// The elements below the conductor.
    small: Vec<i64>,
}

impl Sieve {
    /// `line` is where the generators stand.
    pub fn new<'a>(generators: &[i64], line: &'a str, monitor: &Monitor) -> Result<Self, Flaw<'a>> {
        let multiplicity = generators.iter().copied().min().unwrap_or(0);
        if !(1..=CERTIFICATE_MULTIPLICITY as i64).contains(&multiplicity) {
            return Err(Flaw::unreadable(line, "the least generator must be from 1 to 32768"));
        }
        let limit = CERTIFICATE_CONDUCTOR.min(CERTIFICATE_WORK / generators.len() as u64) as i64;

        // Once as many elements as the multiplicity stand in a row, no gap follows.
        let (mut is_element, mut conductor) = (vec![true], 0);
        while (is_element.len() as i64) < conductor + multiplicity {
            let x = is_element.len() as i64;
            Flaw::unless_stopped(monitor, line)?;
            let is_sum = generators.iter().any(|&n| n <= x && is_element[(x - n) as usize]);
            is_element.push(is_sum);
            if !is_sum {
                conductor = x + 1;
            }
            if conductor > limit {
                let cause = "the generators have a common factor, or the conductor is too large";
                return Err(Flaw::unreadable(line, cause));
            }
        }
        let (small, gaps): (Vec<_>, Vec<_>) = (0..conductor).partition(|&x| is_element[x as usize]);
        let mut floors = vec![0; multiplicity as usize];
        gaps.iter().for_each(|gap| floors[(gap % multiplicity) as usize] += 1);
        let (genus, stable) = (gaps.len() as i64, (2 * conductor - 1).max(0));
        Ok(Self { multiplicity, conductor, genus, stable, floors, small })
    }

    pub fn contains(&self, x: i64) -> bool {
        self.steps_into(x) == 0
    }

    /// How many of z, z + n, z + 2n, … are outside S. They come first.
    pub fn steps_into(&self, z: i64) -> i64 {
        let n = self.multiplicity;
        (self.floors[z.rem_euclid(n) as usize] - z.div_euclid(n)).max(0)
    }

    /// How many of z, z − n, z − 2n, … are in S. They come first.
    pub fn steps_out(&self, z: i64) -> i64 {
        let n = self.multiplicity;
        (z.div_euclid(n) + 1 - self.floors[z.rem_euclid(n) as usize]).max(0)
    }

    /// How many of i, i + n, i + 2n, … are below `end`, for i < n and `end` ≥ 0.
    pub fn steps_to(&self, i: i64, end: i64) -> i64 {
        (end - i + self.multiplicity - 1) / self.multiplicity
    }

    /// N(m) = #(S ∩ [0, m)).
    pub fn below(&self, m: i64) -> i64 {
        self.small.partition_point(|&x| x < m) as i64 + (m - self.conductor).max(0)
    }

    /// m⁺, the least element from m up.
    pub fn next(&self, m: i64) -> i64 {
        self.small.get(self.below(m) as usize).copied().unwrap_or(m.max(self.conductor))
    }

    /// δ^r(m₀) − E(S, r), by the definition of E.
    pub fn offset(&self) -> i64 {
        self.stable + 1 - 2 * self.genus
    }
}
