//! The bounds on the weights of some codes, as rows of a table.

use super::searched::Searched;
use super::{Codes, Dimensions, Weights};
use crate::error::{Error, Result, at_most};
use crate::method::{self, Estimate, Method, Options, Query, Question, Region};
use crate::{Span, limits};

impl Codes {
    /// The bounds for each m and r, with m outermost. An m past the [last](Self::last) code is left
    /// out, and so is an r past its [ranks](Self::ranks).
    pub fn hierarchy(&self, r: Span, m: Span, options: &Options) -> Result<Vec<Weights>> {
        self.table(&[r], &[m], options)
    }

    /// The [`hierarchy`](Self::hierarchy) for several ranges of r and of m, which do not overlap.
    pub(super) fn table(&self, r: &[Span], m: &[Span], options: &Options) -> Result<Vec<Weights>> {
        let pairs = (r.len() as u64).saturating_mul(m.len() as u64);
        Query::ensure_count_fits(pairs)?;
        let mut rows = Vec::new();
        for &m in m {
            for &r in r {
                Query::numbers(r.first().into())?;
                rows.extend(self.rows(m, |_| Some(r), options)?);
                Query::ensure_count_fits(rows.len() as u64)?;
            }
        }
        rows.sort_by_key(|row| (row.m, row.r));
        Ok(rows)
    }

    /// The bounds for each m, and each r that is `asked` of that code and is among its ranks.
    pub(super) fn rows(
        &self,
        m: Span,
        asked: impl Fn(u64) -> Option<Span>,
        options: &Options,
    ) -> Result<Vec<Weights>> {
        at_most("m", m.last(), limits::M - 1)?;
        let last = if self.length.is_some() { self.last().unwrap_or(0) } else { u64::MAX };
        let Some(m) = m.up_to(last) else { return Ok(Vec::new()) };
        Query::ensure_count_fits(m.len())?;
        let dimensions = Dimensions::new(self);
        let ranks = |m| Some((m, asked(m)?.up_to(dimensions.ranks(m).unwrap_or(u64::MAX))?));
        let codes = Vec::from_iter(m.iter().filter_map(ranks));
        let count = codes.iter().map(|(_, r)| r.len()).fold(0, u64::saturating_add);
        Query::ensure_count_fits(count)?;
        let Some(r) = codes.iter().map(|&(_, r)| r).reduce(Span::hull) else {
            return Ok(Vec::new());
        };
        at_most("r", r.last(), limits::R)?;

        let starts = Span::from(self.start(m.first())).hull(self.start(m.last()).into());
        let searched = Searched::new(self, r, starts, options)?;
        let mut rows = Vec::new();
        for (m, ranks) in codes {
            rows.extend(ranks.iter().map(|r| searched.weights(m, r, dimensions.of(m))));
        }
        // Where k is not determined, a bound past the length shows that r is past it.
        rows.retain(|row| self.length.is_none_or(|n| row.order.lower <= n as i64));
        Ok(rows)
    }

    /// The restricted bound on the r-th weight of the code of pole order m, for each r, by `search`
    /// or by `definition`. Other methods do not apply. Witnesses are configurations.
    pub fn restricted(
        &self,
        method: Method,
        r: Span,
        m: u64,
        options: &Options,
    ) -> Result<Vec<Estimate>> {
        let (region, query) = self.restricted_query(r, m)?;
        Ok(method::restricted(method, &self.s, &query, region, options))
    }

    /// The distances whose restriction is that bound. Refused if the code has no such weights.
    pub(crate) fn restricted_query(&self, r: Span, m: u64) -> Result<(Region, Query)> {
        let cause = || self.why_not_castle().unwrap_or_default();
        let region = self.region().ok_or_else(|| {
            Error::invalid(format!("the restricted bound needs Castle codes, but {}", cause()))
        })?;
        match self.ranks(m).unwrap_or(0) {
            ranks if r.last() > ranks => Err(Error::invalid(format!(
                "r is past the {ranks} weights of the code with m = {m}"
            ))),
            _ => Ok((region, Query::distances(r, self.start(m).into())?)),
        }
    }

    /// The question in words.
    pub(crate) fn about(&self, question: Question, m: u64) -> String {
        let code = |m| self.name(m);
        let subcode =
            self.relative.map(|subcode| format!(" over {}", code(subcode))).unwrap_or_default();
        format!("the restricted bound on d_{}({}{subcode}) for {}", question.r(), code(m), self.s)
    }
}
