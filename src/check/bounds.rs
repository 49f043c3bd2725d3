//! Checks the cells of a table that only bound a value. They hold if `auto` proves as much.

use std::collections::HashMap;

use super::report::{CaseReport, Label};
use super::{Checker, Verdict};
use crate::case::{Case, Stated};
use crate::method::{Bounds, Method, Options, Query, Question};

/// The steps for each value at first, and the factor by which they grow. Bounds are written for
/// values that are hard, so no more is spent than confirms them.
const FIRST_BUDGET: u64 = 1 << 16;
const GROWTH: u64 = 4;

impl Checker {
    pub(super) fn bounds(&self, case: &Case, report: &mut CaseReport) {
        let cells = || case.cells.iter().filter(|cell| cell.value().is_none());
        let mut proved = HashMap::<Question, Bounds>::new();
        let mut open = Vec::from_iter(cells());
        let mut budget = if self.fixed { self.full_budget } else { FIRST_BUDGET };
        while !open.is_empty() {
            let queries = Query::covering(open.iter().map(|cell| cell.question));
            let options =
                Options::default().with_budget(budget).with_monitor(self.monitor.uncounted());
            let table = Method::Auto.tabulate(&case.semigroup, &queries, &options);
            for (question, estimate) in table.expect("no witness is asked").in_order() {
                let new = estimate.bounds().expect("auto applies to every question");
                let old = *proved.get(&question).unwrap_or(&new);
                let (lower, upper) = (old.lower.max(new.lower), old.upper.min(new.upper));
                proved.insert(question, Bounds { lower, upper, ..new });
            }
            open.retain(|cell| verdict(cell, proved[&cell.question]) == Verdict::Undecided);
            if budget >= self.full_budget || self.monitor.is_stopped() {
                break;
            }
            budget = self.full_budget.min(GROWTH * budget);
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
            self.monitor.advance(1);
        }
    }
}

fn verdict(cell: &Stated, proved: Bounds) -> Verdict {
    match cell.holds_for(proved.lower, proved.upper) {
        Some(true) => Verdict::Passed,
        Some(false) => Verdict::Failed,
        None => Verdict::Undecided,
    }
}
