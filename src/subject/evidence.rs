//! All that is needed to judge a shrunk disagreement, and to keep it as a test.

use std::fmt;
use std::time::Duration;

use serde::Serialize;

use super::oracle::Divergence;
use crate::case::{Case, Entry, semigroup_in_gap};
use crate::check::{Checker, Verdict, column, judge, rerun};
use crate::method::{Method, Monitor, Options, Query, Solver};

#[derive(Serialize)]
pub(super) struct Evidence {
    divergence: String,
    /// Whether smaller ones were sought.
    shrunk: bool,
    /// Each method, with what it says.
    answers: Vec<(&'static str, String)>,
    oracle_fault: Option<String>,
    /// An optimal configuration, and its number of divisors.
    witness: Option<(Vec<u64>, u64)>,
    rerun: String,
    case: String,
    gap: Vec<String>,
}

impl Evidence {
    /// `call` asks the question in GAP. The methods share `limit`, and the witness has it again.
    pub fn gather(
        divergence: &Divergence,
        shrunk: bool,
        call: Vec<String>,
        limit: Option<Duration>,
        monitor: &Monitor,
    ) -> Self {
        let &Divergence { ref s, question, truth, .. } = divergence;
        let deed = divergence.deed("gave");
        let query = Query::try_from(question).expect("it was asked");
        let table = Checker::default().with_monitor(monitor.part(limit)).replies(s, &[query]);
        let replies = column(&table, 0);
        let (verdict, cause) = judge(truth.value(), &replies, None);

        let options = Options::default().with_witnesses().with_monitor(monitor.part(limit));
        let answer = Method::Auto.solve(s, &query, &options).remove(0);
        let witness = answer.witness().map(<[u64]>::to_vec);
        let recount = witness.iter().map(|set| {
            let s = semigroup_in_gap(s);
            format!(
                "Size(Union(List({set:?}, x -> DivisorsOfElementInNumericalSemigroup({s}, x))))"
            )
        });

        let value = truth.value();
        let agreeing = replies.iter().filter(|reply| reply.answer.value() == value);
        let methods = agreeing.map(|reply| reply.method).collect::<Vec<_>>().join(", ");
        let source = match value {
            Some(_) => format!("fengrao ({methods}); a subject {deed}"),
            None => format!("fengrao proved only that it is {truth}; a subject {deed}"),
        };
        let case = Case {
            source: Some(source),
            entries: vec![Entry { query, expect: value.map(|value| vec![value]), line: 0 }],
            ..Case::new(question.about(s).to_string(), "".into(), 0, s.clone())
        };
        Self {
            divergence: divergence.to_string(),
            shrunk,
            answers: replies.iter().map(|reply| (reply.method, reply.answer.to_string())).collect(),
            oracle_fault: (verdict == Verdict::Failed).then_some(cause),
            gap: call.into_iter().chain(recount).collect(),
            witness: witness.zip(answer.value().map(|value| value + question.offset(s))),
            rerun: rerun(s, question),
            case: case.to_string(),
        }
    }
}

impl fmt::Display for Evidence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "\n{} found: {}",
            if self.shrunk { "Smallest" } else { "First" },
            self.divergence
        )?;
        for (method, answer) in &self.answers {
            writeln!(f, "  {method:<11} {answer}")?;
        }
        if let Some(cause) = &self.oracle_fault {
            writeln!(f, "  the oracle itself is at fault: {cause}")?;
        }
        if let Some((set, count)) = &self.witness {
            writeln!(f, "  witness     {set:?}, with {count} divisors")?;
        }
        writeln!(f, "  rerun: {}\n\n{}", self.rerun, self.case)?;
        self.gap.iter().try_for_each(|line| writeln!(f, "gap> {line};"))
    }
}
