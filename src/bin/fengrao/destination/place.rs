//! What the name of an output stands for.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use fengrao::system;
use same_file::Handle;
use walkdir::WalkDir;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Place {
    Standard,
    StandardError,
    /// A device, a pipe, or a file that the caller holds open. It is added to and never replaced.
    Stream(PathBuf),
    /// A plain file, which need not exist yet, by a name with no link in it.
    File(PathBuf),
}

impl Place {
    pub fn of(path: &Path) -> io::Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::Standard);
        }
        if system::is_reserved_name(path) {
            return Ok(Self::Stream(path.to_owned()));
        }
        // One link at a time, since /dev/stdout leads through a descriptor to a plain file.
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            let ends_as_folder = path.to_string_lossy().ends_with(std::path::is_separator);
            let Some(name) = path.file_name().filter(|_| !path.is_dir() && !ends_as_folder) else {
                return Err(io::Error::other("it names a folder"));
            };
            let folder = real_folder(&path)?;
            let real = folder.join(name);
            if system::holds_descriptors(&folder) {
                if real.symlink_metadata()?.permissions().readonly() {
                    return Err(io::Error::other("it is open only for reading"));
                }
                return Ok(match name.to_str() {
                    Some("1") => Self::Standard,
                    Some("2") => Self::StandardError,
                    _ => Self::Stream(real),
                });
            }
            match real.symlink_metadata() {
                Ok(found) if found.is_symlink() => path = folder.join(real.read_link()?),
                Ok(found) if !found.is_file() => return Ok(Self::Stream(real)),
                Err(cause) if cause.kind() != io::ErrorKind::NotFound => return Err(cause),
                _ => return Ok(Self::File(real)),
            }
        }
        Err(io::Error::other("its links go round in a circle"))
    }
}

fn real_folder(path: &Path) -> io::Result<PathBuf> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    folder.canonicalize().map_err(|cause| match cause.kind() {
        io::ErrorKind::NotFound => {
            io::Error::other(format!("the folder {} does not exist", folder.display()))
        }
        _ => cause,
    })
}

/// Whether two files, which need not exist, would be one. Many disks ignore case in a name.
pub fn are_one(one: &Path, other: &Path) -> bool {
    let ask_the_disk = || {
        let folder = one.parent().filter(|_| one.parent() == other.parent())?;
        let trial = tempfile::tempdir_in(folder).ok()?;
        File::create(trial.path().join(one.file_name()?)).ok()?;
        Some(trial.path().join(other.file_name()?).exists())
    };
    one == other || ask_the_disk() == Some(true)
}

/// What a plain file is, under any of its names. To open a pipe for this would block.
pub fn identity(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

/// Whether `path` is one of `inputs`: a file, `-` for standard input, or a folder of cases.
pub fn is_among(path: &Path, inputs: &[PathBuf]) -> bool {
    let Some(file) = identity(path) else { return false };
    let is_it = |other: &Path| identity(other).as_ref() == Some(&file);
    inputs.iter().any(|input| {
        if input == Path::new("-") {
            Handle::stdin().is_ok_and(|stdin| stdin == file)
        } else if input.is_dir() {
            WalkDir::new(input).follow_links(true).into_iter().flatten().any(|entry| {
                super::ending::of(entry.path()).as_deref() == Some("toml") && is_it(entry.path())
            })
        } else {
            is_it(input)
        }
    })
}
