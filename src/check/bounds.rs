//! Checks the cells of a table that only bound a value. They hold if `auto` proves as much.

use std::collections::HashMap;

use super::effort::{Effort, FULL_BUDGET};
use super::report::{CaseReport, Label};
use crate::case::{Case, Stated};
use crate::method::{Bounds, Method, Query, Question};
use crate::report::Verdict;

/// The steps for each value at first, and the factor by which they grow. Bounds are written for
/// values that are hard, so no more is spent than confirms them.
const FIRST_BUDGET: u64 = 1 << 16;
const GROWTH: u64 = 4;

pub(super) fn check(case: &Case, effort: &Effort, report: &mut CaseReport) {
    let cells = || case.cells.iter().filter(|cell| cell.value().is_none());
    let mut proved = HashMap::<Question, Bounds>::new();
    let mut open = Vec::from_iter(cells());
    let (mut budget, most) = (effort.or(FIRST_BUDGET), effort.or(FULL_BUDGET));
    while !open.is_empty() {
        let queries = Query::covering(open.iter().map(|cell| cell.question));
        let options = effort.options(budget);
        let table = Method::Auto.tabulate(&case.semigroup, &queries, &options);
        for (question, estimate) in table.expect("no witness is asked").in_order() {
            let new = estimate.bounds().expect("auto applies to every question");
            let old = *proved.get(&question).unwrap_or(&new);
            let (lower, upper) = (old.lower.max(new.lower), old.upper.min(new.upper));
            proved.insert(question, Bounds { lower, upper, ..new });
        }
        open.retain(|cell| verdict(cell, proved[&cell.question]) == Verdict::Undecided);
        if budget >= most || effort.monitor.is_stopped() {
            break;
        }
        budget = most.min(GROWTH * budget);
    }
    for cell in cells() {
        let bounds @ Bounds { lower, upper, reason } = proved[&cell.question];
        let cause = match (verdict(cell, bounds), reason) {
            _ if bounds.have_met() => format!("expected {cell}, but it is {lower}"),
            (Verdict::Undecided, Some(reason)) => {
                format!("expected {cell}, and only {lower}..{upper} is proved, as {reason}")
            }
            _ => format!("expected {cell}, but it lies in {lower}..{upper}"),
        };
        let label = || Label::of(&case.semigroup, cell.question);
        report.add_bound(verdict(cell, bounds), cause, &cell.place, label);
        effort.monitor.advance(1);
    }
}

fn verdict(cell: &Stated, proved: Bounds) -> Verdict {
    match cell.holds_for(proved.lower, proved.upper) {
        Some(true) => Verdict::Passed,
        Some(false) => Verdict::Failed,
        None => Verdict::Undecided,
    }
}
