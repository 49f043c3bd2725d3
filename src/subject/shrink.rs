//! Makes a disagreement as small as it can: by genus, then generators, then r, then m.

use std::time::Duration;

use super::oracle::{Divergence, consult};
use super::report::Kind;
use super::{Comparison, Response, Subject};
use crate::method::{Monitor, Query};
use crate::{Corpus, Semigroup, Span};

/// Every question up to this genus and this r is tried, smallest first.
const GENUS: u64 = 8;
const RANK: u64 = 12;

/// The time for each of the two stages, since a subject may be slow.
const TIME: Duration = Duration::from_secs(30);

/// Gaps are filled one at a time only up to this conductor.
const CONDUCTOR: u64 = 10_000;

pub(super) fn shrink(
    comparison: &Comparison,
    subject: &mut dyn Subject,
    start: Divergence,
) -> Divergence {
    let stage = || comparison.monitor.part(Some(TIME));
    let mut shrinker = Shrinker { comparison, subject, stage: stage() };
    let mut best = shrinker.smallest(&start).unwrap_or(start);
    shrinker.stage = stage();
    while let Some(smaller) = shrinker.step(&best) {
        best = smaller;
    }
    best
}

struct Shrinker<'a> {
    comparison: &'a Comparison,
    subject: &'a mut dyn Subject,
    /// Stops when the time for this stage is over.
    stage: Monitor,
}

impl Shrinker<'_> {
    /// The first disagreement of the same kind among the small semigroups up to that of `start`.
    fn smallest(&mut self, start: &Divergence) -> Option<Divergence> {
        let corpus = Corpus::by_genus(Span::new(0, GENUS.min(start.s.genus())).ok()?).ok()?;
        let mut semigroups: Vec<Semigroup> = corpus.iter().filter(|s| *s <= start.s).collect();
        semigroups.sort();
        let r = Span::new(1, start.question.r().clamp(4, RANK)).ok()?;
        semigroups.iter().find_map(|s| {
            let m = Span::new(0, 2 * s.conductor() + 1).ok()?;
            self.first(s, Query::new(r, start.question.m().and(Some(m))).ok()?)
        })
    }

    /// A disagreement with one gap filled, or with a smaller r or m.
    fn step(&mut self, from: &Divergence) -> Option<Divergence> {
        let Divergence { s, question, .. } = from;
        let (r, m) = (question.r(), question.m());
        let gaps: Vec<u64> =
            if s.conductor() <= CONDUCTOR { s.gaps().collect() } else { Vec::new() };
        let special =
            |&x: &u64| s.contains(2 * x) && s.minimal_generators().all(|n| s.contains(x + n));
        let filled = gaps.iter().rev().copied().filter(special).flat_map(|gap| {
            let larger = Semigroup::from_generators(s.minimal_generators().chain([gap])).ok();
            // The fault may depend on where m lies between c and 2c.
            let shift = larger.as_ref().map_or(0, |larger| s.conductor() - larger.conductor());
            (0..3).filter_map(move |times| {
                Some((larger.clone()?, r, m.map(|m| m.saturating_sub(times * shift))))
            })
        });
        let lower_r = below(r).filter(|&r| r > 0).map(|r| (s.clone(), r, m));
        let lower_m = m.into_iter().flat_map(below).map(|m| (s.clone(), r, Some(m)));
        filled
            .chain(lower_r)
            .chain(lower_m)
            .find_map(|(s, r, m)| self.first(&s, Query::new(r.into(), m.map(Span::from)).ok()?))
    }

    fn first(&mut self, s: &Semigroup, query: Query) -> Option<Divergence> {
        self.stage.go_on().ok()?;
        for (question, truth) in consult(s, &query, self.comparison.oracle_limit, &self.stage) {
            self.stage.go_on().ok()?;
            let response = self.subject.ask(s, question);
            let (kind, _) = self.comparison.judge(s, question, truth, &response);
            if let (Kind::Disagreed, Response::Value(given)) = (kind, response) {
                return Some(Divergence { s: s.clone(), question, truth, given });
            }
        }
        None
    }
}

/// 0, then values that close in on `n` from below.
fn below(n: u64) -> impl Iterator<Item = u64> {
    (0..u64::BITS)
        .map(move |halvings| n >> halvings)
        .take_while(|&step| step > 0)
        .map(move |step| n - step)
}
