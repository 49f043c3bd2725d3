//! The record of an improved code: the checks that one designed distance needs.

use super::caption::{caption, curve};
use super::weight::Filled;
use crate::codes::{self, Checks, Codes};
use crate::error::{Error, Result};
use crate::report::table::{Cell, Format, Table};
use crate::{Selection, Span};

/// The checks for the designed distances asked, up to the length. `notes` gets what is left out.
pub fn count(
    codes: &Codes,
    asked: Option<&Selection>,
    notes: &mut Vec<String>,
) -> Result<Vec<Checks>> {
    let (s, n) = (codes.semigroup(), codes.length().unwrap_or(u64::MAX));
    // From there on, each element has one divisor more than the one before.
    let last = (2 * (s.conductor() - s.genus()) + 1).min(n).max(2);
    let asked = asked.map_or(vec![Span::new(2, last)?], |asked| asked.spans(s, 0));
    let distances = Vec::from_iter(asked.iter().filter_map(|d| d.up_to(n)));
    let cause = format!("no code of length {n} has a distance past {n}");
    if distances.is_empty() && !asked.is_empty() {
        return Err(Error::invalid(format!("no designed distance is left to list: {cause}")));
    }
    if distances != asked {
        notes.push(format!("{cause}, so greater d are left out"));
    }
    let checks = distances.iter().map(|&distances| codes::checks(s, distances));
    Ok(checks.collect::<Result<Vec<_>>>()?.concat())
}

pub fn table<'a>(codes: &'a Codes, rows: &'a [Checks], format: Format) -> Filled<'a> {
    let columns = ["d", "m", "ordinary", "improved"];
    let columns = columns.into_iter().chain(format.is_data().then_some("counts"));
    let table = Table::new(format, columns).with_caption(caption(&format!(
        "The checks for a minimum distance of at least $d$, of the dual code $C_m$ and the improved code\n\
         {}. Once $m$ reaches the length, they are upper bounds.",
        curve(codes)
    )));
    let cells = move |row: &Checks| {
        let mut cells =
            vec![row.distance.into(), row.m.into(), row.ordinary.into(), row.improved.into()];
        if format.is_data() {
            let is_exact = row.m.is_none_or(|m| codes.length().is_some_and(|n| m < n));
            cells.push(Cell::Word(if is_exact { "exact" } else { "upper bounds" }));
        }
        cells
    };
    (table, Box::new(rows.iter().map(cells)))
}
