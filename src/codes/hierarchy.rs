//! All the bounds on the weights of some codes, from one search for the numbers.

use super::{Codes, Dimensions};
use crate::error::{Error, Result, at_most};
use crate::method::{self, Estimate, Method, Options, Query, Question, Region};
use crate::semigroup::Counter;
use crate::{Span, limits};

/// What is proved of a bound on a weight. If the search was cut short, `lower` still bounds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The bound is at least this, and so is the weight.
    pub lower: i64,
    /// The bound is at most this.
    pub upper: i64,
}

impl Bound {
    /// The bound, if it is known exactly.
    pub fn value(self) -> Option<i64> {
        (self.lower == self.upper).then_some(self.lower)
    }

    fn of(estimate: &Estimate) -> Self {
        let bounds = estimate.bounds().expect("the search applies to every question");
        Self { lower: bounds.lower as i64, upper: bounds.upper as i64 }
    }

    fn map(self, rising: impl Fn(i64) -> i64) -> Self {
        Self { lower: rising(self.lower), upper: rising(self.upper) }
    }
}

/// The bounds on the r-th weight of one code. For C(m), read n + 2g − 2 − m for m in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Weights {
    /// The pole order.
    pub m: u64,
    /// The dimension of the subcodes.
    pub r: u64,
    /// The [dimension](Codes::dimension) of the code.
    pub dimension: Option<u64>,
    /// δ^r(m + 1).
    pub order: Bound,
    /// m + 2 − 2g + E(S, r), for m ≥ c − 1.
    pub goppa_like: Option<Bound>,
    /// The sum of ⌈δ^1(m + 1) / q^i⌉ over i < r, if the field is known.
    pub griesmer: Option<Bound>,
    /// The order bound with only the elements at which the dimension rises, if the codes are
    /// [restricted](Codes::is_restricted).
    pub restricted: Option<Bound>,
}

impl Weights {
    /// The greatest of its bounds.
    pub fn best(&self) -> Bound {
        let mut best = self.order;
        for bound in [self.goppa_like, self.griesmer, self.restricted].into_iter().flatten() {
            best = Bound { lower: best.lower.max(bound.lower), upper: best.upper.max(bound.upper) };
        }
        best
    }

    /// Whether each of its bounds is known exactly.
    pub fn is_decided(&self) -> bool {
        let bounds = [Some(self.order), self.goppa_like, self.griesmer, self.restricted];
        bounds.iter().flatten().all(|bound| bound.value().is_some())
    }
}

/// The estimates of a table of distances.
struct Table(Query, Vec<Estimate>);

impl Table {
    fn get(&self, r: u64, m: u64) -> Option<Bound> {
        let ms = self.0.m().unwrap_or(m.into());
        let at = r.checked_sub(self.0.r().first())?.checked_mul(ms.len())?
            + m.checked_sub(ms.first())?;
        self.1.get(at as usize).filter(|_| m <= ms.last()).map(Bound::of)
    }
}

impl Codes {
    /// The bounds for each m and r, with m outermost. An m past the [last](Self::last) code is left
    /// out, and so is an r past its [ranks](Self::ranks).
    pub fn hierarchy(&self, r: Span, m: Span, options: &Options) -> Result<Vec<Weights>> {
        let (s, g) = (&self.s, self.s.genus());
        Query::numbers(r.first().into())?;
        at_most("m", m.last(), limits::M - 1)?;
        let (dimensions, counter) = (Dimensions::new(self), Counter::new(s));
        let last_r = |m| dimensions.ranks(m).unwrap_or(u64::MAX).min(r.last());
        let Ok(m) = Span::new(
            m.first(),
            m.last().min(self.length.map_or(u64::MAX, |_| self.last().unwrap_or(0))),
        ) else {
            return Ok(Vec::new());
        };
        at_most("the number of values asked at once", m.len(), limits::VALUES)?;
        let count =
            m.iter().map(|m| last_r(m).saturating_sub(r.first() - 1)).fold(0, u64::saturating_add);
        at_most("the number of values asked at once", count, limits::VALUES)?;
        let Ok(r) =
            Span::new(r.first(), at_most("r", m.iter().map(last_r).max().unwrap_or(0), limits::R)?)
        else {
            return Ok(Vec::new());
        };
        let starts = Span::from(self.start(m.first())).hull(self.start(m.last()).into());

        // Past the genus no search is needed: a configuration has every lower element as a divisor.
        let searched = Span::new(r.first(), r.last().min(g)).unwrap_or(r.first().into());
        let table = Query::distances(searched, starts)?;
        let limited = self.region().and_then(|region| {
            Some((region, Query::distances(searched, region.limited(s, starts)?).ok()?))
        });
        let (classical, numbers, order, restricted) =
            method::with_session(s, searched, options, |session| {
                let solve = |query| Table(query, session.auto(&query));
                Ok::<_, Error>((
                    self.field
                        .map(|_| Query::distances(1.into(), starts).map(solve))
                        .transpose()?,
                    (starts.last() >= s.conductor())
                        .then(|| Query::numbers(searched).map(solve))
                        .transpose()?,
                    solve(table),
                    limited.map(|(region, query)| Table(query, session.restricted(&query, region))),
                ))
            })?;

        let row = |m: u64, r: u64| {
            let start = self.start(m);
            let exactly = |value: u64| Bound { lower: value as i64, upper: value as i64 };
            let order = order.get(r, start).unwrap_or_else(|| exactly(r + counter.below(start)));
            let number = || {
                numbers.as_ref().and_then(|numbers| numbers.get(r, 0)).unwrap_or(exactly(r + g - 1))
            };
            let goppa_like = (start >= s.conductor())
                .then(|| number().map(|e| (start + 1) as i64 - 2 * g as i64 + e));
            // If time ran out, the search for E may have got further than that for the distance.
            let order =
                Bound { lower: order.lower.max(goppa_like.map_or(0, |g| g.lower)), ..order };
            let first = classical.as_ref().and_then(|classical| classical.get(1, start));
            let griesmer = first
                .zip(self.field)
                .map(|(first, q)| first.map(|d| griesmer(d as u64, q, r) as i64));
            let own = restricted.as_ref().and_then(|table| table.get(r, start)).unwrap_or(order);
            let restricted =
                self.is_restricted().then(|| Bound { lower: own.lower.max(order.lower), ..own });
            Weights { m, r, dimension: dimensions.of(m), order, goppa_like, griesmer, restricted }
        };
        let rows = m.iter().flat_map(|m| (r.first()..=last_r(m)).map(move |r| row(m, r)));
        // Where k is not determined, a bound past the length shows that r is past it.
        Ok(rows.filter(|row| self.length.is_none_or(|n| row.order.lower <= n as i64)).collect())
    }

    /// The [`hierarchy`](Self::hierarchy) for several ranges of r and of m, which do not overlap.
    pub fn table(&self, r: &[Span], m: &[Span], options: &Options) -> Result<Vec<Weights>> {
        let pairs = (r.len() as u64).saturating_mul(m.len() as u64);
        at_most("the number of values asked at once", pairs, limits::VALUES)?;
        let mut rows = Vec::new();
        for &m in m {
            for &r in r {
                rows.extend(self.hierarchy(r, m, options)?);
                at_most("the number of values asked at once", rows.len() as u64, limits::VALUES)?;
            }
        }
        rows.sort_by_key(|row| (row.m, row.r));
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
        let code = |m| if self.is_evaluation { format!("C({m})") } else { format!("C_{m}") };
        let subcode =
            self.relative.map(|subcode| format!(" over {}", code(subcode))).unwrap_or_default();
        format!("the restricted bound on d_{}({}{subcode}) for {}", question.r(), code(m), self.s)
    }
}

fn griesmer(distance: u64, q: u64, r: u64) -> u64 {
    // From some i on, every term is 1.
    let terms = std::iter::successors(Some(distance), |&term| (term > 1).then(|| term.div_ceil(q)));
    r + terms.zip(0..r).map(|(term, _)| term - 1).sum::<u64>()
}
