//! `fengrao completions`.

use fengrao::report::Verdict;

use crate::failure::Outcome;
use crate::output::print;

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "Example:\n  fengrao completions bash")]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self, mut command: clap::Command) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut command, "fengrao", &mut script);
        print(&String::from_utf8_lossy(&script))?;
        Ok(Verdict::Passed)
    }
}
