//! `fengrao compare`.

use std::path::PathBuf;
use std::time::Duration;

use fengrao::check::Verdict;
use fengrao::method::{Query, Question};
use fengrao::subject::gap::Functions;
use fengrao::subject::{Asked, Comparison, KnownDivergences, Process};
use fengrao::{Selection, Semigroup, Span, limits};

use crate::corpus::{CORPUS_OPTIONS, CorpusArgs};
use crate::failure::{Failure, Outcome};
use crate::format::ReportArgs;
use crate::gap_args::GapArgs;
use crate::input::{Target, duration, filtered};
use crate::watch::Watch;

/// The questions are counted for the progress bar only up to this many queries.
const COUNTED: usize = 100_000;

/// Test GAP, or any other program, against the oracle
#[derive(clap::Args)]
#[command(after_help = "\
A semigroup or a corpus is asked for E(S, r) and delta^r(m), by default with r = 1..4 and
m = 0..2c+1. Case files are asked their own numbers and distances, cut to -r and -m.

Examples:
  fengrao compare --with gap --genus 0..6
  fengrao compare --with gap --read mine.g --number-function MyNumber --genus 1..6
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
    r: Option<Selection>,

    /// The values of m to ask
    #[arg(short, value_name = "RANGE")]
    m: Option<Selection>,

    /// Ask only one kind of question
    #[arg(long, value_enum)]
    only: Option<Kind>,

    /// Only the cases whose file/name contains this text
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,

    /// The time limit for each question
    #[arg(long, value_name = "TIME", default_value = "30", value_parser = duration)]
    timeout: Duration,

    /// A file of known divergences; those of NumericalSgps are built in
    #[arg(long, value_name = "FILE")]
    known: Option<PathBuf>,

    /// Count known divergences as disagreements
    #[arg(long)]
    strict: bool,

    /// Fail unless every question is answered: none may be unsupported, time out or go unasked
    #[arg(long)]
    require_all: bool,

    /// A GAP file to read first
    #[arg(long, value_name = "FILE.g")]
    read: Vec<PathBuf>,

    /// The GAP function to call as F(S, r). If only one function is named, only it is asked
    #[arg(long, value_name = "F")]
    number_function: Option<String>,

    /// The GAP function to call as G(S, r, m)
    #[arg(long, value_name = "G")]
    distance_function: Option<String>,

    #[command(flatten)]
    report: ReportArgs,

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

impl Compare {
    pub fn run(self) -> Outcome {
        let (is_gap, watch) = (self.with == "gap", Watch::start(None, "questions"));
        if !is_gap
            && (!self.read.is_empty()
                || self.number_function.is_some()
                || self.distance_function.is_some())
        {
            return Err(Failure::new(
                "--read, --number-function and --distance-function need --with gap",
            ));
        }
        let (corpus, listed) = (self.corpus.or(None, &watch)?, self.listed(&watch)?);
        if corpus.is_none() && self.targets.is_empty() {
            return Err(Failure(format!("give case files, a semigroup, or {CORPUS_OPTIONS}")));
        }
        // This refuses bad ranges at once.
        self.usual(&Semigroup::naturals())?;
        let asked = || {
            let members = corpus.iter().flat_map(|chosen| chosen.corpus.members(&watch.monitor));
            members.map(|member| self.usual(&member.semigroup))
        };
        let counted = watch.abandonable("counting the questions", || {
            asked().take(COUNTED).collect::<fengrao::Result<Vec<_>>>()
        })?;
        let total: u64 =
            counted.iter().flatten().chain(&listed).map(|asked| asked.query.count()).sum();
        if total == 0 && !watch.monitor.is_stopped() {
            return Err(Failure::new("there is no number or distance to ask"));
        }
        watch.count("questions", (counted.len() < COUNTED).then_some(total));
        drop(counted);

        let mut comparison = Comparison::default()
            .with_monitor(watch.monitor.clone())
            .with_known(self.known(is_gap)?);
        comparison.persistent = is_gap;
        if self.require_all {
            comparison = comparison.requiring_all();
        }
        let inputs =
            self.targets.iter().chain(&self.read).chain(&self.known).chain(&self.corpus.from);
        let destination = self.report.file.open(inputs)?;
        let mut refused = Ok(());
        let of_corpus = asked().map_while(|asked| asked.map_err(|cause| refused = Err(cause)).ok());
        let questions = listed.into_iter().chain(of_corpus.flatten());
        let (name, report) = if is_gap {
            let Some(mut gap) = self.gap.start(self.functions()?, self.timeout, &watch)? else {
                return Ok(Verdict::Undecided);
            };
            (gap.versions().to_owned(), comparison.ask_all(&mut gap, questions))
        } else {
            let mut process = Process::new(&self.with, self.timeout, watch.monitor.clone());
            let report = comparison.ask_all(&mut process, questions);
            if let Some(cause) = process.was_not_found() {
                return Err(Failure(format!(
                    "the command {:?} cannot be run: it {cause}",
                    self.with
                )));
            }
            (format!("{:?}", self.with), report)
        };
        refused?;
        self.report.format().write(
            &format!("subject: {name}\n"),
            &report,
            destination,
            watch.finish().is_none(),
        )?;
        Ok(report.verdict())
    }

    fn functions(&self) -> Result<Functions, Failure> {
        let functions = self.read.iter().cloned().fold(Functions::default(), Functions::with_file);
        let functions =
            self.number_function.iter().try_fold(functions, |all, name| all.with_number(name))?;
        Ok(self
            .distance_function
            .iter()
            .try_fold(functions, |all, name| all.with_distance(name))?)
    }

    fn known(&self, is_gap: bool) -> Result<KnownDivergences, Failure> {
        let is_package =
            is_gap && self.number_function.as_deref().is_none_or(|name| name == "FengRaoNumber");
        let built_in = is_package.then(KnownDivergences::of_gap).unwrap_or_default();
        Ok(match self.known.as_ref().map(KnownDivergences::load).transpose()? {
            _ if self.strict => KnownDivergences::default(),
            None if self.read.is_empty() => built_in,
            // The user's file may have mended the package.
            own => own.unwrap_or_default().tolerating(built_in),
        })
    }

    /// The questions of the targets.
    fn listed(&self, watch: &Watch) -> Result<Vec<Asked>, Failure> {
        let (mut asked, mut cases) = (Vec::new(), Vec::new());
        for target in Target::read_all(&self.targets, watch)? {
            match target {
                Target::Semigroup(s, _) => asked.extend(self.usual(&s)?),
                Target::Cases(more) => cases.extend(more),
            }
        }
        if self.filter.is_some() {
            cases = filtered(cases, self.filter.as_deref())?;
        }
        for (case, (query, expect)) in
            cases.iter().flat_map(|case| case.queries().map(move |query| (case, query)))
        {
            let s = case.semigroup();
            for part in self.within(s, query.r(), query.m())? {
                let expected = |question: Question| {
                    let row = (question.r() - query.r().first())
                        * query.m().map_or(1, |m| m.last() - m.first() + 1);
                    Some(
                        expect?[(row
                            + question.m().zip(query.m()).map_or(0, |(m, all)| m - all.first()))
                            as usize],
                    )
                };
                asked.push(Asked::new(s.clone(), part, part.questions().map(expected).collect()));
            }
        }
        Ok(asked)
    }

    fn usual(&self, s: &Semigroup) -> fengrao::Result<Vec<Asked>> {
        let all = Span::new(0, u64::MAX)?;
        let r = if self.r.is_some() { all } else { Span::new(1, 4)? };
        let ranks: u64 = self.r.as_ref().map_or(4, |r| {
            r.spans(s, 1).iter().map(|r| r.iter().size_hint().0 as u64).fold(0, u64::saturating_add)
        });
        let most = (limits::VALUES / ranks.max(1)).saturating_sub(1);
        let m =
            if self.m.is_some() { all } else { Span::new(0, (2 * s.conductor() + 1).min(most))? };
        let queries = [self.within(s, r, None)?, self.within(s, r, Some(m))?].concat();
        Ok(queries.into_iter().map(|query| Asked::new(s.clone(), query, None)).collect())
    }

    /// The parts of a query that -r, -m, --only and the functions named leave.
    fn within(&self, s: &Semigroup, r: Span, m: Option<Span>) -> fengrao::Result<Vec<Query>> {
        let cut = |span: Span, selection: &Option<Selection>, least| -> Vec<Span> {
            let common =
                |to: Span| Span::new(span.first().max(to.first()), span.last().min(to.last())).ok();
            selection.as_ref().map_or(vec![span], |selection| {
                selection.spans(s, least).into_iter().filter_map(common).collect()
            })
        };
        let (kind, own, other) = match m {
            None => (Kind::Numbers, &self.number_function, &self.distance_function),
            Some(_) => (Kind::Distances, &self.distance_function, &self.number_function),
        };
        let is_asked =
            self.only.is_none_or(|only| only == kind) && (own.is_some() || other.is_none());
        let ranks = cut(r, &self.r, 1).into_iter().filter(|_| is_asked);
        match m {
            None => ranks.map(Query::numbers).collect(),
            Some(m) => ranks
                .flat_map(|r| cut(m, &self.m, 0).into_iter().map(move |m| Query::distances(r, m)))
                .collect(),
        }
    }
}
