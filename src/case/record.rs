//! Adds missing `expect`s to a case file. It only inserts, so every other byte stays as it is.

use super::{Case, Document, Entry, Item, LoadError, Restricted, parse};
use crate::decode::Encoding;
use crate::method::Query;
use crate::report::Oracle;
use crate::semigroup::joined;

/// What an entry asks of its semigroup, by which it is found again in a file that has been edited.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct EntryKey {
    query: Query,
    /// The settings of the codes, for a restricted bound.
    codes: Option<Vec<(&'static str, String)>>,
}

impl Entry {
    pub fn key(&self) -> EntryKey {
        EntryKey { query: self.query, codes: None }
    }
}

impl Restricted {
    pub fn key(&self) -> EntryKey {
        let query = Query::distances(self.r, self.m.into()).expect("it was read");
        EntryKey { query, codes: Some(self.codes.settings()) }
    }
}

/// Values for one entry, and who vouches for them.
pub(crate) struct Recording<'a> {
    pub values: &'a [u64],
    pub confirmed_by: String,
}

/// The file with an `expect` for each entry that lacks one and that `find` knows, and their number.
pub(crate) fn record<'a>(
    file: &str,
    bytes: &[u8],
    find: impl Fn(&Case, &EntryKey) -> Option<Recording<'a>>,
) -> Result<(Vec<u8>, usize), LoadError> {
    let (cases, document) = (parse(file, bytes)?, Document::new(file, bytes)?);
    let (root, text) = (document.parse()?, document.text());
    let (mut insertions, mut count) = (Vec::new(), 0);
    for (case, item) in cases.iter().zip(document.root(&root).each("case")?) {
        let before = count;
        let values = case.entries.iter().map(|entry| (entry.key(), entry.expect.is_none()));
        let bounds = case.restricted.iter().map(|entry| (entry.key(), entry.expect.is_none()));
        let entries = Vec::from_iter(values.chain(bounds));
        let tables = [item.each("number")?, item.each("distance")?, item.each("restricted")?];
        for ((entry, is_missing), table) in entries.iter().zip(tables.concat()) {
            let Some(recording) = find(case, entry).filter(|_| *is_missing) else {
                continue;
            };
            let last = ["r", "m"]
                .into_iter()
                .filter_map(|key| table.get(key))
                .max_by_key(|key| key.bytes().end)
                .expect("it has r");
            let m = entry.query.m().map(|m| format!(", m = {m}")).unwrap_or_default();
            let comment = format!(
                "# r = {}{m}: recorded by {Oracle}; confirmed by {}",
                entry.query.r(),
                recording.confirmed_by
            );
            let (start, indent) = line_of(text, table.bytes().start);
            insertions.push((start, format!("{indent}{comment}\n")));
            let value = by_rank(entry.query, recording.values, line_of(text, last.bytes().start).1);
            insertions.push(after(text, table, last, &format!("expect = {value}")));
            count += 1;
        }
        // A source that the case has already is of the other values.
        if count > before
            && case.source.is_none()
            && case.facts.is_empty()
            && entries.iter().all(|&(_, is_missing)| is_missing)
        {
            let source =
                format!("source = \"recorded by {Oracle}; the comments say which methods agreed\"");
            insertions.push(after(text, item, item.require("semigroup")?, &source));
        }
    }
    let recorded = insert(bytes, text, insertions);
    parse(file, &recorded).map(|_| (recorded, count))
}

/// The values in TOML, with a line for each r, so that a diff shows which has changed.
fn by_rank(query: Query, values: &[u64], indent: &str) -> String {
    match values {
        [only] => only.to_string(),
        _ if query.r().len() == 1 => format!("{values:?}"),
        _ => {
            let rows = values.chunks(values.len() / query.r().len() as usize).zip(query.r().iter());
            let line = |(row, r): (&[u64], u64)| {
                format!("{indent}    {}, # r = {r}\n", joined(row.iter().copied(), ", "))
            };
            format!("[\n{}{indent}]", String::from_iter(rows.map(line)))
        }
    }
}

/// Where the line starts that holds `at`, and its indentation.
fn line_of(text: &str, at: usize) -> (usize, &str) {
    let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let line = &text[start..];
    (start, &line[..line.len() - line.trim_start_matches([' ', '\t']).len()])
}

/// Puts a key and its value after `neighbour`, in the manner of their table.
fn after(text: &str, table: Item<'_>, neighbour: Item<'_>, pair: &str) -> (usize, String) {
    let end = neighbour.bytes().end;
    if text[table.bytes()].starts_with('{') {
        return (end, format!(", {pair}"));
    }
    let line_end = text[end..].find('\n').map_or(text.len(), |at| end + at);
    (line_end, format!("\n{}{pair}", line_of(text, neighbour.bytes().start).1))
}

/// Inserts ASCII at places of the decoded text, in the file's own encoding and line ending.
fn insert(bytes: &[u8], text: &str, mut insertions: Vec<(usize, String)>) -> Vec<u8> {
    let encoding = Encoding::of(bytes).unwrap_or(Encoding::Bytes);
    let ascii: Vec<(usize, u8)> = encoding.ascii(bytes).collect();
    let follows_return = |at: usize| {
        ascii[at].1 == b'\n' && at > 0 && ascii[at - 1] == (ascii[at].0 - encoding.width(), b'\r')
    };
    let ending = match ascii.iter().position(|(_, byte)| b"\r\n".contains(byte)) {
        Some(at) if at + 1 < ascii.len() && follows_return(at + 1) => "\r\n",
        Some(at) if ascii[at].1 == b'\r' => "\r",
        _ => "\n",
    };
    // Each insertion stands before an ASCII character or at the end, and those pair off in order.
    let in_bytes = (0..ascii.len())
        .filter(|&at| !follows_return(at))
        .map(|at| ascii[at].0)
        .chain([bytes.len()]);
    let in_text = (0..text.len()).filter(|&at| text.as_bytes()[at].is_ascii()).chain([text.len()]);
    let mut places = in_text.zip(in_bytes).peekable();
    let (mut recorded, mut copied) = (Vec::new(), 0);
    insertions.sort_by_key(|(at, _)| *at);
    for (at, addition) in insertions {
        while places.next_if(|&(place, _)| place < at).is_some() {}
        let place = places.peek().map_or(bytes.len(), |&(_, place)| place);
        recorded.extend(&bytes[std::mem::replace(&mut copied, place)..place]);
        recorded.extend(encoding.encode_ascii(&addition.replace('\n', ending)));
    }
    [&recorded, &bytes[copied..]].concat()
}
