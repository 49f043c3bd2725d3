//! Upper bounds: the divisors of a witness, counted from the definition.

use super::claim::Claim;
use super::outcome::Flaw;
use super::read::list;
use super::sieve::Sieve;
use crate::limits::CERTIFICATE_WORK;
use crate::monitor::Monitor;

/// Lemma: witness. The r least divisors of the witness from m up form a configuration. Its
/// divisors are its own elements, and some of the witness's divisors below m.
pub(super) fn check<'a>(
    s: &Sieve,
    claim: &Claim,
    proof: &'a str,
    monitor: &Monitor,
) -> Result<(), Flaw<'a>> {
    let (witness, Claim { r, m, value, .. }) = (list(proof)?, *claim);
    let end = m + s.conductor;
    if witness.len() as i64 * s.conductor > CERTIFICATE_WORK as i64 {
        return Err(Flaw::unreadable(proof, "the witness is too long for this conductor"));
    }
    if let Some(a) = witness.iter().find(|&&a| !(m..end).contains(&a) || !s.contains(a)) {
        return Err(Flaw::unproved(proof, format!("{a} is not an element of S in [m, m + c)")));
    }
    let count_divisors = |among: std::ops::Range<i64>| {
        let mut count = 0;
        for b in among.filter(|&b| s.contains(b)) {
            Flaw::unless_stopped(monitor, proof)?;
            count += i64::from(witness.iter().any(|a| s.contains(a - b)));
        }
        Ok(count)
    };
    if count_divisors(m..end)? < r {
        return Err(Flaw::unproved(proof, "the witness has fewer than r divisors from m up"));
    }
    match r + count_divisors(0..m)? - value {
        ..=0 => Ok(()),
        more => Err(Flaw::unproved(
            proof,
            format!("the witness shows only a bound that is {more} higher"),
        )),
    }
}
