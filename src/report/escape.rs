//! Keeps a user's text as text in each language that the crate writes.

use std::fmt::Write;

/// For XML content and attributes. What XML cannot hold is spelled out.
pub(crate) fn xml(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '"' => escaped.push_str("&quot;"),
            '\n' | '\r' | '\t' => drop(write!(escaped, "&#{};", u32::from(letter))),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.extend(letter.escape_default()),
            _ => escaped.push(letter),
        }
    }
    escaped
}

/// For LaTeX's text mode, with no package. What that cannot set is spelled out as `[U+4E2D]`.
pub(crate) fn latex(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', letter]),
            '\\' => escaped.push_str("\\textbackslash{}"),
            '^' => escaped.push_str("\\textasciicircum{}"),
            '~' => escaped.push_str("\\textasciitilde{}"),
            '"' => escaped.push_str("\\texttt{\\char34}"),
            '<' | '>' | '|' => escaped.extend(['$', letter, '$']),
            _ if letter.is_control() || letter.is_whitespace() => escaped.push(' '),
            _ if letter.is_ascii() || is_typeset(letter) => escaped.push(letter),
            _ => match math(letter) {
                Some(symbol) => drop(write!(escaped, "${symbol}$")),
                None => drop(write!(escaped, "{{[U+{:04X}]}}", u32::from(letter))),
            },
        }
    }
    escaped
}

/// Whether LaTeX's default fonts have it.
fn is_typeset(letter: char) -> bool {
    let is_latin =
        ('\u{a1}'..='\u{17e}').contains(&letter) && !"«»ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(letter);
    is_latin || "ȘșȚț‐–—‘’“”†‡•…‰€™№".contains(letter)
}

/// The letter in math mode, if it has a form there.
fn math(letter: char) -> Option<String> {
    const GREEK: &str = "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota \
        κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho ς varsigma σ sigma τ tau υ upsilon φ varphi ϕ phi \
        χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi \
        Ω Omega";
    const SYMBOLS: &str = "≤ le ≥ ge ≠ ne ≈ approx ≡ equiv ∈ in ∉ notin ⊂ subset ⊆ subseteq ⊃ supset \
        ⊇ supseteq ∪ cup ∩ cap ∖ setminus ∅ emptyset ∞ infty → to ← gets ↦ mapsto ⇒ Rightarrow \
        ⇔ Leftrightarrow ⟨ langle ⟩ rangle \u{2329} langle \u{232a} rangle \u{3008} langle \
        \u{3009} rangle ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor ∑ sum ∏ prod √ surd ⊥ perp ⋅ cdot ℓ ell \
        ♯ sharp ′ prime ∀ forall ∃ exists ⊕ oplus ⊗ otimes";
    let plain = |from: &str, to: &str| {
        from.chars().zip(to.chars()).find(|pair| pair.0 == letter).map(|pair| pair.1)
    };
    let named = |table: &'static str| {
        let mut words = table.split_whitespace().skip_while(|word| !word.starts_with(letter));
        words.nth(1).map(|name| format!("\\{name}"))
    };
    named(GREEK)
        .or_else(|| named(SYMBOLS))
        .or_else(|| plain("−οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "-oABEZHIKMNOPTX").map(String::from))
        .or_else(|| plain("ℕℤℚℝℂℙ𝔽", "NZQRCPF").map(|set| format!("\\mathbf{{{set}}}")))
        .or_else(|| {
            plain("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₚᵣₛₜₓ", "0123456789+-=()aeijkmnprstx")
                .map(|low| format!("_{{{low}}}"))
        })
        .or_else(|| {
            plain("⁰⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱᵏᵐⁿʳˢ", "0456789+-=()ikmnrs").map(|high| format!("^{{{high}}}"))
        })
}

/// A GAP string literal, in ASCII whatever the text.
pub(crate) fn gap_string(text: &str) -> String {
    let mut literal = String::from('"');
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b" ,.-_()/".contains(&byte) {
            literal.push(char::from(byte));
        } else {
            let _ = write!(literal, "\\{byte:03o}");
        }
    }
    literal + "\""
}

/// For a CSV field: spreadsheets run what starts with one of these characters.
pub(crate) fn spreadsheet(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{guard}{text}")
}
