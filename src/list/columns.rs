//! Chooses, once for a table, the columns that hold the semigroup and its name.

use super::cells::{Cell, Kind, is_digits, open_brackets};
use super::evidence::counts_up;
use super::headings::{Heading, meaning_of_stem, runs};
use super::tally::{NO_VALUE, Tally, Wanted};
use crate::error::quoted;
use crate::semigroup::folded;
use crate::{Invariant, Meaning, Semigroup};

/// The first rows of a table, and its header if it has one.
pub(super) struct Sample<'r, 'a> {
    pub header: Vec<String>,
    pub headings: Vec<Heading>,
    pub rows: &'r [Vec<Cell<'a>>],
}

/// Where the semigroup is.
#[derive(Clone, Default)]
pub(super) struct Choice {
    pub columns: Vec<usize>,
    /// Every cell from this column on belongs to it too, however many a row has.
    pub rest: Option<usize>,
    pub meaning: Option<Meaning>,
    /// Whether the file or the user said so, and no other column can be meant.
    pub is_sure: bool,
}

impl Choice {
    fn of(columns: Vec<usize>) -> Self {
        Self { columns, ..Self::default() }
    }

    pub fn from(first: usize) -> Self {
        Self { rest: Some(first), ..Self::default() }
    }

    /// Whether it takes no column, as the user has given the semigroup.
    pub fn is_empty(&self) -> bool {
        self.columns.is_empty() && self.rest.is_none()
    }

    pub fn has(&self, column: usize) -> bool {
        self.rest.is_some_and(|rest| column >= rest) || self.columns.contains(&column)
    }

    /// Whether a number is missing before another. Short rows end in empty cells, but have no hole.
    pub fn has_hole(&self, row: &[Cell<'_>]) -> bool {
        self.all_cells(row).skip_while(|cell| !cell.is_missing()).any(|cell| !cell.is_missing())
    }

    fn all_cells<'r, 'a>(&self, row: &'r [Cell<'a>]) -> impl Iterator<Item = &'r Cell<'a>> {
        let rest = self.rest.unwrap_or(row.len())..row.len();
        self.columns.iter().copied().chain(rest).filter_map(|at| row.get(at))
    }

    /// The cells of a row that it takes, without those that are missing.
    pub fn cells<'r, 'a>(&self, row: &'r [Cell<'a>]) -> Vec<&'r Cell<'a>> {
        self.all_cells(row).filter(|cell| !cell.is_missing()).collect()
    }
}

impl<'r, 'a> Sample<'r, 'a> {
    pub fn new(header: Vec<String>, rows: &'r [Vec<Cell<'a>>]) -> Self {
        Self { headings: Heading::all(header.iter().map(|text| &text[..])), header, rows }
    }

    pub fn width(&self) -> usize {
        let filled = |row: &Vec<Cell<'_>>| row.iter().rposition(|cell| !cell.text.is_empty());
        self.rows.iter().filter_map(filled).map(|last| last + 1).fold(self.header.len(), usize::max)
    }

    pub fn heading(&self, column: usize) -> &Heading {
        self.headings.get(column).unwrap_or(&Heading::Blank)
    }

    fn column(&self, at: usize) -> impl Iterator<Item = &'r Cell<'a>> {
        self.rows.iter().filter_map(move |row| row.get(at)).filter(|cell| !cell.is_missing())
    }

    /// Whether at least half of the cells of a column are of this kind, and it has some.
    pub fn holds(&self, at: usize, kind: Kind) -> bool {
        let count = self.column(at).filter(|cell| cell.kind() == kind).count();
        count > 0 && 2 * count >= self.column(at).count()
    }

    /// Whether a column counts the rows, from 0 or 1.
    pub fn counts_rows(&self, at: usize) -> bool {
        let numbers: Option<Vec<u64>> = self.rows.iter().map(|row| row.get(at)?.number()).collect();
        numbers.is_some_and(|numbers| counts_up(&numbers) && numbers[0] <= 1)
    }

    /// The columns that the user names.
    pub fn named(&self, names: &[String]) -> Result<Choice, String> {
        let mut choice = Choice { is_sure: true, ..Choice::default() };
        // A data frame heads its columns 0, 1, 2, and no position is 0.
        let are_headings = names.iter().any(|name| name == "0");
        for name in names.iter().map(|name| name.trim()) {
            let (first, last) = name.split_once("..").unwrap_or((name, name));
            let position = |text: &str| match text.parse::<usize>() {
                Ok(at) if (1..=self.width()).contains(&at) => Ok(at - 1),
                _ => Err(format!(
                    "--columns names {name}, but the columns are 1 to {}",
                    self.width()
                )),
            };
            if first.parse::<u64>().is_err() || are_headings && !self.header.is_empty() {
                choice.columns.push(self.headed(name)?);
            } else if last.is_empty() {
                choice.rest = Some(position(first)?);
            } else if position(first)? <= position(last)? {
                choice.columns.extend(position(first)?..=position(last)?);
            } else {
                return Err(format!("--columns names {name}; write the smaller end first"));
            }
        }
        let is_repeated = |(i, at): (usize, &usize)| {
            choice.columns[..i].contains(at) || choice.rest.is_some_and(|rest| *at >= rest)
        };
        if choice.columns.iter().enumerate().any(is_repeated) {
            return Err("--columns names a column twice".into());
        }
        choice.meaning =
            match choice.columns.first().or(choice.rest.as_ref()).map(|&at| self.heading(at)) {
                Some(Heading::Semigroup(meaning)) => *meaning,
                Some(Heading::Numbered { stem, .. }) => meaning_of_stem(stem),
                _ => None,
            };
        Ok(choice)
    }

    fn headed(&self, name: &str) -> Result<usize, String> {
        let those = |is_it: &dyn Fn(&str) -> bool| {
            Vec::from_iter((0..self.header.len()).filter(|&at| is_it(&self.header[at])))
        };
        let mut found = those(&|heading| heading == name);
        if found.is_empty() && !folded(name).is_empty() {
            found = those(&|heading| folded(heading) == folded(name));
        }
        let name = quoted(name);
        match found[..] {
            [only] => Ok(only),
            [] if self.header.is_empty() => {
                Err(format!("--columns names {name}, but no header has it; give positions from 1"))
            }
            [] => Err(format!(
                "--columns names {name}, but the headings are {}",
                quoted(&self.header.join(", "))
            )),
            _ => Err(format!(
                "--columns names {name}, which heads several columns; give its position"
            )),
        }
    }

    /// The best guess under a header: what a heading calls the semigroup, a run of numbered
    /// columns, a column of lists, or else all the numbers that no heading explains.
    pub fn by_headings(&self) -> Option<Choice> {
        let mut called = Vec::from_iter((0..self.header.len()).filter_map(|at| self.called(at)));
        called.sort_by_key(|choice| choice.meaning != Some(Meaning::Generators));
        let filled = |is_sure: bool| {
            called
                .iter()
                .find(|choice| choice.is_sure == is_sure && self.holds_lists(choice))
                .cloned()
        };
        let is_unexplained = |&at: &usize| {
            let is_index = at == 0 && *self.heading(0) == Heading::Blank;
            let is_other = !matches!(
                self.heading(at),
                Heading::Name
                    | Heading::RowNumber
                    | Heading::Invariant(_)
                    | Heading::Symbol(_)
                    | Heading::OfValues
            );
            is_other && !is_index && self.holds(at, Kind::Number)
        };
        let numbers = Vec::from_iter((0..self.header.len()).filter(is_unexplained));
        filled(true)
            .or_else(|| self.run())
            .or_else(|| filled(false))
            .or_else(|| self.list_column())
            .or_else(|| called.iter().find(|choice| choice.is_sure).cloned())
            .or_else(|| (numbers.len() > 1).then(|| Choice::of(numbers)))
    }

    /// The columns of the semigroup under a header, if it has any. Where the user has given the
    /// semigroup, none is guessed.
    pub fn choose(&self, tally: &Tally<'_>) -> Result<Option<Choice>, String> {
        let has_values = self.headings.contains(&Heading::OfValues);
        match (&tally.options.columns[..], tally.wanted, self.by_headings()) {
            ([_, ..], ..) => self.named(&tally.options.columns).map(Some),
            (_, Wanted::Values(_), _) if !has_values => Err(NO_VALUE.into()),
            (_, Wanted::Values(Some(_)), choice) => {
                let is_meant = |choice: &Choice| choice.is_sure && choice.meaning.is_none_or(|m| m == Meaning::Generators);
                Ok(Some(choice.filter(is_meant).unwrap_or(Choice { is_sure: true, ..Choice::default() })))
            }
            (_, Wanted::Values(None), None) => {
                Err("the table does not name its semigroup; give it with --semigroup, or name its columns with --columns".into())
            }
            (.., choice) => Ok(choice),
        }
    }

    /// A column whose heading speaks of the semigroup, with the unheaded ones after it.
    fn called(&self, at: usize) -> Option<Choice> {
        let (meaning, is_sure) = match self.headings[at] {
            Heading::Semigroup(meaning) => (meaning, true),
            Heading::Mention => (None, false),
            _ => return None,
        };
        let choice = match (at + 1..self.header.len()).find(|&next| !self.header[next].is_empty()) {
            Some(next) => Choice::of((at..next).collect()),
            None => Choice::from(at),
        };
        Some(Choice { meaning, is_sure, ..choice })
    }

    /// One number under `gaps` or `generators` may say how many there are. Only 1 is a semigroup.
    fn holds_lists(&self, choice: &Choice) -> bool {
        let rows = Vec::from_iter(self.rows.iter().map(|row| choice.cells(row)));
        let is_list = |cells: &Vec<&Cell<'_>>| match cells[..] {
            [only] => only.kind() == Kind::List,
            _ => cells.len() > 1,
        };
        rows.iter().any(is_list)
            || rows.iter().all(|cells| cells.iter().all(|cell| cell.text == "1"))
    }

    fn run(&self) -> Option<Choice> {
        let mut runs = runs(&self.headings);
        runs.sort_by_key(|(stem, _)| meaning_of_stem(stem) != Some(Meaning::Generators));
        runs.into_iter().find_map(|(stem, mut columns)| {
            // Column1 may hold the names.
            columns.retain(|&at| {
                self.column(at).next().is_none() || self.column(at).any(|cell| !cell.is_wordy())
            });
            let rest = columns.contains(&(self.header.len() - 1)).then_some(self.header.len());
            let mut choice =
                Choice { columns, rest, meaning: meaning_of_stem(stem), is_sure: false };
            if choice.meaning.is_none_or(|meaning| meaning == Meaning::Generators) {
                choice.columns.splice(..0, self.multiplicity_that_is_missing(&choice));
            }
            (!choice.columns.is_empty() && self.holds_lists(&choice)).then_some(choice)
        })
    }

    /// Under `m,n1,n2`, a multiplicity below all the others is the first generator.
    fn multiplicity_that_is_missing(&self, others: &Choice) -> Option<usize> {
        // Some authors write e for it.
        let at = self.headings.iter().position(|heading| {
            use Invariant::{EmbeddingDimension, Multiplicity};
            matches!(
                heading,
                Heading::Invariant(Multiplicity)
                    | Heading::Symbol(Multiplicity | EmbeddingDimension)
            )
        })?;
        let is_count = |row: &Vec<Cell<'_>>| {
            row.get(at).and_then(Cell::number) == Some(others.cells(row).len() as u64)
        };
        let is_least = |row: &Vec<Cell<'_>>| {
            let m = row.get(at).and_then(Cell::number);
            m > Some(1) && others.cells(row).iter().all(|cell| cell.number() > m)
        };
        (others.has(at + 1) && self.rows.iter().all(is_least) && !self.rows.iter().all(is_count))
            .then_some(at)
    }

    fn list_column(&self) -> Option<Choice> {
        let has_own_column =
            self.headings.iter().any(|heading| matches!(heading, Heading::Semigroup(_)));
        let may_be_it = |&at: &usize| match self.heading(at) {
            Heading::Name => !has_own_column,
            heading => *heading != Heading::OfValues,
        };
        let lists = Vec::from_iter(
            (0..self.width()).filter(may_be_it).filter(|&at| self.holds(at, Kind::List)),
        );
        // `klein` and `suzuki(8)` serve as names too.
        let has_numbers = |&&at: &&usize| self.column(at).any(|cell| !cell.is_wordy());
        Some(Choice::of(vec![*lists.iter().find(has_numbers).or(lists.first())?]))
    }

    /// With no header: the one reading that every row fits, if there is more in the rows than a name
    /// and a semigroup.
    pub fn by_cells(&self) -> Option<Choice> {
        if self.rows.iter().flatten().any(|cell| !cell.is_quoted && open_brackets(&cell.text) != 0)
        {
            return None;
        }
        let kind = |row: &[Cell<'_>], at: usize| row.get(at).map_or(Kind::Empty, Cell::kind);
        let all =
            |at: usize, kinds: &[Kind]| self.rows.iter().all(|row| kinds.contains(&kind(row, at)));
        if let Some(choice) =
            self.list_column().filter(|choice| all(choice.columns[0], &[Kind::List]))
        {
            return Some(choice);
        }
        let is_text = Vec::from_iter((0..self.width()).map(|at| all(at, &[Kind::Text])));
        let has_only_numbers = |at: usize| self.column(at).all(|cell| cell.kind() == Kind::Number);
        let columns = Vec::from_iter(0..self.width());
        let run = columns.split(|&at| is_text[at]).rev().max_by_key(|run| run.len())?;
        let ends_the_row = run.last() == columns.last();
        // In `3,5,7 Klein` the 7 is no part of a name.
        let has_number = |cell: &Cell<'_>| !cell.is_quoted && cell.text.split(' ').any(is_digits);
        let beside = [run.first()?.checked_sub(1), Some(run.last()? + 1)];
        let fits = run.len() > 1
            && !beside.into_iter().flatten().any(|at| self.column(at).any(has_number))
            && is_text.contains(&true)
            && (ends_the_row || self.rows.len() > 1)
            && run.iter().all(|&at| has_only_numbers(at));
        fits.then(|| if ends_the_row { Choice::from(run[0]) } else { Choice::of(run.to_vec()) })
    }

    /// With no header: rows of numbers that are counted from 0 or 1, which no generator is.
    pub fn after_row_numbers(&self) -> Option<Choice> {
        let choice = Choice::from(1);
        let is_numbers = |row: &Vec<Cell<'_>>| {
            let cells = choice.cells(row);
            cells.len() > 1 && cells.iter().all(|cell| cell.kind() == Kind::Number)
        };
        (self.counts_rows(0) && self.rows.iter().all(is_numbers)).then_some(choice)
    }

    /// With no header: rows like `suzuki(8),14,27`, where the numbers are invariants or generate
    /// nothing.
    pub fn before_invariants(&self) -> Option<Choice> {
        let is_such = |row: &Vec<Cell<'_>>| {
            let s: Semigroup = row.first().filter(|cell| cell.is_wordy())?.text.parse().ok()?;
            let numbers: Vec<u64> =
                Choice::from(1).cells(row).into_iter().map(Cell::number).collect::<Option<_>>()?;
            let is_invariant = |&n: &u64| Invariant::NUMBERS.iter().any(|kind| kind.is(&s, n));
            Some(match Semigroup::from_generators(numbers.iter().copied()) {
                Ok(generated) => generated != s && numbers.iter().all(is_invariant),
                Err(_) => !numbers.is_empty() && s.genus() > 0,
            })
        };
        self.rows.iter().all(|row| is_such(row) == Some(true)).then(|| Choice::of(vec![0]))
    }
}
