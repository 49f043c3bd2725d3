//! Large blocks for the numbers, by greedy growth with restarts and swaps.
//!
//! The columns are gaps z, and a row is a shift x, of either sign, that takes each of them to a gap.
//! A run keeps adding the shift that loses the fewest columns. It passes through a block for every r.

use rand_core::Rng;
use rand_pcg::Pcg32;

use super::Numbers;
use crate::method::kernel::{Job, Kernel, dispatch};
use crate::odometer::tick;

/// Marks a shift that is in the block. Counts of columns must stay below it.
const TAKEN: u16 = u16::MAX;

pub(super) struct Greedy {
    /// The shifts run from −reach to reach. No two rows of a better block are further apart.
    reach: usize,
    /// At reach + z: 1 if z is not a gap.
    is_lost: Vec<u16>,
    gaps: Vec<usize>,
    /// At reach + x: how many gaps the shift x loses.
    losses: Vec<u16>,
    /// The second rows that have not started a run yet, the most promising last.
    pairs: Vec<isize>,
    random: Pcg32,
    runs: u64,
}

impl Greedy {
    /// About the steps that the start and one run take. `None` if the genus is too large.
    pub fn cost(numbers: &Numbers<'_>) -> Option<u64> {
        let genus = numbers.work.board.genus as u64;
        (genus < u64::from(TAKEN)).then(|| (genus + 64) * (numbers.reach() as u64 + 64) / 4)
    }

    pub fn new(numbers: &Numbers<'_>) -> Self {
        let (board, reach) = (numbers.work.board, numbers.reach());
        let gaps: Vec<usize> = (1..board.conductor).filter(|&z| board.is_gap(z)).collect();
        let mut is_lost = vec![1; board.conductor + 2 * reach + 1];
        gaps.iter().for_each(|z| is_lost[reach + z] = 0);
        let mut losses = vec![0; 2 * reach + 1];
        // After a stop no run uses them.
        for &z in gaps.iter().take_while(|_| !numbers.work.options.monitor.is_stopped()) {
            tick(losses.len() as u64 / 16);
            losses.iter_mut().zip(&is_lost[z..]).for_each(|(loss, lost)| *loss += lost);
        }
        let mut pairs = Vec::from_iter(1..=reach.min(board.n) as isize);
        pairs.sort_by_key(|&x| std::cmp::Reverse((losses[reach + x as usize], x)));
        Self { reach, is_lost, gaps, losses, pairs, random: Pcg32::new(0, 0), runs: 0 }
    }

    /// Does one run, and returns its steps. Runs start in turn from a fresh pair of rows, and from
    /// a best block with some rows changed: one near `next` rows, or near `far` if that is given.
    pub fn run(&mut self, numbers: &mut Numbers<'_>, next: u64, far: Option<u64>) -> u64 {
        self.runs += 1;
        let focus = far.filter(|_| self.below(2) == 0).unwrap_or(next);
        let focus = (focus - 1 + self.below(focus as usize / 4 + 3) as u64)
            .clamp(1, numbers.rows_worth_growing() as u64);
        let pair = if self.runs < 4 || self.runs % 4 == 0 { self.pairs.pop() } else { None };
        let last = if pair.is_some() { usize::MAX } else { 2 * focus as usize };
        let start = pair.map_or_else(|| self.changed(&numbers.offsets(focus)), |x| vec![x]);
        dispatch(Run { last: last.min(numbers.rows_worth_growing()), greedy: self, numbers, start })
    }

    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    /// A few of the rows or a long stretch of them, and perhaps one other shift to lead elsewhere.
    fn changed(&mut self, rows: &[u64]) -> Vec<isize> {
        let count = rows.len();
        let mut part: Vec<u64> = if self.below(2) == 0 {
            (0..=self.below(8)).map(|_| rows[self.below(count)]).collect()
        } else {
            let stretch = &rows[self.below(count / 4 + 1)..count - self.below(count / 2 + 1)];
            let odds = 2 + self.below(16);
            stretch.iter().copied().filter(|_| self.below(odds) > 0).collect()
        };
        part.push(rows[count / 2]);
        let mut part = Vec::from_iter(part.iter().map(|&x| x as isize - rows[count / 2] as isize));
        if self.below(2) == 0 {
            let (near, step) =
                (part[self.below(part.len())], 1 + self.below(rows[count - 1] as usize / 2 + 1));
            part.push(near + step as isize * [1, -1][self.below(2)]);
        }
        part.retain(|x| x.unsigned_abs() <= self.reach);
        part
    }
}

impl Numbers<'_> {
    /// Larger blocks are the conjugates of smaller ones.
    fn rows_worth_growing(&self) -> usize {
        self.best.len().min(self.work.board.genus / 2 + 1)
    }

    fn reach(&self) -> usize {
        (self.bounds(self.rows_worth_growing() as u64).upper as usize)
            .min(self.work.board.conductor)
    }

    fn is_improved_by(&self, rows: usize, columns: usize) -> bool {
        let beats = |r: usize, k: usize| r > 0 && self.best[r.min(self.best.len()) - 1].0 < k;
        beats(rows, columns) || beats(columns, rows)
    }
}

struct Run<'a, 'b> {
    greedy: &'a Greedy,
    numbers: &'a mut Numbers<'b>,
    start: Vec<isize>,
    /// It ends at this many rows.
    last: usize,
}

/// It uses no kernel, but its loops gain from the kernel's instruction set.
impl Job for Run<'_, '_> {
    type Output = u64;

    #[inline(always)]
    fn run<K: Kernel>(self, _: K) -> u64 {
        let Self { greedy: Greedy { reach, is_lost, gaps, losses, .. }, numbers, start, last } =
            self;
        let (mut columns, mut losses) = (gaps.clone(), losses.clone());
        let mut is_taken = vec![0; losses.len()];
        let mut forced = start.iter().map(|&x| reach.wrapping_add_signed(x));
        let (mut rows, mut steps) = (Vec::new(), 0);
        let mut least = 0;
        while rows.len() < last && !columns.is_empty() && !numbers.work.options.monitor.is_stopped()
        {
            let open = |at: usize| losses[at] | is_taken[at];
            let cheapest = || {
                (0..losses.len())
                    .filter(|&at| open(at) == least)
                    .min_by_key(|at| at.abs_diff(*reach))
            };
            let Some(at) =
                forced.find(|&at| is_taken[at] == 0).or_else(cheapest).filter(|_| least < TAKEN)
            else {
                break;
            };
            let lost = Vec::from_iter(columns.iter().copied().filter(|z| is_lost[z + at] == 1));
            columns.retain(|z| is_lost[z + at] == 0);
            for &z in &lost {
                losses.iter_mut().zip(&is_lost[z..]).for_each(|(loss, lost)| *loss -= lost);
            }
            // Every shift that now loses nothing joins too.
            for (at, (loss, is_taken)) in losses.iter().zip(&mut is_taken).enumerate() {
                if *loss | *is_taken == 0 {
                    *is_taken = TAKEN;
                    rows.push(at as u64);
                }
            }
            least = losses
                .iter()
                .zip(&is_taken)
                .map(|(loss, is_taken)| loss | is_taken)
                .min()
                .unwrap_or(TAKEN);
            let work = ((lost.len() + 24) * losses.len() / 16 + columns.len()) as u64;
            tick(work);
            steps += work;
            if numbers.is_improved_by(rows.len(), columns.len()) {
                let lowest = rows.iter().copied().min().unwrap_or(0);
                numbers.offer(&numbers.work.board.rows(&rows, lowest));
                steps += 8 * gaps.len() as u64;
            }
        }
        steps
    }
}
