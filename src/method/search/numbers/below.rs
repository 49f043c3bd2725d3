//! Raises the lower bounds of the r that are asked: by probes for a few, and by the leveller for many.

use super::Numbers;
use super::level::Leveller;
use crate::method::search::tuning::PROBES;
use crate::method::search::value::probe::{News, Probe, evenly_spaced};
use crate::method::search::work::Work;
use crate::method::{Question, Reason};

pub(super) struct Below<'a> {
    pub spent: u64,
    /// `None` under a budget, which is for each value, or once it has run out of room.
    leveller: Option<Leveller<'a>>,
    probes: Vec<Probe<'a>>,
    /// Whether no probe has yet run out of budget or of room. After that, others would too.
    may_start_probes: bool,
}

impl<'a> Below<'a> {
    pub fn new(work: Work<'a>) -> Self {
        let leveller = work.options.budget.is_none().then(Leveller::new);
        Self { spent: 0, leveller, probes: Vec::new(), may_start_probes: true }
    }

    /// The r that it will work on next, once it has begun.
    pub fn in_hand(&self) -> Option<u64> {
        let probed =
            self.probes.iter().min_by_key(|probe| probe.spent).map(|probe| probe.question.r());
        probed.or(self.leveller.as_ref().and_then(Leveller::in_hand))
    }

    /// Does one round, and says whether there was any to do. Some of `asked` must be open.
    pub fn advance(&mut self, numbers: &mut Numbers<'a>, asked: &[u64]) -> Result<bool, Reason> {
        // Past the diagonal, duality repeats what is proved before it.
        let before_the_diagonal = &asked[..asked.partition_point(|&r| r <= numbers.diagonal())];
        let is_enough = numbers.open(before_the_diagonal).next().is_some();
        let wanted = if is_enough { before_the_diagonal } else { asked };
        let are_many = numbers.open(wanted).nth(PROBES).is_some();
        let Some(leveller) = self.leveller.as_mut().filter(|_| are_many) else {
            return self.probe(numbers, wanted);
        };
        match leveller.advance(numbers, wanted) {
            Ok((r, news, steps)) => self.hear(numbers, r, news, steps)?,
            Err(Reason::Limit(_)) => self.leveller = None,
            Err(stopped) => return Err(stopped),
        }
        Ok(true)
    }

    /// The probe that has had the fewest steps goes next.
    fn probe(&mut self, numbers: &mut Numbers<'a>, wanted: &[u64]) -> Result<bool, Reason> {
        self.probes.retain(|probe| !numbers.bounds(probe.question.r()).have_met());
        if self.probes.is_empty() && self.may_start_probes {
            let open = Vec::from_iter(numbers.open(wanted));
            self.probes
                .extend(evenly_spaced(&open, PROBES).map(|r| Probe::new(Question::Number { r })));
        }
        let Some(at) = (0..self.probes.len()).min_by_key(|&at| self.probes[at].spent) else {
            return Ok(false);
        };
        let (r, monitor) = (self.probes[at].question.r(), &numbers.work.options.monitor);
        match self.probes[at]
            .advance(numbers.bounds(r), monitor, |aim, style| numbers.attempt(r, aim, style))
        {
            Ok((news, steps)) => self.hear(numbers, r, news, steps)?,
            Err(Reason::Budget | Reason::Limit(_)) => {
                self.probes.remove(at);
                self.may_start_probes = false;
            }
            Err(stopped) => return Err(stopped),
        }
        Ok(true)
    }

    fn hear(
        &mut self,
        numbers: &mut Numbers<'a>,
        r: u64,
        news: News,
        steps: u64,
    ) -> Result<(), Reason> {
        self.spent += steps;
        match news {
            News::None => {}
            News::Blocks(blocks) => blocks.iter().for_each(|rows| numbers.offer(rows)),
            News::AtLeast(aim, tree) => numbers.refuted(r, aim, tree.as_deref())?,
        }
        Ok(())
    }
}
