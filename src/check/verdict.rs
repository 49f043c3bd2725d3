//! Whether the methods' replies confirm a value.

use crate::Semigroup;
use crate::method::{Answer, Bounds, Method, Monitor, Question, Solver};
use crate::report::Verdict;

/// The most membership tests that the recount of one witness may take.
const RECOUNT_STEPS: u64 = 200_000_000;

/// A method's answer, once its witness has been recounted and dropped.
pub(crate) struct Reply {
    pub method: &'static str,
    pub answer: Answer,
    pub recounted: bool,
    /// What is wrong with the answer on its own.
    pub fault: Option<Box<str>>,
}

impl Reply {
    /// `answer` is `None` if the method did not give one answer for each question.
    pub fn new(
        method: &'static str,
        s: &Semigroup,
        question: Question,
        answer: Option<Answer>,
        monitor: &Monitor,
    ) -> Self {
        let mut reply =
            Self { method, answer: Answer::NotApplicable, recounted: false, fault: None };
        match answer {
            None => reply.fault = Some("gave the wrong number of answers".into()),
            Some(Answer::Exact(mut exact)) => {
                match exact.witness.take().map(|set| recount(s, question, &set, monitor)) {
                    Some(Ok(Some(value))) if value == exact.value => reply.recounted = true,
                    Some(Ok(Some(value))) => {
                        let claim = exact.value;
                        reply.fault =
                            Some(format!("says {claim}, but its witness gives {value}").into());
                    }
                    Some(Err(fault)) => reply.fault = Some(fault.into()),
                    Some(Ok(None)) | None => {}
                }
                reply.answer = Answer::Exact(exact);
            }
            Some(other) => reply.answer = other,
        }
        reply
    }
}

/// The value that a configuration gives by the definition, unless that is too much work or too late.
pub(super) fn recount(
    s: &Semigroup,
    question: Question,
    set: &[u64],
    monitor: &Monitor,
) -> Result<Option<u64>, &'static str> {
    let m = question.start(s);
    if set.len() as u64 != question.r() || !set.is_sorted_by(|x, y| x < y) {
        return Err("gave a witness that is not r increasing elements");
    }
    if set.iter().any(|&x| x < m || !s.contains(x)) {
        return Err("gave a witness with a gap, or with an element below m");
    }
    let tested = (set[set.len() - 1] - set[0]).saturating_add(s.conductor());
    let affordable = tested.saturating_mul(question.r()) <= RECOUNT_STEPS && !monitor.is_stopped();
    let count = affordable.then(|| s.count_divisors_while(set, || !monitor.is_stopped()));
    Ok(count.filter(|_| !monitor.is_stopped()).map(|count| count - question.offset(s)))
}

/// What the verifier made of a certificate for one value.
pub(crate) enum Proof {
    Value(u64),
    Refused(String),
}

/// The verdict on one value and, unless it passed, the reason.
pub(crate) fn judge(
    expected: Option<u64>,
    replies: &[&Reply],
    proof: Option<&Proof>,
) -> (Verdict, String) {
    if let Some((method, fault)) = replies.iter().find_map(|r| Some((r.method, r.fault.as_ref()?)))
    {
        return (Verdict::Failed, format!("{method} {fault}"));
    }
    let mut exact: Vec<(&str, u64)> =
        replies.iter().filter_map(|r| Some((r.method, r.answer.value()?))).collect();
    match proof {
        Some(Proof::Refused(cause)) => {
            return (Verdict::Failed, format!("the certificate from search is refused: {cause}"));
        }
        Some(&Proof::Value(value)) => exact.push(("its certificate", value)),
        None => {}
    }
    let found = exact.first().map(|&(_, value)| value);
    if exact.iter().any(|&(_, value)| Some(value) != found) {
        let wanted = expected.map(|value| format!("expected {value}, and ")).unwrap_or_default();
        return (Verdict::Failed, format!("{wanted}the methods disagree"));
    }
    if let Some((expected, found)) = expected.zip(found).filter(|(one, other)| one != other) {
        return (Verdict::Failed, format!("expected {expected}, but {} {found}", give(&exact)));
    }
    for reply in replies {
        let Answer::OutOfBudget(Bounds { lower, upper, .. }) = reply.answer else { continue };
        if let Some(value) = found.or(expected).filter(|value| !(lower..=upper).contains(value)) {
            let method = reply.method;
            return (
                Verdict::Failed,
                format!("{value} is outside the bounds of {method}, {lower}..{upper}"),
            );
        }
    }
    match (expected.is_some() || proof.is_some(), &opinions(replies)[..]) {
        (_, []) => (Verdict::Undecided, "no method answered".to_owned()),
        (false, [method]) => {
            (Verdict::Undecided, format!("only {method} answered, and there is no `expect`"))
        }
        _ => (Verdict::Passed, String::new()),
    }
}

/// The methods that found a value, each once. `auto` only repeats the method that it chose.
pub(crate) fn opinions(replies: &[&Reply]) -> Vec<&'static str> {
    let mut methods = Vec::new();
    for reply in replies {
        let Answer::Exact(exact) = &reply.answer else { continue };
        if !methods.contains(&exact.method) {
            methods.push(exact.method);
        }
    }
    methods
}

/// Every solver's reply to the i-th question.
pub(crate) fn column(table: &[Vec<Reply>], i: usize) -> Vec<&Reply> {
    table.iter().map(|row| &row[i]).collect()
}

/// `gluing` shares code with the search, so it does not spare a value its certificate.
pub(super) fn is_search_alone(replies: &[&Reply]) -> bool {
    let others = opinions(replies).into_iter().filter(|&method| method != Method::Gluing.name());
    others.eq([Method::Search.name()])
}

/// "search gives", or "definition, formula and search all give".
fn give(exact: &[(&str, u64)]) -> String {
    let names: Vec<&str> = exact.iter().map(|&(method, _)| method).collect();
    match &names[..] {
        [first, second] => format!("{first} and {second} both give"),
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last} all give", rest.join(", ")),
        _ => format!("{} gives", names.concat()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The search cannot be made to lie from outside, so its reply is made up here.
    #[test]
    fn a_certificate_that_differs_or_is_refused_fails_the_value() {
        let answer = Answer::exact("search", 6, None);
        let reply = Reply { method: "search", answer, recounted: false, fault: None };
        let verdict = |proof| judge(None, &[&reply], Some(&proof)).0;
        assert_eq!(verdict(Proof::Value(6)), Verdict::Passed);
        assert_eq!(verdict(Proof::Value(7)), Verdict::Failed);
        assert_eq!(verdict(Proof::Refused("line 4".into())), Verdict::Failed);
    }
}
