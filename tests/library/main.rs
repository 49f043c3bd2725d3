//! Tests of the library, which need neither the command nor GAP.

mod arithmetic;
mod bounds;
mod cases;
mod certificates;
mod checker;
mod code_choices;
mod codes;
mod corpora;
mod corpus_walks;
mod curves;
mod deprecated;
mod holes;
mod intervals;
mod layouts;
mod linear;
mod list_edges;
mod list_limits;
mod lists;
mod methods;
mod notation;
mod pictures;
mod properties;
mod semigroups;
mod specification;
mod spreading;
mod structure;
mod subjects;

use fengrao::method::{Answer, Method, Options, Query, Solver};
use fengrao::{Corpus, Semigroup, Span};

fn semigroup(text: &str) -> Semigroup {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn span(first: u64, last: u64) -> Span {
    Span::new(first, last).unwrap()
}

fn up_to_genus(genus: u64) -> Vec<Semigroup> {
    Corpus::by_genus(span(0, genus)).unwrap().iter().collect()
}

/// Answers with witnesses.
fn solve(method: Method, s: &Semigroup, query: Query, budget: Option<u64>) -> Vec<Answer> {
    let mut options = Options::default();
    (options.budget, options.witnesses) = (budget, true);
    method.solve(s, &query, &options)
}

/// Values that the method must reach.
fn values(method: Method, s: &Semigroup, query: Query) -> Vec<u64> {
    let value = |answer: &Answer| answer.value().unwrap_or_else(|| panic!("{s}: {answer}"));
    solve(method, s, query, None).iter().map(value).collect()
}

/// For a snapshot, which a release should not change.
fn unversioned(text: impl ToString) -> String {
    text.to_string().replace(env!("CARGO_PKG_VERSION"), "VERSION")
}
