//! Upper bounds: the divisors of a witness, counted class by class.

use super::claim::Claim;
use super::outcome::Flaw;
use super::read::{Result, list};
use super::sieve::Sieve;
use crate::limits::CERTIFICATE_WORK;
use crate::monitor::Monitor;

/// Lemma: witness. The r least divisors of the witness from m up form a configuration. Its
/// divisors are its own elements, and some of the witness's divisors below m.
pub fn check<'a>(s: &Sieve, claim: Claim, proof: &'a str, monitor: &Monitor) -> Result<'a, ()> {
    let (witness, Claim { r, m, value, .. }) = (list(proof)?, claim);
    if witness.len() as i64 * s.conductor > CERTIFICATE_WORK as i64 {
        return Err(Flaw::unreadable(proof, "the witness is too long for this conductor"));
    }
    if let Some(a) = witness.iter().find(|&&a| a < m || a >= m + s.conductor || s.next(a) != a) {
        return Err(Flaw::unproved(proof, format!("{a} is not an element of S in [m, m + c)")));
    }
    let (mut all, mut below_m) = (0, 0);
    for i in 0..s.modulus {
        Flaw::unless_stopped(monitor, proof)?;
        // b = i + t·n is in S from this floor on, and some a − b is in S below this top.
        let floor = s.steps_into(i);
        let top = witness.iter().map(|a| s.steps_out(a - i)).max().unwrap_or(0);
        all += (top - floor).max(0);
        below_m += (top.min(s.steps_to(i, m)) - floor).max(0);
    }
    if all - below_m < r {
        return Err(Flaw::unproved(proof, "the witness has fewer than r divisors from m up"));
    }
    let more = r + below_m - value;
    let cause = || format!("the witness shows only a bound that is {more} higher");
    if more > 0 { Err(Flaw::unproved(proof, cause())) } else { Ok(()) }
}
