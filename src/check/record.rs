//! Writes the confirmed values of entries with no `expect` into their files.

use std::collections::{BTreeSet, HashMap};

use super::confirmation::Blank;
use super::{Report, Verdict};
use crate::case::{self, Case, LoadError, Problem, Recording};

impl Report {
    /// The case file `bytes` with each missing `expect` filled in, where this report confirms all
    /// of its values by two methods or by a certificate, and the number of entries filled.
    ///
    /// A comment names the methods. Nothing else changes, and a case that failed gets nothing.
    pub fn record(&self, file: &str, bytes: &[u8]) -> Result<(Vec<u8>, usize), LoadError> {
        let own =
            self.cases.iter().filter(|case| case.file == file && case.verdict != Verdict::Failed);
        let by_name: HashMap<&str, _> = own.map(|case| (&case.name[..], &case.blanks)).collect();
        case::record(file, bytes, |case: &Case, key| {
            let mut blanks =
                by_name.get(case.name())?.iter().filter(|blank| blank.unconfirmed == 0);
            let blank =
                blanks.find(|blank| blank.key == *key && blank.semigroup == *case.semigroup())?;
            let sets: Vec<String> = blank.by.iter().map(|methods| methods.join(" + ")).collect();
            Some(Recording { values: &blank.values, confirmed_by: sets.join(", or ") })
        })
    }

    /// Each entry with no `expect` that [`record`](Self::record) leaves as it is, and why.
    pub fn unrecorded(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        for case in &self.cases {
            for Blank { line, values, unconfirmed, .. } in &case.blanks {
                let cause = if case.verdict == Verdict::Failed {
                    "not recorded, as its case failed".to_owned()
                } else if *unconfirmed > 0 {
                    let all = unconfirmed + values.len() as u64;
                    format!(
                        "not recorded, as neither two methods nor a certificate confirm {unconfirmed} of its {all} values"
                    )
                } else {
                    continue;
                };
                problems.push(Problem { file: case.file.clone(), line: Some(*line), cause });
            }
        }
        problems
    }

    /// The files that have an entry with no `expect`.
    pub fn files_to_record(&self) -> BTreeSet<&str> {
        self.cases
            .iter()
            .filter(|case| !case.blanks.is_empty())
            .map(|case| &case.file[..])
            .collect()
    }
}
