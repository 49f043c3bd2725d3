//! Closed forms. Most give E(S, r) under their own hypothesis, and with it
//! δ^r(m) = m + 1 − 2g + E(S, r) for m ≥ 2c − 1. A few give distances below that.

mod arithmetic;
mod distances;
mod forms;

use std::cell::LazyCell;

use arithmetic::Arithmetic;
use distances::{arf_elements, first_for_arf, first_for_two_generators, is_stable_by_symmetry};
use forms::ClosedForm;

use super::{Answer, DEFAULT_BUDGET, Exact, Grid, Meter, Method, Options, Question, Solver};
use crate::Semigroup;
use crate::semigroup::Counter;

pub(super) fn solve(s: &Semigroup, grid: &Grid, options: &Options) -> Vec<Answer> {
    let (arf, counter) = (LazyCell::new(|| arf_elements(s)), Counter::new(s));
    let afford = |steps| Meter::new(options, DEFAULT_BUDGET).spend(steps);
    let exact = |value, form, witness| {
        Answer::Exact(Exact {
            value,
            method: Method::Formula.name(),
            closed_form: Some(form),
            witness,
        })
    };
    let first_distance = |question, m| {
        let ((value, x), form) = if s.embedding_dimension() == 2 && m >= s.conductor() {
            if let Err(reason) = afford(s.multiplicity().isqrt()) {
                return Some(Answer::undecided(&counter, question, None, reason, &options.monitor));
            }
            (first_for_two_generators(s, m)?, "two generators")
        } else {
            (first_for_arf(arf.as_ref()?, m)?, "Arf")
        };
        Some(exact(value, form, options.witnesses.then(|| vec![x])))
    };
    // An interval has its own form, and may have too many generators to list.
    let mut arithmetic = if s.interval_parameters().is_some() { None } else { Arithmetic::new(s) };
    // Questions come with r outermost, so one form and one number serve a whole row of distances.
    let mut row = (0, None);
    let answer = |question: Question| {
        let (r, m) = (question.r(), question.start(s));
        let is_stable = m >= s.stable_from();
        if let Some(answer) = (r == 1 && !is_stable).then(|| first_distance(question, m)).flatten()
        {
            return answer;
        }
        if !is_stable && !is_stable_by_symmetry(s, m) {
            return Answer::NotApplicable;
        }
        if row.0 != r {
            let form = ClosedForm::first_for(s, arithmetic.is_some(), r);
            let evaluate = |form: ClosedForm| {
                let paid = afford(form.cost(s, arithmetic.as_ref(), r));
                (form, paid.and_then(|()| form.evaluate(s, arithmetic.as_mut(), r, options)))
            };
            row = (r, form.map(evaluate));
        }
        match &row.1 {
            None => Answer::NotApplicable,
            Some((_, Err(reason))) => {
                Answer::undecided(&counter, question, None, *reason, &options.monitor)
            }
            Some((form, Ok((number, offsets)))) => exact(
                m + 1 - 2 * s.genus() + number - question.offset(s),
                if is_stable { form.name() } else { "symmetric" },
                offsets.as_ref().map(|offsets| offsets.iter().map(|x| m + x).collect()),
            ),
        }
    };
    let answers = Vec::from_iter(grid.questions().map(answer));
    options.monitor.advance(answers.iter().filter_map(Answer::value).count() as u64);
    answers
}
