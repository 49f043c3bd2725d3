//! The option `--plot`.

use std::path::PathBuf;

use crate::destination::{Destination, ending, is_plain_file};
use crate::failure::Failure;

#[derive(clap::Args)]
pub struct PlotArg {
    /// Also draw the values in this SVG file
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
}

impl PlotArg {
    pub fn is_wanted(&self) -> bool {
        self.plot.is_some()
    }

    /// `table` is where the command's other output goes.
    pub fn open(&self, table: &Destination) -> Result<Option<Destination>, Failure> {
        let Some(path) = &self.plot else { return Ok(None) };
        if is_plain_file(path) && ending::of(path).as_deref() != Some("svg") {
            return Err(Failure(format!(
                "{}: a plot can only be written as SVG; end the name in .svg",
                path.display()
            )));
        }
        let plot = Destination::whole(Some(path))?;
        if plot.clashes_with(table) {
            return Err(Failure(format!(
                "the table and the plot would both go to {}; give -o another file",
                path.display()
            )));
        }
        Ok(Some(plot))
    }
}
