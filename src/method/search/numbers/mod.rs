//! Feng-Rao numbers: E(S, r) = g + r − 1 − β(r), where β(r) is the most columns that agree with
//! r rows. β is a self-conjugate partition, so it is searched only up to its diagonal.

mod above;
mod allies;
mod below;
mod greedy;
mod ideal;
mod ladder;
mod level;
mod proof;
mod schedule;

use crate::method::search::writing::words::Step;
use crate::span::first_where;
use std::sync::Arc;

use allies::Heard;
use ideal::Ideal;
pub use schedule::Beside;

use crate::method::Bounds;
use crate::method::grid::count_below;
use crate::method::search::target::aim::{Anchor, Style, Target};
use crate::method::search::target::attempt::Attempt;
use crate::method::search::target::board::{Heights, size};
use crate::method::search::value::descent::Goal;
use crate::method::search::work::Work;
use crate::method::search::writing::ledger::Lemma;

/// What is known of β.
pub struct Numbers<'a> {
    work: Work<'a>,
    /// At r − 1: the most columns found for r rows, and the ideal that has them.
    best: Vec<(usize, Arc<Ideal>)>,
    /// How often `best` has changed.
    improvements: u64,
    /// β(r) is proved up to this r.
    proved: usize,
    /// At r − 1, up to `proved`: the step that bounds β(r), if a proof is wanted.
    steps: Vec<Step>,
    /// Sizes of block that are refuted further out.
    refutations: Vec<Refutation>,
    heard: Heard,
}

/// No block has so many rows and columns, by this step. Nor, by duality, the other way round.
#[derive(Clone, Copy)]
struct Refutation {
    size: (u64, u64),
    step: Step,
}

impl<'a> Numbers<'a> {
    fn new(work: Work<'a>, asked: &[u64]) -> Self {
        let board = work.board;
        let length = asked.last().map_or(1, |&last| last as usize).min(board.genus);
        let best = vec![(0, Arc::new(Ideal(Vec::new()))); length];
        let mut numbers = Self {
            work,
            best,
            improvements: 0,
            proved: 1,
            steps: vec![None],
            refutations: Vec::new(),
            heard: Heard::default(),
        };
        // The block of one row gives E(S, r) ≤ ρ_r.
        if length > 0 {
            numbers.offer(&board.rows(&[0], 0));
        }
        numbers
    }

    /// The next r for the ladder to prove, unless it has settled all of `asked`.
    fn next_rung(&self, asked: &[u64]) -> Option<u64> {
        let next = self.proved as u64 + 1;
        // Past the last proved β, the conjugate partition gives every value.
        (self.kept(next - 1) >= *self.unproved(asked).first()?).then_some(next)
    }

    /// The r of `asked` that the ladder has not reached.
    fn unproved<'r>(&self, asked: &'r [u64]) -> &'r [u64] {
        &asked[count_below(asked, self.proved as u64 + 1)..]
    }

    /// Those whose bounds have not met.
    fn open(&self, asked: &[u64]) -> impl Iterator<Item = u64> {
        self.unproved(asked).iter().copied().filter(|&r| !self.bounds(r).have_met())
    }

    /// The most columns found for r rows. No column agrees with more than g rows.
    fn kept(&self, r: u64) -> u64 {
        self.best.get(r as usize - 1).map_or(0, |best| best.0 as u64)
    }

    /// The greatest r for which a square block has been found.
    fn diagonal(&self) -> u64 {
        first_where(1, self.best.len() as u64 + 1, |r| self.kept(r) < r) - 1
    }

    /// The most columns that r rows can have, and the step that says so.
    fn ceiling(&self, r: u64) -> (u64, Step) {
        crate::odometer::tick(1 + self.refutations.len() as u64);
        let last = (r as usize).min(self.proved);
        let mut ceiling =
            (if self.best.is_empty() { 0 } else { self.kept(last as u64) }, self.steps[last - 1]);
        if r as usize > self.proved && !self.best.is_empty() {
            // If β(k) < r then β(r) < k.
            let k = self.best[..self.proved].partition_point(|best| best.0 as u64 >= r);
            ceiling = self.steps.get(k).map_or(ceiling, |&step| ceiling.min((k as u64, step)));
            ceiling = ceiling.min((self.heard.ceiling(r), None));
            for &Refutation { size: (rows, columns), step } in &self.refutations {
                let sizes =
                    [(rows, columns), (columns, rows)].into_iter().filter(|size| size.0 <= r);
                ceiling = sizes.map(|size| (size.1 - 1, step)).fold(ceiling, Ord::min);
            }
        }
        ceiling
    }

    /// Bounds on E(S, r). They meet where it is proved.
    pub fn bounds(&self, r: u64) -> Bounds {
        let plain = self.work.s.genus() + r - 1;
        Bounds::new(plain - self.ceiling(r).0, plain - self.kept(r))
    }

    /// The Goppa-like bound on δ^r(m).
    pub fn goppa(&self, r: u64, m: u64) -> Lemma {
        let (most, step) = self.ceiling(r);
        Lemma { value: (m + r).saturating_sub(self.work.s.genus() + most), step }
    }

    /// The m from which the Goppa-like bound on δ^r exceeds `value`, and its step.
    pub fn first_above(&self, r: u64, value: u64) -> (u64, Step) {
        let (most, step) = self.ceiling(r);
        ((value + 1 + self.work.s.genus() + most).saturating_sub(r), step)
    }

    /// A configuration that meets the upper bound, less its least element.
    pub fn offsets(&self, r: u64) -> Vec<u64> {
        self.offsets_in_turn()(r)
    }

    /// The same for one r after another. Neighbours mostly share an ideal, which is then walked once.
    pub fn offsets_in_turn(&self) -> impl FnMut(u64) -> Vec<u64> {
        let (mut walk, mut members) = (None, Vec::new());
        move |r| {
            let Some((_, ideal)) = self.best.get(r as usize - 1) else {
                return (0..r).collect();
            };
            if !walk.as_ref().is_some_and(|(known, _)| Arc::ptr_eq(known, ideal)) {
                (walk, members) = (Some((Arc::clone(ideal), ideal.members())), Vec::new());
            }
            let (_, rest) = walk.as_mut().expect("it has just been set");
            members.extend(rest.take((r as usize).saturating_sub(members.len())));
            let least = members[r as usize - 1];
            members[..r as usize].iter().rev().map(|z| (z - least) as u64).collect()
        }
    }

    /// That configuration as rows, unless it spares no column.
    pub fn shape(&self, r: u64) -> Option<Heights> {
        (self.kept(r) > 0).then(|| self.work.board.rows(&self.offsets(r), 0))
    }

    /// The size of a block that would make E(S, r) less than `value`, with its short side as rows.
    fn block_below(&self, r: u64, value: u64) -> (u64, u64) {
        let columns = self.work.s.genus() + r - value;
        (r.min(columns), r.max(columns))
    }

    /// Sets out to prove that E(S, r) is at least `value`.
    fn attempt(&self, r: u64, value: u64, style: Style) -> Attempt<'a> {
        let target = Target { style, ..self.target_for(self.block_below(r, value)) };
        Attempt::new(self.work, [&self.work.board.everything; 2], Anchor::ByShift, target)
    }

    fn target_for(&self, (rows, columns): (u64, u64)) -> Target {
        // Moving m up to the j-th row keeps r − j rows, and turns what it passes into columns.
        let end = |j: u64| {
            let (most, step) = self.ceiling(rows - j);
            ((most + j + 1).saturating_sub(columns), step)
        };
        let ends = std::iter::once((1, None)).chain((1..rows).map(end));
        let spare = self.work.s.genus().saturating_sub(columns);
        Target::new(rows, columns, spare, self.work.board.nothing(), ends)
    }

    fn offer(&mut self, rows: &Heights) {
        let board = self.work.board;
        let closure = |set| board.agreeing_with_all(set, &board.nothing(), &board.everything);
        let columns = closure(rows);
        let rows = closure(&columns);
        let balance = size(&columns) as i64 - size(&rows) as i64;
        self.record(Ideal::new(board.n, &rows, &columns), balance);
        self.record(Ideal::new(board.n, &columns, &rows), -balance);
    }

    /// `balance` is the number of holes below 0, less the number of members from 0 up.
    fn record(&mut self, ideal: Ideal, balance: i64) {
        let ideal = Arc::new(ideal);
        for ((best, z), r) in self.best.iter_mut().zip(ideal.members()).zip(1..) {
            let holes_below = balance + z + r;
            if holes_below > best.0 as i64 {
                *best = (holes_below as usize, Arc::clone(&ideal));
                self.improvements += 1;
            }
        }
    }
}

/// The goal is the next rung.
impl Goal for Numbers<'_> {
    fn target(&self) -> Option<Target> {
        let r = self.proved as u64 + 1;
        (self.kept(r) < self.ceiling(r).0).then(|| self.target_for((r, self.kept(r) + 1)))
    }

    fn offer(&mut self, rows: &Heights) {
        Self::offer(self, rows);
    }
}
