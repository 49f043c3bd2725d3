//! The ways into the search.

mod beyond;
pub mod prover;
mod scope;
pub mod session;
