//! The semigroup S, sieved from its generators.

use super::outcome::Flaw;
use super::side::BLOCK;
use crate::limits::{CERTIFICATE_CONDUCTOR, CERTIFICATE_MULTIPLICITY, CERTIFICATE_WORK};
use crate::monitor::Monitor;

pub struct Sieve {
    /// n, the least multiple of the least generator with c ≤ 254·n, so that heights fit in a byte.
    pub modulus: i64,
    pub conductor: i64,
    pub genus: i64,
    /// m₀ = max(2c − 1, 0), where a number is a distance.
    pub stable: i64,
    /// How many gaps each residue class has.
    floors: Vec<i64>,
    /// The elements below the conductor.
    small: Vec<i64>,
    /// At c + z, for z from −c on: `steps_into(z)`, or 255 if that is less.
    limits: Vec<u8>,
    /// At z < c: `elements_from(z)`.
    words: Vec<u64>,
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
        let (c, genus) = (conductor, gaps.len() as i64);
        let modulus = multiplicity * (1 + (c - 1) / (254 * multiplicity));
        let mut floors = vec![0; modulus as usize];
        gaps.iter().for_each(|gap| floors[(gap % modulus) as usize] += 1);
        let (mut words, stable) = (vec![u64::MAX; c as usize + 1], (2 * c - 1).max(0));
        (0..c as usize).rev().for_each(|z| words[z] = words[z + 1] << 1 | u64::from(is_element[z]));
        let s = Self { modulus, conductor, genus, stable, floors, small, limits: vec![], words };
        let limits = (-c..=c + modulus + BLOCK as i64).map(|z| s.steps_into(z).min(255) as u8);
        Ok(Self { limits: limits.collect(), ..s })
    }

    /// Bit j says whether z + j is in S.
    pub fn elements_from(&self, z: usize) -> u64 {
        self.words.get(z).copied().unwrap_or(u64::MAX)
    }

    /// For each class, the height below which its members y have z + y outside S. For |z| ≤ c.
    pub fn outside(&self, z: i64) -> &[u8] {
        &self.limits[(self.conductor + z) as usize..]
    }

    /// The same for the y that agree with x.
    pub fn agreeing(&self, x: i64) -> &[u8] {
        self.outside(x + 1)
    }

    /// How many of z, z + n, z + 2n, … are outside S. They come first.
    pub fn steps_into(&self, z: i64) -> i64 {
        (self.floors[z.rem_euclid(self.modulus) as usize] - z.div_euclid(self.modulus)).max(0)
    }

    /// How many of z, z − n, z − 2n, … are in S. They come first.
    pub fn steps_out(&self, z: i64) -> i64 {
        (z.div_euclid(self.modulus) + 1 - self.floors[z.rem_euclid(self.modulus) as usize]).max(0)
    }

    /// How many of i, i + n, i + 2n, … are below `end`, for i < n and `end` ≥ 0.
    pub fn steps_to(&self, i: i64, end: i64) -> i64 {
        (end - i + self.modulus - 1) / self.modulus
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
