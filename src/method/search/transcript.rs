//! The tree of a search, written down as the words of `docs/certificates.md`.

use std::ops::Range;

use super::explore::Explored;
use crate::limits;
use crate::method::Reason;

pub(super) const TOO_LARGE: Reason = Reason::Limit("256 MiB and 3 million steps in a certificate");

/// Why a node has no block.
#[derive(Clone, Copy)]
pub(super) enum Leaf {
    TooFew,
    /// Too few rows lie below this one of the target's ends, counted from 0.
    Doll(usize),
    Shares {
        flip: bool,
        shares: u64,
        quota: u64,
    },
}

impl Leaf {
    pub fn write(self, text: &mut String, lemmas: &[usize]) {
        match self {
            Self::TooFew => word(text, 'x', &[]),
            Self::Doll(at) => word(text, 'd', &[at + 1, lemmas[at]]),
            Self::Shares { flip, shares, quota } => {
                word(text, if flip { 't' } else { 's' }, &[shares as usize, quota as usize]);
            }
        }
    }
}

/// Appends a space, a letter, and numbers with commas between them.
pub(super) fn word(text: &mut String, letter: char, numbers: &[usize]) {
    text.extend([' ', letter]);
    for (at, &number) in numbers.iter().enumerate() {
        text.push_str(if at == 0 { "" } else { "," });
        text.push_str(itoa::Buffer::new().format(number));
    }
}

/// Slices of work end in any order, so each is kept as a part until the tree is whole.
pub(super) struct Transcript<'a> {
    /// For each of the target's ends, the number of the step that gives it.
    pub lemmas: &'a [usize],
    text: String,
    parts: Vec<Part>,
    /// The part for each node of the search's stack.
    open: Vec<usize>,
}

/// The words of one slice, and the parts for the nodes that it left, last first.
#[derive(Clone, Default)]
struct Part {
    words: Range<usize>,
    left: Range<usize>,
}

impl<'a> Transcript<'a> {
    pub fn new(lemmas: &'a [usize]) -> Self {
        Self { lemmas, text: String::new(), parts: vec![Part::default()], open: vec![0] }
    }

    /// Takes in a round: one slice for each of the top nodes of the stack.
    pub fn extend(&mut self, round: &[Explored]) -> Result<(), Reason> {
        for (at, slice) in self.open.split_off(self.open.len() - round.len()).into_iter().zip(round)
        {
            let words = self.text.len()..self.text.len() + slice.words.len();
            let left = self.parts.len()..self.parts.len() + slice.left.len();
            self.text += &slice.words;
            self.parts.resize(left.end, Part::default());
            self.open.extend(left.clone());
            self.parts[at] = Part { words, left };
        }
        if self.text.len() as u64 > limits::CERTIFICATE_BYTES { Err(TOO_LARGE) } else { Ok(()) }
    }

    /// Appends the whole tree, in preorder.
    pub fn write(self, text: &mut String) {
        let mut stack = vec![0];
        while let Some(at) = stack.pop() {
            *text += &self.text[self.parts[at].words.clone()];
            stack.extend(self.parts[at].left.clone());
        }
    }
}
