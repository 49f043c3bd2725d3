//! Where the text of the paper needs mending, by cause.

mod conventions;
mod erratum;
mod errors;
mod slips;

pub use erratum::{Erratum, Weight};

use super::Law;

/// What the errata come to.
pub const HEADLINE: &str = "\
The main result of arXiv 1105.4833, Corollary 47, holds: it is proved in Coq, in the folder spec/.
Read as its authors meant it, the paper has three errors and six slips. None of them touches the
statement of that result, though three steps of its printed proof need a small repair. The paper
also leaves five conventions unsaid. These notes are offered to help its readers.";

/// The errata, the weightiest first.
pub fn errata() -> impl Iterator<Item = &'static Erratum> {
    [errors::ERRATA, slips::ERRATA, conventions::ERRATA].into_iter().flatten()
}

impl Law {
    /// The erratum that it shows, if it is one of [`as_printed`](super::as_printed).
    pub fn erratum(&self) -> Option<&'static Erratum> {
        errata().find(|erratum| erratum.laws().any(|law| law.id == self.id))
    }
}
