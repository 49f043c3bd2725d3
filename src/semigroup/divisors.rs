//! Divisors: D(x) = S ∩ (x − S).

use super::Semigroup;
use crate::error::{Result, at_most};
use crate::limits;

impl Semigroup {
    /// Whether `y` divides `x`: both `y` and `x - y` are elements (Definition 1).
    pub fn divides(&self, y: u64, x: u64) -> bool {
        y <= x && self.contains(y) && self.contains(x - y)
    }

    /// D(x) in increasing order (Algorithm 1). A gap has no divisors.
    pub fn divisors(&self, x: u64) -> impl Iterator<Item = u64> + '_ {
        (0..=x).filter(move |&y| self.divides(y, x))
    }

    /// ν(x) = #D(x), in about as many steps as the multiplicity.
    pub fn nu(&self, x: u64) -> u64 {
        if x >= self.stable_from() {
            return x.saturating_add(1) - 2 * self.genus();
        }
        // In each class, the divisors run from its least element to x less the least of another.
        let n = self.multiplicity();
        let count = |class: u64| {
            let room =
                x.checked_sub(self.apery.least(class) + self.apery.least((x - class) % n))?;
            Some(room / n + 1)
        };
        (0..n.min(x + 1)).filter_map(count).sum()
    }

    /// D(M), the union of D(x) over `set`, in increasing order.
    ///
    /// Refused if an element is past [`limits::DIVIDEND`], or there are more divisors than
    /// [`limits::VALUES`].
    pub fn divisors_of(&self, set: &[u64]) -> Result<Vec<u64>> {
        let top = set.iter().copied().max().unwrap_or(0);
        at_most("an element whose divisors are listed", top, limits::DIVIDEND)?;
        let divisors = self.divisors_while(set, || true);
        let divisors: Vec<u64> = divisors.take(limits::VALUES as usize + 1).collect();
        at_most("the number of divisors to list", divisors.len() as u64, limits::VALUES)?;
        Ok(divisors)
    }

    /// D(M) in increasing order, for as long as `go_on` allows.
    pub(crate) fn divisors_while(
        &self,
        set: &[u64],
        go_on: impl Fn() -> bool,
    ) -> impl Iterator<Item = u64> {
        let top = set.iter().copied().max().unwrap_or(0);
        (0..=top).take_while(move |_| go_on()).filter(self.divides_any(set))
    }

    /// #D(M), by testing each candidate against Definition 1.
    ///
    /// It takes about (c + max M − min M) · #M steps, however large the elements are.
    pub fn count_divisors(&self, set: &[u64]) -> u64 {
        self.count_divisors_while(set, || true)
    }

    /// The same, which is too small if `go_on` ever says no.
    pub(crate) fn count_divisors_while(&self, set: &[u64], go_on: impl Fn() -> bool) -> u64 {
        let (Some(&bottom), Some(&top)) = (set.iter().min(), set.iter().max()) else {
            return 0;
        };
        // Each element of S that lies a conductor below a member divides that member.
        let sure = bottom.saturating_sub(self.conductor());
        let tested = (sure..=top)
            .take_while(|y| y % 64 > 0 || go_on())
            .filter(self.divides_any(set))
            .count();
        self.count_below(sure).saturating_add(tested as u64)
    }

    fn divides_any(&self, set: &[u64]) -> impl Fn(&u64) -> bool {
        // The greatest member is the likeliest to have a given divisor.
        let mut set = set.to_vec();
        set.sort_unstable();
        move |&y| {
            self.contains(y)
                && set.iter().rev().map_while(|x| x.checked_sub(y)).any(|rest| self.contains(rest))
        }
    }
}
