//! Fills a table row by row, with the pieces of a row side by side.

use crate::method::search::tuning::PIECE;
use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex};

use rayon::prelude::*;

use super::block::{Block, Columns};
use super::cell::{Cell, LowerBounds};
use super::pincer::{Pincer, Sample};
use crate::method::grid::count_below;
use crate::method::search::numbers::Numbers;
use crate::method::search::target::aim::Anchor;
use crate::method::search::target::board::Heights;
use crate::method::search::target::explore::Scratch;
use crate::method::search::work::Work;
use crate::method::search::writing::ledger::Lemma;
use crate::method::{Bounds, Estimate, Method, Reason, Region, Solver};

/// The values of m to search for these. A single missing m is cheaper to search than to leap over.
pub fn bridged(starts: &[u64]) -> Vec<u64> {
    let between = starts.windows(2).filter(|pair| pair[0] + 2 == pair[1]).map(|pair| pair[0] + 1);
    let mut all = Vec::from_iter(starts.iter().copied().chain(between));
    all.sort();
    all
}

/// δ^r(m) for a list of m, one r after another.
pub struct Table<'a> {
    known: LowerBounds<'a>,
    columns: Columns<'a>,
    /// The best blocks of the last finished row.
    blocks: Vec<Arc<Block>>,
    region: Region,
    pincer: Option<Mutex<Pincer<'a>>>,
    /// The first row that is not proved, and why. Later rows get bounds and no search.
    exhausted: Option<(u64, Reason)>,
}

/// A block for one m, and whether the search there ran to its end.
type Scanned = (Arc<Block>, Result<(), Reason>);

impl<'a> Table<'a> {
    pub fn new(
        work: Work<'a>,
        numbers: &'a Numbers<'a>,
        starts: &'a [u64],
        region: Region,
        pincer: Option<Pincer<'a>>,
    ) -> Self {
        let known = LowerBounds::new(work, numbers, starts);
        let consecutive = |(&m, &below)| Arc::new(Block::consecutive(m, below));
        Self {
            blocks: starts.iter().zip(&known.below).map(consecutive).collect(),
            columns: Columns::new(work.s, work.board, region),
            region,
            pincer: pincer.map(Mutex::new),
            exhausted: known.ensure_blocks_fit().err().map(|limit| (0, limit)),
            known,
        }
    }

    /// Fills the row for `r`, which is more than last time, and returns its cells at the
    /// `asked` m.
    pub fn next_row(&mut self, r: u64, asked: &[u64]) -> impl Iterator<Item = Estimate> {
        let (Work { s, board, options, .. }, length) = (self.known.work, self.blocks.len());
        self.known.skip_to(r);
        let numbers = self.known.numbers;
        // Most rows have no cell to search.
        let (shape, goppa) =
            (LazyLock::new(|| numbers.shape(r)), numbers.goppa(r, self.known.last_start()));
        let piece = |start: usize| {
            self.scan(r, start..length.min(start + PIECE), goppa, &|| shape.as_ref())
        };
        let cells: Vec<Scanned> = if length <= PIECE {
            piece(0)
        } else {
            let starts = (0..length).into_par_iter().step_by(PIECE).with_max_len(1);
            starts.flat_map_iter(piece).collect()
        };

        let mut lower = vec![Lemma::default(); length];
        let mut complete = Ok(());
        for (i, (block, searched)) in cells.into_iter().enumerate().rev() {
            let neighbour = self.blocks.get(i + 1).filter(|next| next.value(r) < block.value(r));
            self.blocks[i] = neighbour.map_or(block, Arc::clone);
            let (least, upper) = (self.known.least(r, i, goppa).value, self.blocks[i].value(r));
            complete = if least == upper { Ok(()) } else { complete.and(searched) };
            self.exhausted = self.exhausted.or(complete.err().map(|reason| (r, reason)));
            lower[i].value = if complete.is_ok() { upper } else { least };
        }
        for i in 1..length {
            lower[i] = lower[i].max(lower[i - 1]);
        }
        let lower: Arc<[Lemma]> = lower.into();
        self.known.add_row(r, Arc::clone(&lower));
        let (reason, region) = (self.exhausted.map(|(_, reason)| reason), self.region);
        let mut last: Option<(&Arc<Block>, Vec<u64>)> = None;
        let (starts, blocks) = (self.known.starts, &self.blocks);
        asked.iter().map(move |&m| {
            let i = count_below(starts, m);
            let block = &blocks[i];
            if options.witnesses {
                // Finding a witness walks over many gaps, and neighbours mostly have the same one.
                let is_known = last.as_ref().is_some_and(|(known, witness)| {
                    Arc::ptr_eq(known, block) || known.is_consecutive_like(block, witness.first())
                });
                if !is_known {
                    last = Some((block, block.configuration(s, board.n, r, region)));
                }
            }
            let witness = last.as_ref().map(|(_, witness)| witness.clone());
            Estimate::new(
                Method::Search.name(),
                Bounds::new(lower[i].value, block.value(r)),
                reason,
                witness,
            )
        })
    }

    /// The bounds of the sampled cells, if some values are left open.
    pub fn samples(self) -> Vec<Sample> {
        let (Some((r, reason)), Some(Ok(mut pincer))) =
            (self.exhausted, self.pincer.map(Mutex::into_inner))
        else {
            return Vec::new();
        };
        match self.known.work.options.budget {
            Some(_) => pincer.finish(self.known.numbers, r),
            None if matches!(reason, Reason::Limit(_)) => {
                pincer.keep_up(self.known.numbers, r, crate::method::DEFAULT_BUDGET)
            }
            None => {}
        }
        pincer.into_samples()
    }

    /// For each m of a piece, a block no worse than any that starts from m up, before the m that
    /// follows the piece. At the table's last m any start counts.
    fn scan<'h>(
        &self,
        r: u64,
        piece: Range<usize>,
        goppa: Lemma,
        shape: &dyn Fn() -> Option<&'h Heights>,
    ) -> Vec<Scanned> {
        let (known, work) = (&self.known, self.known.work);
        let mut scratch = Scratch::default();
        let mut cells: Vec<Scanned> = Vec::with_capacity(piece.len());
        let mut searched = Ok(());
        for i in piece.rev() {
            let (m, below) = (known.starts[i], known.below[i]);
            let next_start = known.starts.get(i + 1).copied().unwrap_or(u64::MAX);
            let inherited = cells.last().map(|cell| &cell.0).into_iter().chain([&self.blocks[i]]);
            let mut best = Arc::clone(inherited.min_by_key(|block| block.value(r)).expect("one"));
            if best.value(r) > r + below {
                best = Arc::new(Block::consecutive(m, below));
            }
            let (least, upper) = (known.least(r, i, goppa).value, best.value(r));
            let is_open = upper > least && (self.region.has(work.s, m) || next_start > m + 1);
            if is_open {
                searched = searched
                    .and(self.exhausted.map_or(work.options.monitor.go_on(), |(_, why)| Err(why)));
            }
            if is_open && searched.is_ok() {
                work.options.monitor.add_steps(work.board.n as u64);
                let matrix = self.columns.matrix(m, below);
                let mut cell =
                    Cell { known, matrix: &matrix, r, least, upper, next_start, found: None };
                let neighbour = cells.last().and_then(|cell| cell.0.rows.as_ref());
                let anchor = if next_start == m + 1 { Anchor::ByStep(None) } else { Anchor::None };
                let hints = shape().into_iter().chain(neighbour);
                searched =
                    cell.settle(hints, anchor, &mut scratch, |steps| self.lend(r, steps)).map(drop);
                best = cell.found.map_or(best, Arc::new);
            }
            cells.push((best, searched));
        }
        work.options.monitor.advance(cells.len() as u64);
        cells.reverse();
        cells
    }

    /// Gives the pincer its share of the time. Which piece does so depends on timing, so under a
    /// budget, where the bounds must not, the pincer waits for the end.
    fn lend(&self, r: u64, steps: u64) {
        let pincer = self.pincer.as_ref().filter(|_| self.known.work.options.budget.is_none());
        if let Some(Ok(mut pincer)) = pincer.map(Mutex::try_lock) {
            pincer.keep_up(self.known.numbers, r, steps);
        }
    }
}
