//! `fengrao check`.

use std::path::{Path, PathBuf};

use fengrao::case::{self, Case};
use fengrao::check::{self, Checker, Verdict};
use fengrao::report::Report;

use crate::destination::{OutputArg, deliver};
use crate::failure::{Failure, Outcome};
use crate::input::{self, Effort, filtered};
use crate::output::note;

/// Check cases by every method that applies
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  fengrao check\n  fengrao check --filter suzuki --format junit"
)]
pub struct Check {
    /// Case files, or folders of them [default: the built-in suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Only the cases whose file/name contains this text
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,

    /// The form of the report [default: by the ending of --output, or else human]
    #[arg(long, value_enum)]
    format: Option<CheckFormat>,

    /// In the JSON report, list each value with who confirmed it
    #[arg(long)]
    list_values: bool,

    /// Fill in each missing `expect` that two methods or a certificate confirm, and change nothing else
    #[arg(long, requires = "paths")]
    record: bool,

    #[command(flatten)]
    file: OutputArg,

    #[command(flatten)]
    effort: Effort,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum CheckFormat {
    Human,
    Json,
    Junit,
    Csv,
    Latex,
}

impl Check {
    pub fn run(self) -> Outcome {
        let format = self.file.format(self.format).unwrap_or(CheckFormat::Human);
        if self.list_values && !matches!(format, CheckFormat::Json) {
            return Err(Failure::new("--list-values needs --format json"));
        }
        let (watch, _) = self.effort.start();
        let cases = if self.paths.is_empty() {
            case::built_in()?
        } else {
            input::cases(&self.paths, &watch)?
        };
        let destination = self.file.open_as(self.format, cases.iter().map(Case::file))?;
        let cases = filtered(cases, self.filter.as_deref())?;
        let mut checker = Checker::default().with_monitor(watch.monitor.clone());
        if self.list_values {
            checker = checker.listing_values();
        }
        if let Some(steps) = self.effort.budget {
            checker = checker.with_budget(steps);
        }
        let report = checker.check(&cases);
        let stopped = watch.finish(report.verdict() == Verdict::Passed);
        let destination = destination.after(stopped);
        match format {
            CheckFormat::Human => destination.write_report(&report.to_string()),
            CheckFormat::Json => destination.write_text(report.to_json()),
            CheckFormat::Junit => destination.write_text(report.to_junit()),
            CheckFormat::Csv => destination.write_text(report.to_csv()),
            CheckFormat::Latex => destination.write_text(report.to_latex()),
        }?;
        if let Some(reason) = stopped.filter(|_| !matches!(format, CheckFormat::Human)) {
            note(&format!("stopped: {reason}"));
        }
        if self.record {
            record(&report)?;
        }
        Ok(report.verdict())
    }
}

fn record(report: &check::Report) -> Result<(), Failure> {
    let files = report.files_to_record();
    if files.is_empty() {
        note("note: there is nothing to record, as every entry that was checked has its `expect`");
    }
    for file in files {
        // Read again, so that an edit made during a long check is not undone.
        let bytes = std::fs::read(file)
            .map_err(|cause| Failure(format!("{file}: cannot be read: {cause}")))?;
        let (recorded, count) = report.record(file, &bytes)?;
        if count > 0 {
            deliver(Some(Path::new(file)), recorded)?;
        }
        note(&format!("{file}: recorded {count} of the missing `expect`"));
    }
    for problem in report.unrecorded() {
        note(&problem.to_string());
    }
    Ok(())
}
