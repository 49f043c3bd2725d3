//! Writing certificates.

pub mod ledger;
pub mod transcript;
pub mod words;
