//! What a case can state besides numbers and distances.

use super::Place;
use crate::Invariant;
use crate::method::Question;

/// A stated property. A single integer is a list of one.
#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub property: Property,
    pub expect: Vec<i64>,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Property {
    Invariant(Invariant),
    Divisors(Vec<u64>),
    /// ρ_r. Only a table states it.
    Rho(u64),
    /// The value that this configuration gives, or an upper bound on it. Only a table states it.
    Witness(Question, Vec<u64>),
}

impl Property {
    /// Those that a case file has a key for, in the order that files have them.
    pub const INVARIANTS: [Self; 7] = [
        Self::Invariant(Invariant::Genus),
        Self::Invariant(Invariant::Conductor),
        Self::Invariant(Invariant::Frobenius),
        Self::Invariant(Invariant::Multiplicity),
        Self::Invariant(Invariant::MinimalGenerators),
        Self::Invariant(Invariant::Gaps),
        Self::Invariant(Invariant::Apery),
    ];

    pub fn key(&self) -> &'static str {
        match self {
            Self::Invariant(invariant) => invariant.key(),
            Self::Divisors(_) => "divisors",
            Self::Rho(_) => "rho",
            Self::Witness(..) => "witness",
        }
    }

    pub fn is_list(&self) -> bool {
        match self {
            Self::Invariant(invariant) => invariant.is_list(),
            Self::Divisors(_) => true,
            Self::Rho(_) | Self::Witness(..) => false,
        }
    }

    /// A value as TOML writes it.
    pub fn show(&self, value: &[i64]) -> String {
        match self {
            Self::Invariant(Invariant::Class(_)) => (value[0] == 1).to_string(),
            _ if self.is_list() => format!("{value:?}"),
            _ => value[0].to_string(),
        }
    }
}
