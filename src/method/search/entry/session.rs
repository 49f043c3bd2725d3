//! Several questions about one semigroup, which share one search for its numbers.

use crate::method::search::tuning;
use std::sync::OnceLock;

use super::beyond;
use super::scope::{early, numbers_help};
use crate::method::divisors::Divisors;
use crate::method::search::distances::{Pincer, Table};
use crate::method::search::numbers::Numbers;
use crate::method::search::target::board::Board;
use crate::method::search::work::Work;
use crate::method::spread::Grid;
use crate::method::{Answer, Estimate, Options, Query, Reason, Region, auto};
use crate::semigroup::Counter;
use crate::{Semigroup, Span};

pub(crate) struct Session<'a> {
    s: &'a Semigroup,
    options: &'a Options,
    board: Result<&'a Board, Reason>,
    /// Each query's r lie within these, or are 1.
    r: Span,
    /// The numbers for all r, and for r = 1 alone. Each comes with the way that its search ended.
    numbers: [OnceLock<(Numbers<'a>, Result<(), Reason>)>; 2],
}

pub(crate) fn with_session<T: Send>(
    s: &Semigroup,
    r: Span,
    options: &Options,
    ask: impl FnOnce(&Session<'_>) -> T + Send,
) -> T {
    let board = Board::new(s, &options.monitor);
    let session = Session {
        s,
        options,
        board: board.as_ref().map_err(|&limit| limit),
        r,
        numbers: Default::default(),
    };
    // On a thread of the pool, each round starts without waking a sleeper.
    if s.genus() > tuning::SMALL_GENUS { rayon::scope(|_| ask(&session)) } else { ask(&session) }
}

impl<'a> Session<'a> {
    /// What `auto` answers.
    pub fn auto(&self, query: &Query) -> Vec<Estimate> {
        auto::solve(self.s, query, self.options, |rest| self.search(rest))
    }

    fn work(&self) -> Result<Work<'a>, Reason> {
        Ok(Work { s: self.s, board: self.board?, options: self.options, ledger: None })
    }

    fn numbers(
        &self,
        work: Work<'a>,
        query: &Query,
        mut pincer: Option<&mut Pincer<'a>>,
    ) -> &(Numbers<'a>, Result<(), Reason>) {
        let is_all = numbers_help(self.s, query) && query.r().first() >= self.r.first();
        self.numbers[usize::from(!is_all)].get_or_init(|| {
            Numbers::search(work, if is_all { self.r } else { 1.into() }, &mut |numbers, steps| {
                if let Some(pincer) = &mut pincer {
                    pincer.keep_up(numbers, 0, steps);
                }
            })
        })
    }

    pub fn search(&self, query: &Query) -> Vec<Estimate> {
        let (s, r, options) = (self.s, query.r(), self.options);
        let work = match self.work() {
            Ok(work) => work,
            Err(limit) => return beyond::solve(s, query, options, limit),
        };
        let early = query.m().and_then(|m| early(s, m));
        let mut pincer = early.map(|m| Pincer::new(work, r, m));
        let (numbers, ended) = self.numbers(work, query, pincer.as_mut());
        let stable = |r, m: u64, shift: u64| {
            let witness = || numbers.offsets(r).iter().map(|x| m + x).collect();
            Estimate::new(
                "search",
                numbers.bounds(r).shifted(shift),
                ended.err(),
                options.witnesses.then(witness),
            )
        };
        let Some(m) = query.m() else {
            return r.iter().map(|r| stable(r, s.stable_from(), 0)).collect();
        };

        let mut table = early.map(|m| Table::new(work, numbers, m, Region::ALL, pincer));
        let mut estimates = Vec::with_capacity(query.count() as usize);
        for r in r.iter() {
            if let Some(table) = &mut table {
                estimates.extend(table.next_row(r));
            }
            let late = m.first().max(s.stable_from())..=m.last();
            estimates.extend(late.map(|m| stable(r, m, m + 1 - 2 * s.genus())));
        }
        if let Some(samples) = table.and_then(Table::samples) {
            let mut grid = Grid::new("search", s, query, options, &mut estimates);
            for sample in samples {
                grid.at_least(sample.r, sample.m, sample.bounds.lower);
                if let Some(set) = sample.witness.and_then(|elements| Divisors::of(s, &elements)) {
                    grid.offer(&set);
                }
            }
            grid.spread();
        }
        estimates
    }

    /// The distances within `region`. Where it has fewer than r members left, they mean nothing.
    pub fn restricted(&self, query: &Query, region: Region) -> Vec<Estimate> {
        match (self.work(), query.m()) {
            (Ok(work), Some(m)) => {
                let (numbers, _) = self.numbers(work, query, None);
                let (mut table, mut estimates) =
                    (Table::new(work, numbers, m, region, None), Vec::new());
                query.r().iter().for_each(|r| estimates.extend(table.next_row(r)));
                estimates
            }
            (Err(limit), _) => {
                let counter = Counter::new(self.s);
                let plain = |question| Answer::undecided(&counter, question, None, limit).into();
                query.questions().map(plain).collect()
            }
            (Ok(_), None) => unreachable!("only distances are restricted"),
        }
    }
}
