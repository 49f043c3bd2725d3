//! What a search may use besides its own trees.

use crate::Semigroup;
use crate::method::{Options, Reason};

/// Another way to bound β from above. A certificate cannot hold its bounds.
pub trait Ally {
    /// The method that gets the credit for a value that it settles.
    fn name(&self) -> &'static str;

    /// About the steps that [`ceilings`](Self::ceilings) takes.
    fn cost(&self, rows: u64) -> u64;

    /// An upper bound on β(r) for each r from 1 to `rows`. They do not rise.
    fn ceilings(&self, rows: u64, options: &Options) -> Result<Vec<u64>, Reason>;
}

#[derive(Clone, Copy)]
pub struct Plan {
    pub allies: fn(&Semigroup) -> Vec<Box<dyn Ally + '_>>,
    /// The steps of all its own work on the numbers. After them, only the allies are heard.
    pub steps: u64,
}

impl Plan {
    pub const ALONE: Self = Self { allies: |_| Vec::new(), steps: u64::MAX };
}
