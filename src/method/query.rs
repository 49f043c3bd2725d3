//! What is asked.

use std::fmt;

use crate::bounds::Bounds;
use crate::error::{Error, Result, at_most};
use crate::{Selection, Semigroup, Span, limits};

/// One value of a semigroup.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Question {
    /// E(S, r).
    Number {
        /// The size of a configuration.
        r: u64,
    },
    /// δ^r(m).
    Distance {
        /// The size of a configuration.
        r: u64,
        /// The least integer that a configuration may hold.
        m: u64,
    },
}

impl Question {
    /// The size of a configuration.
    pub fn r(self) -> u64 {
        match self {
            Self::Number { r } | Self::Distance { r, .. } => r,
        }
    }

    /// m, if this is a distance.
    pub fn m(self) -> Option<u64> {
        match self {
            Self::Number { .. } => None,
            Self::Distance { m, .. } => Some(m),
        }
    }

    /// The question in words, such as `E(<3,5>, 2)` or `delta^2(<3,5>, 9)`.
    pub fn about(self, s: &Semigroup) -> impl fmt::Display {
        match self {
            Self::Number { r } => format!("E({s}, {r})"),
            Self::Distance { r, m } => format!("delta^{r}({s}, {m})"),
        }
    }

    /// The question with its bounds, for a progress line.
    pub(crate) fn closing(self, Bounds { lower, upper, .. }: Bounds) -> String {
        match self {
            Self::Number { r } => format!("{lower} <= E(S, {r}) <= {upper}"),
            Self::Distance { r, m } => format!("{lower} <= delta^{r}({m}) <= {upper}"),
        }
    }

    /// Where its configurations start: m, or max(2c − 1, 0) for a number.
    pub(crate) fn start(self, s: &Semigroup) -> u64 {
        self.m().unwrap_or(s.stable_from())
    }

    /// What to take from a count of divisors to get the value: m + 1 − 2g for a number.
    pub(crate) fn offset(self, s: &Semigroup) -> u64 {
        match self {
            Self::Number { .. } => s.stable_from() + 1 - 2 * s.genus(),
            Self::Distance { .. } => 0,
        }
    }
}

/// A range of numbers, or a table of distances, within the [`limits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Query {
    r: Span,
    m: Option<Span>,
}

impl Query {
    /// E(S, r) for each r.
    pub fn numbers(r: Span) -> Result<Self> {
        Self::new(r, None)
    }

    /// δ^r(m) for each r and m.
    pub fn distances(r: Span, m: Span) -> Result<Self> {
        Self::new(r, Some(m))
    }

    /// The queries that together ask these r of `s`: distances if there is an `m`, and otherwise
    /// numbers. There are none if a selection has no value for `s`.
    pub fn selected(s: &Semigroup, r: &Selection, m: Option<&Selection>) -> Result<Vec<Self>> {
        let ms = m.map_or(vec![None], |m| m.spans(s, 0).into_iter().map(Some).collect());
        let (mut queries, mut count) = (Vec::new(), 0);
        for r in r.spans(s, 1) {
            for &m in &ms {
                let query = Self::new(r, m)?;
                count += query.count();
                Query::ensure_count_fits(count)?;
                queries.push(query);
            }
        }
        Ok(queries)
    }

    /// Distances if there is an `m`, and otherwise numbers.
    pub(crate) fn new(r: Span, m: Option<Span>) -> Result<Self> {
        at_most("m", m.map_or(0, Span::last), limits::M)?;
        if r.first() == 0 {
            return Err(Error::invalid("r must be at least 1"));
        }
        at_most("r", r.last(), limits::R)?;
        let query = Self { r, m };
        Query::ensure_count_fits(query.count())?;
        Ok(query)
    }

    /// The least query that has all of `questions`, which must be of one kind. It may be past the
    /// limit on the number of values.
    pub(crate) fn hull(questions: impl Iterator<Item = Question>) -> Option<Self> {
        let single =
            |question: Question| Self { r: question.r().into(), m: question.m().map(Span::from) };
        questions.map(single).reduce(|one, other| Self {
            r: one.r.hull(other.r),
            m: one.m.zip(other.m).map(|(one, other)| one.hull(other)),
        })
    }

    /// Few queries that ask just these questions, which must be within the limits.
    pub(crate) fn covering(questions: impl Iterator<Item = Question>) -> Vec<Self> {
        let mut questions = Vec::from_iter(questions);
        questions.sort_unstable();
        questions.dedup();
        let follows = |one: &Question, next: &Question| {
            one.r() == next.r() && one.m().is_some_and(|m| next.m() == Some(m + 1))
        };
        let rows = questions.chunk_by(follows).filter_map(|run| Self::hull(run.iter().copied()));
        let mut queries = Vec::from_iter(rows);
        queries.sort_by_key(|query| query.m.map(|m| (m.first(), m.last())));
        queries.dedup_by(|next, query| {
            let is_below = query.m == next.m && query.r.last() + 1 == next.r.first();
            query.r = if is_below { query.r.hull(next.r) } else { query.r };
            is_below
        });
        queries
    }

    /// The range of r.
    pub fn r(&self) -> Span {
        self.r
    }

    /// The range of m, for distances.
    pub fn m(&self) -> Option<Span> {
        self.m
    }

    /// How many values are asked.
    pub fn count(&self) -> u64 {
        self.r.len().saturating_mul(self.m.map_or(1, Span::len))
    }

    /// The questions, with r outermost. Answers come in this order.
    pub fn questions(&self) -> impl Iterator<Item = Question> + use<> {
        let m = self.m;
        self.r.iter().flat_map(move |r| {
            let distances = m.into_iter().flat_map(Span::iter);
            let number = m.is_none().then_some(Question::Number { r });
            distances.map(move |m| Question::Distance { r, m }).chain(number)
        })
    }

    /// The questions of several queries, by r and then by m, numbers first.
    pub(crate) fn questions_of(queries: &[Self]) -> Vec<Question> {
        let mut questions = Vec::from_iter(queries.iter().flat_map(Self::questions));
        questions.sort_unstable();
        questions
    }

    /// Where `question` comes among the [questions](Self::questions), if it is one of them.
    pub fn place(&self, question: Question) -> Option<usize> {
        let within = |span: Span, x: u64| span.iter().contains(&x).then(|| x - span.first());
        let row = within(self.r, question.r())?;
        match (self.m, question.m()) {
            (None, None) => Some(row as usize),
            (Some(ms), Some(m)) => Some((row * ms.len() + within(ms, m)?) as usize),
            _ => None,
        }
    }

    /// Queries of at most `size` values each, which ask the same questions in the same order.
    pub(crate) fn pieces(self, size: u64) -> impl Iterator<Item = Self> {
        self.r.chunks((size / self.m.map_or(1, Span::len)).max(1)).flat_map(move |r| {
            let parts = self.m.into_iter().flat_map(move |m| m.chunks(size)).map(Some);
            parts.chain(self.m.is_none().then_some(None)).map(move |m| Self { r, m })
        })
    }

    /// Refuses to ask more than [`limits::VALUES`] values at once.
    pub(crate) fn ensure_count_fits(count: u64) -> Result<()> {
        at_most("the number of values asked at once", count, limits::VALUES).map(drop)
    }

    /// Refuses a query whose witnesses have more than [`limits::WITNESS_ELEMENTS`] elements.
    pub fn ensure_witnesses_fit(&self) -> Result<()> {
        Self::ensure_all_witnesses_fit(&[*self])
    }

    pub(super) fn ensure_all_witnesses_fit(queries: &[Self]) -> Result<()> {
        let size =
            |query: &Self| query.count().saturating_mul(query.r.first() + query.r.last()) / 2;
        let elements = queries.iter().map(size).fold(0, u64::saturating_add);
        at_most("the total size of the witnesses", elements, limits::WITNESS_ELEMENTS).map(drop)
    }
}

impl TryFrom<Question> for Query {
    type Error = Error;

    fn try_from(question: Question) -> Result<Self> {
        Self::new(question.r().into(), question.m().map(Span::from))
    }
}
