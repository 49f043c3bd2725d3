//! Columns lined up for a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::Rows;

/// One vast cell must not make every line as long.
const WIDEST: usize = 1000;

pub(super) fn write(
    out: &mut impl Write,
    rows: &Rows<'_>,
    widths: &mut Vec<usize>,
    with_header: bool,
) -> io::Result<()> {
    let names = || rows.table.columns.iter().map(|column| column.name.as_str());
    widths.extend(names().skip(widths.len()).map(str::len));
    for (at, cell) in rows.lines().flat_map(Iterator::enumerate) {
        widths[at] = widths[at].max(width(cell).min(WIDEST));
    }
    let (mut line, spaces) = (String::new(), " ".repeat(widths.iter().max().unwrap_or(&0) + 2));
    let mut write_line = |cells: &mut dyn Iterator<Item = &str>| {
        line.clear();
        for (at, cell) in cells.enumerate() {
            let padding = widths[at].saturating_sub(width(cell));
            let before = if rows.is_numeric(at) { padding } else { 0 };
            line += &spaces[..before];
            line += cell;
            line += &spaces[..padding - before + 2];
        }
        writeln!(out, "{}", line.trim_end_matches(' '))
    };
    if with_header {
        write_line(&mut names())?;
    }
    rows.lines().try_for_each(|mut cells| write_line(&mut cells))
}

fn width(cell: &str) -> usize {
    if cell.is_ascii() { cell.len() } else { cell.width() }
}
