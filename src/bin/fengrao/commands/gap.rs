//! `fengrao gap`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use fengrao::check::Verdict;
use fengrao::subject::gap::{Functions, Installation, SCRIPTS};
use fengrao::subject::{Response, Subject};

use super::generate::Generate;
use crate::destination::deliver;
use crate::failure::{Failure, Outcome};
use crate::gap_args::{GapArgs, start};
use crate::output::{note, print};
use crate::watch::Watch;

/// Install GAP, diagnose it, and write fixtures with it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  fengrao gap doctor")]
pub struct GapCommand {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Install GAP with NumericalSgps in your cache folder; needs Python 3.11 to 3.14, and 375 MB
    #[command(after_help = "Example:\n  fengrao gap install")]
    Install,
    /// Show which GAP is used and its versions, or what is missing
    #[command(after_help = "Example:\n  fengrao gap doctor --gap /opt/gap/gap")]
    Doctor(GapArgs),
    Generate(Box<Generate>),
    /// Write out the scripts for use inside GAP
    #[command(after_help = "Example:\n  fengrao gap scripts ~/gap-scripts")]
    Scripts {
        /// The folder to write them to
        folder: PathBuf,

        /// Replace files of the same names that have been edited
        #[arg(long)]
        force: bool,
    },
}

impl GapCommand {
    pub fn run(self) -> Outcome {
        match self.action {
            Action::Install => {
                note(
                    "Looking for an earlier installation, and otherwise fetching GAP (about 100 MB)",
                );
                if std::env::var_os("FENGRAO_GAP").is_some_and(|value| !value.is_empty()) {
                    note(
                        "warning: while FENGRAO_GAP is set, other commands use that GAP and not this one",
                    );
                }
                let watch = Watch::start(None, "steps");
                examine(Installation::install(&watch.monitor)?, &watch)
            }
            Action::Doctor(args) => examine(args.find()?, &Watch::start(None, "steps")),
            Action::Generate(command) => command.run(),
            Action::Scripts { folder, force } => {
                if let Some((name, _)) = SCRIPTS
                    .iter()
                    .find(|(name, text)| !force && is_edited(&folder.join(name), text))
                {
                    let path = folder.join(name);
                    return Err(Failure(format!(
                        "{} is not as fengrao wrote it, so nothing is written; --force replaces it",
                        path.display()
                    )));
                }
                std::fs::create_dir_all(&folder)
                    .map_err(|cause| Failure::new(format!("{}: {cause}", folder.display())))?;
                for (name, text) in SCRIPTS {
                    deliver(Some(&folder.join(name)), text)?;
                    print(&format!("{}\n", folder.join(name).display()))?;
                }
                Ok(Verdict::Passed)
            }
        }
    }
}

/// Shows the versions, and asks one question to see that the package works.
fn examine(installation: Installation, watch: &Watch) -> Outcome {
    print(&format!("program   {installation}\n"))?;
    let Some(mut gap) = start(installation, Functions::default(), Duration::from_secs(60), watch)?
    else {
        return Ok(Verdict::Undecided);
    };
    print(&format!("versions  {}\n", gap.versions()))?;
    let (s, question) = ("klein".parse()?, fengrao::method::Question::Number { r: 2 });
    let (truth, response) = (fengrao::number(&s, 2)?, gap.ask(&s, question));
    if response != Response::Value(truth) {
        return Err(Failure::new(format!(
            "{} is {truth}, but this GAP gives {response:?}",
            question.about(&s)
        )));
    }
    print(&format!("trial     {} = {truth}, as it should be\n", question.about(&s)))?;
    Ok(Verdict::Passed)
}

/// Whether there is a file that is neither this script nor one of an earlier release.
fn is_edited(path: &Path, script: &str) -> bool {
    /// The FNV-1a hashes of those.
    const RELEASED: [u64; 5] = [
        0xaf507dd13f937191,
        0x27cd78c22445b7d7,
        0x7f78b051536c49e0,
        0x05a46511b0a08794,
        0x26e928c7e6c10595,
    ];
    let hash = |bytes: &[u8]| {
        bytes.iter().fold(0xcbf29ce484222325, |hash, &byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100000001b3)
        })
    };
    std::fs::read(path)
        .is_ok_and(|bytes| bytes != script.as_bytes() && !RELEASED.contains(&hash(&bytes)))
}
