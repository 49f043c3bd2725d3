//! Checks the restricted bounds of a case, by `definition` and by `search`.

use super::confirmation::Blank;
use super::effort::{Effort, FULL_BUDGET, QUICK_BUDGET};
use super::report::{CaseReport, Label};
use super::verdict::{Reply, column};
use crate::case::Restricted;
use crate::method::{Method, Question, Solver};

pub(super) fn check(entry: &Restricted, effort: &Effort, report: &mut CaseReport) {
    let Restricted { codes, r, m, expect, line } = entry;
    let (s, (region, query)) =
        (codes.semigroup(), codes.restricted_query(*r, *m).expect("the reader has tried it"));
    let replies = |method: Method| {
        let usual = if method.is_exhaustive() { 10 * QUICK_BUDGET } else { FULL_BUDGET };
        let options = effort.options(effort.or(usual)).with_witnesses();
        let estimates = crate::method::restricted(method, s, &query, region, &options);
        let reply = |(question, estimate): (Question, crate::method::Estimate)| {
            let is_outside =
                estimate.answer.witness().is_some_and(|set| !set.iter().all(|&x| region.has(s, x)));
            let mut reply =
                Reply::new(method.name(), s, question, Some(estimate.answer), &effort.monitor);
            reply.answer.reduce(codes.excess());
            if is_outside {
                reply.fault.get_or_insert("gave a witness from outside the code".into());
            }
            reply
        };
        Vec::from_iter(query.questions().zip(estimates).map(reply))
    };
    let table: Vec<Vec<Reply>> = Method::INDEPENDENT.iter().copied().map(replies).collect();
    let mut blank = Blank::new(s, entry.key(), *line);
    for (i, question) in query.questions().enumerate() {
        let label = || {
            let option = |(key, value): (&str, String)| match value.trim_matches('"') {
                "true" => format!(" --{}", key.replace('_', "-")),
                value => format!(" --{key} {value}"),
            };
            let options: String = codes.settings().into_iter().map(option).collect();
            let rerun =
                format!("fengrao bounds {}{options} -m {m} -r {}", s.notation(), question.r());
            Label { about: codes.about(question, *m), rerun, gap: None }
        };
        let (asked, expected) =
            (Question::Distance { r: question.r(), m: *m }, expect.as_ref().map(|list| list[i]));
        effort.monitor.advance(1);
        blank.add(report.add_value(
            (asked, &(*line).into(), &label),
            expected,
            &column(&table, i),
            None,
        ));
    }
    if expect.is_none() {
        report.blanks.push(blank);
    }
}
