//! Configurations with few divisors, at any m, by greedy growth and swaps.
//!
//! It needs no board: a set of divisors is held as its greatest member in each residue class. So
//! it works past the size limits of the exact search, in memory that follows the multiplicity.

use super::tuning::{GUESS_MULTIPLES, GUESS_RATIO_UNIT, GUESS_SCAN_PART, GUESS_STARTS};
use std::collections::BinaryHeap;

use crate::Semigroup;
use crate::method::divisors::Divisors;
use crate::monitor::Monitor;

/// The divisors of a good configuration of r elements from m ≤ 2c − 1 up, if one is found that beats
/// the next r elements.
pub fn guess(s: &Semigroup, r: u64, m: u64, steps: u64, monitor: &Monitor) -> Option<Divisors> {
    if r > s.genus() || monitor.is_stopped() || steps < 4 * s.multiplicity() {
        return None;
    }
    let empty = Divisors::of(s, &[])?;
    let (n, start) = (empty.n(), m as i64);
    let cuts = (0..n).map(|class| start - n + (class - start).rem_euclid(n)).collect();
    let mut guesser =
        Guesser { s, r, m, cuts, left: steps, monitor, best: None, fewest: s.count_below(m) };
    guesser.search(&empty);
    guesser.best
}

struct Guesser<'a> {
    s: &'a Semigroup,
    r: u64,
    m: u64,
    /// The greatest integer below m in each class.
    cuts: Vec<i64>,
    left: u64,
    monitor: &'a Monitor,
    best: Option<Divisors>,
    /// The divisors below m of the best configuration.
    fewest: u64,
}

impl Guesser<'_> {
    fn search(&mut self, empty: &Divisors) -> Option<()> {
        let (s, r, m) = (self.s, self.r, self.m);
        // One element may have r divisors from m up: a multiple of a generator, or one ρ_r above m.
        let multiples = s
            .minimal_generators()
            .take(GUESS_MULTIPLES)
            .map(|n| n.saturating_mul(m.div_ceil(n) + r - 1));
        let first = s.elements_from(m).next()?;
        let likely = multiples.chain([first + s.rho(r)?]).filter(|&x| x < m + s.conductor());
        let scanned = s.elements_from(m).take_while(|&x| x < m + s.conductor());
        let mut starts = BinaryHeap::new();
        for x in
            likely.chain(scanned.take((self.left / GUESS_SCAN_PART / s.multiplicity()) as usize))
        {
            let (below, above) = self.gain(empty, x as i64)?;
            if above >= r {
                self.consider(|| empty.with(x as i64), below);
            } else {
                starts.push((below * GUESS_RATIO_UNIT / above.isqrt(), x as i64));
            }
            if starts.len() > GUESS_STARTS {
                starts.pop();
            }
        }
        for x in std::iter::once(first as i64)
            .chain(starts.into_sorted_vec().into_iter().map(|start| start.1))
        {
            self.grow(empty.with(x))?;
        }
        // Swaps: leave out one element of the best, and grow again.
        let mut at = 0;
        while let Some(elements) = self
            .best
            .as_ref()
            .map(|best| best.elements.clone())
            .filter(|all| at < all.len() && all.len() > 1)
        {
            self.pay(elements.len() as u64)?;
            let rest = elements
                .iter()
                .filter(|&&x| x != elements[at])
                .fold(empty.clone(), |set, &x| set.with(x));
            let before = self.fewest;
            self.grow(rest)?;
            at = if self.fewest < before { 0 } else { at + 1 };
        }
        Some(())
    }

    /// Keeps adding the element with the fewest new divisors below m for each new one above.
    fn grow(&mut self, mut set: Divisors) -> Option<()> {
        let (mut below, mut above) = set.split(self.m);
        let (n, end) = (set.n(), (self.m + self.s.conductor()) as i64);
        while above < self.r && below < self.fewest {
            let mut next: Vec<i64> = set
                .tops
                .iter()
                .zip(&self.cuts)
                .map(|(top, cut)| top.max(cut) + n)
                .filter(|&x| x < end)
                .collect();
            // With many classes, only the nearest elements can be tried.
            self.pay(8)?;
            let affordable = 1 + (self.left / n as u64 / (self.r - above + 1)) as usize;
            if affordable < next.len() {
                next.select_nth_unstable(affordable);
                next.truncate(affordable);
            }
            let mut cheapest = None;
            for x in next {
                let (lost, won) = self.gain(&set, x)?;
                let choice = (lost * GUESS_RATIO_UNIT / won.min(self.r - above), x, lost, won);
                cheapest = Some(cheapest.map_or(choice, |other| choice.min(other)));
            }
            let Some((_, x, lost, won)) = cheapest else { return Some(()) };
            (set, below, above) = (set.with(x), below + lost, above + won);
        }
        self.consider(|| set, below);
        Some(())
    }

    fn consider(&mut self, set: impl FnOnce() -> Divisors, below: u64) {
        if below < self.fewest {
            (self.best, self.fewest) = (Some(set()), below);
        }
    }

    /// The new divisors that x brings below m, and from m up.
    fn gain(&mut self, set: &Divisors, x: i64) -> Option<(u64, u64)> {
        self.pay(1)?;
        let (mut below, mut all) = (0, 0);
        set.mirror(x).enumerate().for_each(|(class, new)| {
            below += (new.min(self.cuts[class]) - set.tops[class]).max(0);
            all += (new - set.tops[class]).max(0);
        });
        Some(((below / set.n()) as u64, ((all - below) / set.n()) as u64))
    }

    /// Pays for some passes over the classes.
    fn pay(&mut self, passes: u64) -> Option<()> {
        self.left = self.left.checked_sub(passes * (self.s.multiplicity() + 16))?;
        (!self.monitor.is_stopped()).then_some(())
    }
}
