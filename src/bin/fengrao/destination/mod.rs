//! Where a result goes: standard output, a device or a pipe, or a file that is replaced.

mod claim;
pub mod ending;
mod place;
mod replacement;

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

pub use claim::Claim;
use fengrao::method::Reason;
use fengrao::report::table::{Cell, Table};
use place::Place;
use replacement::Replacement;
use same_file::Handle;

use crate::failure::Failure;
use crate::output::{self, delivered};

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

    /// Also refused if no format was `chosen`, and its ending promises one that is not among `F`.
    pub fn open_as<F: clap::ValueEnum, P: AsRef<Path>>(
        &self,
        chosen: Option<F>,
        inputs: impl IntoIterator<Item = P>,
    ) -> Result<Destination, Failure> {
        let destination = self.open(inputs)?;
        if let Some(path) = &self.output {
            ending::ensure_kept(path, chosen)?;
        }
        Ok(destination)
    }

    /// The format that was `chosen`, or else the one that the file's ending stands for.
    pub fn format<F: clap::ValueEnum>(&self, chosen: Option<F>) -> Option<F> {
        chosen.or_else(|| ending::format(&ending::of(self.output.as_ref()?)?))
    }
}

/// For a command that reads no file.
pub const NO_INPUTS: [&Path; 0] = [];

pub enum Destination {
    Standard,
    Stream(File),
    Pending(Replacement),
}

impl Destination {
    /// An input is a file, `-` for standard input, or a folder of cases.
    pub fn open<P: AsRef<Path>>(
        path: Option<&Path>,
        inputs: impl IntoIterator<Item = P>,
    ) -> Result<Self, Failure> {
        let Some(path) = path else { return Ok(Self::Standard) };
        let inputs = Vec::from_iter(inputs.into_iter().map(|input| input.as_ref().to_owned()));
        if path != Path::new("-") && place::is_among(path, &inputs) {
            return Err(Failure(format!(
                "{} is an input of this command; write to another file",
                path.display()
            )));
        }
        let mut destination = Self::whole(Some(path))?;
        if let Self::Pending(file) = &mut destination {
            file.partial = file.partial_name().filter(|name| !place::is_among(name, &inputs));
        }
        Ok(destination)
    }

    /// For a text that is written whole or not at all, and so has no FILE.partial.
    pub fn whole(path: Option<&Path>) -> Result<Self, Failure> {
        let Some(path) = path else { return Ok(Self::Standard) };
        let opened = Place::of(path).and_then(|place| match place {
            Place::Standard => Ok(Self::Standard),
            // The same descriptor, or later messages would be written over the result.
            Place::StandardError => Handle::stderr()?.as_file().try_clone().map(Self::Stream),
            Place::Stream(real) => {
                crate::watch::abandonable("waiting for the output to open", || {
                    // The console of Windows can be written to, but not added to.
                    let adds = !fengrao::system::is_reserved_name(&real);
                    File::options().write(true).append(adds).open(real).map(Self::Stream)
                })
            }
            Place::File(real) => Replacement::new(path, real).map(Self::Pending),
        });
        opened.map_err(|cause| unwritable(path, &cause))
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self, Self::Standard) && io::stdout().is_terminal()
    }

    /// Whether one of the two would overwrite the other, or be mixed with it.
    pub fn clashes_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Standard, Self::Standard) => true,
            (Self::Pending(one), Self::Pending(other)) => place::are_one(&one.path, &other.path),
            _ => self.plain_file().is_some_and(|file| Some(file) == other.plain_file()),
        }
    }

    fn plain_file(&self) -> Option<Handle> {
        let handle = match self {
            Self::Standard => Handle::stdout().ok()?,
            Self::Stream(file) => Handle::from_file(file.try_clone().ok()?).ok()?,
            Self::Pending(file) => place::identity(&file.path)?,
        };
        handle.as_file().metadata().ok()?.is_file().then_some(handle)
    }

    /// A result that a stop has cut short is set aside as FILE.partial.
    #[must_use]
    pub fn after(self, stopped: Option<Reason>) -> Self {
        if stopped.is_some() { self.unfinished("stopped") } else { self }
    }

    /// The same for any result that is not whole. `why` starts the message.
    #[must_use]
    pub fn unfinished(mut self, why: &'static str) -> Self {
        if let Self::Pending(file) = &mut self {
            file.unfinished = Some(why);
        }
        self
    }

    /// Gives the file its name, or that name with `.partial` if it is not whole.
    pub fn close(self) -> Result<(), Failure> {
        let Self::Pending(file) = self else { return Ok(()) };
        let name = file.name.clone();
        let closed = match file.unfinished {
            None => file.finish(),
            Some(why) => file.set_aside(why),
        };
        closed.map_err(|cause| unwritable(&name, &cause))
    }

    pub fn write_text(mut self, text: impl AsRef<[u8]>) -> Result<(), Failure> {
        delivered(self.write_all(text.as_ref()).and_then(|()| self.flush()))?;
        self.close()
    }

    /// The same for a report for people, which a terminal gets in colour.
    pub fn write_report(self, text: &str) -> Result<(), Failure> {
        if matches!(self, Self::Standard) { output::report(text) } else { self.write_text(text) }
    }

    /// Writes a whole table. `rows` hands each row to its argument.
    pub fn write_table(
        mut self,
        table: &Table,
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
        self.close()
    }

    fn with<T>(&mut self, act: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> io::Result<T> {
        match self {
            Self::Standard => act(&mut io::stdout()),
            Self::Stream(file) => act(file),
            Self::Pending(file) => act(file.draft()?.as_file_mut()),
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
    Destination::whole(path)?.write_text(text)
}

/// Whether an output of this name is a plain file, which can be replaced and read back.
pub fn is_plain_file(path: &Path) -> bool {
    matches!(Place::of(path), Ok(Place::File(_)))
}

fn unwritable(path: &Path, cause: &io::Error) -> Failure {
    Failure(format!("{} cannot be written: {cause}", path.display()))
}
