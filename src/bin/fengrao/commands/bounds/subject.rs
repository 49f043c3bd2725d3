//! What the bounds are bounds on, in words.

use std::fmt::Display;

use fengrao::Span;
use fengrao::codes::{Codes, Weights};
use fengrao::report::table::{Caption, Cell};

use super::setting::Setting;
use crate::failure::Failure;

/// A caption names this many generators.
const GENERATORS_NAMED: usize = 8;

pub struct Subject<'a> {
    pub codes: &'a Codes,
    pub is_evaluation: bool,
    /// The pole order of the subcode that the weights are relative to.
    pub subcode: Option<u64>,
}

impl<'a> Subject<'a> {
    pub fn new(codes: &'a Codes, setting: &Setting) -> Self {
        Self { codes, is_evaluation: setting.is_evaluation, subcode: setting.subcode }
    }

    pub fn kind(&self) -> &'static str {
        if self.is_evaluation { "evaluation" } else { "dual" }
    }

    pub fn weight(&self) -> &'static str {
        if self.subcode.is_some() { "relative weight" } else { "weight" }
    }

    /// The letter of the weight: d_r, or M_r for a relative one.
    pub fn letter(&self) -> char {
        if self.subcode.is_some() { 'M' } else { 'd' }
    }

    /// The code of pole order `m`.
    pub fn code(&self, m: impl Display) -> String {
        if self.is_evaluation { format!("C({m})") } else { format!("C_{m}") }
    }

    /// Whether the pole order is on the side of the subcode where the larger codes are.
    pub fn is_past_subcode(&self, m: u64) -> bool {
        self.subcode
            .is_none_or(|subcode| if self.is_evaluation { m > subcode } else { m < subcode })
    }

    /// Refuses pole orders that are all on the wrong side of the subcode, and tells if some are.
    pub fn check_side(&self, m: &[Span]) -> Result<Option<String>, Failure> {
        let Some(subcode) = self.subcode else { return Ok(None) };
        let side = if self.is_evaluation { '>' } else { '<' };
        let (small, large) = (self.code(subcode), self.code('m'));
        let rule = format!("{small} is a proper subcode of {large} only for m {side} {subcode}");
        let ends = || m.iter().flat_map(|m| [m.first(), m.last()]);
        if !ends().any(|m| self.is_past_subcode(m)) {
            return Err(Failure(format!("--relative leaves no code to bound: {rule}")));
        }
        Ok((!ends().all(|m| self.is_past_subcode(m)))
            .then(|| format!("{rule}, so other m are left out")))
    }

    /// What was asked and is not among the rows. With no `r`, all that a code has were asked.
    pub fn omissions(&self, r: Option<&[Span]>, m: &[Span], rows: &[Weights]) -> Vec<String> {
        let Some(n) = self.codes.length() else { return Vec::new() };
        let (last, mut omissions) = (self.codes.last().unwrap_or(0), Vec::new());
        if m.iter().any(|m| m.last() > last) {
            omissions.push(format!("the last code has m = {last}, so greater m are left out"));
        }
        let ms = m.iter().flat_map(|m| m.first()..=m.last().min(last));
        let codes = ms.filter(|&m| self.is_past_subcode(m)).count() as u64;
        let ranks = r.unwrap_or_default().iter().map(|r| r.last() - r.first() + 1);
        if (rows.len() as u64) < ranks.fold(0, u64::saturating_add).saturating_mul(codes) {
            let less = if self.subcode.is_some() { ", less that of the subcode," } else { "" };
            omissions.push(format!("each r past the dimension of a code{less} is left out"));
        }
        if rows.iter().any(|row| row.dimension.is_none()) {
            omissions.push(format!(
                "from m = {n} on, the semigroup does not determine k; the bounds hold for r up to the true k"
            ));
        }
        omissions
    }

    /// The columns that tell a program what a row is about, each with its cell.
    pub fn labels(&self) -> Vec<(&'static str, Cell<'static>)> {
        let mut labels =
            vec![("code", Cell::Word(self.kind())), ("lower_bound_on", Cell::Word(self.weight()))];
        labels.extend(self.subcode.map(|subcode| ("subcode", subcode.into())));
        labels
    }

    pub fn caption(&self, is_wide: bool) -> Caption {
        let codes = format!("the {} codes ${}$ {}", self.kind(), self.code('m'), curve(self.codes));
        let bounds = if is_wide { "Each cell is a lower bound" } else { "Lower bounds" };
        let Some(subcode) = self.subcode else {
            return caption(&format!(
                "{bounds} on the generalized Hamming weight $d_r$\nof {codes}."
            ));
        };
        let subcode =
            if self.is_evaluation { self.code(subcode) } else { format!("C_{{{subcode}}}") };
        let warning = if is_wide {
            "It does not bound $d_r$."
        } else {
            "The column restricted bounds only $M_r$; the others bound $d_r$ too."
        };
        caption(&format!(
            "{bounds} on the weight $M_r$, relative to the subcode ${subcode}$,\nof {codes}.\n{warning}"
        ))
    }
}

/// The semigroup, and the field and the length if they are known, for a [`caption`].
pub fn curve(codes: &Codes) -> String {
    let s = codes.semigroup();
    let mut named =
        Vec::from_iter(s.minimal_generators().take(GENERATORS_NAMED).map(|n| n.to_string()));
    if s.embedding_dimension() > GENERATORS_NAMED as u64 {
        named.push("...".into());
    }
    let length = codes.length().map(|n| format!(" of length {n}")).unwrap_or_default();
    let field = codes.field().map(|q| format!(" over $F_{{{q}}}$")).unwrap_or_default();
    format!("on $<{}>${length}{field}", named.join(","))
}

/// `text` has its mathematics between dollars, and a semigroup between `<` and `>`.
pub fn caption(text: &str) -> Caption {
    Caption {
        plain: text.replace(['$', '{', '}'], ""),
        latex: text.replace('\n', " ").replace('<', "\\langle ").replace('>', "\\rangle"),
    }
}
