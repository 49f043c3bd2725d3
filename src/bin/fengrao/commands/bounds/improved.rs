//! `fengrao bounds --improved`.

use fengrao::codes::{self, Codes};
use fengrao::report::table::{Cell, Format, Table};
use fengrao::{Selection, Span};

use super::caption::{caption, curve};
use crate::destination::Destination;
use crate::failure::Failure;
use crate::input;
use crate::output::note;
use crate::watch::Watch;

/// The designed distances asked, up to the length.
pub fn distances(codes: &Codes, asked: Option<&Selection>) -> Result<Vec<Span>, Failure> {
    let (s, n) = (codes.semigroup(), codes.length().unwrap_or(u64::MAX));
    // From there on, each element has one divisor more than the one before.
    let last = (2 * (s.conductor() - s.genus()) + 1).min(n).max(2);
    let asked = input::spans('d', asked.unwrap_or(&Span::new(2, last)?.into()), s)?;
    let possible = |d: &Span| Span::new(d.first(), d.last().min(n)).ok();
    let distances = Vec::from_iter(asked.iter().filter_map(possible));
    let cause = format!("no code of length {n} has a distance past {n}");
    if distances.is_empty() {
        return Err(Failure(format!("-d leaves nothing to list: {cause}")));
    }
    if distances != asked {
        note(&format!("note: {cause}, so greater d are left out"));
    }
    Ok(distances)
}

pub fn print(
    codes: &Codes,
    distances: &[Span],
    format: Format,
    (watch, destination): (Watch, Destination),
) -> Result<(), Failure> {
    let checks = |&distances| codes::checks(codes.semigroup(), distances);
    let count = || distances.iter().map(checks).collect::<fengrao::Result<Vec<_>>>();
    let rows = watch.abandonable("counting divisors", count)?.concat();
    drop(watch);
    let columns = ["d", "m", "ordinary", "improved"];
    let columns = columns.into_iter().chain(format.is_data().then_some("counts"));
    let table = Table::new(format, columns).with_caption(caption(&format!(
        "The checks for a minimum distance of at least $d$, of the dual code $C_m$ and the improved code\n\
         {}. Once $m$ reaches the length, they are upper bounds.",
        curve(codes)
    )));
    destination.write_table(&table, |write| {
        for row in &rows {
            let mut cells =
                vec![row.distance.into(), row.m.into(), row.ordinary.into(), row.improved.into()];
            if format.is_data() {
                let is_exact = row.m.is_none_or(|m| codes.length().is_some_and(|n| m < n));
                cells.push(Cell::Word(if is_exact { "exact" } else { "upper bounds" }));
            }
            write(&cells);
        }
    })
}
