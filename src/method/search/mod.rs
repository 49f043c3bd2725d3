//! Branch and bound for a largest *block*: rows and columns of a 0/1 matrix of gaps that all agree.
//! `docs/methods.md` explains it, and `docs/certificates.md` proves the identities that it rests on.
//!
//! Each room calls only those below it.
//!
//! | Room | Decides | Its words |
//! |---|---|---|
//! | `entry/` | The ways in: a `session` of questions, the `prover`, and what is done `beyond` the size limits. | |
//! | `distances/` | Which cell of a table is worked on next. | The *pincer* closes in on a few sampled cells from both sides, in case the table is never finished. |
//! | `numbers/` | Which r is worked on next. | The *ladder* proves r = 2, 3, … in turn; each r is a *rung*. *Greedy* runs grow large blocks. The *leveller* narrows the widest gap of a long range. |
//! | `guess.rs` | Upper bounds at any m. | A *guess* is a good configuration, with no claim that it is best. |
//! | `value/` | One value. | A *descent* improves the best block until none beats it. A *probe* refutes blocks far larger than that, for a lower bound. |
//! | `target/` | Whether one size of block exists: a *target*. | An *attempt* shares its tree among threads, which *explore* it *node* by node. *Sharing* is the shared-loss bound. The *board* is the matrix, and the *kernel* its vector sums. |
//! | `writing/` | The certificate, with `proof.rs` in `numbers/` and `distances/`. | The *ledger* holds the steps, and a *transcript* the *words* of one tree. |
//!
//! `work.rs` is what all have at hand. `tuning.rs` has the thresholds, none of which can change a
//! value. Work is measured in *steps* of a few machine instructions, and never by a clock, unless a
//! time limit was given.

mod distances;
mod entry;
mod guess;
mod numbers;
mod target;
mod tuning;
mod value;
mod work;
mod writing;

pub use entry::prover::Prover;
pub(crate) use entry::session::{Session, with_session};

use super::{Estimate, Grid, Options};
use crate::Semigroup;

pub(super) fn solve(s: &Semigroup, grids: &[Grid], options: &Options) -> Vec<Vec<Estimate>> {
    let mut ranks = Vec::from_iter(grids.iter().flat_map(|grid| &grid.ranks).copied());
    ranks.sort_unstable();
    ranks.dedup();
    with_session(s, &ranks, options, |session| {
        grids.iter().map(|grid| session.search(grid)).collect()
    })
}
