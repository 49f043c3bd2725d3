//! `fengrao check`.

use std::path::{Path, PathBuf};

use fengrao::case;
use fengrao::check::{self, Checker, Verdict};
use fengrao::report::Report;

use crate::corpus::ListArgs;
use crate::destination::{OutputArg, deliver};
use crate::expected::{self, Expected, Loader, SemigroupArg};
use crate::failure::{Failure, Outcome};
use crate::input::Effort;
use crate::output::note;
use crate::watch::Watch;

/// Check cases, or a table of values, by every method that applies
#[derive(clap::Args)]
#[command(after_help = "\
A table is CSV or JSON, long or wide, as `number` and `distance` write it. Each cell is checked.

Examples:
  fengrao check
  fengrao check --filter suzuki --format junit")]
pub struct Check {
    /// Case files, folders of them, or tables; - is standard input [default: the built-in suite]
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
    semigroup: SemigroupArg,

    #[command(flatten)]
    list: ListArgs,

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
        let (files, filter) = (self.load(&watch)?, self.filter.as_deref());
        let inputs = files.iter().flat_map(Expected::files).chain(self.paths.iter().map(Path::new));
        let destination = self.file.open_as(self.format, inputs)?;
        expected::ensure_picked(&files, filter, &watch)?;
        let count = |file: &Expected| match file {
            Expected::Table(table) if filter.is_none() => Some(table.count()),
            _ => None,
        };
        watch.count("values checked", files.iter().map(count).sum());
        let mut checker = Checker::default().with_monitor(watch.monitor.clone());
        if self.list_values {
            checker = checker.listing_values();
        }
        if let Some(steps) = self.effort.budget {
            checker = checker.with_budget(steps);
        }
        let report = checker.check_all(expected::cases(&files, filter));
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

    /// The error has the mistakes of all the files.
    fn load(&self, watch: &Watch) -> Result<Vec<Expected>, Failure> {
        let loader = Loader::new(self.list.options(), &self.semigroup, watch)?;
        let (mut files, mut mistakes) = (Vec::new(), Vec::new());
        for path in &self.paths {
            loader
                .load(path)
                .map_or_else(|Failure(text)| mistakes.push(text), |file| files.push(file));
        }
        if !mistakes.is_empty() {
            return Err(Failure(mistakes.join("\n")));
        }
        if self.paths.is_empty() {
            files.push(Expected::Cases(case::built_in()?));
        }
        if !files.iter().any(Expected::is_table) {
            self.list.ensure_absent("a table")?;
        } else if self.record {
            return Err(Failure::new(
                "--record fills in case files; a table is written by `number` or `distance`",
            ));
        }
        loader.finish(&files).map(|()| files)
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
