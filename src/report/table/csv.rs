//! One row of CSV. Most cells are numbers, so only text is handed to the crate to be quoted.

use std::sync::LazyLock;

use super::{Cell, Format};

static DIALECT: LazyLock<csv_core::Writer> = LazyLock::new(csv_core::Writer::new);

pub(super) fn write_row(text: &mut String, cells: &[Cell<'_>]) {
    for (at, cell) in cells.iter().enumerate() {
        if at > 0 {
            text.push(',');
        }
        // Nearly all cells are of these kinds, and need no quotes.
        match *cell {
            Cell::Empty => {}
            Cell::Number(number) => text.push_str(itoa::Buffer::new().format(number)),
            Cell::Word(word)
                if !word.bytes().any(|byte| matches!(byte, b',' | b'"' | b'\n' | b'\r')) =>
            {
                text.push_str(word)
            }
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
    if is_text && (DIALECT.should_quote(field.as_bytes()) || is_comment(field)) {
        let field = text.split_off(start);
        text.push_str(&quoted(&field));
    }
}

/// Whether a line that starts with this field would be read back as a comment.
fn is_comment(field: &str) -> bool {
    ["# ", "% ", "// ", "``` "].iter().any(|mark| field.trim_start().starts_with(mark))
}

fn quoted(field: &str) -> String {
    let mut escaped = vec![0; 2 * field.len()];
    let (_, _, length) = csv_core::quote(field.as_bytes(), &mut escaped, b'"', b'\\', true);
    format!("\"{}\"", String::from_utf8_lossy(&escaped[..length]))
}
