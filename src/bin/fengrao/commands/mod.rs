//! One file for each command.

pub mod amenable;
pub mod bounds;
pub mod certify;
pub mod check;
pub mod compare;
pub mod completions;
pub mod divisors;
pub mod draw;
pub mod gap;
pub mod info;
pub mod laws;
pub mod serve;
pub mod values;
pub mod verify;
