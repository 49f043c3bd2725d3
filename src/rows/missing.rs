//! Counts what was asked and is not in the table, to say why at the end.

use crate::method::{Answer, Method, Reason, Solver};

use super::value::Value;

#[derive(Default)]
pub struct Missing {
    bounded: Vec<(Option<Reason>, usize)>,
    inapplicable: usize,
    semigroups: usize,
    /// Semigroups for which a range is empty.
    unasked: usize,
}

impl Missing {
    pub fn was_stopped(&self) -> bool {
        self.bounded
            .iter()
            .any(|(reason, _)| matches!(reason, Some(Reason::Stopped | Reason::Time)))
    }

    pub fn has_bounds(&self) -> bool {
        !self.bounded.is_empty()
    }

    /// `values` are those of one semigroup.
    pub fn of(values: &[Value<'_>]) -> Self {
        let unasked = usize::from(values.is_empty());
        let mut missing = Self { semigroups: 1, unasked, ..Self::default() };
        for (_, estimate) in values {
            match estimate.answer {
                Answer::Exact(_) => {}
                Answer::OutOfBudget(bounds) => missing.count(bounds.reason, 1),
                _ => missing.inapplicable += 1,
            }
        }
        missing
    }

    fn count(&mut self, reason: Option<Reason>, values: usize) {
        match self.bounded.iter_mut().find(|(known, _)| *known == reason) {
            Some((_, count)) => *count += values,
            None => self.bounded.push((reason, values)),
        }
    }

    pub fn add(&mut self, more: Self) {
        more.bounded.into_iter().for_each(|(reason, values)| self.count(reason, values));
        self.inapplicable += more.inapplicable;
        self.semigroups += more.semigroups;
        self.unasked += more.unasked;
    }

    pub fn is_nothing(&self) -> bool {
        self.bounded.is_empty() && self.inapplicable == 0
    }

    /// What is missing and why, a line each.
    pub fn notes(&self, method: Method) -> Vec<String> {
        let mut notes = Vec::new();
        for (reason, count) in &self.bounded {
            let why = reason.map(|reason| format!(", as {reason}")).unwrap_or_default();
            notes.push(format!("undecided: only bounds are proved for {count} of the values{why}"));
        }
        if self.inapplicable > 0 {
            notes.push(format!(
                "undecided: {} does not apply to {} of the values",
                method.name(),
                self.inapplicable
            ));
        }
        let Self { semigroups, unasked, .. } = *self;
        if unasked > 0 && unasked == semigroups {
            notes.push(
                "warning: nothing was computed, as the ranges have no value for any semigroup"
                    .into(),
            );
        } else if unasked > 0 {
            notes.push(format!(
                "note: the ranges have no value for {unasked} of the {semigroups} semigroups"
            ));
        }
        notes
    }
}
