//! Distances below 2c − 1: δ^r(m) = r + #(S ∩ [0, m)) − the most columns that agree with r rows.
//!
//! An optimal configuration for m either holds m or is optimal for m + 1. So each row of the table
//! is filled from its greatest m down, and asks only whether a block with row 0 beats its neighbour.

mod block;
mod cell;
mod head;
mod pincer;
mod proof;
mod table;

pub use head::Head;
pub use pincer::{Pincer, samples};
pub use proof::prove;
pub use table::{Table, bridged};
