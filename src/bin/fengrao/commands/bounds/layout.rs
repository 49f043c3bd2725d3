//! The bounds as a long table, a wide one, or a plot.

use fengrao::codes::{Bound, Codes, Weights};
use fengrao::report::table::{Cell, Column, Format, Table};

use super::subject::Subject;
use crate::destination::Destination;
use crate::failure::Failure;
use crate::format::wide_ranks;
use crate::plot::{Plot, Series, in_angles};

/// The name of a bound, and where a row has it.
type Kind = (&'static str, fn(&Weights) -> Option<Bound>);

pub struct Layout<'a> {
    subject: &'a Subject<'a>,
    codes: &'a Codes,
    rows: &'a [Weights],
    format: Format,
    kinds: Vec<Kind>,
}

impl<'a> Layout<'a> {
    pub fn new(subject: &'a Subject<'a>, rows: &'a [Weights], format: Format) -> Self {
        let codes = subject.codes;
        let mut kinds: Vec<Kind> =
            vec![("order", |row| Some(row.order)), ("goppa_like", |row| row.goppa_like)];
        if codes.field().is_some() {
            kinds.push(("griesmer", |row| row.griesmer));
        }
        if codes.is_restricted() {
            kinds.push(("restricted", |row| row.restricted));
        }
        Self { subject, codes, rows, format, kinds }
    }

    pub fn write(
        &self,
        is_wide: bool,
        destination: Destination,
        is_whole: bool,
    ) -> Result<(), Failure> {
        if is_wide {
            self.write_wide(destination, is_whole)
        } else {
            self.write_long(destination, is_whole)
        }
    }

    fn size_columns(&self) -> impl Iterator<Item = Column> {
        self.codes.length().into_iter().flat_map(|_| ["n".into(), "k".into()])
    }

    fn size_cells(&self, row: &Weights) -> impl Iterator<Item = Cell<'static>> {
        self.codes.length().into_iter().flat_map(|n| [n.into(), row.dimension.into()])
    }

    /// A program finds only values under a bound's own name.
    fn cell(&self, bound: Option<Bound>) -> Cell<'static> {
        match bound.map(|bound| (bound.value(), bound.lower)) {
            Some((Some(value), _)) => Cell::Number(value),
            Some((None, lower)) if !self.format.is_data() => Cell::AtLeast(lower),
            _ => Cell::Empty,
        }
    }

    /// Whether what is proved of the bounds needs columns of its own.
    fn has_lower(&self) -> bool {
        self.format.is_data() && self.rows.iter().any(|row| !row.is_decided())
    }

    fn labels(&self) -> (Vec<&'static str>, Vec<Cell<'static>>) {
        self.subject.labels().into_iter().filter(|_| self.format.is_data()).unzip()
    }

    fn write_long(&self, destination: Destination, is_whole: bool) -> Result<(), Failure> {
        let (has_lower, (label_names, labels)) = (self.has_lower(), self.labels());
        let names = || self.kinds.iter().map(|kind| kind.0);
        let mut columns = Vec::from_iter(["m", "r"].into_iter().chain(names()).map(Column::from));
        columns.extend(self.size_columns());
        if has_lower {
            columns.extend(names().map(lower_column));
        }
        columns.extend(label_names.into_iter().map(Column::from));
        let table = Table::new(self.format, columns).with_caption(self.subject.caption(false));
        destination.write_table(&table, is_whole, |write| {
            for row in self.rows {
                let bounds = || self.kinds.iter().map(|kind| kind.1(row));
                let mut cells = vec![row.m.into(), row.r.into()];
                cells.extend(bounds().map(|bound| self.cell(bound)));
                cells.extend(self.size_cells(row));
                if has_lower {
                    cells.extend(bounds().map(lower_cell));
                }
                cells.extend(&labels);
                write(&cells);
            }
        })
    }

    fn write_wide(&self, destination: Destination, is_whole: bool) -> Result<(), Failure> {
        let (has_lower, (label_names, labels)) = (self.has_lower(), self.labels());
        let ranks = wide_ranks(self.rows.iter().map(|row| row.r))?;
        let mut columns = Vec::from_iter(["m".into()].into_iter().chain(self.size_columns()));
        let (keys, letter) = (columns.len(), self.subject.letter());
        for r in &ranks {
            let math = format!("\\underline{{{letter}}}_{{{r}}}");
            columns.push(Column::with_math(format!("r={r}"), &math));
        }
        if has_lower {
            columns.extend(ranks.iter().map(|r| lower_column(&format!("r={r}"))));
        }
        columns.extend(label_names.into_iter().map(Column::from));
        let table = Table::new(self.format, columns)
            .with_keys(keys)
            .with_caption(self.subject.caption(true));
        destination.write_table(&table, is_whole, |write| {
            for code in self.rows.chunk_by(|one, other| one.m == other.m) {
                let mut rows = code.iter().peekable();
                let best = |&r: &u64| rows.next_if(|row| row.r == r).map(Weights::best);
                let bounds = Vec::from_iter(ranks.iter().map(best));
                let mut cells = vec![code[0].m.into()];
                cells.extend(self.size_cells(&code[0]));
                cells.extend(bounds.iter().map(|&bound| self.cell(bound)));
                if has_lower {
                    cells.extend(bounds.into_iter().map(lower_cell));
                }
                cells.extend(&labels);
                write(&cells);
            }
        })
    }

    /// For one r, each bound against m. For several, the best bound for each.
    pub fn plot(&self) -> Plot {
        let point = |row: &Weights, bound: Bound| (row.m, bound.lower, bound.upper);
        let mut series =
            Series::by_rank(self.rows.iter().map(|row| (row.r, point(row, row.best()))));
        let mut weight = format!("the r-th {}", self.subject.weight());
        if let [only] = &series[..] {
            weight = format!("the {} for {}", self.subject.weight(), only.label);
            let points = |kind: &Kind| {
                self.rows.iter().filter_map(|row| Some(point(row, kind.1(row)?))).collect()
            };
            series = self
                .kinds
                .iter()
                .map(|kind| Series { label: kind.0.replace('_', "-"), points: points(kind) })
                .collect();
            series.retain(|series| !series.points.is_empty());
        }
        let codes = if self.subject.is_evaluation { "Evaluation codes" } else { "Dual codes" };
        let length = self.codes.length().map(|n| format!(" of length {n}")).unwrap_or_default();
        let title = format!("{codes}{length} on {}", in_angles(self.codes.semigroup()));
        let subtitle = self.subject.subcode.map(|subcode| {
            format!("Weights relative to the subcode {}", self.subject.code(subcode))
        });
        Plot {
            title,
            subtitle,
            axes: ["pole order m".into(), format!("lower bound on {weight}")],
            series,
        }
    }
}

fn lower_column(name: &str) -> Column {
    Column::from(&*format!("{name}_lower"))
}

fn lower_cell(bound: Option<Bound>) -> Cell<'static> {
    bound.map_or(Cell::Empty, |bound| Cell::Number(bound.lower))
}
