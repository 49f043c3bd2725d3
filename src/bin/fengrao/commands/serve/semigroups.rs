//! The operations `info`, `divisors` and `semigroups`.

use fengrao::report::table::Format;
use fengrao::rows::semigroup::{Record, invariants};
use fengrao::rows::value::Shown;
use fengrao::{Corpus, Member, limits};

use super::reply::{Fault, Reply};
use super::request::Request;

pub fn info(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let (shown, s) = (request.names("show")?, request.semigroup(reply)?.semigroup);
    request.finish()?;
    if let Some(other) = shown.iter().find(|column| !matches!(column, Shown::Invariant(_))) {
        let key = other.key();
        return Err(Fault::input(format!("`{key}` depends on r, so only a `table` shows it")));
    }
    let mut invariants = invariants(Format::Json);
    invariants
        .retain(|&invariant| shown.is_empty() || shown.contains(&Shown::Invariant(invariant)));
    let record = move || {
        let cells = Vec::from_iter(
            Record::new(&s, &invariants).cells().map(|cell| serde_json::json!(cell)),
        );
        invariants.into_iter().zip(cells)
    };
    for (invariant, cell) in request.abandonable("listing the invariants", record)? {
        reply.put(invariant.key(), cell);
    }
    Ok(())
}

pub fn divisors(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let (of, s) = (request.range("of")?, request.semigroup(reply)?.semigroup);
    request.finish()?;
    let of = of.listed(&s, 0);
    if of.len() as u64 > limits::VALUES {
        return Err(Fault::input("`of` has more than a million elements"));
    }
    if let Some(gap) = of.iter().find(|&&x| !s.contains(x)) {
        reply.warnings.push(format!("{gap} is a gap of {s}, so it has no divisors"));
    }
    let divisors = request.abandonable("listing divisors", move || s.divisors_of(&of))??;
    reply.put("count", divisors.len()).put("divisors", divisors);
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
    if let Some(dimension) = request.parsed("embedding_dimension")? {
        corpus = corpus.with_embedding_dimension(dimension);
    }
    for condition in request.names("where")? {
        corpus = corpus.with_condition(condition);
    }
    request.finish()?;
    let list = |member: Member| Vec::from_iter(member.semigroup.minimal_generators());
    let members = corpus.members(&request.monitor).take(limits::VALUES as usize + 1);
    let semigroups = Vec::from_iter(members.map(list));
    request.go_on("listing the semigroups")?;
    if semigroups.len() as u64 > limits::VALUES {
        return Err(Fault::input("there are more than a million such semigroups"));
    }
    reply.put("semigroups", semigroups);
    Ok(())
}
