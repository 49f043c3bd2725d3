//! A finite set of natural numbers: i is a member if bit i % 64 of word i / 64 is set.

#[derive(Clone)]
pub(super) struct Bits(Vec<u64>);

impl Bits {
    /// The numbers below `end` that pass the test.
    pub fn from_fn(end: i64, test: impl Fn(i64) -> bool) -> Self {
        let word = |first: i64| {
            (first..end.min(first + 64)).map(|i| u64::from(test(i)) << (i - first)).sum()
        };
        Self((0..end).step_by(64).map(word).collect())
    }

    pub fn has(&self, i: i64) -> bool {
        i >= 0 && self.0.get(i as usize / 64).is_some_and(|word| word >> (i % 64) & 1 == 1)
    }

    pub fn remove(&mut self, i: i64) {
        self.0[i as usize / 64] &= !(1 << (i % 64));
    }

    pub fn len(&self) -> i64 {
        self.0.iter().map(|word| i64::from(word.count_ones())).sum()
    }

    /// The members, in increasing order.
    pub fn members(&self) -> impl Iterator<Item = i64> {
        members(self.0.iter().copied())
    }

    pub fn retain(&mut self, test: impl Fn(i64) -> bool) {
        for (word, first) in self.0.iter_mut().zip((0..).step_by(64)) {
            *word = members([*word].into_iter()).map(|i| u64::from(test(first + i)) << i).sum();
        }
        self.trim();
    }

    /// Forgets the empty words at the end, which only take time.
    pub fn trim(&mut self) {
        while self.0.pop_if(|word| *word == 0).is_some() {}
    }

    /// How many members i have i + `shift` in `other`, whose last word must be empty.
    pub fn count_hitting(&self, other: &Self, shift: i64) -> i64 {
        let pairs = other.0[shift as usize / 64..].windows(2);
        let common =
            self.0.iter().zip(pairs).map(|(word, pair)| word & straddle(pair[0], pair[1], shift));
        common.map(|word| i64::from(word.count_ones())).sum()
    }

    /// The members i that do not have i + `shift` in `other`, in increasing order.
    pub fn missing(&self, other: &Self, shift: i64) -> impl Iterator<Item = i64> {
        let word = move |at: usize| other.0.get(shift as usize / 64 + at).copied().unwrap_or(0);
        let words = self.0.iter().enumerate();
        members(words.map(move |(at, own)| own & !straddle(word(at), word(at + 1), shift)))
    }
}

/// The 64 bits from bit `shift` % 64 of `low` on.
fn straddle(low: u64, high: u64, shift: i64) -> u64 {
    low >> (shift & 63) | high << 1 << (63 - (shift & 63))
}

fn members(words: impl Iterator<Item = u64>) -> impl Iterator<Item = i64> {
    words.zip((0..).step_by(64)).flat_map(|(mut word, first): (u64, i64)| {
        std::iter::from_fn(move || {
            let lowest = (word != 0).then(|| first + i64::from(word.trailing_zeros()));
            word &= word.wrapping_sub(1);
            lowest
        })
    })
}
