//! A closed form where one applies, the search elsewhere, and what each says of the other's values.

use super::spread::Grid;
use super::{Answer, Estimate, Monitor, Options, Query, formula};
use crate::Semigroup;

/// The steps for the closed forms of one query once the work has been stopped: a few milliseconds.
const LAST_STEPS: u64 = 10_000_000;

pub(super) fn solve(
    s: &Semigroup,
    query: &Query,
    options: &Options,
    search: impl FnOnce(&Query) -> Vec<Estimate>,
) -> Vec<Estimate> {
    let mut estimates =
        Vec::from_iter(formula::solve(s, query, options).into_iter().map(Estimate::from));
    let is_open = |estimate: &Estimate| estimate.answer.value().is_none();
    let open = query.questions().zip(&estimates).filter(|(_, estimate)| is_open(estimate));
    let Some(rest) = Query::hull(open.map(|(question, _)| question)) else {
        return estimates;
    };
    let mut searched = rest.questions().zip(search(&rest)).peekable();
    for (question, estimate) in query.questions().zip(&mut estimates) {
        let Some((_, found)) = searched.next_if(|(asked, _)| *asked == question) else { continue };
        if is_open(estimate) {
            *estimate = found;
        }
    }
    if estimates.iter().any(is_open) {
        let mut grid = Grid::new("search", s, query, options, &mut estimates);
        add_closed_forms(&mut grid, s, query, options);
        grid.spread();
    }
    estimates
}

/// Lower bounds from closed forms of values outside the table.
fn add_closed_forms(grid: &mut Grid<'_>, s: &Semigroup, query: &Query, options: &Options) {
    let values = |query: crate::Result<Query>| {
        let query = query.expect("no larger than the table");
        let mut options = Options { witnesses: false, ..options.clone() };
        if options.monitor.is_stopped() {
            options =
                options.with_monitor(Monitor::default()).with_budget(LAST_STEPS / query.count());
        }
        let answers = formula::solve(s, &query, &options);
        query
            .questions()
            .zip(answers)
            .filter_map(|(question, answer): (_, Answer)| Some((question, answer.value()?)))
    };
    let r = query.r();
    if let Some(m) = query.m() {
        for (question, number) in values(Query::numbers(r)) {
            grid.number_at_least(question.r(), number);
        }
        for (question, distance) in values(Query::distances(1.into(), m)) {
            grid.at_least(1, question.start(s), distance);
        }
    }
    for (_, number) in values(Query::numbers(2.into())).filter(|_| r.last() >= 2) {
        grid.number_at_least(2, number);
        // By duality, a greater r than the columns that two rows keep has one column at most.
        let past = s.genus() + 2 - number;
        if past <= r.last() {
            grid.number_at_least(past, s.genus() + past - 2);
        }
    }
}
