//! What every part of a search has at hand.

use super::target::board::Board;
use super::writing::ledger::Ledger;
use crate::Semigroup;
use crate::method::Options;

#[derive(Clone, Copy)]
pub struct Work<'a> {
    pub s: &'a Semigroup,
    pub board: &'a Board,
    pub options: &'a Options,
    /// Where the proof goes, if one is wanted.
    pub ledger: Option<&'a Ledger>,
}
