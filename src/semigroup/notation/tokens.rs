//! Cuts a text into tokens, and drops what only sets it in LaTeX.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Anything that starts like a number. It may yet prove not to be one.
    Number,
    Word,
    /// Text in double quotes.
    Quoted,
    Open(Bracket),
    Close(Bracket),
    Comma,
    /// `..`
    Range,
    /// "And so on".
    Dots,
    Arrow,
    Union,
    /// Less a set.
    Minus,
    Infinity,
    Equals,
    AtMost,
    Slash,
    Subscript,
    Other,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// Where it starts, in bytes.
    pub at: usize,
}

/// The prompts of GAP, Sage and Python.
pub(crate) const PROMPTS: [&str; 3] = ["gap>", "sage:", ">>>"];

/// A name in lower-case ASCII letters and digits alone.
pub(crate) fn folded(name: &str) -> String {
    name.to_lowercase()
        .replace('é', "e")
        .replace(|letter: char| !letter.is_ascii_alphanumeric(), "")
}

/// The tokens, of which the last is [`Kind::End`]. A closing `;`, `.` or `,` and a prompt are left out.
pub(super) fn tokens(text: &str) -> Vec<Token<'_>> {
    let body = text.trim_end_matches(|letter: char| letter == ';' || letter.is_whitespace());
    // Python prints a text in single quotes, and cmd.exe passes them on.
    let quoted = body.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    let prompted = PROMPTS.iter().find_map(|prompt| body.trim_start().strip_prefix(prompt));
    let (body, mut at) = match quoted {
        Some(inside) => (&body[..=inside.len()], 1),
        None => (body, body.len() - prompted.unwrap_or(body).len()),
    };
    let mut tokens = Vec::with_capacity(16);
    while at < body.len() {
        let (length, kind) = first_token(&body[at..]);
        tokens.extend(kind.map(|kind| Token { kind, text: &body[at..at + length], at }));
        at += length;
    }
    // A formula may end a sentence, or a part of one. But `2.` only counts a row.
    if matches!(tokens[..], [_, _, .., last] if last.text == "." || last.kind == Kind::Comma) {
        tokens.pop();
    }
    tokens.push(Token { kind: Kind::End, text: "", at: body.len() });
    tokens
}

/// Its length, and its kind unless it is to be dropped.
fn first_token(rest: &str) -> (usize, Option<Kind>) {
    use {Bracket::*, Kind::*};

    let pairs = [
        ("...", Dots),
        ("..", Range),
        ("->", Arrow),
        ("-->", Arrow),
        (":=", Equals),
        ("<=", AtMost),
        ("+∞", Infinity),
    ];
    if let Some((text, kind)) = pairs.into_iter().find(|(text, _)| rest.starts_with(text)) {
        return (text.len(), Some(kind));
    }
    let letter = rest.chars().next().unwrap_or_default();
    let starts_number = |text: &str| text.starts_with(|digit: char| digit.is_ascii_digit());
    let kind = match letter {
        '\\' => return command(rest),
        '"' => return (rest[1..].find('"').map_or(rest.len(), |end| end + 2), Some(Quoted)),
        _ if starts_number(rest.strip_prefix(['+', '-', '−']).unwrap_or(rest)) => {
            return (run(rest, |letter| ".-–".contains(letter)), Some(Number));
        }
        _ if letter.is_alphabetic() => {
            return (run(rest, |letter| "_-–".contains(letter)), Some(Word));
        }
        _ if letter.is_whitespace() || "$~`“”".contains(letter) => {
            return (letter.len_utf8(), None);
        }
        '(' => Open(Round),
        ')' => Close(Round),
        '[' => Open(Square),
        ']' => Close(Square),
        '{' => Open(Curly),
        '}' => Close(Curly),
        '<' | '⟨' | '\u{2329}' | '\u{3008}' => Open(Angle),
        '>' | '⟩' | '\u{232a}' | '\u{3009}' => Close(Angle),
        ',' | '，' => Comma,
        '…' | '⋯' => Dots,
        '→' | '⟶' => Arrow,
        '∪' => Union,
        '-' | '−' | '–' | '∖' | '⧵' => Minus,
        '∞' => Infinity,
        '=' => Equals,
        '/' => Slash,
        '_' => Subscript,
        _ => Other,
    };
    (letter.len_utf8(), Some(kind))
}

/// The length of the letters and digits that start `rest`, with single joiners between them.
fn run(rest: &str, is_joiner: fn(char) -> bool) -> usize {
    let goes_on = |&(at, letter): &(usize, char)| {
        letter.is_alphanumeric()
            || is_joiner(letter)
                && rest[at + letter.len_utf8()..].starts_with(char::is_alphanumeric)
    };
    rest.char_indices().skip(1).find(|next| !goes_on(next)).map_or(rest.len(), |(at, _)| at)
}

/// A LaTeX command: a backslash and letters, or a backslash and one other character.
fn command(rest: &str) -> (usize, Option<Kind>) {
    use {Bracket::*, Kind::*};

    let letters =
        rest[1..].find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rest.len() - 1);
    let length =
        1 + if letters > 0 { letters } else { rest[1..].chars().next().map_or(0, char::len_utf8) };
    let kind = match &rest[1..length] {
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "quad" | "mathbb" | "mathbf" => None,
        "," | ";" | ":" | "!" | " " | "(" | ")" | "[" | "]" => None,
        "{" | "lbrace" => Some(Open(Curly)),
        "}" | "rbrace" => Some(Close(Curly)),
        "langle" => Some(Open(Angle)),
        "rangle" => Some(Close(Angle)),
        "ldots" | "dots" | "cdots" | "dotsc" => Some(Dots),
        "to" | "rightarrow" | "longrightarrow" => Some(Arrow),
        "cup" => Some(Union),
        "setminus" | "smallsetminus" | "backslash" => Some(Minus),
        "infty" => Some(Infinity),
        _ => Some(Word),
    };
    (length, kind)
}
