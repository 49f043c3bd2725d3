//! A test oracle for generalized Feng-Rao distances and numbers of numerical semigroups.
//!
//! For a numerical semigroup S with genus g and conductor c, the divisors of x are
//! D(x) = S ∩ (x − S). The distance δ^r(m) is the fewest divisors that r elements from m up can
//! have between them, and the number E(S, r) is δ^r(m) − (m + 1 − 2g) for any m ≥ 2c − 1.
//! Numbered statements are those of [arXiv 1105.4833](https://arxiv.org/abs/1105.4833).
//!
//! ```
//! let s: fengrao::Semigroup = "suzuki(8)".parse()?;
//! assert_eq!(fengrao::number(&s, 2)?, 6);
//! assert_eq!(fengrao::distance(&s, 2, 30)?, 11);
//! # Ok::<(), fengrao::Error>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | get tables, witnesses and bounds, by a method of your choice | [`method`] |
//! | write a proof of a value, and check one | [`method::Prover`], [`certificate`] |
//! | read your own semigroups, or walk all of a kind | [`list`], [`Corpus`] |
//! | read case files and [tables](list::ValueTable), and check them by every method | [`case`], [`check`] |
//! | test your own implementation, or GAP | [`subject`] |
//! | work with the paper's objects, statements and pictures | [`amenable`], [`interval`], [`laws`], [`draw`] |
//! | render any report, or list its findings | [`report`] |
//! | bound the weights of codes | [`codes`] |
//!
//! The default feature `cli` builds the `fengrao` command; the library does not need it.

// What is hidden from the docs is for the `fengrao` command alone, and may change in any release.
pub mod amenable;
mod bounds;
pub mod case;
pub mod certificate;
pub mod check;
pub mod codes;
mod decode;
pub mod draw;
mod error;
pub mod interval;
pub mod laws;
pub mod limits;
pub mod list;
pub mod method;
mod monitor;
#[doc(hidden)]
pub mod odometer;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod plot;
pub mod report;
#[doc(hidden)]
pub mod rows;
mod semigroup;
mod span;
mod spool;
pub mod subject;
#[doc(hidden)]
pub mod system;

#[doc(hidden)]
pub use error::shortened;
pub use error::{Error, Result};
pub use method::{distance, number};
pub use semigroup::{
    Class, Corpus, Curve, Meaning, Member, Reading, Selection, Semigroup, Shard, parse_list,
};
#[doc(hidden)]
pub use semigroup::{Condition, Invariant};
pub use span::Span;
