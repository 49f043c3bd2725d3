//! Where a result goes. A file gets its name only once it is whole, and in one step.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use fengrao::report::table::{Cell, Table};
use tempfile::NamedTempFile;

use crate::failure::Failure;
use crate::output::{self, delivered, note};

#[derive(clap::Args)]
pub struct OutputArg {
    /// Write to this file, which appears only if the run is complete; a stopped run leaves FILE.partial
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

impl OutputArg {
    /// Refused if the file is one of `inputs`, or cannot be written.
    pub fn open<P: AsRef<Path>>(
        &self,
        inputs: impl IntoIterator<Item = P>,
    ) -> Result<Destination, Failure> {
        Destination::open(self.output.as_deref(), inputs)
    }

    /// The format that was `chosen`, or else the one that the file's ending stands for.
    pub fn format<F: clap::ValueEnum>(&self, chosen: Option<F>) -> Option<F> {
        chosen.or_else(|| {
            let ending = self.output.as_ref()?.extension()?.to_str()?.to_lowercase();
            let name = match &ending[..] {
                "tex" => "latex",
                "xml" => "junit",
                other => other,
            };
            F::from_str(name, false).ok()
        })
    }
}

/// For a command that reads no file.
pub const NO_INPUTS: [&Path; 0] = [];

pub enum Destination {
    Standard,
    /// A device or a pipe, which must be written to and not replaced.
    Stream(File),
    /// Its name is its own, so two runs for one path never mix their rows.
    Pending {
        file: NamedTempFile,
        path: PathBuf,
    },
}

impl Destination {
    pub fn open<P: AsRef<Path>>(
        path: Option<&Path>,
        inputs: impl IntoIterator<Item = P>,
    ) -> Result<Self, Failure> {
        let Some(path) = path else { return Ok(Self::Standard) };
        let real = path.canonicalize().ok();
        if real.is_some()
            && inputs.into_iter().any(|input| input.as_ref().canonicalize().ok() == real)
        {
            return Err(Failure(format!(
                "{} is an input of this command; write to another file",
                path.display()
            )));
        }
        Self::at(path).map_err(|cause| unwritable(path, &cause))
    }

    /// An existing file keeps its permissions, and any link to it.
    fn at(path: &Path) -> io::Result<Self> {
        let existing = path.metadata().ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
            return File::create(path).map(Self::Stream);
        }
        let path = if path.is_symlink() {
            path.canonicalize().or_else(|_| std::path::absolute(path))?
        } else {
            path.to_owned()
        };
        let mut prefix = path.file_name().unwrap_or_default().to_owned();
        prefix.push(".");
        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let file = tempfile::Builder::new()
            .prefix(&prefix)
            .suffix(".partial")
            .make_in(folder, |name: &Path| File::create_new(name))?;
        if let Some(existing) = existing {
            file.as_file().set_permissions(existing.permissions())?;
        }
        Ok(Self::Pending { file, path })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self, Self::Standard) && io::stdout().is_terminal()
    }

    /// Gives the file its name, or that name with `.partial` if it is not whole.
    pub fn close(self, is_whole: bool) -> Result<(), Failure> {
        let Self::Pending { file, path } = self else { return Ok(()) };
        let mut partial = path.clone().into_os_string();
        partial.push(".partial");
        let name = if is_whole { &path } else { Path::new(&partial) };
        let placed = file
            .as_file()
            .sync_all()
            .and_then(|()| file.persist(name).map_err(|failure| failure.error));
        placed.map_err(|cause| unwritable(name, &cause))?;
        if !is_whole {
            note(&format!(
                "stopped: {} is not written; what was done is in {}",
                path.display(),
                name.display()
            ));
        }
        Ok(())
    }

    pub fn write_text(mut self, text: impl AsRef<[u8]>, is_whole: bool) -> Result<(), Failure> {
        delivered(self.write_all(text.as_ref()).and_then(|()| self.flush()))?;
        self.close(is_whole)
    }

    /// The same for a report for people, which a terminal gets in colour.
    pub fn write_report(self, text: &str, is_whole: bool) -> Result<(), Failure> {
        if matches!(self, Self::Standard) {
            output::report(text)
        } else {
            self.write_text(text, is_whole)
        }
    }

    /// Writes a whole table. `rows` hands each row to its argument.
    pub fn write_table(
        mut self,
        table: &Table,
        is_whole: bool,
        rows: impl FnOnce(&mut dyn FnMut(&[Cell<'_>])),
    ) -> Result<(), Failure> {
        delivered(table.writer(BufWriter::new(&mut self)).and_then(|mut writer| {
            let mut state = Ok(());
            rows(&mut |cells| {
                if state.is_ok() {
                    state = writer.push(cells);
                }
            });
            state.and_then(|()| writer.finish())
        }))?;
        self.close(is_whole)
    }

    fn with<T>(&mut self, act: impl FnOnce(&mut dyn Write) -> T) -> T {
        match self {
            Self::Standard => act(&mut io::stdout()),
            Self::Stream(file) => act(file),
            Self::Pending { file, .. } => act(file),
        }
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.with(|out| out.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.with(|out| out.flush())
    }
}

/// Writes to the file, or to standard output if there is none.
pub fn deliver(path: Option<&Path>, text: impl AsRef<[u8]>) -> Result<(), Failure> {
    Destination::open(path, NO_INPUTS)?.write_text(text, true)
}

fn unwritable(path: &Path, cause: &io::Error) -> Failure {
    Failure(format!("{} cannot be written: {}", path.display(), cause.kind()))
}
