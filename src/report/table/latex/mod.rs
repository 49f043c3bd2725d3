//! A table as `tabular`s that each fit a page of a plain article, so that it needs no package.

mod bands;
mod blocks;
mod sheet;

use std::io::{self, Write};

use super::Rows;
use sheet::Sheet;

pub(super) fn write(out: &mut impl Write, rows: &Rows<'_>, is_first: bool) -> io::Result<()> {
    let sheet = Sheet::new(rows);
    let is_banded = rows.table.is_banded && rows.count > 1;
    let tabulars = if is_banded { bands::tabulars(sheet) } else { blocks::tabulars(&sheet) };
    for (at, tabular) in tabulars.iter().enumerate() {
        let space = if is_first && at == 0 { "" } else { "\n\\medskip\n" };
        write!(out, "{space}{tabular}")?;
    }
    Ok(())
}
