//! What a case can state besides numbers and distances.

use crate::method::{Monitor, Reason};
use crate::{Invariant, Semigroup};

/// A stated property. A single integer is a list of one.
#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub property: Property,
    pub expect: Vec<i64>,
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Property {
    Invariant(Invariant),
    Divisors(Vec<u64>),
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
        }
    }

    pub fn is_list(&self) -> bool {
        match self {
            Self::Invariant(invariant) => invariant.is_list(),
            Self::Divisors(_) => true,
        }
    }

    /// The true value, cut off after `most` entries.
    pub fn of(&self, s: &Semigroup, most: usize, monitor: &Monitor) -> Result<Vec<i64>, Reason> {
        let list = match self {
            Self::Invariant(invariant) if invariant.is_list() => invariant.entries(s, most),
            Self::Invariant(invariant) => return Ok(vec![invariant.number(s)]),
            Self::Divisors(set) => {
                let divisors = s.divisors_while(set, || !monitor.is_stopped()).take(most).collect();
                monitor.go_on().map(|()| divisors)?
            }
        };
        Ok(list.into_iter().map(|x| x as i64).collect())
    }

    /// A value as TOML writes it.
    pub fn show(&self, value: &[i64]) -> String {
        if self.is_list() { format!("{value:?}") } else { value[0].to_string() }
    }
}
