//! What the verifier says: the values proved, or why not.

use super::read::Certificate;
use crate::monitor::Monitor;

/// A certificate of which every step has been checked. Only the verifier makes one.
#[derive(Clone, Debug)]
pub struct Verified<'a> {
    pub(super) certificate: Certificate<'a>,
    pub(super) entries: Vec<Entry>,
}

impl<'a> Verified<'a> {
    /// The generators of the semigroup that it speaks of.
    pub fn generators(&self) -> impl Iterator<Item = u64> + '_ {
        self.certificate.generators.iter().map(|&n| n as u64)
    }

    /// What it proves of each value that it asks, with r outermost.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Whether it proves every value that it asks. The checkpoint of a stopped run does not.
    pub fn is_complete(&self) -> bool {
        self.entries.iter().all(|entry| entry.value().is_some())
    }

    pub(crate) fn certificate(&self) -> &Certificate<'a> {
        &self.certificate
    }
}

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
        monitor.go_on().map_err(|_| Self::stopped(at))
    }

    pub fn stopped(at: &'a str) -> Self {
        Self { kind: RefusalKind::Stopped, at, cause: "stopped before this was checked".into() }
    }

    /// `text` must hold the part at fault.
    pub fn placed_in(self, text: &str) -> Refusal {
        let before = &text[..self.at.as_ptr().addr() - text.as_ptr().addr()];
        Refusal { kind: self.kind, line: before.matches('\n').count() + 1, cause: self.cause }
    }
}
