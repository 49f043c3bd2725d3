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
#[derive(Clone, Debug, Default)]
pub struct Functions {
    files: Vec<PathBuf>,
    number: Option<String>,
    distance: Option<String>,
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
        Ok(Self { number: Some(identifier(name)?), ..self })
    }

    /// Names the function for distances.
    pub fn with_distance(self, name: &str) -> Result<Self> {
        Ok(Self { distance: Some(identifier(name)?), ..self })
    }

    /// The function that answers the question.
    pub(super) fn name(&self, question: Question) -> &str {
        match question.m() {
            None => self.number.as_deref().unwrap_or(NUMBER),
            Some(_) => self.distance.as_deref().unwrap_or(DISTANCE),
        }
    }

    /// Those that the user named.
    pub(super) fn named(&self) -> impl Iterator<Item = &str> {
        self.number.iter().chain(&self.distance).map(String::as_str)
    }

    /// With files and no name, the files can only be tested by taking the package's place.
    pub(super) fn must_replace_the_package(&self) -> bool {
        !self.files.is_empty() && self.named().next().is_none()
    }

    /// `FengRaoDistance` has no method for m = 0.
    pub(super) fn support(&self, question: Question) -> bool {
        question.m() != Some(0) || self.name(question) != DISTANCE
    }

    fn paths(&self) -> impl Iterator<Item = String> {
        self.files.iter().map(|path| gap_string(&path.to_string_lossy()))
    }

    /// The lines that read the files and look for the functions. Each gets one reply.
    pub(super) fn preparation(&self) -> impl Iterator<Item = String> {
        let read = |path| format!("FENGRAO_SESSION.read({path});\nFENGRAO_SESSION.checkRead(0);");
        let names = [
            self.number.as_deref().unwrap_or(NUMBER),
            self.distance.as_deref().unwrap_or(DISTANCE),
        ];
        let look_for = |name| format!("FENGRAO_SESSION.checkFunction(0, \"{name}\");");
        self.paths().map(read).chain(names.map(look_for))
    }

    /// The question as the session asks it.
    pub(super) fn call(&self, s: &Semigroup, question: Question) -> String {
        let (name, arguments) = (self.name(question), arguments(s, question));
        if !self.files.is_empty() && [NUMBER, DISTANCE].contains(&name) {
            format!("FENGRAO_SESSION.watch({name}, {arguments})")
        } else {
            format!("{name}({arguments})")
        }
    }

    /// All that a user must type to ask the question.
    pub(super) fn lines(&self, s: &Semigroup, question: Question) -> Vec<String> {
        let call = format!("{}({})", self.name(question), arguments(s, question));
        self.paths().map(|path| format!("Read({path})")).chain([call]).collect()
    }
}

fn arguments(s: &Semigroup, question: Question) -> String {
    let m = question.m().map(|m| format!(", {m}")).unwrap_or_default();
    format!("{}, {}{m}", semigroup_in_gap(s), question.r())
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
