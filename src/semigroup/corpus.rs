//! Streams of semigroups, in a fixed order and in constant memory.

use std::ops::ControlFlow;
use std::str::FromStr;
use std::time::{Duration, Instant};

use rand_core::Rng;
use rand_pcg::Pcg32;
use rayon::prelude::*;

use super::{Semigroup, tree};
use crate::error::{Error, Result, at_most};
use crate::limits;
use crate::monitor::Monitor;
use crate::span::{Span, natural};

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
    shard: Shard,
}

#[derive(Clone, Debug)]
enum Source {
    Genus(Span),
    Intervals(u64),
    Random { count: u64, seed: u64 },
    Listed(Vec<Semigroup>),
}

impl Corpus {
    /// Every semigroup of these genera, by genus and then in the order of the semigroup tree.
    pub fn by_genus(genera: Span) -> Result<Self> {
        at_most("the genus of a corpus", genera.last(), limits::CORPUS_GENUS)?;
        Ok(Self::of(Source::Genus(genera)))
    }

    /// Every ⟨a, …, a + b⟩ with 0 < b < a ≤ `largest`, by a and then by b.
    pub fn intervals(largest: u64) -> Result<Self> {
        at_most("the multiplicity of an interval", largest, limits::INTERVAL_MULTIPLICITY)?;
        if largest < 2 {
            return Err(Error::invalid("there is no interval with 0 < b < a below a = 2"));
        }
        Ok(Self::of(Source::Intervals(largest)))
    }

    /// `count` semigroups with a multiplicity a from 2 to 12 and up to five more generators below
    /// 3a. They may repeat. A seed gives the same list on every machine and in every release.
    pub fn random(count: u64, seed: u64) -> Self {
        Self::of(Source::Random { count, seed })
    }

    fn of(source: Source) -> Self {
        Self { source, shard: Shard { index: 1, count: 1 } }
    }

    /// Keeps one shard of the whole corpus, in place of any shard chosen before.
    #[must_use]
    pub fn shard(self, shard: Shard) -> Self {
        Self { shard, ..self }
    }

    /// The semigroups, in order.
    pub fn iter(&self) -> Box<dyn Iterator<Item = Semigroup> + Send + '_> {
        self.iter_until(&Monitor::default())
    }

    /// The same, but it ends soon after `monitor` is stopped, even far from the next member.
    pub fn iter_until(&self, monitor: &Monitor) -> Box<dyn Iterator<Item = Semigroup> + Send + '_> {
        let shard = Selection { shard: self.shard, monitor: monitor.clone() };
        match &self.source {
            Source::Genus(genera) => {
                let nodes = genera.iter().flat_map(tree::level);
                Box::new(shard.select(nodes).map(|node| node.semigroup()))
            }
            &Source::Intervals(largest) => {
                let ends = (2..=largest).flat_map(|a| (1..a).map(move |b| (a, a + b)));
                let interval = |(a, last)| Semigroup::from_interval(a, last).expect("in limits");
                Box::new(shard.select(ends).map(interval))
            }
            &Source::Random { count, seed } => {
                let mut random = Pcg32::new(seed, 0);
                Box::new(shard.select((0..count).map(move |_| draw(&mut random))))
            }
            Source::Listed(list) => Box::new(shard.select(list.iter()).cloned()),
        }
    }

    /// Runs `compute` on all threads and hands its results to `consume` in the corpus's order,
    /// until `consume` breaks.
    pub fn for_each<T: Send, B>(
        &self,
        compute: impl Fn(Semigroup) -> T + Sync,
        consume: impl FnMut(T) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.for_each_until(&Monitor::default(), compute, consume)
            .unwrap_or(ControlFlow::Continue(()))
    }

    /// The same, but `None` if `monitor` is stopped before the corpus is known to be finished.
    pub fn for_each_until<T: Send, B>(
        &self,
        monitor: &Monitor,
        compute: impl Fn(Semigroup) -> T + Sync,
        mut consume: impl FnMut(T) -> ControlFlow<B>,
    ) -> Option<ControlFlow<B>> {
        let mut semigroups = self.iter_until(monitor);
        let least = 2 * rayon::current_num_threads();
        let mut size = least;
        loop {
            let batch: Vec<Semigroup> = semigroups.by_ref().take(size).collect();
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

/// The I-th of N parts of a corpus, written `I/N` with I from 1.
///
/// It takes every N-th semigroup, so the parts are disjoint, cover the corpus, and differ in size
/// by at most one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: u64,
    count: u64,
}

struct Selection {
    shard: Shard,
    monitor: Monitor,
}

impl Selection {
    fn select<T>(self, items: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
        let Self { shard: Shard { index, count }, monitor } = self;
        let mine = move |(item, at)| (at % count == index - 1).then_some(item);
        items.take_while(move |_| !monitor.is_stopped()).zip(0u64..).filter_map(mine)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let misuse = || Error::invalid("a shard is written I/N, with I from 1 to N");
        let (index, count) = text.split_once('/').ok_or_else(misuse)?;
        let (index, count) = (natural(index.trim())?, natural(count.trim())?);
        if index == 0 || index > count {
            return Err(misuse());
        }
        Ok(Self { index, count })
    }
}
