//! Finds case files: on disk, or built into the crate.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use walkdir::WalkDir;

use super::{Case, LoadError, parse};
use crate::decode::Encoding;
use crate::limits;

static FIXTURES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/fixtures");

/// The cases of these files, and of every `.toml` file under these folders, hidden ones aside.
///
/// A folder with no case file is an error.
pub fn load(paths: &[impl AsRef<Path>]) -> Result<Vec<Case>, LoadError> {
    let file = |path: PathBuf| parse(&path.to_string_lossy(), &read_file(&path)?);
    let all = |path: &Path| LoadError::gather(files(path)?.into_iter().map(file));
    let cases = LoadError::gather(paths.iter().map(|path| all(path.as_ref())))?;
    Ok(cases.into_iter().flatten().flatten().collect())
}

/// The suite in the repository's `fixtures/`, as it was when the crate was built.
pub fn built_in() -> Result<Vec<Case>, LoadError> {
    let (mut folders, mut files) = (vec![&FIXTURES], Vec::new());
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs().filter(|folder| !is_hidden(folder.path())));
        files.extend(folder.files().filter(|file| is_case_file(file.path())));
    }
    files.sort_by_key(|file| file.path());
    let cases = files.into_iter().map(|file| {
        let name = format!("fixtures/{}", file.path().to_string_lossy().replace('\\', "/"));
        parse(&name, file.contents())
    });
    Ok(LoadError::gather(cases)?.concat())
}

/// Whether a file that starts with these bytes is one of cases. `None` if they are only comments.
pub fn is_case_text(start: &[u8]) -> Option<bool> {
    let ascii = Encoding::of(start)
        .unwrap_or(Encoding::Bytes)
        .ascii(start)
        .map(|(_, byte)| char::from(byte));
    let text = String::from_iter(ascii.filter(|letter| !" \t\"'".contains(*letter)));
    let line = text.split(['\r', '\n']).find(|line| !line.is_empty() && !line.starts_with('#'))?;
    Some(["[[case", "[case", "case=", "format="].iter().any(|start| line.starts_with(start)))
}

/// Reads one byte past the limit at most, which is enough to refuse the file.
pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, LoadError> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| refusal(path, format!("cannot be read: {cause}")))?;
    Ok(bytes)
}

fn files(path: &Path) -> Result<Vec<PathBuf>, LoadError> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let walk = WalkDir::new(path).min_depth(1).follow_links(true).sort_by_file_name();
    let mut files = Vec::new();
    for entry in walk.into_iter().filter_entry(|entry| !is_hidden(entry.path())) {
        match entry {
            Ok(entry) if entry.file_type().is_file() && is_case_file(entry.path()) => {
                files.push(entry.into_path());
            }
            // Editors leave dangling links as locks.
            Err(cause) if !cause.path().is_some_and(is_hidden) => return Err(refusal(path, cause)),
            _ => {}
        }
    }
    if files.is_empty() {
        return Err(refusal(path, "the folder has no cases: no .toml file is in it"));
    }
    Ok(files)
}

fn refusal(path: &Path, cause: impl std::fmt::Display) -> LoadError {
    LoadError::at(&path.to_string_lossy(), None, cause)
}

fn is_case_file(path: &Path) -> bool {
    !is_hidden(path) && path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}
