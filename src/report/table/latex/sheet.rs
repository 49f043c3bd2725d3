//! The cells of a table, less what is the same in every row, and the measures of a page.

use crate::report::table::Rows;

/// In points, for the 10-point article: the text's width less an indent, and a digit.
pub const PAGE_WIDTH: usize = 330;
const DIGIT: usize = 5;

/// The space between columns, and what it shrinks to where they would not fit the page.
pub const GAP: usize = 12;
pub const TIGHT_GAP: usize = 5;

/// A caption is not wrapped to less than this.
const NARROWEST_CAPTION: usize = 180;

/// The lines of one `tabular`.
const PAGE_LINES: usize = 40;

pub const EMPTY: &str = "--";

pub struct Column<'a> {
    pub heading: &'a str,
    pub cells: Vec<&'a str>,
    pub is_numeric: bool,
}

impl Column<'_> {
    pub fn width(&self) -> usize {
        self.cells.iter().chain([&self.heading]).map(|cell| width(cell)).max().unwrap_or(0)
    }

    /// What a constant column says.
    fn statement(&self) -> String {
        let value = self.cells[0];
        match self.heading.strip_suffix('$') {
            Some(symbol) if value.bytes().all(|x| x.is_ascii_digit()) => {
                format!("{symbol} = {value}$")
            }
            _ => format!("{} is {value}", self.heading),
        }
    }

    fn is_constant(&self) -> bool {
        self.cells.len() > 1 && self.cells.iter().all(|&cell| cell == self.cells[0])
    }
}

pub struct Sheet<'a> {
    pub columns: Vec<Column<'a>>,
    /// How many first columns name a row, in a table that has a column for each r.
    pub keys: usize,
    caption: String,
}

impl<'a> Sheet<'a> {
    /// A column that is the same in every row goes to the caption, unless it is that of an r.
    pub fn new(rows: &'a Rows<'_>) -> Self {
        let table = rows.table;
        let mut columns = Vec::new();
        for (at, column) in table.columns.iter().enumerate() {
            let (heading, is_numeric) = (&column.heading[..], rows.is_numeric(at));
            columns.push(Column { heading, cells: Vec::new(), is_numeric });
        }
        for line in rows.lines() {
            columns.iter_mut().zip(line).for_each(|(column, cell)| column.cells.push(cell));
        }
        let ranks = columns.split_off(if table.keys > 0 { table.keys } else { columns.len() });
        let (mut constant, mut columns): (Vec<_>, Vec<_>) =
            columns.into_iter().partition(Column::is_constant);
        if columns.is_empty() {
            std::mem::swap(&mut constant, &mut columns);
        }
        let keys = if table.keys > 0 { columns.len() } else { 0 };
        columns.extend(ranks);

        // A column with nothing in it needs no word.
        let stated = constant.iter().filter(|column| column.cells[0] != EMPTY);
        let stated = Vec::from_iter(stated.map(Column::statement));
        let mut caption = Vec::from_iter(table.caption.iter().map(|text| text.latex.clone()));
        if !stated.is_empty() {
            caption.push(format!("Throughout, {}.", stated.join(", ")));
        }
        Self { columns, keys, caption: caption.join(" ") }
    }

    /// Leaves out each column that repeats an earlier one but the first, and says so.
    pub fn merge_equal_columns(&mut self) {
        let mut kept: Vec<Column<'_>> = Vec::new();
        let mut equalities = Vec::new();
        for column in self.columns.drain(..) {
            match kept.iter().skip(1).find(|earlier| earlier.cells == column.cells) {
                Some(earlier) => {
                    equalities.push(format!("{} equals {}", column.heading, earlier.heading))
                }
                None => kept.push(column),
            }
        }
        if !equalities.is_empty() {
            self.caption += &format!(" Here {}.", equalities.join(", and "));
        }
        self.columns = kept;
    }

    pub fn height(&self) -> usize {
        self.columns[0].cells.len()
    }

    /// How many lines a `tabular` of this width has room for, beside the caption.
    pub fn room(&self, across: usize) -> usize {
        PAGE_LINES.saturating_sub(width(&self.caption) / caption_width(across))
    }

    /// Each `tabular` has the caption, since it may be printed alone. `across` is its width.
    pub fn tabular(&self, columns: &[String], gap: usize, across: usize, body: &str) -> String {
        let between = if gap == GAP { "" } else { "@{\\enspace}" };
        let mut text = format!("\\begin{{tabular}}{{{}}}\n{body}", columns.join(between));
        if !self.caption.is_empty() {
            let (span, across) = (columns.len(), caption_width(across));
            let words = format!("\\footnotesize\\raggedright {}", self.caption);
            // It takes no width, or it would stretch the last column.
            let cell = format!("\\rlap{{\\parbox[t]{{{across}pt}}{{{words}}}}}");
            text += &format!("\\hline\n\\multicolumn{{{span}}}{{l}}{{{cell}}}\n");
        }
        text + "\\end{tabular}\n"
    }
}

fn caption_width(across: usize) -> usize {
    across.clamp(NARROWEST_CAPTION, PAGE_WIDTH - GAP)
}

/// One line of a `tabular`.
pub fn line<'a>(cells: impl Iterator<Item = &'a str>) -> String {
    Vec::from_iter(cells).join(" & ") + " \\\\\n"
}

/// About how many points a cell takes. A command counts as one wide symbol.
pub fn width(cell: &str) -> usize {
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
    // A bold digit is a point wider.
    let bold = cell.strip_prefix("\\textbf").map_or(0, |rest| rest.len() - 2);
    let plain = [
        ("\\textbf", ""),
        ("\\allowbreak", ""),
        ("\\underline", ""),
        ("\\langle", "("),
        ("\\rangle", ")"),
    ];
    let cell = plain.iter().fold(cell.to_owned(), |cell, (from, to)| cell.replace(from, to));
    cell.chars().map(points).sum::<usize>() + bold
}
