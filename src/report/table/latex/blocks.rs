//! A line for each row. A table too wide for the page is cut into blocks that each repeat its keys.

use std::ops::Range;

use super::sheet::{Column, EMPTY, GAP, PAGE_WIDTH, Sheet, TIGHT_GAP, line, width};

/// A column is not wrapped to less than this.
const NARROWEST: usize = 50;

pub fn tabulars(sheet: &Sheet<'_>) -> Vec<String> {
    let (columns, keys) = (&sheet.columns, sheet.keys);
    let natural = Vec::from_iter(columns.iter().map(Column::width));
    let widths = wrapped(sheet, &natural);
    let gap = if across(&widths, GAP) + GAP <= PAGE_WIDTH { GAP } else { TIGHT_GAP };
    let specify = |&at: &usize| match at {
        _ if widths[at] < natural[at] => format!("p{{{}pt}}", widths[at]),
        _ if columns[at].is_numeric || keys > 0 && at >= keys => "r".into(),
        _ => "l".into(),
    };
    let height_of_cell = |at: usize, row: usize| {
        let natural = width(columns[at].cells[row]);
        // Words do not fill a wrapped line.
        if widths[at] < natural { 1 + natural * 5 / (4 * widths[at]) } else { 1 }
    };

    let mut tabulars = Vec::new();
    for block in blocks(&widths, keys, gap) {
        let shown = Vec::from_iter((0..keys).chain(block.clone()));
        let specified = Vec::from_iter(shown.iter().map(specify));
        let across = across(&Vec::from_iter(shown.iter().map(|&at| widths[at])), gap);
        let height = |row| shown.iter().map(|&at| height_of_cell(at, row)).max().unwrap_or(1);
        // A row with nothing in this block's columns is left out of it.
        let has_values =
            |&row: &usize| keys == 0 || block.clone().any(|at| columns[at].cells[row] != EMPTY);
        let (mut left, room) =
            ((0..sheet.height()).filter(has_values).peekable(), sheet.room(across));
        while tabulars.is_empty() || left.peek().is_some() {
            let mut body = line(shown.iter().map(|&at| columns[at].heading)) + "\\hline\n";
            let mut used = 0;
            while let Some(row) = left.next_if(|&row| used == 0 || used + height(row) <= room) {
                used += height(row);
                body += &line(shown.iter().map(|&at| columns[at].cells[row]));
            }
            tabulars.push(sheet.tabular(&specified, gap, across, &body));
        }
    }
    tabulars
}

/// From the left edge of the first column to the right edge of the last.
fn across(widths: &[usize], gap: usize) -> usize {
    widths.iter().map(|width| width + gap).sum::<usize>().saturating_sub(gap)
}

/// The widths once the widest text among the keys, or among all columns, has been wrapped to fit.
fn wrapped(sheet: &Sheet<'_>, natural: &[usize]) -> Vec<usize> {
    let count = if sheet.keys > 0 { sheet.keys } else { natural.len() };
    let room = if count < natural.len() { PAGE_WIDTH / 2 } else { PAGE_WIDTH };
    let capped = |cap: usize| {
        let fitted = |(at, &width): (usize, &usize)| {
            if at < count && !sheet.columns[at].is_numeric { width.min(cap) } else { width }
        };
        Vec::from_iter(natural.iter().enumerate().map(fitted))
    };
    let fits = |widths: &Vec<usize>| across(&widths[..count], GAP) + GAP <= room;
    (NARROWEST..PAGE_WIDTH).rev().map(capped).find(fits).unwrap_or_else(|| capped(NARROWEST))
}

/// The columns after the keys, in runs that fit the page beside the keys.
fn blocks(widths: &[usize], keys: usize, gap: usize) -> Vec<Range<usize>> {
    let room = PAGE_WIDTH.saturating_sub(across(&widths[..keys], gap) + gap + GAP);
    let (mut blocks, mut first) = (Vec::new(), keys);
    for at in keys + 1..widths.len() {
        if keys > 0 && across(&widths[first..=at], gap) > room {
            blocks.push(first..at);
            first = at;
        }
    }
    blocks.push(first..widths.len());
    blocks
}
