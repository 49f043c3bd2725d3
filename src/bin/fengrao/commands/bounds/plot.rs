//! The bounds as a plot.

use fengrao::codes::{Bound, Codes, Weights};

use crate::plot::{Plot, Series, in_angles};
use fengrao::rows::{caption, weight::kinds};

/// For one code, each bound against r. For one r, each bound against m. For several of both, the
/// best bound for each r against m.
pub fn plot(codes: &Codes, rows: &[Weights]) -> Plot {
    let distinct = codes.distinct(rows);
    let is_one_code = distinct.first().map(|row| row.m) == distinct.last().map(|row| row.m);
    let rows = if is_one_code { &distinct } else { rows };
    let only = |of: fn(&Weights) -> u64| {
        rows.first().filter(|first| rows.iter().all(|row| of(row) == of(first)))
    };
    let (code, rank) = (only(|row| row.m), only(|row| row.r));
    let point = |row: &Weights, bound: Bound| {
        (if code.is_some() { row.r } else { row.m }, bound.lower, bound.upper)
    };
    let mut series: Vec<Series> = Vec::new();
    if code.is_some() || rank.is_some() {
        for (name, bound) in kinds(codes) {
            let points =
                Vec::from_iter(rows.iter().filter_map(|row| Some(point(row, bound(row)?))));
            let label = name.replace('_', "-");
            // Marks on top of each other could not be told apart.
            match series.iter_mut().find(|earlier| earlier.points == points) {
                Some(earlier) => earlier.label += &format!("\n{label}"),
                None if points.is_empty() => {}
                None => series.push(Series { label, points }),
            }
        }
    } else {
        series = Series::by_rank(rows.iter().map(|row| (row.r, point(row, row.best()))));
    }

    let length = codes.length().map(|n| format!(" of length {n}")).unwrap_or_default();
    let subject = match code {
        Some(row) => {
            let size = codes.length().zip(row.dimension).map(|(n, k)| format!("[{n}, {k}] "));
            let (size, kind) = (size.unwrap_or_default(), caption::kind(codes));
            format!("The {size}{kind} code {}", codes.name(row.m))
        }
        None if codes.is_evaluation() => format!("Evaluation codes{length}"),
        None => format!("Dual codes{length}"),
    };
    let weight = caption::weight(codes);
    let axes = match (code, rank) {
        (Some(_), _) => ["r".into(), format!("lower bound on the r-th {weight}")],
        (None, Some(Weights { r, .. })) => {
            ["pole order m".into(), format!("lower bound on the {weight} for r = {r}")]
        }
        (None, None) => ["pole order m".into(), format!("lower bound on the r-th {weight}")],
    };
    let relative = |subcode| format!("Weights relative to the subcode {}", codes.name(subcode));
    let title = format!("{subject} on {}", in_angles(codes.semigroup()));
    Plot { title, subtitle: codes.subcode().map(relative), axes, series }
}
