//! A bound from sharing out the losses.
//!
//! Split each open column into shares, and give each share to one open row that disagrees with
//! that column. No share is given twice, so any q rows lose at least the shares that they hold. If
//! even the poorest q rows hold more than the node can spare, it has no block. The same goes with
//! rows and columns exchanged.

use super::board::Board;
use super::node::Side;
use crate::method::kernel::{Kernel, LANES};
use crate::method::search::tuning;

/// What a node still has to do, with "rows" for the side that it branches on.
pub struct Demand {
    /// How many more rows it must choose: q.
    pub missing: u64,
    /// How many columns it can spare.
    pub slack: u64,
    pub open_rows: u64,
    pub open_columns: u64,
}

impl Demand {
    /// The shares for each row if all were handed out evenly, with q shares to a column. Any q rows
    /// lose too much if each holds more than `slack` shares.
    fn mean(&self) -> u64 {
        self.missing * self.open_columns / self.open_rows
    }

    /// Whether the mean is more than enough by a margin of `margin` thousandths.
    #[inline(always)]
    pub fn is_promising(&self, margin: u64) -> bool {
        1000 * self.mean() > self.slack * (1000 + margin)
    }
}

/// Buffers that are kept from node to node.
#[derive(Default)]
pub struct Sharing {
    rows: Vec<u64>,
    open_columns: Vec<u64>,
    /// The columns that have shares left.
    columns: Vec<u64>,
    given: Vec<u32>,
}

impl Sharing {
    /// The shares for each row with which a greedy sharing refutes the demand, if one does.
    #[inline(always)]
    pub fn refuting_quota<K: Kernel>(
        &mut self,
        kernel: K,
        board: &Board,
        [rows, columns]: [&Side<'_>; 2],
        demand: &Demand,
        steps: &mut u64,
    ) -> Option<u64> {
        open_members(kernel, board, rows, &mut self.rows);
        open_members(kernel, board, columns, &mut self.open_columns);
        let &Demand { missing: shares, slack, open_rows, .. } = demand;
        let excess = demand.mean() - slack - 1;
        let mut quota = slack + 1 + tuning::extra_quota(excess, shares, open_rows);
        // A near miss is worth other quotas, for as long as the miss shrinks.
        let mut tolerance = shares * slack / tuning::NEAR_MISS;
        let mut stride = (excess / tuning::QUOTA_STRIDES + 1) as i64;
        let mut missed = None;
        for _ in 0..tuning::QUOTAS_TRIED {
            let room = shares * (quota - slack);
            match self.shortfall(board, shares, quota, room + tolerance, steps) {
                Some(shortfall) if shortfall < room => return Some(quota),
                Some(shortfall) => (tolerance, missed) = (shortfall - room, Some(quota)),
                None if stride > 0 => stride = -stride,
                None => return None,
            }
            quota = missed?.checked_add_signed(stride).filter(|&next| next > slack)?;
        }
        None
    }

    /// The shares that the rows want and do not get, if that is below `limit`. This is the sharing
    /// that `docs/reference/certificate-format.md` specifies.
    #[inline(always)]
    fn shortfall(
        &mut self,
        board: &Board,
        shares: u64,
        quota: u64,
        limit: u64,
        steps: &mut u64,
    ) -> Option<u64> {
        self.columns.clone_from(&self.open_columns);
        self.given.clear();
        self.given.resize(self.columns.len() * 64, 0);
        let (mut first, mut shortfall) = (0, 0);
        for (block, mut word) in self.rows.iter().copied().enumerate() {
            if board.must_stop(board.width) {
                return None;
            }
            while word != 0 {
                let x = block * 64 + word.trailing_zeros() as usize;
                word &= word - 1;
                while self.columns.get(first) == Some(&0) {
                    first += 1;
                }
                let mut wanted = quota;
                let members = board.members[(x + 1) / 64 + first..].windows(2);
                let words = self.columns[first..].iter_mut().zip(members);
                'row: for ((left, pair), given) in
                    words.zip(self.given[first * 64..].chunks_exact_mut(64))
                {
                    let pair = u128::from(pair[1]) << 64 | u128::from(pair[0]);
                    let mut lost = *left & (pair >> ((x + 1) % 64)) as u64;
                    *steps += 1;
                    while lost != 0 {
                        let bit = lost.trailing_zeros() as usize % 64;
                        let available = shares - u64::from(given[bit]);
                        *steps += 2;
                        if available > wanted {
                            given[bit] += wanted as u32;
                            wanted = 0;
                            break 'row;
                        }
                        wanted -= available;
                        *left &= !(1 << bit);
                        lost &= lost - 1;
                    }
                }
                shortfall += wanted;
                if shortfall >= limit {
                    return None;
                }
            }
        }
        Some(shortfall)
    }
}

/// Writes the open members of a side as a bit set, with no empty word at its end.
#[inline(always)]
fn open_members<K: Kernel>(kernel: K, board: &Board, side: &Side<'_>, bits: &mut Vec<u64>) {
    bits.clear();
    bits.resize(board.conductor / 64 + 2, 0);
    for (block, (allowed, chosen)) in side.allowed.iter().zip(side.chosen.iter()).enumerate() {
        for level in 0..u8::MAX {
            let reached = kernel.greater(allowed, &[level; LANES]);
            if reached == 0 {
                break;
            }
            let at = board.member(block * LANES, level);
            let open = u128::from(reached & !kernel.greater(chosen, &[level; LANES])) << (at % 64);
            bits[at / 64] |= open as u64;
            bits[at / 64 + 1] |= (open >> 64) as u64;
        }
    }
    while bits.last() == Some(&0) {
        bits.pop();
    }
}
