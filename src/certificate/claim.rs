//! What a step claims, and what follows from that.

use super::outcome::Flaw;
use super::read::{Relation, Step};
use super::sieve::Sieve;

/// δ^r(m) ≤ value, or δ^r(m) ≥ value. A claim about E(S, r) is one about δ^r(m₀).
#[derive(Clone, Copy)]
pub struct Claim {
    pub r: i64,
    pub m: i64,
    pub relation: Relation,
    pub value: i64,
}

impl Claim {
    pub fn new<'a>(s: &Sieve, step: &Step<'a>) -> Result<Self, Flaw<'a>> {
        let Step { r, relation, value, .. } = *step;
        match step.m {
            _ if r < 1 => Err(Flaw::unreadable(step.proof, "r must be at least 1")),
            None => Ok(Self { r, m: s.stable, relation, value: value + s.offset() }),
            Some(m) if m < s.stable => Ok(Self { r, m, relation, value }),
            Some(_) => Err(Flaw::unreadable(step.proof, "a distance step needs m < 2c - 1")),
        }
    }

    /// How many elements below m a configuration of this value leaves out of its divisors.
    pub fn spared(&self, s: &Sieve) -> i64 {
        self.r + s.below(self.m) - self.value
    }

    /// The claim itself and, at m₀, its mirror image (Lemma: duality).
    pub fn with_dual(self, s: &Sieve) -> impl Iterator<Item = Self> {
        let (r, spared) = match self.relation {
            Relation::AtMost => (self.spared(s), self.r),
            Relation::AtLeast => (self.spared(s) + 1, self.r - 1),
        };
        let dual = Self { r, value: r + s.below(self.m) - spared, ..self };
        std::iter::once(self).chain((self.m == s.stable && r >= 1).then_some(dual))
    }

    /// Whether this claim shows that δ^r(m) ≥ value.
    pub fn implies(self, s: &Sieve, r: i64, m: i64, value: i64) -> bool {
        let shows = |known: Self| {
            // Lemma: growth. Each further element adds at least one divisor.
            let at_its_own_m = known.value + (r - known.r);
            let ahead = s.next(m) - known.m;
            let reaches = if known.m == s.stable {
                // Lemma: the Goppa-like bound. It moves with m, in either direction.
                at_its_own_m + ahead >= value
            } else {
                // Lemma: monotony. It holds at every later m.
                ahead >= 0 && at_its_own_m >= value
            };
            known.r <= r && reaches
        };
        self.relation == Relation::AtLeast && self.with_dual(s).any(shows)
    }
}
