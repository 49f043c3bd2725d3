//! `fengrao check`.

use std::path::PathBuf;

use fengrao::case;
use fengrao::check::Checker;
use fengrao::report::Report;

use crate::failure::{Failure, Outcome};
use crate::input::{Effort, filtered};
use crate::output;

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

    /// The form of the report
    #[arg(long, value_enum, default_value = "human")]
    format: Format,

    /// In the JSON report, list each value with who confirmed it
    #[arg(long)]
    list_values: bool,

    #[command(flatten)]
    effort: Effort,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Human,
    Json,
    Junit,
    Csv,
    Latex,
}

impl Check {
    pub fn run(self) -> Outcome {
        if self.list_values && !matches!(self.format, Format::Json) {
            return Err(Failure::new("--list-values needs --format json"));
        }
        let cases =
            if self.paths.is_empty() { case::built_in()? } else { case::load(&self.paths)? };
        let cases = filtered(cases, self.filter.as_deref())?;
        let (watch, _) = self.effort.start(true);
        let checker = Checker::default().with_monitor(watch.monitor.clone());
        let checker = if self.list_values { checker.listing_values() } else { checker };
        let report = match self.effort.budget {
            Some(steps) => checker.with_budget(steps).check(&cases),
            None => checker.check(&cases),
        };
        drop(watch);
        match self.format {
            Format::Human => output::report(&report.to_string()),
            Format::Json => output::print(&report.to_json()),
            Format::Junit => output::print(&report.to_junit()),
            Format::Csv => output::print(&report.to_csv()),
            Format::Latex => output::print(&report.to_latex()),
        }?;
        Ok(report.verdict())
    }
}
