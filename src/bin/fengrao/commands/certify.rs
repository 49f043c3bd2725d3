//! `fengrao certify`.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use fengrao::Selection;
use fengrao::check::Verdict;
use fengrao::method::{Options, Prover, Query, Reason};

use super::verify;
use crate::destination::{Destination, deliver, ending, is_plain_file};
use crate::failure::{Failure, Outcome, settled};
use crate::input::{self, Effort};
use crate::output::note;
use crate::watch::Watch;

/// The least time between checkpoints.
const PAUSE: Duration = Duration::from_millis(500);

/// Write a proof of numbers or distances, which `fengrao verify` and GAP can check
#[derive(clap::Args)]
#[command(after_help = "\
FILE is also the checkpoint: after a timeout, Ctrl-C or a crash, the same command verifies it and
goes on from there. The time limit starts once it has been verified.

Examples:
  fengrao certify 'suzuki(8)' -r 1..14 -o numbers.cert
  fengrao certify 3,5,7 -r 1..2 -m 0..9")]
pub struct Certify {
    /// The semigroup, such as 8,10,12,13 or 19..23 or 'suzuki(8)'
    #[arg(value_name = "S")]
    semigroup: String,

    /// The size of a configuration: r >= 1, or a range such as 1..10
    #[arg(short, value_name = "RANGE", allow_negative_numbers = true)]
    r: Selection,

    /// Prove the distances at these m, and not the numbers
    #[arg(short, value_name = "RANGE", allow_negative_numbers = true)]
    m: Option<Selection>,

    /// The certificate to write or to continue [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    effort: Effort,
}

impl Certify {
    pub fn run(self) -> Outcome {
        let s = input::semigroup(&self.semigroup, &self.effort.clock.start("values settled"))?;
        let (r, m) = (
            input::span('r', &self.r, &s)?,
            self.m.as_ref().map(|m| input::span('m', m, &s)).transpose()?,
        );
        let query = m.map_or(Query::numbers(r), |m| Query::distances(r, m))?;
        let mut prover = Prover::new(&s, query)?;
        let path = self.output.as_deref();
        // A device or a pipe takes only the finished text.
        let file = path.filter(|path| is_plain_file(path));
        if let Some(file) = file.filter(|file| file.metadata().is_ok_and(|file| file.len() > 0)) {
            let values;
            (prover, values) = match resume(prover, file)? {
                Ok(resumed) => resumed,
                Err(refused) => return refused.outcome(),
            };
            if prover.was_complete() {
                note(&format!(
                    "{}: verified; it already proves {values} values, with all those asked, and is left as it is",
                    file.display()
                ));
                return Ok(Verdict::Passed);
            }
        } else if let Some((file, ending)) = file.zip(file.and_then(ending::promise)) {
            return Err(Failure(format!(
                "{}: a certificate is plain text, and not .{ending}; end the name in .cert",
                file.display()
            )));
        }
        let destination = Destination::whole(path)?;

        let (watch, options) = self.effort.start();
        let ended = match file {
            Some(file) => run_with_checkpoints(&prover, &options, file)?,
            None => prover.run(&options),
        };
        drop(watch);
        destination.write_text(prover.to_string(), true)?;
        match (ended, file) {
            (Ok(()), Some(file)) => note(&format!(
                "{}: wrote a proof of {} values; `fengrao verify --require-all` checks it",
                file.display(),
                query.count()
            )),
            (Ok(()), None) => {}
            (Err(reason), _) => note(&format!("undecided: the proof is not complete, as {reason}")),
        }
        Ok(settled(ended.is_ok()))
    }
}

/// The prover with the steps of the file, and how many values the file asks.
fn resume(
    prover: Prover,
    file: &Path,
) -> Result<Result<(Prover, usize), verify::Refused>, Failure> {
    const KEPT: &str = "; the file is left as it is";
    let keep = |mut refused: verify::Refused| {
        refused.message += KEPT;
        Ok(Err(refused))
    };
    let text = match verify::read(file) {
        Ok(text) => text,
        Err(refused) => return keep(refused),
    };
    let watch = Watch::start(None, "earlier steps checked");
    match verify::verify(file, &text, &watch.monitor) {
        Ok(earlier) => prover
            .resume(&earlier)
            .map(|prover| Ok((prover, earlier.entries().len())))
            .map_err(|cause| Failure(format!("{}: {cause}{KEPT}", file.display()))),
        Err(refused) => keep(refused),
    }
}

/// Runs the prover, and replaces the file whenever there are new steps.
fn run_with_checkpoints(
    prover: &Prover,
    options: &Options,
    file: &Path,
) -> Result<Result<(), Reason>, Failure> {
    let (done, ended) = mpsc::channel();
    std::thread::scope(|scope| {
        scope.spawn(move || done.send(prover.run(options)));
        let (mut saved, mut pause) = (None, PAUSE);
        loop {
            match ended.recv_timeout(pause) {
                Ok(ended) => return Ok(ended),
                Err(RecvTimeoutError::Disconnected) => return Ok(Err(Reason::Stopped)),
                Err(RecvTimeoutError::Timeout) if saved == Some(prover.steps()) => {}
                Err(RecvTimeoutError::Timeout) => {
                    let start = Instant::now();
                    saved = Some(prover.steps());
                    deliver(Some(file), prover.to_string())
                        .inspect_err(|_| options.monitor.stop())?;
                    // A slow disk must not be kept busy all the time.
                    pause = PAUSE.max(2 * start.elapsed());
                }
            }
        }
    })
}
