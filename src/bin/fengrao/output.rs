//! Standard output and standard error.

use std::io::{self, ErrorKind, Write};

use anstyle::AnsiColor;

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

/// Warns of an option that was given and changes nothing.
pub fn ignored(option: &str, cause: &str) {
    note(&format!("warning: {option} is ignored, as {cause}"));
}
