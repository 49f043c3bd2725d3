//! Divergences that are known, each with its reason.

use std::path::Path;

use super::Response;
use super::oracle::Truth;
use crate::case::{Document, Item, LoadError, read_file};
use crate::method::Question;
use crate::{Selection, Semigroup};

/// The questions on which a subject is known to differ from the oracle.
#[derive(Clone, Debug, Default)]
pub struct KnownDivergences(Vec<Known>);

#[derive(Clone, Debug)]
pub(super) struct Known {
    /// `None` for every semigroup.
    semigroup: Option<Semigroup>,
    r: Selection,
    /// `None` for numbers.
    m: Option<Selection>,
    symptom: Symptom,
    /// Whether it fails the comparison once it has gone.
    expires: bool,
    pub reason: String,
}

#[derive(Clone, Copy, Debug)]
enum Symptom {
    /// A wrong value: the true one and this much, if the entry pins that.
    Value(Option<i64>),
    Crash,
}

impl KnownDivergences {
    /// Those of NumericalSgps.
    pub fn of_gap() -> Self {
        let bytes = include_bytes!("../../gap/known-divergences.toml");
        Self::parse("gap/known-divergences.toml", bytes)
            .expect("the crate's own tests load this file")
    }

    /// Reads a file of `[[known]]` tables, as `docs/reference/subjects.md` specifies.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, LoadError> {
        Self::parse(&path.as_ref().to_string_lossy(), &read_file(path.as_ref())?)
    }

    /// Also accepts the divergences of `others`, without requiring that they are still there.
    #[must_use]
    pub fn tolerating(mut self, others: Self) -> Self {
        self.0.extend(others.0.into_iter().map(|known| Known { expires: false, ..known }));
        self
    }

    fn parse(file: &str, bytes: &[u8]) -> Result<Self, LoadError> {
        let document = Document::new(file, bytes)?;
        let root = document.parse()?;
        let items = document.root(&root).with_keys(&["known"])?.each("known")?;
        items.into_iter().map(Known::read).collect::<Result<_, _>>().map(Self)
    }

    /// An entry that covers the question, and describes this wrong response to it.
    pub(super) fn explaining(
        &self,
        s: &Semigroup,
        question: Question,
        truth: Truth,
        response: &Response,
    ) -> Option<&Known> {
        self.0.iter().filter(|known| known.covers(s, question)).find(|known| {
            match (known.symptom, response) {
                (Symptom::Value(offset), &Response::Value(given)) => {
                    let meant = |offset| u64::try_from(i128::from(given) - i128::from(offset));
                    offset.is_none_or(|offset| meant(offset).is_ok_and(|value| truth.admits(value)))
                }
                (Symptom::Crash, Response::Fault(_)) => true,
                _ => false,
            }
        })
    }
}

/// What a comparison has seen of each entry.
pub(super) struct Sightings<'a>(Vec<(&'a Known, Sighting)>);

enum Sighting {
    Unasked,
    /// Every answer has agreed, and this was the first question.
    Agreeing(Semigroup, Question),
    MayDiverge,
}

impl<'a> Sightings<'a> {
    pub fn new(known: &'a KnownDivergences) -> Self {
        let expiring = known.0.iter().filter(|known| known.expires);
        Self(expiring.map(|known| (known, Sighting::Unasked)).collect())
    }

    pub fn note(&mut self, s: &Semigroup, question: Question, has_agreed: bool) {
        for (_, sighting) in self.0.iter_mut().filter(|(known, _)| known.covers(s, question)) {
            match sighting {
                _ if !has_agreed => *sighting = Sighting::MayDiverge,
                Sighting::Unasked => *sighting = Sighting::Agreeing(s.clone(), question),
                _ => {}
            }
        }
    }

    /// The entries of which all that was asked has agreed, each with its first question.
    pub fn expired(self) -> impl Iterator<Item = (&'a Known, Semigroup, Question)> {
        self.0.into_iter().filter_map(|(known, sighting)| match sighting {
            Sighting::Agreeing(s, question) => Some((known, s, question)),
            _ => None,
        })
    }
}

impl Known {
    fn read(item: Item<'_>) -> Result<Self, LoadError> {
        let op = item
            .with_keys(&["semigroup", "op", "r", "m", "offset", "crash", "reason"])?
            .require("op")?;
        let m = match (op.string()?, item.get("m")) {
            ("number", None) => None,
            ("number", Some(m)) => return Err(m.error("a number has no `m`")),
            ("distance", _) => Some(item.require("m")?.selection()?),
            _ => return Err(op.error("`op` is \"number\" or \"distance\"")),
        };
        let symptom = match (item.get("crash").map(Item::boolean).transpose()?, item.get("offset"))
        {
            (Some(true), Some(offset)) => return Err(offset.error("a crash has no `offset`")),
            (Some(true), None) => Symptom::Crash,
            (_, offset) => Symptom::Value(offset.map(Item::integer).transpose()?),
        };
        let semigroup =
            item.get("semigroup").filter(|text| !matches!(text.string(), Ok("all" | "*")));
        Ok(Self {
            semigroup: semigroup.map(Item::reading).transpose()?.map(|reading| reading.semigroup),
            r: item.require("r")?.selection()?,
            m,
            symptom,
            expires: true,
            reason: item.require("reason")?.string()?.to_owned(),
        })
    }

    fn covers(&self, s: &Semigroup, question: Question) -> bool {
        let holds = |selection: &Selection, x| selection.has(s, x);
        self.semigroup.as_ref().is_none_or(|own| own == s)
            && holds(&self.r, question.r())
            && match (&self.m, question.m()) {
                (Some(selection), Some(m)) => holds(selection, m),
                (selection, m) => selection.is_none() && m.is_none(),
            }
    }
}
