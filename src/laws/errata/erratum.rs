//! One place where the paper needs mending.

use std::fmt;

use serde::Serialize;

use crate::laws::Law;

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
    pub(super) id: &'static str,
    pub(super) weight: Weight,
    pub(super) place: &'static str,
    pub(super) cause: &'static str,
    pub(super) remedy: &'static str,
    #[serde(skip)]
    pub(super) laws: &'static [Law],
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
