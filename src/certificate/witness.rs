//! Upper bounds: the divisors of a witness, counted from the definition.

use super::claim::Claim;
use super::outcome::Flaw;
use super::read::list;
use super::sieve::Sieve;
use crate::limits::CERTIFICATE_WORK;

/// Lemma: witness. The r least divisors of the witness from m up form a configuration. Its
/// divisors are its own elements, and some of the witness's divisors below m.
pub(super) fn check<'a>(s: &Sieve, claim: &Claim, proof: &'a str) -> Result<(), Flaw<'a>> {
    let (witness, Claim { r, m, value, .. }) = (list(proof)?, *claim);
    let end = m + s.conductor;
    if witness.len() as i64 * s.conductor > CERTIFICATE_WORK as i64 {
        return Err(Flaw::unreadable(proof, "the witness is too long for this conductor"));
    }
    if let Some(a) = witness.iter().find(|&&a| !(m..end).contains(&a) || !s.contains(a)) {
        return Err(Flaw::unproved(proof, format!("{a} is not an element of S in [m, m + c)")));
    }
    let is_divisor = |&b: &i64| s.contains(b) && witness.iter().any(|a| s.contains(a - b));
    if ((m..end).filter(is_divisor).count() as i64) < r {
        return Err(Flaw::unproved(proof, "the witness has fewer than r divisors from m up"));
    }
    match r + (0..m).filter(is_divisor).count() as i64 - value {
        ..=0 => Ok(()),
        more => Err(Flaw::unproved(
            proof,
            format!("the witness shows only a bound that is {more} higher"),
        )),
    }
}
