//! One statement, with the code that tests it.

use super::{Lab, Trial};

/// A statement that can be tested on a semigroup.
#[derive(Debug, serde::Serialize)]
pub struct Law {
    pub(super) id: &'static str,
    pub(super) statement: &'static str,
    pub(super) formula: &'static str,
    pub(super) hypothesis: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) variant: Option<&'static str>,
    #[serde(skip)]
    pub(super) check: fn(&Lab<'_>, &mut Trial),
}

impl Law {
    /// A name that never changes, such as `lemma-6`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// Where the paper has it, such as `Lemma 6` or `Section 2.2`.
    pub fn statement(&self) -> &'static str {
        self.statement
    }

    /// What it claims, on one line.
    pub fn formula(&self) -> &'static str {
        self.formula
    }

    /// When it claims that.
    pub fn hypothesis(&self) -> &'static str {
        self.hypothesis
    }

    /// The small change that makes it false, which the crate's tests require the default corpus to
    /// detect. Each law of [`all`](super::all) has one.
    pub fn variant(&self) -> Option<&'static str> {
        self.variant
    }
}
