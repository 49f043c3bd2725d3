//! Lower bounds: a tree that leaves no room for a counterexample.
//!
//! Row x is the element m + x, and column y is the element m − 1 − y. They agree if x + y + 1 is a
//! gap, so that the column does not divide the row. If δ^r(m) ≥ value were false, there would be r
//! rows A and at least k columns B that all agree (Lemma: the least counterexample). A node holds
//! the rows and columns that may still be in A and B.

use super::bits::Bits;
use super::claim::Claim;
use super::outcome::Flaw;
use super::read::{COLUMNS, ROWS, Rule};
use super::sieve::Sieve;
use crate::limits::CERTIFICATE_DEPTH;
use crate::monitor::Monitor;

const NOT_YET_PROVED: &str = "it cites a step that is not proved before this one";

/// The one cause that is no fault of the word.
const STOPPED: &str = "stopped";

/// The rows, then the columns.
type Node = [Bits; 2];

/// `earlier` holds the claims that the tree may cite.
pub(super) fn check<'a>(
    s: &Sieve,
    claim: &Claim,
    proof: &'a str,
    format: i64,
    earlier: &[Claim],
    monitor: &Monitor,
) -> Result<(), Flaw<'a>> {
    let tree = Tree { s, claim, earlier, monitor, needed: [claim.r, claim.spared(s) + 1] };
    if tree.needed[COLUMNS] < 1 {
        return Err(Flaw::unproved(proof, "the r elements next to m refute this claim"));
    }
    let mut open = vec![tree.root()];
    let mut last = proof;
    for word in proof.split_ascii_whitespace() {
        Flaw::unless_stopped(monitor, word)?;
        let rule = Rule::read(word, format)?;
        let refuse = |cause| Flaw::unproved(word, format!("`{word:.40}` fails: {cause}"));
        let node = open.pop().ok_or_else(|| refuse("the tree is already complete"))?;
        tree.apply(rule, node, &mut open).map_err(|cause| match cause {
            STOPPED => Flaw::stopped(word),
            _ => refuse(cause),
        })?;
        if open.len() as i64 * s.conductor > CERTIFICATE_DEPTH as i64 {
            return Err(Flaw::unreadable(word, "the tree is too deep for this conductor"));
        }
        last = word;
    }
    if open.is_empty() { Ok(()) } else { Err(Flaw::unproved(last, "a subtree is missing")) }
}

struct Tree<'a> {
    s: &'a Sieve,
    claim: &'a Claim,
    earlier: &'a [Claim],
    monitor: &'a Monitor,
    /// r and k.
    needed: [i64; 2],
}

impl Tree<'_> {
    /// Rows and columns from c on agree with nothing.
    fn root(&self) -> Node {
        let (s, m) = (self.s, self.claim.m);
        let rows = Bits::from_fn(s.conductor, |x| s.contains(m + x));
        let mut columns = Bits::from_fn(s.conductor, |y| s.contains(m - 1 - y));
        if m == s.stable {
            // Lemma: shift. Row 0 is in A.
            columns.retain(|y| self.agree(0, y));
        }
        [rows, columns]
    }

    fn go_on(&self) -> Result<(), &'static str> {
        self.monitor.go_on().or(Err(STOPPED))
    }

    fn agree(&self, x: i64, y: i64) -> bool {
        self.s.gaps.has(x + y + 1)
    }

    /// Adds the children of `node` to `open`, with the first child on top.
    fn apply(&self, rule: Rule, mut node: Node, open: &mut Vec<Node>) -> Result<(), &'static str> {
        match rule {
            // Lemma: column 0.
            Rule::ColumnZero if self.claim.m != self.s.stable => {
                return Err("it serves only a claim about a number");
            }
            Rule::ColumnZero => {
                node[ROWS].retain(|x| self.agree(x, 0));
                open.push(node);
            }
            // Lemma: Russian doll. The first row of A is row 0.
            Rule::Anchor { step } => {
                self.lies_below(1, 1, step)?;
                node[COLUMNS].retain(|y| self.agree(0, y));
                open.push(node);
            }
            // Lemma: Russian doll. The last row of A lies below `end`.
            Rule::Width { end, step } => {
                self.lies_below(self.claim.r, end, step)?;
                node[ROWS].retain(|x| x < end);
                open.push(node);
            }
            // Lemma: closure. Either x is taken, or nothing in x + S is.
            Rule::Branch { side, x } => {
                if !self.peel(&mut node)? || !node[side].has(x) {
                    return Err("peeling has dropped it, or has closed the node");
                }
                let mut taken = node.clone();
                taken[1 - side].retain(|y| self.agree(x, y));
                if taken[1 - side].len() == node[1 - side].len() {
                    return Err("it agrees with all, so the branch gains nothing");
                }
                node[side].retain(|z| !self.s.contains(z - x));
                open.extend([node, taken]);
            }
            Rule::Doll { step, .. } if self.cited(step).is_none() => return Err(NOT_YET_PROVED),
            _ if !self.peel(&mut node)? => {}
            Rule::TooFew => return Err("enough rows and columns remain"),
            // Lemma: Russian doll. The j-th row of A is no lower than the j-th of the node.
            Rule::Doll { j, step } => {
                let row = (1..=self.claim.r).zip(node[ROWS].members()).find(|&(i, _)| i == j);
                self.lies_below(j, row.ok_or("j must be from 1 to r")?.1, step)?;
            }
            Rule::Shares { side, shares, quota } => self.share_out(&node, side, shares, quota)?,
        }
        Ok(())
    }

    /// Lemma: Russian doll. The j-th row of A lies below x, if δ^(r − j + 1)(m + x) ≥ value.
    fn lies_below(&self, j: i64, x: i64, step: i64) -> Result<(), &'static str> {
        let Claim { r, m, value, .. } = *self.claim;
        let cited = self.cited(step).ok_or(NOT_YET_PROVED)?;
        let follows = cited.implies(self.s, r - j + 1, m + x, value);
        follows.then_some(()).ok_or("the step that it cites does not give the bound needed")
    }

    fn cited(&self, step: i64) -> Option<&Claim> {
        self.earlier.get(usize::try_from(step - 1).ok()?)
    }

    /// Lemma: peeling. Drops each row that agrees with fewer than k columns, and each column that
    /// agrees with fewer than r rows, until there is none. Says whether enough of both remain.
    fn peel(&self, node: &mut Node) -> Result<bool, &'static str> {
        let n = self.s.multiplicity;
        for (turn, side) in [ROWS, COLUMNS].into_iter().cycle().enumerate() {
            let before = node[side].len();
            // x + n agrees with no more than x does, so a residue class loses a top part. Its length
            // is found by doubling and halving.
            for mut top in Vec::from_iter(node[side].missing(&node[side], n)) {
                let mut length = 1;
                while length > 0 {
                    self.go_on()?;
                    let x = top - (length - 1) * n;
                    let agreeing = || node[1 - side].count_hitting(&self.s.gaps, x + 1);
                    if node[side].has(x) && agreeing() < self.needed[1 - side] {
                        (0..length).for_each(|i| node[side].remove(x + i * n));
                        (top, length) = (x - n, 2 * length);
                    } else {
                        length /= 2;
                    }
                }
            }
            node[side].trim();
            if node[side].len() < self.needed[side] {
                return Ok(false);
            }
            if node[side].len() == before && turn > 0 {
                break;
            }
        }
        Ok(true)
    }

    /// Lemma: shared losses, here in the words for `side` = rows. Each column has `shares` shares.
    /// Each row in turn takes up to `quota` of them, from the lowest columns that it disagrees with.
    fn share_out(
        &self,
        node: &Node,
        side: usize,
        shares: i64,
        quota: i64,
    ) -> Result<(), &'static str> {
        let (rows, columns) = (&node[side], &node[1 - side]);
        let mut left = vec![shares; self.s.conductor as usize];
        let mut stocked = columns.clone();
        let mut shortfall = 0;
        for x in rows.members() {
            self.go_on()?;
            let (mut wanted, mut emptied) = (quota, Vec::new());
            for y in stocked.missing(&self.s.gaps, x + 1) {
                let given = wanted.min(left[y as usize]);
                (wanted, left[y as usize]) = (wanted - given, left[y as usize] - given);
                if left[y as usize] > 0 {
                    break;
                }
                emptied.push(y);
            }
            emptied.into_iter().for_each(|y| stocked.remove(y));
            shortfall += wanted;
        }
        let held_by_a = self.needed[side] * quota - shortfall;
        let outside_b = shares * (columns.len() - self.needed[1 - side]);
        (held_by_a > outside_b).then_some(()).ok_or("the shares do not rule out a counterexample")
    }
}

#[cfg(test)]
mod tests {
    use super::super::read::Relation;
    use super::super::{RefusalKind, witness};
    use super::*;

    #[test]
    fn each_long_loop_heeds_a_stop() {
        let (text, monitor) = ("74", &Monitor::default());
        let s = &Sieve::new(&[7, 10, 15], text, monitor).ok().unwrap();
        let claim = &Claim { r: 2, m: 67, relation: Relation::AtMost, value: 41 };
        let tree = Tree { s, claim, earlier: &[], monitor, needed: [2, 12] };
        assert!(witness::check(s, claim, text, monitor).is_ok());

        monitor.stop();
        let kind = |flaw: Option<Flaw<'_>>| flaw.map(|flaw| flaw.placed_in(text).kind);
        assert_eq!(kind(Sieve::new(&[7, 10, 15], text, monitor).err()), Some(RefusalKind::Stopped));
        assert_eq!(kind(witness::check(s, claim, text, monitor).err()), Some(RefusalKind::Stopped));
        assert_eq!(tree.peel(&mut tree.root()), Err(STOPPED));
        assert_eq!(tree.share_out(&tree.root(), ROWS, 1, 1), Err(STOPPED));
    }
}
