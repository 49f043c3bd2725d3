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
    /// The same for r = 1, if that is needed and was not asked.
    first_restricted: Table,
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
        let (counter, (restricted, first_restricted)) =
            (Counter::new(&codes.s), Default::default());
        Self {
            codes: codes.clone(),
            counter,
            classical,
            numbers,
            order,
            restricted,
            first_restricted,
        }
    }

    /// Finds the restricted bounds of `codes`, which may differ from its own in their subcode.
    pub fn restrict(&mut self, codes: Codes, session: &Session<'_>, ranks: &[u64], starts: &[u64]) {
        let table = |ranks: &[u64]| {
            let region = codes.region()?;
            let starts =
                Some(region.limited(&codes.s, starts)).filter(|starts| !starts.is_empty())?;
            let grid = Grid { ranks: ranks.to_vec(), starts: Some(starts.to_vec()) };
            let estimates = session.restricted(&grid, region);
            Some((grid, estimates))
        };
        let needs_first = codes.is_isometry_dual() && codes.field.is_some() && ranks[0] > 1;
        self.first_restricted = Table(needs_first.then(|| table(&[1])).flatten());
        self.restricted = Table(table(ranks));
        self.codes = codes;
    }

    /// Its upper bound is left for the caller.
    pub fn weights(&self, m: u64, r: u64, dimension: Option<u64>) -> Weights {
        let (codes, g, start) = (&self.codes, self.codes.s.genus(), self.codes.start(m));
        let less_excess = |count: i64| count - codes.excess() as i64;
        let goppa_like = (start >= codes.s.conductor()).then(|| {
            let number =
                self.numbers.get(Question::Number { r }).unwrap_or(Bound::exactly(r + g - 1));
            mapped(number, |e| less_excess((start + 1) as i64 - 2 * g as i64 + e))
        });
        let distance = |r| Question::Distance { r, m: start };
        let first = self.classical.get(distance(1));
        let order = codes.has_order_bound().then(|| {
            let past_the_genus = || Bound::exactly(r + self.counter.below(start));
            let order = first.filter(|_| r == 1).or(self.order.get(distance(r)));
            // If time ran out, the other searches may have got further than that for the distance.
            let grown = first.map(|first| mapped(first, |d| d + r as i64 - 1));
            [goppa_like, grown].into_iter().fold(order.unwrap_or_else(past_the_genus), at_least)
        });
        // Where the region makes no difference, it was not searched.
        let within = |unrestricted: Option<Bound>, r| {
            let found = self.restricted.get(distance(r)).or(self.first_restricted.get(distance(r)));
            found.map(|found| at_least(mapped(found, less_excess), unrestricted)).or(unrestricted)
        };
        let sum = |first: Option<Bound>| {
            first
                .zip(codes.field)
                .map(|(first, q)| mapped(first, |d| griesmer(d as u64, q, r) as i64))
        };
        // `Weights::order` cannot be empty. Any subcode of dimension r has r places in its support.
        let by_dimension = Bound::exactly(r);
        Weights {
            m,
            r,
            dimension,
            order: order.unwrap_or(by_dimension),
            goppa_like,
            griesmer: sum(first),
            restricted: within(order.or(goppa_like), r).filter(|_| codes.is_restricted()),
            restricted_griesmer: sum(within(first, 1))
                .filter(|_| codes.is_isometry_dual() && codes.is_restricted()),
            upper: None,
        }
    }
}

fn at_least(bound: Bound, weaker: Option<Bound>) -> Bound {
    Bound { lower: weaker.map_or(bound.lower, |weaker| weaker.lower.max(bound.lower)), ..bound }
}

fn mapped(bound: Bound, rising: impl Fn(i64) -> i64) -> Bound {
    Bound { lower: rising(bound.lower), upper: rising(bound.upper) }
}

fn griesmer(distance: u64, q: u64, r: u64) -> u64 {
    // From some i on, every term is 1.
    let terms = std::iter::successors(Some(distance), |&term| (term > 1).then(|| term.div_ceil(q)));
    r + terms.zip(0..r).map(|(term, _)| term - 1).sum::<u64>()
}
