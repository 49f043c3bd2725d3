//! Lower bounds: a tree that leaves no room for a counterexample.
//!
//! Row x is the element m + x, and column y is the element m − 1 − y. They agree if x + y + 1 is a
//! gap, so that the column does not divide the row. If δ^r(m) ≥ value were false, there would be r
//! rows A and at least k columns B that all agree (Lemma: the least counterexample). A node holds
//! the rows and columns that may still be in A and B.

use super::claim::Claim;
use super::outcome::Flaw;
use super::read::{COLUMNS, ROWS, Rule};
use super::side::{BLOCK, Height, Side, by_class, ones};
use super::sieve::Sieve;
use crate::limits::CERTIFICATE_DEPTH;
use crate::monitor::Monitor;

const NOT_YET_PROVED: &str = "it cites a step that is not proved before this one";

/// The rows, then the columns.
type Node<'a, H> = [Side<'a, H>; 2];

type Checked = Result<(), &'static str>;

/// What the trees of one certificate have in common.
pub(super) struct Forest<'a, H> {
    s: &'a Sieve,
    format: i64,
    monitor: &'a Monitor,
    /// At c + z, for z from −c on: `s.steps_into(z)`, or the height of c if that is less.
    limits: Vec<H>,
    /// Bit j of `elements[z % 64][z / 64]` says whether z + j is in S.
    elements: Vec<Vec<u64>>,
}

impl<'a, H: Height> Forest<'a, H> {
    /// `None` if a height would not fit in `H`.
    pub fn new(s: &'a Sieve, format: i64, monitor: &'a Monitor) -> Option<Self> {
        let (c, highest) = (s.conductor, s.steps_to(0, s.conductor));
        let limits = (-c..=c + s.multiplicity + BLOCK as i64).map(|z| s.steps_into(z).min(highest));
        let limits = limits.map(|limit| H::try_from(limit).ok()).collect::<Option<_>>()?;
        let (mut elements, mut word) = (vec![vec![u64::MAX; c as usize / 32 + 2]; 64], u64::MAX);
        for z in (0..c as usize).rev() {
            word = word << 1 | u64::from(s.contains(z as i64));
            elements[z % 64][z / 64] = word;
        }
        Some(Self { s, format, monitor, limits, elements })
    }

    /// Checks the last of the claims. Its tree may cite the others.
    pub fn check<'t>(&self, claims: &[Claim], proof: &'t str) -> Result<(), Flaw<'t>> {
        let (claim, earlier) = claims.split_last().expect("a claim to check");
        let (s, m, n) = (self.s, claim.m, self.s.multiplicity);
        let tree = Tree { forest: self, claim, earlier, needed: [claim.r, claim.spared(s) + 1] };
        if tree.needed[COLUMNS] < 1 {
            return Err(Flaw::unproved(proof, "the r elements next to m refute this claim"));
        }
        // Rows and columns from c on agree with nothing.
        let below_c = |i| s.steps_to(i, s.conductor);
        let floors = [by_class(n, |i| s.steps_into(m + i)), by_class(n, |_| 0)];
        let tops = [by_class(n, below_c), by_class(n, |i| s.steps_out(m - 1 - i).min(below_c(i)))];
        let mut root = [ROWS, COLUMNS].map(|side| Side::new(n, &floors[side], tops[side].clone()));
        if m == s.stable {
            // Lemma: shift. Row 0 is in A.
            root[COLUMNS].keep_below(self.agreeing(0));
        }
        let (mut open, mut last) = (vec![root], proof);
        for word in proof.split_ascii_whitespace() {
            let rule = Rule::read(word, self.format)?;
            let node = open.pop().ok_or("the tree is already complete");
            let done = node.and_then(|node| tree.apply(rule, node, &mut open));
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

    /// For each class, the height below which its members y have z + y outside S.
    fn outside(&self, z: i64) -> &[H] {
        &self.limits[(self.s.conductor + z) as usize..]
    }

    /// The same for the y that agree with x.
    fn agreeing(&self, x: i64) -> &[H] {
        self.outside(x + 1)
    }
}

struct Tree<'a, H> {
    forest: &'a Forest<'a, H>,
    claim: &'a Claim,
    earlier: &'a [Claim],
    /// r and k.
    needed: [i64; 2],
}

impl<H: Height> Tree<'_, H> {
    /// Adds the children of `node` to `open`, with the first child on top.
    fn apply<'n>(&self, rule: Rule, mut node: Node<'n, H>, open: &mut Vec<Node<'n, H>>) -> Checked {
        let (forest, s) = (self.forest, self.forest.s);
        match rule {
            // Lemma: column 0.
            Rule::ColumnZero if self.claim.m != s.stable => return Err("it is only for numbers"),
            Rule::ColumnZero => node[ROWS].keep_below(forest.agreeing(0)),
            // Lemma: Russian doll. The first row of A is row 0.
            Rule::Anchor { step } => {
                self.lies_below(1, 1, step)?;
                node[COLUMNS].keep_below(forest.agreeing(0));
            }
            // Lemma: Russian doll. The last row of A lies below `end`.
            Rule::Width { end, step } => {
                self.lies_below(self.claim.r, end, step)?;
                let end = end.min(s.conductor);
                node[ROWS].keep_below(&by_class(s.multiplicity, |i| s.steps_to(i, end)));
            }
            // Lemma: closure. Either x is taken, or nothing in x + S is.
            Rule::Branch { side, x } => {
                if !self.peel(&mut node) || !node[side].has(x) {
                    return Err("peeling has dropped it, or has closed the node");
                }
                let mut taken = node.clone();
                taken[1 - side].keep_below(forest.agreeing(x));
                if taken[1 - side].len == node[1 - side].len {
                    return Err("it agrees with all, so the branch gains nothing");
                }
                node[side].keep_below(forest.outside(-x));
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
        let Claim { r, m, value, .. } = *self.claim;
        let cited = self.cited(step).ok_or(NOT_YET_PROVED)?;
        let follows = cited.implies(self.forest.s, r - j + 1, m + x, value);
        follows.then_some(()).ok_or("the step that it cites does not give the bound needed")
    }

    fn cited(&self, step: i64) -> Option<&Claim> {
        self.earlier.get(usize::try_from(step - 1).ok()?)
    }

    /// Lemma: peeling. Drops each row that agrees with fewer than k columns, and each column that
    /// agrees with fewer than r rows, until there is none. Says whether enough of both remain.
    fn peel(&self, [rows, columns]: &mut Node<'_, H>) -> bool {
        let ([r, k], monitor) = (self.needed, self.forest.monitor);
        let loss = |x, other: &Side<'_, H>| other.loss(self.forest.agreeing(x));
        let loss = |x, other: &Side<'_, H>| if monitor.is_stopped() { 0 } else { loss(x, other) };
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
    fn share_out(&self, node: &Node<'_, H>, side: usize, p: i64, q: i64) -> Checked {
        let (rows, columns) = (&node[side], &node[1 - side]);
        let mut stocked = columns.bits();
        let mut left = vec![p as i32; 64 * stocked.len()];
        let mut shortfall = 0;
        for x in rows.members().take_while(|_| !self.forest.monitor.is_stopped()) {
            let disagreeing = &self.forest.elements[(x + 1) % 64][(x + 1) / 64..];
            let mut wanted = q as i32;
            'row: for (at, (stock, lost)) in stocked.iter_mut().zip(disagreeing).enumerate() {
                for y in ones(at, *stock & lost) {
                    if left[y] > wanted {
                        (left[y], wanted) = (left[y] - wanted, 0);
                        break 'row;
                    }
                    wanted -= left[y];
                    *stock ^= 1 << (y % 64);
                }
            }
            shortfall += i64::from(wanted);
        }
        let held_by_a = self.needed[side] * q - shortfall;
        let outside_b = p * (columns.len - self.needed[1 - side]);
        (held_by_a > outside_b).then_some(()).ok_or("the shares do not rule out a counterexample")
    }
}

#[test]
fn each_long_loop_heeds_a_stop() {
    let (text, monitor) = ("74", &Monitor::default());
    let s = &Sieve::new(&[7, 10, 15], text, monitor).ok().unwrap();
    let claim = &Claim { r: 2, m: 67, relation: super::Relation::AtMost, value: 41 };
    let forest = &Forest::<u8>::new(s, 2, monitor).unwrap();
    let tree = Tree { forest, claim, earlier: &[], needed: [4, 16] };
    let node = [(); 2].map(|()| Side::new(7, &[0; BLOCK], by_class(7, |_| 4)));
    let outcomes = || {
        let sieved = Sieve::new(&[7, 10, 15], text, monitor).is_ok();
        let counted = super::witness::check(s, *claim, text, monitor).is_ok();
        [sieved, counted, !tree.peel(&mut node.clone()), tree.share_out(&node, 0, 1, 9).is_err()]
    };
    assert_eq!(outcomes(), [true; 4]);
    monitor.stop();
    assert_eq!(outcomes(), [false; 4]);
}
