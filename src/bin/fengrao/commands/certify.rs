//! `fengrao certify`.

use std::path::PathBuf;

use fengrao::Selection;
use fengrao::method::{Method, Prover, Query, Solver};
use fengrao::report::counted;

use crate::certificate_file;
use crate::destination::{Claim, Destination, is_plain_file};
use crate::failure::{Outcome, settled};
use crate::input::{self, Effort};
use crate::output::note;
use crate::watch::Watch;

/// Write a proof of numbers or distances, which `fengrao verify` and GAP can check
#[derive(clap::Args)]
#[command(after_help = "\
FILE is also the checkpoint: after a timeout, Ctrl-C or a crash, the same command verifies it and
goes on from there. The time limit starts once it has been verified.

Examples:
  fengrao certify \"suzuki(8)\" -r 1..14 -o numbers.cert
  fengrao certify 3,5,7 -r 1..2 -m 0..9")]
pub struct Certify {
    /// The semigroup, such as 8,10,12,13 or 19..23 or "suzuki(8)"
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
        let prover = Prover::new(&s, query)?;
        let ended = match self.output.as_deref() {
            Some(file) if is_plain_file(file) => {
                let _claim = Claim::on(file)?;
                let checking = Watch::start(None, "earlier steps checked");
                let resumed = certificate_file::resume(prover, file, &checking.monitor);
                drop(checking);
                let (prover, values) = match resumed {
                    Ok(resumed) => resumed,
                    Err(refused) => return refused.outcome(),
                };
                let (watch, options) = self.effort.start();
                let ended = certificate_file::write(&prover, &options, file)?;
                drop(watch);
                let file = file.display();
                let [values, asked] = [values as u64, query.count()].map(|n| counted(n, "value"));
                if prover.was_complete() {
                    note(&format!(
                        "{file}: verified; it already proves {values}, with all those asked, and is left as it is"
                    ));
                } else if ended.is_ok() {
                    note(&format!(
                        "{file}: wrote a proof of {asked}; `fengrao verify --require-all` checks it"
                    ));
                } else {
                    note(&format!(
                        "{file}: holds the steps so far; the same command goes on from them"
                    ));
                }
                ended
            }
            // A device or a pipe takes only the finished text.
            stream => {
                let destination = Destination::whole(stream)?;
                let (watch, options) = self.effort.start();
                let ended = prover.run(&options);
                drop(watch);
                destination.write_text(prover.to_string())?;
                ended
            }
        };
        if let Err(reason) = ended {
            note(&format!("undecided: the proof is not complete, as {reason}"));
            if let Some(method) = Method::by_structure(&s, &query) {
                let (command, method) =
                    (if m.is_some() { "distance" } else { "number" }, method.name());
                note(&format!(
                    "note: a certificate holds only the search; `fengrao {command}` also has the method {method} for this semigroup, and may give values that `certify` cannot reach"
                ));
            }
        }
        Ok(settled(ended.is_ok()))
    }
}
