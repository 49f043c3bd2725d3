//! Lists of numbers, in any brackets, with ranges, dots and an open end.

use super::tokens::{Bracket, Kind, Token, tokens};
use crate::error::{Error, Result, at_most, quoted};
use crate::limits;
use crate::span::{Span, natural};

/// Brackets within brackets, at most.
const DEPTH: usize = 32;

/// An arithmetic progression; a single number is one too.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub span: Span,
    pub step: u64,
    /// Whether it was written from its greatest member down.
    pub falls: bool,
}

#[derive(Default)]
pub(super) struct List {
    pub runs: Vec<Run>,
    /// Whether it ends in an arrow or in dots, and so takes in every greater integer.
    pub is_open: bool,
    /// Its brackets, from the inside out.
    pub brackets: Vec<Bracket>,
    pub has_line_break: bool,
}

impl List {
    pub fn numbers(&self) -> Result<Vec<u64>> {
        let length = |run: &Run| run.span.len().div_ceil(run.step);
        let total = self.runs.iter().map(length).fold(0, u64::saturating_add);
        at_most("the length of a list", total, limits::VALUES)?;
        let mut numbers = Vec::with_capacity(total as usize);
        for run in &self.runs {
            let start = numbers.len();
            numbers.extend(run.span.iter().step_by(run.step as usize));
            if run.falls {
                numbers[start..].reverse();
            }
        }
        Ok(numbers)
    }
}

#[derive(Clone, Copy)]
enum Item {
    Number(u64),
    Range(u64, u64),
    Dots,
    Arrow,
}

pub(super) struct Parser<'a> {
    pub text: &'a str,
    pub tokens: Vec<Token<'a>>,
    pub next: usize,
    /// The curve of the family that has been read, if any.
    pub curve: Option<crate::Curve>,
    pub field: Option<u64>,
    /// Whether the semigroup was a bare list.
    pub is_bare: bool,
    pub is_family: bool,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            tokens: tokens(text),
            next: 0,
            curve: None,
            field: None,
            is_bare: false,
            is_family: false,
        }
    }

    pub fn peek(&self) -> Token<'a> {
        self.tokens[self.next]
    }

    pub fn take(&mut self, kind: Kind) -> Option<Token<'a>> {
        let token = Some(self.peek()).filter(|token| token.kind == kind)?;
        self.next += usize::from(kind != Kind::End);
        Some(token)
    }

    pub fn expect(&mut self, kind: Kind, wanted: &str) -> Result<Token<'a>> {
        self.take(kind).ok_or_else(|| self.unexpected(wanted))
    }

    /// An error that points at a token.
    pub fn error(&self, token: Token<'_>, cause: impl std::fmt::Display) -> Error {
        Error::invalid(format!(
            "at character {}: {cause}",
            self.text[..token.at].chars().count() + 1
        ))
    }

    pub fn unexpected(&self, wanted: &str) -> Error {
        let token = self.peek();
        let found = if token.kind == Kind::End { "the end".into() } else { quoted(token.text) };
        self.error(token, format!("expected {wanted}, and found {found}"))
    }

    /// Takes the opening brackets that come next.
    pub fn open(&mut self) -> Vec<Token<'a>> {
        let opening =
            self.tokens[self.next..].iter().take_while(|token| matches!(token.kind, Kind::Open(_)));
        let opening = Vec::from_iter(opening.take(DEPTH).copied());
        self.next += opening.len();
        opening
    }

    /// Takes the partner of an opening bracket.
    pub fn close(&mut self, opening: Token<'_>) -> Result<Bracket> {
        let Kind::Open(bracket) = opening.kind else { unreachable!("it came from `open`") };
        match self.take(Kind::Close(bracket)) {
            Some(_) => Ok(bracket),
            None if self.peek().kind == Kind::End => {
                Err(self.error(opening, format!("{} is never closed", quoted(opening.text))))
            }
            None => {
                Err(self
                    .unexpected(&format!("a comma, or the partner of {}", quoted(opening.text))))
            }
        }
    }

    pub fn number(&mut self) -> Result<u64> {
        let token =
            self.take(Kind::Word).map_or_else(|| self.expect(Kind::Number, "a number"), Ok)?;
        let (word, shown) = (token.text, || quoted(token.text));
        let dashed = |(a, b): (&str, &str)| Some((natural(a).ok()?, natural(b).ok()?));
        if let Some((a, b)) = word.split_once(['-', '–']).and_then(dashed) {
            let advice = format!("write {a}..{b} for the interval, or {a},{b} for the two numbers");
            return Err(self.error(token, format!("{} is ambiguous: {advice}", shown())));
        }
        let value = natural(word).map_err(|cause| self.error(token, cause))?;
        if word.len() > 1 && word.starts_with('0') {
            let advice = "write numbers with no leading zero and no thousands separator";
            return Err(self.error(token, format!("{} is ambiguous: {advice}", shown())));
        }
        Ok(value)
    }

    /// A list, with any brackets around it.
    pub fn list(&mut self) -> Result<List> {
        let opening = self.open();
        let is_gap = opening.last().is_some_and(|token| token.kind == Kind::Open(Bracket::Square));
        let first = self.peek();
        let items = self.items()?;
        let has_line_break = self.text[first.at..self.peek().at].trim().contains(['\n', '\r']);
        let (runs, is_open) = runs(&items, is_gap).map_err(|cause| self.error(first, cause))?;
        let brackets =
            opening.into_iter().rev().map(|token| self.close(token)).collect::<Result<_>>()?;
        Ok(List { runs, is_open, brackets, has_line_break })
    }

    /// Items with commas between them all, or spaces between them all.
    fn items(&mut self) -> Result<Vec<Item>> {
        let (mut items, mut has_comma, mut spaced) = (Vec::new(), false, None);
        while matches!(self.peek().kind, Kind::Number | Kind::Word | Kind::Dots | Kind::Arrow) {
            let first = self.peek();
            items.push(match first.kind {
                Kind::Dots | Kind::Arrow => {
                    self.next += 1;
                    if first.kind == Kind::Dots { Item::Dots } else { Item::Arrow }
                }
                _ => match (self.number()?, self.take(Kind::Range)) {
                    (x, None) => Item::Number(x),
                    (x, Some(_)) => Item::Range(x, self.number()?),
                },
            });
            let commas = std::iter::from_fn(|| self.take(Kind::Comma)).collect::<Vec<_>>();
            let next = self.peek();
            match commas[..] {
                [] if next.kind == Kind::Number => spaced = spaced.or(Some((first, next))),
                [] => {}
                [_, second, ..] if next.kind == Kind::Number => {
                    return Err(self.error(second, "a number is missing"));
                }
                _ => has_comma = true,
            }
        }
        if let Some((first, next)) = spaced.filter(|_| has_comma) {
            let shown = quoted(&self.text[first.at..next.at + next.text.len()]);
            return Err(self.error(
                first,
                format!("{shown} is ambiguous: separate all numbers by commas, or all by spaces"),
            ));
        }
        use Item::{Dots, Number};
        match items[..] {
            [Number(a), Number(b), Number(_), Dots, Number(_), Number(y), Number(z)]
                if !has_comma && a.abs_diff(b) != y.abs_diff(z) =>
            {
                Err(Error::invalid(
                    "the dots leave numbers out, as NumPy does; save the whole list",
                ))
            }
            _ => Ok(items),
        }
    }
}

/// The runs of a list, and whether it is open. In GAP's brackets, `a, b .. c` has the step b − a.
fn runs(items: &[Item], is_gap: bool) -> Result<(Vec<Run>, bool)> {
    use Item::{Arrow, Dots, Number, Range};

    let range =
        |first, last| Ok::<_, Error>(Run { span: Span::new(first, last)?, step: 1, falls: false });
    let (items, is_open) = match *items {
        [ref rest @ .., Arrow] => (rest, true),
        [.., Number(x), Number(y), Dots] if x.checked_add(1) == Some(y) => {
            (&items[..items.len() - 1], true)
        }
        [.., Dots] => {
            return Err(Error::invalid(
                "a list that ends in dots must end in two consecutive numbers; or write an arrow",
            ));
        }
        _ => (items, false),
    };
    let runs = match *items {
        [Number(a), Dots, Number(c)] => vec![range(a, c)?],
        [Number(a), Number(b), Dots, Number(c)] if !is_open => vec![progression(a, b, c)?],
        [Number(a), Range(b, c)] if is_gap => vec![progression(a, b, c)?],
        [Number(a), Range(b, c)]
            if b < c && progression(a, b, c).is_ok_and(|run| run.step > 1 && !run.falls) =>
        {
            return Err(Error::invalid(format!(
                "`{a},{b}..{c}` is ambiguous: write [{a},{b}..{c}] for steps of {} as in GAP, or \
                 {b}..{c},{a} for a range and one more number",
                b - a
            )));
        }
        _ => {
            let run = |at: usize| match (&items[..at], &items[at..]) {
                (_, &[Number(x), ..]) => range(x, x),
                (_, &[Range(first, last), ..]) => range(first, last),
                (&[.., Number(x), Number(y)], &[Dots, Number(z), ..])
                    if x.checked_add(1) == Some(y) =>
                {
                    range(y, z)
                }
                (&[.., Number(x), Number(y)], &[Dots, Number(z), ..])
                    if x < y && y - x < z.saturating_sub(y) =>
                {
                    progression(y, y + (y - x), z)
                }
                (_, [Arrow, ..]) => Err(Error::invalid("an arrow must come last")),
                _ => Err(Error::invalid(
                    "the step of the dots is not clear; write 19..23, 19,…,23 or 5,7,…,11",
                )),
            };
            // The ends of the dots are numbers of their own.
            let inner = |at: usize| {
                let Run { span, step, falls } = run(at)?;
                let cut = if matches!(items[at], Dots) { step } else { 0 };
                let span = Span::new(span.first() + cut, span.last().saturating_sub(cut));
                Ok(span.ok().map(|span| Run { span, step, falls }))
            };
            (0..items.len()).map(inner).filter_map(Result::transpose).collect::<Result<_>>()?
        }
    };
    Ok((runs, is_open))
}

fn progression(first: u64, second: u64, last: u64) -> Result<Run> {
    let (step, falls) = (first.abs_diff(second), second < first);
    if step == 0 || first != last && falls != (last < first) || first.abs_diff(last) % step != 0 {
        let way = if falls { "fall" } else { "rise" };
        return Err(Error::invalid(format!(
            "the steps {first}, {second}, … do not {way} to {last}"
        )));
    }
    Ok(Run { span: Span::new(first.min(last), first.max(last))?, step, falls })
}
