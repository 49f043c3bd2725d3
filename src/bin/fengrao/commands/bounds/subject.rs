//! What the bounds are bounds on, in words.

use std::fmt::Display;

use fengrao::codes::Codes;
use fengrao::report::table::{Caption, Cell};

/// A caption names this many generators.
const GENERATORS_NAMED: usize = 8;

pub struct Subject<'a> {
    pub codes: &'a Codes,
    pub is_evaluation: bool,
    /// The pole order of the subcode that the weights are relative to.
    pub subcode: Option<u64>,
}

impl Subject<'_> {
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
