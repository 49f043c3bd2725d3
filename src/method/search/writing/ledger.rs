//! The steps of a certificate, as they are written.

use std::collections::{BTreeSet, HashMap};
use std::fmt::Write;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::words::{Step, TOO_LARGE};
use crate::certificate::read::{self, Relation};
use crate::method::{Question, Reason};
use crate::{Semigroup, limits};

/// Lines are broken at the first space past this column.
const LINE: usize = 88;

/// What the lines around the steps may take: the longest list of generators, and a little more.
const FRAME_BYTES: u64 = 1 << 20;

pub struct Ledger {
    s: Semigroup,
    /// Another thread may read this, and always finds whole values.
    page: Mutex<Page>,
    /// The best bounds of the certificate that was resumed.
    witnesses: HashMap<Question, (u64, Vec<u64>)>,
    refutations: HashMap<Question, Lemma>,
}

#[derive(Default)]
pub struct Page {
    pub text: String,
    pub steps: usize,
}

/// A lower bound, with the number of the step that gives it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Lemma {
    pub value: u64,
    pub step: Step,
}

impl Ledger {
    pub fn new(s: &Semigroup) -> Self {
        Self {
            s: s.clone(),
            page: Mutex::default(),
            witnesses: HashMap::new(),
            refutations: HashMap::new(),
        }
    }

    pub fn page(&self) -> MutexGuard<'_, Page> {
        self.page.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Takes over a step that has been verified.
    pub fn adopt(&mut self, old: &read::Step<'_>) {
        let (r, value) = (old.r as u64, old.value as u64);
        let question =
            old.m.map_or(Question::Number { r }, |m| Question::Distance { r, m: m as u64 });
        let step = self.page().write(question, old.relation, value, &words(old.proof));
        if old.relation == Relation::AtLeast {
            let best = self.refutations.entry(question).or_default();
            *best = Lemma { value, step }.max(*best);
        } else if self.witness(question).is_none_or(|(best, _)| value < best) {
            let elements = read::list(old.proof).into_iter().flatten().map(|x| x as u64);
            self.witnesses.insert(question, (value, elements.collect()));
        }
    }

    /// The upper bound and the witness that the resumed certificate has for just this question.
    pub fn witness(&self, question: Question) -> Option<(u64, &[u64])> {
        self.witnesses.get(&question).map(|(value, elements)| (*value, &elements[..]))
    }

    /// The lower bound that the resumed certificate has for just this question.
    pub fn refutation(&self, question: Question) -> Option<Lemma> {
        self.refutations.get(&question).copied()
    }

    /// The r of the numbers that the resumed certificate speaks of, in increasing order.
    pub fn numbers(&self) -> BTreeSet<u64> {
        let questions = self.witnesses.keys().chain(self.refutations.keys());
        questions.filter(|question| question.m().is_none()).map(|question| question.r()).collect()
    }

    /// Writes the steps of one value together. Returns the number of the tree's step.
    pub fn enter(
        &self,
        question: Question,
        value: u64,
        witness: Option<&[u64]>,
        tree: Option<&str>,
    ) -> Result<Step, Reason> {
        let witness = witness.map(|configuration| self.summits(configuration));
        if witness.as_ref().map_or(0, Vec::len) as u64 * self.s.conductor()
            > limits::CERTIFICATE_WORK
        {
            return Err(Reason::Limit("the length of a witness in a certificate"));
        }
        if tree.map_or(0, depth) * self.s.conductor() > limits::CERTIFICATE_DEPTH {
            return Err(Reason::Limit("the depth of a tree in a certificate"));
        }
        let mut page = self.page();
        let (length, steps) = (page.text.len(), page.steps);
        if let Some(elements) = witness {
            let proof = elements.iter().fold(String::new(), |text, &element| {
                text + " " + itoa::Buffer::new().format(element)
            });
            page.write(question, Relation::AtMost, value, &proof);
        }
        let step = tree.and_then(|tree| page.write(question, Relation::AtLeast, value, tree));
        if page.text.len() as u64 + FRAME_BYTES > limits::CERTIFICATE_BYTES
            || page.steps as u64 > limits::CERTIFICATE_STEPS
        {
            page.text.truncate(length);
            page.steps = steps;
            return Err(TOO_LARGE);
        }
        Ok(step)
    }

    /// The members of `configuration` that divide no other. They have the same divisors.
    fn summits(&self, configuration: &[u64]) -> Vec<u64> {
        let is_member = |x| configuration.binary_search(&x).is_ok();
        // More generators would only make a witness a little shorter.
        let is_summit = |x: &u64| !self.s.minimal_generators().take(8).any(|n| is_member(x + n));
        configuration.iter().copied().filter(is_summit).collect()
    }
}

impl Page {
    /// Each word of `proof` has a space before it. Returns the number of the step.
    fn write(&mut self, question: Question, relation: Relation, value: u64, proof: &str) -> Step {
        self.steps += 1;
        let (start, step, r) = (self.text.len(), self.steps, question.r());
        let (sign, kind) =
            if relation == Relation::AtMost { ("<=", "witness") } else { (">=", "tree") };
        let _ = match question.m() {
            None => write!(self.text, "{step} number {r} {sign} {value} {kind}"),
            Some(m) => write!(self.text, "{step} distance {r} {m} {sign} {value} {kind}"),
        };
        let (mut rest, mut room) = (proof, LINE.saturating_sub(self.text.len() - start));
        while !rest.is_empty() {
            let end =
                rest.get(room..).and_then(|tail| tail.find(' ')).map_or(rest.len(), |at| room + at);
            self.text.extend([&rest[..end], "\n"]);
            (rest, room) = (&rest[end..], LINE);
        }
        step.try_into().ok()
    }
}

/// The words of a text, each with one space before it.
fn words(text: &str) -> String {
    text.split_ascii_whitespace().flat_map(|word| [" ", word]).collect()
}

/// The most nodes that are open at once while a tree is read.
fn depth(tree: &str) -> u64 {
    let change = |letter| match letter {
        b'r' | b'c' => 1,
        b'x' | b'd' | b's' | b't' => -1,
        _ => 0,
    };
    let open = tree.bytes().scan(1i64, |open, letter| {
        *open += change(letter);
        Some(*open)
    });
    open.max().unwrap_or(0) as u64
}
