//! The rows run across the page, in bands with a line for each column: the form for a sequence.

use super::sheet::{Column, GAP, PAGE_WIDTH, Sheet, TIGHT_GAP, line, width};

pub fn tabulars(mut sheet: Sheet<'_>) -> Vec<String> {
    sheet.merge_equal_columns();
    let lines = &sheet.columns;
    let label = lines.iter().map(|column| width(column.heading)).max().unwrap_or(0);
    let cells = lines.iter().flat_map(|column| &column.cells);
    let cell = cells.map(|cell| width(cell)).max().unwrap_or(0);
    let fitting = |gap: usize| (PAGE_WIDTH.saturating_sub(label + GAP) / (cell + gap)).max(1);
    let gap = if sheet.height() <= fitting(GAP) { GAP } else { TIGHT_GAP };
    // As many bands as are needed, all about as long.
    let length = sheet.height().div_ceil(sheet.height().div_ceil(fitting(gap)));

    let band = |first: usize| {
        let line = |Column { heading, cells, .. }: &Column<'_>| {
            let cells = (first..first + length).map(|row| cells.get(row).copied().unwrap_or(""));
            line([*heading].into_iter().chain(cells))
        };
        lines.iter().map(line).collect::<String>()
    };
    let bands = Vec::from_iter((0..sheet.height()).step_by(length).map(band));
    let across = label + length * (cell + gap);
    let specified = Vec::from_iter((0..=length).map(|at| if at == 0 { "l|" } else { "r" }.into()));
    let pages = bands.chunks((sheet.room(across) / lines.len()).max(1));
    pages.map(|page| sheet.tabular(&specified, gap, across, &page.join("\\hline\n"))).collect()
}
