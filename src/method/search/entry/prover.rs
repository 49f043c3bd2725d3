//! The search, writing down why it is right. It never checks what it writes.

use std::fmt;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use super::scope::{early_and_late, numbers_help};
use crate::certificate::{Verified, read_claims, table};
use crate::error::{Error, Result, at_most};
use crate::method::search::distances::{Pincer, prove};
use crate::method::search::numbers::Numbers;
use crate::method::search::plan::Plan;
use crate::method::search::target::board::Board;
use crate::method::search::work::Work;
use crate::method::search::writing::ledger::Ledger;
use crate::method::{Grid, Monitor, Options, Query, Reason};
use crate::semigroup::joined;
use crate::{Semigroup, Span, limits};

/// How long a stopped run may take to see whether its steps are enough after all.
const LAST_LOOK: Duration = Duration::from_millis(200);

/// The least time between checkpoints.
const PAUSE: Duration = Duration::from_millis(500);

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
    was_complete: bool,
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
        Ok(Self { s: s.clone(), query, ledger: Ledger::new(s), was_complete: false })
    }

    /// Starts from the steps of an earlier certificate, in place of any so far.
    ///
    /// So that nothing is lost, it must be about the same semigroup, and ask nothing outside this
    /// query. Or else it must be complete and cover this query, and then it stays as it is.
    pub fn resume(mut self, earlier: &Verified<'_>) -> Result<Self> {
        let old = &earlier.certificate;
        let s = Semigroup::from_generators(earlier.generators())?;
        if s != self.s {
            return Err(Error::invalid(format!("it is about {s}, and not about {}", self.s)));
        }
        let span = |range: &std::ops::RangeInclusive<i64>| {
            Span::new(*range.start() as u64, *range.end() as u64)
        };
        let asked = Query::new(span(&old.r)?, old.m.as_ref().map(span).transpose()?)?;
        self.was_complete = covers(&asked, &self.query) && earlier.is_complete();
        if self.was_complete {
            self.query = asked;
        } else if !covers(&self.query, &asked) {
            let (asked, query) = (ask(&asked), ask(&self.query));
            return Err(Error::invalid(format!("it asks {asked}, which is not within {query}")));
        }
        self.ledger = Ledger::new(&s);
        old.steps.iter().for_each(|step| self.ledger.adopt(step));
        Ok(self)
    }

    /// Whether it [resumed](Self::resume) a certificate that already proves all that is asked.
    pub fn was_complete(&self) -> bool {
        self.was_complete
    }

    /// Proves the values, until all are proved or there is a reason to stop. Call it once.
    pub fn run(&self, options: &Options) -> Result<(), Reason> {
        if self.was_complete {
            return Ok(());
        }
        let Err(reason) = self.search(options) else { return Ok(()) };
        // What the search gave up on may have been only a help, or may follow from the lemmas.
        let monitor = match reason {
            Reason::Stopped | Reason::Time => Monitor::expiring_after(LAST_LOOK),
            _ => options.monitor.clone(),
        };
        if claims_suffice(&self.to_string(), &monitor) { Ok(()) } else { Err(reason) }
    }

    /// [`run`](Self::run), handing the certificate to `save` about twice a second while it has new
    /// steps. If `save` fails, the work is stopped.
    pub fn run_with_checkpoints<E>(
        &self,
        options: &Options,
        mut save: impl FnMut(String) -> Result<(), E>,
    ) -> Result<Result<(), Reason>, E> {
        let (done, ended) = mpsc::channel();
        std::thread::scope(|scope| {
            scope.spawn(move || done.send(self.run(options)));
            let (mut saved, mut pause) = (None, PAUSE);
            loop {
                match ended.recv_timeout(pause) {
                    Ok(ended) => return Ok(ended),
                    Err(RecvTimeoutError::Disconnected) => return Ok(Err(Reason::Stopped)),
                    Err(RecvTimeoutError::Timeout) if saved == Some(self.steps()) => {}
                    Err(RecvTimeoutError::Timeout) => {
                        let start = Instant::now();
                        saved = Some(self.steps());
                        save(self.to_string()).inspect_err(|_| options.monitor.stop())?;
                        // A slow disk must not be kept busy all the time.
                        pause = PAUSE.max(2 * start.elapsed());
                    }
                }
            }
        })
    }

    fn search(&self, options: &Options) -> Result<(), Reason> {
        // The bytes must not depend on a clock.
        let options = &options.clone().with_monitor(options.monitor.untimed());
        let board = Board::new(&self.s, &options.monitor)?;
        // On a thread of the pool, each round starts without waking a sleeper.
        rayon::scope(|_| {
            let work = Work { s: &self.s, board: &board, options, ledger: Some(&self.ledger) };
            let grid = Grid::from(&self.query);
            let (r, (m, _)) = (&grid.ranks[..], early_and_late(&self.s, &grid));
            let needed = if numbers_help(&self.s, &grid) { r } else { &[1] };
            let mut pincer = (!m.is_empty()).then(|| Pincer::new(work, r, m));
            let (numbers, ended) =
                Numbers::search(work, needed, Plan::ALONE, &mut |numbers, steps| {
                    if let Some(pincer) = &mut pincer {
                        pincer.keep_up(numbers, 0, steps);
                    }
                });
            match pincer.filter(|_| matches!(ended, Ok(()) | Err(Reason::Budget))) {
                Some(pincer) => prove(work, &numbers, (r, m), pincer).and(ended),
                None => ended,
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
            "fengrao certificate 2\ngenerators {generators}\nask {ask}\n{}end {}\n",
            page.text, page.steps
        )
    }
}

/// Whether the claims, if they are true, settle every value asked.
fn claims_suffice(text: &str, monitor: &Monitor) -> bool {
    read_claims(text, monitor).is_ok_and(|(certificate, s, claims)| {
        table::entries(&s, &certificate, &claims).iter().all(|entry| entry.value().is_some())
    })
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
