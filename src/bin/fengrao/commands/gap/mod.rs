//! `fengrao gap`.

mod folder;
mod generate;
mod run;
mod stored;

use std::path::PathBuf;
use std::time::Duration;

use fengrao::report::Verdict;
use fengrao::subject::gap::{Functions, Installation};
use fengrao::subject::{Response, Subject};

use crate::failure::{Failure, Outcome};
use crate::gap_args::{GapArgs, start};
use crate::output::{note, print};
use crate::watch::Watch;

/// Install GAP, run it, diagnose it, and write fixtures with it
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
    Run(run::Run),
    Generate(Box<generate::Generate>),
    /// Write out the GAP package, and three scripts that can each be read alone
    #[command(after_help = "Example:\n  fengrao gap scripts ~/.gap/pkg/fengrao")]
    Scripts {
        /// The folder to write them to
        folder: PathBuf,

        /// Replace scripts, and files of the package, that have been edited
        #[arg(long)]
        force: bool,
    },
}

impl GapCommand {
    pub fn run(self) -> Outcome {
        match self.action {
            Action::Install => {
                if fengrao::system::HAS_GAP_WHEELS {
                    note(
                        "Looking for an earlier installation, and otherwise fetching GAP (about 100 MB)",
                    );
                }
                if std::env::var_os("FENGRAO_GAP").is_some_and(|value| !value.is_empty()) {
                    note(
                        "warning: while FENGRAO_GAP is set, other commands use that GAP and not this one",
                    );
                }
                let watch = Watch::start(None, "steps");
                examine(Installation::install(&watch.monitor)?, &watch)
            }
            Action::Doctor(args) => examine(args.find()?, &Watch::start(None, "steps")),
            Action::Run(command) => command.run(),
            Action::Generate(command) => command.run(),
            Action::Scripts { folder, force } => {
                folder::write_scripts(&folder, force)?;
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
