//! The classes of numerical semigroups. Every option, column and message takes its list from here.

use std::str::FromStr;

use super::{Semigroup, folded};
use crate::error::{Error, Result, quoted, suggestion};

/// A kind of semigroup that a [`Corpus`](crate::Corpus) can be restricted to.
///
/// ```
/// let class: fengrao::Class = "almost-symmetric".parse()?;
/// assert!(class.has(&"3,5,7".parse()?) && !class.has(&"3,7,8".parse()?));
/// # Ok::<(), fengrao::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Class {
    /// See [`Semigroup::is_symmetric`].
    Symmetric,
    /// See [`Semigroup::is_pseudo_symmetric`].
    PseudoSymmetric,
    /// See [`Semigroup::is_arf`].
    Arf,
    /// See [`Semigroup::is_telescopic`].
    Telescopic,
    /// Each element s > 0 is followed by s + d, for the gcd d of the elements up to s.
    Saturated,
    /// Twice the genus is the Frobenius number plus the type.
    AlmostSymmetric,
    /// Symmetric or pseudo-symmetric.
    Irreducible,
}

impl Class {
    /// Every class.
    pub const ALL: &[Self] = &[
        Self::Symmetric,
        Self::PseudoSymmetric,
        Self::Arf,
        Self::Telescopic,
        Self::Saturated,
        Self::AlmostSymmetric,
        Self::Irreducible,
    ];

    /// Whether `s` is of this class.
    pub fn has(self, s: &Semigroup) -> bool {
        match self {
            Self::Symmetric => s.is_symmetric(),
            Self::PseudoSymmetric => s.is_pseudo_symmetric(),
            Self::Arf => s.is_arf() == Some(true),
            Self::Telescopic => s.is_telescopic(),
            Self::Saturated => s.is_saturated(),
            Self::AlmostSymmetric => s.is_almost_symmetric(),
            Self::Irreducible => s.is_irreducible(),
        }
    }

    /// The heading of its column.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Symmetric => "symmetric",
            Self::PseudoSymmetric => "pseudo_symmetric",
            Self::Arf => "arf",
            Self::Telescopic => "telescopic",
            Self::Saturated => "saturated",
            Self::AlmostSymmetric => "almost_symmetric",
            Self::Irreducible => "irreducible",
        }
    }

    pub(crate) fn name(self) -> String {
        self.key().replace('_', "-")
    }
}

impl FromStr for Class {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.iter().copied().find(|class| folded(class.key()) == folded(name)).ok_or_else(
            || {
                let names = Vec::from_iter(Self::ALL.iter().map(|class| class.name()));
                let hint = suggestion(name, &Vec::from_iter(names.iter().map(String::as_str)));
                Error::invalid(format!("unknown class {}; {hint}", quoted(name)))
            },
        )
    }
}
