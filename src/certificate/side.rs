//! The rows of a node, or its columns, held by residue class modulo the multiplicity n.
//!
//! The number i + t·n is in class i, at height t. The members of a class run from a floor up to
//! a top, which is not itself a member. Every rule only lowers tops (Lemma: heights).

/// How many classes are handled at once. Empty classes fill the last block.
pub(super) const BLOCK: usize = 64;

/// A byte where every height fits in one, and else a `u32`.
pub trait Height: Copy + Ord + std::ops::Sub<Output = Self> + Into<u32> + TryFrom<i64> {}
impl Height for u8 {}
impl Height for u32 {}

/// `height(i)` for each class i.
pub(super) fn by_class<H: Height>(n: i64, height: impl Fn(i64) -> i64) -> Vec<H> {
    let classes = 0..(n as usize).next_multiple_of(BLOCK) as i64;
    classes.map(|i| narrow(if i < n { height(i) } else { 0 })).collect()
}

fn narrow<H: Height>(height: i64) -> H {
    H::try_from(height).ok().expect("the type holds the height of c")
}

/// Σ max(aᵢ − bᵢ, 0). In this form the compiler adds 16 bytes at once, and in most others not.
fn excess<H: Height>(a: &[H], b: &[H]) -> i64 {
    let mut sum = 0;
    for (a, b) in a.chunks_exact(BLOCK).zip(b.chunks_exact(BLOCK)) {
        let terms: [H; BLOCK] = std::array::from_fn(|i| a[i] - a[i].min(b[i]));
        sum += terms.iter().map(|&term| term.into()).sum::<u32>();
    }
    sum.into()
}

#[derive(Clone)]
pub(super) struct Side<'a, H> {
    n: i64,
    floors: &'a [H],
    tops: Vec<H>,
    /// No member of the class disagrees with more of the other side than this. As both sides only
    /// shrink, that stays true in every descendant. `u16::MAX` says nothing.
    losses: Vec<u16>,
    /// How many members there are.
    pub len: i64,
}

impl<'a, H: Height> Side<'a, H> {
    pub fn new(n: i64, floors: &'a [H], tops: Vec<H>) -> Self {
        Self { n, floors, len: excess(&tops, floors), tops, losses: vec![u16::MAX; n as usize] }
    }

    pub fn has(&self, x: i64) -> bool {
        let (i, t) = ((x % self.n) as usize, (x / self.n) as u32);
        (self.floors[i].into()..self.tops[i].into()).contains(&t)
    }

    /// How many members disagree with one of the other side, which agrees with those below the
    /// limits. No floor is above its limit (Lemma: heights).
    pub fn loss(&self, limits: &[H]) -> i64 {
        excess(&self.tops, limits)
    }

    /// Keeps the members below the limit of their class.
    pub fn keep_below(&mut self, limits: &[H]) {
        self.tops.iter_mut().zip(limits).for_each(|(top, &limit)| *top = limit.min(*top));
        self.len = excess(&self.tops, self.floors);
    }

    /// Drops each member x that disagrees with more than `slack` of the other side, as `loss(x)`
    /// counts them. It stops early once fewer than `needed` are left.
    pub fn peel(&mut self, needed: i64, slack: i64, loss: impl Fn(i64) -> i64) {
        let harmless = slack.min(i64::from(u16::MAX) - 1) as u16;
        for (i, known) in self.losses.iter_mut().enumerate().filter(|(_, loss)| **loss > harmless) {
            let (floor, mut top) = (self.floors[i].into() as i64, self.tops[i].into() as i64);
            // x + n agrees with no more than x does, so all above a dropped member go too. The
            // stride grows while members fail, and the class is done when its highest one stays.
            let mut failures = 0;
            *known = 0;
            while top > floor {
                let t = floor.max(top - (1 << (failures / 4)));
                let loss = loss(i as i64 + t * self.n);
                if loss > slack {
                    (self.len, top, failures) = (self.len - (top - t), t, failures + 1);
                } else if t + 1 < top {
                    failures = 0;
                } else {
                    *known = u16::try_from(loss).unwrap_or(u16::MAX);
                    break;
                }
            }
            self.tops[i] = narrow(top);
            if self.len < needed {
                break;
            }
        }
    }

    /// The members, with x as bit x % 64 of word x / 64.
    pub fn bits(&self) -> Vec<u64> {
        let (n, highest) = (self.n as usize, self.tops.iter().map(|&top| top.into()).max());
        let mut words = vec![0; (highest.unwrap_or(0) as usize * n).div_ceil(64)];
        for (i, (&floor, &top)) in self.floors.iter().zip(&self.tops).enumerate() {
            for x in (floor.into()..top.into()).map(|t| i + t as usize * n) {
                words[x / 64] |= 1 << (x % 64);
            }
        }
        words
    }

    /// The members, in increasing order.
    pub fn members(&self) -> impl Iterator<Item = usize> {
        self.bits().into_iter().enumerate().flat_map(|(at, word)| ones(at, word))
    }
}

/// The set bits of word number `at`, in increasing order.
pub(super) fn ones(at: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| 64 * at + word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        lowest
    })
}
