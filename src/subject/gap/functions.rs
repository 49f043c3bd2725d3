//! The user's own GAP functions, in place of those of NumericalSgps.

use std::path::PathBuf;

use crate::Semigroup;
use crate::case::semigroup_in_gap;
use crate::error::{Error, Result, quoted};
use crate::method::Question;
use crate::report::escape::gap_string;

const NUMBER: &str = "FengRaoNumber";
const DISTANCE: &str = "FengRaoDistance";

/// Which GAP functions are the subject. By default they are those of NumericalSgps.
///
/// They are called as F(S, r) and G(S, r, m), and may return `fail` for what they do not support.
#[derive(Clone, Debug)]
pub struct Functions {
    files: Vec<PathBuf>,
    number: String,
    distance: String,
}

impl Default for Functions {
    fn default() -> Self {
        Self { files: Vec::new(), number: NUMBER.into(), distance: DISTANCE.into() }
    }
}

impl Functions {
    /// Has GAP read this file at each start, after NumericalSgps.
    #[must_use]
    pub fn with_file(mut self, path: PathBuf) -> Self {
        self.files.push(path);
        self
    }

    /// Names the function for numbers.
    pub fn with_number(self, name: &str) -> Result<Self> {
        Ok(Self { number: identifier(name)?, ..self })
    }

    /// Names the function for distances.
    pub fn with_distance(self, name: &str) -> Result<Self> {
        Ok(Self { distance: identifier(name)?, ..self })
    }

    /// `FengRaoDistance` has no method for m = 0.
    pub(super) fn support(&self, question: Question) -> bool {
        question.m() != Some(0) || self.distance != DISTANCE
    }

    fn paths(&self) -> impl Iterator<Item = String> {
        self.files.iter().map(|path| gap_string(&path.to_string_lossy()))
    }

    /// The call that reads the files and looks for the functions.
    pub(super) fn preparation(&self) -> String {
        let paths = self.paths().collect::<Vec<_>>().join(", ");
        format!("FengRaoPrepare([{paths}], [\"{}\", \"{}\"])", self.number, self.distance)
    }

    pub(super) fn call(&self, s: &Semigroup, question: Question) -> String {
        let (s, r) = (semigroup_in_gap(s), question.r());
        question.m().map_or_else(
            || format!("{}({s}, {r})", self.number),
            |m| format!("{}({s}, {r}, {m})", self.distance),
        )
    }

    /// All that a user must type to ask the question.
    pub(super) fn lines(&self, s: &Semigroup, question: Question) -> Vec<String> {
        self.paths().map(|path| format!("Read({path})")).chain([self.call(s, question)]).collect()
    }
}

/// A name goes into GAP code as it is, so it must be no more than a name.
fn identifier(name: &str) -> Result<String> {
    let is_name =
        name.chars().all(|letter| letter.is_ascii_alphanumeric() || "_@".contains(letter));
    if !is_name || name.chars().all(|letter| letter.is_ascii_digit()) {
        return Err(Error::invalid(format!("{} is not the name of a GAP function", quoted(name))));
    }
    Ok(name.into())
}
