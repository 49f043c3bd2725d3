//! Keeps the confirmed values of entries with no `expect`, to be written into their files.

use std::collections::BTreeSet;

use super::{Report, Verdict};
use crate::Semigroup;
use crate::case::{self, Case, LoadError, Recording};
use crate::method::Query;

/// An entry with no `expect`, of which every value passed.
#[derive(Clone, Debug)]
pub(super) struct Confirmed {
    pub semigroup: Semigroup,
    pub query: Query,
    pub values: Vec<u64>,
    /// Each set of methods that confirmed some of them.
    pub by: BTreeSet<Vec<&'static str>>,
}

impl Report {
    /// The case file `bytes` with each missing `expect` filled in, where this report confirms all
    /// of its values by two methods or by a certificate, and the number of entries filled.
    ///
    /// A comment names the methods. Nothing else changes, and a case that failed gets nothing.
    pub fn record(&self, file: &str, bytes: &[u8]) -> Result<(Vec<u8>, usize), LoadError> {
        let own =
            self.cases.iter().filter(|case| case.file == file && case.verdict != Verdict::Failed);
        let by_name: std::collections::HashMap<&str, _> =
            own.map(|case| (&case.name[..], &case.confirmed)).collect();
        case::record(file, bytes, |case: &Case, query| {
            let mut entries = by_name.get(case.name())?.iter();
            let entry = entries
                .find(|entry| entry.query == query && entry.semigroup == *case.semigroup())?;
            let sets: Vec<String> = entry.by.iter().map(|methods| methods.join(" + ")).collect();
            Some(Recording { values: &entry.values, confirmed_by: sets.join(", or ") })
        })
    }
}
