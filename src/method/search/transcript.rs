//! The tree of a search, written down as the words of `docs/certificates.md`.

use std::ops::Range;

use super::attempt::Anchor;
use super::explore::{Explored, Target};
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
pub(super) struct Transcript {
    /// The words before the root.
    opening: String,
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

impl Transcript {
    pub fn new(anchor: Anchor, target: &Target) -> Self {
        let mut opening = String::new();
        if let Anchor::ByStep(step) = anchor {
            word(&mut opening, 'a', &[step]);
        }
        // With one row, the anchor of the numbers is the only end, and it has no step.
        if let Some(&step @ 1..) = target.lemmas.last() {
            word(&mut opening, 'w', &[target.reach(), step]);
        }
        Self { opening, text: String::new(), parts: vec![Part::default()], open: vec![0] }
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

    /// The whole tree, in preorder.
    pub fn finish(self) -> String {
        let (mut text, mut stack) = (self.opening, vec![0]);
        while let Some(at) = stack.pop() {
            text += &self.text[self.parts[at].words.clone()];
            stack.extend(self.parts[at].left.clone());
        }
        text
    }
}
