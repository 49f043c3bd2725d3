//! The search, writing down why it is right. It never checks what it writes.
//!
//! Each value is sought with hints from the steps already written, and from nothing else. So a
//! run that is stopped and resumed writes the same bytes as one that is not.

mod distances;
mod ledger;
mod numbers;

use std::fmt;

use ledger::Ledger;
use numbers::Ladder;

use super::board::Board;
use super::explore::{Scratch, Target};
use super::rounds::{Goal, Root};
use super::transcript::{Transcript, word};
use crate::certificate::Verified;
use crate::certificate::read::HEADING;
use crate::error::{Error, Result, at_most};
use crate::method::{Options, Query, Reason};
use crate::semigroup::joined;
use crate::{Semigroup, Span, limits};

/// Writes a [certificate](crate::certificate) for a query.
///
/// It displays as a whole certificate of what is proved so far, at any time and from any thread.
///
/// ```
/// use fengrao::method::{Options, Prover, Query};
///
/// let prover = Prover::new(&"suzuki(8)".parse()?, Query::numbers("1..4".parse()?)?)?;
/// prover.run(&Options::default())?;
/// let text = prover.to_string();
///
/// let verified = fengrao::certificate::verify(&text)?;
/// let values: Vec<_> = verified.entries().iter().filter_map(|entry| entry.value()).collect();
/// assert_eq!(values, [0, 6, 10, 12]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Prover {
    s: Semigroup,
    query: Query,
    ledger: Ledger,
}

impl Prover {
    /// Refused if the semigroup is past the [`limits`] of a certificate.
    pub fn new(s: &Semigroup, query: Query) -> Result<Self> {
        let (c, n) = (s.conductor(), s.multiplicity());
        at_most("for a certificate, the conductor", c, limits::CERTIFICATE_CONDUCTOR)?;
        at_most("for a certificate, the multiplicity", n, limits::CERTIFICATE_MULTIPLICITY)?;
        let (what, work) = (
            "for a certificate, the conductor times the number of generators",
            c * s.embedding_dimension(),
        );
        at_most(what, work, limits::CERTIFICATE_WORK)?;
        Ok(Self { s: s.clone(), query, ledger: Ledger::new(c) })
    }

    /// Starts from the steps of an earlier certificate, in place of any so far.
    ///
    /// So that nothing is lost, it must be about the same semigroup, and ask nothing outside this
    /// query. Or else it must be complete and cover this query, and then it stays as it is.
    pub fn resume(mut self, earlier: &Verified<'_>) -> Result<Self> {
        let old = earlier.certificate();
        let s = Semigroup::from_generators(earlier.generators())?;
        if s != self.s {
            return Err(Error::invalid(format!("it is about {s}, and not about {}", self.s)));
        }
        let span = |range: &std::ops::RangeInclusive<i64>| {
            Span::new(*range.start() as u64, *range.end() as u64)
        };
        let asked = Query::new(span(&old.r)?, old.m.as_ref().map(span).transpose()?)?;
        if covers(&asked, &self.query) && earlier.is_complete() {
            self.query = asked;
        } else if !covers(&self.query, &asked) {
            let (asked, query) = (ask(&asked), ask(&self.query));
            return Err(Error::invalid(format!("it asks {asked}, which is not within {query}")));
        }
        self.ledger = Ledger::new(s.conductor());
        old.steps.iter().for_each(|step| self.ledger.adopt(step));
        Ok(self)
    }

    /// Proves the values, until all are proved or there is a reason to stop. Call it once.
    pub fn run(&self, options: &Options) -> Result<(), Reason> {
        let board = Board::new(&self.s)?;
        // On a thread of the pool, each round starts without waking a sleeper.
        rayon::scope(|_| {
            let work = Work { s: &self.s, board: &board, ledger: &self.ledger, options };
            let (r, m) = (self.query.r(), self.query.m());
            let needs_numbers = m.is_none_or(|m| super::numbers_help(&self.s, m));
            let ladder = Ladder::climb(&work, if needs_numbers { r } else { 1.into() })?;
            match m.and_then(|m| super::early(&self.s, m)) {
                Some(m) => distances::prove(&work, &ladder, r, m),
                None => Ok(()),
            }
        })
    }

    /// How many steps the certificate has so far.
    pub fn steps(&self) -> usize {
        self.ledger.page().steps
    }
}

impl fmt::Display for Prover {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (generators, ask) = (joined(self.s.minimal_generators(), " "), ask(&self.query));
        let page = self.ledger.page();
        write!(
            f,
            "{HEADING}\ngenerators {generators}\nask {ask}\n{}end {}\n",
            page.text, page.steps
        )
    }
}

fn ask(query: &Query) -> String {
    let range = |name, span: Span| format!("{name} {}..{}", span.first(), span.last());
    range("r", query.r()) + &query.m().map(|m| range(" m", m)).unwrap_or_default()
}

fn covers(outer: &Query, inner: &Query) -> bool {
    let within =
        |outer: Span, inner: Span| outer.first() <= inner.first() && inner.last() <= outer.last();
    within(outer.r(), inner.r())
        && match (outer.m(), inner.m()) {
            (Some(outer), Some(inner)) => within(outer, inner),
            (outer, inner) => outer == inner,
        }
}

/// A goal that can say which steps its target rests on.
trait Provable: Goal {
    /// The step behind each end of the present target.
    fn lemmas(&self) -> Vec<usize>;
}

struct Work<'a> {
    s: &'a Semigroup,
    board: &'a Board,
    ledger: &'a Ledger,
    options: &'a Options,
}

impl Work<'_> {
    /// Improves `goal` until no block beats it, and returns the tree that shows so, if one is
    /// needed. `anchor` is the step that puts row 0 in the block, where a step must.
    fn settle(
        &self,
        root: &Root<'_>,
        anchor: Option<usize>,
        goal: &mut impl Provable,
        scratch: &mut Scratch,
    ) -> Result<Option<String>, Reason> {
        // The first guess is usually the best block. If not, the tree for the best is a second run.
        while let Some(target) = goal.target() {
            let lemmas = goal.lemmas();
            let mut transcript = Transcript::new(&lemmas);
            let Some(block) = root.refute(&target, &mut transcript, scratch, self.options)? else {
                return Ok(Some(tree(anchor, &target, transcript)));
            };
            goal.offer(&block);
            root.maximise(goal, scratch, self.options)?;
        }
        Ok(None)
    }

    /// The members of `configuration` that divide no other. They have the same divisors.
    fn summits(&self, configuration: &[u64]) -> Vec<u64> {
        let is_member = |x| configuration.binary_search(&x).is_ok();
        // More generators would only make a witness a little shorter.
        let is_summit = |x: &u64| !self.s.minimal_generators().take(8).any(|n| is_member(x + n));
        configuration.iter().copied().filter(is_summit).collect()
    }
}

fn tree(anchor: Option<usize>, target: &Target, transcript: Transcript<'_>) -> String {
    let mut text = String::new();
    anchor.into_iter().for_each(|step| word(&mut text, 'a', &[step]));
    let last = target.ends.len() - 1;
    word(&mut text, 'w', &[target.ends[last], transcript.lemmas[last]]);
    transcript.write(&mut text);
    text
}
