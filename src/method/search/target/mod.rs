//! Is there a block of one given size? From the top down: attempt, explore, node and sharing,
//! board, kernel.

pub mod aim;
pub mod attempt;
pub mod board;
pub mod explore;
pub mod kernel;
mod node;
mod sharing;
