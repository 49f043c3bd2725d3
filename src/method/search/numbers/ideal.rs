//! One block, as the configurations that it gives for every r.

use crate::method::search::target::board::Heights;

/// A set M − S, by its greatest member in each class. Its r greatest members form a configuration
/// for every r, so one good block improves many values.
pub(super) struct Ideal(pub Vec<i64>);

impl Ideal {
    /// The ideal whose members from 0 up are `rows`, and whose holes below 0 are `columns`.
    pub fn new(n: usize, rows: &Heights, columns: &Heights) -> Self {
        let classes = rows.as_flattened()[..n].iter().zip(columns.as_flattened()[..n].iter().rev());
        let top = |(i, (&above, &holes)): (usize, (&u8, &u8))| {
            i as i64 + n as i64 * (i64::from(above) - 1 - i64::from(holes))
        };
        Self(classes.enumerate().map(top).collect())
    }

    /// The members, from the greatest down.
    pub fn members(&self) -> impl Iterator<Item = i64> + '_ {
        let greatest = self.0.iter().copied().max().unwrap_or(0);
        let passed = self.0.len() - 1 - greatest.rem_euclid(self.0.len() as i64) as usize;
        let tops = self.0.iter().rev().cycle().skip(passed);
        (i64::MIN..=greatest)
            .rev()
            .zip(tops)
            .inspect(|_| crate::odometer::tick(1))
            .filter(|&(z, &top)| z <= top)
            .map(|(z, _)| z)
    }
}
