//! The files that `check` and `compare` take: case files, and tables of values.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;

use fengrao::case::{self, Case};
use fengrao::list::{self, ValueTable};
use fengrao::{Semigroup, limits};

use crate::corpus::tell;
use crate::destination::ending;
use crate::failure::Failure;
use crate::input;
use crate::watch::Watch;

/// A file shows within this many bytes which of the two it is.
const START: u64 = 1 << 16;

#[derive(clap::Args)]
pub struct SemigroupArg {
    /// The semigroup of a table that has no column for it
    #[arg(long, value_name = "S")]
    semigroup: Option<String>,
}

pub enum Expected {
    Cases(Vec<Case>),
    Table(ValueTable),
}

/// Reads such files as the options say.
pub struct Loader<'a> {
    options: list::Options,
    only: Option<Semigroup>,
    watch: &'a Watch,
}

impl<'a> Loader<'a> {
    pub fn new(
        options: list::Options,
        only: &SemigroupArg,
        watch: &'a Watch,
    ) -> Result<Self, Failure> {
        let only = only.semigroup.as_ref().map(|text| input::semigroup(text, watch)).transpose()?;
        Ok(Self { options, only, watch })
    }

    pub fn load(&self, path: &Path) -> Result<Expected, Failure> {
        let ending = ending::of(path).unwrap_or_default();
        if path.is_dir() || ending == "toml" {
            return input::cases(&[path], self.watch).map(Expected::Cases);
        }
        let loaded = self.watch.abandonable("reading the values", || {
            let (name, mut input) = input::open(path)?;
            let unreadable = |cause| Failure(format!("{name}: cannot be read: {cause}"));
            let mut start = Vec::new();
            input.by_ref().take(START).read_to_end(&mut start).map_err(unreadable)?;
            if !case::is_case_text(&start).unwrap_or(!["csv", "tsv", "json"].contains(&&ending[..]))
            {
                let table =
                    ValueTable::read(&name, start.chain(input), &self.options, self.only.as_ref());
                return Ok::<_, Failure>(Expected::Table(table?));
            }
            input.take(limits::FILE_BYTES).read_to_end(&mut start).map_err(unreadable)?;
            Ok(Expected::Cases(case::parse(&name, &start)?))
        })?;
        match &loaded {
            Expected::Cases(cases) => input::warn_of(cases),
            Expected::Table(table) => tell(table.account()),
        }
        Ok(loaded)
    }

    /// Refuses `--semigroup` if no file has used it.
    pub fn finish(self, files: &[Expected]) -> Result<(), Failure> {
        if self.only.is_some() && !files.iter().any(Expected::is_table) {
            return Err(Failure::new("--semigroup is for a table of values, and none is given"));
        }
        Ok(())
    }
}

impl Expected {
    pub fn is_table(&self) -> bool {
        matches!(self, Self::Table(_))
    }

    fn cases(&self) -> Box<dyn Iterator<Item = Cow<'_, Case>> + '_> {
        match self {
            Self::Cases(cases) => Box::new(cases.iter().map(Cow::Borrowed)),
            Self::Table(table) => Box::new(table.cases().map(Cow::Owned)),
        }
    }

    /// The case files that were read. Those of a folder have no argument of their own.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let cases = if let Self::Cases(cases) = self { &cases[..] } else { &[] };
        cases.iter().map(|case| Path::new(case.file()))
    }
}

/// The cases that `filter` picks.
pub fn cases<'a>(
    files: &'a [Expected],
    filter: Option<&'a str>,
) -> impl Iterator<Item = Cow<'a, Case>> {
    files.iter().flat_map(Expected::cases).filter(move |case| input::is_picked(case, filter))
}

/// It is an error if there is none.
pub fn ensure_picked(
    files: &[Expected],
    filter: Option<&str>,
    watch: &Watch,
) -> Result<(), Failure> {
    let is_any = watch.abandonable("filtering the cases", || cases(files, filter).next().is_some());
    if is_any { Ok(()) } else { Err(input::none_picked(filter)) }
}
