//! The bounds that the checked claims give on each value asked.

use std::ops::RangeInclusive;

use super::claim::Claim;
use super::outcome::Entry;
use super::read::Certificate;
use super::read::Relation::{self, AtLeast, AtMost};
use super::sieve::Sieve;

pub fn entries(s: &Sieve, certificate: &Certificate<'_>, claims: &[Claim]) -> Vec<Entry> {
    let (rs, m0) = (&certificate.r, s.stable);
    let ms = certificate.m.clone().unwrap_or(m0..=m0);
    let known = claims.iter().flat_map(|claim| claim.with_dual(s));
    let (numbers, distances): (Vec<_>, Vec<_>) = known.partition(|claim| claim.m == m0);
    let numbers = [AtLeast, AtMost].map(|relation| spread(s, &numbers, relation, rs, &(m0..=m0)));
    let distances = [AtLeast, AtMost].map(|relation| spread(s, &distances, relation, rs, &ms));
    let offset = if certificate.m.is_some() { 0 } else { s.offset() };

    let entry = |r: i64, m: i64| {
        // Lemma: plain bounds. r ≤ δ^r(m) ≤ r + N(m), with equality on the right for r > g.
        let (least, most) = (if r > s.genus { r + s.below(m) } else { r }, r + s.below(m));
        // Lemma: the Goppa-like bound, which is an equation from m₀ on.
        let from_below = numbers[0](r, m0).map_or(r, |v| v.max(r)) + (s.next(m) - m0);
        let from_above = numbers[1](r, m0).map_or(most, |v| v + (m - m0).max(0));
        let lower = least.max(from_below).max(distances[0](r, m).unwrap_or(least)) - offset;
        let upper = most.min(from_above).min(distances[1](r, m).unwrap_or(most)) - offset;
        let m = certificate.m.as_ref().map(|_| m as u64);
        Entry { r: r as u64, m, lower: lower.max(0) as u64, upper: upper as u64 }
    };
    rs.clone().flat_map(|r| ms.clone().map(move |m| entry(r, m))).collect()
}

/// The best bound of one kind that the claims give on each δ^r(m), if they give any.
///
/// Lemmas: growth and monotony. δ^r(m) − r never falls as r or N(m) rises. So a lower bound on it
/// holds for all greater r and N(m). An upper bound is the same with every sign changed.
fn spread<'a>(
    s: &'a Sieve,
    claims: &[Claim],
    relation: Relation,
    rs: &RangeInclusive<i64>,
    ms: &RangeInclusive<i64>,
) -> impl Fn(i64, i64) -> Option<i64> + use<'a> {
    let (first, last) = ((*rs.start(), s.below(*ms.start())), (*rs.end(), s.below(*ms.end())));
    let (height, width) = (last.0 - first.0 + 1, last.1 - first.1 + 1);
    let (sign, corner) = if relation == AtLeast { (1, first) } else { (-1, last) };
    let place = move |r: i64, m: i64| (sign * (r - corner.0), sign * (s.below(m) - corner.1));
    let cell = move |(i, j): (i64, i64)| (i.max(0) * width + j.max(0)) as usize;
    let mut best = vec![None; (height * width) as usize];
    for claim in claims.iter().filter(|claim| claim.relation == relation) {
        let (i, j) = place(claim.r, claim.m);
        if i < height && j < width {
            best[cell((i, j))] = best[cell((i, j))].max(Some(sign * (claim.value - claim.r)));
        }
    }
    for (i, j) in (0..height).flat_map(|i| (0..width).map(move |j| (i, j))) {
        best[cell((i, j))] =
            best[cell((i, j))].max(best[cell((i - 1, j))]).max(best[cell((i, j - 1))]);
    }
    move |r, m| best[cell(place(r, m))].map(|excess| r + sign * excess)
}
