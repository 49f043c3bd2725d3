//! The operations `info` and `semigroups`.

use clap::ValueEnum;
use fengrao::{Corpus, Semigroup, limits};

use super::reply::{Fault, Reply};
use super::request::Request;
use crate::corpus::Where;
use crate::stream::generators;

pub fn info(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let s = request.semigroup(reply)?.semigroup;
    request.finish()?;
    reply.put("generators", generators(&s)?).put("genus", s.genus());
    reply.put("conductor", s.conductor()).put("multiplicity", s.multiplicity());
    Ok(())
}

pub fn list(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let mut corpus = match (request.parsed("genus")?, request.parsed("frobenius")?) {
        (Some(genera), None) => Corpus::by_genus(genera)?,
        (None, Some(numbers)) => Corpus::by_frobenius(numbers)?,
        _ => return Err(Fault::input("give either `genus` or `frobenius`")),
    };
    if let Some(multiplicity) = request.parsed("multiplicity")? {
        corpus = corpus.with_multiplicity(multiplicity);
    }
    for name in request.optional::<Vec<String>>("where")?.unwrap_or_default() {
        let class = Where::from_str(&name.replace('_', "-"), true).map_err(|_| {
            Fault::input(format!(
                "unknown class `{name:.40}`; expected symmetric, pseudo-symmetric, arf or telescopic"
            ))
        })?;
        corpus = corpus.with_class(class.into());
    }
    request.finish()?;
    let list = |s: Semigroup| Vec::from_iter(s.minimal_generators());
    let semigroups = Vec::from_iter(corpus.iter().take(limits::VALUES as usize + 1).map(list));
    if semigroups.len() as u64 > limits::VALUES {
        return Err(Fault::input("there are more than a million such semigroups"));
    }
    reply.put("semigroups", semigroups);
    Ok(())
}
