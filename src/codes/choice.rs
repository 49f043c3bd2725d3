//! Choosing codes by pole order or by dimension, and saying what was asked and is left out.

use std::str::FromStr;

use super::{Codes, Dimensions, Weights};
use crate::error::{Error, Result};
use crate::method::{Options, Query};
use crate::semigroup::Counter;
use crate::span::first_where;
use crate::{Selection, Span, limits};

/// A [`Selection`] whose ends may also use the length n and, for r, the dimension k of each code:
/// `1..k`, `n-4..n-1`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Range(Selection);

impl FromStr for Range {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Selection::read(text, 4).map(Self)
    }
}

impl From<Selection> for Range {
    fn from(selection: Selection) -> Self {
        Self(selection)
    }
}

impl Range {
    /// Whether an end uses k.
    pub fn depends_on_the_code(&self) -> bool {
        self.0.uses('k')
    }

    /// The values, as for [`Selection::spans`]. Refused if an end uses k, or n where it is not known.
    pub fn spans(&self, codes: &Codes, least: u64) -> Result<Vec<Span>> {
        if self.depends_on_the_code() {
            return Err(Error::invalid("only the range of r may use k, the dimension of a code"));
        }
        self.ensure_length(codes)?;
        Ok(self.at(codes, 0, least))
    }

    fn ensure_length(&self, codes: &Codes) -> Result<()> {
        if codes.length.is_none() && (self.0.uses('n') || self.0.uses('k')) {
            return Err(Error::invalid("a range may use n and k only if the length is known"));
        }
        Ok(())
    }

    fn at(&self, codes: &Codes, k: u64, least: u64) -> Vec<Span> {
        self.0.spans_at([codes.s.genus(), codes.s.conductor(), codes.length.unwrap_or(0), k], least)
    }
}

/// Which codes to bound.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Choice {
    /// Those of these pole orders m.
    PoleOrders(Range),
    /// Those of these dimensions k, each [once](Codes::distinct).
    Dimensions(Range),
}

/// The bounds on the codes of a [`Choice`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Chosen {
    /// By increasing m, and then r.
    pub rows: Vec<Weights>,
    /// A sentence on each thing that was asked and is left out, or is left empty.
    pub notes: Vec<String>,
}

impl Codes {
    /// The bounds on the r-th weights of some codes; with no `r`, on all their weights.
    ///
    /// ```
    /// use fengrao::codes::{Choice, Codes};
    ///
    /// // The [23, 4] code on the Klein quartic.
    /// let codes = Codes::new("3,5,7".parse()?).with_length(23)?.evaluation()?;
    /// let choice = Choice::Dimensions("4".parse()?);
    /// let rows = codes.choose(Some(&"1..k".parse()?), &choice, &Default::default())?.rows;
    /// assert_eq!(Vec::from_iter(rows.iter().map(|row| row.best().lower)), [17, 20, 21, 23]);
    /// # Ok::<(), fengrao::Error>(())
    /// ```
    pub fn choose(&self, r: Option<&Range>, choice: &Choice, options: &Options) -> Result<Chosen> {
        let mut notes = Vec::new();
        let m = match choice {
            Choice::PoleOrders(m) => m.spans(self, 0)?,
            Choice::Dimensions(k) => self.pole_orders(&k.spans(self, 1)?, &mut notes)?,
        };
        notes.extend(self.check_side(&m)?);
        let mut rows = match r {
            None => self.table(&[Span::new(1, self.length.unwrap_or(limits::R))?], &m, options)?,
            Some(r) if r.depends_on_the_code() => self.table_by_dimension(r, &m, options)?,
            Some(r) => self.table(&r.spans(self, 1)?, &m, options)?,
        };
        notes.extend(self.omissions(r, &m, &rows));
        if matches!(choice, Choice::Dimensions(_)) {
            rows = self.distinct(&rows);
        }
        Ok(Chosen { rows, notes })
    }

    /// The rows of each code once. Of the pole orders that give the same code, it keeps the one
    /// with the best bounds: the least for C(m), and the greatest for C_m.
    pub fn distinct(&self, rows: &[Weights]) -> Vec<Weights> {
        let counter = Counter::new(&self.s);
        // The codes are nested, and change only at elements of S.
        let are_equal = |one: &Weights, next: &Weights| {
            one.dimension.is_some() && one.dimension == next.dimension
                || counter.below(one.m + 1) == counter.below(next.m + 1)
        };
        let mut kept = Vec::new();
        for code in rows.chunk_by(are_equal) {
            let best = if self.is_evaluation { code[0].m } else { code[code.len() - 1].m };
            kept.extend(code.iter().filter(|row| row.m == best));
        }
        kept
    }

    /// For each range of k, a range of m that runs from the best m of one end to that of the other.
    fn pole_orders(&self, k: &[Span], notes: &mut Vec<String>) -> Result<Vec<Span>> {
        let n = self.length.ok_or(Error::invalid("a dimension needs a known length"))?;
        let last = if self.is_castle() { self.last().unwrap_or(0) } else { n - 1 };
        let dimensions = Dimensions::new(self);
        let dimension = |m| dimensions.of(m).expect("it is determined up to `last`");
        let [one, other] = [0, last].map(dimension);
        let (least, most) = (one.min(other).max(1), one.max(other));
        let best = |k| {
            if self.is_evaluation {
                first_where(0, last + 1, |m| dimension(m) >= k)
            } else {
                first_where(0, last + 1, |m| dimension(m) < k) - 1
            }
        };
        let within = |k: &Span| Span::new(k.first().max(least), k.last().min(most)).ok();
        let possible = Vec::from_iter(k.iter().filter_map(within));
        let rule = if self.is_castle() {
            format!("these codes have k from {least} to {most}")
        } else {
            format!("the semigroup determines k only for m < n, where it is from {least} to {most}")
        };
        if possible.is_empty() {
            return Err(Error::invalid(format!("no code has a dimension that was asked: {rule}")));
        }
        if possible != k {
            notes.push(format!("{rule}, so other k are left out"));
        }
        let ends = |k: &Span| Span::from(best(k.first())).hull(best(k.last()).into());
        Ok(Span::united(possible.iter().map(ends)))
    }

    /// The table for a range of r that differs from code to code.
    fn table_by_dimension(&self, r: &Range, m: &[Span], options: &Options) -> Result<Vec<Weights>> {
        r.ensure_length(self)?;
        let (dimensions, last) = (Dimensions::new(self), self.last().unwrap_or(0));
        let asked = |m| r.at(self, dimensions.of(m).unwrap_or(0), 1);
        let mut rows = Vec::new();
        for m in m.iter().filter_map(|m| m.up_to(last)) {
            if dimensions.of(m.last()).is_none() {
                return Err(Error::invalid(
                    "from m = n on, the semigroup does not determine k; ask for m < n, or for r without k",
                ));
            }
            if let Some(first) = asked(m.first()).first() {
                Query::numbers(first.first().into())?;
            }
            let parts = |at: usize| self.rows(m, |m| asked(m).get(at).copied(), options);
            for at in 0..r.0.len() {
                rows.extend(parts(at)?);
                Query::ensure_count_fits(rows.len() as u64)?;
            }
        }
        rows.sort_by_key(|row| (row.m, row.r));
        Ok(rows)
    }

    /// Whether the pole order is on the side of the subcode where the larger codes are.
    fn is_past_subcode(&self, m: u64) -> bool {
        self.relative
            .is_none_or(|subcode| if self.is_evaluation { m > subcode } else { m < subcode })
    }

    /// Refuses pole orders that are all on the wrong side of the subcode, and tells if some are.
    fn check_side(&self, m: &[Span]) -> Result<Option<String>> {
        let Some(subcode) = self.relative else { return Ok(None) };
        let side = if self.is_evaluation { '>' } else { '<' };
        let (small, large) = (self.name(subcode), self.name('m'));
        let rule = format!("{small} is a proper subcode of {large} only for m {side} {subcode}");
        let ends = || m.iter().flat_map(|m| [m.first(), m.last()]);
        if !ends().any(|m| self.is_past_subcode(m)) {
            return Err(Error::invalid(format!("the subcode leaves no code to bound: {rule}")));
        }
        let are_all = ends().all(|m| self.is_past_subcode(m));
        Ok((!are_all).then(|| format!("{rule}, so other m are left out")))
    }

    /// What was asked and is not among the rows.
    fn omissions(&self, r: Option<&Range>, m: &[Span], rows: &[Weights]) -> Vec<String> {
        let Some(n) = self.length else { return Vec::new() };
        let (last, mut omissions) = (self.last().unwrap_or(0), Vec::new());
        if m.iter().any(|m| m.last() > last) {
            omissions.push(if self.has_order_bound() {
                format!("the last code has m = {last}, so greater m are left out")
            } else {
                format!(
                    "the semigroup determines k only for m < n = {n}, so greater m are left out"
                )
            });
        }
        let dimensions = Dimensions::new(self);
        let ms = m.iter().filter_map(|m| m.up_to(last)).flat_map(Span::iter);
        let ms = ms.filter(|&m| self.is_past_subcode(m));
        let is_subcode = |&m: &u64| self.relative.is_some() && dimensions.ranks(m) == Some(0);
        if let Some(m) = ms.clone().find(is_subcode) {
            omissions.push(format!(
                "{} is the subcode itself, so each such m is left out",
                self.name(m)
            ));
        }
        if let Some(r) = r {
            let ranks = |m| r.at(self, dimensions.of(m).unwrap_or(0), 1);
            let asked = ms.filter(|m| !is_subcode(m)).flat_map(ranks).map(Span::len);
            if (rows.len() as u64) < asked.fold(0, u64::saturating_add) {
                let less = if self.relative.is_some() { ", less that of the subcode," } else { "" };
                omissions.push(format!("each r past the dimension of a code{less} is left out"));
            }
        }
        if rows.iter().any(|row| row.dimension.is_none()) {
            omissions.push(format!(
                "from m = {n} on, the semigroup does not determine k; the bounds hold for r up to the true k"
            ));
        }
        if let Some(cause) = self.why_not_castle().filter(|_| self.is_evaluation) {
            omissions.push(format!(
                "only goppa_like is filled, as {cause}: the other bounds need Castle codes"
            ));
        }
        omissions
    }
}
