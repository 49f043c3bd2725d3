//! The ways to compute E(S, r) and δ^r(m).
//!
//! All take S from the [`Semigroup`] type, and share the step from δ^r at 2c − 1 to E.
//! `docs/mathematics/methods.md` says what else two of them have in common. Parallel
//! work runs on the current [rayon](https://docs.rs/rayon) pool.
//!
//! ```
//! use fengrao::method::{Method, Options, Query, Solver};
//!
//! let s = "suzuki(8)".parse()?;
//! let query = Query::numbers("1..4".parse()?)?;
//! for method in [Method::Definition, Method::Amenable, Method::Search] {
//!     let answers = method.solve(&s, &query, &Options::default());
//!     let values: Vec<_> = answers.iter().filter_map(|answer| answer.value()).collect();
//!     assert_eq!(values, [0, 6, 10, 12]);
//! }
//! # Ok::<(), fengrao::Error>(())
//! ```

mod amenable;
mod answer;
mod auto;
mod definition;
mod divisors;
mod formula;
mod gluing;
mod grid;
mod kernel;
mod options;
mod query;
mod region;
mod saturated;
mod search;
mod spread;

use std::collections::HashMap;
use std::str::FromStr;

pub use answer::{Answer, Estimate, Estimates, Exact};
pub(crate) use grid::{Grid, members};
use options::Meter;
pub use options::{DEFAULT_BUDGET, Options};
pub use query::{Query, Question};
pub(crate) use region::Region;
use search::Plan;
pub use search::Prover;
pub(crate) use search::{Session, is_searchable, numbers_help};

use crate::Semigroup;
pub use crate::bounds::{Bounds, Reason};
use crate::error::{Error, Result, quoted, suggestion};
pub use crate::monitor::Monitor;
use crate::semigroup::Counter;

/// Anything that answers queries: a [`Method`], or one of your own for a
/// [`Checker`](crate::check::Checker).
pub trait Solver: Sync {
    /// Its name in reports.
    fn name(&self) -> &'static str;

    /// One answer for each of [`Query::questions`], in that order.
    fn solve(&self, s: &Semigroup, query: &Query, options: &Options) -> Vec<Answer>;

    /// The answers to several queries that do not overlap, by r and then by m, numbers first.
    #[doc(hidden)]
    fn solve_all(&self, s: &Semigroup, queries: &[Query], options: &Options) -> Vec<Answer> {
        let mut all = Vec::new();
        for query in queries {
            let answers = self.solve(s, query, options);
            if answers.len() as u64 != query.count() {
                return Vec::new();
            }
            all.extend(query.questions().zip(answers));
        }
        all.sort_by_key(|&(question, _)| question);
        all.into_iter().map(|(_, answer)| answer).collect()
    }
}

/// The built-in methods.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// A closed form where one applies, then the structure of S, and the search elsewhere.
    #[default]
    Auto,
    /// The minimum over r-subsets, with no theorem of the paper. For small inputs.
    Definition,
    /// The paper's Algorithms 1 to 3. For numbers, and distances at m ≥ 2c − 1.
    Amenable,
    /// Closed forms, each under its own hypothesis.
    Formula,
    /// Branch and bound. For every input.
    Search,
    /// A recursion on residue classes. For every value of a saturated semigroup.
    Saturated,
    /// A lower bound on the numbers of a gluing, which is the value where a greedy witness meets it.
    Gluing,
}

impl Method {
    /// Every method.
    pub const ALL: &[Self] = &[
        Self::Auto,
        Self::Definition,
        Self::Amenable,
        Self::Formula,
        Self::Search,
        Self::Saturated,
        Self::Gluing,
    ];

    /// The methods that can confirm one another.
    pub const INDEPENDENT: &[Self] = Self::ALL.split_at(1).1;

    /// Whether its cost soars with r even on easy semigroups, so that it is only for small inputs.
    pub(crate) fn is_exhaustive(self) -> bool {
        matches!(self, Self::Definition | Self::Amenable)
    }

    /// The method that `auto` has for the structure of `s`, if it has one.
    #[doc(hidden)]
    pub fn by_structure(s: &Semigroup, query: &Query) -> Option<Self> {
        let is_late = query.m().is_none_or(|m| m.last() >= s.stable_from());
        let gluing = || (is_late && !gluing::gluings(s).is_empty()).then_some(Self::Gluing);
        s.is_saturated().then_some(Self::Saturated).or_else(gluing)
    }

    /// [`solve`](Solver::solve), with witnesses for the upper bounds of undecided values too.
    pub fn estimate(self, s: &Semigroup, query: &Query, options: &Options) -> Vec<Estimate> {
        let witnesses = options.witnesses && query.ensure_witnesses_fit().is_ok();
        self.estimate_grids(s, &[query.into()], &Options { witnesses, ..options.clone() }).remove(0)
    }

    fn estimate_grids(
        self,
        s: &Semigroup,
        grids: &[Grid],
        options: &Options,
    ) -> Vec<Vec<Estimate>> {
        let each = |solve: &dyn Fn(&Grid) -> Vec<Answer>| {
            let estimates = |grid| {
                let mut estimates = Vec::from_iter(solve(grid).into_iter().map(Estimate::from));
                spread::raise_by_growth(grid, &mut estimates);
                estimates
            };
            grids.iter().map(estimates).collect()
        };
        match self {
            Self::Auto => auto::solve(s, grids, options, |rest| {
                search::solve(s, rest, options, gluing::WITH_GLUINGS)
            }),
            Self::Search => search::solve(s, grids, options, Plan::ALONE),
            Self::Saturated => each(&|grid| saturated::solve(s, grid, options)),
            Self::Gluing => grids.iter().map(|grid| gluing::solve(s, grid, options)).collect(),
            Self::Definition => each(&|grid| exhaustively(s, grid, options, definition::solve)),
            Self::Amenable => each(&|grid| exhaustively(s, grid, options, amenable::solve)),
            Self::Formula => each(&|grid| formula::solve(s, grid, options)),
        }
    }

    /// The estimates for several queries, as one piece of work. Refused if the witnesses that are wanted would be too many.
    ///
    /// ```
    /// use fengrao::method::{Method, Options, Query};
    ///
    /// let s = "suzuki(8)".parse()?;
    /// let queries = Query::selected(&s, &"2,4..5".parse()?, None)?;
    /// let table = Method::Auto.tabulate(&s, &queries, &Options::default())?;
    /// let (question, estimate) = table.in_order()[1];
    /// assert_eq!((question.r(), estimate.answer.value()), (4, Some(12)));
    /// # Ok::<(), fengrao::Error>(())
    /// ```
    pub fn tabulate(
        self,
        s: &Semigroup,
        queries: &[Query],
        options: &Options,
    ) -> Result<Estimates> {
        if options.witnesses {
            Query::ensure_all_witnesses_fit(queries)?;
        }
        let grids = Grid::all(queries);
        let estimates = self.estimate_grids(s, &grids, options);
        Ok(Estimates(grids.into_iter().zip(estimates).collect()))
    }
}

impl Solver for Method {
    fn name(&self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Definition => "definition",
            Self::Amenable => "amenable",
            Self::Formula => "formula",
            Self::Search => "search",
            Self::Saturated => "saturated",
            Self::Gluing => "gluing",
        }
    }

    fn solve(&self, s: &Semigroup, query: &Query, options: &Options) -> Vec<Answer> {
        self.estimate(s, query, options).into_iter().map(|estimate| estimate.answer).collect()
    }

    fn solve_all(&self, s: &Semigroup, queries: &[Query], options: &Options) -> Vec<Answer> {
        let witnesses = options.witnesses && Query::ensure_all_witnesses_fit(queries).is_ok();
        let table = self.tabulate(s, queries, &Options { witnesses, ..options.clone() });
        table
            .expect("the witnesses fit")
            .into_order()
            .into_iter()
            .map(|(_, cell)| cell.answer)
            .collect()
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let all = || Self::ALL.iter();
        all().find(|method| method.name() == name).copied().ok_or_else(|| {
            let hint = suggestion(name, &all().map(Self::name).collect::<Vec<_>>());
            Error::invalid(format!("unknown method {}; {hint}", quoted(name)))
        })
    }
}

/// Asks one question at a time. The cost of these methods soars with r, so once the budget has run
/// out at some m, no greater r is tried there.
fn exhaustively(
    s: &Semigroup,
    grid: &Grid,
    options: &Options,
    solve: impl Fn(&Counter<'_>, Question, &mut Meter<'_>) -> Answer,
) -> Vec<Answer> {
    let (counter, mut exhausted) = (Counter::new(s), HashMap::new());
    let answer = |question: Question| {
        if let Some(reason) =
            exhausted.get(&question.m()).copied().or(options.monitor.go_on().err())
        {
            return Answer::undecided(&counter, question, None, reason, &options.monitor);
        }
        let mut answer = solve(&counter, question, &mut Meter::new(options, DEFAULT_BUDGET));
        match &mut answer {
            Answer::Exact(exact) if !options.witnesses => exact.witness = None,
            Answer::OutOfBudget(bounds) => {
                exhausted.extend(bounds.reason.map(|why| (question.m(), why)))
            }
            _ => {}
        }
        options.monitor.advance(1);
        answer
    };
    grid.questions().map(answer).collect()
}

/// Lets `ask` put several questions to `auto`, which then share one search for the numbers.
pub(crate) fn with_session<T: Send>(
    s: &Semigroup,
    ranks: &[u64],
    options: &Options,
    ask: impl FnOnce(&Session<'_>) -> T + Send,
) -> T {
    search::with_session(s, ranks, options, gluing::WITH_GLUINGS, ask)
}

/// The distances with configurations from `region`, which must have r members from each m up.
pub(crate) fn restricted(
    method: Method,
    s: &Semigroup,
    query: &Query,
    region: Region,
    options: &Options,
) -> Vec<Estimate> {
    let grid = &Grid::from(query);
    let answers = match method {
        Method::Auto | Method::Search => {
            return search::with_session(s, &grid.ranks, options, Plan::ALONE, |session| {
                session.restricted(grid, region)
            });
        }
        Method::Definition => exhaustively(s, grid, options, |counter, question, meter| {
            definition::solve_within(counter, question, region, meter)
        }),
        _ => query.questions().map(|_| Answer::NotApplicable).collect(),
    };
    answers.into_iter().map(Estimate::from).collect()
}

/// E(S, r), the r-th Feng-Rao number.
///
/// ```
/// assert_eq!(fengrao::number(&"19..23".parse()?, 4)?, 17);
/// # Ok::<(), fengrao::Error>(())
/// ```
pub fn number(s: &Semigroup, r: u64) -> Result<u64> {
    value(s, Question::Number { r })
}

/// δ^r(m), the r-th Feng-Rao distance. The arguments are in the order of GAP's `FengRaoDistance`.
///
/// ```
/// assert_eq!(fengrao::distance(&"7,9,17".parse()?, 6, 100)?, 86);
/// # Ok::<(), fengrao::Error>(())
/// ```
pub fn distance(s: &Semigroup, r: u64, m: u64) -> Result<u64> {
    value(s, Question::Distance { r, m })
}

fn value(s: &Semigroup, question: Question) -> Result<u64> {
    match Method::Auto.solve(s, &question.try_into()?, &Options::default()).remove(0) {
        Answer::Exact(exact) => Ok(exact.value),
        Answer::OutOfBudget(bounds) => Err(Error::Undecided(bounds)),
        Answer::NotApplicable => unreachable!("the search applies to every question"),
    }
}
