//! What one search looks for.

use super::board::{Heights, size};
use crate::method::search::writing::words::{Step, cited, word};

/// Whether row 0 must be in the block.
#[derive(Clone, Copy)]
pub enum Anchor {
    None,
    /// For the numbers it always may be, and column 0 too.
    ByShift,
    /// It must, by this step.
    ByStep(Step),
}

/// How to branch.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// On rows, unless far fewer columns are needed.
    Usual,
    /// On the columns that lose most. Some targets far from the true value fall sooner this way.
    ByColumns,
}

/// The block that would beat the best one known.
pub struct Target {
    /// How many rows it needs, above `gap_rows`.
    pub rows: u32,
    pub columns: u32,
    /// The rows that stand for gaps. Every node has them as chosen.
    pub gap_rows: Heights,
    pub has_gap_rows: bool,
    /// Its j-th row lies below `ends[j]`, or else the rows from there on would beat a value that is
    /// already proved for a smaller r.
    pub ends: Vec<usize>,
    /// The step behind each end.
    pub lemmas: Vec<Step>,
    /// The remembered losses of rows, and of columns, are in units of 2 to these powers.
    pub scale: [u32; 2],
    pub style: Style,
}

impl Target {
    /// `ends` come with their steps. `spare` bounds how many columns a block can do without.
    pub fn new(
        rows: u64,
        columns: u64,
        spare: u64,
        gap_rows: Heights,
        ends: impl Iterator<Item = (u64, Step)>,
    ) -> Self {
        let (ends, lemmas): (Vec<usize>, _) = ends.map(|(end, step)| (end as usize, step)).unzip();
        crate::odometer::tick(rows);
        let spare_rows = (ends[ends.len() - 1] as u64).saturating_sub(rows) / 2;
        // Losses are shifted down by so many bits, to fit a byte.
        let scale =
            [spare, spare_rows].map(|loss| (loss / 255).checked_ilog2().map_or(0, |bits| bits + 1));
        Self {
            rows: rows as u32,
            columns: columns as u32,
            has_gap_rows: size(&gap_rows) > 0,
            gap_rows,
            ends,
            lemmas,
            scale,
            style: Style::Usual,
        }
    }

    /// Every row lies below this.
    pub fn reach(&self) -> usize {
        self.ends[self.ends.len() - 1]
    }
}

/// The words that narrow the root as [`Anchor`] and the target's last end do.
pub fn opening(anchor: Anchor, target: &Target) -> String {
    let mut opening = String::new();
    match anchor {
        Anchor::None => {}
        Anchor::ByShift => word(&mut opening, 'o', &[]),
        Anchor::ByStep(step) => word(&mut opening, 'a', &[cited(step)]),
    }
    // With one row, the anchor of the numbers is the only end, and it has no step.
    if let Some(&Some(step)) = target.lemmas.last() {
        word(&mut opening, 'w', &[target.reach(), step.get()]);
    }
    opening
}
