//! Goes through a file once, and hands over its rows.

use std::io::{self, Read};

use super::entries::{Entries, Entry};
use super::header;
use super::json::Objects;
use super::layout::Layout;
use super::tally::{Row, Tally, Wanted};
use super::{Account, Options};
use crate::case::LoadError;

/// The layout is decided on this many lines that are not comments, or on this many bytes.
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;

pub(super) fn read(
    file: &str,
    input: impl Read,
    options: &Options,
    wanted: Wanted<'_>,
    each: &mut dyn FnMut(Row),
) -> Result<Account, LoadError> {
    let mut tally = Tally::new(file, options, wanted, each);
    if let Err(cause) = read_entries(input, &mut tally) {
        tally.refuse_file(format!("cannot be read: {cause}"));
    }
    tally.close()
}

fn read_entries(input: impl Read, tally: &mut Tally<'_>) -> io::Result<()> {
    let mut entries = Entries::new(input, header::is_plainly_a_header)?;
    let sample = entries.sample(SAMPLE_LINES, SAMPLE_BYTES)?;
    let mut layout = match Layout::decide(&sample, tally) {
        Ok(layout) => layout,
        Err(cause) => {
            tally.refuse_file(cause);
            return Ok(());
        }
    };
    let mut objects = Objects::default();
    for entry in sample.into_iter().map(Ok).chain(&mut entries) {
        let (line, entry) = entry?;
        tally.line = line;
        match entry {
            Entry::Line(text) => layout.read(&text, tally),
            Entry::Member(text) => objects.read(&text, tally),
            Entry::Fault(cause) => tally.refuse(cause),
        }
    }
    layout.finish(tally);
    objects.finish(tally);
    if let Some(line) = entries.first_line_not_unicode() {
        tally.doubt_encoding(line);
    }
    Ok(())
}
