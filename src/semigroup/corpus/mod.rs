//! Streams of semigroups, in a fixed order. Only the Arf ones of one genus or Frobenius number are held
//! at once, at 16 bytes each, to be sorted; all others take constant memory.

mod filter;
mod shard;
mod tree;
mod walks;

use std::fmt;
use std::ops::ControlFlow;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;
use std::time::{Duration, Instant};

use rand_core::Rng;
use rand_pcg::Pcg32;
use rayon::prelude::*;

pub use filter::Condition;
pub(crate) use filter::Filter;
pub use shard::Shard;
use walks::{Size, Small};

use super::{Class, Semigroup};
use crate::error::{Error, Result, at_most};
use crate::limits;
use crate::monitor::Monitor;
use crate::span::Span;

/// The most semigroups that the threads take between two rounds of output.
const BATCH: usize = 1024;

/// A batch grows only while it is done this soon, which bounds both the wait and the memory.
const QUICK: Duration = Duration::from_millis(200);

/// A list of semigroups that is produced on demand, always in the same order.
///
/// ```
/// use fengrao::Corpus;
///
/// let corpus = Corpus::by_genus("7".parse()?)?;
/// assert_eq!(corpus.iter().count(), 39);
/// assert_eq!(corpus.shard("2/3".parse()?).iter().count(), 13);
/// # Ok::<(), fengrao::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Corpus {
    source: Source,
    filter: Filter,
    shard: Shard,
}

/// A semigroup of a corpus, with its name if it has one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Member {
    /// The user's own name for it.
    pub name: Option<String>,
    /// The semigroup.
    pub semigroup: Semigroup,
}

impl Member {
    /// For [`Corpus::streamed`].
    pub fn new(name: Option<String>, semigroup: Semigroup) -> Self {
        Self { name, semigroup }
    }
}

type Stream<'a, T> = Box<dyn Iterator<Item = T> + Send + 'a>;

#[derive(Clone)]
struct Opener(Arc<dyn Fn() -> Stream<'static, Member> + Send + Sync + UnwindSafe + RefUnwindSafe>);

impl fmt::Debug for Opener {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

#[derive(Clone, Debug)]
enum Source {
    Genus(Span),
    Frobenius(Span),
    Intervals(u64),
    Random { count: u64, seed: u64 },
    Listed(Vec<Semigroup>),
    Streamed(Opener),
}

impl Corpus {
    /// Every semigroup of these genera, by genus and then in the order of the semigroup tree.
    pub fn by_genus(genera: Span) -> Result<Self> {
        at_most("the genus of a corpus", genera.last(), limits::CORPUS_GENUS)?;
        Ok(Self::of(Source::Genus(genera)))
    }

    /// Every semigroup with these Frobenius numbers, by that and then in the order of the tree.
    pub fn by_frobenius(numbers: Span) -> Result<Self> {
        at_most("the Frobenius number of a corpus", numbers.last(), limits::CORPUS_FROBENIUS)?;
        Ok(Self::of(Source::Frobenius(numbers)))
    }

    /// Whatever `open` yields. It is called once for each pass, and must yield the same each time.
    pub fn streamed<I: Iterator<Item = Member> + Send + 'static>(
        open: impl Fn() -> I + Send + Sync + UnwindSafe + RefUnwindSafe + 'static,
    ) -> Self {
        Self::of(Source::Streamed(Opener(Arc::new(move || Box::new(open())))))
    }

    /// Every ⟨a, …, a + b⟩ with 0 < b < a ≤ `largest`, by a and then by b.
    pub fn intervals(largest: u64) -> Result<Self> {
        at_most("the multiplicity of an interval", largest, limits::INTERVAL_MULTIPLICITY)?;
        if largest < 2 {
            return Err(Error::invalid("there is no interval with 0 < b < a below a = 2"));
        }
        let mut corpus = Self::of(Source::Intervals(largest));
        corpus.filter.are_intervals = true;
        Ok(corpus)
    }

    /// `count` semigroups with a multiplicity a from 2 to 12 and up to five more generators below
    /// 3a. They may repeat. A seed gives the same list on every machine and in every release.
    pub fn random(count: u64, seed: u64) -> Self {
        Self::of(Source::Random { count, seed })
    }

    fn of(source: Source) -> Self {
        Self { source, filter: Filter::default(), shard: Shard::WHOLE }
    }

    /// Keeps only these multiplicities, in place of any chosen before. Shards are of what is kept.
    #[must_use]
    pub fn with_multiplicity(mut self, multiplicity: Span) -> Self {
        self.filter.multiplicity = Some(multiplicity);
        self
    }

    /// Keeps only these numbers of minimal generators, in place of any chosen before.
    #[must_use]
    pub fn with_embedding_dimension(mut self, dimension: Span) -> Self {
        self.filter.embedding_dimension = Some(dimension);
        self
    }

    /// Keeps only the semigroups of this class, and of any chosen before.
    #[must_use]
    pub fn with_class(self, class: Class) -> Self {
        self.with_condition(Condition { class, holds: true })
    }

    /// Leaves out the semigroups of this class.
    #[must_use]
    pub fn without_class(self, class: Class) -> Self {
        self.with_condition(Condition { class, holds: false })
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_condition(mut self, condition: Condition) -> Self {
        self.filter.conditions.push(condition);
        self
    }

    pub(crate) fn filter(&self) -> &Filter {
        &self.filter
    }

    pub(crate) fn filtered(self, filter: Filter) -> Self {
        Self { filter, ..self }
    }

    /// Keeps one shard of the whole corpus, in place of any shard chosen before.
    #[must_use]
    pub fn shard(self, shard: Shard) -> Self {
        Self { shard, ..self }
    }

    /// The semigroups, in order.
    pub fn iter(&self) -> Box<dyn Iterator<Item = Semigroup> + Send + '_> {
        Box::new(self.members(&Monitor::default()).map(|member| member.semigroup))
    }

    /// The same with their names. It ends soon after `monitor` is stopped, even far from the next.
    pub fn members(&self, monitor: &Monitor) -> Box<dyn Iterator<Item = Member> + Send + '_> {
        match &self.source {
            Source::Genus(genera) => {
                self.select_walked(genera.iter().flat_map(|genus| self.of_genus(genus)), monitor)
            }
            Source::Frobenius(numbers) => {
                let numbers = numbers.iter().filter(|&f| f > 0);
                self.select_walked(
                    numbers.flat_map(|f| self.of_frobenius(f)).map(Walked::Bits),
                    monitor,
                )
            }
            &Source::Intervals(largest) => {
                let (a, e) = (
                    self.filter.multiplicities(),
                    self.filter.embedding_dimension.unwrap_or(Span::ALL),
                );
                let starts = a.first().max(e.first()).max(2)..=largest.min(a.last());
                let ends = starts.flat_map(move |a| {
                    (e.first().max(2)..=e.last().min(a)).map(move |e| (a, a + e - 1))
                });
                self.select(
                    ends,
                    |(a, last)| unnamed(Semigroup::from_interval(a, last).expect("in limits")),
                    monitor,
                )
            }
            &Source::Random { count, seed } => {
                let mut random = Pcg32::new(seed, 0);
                self.select((0..count).map(move |_| draw(&mut random)), unnamed, monitor)
            }
            Source::Listed(list) => self.select(list.iter(), |s| unnamed(s.clone()), monitor),
            Source::Streamed(Opener(open)) => self.select(open(), |member| member, monitor),
        }
    }

    fn is_symmetric(&self) -> bool {
        self.filter.asks(Class::Symmetric) || self.filter.asks(Class::Telescopic)
    }

    fn is_irreducible(&self) -> bool {
        self.is_symmetric()
            || self.filter.asks(Class::PseudoSymmetric)
            || self.filter.asks(Class::Irreducible)
    }

    fn is_arf(&self) -> bool {
        self.filter.asks(Class::Arf) || self.filter.asks(Class::Saturated)
    }

    /// The shortest walk that has all that are kept of this genus.
    fn of_genus(&self, genus: u64) -> Stream<'static, Walked> {
        if self.is_arf() {
            Box::new(walks::arf(Size::Genus, genus).map(Walked::Bits))
        } else if self.is_irreducible() && genus >= 2 {
            let [symmetric, pseudo] = [1, 2].map(|less| self.of_frobenius(2 * genus - less));
            Box::new(walks::merged(symmetric, pseudo).map(Walked::Bits))
        } else {
            Box::new(tree::level(genus, self.filter.multiplicities()).map(Walked::Node))
        }
    }

    fn of_frobenius(&self, f: u64) -> Stream<'static, Small> {
        let is_pseudo_symmetric = self.filter.asks(Class::PseudoSymmetric);
        if self.is_symmetric() && f % 2 == 0 || is_pseudo_symmetric && f % 2 == 1 {
            Box::new(std::iter::empty())
        } else if self.is_arf() {
            Box::new(walks::arf(Size::Conductor, f + 1))
        } else if self.is_irreducible() {
            Box::new(walks::irreducible(f, self.filter.multiplicities()))
        } else {
            Box::new(walks::with_frobenius(f, self.filter.multiplicities()))
        }
    }

    fn select_walked<'a>(
        &'a self,
        walk: impl Iterator<Item = Walked> + Send + 'a,
        monitor: &Monitor,
    ) -> Stream<'a, Member> {
        let build = |walked| match walked {
            Walked::Node(node) => unnamed(node.semigroup()),
            Walked::Bits(small) => unnamed(small.semigroup()),
        };
        self.select(walk, build, monitor)
    }

    /// Applies the restrictions and the shard. With no restriction, only what is kept is built.
    fn select<'a, T>(
        &'a self,
        items: impl Iterator<Item = T> + Send + 'a,
        build: fn(T) -> Member,
        monitor: &Monitor,
    ) -> Stream<'a, Member>
    where
        T: 'a,
    {
        let monitor = monitor.clone();
        let items = items.take_while(move |_| !monitor.is_stopped());
        if self.filter == Filter::default() {
            return Box::new(self.shard.select(items).map(build));
        }
        let is_kept = |member: &Member| self.filter.keeps(&member.semigroup);
        Box::new(self.shard.select(items.map(build).filter(is_kept)))
    }

    /// [`for_each_until`](Self::for_each_until), with no names and no monitor.
    #[deprecated = "use `for_each_until`"]
    pub fn for_each<T: Send, B>(
        &self,
        compute: impl Fn(Semigroup) -> T + Sync,
        consume: impl FnMut(T) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.for_each_until(&Monitor::default(), |member| compute(member.semigroup), consume)
            .unwrap_or(ControlFlow::Continue(()))
    }

    /// Runs `compute` on all threads and hands its results to `consume` in the corpus's order, until
    /// that breaks. `None` if `monitor` is stopped before the corpus is known to be finished.
    pub fn for_each_until<T: Send, B>(
        &self,
        monitor: &Monitor,
        compute: impl Fn(Member) -> T + Sync,
        mut consume: impl FnMut(T) -> ControlFlow<B>,
    ) -> Option<ControlFlow<B>> {
        let mut semigroups = self.members(monitor);
        let least = 2 * rayon::current_num_threads();
        let mut size = least;
        loop {
            let batch: Vec<Member> = semigroups.by_ref().take(size).collect();
            if batch.is_empty() {
                return (!monitor.is_stopped()).then_some(ControlFlow::Continue(()));
            }
            let start = Instant::now();
            let results: Vec<T> = batch.into_par_iter().with_max_len(8).map(&compute).collect();
            size = least.max(if start.elapsed() < QUICK { BATCH.min(2 * size) } else { size / 2 });
            if let broken @ ControlFlow::Break(_) = results.into_iter().try_for_each(&mut consume) {
                return Some(broken);
            }
        }
    }
}

impl FromIterator<Semigroup> for Corpus {
    fn from_iter<I: IntoIterator<Item = Semigroup>>(semigroups: I) -> Self {
        Self::of(Source::Listed(semigroups.into_iter().collect()))
    }
}

/// A semigroup that a walk has reached, not yet built.
#[allow(clippy::large_enum_variant, reason = "each is used at once, and never stored")]
enum Walked {
    Node(tree::Node),
    Bits(Small),
}

fn unnamed(semigroup: Semigroup) -> Member {
    Member { name: None, semigroup }
}

fn draw(random: &mut Pcg32) -> Semigroup {
    let mut below = |bound: u64| u64::from(random.next_u32()) % bound;
    let a = 2 + below(11);
    loop {
        let others = (0..=below(5)).map(|_| a + 1 + below(2 * a - 1));
        // Only a common factor is refused at these sizes.
        if let Ok(semigroup) = Semigroup::from_generators(others.chain([a])) {
            return semigroup;
        }
    }
}
