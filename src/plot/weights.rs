//! The bounds as a plot.

use std::collections::BTreeSet;

use crate::codes::{Bound, Codes, Weights};

use super::chart::{Plot, Series, in_angles};
use crate::rows::{caption, weight::kinds};

/// For one code, each bound against r. For one r, each bound against m. For several of both, the
/// best bound for each r against m.
pub fn of_weights(codes: &Codes, rows: &[Weights]) -> Plot {
    let distinct = codes.distinct(rows);
    let is_one_code = distinct.first().map(|row| row.m) == distinct.last().map(|row| row.m);
    let rows = if is_one_code { &distinct } else { rows };
    let only = |of: fn(&Weights) -> u64| {
        rows.first().filter(|first| rows.iter().all(|row| of(row) == of(first)))
    };
    let (code, rank) = (only(|row| row.m), only(|row| row.r));
    let across = |row: &Weights| if code.is_some() { row.r } else { row.m };
    let point = |row: &Weights, bound: Bound| (across(row), bound.lower, bound.upper);
    let mut series: Vec<Series> = Vec::new();
    if code.is_some() || rank.is_some() {
        let lower = kinds(codes).map(|(name, bound)| {
            let points = rows.iter().filter_map(|row| Some(point(row, bound(row)?)));
            Series::new(name.replace('_', "-"), points.collect())
        });
        let upper =
            |row: &Weights| row.upper.map(|upper| (across(row), upper as i64, upper as i64));
        let upper = Series {
            sharp: rows.iter().filter(|row| row.is_exact()).map(across).collect(),
            ..Series::new("upper", rows.iter().filter_map(upper).collect())
        };
        for next in lower.chain([upper]).filter(|next| !next.points.is_empty()) {
            // Marks on top of each other could not be told apart.
            match series.iter_mut().find(|earlier| earlier.points == next.points) {
                Some(earlier) => {
                    earlier.label += &format!("\n{}", next.label);
                    earlier.sharp.extend(next.sharp);
                }
                None => series.push(next),
            }
        }
    } else {
        series = Series::by_rank(rows.iter().map(|row| (row.r, point(row, row.best()))));
        let ranks = Vec::from_iter(BTreeSet::from_iter(rows.iter().map(|row| row.r)));
        for row in rows.iter().filter(|row| row.is_exact()) {
            series[ranks.partition_point(|&r| r < row.r)].sharp.push(row.m);
        }
    }

    let length = codes.length().map(|n| format!(" of length {n}")).unwrap_or_default();
    let subject = match code {
        Some(row) => {
            let size = codes.length().zip(row.dimension).map(|(n, k)| format!("[{n}, {k}] "));
            let (size, kind) = (size.unwrap_or_default(), caption::kind(codes));
            format!("The {size}{kind} code {}", name(codes, row.m))
        }
        None if codes.is_evaluation() => format!("Evaluation codes{length}"),
        None => format!("Dual codes{length}"),
    };
    let weight = caption::weight(codes);
    let has_upper = series.iter().any(|series| series.label.ends_with("upper"));
    let bound = if has_upper { "upper and lower bounds" } else { "lower bound" };
    let axes = match (code, rank) {
        (Some(_), _) => ["r".into(), format!("{bound} on the r-th {weight}")],
        (None, Some(Weights { r, .. })) => {
            // With the r, the longer words would not fit.
            let bound = if has_upper { "bounds" } else { bound };
            ["pole order m".into(), format!("{bound} on the {weight} for r = {r}")]
        }
        (None, None) => ["pole order m".into(), format!("{bound} on the r-th {weight}")],
    };
    let relative =
        codes.subcode().map(|m| format!("Weights relative to the subcode {}", name(codes, m)));
    let assumed = codes.is_assumed().then(|| "Assumed isometry-dual".to_owned());
    let subtitle =
        relative.into_iter().chain(assumed).reduce(|first, second| first + ". " + &second);
    let title = format!("{subject} on {}", in_angles(codes.semigroup()));
    Plot { title, subtitle, axes, series }
}

/// C(5), or C₅ with a true subscript.
fn name(codes: &Codes, m: u64) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit as u32 - '0' as u32);
    let subscript = String::from_iter(m.to_string().chars().filter_map(lowered));
    if codes.is_evaluation() { codes.name(m) } else { format!("C{subscript}") }
}
