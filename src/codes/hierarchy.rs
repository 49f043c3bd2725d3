//! The bounds on the weights of some codes, as rows of a table.

use super::searched::Searched;
use super::{Codes, Dimensions, Weights, upper};
use crate::error::{Error, Result, at_most};
use crate::method::{self, Estimate, Method, Options, Query, Question, Region};
use crate::{Span, limits};

/// The most cells that are searched for one table. Each r is searched at each m, even where a code
/// is not asked it.
const SEARCHED: u64 = 4 * limits::VALUES;

/// One code, and the r that are asked of it.
pub(super) struct Code {
    pub m: u64,
    pub dimension: Option<u64>,
    pub ranks: Vec<Span>,
    /// Whether an r past its dimension was asked too.
    pub is_cut: bool,
}

impl Codes {
    /// The bounds for each m and r, with m outermost. An m past the [last](Self::last) code is left
    /// out, and so is an r past its [ranks](Self::ranks).
    pub fn hierarchy(&self, r: Span, m: Span, options: &Options) -> Result<Vec<Weights>> {
        self.table(&self.listed(&[m], |_| vec![r], options)?.0, options)
    }

    /// Each code of `m` with the r that are `asked` of it, for its dimension, and are among its ranks.
    /// Also says whether a stop has cut the list short.
    pub(super) fn listed(
        &self,
        m: &[Span],
        asked: impl Fn(Option<u64>) -> Vec<Span>,
        options: &Options,
    ) -> Result<(Vec<Code>, bool)> {
        at_most("m", m.last().map_or(0, |m| m.last()), limits::M - 1)?;
        let last = if self.length.is_some() { self.last().unwrap_or(0) } else { u64::MAX };
        let m = || m.iter().filter_map(|m| m.up_to(last));
        Query::ensure_count_fits(m().map(Span::len).fold(0, u64::saturating_add))?;
        let (dimensions, mut codes, mut count) = (Dimensions::new(self), Vec::new(), 0u64);
        for m in m().flat_map(Span::iter) {
            if !dimensions.is_in_time(m, &options.monitor) {
                return Ok((codes, true));
            }
            let (dimension, most) = (dimensions.of(m), dimensions.ranks(m));
            let asked = asked(dimension);
            asked.first().map(|r| Query::numbers(r.first().into())).transpose()?;
            let ranks =
                Vec::from_iter(asked.iter().filter_map(|r| r.up_to(most.unwrap_or(u64::MAX))));
            count = ranks.iter().map(|r| r.len()).fold(count, u64::saturating_add);
            Query::ensure_count_fits(count)?;
            at_most("r", ranks.last().map_or(0, |r| r.last()), limits::R)?;
            let is_cut = ranks != asked && !(self.relative.is_some() && most == Some(0));
            codes.push(Code { m, dimension, ranks, is_cut });
        }
        Ok((codes, false))
    }

    /// The bounds for these codes, as one piece of work.
    pub(super) fn table(&self, codes: &[Code], options: &Options) -> Result<Vec<Weights>> {
        let codes = || codes.iter().filter(|code| !code.ranks.is_empty());
        let ranks = Searched::ranks(self, codes().flat_map(|code| code.ranks.iter().copied()));
        let starts = method::members(codes().map(|code| self.start(code.m).into()));
        if starts.is_empty() {
            return Ok(Vec::new());
        }
        let searched = (ranks.len() * starts.len()) as u64;
        at_most("the number of values of r times that of m", searched, SEARCHED)?;
        // These come first, as the search may take all the time.
        let dimensions = Dimensions::new(self);
        let upper = Vec::from_iter(
            codes().flat_map(|code| upper::bounds(self, &dimensions, code, &options.monitor)),
        );
        let mut rows = method::with_session(&self.s, &ranks, options, |session| {
            let mut searched = Searched::new(self, session, &ranks, &starts);
            searched.restrict(self.clone(), session, &ranks, &starts);
            let cells = codes()
                .flat_map(|code| code.ranks.iter().flat_map(|r| r.iter()).map(move |r| (code, r)));
            let row = |((code, r), upper): ((&Code, _), _)| Weights {
                upper,
                ..searched.weights(code.m, r, code.dimension)
            };
            Vec::from_iter(cells.zip(upper).map(row))
        });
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
        let mut estimates = method::restricted(method, &self.s, &query, region, options);
        estimates.iter_mut().for_each(|estimate| estimate.answer.reduce(self.excess()));
        Ok(estimates)
    }

    /// The distances whose restriction is that bound. Refused if the code has no such weights.
    pub(crate) fn restricted_query(&self, r: Span, m: u64) -> Result<(Region, Query)> {
        let region = self.region().ok_or(Error::invalid(
            "dual codes have a restricted bound only if they are isometry-dual, or relative to a subcode",
        ))?;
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
