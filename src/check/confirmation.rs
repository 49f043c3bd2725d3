//! Who vouches for a value, and for the values of an entry with no `expect`.

use std::collections::BTreeSet;

use serde::Serialize;

use super::verdict::{Proof, Reply, opinions};
use crate::Semigroup;
use crate::case::EntryKey;
use crate::method::Question;
use crate::report::Verdict;

/// One value, and who vouches for it. A value that did not pass has nobody.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Confirmation {
    r: u64,
    m: Option<u64>,
    verdict: Verdict,
    pub value: Option<u64>,
    pub confirmed_by: Vec<&'static str>,
}

impl Confirmation {
    pub fn new(
        question: Question,
        verdict: Verdict,
        expected: Option<u64>,
        replies: &[&Reply],
        proof: Option<&Proof>,
    ) -> Self {
        let (mut value, mut confirmed_by) = (None, Vec::new());
        if verdict == Verdict::Passed {
            value = replies.iter().find_map(|reply| reply.answer.value());
            confirmed_by = opinions(replies);
            confirmed_by.extend(proof.map(|_| "certificate"));
            confirmed_by.extend(expected.map(|_| "expect"));
        }
        Self { r: question.r(), m: question.m(), verdict, value, confirmed_by }
    }
}

/// An entry with no `expect`, and what the check found for it.
#[derive(Clone, Debug)]
pub(super) struct Blank {
    pub semigroup: Semigroup,
    pub key: EntryKey,
    pub line: usize,
    pub values: Vec<u64>,
    pub unconfirmed: u64,
    /// Each set of methods that confirmed some of the values.
    pub by: BTreeSet<Vec<&'static str>>,
}

impl Blank {
    pub fn new(s: &Semigroup, key: EntryKey, line: usize) -> Self {
        Self {
            semigroup: s.clone(),
            key,
            line,
            values: Vec::new(),
            unconfirmed: 0,
            by: BTreeSet::new(),
        }
    }

    pub fn add(&mut self, confirmation: Confirmation) {
        self.unconfirmed += u64::from(confirmation.value.is_none());
        self.values.extend(confirmation.value);
        self.by.insert(confirmation.confirmed_by);
    }
}
