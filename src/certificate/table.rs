//! The bounds that the checked claims give on each value asked.

use std::ops::RangeInclusive;

use super::claim::Claim;
use super::outcome::Entry;
use super::read::{Certificate, Relation};
use super::sieve::Sieve;

pub(super) fn entries(s: &Sieve, certificate: &Certificate<'_>, claims: &[Claim]) -> Vec<Entry> {
    let (rs, ms) = (&certificate.r, certificate.m.clone().unwrap_or(s.stable..=s.stable));
    let known = || claims.iter().flat_map(|claim| claim.with_dual(s));
    let numbers = Spread::new(s, known().filter(|c| c.m == s.stable), rs, &(s.stable..=s.stable));
    let distances = Spread::new(s, known().filter(|c| c.m < s.stable), rs, &ms);

    let entry = |r: i64, m: i64| {
        let (mut lower, mut upper) = distances.bounds(r, m);
        // Lemma: the Goppa-like bound, which is an equation from m₀ on.
        let (stable_lower, stable_upper) = numbers.bounds(r, s.stable);
        lower = lower.max(stable_lower + (s.next(m) - s.stable));
        upper = upper.min(stable_upper + (m - s.stable).max(0));
        let offset = if certificate.m.is_some() { 0 } else { s.offset() };
        Entry {
            r: r as u64,
            m: certificate.m.as_ref().map(|_| m as u64),
            lower: (lower - offset).max(0) as u64,
            upper: (upper - offset) as u64,
        }
    };
    rs.clone().flat_map(|r| ms.clone().map(move |m| entry(r, m))).collect()
}

/// Lemmas: growth and monotony. δ^r(m) − r never falls as r or N(m) rises. So a lower bound on it
/// holds for all greater r and N(m), and an upper bound for all smaller ones.
struct Spread<'a> {
    s: &'a Sieve,
    /// The r and the N(m) of the first cell.
    first: (i64, i64),
    width: i64,
    /// Bounds on δ^r(m) − r, row by row.
    lower: Vec<i64>,
    upper: Vec<i64>,
}

impl<'a> Spread<'a> {
    fn new(
        s: &'a Sieve,
        claims: impl Iterator<Item = Claim>,
        rs: &RangeInclusive<i64>,
        ms: &RangeInclusive<i64>,
    ) -> Self {
        let first = (*rs.start(), s.below(*ms.start()));
        let (height, width) = (rs.end() - first.0 + 1, s.below(*ms.end()) - first.1 + 1);
        let cell =
            |i: i64, j: i64| (i.clamp(0, height - 1) * width + j.clamp(0, width - 1)) as usize;
        let mut lower = vec![0; (height * width) as usize];
        let mut upper = vec![i64::MAX; (height * width) as usize];
        for Claim { r, m, relation, value } in claims {
            let (i, j) = (r - first.0, s.below(m) - first.1);
            let at = cell(i, j);
            match relation {
                Relation::AtLeast if i < height && j < width => {
                    lower[at] = lower[at].max(value - r)
                }
                Relation::AtMost if i >= 0 && j >= 0 => upper[at] = upper[at].min(value - r),
                _ => {}
            }
        }
        let cells = || (0..height).flat_map(|i| (0..width).map(move |j| (i, j)));
        for (i, j) in cells() {
            lower[cell(i, j)] =
                lower[cell(i, j)].max(lower[cell(i - 1, j)]).max(lower[cell(i, j - 1)]);
        }
        for (i, j) in cells().rev() {
            upper[cell(i, j)] =
                upper[cell(i, j)].min(upper[cell(i + 1, j)]).min(upper[cell(i, j + 1)]);
        }
        Self { s, first, width, lower, upper }
    }

    fn bounds(&self, r: i64, m: i64) -> (i64, i64) {
        let below = self.s.below(m);
        let at = ((r - self.first.0) * self.width + below - self.first.1) as usize;
        // Lemma: plain bounds. r ≤ δ^r(m) ≤ r + N(m), with equality on the right for r > g.
        let lower = if r > self.s.genus { below } else { self.lower[at] };
        (r + lower, r + self.upper[at].min(below))
    }
}
