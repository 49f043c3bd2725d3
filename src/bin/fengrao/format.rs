//! The values of `--format`.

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
    pub fn format(&self) -> table::Format {
        match (self.format, self.file.ending().as_deref()) {
            (Some(Format::Csv), _) | (None, Some("csv")) => table::Format::Csv,
            (Some(Format::Json), _) | (None, Some("json")) => table::Format::Json,
            (Some(Format::Latex), _) | (None, Some("tex")) => table::Format::Latex,
            _ => table::Format::Human,
        }
    }

    pub fn is_latex(&self) -> bool {
        self.format() == table::Format::Latex
    }
}

/// The options of a command that prints a report.
#[derive(clap::Args)]
pub struct ReportArgs {
    /// The form of the report
    #[arg(long, value_enum, default_value = "human")]
    pub format: ReportFormat,

    #[command(flatten)]
    pub file: OutputArg,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum ReportFormat {
    Human,
    Json,
    Junit,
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
