//! The invariants that `info` lists, a table may show, and a case may state.

use super::{Class, Semigroup, folded};

/// Small elements are sought among this many integers.
const WALKED: u64 = 100_000_000;

/// A number, a class or a list that belongs to a semigroup.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invariant {
    Generators,
    Genus,
    Conductor,
    Frobenius,
    Multiplicity,
    EmbeddingDimension,
    Class(Class),
    SmallElements,
    Gaps,
    Apery,
    /// The generators again, under the name that case files give them.
    MinimalGenerators,
}

impl Invariant {
    pub const NUMBERS: [Self; 5] = [
        Self::Genus,
        Self::Conductor,
        Self::Frobenius,
        Self::Multiplicity,
        Self::EmbeddingDimension,
    ];

    /// In the order of their columns, where a later release only adds at the end.
    pub fn all() -> impl Iterator<Item = Self> {
        let classes = || Class::ALL.iter().copied().map(Self::Class);
        let lists = [Self::Gaps, Self::Apery, Self::MinimalGenerators];
        ([Self::Generators].into_iter().chain(Self::NUMBERS).chain(classes().take(4)))
            .chain([Self::SmallElements])
            .chain(classes().skip(4).take(3))
            .chain(lists)
            .chain(classes().skip(7))
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::Generators => "generators",
            Self::Genus => "genus",
            Self::Conductor => "conductor",
            Self::Frobenius => "frobenius",
            Self::Multiplicity => "multiplicity",
            Self::EmbeddingDimension => "embedding_dimension",
            Self::Class(class) => class.key(),
            Self::SmallElements => "small_elements",
            Self::Gaps => "gaps",
            Self::Apery => "apery",
            Self::MinimalGenerators => "minimal_generators",
        }
    }

    pub(crate) fn with_key(key: &str) -> Option<Self> {
        let key = folded(key);
        Self::all().find(|invariant| folded(invariant.key()) == key)
    }

    pub fn is_list(self) -> bool {
        matches!(
            self,
            Self::Generators
                | Self::MinimalGenerators
                | Self::SmallElements
                | Self::Gaps
                | Self::Apery
        )
    }

    /// Its value; for a class 0 or 1, and for a list its length.
    pub fn number(self, s: &Semigroup) -> i64 {
        match self {
            Self::Genus | Self::Gaps => s.genus() as i64,
            Self::Conductor => s.conductor() as i64,
            Self::Frobenius => s.frobenius(),
            Self::Multiplicity | Self::Apery => s.multiplicity() as i64,
            Self::EmbeddingDimension | Self::Generators | Self::MinimalGenerators => {
                s.embedding_dimension() as i64
            }
            Self::Class(class) => class.has(s).into(),
            Self::SmallElements => (s.conductor() + 1 - s.genus()) as i64,
        }
    }

    /// The first `most` entries of a list. Small elements that lie too far apart are cut short.
    pub fn entries(self, s: &Semigroup, most: usize) -> Vec<u64> {
        match self {
            Self::Generators | Self::MinimalGenerators => {
                s.minimal_generators().take(most).collect()
            }
            Self::Gaps => s.gaps().take(most).collect(),
            Self::Apery => s.apery().take(most).collect(),
            Self::SmallElements => {
                (0..=s.conductor().min(WALKED)).filter(|&x| s.contains(x)).take(most).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether its [`entries`](Self::entries) go on to the end.
    pub(crate) fn is_in_reach(self, s: &Semigroup) -> bool {
        self != Self::SmallElements || s.conductor() <= WALKED
    }
}
