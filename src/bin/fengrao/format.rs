//! The values of `--format`, and the columns of `--wide`.

use std::collections::BTreeSet;
use std::path::Path;

use fengrao::report::Report;
use fengrao::report::table::Format;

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

impl TableArgs {
    /// Refused if the file is one of `inputs`, or cannot be written in the format that it promises.
    pub fn open<P: AsRef<Path>>(
        &self,
        inputs: impl IntoIterator<Item = P>,
    ) -> Result<Destination, Failure> {
        self.file.open_as(self.format, inputs)
    }

    pub fn format(&self) -> Format {
        self.file.format(self.format).unwrap_or(Format::Human)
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
    pub fn write(self, report: &impl Report, destination: Destination) -> Result<(), Failure> {
        match self {
            Self::Human => destination.write_report(&report.to_string()),
            Self::Json => destination.write_text(report.to_json()),
            Self::Junit => destination.write_text(report.to_junit()),
        }
    }
}
