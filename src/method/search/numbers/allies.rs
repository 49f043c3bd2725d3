//! Takes the bounds of each ally, once the search has been as slow as that will be.

use super::Numbers;
use super::above::Above;
use crate::method::search::plan::{Ally, Plan};
use crate::method::search::tuning::{BEFORE_GREEDY, MISSES_AFTER_AN_ALLY};
use crate::method::{Meter, Method, Reason, Solver};

pub(super) struct Allies<'a> {
    plan: Plan,
    /// Those not yet heard, with their costs, the cheapest first. Most searches end before they are sought.
    waiting: Option<Vec<(u64, Box<dyn Ally + 'a>)>>,
    /// Why they have left values open.
    pub reason: Reason,
}

impl<'a> Allies<'a> {
    pub fn new(plan: Plan) -> Self {
        Self { plan, waiting: None, reason: Reason::Inexact }
    }

    /// Hears those that cost at most `spent` steps, and says whether all of `asked` is then settled.
    pub fn hear(
        &mut self,
        numbers: &mut Numbers<'a>,
        above: &mut Above,
        asked: &[u64],
        spent: u64,
    ) -> Result<bool, Reason> {
        if spent < BEFORE_GREEDY {
            return Ok(false);
        }
        let waiting = self.waiting.get_or_insert_with(|| {
            let allies = (self.plan.allies)(numbers.work.s).into_iter();
            let rows = numbers.rows_needed(asked, |r| numbers.kept(r));
            let mut allies = Vec::from_iter(allies.map(|ally| (ally.cost(rows), ally)));
            allies.sort_by_key(|(cost, _)| *cost);
            allies
        });
        let due =
            Vec::from_iter(waiting.drain(..waiting.partition_point(|(cost, _)| *cost <= spent)));
        if due.is_empty() {
            return Ok(false);
        }
        let rows = numbers.rows_needed(asked, |r| numbers.kept(r));
        due.iter().for_each(|(_, ally)| self.ask(&**ally, numbers, asked, rows));
        numbers.seek_blocks(above, asked, spent)?;
        // A bound that is not met has its own diagonal further out than that of the blocks.
        let more = numbers.rows_needed(asked, |r| numbers.heard.ceiling(r));
        if more > rows && !numbers.heard.ceilings.is_empty() {
            due.iter().for_each(|(_, ally)| self.ask(&**ally, numbers, asked, more));
        }
        let is_settled = numbers.open(asked).next().is_none();
        if is_settled { Ok(true) } else { numbers.work.options.monitor.go_on().map(|()| false) }
    }

    fn ask(&mut self, ally: &dyn Ally, numbers: &mut Numbers<'_>, asked: &[u64], rows: u64) {
        let options = numbers.work.options;
        if numbers.open(asked).next().is_some() {
            let is_affordable = Meter::shared(options, asked.len()).ensure_left(ally.cost(rows));
            match is_affordable.and_then(|()| ally.ceilings(rows, options)) {
                Ok(ceilings) => numbers.take_ceilings(ally.name(), ceilings),
                Err(reason) => self.reason = reason,
            }
        }
    }
}

/// What the allies have said.
#[derive(Default)]
pub(super) struct Heard {
    /// At r − 1: the most columns for r rows.
    ceilings: Vec<u64>,
    /// Who spoke last, and the r that the ladder had not settled when the first one did.
    credit: Option<(&'static str, std::ops::RangeInclusive<u64>)>,
}

impl Heard {
    pub fn ceiling(&self, r: u64) -> u64 {
        let Some(&last) = self.ceilings.last() else { return u64::MAX };
        // If β(k) < r then β(r) < k.
        let k = self.ceilings.partition_point(|&columns| columns >= r);
        let own = self.ceilings.get(r as usize - 1).copied().unwrap_or(last);
        if k < self.ceilings.len() { own.min(k as u64) } else { own }
    }
}

impl Numbers<'_> {
    /// The method whose bound the best block for r meets.
    pub fn method(&self, r: u64) -> &'static str {
        match &self.heard.credit {
            Some((name, open)) if open.contains(&r) && self.heard.ceiling(r) == self.kept(r) => {
                name
            }
            _ => Method::Search.name(),
        }
    }

    /// The rows up to which bounds are needed to prove these `columns`. Duality gives the rest.
    fn rows_needed(&self, asked: &[u64], columns: impl Fn(u64) -> u64) -> u64 {
        self.open(asked).map(|r| columns(r).min(r - 1) + 1).max().unwrap_or(0)
    }

    /// Greedy runs for the blocks that would meet the ceilings, spread over the open r.
    fn seek_blocks(&mut self, above: &mut Above, asked: &[u64], spent: u64) -> Result<(), Reason> {
        let mut misses = 0;
        loop {
            while self.proved < self.best.len() && self.bounds(self.proved as u64 + 1).have_met() {
                self.settle_rung(None)?;
                self.work.options.monitor.advance(1);
            }
            let open = Vec::from_iter(self.open(asked));
            if open.is_empty() || misses == MISSES_AFTER_AN_ALLY || !above.is_due(self, spent) {
                return Ok(());
            }
            self.work.options.monitor.go_on()?;
            let (r, before) = (open[misses * open.len() / MISSES_AFTER_AN_ALLY], self.improvements);
            above.advance(self, Some(r.min(self.kept(r) + 1)), open[open.len() - 1]);
            misses += usize::from(self.improvements == before);
        }
    }

    fn take_ceilings(&mut self, name: &'static str, ceilings: Vec<u64>) {
        let (new, proved) = (Heard { ceilings, credit: None }, self.proved as u64);
        let ranks = 1..=new.ceilings.len().max(self.heard.ceilings.len()) as u64;
        let ceilings = ranks.map(|r| new.ceiling(r).min(self.heard.ceiling(r))).collect();
        let open =
            self.heard.credit.take().map_or(proved + 1..=self.kept(proved), |credit| credit.1);
        self.heard = Heard { ceilings, credit: Some((name, open)) };
    }
}
