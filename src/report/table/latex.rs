//! A table as `tabular`s that each fit a page of a plain article, so that it needs no package.

use std::io::{self, Write};
use std::ops::Range;

use super::Rows;
use crate::report::escape::latex;

/// In points, for the 10-point article: the text's width less an indent, a digit, and the space
/// around a column.
const PAGE_WIDTH: usize = 330;
const DIGIT: usize = 5;
const GAP: usize = 12;

/// A column is not wrapped to less than this.
const NARROWEST: usize = 50;

/// Nor is a caption.
const NARROWEST_CAPTION: usize = 130;

/// The lines of one `tabular`.
const PAGE_LINES: usize = 40;

pub(super) fn heading(name: &str) -> String {
    match name {
        "r" | "m" | "n" | "k" | "d" | "x" => format!("${name}$"),
        "generators" | "minimal_generators" => "$S$".into(),
        "genus" => "$g$".into(),
        "conductor" => "$c$".into(),
        _ => latex(&name.replace('_', "-")),
    }
}

pub(super) fn write(out: &mut impl Write, rows: &Rows<'_>, mut is_first: bool) -> io::Result<()> {
    let headings: Vec<&str> = rows.table.columns.iter().map(|column| &column.heading[..]).collect();
    let lines: Vec<Vec<&str>> = rows.lines().map(Vec::from_iter).collect();
    let widest = |at: usize| lines.iter().chain([&headings]).map(|line| width(line[at])).max();
    let natural: Vec<usize> = (0..headings.len()).filter_map(widest).collect();
    let keys = rows.table.keys;
    let widths = wrapped(&natural, rows, if keys > 0 { keys } else { natural.len() });

    for block in blocks(&widths, keys) {
        let shown: Vec<usize> = (0..keys).chain(block).collect();
        let height = |line: &[&str]| {
            // Words do not fill a wrapped line.
            let cell = |&at: &usize| {
                if widths[at] < width(line[at]) {
                    1 + width(line[at]) * 5 / (4 * widths[at])
                } else {
                    1
                }
            };
            shown.iter().map(cell).max().unwrap_or(1)
        };
        let specify = |&at: &usize| match at {
            _ if widths[at] < natural[at] => format!("p{{{}pt}}", widths[at]),
            _ if rows.is_numeric(at) || keys > 0 && at >= keys => "r".into(),
            _ => "l".into(),
        };
        let join = |line: &[&str]| shown.iter().map(|&at| line[at]).collect::<Vec<_>>().join(" & ");
        // A row with nothing in this block's columns is left out of it.
        let has_values =
            |line: &&Vec<&str>| keys == 0 || shown[keys..].iter().any(|&at| line[at] != "--");
        // Each `tabular` has the caption, since it may be printed alone.
        let caption = rows.table.caption.as_ref().map(|caption| &caption.latex);
        let across = shown.iter().map(|&at| widths[at] + GAP).sum::<usize>() - GAP;
        let across = across.clamp(NARROWEST_CAPTION, PAGE_WIDTH - GAP);
        let room = PAGE_LINES.saturating_sub(caption.map_or(0, |text| width(text) / across));
        let mut left = lines.iter().filter(has_values).peekable();
        while is_first || left.peek().is_some() {
            let space = if std::mem::take(&mut is_first) { "" } else { "\n\\medskip\n" };
            writeln!(
                out,
                "{space}\\begin{{tabular}}{{{}}}",
                shown.iter().map(specify).collect::<String>()
            )?;
            writeln!(out, "{} \\\\\n\\hline", join(&headings))?;
            let mut used = 0;
            while let Some(line) = left.next_if(|line| used == 0 || used + height(line) <= room) {
                used += height(line);
                writeln!(out, "{} \\\\", join(line))?;
            }
            if let Some(caption) = caption {
                let text = format!("\\footnotesize\\raggedright {caption}");
                let cell = format!("\\parbox[t]{{{across}pt}}{{{text}}}");
                writeln!(out, "\\hline\n\\multicolumn{{{}}}{{l}}{{{cell}}}", shown.len())?;
            }
            writeln!(out, "\\end{{tabular}}")?;
        }
    }
    Ok(())
}

/// The widths once the widest text among the first `count` columns has been wrapped to fit.
fn wrapped(natural: &[usize], rows: &Rows<'_>, count: usize) -> Vec<usize> {
    let room = if count < natural.len() { PAGE_WIDTH / 2 } else { PAGE_WIDTH };
    let capped = |cap: usize| {
        let fitted = |(at, &width): (usize, &usize)| {
            if at < count && !rows.is_numeric(at) { width.min(cap) } else { width }
        };
        Vec::from_iter(natural.iter().enumerate().map(fitted))
    };
    let fits = |widths: &Vec<usize>| {
        widths[..count].iter().map(|width| width + GAP).sum::<usize>() <= room
    };
    (NARROWEST..PAGE_WIDTH).rev().map(capped).find(fits).unwrap_or_else(|| capped(NARROWEST))
}

/// The columns after the keys, in runs that fit the page beside the keys.
fn blocks(widths: &[usize], keys: usize) -> Vec<Range<usize>> {
    let total =
        |columns: Range<usize>| widths[columns].iter().map(|width| width + GAP).sum::<usize>();
    let (mut blocks, mut first) = (Vec::new(), keys);
    for at in keys + 1..widths.len() {
        if keys > 0 && total(0..keys) + total(first..at + 1) > PAGE_WIDTH {
            blocks.push(first..at);
            first = at;
        }
    }
    blocks.push(first..widths.len());
    blocks
}

/// About how many points a cell takes. A command counts as one wide symbol.
fn width(cell: &str) -> usize {
    let mut in_command = false;
    let points = |letter: char| {
        in_command = letter == '\\' || in_command && letter.is_ascii_alphabetic();
        match letter {
            '\\' => 8,
            _ if in_command => 0,
            '$' | '{' | '}' | '^' | '_' => 0,
            '(' | ')' | ',' => 4,
            ' ' => 3,
            'M' | 'W' => 10,
            'A'..='Z' | 'm' | 'w' | '=' | '+' => 8,
            _ => DIGIT,
        }
    };
    let plain = [("\\allowbreak", ""), ("\\underline", ""), ("\\langle", "("), ("\\rangle", ")")];
    let cell = plain.iter().fold(cell.to_owned(), |cell, (from, to)| cell.replace(from, to));
    cell.chars().map(points).sum()
}
