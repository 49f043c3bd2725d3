//! Checks what a case states besides its numbers and distances.

use super::verdict::recount;
use crate::Semigroup;
use crate::case::{Fact, Property};
use crate::method::{Monitor, Reason};
use crate::report::Verdict;
use crate::semigroup::joined;

/// The verdict on a fact and, unless it passed, the reason.
pub(crate) fn judge_fact(s: &Semigroup, fact: &Fact, monitor: &Monitor) -> (Verdict, String) {
    match fault(s, fact, monitor) {
        Ok(None) => (Verdict::Passed, String::new()),
        Ok(Some(cause)) => (Verdict::Failed, cause),
        Err(reason) => (Verdict::Undecided, format!("not checked, as {reason}")),
    }
}

fn fault(s: &Semigroup, fact: &Fact, monitor: &Monitor) -> Result<Option<String>, Reason> {
    let Fact { property, expect, .. } = fact;
    // One entry more than expected shows that a list goes on.
    let most = expect.len() + 1;
    let signed = |list: Vec<u64>| Vec::from_iter(list.into_iter().map(|x| x as i64));
    let actual = match property {
        Property::Invariant(invariant) if !invariant.is_list() => vec![invariant.number(s)],
        Property::Invariant(invariant) if invariant.is_in_reach(s) => {
            signed(invariant.entries(s, most))
        }
        Property::Invariant(_) => return Err(Reason::Limit("the conductor")),
        Property::Rho(r) => signed(Vec::from_iter(s.rho(*r))),
        Property::Divisors(set) => {
            let divisors = s.divisors_while(set, || !monitor.is_stopped()).take(most).collect();
            monitor.go_on().map(|()| signed(divisors))?
        }
        Property::Witness(question, set) => {
            let value = match recount(s, *question, set, monitor) {
                Ok(Some(value)) => value as i64,
                Ok(None) => {
                    return monitor.go_on().and(Err(Reason::Limit("the recount of a witness")));
                }
                Err(fault) => return Ok(Some(format!("the table {fault}"))),
            };
            let stated = expect[0];
            return Ok((value > stated).then(|| format!("it gives {value}, and not {stated}")));
        }
    };
    let verb = if actual.len() > expect.len() { "starts" } else { "is" };
    let cause =
        || format!("expected {}, but it {verb} {}", property.show(expect), property.show(&actual));
    Ok((actual != *expect).then(cause))
}

/// A fact in words, and the command that gives it.
pub(crate) fn label(s: &Semigroup, property: &Property) -> (String, String) {
    let divisors = |set: &[u64]| {
        format!("fengrao divisors {} {}", s.notation(), joined(set.iter().copied(), " "))
    };
    match property {
        Property::Invariant(invariant) => {
            (format!("{} of {s}", invariant.key()), format!("fengrao info {}", s.notation()))
        }
        Property::Divisors(set) => {
            (format!("D({}) in {s}", joined(set.iter().copied(), ", ")), divisors(set))
        }
        Property::Rho(r) => (
            format!("rho_{r} of {s}"),
            format!("fengrao number {} -r {r} --show rho", s.notation()),
        ),
        Property::Witness(question, set) => {
            (format!("the witness of {}", question.about(s)), divisors(set))
        }
    }
}
