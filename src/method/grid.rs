//! A request as one piece of work: every r of one list, with every m of another.

use std::collections::BTreeMap;

use super::{Query, Question};
use crate::Span;

/// Both lists rise, may have holes, and are not empty. Its cells come with r outermost.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub ranks: Vec<u64>,
    /// The values of m. `None` for numbers.
    pub starts: Option<Vec<u64>>,
}

/// The members of some ranges, in increasing order and each once.
pub(crate) fn members(spans: impl IntoIterator<Item = Span>) -> Vec<u64> {
    Span::united(spans).into_iter().flat_map(Span::iter).collect()
}

impl From<&Query> for Grid {
    fn from(query: &Query) -> Self {
        Self { ranks: query.r().iter().collect(), starts: query.m().map(|m| m.iter().collect()) }
    }
}

impl Grid {
    /// As few grids as ask just what the queries do.
    pub fn all(queries: &[Query]) -> Vec<Self> {
        let each = || queries.iter().map(Self::from).collect();
        if queries.len() < 2 {
            return each();
        }
        let mut by_m = BTreeMap::<_, Vec<Span>>::new();
        queries
            .iter()
            .for_each(|query| by_m.entry(query.m().map(Span::ends)).or_default().push(query.r()));
        let mut by_r = BTreeMap::<_, Vec<Span>>::new();
        for (m, r) in by_m {
            let key = (m.is_some(), Vec::from_iter(Span::united(r).into_iter().map(Span::ends)));
            by_r.entry(key)
                .or_default()
                .extend(m.and_then(|(first, last)| Span::new(first, last).ok()));
        }
        let grids = Vec::from_iter(by_r.into_iter().map(|((has_m, r), m)| Self {
            ranks: r.into_iter().flat_map(|(first, last)| first..=last).collect(),
            starts: has_m.then(|| members(m)),
        }));
        // What is asked twice is answered twice.
        let count = grids.iter().map(|grid| grid.count() as u64).sum::<u64>();
        if count == queries.iter().map(Query::count).sum::<u64>() { grids } else { each() }
    }

    /// The cells for each r.
    pub fn width(&self) -> usize {
        self.starts.as_ref().map_or(1, Vec::len)
    }

    pub fn count(&self) -> usize {
        self.ranks.len() * self.width()
    }

    pub fn questions(&self) -> impl Iterator<Item = Question> {
        self.ranks.iter().flat_map(move |&r| {
            let distances = self.starts.iter().flatten().map(move |&m| Question::Distance { r, m });
            distances.chain(self.starts.is_none().then_some(Question::Number { r }))
        })
    }

    /// Where `question` comes among the [questions](Self::questions), if it is one of them.
    pub fn place(&self, question: Question) -> Option<usize> {
        let column = match (&self.starts, question.m()) {
            (None, None) => 0,
            (Some(starts), Some(m)) => place_in(starts, m)?,
            _ => return None,
        };
        Some(place_in(&self.ranks, question.r())? * self.width() + column)
    }

    /// Its least part with no new hole that has the cells at these places.
    pub fn around(&self, places: impl Iterator<Item = usize>) -> Option<Self> {
        let cell = |at: usize| [at / self.width(), at % self.width()].map(|x| Span::from(x as u64));
        let [rows, columns] = places.map(cell).reduce(|[a, b], [c, d]| [a.hull(c), b.hull(d)])?;
        let part =
            |list: &[u64], span: Span| list[span.first() as usize..=span.last() as usize].to_vec();
        let starts = self.starts.as_ref().map(|starts| part(starts, columns));
        Some(Self { ranks: part(&self.ranks, rows), starts })
    }
}

/// How many members of a rising list are below x. It is at once if the list has no hole.
pub(crate) fn count_below(list: &[u64], x: u64) -> usize {
    let most = x.saturating_sub(list.first().copied().unwrap_or(x)).min(list.len() as u64) as usize;
    if most == 0 || list[most - 1] < x { most } else { list[..most].partition_point(|&y| y < x) }
}

fn place_in(list: &[u64], x: u64) -> Option<usize> {
    Some(count_below(list, x)).filter(|&at| list.get(at) == Some(&x))
}
