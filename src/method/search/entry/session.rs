//! Several questions about one semigroup, which share one search for its numbers.

use std::cell::OnceCell;

use super::beyond;
use super::scope::{early_and_late, numbers_help};
use crate::Semigroup;
use crate::method::divisors::Divisors;
use crate::method::search::distances::{Head, Pincer, Table, bridged};
use crate::method::search::numbers::{Beside, Numbers};
use crate::method::search::plan::Plan;
use crate::method::search::target::board::Board;
use crate::method::search::tuning;
use crate::method::search::work::Work;
use crate::method::spread::Spread;
use crate::method::{Answer, Estimate, Grid, Method, Options, Reason, Region, Solver, auto};
use crate::semigroup::Counter;

pub(crate) struct Session<'a> {
    s: &'a Semigroup,
    options: &'a Options,
    plan: Plan,
    /// It is built when it is first needed.
    board: &'a OnceCell<Result<Board, Reason>>,
    counter: Counter<'a>,
    /// Each grid's r are among these, or are 1.
    ranks: &'a [u64],
    /// The numbers for all r, and for r = 1 alone. Each comes with the way that its search ended.
    numbers: [OnceCell<(Numbers<'a>, Result<(), Reason>)>; 2],
}

pub(crate) fn with_session<T: Send>(
    s: &Semigroup,
    ranks: &[u64],
    options: &Options,
    plan: Plan,
    ask: impl FnOnce(&Session<'_>) -> T + Send,
) -> T {
    let open = || {
        let (board, counter) = (&OnceCell::new(), Counter::new(s));
        ask(&Session { s, options, plan, board, counter, ranks, numbers: Default::default() })
    };
    // On a thread of the pool, each round starts without waking a sleeper.
    if s.genus() > tuning::SMALL_GENUS { rayon::scope(|_| open()) } else { open() }
}

impl<'a> Session<'a> {
    /// What `auto` answers.
    pub fn auto(&self, grid: &Grid) -> Vec<Estimate> {
        let search = |rest: &[Grid]| rest.iter().map(|grid| self.search(grid)).collect();
        auto::solve(self.s, std::slice::from_ref(grid), self.options, search).remove(0)
    }

    fn work(&self) -> Result<Work<'a>, Reason> {
        let board = self.board.get_or_init(|| Board::new(self.s, &self.options.monitor));
        let board = board.as_ref().map_err(|&limit| limit)?;
        Ok(Work { s: self.s, board, options: self.options, ledger: None })
    }

    fn numbers(
        &self,
        work: Work<'a>,
        grid: &Grid,
        beside: Beside<'a, '_>,
    ) -> &(Numbers<'a>, Result<(), Reason>) {
        // The codes also ask for r = 1 alone, below the ranks of the session. That needs no others.
        let is_all = numbers_help(self.s, grid) && grid.ranks[0] >= self.ranks[0];
        self.numbers[usize::from(!is_all)].get_or_init(|| {
            Numbers::search(work, if is_all { self.ranks } else { &[1] }, self.plan, beside)
        })
    }

    pub fn search(&self, grid: &Grid) -> Vec<Estimate> {
        let (s, options) = (self.s, self.options);
        let work = match self.work() {
            Ok(work) => work,
            Err(limit) => return beyond::improve(s, grid, options, self.plain(grid, limit)),
        };
        let (early, late) = early_and_late(s, grid);
        let mut pincer = (!early.is_empty()).then(|| Pincer::new(work, &grid.ranks, early));
        let mut head = Head::default();
        let (numbers, ended) = self.numbers(work, grid, &mut |numbers, steps| {
            if let Some(pincer) = &mut pincer {
                head.keep_up(work, numbers, (&grid.ranks, early), steps);
                pincer.keep_up(numbers, 0, steps);
            }
        });
        let searched = bridged(early);
        let mut table =
            pincer.map(|pincer| Table::new(work, numbers, &searched, Region::ALL, Some(pincer)));
        let (mut estimates, mut offsets) =
            (Vec::with_capacity(grid.count()), numbers.offsets_in_turn());
        for &r in &grid.ranks {
            if let Some(table) = &mut table {
                estimates.extend(table.next_row(r, early).map(|cell| head.or(cell)));
            }
            let (bounds, method) = (numbers.bounds(r), numbers.method(r));
            let offsets = (options.witnesses && early.len() < grid.width()).then(|| offsets(r));
            let stable = |m: u64, shift| {
                let witness =
                    offsets.as_ref().map(|offsets| offsets.iter().map(|x| m + x).collect());
                Estimate::new(method, bounds.shifted(shift), ended.err(), witness)
            };
            estimates.extend(grid.starts.is_none().then(|| stable(s.stable_from(), 0)));
            estimates.extend(late.iter().map(|&m| stable(m, m + 1 - 2 * s.genus())));
        }
        if let Some(table) = table.filter(|_| estimates.iter().any(Estimate::is_open)) {
            let mut spread = Spread::new(Method::Search.name(), s, grid, options, &mut estimates);
            for sample in table.samples() {
                spread.at_least(sample.r, sample.m, sample.bounds.lower);
                if let Some(set) = sample.witness.and_then(|elements| Divisors::of(s, &elements)) {
                    spread.offer(&set);
                }
            }
            spread.finish();
        }
        estimates
    }

    /// The distances within `region`. Where it has fewer than r members left, they mean nothing.
    pub fn restricted(&self, grid: &Grid, region: Region) -> Vec<Estimate> {
        let starts = grid.starts.as_ref().expect("only distances are restricted");
        match self.options.monitor.go_on().and_then(|()| self.work()) {
            Ok(work) => {
                let (numbers, _) = self.numbers(work, grid, &mut |_, _| {});
                let searched = bridged(starts);
                let (mut table, mut estimates) =
                    (Table::new(work, numbers, &searched, region, None), Vec::new());
                grid.ranks.iter().for_each(|&r| estimates.extend(table.next_row(r, starts)));
                estimates
            }
            Err(reason) => self.plain(grid, reason),
        }
    }

    /// What is known with no search.
    fn plain(&self, grid: &Grid, reason: Reason) -> Vec<Estimate> {
        let plain = |question| {
            Answer::undecided(&self.counter, question, None, reason, &self.options.monitor)
        };
        grid.questions().map(plain).map(Estimate::from).collect()
    }
}
