//! The recursion. The *front* of a strip has, at r, the most columns of a block with r rows.

use rustc_hash::FxHashMap;

use super::chain::{Chain, Classes, Strip};
use crate::method::kernel::raise;
use crate::method::{Meter, Reason};

const MOST_BYTES: usize = 768 << 20;
const TOO_LARGE: Reason = Reason::Limit("768 MB of fronts for `saturated`");

/// What a front costs besides its entries, in bytes, and what finding one does, in steps.
const BYTES_EACH: usize = 160;
const STEPS_EACH: u64 = 64;

/// A place among the fronts that are remembered.
pub(super) type Id = usize;

pub(super) struct Front {
    pub columns: Box<[u16]>,
    pub origin: Origin,
}

pub(super) enum Origin {
    /// If witnesses are wanted, it has at r how far below m the best window starts: 0 for none.
    Strip(Box<[u16]>),
    /// Two sets of classes side by side, and how many classes they have in all.
    Sum([Id; 2], u32),
}

pub(super) struct Fronts<'a, 'm> {
    pub chain: &'a Chain,
    /// The most rows that a front is worked out for.
    rows: usize,
    keeps_windows: bool,
    meter: &'a mut Meter<'m>,
    pub all: Vec<Front>,
    of_strip: FxHashMap<Strip, Id>,
    of_sum: FxHashMap<[Id; 2], Id>,
    bytes: usize,
}

impl<'a, 'm> Fronts<'a, 'm> {
    pub fn new(chain: &'a Chain, rows: u64, keeps_windows: bool, meter: &'a mut Meter<'m>) -> Self {
        let (all, of_strip, of_sum) = Default::default();
        Self { chain, rows: rows as usize, keeps_windows, meter, all, of_strip, of_sum, bytes: 0 }
    }

    /// The best over the windows of a strip.
    pub fn of(&mut self, strip: Strip) -> Result<Id, Reason> {
        self.meter.spend(STEPS_EACH)?;
        let (chain, (strip, _)) = (self.chain, self.chain.lowered(strip));
        if let Some(&known) = self.of_strip.get(&strip) {
            return Ok(known);
        }
        let (level, Strip { lo, m, hi, .. }) = (chain.level(strip), strip);
        let rows = (level.below(hi) - level.below(m)) as usize;
        let mut best = Best::new(rows.min(self.rows), self.keeps_windows);
        best.columns[0] = (level.below(m) - level.below(lo)) as u16;
        let starts = level.from(lo.max((m + 1).saturating_sub(level.c)));
        for a in starts.take_while(|&a| a < m && rows > 0) {
            // The windows from here on are those of a strip that the neighbours of this one share.
            let rest = Strip { lo: a, ..strip };
            let is_known = || self.of_strip.contains_key(&chain.lowered(rest).0);
            if a > lo && (a == level.c || a <= level.c + 1 && is_known()) {
                let rest = self.of(rest)?;
                best.take_strip(&self.all[rest]);
                break;
            }
            let (window, depth) = (chain.window(strip, a), (m - a) as u16);
            let halves = self.halves(window)?;
            if strip.level == 0 {
                // No other strip has this window, so its front is not kept.
                best.take_window(&self.convolution(halves)?, depth);
            } else {
                let sum = self.sum(halves)?;
                best.take_window(&self.all[sum].columns, depth);
            }
            self.meter.spend(best.columns.len() as u64 / 4)?;
            if window.hi == hi {
                break;
            }
        }
        let origin = Origin::Strip(best.depths.into());
        let id = self.keep(Front { columns: best.columns.into(), origin })?;
        self.of_strip.insert(strip, id);
        Ok(id)
    }

    /// The fronts of the first classes of a window, and of the others.
    pub fn halves(&mut self, window: Strip) -> Result<[Id; 2], Reason> {
        let mut classes = self.chain.classes(self.chain.lowered(window).0);
        let mut next = |fronts: &mut Self| classes.next().map(|run| fronts.of_classes(&run));
        let mut halves = [0; 2];
        for half in &mut halves {
            *half = next(self).expect("there is a class besides 0")?;
        }
        while let Some(more) = next(self) {
            halves = [self.sum(halves)?, more?];
        }
        Ok(halves)
    }

    /// By doubling, as d may be large.
    fn of_classes(&mut self, &Classes { count, strip, .. }: &Classes) -> Result<Id, Reason> {
        let one = self.of(strip)?;
        (0..count.ilog2()).rev().try_fold(one, |half, bit| {
            let doubled = self.sum([half, half])?;
            if count >> bit & 1 == 1 { self.sum([doubled, one]) } else { Ok(doubled) }
        })
    }

    fn sum(&mut self, halves: [Id; 2]) -> Result<Id, Reason> {
        if let Some(&known) = self.of_sum.get(&halves) {
            return Ok(known);
        }
        let origin = Origin::Sum(halves, self.classes_in(halves[0]) + self.classes_in(halves[1]));
        let columns = self.convolution(halves)?.into();
        let id = self.keep(Front { columns, origin })?;
        self.of_sum.insert(halves, id);
        Ok(id)
    }

    pub fn classes_in(&self, id: Id) -> u32 {
        match self.all[id].origin {
            Origin::Strip(_) => 1,
            Origin::Sum(_, classes) => classes,
        }
    }

    /// At r, the most that the two fronts give together for i and r − i rows.
    fn convolution(&mut self, halves: [Id; 2]) -> Result<Vec<u16>, Reason> {
        let mut pair = halves.map(|id| &*self.all[id].columns);
        pair.sort_by_cached_key(|front| front.windows(2).filter(|two| two[0] > two[1]).count());
        let [coarse, fine] = pair;
        let mut sum = vec![0; (coarse.len() + fine.len() - 1).min(self.rows + 1)];
        // Only the last entry of each level stretch needs to be added to the other front.
        for i in (0..coarse.len()).filter(|&i| coarse.get(i + 1) != Some(&coarse[i])) {
            self.meter.spend(8 + fine.len().min(sum.len() - i) as u64 / 8)?;
            raise(&mut sum[i..], fine, coarse[i]);
        }
        (1..sum.len()).rev().for_each(|r| sum[r - 1] = sum[r - 1].max(sum[r]));
        self.meter.spend(STEPS_EACH + 2 * sum.len() as u64)?;
        Ok(sum)
    }

    fn keep(&mut self, front: Front) -> Result<Id, Reason> {
        let depths = if let Origin::Strip(depths) = &front.origin { depths.len() } else { 0 };
        self.bytes += BYTES_EACH + 2 * (front.columns.len() + depths);
        self.all.push(front);
        if self.bytes > MOST_BYTES { Err(TOO_LARGE) } else { Ok(self.all.len() - 1) }
    }
}

/// The front of a strip as it grows, with its windows if they are wanted.
struct Best {
    columns: Vec<u16>,
    depths: Vec<u16>,
}

impl Best {
    fn new(rows: usize, keeps_windows: bool) -> Self {
        let depths = if keeps_windows { vec![0; rows + 1] } else { Vec::new() };
        Self { columns: vec![0; rows + 1], depths }
    }

    fn take_window(&mut self, columns: &[u16], depth: u16) {
        self.take(columns, std::iter::repeat(depth));
    }

    fn take_strip(&mut self, front: &Front) {
        let Origin::Strip(depths) = &front.origin else { unreachable!("it is a strip's") };
        self.take(&front.columns, depths.iter().copied());
    }

    fn take(&mut self, columns: &[u16], depths: impl Iterator<Item = u16>) {
        let known = self.columns.iter().zip(&mut self.depths);
        for ((best, depth), (found, there)) in known.zip(columns.iter().zip(depths)) {
            *depth = if found > best { there } else { *depth };
        }
        raise(&mut self.columns, columns, 0);
    }
}
