//! The record of a number or a distance, and its tables: long, with a row for each value, or wide.

use std::str::FromStr;

use super::{caption, semigroup};
use crate::error::{Error, Result, quoted, suggestion};
use crate::method::{Answer, Bounds, Estimate, Method, Question, Solver};
use crate::report::table::{Cell, Column, Format, Table};
use crate::semigroup::folded;
use crate::{Invariant, Semigroup};

pub type Value<'a> = (Question, &'a Estimate);

/// A column that is there only on request.
#[derive(Clone, Copy, PartialEq)]
pub enum Shown {
    Invariant(Invariant),
    /// ρ_r, the r-th element.
    Rho,
}

impl Shown {
    fn all() -> impl Iterator<Item = Self> {
        Invariant::all().map(Self::Invariant).chain([Self::Rho])
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::Invariant(invariant) => invariant.key(),
            Self::Rho => "rho",
        }
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        Self::all().map(Self::key)
    }
}

impl FromStr for Shown {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::all().find(|column| folded(column.key()) == folded(name)).ok_or_else(|| {
            let hint = suggestion(name, &Vec::from_iter(Self::names()));
            Error::invalid(format!("there is no column {} to show; {hint}", quoted(name)))
        })
    }
}

/// Why an answer of `method` is not a value.
pub fn reason(method: Method, answer: &Answer) -> Option<String> {
    match answer {
        Answer::Exact(_) => None,
        Answer::OutOfBudget(bounds) => bounds.reason.map(|reason| reason.to_string()),
        Answer::NotApplicable => Some(format!("{} does not apply", method.name())),
    }
}

/// A column of a long table.
#[derive(Clone, Copy, PartialEq)]
enum Field {
    R,
    M,
    Value,
    Rho,
    Status,
    Lower,
    Upper,
    Method,
    Form,
    Witness,
    Reason,
}

/// Each with its key, in the order of the columns. A new one goes at the end.
const FIELDS: &[(Field, &str)] = &[
    (Field::R, "r"),
    (Field::M, "m"),
    (Field::Value, "value"),
    (Field::Rho, "rho"),
    (Field::Status, "status"),
    (Field::Lower, "lower"),
    (Field::Upper, "upper"),
    (Field::Method, "method"),
    (Field::Form, "form"),
    (Field::Witness, "witness"),
    (Field::Reason, "reason"),
];

pub struct Layout {
    pub format: Format,
    pub method: Method,
    pub has_name: bool,
    /// Those that stand before the values.
    pub invariants: Vec<Invariant>,
    pub has_m: bool,
    pub has_rho: bool,
    pub has_witness: bool,
    /// For a wide table: the r of its columns.
    pub ranks: Option<Vec<u64>>,
    /// For a wide table in CSV: whether it has columns for the bounds on undecided values.
    pub has_ends: bool,
}

impl Layout {
    /// A long table with nothing but the values.
    pub fn new(format: Format, method: Method, has_m: bool) -> Self {
        Self {
            format,
            method,
            has_name: false,
            invariants: Vec::new(),
            has_m,
            has_rho: false,
            has_witness: false,
            ranks: None,
            has_ends: false,
        }
    }

    /// Adds the columns that it does not have yet.
    pub fn show(&mut self, columns: impl IntoIterator<Item = Shown>) {
        for column in columns {
            match column {
                Shown::Rho => self.has_rho = true,
                Shown::Invariant(invariant) if self.invariants.contains(&invariant) => {}
                Shown::Invariant(invariant) => self.invariants.push(invariant),
            }
        }
    }

    fn fields(&self) -> impl Iterator<Item = (Field, &'static str)> {
        FIELDS.iter().copied().filter(|&(field, _)| self.has(field))
    }

    fn has(&self, field: Field) -> bool {
        match field {
            Field::R | Field::Value => true,
            Field::M => self.has_m,
            Field::Rho => self.has_rho,
            Field::Witness => self.has_witness,
            Field::Status | Field::Lower | Field::Upper | Field::Reason => self.format.is_data(),
            Field::Method | Field::Form => self.format != Format::Latex,
        }
    }

    /// `only` is the semigroup, if there is just one.
    pub fn table(&self, only: Option<&Semigroup>) -> Table {
        let mut columns = Vec::from_iter(self.has_name.then(|| Column::from("name")));
        columns.extend(semigroup::columns(&self.invariants));
        let table = match &self.ranks {
            Some(ranks) => self.wide_table(ranks, columns),
            None => {
                let column = |(field, key)| match field {
                    Field::Value => Column::with_math(key, &self.symbol("r")),
                    Field::Rho => Column::with_math(key, "\\rho_r"),
                    _ => Column::from(key),
                };
                Table::new(self.format, columns.into_iter().chain(self.fields().map(column)))
            }
        };
        let is_unnamed = !self.invariants.contains(&Invariant::Generators);
        match only.filter(|_| self.format == Format::Latex && is_unnamed) {
            Some(s) => {
                table.with_caption(caption::caption(&format!("$S = {}$.", caption::generators(s))))
            }
            None => table,
        }
    }

    fn wide_table(&self, ranks: &[u64], mut columns: Vec<Column>) -> Table {
        columns.extend(self.has_m.then(|| Column::from("m")));
        let keys = columns.len();
        columns.extend(ranks.iter().map(|r| Column::with_math(format!("r={r}"), &self.symbol(r))));
        for r in self.ranks_with_ends() {
            columns.extend(["lower", "upper"].map(|end| Column::from(&*format!("r={r}_{end}"))));
        }
        let rho = |r| Column::with_math(format!("r={r}_rho"), &format!("\\rho_{{{r}}}"));
        columns.extend(ranks.iter().filter(|_| self.has_rho).map(rho));
        Table::new(self.format, columns).with_keys(keys)
    }

    fn symbol(&self, r: impl std::fmt::Display) -> String {
        if self.has_m { format!("\\delta^{{{r}}}(m)") } else { format!("E(S, {r})") }
    }

    fn ranks_with_ends(&self) -> &[u64] {
        match &self.ranks {
            Some(ranks) if self.has_ends && self.format == Format::Csv => ranks,
            _ => &[],
        }
    }

    /// A line for each pair of bounds that the table has no place for.
    pub fn unshown_bounds(&self, s: &Semigroup, values: &[Value<'_>]) -> Vec<String> {
        if self.ranks.is_none() || self.format != Format::Csv || self.has_ends {
            return Vec::new();
        }
        let line = |(question, estimate): &Value<'_>| {
            let (lower, upper) = ends(&estimate.answer)?;
            Some(format!("undecided: {lower} <= {} <= {upper}", question.about(s)))
        };
        values.iter().filter_map(line).collect()
    }

    /// Hands the rows of one semigroup to `row`.
    pub fn rows(
        &self,
        name: Option<&str>,
        s: &Semigroup,
        values: &[Value<'_>],
        row: &mut dyn FnMut(&[Cell<'_>]),
    ) {
        let invariants = semigroup::Record::new(s, &self.invariants);
        let name = self.has_name.then(|| name.map_or(Cell::Empty, Cell::Text));
        let lead = Vec::from_iter(name.into_iter().chain(invariants.cells()));
        match &self.ranks {
            Some(ranks) => self.wide_rows(ranks, &lead, s, values, row),
            None => self.long_rows(&lead, s, values, row),
        }
    }

    fn long_rows(
        &self,
        lead: &[Cell<'_>],
        s: &Semigroup,
        values: &[Value<'_>],
        row: &mut dyn FnMut(&[Cell<'_>]),
    ) {
        let mut cells = Vec::with_capacity(lead.len() + FIELDS.len());
        // A million open values have only a few reasons between them.
        let kind = |(_, estimate): &Value<'_>| estimate.bounds().map(|bounds| bounds.reason);
        let runs = || values.chunk_by(|one, next| kind(one) == kind(next));
        let reasons = Vec::from_iter(runs().map(|run| reason(self.method, &run[0].1.answer)));
        for ((question, estimate), reason) in
            runs().zip(&reasons).flat_map(|(run, reason)| run.iter().zip(std::iter::repeat(reason)))
        {
            let answer = &estimate.answer;
            let exact = if let Answer::Exact(exact) = answer { Some(exact) } else { None };
            let cell = |field| match field {
                Field::R => question.r().into(),
                Field::M => question.m().into(),
                Field::Value if self.format.is_data() => answer.value().into(),
                Field::Value => value_or_bounds(answer),
                Field::Rho => s.rho(question.r()).into(),
                Field::Status => Cell::Word(answer.status()),
                Field::Lower => ends(answer).map(|(lower, _)| lower).into(),
                Field::Upper => ends(answer).map(|(_, upper)| upper).into(),
                // People have no column for the status.
                Field::Method if exact.is_none() && !self.format.is_data() => {
                    Cell::Word(answer.status())
                }
                Field::Method => exact.map(|exact| Cell::Word(exact.method)).into(),
                Field::Form => exact.and_then(|exact| exact.closed_form).map(Cell::Word).into(),
                Field::Witness => estimate.witness().map(Cell::List).into(),
                Field::Reason => reason.as_deref().map(Cell::Word).into(),
            };
            cells.clear();
            cells.extend(lead);
            cells.extend(self.fields().map(|(field, _)| cell(field)));
            row(&cells);
        }
    }

    fn wide_rows(
        &self,
        ranks: &[u64],
        lead: &[Cell<'_>],
        s: &Semigroup,
        values: &[Value<'_>],
        row: &mut dyn FnMut(&[Cell<'_>]),
    ) {
        let mut by_m = Vec::from_iter(values);
        by_m.sort_by_key(|(question, _)| question.m());
        let rho =
            Vec::from_iter(ranks.iter().filter(|_| self.has_rho).map(|&r| Cell::from(s.rho(r))));
        let no_numbers = (values.is_empty() && !self.has_m).then_some(&[][..]);
        for values in by_m.chunk_by(|one, other| one.0.m() == other.0.m()).chain(no_numbers) {
            let mut cells = lead.to_vec();
            cells.extend(values.first().and_then(|(question, _)| question.m()).map(Cell::from));
            let answer = |&r: &u64| {
                let at = values.binary_search_by_key(&r, |(question, _)| question.r()).ok()?;
                Some(&values[at].1.answer)
            };
            cells.extend(ranks.iter().map(|r| match answer(r) {
                Some(answer) if self.format == Format::Csv => answer.value().into(),
                answer => answer.map_or(Cell::Empty, value_or_bounds),
            }));
            for r in self.ranks_with_ends() {
                let (lower, upper) = answer(r).and_then(ends).unzip();
                cells.extend([lower, upper].map(Cell::from));
            }
            // A ρ_r beside no value would look like a difference.
            cells.extend(
                rho.iter().zip(ranks).map(|(&rho, r)| answer(r).map_or(Cell::Empty, |_| rho)),
            );
            row(&cells);
        }
    }
}

/// The bounds, if that is all that is proved.
fn ends(answer: &Answer) -> Option<(u64, u64)> {
    match *answer {
        Answer::OutOfBudget(Bounds { lower, upper, .. }) => Some((lower, upper)),
        _ => None,
    }
}

fn value_or_bounds(answer: &Answer) -> Cell<'static> {
    ends(answer).map_or(answer.value().into(), |(lower, upper)| Cell::Between(lower, upper))
}
