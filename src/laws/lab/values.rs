//! Numbers and distances, by the method `definition`.

use super::caps::{STEPS, TABLE_RANKS};
use super::{Cap, Int, Lab};
use crate::Span;
use crate::method::{Method, Options, Query, Solver};

impl Lab<'_> {
    /// Each r with E(S, r).
    pub fn numbers(&self) -> impl Iterator<Item = (Int, Int)> {
        let last = self.ranks().max(self.g + 2).max(self.a + self.b + 2);
        let list =
            || self.by_definition(last, None, STEPS[0]).into_iter().map(|entry| entry.2).collect();
        let numbers = self.numbers.get_or_init(list);
        self.cap(Cap::Numbers);
        if (numbers.len() as Int) < last {
            self.cap(Cap::Steps);
        }
        (1..).zip(numbers.iter().copied())
    }

    /// E(S, r), if it is within the caps.
    pub fn number(&self, r: Int) -> Option<Int> {
        self.numbers().nth(r as usize - 1).map(|(_, number)| number)
    }

    /// δ^r(m) at the lab's own m, if it is within the caps.
    pub fn least_count(&self, r: Int) -> Option<Int> {
        Some(self.m + 1 - 2 * self.g + self.number(r)?)
    }

    /// Each (m, r, δ^r(m)), in increasing order.
    pub fn distances(&self) -> impl Iterator<Item = (Int, Int, Int)> {
        self.table().iter().copied().take_while(|_| self.is_running())
    }

    /// δ^r(m), if it is within the caps.
    pub fn distance(&self, r: Int, m: Int) -> Option<Int> {
        let at = self.table().binary_search_by_key(&(m, r), |entry| (entry.0, entry.1));
        Some(self.table()[at.ok()?].2)
    }

    fn table(&self) -> &[(Int, Int, Int)] {
        let last = 2 * self.c + 3;
        let table =
            self.distances.get_or_init(|| self.by_definition(TABLE_RANKS, Some(last), STEPS[1]));
        self.cap(Cap::Distances);
        if (table.len() as Int) < TABLE_RANKS * (last + 1) {
            self.cap(Cap::Steps);
        }
        table
    }

    fn by_definition(&self, last_r: Int, last_m: Option<Int>, steps: u64) -> Vec<(Int, Int, Int)> {
        let span = |first, last: Int| Span::new(first, last as u64).expect("not empty");
        let query = Query::new(span(1, last_r), last_m.map(|last| span(0, last))).expect("small");
        let options = Options::default().with_budget(steps).with_monitor(self.monitor.part(None));
        let answers = query.questions().zip(Method::Definition.solve(self.s, &query, &options));
        let mut known: Vec<_> = answers
            .filter_map(|(q, answer)| {
                Some((q.start(self.s) as Int, q.r() as Int, answer.value()? as Int))
            })
            .collect();
        known.sort_unstable();
        known
    }
}
