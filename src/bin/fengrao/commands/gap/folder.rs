//! Writes the GAP package and its scripts to a folder, and loses nothing that a user wrote there.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use fengrao::subject::gap::{PACKAGE, SCRIPTS};

use crate::destination::deliver;
use crate::failure::Failure;
use crate::output::{note, print};

/// Has a line with the hash and the name of each file that was written, for later releases to read.
const RECORD: &str = ".fengrao-written";

/// The hashes of the scripts that were written before there was such a record.
const UNRECORDED: &str = include_str!("unrecorded.txt");

/// `fengrao gap scripts`. It prints the paths of the scripts.
pub fn write_scripts(folder: &Path, force: bool) -> Result<(), Failure> {
    let record = fs::read_to_string(folder.join(RECORD)).unwrap_or_default();
    let mut written: BTreeMap<&str, String> = (record.lines())
        .filter_map(|line| line.split_once(' '))
        .map(|(hash, name)| (name, hash.into()))
        .collect();
    let differs = |name: &str, text: &str| {
        let path = folder.join(name);
        path.symlink_metadata().is_ok() && !holds(&path, text)
    };

    // The scripts may go among the user's own files, whose Makefile or README is no edit of ours.
    let foreign = PACKAGE.iter().find_map(|&(name, text)| match name.split_once('/') {
        Some((parent, _)) if folder.join(parent).is_file() => Some(parent),
        _ => (differs(name, text) && !written.contains_key(name)).then_some(name),
    });
    let files = if foreign.is_some() { SCRIPTS.to_vec() } else { [SCRIPTS, PACKAGE].concat() };

    for &(name, text) in &files {
        let path = folder.join(name);
        let is_as_written = |bytes: Vec<u8>| {
            let line = format!("{} {name}", hash(&bytes));
            record.lines().chain(UNRECORDED.lines()).any(|known| known == line)
        };
        if !force && differs(name, text) && !fs::read(&path).is_ok_and(is_as_written) {
            return Err(Failure(format!(
                "{} is not as fengrao wrote it, so nothing is written; --force replaces it",
                path.display()
            )));
        }
    }
    for &(name, text) in &files {
        write(folder, name, text)?;
        written.insert(name, hash(text.as_bytes()));
    }
    let lines: String = written.iter().map(|(name, hash)| format!("{hash} {name}\n")).collect();
    write(folder, RECORD, &lines)?;

    for (name, _) in SCRIPTS {
        print(&format!("{}\n", folder.join(name).display()))?;
    }
    if let Some(name) = foreign {
        note(&format!(
            "warning: {} is not fengrao's, so only the scripts are written; the GAP package needs \
             another folder",
            folder.join(name).display()
        ));
    }
    Ok(())
}

/// A folder in the user's cache that holds this very package.
pub fn cached() -> Result<PathBuf, Failure> {
    let files = [SCRIPTS, PACKAGE].concat();
    let all: String = files.iter().map(|(_, text)| *text).collect();
    let cache = dirs::cache_dir()
        .ok_or_else(|| Failure::new("there is no cache folder; set HOME or XDG_CACHE_HOME"))?;
    let folder = cache.join("fengrao").join(format!("package-{}", hash(all.as_bytes())));
    for (name, text) in files {
        write(&folder, name, text)?;
    }
    Ok(folder)
}

fn holds(path: &Path, text: &str) -> bool {
    path.is_file() && fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes())
}

fn write(folder: &Path, name: &str, text: &str) -> Result<(), Failure> {
    let path = folder.join(name);
    let failure = |cause: std::io::Error| Failure(format!("{}: {cause}", path.display()));
    if holds(&path, text) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().unwrap_or(folder)).map_err(failure)?;
    deliver(Some(&path), text)?;
    if text.starts_with("#!") {
        fengrao::system::make_executable(&path).map_err(failure)?;
    }
    Ok(())
}

/// FNV-1a, which is the same in every release.
fn hash(bytes: &[u8]) -> String {
    let step = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100000001b3);
    format!("{:016x}", bytes.iter().fold(0xcbf29ce484222325, step))
}
