//! What the numbers of a list show about how to read it.

use crate::{Invariant, Semigroup};

impl Invariant {
    /// `word` is folded.
    pub(super) fn of_name(word: &str) -> Option<Self> {
        Some(match word {
            "genus" | "genero" | "genre" | "genere" | "geschlecht" | "numberofgaps" | "ngaps" => {
                Self::Genus
            }
            "conductor" | "conducteur" | "conduttore" | "condutor" => Self::Conductor,
            "frobenius" | "frobeniusnumber" | "frob" | "numerodefrobenius" => Self::Frobenius,
            "multiplicity" | "mult" | "multiplicidad" | "multiplicite" => Self::Multiplicity,
            "embeddingdimension" | "embdim" | "edim" => Self::EmbeddingDimension,
            _ => return None,
        })
    }

    /// `word` is folded, so `gs` is g(S).
    pub(super) fn of_symbol(word: &str) -> Option<Self> {
        Some(match word {
            "g" | "gs" => Self::Genus,
            "c" | "cs" => Self::Conductor,
            "f" | "fs" => Self::Frobenius,
            "m" | "ms" => Self::Multiplicity,
            "e" | "es" => Self::EmbeddingDimension,
            _ => return None,
        })
    }

    pub(super) fn in_words(self) -> String {
        if self == Self::Frobenius {
            "Frobenius number".into()
        } else {
            self.key().replace('_', " ")
        }
    }

    pub(super) fn is(self, s: &Semigroup, number: impl Into<i128>) -> bool {
        number.into() == self.number(s).into()
    }
}

/// Whether there are several numbers, each one more than the last.
pub(super) fn counts_up(numbers: &[u64]) -> bool {
    numbers.len() > 1 && numbers.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
}

fn generated(numbers: &[u64]) -> Option<Semigroup> {
    Semigroup::from_generators(numbers.iter().copied()).ok()
}

/// Whether these could be the generators that someone wrote down.
pub(super) fn could_generate(numbers: &[u64]) -> bool {
    numbers.len() > 1 && numbers.iter().fold(0, |factor, &n| crate::semigroup::gcd(factor, n)) == 1
}

/// Why the first or the last number of these rows may not be a generator. A pattern counts once it
/// holds in all rows, and there are `enough`.
pub(super) fn stray_end(rows: &[Vec<u64>], enough: usize) -> Option<String> {
    if rows.len() < 2 || rows.iter().any(|row| row.len() < 3) {
        return None;
    }
    // Of the invariants, only these two are likely to be gaps, and so to change the semigroup.
    let are_invariants = |numbers: &[u64], rest: &[u64]| {
        generated(rest).is_some_and(|s| {
            let is = |n: u64, invariant: &Invariant| invariant.is(&s, n);
            numbers.iter().all(|&n| Invariant::NUMBERS.iter().any(|invariant| is(n, invariant)))
                && numbers.iter().any(|&n| is(n, &Invariant::Genus) || is(n, &Invariant::Frobenius))
        })
    };
    for count in
        (1..=3).filter(|count| rows.len() >= enough && rows.iter().all(|row| row.len() > count + 1))
    {
        let are_first = |row: &Vec<u64>| are_invariants(&row[..count], &row[count..]);
        let are_last =
            |row: &Vec<u64>| are_invariants(&row[row.len() - count..], &row[..row.len() - count]);
        let ends = [("ends", rows.iter().all(are_last)), ("starts", rows.iter().all(are_first))];
        if let Some((end, _)) = ends.into_iter().find(|end| end.1) {
            return Some(format!(
                "each row {end} with the genus or the Frobenius number of its other numbers"
            ));
        }
    }
    let firsts = Vec::from_iter(rows.iter().map(|row| row[0]));
    let is_out_of_order = rows.iter().any(|row| row[0] >= row[1])
        && rows.iter().all(|row| row[1..].is_sorted())
        && firsts.is_sorted_by(|one, next| one < next);
    if (is_out_of_order || counts_up(&firsts) && rows.len() > 2)
        && rows.iter().all(|row| could_generate(&row[1..]))
    {
        return Some("the first number of each row may only count the rows".into());
    }
    None
}
