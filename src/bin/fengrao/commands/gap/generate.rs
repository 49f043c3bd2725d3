//! `fengrao gap generate`.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Once;
use std::time::Duration;

use fengrao::case::{self, Case};
use fengrao::method::Query;
use fengrao::report::Verdict;
use fengrao::subject::gap::fixtures::{FixtureFile, Unwritten};
use fengrao::subject::gap::{Functions, Gap};
use fengrao::{Corpus, Member, Selection, Semigroup, Span};

use super::stored::{compare, ensure_no_edit_is_lost, is_hand_written, warn_of_omissions};
use crate::corpus::{CORPUS_OPTIONS, CorpusArgs};
use crate::destination::deliver;
use crate::failure::{Failure, Outcome};
use crate::gap_args::GapArgs;
use crate::input::{self, Argument, duration};
use crate::output::note;
use crate::watch::Watch;

/// Write a case file with GAP's answers
#[derive(clap::Args)]
#[command(after_help = "\
Case files are asked their own questions. A semigroup or a corpus is asked for its invariants, some
divisors, and numbers and distances with r = 1..4. Nothing is written unless GAP answers all.

Examples:
  fengrao gap generate --genus 1..6 --output small.toml
  fengrao gap generate --check fixtures/gap")]
pub struct Generate {
    /// Case files, folders of them, or semigroups
    #[arg(value_name = "TARGET", conflicts_with = "corpus")]
    targets: Vec<PathBuf>,

    /// The values of r, for a semigroup or a corpus
    #[arg(short, value_name = "RANGE")]
    r: Option<Selection>,

    /// The values of m [default: 1..2c, or for c > 12 three each around c/2, c, 3c/2 and 2c - 1]
    #[arg(short, value_name = "RANGE")]
    m: Option<Selection>,

    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Write nothing, and show where the values of the --output file, or else of each case file, differ
    #[arg(long)]
    check: bool,

    /// Replace the --output file even if it was written or edited by hand
    #[arg(long)]
    force: bool,

    /// The time limit for each case
    #[arg(long, value_name = "TIME", default_value = "10m", value_parser = duration)]
    timeout: Duration,

    #[command(flatten)]
    gap: GapArgs,

    #[command(flatten)]
    corpus: CorpusArgs,
}

/// What goes into one file, and the file.
type Job = (Vec<Argument>, Option<PathBuf>);

impl Generate {
    pub fn run(self) -> Outcome {
        let watch = Watch::start(None, "fixtures from GAP");
        let corpus = self.corpus.or(None, &watch)?.map(|semigroups| semigroups.corpus);
        if ![&self.r, &self.m].into_iter().flatten().any(Selection::is_relative) {
            // Such ranges are the same for every semigroup, so a mistake need not wait for GAP.
            self.ranges(&Semigroup::naturals())?;
        }
        let jobs = self.jobs(corpus.is_some(), &watch)?;
        if self.force && (self.check || self.output.is_none()) {
            note("warning: --force is ignored, since no file is replaced");
        }
        if let Some(path) = self
            .output
            .as_deref()
            .filter(|path| !self.check && !self.force && is_hand_written(path))
        {
            return Err(Failure(format!(
                "{} was not written by GAP, so it is left as it is; --force replaces it",
                path.display()
            )));
        }
        let Some(mut gap) = self.gap.start(Functions::default(), self.timeout, &watch)? else {
            return Ok(Verdict::Undecided);
        };
        let mut texts = Vec::new();
        for (targets, path) in &jobs {
            let Some(text) = self.text(&mut gap, targets, corpus.as_ref(), &watch)? else {
                return Ok(Verdict::Undecided);
            };
            texts.push((text, path.as_deref()));
        }
        drop((gap, watch));
        let mut verdict = Verdict::Passed;
        for (text, path) in texts {
            match path.filter(|_| self.check) {
                Some(path) => verdict = verdict.max(compare(path, &text)?),
                None => {
                    if let Some(path) = path.filter(|_| !self.force) {
                        ensure_no_edit_is_lost(path, &text)?;
                    }
                    deliver(path, &text)?;
                }
            }
        }
        Ok(verdict)
    }

    fn jobs(&self, has_corpus: bool, watch: &Watch) -> Result<Vec<Job>, Failure> {
        if self.targets.is_empty() && !has_corpus {
            return Err(Failure(format!("give case files, a semigroup, or {CORPUS_OPTIONS}")));
        }
        let targets = Argument::read_all(&self.targets, watch)?;
        let is_cases = |target: &Argument| matches!(target, Argument::Cases(_));
        if targets.iter().any(is_cases) && (self.r.is_some() || self.m.is_some()) {
            return Err(Failure::new(
                "case files have their own questions, so -r and -m do not apply",
            ));
        }
        if !self.check || self.output.is_some() {
            for target in &targets {
                if let (Argument::Cases(cases), false) = (target, self.check) {
                    cases.iter().for_each(|case| warn_of_omissions(case, "left out"));
                }
            }
            return Ok(vec![(targets, self.output.clone())]);
        }
        if has_corpus || !targets.iter().all(is_cases) {
            return Err(Failure::new(
                "--check needs case files, or --output with the file to compare",
            ));
        }
        let files = |target: Argument| match target {
            Argument::Cases(cases) => {
                let job = |file: &[Case]| {
                    (vec![Argument::Cases(file.to_vec())], Some(file[0].file().into()))
                };
                cases.chunk_by(|first, second| first.file() == second.file()).map(job).collect()
            }
            Argument::Semigroup(..) => Vec::new(),
        };
        Ok(targets.into_iter().flat_map(files).collect())
    }

    /// The ranges of r and m for `s`, where they were given.
    fn ranges(&self, s: &Semigroup) -> Result<[Option<Span>; 2], Failure> {
        let r = self.r.as_ref().map(|r| input::span('r', r, s)).transpose()?;
        let m = self.m.as_ref().map(|m| input::span('m', m, s)).transpose()?;
        Query::distances(r.unwrap_or(1.into()), m.unwrap_or(1.into()))?;
        if m.is_some_and(|m| m.first() == 0) {
            static WARNING: Once = Once::new();
            WARNING.call_once(|| note("warning: GAP has no distance at m = 0, so it is left out"));
        }
        Ok([r, m])
    }

    /// The text of one file, or `None` once the case that GAP did not finish has been named.
    fn text(
        &self,
        gap: &mut Gap,
        targets: &[Argument],
        corpus: Option<&Corpus>,
        watch: &Watch,
    ) -> Result<Option<String>, Failure> {
        let mut file = FixtureFile::new(gap.fixture_header()?);
        let refused = |Failure(cause)| Unwritten::Refused(cause);
        let mut fill = || {
            for target in targets {
                match target {
                    Argument::Cases(cases) => {
                        cases.iter().try_for_each(|case| {
                            file.add(case.name(), |name| gap.restate(name, case))
                        })?;
                    }
                    Argument::Semigroup(s, typed) => {
                        let [r, m] = self.ranges(s).map_err(refused)?;
                        file.add(typed, |name| gap.fixture(Some(name), s, r, m))?
                    }
                }
            }
            // A random corpus may repeat itself.
            let mut seen = HashSet::new();
            let members = corpus.into_iter().flat_map(|corpus| corpus.members(&watch.monitor));
            members.filter(|member| seen.insert(member.clone())).try_for_each(
                |Member { name, semigroup: s, .. }| {
                    let [r, m] = self.ranges(&s).map_err(refused)?;
                    match name {
                        Some(name) => file.add(&name, |name| gap.fixture(Some(name), &s, r, m)),
                        None => file.add(&s.to_string(), |_| gap.fixture(None, &s, r, m)),
                    }
                },
            )
        };
        match fill() {
            _ if watch.monitor.is_stopped() => {
                note("stopped: it was interrupted; nothing was written");
                return Ok(None);
            }
            Ok(()) => {}
            Err(Unwritten::Gap(name, cause)) => {
                note(&format!("undecided: on the case {name:?}, {cause}; nothing was written"));
                return Ok(None);
            }
            Err(Unwritten::Refused(cause)) => return Err(Failure(cause)),
        }
        if file.is_empty() {
            return Err(Failure::new("the corpus has no semigroup, so there is nothing to ask"));
        }
        case::parse("the generated file", file.text.as_bytes())?;
        Ok(Some(file.text))
    }
}
