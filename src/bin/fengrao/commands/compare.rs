//! `fengrao compare`.

use std::path::PathBuf;
use std::time::Duration;

use fengrao::report::Verdict;
use fengrao::subject::gap::Functions;
use fengrao::subject::{Asked, Comparison, KnownDivergences, Plan, Process};
use fengrao::{Selection, Semigroup, case};

use crate::corpus::CorpusArgs;
use crate::expected::{self, Expected, Loader, SemigroupArg};
use crate::failure::{Failure, Outcome};
use crate::format::ReportArgs;
use crate::gap_args::GapArgs;
use crate::input::{Argument, duration};
use crate::output::note;
use crate::watch::Watch;

/// The questions are counted for the progress bar only up to this many semigroups.
const COUNTED: usize = 100_000;

/// Test GAP, or any other program, against the oracle
#[derive(clap::Args)]
#[command(after_help = "\
A semigroup or a corpus is asked for E(S, r) and delta^r(m), by default with r = 1..4 and
m = 0..2c+1. Case files and tables are asked their own numbers and distances, cut to -r and -m.
With no target, the questions are those of the built-in suite with g <= 12, r <= 4 and m <= 200.

Examples:
  fengrao compare --with \"python3 examples/subject.py\"
  fengrao compare --with gap --genus 0..6
  fengrao compare --with gap --read mine.g --number-function MyNumber --genus 1..6
  fengrao compare --with \"python3 examples/subject.py\" 3,5,7")]
pub struct Compare {
    /// Case files, folders of them, tables of values, or semigroups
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

    /// The time limit for each question, for the subject and for the oracle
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

    /// Report the first disagreements as they are, and seek no smaller ones
    #[arg(long)]
    no_shrink: bool,

    #[command(flatten)]
    semigroup: SemigroupArg,

    /// A GAP file to read first. With no function named, it must redefine FengRaoNumber or FengRaoDistance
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
        let plan = self.plan();
        self.warn_of_ignored_options(is_gap, &plan);
        let (semigroups, mut files) = self.targets(&watch)?;
        let corpus = if files.iter().any(Expected::is_table) {
            self.corpus.beside_a_table(None, &watch)?
        } else {
            self.corpus.or(None, &watch)?
        };
        let (is_plain, filter) =
            (corpus.is_none() && self.targets.is_empty(), self.filter.as_deref());
        if is_plain {
            files.push(Expected::Cases(case::built_in()?));
        }
        if filter.is_some() {
            if files.is_empty() {
                return Err(Failure::new("--filter picks from case files, and none is given"));
            }
            expected::ensure_picked(&files, filter, &watch)?;
        }
        let asked = || {
            let members = corpus.iter().flat_map(|named| named.corpus.members(&watch.monitor));
            let all = semigroups.iter().cloned().chain(members.map(|member| member.semigroup));
            let of_cases = expected::cases(&files, filter)
                .map(|case| Ok(plan.of_case(case.into_owned(), is_plain)));
            all.map(|s| plan.of_semigroup(&s)).chain(of_cases)
        };
        let (mut counted, mut total, mut has_distance) = (0, 0, false);
        watch.abandonable("counting the questions", || {
            // A million rows may all be cut away by -r, so the count goes on until it finds a question.
            for asked in asked() {
                for Asked { query, .. } in asked? {
                    total += query.count();
                    has_distance |= query.m().is_some();
                }
                counted += 1;
                if counted >= COUNTED && total > 0 {
                    break;
                }
            }
            Ok::<_, Failure>(())
        })?;
        if total == 0 && !watch.monitor.is_stopped() {
            let cause = if counted == 0 { ", as the corpus has no such semigroup" } else { "" };
            return Err(Failure(format!("there is no number or distance to ask{cause}")));
        }
        watch.count("questions", (counted < COUNTED).then_some(total));
        if self.m.is_some() && plan.asks_distances && !has_distance && counted < COUNTED {
            note("warning: -m leaves no distance to ask, so only numbers are compared");
        }

        let mut comparison = Comparison::default()
            .with_monitor(watch.monitor.clone())
            .with_oracle_limit(self.timeout)
            .with_known(self.known(is_gap)?)
            .shrinking_within_ranges(plan.r, plan.m);
        if let Some(named) = &corpus {
            comparison = comparison.shrinking_within(&named.corpus);
        }
        if self.no_shrink {
            comparison = comparison.without_shrinking();
        }
        comparison.persistent = is_gap;
        if self.require_all {
            comparison = comparison.requiring_all();
        }
        let inputs =
            self.targets.iter().chain(&self.read).chain(&self.known).chain(&self.corpus.from);
        let destination = self.report.open(inputs)?;
        let mut refused = Ok(());
        let questions =
            asked().map_while(|asked| asked.map_err(|cause| refused = Err(cause)).ok()).flatten();
        let report = if is_gap {
            let Some(mut gap) = self.gap.start(self.functions()?, self.timeout, &watch)? else {
                return Ok(Verdict::Undecided);
            };
            comparison.ask_all(&mut gap, questions)
        } else {
            let mut process = Process::new(&self.with, self.timeout, watch.monitor.clone());
            let report = comparison.ask_all(&mut process, questions);
            if let Some(cause) = process.was_not_found() {
                return Err(Failure(format!(
                    "the command {:?} cannot be run: it {cause}",
                    self.with
                )));
            }
            report
        };
        refused?;
        self.report.format().write(&report, destination.after(watch.finish(false)))?;
        Ok(report.verdict())
    }

    fn functions(&self) -> Result<Functions, Failure> {
        let mut functions = Functions::default();
        for file in &self.read {
            functions = functions.with_file(file.clone());
        }
        if let Some(name) = &self.number_function {
            functions = functions.with_number(name)?;
        }
        if let Some(name) = &self.distance_function {
            functions = functions.with_distance(name)?;
        }
        Ok(functions)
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

    /// The kinds of question that --only and the functions named leave.
    fn plan(&self) -> Plan<'_> {
        let asks = |kind, own: &Option<String>, other: &Option<String>| {
            self.only.is_none_or(|only| only == kind) && (own.is_some() || other.is_none())
        };
        let (number, distance) = (&self.number_function, &self.distance_function);
        let mut plan = Plan::new(self.r.as_ref(), self.m.as_ref(), note);
        plan.asks_numbers = asks(Kind::Numbers, number, distance);
        plan.asks_distances = asks(Kind::Distances, distance, number);
        plan
    }

    fn warn_of_ignored_options(&self, is_gap: bool, plan: &Plan<'_>) {
        let ignored = [
            (self.gap.is_given() && !is_gap, "--gap is ignored without --with gap"),
            (self.strict && self.known.is_some(), "under --strict, --known excuses nothing"),
            (
                self.strict && self.known.is_none() && !is_gap,
                "--strict changes nothing, since there are no known divergences",
            ),
            (
                self.m.is_some() && !plan.asks_distances,
                "-m is ignored, since only numbers are asked",
            ),
        ];
        for (_, warning) in ignored.iter().filter(|(applies, _)| *applies) {
            note(&format!("warning: {warning}"));
        }
    }

    /// The targets that are semigroups, and those that are files.
    fn targets(&self, watch: &Watch) -> Result<(Vec<Semigroup>, Vec<Expected>), Failure> {
        let loader = Loader::new(self.corpus.list.options(), &self.semigroup, watch)?;
        let (mut semigroups, mut files) = (Vec::new(), Vec::new());
        for target in &self.targets {
            match Argument::read_with(target, watch, |path| loader.load(path))? {
                Argument::Semigroup(s, _) => semigroups.push(s),
                Argument::Cases(file) => files.push(file),
            }
        }
        loader.finish(&files).map(|()| (semigroups, files))
    }
}
