//! The formula of each bound, from the numbers and distances of one search.

use super::{Bound, Codes, Weights};
use crate::Span;
use crate::method::{self, Estimate, Grid, Question, Session};
use crate::semigroup::Counter;

/// The estimates of a grid, if it was needed.
#[derive(Default)]
struct Table(Option<(Grid, Vec<Estimate>)>);

impl Table {
    fn get(&self, question: Question) -> Option<Bound> {
        let (grid, estimates) = self.0.as_ref()?;
        let bounds = estimates[grid.place(question)?].bounds().expect("the search applies");
        Some(Bound { lower: bounds.lower as i64, upper: bounds.upper as i64 })
    }
}

pub(super) struct Searched<'a> {
    codes: Codes,
    counter: Counter<'a>,
    numbers: Table,
    classical: Table,
    order: Table,
    restricted: Table,
}

impl<'a> Searched<'a> {
    /// The r that have to be searched, in increasing order. Past the genus none has: a configuration
    /// has every lower element as a divisor.
    pub fn ranks(codes: &Codes, asked: impl Iterator<Item = Span>) -> Vec<u64> {
        let ranks = method::members(asked.filter_map(|r| r.up_to(codes.s.genus())));
        if ranks.is_empty() { vec![codes.s.genus() + 1] } else { ranks }
    }

    /// For these r, and the codes whose configurations have these [starts](Codes::start). It has no
    /// restricted bound until it is told to [`restrict`](Self::restrict).
    pub fn new(codes: &'a Codes, session: &Session<'_>, ranks: &[u64], starts: &[u64]) -> Self {
        let solve = |is_needed: bool, ranks: &[u64], starts: Option<&[u64]>| {
            let grid =
                is_needed.then(|| Grid { ranks: ranks.to_vec(), starts: starts.map(Vec::from) });
            Table(
                grid.map(|grid| (session.auto(&grid), grid))
                    .map(|(estimates, grid)| (grid, estimates)),
            )
        };
        let classical = solve(codes.has_order_bound() && codes.field.is_some(), &[1], Some(starts));
        let numbers = || solve(starts[starts.len() - 1] >= codes.s.conductor(), ranks, None);
        let order = || solve(codes.has_order_bound(), ranks, Some(starts));
        // A table that needs the numbers finds them itself, and does its easy cells meanwhile.
        let grid = Grid { ranks: ranks.to_vec(), starts: Some(starts.to_vec()) };
        let (order, numbers) = if method::numbers_help(&codes.s, &grid) {
            (order(), numbers())
        } else {
            let numbers = numbers();
            (order(), numbers)
        };
        let (counter, restricted) = (Counter::new(&codes.s), Table::default());
        Self { codes: codes.clone(), counter, classical, numbers, order, restricted }
    }

    /// Finds the restricted bounds of `codes`, which may differ from its own in their subcode.
    pub fn restrict(&mut self, codes: Codes, session: &Session<'_>, ranks: &[u64], starts: &[u64]) {
        let table = codes.region().and_then(|region| {
            let starts = region.limited(&codes.s, starts);
            let grid = Grid { ranks: ranks.to_vec(), starts: Some(starts.to_vec()) };
            (!starts.is_empty())
                .then(|| session.restricted(&grid, region))
                .map(|estimates| (grid, estimates))
        });
        (self.codes, self.restricted) = (codes, Table(table));
    }

    pub fn weights(&self, m: u64, r: u64, dimension: Option<u64>) -> Weights {
        let (codes, g, start) = (&self.codes, self.codes.s.genus(), self.codes.start(m));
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
        let first = self.classical.get(distance(1));
        order.lower = order.lower.max(first.map_or(0, |first| first.lower + r as i64 - 1));
        order.upper =
            first.filter(|_| r == 1).map_or(order.upper, |first| first.upper.min(order.upper));
        let first = first.zip(codes.field);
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
