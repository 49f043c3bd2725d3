//! The verifier: checks a certificate, and says which values it proves.
//!
//! A certificate is a text that bounds values from above by witnesses and from below by trees.
//! `docs/reference/certificate-format.md` specifies it, and
//! `docs/mathematics/certificates.md` proves each lemma that is named here.
//! [`Prover`](crate::method::Prover) writes one. This module computes with nothing from the rest
//! of the crate but its limits, so it is all that a sceptic has to read: `read.rs`, `sieve.rs`,
//! `claim.rs`, `witness.rs`, `side.rs`, `tree.rs`, `table.rs` and this file, in that order.
//!
//! ```
//! let text = "\
//! fengrao certificate 1
//! generators 3 5 7
//! ask r 2..2
//! 1 number 2 <= 3 witness 9 10
//! 2 number 2 >= 3 tree x
//! end 2
//! ";
//! let verified = fengrao::certificate::verify(text)?;
//! assert_eq!(verified.entries()[0].value(), Some(3));
//!
//! let refusal = fengrao::certificate::verify(&text.replace("<= 3", "<= 2")).unwrap_err();
//! assert_eq!(refusal.to_string(), "line 4: the witness shows only a bound that is 1 higher");
//! # Ok::<(), fengrao::certificate::Refusal>(())
//! ```
#![forbid(unsafe_code)]

mod claim;
mod outcome;
pub(crate) mod read;
mod side;
mod sieve;
pub(crate) mod table;
#[cfg(test)]
mod tests;
mod tree;
mod witness;

use rayon::prelude::*;

use claim::Claim;
use outcome::Flaw;
pub use outcome::{Entry, Refusal, RefusalKind};
use read::{Certificate, Relation};
use sieve::Sieve;
use tree::Tree;

use crate::monitor::Monitor;

/// A certificate of which every step has been checked. Only the verifier makes one.
#[derive(Clone, Debug)]
pub struct Verified<'a> {
    pub(crate) certificate: Certificate<'a>,
    entries: Vec<Entry>,
}

impl Verified<'_> {
    /// The generators of the semigroup that it speaks of.
    pub fn generators(&self) -> impl Iterator<Item = u64> + '_ {
        self.certificate.generators.iter().map(|&n| n as u64)
    }

    /// What it proves of each value that it asks, with r outermost.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Whether it proves every value that it asks. The checkpoint of a stopped run does not.
    pub fn is_complete(&self) -> bool {
        self.entries.iter().all(|entry| entry.value().is_some())
    }
}

/// Checks every step of a certificate, on the current [rayon](https://docs.rs/rayon) pool.
pub fn verify(text: &str) -> Result<Verified<'_>, Refusal> {
    verify_with(text, &Monitor::default())
}

/// [`verify`], with a monitor that counts the steps checked and can stop the work.
pub fn verify_with<'a>(text: &'a str, monitor: &Monitor) -> Result<Verified<'a>, Refusal> {
    check(text, monitor).map_err(|flaw| flaw.placed_in(text))
}

/// Reads the whole text but for the words of its proofs. The claims are not yet known to be true.
pub(crate) fn read_claims<'a>(
    text: &'a str,
    monitor: &Monitor,
) -> Result<(Certificate<'a>, Sieve, Vec<Claim>), Flaw<'a>> {
    let certificate = Certificate::read(text, monitor)?;
    let s = Sieve::new(&certificate.generators, certificate.generators_line, monitor)?;
    let claims = certificate.steps.iter().map(|x| Claim::new(&s, x)).collect::<Result<_, _>>()?;
    Ok((certificate, s, claims))
}

fn check<'a>(text: &'a str, monitor: &Monitor) -> Result<Verified<'a>, Flaw<'a>> {
    let (certificate, s, claims) = read_claims(text, monitor)?;
    // A step may cite only those before it, so all are true if each follows from its proof.
    let steps = certificate.steps.par_iter().zip(&claims).enumerate().with_max_len(1);
    let first_flaw = steps.find_map_first(|(i, (step, &claim))| {
        let tree = Tree { s: &s, claim, earlier: &claims[..i], monitor };
        let checked = match claim.relation {
            Relation::AtMost => witness::check(&s, claim, step.proof, monitor),
            Relation::AtLeast => tree.check(step.proof, certificate.format),
        };
        monitor.advance(1);
        checked.err()
    });
    first_flaw.map_or(Ok(()), Err)?;
    Ok(Verified { entries: table::entries(&s, &certificate, &claims), certificate })
}
