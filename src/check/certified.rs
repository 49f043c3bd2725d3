//! A verified certificate stands in for a second method, where only `search` answers.

use super::{Proof, Reply, column, is_search_alone};
use crate::Semigroup;
use crate::certificate::{Entry, RefusalKind, verify_with};
use crate::method::{Options, Prover, Query, Question};

/// What a certificate says of each question. It is made only for those that need one.
pub(super) fn prove_lone_values(
    s: &Semigroup,
    query: &Query,
    table: &[Vec<Reply>],
    options: &Options,
) -> Vec<Option<Proof>> {
    let is_lone = |i| is_search_alone(&column(table, i));
    let lone = query.questions().enumerate().filter(|&(i, _)| is_lone(i));
    let Some(hull) = Query::hull(lone.map(|(_, question)| question)) else {
        return query.questions().map(|_| None).collect();
    };
    let entries = certify(s, hull, options);
    let proof = |(i, question): (usize, Question)| match &entries {
        _ if !is_lone(i) => None,
        Ok(entries) => Some(Proof::Value(entries.get(hull.place(question)?)?.value()?)),
        Err(cause) => Some(Proof::Refused(cause.clone())),
    };
    query.questions().enumerate().map(proof).collect()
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
