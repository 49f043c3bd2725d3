//! The operations `number`, `distance` and `table`.

use fengrao::limits;
use fengrao::method::{Answer, Estimate, Estimates, Method, Query, Question, Solver};
use serde::Serialize;

use super::reply::{Fault, Reply};
use super::request::{Given, Request};

/// What a request asks, and all that is known of it.
struct Answered {
    is_single: bool,
    has_witnesses: bool,
    method: Method,
    /// In the order of the request, with its repeats.
    questions: Vec<Question>,
    estimates: Estimates,
}

impl Answered {
    fn new(request: &mut Request, reply: &mut Reply, has_m: bool) -> Result<Self, Fault> {
        let mut options = request.effort()?;
        options.witnesses = request.optional("witness")?.unwrap_or(false);
        let method: Method = request.parsed("method")?.unwrap_or_default();
        let (r, m) = (request.range("r")?, has_m.then(|| request.range("m")).transpose()?);
        let s = request.semigroup(reply)?.semigroup;
        request.finish()?;

        let queries =
            Query::selected(&s, &r.selection(), m.as_ref().map(Given::selection).as_ref())?;
        let mut questions = Vec::new();
        let is_an_empty_list =
            |range: &Given| matches!(range, Given::List(list) if list.is_empty());
        if queries.is_empty() && !is_an_empty_list(&r) && !m.as_ref().is_some_and(is_an_empty_list)
        {
            let (g, c) = (s.genus(), s.conductor());
            reply.warnings.push(format!("the ranges have no value where g = {g} and c = {c}"));
        }
        if !queries.is_empty() {
            let (rs, ms) = (r.listed(&s, 1), m.as_ref().map(|m| m.listed(&s, 0)));
            if rs.len() as u64 * ms.as_ref().map_or(1, Vec::len) as u64 > limits::VALUES {
                return Err(Fault::input("more than a million values are asked at once"));
            }
            for r in rs {
                match &ms {
                    Some(ms) => questions.extend(ms.iter().map(|&m| Question::Distance { r, m })),
                    None => questions.push(Question::Number { r }),
                }
            }
        }
        Ok(Self {
            is_single: matches!((r, m), (Given::One(_), None | Some(Given::One(_)))),
            has_witnesses: options.witnesses,
            method,
            estimates: method.tabulate(&s, &queries, &options)?,
            questions,
        })
    }

    fn in_order(&self) -> impl Iterator<Item = (Question, &Estimate)> {
        let sorted = self.estimates.in_order();
        self.questions.iter().map(move |question| {
            let at = sorted.binary_search_by_key(question, |(asked, _)| *asked);
            sorted[at.expect("each question is in a query")]
        })
    }

    fn column<'a, T>(&'a self, cell: impl Fn(&'a Estimate) -> T) -> Vec<T> {
        self.in_order().map(|(_, estimate)| cell(estimate)).collect()
    }

    /// Why an answer is not a value.
    fn reason(&self, estimate: &Estimate) -> Option<String> {
        match estimate.answer {
            Answer::Exact(_) => None,
            Answer::OutOfBudget(bounds) => bounds.reason.map(|reason| reason.to_string()),
            _ => Some(format!("{} does not apply", self.method.name())),
        }
    }
}

pub fn values(request: &mut Request, reply: &mut Reply, has_m: bool) -> Result<(), Fault> {
    let answered = Answered::new(request, reply, has_m)?;
    let values = answered.column(|estimate| estimate.answer.value());
    let (is_decided, is_single) = (!values.contains(&None), answered.is_single);
    if !is_single {
        reply.put("values", values);
    } else if is_decided {
        reply.put("value", values[0]);
    } else {
        reply.put("unsupported", true);
    }
    if !is_decided {
        let lower = answered.column(|estimate| estimate.bounds().map(|bounds| bounds.lower));
        let upper = answered.column(|estimate| estimate.bounds().map(|bounds| bounds.upper));
        if is_single {
            reply.put("lower", lower[0]).put("upper", upper[0]);
        } else {
            reply.put("lower", lower).put("upper", upper);
        }
        reply
            .put("reason", answered.in_order().find_map(|(_, estimate)| answered.reason(estimate)));
    }
    if answered.has_witnesses {
        let witnesses = answered.column(Estimate::witness);
        if is_single {
            reply.put("witness", witnesses[0]);
        } else {
            reply.put("witnesses", witnesses);
        }
    }
    Ok(())
}

#[derive(Serialize)]
struct Row<'a> {
    r: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    m: Option<u64>,
    value: Option<u64>,
    status: &'static str,
    lower: Option<u64>,
    upper: Option<u64>,
    method: Option<&'static str>,
    form: Option<&'static str>,
    reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<Option<&'a [u64]>>,
}

pub fn table(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let has_m = request.has("m");
    let answered = Answered::new(request, reply, has_m)?;
    let mut rows = Vec::new();
    for (question, estimate) in answered.in_order() {
        let status = estimate.answer.status();
        let (exact, bounds) = match &estimate.answer {
            Answer::Exact(exact) => (Some(exact), None),
            Answer::OutOfBudget(bounds) => (None, Some(bounds)),
            _ => (None, None),
        };
        rows.push(Row {
            r: question.r(),
            m: question.m(),
            value: estimate.answer.value(),
            status,
            lower: bounds.map(|bounds| bounds.lower),
            upper: bounds.map(|bounds| bounds.upper),
            method: exact.map(|exact| exact.method),
            form: exact.and_then(|exact| exact.closed_form),
            reason: answered.reason(estimate),
            witness: answered.has_witnesses.then(|| estimate.witness()),
        });
    }
    reply.put("rows", rows);
    Ok(())
}
