//! Amenable sets by Definition 10, their ground and shadow, and arbitrary sets.

use super::caps::{RANKS, SETS, SUBSETS, WINDOW};
use super::{Cap, Int, Lab, Set, ceil};

/// Whether a set is amenable at some m, or else why it is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Amenable,
    NotInS,
    DoesNotStartAtM,
    StartsTooLow,
    LacksADivisor,
}

impl Lab<'_> {
    /// Definition 10.
    pub fn kind(&self, m: Int, M: &Set) -> Kind {
        if M.is_empty() {
            Kind::Amenable
        } else if !M.members().all(|x| self.has(x)) {
            Kind::NotInS
        } else if M[0] != m {
            Kind::DoesNotStartAtM
        } else if m < 2 * self.c - 1 {
            Kind::StartsTooLow
        } else if self.union(M).count_ones(m as usize..) > M.len() {
            Kind::LacksADivisor
        } else {
            Kind::Amenable
        }
    }

    /// {m, …, m + n_e − 1}.
    pub fn ground(&self) -> Set {
        Set::interval(self.m, self.m + self.a + self.b - 1)
    }

    /// The part of M in the ground.
    pub fn shadow(&self, M: &Set) -> Set {
        M.such_that(|x| x < self.m + self.a + self.b)
    }

    /// The elements from `first` up, outside M, whose other divisors from min M up are all in M.
    pub fn addable(&self, M: &Set, first: Int) -> Set {
        let joins = |&x: &Int| {
            let divisors = self.union(&[x]);
            let held = M.members().filter(|&y| divisors.contains(y as usize)).count();
            self.has(x) && divisors.count_ones(M[0] as usize..) == held + 1
        };
        // Far more than Proposition 13 allows, so that it is tested and not assumed.
        (first..=M.greatest() + 2 * self.a + self.c.min(self.a + self.b)).filter(joins).collect()
    }

    /// The sets that start at m and are closed under division, by size and then in order.
    pub fn closed_sets(&self, m: Int, ranks: Int) -> Vec<Vec<Set>> {
        let mut levels = vec![vec![Set::of(&[m])]];
        while let Some(level) = levels.last().filter(|_| (levels.len() as Int) < ranks) {
            let children = level.iter().take_while(|_| self.is_running()).flat_map(|M| {
                Vec::from_iter(self.addable(M, M.greatest() + 1).members().map(|x| M.with(x)))
            });
            let next: Vec<Set> = children.take(SETS + 1).collect();
            if next.len() > SETS || !self.is_running() {
                self.cap(Cap::Sets);
                break;
            }
            levels.push(next);
        }
        levels
    }

    /// The greatest size of the amenable sets.
    pub(super) fn ranks(&self) -> Int {
        // Column v of an ordered set holds ⌈v/b⌉ elements, and one more starts the last column.
        let fills = |(a, b)| 1 + (1..a + b).map(|v| ceil(v, b)).sum::<Int>();
        self.interval().map_or(RANKS, |interval| RANKS.max(fills(interval) + 2))
    }

    /// Each r, with all the (S, m, r)-amenable sets, for the lab's own m or the next.
    pub fn levels_at(&self, m: Int) -> impl Iterator<Item = (Int, &[Set])> {
        let levels =
            self.levels[(m - self.m) as usize].get_or_init(|| self.closed_sets(m, self.ranks()));
        self.cap(Cap::Starts);
        self.cap(if (levels.len() as Int) < self.ranks() { Cap::Sets } else { Cap::Ranks });
        (1..).zip(levels.iter().map(Vec::as_slice)).take_while(|_| self.is_running())
    }

    pub fn levels(&self) -> impl Iterator<Item = (Int, &[Set])> {
        self.levels_at(self.m)
    }

    pub fn amenable_sets_at(&self, m: Int) -> impl Iterator<Item = &Set> {
        self.levels_at(m).flat_map(|(_, level)| level).take_while(|_| self.is_running())
    }

    pub fn amenable_sets(&self) -> impl Iterator<Item = &Set> {
        self.amenable_sets_at(self.m)
    }

    /// Whether #D(M) = δ^r(m), and that is known (Definition 5).
    pub fn is_optimal(&self, M: &Set) -> bool {
        Some(self.count(M)) == self.least_count(M.size())
    }

    /// Arbitrary configurations that hold m, a little wider than the multiplicity.
    pub fn configurations(&self, m: Int) -> Vec<Set> {
        self.cap(Cap::Window);
        let window = (m..).filter(|&x| self.has(x)).take((self.a + WINDOW) as usize);
        self.subsets(&window.collect())
    }

    /// The subsets of `window` that hold its least member, by size.
    pub fn subsets(&self, window: &Set) -> Vec<Set> {
        let (mut all, mut start) = (vec![Set::of(&window[..1])], 0);
        loop {
            let children = all[start..]
                .iter()
                .flat_map(|M| window.members().filter(|&x| x > M.greatest()).map(|x| M.with(x)));
            let next: Vec<Set> = children.take(SUBSETS).collect();
            if next.is_empty() {
                return all;
            }
            if all.len() + next.len() > SUBSETS {
                self.cap(Cap::Subsets);
                return all;
            }
            start = all.len();
            all.extend(next);
        }
    }
}
