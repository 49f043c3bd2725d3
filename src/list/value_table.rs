//! A table of values, as cases: one for the rows of each semigroup.

use std::collections::HashMap;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::tally::{Row, Wanted};
use super::values::{ValueCells, ValueColumns};
use super::{Account, Options, reader};
use crate::case::{Case, Entry, LoadError, Stated};
use crate::method::Query;
use crate::spool::{Spool, Spooler};
use crate::{Member, Semigroup};

/// Rows are gathered by semigroup, in any order, until they take about this many bytes.
const WINDOW: usize = 16 << 20;

/// A table of numbers or distances, such as `fengrao number` and `fengrao distance` write. It is kept
/// in a temporary file, so it may be of any length. `docs/reference/tables.md` says what its
/// columns may be.
///
/// ```
/// use fengrao::check::Checker;
/// use fengrao::list::{Options, ValueTable};
///
/// let text = "generators,r=2,r=3\n3 5,3,5\n3 5 7,3,4\n";
/// let table = ValueTable::read("paper.csv", text.as_bytes(), &Options::default(), None)?;
/// Checker::default().check_all(table.cases()).assert_passed();
/// # Ok::<(), fengrao::case::LoadError>(())
/// ```
#[derive(Debug)]
pub struct ValueTable {
    file: Arc<str>,
    /// One for each header. In JSON, the keys may differ from row to row.
    layouts: Vec<Arc<ValueColumns>>,
    groups: Spool<Group>,
    account: Account,
    count: u64,
}

/// The rows of one semigroup, each with the number of its layout.
#[derive(Debug, Serialize, Deserialize)]
struct Group {
    name: Option<String>,
    notation: String,
    rows: Vec<(usize, ValueCells)>,
}

impl ValueTable {
    /// Reads a file that names its semigroups.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, LoadError> {
        let name = path.as_ref().to_string_lossy();
        let file = File::open(&path)
            .map_err(|cause| LoadError::at(&name, None, format!("cannot be read: {cause}")))?;
        Self::read(&name, file, &Options::default(), None)
    }

    /// Reads `input`, which `file` names in reports. A table with no column for its semigroup is
    /// about `only`.
    ///
    /// The error has all the bad lines. A table with no value is an error too.
    pub fn read(
        file: &str,
        input: impl Read,
        options: &Options,
        only: Option<&Semigroup>,
    ) -> Result<Self, LoadError> {
        let mut window = Window::new();
        let account =
            reader::read(file, input, options, Wanted::Values(only), &mut |row| window.add(row))?;
        window.flush();
        let Window { layouts, spooler, count, .. } = window;
        let groups = spooler.finish().map_err(|cause| LoadError::at(file, None, cause))?;
        Ok(Self { file: file.into(), layouts, groups, account, count })
    }

    /// How it was read. Show that to whoever gave the table.
    pub fn account(&self) -> &Account {
        &self.account
    }

    /// How many of its cells state a value or a bound.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// A case for each semigroup. One whose rows are very many, or very far apart, has several.
    pub fn cases(&self) -> impl Iterator<Item = Case> {
        self.groups.items().map(|group| self.case(group))
    }

    fn case(&self, Group { name, notation, rows }: Group) -> Case {
        let s = Semigroup::of_notation(&notation);
        let mut case =
            Case::new(name.unwrap_or(notation), Arc::clone(&self.file), rows[0].1.line, s);
        let mut cells = Vec::new();
        for (layout, row) in &rows {
            let (values, facts) = self.layouts[*layout].read(row).expect("it was read before");
            cells.extend(values);
            case.facts.extend(facts);
        }
        cells.sort_by_key(|cell| cell.question);
        let exact = cells.iter().filter(|cell| cell.value().is_some());
        for query in Query::covering(exact.map(|cell| cell.question)) {
            let value = |question| Stated::about(question, &cells).iter().find_map(Stated::value);
            let expect = query.questions().map(value).collect();
            case.entries.push(Entry { query, expect, line: case.line });
        }
        Case { cells: cells.into(), ..case }
    }
}

/// The rows that are not yet in the temporary file.
struct Window {
    groups: Vec<Group>,
    places: HashMap<Member, usize>,
    /// The semigroup of the last row, which spares hashing a large one for each of its rows.
    last: Option<(Member, usize)>,
    bytes: usize,
    layouts: Vec<Arc<ValueColumns>>,
    spooler: Spooler<Group>,
    count: u64,
}

impl Window {
    fn new() -> Self {
        Self {
            groups: Vec::new(),
            places: HashMap::new(),
            last: None,
            bytes: 0,
            layouts: Vec::new(),
            spooler: Spooler::new(),
            count: 0,
        }
    }

    fn add(&mut self, Row { member, values, .. }: Row) {
        let (columns, cells) = values.expect("values are wanted");
        let is_same = self.last.as_ref().is_some_and(|(last, _)| *last == member);
        // Where it can, a window ends between two semigroups.
        if self.bytes > if is_same { 2 * WINDOW } else { WINDOW } {
            self.flush();
        }
        let at = match &self.last {
            Some((_, at)) if is_same => *at,
            _ => self.place_of(member),
        };
        let layout = self.layouts.iter().position(|known| *known == columns).unwrap_or_else(|| {
            self.layouts.push(Arc::clone(&columns));
            self.layouts.len() - 1
        });
        self.count += columns.count_values(&cells);
        self.bytes += cells.texts.iter().map(|text| 48 + text.len()).sum::<usize>();
        self.groups[at].rows.push((layout, cells));
    }

    fn place_of(&mut self, member: Member) -> usize {
        let at = *self.places.entry(member.clone()).or_insert_with_key(
            |Member { name, semigroup: s }| {
                self.bytes += 256 + 8 * s.multiplicity().min(crate::limits::MULTIPLICITY) as usize;
                self.groups.push(Group {
                    name: name.clone(),
                    notation: s.notation(),
                    rows: Vec::new(),
                });
                self.groups.len() - 1
            },
        );
        self.last = Some((member, at));
        at
    }

    fn flush(&mut self) {
        self.groups.drain(..).for_each(|group| self.spooler.push(&group));
        self.places.clear();
        (self.last, self.bytes) = (None, 0);
    }
}
