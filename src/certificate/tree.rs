//! Lower bounds: a tree that leaves no room for a counterexample.
//!
//! Row x is the element m + x, and column y is the element m − 1 − y. They agree if x + y + 1 is a
//! gap, so that the column does not divide the row. If δ^r(m) ≥ value were false, there would be r
//! rows A and at least k columns B that all agree (Lemma: the least counterexample). A node holds
//! the rows and columns that may still be in A and B.

use super::claim::Claim;
use super::outcome::Flaw;
use super::read::{COLUMNS, ROWS, Rule};
use super::side::{Side, by_class};
use super::sieve::Sieve;
use crate::limits::CERTIFICATE_DEPTH;
use crate::monitor::Monitor;

const NOT_YET_PROVED: &str = "it cites a step that is not proved before this one";

/// The rows, then the columns.
type Node<'a> = [Side<'a>; 2];

type Checked = Result<(), &'static str>;

pub struct Tree<'a> {
    pub s: &'a Sieve,
    pub claim: Claim,
    /// The claims that it may cite.
    pub earlier: &'a [Claim],
    pub monitor: &'a Monitor,
}

impl Tree<'_> {
    pub fn check<'t>(&self, proof: &'t str, format: i64) -> Result<(), Flaw<'t>> {
        let (s, m, n) = (self.s, self.claim.m, self.s.modulus);
        if self.needed()[COLUMNS] < 1 {
            return Err(Flaw::unproved(proof, "the r elements next to m refute this claim"));
        }
        // Rows and columns from c on agree with nothing.
        let below_c = |i| s.steps_to(i, s.conductor);
        let floors = [by_class(n, |i| s.steps_into(m + i)), by_class(n, |_| 0)];
        let tops = [by_class(n, below_c), by_class(n, |i| s.steps_out(m - 1 - i).min(below_c(i)))];
        let mut root = [ROWS, COLUMNS].map(|side| Side::new(n, &floors[side], tops[side].clone()));
        if m == s.stable {
            // Lemma: shift. Row 0 is in A.
            root[COLUMNS].keep_below(s.agreeing(0));
        }
        let (mut open, mut last) = (vec![root], proof);
        for word in proof.split_ascii_whitespace() {
            let rule = Rule::read(word, format)?;
            let node = open.pop().ok_or("the tree is already complete");
            let done = node.and_then(|node| self.apply(rule, node, &mut open));
            // A stop cuts peeling and sharing short, so what they found is not used.
            Flaw::unless_stopped(self.monitor, word)?;
            done.map_err(|cause| Flaw::unproved(word, format!("`{word:.40}` fails: {cause}")))?;
            if open.len() as i64 * s.conductor > CERTIFICATE_DEPTH as i64 {
                return Err(Flaw::unreadable(word, "the tree is too deep for this conductor"));
            }
            last = word;
        }
        if open.is_empty() { Ok(()) } else { Err(Flaw::unproved(last, "a subtree is missing")) }
    }

    /// r and k.
    fn needed(&self) -> [i64; 2] {
        [self.claim.r, self.claim.spared(self.s) + 1]
    }

    /// Adds the children of `node` to `open`, with the first child on top.
    fn apply<'n>(&self, rule: Rule, mut node: Node<'n>, open: &mut Vec<Node<'n>>) -> Checked {
        let s = self.s;
        match rule {
            // Lemma: column 0.
            Rule::ColumnZero if self.claim.m != s.stable => return Err("it is only for numbers"),
            Rule::ColumnZero => node[ROWS].keep_below(s.agreeing(0)),
            // Lemma: Russian doll. The first row of A is row 0.
            Rule::Anchor { step } => {
                self.lies_below(1, 1, step)?;
                node[COLUMNS].keep_below(s.agreeing(0));
            }
            // Lemma: Russian doll. The last row of A lies below `end`.
            Rule::Width { end, step } => {
                self.lies_below(self.claim.r, end, step)?;
                let end = end.min(s.conductor);
                node[ROWS].keep_below(&by_class(s.modulus, |i| s.steps_to(i, end)));
            }
            // Lemma: closure. Either x is taken, or nothing in x + S is.
            Rule::Branch { side, x } => {
                if !self.peel(&mut node) || !node[side].has(x) {
                    return Err("peeling has dropped it, or has closed the node");
                }
                let mut taken = node.clone();
                taken[1 - side].keep_below(s.agreeing(x));
                if taken[1 - side].len == node[1 - side].len {
                    return Err("it agrees with all, so the branch gains nothing");
                }
                node[side].keep_below(s.outside(-x));
                open.push(std::mem::replace(&mut node, taken));
            }
            Rule::Doll { step, .. } if self.cited(step).is_none() => return Err(NOT_YET_PROVED),
            _ if !self.peel(&mut node) => return Ok(()),
            Rule::TooFew => return Err("enough rows and columns remain"),
            // Lemma: Russian doll. The j-th row of A is no lower than the j-th of the node.
            Rule::Doll { j, step } => {
                let row = (1..=self.claim.r).zip(node[ROWS].members()).find(|&(i, _)| i == j);
                return self.lies_below(j, row.ok_or("j must be from 1 to r")?.1 as i64, step);
            }
            Rule::Shares { side, p, q } => return self.share_out(&node, side, p, q),
        }
        open.push(node);
        Ok(())
    }

    /// Lemma: Russian doll. The j-th row of A lies below x, if δ^(r − j + 1)(m + x) ≥ value.
    fn lies_below(&self, j: i64, x: i64, step: i64) -> Checked {
        let Claim { r, m, value, .. } = self.claim;
        let cited = self.cited(step).ok_or(NOT_YET_PROVED)?;
        let follows = cited.implies(self.s, r - j + 1, m + x, value);
        follows.then_some(()).ok_or("the step that it cites does not give the bound needed")
    }

    fn cited(&self, step: i64) -> Option<&Claim> {
        self.earlier.get(usize::try_from(step - 1).ok()?)
    }

    /// Lemma: peeling. Drops each row that agrees with fewer than k columns, and each column that
    /// agrees with fewer than r rows, until there is none. Says whether enough of both remain.
    pub fn peel(&self, [rows, columns]: &mut Node<'_>) -> bool {
        let ([r, k], monitor) = (self.needed(), self.monitor);
        let loss = |x, other: &Side<'_>| other.loss(self.s.agreeing(x));
        let loss = |x, other: &Side<'_>| if monitor.is_stopped() { 0 } else { loss(x, other) };
        let mut before = 0;
        while rows.len >= r && columns.len >= k && columns.len != before {
            before = columns.len;
            rows.peel(r, columns.len - k, |x| loss(x, columns));
            if rows.len >= r {
                columns.peel(k, rows.len - r, |y| loss(y, rows));
            }
        }
        rows.len >= r && columns.len >= k
    }

    /// Lemma: shared losses, here in the words for `side` = rows. Each column has p shares.
    /// Each row in turn takes up to q of them, from the lowest columns that it disagrees with.
    pub fn share_out(&self, node: &Node<'_>, side: usize, p: i64, q: i64) -> Checked {
        let (rows, columns) = (&node[side], &node[1 - side]);
        // Bit y % 64 of word y / 64 says whether column y has shares left.
        let mut stocked = vec![0u64; self.s.conductor as usize / 64 + 1];
        columns.members().for_each(|y| stocked[y / 64] |= 1 << (y % 64));
        let (mut left, mut shortfall) = (vec![p as i32; 64 * stocked.len()], 0);
        for x in rows.members().take_while(|_| !self.monitor.is_stopped()) {
            let (mut wanted, mut at) = (q as i32, 0);
            while wanted > 0 && at < stocked.len() {
                match stocked[at] & self.s.elements_from(x + 1 + 64 * at) {
                    0 => at += 1,
                    disagreeing => {
                        let y = 64 * at + disagreeing.trailing_zeros() as usize;
                        (wanted, left[y]) = ((wanted - left[y]).max(0), (left[y] - wanted).max(0));
                        stocked[at] ^= u64::from(left[y] == 0) << (y % 64);
                    }
                }
            }
            shortfall += i64::from(wanted);
        }
        let held_by_a = self.needed()[side] * q - shortfall;
        let outside_b = p * (columns.len - self.needed()[1 - side]);
        (held_by_a > outside_b).then_some(()).ok_or("the shares do not rule out a counterexample")
    }
}
