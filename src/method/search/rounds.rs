//! Running one search on many threads, with the same outcome on any number of them.
//!
//! Work goes in rounds. In a round, a fixed number of nodes are each explored for a fixed number of
//! steps against the same target, and the results are merged in order. Nothing is shared meanwhile,
//! so neither the blocks found nor the steps counted depend on timing.

use rayon::prelude::*;

use super::board::{Board, Heights, join, meet};
use super::explore::{Explore, Explored, Scratch, Target};
use super::kernel::dispatch;
use super::node::Node;
use super::transcript::Transcript;
use crate::method::{Meter, Monitor, Options, Reason};

/// The steps of a search that run on one thread: most searches end within them.
const SERIAL_STEPS: u64 = 100_000;

/// The nodes of a round.
const TASKS: usize = 64;

/// A round waits for its slowest node, so slices start short and grow with the search.
const SHORTEST_SLICE: u64 = 20_000;
const LONGEST_SLICE: u64 = 500_000;

/// The most that the open nodes may take, in bytes.
const MEMORY: usize = 256 << 20;

/// A value whose best block is sought.
pub(super) trait Goal: Send {
    /// What would beat the best block so far; `None` if that meets a lower bound.
    fn target(&self) -> Option<Target>;

    /// Takes note of the rows of a block, which may no longer be the best.
    fn offer(&mut self, rows: &Heights);
}

/// Where a search starts.
pub(super) struct Root<'a> {
    pub board: &'a Board,
    pub columns: &'a Heights,
    /// Whether row 0 must be in the block.
    pub anchored: bool,
}

impl Root<'_> {
    fn node(&self, target: &Target) -> Node {
        let board = self.board;
        let (mut chosen, mut rows) = (target.floor.clone(), board.everything.clone());
        let mut columns = self.columns.clone();
        meet(&mut rows, board.below(target.ends.last().copied().unwrap_or(0), board.width));
        if self.anchored {
            chosen[0][0] = 1;
            meet(&mut columns, board.agreeing(0, board.width));
        }
        join(&mut rows, &chosen);
        Node::new(&chosen, &rows, &columns)
    }

    /// Improves `goal` until no block beats it.
    pub fn maximise(
        &self,
        goal: &mut impl Goal,
        scratch: &mut Scratch,
        options: &Options,
    ) -> Result<(), Reason> {
        let Some(mut target) = goal.target() else {
            return Ok(());
        };
        let mut search = Search::new(self, &target, options);
        while !search.stack.is_empty() {
            let blocks = search.advance(&target, scratch, None)?;
            if !blocks.is_empty() {
                blocks.iter().for_each(|rows| goal.offer(rows));
                match goal.target() {
                    Some(harder) => target = harder,
                    None => return Ok(()),
                }
            }
        }
        search.pay()
    }

    /// Writes down the tree that refutes `target`, unless a block meets it: then that is returned.
    pub fn refute(
        &self,
        target: &Target,
        transcript: &mut Transcript<'_>,
        scratch: &mut Scratch,
        options: &Options,
    ) -> Result<Option<Heights>, Reason> {
        let mut search = Search::new(self, target, options);
        while !search.stack.is_empty() {
            if let Some(block) = search.advance(target, scratch, Some(transcript))?.pop() {
                return Ok(Some(block));
            }
        }
        search.pay().map(|()| None)
    }
}

/// A search under way.
struct Search<'a> {
    board: &'a Board,
    /// The open nodes, with the next in preorder on top.
    stack: Vec<Node>,
    meter: Meter<'a>,
    monitor: &'a Monitor,
    spent: u64,
    /// Steps are paid for after the blocks that they found have been taken.
    owed: u64,
}

impl<'a> Search<'a> {
    fn new(root: &Root<'a>, target: &Target, options: &'a Options) -> Self {
        let meter = Meter::new(options, u64::MAX);
        Self {
            board: root.board,
            stack: vec![root.node(target)],
            meter,
            monitor: &options.monitor,
            spent: 0,
            owed: 1,
        }
    }

    fn pay(&mut self) -> Result<(), Reason> {
        self.meter.spend(std::mem::take(&mut self.owed))
    }

    /// Does one round, and returns the blocks found.
    fn advance(
        &mut self,
        target: &Target,
        scratch: &mut Scratch,
        transcript: Option<&mut Transcript<'_>>,
    ) -> Result<Vec<Heights>, Reason> {
        self.pay()?;
        if self.stack.len() * self.stack[0].bytes() > MEMORY {
            return Err(Reason::Limit("256 MiB of open nodes"));
        }
        let (board, lemmas) = (self.board, transcript.as_ref().map(|transcript| transcript.lemmas));
        let explore = |scratch: &mut Scratch, stack, slice| {
            dispatch(Explore { board, target, stack, scratch, slice, lemmas })
        };
        let explored: Vec<Explored> = if self.spent < SERIAL_STEPS {
            vec![explore(scratch, std::mem::take(&mut self.stack), SERIAL_STEPS - self.spent)]
        } else {
            let slice = (self.spent / 32).clamp(SHORTEST_SLICE, LONGEST_SLICE);
            let nodes = self.stack.split_off(self.stack.len().saturating_sub(TASKS));
            let task = |scratch: &mut Scratch, node| explore(scratch, vec![node], slice);
            nodes.into_par_iter().with_max_len(1).map_init(Scratch::default, task).collect()
        };
        if let Some(transcript) = transcript {
            transcript.extend(&explored)?;
        }
        let mut blocks = Vec::new();
        for slice in explored {
            self.owed += slice.steps;
            self.stack.extend(slice.left);
            blocks.extend(slice.block);
        }
        self.spent += self.owed;
        self.monitor.add_steps(self.owed);
        Ok(blocks)
    }
}
