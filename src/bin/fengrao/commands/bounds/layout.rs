//! The bounds as a long table, a wide one, or a plot.

use fengrao::codes::{Bound, Codes, Weights};
use fengrao::report::table::{Cell, Column, Format, Table};

use crate::destination::Destination;
use crate::failure::Failure;
use crate::format::wide_ranks;
use crate::plot::{Plot, Series, in_angles};

/// The name of a bound, and where a row has it.
type Kind = (&'static str, fn(&Weights) -> Option<Bound>);

pub struct Layout<'a> {
    codes: &'a Codes,
    rows: &'a [Weights],
    format: Format,
    is_evaluation: bool,
    kinds: Vec<Kind>,
}

impl<'a> Layout<'a> {
    pub fn new(codes: &'a Codes, rows: &'a [Weights], format: Format, is_evaluation: bool) -> Self {
        let mut kinds: Vec<Kind> =
            vec![("order", |row| Some(row.order)), ("goppa_like", |row| row.goppa_like)];
        if codes.field().is_some() {
            kinds.push(("griesmer", |row| row.griesmer));
        }
        if codes.is_restricted() {
            kinds.push(("restricted", |row| row.restricted));
        }
        Self { codes, rows, format, is_evaluation, kinds }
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

    fn size_cells(&self, m: u64) -> impl Iterator<Item = Cell<'static>> {
        self.codes
            .length()
            .into_iter()
            .flat_map(move |n| [n.into(), self.codes.dimension(m).into()])
    }

    fn write_long(&self, destination: Destination, is_whole: bool) -> Result<(), Failure> {
        // A program finds only values under a bound's own name, and what is proved under another.
        let has_lower = self.format.is_data() && self.rows.iter().any(|row| !row.is_decided());
        let lower_kinds = || self.kinds.iter().filter(|_| has_lower);
        let mut columns: Vec<Column> = ["m", "r"]
            .into_iter()
            .chain(self.kinds.iter().map(|kind| kind.0))
            .map(Column::from)
            .collect();
        columns.extend(
            self.size_columns()
                .chain(lower_kinds().map(|kind| Column::from(&format!("{}_lower", kind.0)[..]))),
        );
        let cell = |bound: Bound| {
            if self.format.is_data() {
                bound.value().map_or(Cell::Empty, Cell::Number)
            } else {
                marked(bound)
            }
        };
        destination.write_table(&Table::new(self.format, columns), is_whole, |write| {
            for row in self.rows {
                let mut cells = vec![row.m.into(), row.r.into()];
                cells.extend(self.kinds.iter().map(|kind| kind.1(row).map_or(Cell::Empty, cell)));
                cells.extend(self.size_cells(row.m));
                cells.extend(lower_kinds().map(|kind| {
                    kind.1(row).map_or(Cell::Empty, |bound| Cell::Number(bound.lower))
                }));
                write(&cells);
            }
        })
    }

    fn write_wide(&self, destination: Destination, is_whole: bool) -> Result<(), Failure> {
        let ranks = wide_ranks(self.rows.iter().map(|row| row.r))?;
        let mut columns: Vec<Column> =
            ["m".into()].into_iter().chain(self.size_columns()).collect();
        let keys = columns.len();
        columns.extend(
            ranks
                .iter()
                .map(|r| Column::with_math(format!("r={r}"), &format!("\\underline{{d}}_{{{r}}}"))),
        );
        destination.write_table(
            &Table::new(self.format, columns).with_keys(keys),
            is_whole,
            |write| {
                for code in self.rows.chunk_by(|one, other| one.m == other.m) {
                    let mut cells = vec![code[0].m.into()];
                    cells.extend(self.size_cells(code[0].m));
                    let mut rows = code.iter().peekable();
                    cells.extend(ranks.iter().map(|&r| {
                        rows.next_if(|row| row.r == r)
                            .map_or(Cell::Empty, |row| marked(self.best(row)))
                    }));
                    write(&cells);
                }
            },
        )
    }

    /// The best of a row's bounds.
    fn best(&self, row: &Weights) -> Bound {
        let bounds = self.kinds.iter().filter_map(|kind| kind.1(row));
        bounds.fold(row.order, |mut best, bound| {
            (best.lower, best.upper) = (best.lower.max(bound.lower), best.upper.max(bound.upper));
            best
        })
    }

    /// For one r, each bound against m. For several, the best bound for each.
    pub fn plot(&self) -> Plot {
        let point = |row: &Weights, bound: Bound| (row.m, bound.lower, bound.upper);
        let mut series =
            Series::by_rank(self.rows.iter().map(|row| (row.r, point(row, self.best(row)))));
        let mut weight = "the r-th weight".to_owned();
        if let [only] = &series[..] {
            weight = format!("the weight for {}", only.label);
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
        let codes = if self.is_evaluation { "Evaluation codes" } else { "Dual codes" };
        let length = self.codes.length().map(|n| format!(" of length {n}")).unwrap_or_default();
        let title = format!("{codes}{length} on {}", in_angles(self.codes.semigroup()));
        Plot { title, axes: ["pole order m".into(), format!("lower bound on {weight}")], series }
    }
}

fn marked(bound: Bound) -> Cell<'static> {
    bound.value().map_or(Cell::AtLeast(bound.lower), Cell::Number)
}
