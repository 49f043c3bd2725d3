//! Numbers or distances as a plot.

use crate::Semigroup;
use crate::rows::value::Value;

use super::chart::{Plot, Series, in_angles};

/// The distances against m or r, or the numbers beside ρ_r. The values come by r and then by m.
pub fn of_values(s: &Semigroup, values: &[Value<'_>]) -> Plot {
    let ms = || values.iter().filter_map(|(question, _)| question.m());
    let only_m = ms().min().filter(|&m| Some(m) == ms().max());
    let points = values.iter().filter_map(|(question, estimate)| {
        let (bounds, r) = (estimate.bounds()?, question.r());
        let across = question.m().filter(|_| only_m.is_none()).unwrap_or(r);
        Some((r, (across, bounds.lower as i64, bounds.upper as i64)))
    });
    let title = |what| format!("Feng-Rao {what} of {}", in_angles(s));
    if ms().next().is_some() {
        let (across, series) = match only_m {
            Some(m) => {
                let points = points.map(|(_, point)| point).collect();
                ("r", vec![Series::new(format!("m = {m}"), points)])
            }
            None => ("m", Series::by_rank(points)),
        };
        let axes = [across.into(), "δʳ(m)".into()];
        return Plot { title: title("distances"), subtitle: None, axes, series };
    }
    let numbers = Series::new("E(S, r)", points.map(|(_, point)| point).collect());
    let rho = |&(r, ..): &(u64, i64, i64)| s.rho(r).map(|rho| (r, rho as i64, rho as i64));
    let elements = Series::new("ρᵣ", numbers.points.iter().filter_map(rho).collect());
    Plot {
        title: title("numbers"),
        subtitle: None,
        axes: ["r".into(), "value".into()],
        series: vec![numbers, elements],
    }
}
