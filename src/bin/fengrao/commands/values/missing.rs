//! Counts the answers that are not values, to say why at the end.

use fengrao::method::{Answer, Method, Reason, Solver};

use super::Value;
use crate::failure::settled;
use crate::output::note;

/// How many answers are not values.
#[derive(Default)]
pub struct Missing {
    bounded: Vec<(Option<Reason>, usize)>,
    inapplicable: usize,
}

impl Missing {
    pub fn was_stopped(&self) -> bool {
        self.bounded
            .iter()
            .any(|(reason, _)| matches!(reason, Some(Reason::Stopped | Reason::Time)))
    }

    pub fn of(values: &[Value<'_>]) -> Self {
        let mut missing = Self::default();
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
    }

    pub fn conclude(self, method: Method) -> fengrao::check::Verdict {
        for (reason, count) in &self.bounded {
            let why = reason.map(|reason| format!(", as {reason}")).unwrap_or_default();
            note(&format!("undecided: only bounds are proved for {count} of the values{why}"));
        }
        if self.inapplicable > 0 {
            note(&format!(
                "undecided: {} does not apply to {} of the values",
                method.name(),
                self.inapplicable
            ));
        }
        settled(self.bounded.is_empty() && self.inapplicable == 0)
    }
}
