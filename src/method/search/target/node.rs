//! One node of the search: what is chosen and what is still allowed, among rows and columns.

use super::board::{Board, Heights, join, meet};
use crate::method::kernel::{Kernel, LANES, Lanes};

/// Rows and columns in one allocation, five arrays of bytes each: see [`Side`].
#[derive(Default)]
pub struct Node(Heights);

impl Node {
    /// A node with the given chosen and allowed rows, and no column chosen.
    pub fn new(chosen: &[Lanes], rows: &[Lanes], columns: &[Lanes]) -> Self {
        let width = rows.len();
        let mut bytes = vec![[u8::MAX; LANES]; 10 * width];
        bytes[..width].copy_from_slice(chosen);
        bytes[width..2 * width].copy_from_slice(rows);
        bytes[5 * width..6 * width].fill([0; LANES]);
        bytes[6 * width..7 * width].copy_from_slice(columns);
        Self(bytes)
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.0.clone_from(&other.0);
    }

    pub fn bytes(&self) -> usize {
        self.0.len() * LANES
    }

    /// The rows, then the columns.
    #[inline(always)]
    pub fn sides(&mut self, width: usize, has_gap_rows: bool) -> [Side<'_>; 2] {
        let (rows, columns) = self.0.split_at_mut(5 * width);
        [Side::new(rows, width, has_gap_rows), Side::new(columns, width, false)]
    }
}

/// What [`Side::pick`] goes by.
pub struct Picking {
    pub handicap: usize,
    /// Whether to pass over a member that cannot win, without finding its loss.
    pub may_skip: bool,
    pub slack: u32,
    pub loss_scale: u32,
    pub cone_scale: u32,
}

/// The rows or the columns of a node. A member that is allowed and not chosen is open. What is
/// chosen on one side agrees with all that is allowed on the other.
pub struct Side<'a> {
    pub chosen: &'a mut [Lanes],
    pub allowed: &'a mut [Lanes],
    /// For each class, a bound on the loss of its top member: how many open members of the other
    /// side disagree with it. Losses only fall as the search goes down, and 255 means unknown.
    /// They are rounded up to the target's scale.
    losses: &'a mut [Lanes],
    /// The same for its least open member.
    first_losses: &'a mut [Lanes],
    /// A bound on the cone of that member x: how many members lie in x + S. Cones only fall too.
    cones: &'a mut [Lanes],
    /// Whether some chosen members stand for gaps, and so need not agree with anything.
    has_gaps: bool,
}

impl<'a> Side<'a> {
    #[inline(always)]
    fn new(heights: &'a mut [Lanes], width: usize, has_gaps: bool) -> Self {
        let (chosen, rest) = heights.split_at_mut(width);
        let (allowed, rest) = rest.split_at_mut(width);
        let (losses, rest) = rest.split_at_mut(width);
        let (first_losses, rest) = rest.split_at_mut(width);
        Self { chosen, allowed, losses, first_losses, cones: &mut rest[..width], has_gaps }
    }

    /// How many members are open.
    #[inline(always)]
    pub fn open<K: Kernel>(&self, kernel: K) -> u32 {
        kernel.overhang(self.allowed, self.chosen)
    }

    /// How many open members disagree with `x`, which the other side allows.
    #[inline(always)]
    pub fn loss<K: Kernel>(&self, kernel: K, board: &Board, x: usize) -> u32 {
        let agreeing = board.agreeing(x, self.allowed.len());
        if self.has_gaps {
            kernel.excess(self.allowed, self.chosen, agreeing)
        } else {
            kernel.overhang(self.allowed, agreeing)
        }
    }

    /// Drops each member that would cost `other` more than `slack`. Returns how many it dropped, and
    /// does so early once that is more than `spare`.
    #[inline(always)]
    pub fn peel<K: Kernel>(
        &mut self,
        kernel: K,
        board: &Board,
        other: &Side<'_>,
        [slack, spare, scale]: [u32; 3],
        sums: &mut u64,
    ) -> u32 {
        let safe = [(slack >> scale).min(254) as u8; LANES];
        let mut dropped = 0;
        for block in 0..self.allowed.len() {
            let open = kernel.greater(&self.allowed[block], &self.chosen[block]);
            let mut doubtful = open & kernel.greater(&self.losses[block], &safe);
            // One level of every class at a time, with no branch on a sum, so that the sums overlap.
            while doubtful != 0 {
                for lane in ones(std::mem::take(&mut doubtful)) {
                    *sums += 1;
                    let height = self.allowed[block][lane];
                    let loss =
                        other.loss(kernel, board, board.member(block * LANES + lane, height - 1));
                    let fails = loss > slack;
                    self.losses[block][lane] = remembered(loss, scale);
                    self.allowed[block][lane] = height - u8::from(fails);
                    dropped += u32::from(fails);
                    doubtful |= u32::from(fails & (height - 1 > self.chosen[block][lane])) << lane;
                }
            }
            if dropped > spare || board.must_stop(self.allowed.len()) {
                break;
            }
        }
        dropped
    }

    /// Chooses each member that agrees with all that `other` allows.
    #[inline(always)]
    pub fn absorb<K: Kernel>(
        &mut self,
        kernel: K,
        board: &Board,
        other: &Side<'_>,
        sums: &mut u64,
    ) {
        let width = self.allowed.len();
        self.chosen.copy_from_slice(self.allowed);
        for block in 0..width {
            for lane in ones(kernel.greater(&other.allowed[block], &other.chosen[block])) {
                *sums += 1;
                let top = board.member(block * LANES + lane, other.allowed[block][lane] - 1);
                meet(self.chosen, board.agreeing(top, width));
            }
        }
    }

    /// The open member x to branch on, having chosen those that it found to cost nothing. No loss
    /// is above `slack`.
    ///
    /// A great loss makes the branch that takes x short. A great cone makes the other branch short,
    /// as that leaves out x + S. So the best has the most loss × cone / (x + `handicap`), where the
    /// divisor prefers the low members that the Russian doll needs. Without `WEIGHS_CONES`, every
    /// cone counts as 1.
    #[inline(always)]
    pub fn pick<K: Kernel, const WEIGHS_CONES: bool>(
        &mut self,
        kernel: K,
        board: &Board,
        other: &Side<'_>,
        Picking { handicap, may_skip, slack, loss_scale, cone_scale }: Picking,
        sums: &mut u64,
    ) -> usize {
        let width = self.allowed.len();
        let (mut best, mut best_gain, mut best_weight) = (0, 0, 1);
        for block in 0..width {
            for lane in ones(kernel.greater(&self.allowed[block], &self.chosen[block])) {
                while self.chosen[block][lane] < self.allowed[block][lane] {
                    let x = board.member(block * LANES + lane, self.chosen[block][lane]);
                    let weight = (x + handicap) as u64;
                    // The cap keeps a gain times a weight within 64 bits.
                    let gain =
                        |loss: u32, cone: u32| u64::from(loss) * u64::from(cone.min(1 << 16));
                    let wins = |loss, cone| gain(loss, cone) * best_weight > best_gain * weight;
                    let most = recalled(self.first_losses[block][lane], loss_scale).min(slack);
                    let is_skipped = |cone| may_skip && best_gain > 0 && !wins(most, cone);
                    let mut cone = 1;
                    if WEIGHS_CONES {
                        if is_skipped(recalled(self.cones[block][lane], cone_scale)) {
                            break;
                        }
                        *sums += 1;
                        cone = kernel.overhang(self.allowed, board.clear_of(x, width));
                        self.cones[block][lane] = remembered(cone, cone_scale);
                    }
                    if is_skipped(cone) {
                        break;
                    }
                    *sums += 1;
                    let loss = other.loss(kernel, board, x);
                    if loss > 0 {
                        self.first_losses[block][lane] = remembered(loss, loss_scale);
                        if wins(loss, cone) {
                            (best, best_gain, best_weight) = (x, gain(loss, cone), weight);
                        }
                        break;
                    }
                    self.first_losses[block][lane] = u8::MAX;
                    self.chosen[block][lane] += 1;
                }
            }
        }
        best
    }

    /// Chooses `x`, the least open member of its class.
    #[inline(always)]
    pub fn take(&mut self, board: &Board, other: &mut Side<'_>, x: usize) {
        self.chosen.as_flattened_mut()[x % board.n] += 1;
        self.first_losses.as_flattened_mut()[x % board.n] = u8::MAX;
        meet(other.allowed, board.agreeing(x, other.allowed.len()));
        // Rows that stand for gaps count as chosen, yet need not agree with anything.
        join(other.allowed, other.chosen);
    }

    /// Leaves out x + S: a block with one of those could take `x` as well, at no cost.
    #[inline(always)]
    pub fn leave(&mut self, board: &Board, x: usize) {
        meet(self.allowed, board.clear_of(x, self.allowed.len()));
    }
}

/// A loss or a cone in one byte, rounded up.
#[inline(always)]
fn remembered(loss: u32, scale: u32) -> u8 {
    ((loss + (1 << scale) - 1) >> scale).min(255) as u8
}

/// The most that a remembered loss or cone can be.
#[inline(always)]
fn recalled(byte: u8, scale: u32) -> u32 {
    if byte == u8::MAX { u32::MAX } else { u32::from(byte) << scale }
}

/// The positions of the set bits.
#[inline(always)]
pub fn ones(mut mask: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (mask != 0).then_some(mask.trailing_zeros() as usize % LANES);
        mask &= mask.wrapping_sub(1);
        lane
    })
}
