//! Results go to standard output or to a file, and all else to standard error.

use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use anstyle::AnsiColor;
use fengrao::report::table::{Cell, Table};

use crate::failure::Failure;

/// The words that are coloured at the start of a line.
const COLOURS: [(&str, AnsiColor); 5] = [
    ("PASS", AnsiColor::Green),
    ("FAIL", AnsiColor::Red),
    ("FALSE", AnsiColor::Red),
    ("UNDECIDED", AnsiColor::Yellow),
    ("KNOWN", AnsiColor::Yellow),
];

/// A closed pipe is no error, and leaves the exit status as it is.
pub fn delivered<T>(result: io::Result<T>) -> Result<(), Failure> {
    match result {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::new(format!("the output cannot be written: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes to standard output.
pub fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    delivered(stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()))
}

/// Prints a whole table. `rows` hands each row to its argument.
pub fn print_table(
    table: Table,
    rows: impl FnOnce(&mut dyn FnMut(&[Cell<'_>])),
) -> Result<(), Failure> {
    delivered(table.writer(BufWriter::new(io::stdout())).and_then(|mut writer| {
        let mut state = Ok(());
        rows(&mut |cells| {
            if state.is_ok() {
                state = writer.push(cells);
            }
        });
        state.and_then(|()| writer.finish())
    }))
}

/// Prints a report for people, with its verdicts in colour on a terminal unless NO_COLOR is set.
pub fn report(text: &str) -> Result<(), Failure> {
    if anstream::AutoStream::choice(&io::stdout()) == anstream::ColorChoice::Never {
        return print(text);
    }
    let coloured = |line: &str| match COLOURS.iter().find(|(word, _)| line.starts_with(word)) {
        Some((word, colour)) => {
            let style = colour.on_default().bold();
            format!("{style}{word}{style:#}{}\n", &line[word.len()..])
        }
        None => format!("{line}\n"),
    };
    delivered(
        anstream::stdout().write_all(text.lines().map(coloured).collect::<String>().as_bytes()),
    )
}

/// Writes a line to standard error, if that can be done.
pub fn note(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// Writes to the file, or to standard output if there is none.
pub fn deliver(path: Option<&Path>, text: &str) -> Result<(), Failure> {
    match path {
        None => print(text),
        Some(path) => replace(path, text).map_err(|error| {
            Failure::new(format!("{} cannot be written: {}", path.display(), error.kind()))
        }),
    }
}

/// Replaces a file in one step, keeping its permissions and any link to it.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let existing = path.metadata().ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        // A device or a pipe must be written to, not replaced.
        return std::fs::write(path, text);
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let create = |name: &Path| std::fs::File::create_new(name);
    let mut file = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), create)?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}
