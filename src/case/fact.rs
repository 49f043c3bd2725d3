//! What a case can state besides numbers and distances.

use crate::Semigroup;
use crate::method::{Monitor, Reason};

/// A stated property. A single integer is a list of one.
#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub property: Property,
    pub expect: Vec<i64>,
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Property {
    Genus,
    Conductor,
    Frobenius,
    Multiplicity,
    MinimalGenerators,
    Gaps,
    Apery,
    Divisors(Vec<u64>),
}

impl Property {
    /// Those that take no argument, in the order that files have them.
    pub const INVARIANTS: [Self; 7] = [
        Self::Genus,
        Self::Conductor,
        Self::Frobenius,
        Self::Multiplicity,
        Self::MinimalGenerators,
        Self::Gaps,
        Self::Apery,
    ];

    pub fn key(&self) -> &'static str {
        match self {
            Self::Genus => "genus",
            Self::Conductor => "conductor",
            Self::Frobenius => "frobenius",
            Self::Multiplicity => "multiplicity",
            Self::MinimalGenerators => "minimal_generators",
            Self::Gaps => "gaps",
            Self::Apery => "apery",
            Self::Divisors(_) => "divisors",
        }
    }

    pub fn is_list(&self) -> bool {
        !matches!(self, Self::Genus | Self::Conductor | Self::Frobenius | Self::Multiplicity)
    }

    /// The true value, cut off after `most` entries.
    pub fn of(&self, s: &Semigroup, most: usize, monitor: &Monitor) -> Result<Vec<i64>, Reason> {
        let list =
            |values: &mut dyn Iterator<Item = u64>| values.take(most).map(|x| x as i64).collect();
        Ok(match self {
            Self::Genus => vec![s.genus() as i64],
            Self::Conductor => vec![s.conductor() as i64],
            Self::Frobenius => vec![s.frobenius()],
            Self::Multiplicity => vec![s.multiplicity() as i64],
            Self::MinimalGenerators => list(&mut s.minimal_generators()),
            Self::Gaps => list(&mut s.gaps()),
            Self::Apery => list(&mut s.apery()),
            Self::Divisors(set) => {
                let divisors = list(&mut s.divisors_while(set, || !monitor.is_stopped()));
                monitor.go_on().map(|()| divisors)?
            }
        })
    }

    /// A value as TOML writes it.
    pub fn show(&self, value: &[i64]) -> String {
        if self.is_list() { format!("{value:?}") } else { value[0].to_string() }
    }
}
