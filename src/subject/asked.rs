//! The questions for a subject: from a case, from a table, or from the built-in suite.

use std::sync::Arc;

use crate::case::{Case, built_in};
use crate::method::Query;
use crate::{Semigroup, Span};

/// The genus, r and m up to which a search of all r-subsets answers in a moment.
const PLAIN_GENUS: u64 = 12;
const PLAIN_R: u64 = 4;
const PLAIN_M: u64 = 200;

/// Some questions about one semigroup.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Asked {
    /// The semigroup.
    pub semigroup: Semigroup,
    /// The questions.
    pub query: Query,
    /// Their values from elsewhere. The oracle must agree with them before it judges a subject.
    pub expect: Option<Vec<u64>>,
    /// The rows of a table that they come from. The oracle must agree with each cell too.
    pub(super) rows: Option<Arc<Case>>,
}

impl Asked {
    /// `expect` has a value for each question, if there is any.
    pub fn new(semigroup: Semigroup, query: Query, expect: Option<Vec<u64>>) -> Self {
        Self { semigroup, query, expect, rows: None }
    }

    /// The numbers and distances of a case, which may be from a [table](crate::list::ValueTable).
    pub fn of_case(case: Case) -> Vec<Self> {
        let s = case.semigroup.clone();
        if !case.is_of_a_table() {
            let asked = |(query, expect): (_, Option<&[u64]>)| {
                Self::new(s.clone(), query, expect.map(Vec::from))
            };
            return case.queries().map(asked).collect();
        }
        let (queries, rows) =
            (Query::covering(case.cells.iter().map(|cell| cell.question)), Arc::new(case));
        let asked =
            |query| Self { rows: Some(Arc::clone(&rows)), ..Self::new(s.clone(), query, None) };
        queries.into_iter().map(asked).collect()
    }

    /// The questions with r, and any m, in these ranges, if there are some.
    pub(super) fn cut(&self, r: Span, m: Span) -> Option<Self> {
        let m = match self.query.m() {
            Some(own) => Some(own.meet(m)?),
            None => None,
        };
        let query = Query::new(self.query.r().meet(r)?, m).ok()?;
        let value =
            |values: &[u64], question| values[self.query.place(question).expect("it is a part")];
        let pick =
            |values: &Vec<u64>| query.questions().map(|question| value(values, question)).collect();
        let (semigroup, rows) = (self.semigroup.clone(), self.rows.clone());
        Some(Self { semigroup, query, expect: self.expect.as_ref().map(pick), rows })
    }

    /// The questions that are in the [`plain_suite`].
    pub(super) fn plain_part(self) -> Option<Self> {
        let (r, m) = (Span::ALL.up_to(PLAIN_R)?, Span::ALL.up_to(PLAIN_M)?);
        self.cut(r, m).filter(|_| self.semigroup.genus() <= PLAIN_GENUS)
    }
}

pub(super) fn whole_suite() -> impl Iterator<Item = Asked> {
    let cases = built_in().expect("the crate's own tests load the built-in suite");
    cases.into_iter().flat_map(Asked::of_case)
}

/// The part of the built-in suite that a plain implementation can answer: genus at most 12, r at
/// most 4, and m at most 200.
pub fn plain_suite() -> impl Iterator<Item = Asked> {
    whole_suite().filter_map(Asked::plain_part)
}
