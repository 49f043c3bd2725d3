//! Runs cases by every method that applies, and compares them with each other and with `expect`.
//!
//! ```
//! use fengrao::check::{Checker, Verdict};
//!
//! let text = "[[case]]\nname = 'klein'\nsemigroup = 'klein'\nnumber = [{ r = 2, expect = 4 }]";
//! let report = Checker::default().check(&fengrao::case::parse("klein.toml", text.as_bytes())?);
//! assert_eq!(report.verdict(), Verdict::Failed);
//! assert!(report.to_string().contains("expected 4, but definition, amenable, formula, search and"));
//! # Ok::<(), fengrao::case::LoadError>(())
//! ```

mod bounds;
mod certified;
mod confirmation;
mod effort;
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
pub(crate) use effort::FULL_BUDGET;
use effort::{Effort, QUICK_BUDGET};
pub(crate) use facts::{judge_fact, label as fact_label};
use rayon::prelude::*;
pub(crate) use report::rerun;
use report::{CaseReport, Label};
pub use summary::Report;
use verdict::Proof;
pub(crate) use verdict::{Reply, column, judge};

use crate::Semigroup;
use crate::case::{Case, Entry, Stated};
use crate::method::{DEFAULT_BUDGET, Method, Monitor, Options, Query, Question, Solver};
pub use crate::report::Verdict;

/// The most values whose answers are held at once.
const PIECE: u64 = 100_000;

/// The most cases that are checked at once.
const BATCH: usize = 1024;

/// Checks cases. By default it uses all the independent methods.
pub struct Checker {
    /// Each with its budget.
    solvers: Vec<(Box<dyn Solver>, u64)>,
    effort: Effort,
    lists_values: bool,
}

impl Default for Checker {
    fn default() -> Self {
        let budget =
            |method: Method| if method.is_exhaustive() { QUICK_BUDGET } else { FULL_BUDGET };
        let solver = |&method| (Box::new(method) as Box<dyn Solver>, budget(method));
        let solvers = Method::INDEPENDENT.iter().map(solver).collect();
        Self { solvers, effort: Effort::default(), lists_values: false }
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
        self.effort.chosen = Some(steps);
        self
    }

    /// Lets `monitor` stop the check. What is not settled by then is undecided.
    #[must_use]
    pub fn with_monitor(mut self, monitor: Monitor) -> Self {
        self.effort.monitor = monitor;
        self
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
            if let (Err(reason), true) = (self.effort.monitor.go_on(), next.is_of_a_table()) {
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
        report.closed(self.effort.monitor.go_on().err())
    }

    fn case(&self, case: &Case) -> CaseReport {
        let mut report = CaseReport::new(case, self.lists_values);
        for fact in &case.facts {
            report.add_fact(
                &case.semigroup,
                fact,
                judge_fact(&case.semigroup, fact, &self.effort.monitor),
            );
        }
        if case.is_of_a_table() {
            self.table(case, &mut report);
        } else {
            case.entries.iter().for_each(|entry| self.entry(&case.semigroup, entry, &mut report));
        }
        bounds::check(case, &self.effort, &mut report);
        for entry in &case.restricted {
            restricted::check(entry, &self.effort, &mut report);
        }
        report
    }

    fn entry(&self, s: &Semigroup, entry: &Entry, report: &mut CaseReport) {
        let mut blank = Blank::new(s, entry.key(), entry.line);
        let expected = |question| Some(entry.expect.as_ref()?[entry.query.place(question)?]);
        for query in entry.query.pieces(PIECE) {
            self.consult(s, &[query], expected, |question, replies, proof| {
                let (place, label) = (&entry.line.into(), &|| Label::of(s, question));
                blank.add(report.add_value(
                    (question, place, label),
                    expected(question),
                    replies,
                    proof,
                ));
                self.effort.monitor.advance(1);
            });
        }
        if entry.expect.is_none() {
            report.blanks.push(blank);
        }
    }

    /// The values of a table, whatever holes it has, as one piece of work. It may state one more than once.
    fn table(&self, case: &Case, report: &mut CaseReport) {
        let (s, queries) =
            (&case.semigroup, Vec::from_iter(case.entries.iter().map(|entry| entry.query)));
        let cells = |question| {
            Stated::about(question, &case.cells).iter().filter(|cell| cell.value().is_some())
        };
        let expected = |question| cells(question).find_map(Stated::value);
        self.consult(s, &queries, expected, |question, replies, proof| {
            for cell in cells(question) {
                report.add_value(
                    (question, &cell.place, &|| Label::of(s, question)),
                    cell.value(),
                    replies,
                    proof,
                );
                self.effort.monitor.advance(1);
            }
        });
    }

    /// Hands each question to `hear`, with every method's reply and what a certificate says.
    fn consult(
        &self,
        s: &Semigroup,
        queries: &[Query],
        expected: impl Fn(Question) -> Option<u64>,
        mut hear: impl FnMut(Question, &[&Reply], Option<&Proof>),
    ) {
        let questions = Query::questions_of(queries);
        let mut table = self.replies(s, queries);
        let options = self.effort.options(self.effort.or(FULL_BUDGET));
        let proofs = certified::prove_lone_values(s, &questions, &table, &options);
        let is_undecided = |(i, &question): (usize, _)| {
            judge(expected(question), &column(&table, i), proofs[i].as_ref()).0
                == Verdict::Undecided
        };
        if self.effort.chosen.is_none()
            && !self.effort.monitor.is_stopped()
            && questions.iter().enumerate().any(is_undecided)
        {
            // A second opinion is worth a few seconds.
            let width =
                questions.iter().take_while(|question| question.r() == questions[0].r()).count();
            let shared = DEFAULT_BUDGET / width as u64;
            for (row, (solver, budget)) in table.iter_mut().zip(&self.solvers) {
                if *budget < shared {
                    *row = self.ask(&**solver, s, queries, shared);
                }
            }
        }
        for (i, question) in questions.into_iter().enumerate() {
            hear(question, &column(&table, i), proofs[i].as_ref());
        }
    }

    /// One row of replies for each solver.
    pub(crate) fn replies(&self, s: &Semigroup, queries: &[Query]) -> Vec<Vec<Reply>> {
        // If time runs out, the quick methods should have had their say.
        let mut order = Vec::from_iter(0..self.solvers.len());
        order.sort_by_key(|&at| {
            let method = self.solvers[at].0.name().parse().ok();
            (method.is_none_or(Method::is_exhaustive), method == Some(Method::Search))
        });
        let mut table = Vec::from_iter(self.solvers.iter().map(|_| Vec::new()));
        for at in order {
            table[at] = self.ask(&*self.solvers[at].0, s, queries, self.solvers[at].1);
        }
        table
    }

    fn ask(
        &self,
        solver: &dyn Solver,
        s: &Semigroup,
        queries: &[Query],
        budget: u64,
    ) -> Vec<Reply> {
        let (monitor, witnesses) =
            (self.effort.monitor.uncounted(), !self.effort.monitor.is_stopped());
        let answers =
            solver.solve_all(s, queries, &Options { budget: Some(budget), witnesses, monitor });
        let questions = Query::questions_of(queries);
        let mut answers = (answers.len() == questions.len()).then(|| answers.into_iter());
        let reply = |question| {
            Reply::new(
                solver.name(),
                s,
                question,
                answers.as_mut().and_then(Iterator::next),
                &self.effort.monitor,
            )
        };
        questions.into_iter().map(reply).collect()
    }
}
