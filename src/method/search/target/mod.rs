//! Is there a block of one given size? From the top down: attempt, explore, node and sharing,
//! board.

pub mod aim;
pub mod attempt;
pub mod board;
pub mod explore;
mod node;
mod sharing;
