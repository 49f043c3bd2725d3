//! The paper's pictures: the integers on a helix, cut open so that x + a stands above x.
//!
//! ```
//! use fengrao::draw::{Mark, Picture};
//!
//! let picture = Picture::divisors(&"3,5".parse()?, &[8], None)?;
//! assert_eq!(picture.marked(Mark::Member), [0, 3, 5, 8]);
//! assert!(picture.to_svg().starts_with("<svg"));
//! # Ok::<(), fengrao::Error>(())
//! ```

mod scene;
mod svg;
mod terminal;
mod tikz;

use crate::error::{Error, Result, at_most};
use crate::interval::{place, wagon};
use crate::semigroup::joined;
use crate::{Semigroup, limits};

/// TeX cannot hold much larger pictures, and nobody can read them.
const MOST_NODES: u64 = 4000;
const MOST_ROWS_OR_COLUMNS: u64 = 400;

/// What an integer is in a picture. It may have several marks, and is drawn with the last one in
/// this order; the ground is a band behind it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Mark {
    /// It lies in the ground.
    Ground,
    /// It belongs to the set that is drawn.
    Member,
    /// It divides the first of several elements, and no other.
    OnlyFirst,
    /// It divides a later one of several elements, and not the first.
    OnlyLater,
    /// It is a member in the ground.
    Shadow,
    /// It is a member in the rightmost column that has any.
    Wagon,
    /// It is the top of the wagon.
    Pivot,
}

/// A diagram, which displays as text for a terminal.
#[derive(Clone, Debug)]
pub struct Picture {
    title: String,
    /// The length of a turn of the helix, and how much longer the first row is.
    a: u64,
    b: u64,
    first: u64,
    last: u64,
    /// Each mark in use, in order, with its caption and the integers that have it.
    marks: Vec<(Mark, String, Vec<u64>)>,
    /// Whether the columns are numbered and the rows level, as for configurations.
    level: bool,
}

/// An integer, with its column and row from 0.
struct Node {
    value: u64,
    column: u64,
    row: u64,
    mark: Option<Mark>,
    in_ground: bool,
}

impl Picture {
    /// The elements of S (Figure 2, left). In each constructor, `last` is the last integer drawn;
    /// by default the picture ends with a full row.
    pub fn elements(s: &Semigroup, last: Option<u64>) -> Result<Self> {
        let picture = Self::blank(s, "The elements", None, s.conductor() + s.multiplicity(), last)?;
        Ok(picture.mark(Mark::Member, "an element of S", |x| s.contains(x)))
    }

    /// x − S (Figure 2, right).
    pub fn mirror(s: &Semigroup, x: u64, last: Option<u64>) -> Result<Self> {
        let picture = Self::blank(s, &format!("{x} − S"), None, x, last)?;
        Ok(picture.mark(Mark::Member, &format!("in {x} − S"), |y| y <= x && s.contains(x - y)))
    }

    /// The divisors of one element (Figure 4) or of several (Figure 5). With several, the first is
    /// set apart, and its ground is shown if it is at least 2c − 1.
    pub fn divisors(s: &Semigroup, of: &[u64], last: Option<u64>) -> Result<Self> {
        let (_, top) = ends(s, of)?;
        let named = |set: &[u64]| format!("D({})", joined(set.iter().copied(), ", "));
        let picture = Self::blank(s, &named(of), None, top, last)?;
        let (first, later) = of.split_at(1);
        let divides = |y, set: &[u64]| set.iter().any(|&x| s.divides(y, x));
        if later.is_empty() {
            return Ok(picture.mark(Mark::Member, &format!("in {}", named(of)), |y| divides(y, of)));
        }
        let (m, one, others) = (first[0], named(first), named(later));
        let picture = if m >= s.stable_from() { picture.ground(s, m) } else { picture };
        Ok(picture
            .mark(Mark::Member, &format!("in both {one} and {others}"), |y| divides(y, of))
            .mark(Mark::OnlyFirst, &format!("only in {one}"), |y| {
                divides(y, first) && !divides(y, later)
            })
            .mark(Mark::OnlyLater, &format!("only in {others}"), |y| {
                divides(y, later) && !divides(y, first)
            }))
    }

    /// A configuration on its ground, with its shadow, wagon and pivot (Figures 3 and 6). For any
    /// S, a is the least generator and a + b the largest.
    pub fn configuration(s: &Semigroup, set: &[u64], last: Option<u64>) -> Result<Self> {
        let (m, top) = ends(s, set)?;
        let picture = Self::blank(s, &format!("A configuration at m = {m}"), Some(m), top, last)?;
        let wagon = wagon(picture.a, picture.b, set);
        let pivot = wagon.iter().copied().max();
        Ok(picture
            .ground(s, m)
            .mark(Mark::Member, "in the configuration", |x| set.contains(&x))
            .mark(Mark::Shadow, "in its shadow", |x| {
                set.contains(&x) && x < m + s.largest_generator()
            })
            .mark(Mark::Wagon, "in its wagon", |x| wagon.contains(&x))
            .mark(Mark::Pivot, "its pivot", |x| Some(x) == pivot))
    }

    /// The elements of `set`, with their divisors from the least of them up. Refused if that could
    /// not be drawn.
    #[doc(hidden)]
    pub fn closure(s: &Semigroup, set: &[u64]) -> Result<Vec<u64>> {
        Self::configuration(s, set, None)?;
        let (m, top) = ends(s, set)?;
        Ok((m..=top).filter(|&y| set.iter().any(|&x| s.divides(y, x))).collect())
    }

    /// Replaces the title. It stays plain text in every format.
    #[must_use]
    pub fn with_title(self, title: &str) -> Self {
        Self { title: title.to_owned(), ..self }
    }

    /// The integers in the picture that have `mark`, in increasing order.
    pub fn marked(&self, mark: Mark) -> &[u64] {
        self.marks.iter().find(|entry| entry.0 == mark).map_or(&[], |entry| &entry.2)
    }

    /// `ground` is the m of a configuration; other pictures start at 0.
    fn blank(
        s: &Semigroup,
        what: &str,
        ground: Option<u64>,
        top: u64,
        last: Option<u64>,
    ) -> Result<Self> {
        let (a, first) = (s.multiplicity(), ground.unwrap_or(0));
        let b = if ground.is_some() { s.largest_generator() - a } else { 0 };
        let rows = place(a, b, at_most("an integer in a picture", top, limits::M)? - first).1 + 1;
        let last = last.unwrap_or(first + b + rows * a - 1);
        let span = crate::Span::new(first, last)?;
        at_most("the number of integers in a picture", span.len(), MOST_NODES)?;
        let side = (a + b).max(span.len() / a);
        at_most("the number of rows or columns in a picture", side, MOST_ROWS_OR_COLUMNS)?;
        let title = format!("{what}, for S = ⟨{}⟩", s.notation());
        Ok(Self { title, a, b, first, last, marks: Vec::new(), level: ground.is_some() })
    }

    fn mark(mut self, mark: Mark, caption: &str, has_it: impl Fn(u64) -> bool) -> Self {
        self.marks.push((
            mark,
            caption.to_owned(),
            (self.first..=self.last).filter(|&x| has_it(x)).collect(),
        ));
        self
    }

    fn ground(self, s: &Semigroup, m: u64) -> Self {
        let ground = m..m + s.largest_generator();
        self.mark(Mark::Ground, &format!("the ground, {m} to {}", ground.end - 1), |x| {
            ground.contains(&x)
        })
    }

    fn nodes(&self) -> impl Iterator<Item = Node> {
        (self.first..=self.last).map(|value| {
            let (column, row) = place(self.a, self.b, value - self.first);
            let has = |mark| self.marked(mark).binary_search(&value).is_ok();
            let mark = self.marks.iter().map(|entry| entry.0).filter(|&mark| has(mark)).max();
            Node {
                value,
                column,
                row,
                mark: mark.filter(|&mark| mark != Mark::Ground),
                in_ground: has(Mark::Ground),
            }
        })
    }

    /// The marks that can be seen, with their captions.
    fn legend(&self) -> impl Iterator<Item = (Mark, &str)> {
        let seen = |mark| {
            self.nodes()
                .any(|node| node.mark == Some(mark) || mark == Mark::Ground && node.in_ground)
        };
        self.marks
            .iter()
            .filter(move |entry| seen(entry.0))
            .map(|(mark, caption, _)| (*mark, caption.as_str()))
    }

    fn digits(&self) -> usize {
        self.last.max(self.a + self.b).to_string().len()
    }
}

/// The least and the greatest of some elements of S.
fn ends(s: &Semigroup, set: &[u64]) -> Result<(u64, u64)> {
    if let Some(gap) = set.iter().find(|&&x| !s.contains(x)) {
        return Err(Error::invalid(format!("{gap} is not an element of {s}")));
    }
    let ends = set.iter().copied().min().zip(set.iter().copied().max());
    ends.ok_or_else(|| Error::invalid("there is no element to draw"))
}
