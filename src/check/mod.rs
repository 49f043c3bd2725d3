//! Runs cases by every method that applies, and compares them with each other and with `expect`.
//!
//! ```
//! use fengrao::check::{Checker, Verdict};
//!
//! let text = "[[case]]\nname = 'klein'\nsemigroup = 'klein'\nnumber = [{ r = 2, expect = 4 }]";
//! let report = Checker::default().check(&fengrao::case::parse("klein.toml", text.as_bytes())?);
//! assert_eq!(report.verdict(), Verdict::Failed);
//! assert!(report.to_string().contains("expected 4, but definition, amenable, formula and search"));
//! # Ok::<(), fengrao::case::LoadError>(())
//! ```

mod bounds;
mod certified;
mod confirmation;
mod facts;
mod human;
mod record;
mod render;
mod report;
mod restricted;
mod summary;
mod verdict;

use std::borrow::Borrow;

use confirmation::Blank;
pub(crate) use facts::{judge_fact, label as fact_label};
use rayon::prelude::*;
pub(crate) use report::rerun;
use report::{CaseReport, Label};
pub use summary::Report;
use verdict::{Proof, is_search_alone, opinions};
pub(crate) use verdict::{Reply, column, judge};

use crate::Semigroup;
use crate::case::{Case, Entry, Place, Stated};
use crate::method::{DEFAULT_BUDGET, Method, Monitor, Options, Query, Solver};
pub use crate::report::Verdict;

/// The steps for each value that the exponential methods get at first: a few milliseconds.
const QUICK_BUDGET: u64 = 4_000_000;

/// The steps for each value that `search` gets, and any solver that is not built in.
pub(crate) const FULL_BUDGET: u64 = 10 * DEFAULT_BUDGET;

/// The most values whose answers are held at once.
const PIECE: u64 = 100_000;

/// The most cases that are checked at once.
const BATCH: usize = 1024;

/// Checks cases. By default it uses the four independent methods.
pub struct Checker {
    /// Each with its budget.
    solvers: Vec<(Box<dyn Solver>, u64)>,
    monitor: Monitor,
    /// Whether the caller chose the budgets, which are then never raised.
    fixed: bool,
    /// The steps for each value of a certificate, and of a restricted search.
    full_budget: u64,
    lists_values: bool,
}

impl Default for Checker {
    fn default() -> Self {
        let budget =
            |method: Method| if method.is_exhaustive() { QUICK_BUDGET } else { FULL_BUDGET };
        let solver = |&method| (Box::new(method) as Box<dyn Solver>, budget(method));
        let solvers = Method::INDEPENDENT.iter().map(solver).collect();
        Self {
            solvers,
            monitor: Monitor::default(),
            fixed: false,
            full_budget: FULL_BUDGET,
            lists_values: false,
        }
    }
}

impl Checker {
    /// Adds a method of your own to those that must agree.
    #[must_use]
    pub fn with_solver(mut self, solver: impl Solver + 'static) -> Self {
        self.solvers.push((Box::new(solver), FULL_BUDGET));
        self
    }

    /// Gives each method added so far these steps for each value.
    #[must_use]
    pub fn with_budget(mut self, steps: u64) -> Self {
        self.solvers.iter_mut().for_each(|(_, budget)| *budget = steps);
        Self { fixed: true, full_budget: steps, ..self }
    }

    /// Lets `monitor` stop the check. What is not settled by then is undecided.
    #[must_use]
    pub fn with_monitor(self, monitor: Monitor) -> Self {
        Self { monitor, ..self }
    }

    /// Makes the JSON report list each value, with who confirmed it.
    #[must_use]
    pub fn listing_values(self) -> Self {
        Self { lists_values: true, ..self }
    }

    /// Checks all of `cases`, in parallel, and gathers every failure.
    pub fn check(&self, cases: &[Case]) -> Report {
        self.check_all(cases)
    }

    /// The same for cases that need not all be in memory, such as those of a
    /// [table](crate::list::ValueTable).
    pub fn check_all<C: Borrow<Case> + Sync>(&self, cases: impl IntoIterator<Item = C>) -> Report {
        let (mut cases, mut report) = (cases.into_iter().peekable(), Report::new());
        while let Some(next) = cases.peek().map(Borrow::borrow) {
            // A table may have a million more.
            if let (Err(reason), true) = (self.monitor.go_on(), next.is_of_a_table()) {
                report.add(CaseReport::unreached(next, reason));
                break;
            }
            let (mut batch, mut cells) = (Vec::new(), 0);
            while let Some(case) = cases.next_if(|_| batch.len() < BATCH && cells < PIECE) {
                let Case { cells: stated, semigroup, .. } = case.borrow();
                cells += stated.len() as u64 + semigroup.multiplicity().min(PIECE) / 100;
                batch.push(case);
            }
            let checked = batch.par_iter().with_max_len(16).map(|case| self.case(case.borrow()));
            Vec::from_par_iter(checked).into_iter().for_each(|case| report.add(case));
        }
        report.closed(self.monitor.go_on().err())
    }

    fn case(&self, case: &Case) -> CaseReport {
        let mut report = CaseReport::new(case, self.lists_values);
        for fact in &case.facts {
            report.add_fact(
                &case.semigroup,
                fact,
                judge_fact(&case.semigroup, fact, &self.monitor),
            );
        }
        for entry in &case.entries {
            self.entry(case, entry, &mut report);
        }
        self.bounds(case, &mut report);
        case.restricted.iter().for_each(|entry| self.restricted(entry, &mut report));
        report
    }

    fn entry(&self, case: &Case, entry: &Entry, report: &mut CaseReport) {
        let s = &case.semigroup;
        let mut blank = Blank::new(s, entry.key(), entry.line);
        let mut expect = entry.expect.iter().flatten().copied();
        for query in entry.query.pieces(PIECE) {
            let expected: Vec<Option<u64>> = query.questions().map(|_| expect.next()).collect();
            let mut table = self.replies(s, &query);
            let (budget, monitor) = (Some(self.full_budget), self.monitor.uncounted());
            let options = Options { budget, witnesses: false, monitor };
            let proofs = certified::prove_lone_values(s, &query, &table, &options);
            let is_undecided = |(i, &value): (usize, _)| {
                judge(value, &column(&table, i), proofs[i].as_ref()).0 == Verdict::Undecided
            };
            if !self.fixed && expected.iter().enumerate().any(is_undecided) {
                // A second opinion is worth a few seconds.
                let shared = DEFAULT_BUDGET / entry.query.m().map_or(1, |m| m.len());
                for (row, (solver, budget)) in table.iter_mut().zip(&self.solvers) {
                    if *budget < shared {
                        *row = self.ask(&**solver, s, &query, shared);
                    }
                }
            }
            for (i, question) in query.questions().enumerate() {
                let (replies, proof) = (column(&table, i), proofs[i].as_ref());
                let mut add = |place: &Place, expected| {
                    self.monitor.advance(1);
                    let label = || Label::of(s, question);
                    report.add_value((question, place, &label), expected, &replies, proof)
                };
                if !case.is_of_a_table() {
                    blank.add(add(&entry.line.into(), expected[i]));
                }
                // A table may state a value more than once.
                for cell in
                    Stated::about(question, &case.cells).iter().filter(|x| x.value().is_some())
                {
                    add(&cell.place, cell.value());
                }
            }
        }
        if entry.expect.is_none() {
            report.blanks.push(blank);
        }
    }

    /// One row of replies for each solver.
    pub(crate) fn replies(&self, s: &Semigroup, query: &Query) -> Vec<Vec<Reply>> {
        // If time runs out, the quick methods should have had their say.
        let mut order = Vec::from_iter(0..self.solvers.len());
        order.sort_by_key(|&at| {
            self.solvers[at].0.name().parse().ok().is_none_or(Method::is_exhaustive)
        });
        let mut table = Vec::from_iter(self.solvers.iter().map(|_| Vec::new()));
        for at in order {
            table[at] = self.ask(&*self.solvers[at].0, s, query, self.solvers[at].1);
        }
        table
    }

    fn ask(&self, solver: &dyn Solver, s: &Semigroup, query: &Query, budget: u64) -> Vec<Reply> {
        let (monitor, witnesses) = (self.monitor.uncounted(), !self.monitor.is_stopped());
        let answers = solver.solve(s, query, &Options { budget: Some(budget), witnesses, monitor });
        let mut answers = (answers.len() as u64 == query.count()).then(|| answers.into_iter());
        let reply = |question| {
            Reply::new(
                solver.name(),
                s,
                question,
                answers.as_mut().and_then(Iterator::next),
                &self.monitor,
            )
        };
        query.questions().map(reply).collect()
    }
}
