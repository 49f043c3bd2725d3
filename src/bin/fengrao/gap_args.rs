//! Choosing and starting GAP, for the commands that use it.

use std::path::PathBuf;
use std::time::Duration;

use fengrao::subject::gap::{Functions, Gap, Installation};

use crate::failure::Failure;
use crate::watch::Watch;

#[derive(clap::Args)]
pub struct GapArgs {
    /// The GAP executable [default: FENGRAO_GAP, then that of `gap install`, then PATH]
    #[arg(long, value_name = "PATH")]
    gap: Option<PathBuf>,
}

impl GapArgs {
    pub fn is_given(&self) -> bool {
        self.gap.is_some()
    }

    pub fn find(&self) -> Result<Installation, Failure> {
        Ok(Installation::find(self.gap.as_deref())?)
    }

    /// `None` if the user interrupted the start.
    pub fn start(
        &self,
        functions: Functions,
        limit: Duration,
        watch: &Watch,
    ) -> Result<Option<Gap>, Failure> {
        start(self.find()?, functions, limit, watch)
    }
}

pub fn start(
    installation: Installation,
    functions: Functions,
    limit: Duration,
    watch: &Watch,
) -> Result<Option<Gap>, Failure> {
    match Gap::start_with(installation, functions, limit, watch.monitor.clone()) {
        Err(_) if watch.monitor.is_stopped() => {
            crate::output::note("stopped: it was interrupted while GAP was starting");
            Ok(None)
        }
        started => Ok(Some(started?)),
    }
}
