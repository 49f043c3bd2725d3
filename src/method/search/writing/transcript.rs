//! The tree of a search, put together from slices of work.

use std::ops::Range;

use super::words::TOO_LARGE;
use crate::limits;
use crate::method::Reason;

/// Slices of work end in any order, so each is kept as a part until the tree is whole.
pub struct Transcript {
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
    /// `opening` has the words before the root.
    pub fn new(opening: String) -> Self {
        Self { opening, text: String::new(), parts: vec![Part::default()], open: vec![0] }
    }

    /// Takes in a round: for each of the top nodes of the stack, its words and how many nodes it left.
    pub fn extend(&mut self, round: &[(&str, usize)]) -> Result<(), Reason> {
        for (at, &(text, nodes)) in
            self.open.split_off(self.open.len() - round.len()).into_iter().zip(round)
        {
            let words = self.text.len()..self.text.len() + text.len();
            let left = self.parts.len()..self.parts.len() + nodes;
            self.text += text;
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
