//! Branch and bound for a largest all-ones block in a 0/1 matrix of gaps.
//!
//! The identities that this rests on are proved in `docs/certificates.md`.

mod attempt;
mod beyond;
mod board;
mod descent;
mod distances;
mod explore;
mod flow;
mod guess;
mod kernel;
mod ledger;
mod node;
mod numbers;
mod probe;
mod prover;
mod transcript;

use attempt::Work;
use board::Board;
use distances::{Pincer, Table};
use numbers::Numbers;
pub use prover::Prover;

use super::divisors::Divisors;
use super::spread::Grid;
use super::{Estimate, Options, Query};
use crate::{Semigroup, Span};

pub(super) fn solve(s: &Semigroup, query: &Query, options: &Options) -> Vec<Estimate> {
    let board = match Board::new(s) {
        Ok(board) => board,
        Err(limit) => return beyond::solve(s, query, options, limit),
    };
    let work = Work { s, board: &board, options, ledger: None };
    // On a thread of the pool, each round starts without waking a sleeper.
    if s.genus() > 32 { rayon::scope(|_| estimates(work, query)) } else { estimates(work, query) }
}

fn estimates(work: Work<'_>, query: &Query) -> Vec<Estimate> {
    let (s, r, wanted) = (work.s, query.r(), work.options.witnesses);
    let mut pincer = query.m().and_then(|m| early(s, m)).map(|m| Pincer::new(work, r, m));
    let (numbers, ended) =
        Numbers::search(work, numbers_needed(s, query), &mut |numbers, steps| {
            pincer.iter_mut().for_each(|pincer| pincer.keep_up(numbers, 0, steps));
        });
    let stable = |r, m: u64, shift: u64| {
        let witness = || numbers.offsets(r).iter().map(|x| m + x).collect();
        Estimate::new("search", numbers.bounds(r).shifted(shift), ended.err(), wanted.then(witness))
    };
    let Some(m) = query.m() else {
        return r.iter().map(|r| stable(r, s.stable_from(), 0)).collect();
    };

    let mut table =
        early(s, m).zip(pincer).map(|(m, pincer)| Table::new(work, &numbers, m, pincer));
    let mut estimates = Vec::with_capacity(query.count() as usize);
    for r in r.iter() {
        if let Some(table) = &mut table {
            estimates.extend(table.next_row(r));
        }
        let late = m.first().max(s.stable_from())..=m.last();
        estimates.extend(late.map(|m| stable(r, m, m + 1 - 2 * s.genus())));
    }
    if let Some(samples) = table.and_then(Table::samples) {
        let mut grid = Grid::new("search", s, query, work.options, &mut estimates);
        for sample in samples {
            grid.at_least(sample.r, sample.m, sample.bounds.lower);
            let set = sample.witness.and_then(|elements| Divisors::of(s, &elements));
            set.iter().for_each(|set| grid.offer(set));
        }
        grid.spread();
    }
    estimates
}

/// The numbers give every distance from 2c − 1 on, and settle many just below by the Goppa-like
/// bound. For small m that bound says little, and the numbers may be far harder than the table.
fn numbers_needed(s: &Semigroup, query: &Query) -> Span {
    if query.m().is_none_or(|m| 2 * m.last() >= 3 * s.conductor()) { query.r() } else { 1.into() }
}

/// The part of `m` below 2c − 1.
fn early(s: &Semigroup, m: Span) -> Option<Span> {
    Span::new(m.first(), s.stable_from().checked_sub(1)?.min(m.last())).ok()
}
