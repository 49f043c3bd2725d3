//! A stored file of cases beside what GAP writes now.

use std::path::Path;

use fengrao::case::{self, Case};
use fengrao::report::Verdict;
use fengrao::subject::gap::fixtures::comparable;

use crate::failure::{Failure, Outcome};
use crate::output::{self, note};

pub fn is_hand_written(path: &Path) -> bool {
    path.is_file()
        && std::fs::read(path)
            .is_ok_and(|bytes| !bytes.is_empty() && !bytes.starts_with(b"# Written by GAP"))
}

/// Refuses to replace a file of GAP's that has been edited since.
pub fn ensure_no_edit_is_lost(path: &Path, fresh: &str) -> Result<(), Failure> {
    if !path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
        return Ok(());
    }
    let fresh = case::parse("GAP", fresh.as_bytes())?;
    let edit = match case::load(&[path]) {
        Ok(stored) => case::lost_by_replacing(&stored, &fresh),
        Err(unreadable) => unreadable.problems().first().cloned(),
    };
    match edit {
        Some(edit) => {
            Err(Failure(format!("{edit}; so the file is left as it is; --force replaces it")))
        }
        None => Ok(()),
    }
}

/// `fate` is what becomes of the values that GAP is not asked.
pub fn warn_of_omissions(case: &Case, fate: &str) {
    for line in case.within_gap().1 {
        note(&format!(
            "warning: {}:{line}: GAP gives no restricted bound, no distance at m = 0 and no right number of <1>, so those are {fate}",
            case.file()
        ));
    }
}

/// Compares the values, and not the comments, the layout or the versions.
pub fn compare(path: &Path, fresh: &str) -> Outcome {
    let name = path.display().to_string();
    let (stored, fresh) = (case::load(&[path])?, case::parse("GAP", fresh.as_bytes())?);
    let versions = |cases: &[Case]| {
        cases
            .iter()
            .filter_map(Case::source)
            .find(|source| source.starts_with("GAP "))
            .map(String::from)
    };
    if let Some((then, now)) =
        versions(&stored).zip(versions(&fresh)).filter(|(then, now)| then != now)
    {
        note(&format!("note: {name} is from {then}, and this is {now}"));
    }
    stored.iter().for_each(|case| warn_of_omissions(case, "not compared"));
    let is_whole = stored.iter().all(|case| case.within_gap().1.is_empty());
    let [stored, fresh] = comparable(&stored, fresh);
    if stored.is_empty() && fresh.is_empty() {
        output::report(&format!("UNDECIDED  {name} has nothing that GAP can answer\n"))?;
        return Ok(Verdict::Undecided);
    }
    if stored == fresh {
        let extent = if is_whole { "" } else { ", in what GAP can answer" };
        output::report(&format!("PASS  {name} matches GAP{extent}\n"))?;
        return Ok(Verdict::Passed);
    }
    let diff = similar::TextDiff::from_lines(&stored, &fresh);
    output::report(&format!(
        "FAIL  {name} differs from GAP\n{}",
        diff.unified_diff().header(&name, "GAP")
    ))?;
    Ok(Verdict::Failed)
}
