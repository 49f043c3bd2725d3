//! Where GAP is.

use std::fmt;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::GapError;

/// That of the wheels that [`Installation::install`] fetches.
pub(super) const VERSION: &str = "10.8.13";

/// A GAP executable, and how it was found.
#[derive(Clone, Debug)]
pub struct Installation {
    program: PathBuf,
    origin: &'static str,
}

impl Installation {
    /// The first of: `named`, the variable `FENGRAO_GAP`, the installation that
    /// [`install`](Self::install) makes, and `gap` on the `PATH`.
    ///
    /// A GAP that is named but absent is an error, and no other takes its place.
    pub fn find(named: Option<&Path>) -> Result<Self, GapError> {
        let variable =
            std::env::var_os("FENGRAO_GAP").filter(|value| !value.is_empty()).map(PathBuf::from);
        let chosen = named
            .map(|path| (path, "--gap"))
            .or(variable.as_deref().map(|path| (path, "FENGRAO_GAP")));
        if let Some((path, origin)) = chosen {
            let absent = || {
                GapError::Missing(format!(
                    "{origin} names {}, which is not a program",
                    path.display()
                ))
            };
            return Self::at(path, origin).ok_or_else(absent);
        }
        let own = home().and_then(|home| Self::own(&home));
        own.or_else(|| Self::at(Path::new("gap"), "PATH")).ok_or_else(|| {
            GapError::Missing(
                "FENGRAO_GAP is not set, fengrao has installed none, and none is on the PATH"
                    .into(),
            )
        })
    }

    pub(super) fn own(folder: &Path) -> Option<Self> {
        Self::at(&program_in(folder), "fengrao gap install")
    }

    fn at(path: &Path, origin: &'static str) -> Option<Self> {
        Some(Self { program: which::which(path).ok()?, origin })
    }

    /// A command that runs this GAP quietly, with no optional package, and ends it at an error.
    pub fn command(&self) -> Command {
        let mut command = self.interactive_command();
        command.args(["-q", "--quitonbreak"]);
        command
    }

    /// A command that runs this GAP for a person, with no optional package.
    pub fn interactive_command(&self) -> Command {
        let mut command = Command::new(&self.program);
        // The wheel's executable does not know where its library is.
        let real = self.program.canonicalize().unwrap_or_default();
        if let Some(root) = real.parent().filter(|root| root.join("lib/init.g").is_file()) {
            command.arg("-l").arg(root);
        }
        // Ours must not depend on the user's ~/.gap. Another may keep NumericalSgps there.
        if home()
            .and_then(|home| home.parent()?.canonicalize().ok())
            .is_some_and(|ours| real.starts_with(ours))
        {
            command.arg("-r");
        }
        // Some optional packages of the wheel end in a break loop as they load.
        command.arg("-A");
        command
    }
}

impl fmt::Display for Installation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (from {})", self.program.display(), self.origin)
    }
}

/// The folder of the finished installation.
pub(super) fn home() -> Option<PathBuf> {
    Some(dirs::cache_dir()?.join("fengrao").join(format!("gap-{VERSION}")))
}

fn program_in(folder: &Path) -> PathBuf {
    folder.join("gap").join("gap")
}
