//! Reads the rows of a table by the columns chosen, and accounts for every other cell.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::cells::{Cell, Kind, is_digits};
use super::columns::{Choice, Sample};
use super::evidence::stray_end;
use super::headings::{Heading, hinted_meaning, is_total};
use super::tally::{Doubt, NO_VALUE, Tally, Wanted, listed};
use super::values::ValueColumns;
use crate::error::quoted;
use crate::{Invariant, Meaning, Reading, Semigroup};

pub(super) struct Table {
    /// "column", or for JSON "key".
    noun: &'static str,
    header: Vec<String>,
    width: usize,
    choice: Choice,
    name: Option<usize>,
    invariants: Vec<(usize, Invariant)>,
    /// If values are wanted, the columns that state something. The invariants are among them.
    values: Option<Arc<ValueColumns>>,
    /// The columns that have had a cell left out.
    unused: BTreeSet<usize>,
    /// Those of `invariants` that have had a cell that is no integer, and so was not checked.
    unchecked: BTreeSet<usize>,
    /// The rows so far, and the sum of each column.
    count: u64,
    sums: Vec<u64>,
}

impl Table {
    /// Warns of each other reading that is plausible.
    pub fn new(
        noun: &'static str,
        sample: &Sample<'_, '_>,
        choice: Choice,
        tally: &mut Tally<'_>,
    ) -> Result<Self, String> {
        let is_name = |&at: &usize| match sample.header[..] {
            [] => sample.holds(at, Kind::Text),
            _ => *sample.heading(at) == Heading::Name,
        };
        let mut table = Self {
            noun,
            header: sample.header.clone(),
            width: sample.width(),
            name: (0..sample.width()).filter(|&at| !choice.has(at)).find(is_name),
            choice,
            invariants: Vec::new(),
            values: None,
            unused: BTreeSet::new(),
            unchecked: BTreeSet::new(),
            count: 0,
            sums: Vec::new(),
        };
        if !table.header.is_empty() {
            table.width = table.header.len();
        }
        table.invariants = table.find_invariants(sample, tally.options.meaning);
        if let Wanted::Values(_) = tally.wanted {
            let values = table.find_values()?;
            table.doubt_unchecked_numbers(&values, sample, tally);
            table.values = Some(Arc::new(values));
        }
        if tally.options.columns.is_empty() {
            table.doubt_columns(sample, tally);
        } else {
            tally.has_used_columns = true;
        }
        table.doubt_meaning(sample, tally);
        Ok(table)
    }

    fn find_values(&self) -> Result<ValueColumns, String> {
        let invariant = |at: usize| {
            let known = self.invariants.iter().find(|known| known.0 == at).map(|known| known.1);
            Invariant::with_key(&self.header[at]).or(known).filter(|_| !self.choice.has(at))
        };
        ValueColumns::find(&self.header, invariant)?.ok_or(NO_VALUE.into())
    }

    /// A misspelt heading must not hide a column of values.
    fn doubt_unchecked_numbers(
        &self,
        values: &ValueColumns,
        sample: &Sample<'_, '_>,
        tally: &mut Tally<'_>,
    ) {
        let is_unchecked = |at: &usize| {
            let is_label =
                matches!(sample.heading(*at), Heading::Blank | Heading::Name | Heading::RowNumber);
            !is_label
                && !self.choice.has(*at)
                && !values.places().contains(at)
                && sample.holds(*at, Kind::Number)
        };
        let unchecked = Vec::from_iter((0..self.width).filter(is_unchecked));
        if !unchecked.is_empty() {
            tally.doubt_file(format!(
                "the numbers in {} are not checked; values go under a heading such as value or r=2",
                self.phrase(&unchecked)
            ));
        }
    }

    fn find_invariants(
        &self,
        sample: &Sample<'_, '_>,
        meaning: Option<Meaning>,
    ) -> Vec<(usize, Invariant)> {
        // A letter may mean anything, so it counts only if the first rows mostly bear it out.
        let is_borne_out = |at: usize, invariant: Invariant| {
            let agrees = |row: &&Vec<Cell<'_>>| {
                let text = self.list(row).unwrap_or_default();
                let s = Reading::of(&text, meaning.or(self.choice.meaning));
                s.is_ok_and(|read| {
                    row.get(at).and_then(integer).is_some_and(|n| invariant.is(&read.semigroup, n))
                })
            };
            let first = &sample.rows[..sample.rows.len().min(10)];
            2 * first.iter().filter(agrees).count() >= first.len()
        };
        let invariant = |at: usize| match *sample.heading(at) {
            Heading::Invariant(invariant) => Some((at, invariant)),
            Heading::Symbol(invariant) if is_borne_out(at, invariant) => Some((at, invariant)),
            // One number under `gaps` says how many there are.
            Heading::Semigroup(Some(Meaning::Gaps)) => Some((at, Invariant::Genus)),
            _ => None,
        };
        (0..self.header.len()).filter(|&at| !self.choice.has(at)).filter_map(invariant).collect()
    }

    fn doubt_columns(&self, sample: &Sample<'_, '_>, tally: &mut Tally<'_>) {
        let chosen = self.chosen();
        let is_spread = sample.rows.iter().any(|row| self.choice.cells(row).len() > 1);
        let is_rival = |&at: &usize| match sample.heading(at) {
            Heading::Name | Heading::RowNumber | Heading::Invariant(_) | Heading::OfValues => false,
            Heading::Semigroup(meaning) if self.choice.is_sure => {
                let differs = |row: &Vec<Cell<'_>>| {
                    row.get(at).map(|cell| cell.text.to_string()) != self.list(row).ok()
                };
                *meaning == self.choice.meaning
                    && sample.holds(at, Kind::List)
                    && sample.rows.iter().any(differs)
            }
            _ if self.choice.is_sure => false,
            _ if self.invariants.iter().any(|known| known.0 == at) => false,
            _ if sample.holds(at, Kind::Number) => {
                let is_index =
                    at == 0 && sample.counts_rows(0) && !(is_spread && self.header.is_empty());
                (is_spread || self.header.is_empty()) && !is_index
            }
            _ => sample.holds(at, Kind::List),
        };
        let rivals =
            Vec::from_iter((0..sample.width()).filter(|&at| !self.choice.has(at)).filter(is_rival));
        if !rivals.is_empty() {
            tally.doubt_file(format!(
                "the semigroup is read from {chosen}, and not from {}; if that is wrong, name its columns with --columns",
                self.phrase(&rivals)
            ));
        }
        let numbers =
            |row: &Vec<Cell<'_>>| self.choice.cells(row).into_iter().map(Cell::number).collect();
        let numbers: Option<Vec<Vec<u64>>> = sample.rows.iter().map(numbers).collect();
        let is_generators = |meaning| meaning == Meaning::Generators;
        let is_unnumbered = |&&at: &&usize| {
            !matches!(sample.heading(at), Heading::Numbered { .. } | Heading::Blank)
        };
        let doubt = match self.choice.columns.iter().find(is_unnumbered) {
            _ if !tally.options.meaning.or(self.choice.meaning).is_none_or(is_generators) => None,
            Some(&at) if is_spread && !self.choice.is_sure => {
                Some(format!("the heading {} does not say so", quoted(&self.header[at])))
            }
            _ => numbers.and_then(|rows| stray_end(&rows, 2)),
        };
        if let Some(doubt) = doubt {
            tally.doubt_file(format!(
                "the generators are read from {chosen}, but {doubt}; --columns settles it"
            ));
        }
    }

    fn doubt_meaning(&self, sample: &Sample<'_, '_>, tally: &mut Tally<'_>) {
        let Some(first) = self.choice.columns.first().copied().or(self.choice.rest) else { return };
        let Some(heading) = self.header.get(first) else { return };
        let is_k = matches!(sample.heading(first), Heading::Numbered { stem, .. } if stem == "k");
        let (hint, heading) = (hinted_meaning(heading).or(is_k.then_some("kunz")), quoted(heading));
        match (tally.options.meaning, self.choice.meaning, hint) {
            (Some(given), Some(headed), _) if given != headed => tally.doubt_file(format!(
                "the lists are read as {}, as --as says, but their heading is {heading}",
                given.in_words()
            )),
            (None, None, Some(word)) => tally.doubt_file(format!(
                "the numbers under {heading} are read as generators; if they are not, say --as {word}"
            )),
            _ => {}
        }
    }

    pub fn has_width(&self, row: &[Cell<'_>]) -> bool {
        row.len() == self.width
    }

    /// Whether the row has its semigroup where the others do.
    pub fn fits(&self, row: &[Cell<'_>]) -> bool {
        let cells = self.choice.cells(row);
        cells.is_empty() == self.choice.is_empty()
            && cells.iter().all(|cell| cell.kind() != Kind::Text)
    }

    /// `key` names the semigroup if no cell does.
    pub fn read(&mut self, row: &[Cell<'_>], key: Option<&str>, tally: &mut Tally<'_>) {
        let is_header = |(heading, cell): (&String, &Cell<'_>)| *heading == cell.text;
        if !self.header.is_empty()
            && row.len() == self.header.len()
            && self.header.iter().zip(row).all(is_header)
        {
            return tally.skip("the header again");
        }
        if self.skips_total(row, tally) {
            return;
        }
        if let Some(columns) = self.values.clone() {
            return self
                .read_values(columns, row, key, tally)
                .unwrap_or_else(|cause| tally.refuse(cause));
        }
        if self.choice.cells(row).is_empty() && row.iter().all(|cell| cell.kind() != Kind::List) {
            let doubt = format!("line {} has nothing in {}", tally.line, self.chosen());
            tally.doubt_file(format!("{doubt}, so it is left out"));
            return tally.skip("no semigroup");
        }
        match self.check_width(row, tally).and_then(|()| self.member(row, key, tally)) {
            Ok((name, s)) => {
                self.check_invariants(row, &s, tally);
                tally.accept(name, s);
            }
            Err(cause) => tally.refuse(cause),
        }
    }

    fn read_values(
        &mut self,
        columns: Arc<ValueColumns>,
        row: &[Cell<'_>],
        key: Option<&str>,
        tally: &mut Tally<'_>,
    ) -> Result<(), String> {
        self.check_width(row, tally)?;
        let cells = columns.cells(tally.line, row);
        if columns.read(&cells)?.0.is_empty() {
            tally.skip("no value");
            return Ok(());
        }
        let (name, s) = self.member(row, key, tally)?;
        match tally.wanted {
            Wanted::Values(Some(only)) if *only != s => {
                return Err(format!("the row is about {s}, and not {only} as --semigroup says"));
            }
            _ => tally.accept_row(name, s, Some((columns, cells))),
        }
        Ok(())
    }

    /// The name and the semigroup of a row.
    fn member(
        &mut self,
        row: &[Cell<'_>],
        key: Option<&str>,
        tally: &mut Tally<'_>,
    ) -> Result<(Option<String>, Semigroup), String> {
        let reading = match tally.wanted {
            Wanted::Values(Some(only)) if self.choice.is_empty() => only.clone().into(),
            _ => tally.reading(&self.list(row)?, self.choice.meaning)?,
        };
        if self.choice.has_hole(row) {
            tally.doubt(Doubt::Hole, || {
                "a cell among the numbers is empty, and is passed over".into()
            });
        }
        for (at, cell) in row.iter().enumerate() {
            if !cell.text.is_empty() && Some(at) != self.name && !self.choice.has(at) {
                self.unused.insert(at);
            }
        }
        let name = self.name.and_then(|at| row.get(at)).map(|cell| unguarded(&cell.text));
        let name = name.filter(|name| !name.is_empty()).or(key);
        Ok((name.map(String::from).or(reading.name), reading.semigroup))
    }

    fn check_width(&self, row: &[Cell<'_>], tally: &mut Tally<'_>) -> Result<(), String> {
        if row.iter().skip(self.width).all(|cell| cell.text.is_empty()) {
            return Ok(());
        }
        let top = if self.header.is_empty() { "the first rows" } else { "the header" };
        if self.choice.rest.is_none() {
            return Err(format!(
                "the row has more cells than {top}; put a list with commas in quotes"
            ));
        }
        if !self.header.is_empty() && tally.options.columns.is_empty() {
            tally.doubt(Doubt::MoreCells, || {
                "the row has more cells than the header, and all are read as a part of the semigroup; put the list in quotes, or use --columns".into()
            });
        }
        Ok(())
    }

    /// The text of a row's semigroup.
    fn list(&self, row: &[Cell<'_>]) -> Result<String, String> {
        match self.choice.cells(row)[..] {
            [] => Err(format!("the row has nothing in {}", self.chosen())),
            [only] => Ok(only.digits().unwrap_or(&only.text).into()),
            ref cells => {
                let texts = Vec::from_iter(cells.iter().map(|cell| {
                    // With semicolons between the cells, 20.0 is written 20,0.
                    cell.digits().or(cell.text.strip_suffix(",0")).unwrap_or(&cell.text)
                }));
                match texts.iter().find(|text| text.contains([',', '('])) {
                    Some(list) => Err(format!(
                        "{} is a whole list, but other cells are read with it",
                        quoted(list)
                    )),
                    None => Ok(texts.join(",")),
                }
            }
        }
    }

    /// Leaves out a row that is called a total and is one.
    fn skips_total(&mut self, row: &[Cell<'_>], tally: &mut Tally<'_>) -> bool {
        let Some(label) = row.iter().take(2).find(|cell| is_total(&cell.text)) else {
            if self.count > 1 && self.choice.cells(row).len() > 1 && self.sums_up(row) {
                tally.doubt(Doubt::Total, || {
                    "this row is read as a semigroup, but is the sum of those above".into()
                });
            }
            self.count += 1;
            self.sums.resize(self.sums.len().max(row.len()), 0);
            for (at, cell) in row.iter().enumerate().filter(|(at, _)| self.choice.has(*at)) {
                self.sums[at] = self.sums[at].saturating_add(cell.number().unwrap_or(0));
            }
            return false;
        };
        let label = quoted(&label.text);
        if !self.fits(row) || self.choice.is_empty() || self.sums_up(row) {
            tally.skip(&format!("{label}, which sums up the rows"));
            return true;
        }
        if self.choice.cells(row).len() > 1 {
            tally.doubt(Doubt::Total, || {
                format!("{label} is read as a semigroup; if it only sums up the rows, delete it")
            });
        }
        false
    }

    fn sums_up(&self, row: &[Cell<'_>]) -> bool {
        let is_sum = |(at, cell): (usize, &Cell<'_>)| {
            cell.is_missing() || cell.number().is_some_and(|n| self.sums.get(at) == Some(&n))
        };
        row.iter().enumerate().filter(|(at, _)| self.choice.has(*at)).all(is_sum)
    }

    fn check_invariants(&mut self, row: &[Cell<'_>], s: &Semigroup, tally: &mut Tally<'_>) {
        for &(at, invariant) in &self.invariants {
            let Some(cell) = row.get(at).filter(|cell| !cell.text.is_empty()) else { continue };
            let Some(given) = integer(cell) else {
                self.unchecked.insert(at);
                continue;
            };
            let value = invariant.number(s);
            if given != value.into() {
                tally.doubt(Doubt::Invariant, || {
                    format!(
                        "{} has {given}, but {s:.80} has {} {value}",
                        self.phrase(&[at]),
                        invariant.in_words(),
                        s = s.to_string()
                    )
                });
            }
        }
    }

    /// States the reading.
    pub fn finish(&self, tally: &mut Tally<'_>) {
        let meaning = tally.options.meaning.or(self.choice.meaning);
        let mut source = format!("from {}", self.chosen());
        if let Some(meaning) = meaning.filter(|&meaning| meaning != Meaning::Generators) {
            source += &format!(", as {}", meaning.in_words());
        }
        if let Some(at) = self.name {
            source += &format!(", named by {}", self.phrase(&[at]));
        }
        let used = self.values.as_ref().map(|values| values.places()).unwrap_or_default();
        if let Some(values) = &self.values {
            let kind = if values.are_distances() { "distances" } else { "numbers" };
            let semigroups = if self.choice.is_empty() {
                String::new()
            } else {
                format!(", with the semigroup {source}")
            };
            source = format!("of {kind}{semigroups}");
        }
        tally.source(source);
        let is_checked = |at: &usize| {
            self.invariants.iter().any(|known| known.0 == *at) && !self.unchecked.contains(at)
        };
        let unused = self.unused.iter().copied().filter(|at| !used.contains(at));
        let (checked, unread): (Vec<usize>, _) = unused.partition(is_checked);
        if !checked.is_empty() {
            tally.leave_out(format!("{} (checked)", self.phrase(&checked)));
        }
        if !unread.is_empty() {
            tally.leave_out(self.phrase(&unread));
        }
    }

    fn chosen(&self) -> String {
        match self.choice.rest {
            Some(rest) if self.header.is_empty() && self.choice.columns.is_empty() => {
                format!("column {} on", rest + 1)
            }
            rest => {
                let rest = rest.unwrap_or(self.width)..self.width;
                self.phrase(&Vec::from_iter(self.choice.columns.iter().copied().chain(rest)))
            }
        }
    }

    /// Some columns, each by its heading or its position.
    fn phrase(&self, columns: &[usize]) -> String {
        let heading = |at: usize| self.header.get(at).filter(|heading| !heading.is_empty());
        let label =
            |&at: &usize| heading(at).map_or((at + 1).to_string(), |text| format!("{text:.40}"));
        let labels = listed(&Vec::from_iter(columns.iter().map(label)), columns.len());
        let noun = format!("{}{}", self.noun, if columns.len() == 1 { "" } else { "s" });
        match columns.iter().find_map(|&at| heading(at)) {
            None => format!("{noun} {labels}"),
            Some(text) if is_digits(text) => format!("the {noun} headed {labels}"),
            Some(_) => format!("the {noun} {labels}"),
        }
    }
}

/// The Frobenius number of ℕ is −1.
fn integer(cell: &Cell<'_>) -> Option<i128> {
    cell.digits().unwrap_or(&cell.text).parse().ok()
}

/// A name without the apostrophe that keeps a spreadsheet from running it.
fn unguarded(name: &str) -> &str {
    let is_guarded = |rest: &&str| rest.trim_start().starts_with(['=', '+', '-', '@']);
    name.strip_prefix('\'').filter(is_guarded).unwrap_or(name)
}
