//! Closed forms. Most give E(S, r) under their own hypothesis, and with it
//! δ^r(m) = m + 1 − 2g + E(S, r) for m ≥ 2c − 1. A few give distances below that.

mod distances;
mod forms;

use std::cell::LazyCell;

use distances::{arf_elements, first_for_arf, first_for_two_generators, is_stable_by_symmetry};
use forms::ClosedForm;

use super::{Answer, DEFAULT_BUDGET, Exact, Meter, Options, Query, Question, Reason};
use crate::Semigroup;

pub(super) fn solve(s: &Semigroup, query: &Query, options: &Options) -> Vec<Answer> {
    let arf = LazyCell::new(|| arf_elements(s));
    let exact = |value, form, witness| {
        Answer::Exact(Exact { value, method: "formula", closed_form: Some(form), witness })
    };
    let first_distance = |m| {
        let for_two = first_for_two_generators(s, m).map(|found| (found, "two generators"));
        let ((value, x), form) =
            for_two.or_else(|| Some((first_for_arf(arf.as_ref()?, m)?, "Arf")))?;
        Some(exact(value, form, options.witnesses.then(|| vec![x])))
    };
    // Questions come with r outermost, so one number serves a whole row of distances.
    let mut row = (0, Err(Reason::Budget));
    let answer = |question: Question| {
        let (r, m) = (question.r(), question.start(s));
        let is_stable = m >= s.stable_from();
        if r == 1
            && !is_stable
            && let Some(answer) = first_distance(m)
        {
            return answer;
        }
        let form = (is_stable || is_stable_by_symmetry(s, m)).then(|| ClosedForm::first_for(s, r));
        let Some(form) = form.flatten() else {
            return Answer::NotApplicable;
        };
        if row.0 != r {
            let affordable = Meter::new(options, DEFAULT_BUDGET).spend(form.cost(s, r));
            row = (r, affordable.and_then(|()| form.evaluate(s, r, options)));
        }
        match &row.1 {
            Err(reason) => Answer::undecided(s, question, None, *reason),
            Ok((number, offsets)) => exact(
                m + 1 - 2 * s.genus() + number - question.offset(s),
                if is_stable { form.name() } else { "symmetric" },
                offsets.as_ref().map(|offsets| offsets.iter().map(|x| m + x).collect()),
            ),
        }
    };
    query.questions().map(answer).collect()
}
