//! One row of CSV. Most cells are numbers, so only text is handed to the crate to be quoted.

use std::sync::LazyLock;

use super::{Cell, Format};

static DIALECT: LazyLock<csv_core::Writer> = LazyLock::new(csv_core::Writer::new);

pub(super) fn write_row(text: &mut String, cells: &[Cell<'_>]) {
    for (at, cell) in cells.iter().enumerate() {
        if at > 0 {
            text.push(',');
        }
        let start = text.len();
        cell.write(text, Format::Csv);
        let is_text = matches!(cell, Cell::Word(_) | Cell::Text(_) | Cell::Between(..));
        if is_text
            && (DIALECT.should_quote(&text.as_bytes()[start..]) || is_comment(&text[start..]))
        {
            let field = text.split_off(start);
            text.push_str(&quoted(&field));
        }
    }
    text.push('\n');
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
