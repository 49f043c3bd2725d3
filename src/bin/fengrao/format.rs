//! The values of `--format`.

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
