//! The dynamic program: the most members that d slices can have, for each number of holes.
//!
//! The slices are placed in rising order of z, each at most n above the last. Only charges count, so
//! each z may be taken as great as it can be: it *lands* on the top of its charge, or it *jumps* the
//! whole of n. A jump adds the same to every entry of a front, so only a landing makes a new one.

use std::rc::Rc;

use super::slices::Slices;
use crate::method::kernel::raise;
use crate::method::{Monitor, Reason};

/// What a state costs in bytes, and in steps for each slice that is placed.
const BYTES_OF_A_STATE: u64 = 100;
pub(super) const STEPS_OF_A_STATE: u64 = 40;

/// With `first + i` holes, the slices so far have at most `members[i] + gain` members.
#[derive(Clone)]
struct Front {
    first: i64,
    gain: u32,
    members: Rc<[u32]>,
}

/// The best slices that end at z.
struct State {
    z: i64,
    front: Front,
}

/// The best of several fronts, up to `last` holes. `None` if they all have more.
fn best_of<'a>(fronts: impl Iterator<Item = &'a Front> + Clone, last: i64) -> Option<Front> {
    let fronts = fronts.filter(|front| front.first <= last);
    let first = fronts.clone().map(|front| front.first).min()?;
    let end = fronts.clone().map(|front| front.first + front.members.len() as i64).max()?;
    let mut members = Rc::from_iter((first..end.min(last + 1)).map(|_| 0));
    let entries: &mut [u32] = Rc::get_mut(&mut members).expect("it is new");
    for front in fronts {
        raise(&mut entries[(front.first - first) as usize..], &front.members, front.gain);
    }
    Some(Front { first, gain: 0, members })
}

/// The best of the fronts in a queue, for a few merges each. The older ones are kept as the best
/// from each on, and the newer ones as the best of them all.
#[derive(Default)]
struct Queue {
    /// Each front is with the last charge that it can land on. The oldest of these is on top.
    older: Vec<(i64, Front)>,
    newer: Vec<(i64, Front)>,
    best_of_newer: Option<Front>,
}

impl Queue {
    fn push(&mut self, reach: i64, front: Front, last: i64) {
        self.best_of_newer = best_of(self.best_of_newer.iter().chain([&front]), last);
        self.newer.push((reach, front));
    }

    /// The best of those that can land on the charge x.
    fn best(&mut self, x: i64, last: i64) -> Option<Front> {
        self.older.truncate(self.older.partition_point(|(reach, _)| *reach >= x));
        if self.newer.first().is_some_and(|(reach, _)| *reach < x) {
            for (reach, front) in self.newer.drain(..).rev().take_while(|(reach, _)| *reach >= x) {
                let later = self.older.last().map(|(_, front)| front);
                let best = best_of(later.into_iter().chain([&front]), last);
                self.older.extend(best.map(|best| (reach, best)));
            }
            self.best_of_newer = None;
        }
        best_of(
            self.older.last().map(|(_, front)| front).into_iter().chain(&self.best_of_newer),
            last,
        )
    }
}

pub(super) struct Program<'a> {
    pub slices: &'a Slices,
    /// The most holes that are asked about.
    pub holes: i64,
}

impl Program<'_> {
    /// At r − 1: an upper bound on β(r).
    pub fn run(&self, monitor: &Monitor) -> Result<Vec<u64>, Reason> {
        let (slices, mut best) = (self.slices, vec![0; self.holes as usize + 1]);
        let nothing = Front { first: 0, gain: 0, members: Rc::new([0]) };
        let start = |x| self.placed(&nothing, slices.top(x));
        let mut states = Vec::from_iter(self.charges().map(start));
        for left in (1..slices.d).rev() {
            let mut next = self.landings(&states, left, monitor)?;
            for State { z, front } in states {
                let jumped = self.placed(&front, z + slices.n);
                if slices.charge(jumped.z) >= slices.genus {
                    self.finish(&jumped, left - 1, &mut best, monitor)?;
                } else if jumped.front.first <= self.last(slices.charge(jumped.z), left - 1) {
                    next.push(jumped);
                }
            }
            next.sort_by_key(|state| state.z);
            states = next;
        }
        states.iter().try_for_each(|state| self.finish(state, 0, &mut best, monitor))?;
        (1..best.len()).rev().for_each(|r| best[r - 1] = best[r - 1].max(best[r]));
        Ok(best[1..].iter().map(|&members| members.into()).collect())
    }

    /// From a lower charge no slice reaches a hole, and from a greater one on none has a member.
    fn charges(&self) -> std::ops::Range<i64> {
        -self.slices.genus - self.slices.n..self.slices.genus
    }

    /// The most holes worth keeping, if `left` more slices will have at least the charge x.
    fn last(&self, x: i64, left: i64) -> i64 {
        self.holes - left * self.slices.holes(x)
    }

    fn placed(&self, front: &Front, z: i64) -> State {
        let x = self.slices.charge(z);
        let first = front.first + self.slices.holes(x);
        let gain = front.gain + self.slices.members(x) as u32;
        State { z, front: Front { first, gain, members: Rc::clone(&front.members) } }
    }

    /// The states that the next slice gives by landing. It is one of `left` slices.
    fn landings(
        &self,
        states: &[State],
        left: i64,
        monitor: &Monitor,
    ) -> Result<Vec<State>, Reason> {
        let slices = self.slices;
        let range =
            |state: &State| (slices.charge(state.z), slices.charge(state.z + slices.n + 1) - 1);
        let mut groups = states.chunk_by(|one, other| range(one) == range(other)).peekable();
        let (mut queue, mut landed) = (Queue::default(), Vec::new());
        for x in self.charges() {
            let last = self.last(x, left);
            while let Some(group) = groups.next_if(|group| range(&group[0]).0 <= x) {
                let entries: usize = group.iter().map(|state| state.front.members.len()).sum();
                monitor.add_steps(STEPS_OF_A_STATE * group.len() as u64 + entries as u64 / 4);
                monitor.go_on()?;
                if let Some(front) = best_of(group.iter().map(|state| &state.front), last) {
                    queue.push(range(&group[0]).1, front, last);
                }
            }
            landed.extend(queue.best(x, last).map(|front| self.placed(&front, slices.top(x))));
        }
        Ok(landed)
    }

    /// Ends with `left` jumps, which give the most holes, and notes the result.
    fn finish(
        &self,
        state: &State,
        left: i64,
        best: &mut [u32],
        monitor: &Monitor,
    ) -> Result<(), Reason> {
        let (slices, Front { first, gain, members }) = (self.slices, &state.front);
        let holes = |jumps| slices.holes(slices.charge(state.z + jumps * slices.n));
        let first = (first + (1..=left).map(holes).sum::<i64>()).min(self.holes) as usize;
        raise(&mut best[first..], members, *gain);
        let (last, beyond) = (best.len() - 1, members.iter().skip(best.len() - first));
        best[last] = best[last].max(beyond.max().map_or(0, |most| most + gain));
        monitor.add_steps(4 * left as u64 + members.len() as u64 / 4);
        monitor.go_on()
    }

    /// About the most memory that [`run`](Self::run) holds at once.
    pub fn bytes(&self) -> u64 {
        let &Slices { d, n, genus, .. } = self.slices;
        let mut entries = vec![0; d as usize];
        for x in -genus..genus {
            let mut least = 0;
            for (placed, entries) in (1..).zip(&mut entries) {
                least +=
                    self.slices.holes(self.slices.charge(self.slices.top(x) - (placed - 1) * n));
                let most = (placed * self.slices.holes(x)).min(self.last(x, d - placed));
                *entries += (most + 1 - least).max(0);
            }
        }
        // A front lives until its jumps have passed every charge with members.
        let life = (2 * genus * d / n + 2).min(d) as usize;
        let fronts = entries.windows(life).map(|layers| layers.iter().sum::<i64>()).max();
        let queue = (n / d + 2).min(2 * genus) * self.holes;
        4 * (fronts.unwrap_or(0) + queue) as u64 + BYTES_OF_A_STATE * (d * (n + 2 * genus)) as u64
    }
}
