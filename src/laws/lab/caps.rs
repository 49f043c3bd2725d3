//! Every limit on how far the laws are tested.

use std::collections::BTreeSet;
use std::fmt;

use super::Int;

pub const CONDUCTOR: u64 = 400;
pub const RANKS: Int = 7;
pub const SETS: usize = 5000;
pub const SUBSETS: usize = 2500;
pub const WINDOW: Int = 7;
pub const TABLE_RANKS: Int = 4;
/// For one number, and for one distance.
pub const STEPS: [u64; 2] = [60_000_000, 2_000_000];
pub const SHADOWS: usize = 60;
pub const SMALL_CONDUCTOR: Int = 32;
pub const LOW_RANKS: Int = 3;
pub const BLOCK_RANKS: Int = 8;
pub const ARGUMENTS: Int = 40;
pub const DECOMPOSED: Int = 200;
pub const ROWS: Int = 4;
pub const LENGTH: Int = 12;

pub type Caps = BTreeSet<Cap>;

/// A limit on the range over which a law is tested. It displays as its description.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cap {
    /// On the semigroups that are tested at all.
    Conductor,
    /// On single elements.
    Elements,
    /// On the m of a statement about all m ≥ 2c − 1.
    Starts,
    /// On the size of amenable sets.
    Ranks,
    /// On the number of amenable sets.
    Sets,
    /// On the integers that arbitrary sets are drawn from.
    Window,
    /// On the number of arbitrary sets.
    Subsets,
    /// On the r of numbers.
    Numbers,
    /// On the r and m of distances.
    Distances,
    /// On the work of `definition`.
    Steps,
    /// On the pairs of Corollary 16.
    Shadows,
    /// On the searches by brute force for blocks and closed sets.
    BruteForce,
    /// On the arguments of sums.
    Arguments,
    /// On the rows above the ground.
    Rows,
    /// On the length of codes.
    Length,
}

impl Cap {
    /// Every cap.
    pub const ALL: &[Self] = &[
        Self::Conductor,
        Self::Elements,
        Self::Starts,
        Self::Ranks,
        Self::Sets,
        Self::Window,
        Self::Subsets,
        Self::Numbers,
        Self::Distances,
        Self::Steps,
        Self::Shadows,
        Self::BruteForce,
        Self::Arguments,
        Self::Rows,
        Self::Length,
    ];
}

impl fmt::Display for Cap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [number, distance] = STEPS.map(|steps| steps / 1_000_000);
        f.write_str(&match self {
            Self::Conductor => format!("a semigroup with c > {CONDUCTOR} is skipped"),
            Self::Elements => "elements go up to 2c + 3".into(),
            Self::Starts => "for m >= 2c - 1, only that m, or the first three, are tried".into(),
            Self::Ranks => format!("amenable sets have r <= {RANKS}; in an interval, up to two past a full ground"),
            Self::Sets => format!("amenable sets stop before the first r that has over {SETS}"),
            Self::Window => format!("arbitrary sets lie within {WINDOW} elements past m + n_1, or past the ground"),
            Self::Subsets => format!("arbitrary sets stop before the first size that brings them over {SUBSETS}"),
            Self::Numbers => "numbers go as far as amenable sets, and to g + 2 and n_e + 2".into(),
            Self::Distances => format!("distances have r <= {TABLE_RANKS} and m <= 2c + 3"),
            Self::Steps => format!("`definition` gets {number} million steps for a number, {distance} million for a distance"),
            Self::Shadows => format!("pairs are drawn from {SHADOWS} shadows for each r, evenly spread"),
            Self::BruteForce => format!("blocks (r <= {BLOCK_RANKS}) and closed sets below 2c - 1 (r <= {LOW_RANKS}) need c <= {SMALL_CONDUCTOR}"),
            Self::Arguments => format!("sums have arguments to {ARGUMENTS} and r to {DECOMPOSED}, for each <b+1..2b+1>"),
            Self::Length => format!("codes have q <= 5, n <= {LENGTH} and c <= {}", 2 * LENGTH),
            Self::Rows => format!("single points go up to {ROWS} rows above m"),
        })
    }
}
