//! A saturated semigroup as a chain S, S/d, … that ends at ℕ, and how a window of one level falls
//! into classes on the next.

use crate::Semigroup;
use crate::semigroup::gcd;

/// One semigroup of the chain. It is d times the next, with all integers from c on.
pub(super) struct Level {
    pub c: u32,
    /// The gcd of the elements below c, or c if 0 is the only one.
    d: u32,
    /// The elements below c.
    small: Vec<u32>,
}

impl Level {
    /// How many elements are below x.
    pub fn below(&self, x: u32) -> u32 {
        match x.checked_sub(self.c) {
            Some(past) => self.small.len() as u32 + past,
            None => self.small.partition_point(|&y| y < x) as u32,
        }
    }

    /// The elements from x up.
    pub fn from(&self, x: u32) -> impl Iterator<Item = u32> {
        self.small.iter().copied().skip(self.below(x) as usize).chain(x.max(self.c)..)
    }
}

/// The elements of one level in [m, hi) as rows, and those in [lo, m) as columns.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Strip {
    pub level: u32,
    pub lo: u32,
    pub m: u32,
    pub hi: u32,
}

/// Neighbouring classes modulo d that are the same strip of the next level.
pub(super) struct Classes {
    /// The row t of the strip is d·t + offset in the first class, and one more in each next.
    pub offset: i64,
    pub count: u32,
    pub strip: Strip,
}

pub(super) struct Chain(Vec<Level>);

impl Chain {
    /// S must be saturated, and its conductor must fit.
    pub fn new(s: &Semigroup) -> Self {
        let mut c = s.conductor() as u32;
        let mut small = Vec::from_iter((0..c).filter(|&x| s.contains(x.into())));
        let mut levels = Vec::new();
        while c > 0 {
            let divisor = small.iter().fold(0, |d, &x| gcd(d, x.into())) as u32;
            let d = if divisor == 0 { c } else { divisor };
            assert!(d > 1, "the semigroup is saturated");
            let mut next = (c.div_ceil(d), Vec::from_iter(small.iter().map(|x| x / d)));
            while next.1.last().is_some_and(|last| last + 1 == next.0) {
                next.0 = next.1.pop().expect("there is a last one");
            }
            levels.push(Level { c, d, small });
            (c, small) = next;
        }
        levels.push(Level { c, d: 1, small });
        Self(levels)
    }

    pub fn level(&self, strip: Strip) -> &Level {
        &self.0[strip.level as usize]
    }

    pub fn d(&self, strip: Strip) -> i64 {
        self.level(strip).d.into()
    }

    /// Past the conductor only the lengths of a strip matter. This moves it down as far as it may
    /// go, and says by how much.
    pub fn lowered(&self, strip: Strip) -> (Strip, u32) {
        let by = strip.lo.saturating_sub(self.level(strip).c);
        (Strip { lo: strip.lo - by, m: strip.m - by, hi: strip.hi - by, ..strip }, by)
    }

    /// The window of a strip that starts at the column a.
    pub fn window(&self, strip: Strip, a: u32) -> Strip {
        Strip { lo: a, hi: strip.hi.min(a + self.level(strip).c), ..strip }
    }

    /// All d classes of a window, from class 0 up.
    pub fn classes(&self, window: Strip) -> impl Iterator<Item = Classes> + use<> {
        let (&Level { c, d, .. }, level) = (self.level(window), window.level + 1);
        let strip = move |[lo, m, hi]: [u32; 3]| Strip { level, lo, m, hi };
        let ends = [window.lo, window.m, window.hi];
        let zero = Classes { offset: 0, count: 1, strip: strip(ends.map(|x| x.div_ceil(d))) };
        // The other classes lie past c. They are put past the next conductor, which is less.
        let ends = ends.map(|x| x.max(c));
        let mut cuts = [1, ends[0] % d, ends[1] % d, ends[2] % d, d].map(|j| j.max(1));
        cuts.sort_unstable();
        let others = (0..4).filter(move |&i| cuts[i] < cuts[i + 1]).map(move |i| Classes {
            offset: i64::from(cuts[i]) - i64::from(d),
            count: cuts[i + 1] - cuts[i],
            strip: strip(ends.map(|x| (x - cuts[i]).div_ceil(d) + 1)),
        });
        std::iter::once(zero).chain(others)
    }
}
