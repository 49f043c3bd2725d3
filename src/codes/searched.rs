//! The formula of each bound, from the numbers and distances of one search.

use super::{Bound, Codes, Weights};
use crate::Span;
use crate::error::Result;
use crate::method::{self, Estimate, Options, Query, Question, Region};
use crate::semigroup::Counter;

/// The estimates of a table, if it was needed.
#[derive(Default)]
struct Table(Option<(Query, Vec<Estimate>)>);

impl Table {
    fn get(&self, question: Question) -> Option<Bound> {
        let (query, estimates) = self.0.as_ref()?;
        let bounds = estimates[query.place(question)?].bounds().expect("the search applies");
        Some(Bound { lower: bounds.lower as i64, upper: bounds.upper as i64 })
    }
}

pub(super) struct Searched<'a> {
    codes: &'a Codes,
    counter: Counter<'a>,
    numbers: Table,
    classical: Table,
    order: Table,
    restricted: Table,
}

impl<'a> Searched<'a> {
    /// For these r, and the codes whose configurations have these [starts](Codes::start).
    pub fn new(codes: &'a Codes, r: Span, starts: Span, options: &Options) -> Result<Self> {
        let s = &codes.s;
        // Past the genus no search is needed: a configuration has every lower element as a divisor.
        let r = r.up_to(s.genus()).unwrap_or(r.first().into());
        let [mut numbers, mut classical, mut order, mut restricted] = Default::default();
        method::with_session(s, r, options, |session| -> Result<()> {
            let solve = |query| Table(Some((query, session.auto(&query))));
            if codes.has_order_bound() && codes.field.is_some() {
                classical = solve(Query::distances(1.into(), starts)?);
            }
            if starts.last() >= s.conductor() {
                numbers = solve(Query::numbers(r)?);
            }
            if codes.has_order_bound() {
                order = solve(Query::distances(r, starts)?);
            }
            let limited = |region: Region| Some((region, region.limited(s, starts)?));
            if let Some((region, starts)) = codes.region().and_then(limited) {
                let query = Query::distances(r, starts)?;
                restricted = Table(Some((query, session.restricted(&query, region))));
            }
            Ok(())
        })?;
        Ok(Self { codes, counter: Counter::new(s), numbers, classical, order, restricted })
    }

    pub fn weights(&self, m: u64, r: u64, dimension: Option<u64>) -> Weights {
        let (codes, g, start) = (self.codes, self.codes.s.genus(), self.codes.start(m));
        let goppa_like = (start >= codes.s.conductor()).then(|| {
            let number = self.numbers.get(Question::Number { r }).unwrap_or(exactly(r + g - 1));
            mapped(number, |e| (start + 1) as i64 - 2 * g as i64 + e)
        });
        if !codes.has_order_bound() {
            let (order, griesmer, restricted) = (exactly(r), None, None);
            return Weights { m, r, dimension, order, goppa_like, griesmer, restricted };
        }
        let distance = |r| Question::Distance { r, m: start };
        let past_the_genus = || exactly(r + self.counter.below(start));
        let mut order = self.order.get(distance(r)).unwrap_or_else(past_the_genus);
        // If time ran out, the search for E may have got further than that for the distance.
        order.lower = order.lower.max(goppa_like.map_or(0, |bound| bound.lower));
        let first = self.classical.get(distance(1)).zip(codes.field);
        let griesmer = first.map(|(first, q)| mapped(first, |d| griesmer(d as u64, q, r) as i64));
        let own = self.restricted.get(distance(r)).unwrap_or(order);
        let restricted =
            codes.is_restricted().then(|| Bound { lower: own.lower.max(order.lower), ..own });
        Weights { m, r, dimension, order, goppa_like, griesmer, restricted }
    }
}

fn exactly(value: u64) -> Bound {
    Bound { lower: value as i64, upper: value as i64 }
}

fn mapped(bound: Bound, rising: impl Fn(i64) -> i64) -> Bound {
    Bound { lower: rising(bound.lower), upper: rising(bound.upper) }
}

fn griesmer(distance: u64, q: u64, r: u64) -> u64 {
    // From some i on, every term is 1.
    let terms = std::iter::successors(Some(distance), |&term| (term > 1).then(|| term.div_ceil(q)));
    r + terms.zip(0..r).map(|(term, _)| term - 1).sum::<u64>()
}
