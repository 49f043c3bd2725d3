//! What a slice can hold: an ideal of T, told by its charge.

/// The gluing S = dT + ⟨n⟩, with what is known of the numbers of T.
pub(super) struct Slices {
    pub d: i64,
    pub n: i64,
    /// The genus of T.
    pub genus: i64,
    /// At genus + x: the most members of a slice with the charge x.
    most: Vec<u32>,
}

impl Slices {
    /// `lower` has a lower bound on E(T, r) for each r from 1 to the genus.
    pub fn new(d: u64, n: u64, lower: &[u64]) -> Self {
        let genus = lower.len() as u64;
        let beta = |r: u64| lower.get(r as usize - 1).map_or(0, |number| genus + r - 1 - number);
        // Each step round the edge of the partition β adds a hole or drops a member.
        let (mut holes, mut members, mut most) = (0, genus, Vec::new());
        for _ in 0..=2 * genus {
            most.push(members as u32);
            if beta(holes + 1) >= members { holes += 1 } else { members -= 1 }
        }
        Self { d: d as i64, n: n as i64, genus: genus as i64, most }
    }

    /// The charge of the slice at z.
    pub fn charge(&self, z: i64) -> i64 {
        z.div_euclid(self.d)
    }

    /// The greatest z with the charge x.
    pub fn top(&self, x: i64) -> i64 {
        self.d * x + self.d - 1
    }

    pub fn members(&self, x: i64) -> i64 {
        let within = usize::try_from(x + self.genus).ok().and_then(|at| self.most.get(at));
        within.map_or((-x).max(0), |&most| most.into())
    }

    pub fn holes(&self, x: i64) -> i64 {
        self.members(x) + x
    }
}
