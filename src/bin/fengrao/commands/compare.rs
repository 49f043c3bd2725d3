//! `fengrao compare`.

use std::path::PathBuf;
use std::time::Duration;

use fengrao::method::Query;
use fengrao::subject::{Comparison, KnownDivergences, Process, Subject};
use fengrao::{Corpus, Semigroup, Span, limits};

use crate::failure::{Failure, Outcome};
use crate::gap_args::GapArgs;
use crate::input::{CorpusArgs, Target, filtered};
use crate::output;
use crate::watch::{Watch, duration};

/// The questions are counted for the progress bar only up to this many queries.
const COUNTED: usize = 100_000;

/// Test GAP, or any other program, against the oracle
#[derive(clap::Args)]
#[command(after_help = "\
A semigroup or a corpus is asked for E(S, r) and delta^r(m), by default with r = 1..4 and
m = 0..2c+1. Case files are asked their own numbers and distances, cut to -r and -m.

Examples:
  fengrao compare --with gap --genus 0..6
  fengrao compare --with 'python3 examples/subject.py' 3,5,7")]
pub struct Compare {
    /// Case files, folders of them, or semigroups
    #[arg(value_name = "TARGET", conflicts_with = "corpus")]
    targets: Vec<PathBuf>,

    /// `gap`, or a shell command that speaks the subject protocol
    #[arg(long, value_name = "gap|COMMAND")]
    with: String,

    /// The values of r to ask
    #[arg(short, value_name = "RANGE")]
    r: Option<Span>,

    /// The values of m to ask
    #[arg(short, value_name = "RANGE")]
    m: Option<Span>,

    /// Ask only one kind of question
    #[arg(long, value_enum)]
    only: Option<Kind>,

    /// Only the cases whose file/name contains this text
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,

    /// The time limit for each question
    #[arg(long, value_name = "TIME", default_value = "30", value_parser = duration)]
    timeout: Duration,

    /// A file of known divergences [default: for GAP, the built-in list]
    #[arg(long, value_name = "FILE")]
    known: Option<PathBuf>,

    /// Count known divergences as disagreements
    #[arg(long)]
    strict: bool,

    #[command(flatten)]
    gap: GapArgs,

    #[command(flatten)]
    corpus: CorpusArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Kind {
    Numbers,
    Distances,
}

type Asked = Vec<(Semigroup, Query)>;

impl Compare {
    pub fn run(self) -> Outcome {
        let (corpus, listed) = (self.corpus.or(None)?, self.listed()?);
        if corpus.is_none() && self.targets.is_empty() {
            return Err(Failure::new(
                "give case files, a semigroup, or --genus, --intervals or --random",
            ));
        }
        // This refuses bad ranges at once. Past it, the usual questions are within the limits.
        self.usual(&Semigroup::naturals())?;
        let queries = || {
            let semigroups = corpus.iter().flat_map(Corpus::iter);
            listed
                .iter()
                .cloned()
                .chain(semigroups.flat_map(|s| self.usual(&s).unwrap_or_default()))
        };
        let counts: Vec<u64> = queries().map(|(_, query)| query.count()).take(COUNTED).collect();
        if counts.is_empty() {
            return Err(Failure::new("there is no number or distance to ask"));
        }

        let is_gap = self.with == "gap";
        let mut comparison = Comparison::default();
        let known = self.known.as_ref().map(KnownDivergences::load).transpose()?;
        if !self.strict {
            comparison.known = known.or(is_gap.then(KnownDivergences::of_gap)).unwrap_or_default();
        }
        let watch = Watch::start(
            None,
            Some("questions"),
            (counts.len() < COUNTED).then(|| counts.iter().sum()),
        );
        (comparison.monitor, comparison.persistent) = (watch.monitor.clone(), is_gap);
        let (mut subject, name): (Box<dyn Subject>, String) = if is_gap {
            let Some(gap) = self.gap.start(self.timeout, &watch)? else {
                return Ok(fengrao::check::Verdict::Undecided);
            };
            let versions = gap.versions().to_owned();
            (Box::new(gap), versions)
        } else {
            (
                Box::new(Process::new(&self.with, self.timeout, watch.monitor.clone())),
                format!("{:?}", self.with),
            )
        };
        let report = comparison.run(&mut *subject, queries());
        drop((subject, watch));
        output::report(&format!("subject: {name}\n{report}"))?;
        Ok(report.verdict())
    }

    /// The questions of the targets.
    fn listed(&self) -> Result<Asked, Failure> {
        let (mut asked, mut cases) = (Vec::new(), Vec::new());
        for target in Target::read_all(&self.targets)? {
            match target {
                Target::Semigroup(s, _) => asked.extend(self.usual(&s)?),
                Target::Cases(more) => cases.extend(more),
            }
        }
        if self.filter.is_some() {
            cases = filtered(cases, self.filter.as_deref())?;
        }
        for case in &cases {
            let queries = case.queries().filter_map(|(query, _)| self.cut(query));
            asked.extend(queries.map(|query| (case.semigroup().clone(), query)));
        }
        Ok(asked)
    }

    fn usual(&self, s: &Semigroup) -> fengrao::Result<Asked> {
        let r = self.r.map_or_else(|| Span::new(1, 4), Ok)?;
        let mut queries = vec![Query::numbers(r)?];
        let most = limits::VALUES / queries[0].count();
        let m = self.m.map_or_else(|| Span::new(0, (2 * s.conductor() + 1).min(most - 1)), Ok)?;
        queries.push(Query::distances(r, m)?);
        Ok(queries.into_iter().filter_map(|query| Some((s.clone(), self.cut(query)?))).collect())
    }

    /// The part of a query that -r, -m and --only leave.
    fn cut(&self, query: Query) -> Option<Query> {
        let within = |span: Span, limit: Option<Span>| {
            limit.map_or(Some(span), |to| {
                Span::new(span.first().max(to.first()), span.last().min(to.last())).ok()
            })
        };
        let r = within(query.r(), self.r)?;
        match (query.m(), self.only) {
            (None, None | Some(Kind::Numbers)) => Query::numbers(r).ok(),
            (Some(m), None | Some(Kind::Distances)) => Query::distances(r, within(m, self.m)?).ok(),
            _ => None,
        }
    }
}
