//! Which questions are asked of a semigroup or a case.

use std::cell::OnceCell;

use super::Asked;
use crate::case::Case;
use crate::method::Query;
use crate::{Result, Selection, Semigroup, Span, limits};

#[doc(hidden)]
pub struct Plan<'a> {
    pub r: Option<&'a Selection>,
    pub m: Option<&'a Selection>,
    pub asks_numbers: bool,
    pub asks_distances: bool,
    warn: fn(&str),
    /// Each warning is given once, since a corpus may call for it a million times.
    has_warned_of_a_cut: OnceCell<()>,
    has_warned_of_nothing_asked: OnceCell<()>,
}

impl<'a> Plan<'a> {
    /// It asks both kinds of question, within these ranges.
    pub fn new(r: Option<&'a Selection>, m: Option<&'a Selection>, warn: fn(&str)) -> Self {
        Self {
            r,
            m,
            asks_numbers: true,
            asks_distances: true,
            warn,
            has_warned_of_a_cut: OnceCell::new(),
            has_warned_of_nothing_asked: OnceCell::new(),
        }
    }

    pub fn of_semigroup(&self, s: &Semigroup) -> Result<Vec<Asked>> {
        let r = if self.r.is_some() { Span::ALL } else { Span::new(1, 4)? };
        let m = if self.m.is_some() { Span::ALL } else { self.usual_m(s, r)? };
        let queries = [self.within(s, r, None)?, self.within(s, r, Some(m))?].concat();
        if queries.is_empty() {
            self.warn_unasked(&s.to_string());
        }
        Ok(queries.into_iter().map(|query| Asked::new(s.clone(), query, None)).collect())
    }

    /// With `is_plain`, only what a plain implementation can answer.
    pub fn of_case(&self, case: Case, is_plain: bool) -> Vec<Asked> {
        let (id, mut parts) = (case.id(), Vec::new());
        for asked in Asked::of_case(case) {
            let Some(asked) = (if is_plain { asked.plain_part() } else { Some(asked) }) else {
                continue;
            };
            let (s, query) = (&asked.semigroup, asked.query);
            let within = self.within(s, query.r(), query.m()).expect("they are parts of a query");
            let cut = |part: Query| asked.cut(part.r(), part.m().unwrap_or(0.into()));
            parts.extend(within.into_iter().filter_map(cut));
        }
        if parts.is_empty() && !is_plain {
            self.warn_unasked(&format!("the case {id}"));
        }
        parts
    }

    fn warn_unasked(&self, what: &str) {
        self.has_warned_of_nothing_asked.get_or_init(|| {
            (self.warn)(&format!(
                "warning: nothing is asked of {what}; any others like it are passed over too"
            ));
        });
    }

    /// 0..2c + 1, or as much of it as one table holds.
    fn usual_m(&self, s: &Semigroup, r: Span) -> Result<Span> {
        let ranks = cut(r, self.r, s, 1).into_iter().map(Span::len).fold(0, u64::saturating_add);
        let (whole, most) =
            (2 * s.conductor() + 1, (limits::VALUES / ranks.max(1)).saturating_sub(1));
        if most < whole && self.asks_distances && ranks > 0 {
            self.has_warned_of_a_cut.get_or_init(|| {
                (self.warn)(&format!(
                    "warning: for {s}, m stops at {most} and not at 2c + 1 = {whole}, to stay within {} values; so it does for any others as large; -m sets the range",
                    limits::VALUES
                ));
            });
        }
        Span::new(0, whole.min(most))
    }

    /// The parts of a query that the options leave.
    fn within(&self, s: &Semigroup, r: Span, m: Option<Span>) -> Result<Vec<Query>> {
        let ranks = cut(r, self.r, s, 1).into_iter();
        match m {
            None if self.asks_numbers => ranks.map(Query::numbers).collect(),
            Some(m) if self.asks_distances => ranks
                .flat_map(|r| cut(m, self.m, s, 0).into_iter().map(move |m| Query::distances(r, m)))
                .collect(),
            _ => Ok(Vec::new()),
        }
    }
}

/// The parts of `span` that are selected for `s`.
fn cut(span: Span, selection: Option<&Selection>, s: &Semigroup, least: u64) -> Vec<Span> {
    let Some(selection) = selection else { return vec![span] };
    selection.spans(s, least).into_iter().filter_map(|to| span.meet(to)).collect()
}
