//! Where the text of the paper needs mending, by cause.

mod conventions;
mod errors;
mod slips;

use std::fmt;

use serde::Serialize;

use super::Law;

/// What the errata come to.
pub const HEADLINE: &str = "\
The main result of arXiv 1105.4833, Corollary 47, holds on every instance that we have tested.
Read as its authors meant it, the paper has three errors and six slips. None of them touches the
statement of that result, though three steps of its printed proof need a small repair. The paper
also leaves five conventions unsaid. These notes are offered to help its readers.";

/// How much an erratum matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Weight {
    /// Nothing is wrong, but a program has to be told what any reader assumes.
    Convention,
    /// A misprint. The paper itself shows what is meant.
    Slip,
    /// The statement fails as its authors meant it.
    Error,
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

/// One cause, with all the statements that fail through it when they are read to the letter.
#[derive(Debug, Serialize)]
pub struct Erratum {
    id: &'static str,
    weight: Weight,
    place: &'static str,
    cause: &'static str,
    remedy: &'static str,
    #[serde(skip)]
    laws: &'static [Law],
}

impl Erratum {
    /// A name that never changes.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// How much it matters.
    pub fn weight(&self) -> Weight {
        self.weight
    }

    /// Where the paper has it.
    pub fn place(&self) -> &'static str {
        self.place
    }

    /// What is amiss.
    pub fn cause(&self) -> &'static str {
        self.cause
    }

    /// How to read or mend it.
    pub fn remedy(&self) -> &'static str {
        self.remedy
    }

    /// The statement itself as printed, and then its consequences.
    pub fn laws(&self) -> impl Iterator<Item = &'static Law> + use<> {
        self.laws.iter()
    }
}

/// The errata, the weightiest first.
pub fn errata() -> impl Iterator<Item = &'static Erratum> {
    [errors::ERRATA, slips::ERRATA, conventions::ERRATA].into_iter().flatten()
}
