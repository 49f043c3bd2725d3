//! The operations `number`, `distance` and `table`.

use fengrao::method::{Estimate, Estimates, Method, Query, Question};
use fengrao::report::table::Format;
use fengrao::rows::value::{Layout, reason};
use fengrao::{Semigroup, limits, plot};

use super::reply::{Fault, Reply};
use super::request::{Given, Request};

/// What a request asks, and all that is known of it.
struct Answered {
    s: Semigroup,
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
            s,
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
        reply.put(
            "reason",
            answered.in_order().find_map(|(_, estimate)| reason(answered.method, &estimate.answer)),
        );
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

pub fn table(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let (has_m, shown) = (request.has("m"), request.names("show")?);
    let has_plot = request.optional("plot")? == Some(true);
    let answered = Answered::new(request, reply, has_m)?;
    let mut layout = Layout::new(Format::Json, answered.method, has_m);
    layout.has_witness = answered.has_witnesses;
    layout.show(shown);
    if has_plot {
        reply.put("plot", plot::of_values(&answered.s, &answered.estimates.in_order()).to_svg()?);
    }
    let values = Vec::from_iter(answered.in_order());
    reply.put_rows(&layout.table(None), |row| layout.rows(None, &answered.s, &values, row));
    Ok(())
}
