//! Work on one value: exactly, or from below.

pub mod descent;
pub mod probe;
