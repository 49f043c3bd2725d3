//! The record of one weight of one code, and its tables: long, with a row for each weight, or wide.

use super::caption::{self, caption};
use super::wide_ranks;
use crate::codes::{Bound, Codes, RampScheme, Weights};
use crate::error::Result;
use crate::report::table::{Cell, Column, Format, Table};

/// The name of a bound, and where a row has it.
pub type Kind = (&'static str, fn(&Weights) -> Option<Bound>);

/// Each kind of bound, and whether these codes have it.
fn all_kinds(codes: &Codes) -> [(Kind, bool); 4] {
    let order: Kind = if codes.has_order_bound() {
        ("order", |row| Some(row.order))
    } else {
        ("order", |_| None)
    };
    [
        (order, true),
        (("goppa_like", |row| row.goppa_like), true),
        (("griesmer", |row| row.griesmer), codes.field().is_some()),
        (("restricted", |row| row.restricted), codes.is_restricted()),
    ]
}

/// The bounds that these codes have.
pub fn kinds(codes: &Codes) -> impl Iterator<Item = Kind> + use<> {
    all_kinds(codes).into_iter().filter_map(|(kind, applies)| applies.then_some(kind))
}

/// One column of a long table.
struct Field<'a> {
    column: Column,
    /// People see only the columns that say something. Programs get the others after them.
    is_telling: bool,
    /// The cell in the row with this number.
    cell: Box<dyn Fn(usize) -> Cell<'static> + 'a>,
}

impl<'a> Field<'a> {
    fn new<C: Into<Cell<'static>>>(
        name: &str,
        is_telling: bool,
        cell: impl Fn(usize) -> C + 'a,
    ) -> Self {
        Self { column: name.into(), is_telling, cell: Box::new(move |at| cell(at).into()) }
    }
}

/// A table, and its rows as they are needed.
pub type Filled<'a> = (Table, Box<dyn Iterator<Item = Vec<Cell<'a>>> + 'a>);

pub struct Layout<'a> {
    codes: &'a Codes,
    rows: Vec<Weights>,
    /// One for each row, if sharing was asked.
    schemes: Option<Vec<RampScheme>>,
    format: Format,
    /// Whether what is proved of the bounds needs columns of its own.
    has_lower: bool,
    /// The r of the rows whose weight is exact, for the wide table.
    exact: Vec<u64>,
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
        let exact = rows.iter().filter(|row| row.is_exact()).map(|row| row.r).collect();
        Self { codes, rows, schemes, format, has_lower, exact }
    }

    /// The record: every column of a long table. A new one goes at the end.
    fn fields(&self) -> Vec<Field<'_>> {
        let (codes, rows, is_data) = (self.codes, &self.rows, self.format.is_data());
        let mut fields =
            vec![Field::new("m", true, |at| rows[at].m), Field::new("r", true, |at| rows[at].r)];
        // For programs `restricted` comes last here, so that no released column moves.
        let is_late =
            is_data && !(codes.is_castle() || codes.is_evaluation() || codes.subcode().is_some());
        let kinds = all_kinds(codes)
            .map(|(kind, applies)| (kind, applies && !(is_late && kind.0 == "restricted")));
        for ((name, bound), applies) in kinds {
            fields
                .push(Field::new(name, applies, move |at| self.cell(&rows[at], bound(&rows[at]))));
        }
        fields.push(Field::new("n", self.shown_length().is_some(), |_| codes.length()));
        fields.push(Field::new("k", codes.length().is_some(), |at| rows[at].dimension));
        for ((name, bound), applies) in kinds {
            let lower = move |at: usize| lower_cell(bound(&rows[at]));
            fields.push(Field::new(&format!("{name}_lower"), applies && self.has_lower, lower));
        }
        for (name, cell) in labels(codes) {
            fields.push(Field::new(name, is_data && !matches!(cell, Cell::Empty), move |_| cell));
        }
        if let Some(schemes) = &self.schemes {
            // People must see that more time might improve a figure. Programs have `decided`.
            let figure = |name, of: fn(&RampScheme) -> u64, open: fn(i64) -> Cell<'static>| {
                Field::new(name, true, move |at| match of(&schemes[at]) {
                    figure if is_data || schemes[at].is_decided => figure.into(),
                    figure => open(figure as i64),
                })
            };
            fields.extend([
                figure("privacy", |scheme| scheme.privacy, Cell::AtLeast),
                figure("reconstruction", |scheme| scheme.reconstruction, Cell::AtMost),
                Field::new("css_k", true, |at| schemes[at].codimension),
                figure("css_dz", |scheme| scheme.css_dz, Cell::AtLeast),
                figure("css_dx", |scheme| scheme.css_dx, Cell::AtLeast),
            ]);
        }
        fields.push(Field::new("best", false, |at| Cell::Number(rows[at].best().lower)));
        fields.push(Field::new("decided", false, |at| Cell::Flag(self.is_decided(at))));
        let upper = |at: usize| self.cell(&rows[at], rows[at].upper.map(Bound::exactly));
        fields.push(Field::new("upper", self.has_upper(), upper));
        let exact = |at: usize| rows[at].upper.map(|_| Cell::Flag(rows[at].is_exact()));
        fields.push(Field::new("exact", self.has_upper() && self.format != Format::Latex, exact));
        fields
    }

    fn has_upper(&self) -> bool {
        self.rows.iter().any(|row| row.upper.is_some())
    }

    fn is_decided(&self, at: usize) -> bool {
        self.rows[at].is_decided() && self.schemes.as_ref().is_none_or(|all| all[at].is_decided)
    }

    /// A row for each m and r.
    pub fn long(&self) -> Filled<'_> {
        let mut fields = self.fields();
        fields.retain(|field| field.is_telling || self.format.is_data());
        fields.sort_by_key(|field| !field.is_telling);
        let words = self.words(false);
        let words =
            if self.schemes.is_some() { caption::with_sharing(&words) } else { caption(&words) };
        let table = Table::new(self.format, fields.iter().map(|field| field.column.clone()));
        let cells = move |at| fields.iter().map(|field| (field.cell)(at)).collect();
        let table = table.with_caption(words).in_bands(self.is_one_code());
        (table, Box::new((0..self.rows.len()).map(cells)))
    }

    /// A row for each m, and a column for each r with the best of its bounds.
    pub fn wide(&self) -> Result<Filled<'_>> {
        if self.format == Format::Latex && self.is_one_code() {
            return Ok(self.hierarchy());
        }
        let ranks = wide_ranks(self.rows.iter().map(|row| row.r))?;
        let mut columns = Vec::from_iter(["m".into()].into_iter().chain(self.size_columns()));
        let keys = columns.len();
        columns.extend(ranks.iter().map(|r| self.best_column(r)));
        if self.has_lower {
            columns.extend(ranks.iter().map(|r| Column::from(&*format!("r={r}_lower"))));
        }
        let mut labels = labels(self.codes).to_vec();
        labels.retain(|(_, cell)| self.format.is_data() && !matches!(cell, Cell::Empty));
        columns.extend(labels.iter().map(|&(name, _)| Column::from(name)));
        let lists_exact = self.has_upper() && self.format != Format::Latex;
        columns.extend(lists_exact.then(|| "exact_r".into()));
        let words = caption(&self.words(true));
        let table = Table::new(self.format, columns).with_keys(keys).with_caption(words);

        let mut exact = &self.exact[..];
        let cells = move |code: &[Weights]| {
            let mut rows = code.iter().peekable();
            let rows = Vec::from_iter(ranks.iter().map(|&r| rows.next_if(|row| row.r == r)));
            let mut cells = vec![code[0].m.into()];
            cells.extend(self.size_cells(&code[0]));
            cells.extend(
                rows.iter().map(|row| Cell::from(row.map(|row| self.cell(row, Some(row.best()))))),
            );
            if self.has_lower {
                cells.extend(rows.iter().map(|row| lower_cell(row.map(Weights::best))));
            }
            cells.extend(labels.iter().map(|&(_, cell)| cell));
            let own;
            (own, exact) = exact.split_at(code.iter().filter(|row| row.is_exact()).count());
            cells.extend(lists_exact.then_some(Cell::List(own)));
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
            cells.extend([row.r.into(), self.cell(row, Some(row.best()))]);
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
        if self.has_upper() {
            words += match (self.format, is_best) {
                (Format::Latex, true) => "\nA bound in bold is exact.",
                (Format::Latex, false) => {
                    "\nThe weight is at most `upper`, and a bound in bold is exact."
                }
                (_, true) => "\nThe bound is exact for each $r$ of `exact_r`.",
                (_, false) => {
                    "\nThe weight is at most `upper`; where `exact` is true, it is just that."
                }
            };
        }
        if self.rows.iter().any(Weights::is_impossible) {
            words += "\nA lower bound passes an upper one, so no curve has these codes.";
        }
        if self.codes.is_assumed() {
            words += "\nThe codes are assumed to be isometry-dual.";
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

    fn size_cells<'c>(&self, row: &Weights) -> impl Iterator<Item = Cell<'c>> {
        let k = self.codes.length().and(Some(row.dimension.into()));
        self.shown_length().map(Cell::from).into_iter().chain(k)
    }

    /// A program finds only values under a bound's own name.
    fn cell(&self, row: &Weights, bound: Option<Bound>) -> Cell<'static> {
        match bound.map(|bound| (bound.value(), bound.lower)) {
            Some((Some(value), _)) if row.is_exact() && value == row.best().lower => {
                Cell::Sharp(value)
            }
            Some((Some(value), _)) => Cell::Number(value),
            Some((None, lower)) if !self.format.is_data() => Cell::AtLeast(lower),
            _ => Cell::Empty,
        }
    }
}

/// The columns that tell a program what a row is about, each with its cell.
pub fn labels(codes: &Codes) -> [(&'static str, Cell<'static>); 4] {
    [
        ("code", Cell::Word(caption::kind(codes))),
        ("lower_bound_on", Cell::Word(caption::weight(codes))),
        ("subcode", codes.subcode().into()),
        ("assumed", codes.is_assumed().then_some(Cell::Word("isometry-dual")).into()),
    ]
}

fn lower_cell(bound: Option<Bound>) -> Cell<'static> {
    bound.map_or(Cell::Empty, |bound| Cell::Number(bound.lower))
}
