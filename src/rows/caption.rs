//! What a table shows, in words.

use crate::Semigroup;
use crate::codes::Codes;
use crate::report::table::Caption;

/// A caption names this many generators.
const GENERATORS_NAMED: usize = 8;

pub fn kind(codes: &Codes) -> &'static str {
    if codes.is_evaluation() { "evaluation" } else { "dual" }
}

pub fn weight(codes: &Codes) -> &'static str {
    if codes.subcode().is_some() { "relative weight" } else { "weight" }
}

/// For a table of each bound, or with `is_best` of the best of them.
pub fn of_bounds(codes: &Codes, is_best: bool) -> String {
    let named = format!("the {} codes ${}$ {}", kind(codes), codes.name('m'), curve(codes));
    let bounds = if is_best { "Each cell is a lower bound" } else { "Lower bounds" };
    let Some(subcode) = codes.subcode() else {
        return format!("{bounds} on the generalized Hamming weight $d_r$\nof {named}.");
    };
    let subcode =
        if codes.is_evaluation() { codes.name(subcode) } else { format!("C_{{{subcode}}}") };
    let warning = if is_best {
        "It does not bound $d_r$."
    } else {
        "The column restricted bounds only $M_r$; the bounds before it bound $d_r$ too."
    };
    format!(
        "{bounds} on the weight $M_r$, relative to the subcode ${subcode}$,\nof {named}.\n{warning}"
    )
}

/// With the columns of `--sharing`.
pub fn with_sharing(bounds: &str) -> Caption {
    let ramp = "In the ramp scheme of the pair, any `privacy` shares reveal fewer than $r$ symbols\n\
        of the secret, and any `reconstruction` shares reveal at least $r$.";
    let Caption { plain, latex } = caption(&format!("{bounds}\n{ramp}"));
    let css = "Its CSS code";
    Caption {
        plain: format!(
            "{plain}\n{css} has dimension css_k, and distances at least css_dz and css_dx."
        ),
        latex: format!(
            "{latex} {css} has dimension $\\ell$, and distances at least $\\underline{{d}}_z$ and $\\underline{{d}}_x$."
        ),
    }
}

/// The semigroup, for the mathematics of a [`caption`].
pub fn generators(s: &Semigroup) -> String {
    let mut named =
        Vec::from_iter(s.minimal_generators().take(GENERATORS_NAMED).map(|n| n.to_string()));
    if s.embedding_dimension() > GENERATORS_NAMED as u64 {
        named.push("...".into());
    }
    format!("<{}>", named.join(","))
}

/// The semigroup, and the field and the length if they are known, for a [`caption`].
pub fn curve(codes: &Codes) -> String {
    let length = codes.length().map(|n| format!(" of length {n}")).unwrap_or_default();
    let field = codes.field().map(|q| format!(" over $F_{{{q}}}$")).unwrap_or_default();
    format!("on ${}${length}{field}", generators(codes.semigroup()))
}

/// `text` has its mathematics between dollars, a semigroup between `<` and `>`, and the name of a
/// column between backticks.
pub fn caption(text: &str) -> Caption {
    Caption {
        plain: text.replace(['$', '{', '}'], ""),
        latex: text
            .replace('\n', " ")
            .replace('<', "\\langle ")
            .replace('>', "\\rangle")
            .replace(" `", " \\emph{")
            .replace('`', "}"),
    }
}
