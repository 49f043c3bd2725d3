//! One row of CSV, as RFC 4180 has it.

use super::{Cell, Format};

pub(super) fn write_row(text: &mut String, cells: &[Cell<'_>]) {
    for (at, cell) in cells.iter().enumerate() {
        if at > 0 {
            text.push(',');
        }
        // Nearly all cells are of these kinds, and need no quotes.
        match *cell {
            Cell::Empty => {}
            Cell::Number(number) => text.push_str(itoa::Buffer::new().format(number)),
            Cell::Word(word) if !needs_quotes(word) => text.push_str(word),
            _ => write_cell(text, cell),
        }
    }
    text.push('\n');
}

fn write_cell(text: &mut String, cell: &Cell<'_>) {
    let start = text.len();
    cell.write(text, Format::Csv);
    let field = &text[start..];
    let is_text = matches!(cell, Cell::Word(_) | Cell::Text(_) | Cell::Between(..));
    if is_text && (needs_quotes(field) || is_comment(field)) {
        let field = text.split_off(start);
        text.extend(["\"", &field.replace('"', "\"\""), "\""]);
    }
}

/// Whether a line that starts with this field would be read back as a comment.
fn is_comment(field: &str) -> bool {
    ["# ", "% ", "// ", "``` "].iter().any(|mark| field.trim_start().starts_with(mark))
}

fn needs_quotes(field: &str) -> bool {
    field.bytes().any(|byte| matches!(byte, b',' | b'"' | b'\n' | b'\r'))
}
