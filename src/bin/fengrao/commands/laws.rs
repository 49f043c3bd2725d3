//! `fengrao laws`.

use fengrao::Corpus;
use fengrao::laws::{self, Law};
use fengrao::report::Verdict;

use crate::corpus::CorpusArgs;
use crate::failure::{Failure, Outcome};
use crate::format::{ReportArgs, ReportFormat};
use crate::input::{self, Clock};
use crate::output::note;

/// Test the statements of arXiv 1105.4833
#[derive(clap::Args)]
#[command(after_help = "\
The default corpus is every semigroup of genus <= 7, every interval with a <= 8, and 19..23.
There, a law that no instance tests has failed.

Examples:
  fengrao laws --filter lemma-27
  fengrao laws --as-printed --filter proposition-34")]
pub struct Laws {
    /// One semigroup, in place of a corpus
    #[arg(value_name = "S", conflicts_with = "corpus")]
    semigroup: Option<String>,

    /// Show the errata by weight and cause, with a smallest counterexample to each; exits 1
    #[arg(long)]
    as_printed: bool,

    /// List the laws and run none
    #[arg(long)]
    list: bool,

    /// Only the laws whose id or statement contains this text
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,

    #[command(flatten)]
    report: ReportArgs,

    #[command(flatten)]
    clock: Clock,

    #[command(flatten)]
    corpus: CorpusArgs,
}

impl Laws {
    pub fn run(self) -> Outcome {
        let mut chosen: Vec<&Law> =
            if self.as_printed { laws::as_printed().collect() } else { laws::all().collect() };
        let filter = self.filter.as_deref().unwrap_or_default().to_lowercase();
        chosen.retain(|law| {
            law.id().contains(&filter) || law.statement().to_lowercase().contains(&filter)
        });
        if chosen.is_empty() {
            return Err(Failure::new(format!("no law matches the filter {filter:?}; see --list")));
        }
        if self.list {
            if self.semigroup.is_some() || !self.corpus.is_absent() || self.clock.is_set() {
                note(
                    "warning: --list runs nothing, so a semigroup, a corpus and --timeout are ignored",
                );
            }
            let entry = |law: &&Law| {
                format!(
                    "{}  ({})\n    {}\n    when: {}\n",
                    law.id(),
                    law.statement(),
                    law.formula(),
                    law.hypothesis()
                )
            };
            let text = match self.report.format() {
                ReportFormat::Human => chosen.iter().map(entry).collect(),
                ReportFormat::Junit => {
                    return Err(Failure::new("--list runs nothing, so it has no JUnit report"));
                }
                ReportFormat::Json => serde_json::to_string_pretty(&chosen)? + "\n",
            };
            return self.report.open(&self.corpus.from)?.write_text(text).map(|()| Verdict::Passed);
        }

        let watch = self.clock.start("semigroups");
        let single = self.semigroup.map(|text| input::semigroup(&text, &watch)).transpose()?;
        let is_default = single.is_none() && self.corpus.is_absent();
        let fallback = single.map_or_else(laws::default_corpus, |s| Corpus::from_iter([s]));
        let corpus = self.corpus.or(Some(fallback), &watch)?.filter(|_| !is_default);
        let destination = self.report.open(&self.corpus.from)?;
        let report = match corpus {
            Some(other) => laws::run(chosen, &other.corpus, &watch.monitor),
            None => laws::run_on_default_corpus(chosen, &watch.monitor),
        };
        let stopped = watch.finish(!report.stopped);
        self.report.format().write(&report, destination.after(stopped))?;
        if let Some(reason) = stopped {
            note(&format!("stopped: {reason}"));
        }
        if report.tested + report.skipped == 0 && !report.stopped {
            note("warning: the corpus has no semigroup, so no law was tested");
        }
        Ok(report.verdict())
    }
}
