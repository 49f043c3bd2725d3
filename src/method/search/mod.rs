//! Branch and bound for a largest *block*: rows and columns of a 0/1 matrix of gaps that all agree.
//! `docs/mathematics/methods.md` explains it, and `docs/mathematics/certificates.md` proves the
//! identities that it rests on.
//!
//! Each room calls only those below it.
//!
//! | Room | Decides | Its words |
//! |---|---|---|
//! | `entry/` | The ways in: a `session` of questions, the `prover`, and what is done `beyond` the size limits. | |
//! | `distances/` | Which cell of a table is worked on next. | The *pincer* closes in on a few sampled cells from both sides, in case the table is never finished. |
//! | `numbers/` | Which r is worked on next. | See below. |
//! | `guess.rs` | Upper bounds at any m. | A *guess* is a good configuration, with no claim that it is best. |
//! | `value/` | One value. | A *descent* improves the best block until none beats it. A *probe* refutes blocks far larger than that, for a lower bound. |
//! | `target/` | Whether one size of block exists: a *target*. | An *attempt* shares its tree among threads, which *explore* it *node* by node. *Sharing* is the shared-loss bound. The *board* is the matrix. |
//! | `writing/` | The certificate, with `proof.rs` in `numbers/` and `distances/`. | The *ledger* holds the steps, and a *transcript* the *words* of one tree. |
//!
//! `work.rs` is what all have at hand, and `plan.rs` what the caller lends. `tuning.rs` has the thresholds, none of which can change a
//! value.
//!
//! # Which value is worked on next
//!
//! Work is counted in *steps* of a few machine instructions, and is done in short *rounds*. Three
//! workers take turns at the numbers, and each uses all that the others have proved.
//!
//! | Worker | Takes | Why |
//! |---|---|---|
//! | The *ladder* | The least r that is not proved: its next *rung*. | Each value cuts the trees of all greater r. |
//! | From *below* | With up to 8 open r, the one whose probe has had the fewest steps. With more, and no budget, the *leveller* sweeps the r whose gaps are wide. | The ladder may never arrive. A probe needs no smaller r, and can settle a value too. |
//! | From *above* | A *greedy* run, near the next rung or near the r that is probed. | A tree is far smaller if the best block is known first. |
//!
//! The first two share the steps by the `Phase` of the ladder, and the one that is behind goes next.
//!
//! | Phase | When | Ladder : below |
//! |---|---|---|
//! | `Starting` | In its first 10⁸ steps, within which most requests end. | 1 : 0 |
//! | `AmongTheAsked` | Its next rung was asked for. | 16 : 1 |
//! | `ShortOfTime` | The same, but a sixth of a time limit has gone, and its pace is too slow for the rest. | 1 : 2 |
//! | `OnTheWay` | All that was asked lies further up. | 1 : 24 |
//! | `Stuck` | A rung has spent the budget. | 0 : 1 |
//!
//! Greedy runs get one step for every 32 of those. A run that finds a block costs nothing.
//!
//! `auto` adds an *ally* for each gluing: another way to a lower bound, whose cost is known. It is
//! heard once the workers have spent as much. Greedy runs then seek the blocks that would meet it.
//!
//! Distances below 2c − 1 come after the numbers: one r at a time, from the greatest m down. When
//! `Starting` ends, the *head* of the table, whose numbers are known by then, has one short turn. Beside
//! all this the pincer gets one step in 16, or one in 2 if there are at most four cells.
//!
//! Only `ShortOfTime` and the last stride of a probe read a clock, and `certify` shows them none. So
//! under a budget with no time limit, the same request always does the same work.

mod distances;
mod entry;
mod guess;
mod numbers;
mod plan;
mod target;
mod tuning;
mod value;
mod work;
mod writing;

pub use entry::prover::Prover;
pub(crate) use entry::scope::numbers_help;
pub(crate) use entry::session::{Session, with_session};

pub(super) use plan::{Ally, Plan};

use super::{Estimate, Grid, Options};
use crate::Semigroup;

pub(super) fn solve(
    s: &Semigroup,
    grids: &[Grid],
    options: &Options,
    plan: Plan,
) -> Vec<Vec<Estimate>> {
    let mut ranks = Vec::from_iter(grids.iter().flat_map(|grid| &grid.ranks).copied());
    ranks.sort_unstable();
    ranks.dedup();
    with_session(s, &ranks, options, plan, |session| {
        grids.iter().map(|grid| session.search(grid)).collect()
    })
}

/// Whether `s` is within the size limits of the exact search.
pub(crate) fn is_searchable(s: &Semigroup) -> bool {
    target::board::Board::modulus(s).is_ok()
}
