//! Branch and bound for a largest all-ones block in a 0/1 matrix of gaps.
//!
//! The identities that this rests on are proved in `docs/methods.md`.

mod block;
mod board;
mod distances;
mod explore;
mod flow;
mod kernel;
mod node;
mod numbers;
mod prove;
mod rounds;
mod transcript;

use board::Board;
use distances::Table;
use numbers::Numbers;
pub use prove::Prover;

use super::{Answer, Bounds, Options, Query};
use crate::{Semigroup, Span};

pub(super) fn solve(s: &Semigroup, query: &Query, options: &Options) -> Vec<Answer> {
    match Board::new(s) {
        // On a thread of the pool, each round starts without waking a sleeper.
        Ok(board) if s.genus() > 32 => rayon::scope(|_| answers(s, &board, query, options)),
        Ok(board) => answers(s, &board, query, options),
        Err(_) => query.questions().map(|question| Answer::undecided(s, question, None)).collect(),
    }
}

fn answers(s: &Semigroup, board: &Board, query: &Query, options: &Options) -> Vec<Answer> {
    let answer = |bounds: Bounds, witness: &dyn Fn() -> Vec<u64>| {
        assert!(bounds.lower <= bounds.upper, "the search contradicts itself on {s}");
        if bounds.lower < bounds.upper {
            return Answer::OutOfBudget(bounds);
        }
        Answer::exact("search", bounds.upper, options.witnesses.then(witness))
    };
    let stable = |numbers: &Numbers<'_>, r, m: u64, shift: u64| {
        let Bounds { lower, upper } = numbers.bounds(r);
        let witness = || numbers.offsets(r).iter().map(|x| m + x).collect();
        answer(Bounds { lower: lower + shift, upper: upper + shift }, &witness)
    };
    let Some(m) = query.m() else {
        let numbers = Numbers::search(board, query.r(), options);
        return query.r().iter().map(|r| stable(&numbers, r, s.stable_from(), 0)).collect();
    };

    let numbers = numbers_help(s, m).then(|| Numbers::search(board, query.r(), options));
    let mut table = early(s, m).map(|m| Table::new(s, board, numbers.as_ref(), m, options));
    let mut answers = Vec::with_capacity(query.count() as usize);
    for r in query.r().iter() {
        for (bounds, block) in table.iter_mut().flat_map(|table| table.next_row(r)) {
            answers.push(answer(bounds, &|| block.configuration(s, board.n, r)));
        }
        if let Some(numbers) = &numbers {
            let late = m.first().max(s.stable_from())..=m.last();
            answers.extend(late.map(|m| stable(numbers, r, m, m + 1 - 2 * s.genus())));
        }
    }
    answers
}

/// The numbers give every distance from 2c − 1 on, and settle many just below by the Goppa-like
/// bound. For small m that bound says little, and the numbers may be far harder than the table.
fn numbers_help(s: &Semigroup, m: Span) -> bool {
    2 * m.last() >= 3 * s.conductor()
}

/// The part of `m` below 2c − 1.
fn early(s: &Semigroup, m: Span) -> Option<Span> {
    Span::new(m.first(), s.stable_from().checked_sub(1)?.min(m.last())).ok()
}
