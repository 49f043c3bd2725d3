//! The statements of arXiv 1105.4833 as laws that run, and the paper's few [`errata`].
//!
//! One side of each check comes from the definitions. A law is tested on a range, not proved.
//!
//! ```
//! use fengrao::{Corpus, check::Verdict, laws, method::Monitor};
//!
//! let main_result = laws::all().filter(|law| law.id() == "corollary-47");
//! let report = laws::run(main_result, &Corpus::intervals(5)?, &Monitor::default());
//! assert_eq!(report.verdict(), Verdict::Passed);
//! # Ok::<(), fengrao::Error>(())
//! ```

// To read a law: `t.equal(at!(x), found, claimed)` is one instance, with `found` from the
// definitions. `t.vary(right, wrong)` is `right`, except in the test which shows that the law can
// fail. Sets have the paper's capital letters.
#![allow(non_snake_case)]

/// Names the variables of an instance.
macro_rules! at {
    ($first:ident $(, $rest:ident)*) => {
        format_args!(
            concat!(stringify!($first), " = {:?}" $(, ", ", stringify!($rest), " = {:?}")*),
            $first $(, $rest)*
        )
    };
}

mod algorithms;
mod amenable;
mod arithmetic;
mod basics;
mod codes;
mod counting;
mod divisors;
mod errata;
mod further;
mod lab;
mod law;
mod moves;
mod optimal;
mod ordered;
mod report;
mod run;
mod structure;
mod sums;
mod trial;

pub use errata::{Erratum, HEADLINE, Weight, errata};
pub use lab::Cap;
use lab::{Int, Lab, Set, ceil};
pub use law::Law;
pub use report::{Counterexample, Outcome, Report};
pub use run::{run, run_on_default_corpus};
use trial::Trial;

use crate::{Corpus, Semigroup, Span};

/// The laws that must hold: the paper's statements, corrected where need be, and further results.
pub fn all() -> impl Iterator<Item = &'static Law> {
    let sections = [
        basics::LAWS,
        divisors::LAWS,
        amenable::LAWS,
        algorithms::LAWS,
        counting::LAWS,
        sums::LAWS,
        ordered::LAWS,
        moves::LAWS,
        optimal::LAWS,
        further::LAWS,
        arithmetic::LAWS,
        structure::LAWS,
        codes::LAWS,
    ];
    sections.into_iter().flatten()
}

/// The statements that the [`errata`] touch, read to the letter. Each has a counterexample.
pub fn as_printed() -> impl Iterator<Item = &'static Law> {
    errata().flat_map(Erratum::laws)
}

/// Every semigroup of genus at most 7, every interval with a ≤ 8, and ⟨19, …, 23⟩ of Example 11.
/// Each law meets its hypothesis here.
pub fn default_corpus() -> Corpus {
    let build = || -> crate::Result<Corpus> {
        let (small, intervals) = (Corpus::by_genus(Span::new(0, 7)?)?, Corpus::intervals(8)?);
        let larger = intervals.iter().filter(|s| s.genus() > 7);
        Ok(small.iter().chain(larger).chain([Semigroup::from_interval(19, 23)?]).collect())
    };
    build().expect("these are within the limits")
}
