//! Installs GAP from its pinned wheels into the user's cache folder.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use super::find::{VERSION, home};
use super::{Gap, GapError, Installation};
use crate::method::Monitor;
use crate::subject::child::{Child, Heard};
use crate::system;

const WHEELS: [&str; 2] = ["passagemath-gap", "passagemath-gap-pkg-numericalsgps-data"];

const PYTHONS: [&str; 6] =
    ["python3", "python", "python3.14", "python3.13", "python3.12", "python3.11"];
const SUITABLE: &str = "import pip, sys; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 14))";

impl Installation {
    /// Installs GAP with NumericalSgps in the user's cache folder, unless it already works there.
    ///
    /// It needs Python 3.11 to 3.14 with pip, and 375 MB. The folder appears only once the GAP in
    /// it has run, so this is safe to repeat, to interrupt, and to run twice at once.
    pub fn install(monitor: &Monitor) -> Result<Self, GapError> {
        if !system::HAS_GAP_WHEELS {
            return Err(failure("there is no wheel of GAP for Windows; use fengrao inside WSL"));
        }
        let home = home()
            .ok_or_else(|| failure("there is no cache folder; set HOME or XDG_CACHE_HOME"))?;
        let work = home.with_file_name("gap-partial");
        let on_disk = |cause: std::io::Error| failure(format!("{}: {cause}", home.display()));
        fs::create_dir_all(home.with_file_name("")).map_err(on_disk)?;
        let lock = File::create(home.with_file_name("gap.lock")).map_err(on_disk)?;
        while is_held_by_another(&lock) && !monitor.is_stopped() {
            std::thread::sleep(Duration::from_millis(100));
        }
        if let Ok(installation) = working(&home, monitor) {
            return Ok(installation);
        }
        if monitor.is_stopped() {
            return Err(failure("interrupted"));
        }

        let _ = fs::remove_dir_all(&work);
        fs::create_dir(&work).map_err(on_disk)?;
        let staged = work.join("site");
        let placed = download(&work, &staged, monitor)
            .and_then(|()| working(&staged, monitor))
            .and_then(|_| {
                // What is there does not run. It moves aside whole, so it is never seen half removed.
                let _ = fs::rename(&home, work.join("broken"));
                fs::rename(&staged, &home).map_err(on_disk)
            });
        let _ = fs::remove_dir_all(&work);
        placed.and_then(|()| present(&home))
    }
}

/// Takes the lock if it can. A disk without locks is no reason to refuse.
fn is_held_by_another(lock: &File) -> bool {
    matches!(fs4::FileExt::try_lock(lock), Err(fs4::TryLockError::WouldBlock))
}

fn failure(cause: impl Into<String>) -> GapError {
    GapError::Install(cause.into())
}

fn present(folder: &Path) -> Result<Installation, GapError> {
    Installation::own(folder).ok_or_else(|| failure("the wheels hold no GAP for this system"))
}

fn working(folder: &Path, monitor: &Monitor) -> Result<Installation, GapError> {
    let installation = present(folder)?;
    Gap::start(installation.clone(), Duration::MAX, monitor.clone()).map(|_| installation)
}

fn download(work: &Path, target: &Path, monitor: &Monitor) -> Result<(), GapError> {
    let suitable = |python: &&str| {
        Command::new(python).args(["-c", SUITABLE]).output().is_ok_and(|run| run.status.success())
    };
    let python = PYTHONS.into_iter().find(suitable);
    let python = python
        .ok_or_else(|| failure("it needs Python 3.11 to 3.14 with pip, and the PATH has none"))?;
    let mut pip = Command::new(python);
    pip.args([
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--no-input",
        "--no-compile",
    ]);
    pip.args(["--no-deps", "--only-binary", ":all:", "--target"]).arg(target);
    pip.args(WHEELS.map(|wheel| format!("{wheel}=={VERSION}")));
    pip.env("TMPDIR", work).env("PIP_USER", "0").env("PIP_REQUIRE_VIRTUALENV", "0");
    let mut child =
        Child::spawn(&mut pip).map_err(|cause| failure(format!("{python}: {cause}")))?;
    loop {
        match child.listen(Duration::MAX, monitor) {
            Heard::Line(_) => {}
            Heard::Nothing => return Err(failure("interrupted")),
            Heard::End if child.finish().is_some_and(|status| status.success()) => return Ok(()),
            Heard::End => return Err(failure(format!("pip {}", child.epitaph()))),
        }
    }
}
