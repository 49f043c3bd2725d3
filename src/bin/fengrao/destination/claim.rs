//! Keeps two runs from continuing one file at once, where the last to write would undo the other.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use fs4::{FileExt, TryLockError};
use same_file::Handle;

use super::place::{Place, identity};
use crate::failure::Failure;

const TRIES: usize = 100;

/// A lock on FILE.lock, since FILE itself is replaced again and again. The system lifts it when the
/// run ends in any way, so a FILE.lock that a killed run has left is no obstacle.
pub struct Claim(Option<(PathBuf, File)>);

impl Claim {
    /// Where no lock can be had, as in a closed folder or on some network disks, it goes without.
    pub fn on(file: &Path) -> Result<Self, Failure> {
        let Ok(Place::File(real)) = Place::of(file) else { return Ok(Self(None)) };
        let mut path = real.into_os_string();
        path.push(".lock");
        let path = PathBuf::from(path);
        for _ in 0..TRIES {
            let is_free =
                path.symlink_metadata().map_or(true, |found| found.is_file() && found.len() == 0);
            let opened =
                is_free.then(|| File::options().read(true).append(true).create(true).open(&path));
            let Some(Ok(lock)) = opened else { return Ok(Self(None)) };
            if let Err(TryLockError::WouldBlock) = FileExt::try_lock(&lock) {
                return Err(Failure(format!("{}: another run is writing it", file.display())));
            }
            // A run that has just ended may have removed the file that was opened.
            if lock.try_clone().and_then(Handle::from_file).ok() == identity(&path) {
                return Ok(Self(Some((path, lock))));
            }
        }
        // The disk gives a file a new identity each time, so the lock would mean nothing.
        let _ = fs::remove_file(path);
        Ok(Self(None))
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        if let Some((path, _)) = &self.0 {
            let _ = fs::remove_file(path);
        }
    }
}
