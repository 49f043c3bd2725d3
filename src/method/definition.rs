//! δ^r(m) as Definition 3 states it: the fewest divisors of r elements from m up.
//!
//! Subsets are tried in lexicographic order. Two facts cut the list short, and neither is a result
//! of the paper: an element above all that were chosen adds at least one divisor, itself; and
//! #D(x) ≥ x + 1 − 2g, since each gap rules out at most two of 0, …, x.

use fixedbitset::FixedBitSet;

use super::{Answer, Meter, Method, Question, Reason, Region, Solver};
use crate::Semigroup;
use crate::semigroup::Counter;

/// The most bits that the table of divisors may hold.
const MEMORY: u64 = 1 << 29;

/// The depth of the recursion is r.
const DEEPEST: u64 = 1000;

pub(super) fn solve(counter: &Counter<'_>, question: Question, meter: &mut Meter<'_>) -> Answer {
    solve_within(counter, question, Region::ALL, meter)
}

/// The same with only the elements of `region`.
pub(super) fn solve_within(
    counter: &Counter<'_>,
    question: Question,
    region: Region,
    meter: &mut Meter<'_>,
) -> Answer {
    let (s, mut best) = (counter.s, None);
    match (minimise(s, question, region, meter, &mut best), best) {
        (Ok(()), Some((count, set))) => {
            Answer::exact(Method::Definition.name(), count - question.offset(s), Some(set))
        }
        (Ok(()), None) => unreachable!("the first r candidates are a configuration"),
        (Err(reason), best) => Answer::undecided(
            counter,
            question,
            best.map(|(count, _)| count),
            reason,
            meter.monitor,
        ),
    }
}

/// A number of divisors, and a configuration that has so many.
type Best = Option<(u64, Vec<u64>)>;

fn minimise(
    s: &Semigroup,
    question: Question,
    region: Region,
    meter: &mut Meter<'_>,
    best: &mut Best,
) -> Result<(), Reason> {
    let (r, m) = (question.r(), question.start(s));
    // The first r elements from m have at most m + r divisors, and any x from here on has more.
    let end = m + r + 2 * s.genus();
    // Each element of S below `low` divides every candidate, so the sets need not hold it.
    let low = m.saturating_sub(s.conductor());
    let bits = (end - m).saturating_mul(end - low);
    if bits > MEMORY || r > DEEPEST {
        return Err(Reason::Limit("r = 1000 and 64 MB of divisors for `definition`"));
    }
    meter.spend(bits)?;
    let divisors = |x| {
        let mut set = FixedBitSet::with_capacity((end - low) as usize);
        set.extend((low..=x).filter(|&y| s.divides(y, x)).map(|y| (y - low) as usize));
        (x, set)
    };
    let candidates: Vec<_> = (m..end).filter(|&x| region.has(s, x)).map(divisors).collect();
    let nothing = FixedBitSet::with_capacity((end - low) as usize);
    let ended = choose(r, &candidates, &mut Vec::new(), &nothing, meter, best);
    if let Some((count, _)) = best {
        *count += s.count_below(low);
    }
    ended
}

/// Tries each way to add `missing` of the candidates to `chosen`, whose divisors are `union`.
fn choose(
    missing: u64,
    candidates: &[(u64, FixedBitSet)],
    chosen: &mut Vec<u64>,
    union: &FixedBitSet,
    meter: &mut Meter<'_>,
    best: &mut Best,
) -> Result<(), Reason> {
    if missing == 0 {
        *best = Some((union.count_ones(..) as u64, chosen.clone()));
        return Ok(());
    }
    let mut larger = union.clone();
    for (i, (x, divisors)) in candidates.iter().enumerate() {
        meter.spend(8 + union.as_slice().len() as u64)?;
        let at_least = union.union_count(divisors) as u64 + (missing - 1);
        if best.as_ref().is_some_and(|(count, _)| at_least >= *count) {
            continue;
        }
        larger.clone_from(union);
        larger.union_with(divisors);
        chosen.push(*x);
        choose(missing - 1, &candidates[i + 1..], chosen, &larger, meter, best)?;
        chosen.pop();
    }
    Ok(())
}
