//! Plots of values, and of bounds on codes.

mod chart;
mod values;
mod weights;

pub use values::of_values;
pub use weights::of_weights;
