//! A case file of GAP's answers: as it is written, and beside one that was stored.

use std::collections::HashSet;

use super::GapError;
use crate::case::Case;
use crate::limits;

/// A case file that is being written.
pub struct FixtureFile {
    pub text: String,
    names: HashSet<String>,
}

/// Why a case was not added.
pub enum Unwritten {
    /// GAP failed on the case of this name.
    Gap(String, GapError),
    /// The text says why.
    Refused(String),
}

impl FixtureFile {
    pub fn new(header: String) -> Self {
        Self { text: header, names: HashSet::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// Cases from several files may share a name; later ones get a number after it.
    pub fn add(
        &mut self,
        name: &str,
        ask: impl FnOnce(&str) -> Result<String, GapError>,
    ) -> Result<(), Unwritten> {
        let mut names =
            std::iter::once(name.to_owned()).chain((2..).map(|copy| format!("{name} ({copy})")));
        let name = names.find(|name| self.names.insert(name.clone())).unwrap_or_default();
        self.text += &ask(&name).map_err(|cause| Unwritten::Gap(name, cause))?;
        if self.text.len() as u64 > limits::FILE_BYTES {
            return Err(Unwritten::Refused(
                "the file would be too large to read back; split the corpus with --shard".into(),
            ));
        }
        Ok(())
    }
}

/// The stored and the fresh cases as texts that are equal just if GAP's values are: with no
/// comment or source, and with nothing that GAP is not asked.
pub fn comparable(stored: &[Case], mut fresh: Vec<Case>) -> [String; 2] {
    let (mut parts, mut beyond_gap) = (Vec::new(), HashSet::new());
    for case in stored {
        match case.within_gap().0 {
            Some(part) => parts.push(part),
            None => beyond_gap.extend([case.name()]),
        }
    }
    fresh.retain(|case| !beyond_gap.contains(case.name()));
    [parts, fresh]
        .map(|cases| cases.into_iter().map(|case| case.without_source().to_string()).collect())
}
