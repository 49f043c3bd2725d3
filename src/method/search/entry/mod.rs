//! The ways into the search.

mod beyond;
pub mod prover;
pub mod scope;
pub mod session;
