//! The columns and rows of a table of values: long, with a row for each value, or wide.

use fengrao::Semigroup;
use fengrao::method::{Answer, Estimate, Question};
use fengrao::report::table::{Cell, Column, Format, Table};

pub type Value<'a> = (Question, &'a Estimate);

pub struct Layout {
    pub format: Format,
    pub has_m: bool,
    pub has_witness: bool,
    /// For a wide table: the r of its columns.
    pub ranks: Option<Vec<u64>>,
    /// For a wide table in CSV: whether it has columns for the bounds on undecided values.
    pub has_ends: bool,
}

impl Layout {
    /// `columns` are those that name the semigroup.
    pub fn table(&self, mut columns: Vec<Column>) -> Table {
        let math = |r: &dyn std::fmt::Display| {
            if self.has_m { format!("\\delta^{{{r}}}(m)") } else { format!("E(S, {r})") }
        };
        let m = self.has_m.then(|| Column::from("m"));
        if let Some(ranks) = &self.ranks {
            columns.extend(m);
            let keys = columns.len();
            columns.extend(ranks.iter().map(|r| Column::with_math(format!("r={r}"), &math(r))));
            for r in self.ranks_with_ends() {
                columns
                    .extend(["lower", "upper"].map(|end| Column::from(&*format!("r={r}_{end}"))));
            }
            return Table::new(self.format, columns).with_keys(keys);
        }
        columns.extend(
            ["r".into()].into_iter().chain(m).chain([Column::with_math("value", &math(&"r"))]),
        );
        let for_programs =
            ["status", "lower", "upper"].into_iter().filter(|_| self.format.is_data());
        let origin = ["method", "form"].into_iter().filter(|_| self.format != Format::Latex);
        columns.extend(
            for_programs
                .chain(origin)
                .chain(self.has_witness.then_some("witness"))
                .map(Column::from),
        );
        Table::new(self.format, columns)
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

    /// Hands the rows of one semigroup to `row`. `lead` names the semigroup.
    pub fn rows(&self, lead: &[Cell<'_>], values: &[Value<'_>], row: &mut dyn FnMut(&[Cell<'_>])) {
        match &self.ranks {
            Some(ranks) => self.wide_rows(ranks, lead, values, row),
            None => self.long_rows(lead, values, row),
        }
    }

    fn wide_rows(
        &self,
        ranks: &[u64],
        lead: &[Cell<'_>],
        values: &[Value<'_>],
        row: &mut dyn FnMut(&[Cell<'_>]),
    ) {
        let mut by_m = Vec::from_iter(values);
        by_m.sort_by_key(|(question, _)| question.m());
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
                answer => answer.map_or(Cell::Empty, shown),
            }));
            for r in self.ranks_with_ends() {
                let (lower, upper) = answer(r).and_then(ends).unzip();
                cells.extend([lower, upper].map(Cell::from));
            }
            row(&cells);
        }
    }

    fn long_rows(&self, lead: &[Cell<'_>], values: &[Value<'_>], row: &mut dyn FnMut(&[Cell<'_>])) {
        let mut cells = Vec::with_capacity(lead.len() + 9);
        for (question, estimate) in values {
            let status = estimate.answer.status();
            let (method, form, bounds) = match &estimate.answer {
                Answer::Exact(exact) => (Some(exact.method), exact.closed_form, None),
                Answer::OutOfBudget(bounds) => (None, None, Some(bounds)),
                _ => (None, None, None),
            };
            cells.clear();
            cells.extend(lead);
            cells.extend([question.r()].into_iter().chain(question.m()).map(Cell::from));
            if self.format.is_data() {
                cells.extend([estimate.answer.value().into(), Cell::Word(status)]);
                cells.extend([bounds.map(|b| b.lower), bounds.map(|b| b.upper)].map(Cell::from));
                cells.push(method.map(Cell::Word).into());
                cells.push(form.map(Cell::Word).into());
            } else {
                cells.push(shown(&estimate.answer));
            }
            if self.format == Format::Human {
                cells.extend([Cell::Word(method.unwrap_or(status)), form.map(Cell::Word).into()]);
            }
            cells.extend(self.has_witness.then(|| Cell::from(estimate.witness().map(Cell::List))));
            row(&cells);
        }
    }
}

/// The bounds, if that is all that is proved.
fn ends(answer: &Answer) -> Option<(u64, u64)> {
    match answer {
        Answer::OutOfBudget(bounds) => Some((bounds.lower, bounds.upper)),
        _ => None,
    }
}

fn shown(answer: &Answer) -> Cell<'static> {
    ends(answer).map_or(answer.value().into(), |(lower, upper)| Cell::Between(lower, upper))
}
