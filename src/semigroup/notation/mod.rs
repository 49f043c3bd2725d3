//! Semigroups as people write them: by hand, in LaTeX and in GAP.

mod meaning;
mod named;
mod parser;
mod tokens;

use std::str::FromStr;

pub use meaning::Meaning;
use meaning::other_meaning;
use parser::{List, Parser};
use tokens::{Bracket, Kind};
pub(crate) use tokens::{PROMPTS, folded};

use super::{Curve, Semigroup, constructions};
use crate::error::{Error, Result};

/// A semigroup that has been read from a text, with what else the text says.
///
/// ```
/// use fengrao::{Meaning, Reading};
///
/// let reading = Reading::of(r"H = \{0, 3, 5, \to\}", None)?;
/// assert_eq!((reading.name.as_deref(), reading.semigroup.notation()), (Some("H"), "3,5,7".into()));
/// assert!(Reading::of("0 3 5", None)?.doubt.is_some());
/// assert_eq!(Reading::of("0 3 5", Some(Meaning::Elements))?.semigroup, reading.semigroup);
/// # Ok::<(), fengrao::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The semigroup.
    pub semigroup: Semigroup,
    /// What stood before `=` or `:=`.
    pub name: Option<String>,
    /// If a bare list was read as generators and may be meant otherwise: how to write that.
    pub doubt: Option<String>,
    /// The field and the length, if the text names a family that has them.
    pub curve: Option<Curve>,
    /// The family's field. The tower has one too, though it has no length and so no `curve`.
    pub(crate) field: Option<u64>,
    /// Whether the text is a list that does not say what its numbers are.
    pub(crate) is_bare: bool,
    /// Whether the text names a family of curves.
    pub(crate) is_family: bool,
}

impl Reading {
    /// Reads any notation. A bare list, which no name or angle bracket explains, has the meaning
    /// given, or else is one of generators.
    pub fn of(text: &str, bare: Option<Meaning>) -> Result<Self> {
        let mut parser = Parser::new(text);
        let name = parser.name()?;
        let said = name.as_deref().and_then(Meaning::of_label);
        let (semigroup, doubt) = parser.semigroup(said.or(bare))?;
        parser.expect(Kind::End, "nothing more")?;
        Ok(Self {
            semigroup: semigroup?,
            name,
            doubt,
            curve: parser.curve,
            field: parser.field,
            is_bare: parser.is_bare && said.is_none(),
            is_family: parser.is_family,
        })
    }

    /// Reads a bare list that is already numbers.
    pub(crate) fn of_numbers(numbers: &[u64]) -> Result<Self> {
        let semigroup = Semigroup::from_generators(numbers.iter().copied())?;
        Ok(Self {
            doubt: other_meaning(numbers, Some(&semigroup)),
            semigroup,
            name: None,
            curve: None,
            field: None,
            is_bare: true,
            is_family: false,
        })
    }

    /// The doubt as a sentence that also says what was read.
    pub fn warning(&self) -> Option<String> {
        self.doubt
            .as_ref()
            .map(|doubt| format!("the list was read as generators, of {}; {doubt}", self.semigroup))
    }
}

/// A semigroup that was given with no text, and so with no doubt.
impl From<Semigroup> for Reading {
    fn from(semigroup: Semigroup) -> Self {
        Self {
            semigroup,
            name: None,
            doubt: None,
            curve: None,
            field: None,
            is_bare: false,
            is_family: false,
        }
    }
}

impl FromStr for Semigroup {
    type Err = Error;

    /// Reads generators (`8,10,12,13`, `19..23`, `⟨3, 5⟩`), elements (`{0, 3, 5, →}`),
    /// `gaps(1,2,4)`, `apery(0,7,5)`, `kunz(2,1)`, a family such as `suzuki(8)`, or a constructor
    /// of NumericalSgps, in plain text or LaTeX. [`Reading`] also says if the text is doubtful.
    fn from_str(text: &str) -> Result<Self> {
        Reading::of(text, None).map(|reading| reading.semigroup)
    }
}

/// Reads a list of natural numbers, written in any way that generators can be.
///
/// ```
/// assert_eq!(fengrao::parse_list("[ 8, 10 .. 14 ]")?, [8, 10, 12, 14]);
/// # Ok::<(), fengrao::Error>(())
/// ```
pub fn parse_list(text: &str) -> Result<Vec<u64>> {
    let mut parser = Parser::new(text);
    let list = parser.list()?;
    parser.expect(Kind::End, "a comma or nothing more")?;
    if list.is_open { Err(Error::invalid("this list must have an end")) } else { list.numbers() }
}

impl Parser<'_> {
    /// Takes `NAME =`, if the text starts so.
    fn name(&mut self) -> Result<Option<String>> {
        let Some(at) = self.tokens.iter().position(|token| token.kind == Kind::Equals) else {
            return Ok(None);
        };
        let (first, equals) = (self.peek(), self.tokens[at]);
        if first.kind != Kind::Word && first.kind != Kind::Open(Bracket::Curly)
            || self.tokens[..at].iter().any(|token| token.kind == Kind::Comma)
        {
            return Err(self.error(equals, "only a name may stand before `=`"));
        }
        self.next = at + 1;
        Ok(Some(self.text[first.at..equals.at].trim().to_owned()))
    }

    /// The outer result is of the syntax, so that a fault there is named first.
    fn semigroup(&mut self, bare: Option<Meaning>) -> Result<(Result<Semigroup>, Option<String>)> {
        let start = self.next;
        let opening = self.open();
        if self.peek().kind == Kind::Word {
            let semigroup = self.named()?;
            opening.into_iter().rev().try_for_each(|token| self.close(token).map(drop))?;
            if semigroup.genus() == 0 && self.take_minus() {
                return Ok((Meaning::Gaps.of_list(&self.list()?), None));
            }
            return Ok((Ok(semigroup), None));
        }
        self.next = start;
        let mut list = self.list()?;
        list.is_open |= self.take(Kind::Arrow).is_some();
        let is_generated = list.brackets.contains(&Bracket::Angle);
        let semigroup = match self.tail()? {
            Some(first) if is_generated => constructions::generated_up_to(&list.numbers()?, first),
            Some(first) => Semigroup::from_small_elements(
                list.numbers()?.into_iter().filter(|&x| x < first).chain([first]),
            ),
            None if is_generated => Meaning::Generators.of_list(&list),
            None if list.is_open => Meaning::Elements.of_list(&list),
            None => {
                self.is_bare = true;
                return Ok(
                    bare.map_or_else(|| with_doubt(&list), |bare| (bare.of_list(&list), None))
                );
            }
        };
        Ok((semigroup, None))
    }

    /// Takes the sign of `N - {1,2,4}`. A bare backslash is one here, though LaTeX reads it otherwise.
    fn take_minus(&mut self) -> bool {
        let (last, next) = (self.tokens[self.next - 1], self.peek());
        let between = &self.text[last.at + last.text.len()..next.at + next.text.len()];
        self.take(Kind::Minus).is_some()
            || next.kind == Kind::Open(Bracket::Curly) && between.trim_start().starts_with('\\')
    }

    /// The c of `_c`, `∪ [c, ∞)` or `∪ {c, →}`: every integer from there on is an element.
    fn tail(&mut self) -> Result<Option<u64>> {
        let after_angle =
            self.next > 0 && self.tokens[self.next - 1].kind == Kind::Close(Bracket::Angle);
        if after_angle && self.take(Kind::Subscript).is_some() {
            let opening = self.take(Kind::Open(Bracket::Curly));
            let first = self.number()?;
            if let Some(token) = opening {
                self.close(token)?;
            }
            return Ok(Some(first));
        }
        if self.take(Kind::Union).is_none() {
            return Ok(None);
        }
        if self.take(Kind::Open(Bracket::Square)).is_some() {
            let first = self.number()?;
            self.expect(Kind::Comma, "a comma")?;
            self.take(Kind::Arrow).map_or_else(|| self.expect(Kind::Infinity, "∞"), Ok)?;
            self.take(Kind::Open(Bracket::Square))
                .map_or_else(|| self.expect(Kind::Close(Bracket::Round), "`)`"), Ok)?;
            return Ok(Some(first));
        }
        let (start, list) = (self.peek(), self.list()?);
        let numbers = list.numbers()?;
        match numbers.first() {
            Some(&first)
                if list.is_open && numbers.windows(2).all(|pair| pair[0] + 1 == pair[1]) =>
            {
                Ok(Some(first))
            }
            _ => Err(self.error(start, "after ∪, write [c, ∞) or {c, →}")),
        }
    }
}

/// Reads a bare list as generators.
fn with_doubt(list: &List) -> (Result<Semigroup>, Option<String>) {
    let semigroup = Meaning::Generators.of_list(list);
    let may_differ = list.runs.iter().any(|run| run.span.first() <= 1);
    let numbers = if may_differ { list.numbers().unwrap_or_default() } else { Vec::new() };
    let by_lines = (list.has_line_break && list.brackets.is_empty()).then(|| {
        "if each line is a semigroup, give them one at a time, or as a list in a file".to_owned()
    });
    match (other_meaning(&numbers, semigroup.as_ref().ok()).or(by_lines), semigroup) {
        (Some(doubt), Err(cause)) => (Err(Error::invalid(format!("{cause}; {doubt}"))), None),
        (doubt, semigroup) => (semigroup, doubt),
    }
}
