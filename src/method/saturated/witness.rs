//! Follows the recursion back from an entry of a front to the rows of its block.

use super::chain::Strip;
use super::fronts::{Fronts, Id, Origin};
use crate::method::Reason;

impl Fronts<'_, '_> {
    /// The r rows of a best block, in no order. Every row that divides one of them is among them,
    /// so they are a best configuration.
    pub fn rows(&mut self, strip: Strip, r: usize) -> Result<Vec<u32>, Reason> {
        let (chain, id) = (self.chain, self.of(strip)?);
        let Origin::Strip(depths) = &self.all[id].origin else { unreachable!("it is a strip's") };
        let Some(&depth) = depths.get(r).filter(|&&depth| depth > 0) else {
            return Ok(chain.level(strip).from(strip.m).take(r).collect());
        };
        let (window, moved) = chain.lowered(chain.window(strip, strip.m - u32::from(depth)));
        let (halves, mut shares) = (self.halves(window)?, Vec::new());
        self.share(halves, r, 0, &mut shares);
        let (mut rows, mut first) = (Vec::with_capacity(r), 0);
        for run in chain.classes(window) {
            let classes = first..first + run.count;
            for &(class, share) in shares.iter().filter(|(class, _)| classes.contains(class)) {
                let offset = run.offset + i64::from(moved + class - first);
                let place = |t: u32| (chain.d(strip) * i64::from(t) + offset) as u32;
                rows.extend(self.rows(run.strip, share)?.into_iter().map(place));
            }
            first = classes.end;
        }
        Ok(rows)
    }

    /// Lists each class that has some of the r rows, with their number. `first` is the first class.
    fn share(&self, halves: [Id; 2], r: usize, first: u32, shares: &mut Vec<(u32, usize)>) {
        let [left, right] = halves.map(|id| &self.all[id].columns);
        let splits = (r + 1).saturating_sub(right.len())..=r.min(left.len() - 1);
        let i = splits.max_by_key(|&i| left[i] + right[r - i]).expect("they have r rows");
        let second = first + self.classes_in(halves[0]);
        for (id, r, first) in [(halves[0], i, first), (halves[1], r - i, second)] {
            match self.all[id].origin {
                _ if r == 0 => {}
                Origin::Strip(_) => shares.push((first, r)),
                Origin::Sum(halves, _) => self.share(halves, r, first, shares),
            }
        }
    }
}
