//! Why an input was refused.

use crate::bounds::Bounds;

/// The result of anything that can refuse its input.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a semigroup, a range or a question was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The generators share this factor, so they leave infinitely many gaps.
    #[error("the generators have the common factor {0}, so they generate no numerical semigroup")]
    CommonFactor(u64),
    /// These two elements add up to a gap.
    #[error("not closed under addition: {0} and {1} are elements, but {0} + {1} = {sum} is a gap", sum = .0 + .1)]
    NotClosed(u64, u64),
    /// A quantity is past one of the [`limits`](crate::limits).
    #[error("{what} is too large: the limit is {limit}")]
    #[non_exhaustive]
    TooLarge {
        /// The quantity, in words.
        what: &'static str,
        /// Its largest accepted value.
        limit: u64,
    },
    /// The input is malformed or ambiguous; the text says how.
    #[error("{0}")]
    Invalid(String),
    /// The work ended with only these bounds proved.
    #[error("undecided{}: the value lies in {}..{}", .0.reason.map(|why| format!(", as {why}")).unwrap_or_default(), .0.lower, .0.upper)]
    Undecided(Bounds),
}

impl Error {
    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::Invalid(cause.into())
    }
}

/// Passes `value` through unless it is past `limit`.
pub(crate) fn at_most(what: &'static str, value: u64, limit: u64) -> Result<u64> {
    if value > limit {
        return Err(Error::TooLarge { what, limit });
    }
    Ok(value)
}

/// A hint that names the known word nearest to a mistyped one, or else lists them all.
pub(crate) fn suggestion(word: &str, known: &[&str]) -> String {
    let word = word.to_lowercase();
    known
        .iter()
        .map(|name| (strsim::jaro_winkler(&word, name), name))
        .filter(|&(likeness, _)| likeness > 0.8)
        .max_by(|p, q| p.0.total_cmp(&q.0))
        .map_or_else(
            || format!("expected one of {}", known.join(", ")),
            |(_, name)| format!("did you mean `{name}`?"),
        )
}

/// Quotes a user's text for a one-line message, shortened if it is long.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", one_line(&shortened(text)))
}

/// The start of a long text, with a mark for the rest.
pub fn shortened(text: &str) -> String {
    const SHOWN: usize = 80;
    let head: String = text.chars().take(SHOWN).collect();
    if head.len() < text.len() { head + "…" } else { head }
}

/// Spells out control characters, so that a user's text cannot break a line or drive a terminal.
pub(crate) fn one_line(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for letter in text.chars() {
        if letter.is_control() {
            line.extend(letter.escape_default());
        } else {
            line.push(letter);
        }
    }
    line
}
