//! Closed forms, then the recursion, then the search, and what each says of the others' values.

use super::search::{self, Plan};
use super::spread::Spread;
use super::{
    Answer, Bounds, Estimate, Grid, Method, Monitor, Options, Reason, Solver, formula, saturated,
};
use crate::Semigroup;

/// The steps for the closed forms of one grid once the work has been stopped: a few milliseconds.
const LAST_STEPS: u64 = 10_000_000;

/// Before the recursion, the search gets this part of its steps, unless that is fewer than these in
/// all or for each value.
const BRIEF_PART: u64 = 8;
const LEAST_BRIEF_STEPS: [u64; 2] = [10_000_000, 1000];

/// More numbers than this are not all easy, nor are those that take more steps.
const MOST_BRIEF_NUMBERS: usize = 64;
const MOST_BRIEF_STEPS: u64 = 300_000_000;

pub(super) fn solve(
    s: &Semigroup,
    grids: &[Grid],
    options: &Options,
    search: impl FnOnce(&[Grid]) -> Vec<Vec<Estimate>>,
) -> Vec<Vec<Estimate>> {
    let each = |grids: &[Grid], solve: fn(&Semigroup, &Grid, &Options) -> Vec<Answer>| {
        let table = |grid| solve(s, grid, options).into_iter().map(Estimate::from).collect();
        Vec::from_iter(grids.iter().map(table))
    };
    let mut tables = each(grids, formula::solve);
    if s.is_saturated() {
        fill_in(grids, &mut tables, |rest| {
            rest.iter().map(|grid| brief_search(s, grid, options)).collect()
        });
        fill_in(grids, &mut tables, |rest| each(rest, saturated::solve));
    }
    fill_in(grids, &mut tables, search);
    for (grid, table) in grids.iter().zip(&mut tables) {
        if table.iter().any(Estimate::is_open) {
            let mut spread = Spread::new(Method::Search.name(), s, grid, options, table);
            add_closed_forms(&mut spread, s, grid, options);
            spread.finish();
        }
    }
    tables
}

/// On a large semigroup with easy values, the search is far quicker than the recursion. It also
/// leaves bounds, in case the recursion is stopped.
fn brief_search(s: &Semigroup, grid: &Grid, options: &Options) -> Vec<Estimate> {
    let steps = saturated::cost(s, grid).unwrap_or(0) / BRIEF_PART;
    let each = steps / grid.count() as u64;
    let are_many = grid.starts.is_none() && grid.count() > MOST_BRIEF_NUMBERS;
    if are_many || steps < LEAST_BRIEF_STEPS[0] || each < LEAST_BRIEF_STEPS[1] {
        return vec![Answer::NotApplicable.into(); grid.count()];
    }
    let steps = steps.min(MOST_BRIEF_STEPS);
    let budget = grid.starts.as_ref().map(|_| each).into_iter().chain(options.budget).min();
    let (options, plan) = (Options { budget, ..options.clone() }, Plan { steps, ..Plan::ALONE });
    let mut found = search::solve(s, std::slice::from_ref(grid), &options, plan).remove(0);
    for estimate in &mut found {
        if let Answer::OutOfBudget(bounds) = &mut estimate.answer {
            // The limit that it met is not the user's.
            bounds.reason = None;
        }
    }
    found
}

/// Asks the next method for the part of each table that is still open.
fn fill_in(
    grids: &[Grid],
    tables: &mut [Vec<Estimate>],
    next: impl FnOnce(&[Grid]) -> Vec<Vec<Estimate>>,
) {
    let rest = |at: usize| {
        let open = (0..tables[at].len()).filter(|&cell| tables[at][cell].is_open());
        Some((at, grids[at].around(open)?))
    };
    let (places, rests): (Vec<usize>, Vec<Grid>) = (0..grids.len()).filter_map(rest).unzip();
    if rests.is_empty() {
        return;
    }
    for ((at, rest), found) in places.into_iter().zip(&rests).zip(next(&rests)) {
        for (question, found) in rest.questions().zip(found) {
            let cell = &mut tables[at][grids[at].place(question).expect("it is a part")];
            if cell.is_open() && found.bounds().is_some() {
                *cell = combined(found, cell);
            }
        }
    }
}

/// The better of each bound.
fn combined(mut found: Estimate, earlier: &Estimate) -> Estimate {
    let Some(before) = earlier.bounds() else { return found };
    found.raise(before.lower);
    found.lower_to(before.upper, || earlier.witness().map(Vec::from));
    // A size limit is not why a value is open, if an earlier method only needed more time or steps.
    if let Answer::OutOfBudget(Bounds { reason: reason @ Some(Reason::Limit(_)), .. }) =
        &mut found.answer
    {
        *reason = before.reason.or(*reason);
    }
    found
}

/// Lower bounds from closed forms of values outside the table.
fn add_closed_forms(spread: &mut Spread<'_>, s: &Semigroup, grid: &Grid, options: &Options) {
    let values = |ranks: &[u64], starts: Option<&Vec<u64>>| {
        let grid = Grid { ranks: ranks.to_vec(), starts: starts.cloned() };
        let mut options = Options { witnesses: false, ..options.clone() };
        if options.monitor.is_stopped() {
            options = options
                .with_monitor(Monitor::default())
                .with_budget(LAST_STEPS / grid.count() as u64);
        }
        let answers = grid.questions().zip(formula::solve(s, &grid, &options));
        Vec::from_iter(answers.filter_map(|(question, answer)| Some((question, answer.value()?))))
    };
    if let Some(starts) = &grid.starts {
        for (question, number) in values(&grid.ranks, None) {
            spread.number_at_least(question.r(), number);
        }
        for (question, distance) in values(&[1], Some(starts)) {
            spread.at_least(1, question.start(s), distance);
        }
    }
    for (_, number) in if grid.ranks == [1] { Vec::new() } else { values(&[2], None) } {
        spread.number_at_least(2, number);
        // By duality, a greater r than the columns that two rows keep has one column at most.
        let past = s.genus() + 2 - number;
        spread.number_at_least(past, s.genus() + past - 2);
    }
}
