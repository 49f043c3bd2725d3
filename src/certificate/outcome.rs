//! What the verifier says: the bounds on a value, or why it refuses.

use crate::monitor::Monitor;

/// Proved bounds on E(S, r), or on δ^r(m).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The size of a configuration.
    pub r: u64,
    /// m, if this is a distance.
    pub m: Option<u64>,
    /// The value is at least this.
    pub lower: u64,
    /// The value is at most this.
    pub upper: u64,
}

impl Entry {
    /// The value, if the bounds meet.
    pub fn value(&self) -> Option<u64> {
        (self.lower == self.upper).then_some(self.lower)
    }
}

/// Why a certificate was not accepted. Nothing in it then counts as proved.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
#[non_exhaustive]
pub struct Refusal {
    /// What sort of refusal this is.
    pub kind: RefusalKind,
    /// The line, from 1.
    pub line: usize,
    /// What is wrong there.
    pub cause: String,
}

/// The sorts of [`Refusal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RefusalKind {
    /// The text is not a whole certificate, or is past a limit.
    Unreadable,
    /// A step does not follow from its proof.
    Unproved,
    /// The monitor stopped the work.
    Stopped,
}

/// A refusal, with the part of the text at fault in place of a line.
pub(crate) struct Flaw<'a> {
    kind: RefusalKind,
    at: &'a str,
    cause: String,
}

impl<'a> Flaw<'a> {
    pub fn unreadable(at: &'a str, cause: impl Into<String>) -> Self {
        Self { kind: RefusalKind::Unreadable, at, cause: cause.into() }
    }

    pub fn unproved(at: &'a str, cause: impl Into<String>) -> Self {
        Self { kind: RefusalKind::Unproved, at, cause: cause.into() }
    }

    /// Fails once the monitor has stopped the work. Every long loop asks at each turn.
    pub fn unless_stopped(monitor: &Monitor, at: &'a str) -> Result<(), Self> {
        let cause = "stopped before this was checked";
        monitor.go_on().map_err(|_| Self { kind: RefusalKind::Stopped, at, cause: cause.into() })
    }

    /// `text` must hold the part at fault.
    pub fn placed_in(self, text: &str) -> Refusal {
        let before = &text[..self.at.as_ptr().addr() - text.as_ptr().addr()];
        Refusal { kind: self.kind, line: before.matches('\n').count() + 1, cause: self.cause }
    }
}
