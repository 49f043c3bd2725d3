//! `fengrao gap generate`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::Duration;

use fengrao::case::{self, Case};
use fengrao::check::Verdict;
use fengrao::method::Query;
use fengrao::subject::gap::{Gap, GapError};
use fengrao::{Corpus, Span, limits};

use crate::failure::{Failure, Outcome};
use crate::gap_args::GapArgs;
use crate::input::{CorpusArgs, Target};
use crate::output::{self, note};
use crate::watch::{Watch, duration};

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
    r: Option<Span>,

    /// The values of m [default: 1..2c, or for c > 12 three each around c/2, c, 3c/2 and 2c - 1]
    #[arg(short, value_name = "RANGE")]
    m: Option<Span>,

    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Write nothing, and show how the --output file, or else each case file, differs
    #[arg(long)]
    check: bool,

    /// The time limit for each case
    #[arg(long, value_name = "TIME", default_value = "10m", value_parser = duration)]
    timeout: Duration,

    #[command(flatten)]
    gap: GapArgs,

    #[command(flatten)]
    corpus: CorpusArgs,
}

/// What goes into one file, and the file.
type Job = (Vec<Target>, Option<PathBuf>);

impl Generate {
    pub fn run(self) -> Outcome {
        let corpus = self.corpus.or(None)?;
        Query::distances(self.r.unwrap_or(1.into()), self.m.unwrap_or(1.into()))?;
        let jobs = self.jobs(corpus.is_some())?;
        let watch = Watch::start(None, Some("fixtures from GAP"), None);
        let Some(mut gap) = self.gap.start(self.timeout, &watch)? else {
            return Ok(Verdict::Undecided);
        };
        let mut texts = Vec::new();
        for (targets, path) in &jobs {
            let Some(text) = self.text(&mut gap, targets, corpus.as_ref())? else {
                return Ok(Verdict::Undecided);
            };
            texts.push((text, path.as_deref()));
        }
        drop((gap, watch));
        let mut verdict = Verdict::Passed;
        for (text, path) in texts {
            match path.filter(|_| self.check) {
                Some(path) => verdict = verdict.max(compare(path, &text)?),
                None => output::deliver(path, &text)?,
            }
        }
        Ok(verdict)
    }

    fn jobs(&self, has_corpus: bool) -> Result<Vec<Job>, Failure> {
        if self.targets.is_empty() && !has_corpus {
            return Err(Failure::new(
                "give case files, a semigroup, or --genus, --intervals or --random",
            ));
        }
        let targets = Target::read_all(&self.targets)?;
        let is_cases = |target: &Target| matches!(target, Target::Cases(_));
        if targets.iter().any(is_cases) && self.r.or(self.m).is_some() {
            return Err(Failure::new(
                "case files have their own questions, so -r and -m do not apply",
            ));
        }
        if !self.check || self.output.is_some() {
            return Ok(vec![(targets, self.output.clone())]);
        }
        if has_corpus || !targets.iter().all(is_cases) {
            return Err(Failure::new(
                "--check needs case files, or --output with the file to compare",
            ));
        }
        let files = |target| match target {
            Target::Cases(cases) => {
                let job = |file: &[Case]| {
                    (vec![Target::Cases(file.to_vec())], Some(file[0].file().into()))
                };
                cases.chunk_by(|first, second| first.file() == second.file()).map(job).collect()
            }
            Target::Semigroup(..) => Vec::new(),
        };
        Ok(targets.into_iter().flat_map(files).collect())
    }

    /// The text of one file, or `None` once the case that GAP did not finish has been named.
    fn text(
        &self,
        gap: &mut Gap,
        targets: &[Target],
        corpus: Option<&Corpus>,
    ) -> Result<Option<String>, Failure> {
        let mut file = File { text: gap.fixture_header()?, names: HashSet::new() };
        let mut fill = || {
            for target in targets {
                match target {
                    Target::Cases(cases) => {
                        cases.iter().try_for_each(|case| {
                            file.add(case.name(), |name| gap.restate(name, case))
                        })?;
                    }
                    Target::Semigroup(s, typed) => {
                        file.add(typed, |name| gap.fixture(Some(name), s, self.r, self.m))?
                    }
                }
            }
            // A random corpus may repeat itself.
            let mut seen = HashSet::new();
            let mut distinct =
                corpus.into_iter().flat_map(Corpus::iter).filter(|s| seen.insert(s.clone()));
            distinct.try_for_each(|s| {
                file.add(&s.to_string(), |_| gap.fixture(None, &s, self.r, self.m))
            })
        };
        match fill() {
            Ok(()) => {}
            Err(Stop::Gap(name, cause)) => {
                note(&format!("undecided: on the case {name:?}, {cause}; nothing was written"));
                return Ok(None);
            }
            Err(Stop::TooLarge) => {
                return Err(Failure::new(
                    "the file would be too large to read back; split the corpus with --shard",
                ));
            }
        }
        case::parse("the generated file", file.text.as_bytes())?;
        Ok(Some(file.text))
    }
}

struct File {
    text: String,
    names: HashSet<String>,
}

enum Stop {
    Gap(String, GapError),
    TooLarge,
}

impl File {
    /// Cases from several files may share a name; later ones get a number after it.
    fn add(
        &mut self,
        name: &str,
        ask: impl FnOnce(&str) -> Result<String, GapError>,
    ) -> Result<(), Stop> {
        let mut names =
            std::iter::once(name.to_owned()).chain((2..).map(|copy| format!("{name} ({copy})")));
        let name = names.find(|name| self.names.insert(name.clone())).unwrap_or_default();
        self.text += &ask(&name).map_err(|cause| Stop::Gap(name, cause))?;
        if self.text.len() as u64 > limits::FILE_BYTES { Err(Stop::TooLarge) } else { Ok(()) }
    }
}

fn compare(path: &Path, fresh: &str) -> Outcome {
    let name = path.display().to_string();
    let stored = std::fs::read(path)
        .map_err(|cause| Failure::new(format!("{name} cannot be read: {cause}")))?;
    let stored = String::from_utf8_lossy(&stored).replace("\r\n", "\n");
    if stored == fresh {
        output::report(&format!("PASS  {name} matches GAP\n"))?;
        return Ok(Verdict::Passed);
    }
    let diff = similar::TextDiff::from_lines(stored.as_str(), fresh);
    output::report(&format!(
        "FAIL  {name} differs from GAP\n{}",
        diff.unified_diff().header(&name, "GAP")
    ))?;
    Ok(Verdict::Failed)
}
