//! Spreads what is known of some values of a table to those that are only bounded.

use std::cell::LazyCell;

use super::divisors::Divisors;
use super::{Answer, Bounds, Estimate, Options, Query, Question};
use crate::{Semigroup, Span};

/// The estimates of a query, with r down and m across. Numbers are one column, at m = 2c − 1.
pub(super) struct Grid<'a> {
    /// Who gets the credit for bounds that meet.
    method: &'static str,
    s: &'a Semigroup,
    query: &'a Query,
    m: Span,
    /// What a count of divisors has more than a value.
    offset: u64,
    witnesses: bool,
    cells: &'a mut [Estimate],
}

impl<'a> Grid<'a> {
    pub fn new(
        method: &'static str,
        s: &'a Semigroup,
        query: &'a Query,
        options: &Options,
        cells: &'a mut [Estimate],
    ) -> Self {
        let m = query.m().unwrap_or(s.stable_from().into());
        let offset = if query.m().is_some() { 0 } else { Question::Number { r: 1 }.offset(s) };
        Self { method, s, query, m, offset, witnesses: options.witnesses, cells }
    }

    fn at(&self, r: u64, m: u64) -> usize {
        let question = match self.query.m() {
            Some(_) => Question::Distance { r, m },
            None => Question::Number { r },
        };
        self.query.place(question).expect("it is in the table")
    }

    /// Notes that δ^r(m) ≥ `count`, for an m of the table and an r that is not past it.
    pub fn at_least(&mut self, r: u64, m: u64, count: u64) {
        let first = r.max(self.query.r().first());
        let at = self.at(first, m);
        self.cells[at].raise((count + first - r).saturating_sub(self.offset));
    }

    /// Notes that E(S, r) ≥ `number`, which gives the Goppa-like bound at every m.
    pub fn number_at_least(&mut self, r: u64, number: u64) {
        for m in self.m.iter() {
            self.at_least(r, m, (m + 1 + number).saturating_sub(2 * self.s.genus()));
        }
    }

    /// Takes the upper bounds that one set of divisors gives.
    pub fn offer(&mut self, set: &Divisors) {
        let (stable, rs) = (self.s.stable_from(), self.query.r());
        let first = self.m.first().min(stable);
        let (mut below, mut above) = set.split(first);
        // Each witness is a stretch of these.
        let (below_first, most) = (below, self.m.len() + rs.last());
        let members = LazyCell::new(|| set.configuration(most, first));
        for m in self.m.iter() {
            // From 2c − 1 on, the set moves with m.
            let shift = m.saturating_sub(stable);
            for r in rs.first()..=rs.last().min(above) {
                let witness = || {
                    let stretch = &members[(below - below_first) as usize..][..r as usize];
                    stretch.iter().map(|x| x + shift).collect()
                };
                let at = self.at(r, m);
                self.cells[at]
                    .lower_to(r + below + shift - self.offset, || self.witnesses.then(witness));
            }
            let passed = u64::from(m < stable && set.has(m));
            (below, above) = (below + passed, above - passed);
        }
    }

    /// Applies the plain bounds, strict growth in r and monotony in m. Bounds that then meet become
    /// values.
    pub fn spread(mut self) {
        let (s, rs, width) = (self.s, self.query.r(), self.m.len() as usize);
        self.number_at_least(1, 0);
        for m in self.m.iter() {
            // 0 divides every element.
            self.at_least(1, m, 1 + u64::from(m > 0));
        }
        for (at, question) in self.query.questions().enumerate() {
            let lower = |at: usize| self.cells[at].bounds().map_or(0, |bounds| bounds.lower);
            let grown = at.checked_sub(width).map_or(0, |above| lower(above) + 1);
            let left = if at % width > 0 { lower(at - 1) } else { 0 };
            let is_past_the_genus = question.r() > s.genus();
            let plain = self.cells[at]
                .bounds()
                .filter(|_| is_past_the_genus)
                .map_or(0, |bounds| bounds.upper);
            self.cells[at].raise(grown.max(left).max(plain));
        }
        // All the elements that a plain witness can have.
        let (first, last) = (self.m.first(), self.m.last());
        let elements = LazyCell::new(|| {
            let beyond = s.elements_from(last).take(rs.last() as usize);
            Vec::from_iter((first..last).filter(|&x| s.contains(x)).chain(beyond))
        });
        for (r, m) in rs.iter().rev().flat_map(|r| self.m.iter().rev().map(move |m| (r, m))) {
            let at = self.at(r, m);
            // A configuration at m + 1 is one at m, and one of r + 1 elements has r that divide less.
            let later = [
                (m < self.m.last()).then_some((at + 1, 0)),
                (r < rs.last()).then_some((at + width, 1)),
            ];
            for (from, less) in later.into_iter().flatten() {
                let (cells, rest) = self.cells.split_at_mut(from);
                let Some(Bounds { upper, .. }) = rest[0].bounds() else { continue };
                cells[at].lower_to(upper - less, || {
                    rest[0].witness().map(|set| set[..r as usize].to_vec())
                });
            }
            let cell = &mut self.cells[at];
            if let Answer::OutOfBudget(bounds) = cell.answer {
                let next =
                    || elements[elements.partition_point(|&x| x < m)..][..r as usize].to_vec();
                let is_plain = self.witnesses
                    && cell.witness().is_none()
                    && s.conductor() <= crate::limits::DIVIDEND;
                let witness = cell.attained_by.take().or_else(|| is_plain.then(next));
                *cell = Estimate::new(self.method, bounds, bounds.reason, witness);
            }
        }
    }
}
