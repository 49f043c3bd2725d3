//! A verified certificate stands in for a second method, where only `search` answers.

use super::verdict::{Proof, Reply, column, is_search_alone};
use crate::Semigroup;
use crate::certificate::{Entry, RefusalKind, verify_with};
use crate::limits::VALUES;
use crate::method::{Options, Prover, Query, Question};

/// How many times as many values as were asked one certificate may have.
const DENSE: u64 = 16;

/// What a certificate says of each question. It is made only for those that need one.
pub(super) fn prove_lone_values(
    s: &Semigroup,
    questions: &[Question],
    table: &[Vec<Reply>],
    options: &Options,
) -> Vec<Option<Proof>> {
    let lone = Vec::from_iter((0..questions.len()).filter(|&i| is_search_alone(&column(table, i))));
    let mut proofs = Vec::from_iter(questions.iter().map(|_| None));
    for lone in lone.chunk_by(|&i, &j| questions[i].m().is_some() == questions[j].m().is_some()) {
        let asked = || lone.iter().map(|&i| questions[i]);
        // A certificate has no holes. One serves for all, unless the holes are most of it.
        let hull = Query::hull(asked())
            .filter(|hull| hull.count() <= (DENSE * questions.len() as u64).min(VALUES));
        for query in hull.map_or_else(|| Query::covering(asked()), |hull| vec![hull]) {
            if options.monitor.is_stopped() {
                break;
            }
            let entries = certify(s, query, options);
            for (at, question) in query.questions().enumerate() {
                let Ok(found) = lone.binary_search_by_key(&question, |&i| questions[i]) else {
                    continue;
                };
                proofs[lone[found]] = match &entries {
                    Ok(entries) => entries.get(at).and_then(Entry::value).map(Proof::Value),
                    Err(cause) => Some(Proof::Refused(cause.clone())),
                };
            }
        }
    }
    proofs
}

/// What is proved within the budget and the limits, which may be nothing.
fn certify(s: &Semigroup, query: Query, options: &Options) -> Result<Vec<Entry>, String> {
    let Ok(prover) = Prover::new(s, query) else {
        return Ok(Vec::new());
    };
    // A run that ends early has still proved some values.
    let _ = prover.run(options);
    match verify_with(&prover.to_string(), &options.monitor) {
        Ok(verified) if verified.generators().eq(s.minimal_generators()) => {
            Ok(verified.entries().to_vec())
        }
        Ok(_) => Err("it is about another semigroup".into()),
        Err(refusal) if refusal.kind == RefusalKind::Stopped => Ok(Vec::new()),
        Err(refusal) => Err(refusal.to_string()),
    }
}
