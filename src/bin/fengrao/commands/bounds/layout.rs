//! The bounds as a long table or a wide one.

use fengrao::codes::{Bound, Codes, RampScheme, Weights};
use fengrao::report::table::{Cell, Column, Format, Table};

use super::caption::{self, caption};
use crate::failure::Failure;
use crate::format::wide_ranks;

/// The name of a bound, and where a row has it.
pub type Kind = (&'static str, fn(&Weights) -> Option<Bound>);

const SHARING: [&str; 5] = ["privacy", "reconstruction", "css_k", "css_dz", "css_dx"];

/// The bounds that have a column.
pub fn kinds(codes: &Codes) -> Vec<Kind> {
    let order: Kind = if codes.has_order_bound() {
        ("order", |row| Some(row.order))
    } else {
        ("order", |_| None)
    };
    let mut kinds = vec![order, ("goppa_like", |row| row.goppa_like)];
    if codes.field().is_some() {
        kinds.push(("griesmer", |row| row.griesmer));
    }
    if codes.is_restricted() || codes.is_evaluation() {
        kinds.push(("restricted", |row| row.restricted));
    }
    kinds
}

/// A table, and its rows as they are needed.
pub type Filled<'a> = (Table, Box<dyn Iterator<Item = Vec<Cell<'static>>> + 'a>);

pub struct Layout<'a> {
    codes: &'a Codes,
    rows: Vec<Weights>,
    /// One for each row, if sharing was asked.
    schemes: Option<Vec<RampScheme>>,
    format: Format,
    /// Whether what is proved of the bounds needs columns of its own.
    has_lower: bool,
}

impl<'a> Layout<'a> {
    pub fn new(
        codes: &'a Codes,
        all: &[Weights],
        schemes: Option<&[RampScheme]>,
        format: Format,
    ) -> Self {
        let rows = if format == Format::Latex { codes.distinct(all) } else { all.to_vec() };
        let place = |row: &Weights| all.partition_point(|x| (x.m, x.r) < (row.m, row.r));
        let schemes = schemes.map(|schemes| rows.iter().map(|row| schemes[place(row)]).collect());
        let has_lower = format.is_data() && rows.iter().any(|row| !row.is_decided());
        Self { codes, rows, schemes, format, has_lower }
    }

    /// A row for each m and r.
    pub fn long(&self) -> Filled<'_> {
        let kinds = kinds(self.codes);
        let names = || kinds.iter().map(|kind| kind.0);
        let mut columns = Vec::from_iter(["m", "r"].into_iter().chain(names()).map(Column::from));
        columns.extend(self.size_columns());
        if self.has_lower {
            columns.extend(names().map(lower_column));
        }
        let labels = self.labels();
        columns.extend(labels.iter().map(|&(name, _)| Column::from(name)));
        let words = self.words(false);
        let words = if self.schemes.is_some() {
            columns.extend(SHARING.map(Column::from));
            caption::with_sharing(&words)
        } else {
            caption(&words)
        };
        let table = Table::new(self.format, columns).with_caption(words);

        let cells = move |(at, row): (usize, &Weights)| {
            let bounds = || kinds.iter().map(|kind| kind.1(row));
            let mut cells = vec![row.m.into(), row.r.into()];
            cells.extend(bounds().map(|bound| self.cell(bound)));
            cells.extend(self.size_cells(row));
            if self.has_lower {
                cells.extend(bounds().map(lower_cell));
            }
            cells.extend(labels.iter().map(|&(_, cell)| cell));
            if let Some(schemes) = &self.schemes {
                let x = schemes[at];
                let figures = [x.privacy, x.reconstruction, x.codimension, x.css_dz, x.css_dx];
                cells.extend(figures.map(Cell::from));
            }
            cells
        };
        (table.in_bands(self.is_one_code()), Box::new(self.rows.iter().enumerate().map(cells)))
    }

    /// A row for each m, and a column for each r with the best of its bounds.
    pub fn wide(&self) -> Result<Filled<'_>, Failure> {
        if self.format == Format::Latex && self.is_one_code() {
            return Ok(self.hierarchy());
        }
        let ranks = wide_ranks(self.rows.iter().map(|row| row.r))?;
        let mut columns = Vec::from_iter(["m".into()].into_iter().chain(self.size_columns()));
        let keys = columns.len();
        columns.extend(ranks.iter().map(|r| self.best_column(r)));
        if self.has_lower {
            columns.extend(ranks.iter().map(|r| lower_column(&format!("r={r}"))));
        }
        let labels = self.labels();
        columns.extend(labels.iter().map(|&(name, _)| Column::from(name)));
        let words = caption(&self.words(true));
        let table = Table::new(self.format, columns).with_keys(keys).with_caption(words);

        let cells = move |code: &[Weights]| {
            let mut rows = code.iter().peekable();
            let best = |&r: &u64| rows.next_if(|row| row.r == r).map(Weights::best);
            let bounds = Vec::from_iter(ranks.iter().map(best));
            let mut cells = vec![code[0].m.into()];
            cells.extend(self.size_cells(&code[0]));
            cells.extend(bounds.iter().map(|&bound| self.cell(bound)));
            if self.has_lower {
                cells.extend(bounds.into_iter().map(lower_cell));
            }
            cells.extend(labels.iter().map(|&(_, cell)| cell));
            cells
        };
        Ok((table, Box::new(self.rows.chunk_by(|one, next| one.m == next.m).map(cells))))
    }

    /// The best bounds of one code, in bands.
    fn hierarchy(&self) -> Filled<'_> {
        let mut columns = Vec::from_iter(["m".into()].into_iter().chain(self.size_columns()));
        columns.extend(["r".into(), self.best_column('r')]);
        let words = caption(&self.words(true));
        let cells = |row: &Weights| {
            let mut cells = vec![row.m.into()];
            cells.extend(self.size_cells(row));
            cells.extend([row.r.into(), self.cell(Some(row.best()))]);
            cells
        };
        let table = Table::new(self.format, columns).with_caption(words).in_bands(true);
        (table, Box::new(self.rows.iter().map(cells)))
    }

    fn words(&self, is_best: bool) -> String {
        let mut words = caption::of_bounds(self.codes, is_best);
        if self.codes.length().is_some() && self.rows.iter().any(|row| row.dimension.is_none()) {
            words += "\nWhere $k$ is not determined, the bounds hold for $r$ up to the true $k$.";
        }
        words
    }

    fn is_one_code(&self) -> bool {
        self.rows.len() > 1 && self.rows.iter().all(|row| row.m == self.rows[0].m)
    }

    /// Headed d_r, or M_r for a relative weight.
    fn best_column(&self, r: impl std::fmt::Display) -> Column {
        let letter = if self.codes.subcode().is_some() { 'M' } else { 'd' };
        Column::with_math(format!("r={r}"), &format!("\\underline{{{letter}}}_{{{r}}}"))
    }

    /// The length, unless LaTeX has it in the caption.
    fn shown_length(&self) -> Option<u64> {
        self.codes.length().filter(|_| self.format != Format::Latex)
    }

    fn size_columns(&self) -> impl Iterator<Item = Column> {
        let (n, k) = (self.shown_length().and(Some("n")), self.codes.length().and(Some("k")));
        n.into_iter().chain(k).map(Column::from)
    }

    fn size_cells(&self, row: &Weights) -> impl Iterator<Item = Cell<'static>> {
        let k = self.codes.length().and(Some(row.dimension.into()));
        self.shown_length().map(Cell::from).into_iter().chain(k)
    }

    /// A program finds only values under a bound's own name.
    fn cell(&self, bound: Option<Bound>) -> Cell<'static> {
        match bound.map(|bound| (bound.value(), bound.lower)) {
            Some((Some(value), _)) => Cell::Number(value),
            Some((None, lower)) if !self.format.is_data() => Cell::AtLeast(lower),
            _ => Cell::Empty,
        }
    }

    /// The columns that tell a program what a row is about, each with its cell.
    fn labels(&self) -> Vec<(&'static str, Cell<'static>)> {
        if !self.format.is_data() {
            return Vec::new();
        }
        let mut labels = vec![
            ("code", Cell::Word(caption::kind(self.codes))),
            ("lower_bound_on", Cell::Word(caption::weight(self.codes))),
        ];
        labels.extend(self.codes.subcode().map(|subcode| ("subcode", subcode.into())));
        labels
    }
}

fn lower_column(name: &str) -> Column {
    Column::from(&*format!("{name}_lower"))
}

fn lower_cell(bound: Option<Bound>) -> Cell<'static> {
    bound.map_or(Cell::Empty, |bound| Cell::Number(bound.lower))
}
