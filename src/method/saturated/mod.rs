//! Every number and distance of a saturated semigroup, by a recursion on its residue classes.
//! `docs/mathematics/structure.md` has the proof.

mod chain;
mod fronts;
mod witness;

use chain::{Chain, Strip};
use fronts::Fronts;

use super::{Answer, Grid, Meter, Method, Options, Question, Reason, Solver};
use crate::Semigroup;
use crate::semigroup::Counter;

/// A front counts columns in 16 bits.
const LARGEST_CONDUCTOR: u64 = u16::MAX as u64;

/// The r up to this are done first, and then [`GROWTH`] times as many at each pass. So a run that
/// is stopped has the small r, and one that ends has lost little.
const FIRST_PASS: u64 = 64;
const GROWTH: u64 = 8;

pub(super) fn solve(s: &Semigroup, grid: &Grid, options: &Options) -> Vec<Answer> {
    if !s.is_saturated() {
        return vec![Answer::NotApplicable; grid.count()];
    }
    let mut answers = vec![None; grid.count()];
    let ended = in_passes(s, grid, options, &mut answers);
    let counter = Counter::new(s);
    let or_bounds = |(question, answer): (Question, Option<Answer>)| {
        answer.unwrap_or_else(|| {
            let reason = ended.expect_err("a value is left open");
            Answer::undecided(&counter, question, None, reason, &options.monitor)
        })
    };
    grid.questions().zip(answers).map(or_bounds).collect()
}

/// Roughly its steps, if S is within its limit.
pub(super) fn cost(s: &Semigroup, grid: &Grid) -> Option<u64> {
    let c = Some(s.conductor()).filter(|&c| c <= LARGEST_CONDUCTOR)?;
    let rows = grid.ranks.iter().copied().filter(|&r| r <= s.genus()).max()?;
    // All m share the windows past c. Those that start below c belong to one m.
    let early = grid.starts.iter().flatten().filter(|&&m| m < s.stable_from()).count() as u64;
    Some((c + early * (c - s.genus())) * (2000 + 4 * rows + rows * rows / 256))
}

fn in_passes(
    s: &Semigroup,
    grid: &Grid,
    options: &Options,
    answers: &mut [Option<Answer>],
) -> Result<(), Reason> {
    if s.conductor() > LARGEST_CONDUCTOR {
        return Err(Reason::Limit("a conductor of 65,535 for `saturated`"));
    }
    options.monitor.go_on()?;
    let (chain, mut meter) = (Chain::new(s), Meter::shared(options, grid.count()));
    let starts = grid.starts.clone().unwrap_or(vec![s.stable_from()]);
    // No column agrees with more than g rows.
    let needed = |r: u64| if r > s.genus() { 0 } else { r };
    let offset = if grid.starts.is_some() { 0 } else { Question::Number { r: 1 }.offset(s) };
    let (mut done, mut reach) = (0, FIRST_PASS);
    while done < grid.ranks.len() {
        let count = grid.ranks[done..].iter().take_while(|&&r| needed(r) <= reach).count();
        let ranks = &grid.ranks[done..done + count];
        let most = ranks.iter().copied().map(needed).max().unwrap_or(0);
        let mut fronts = Fronts::new(&chain, most, options.witnesses, &mut meter);
        for (column, &m) in starts.iter().enumerate().filter(|_| count > 0) {
            let found = at(s, &mut fronts, ranks, m, options)?;
            for (row, (distance, witness)) in (done..).zip(found) {
                let answer = Answer::exact(Method::Saturated.name(), distance - offset, witness);
                answers[row * starts.len() + column] = Some(answer);
            }
            options.monitor.advance(count as u64);
        }
        (done, reach) = (done + count, reach * GROWTH);
    }
    Ok(())
}

type Distance = (u64, Option<Vec<u64>>);

/// δ^r(m) for each r, with its witness if one is wanted.
fn at(
    s: &Semigroup,
    fronts: &mut Fronts<'_, '_>,
    ranks: &[u64],
    m: u64,
    options: &Options,
) -> Result<Vec<Distance>, Reason> {
    // From 2c − 1 on, the blocks move with m.
    let (c, start) = (s.conductor() as u32, m.min(s.stable_from()) as u32);
    let strip = Strip { level: 0, lo: start.saturating_sub(c), m: start, hi: start + c };
    let moved = m - u64::from(start);
    let (id, below) = (fronts.of(strip)?, u64::from(fronts.chain.level(strip).below(start)));
    let mut distance = |r: u64| {
        let columns = usize::try_from(r).ok().and_then(|r| fronts.all[id].columns.get(r).copied());
        let rows = options.witnesses.then(|| fronts.rows(strip, r as usize)).transpose()?;
        let witness = rows.map(|mut rows| {
            rows.sort_unstable();
            rows.into_iter().map(|x| u64::from(x) + moved).collect()
        });
        Ok((r + below + moved - u64::from(columns.unwrap_or(0)), witness))
    };
    ranks.iter().map(|&r| distance(r)).collect()
}
