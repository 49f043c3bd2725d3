//! `fengrao gap run`.

use std::fs::{self, File};
use std::path::{self, Path, PathBuf};

use fengrao::system::hand_over;

use fengrao::subject::gap::Installation;

use super::folder;
use crate::destination::deliver;
use crate::failure::{Failure, Outcome};
use crate::gap_args::GapArgs;
use crate::output::note;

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
        let package = folder::cached()?;
        if self.file.is_none() {
            if let Err(Failure(cause)) = ensure_manual(&installation, &package.join("doc")) {
                note(&format!("warning: the manual is not built, so ? lacks its pages: {cause}"));
            }
        }
        gap.env("FENGRAO_RUN_PACKAGE", package);
        gap.args(["-c", include_str!("run.g")]);
        if self.file.is_some() {
            gap.args(["-c", include_str!("run_file.g")]);
        }
        Err(Failure(format!("{installation} cannot be run: {}", hand_over(gap))))
    }
}

/// Builds the help in `doc`, unless it is there. Another GAP does it, so no error reaches the user's.
fn ensure_manual(installation: &Installation, doc: &Path) -> Result<(), Failure> {
    const INDEX: &str = "manual.six";
    if doc.join(INDEX).exists() {
        return Ok(());
    }
    let built = tempfile::tempdir()?;
    let mut gap = installation.command();
    gap.env("FENGRAO_MANUAL_SOURCE", doc).env("FENGRAO_MANUAL", built.path());
    let status = gap.args(["-c", include_str!("manual.g")]).output()?.status;
    if !status.success() {
        return Err(Failure(format!("GAP ended with {status}")));
    }
    // Each file arrives whole, and the index last, so no other start sees half a manual.
    let copy = |name: &Path| deliver(Some(&doc.join(name)), fs::read(built.path().join(name))?);
    for entry in fs::read_dir(&built)? {
        let name = entry?.file_name();
        if name != INDEX {
            copy(name.as_ref())?;
        }
    }
    copy(INDEX.as_ref())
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
