//! Ties the proofs in `spec/` to the product. These tests need Coq, so they are ignored unless asked
//! for, and then fail without it: `make -C spec && cargo test --test proved -- --ignored`.
#![cfg(unix)]

mod checker;
#[path = "../common/mod.rs"]
#[allow(dead_code, reason = "these tests signal no process")]
mod common;
#[path = "../common/damage.rs"]
mod damage;
mod forms;
#[path = "../common/samples.rs"]
mod samples;
mod structure;
