//! Closed forms. Each gives E(S, r) under its own hypothesis, and with it
//! δ^r(m) = m + 1 − 2g + E(S, r) for m ≥ 2c − 1.

mod forms;

use forms::ClosedForm;

use super::{Answer, DEFAULT_BUDGET, Exact, Meter, Options, Query, Question};
use crate::Semigroup;

pub(super) fn solve(s: &Semigroup, query: &Query, options: &Options) -> Vec<Answer> {
    // Questions come with r outermost, so one number serves a whole row of distances.
    let mut row = (0, None);
    let answer = |question: Question| {
        let (r, m) = (question.r(), question.start(s));
        let form = ClosedForm::ALL.into_iter().find(|form| form.applies(s, r));
        let Some(form) = form.filter(|_| m >= s.stable_from()) else {
            return Answer::NotApplicable;
        };
        if row.0 != r {
            let affordable = Meter::new(options, DEFAULT_BUDGET).spend(form.cost(s, r));
            row = (r, affordable.ok().map(|()| form.evaluate(s, r, options.witnesses)));
        }
        let Some((number, offsets)) = &row.1 else {
            return Answer::undecided(s, question, None);
        };
        Answer::Exact(Exact {
            value: m + 1 - 2 * s.genus() + number - question.offset(s),
            method: "formula",
            closed_form: Some(form.name()),
            witness: offsets.as_ref().map(|offsets| offsets.iter().map(|x| m + x).collect()),
        })
    };
    query.questions().map(answer).collect()
}
