//! Configurations below 2c − 1, where the matrix depends on m.

use crate::Semigroup;
use crate::method::Region;
use crate::method::kernel::LANES;
use crate::method::search::target::aim::Target;
use crate::method::search::target::board::{Board, Heights, join, meet, size, window};
use crate::method::search::writing::words::Step;

/// The elements of S below each m up to 2c, as columns.
pub struct Columns<'a> {
    board: &'a Board,
    /// At 2c − 1 − z: how many of z, z − n, z − 2n, … lie in S.
    inside: Vec<u8>,
    /// For each class, the greatest element that may be a row. Empty if all may.
    tops: Vec<Option<u64>>,
}

impl<'a> Columns<'a> {
    pub fn new(s: &Semigroup, board: &'a Board, region: Region) -> Self {
        let end = 2 * board.conductor;
        let mut inside = vec![0u8; end + board.width * LANES];
        for z in (0..end).filter(|&z| s.contains(z as u64)) {
            inside[end - 1 - z] = inside[end - 1 - z + board.n].saturating_add(1);
        }
        let n = board.n as u64;
        let top = |class: u64| {
            let last = region.end.checked_sub(1)?.min(region.dividend.unwrap_or(u64::MAX));
            let members = (0..=last.checked_sub(class)? / n).rev().map(|level| class + level * n);
            members.take(257).find(|&x| region.has(s, x))
        };
        let is_whole = region.end == u64::MAX && region.dividend.is_none();
        Self { board, inside, tops: if is_whole { Vec::new() } else { (0..n).map(top).collect() } }
    }

    /// The matrix at `m`, which has `below` elements of S under it.
    pub fn matrix(&self, m: u64, below: u64) -> Matrix<'a> {
        let (board, at) = (self.board, m.min(2 * self.board.conductor as u64) as usize);
        let mut columns = board.everything.clone();
        meet(&mut columns, window(&self.inside, 2 * board.conductor - at, board.width));
        let (mut rows, n) = (board.everything.clone(), board.n as u64);
        for (x, height) in (m..).zip(&mut rows.as_flattened_mut()[..self.tops.len()]) {
            let above = self.tops[(x % n) as usize].and_then(|top| top.checked_sub(x));
            *height = above.map_or(0, |above| (above / n + 1).min((*height).into())) as u8;
        }
        Matrix { board, m, below, gap_rows: board.gap_rows(at), rows, columns }
    }
}

/// The rows and columns that are elements of S, at one m.
pub struct Matrix<'a> {
    board: &'a Board,
    pub m: u64,
    /// #(S ∩ [0, m)).
    pub below: u64,
    pub gap_rows: Heights,
    pub rows: Heights,
    pub columns: Heights,
}

impl Matrix<'_> {
    /// A block that gives δ^r(m) ≤ `value`, with its j-th element below the j-th of `ends`.
    pub fn target(&self, r: u64, value: u64, ends: impl Iterator<Item = (u64, Step)>) -> Target {
        let ends = ends.map(|(end, step)| (end.saturating_sub(self.m), step));
        let columns = r + self.below - value;
        let spare = (size(&self.columns).min(self.board.genus) as u64).saturating_sub(columns);
        Target::new(r, columns, spare, self.gap_rows.clone(), ends)
    }

    /// The largest block with all the columns that agree with `rows`.
    pub fn block(&self, rows: &Heights) -> Block {
        let board = self.board;
        let columns = board.agreeing_with_all(rows, &self.gap_rows, &self.columns);
        let kept = size(&columns) as u64;
        if kept == 0 {
            return Block::consecutive(self.m, self.below);
        }
        let mut rows = board.agreeing_with_all(&columns, &board.nothing(), &self.rows);
        join(&mut rows, &self.gap_rows);
        let capacity = (size(&rows) - size(&self.gap_rows)) as u64;
        Block { m: self.m, rows: Some(rows), capacity, divisors_below: self.below - kept }
    }
}

/// Elements from m up, of which the first r have at most r + `divisors_below` divisors.
pub struct Block {
    m: u64,
    /// `None` stands for all elements.
    pub rows: Option<Heights>,
    capacity: u64,
    pub divisors_below: u64,
}

impl Block {
    pub fn consecutive(m: u64, below: u64) -> Self {
        Self { m, rows: None, capacity: u64::MAX, divisors_below: below }
    }

    /// Whether both blocks are all the elements from `first`, the least of this one, up.
    pub fn is_consecutive_like(&self, other: &Self, first: Option<&u64>) -> bool {
        self.rows.is_none()
            && other.rows.is_none()
            && first.is_some_and(|&first| (self.m..=first).contains(&other.m))
    }

    /// The bound that it gives on δ^r, if it has r elements.
    pub fn value(&self, r: u64) -> u64 {
        if r <= self.capacity { r + self.divisors_below } else { u64::MAX }
    }

    /// All its elements. It must not be a block of consecutive ones.
    pub fn elements(&self, s: &Semigroup, n: usize) -> Vec<u64> {
        self.configuration(s, n, self.capacity, Region::ALL)
    }

    pub fn configuration(&self, s: &Semigroup, n: usize, r: u64, region: Region) -> Vec<u64> {
        let last = region.dividend.unwrap_or(u64::MAX).min(region.end);
        let is_allowed = |&x: &u64| x <= last && region.has(s, x);
        let Some(rows) = &self.rows else {
            return (self.m..=last).filter(is_allowed).take(r as usize).collect();
        };
        // Class by class from the top, since the elements may lie far apart among the gaps.
        let mut elements = Vec::new();
        for (first, &height) in (self.m..).zip(&rows.as_flattened()[..n]) {
            let members = (0..u64::from(height)).rev().map(|level| first + level * n as u64);
            elements.extend(members.take_while(|&x| s.contains(x)).filter(is_allowed));
        }
        if elements.len() > r as usize {
            elements.select_nth_unstable(r as usize);
            elements.truncate(r as usize);
        }
        elements.sort_unstable();
        elements.shrink_to_fit();
        elements
    }
}
