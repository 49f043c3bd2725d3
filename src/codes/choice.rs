//! Choosing codes by pole order or by dimension, and saying what was asked and is left out.

use std::str::FromStr;

use super::hierarchy::Code;
use super::{Codes, Dimensions, Weights};
use crate::error::{Error, Result};
use crate::method::Options;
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
    /// Whether the work was stopped before every code was listed.
    pub is_cut_short: bool,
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
        let asked = match r {
            None => vec![Span::new(1, self.length.unwrap_or(limits::R))?],
            Some(r) if r.depends_on_the_code() => r.ensure_length(self).map(|()| Vec::new())?,
            Some(r) => r.spans(self, 1)?,
        };
        let by_dimension = r.filter(|r| r.depends_on_the_code());
        let asked = |k: Option<u64>| {
            by_dimension.map_or_else(|| asked.clone(), |r| r.at(self, k.unwrap_or(0), 1))
        };
        let (codes, is_cut_short) = self.listed(&m, asked, options)?;
        if by_dimension.is_some() && codes.iter().any(|code| code.dimension.is_none()) {
            return Err(Error::invalid(
                "from m = n on, the semigroup does not determine k; ask for m < n, or for r without k",
            ));
        }
        let mut rows = self.table(&codes, options)?;
        notes.extend(self.omissions(r.is_some(), &m, &codes, &rows));
        notes
            .extend(is_cut_short.then(|| "the work was stopped, so greater m are left out".into()));
        if matches!(choice, Choice::Dimensions(_)) {
            rows = self.distinct(&rows);
        }
        Ok(Chosen { rows, notes, is_cut_short })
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
        let last = if self.is_isometry_dual() { self.last().unwrap_or(0) } else { n - 1 };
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
        let rule = if self.is_isometry_dual() {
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

    /// What was asked and is not among the rows, and what the rows rest on.
    fn omissions(
        &self,
        has_ranks: bool,
        m: &[Span],
        codes: &[Code],
        rows: &[Weights],
    ) -> Vec<String> {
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
        let codes = || codes.iter().filter(|code| self.is_past_subcode(code.m));
        let of_subcode = self.relative.and_then(|subcode| self.dimension(subcode));
        if let Some(code) =
            codes().find(|code| of_subcode.is_some() && code.dimension == of_subcode)
        {
            omissions.push(format!(
                "{} is the subcode itself, so each such m is left out",
                self.name(code.m)
            ));
        }
        let listed = codes().flat_map(|code| &code.ranks).map(|r| r.len()).sum();
        if has_ranks && (codes().any(|code| code.is_cut) || (rows.len() as u64) < listed) {
            let less = if self.relative.is_some() { ", less that of the subcode," } else { "" };
            omissions.push(format!("each r past the dimension of a code{less} is left out"));
        }
        if rows.iter().any(|row| row.dimension.is_none()) {
            omissions.push(format!(
                "from m = {n} on, the semigroup does not determine k; the bounds hold for r up to the true k"
            ));
        }
        if rows.iter().any(Weights::is_impossible) {
            omissions.push("a lower bound passes an upper one, so no curve has these codes".into());
        }
        if self.is_assumed() {
            omissions
                .push("the bounds assume that the codes are isometry-dual, as you said".into());
        }
        if self.is_too_large_to_restrict() {
            omissions.push(
                "restricted is left out, as the semigroup is past the size limits of the search"
                    .into(),
            );
        } else if !self.has_order_bound() {
            omissions.push(
                "the codes are not known to be isometry-dual, so they have no order bound, and restricted is the footprint bound".into(),
            );
        }
        omissions
    }
}
