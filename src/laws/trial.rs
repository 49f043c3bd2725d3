//! The instances of one law on one semigroup.

use std::fmt::{Arguments, Debug};

/// In each check, `at` names the instance and `found` comes from the definitions.
#[derive(Default)]
pub(super) struct Trial {
    /// Whether the law's wrong variant is on trial, and not the law.
    pub is_varied: bool,
    pub instances: u64,
    pub failures: u64,
    /// The instance, what was found, and what was claimed.
    pub first_failure: Option<[String; 3]>,
}

impl Trial {
    /// What the statement has, or else what its wrong variant has.
    pub fn vary<T>(&self, right: T, wrong: T) -> T {
        if self.is_varied { wrong } else { right }
    }

    pub fn equal<T: PartialEq + Debug>(&mut self, at: Arguments<'_>, found: T, claimed: T) {
        self.note(found == claimed, at, &found, format_args!("{claimed:?}"));
    }

    pub fn at_most<T: Ord + Debug>(&mut self, at: Arguments<'_>, found: T, bound: T) {
        self.note(found <= bound, at, &found, format_args!("at most {bound:?}"));
    }

    pub fn at_least<T: Ord + Debug>(&mut self, at: Arguments<'_>, found: T, bound: T) {
        self.note(found >= bound, at, &found, format_args!("at least {bound:?}"));
    }

    fn note(&mut self, holds: bool, at: Arguments<'_>, found: &dyn Debug, claimed: Arguments<'_>) {
        self.instances += 1;
        if !holds {
            self.failures += 1;
            let sides = || [at.to_string(), format!("{found:?}"), claimed.to_string()];
            self.first_failure.get_or_insert_with(sides);
        }
    }
}
