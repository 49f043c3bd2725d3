//! Depth-first branch and bound, for a slice of work at a time.

use super::aim::{Style, Target};
use super::board::{Board, Heights, join};
use super::node::{Node, Picking, Side};
use super::sharing::{Demand, Sharing};
use crate::method::kernel::{Job, Kernel, LANES, Lanes};
use crate::method::search::tuning;
use crate::method::search::writing::words::{Leaf, word};

/// Memory that is kept from slice to slice.
#[derive(Default)]
pub struct Scratch {
    sharing: Sharing,
    spare: Vec<Node>,
    /// See [`Explore::margin`].
    pub margin: i64,
}

/// Works on `stack` until it is empty, a block is found, or `slice` steps are spent.
pub struct Explore<'a> {
    pub board: &'a Board,
    pub target: &'a Target,
    pub stack: Vec<Node>,
    pub scratch: &'a mut Scratch,
    pub slice: u64,
    /// Whether the tree is to be written down.
    pub is_written: bool,
    /// The shared-loss bound is tried only with a margin of this many thousandths. It rises as the
    /// bound wastes steps and falls as it cuts, since on some semigroups it hardly ever does.
    pub margin: i64,
}

/// What came of a slice.
pub struct Explored {
    pub steps: u64,
    /// The rows of a block that meets the target.
    pub block: Option<Heights>,
    /// The stack that it left.
    pub left: Vec<Node>,
    /// The nodes that it examined, if they were to be written down.
    pub words: String,
    pub margin: i64,
}

enum Verdict {
    Dead(Leaf),
    Found(Heights),
    Stopped,
    /// Branch on this row, or on this column if `flip` is set.
    Branch {
        flip: bool,
        member: usize,
    },
}

impl Job for Explore<'_> {
    type Output = Explored;

    #[inline(always)]
    fn run<K: Kernel>(self, kernel: K) -> Explored {
        // A constant width lets the compiler unroll the kernel and keep a side in registers.
        match self.board.width {
            1 => self.at_width(kernel, 1),
            2 => self.at_width(kernel, 2),
            3 => self.at_width(kernel, 3),
            4 => self.at_width(kernel, 4),
            16 => self.at_width(kernel, 16),
            width => self.at_width(kernel, width),
        }
    }
}

impl Explore<'_> {
    #[inline(always)]
    fn at_width<K: Kernel>(mut self, kernel: K, width: usize) -> Explored {
        let (mut steps, mut words) = (0, String::new());
        let has_gap_rows = self.target.has_gap_rows;
        while steps < self.slice {
            let Some(mut node) = self.stack.pop() else { break };
            let mut sums = 0;
            let verdict =
                self.examine(kernel, node.sides(width, has_gap_rows), &mut sums, &mut steps);
            steps += tuning::node_steps(sums, width);
            match verdict {
                Verdict::Dead(leaf) => {
                    if self.is_written {
                        leaf.write(&mut words, &self.target.lemmas);
                    }
                    self.scratch.spare.push(node);
                }
                Verdict::Stopped => {
                    self.stack.push(node);
                    break;
                }
                Verdict::Found(rows) => {
                    // The node may hold a still better block.
                    self.stack.push(node);
                    return Explored {
                        steps,
                        block: Some(rows),
                        left: self.stack,
                        words,
                        margin: self.margin,
                    };
                }
                Verdict::Branch { flip, member } => {
                    if self.is_written {
                        word(&mut words, if flip { 'c' } else { 'r' }, &[member]);
                    }
                    let mut child = self.scratch.spare.pop().unwrap_or_default();
                    child.copy_from(&node);
                    let [mut side, mut other] = flipped(child.sides(width, has_gap_rows), flip);
                    side.take(self.board, &mut other, member);
                    let [mut side, _] = flipped(node.sides(width, has_gap_rows), flip);
                    side.leave(self.board, member);
                    self.stack.extend([node, child]);
                }
            }
        }
        Explored { steps, block: None, left: self.stack, words, margin: self.margin }
    }

    #[inline(always)]
    fn examine<K: Kernel>(
        &mut self,
        kernel: K,
        [mut rows, mut columns]: [Side<'_>; 2],
        sums: &mut u64,
        steps: &mut u64,
    ) -> Verdict {
        let Self { board, target, .. } = *self;
        let gap_rows = &target.gap_rows[..rows.allowed.len()];
        let mut row_count = kernel.overhang(rows.allowed, gap_rows);
        let mut column_count = total(kernel, columns.allowed);
        loop {
            if column_count < target.columns || row_count < target.rows {
                return Verdict::Dead(Leaf::TooFew);
            }
            let column_slack = column_count - target.columns;
            row_count -= rows.peel(
                kernel,
                board,
                &columns,
                [column_slack, row_count - target.rows, target.scale[0]],
                sums,
            );
            if row_count < target.rows {
                return Verdict::Dead(Leaf::TooFew);
            }
            if let Some(at) = self.missed_end(kernel, &rows, row_count, sums) {
                return Verdict::Dead(Leaf::Doll(at));
            }
            match columns.peel(
                kernel,
                board,
                &rows,
                [row_count - target.rows, column_slack, target.scale[1]],
                sums,
            ) {
                0 => break,
                dropped => column_count -= dropped,
            }
        }

        if board.must_stop(gap_rows.len()) {
            return Verdict::Stopped;
        }
        let slacks = [row_count - target.rows, column_count - target.columns];
        let (flip, handicap) = match target.style {
            Style::Usual => (
                tuning::branches_on_columns(target.rows, target.columns),
                tuning::handicap(board.n, target.reach()),
            ),
            Style::ByColumns => (true, tuning::handicap_by_columns(target.reach())),
        };
        let [slack, other_slack] = flipped(slacks, flip);
        let [side, other] = flipped([&mut rows, &mut columns], flip);
        let [loss_scale, cone_scale] = flipped(target.scale, flip);
        let picking = Picking {
            handicap,
            may_skip: tuning::pick_may_skip(board.n, target.reach()),
            slack: other_slack,
            loss_scale,
            cone_scale: cone_scale.saturating_sub(1),
        };
        let member = if board.is_clustered && picking.may_skip {
            side.pick::<K, true>(kernel, board, other, picking, sums)
        } else {
            side.pick::<K, false>(kernel, board, other, picking, sums)
        };
        let open = side.open(kernel);
        if open <= slack {
            return Verdict::Found(if flip { rows.allowed.to_vec() } else { rows.chosen.to_vec() });
        }
        let mut demand = Demand {
            missing: u64::from(open - slack),
            slack: u64::from(other_slack),
            open_rows: u64::from(open),
            open_columns: u64::from(other.open(kernel)),
        };
        // Absorbing only makes the demand less promising, and is of no other use.
        if demand.is_promising(self.margin as u64) {
            other.absorb(kernel, board, side, sums);
            if flip {
                join(other.chosen, gap_rows);
            }
            demand.open_columns = u64::from(other.open(kernel));
        }
        if !demand.is_promising(self.margin as u64) {
            return Verdict::Branch { flip, member };
        }
        let (before, node_steps) = (*steps, tuning::node_steps(*sums, gap_rows.len()));
        if let Some(quota) =
            self.scratch.sharing.refuting_quota(kernel, board, [side, other], &demand, steps)
        {
            self.margin = (self.margin - tuning::MARGIN_AFTER_A_CUT).max(0);
            return Verdict::Dead(Leaf::Shares { flip, shares: demand.missing, quota });
        }
        self.margin += tuning::margin_after_a_miss(*steps - before, node_steps);
        Verdict::Branch { flip, member }
    }

    /// The first of the target's ends that has too few rows allowed below it.
    #[inline(always)]
    fn missed_end<K: Kernel>(
        &self,
        kernel: K,
        rows: &Side<'_>,
        count: u32,
        sums: &mut u64,
    ) -> Option<usize> {
        let width = rows.allowed.len();
        let mut settled = 0;
        while let Some(&end) = self.target.ends.get(settled) {
            *sums += 1;
            let gap_rows = &self.target.gap_rows[..width];
            let below = count - kernel.excess(rows.allowed, gap_rows, self.board.below(end, width));
            if below as usize <= settled {
                return Some(settled);
            }
            settled = below as usize;
        }
        None
    }
}

#[inline(always)]
fn flipped<T>([first, second]: [T; 2], flip: bool) -> [T; 2] {
    if flip { [second, first] } else { [first, second] }
}

#[inline(always)]
fn total<K: Kernel>(kernel: K, set: &[Lanes]) -> u32 {
    let mut total = 0;
    for lanes in set {
        total += kernel.overhang(&[*lanes], &[[0; LANES]]);
    }
    total
}
