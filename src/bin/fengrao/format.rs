//! The values of `--format`.

use fengrao::report::{Report, table};

use crate::failure::Failure;
use crate::output;

/// For commands that print a table.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Human,
    Csv,
    Json,
    Latex,
}

impl From<Format> for table::Format {
    fn from(format: Format) -> Self {
        match format {
            Format::Human => Self::Human,
            Format::Csv => Self::Csv,
            Format::Json => Self::Json,
            Format::Latex => Self::Latex,
        }
    }
}

impl Format {
    pub fn is_data(self) -> bool {
        table::Format::from(self).is_data()
    }
}

/// For commands that print a report.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum ReportFormat {
    Human,
    Json,
    Junit,
}

impl ReportFormat {
    pub fn print(self, report: &impl Report) -> Result<(), Failure> {
        match self {
            Self::Human => output::report(&report.to_string()),
            Self::Json => output::print(&report.to_json()),
            Self::Junit => output::print(&report.to_junit()),
        }
    }
}

/// For commands that print neither.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum PlainFormat {
    Human,
    Json,
}
