//! `fengrao gap run`.

use std::fs::File;
use std::path::{self, Path, PathBuf};

use fengrao::system::hand_over;

use super::folder;
use crate::failure::{Failure, Outcome};
use crate::gap_args::GapArgs;

/// Start GAP with NumericalSgps and the fengrao package loaded, and this command as the oracle
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  fengrao gap run\n  fengrao gap run conjecture.g")]
pub struct Run {
    /// Run this file and end; the exit status is GAP's, and 1 after an error
    #[arg(value_name = "FILE.g")]
    file: Option<PathBuf>,

    #[command(flatten)]
    gap: GapArgs,
}

impl Run {
    pub fn run(self) -> Outcome {
        let installation = self.gap.find()?;
        let mut gap = installation.interactive_command();
        if let Some(file) = &self.file {
            ensure_readable(file)?;
            gap = installation.command();
            gap.env("FENGRAO_RUN_FILE", path::absolute(file)?);
        }
        gap.env("FENGRAO_RUN_PROGRAM", std::env::current_exe()?);
        gap.env("FENGRAO_RUN_PACKAGE", folder::cached()?);
        gap.args(["-c", include_str!("run.g")]);
        if self.file.is_some() {
            gap.args(["-c", include_str!("run_file.g")]);
        }
        Err(Failure(format!("{installation} cannot be run: {}", hand_over(gap))))
    }
}

fn ensure_readable(file: &Path) -> Result<(), Failure> {
    let cause = match file.metadata() {
        Ok(metadata) if metadata.is_dir() => "it is a folder".into(),
        // Opening a pipe would disturb it.
        Ok(metadata) if !metadata.is_file() => return Ok(()),
        _ => match File::open(file) {
            Ok(_) => return Ok(()),
            Err(cause) => cause.to_string(),
        },
    };
    Err(Failure(format!("{} cannot be read: {cause}", file.display())))
}
