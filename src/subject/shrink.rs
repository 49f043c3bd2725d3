//! Makes a disagreement as small as it can: by genus, then generators, then r, then m.

use std::time::Duration;

use super::oracle::{Divergence, consult};
use super::report::Kind;
use super::{Comparison, Subject, panics};
use crate::method::{Monitor, Query, Question};
use crate::semigroup::Filter;
use crate::{Corpus, Selection, Semigroup, Span, limits};

/// Every genus is tried whole, smallest first, until this many semigroups have been. With no
/// filter, that is up to genus 8.
const SEMIGROUPS: usize = 156;

/// The most values of r that each of them is asked.
const RANKS: u64 = 12;

/// The time for each of the two stages, since a subject may be slow.
const TIME: Duration = Duration::from_secs(30);

/// Gaps are filled one at a time only up to this conductor.
const CONDUCTOR: u64 = 10_000;

/// The questions that a conjecture speaks of. A counterexample must be one of them.
#[derive(Clone, Debug, Default)]
pub(super) struct Hypothesis {
    pub filter: Filter,
    pub r: Option<Selection>,
    pub m: Option<Selection>,
}

impl Hypothesis {
    fn admits(&self, s: &Semigroup, question: Question) -> bool {
        let holds = |range: &Option<Selection>, x: Option<u64>| match range.as_ref().zip(x) {
            Some((range, x)) => range.has(s, x),
            None => true,
        };
        holds(&self.r, Some(question.r())) && holds(&self.m, question.m()) && self.filter.keeps(s)
    }

    /// The first questions about `s` of the kind of `like`.
    fn first_queries(&self, s: &Semigroup, like: Question) -> Vec<Query> {
        let first = |range: &Option<Selection>, least: u64, count: u64| {
            let spans = range
                .as_ref()
                .map_or(Vec::from_iter(Span::new(least, u64::MAX)), |x| x.spans(s, least));
            Vec::from_iter(spans.into_iter().filter_map(|span| span.chunks(count).next()))
        };
        let ms = first(&self.m, 0, 2 * s.conductor() + 2);
        let ms = if like.m().is_some() { ms.into_iter().map(Some).collect() } else { vec![None] };
        let of_rank = |r: Span| ms.iter().filter_map(move |&m| Query::new(r, m).ok());
        first(&self.r, 1, like.r().clamp(4, RANKS)).into_iter().flat_map(of_rank).collect()
    }
}

pub(super) fn shrink(
    comparison: &Comparison,
    subject: &mut dyn Subject,
    start: Divergence,
) -> Divergence {
    let stage = || comparison.monitor.part(Some(TIME));
    let mut shrinker = Shrinker { comparison, subject, sort: start.sort(), stage: stage() };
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
    /// The [sort](Divergence::sort) that is sought.
    sort: (bool, bool),
    /// Stops when the time for this stage is over.
    stage: Monitor,
}

impl Shrinker<'_> {
    /// The first disagreement of the same kind among the small semigroups up to that of `start`.
    fn smallest(&mut self, start: &Divergence) -> Option<Divergence> {
        let (hypothesis, mut tried) = (&self.comparison.hypothesis, 0);
        for genus in 0..=start.s.genus().min(limits::CORPUS_GENUS) {
            let corpus = Corpus::by_genus(genus.into()).ok()?.filtered(hypothesis.filter.clone());
            let members = corpus.members(&self.stage).map(|member| member.semigroup);
            let mut semigroups = Vec::from_iter(members.filter(|s| *s <= start.s));
            semigroups.sort();
            for s in &semigroups {
                let mut queries = hypothesis.first_queries(s, start.question).into_iter();
                if let Some(found) = queries.find_map(|query| self.first(s, query)) {
                    return Some(found);
                }
            }
            tried += semigroups.len();
            if tried >= SEMIGROUPS {
                break;
            }
        }
        None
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
        let hypothesis = &self.comparison.hypothesis;
        filled.chain(lower_r).chain(lower_m).find_map(|(s, r, m)| {
            let query = Query::new(r.into(), m.map(Span::from)).ok()?;
            query
                .questions()
                .all(|question| hypothesis.admits(&s, question))
                .then(|| self.first(&s, query))?
        })
    }

    fn first(&mut self, s: &Semigroup, query: Query) -> Option<Divergence> {
        self.stage.go_on().ok()?;
        let truths = consult(s, &[query], self.comparison.oracle_limit, &self.stage);
        for (question, truth) in query.questions().map(|question| (question, truths[&question])) {
            self.stage.go_on().ok()?;
            let given = panics::ask(self.subject, s, question);
            let (kind, _) = self.comparison.judge(s, question, truth, &given);
            let found = Divergence { s: s.clone(), question, truth, given };
            if matches!(kind, Kind::Disagreed | Kind::Faults) && found.sort() == self.sort {
                return Some(found);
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
