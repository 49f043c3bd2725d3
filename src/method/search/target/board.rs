//! The 0/1 matrix of the search, in memory linear in the conductor.
//!
//! Row x is the integer m + x, and column y is m − 1 − y. They agree when x + y + 1 is a gap.
//! Every set of rows or of columns that the search meets is closed under subtracting an element n
//! of S, so it is held as n heights: how many members it has in each class modulo n.

use crate::Semigroup;
use crate::method::kernel::{LANES, Lanes, as_lanes};
use crate::method::search::tuning;
use crate::method::{Monitor, Reason};

/// Past these sizes a single node takes seconds, and the search is out of budget at once.
const LARGEST_CONDUCTOR: u64 = 4_000_000;
const LARGEST_MODULUS: u64 = 1 << 15;

/// A set of rows or of columns, by height in each class.
pub type Heights = Vec<Lanes>;

pub struct Board {
    /// The least multiple of the multiplicity that keeps every height within a byte.
    pub n: usize,
    /// The length of a [`Heights`].
    pub width: usize,
    pub conductor: usize,
    pub genus: usize,
    /// See [`tuning::is_clustered`].
    pub is_clustered: bool,
    /// All x ≤ c − 2: any other row or column agrees with nothing.
    pub everything: Heights,
    /// S as a bit set, to twice the conductor.
    pub members: Vec<u64>,
    /// At c + z: how many of z, z + n, z + 2n, … lie outside S.
    outside: Vec<u8>,
    /// At j: how many of j, j + n, j + 2n, … lie below c.
    ramp: Vec<u8>,
    monitor: Monitor,
}

impl Board {
    /// The element n whose classes hold the heights, or the size limit that S is past.
    pub fn modulus(s: &Semigroup) -> Result<u64, Reason> {
        let multiplicity = s.multiplicity();
        let n = multiplicity * s.conductor().div_ceil(255 * multiplicity).max(1);
        if s.conductor() > LARGEST_CONDUCTOR {
            return Err(Reason::Limit("a conductor of 4,000,000 for the exact search"));
        }
        if n > LARGEST_MODULUS {
            return Err(Reason::Limit("a multiplicity of 32,768 for the exact search"));
        }
        Ok(n)
    }

    pub fn new(s: &Semigroup, monitor: &Monitor) -> Result<Self, Reason> {
        let (n, c) = (Self::modulus(s)? as usize, s.conductor() as usize);
        let width = n.div_ceil(LANES);
        let mut members = vec![u64::MAX; c / 32 + 3];
        let mut outside = vec![0u8; 2 * c + width * LANES + 1];
        let mut ramp = vec![0; c + width * LANES + 1];
        for z in (0..c).rev() {
            ramp[z] = ramp[z + n] + 1;
            if !s.contains(z as u64) {
                members[z / 64] &= !(1 << (z % 64));
                outside[c + z] = outside[c + z + n] + 1;
            }
        }
        for negative in (0..c).rev() {
            outside[negative] = outside[negative + n].saturating_add(1);
        }
        let mut everything = vec![[0; LANES]; width];
        everything.as_flattened_mut()[..n].copy_from_slice(&ramp[1..=n]);
        let genus = s.genus() as usize;
        Ok(Self {
            n,
            width,
            conductor: c,
            genus,
            is_clustered: s.minimal_generators().all(|n| tuning::is_clustered(s.multiplicity(), n)),
            everything,
            members,
            outside,
            ramp,
            monitor: monitor.clone(),
        })
    }

    /// Whether to leave a node half examined. On a wide board one node can take seconds.
    #[inline(always)]
    pub fn must_stop(&self, width: usize) -> bool {
        width > 4 && self.monitor.is_stopped()
    }

    /// The columns that agree with row x, and equally the rows that agree with column x.
    #[inline(always)]
    pub fn agreeing(&self, x: usize, width: usize) -> &[Lanes] {
        window(&self.outside, self.conductor + x + 1, width)
    }

    /// All that lies outside x + S.
    #[inline(always)]
    pub fn clear_of(&self, x: usize, width: usize) -> &[Lanes] {
        window(&self.outside, self.conductor - x, width)
    }

    /// All below `end`.
    #[inline(always)]
    pub fn below(&self, end: usize, width: usize) -> &[Lanes] {
        window(&self.ramp, self.conductor.saturating_sub(end), width)
    }

    /// The rows that stand for gaps when row 0 is m.
    pub fn gap_rows(&self, m: usize) -> Heights {
        let mut rows = self.everything.clone();
        meet(&mut rows, window(&self.outside, self.conductor + m.min(self.conductor), self.width));
        rows
    }

    /// The part of `within` that agrees with every member of `set` that is not among `gap_rows`.
    pub fn agreeing_with_all(
        &self,
        set: &[Lanes],
        gap_rows: &[Lanes],
        within: &[Lanes],
    ) -> Heights {
        let mut agreeing = within.to_vec();
        crate::odometer::tick((self.n * self.width) as u64 / 8);
        let classes = set.as_flattened().iter().zip(gap_rows.as_flattened()).enumerate();
        for (class, (&height, _)) in classes.filter(|(_, (height, gap_rows))| height > gap_rows) {
            meet(&mut agreeing, self.agreeing(self.member(class, height - 1), self.width));
        }
        agreeing
    }

    /// The row or column at `level`, from 0, of a class.
    #[inline(always)]
    pub fn member(&self, class: usize, level: u8) -> usize {
        class + usize::from(level) * self.n
    }

    /// The rows of `elements` when row 0 is m, and all below them in their classes.
    pub fn rows(&self, elements: &[u64], m: u64) -> Heights {
        let mut rows = self.nothing();
        for x in elements.iter().map(|element| (element - m) as usize) {
            let height = &mut rows.as_flattened_mut()[x % self.n];
            *height = (x / self.n + 1).max(usize::from(*height)) as u8;
        }
        rows
    }

    pub fn is_gap(&self, z: usize) -> bool {
        self.members[z / 64] >> (z % 64) & 1 == 0
    }

    pub fn nothing(&self) -> Heights {
        crate::odometer::tick(self.width as u64);
        vec![[0; LANES]; self.width]
    }
}

#[inline(always)]
pub fn window(table: &[u8], start: usize, width: usize) -> &[Lanes] {
    as_lanes(&table[start..start + width * LANES])
}

/// Intersects `set` with `other`.
#[inline(always)]
pub fn meet(set: &mut [Lanes], other: &[Lanes]) {
    for (set, other) in set.iter_mut().zip(other) {
        let other = *other;
        for i in 0..LANES {
            set[i] = set[i].min(other[i]);
        }
    }
}

/// Unites `set` with `other`.
#[inline(always)]
pub fn join(set: &mut [Lanes], other: &[Lanes]) {
    for (set, other) in set.iter_mut().zip(other) {
        let other = *other;
        for i in 0..LANES {
            set[i] = set[i].max(other[i]);
        }
    }
}

pub fn size(set: &[Lanes]) -> usize {
    set.as_flattened().iter().map(|&height| u32::from(height)).sum::<u32>() as usize
}
