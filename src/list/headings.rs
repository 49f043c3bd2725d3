//! What the heading of a column, or a key, says about the values under it.

use super::cells::is_digits;
use super::values::Role;
use crate::semigroup::folded;
use crate::{Invariant, Meaning};

#[derive(Clone, PartialEq)]
pub(super) enum Heading {
    Blank,
    Name,
    RowNumber,
    /// The semigroup, perhaps with what its numbers are.
    Semigroup(Option<Meaning>),
    /// A phrase that speaks of semigroups or generators, which may or may not be them.
    Mention,
    /// One of a run of columns with a number each, such as n1, n2, n3 or a, b, c.
    Numbered {
        stem: String,
        index: u64,
    },
    Invariant(Invariant),
    /// A letter that often stands for this invariant.
    Symbol(Invariant),
    /// In a table of values: what is asked, or the answer.
    OfValues,
    Other,
}

const NAMES: [&str; 10] =
    ["name", "label", "id", "curve", "title", "case", "nombre", "nom", "nome", "curva"];
const ROW_NUMBERS: [&str; 9] =
    ["no", "nr", "num", "index", "idx", "row", "line", "unnamed0", "rownumber"];
const SEMIGROUPS: [&str; 4] = ["semigroup", "semigroups", "numericalsemigroup", "s"];
const MENTIONS: [&str; 6] = ["semigr", "halbgr", "generat", "generad", "gerador", "erzeug"];

impl Heading {
    /// What each heading of a header says. A letter is read by its neighbours.
    pub fn all<'a>(texts: impl IntoIterator<Item = &'a str>) -> Vec<Self> {
        let texts = Vec::from_iter(texts);
        let mut headings = Vec::from_iter(texts.iter().map(|text| Self::of(text)));
        let is_letter = |text: &str, letter: u8| text.as_bytes().eq_ignore_ascii_case(&[letter]);
        if let Some(first) = texts.iter().position(|text| is_letter(text, b'a')) {
            let run = (first..texts.len()).zip(b'a'..=b'z');
            for (at, letter) in run.take_while(|&(at, letter)| is_letter(texts[at], letter)) {
                headings[at] = Self::Numbered { stem: "a, b".into(), index: letter.into() };
            }
        }
        // Beside r, m is where a distance is taken.
        if texts.contains(&"r") {
            let is_m = |heading: &&mut Self| **heading == Self::Symbol(Invariant::Multiplicity);
            headings.iter_mut().filter(is_m).for_each(|heading| *heading = Self::Other);
        }
        for (heading, role) in headings.iter_mut().zip(Role::all(&texts).unwrap_or_default()) {
            if role.is_some() {
                *heading = Self::OfValues;
            }
        }
        headings
    }

    pub fn of(text: &str) -> Self {
        let word = folded(text);
        if text.is_empty() {
            Self::Blank
        } else if NAMES.contains(&&word[..]) {
            Self::Name
        } else if ["#", "№", "N°", "n°", "i"].contains(&text) || ROW_NUMBERS.contains(&&word[..])
        {
            Self::RowNumber
        } else if let Some((stem, index)) = numbered(text) {
            Self::Numbered { stem, index }
        } else if let Some(meaning) = Meaning::of_name(text) {
            Self::Semigroup(Some(meaning))
        } else if SEMIGROUPS.contains(&&word[..]) {
            Self::Semigroup(None)
        } else if let Some(invariant) = Invariant::of_name(&word) {
            Self::Invariant(invariant)
        } else if let Some(invariant) = Invariant::of_symbol(&word) {
            Self::Symbol(invariant)
        } else if MENTIONS.iter().any(|stem| word.contains(stem)) {
            Self::Mention
        } else {
            Self::Other
        }
    }
}

/// What spreadsheets call a last row that is no data.
const TOTALS: [&str; 8] =
    ["total", "totals", "grand total", "sum", "suma", "summe", "mean", "average"];

pub(super) fn is_total(label: &str) -> bool {
    TOTALS.iter().any(|word| label.trim_end_matches(':').eq_ignore_ascii_case(word))
}

/// The stem and the index of `n1`, `n_1`, `$n_{1}$`, `n₁` or `Generator 1`.
fn numbered(text: &str) -> Option<(String, u64)> {
    let plain = |letter: char| match letter {
        '₀'..='₉' => char::from_digit(letter as u32 - '₀' as u32, 10),
        _ if " _${}[]().#-\\".contains(letter) => None,
        _ => Some(letter),
    };
    let text: String = text.to_lowercase().chars().filter_map(plain).collect();
    let (stem, index) = text.split_at(text.find(|letter: char| !letter.is_alphabetic())?);
    Some((stem.into(), index.parse().ok().filter(|_| is_digits(index))?))
}

/// The runs of numbered columns, by where they start. Each is in the order of its indices.
pub(super) fn runs(headings: &[Heading]) -> Vec<(&str, Vec<usize>)> {
    let mut runs: Vec<(&str, Vec<(u64, usize)>)> = Vec::new();
    for (at, heading) in headings.iter().enumerate() {
        let Heading::Numbered { stem, index } = heading else { continue };
        match runs.iter_mut().find(|run| run.0 == stem) {
            Some(run) => run.1.push((*index, at)),
            None => runs.push((stem, vec![(*index, at)])),
        }
    }
    let in_order = |(stem, mut run): (_, Vec<(u64, usize)>)| {
        run.sort_unstable();
        (stem, run.into_iter().map(|(_, at)| at).collect())
    };
    runs.into_iter().map(in_order).collect()
}

/// What the stem of a run says that its numbers are: `kunz` of kunz1, or `gap` of gap1.
pub(super) fn meaning_of_stem(stem: &str) -> Option<Meaning> {
    Meaning::of_name(stem).or_else(|| Meaning::of_name(&format!("{stem}s")))
}

/// The word of `--as` that a title, a heading or a name hints at. Lists of gaps and Apéry sets give
/// themselves away by a 1 or a 0, but these two look like generators.
pub(super) fn hinted_meaning(text: &str) -> Option<&'static str> {
    let text = text.to_lowercase();
    let words = || text.split(|letter: char| !letter.is_alphabetic());
    ["kunz", "elements"].into_iter().find(|meaning| words().any(|word| word == *meaning))
}
