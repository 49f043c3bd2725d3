//! Tables in four formats. Rows can be made on many threads, and are written in constant memory.

mod cell;
mod csv;
mod human;
mod latex;
mod writer;

use std::io::{self, Write};

pub use cell::{Cell, Format};
use serde::Serialize;
pub use writer::Writer;

use super::escape;

/// Formats for people are laid out this many rows, or bytes, at a time.
const PAGE_ROWS: usize = 100_000;
const PAGE_BYTES: usize = 16 << 20;

/// Formats for programs are sent on in pieces of this many bytes.
const PIECE_BYTES: usize = 1 << 15;

#[derive(Clone)]
pub struct Column {
    pub name: String,
    /// The heading in LaTeX.
    pub heading: String,
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        Self { name: name.into(), heading: latex_heading(name) }
    }
}

impl Column {
    /// `math` is the heading, in LaTeX's math mode.
    pub fn with_math(name: impl Into<String>, math: &str) -> Self {
        Self { name: name.into(), heading: format!("${math}$") }
    }
}

fn latex_heading(name: &str) -> String {
    match name {
        "r" | "m" | "n" | "k" | "d" | "x" => format!("${name}$"),
        "generators" | "minimal_generators" => "$S$".into(),
        "genus" => "$g$".into(),
        "reconstruction" => "reconstr.".into(),
        "css_k" => "$\\ell$".into(),
        "css_dz" => "$\\underline{d}_z$".into(),
        "css_dx" => "$\\underline{d}_x$".into(),
        "conductor" => "$c$".into(),
        _ => escape::latex(&name.replace('_', "-")),
    }
}

pub struct Table {
    format: Format,
    columns: Vec<Column>,
    /// How many first columns name a row. If there are any, a table too wide for a page of LaTeX
    /// is cut into blocks that each repeat them.
    keys: usize,
    caption: Option<Caption>,
    /// Whether LaTeX runs the rows across the page, in bands with a line for each column.
    is_banded: bool,
}

/// What a table for people shows. Those for programs say it in columns.
pub struct Caption {
    pub plain: String,
    /// In LaTeX's text mode.
    pub latex: String,
}

impl Table {
    pub fn new(format: Format, columns: impl IntoIterator<Item = impl Into<Column>>) -> Self {
        Self {
            format,
            columns: columns.into_iter().map(Into::into).collect(),
            keys: 0,
            caption: None,
            is_banded: false,
        }
    }

    #[must_use]
    pub fn with_keys(self, keys: usize) -> Self {
        Self { keys, ..self }
    }

    #[must_use]
    pub fn with_caption(self, caption: Caption) -> Self {
        Self { caption: Some(caption), ..self }
    }

    #[must_use]
    pub fn in_bands(self, is_banded: bool) -> Self {
        Self { is_banded, ..self }
    }

    pub fn format(&self) -> Format {
        self.format
    }

    /// One row as a JSON object.
    pub fn object<'a>(&'a self, cells: &'a [Cell<'a>]) -> impl Serialize + 'a {
        Object(&self.columns, cells)
    }

    /// An empty batch of rows.
    pub fn rows(&self) -> Rows<'_> {
        let encoder = match self.format {
            Format::Csv => Encoder::Csv,
            Format::Json => Encoder::Json(Vec::new()),
            Format::Human | Format::Latex => Encoder::Cells,
        };
        Rows {
            table: self,
            encoder,
            text: String::with_capacity(512),
            ends: Vec::new(),
            count: 0,
            numeric: Vec::new(),
        }
    }
}

enum Encoder {
    /// The rows are in `text`.
    Csv,
    Json(Vec<u8>),
    /// The cells wait in `text` to be laid out.
    Cells,
}

/// Some rows of a table, encoded as far as they can be without the others.
pub struct Rows<'t> {
    table: &'t Table,
    encoder: Encoder,
    text: String,
    /// Where each waiting cell ends in `text`.
    ends: Vec<usize>,
    count: usize,
    /// For each column, whether it holds a number.
    numeric: Vec<bool>,
}

impl Rows<'_> {
    pub fn push(&mut self, cells: &[Cell<'_>]) {
        self.count += 1;
        let Table { format, columns, .. } = self.table;
        match &mut self.encoder {
            Encoder::Csv => csv::write_row(&mut self.text, cells),
            Encoder::Json(bytes) => {
                bytes.extend(b",\n  ");
                let mut json = serde_json::Serializer::with_formatter(bytes, Spaced);
                Object(columns, cells).serialize(&mut json).expect("writing to memory");
            }
            Encoder::Cells => {
                assert_eq!(cells.len(), columns.len(), "a row has a cell for each column");
                self.numeric.resize(cells.len(), false);
                for (cell, numeric) in cells.iter().zip(&mut self.numeric) {
                    cell.write(&mut self.text, *format);
                    self.ends.push(self.text.len());
                    *numeric |= cell.is_numeric();
                }
            }
        }
    }

    fn into_bytes(self) -> Vec<u8> {
        match self.encoder {
            Encoder::Json(bytes) => bytes,
            Encoder::Csv | Encoder::Cells => self.text.into_bytes(),
        }
    }

    fn is_full(&self) -> bool {
        match &self.encoder {
            Encoder::Csv => self.text.len() >= PIECE_BYTES,
            Encoder::Json(bytes) => bytes.len() >= PIECE_BYTES,
            Encoder::Cells => self.count >= PAGE_ROWS || self.text.len() >= PAGE_BYTES,
        }
    }

    fn lines(&self) -> impl Iterator<Item = impl Iterator<Item = &str>> {
        let start = |cell: usize| cell.checked_sub(1).map_or(0, |before| self.ends[before]);
        let width = self.table.columns.len();
        (0..self.count).map(move |row| {
            (row * width..(row + 1) * width)
                .map(move |cell| &self.text[start(cell)..self.ends[cell]])
        })
    }

    fn is_numeric(&self, column: usize) -> bool {
        self.numeric.get(column) == Some(&true)
    }
}

struct Object<'a>(&'a [Column], &'a [Cell<'a>]);

impl Serialize for Object<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|column| &column.name).zip(self.1))
    }
}

/// JSON on one line, with a space after each comma and colon.
struct Spaced;

impl serde_json::ser::Formatter for Spaced {
    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(if first { b"" } else { b", " })
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.begin_array_value(out, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }
}
