//! Shares the effort on the numbers among three kinds of work, by their steps and never by time.
//!
//! The ladder proves r = 2, 3, … in turn, each with the help of those before. Once that proves
//! slow, greedy runs look for better blocks, and the lower bounds of the r asked are raised: by
//! probes for a few r, and by the leveller for many.

use super::Numbers;
use super::greedy::Greedy;
use super::level::Leveller;
use crate::Span;
use crate::method::search::guess::guess;
use crate::method::search::target::aim::Anchor;
use crate::method::search::target::aim::Target;
use crate::method::search::target::attempt::Attempt;
use crate::method::search::target::explore::Scratch;
use crate::method::search::tuning::{self, BEFORE_GREEDY, BEFORE_PROBES, GREEDY_PART, PROBES};
use crate::method::search::value::descent::{Descent, Settled};
use crate::method::search::value::probe::{News, Probe, evenly_spaced};
use crate::method::search::work::Work;
use crate::method::{Question, Reason};

/// Is called between rounds with their steps, so that other work can go on beside this.
pub type Beside<'a, 'b> = &'b mut dyn FnMut(&Numbers<'a>, u64);

impl<'a> Numbers<'a> {
    /// Searches until all of `asked` is settled, or there is a reason to stop.
    pub fn search(
        work: Work<'a>,
        asked: &[u64],
        beside: Beside<'a, '_>,
    ) -> (Self, Result<(), Reason>) {
        // Past the genus there is nothing to search.
        let asked = &asked[..asked.partition_point(|&r| r <= work.s.genus())];
        let mut numbers = Self::seeded(work, asked);
        let ended =
            numbers.open_proof().and_then(|()| Ladder::new(&mut numbers, asked).run(beside));
        let closed = numbers.close_proof(asked);
        (numbers, ended.and(closed))
    }
}

struct Ladder<'a, 'b> {
    work: Work<'a>,
    asked: &'b [u64],
    numbers: &'b mut Numbers<'a>,
    descent: Descent<'a>,
    scratch: Scratch,
    /// The ladder's steps so far, and at the end of each rung.
    climbed: u64,
    history: Vec<u64>,
    probes: Vec<Probe<'a>>,
    /// `None` under a budget, which is for each value, or once it has run out of room.
    leveller: Option<Leveller<'a>>,
    /// The steps of both.
    probed: u64,
    /// The r whose probes have run out of budget or of room.
    given_up: Vec<u64>,
    greedy: Option<Greedy>,
    /// The steps that the greedy runs have earned and not yet used.
    credit: i64,
    /// Past the genus that the greedy runs can take, there is one guess in their place.
    has_guessed: bool,
}

impl<'a, 'b> Ladder<'a, 'b> {
    pub fn new(numbers: &'b mut Numbers<'a>, asked: &'b [u64]) -> Self {
        let work = numbers.work;
        Self {
            work,
            asked,
            numbers,
            descent: Descent::new(work, [&work.board.everything; 2], Anchor::ByShift),
            scratch: Scratch::default(),
            climbed: 0,
            history: Vec::new(),
            probes: Vec::new(),
            leveller: work.options.budget.is_none().then(Leveller::new),
            probed: 0,
            given_up: Vec::new(),
            greedy: None,
            has_guessed: false,
            credit: -(BEFORE_GREEDY as i64) / GREEDY_PART,
        }
    }

    /// Works until all that is asked is settled, or there is a reason to stop.
    pub fn run(mut self, beside: Beside<'a, '_>) -> Result<(), Reason> {
        // Why the ladder cannot go on. With a budget, the probes still use theirs.
        let mut stuck = None;
        while self.numbers.next_rung(self.asked).is_some() {
            self.work.options.monitor.go_on()?;
            let before = self.climbed + self.probed;
            let are_due = stuck.is_some() || self.probes_are_due();
            if let Some(range) = are_due.then(|| self.range_to_level()).flatten() {
                self.level(range)?;
            } else if are_due {
                if self.probes.is_empty() {
                    self.choose_probes();
                }
                if self.probes.is_empty() && self.open().next().is_none() {
                    return Ok(());
                }
                match stuck {
                    Some(reason) if self.probes.is_empty() => return Err(reason),
                    _ => self.probe()?,
                }
            } else {
                match self.climb() {
                    Err(Reason::Budget) => {
                        (stuck, self.credit) = (Some(Reason::Budget), self.credit.max(1))
                    }
                    other => other?,
                }
            }
            let steps = self.climbed + self.probed - before;
            self.credit += steps as i64 / GREEDY_PART;
            if self.credit > 0 {
                self.seek_blocks(stuck.is_some());
            }
            beside(self.numbers, steps);
        }
        Ok(())
    }

    fn climb(&mut self) -> Result<(), Reason> {
        let settled = self.descent.advance(self.numbers, &mut self.scratch)?;
        let (steps, has_found) = self.descent.last_round;
        self.climbed += steps;
        if has_found && self.climbed > BEFORE_GREEDY {
            self.credit +=
                tuning::credit_for_a_miss(self.climbed - self.history.last().unwrap_or(&0), steps);
        }
        if let Some(Settled(tree)) = settled {
            self.numbers.settle_rung(tree.as_deref())?;
            self.history.push(self.climbed);
            self.work.options.monitor.advance(1);
        }
        Ok(())
    }

    /// Probes get a small share while the ladder is among the values asked, half while it is on its
    /// way to them, and most once it seems that it will never get there.
    fn probes_are_due(&self) -> bool {
        if self.climbed < BEFORE_PROBES {
            return false;
        }
        let rungs = self.history.len();
        let needed =
            self.numbers.unproved(self.asked)[0].min(self.numbers.kept(self.last()).max(1));
        let doublings = (needed / self.numbers.proved as u64).checked_ilog2().unwrap_or(0);
        let growth = self.climbed / self.history.get(rungs / 2).map_or(1, |&half| half.max(1));
        let (ladder, probes) = match growth.saturating_pow(doublings) {
            _ if needed <= self.numbers.proved as u64 + 1 && self.will_run_out_of_time() => {
                tuning::SHARES_SHORT_OF_TIME
            }
            _ if needed <= self.numbers.proved as u64 + 1 => tuning::SHARES_AMONG_THE_ASKED,
            ..tuning::OUT_OF_REACH => tuning::SHARES_ON_THE_WAY,
            _ => tuning::SHARES_OUT_OF_REACH,
        };
        self.probed * ladder < (self.climbed - BEFORE_PROBES) * probes
    }

    /// Whether the rungs that are left would pass the time limit, even at the pace of the last ones.
    fn will_run_out_of_time(&self) -> bool {
        let Some(left) = self.work.options.monitor.time_left_over_time_used() else { return false };
        let (rungs, last) = (self.history.len(), self.numbers.diagonal());
        let recent = rungs.div_ceil(tuning::RECENT_PART);
        let earlier = self.history[..rungs - recent].last().unwrap_or(&0);
        let pace = (self.climbed - earlier) / (recent as u64 + 1);
        let needed = pace * last.saturating_sub(self.numbers.proved as u64);
        left < tuning::LEFT_BEFORE_GIVING_WAY
            && needed as f64 > left * (self.climbed + self.probed) as f64
    }

    /// The open r up to the diagonal, past which duality repeats them, if they are too many to probe.
    fn range_to_level(&self) -> Option<Span> {
        self.leveller.as_ref()?;
        let last = match self.numbers.diagonal() {
            diagonal if diagonal > self.asked[0] => diagonal,
            _ => self.last(),
        };
        let mut open = self.open().take_while(|&r| r <= last);
        let first = open.next()?;
        open.nth(PROBES).and(Span::new(first, last).ok())
    }

    fn level(&mut self, range: Span) -> Result<(), Reason> {
        let leveller = self.leveller.as_mut().expect("it has a range");
        match leveller.advance(self.numbers, range) {
            Ok((news, steps)) => {
                let r = leveller.r;
                self.probed += steps;
                self.hear(r, news)
            }
            Err(Reason::Limit(_)) => {
                self.leveller = None;
                Ok(())
            }
            Err(stopped) => Err(stopped),
        }
    }

    fn hear(&mut self, r: u64, news: News) -> Result<(), Reason> {
        match news {
            News::None => {}
            News::Blocks(blocks) => {
                self.improve(|numbers| blocks.iter().for_each(|rows| numbers.offer(rows)))
            }
            News::AtLeast(aim, tree) => self.numbers.refuted(r, aim, tree.as_deref())?,
        }
        Ok(())
    }

    fn open(&self) -> impl Iterator<Item = u64> {
        self.numbers
            .unproved(self.asked)
            .iter()
            .copied()
            .filter(|&r| !self.numbers.bounds(r).have_met())
    }

    fn last(&self) -> u64 {
        self.asked[self.asked.len() - 1]
    }

    fn choose_probes(&mut self) {
        let open: Vec<u64> = self.open().filter(|r| !self.given_up.contains(r)).collect();
        // Past the diagonal, duality repeats what is proved before it.
        let near = open.partition_point(|&r| r <= self.numbers.kept(r));
        let open = if near > 0 { &open[..near] } else { &open };
        let room = if self.given_up.is_empty() { PROBES } else { 0 };
        self.probes.extend(evenly_spaced(open, room).map(|r| Probe::new(Question::Number { r })));
    }

    /// Does one round of the probe that has had the fewest steps.
    fn probe(&mut self) -> Result<(), Reason> {
        let Some(at) = (0..self.probes.len()).min_by_key(|&at| self.probes[at].spent) else {
            self.probed += BEFORE_PROBES;
            return Ok(());
        };
        let (probe, work) = (&mut self.probes[at], self.work);
        let r = probe.question.r();
        let known = self.numbers.bounds(r);
        if known.have_met() {
            self.probes.remove(at);
            return Ok(());
        }
        let target = |aim| self.numbers.target_for(self.numbers.block_below(r, aim));
        let news = probe.advance(known, &work.options.monitor, |aim, style| {
            Attempt::new(
                work,
                [&work.board.everything; 2],
                Anchor::ByShift,
                Target { style, ..target(aim) },
            )
        });
        match news {
            Ok((news, steps)) => {
                self.probed += steps;
                self.hear(r, news)?
            }
            Err(Reason::Budget | Reason::Limit(_)) => {
                self.given_up.push(self.probes.remove(at).question.r())
            }
            Err(stopped) => return Err(stopped),
        }
        Ok(())
    }

    fn seek_blocks(&mut self, is_stuck: bool) {
        let (Work { s, board, options, .. }, next) = (self.work, self.numbers.proved as u64 + 1);
        let budget = options.budget.unwrap_or(u64::MAX);
        let probed =
            self.probes.iter().min_by_key(|probe| probe.spent).map(|probe| probe.question.r());
        let far = probed.or(self.leveller.as_ref().map(|leveller| leveller.r).filter(|&r| r > 0));
        let steps = match Greedy::cost(self.numbers) {
            Some(cost)
                if cost > budget
                    || self.greedy.is_none()
                        && cost > tuning::GREEDY_SET_UP * self.climbed
                        && !is_stuck =>
            {
                0
            }
            Some(_) => {
                let mut greedy = self.greedy.take().unwrap_or_else(|| Greedy::new(self.numbers));
                let (mut steps, before) = (0, self.numbers.improvements);
                self.improve(|numbers| steps = greedy.run(numbers, next, far));
                self.greedy = Some(greedy);
                // A run that finds something is free.
                if self.numbers.improvements > before { 0 } else { steps }
            }
            // It would only find the same again.
            None if self.has_guessed => 0,
            None => {
                let (m, steps) = (s.stable_from(), tuning::GUESS_STEPS.min(budget));
                let found = guess(s, far.unwrap_or(self.last()), m, steps, &options.monitor);
                if let Some(set) = found {
                    self.improve(|numbers| numbers.offer(&board.rows(&set.summits(), m)));
                }
                self.has_guessed = true;
                0
            }
        };
        self.credit -= steps as i64;
    }

    /// Lets `change` offer blocks, and starts the rung again if its target has moved.
    fn improve(&mut self, change: impl FnOnce(&mut Numbers<'a>)) {
        let r = self.numbers.proved as u64 + 1;
        let before = self.numbers.kept(r);
        change(self.numbers);
        if self.numbers.kept(r) > before {
            self.descent.restart();
        }
    }
}
