//! Closes in on a few cells of a table from both sides, beside the exact search or in its place.

use super::block::{Columns, Matrix};
use crate::Semigroup;
use crate::method::search::guess::guess;
use crate::method::search::numbers::Numbers;
use crate::method::search::target::aim::Anchor;
use crate::method::search::target::aim::Target;
use crate::method::search::target::attempt::Attempt;
use crate::method::search::target::board::Heights;
use crate::method::search::tuning::{self, BEFORE_PROBES, SAMPLED};
use crate::method::search::value::probe::{News, Probe, evenly_spaced};
use crate::method::search::work::Work;
use crate::method::{Bounds, Question, Reason, Region};

/// The cells of a table that get bounds of their own. The others get theirs from these.
pub fn samples(s: &Semigroup, ranks: &[u64], starts: &[u64]) -> Vec<(u64, u64)> {
    evenly_spaced(&ranks[..ranks.partition_point(|&r| r <= s.genus())], SAMPLED)
        .flat_map(|r| evenly_spaced(starts, SAMPLED).map(move |m| (r, m)))
        .collect()
}

/// What is known of one sampled cell.
pub struct Sample {
    pub r: u64,
    pub m: u64,
    pub bounds: Bounds,
    /// Elements whose divisors give the upper bound, unless the next r elements do.
    pub witness: Option<Vec<u64>>,
}

pub struct Pincer<'a> {
    work: Work<'a>,
    /// The r and m of the sampled cells, and how many cells the table has.
    sampled: Vec<(u64, u64)>,
    size: usize,
    /// The steps of the exact search, and its own.
    exact: u64,
    spent: u64,
    cells: Option<Vec<Cell<'a>>>,
}

struct Cell<'a> {
    sample: Sample,
    matrix: Matrix<'a>,
    /// `None` once it has run out of budget.
    probe: Option<Probe<'a>>,
    is_guessed: bool,
}

impl<'a> Pincer<'a> {
    pub fn new(work: Work<'a>, ranks: &[u64], starts: &[u64]) -> Self {
        Self {
            work,
            sampled: samples(work.s, ranks, starts),
            size: ranks.len() * starts.len(),
            exact: 0,
            spent: 0,
            cells: None,
        }
    }

    /// Takes its share of the time, after the exact search has taken `steps` and proved all
    /// below row `r`.
    pub fn keep_up(&mut self, numbers: &Numbers<'_>, r: u64, steps: u64) {
        self.exact += steps;
        let share = tuning::pincer_part(self.size as u64);
        while self.spent < self.exact.saturating_sub(BEFORE_PROBES) / share
            && self.advance(numbers, r)
        {}
    }

    /// Works until each cell is settled or has spent its budget.
    pub fn finish(&mut self, numbers: &Numbers<'_>, r: u64) {
        while self.advance(numbers, r) {}
    }

    pub fn into_samples(self) -> Vec<Sample> {
        self.cells.into_iter().flatten().map(|cell| cell.sample).collect()
    }

    /// Does one round on the cell that has had the fewest steps. Says whether there is more to do.
    fn advance(&mut self, numbers: &Numbers<'_>, first_open: u64) -> bool {
        let work = self.work;
        if work.options.monitor.is_stopped() {
            return false;
        }
        let cells = self.cells.get_or_insert_with(|| {
            let columns = Columns::new(work.s, work.board, Region::ALL);
            self.sampled.iter().map(|&(r, m)| Cell::new(work.s, &columns, r, m)).collect()
        });
        let guess_steps = work
            .options
            .budget
            .unwrap_or(u64::MAX)
            .min(tuning::GUESS_STEPS / cells.len().max(1).isqrt() as u64);
        let open = cells
            .iter_mut()
            .filter(|cell| cell.sample.r >= first_open && !cell.sample.bounds.have_met());
        let turn =
            |cell: &&mut Cell<'_>| (cell.is_guessed, cell.probe.as_ref().map(|probe| probe.spent));
        let Some(cell) = open.filter(|cell| cell.probe.is_some()).min_by_key(turn) else {
            return false;
        };
        let outcome = if cell.is_guessed {
            cell.probe(work, numbers)
        } else {
            cell.guess(work, numbers, guess_steps)
        };
        match outcome {
            Ok(steps) => self.spent += steps,
            Err(_) => (cell.probe, self.spent) = (None, self.spent + 1),
        }
        true
    }
}

impl<'a> Cell<'a> {
    fn new(s: &Semigroup, columns: &Columns<'a>, r: u64, m: u64) -> Self {
        let matrix = columns.matrix(m, s.count_below(m));
        let sample = Sample { r, m, bounds: Bounds::new(r, r + matrix.below), witness: None };
        Self {
            sample,
            matrix,
            probe: Some(Probe::new(Question::Distance { r, m })),
            is_guessed: false,
        }
    }

    /// Returns its steps, as `probe` does.
    fn guess(&mut self, work: Work<'a>, numbers: &Numbers<'_>, steps: u64) -> Result<u64, Reason> {
        let Sample { r, m, .. } = self.sample;
        self.is_guessed = true;
        if let Some(set) = guess(work.s, r, m, steps, &work.options.monitor) {
            self.offer(work, &work.board.rows(&set.members(), m))?;
        }
        if let Some(shape) = numbers.shape(r) {
            self.offer(work, &shape)?;
        }
        Ok(steps / tuning::GUESS_DISCOUNT)
    }

    fn probe(&mut self, work: Work<'a>, numbers: &Numbers<'_>) -> Result<u64, Reason> {
        let Sample { r, m, ref mut bounds, .. } = self.sample;
        bounds.lower = bounds.lower.max(numbers.goppa(r, m).value);
        let Some(probe) = self.probe.as_mut().filter(|_| !bounds.have_met()) else { return Ok(0) };
        let question = probe.question;
        let (news, steps) = probe.advance(*bounds, &work.options.monitor, |aim, style| {
            let ends = (0..r).map(|fewer| numbers.first_above(r - fewer, aim - 1));
            Attempt::new(
                work,
                [&self.matrix.rows, &self.matrix.columns],
                Anchor::None,
                Target { style, ..self.matrix.target(r, aim - 1, ends) },
            )
        })?;
        match news {
            News::None => {}
            News::Blocks(blocks) => blocks.iter().try_for_each(|rows| self.offer(work, rows))?,
            News::AtLeast(aim, tree) => {
                if let Some(ledger) = work.ledger {
                    ledger.enter(question, aim, None, tree.as_deref())?;
                }
                bounds.lower = aim;
            }
        }
        Ok(steps)
    }

    fn offer(&mut self, work: Work<'a>, rows: &Heights) -> Result<(), Reason> {
        let (Sample { r, m, .. }, block) = (&self.sample, self.matrix.block(rows));
        let (question, value) = (Question::Distance { r: *r, m: *m }, block.value(*r));
        if value < self.sample.bounds.upper {
            let elements = block.elements(work.s, work.board.n);
            if let Some(ledger) = work.ledger {
                ledger.enter(question, value, Some(&elements), None)?;
            }
            (self.sample.bounds.upper, self.sample.witness) = (value, Some(elements));
        }
        Ok(())
    }
}
