//! The words of a tree, as `docs/reference/certificate-format.md` specifies them.

use std::num::NonZeroUsize;

use crate::method::Reason;

pub const TOO_LARGE: Reason = Reason::Limit("256 MiB and 3 million steps in a certificate");

/// The step of the certificate that proves a bound. There is none for a plain bound, which no tree
/// has to cite, nor when no certificate is written.
pub type Step = Option<NonZeroUsize>;

/// The number by which a word cites a step.
pub fn cited(step: Step) -> usize {
    step.expect("a tree cites only what a step proves").get()
}

/// Why a node has no block.
#[derive(Clone, Copy)]
pub enum Leaf {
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
    pub fn write(self, text: &mut String, lemmas: &[Step]) {
        match self {
            Self::TooFew => word(text, 'x', &[]),
            Self::Doll(at) => word(text, 'd', &[at + 1, cited(lemmas[at])]),
            Self::Shares { flip, shares, quota } => {
                word(text, if flip { 't' } else { 's' }, &[shares as usize, quota as usize]);
            }
        }
    }
}

/// Appends a space, a letter, and numbers with commas between them.
pub fn word(text: &mut String, letter: char, numbers: &[usize]) {
    text.extend([' ', letter]);
    for (at, &number) in numbers.iter().enumerate() {
        text.push_str(if at == 0 { "" } else { "," });
        text.push_str(itoa::Buffer::new().format(number));
    }
}
