//! The rows of a node, or its columns, held by residue class modulo an element n of S.
//!
//! The number i + t·n is in class i, at height t. The members of a class run from a floor up to
//! a top, which is not itself a member. Every rule only lowers tops (Lemma: heights).

/// How many classes are handled at once. Empty classes fill the last block.
pub const BLOCK: usize = 64;

/// `height(i)` for each class i. No row or column is as high as 255, so that stands for more.
pub fn by_class(n: i64, height: impl Fn(i64) -> i64) -> Vec<u8> {
    let classes = 0..(n as usize).next_multiple_of(BLOCK) as i64;
    classes.map(|i| if i < n { height(i).min(255) as u8 } else { 0 }).collect()
}

/// Σ max(aᵢ − bᵢ, 0). In this form the compiler adds 16 bytes at once, and in most others not.
fn excess(a: &[u8], b: &[u8]) -> i64 {
    let mut sum = 0;
    for (a, b) in a.chunks_exact(BLOCK).zip(b.chunks_exact(BLOCK)) {
        let terms: [u8; BLOCK] = std::array::from_fn(|i| a[i].saturating_sub(b[i]));
        sum += terms.iter().map(|&term| u32::from(term)).sum::<u32>();
    }
    sum.into()
}

#[derive(Clone)]
pub struct Side<'a> {
    n: i64,
    floors: &'a [u8],
    tops: Vec<u8>,
    /// No member of the class disagrees with more of the other side than this. As both sides only
    /// shrink, that stays true in every descendant.
    losses: Vec<i32>,
    /// How many members there are.
    pub len: i64,
}

impl<'a> Side<'a> {
    pub fn new(n: i64, floors: &'a [u8], tops: Vec<u8>) -> Self {
        Self { n, floors, len: excess(&tops, floors), tops, losses: vec![i32::MAX; n as usize] }
    }

    pub fn has(&self, x: i64) -> bool {
        let (i, t) = ((x % self.n) as usize, x / self.n);
        (self.floors[i].into()..self.tops[i].into()).contains(&t)
    }

    /// The members, in increasing order.
    pub fn members(&self) -> impl Iterator<Item = usize> {
        let (floors, tops, n) = (self.floors, &self.tops, self.n as usize);
        let at_height = move |t| (0..n).filter(move |&i| floors[i] <= t && t < tops[i]);
        let highest = tops.iter().copied().max().unwrap_or(0);
        (0..highest).flat_map(move |t| at_height(t).map(move |i| i + usize::from(t) * n))
    }

    /// How many members disagree with one of the other side, which agrees with those below the
    /// limits. No floor is above its limit (Lemma: heights).
    pub fn loss(&self, limits: &[u8]) -> i64 {
        excess(&self.tops, limits)
    }

    /// Keeps the members below the limit of their class.
    pub fn keep_below(&mut self, limits: &[u8]) {
        self.tops.iter_mut().zip(limits).for_each(|(top, &limit)| *top = limit.min(*top));
        self.len = excess(&self.tops, self.floors);
    }

    /// Drops each member x that disagrees with more than `slack` of the other side, as `loss(x)`
    /// counts them. It stops early once fewer than `needed` are left.
    pub fn peel(&mut self, needed: i64, slack: i64, loss: impl Fn(i64) -> i64) {
        for (i, (top, most)) in self.tops.iter_mut().zip(&mut self.losses).enumerate() {
            // x + n agrees with no more than x does, so a class is done when its highest stays.
            while i64::from(*most) > slack && *top > self.floors[i] && self.len >= needed {
                *most = loss(i as i64 + i64::from(*top - 1) * self.n) as i32;
                if i64::from(*most) > slack {
                    (*top, self.len) = (*top - 1, self.len - 1);
                }
            }
        }
    }
}
