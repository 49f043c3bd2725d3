//! What a bare list of numbers may mean.

use std::str::FromStr;

use super::parser::{List, Run};
use crate::Semigroup;
use crate::error::{Error, Result, quoted, suggestion};

/// What the numbers of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Meaning {
    /// Generators.
    Generators,
    /// The elements up to the conductor.
    Elements,
    /// The gaps.
    Gaps,
    /// The Apéry set with respect to the length of the list.
    Apery,
    /// The Kunz coordinates.
    Kunz,
}

impl Meaning {
    /// Each, in the words of `--as`.
    pub const NAMES: [&str; 5] = ["generators", "elements", "gaps", "apery", "kunz"];

    /// The meaning that a constructor, a tag of NumericalSgps, a column or a key stands for.
    pub(crate) fn of_name(name: &str) -> Option<Self> {
        Some(match super::folded(name).as_str() {
            "generators" | "minimalgenerators" | "gens" | "mingens" | "generatedby" => {
                Self::Generators
            }
            "elements" | "smallelements" => Self::Elements,
            "gaps" => Self::Gaps,
            "apery" | "aperylist" | "aperyset" => Self::Apery,
            "kunz" | "kunzcoordinates" => Self::Kunz,
            _ => return None,
        })
    }

    /// The meaning that the name of a list gives it, as in `gaps_2`, `Apery(S)` or `kunz_coords`.
    pub(crate) fn of_label(label: &str) -> Option<Self> {
        let word = label.split('(').next().unwrap_or(label);
        let word = word.trim_end_matches(|last: char| !last.is_alphabetic());
        // Other words do not bear a second: `special_gaps` are not the gaps.
        let is_kunz = word.split(['_', '.']).any(|part| part == "kunz");
        Self::of_name(word).or(is_kunz.then_some(Self::Kunz))
    }

    /// What a sentence calls such numbers.
    pub(crate) fn in_words(self) -> &'static str {
        match self {
            Self::Generators => "generators",
            Self::Elements => "elements",
            Self::Gaps => "gaps",
            Self::Apery => "Apéry sets",
            Self::Kunz => "Kunz coordinates",
        }
    }

    pub(super) fn of_list(self, list: &List) -> Result<Semigroup> {
        match (self, &list.runs[..]) {
            (Self::Elements, _) => Semigroup::from_small_elements(list.numbers()?),
            _ if list.is_open => Err(Error::invalid("only a list of elements can go on for ever")),
            (Self::Generators, [Run { span, step: 1, .. }]) => {
                Semigroup::from_interval(span.first(), span.last())
            }
            (Self::Generators, _) => Semigroup::from_generators(list.numbers()?),
            (Self::Gaps, _) => Semigroup::from_gaps(list.numbers()?),
            (Self::Apery, _) => Semigroup::from_apery_set(list.numbers()?),
            (Self::Kunz, _) => Semigroup::from_kunz_coordinates(list.numbers()?),
        }
    }
}

impl FromStr for Meaning {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let unknown = || {
            Error::invalid(format!(
                "unknown meaning {}; {}",
                quoted(name),
                suggestion(name, &Self::NAMES)
            ))
        };
        Self::of_name(name).ok_or_else(unknown)
    }
}

/// How to write what else the author of a bare list may have meant, unless that is the same as
/// `generated`.
pub(super) fn other_meaning(numbers: &[u64], generated: Option<&Semigroup>) -> Option<String> {
    let list = || match numbers {
        [a, b, c, _, _, _, _, .., z] => format!("{a},{b},{c},…,{z}"),
        _ => crate::semigroup::joined(numbers.iter().copied(), ","),
    };
    let differs = |other: Result<Semigroup>| other.ok().as_ref() != generated;
    let rest = || numbers.iter().copied();
    match numbers {
        [] | [_] => None,
        [0, ..] if numbers.is_sorted_by(|x, y| x < y) => (generated.is_none()
            || differs(Semigroup::from_small_elements(rest())))
        .then(|| format!("if these are the elements, write elements({})", list())),
        _ if numbers.contains(&1) && !numbers.contains(&0) => Some(format!(
            "if these are the gaps or Kunz coordinates, write gaps({0}) or kunz({0})",
            list()
        )),
        [0, ..] if numbers.iter().zip(0..).all(|(w, i)| w % numbers.len() as u64 == i) => {
            differs(Semigroup::from_apery_set(rest()))
                .then(|| format!("if this is the Apéry set, write apery({})", list()))
        }
        _ => None,
    }
}
