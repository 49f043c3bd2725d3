//! The values of `--format`, and the columns of `--wide`.

use std::collections::BTreeSet;
use std::path::Path;

use fengrao::report::{Report, table};

use crate::destination::{Destination, OutputArg};
use crate::failure::Failure;

/// The options of a command that prints a table.
#[derive(clap::Args)]
pub struct TableArgs {
    /// The form of the table [default: by the ending of --output, or else human]
    #[arg(long, value_enum)]
    format: Option<Format>,

    #[command(flatten)]
    pub file: OutputArg,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Human,
    Csv,
    Json,
    Latex,
}

impl TableArgs {
    /// Refused if the file is one of `inputs`, or cannot be written in the format that it promises.
    pub fn open<P: AsRef<Path>>(
        &self,
        inputs: impl IntoIterator<Item = P>,
    ) -> Result<Destination, Failure> {
        self.file.open_as(self.format, inputs)
    }

    pub fn format(&self) -> table::Format {
        match self.file.format(self.format).unwrap_or(Format::Human) {
            Format::Human => table::Format::Human,
            Format::Csv => table::Format::Csv,
            Format::Json => table::Format::Json,
            Format::Latex => table::Format::Latex,
        }
    }
}

/// The most columns of a wide table.
pub const WIDEST: usize = 20_000;

/// The r of a wide table's columns: each once, in increasing order.
pub fn wide_ranks(ranks: impl Iterator<Item = u64>) -> Result<Vec<u64>, Failure> {
    let ranks = BTreeSet::from_iter(ranks);
    if ranks.len() > WIDEST {
        return Err(Failure(format!("a wide table has at most {WIDEST} columns")));
    }
    Ok(Vec::from_iter(ranks))
}

/// The options of a command that prints a report.
#[derive(clap::Args)]
pub struct ReportArgs {
    /// The form of the report [default: by the ending of --output, or else human]
    #[arg(long, value_enum)]
    format: Option<ReportFormat>,

    #[command(flatten)]
    pub file: OutputArg,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum ReportFormat {
    Human,
    Json,
    Junit,
}

impl ReportArgs {
    /// Refused if the file is one of `inputs`, or cannot be written in the format that it promises.
    pub fn open<P: AsRef<Path>>(
        &self,
        inputs: impl IntoIterator<Item = P>,
    ) -> Result<Destination, Failure> {
        self.file.open_as(self.format, inputs)
    }

    pub fn format(&self) -> ReportFormat {
        self.file.format(self.format).unwrap_or(ReportFormat::Human)
    }
}

impl ReportFormat {
    /// `heading` comes before the report for people.
    pub fn write(
        self,
        heading: &str,
        report: &impl Report,
        destination: Destination,
        is_whole: bool,
    ) -> Result<(), Failure> {
        match self {
            Self::Human => destination.write_report(&format!("{heading}{report}"), is_whole),
            Self::Json => destination.write_text(report.to_json(), is_whole),
            Self::Junit => destination.write_text(report.to_junit(), is_whole),
        }
    }
}
