//! Algorithm 3: the fewest divisors among amenable sets, one set for each shadow.

use fixedbitset::FixedBitSet;

use super::{Answer, Meter, Method, Question, Reason, Solver};
use crate::Semigroup;
use crate::amenable::Walk;
use crate::semigroup::Counter;

/// The most bits that the sets of divisors may hold.
const MEMORY: u64 = 1 << 29;
const TOO_LARGE: Reason = Reason::Limit("64 MB of divisors for `amenable`");

pub(super) fn solve(counter: &Counter<'_>, question: Question, meter: &mut Meter<'_>) -> Answer {
    let s = counter.s;
    let m = question.start(s);
    // The paper states the algorithm for every m, but below 2c − 1 it gives wrong values.
    if m < s.stable_from() {
        return Answer::NotApplicable;
    }
    let mut best = (u64::MAX, Vec::new());
    match minimise(s, question.r(), m, meter, &mut best) {
        Ok(()) => Answer::exact(Method::Amenable.name(), best.0 - question.offset(s), Some(best.1)),
        Err(reason) => Answer::undecided(counter, question, Some(best.0), reason, meter.monitor),
    }
}

fn minimise(
    s: &Semigroup,
    r: u64,
    m: u64,
    meter: &mut Meter<'_>,
    best: &mut (u64, Vec<u64>),
) -> Result<(), Reason> {
    meter.spend(0)?;
    // Each element of S below m − c divides m, and no amenable set reaches past m + ρ_r.
    let (low, high) = (m.saturating_sub(s.conductor()), m + s.rho(r).ok_or(TOO_LARGE)?);
    let below = s.count_below(low);
    let width = high - low + 1;
    let bits = width.checked_mul(high - m + 1).filter(|&bits| bits <= MEMORY).ok_or(TOO_LARGE)?;
    meter.ensure_left(bits)?;
    let divisors = |x| {
        meter.spend(width)?;
        let mut set = FixedBitSet::with_capacity(width as usize);
        set.extend((low..=x).filter(|&y| s.divides(y, x)).map(|y| (y - low) as usize));
        Ok(set)
    };
    let divisors: Vec<FixedBitSet> = (m..=high).map(divisors).collect::<Result<_, _>>()?;

    // The i-th union holds the divisors of the first i elements of the current set.
    let mut unions = vec![FixedBitSet::with_capacity(width as usize); r as usize];
    let mut walk = Walk::new(s, m, r as usize, true);
    while let Some(set) = walk.step() {
        let size = set.len();
        let newest = &divisors[(set[size - 1] - m) as usize];
        if let [before, after, ..] = &mut unions[size - 1..] {
            after.clone_from(before);
            after.union_with(newest);
        } else {
            let count = below + unions[size - 1].union_count(newest) as u64;
            if count < best.0 {
                *best = (count, set.to_vec());
            }
        }
        meter.spend(width / 64 + 16 * std::mem::take(&mut walk.tested))?;
    }
    Ok(())
}
