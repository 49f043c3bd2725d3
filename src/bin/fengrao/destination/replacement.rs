//! A file that gets its name only once it is whole, and in one step.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use fengrao::system;
use tempfile::NamedTempFile;

use crate::output::note;

pub struct Replacement {
    /// The name as it was typed.
    pub name: PathBuf,
    /// The name with no link in it.
    pub path: PathBuf,
    /// Where a run that is not whole is left, unless that name is not ours to use.
    pub partial: Option<PathBuf>,
    /// Why the run is not whole, if it is not.
    pub unfinished: Option<&'static str>,
    /// Made at the first write. Its name is its own, so two runs never mix their rows.
    draft: Option<NamedTempFile>,
}

impl Replacement {
    /// Fails now, before any work, if the file could not be replaced.
    pub fn new(name: &Path, path: PathBuf) -> io::Result<Self> {
        ensure_writable(&path)?;
        draft_beside(&path)?;
        Ok(Self { name: name.to_owned(), path, partial: None, unfinished: None, draft: None })
    }

    /// FILE.partial, unless something has that name which no run would have left.
    pub fn partial_name(&self) -> Option<PathBuf> {
        let mut partial = self.path.clone().into_os_string();
        partial.push(".partial");
        let partial = PathBuf::from(partial);
        let is_free = match partial.symlink_metadata() {
            Ok(found) => found.is_file() && ensure_writable(&partial).is_ok(),
            Err(cause) => cause.kind() == io::ErrorKind::NotFound,
        };
        is_free.then_some(partial)
    }

    pub fn draft(&mut self) -> io::Result<&mut NamedTempFile> {
        let draft = self.take_draft()?;
        Ok(self.draft.insert(draft))
    }

    fn take_draft(&mut self) -> io::Result<NamedTempFile> {
        self.draft.take().map_or_else(|| draft_beside(&self.path), Ok)
    }

    /// Gives the file its name, and removes what a stopped run left.
    pub fn finish(mut self) -> io::Result<()> {
        let (draft, old) = (self.take_draft()?, self.path.metadata());
        self.put(draft, &self.path)?;
        if let (Ok(old), Ok(new)) = (old, self.path.metadata()) {
            for loss in system::lost_in_replacing(&old, &new) {
                note(&format!("warning: {} {loss}", self.name.display()));
            }
        }
        if let Some(partial) = self.partial.as_ref().filter(|file| fs::remove_file(file).is_ok()) {
            note(&format!("note: removed {}, which an earlier run left", self.shown(partial)));
        }
        Ok(())
    }

    /// Keeps what was written under another name.
    pub fn set_aside(mut self, why: &str) -> io::Result<()> {
        let draft = self.take_draft()?;
        let kept = match &self.partial {
            Some(partial) => self.put(draft, partial).map(|()| partial.clone())?,
            None => draft.keep()?.1,
        };
        note(&format!(
            "{why}: {} is not written; what was done is in {}",
            self.name.display(),
            self.shown(&kept)
        ));
        Ok(())
    }

    /// Gives the draft a name. If the disk fails, the draft stays, and so does any older file.
    fn put(&self, mut draft: NamedTempFile, path: &Path) -> io::Result<()> {
        draft.disable_cleanup(true);
        let (file, name) = draft.into_parts();
        let flushed = system::flush(&file);
        // Some shares rename no file that is open.
        drop(file);
        flushed.and_then(|()| fs::rename(&name, path)).map_err(|cause| {
            io::Error::other(format!("{cause}; what was done is in {}", self.shown(&name)))
        })
    }

    /// A file beside ours, by the way that the user named the folder.
    fn shown(&self, beside: &Path) -> String {
        match beside.file_name() {
            Some(name) if !self.name.is_symlink() => self.name.with_file_name(name),
            _ => beside.to_owned(),
        }
        .display()
        .to_string()
    }
}

/// Renaming asks only the folder, and root may write anything, so the file is asked here.
fn ensure_writable(path: &Path) -> io::Result<()> {
    match path.metadata() {
        Ok(found) if found.permissions().readonly() => Err(io::Error::other("it is read-only")),
        Ok(_) => File::options().write(true).open(path).map(drop),
        Err(_) => Ok(()),
    }
}

/// An empty file in the same folder, with the owner, group and permissions of any file at `path`.
fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    // Cut short, so that the draft of a long name is not too long.
    let prefix = format!("{:.60}.", path.file_name().unwrap_or_default().to_string_lossy());
    let draft = tempfile::Builder::new()
        .prefix(&prefix)
        .suffix(".partial")
        .make_in(path.parent().unwrap_or(path), |name: &Path| File::create_new(name))
        .map_err(|cause| {
            io::Error::other(format!("no file can be made in its folder: {}", cause.kind()))
        })?;
    if let Ok(old) = path.metadata() {
        system::inherit(draft.as_file(), &old)?;
    }
    Ok(draft)
}
