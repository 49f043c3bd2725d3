//! One try at a target, on many threads, with the same outcome on any number of them.
//!
//! Work goes in rounds. In a round, a fixed number of nodes are each explored for a fixed number of
//! steps against the same target, and the results are merged in order. Nothing is shared meanwhile,
//! so neither the blocks found nor the steps counted depend on timing.

use super::aim::{Anchor, Target, opening};
use crate::method::search::tuning;
use crate::method::search::work::Work;
use rayon::prelude::*;

use super::board::{Board, Heights, join, meet};
use super::explore::{Explore, Explored, Scratch};
use super::node::Node;
use crate::method::kernel::dispatch;
use crate::method::search::writing::transcript::Transcript;
use crate::method::{Meter, Monitor, Reason};

/// The most that the open nodes of one attempt may take, in bytes.
const MEMORY: usize = 96 << 20;

/// How a round ended.
pub enum Round {
    Unfinished,
    /// The rows of blocks that meet the target.
    Found(Vec<Heights>),
    /// No block meets it. The tree comes too, if it was written down from the start.
    Refuted(Option<String>),
}

pub struct Attempt<'a> {
    board: &'a Board,
    target: Target,
    /// The open nodes, with the next in preorder on top.
    stack: Vec<Node>,
    transcript: Option<Transcript>,
    meter: Meter<'a>,
    monitor: &'a Monitor,
    pub spent: u64,
    /// Steps are paid for after the blocks that they found have been taken.
    owed: u64,
}

impl<'a> Attempt<'a> {
    pub fn new(
        work: Work<'a>,
        [rows, columns]: [&Heights; 2],
        anchor: Anchor,
        target: Target,
    ) -> Self {
        let Work { board, options, ledger, .. } = work;
        let mut root = Node::new(&target.gap_rows, rows, columns);
        let [rows, columns] = root.sides(board.width, target.has_gap_rows);
        meet(rows.allowed, board.below(target.reach(), board.width));
        if !matches!(anchor, Anchor::None) {
            rows.chosen[0][0] = 1;
            meet(columns.allowed, board.agreeing(0, board.width));
        }
        if matches!(anchor, Anchor::ByShift) {
            meet(rows.allowed, board.agreeing(0, board.width));
        }
        join(rows.allowed, rows.chosen);
        Self {
            board,
            stack: vec![root],
            transcript: ledger.map(|_| Transcript::new(opening(anchor, &target))),
            target,
            meter: Meter::new(options, u64::MAX),
            monitor: &options.monitor,
            spent: 0,
            owed: 1,
        }
    }

    /// Goes on with a harder target. What is cut stays cut, but the tree no longer proves anything.
    pub fn retarget(&mut self, harder: Target) {
        self.target = Target { scale: self.target.scale, ..harder };
        self.transcript = None;
    }

    pub fn advance(&mut self, scratch: &mut Scratch) -> Result<Round, Reason> {
        self.meter.spend(std::mem::take(&mut self.owed))?;
        let Some(top) = self.stack.last() else {
            return Ok(Round::Refuted(self.transcript.take().map(Transcript::finish)));
        };
        if self.stack.len() * top.bytes() > MEMORY {
            return Err(Reason::Limit("96 MiB of open nodes in the exact search"));
        }
        let (board, target, is_written, margin) =
            (self.board, &self.target, self.transcript.is_some(), scratch.margin);
        let explore = |scratch: &mut Scratch, stack, slice| {
            dispatch(Explore { board, target, stack, scratch, slice, is_written, margin })
        };
        let explored: Vec<Explored> = if self.spent < tuning::SERIAL_STEPS {
            vec![explore(
                scratch,
                std::mem::take(&mut self.stack),
                tuning::SERIAL_STEPS - self.spent,
            )]
        } else {
            let slice = tuning::slice(self.spent);
            let nodes = self.stack.split_off(self.stack.len().saturating_sub(tuning::TASKS));
            let task = |scratch: &mut Scratch, node| explore(scratch, vec![node], slice);
            nodes.into_par_iter().with_max_len(1).map_init(Scratch::default, task).collect()
        };
        if let Some(transcript) = &mut self.transcript {
            let round = explored.iter().map(|slice| (&slice.words[..], slice.left.len()));
            transcript.extend(&Vec::from_iter(round))?;
        }
        let mut blocks = Vec::new();
        let change: i64 = explored.iter().map(|slice| slice.margin - margin).sum();
        scratch.margin = (margin + change / explored.len().isqrt() as i64).max(0);
        for slice in explored {
            self.owed += slice.steps;
            self.stack.extend(slice.left);
            blocks.extend(slice.block);
        }
        self.spent += self.owed;
        self.monitor.add_steps(self.owed);
        Ok(if blocks.is_empty() { Round::Unfinished } else { Round::Found(blocks) })
    }
}
