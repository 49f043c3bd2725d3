//! Lower bounds on the generalized Hamming weights of one-point algebraic-geometry codes.
//!
//! C(m) evaluates L(mQ) at n points, C_m is its dual, and S is the Weierstrass semigroup at Q.
//! `docs/codes.md` proves the bounds.
//!
//! ```
//! use fengrao::codes::Codes;
//! use fengrao::method::Options;
//!
//! // The [8, 4] Hermitian code C(4) over F_4 has the weights 4, 6, 7, 8.
//! let codes = Codes::new("hermitian(2)".parse()?).with_field(4)?.with_length(8)?.evaluation()?;
//! assert_eq!(codes.dimension(4), Some(4));
//! let rows = codes.hierarchy("1..8".parse()?, 4.into(), &Options::default())?;
//! let weights: Vec<_> = rows.iter().filter_map(|row| row.restricted?.value()).collect();
//! assert_eq!(weights, [4, 6, 7, 8]);
//! # Ok::<(), fengrao::Error>(())
//! ```

mod choice;
mod dimensions;
mod duals;
mod hierarchy;
mod improved;
mod searched;
mod sharing;
mod weights;

pub use choice::{Choice, Chosen, Range};
use dimensions::Dimensions;
#[allow(deprecated)]
pub use duals::{WeightBounds, weight_bounds};
pub use improved::{Checks, checks};
pub use sharing::RampScheme;
pub use weights::{Bound, Weights};

use crate::error::{Error, Result, at_most};
use crate::method::Region;
use crate::semigroup::prime_power;
use crate::{Curve, Reading, Semigroup, limits};

/// The one-point codes on one curve: by default the duals C_m, of unknown field and length.
#[derive(Clone, Debug)]
pub struct Codes {
    s: Semigroup,
    field: Option<u64>,
    length: Option<u64>,
    is_evaluation: bool,
    /// The pole order of the subcode that the weights are relative to.
    relative: Option<u64>,
}

impl Codes {
    /// The codes on a curve with this Weierstrass semigroup.
    pub fn new(s: Semigroup) -> Self {
        Self { s, field: None, length: None, is_evaluation: false, relative: None }
    }

    /// The codes with the field and the length given, and otherwise those of the family that was
    /// read. If one contradicts the family, nothing is taken from it, and its curve is returned.
    pub fn of_reading(
        reading: &Reading,
        field: Option<u64>,
        length: Option<u64>,
    ) -> Result<(Self, Option<Curve>)> {
        let agrees = |curve: &Curve| {
            field.is_none_or(|q| q == curve.field) && length.is_none_or(|n| n == curve.length)
        };
        let curve = reading.curve.filter(agrees);
        let mut codes = Self::new(reading.semigroup.clone());
        if let Some(q) = field.or(curve.map(|curve| curve.field)) {
            codes = codes.with_field(q)?;
        }
        if let Some(n) = length.or(curve.map(|curve| curve.length)) {
            codes = codes.with_length(n)?;
        }
        Ok((codes, reading.curve.filter(|curve| !agrees(curve))))
    }

    /// Sets q, the size of the field, which must be a prime power.
    pub fn with_field(self, q: u64) -> Result<Self> {
        Self { field: Some(prime_power(q)?), ..self }.checked()
    }

    /// Sets n, the number of points.
    pub fn with_length(self, n: u64) -> Result<Self> {
        if n == 0 {
            return Err(Error::invalid("the length must be at least 1"));
        }
        Self { length: Some(at_most("the length", n, limits::CONDUCTOR)?), ..self }.checked()
    }

    /// Speaks of the codes C(m) in place of their duals. The length must be known. Unless they
    /// are [Castle](Self::is_castle), they have only the Goppa-like bound, and only for m < n.
    pub fn evaluation(self) -> Result<Self> {
        Self { is_evaluation: true, ..self }.checked()
    }

    /// Makes the restricted bound one on the weights relative to the subcode of this pole order.
    /// The codes must be Castle, or the pole order below the length.
    pub fn relative_to(self, subcode: u64) -> Result<Self> {
        Self { relative: Some(at_most("a pole order", subcode, limits::M)?), ..self }.checked()
    }

    /// Every setting ends here, so that a later one cannot undo what an earlier one relied on.
    fn checked(self) -> Result<Self> {
        let Some(cause) = self.why_not_castle() else { return Ok(self) };
        if self.is_evaluation && self.length.is_none() {
            return Err(Error::invalid(
                "the weights of evaluation codes are bounded only if their length is known; give it, or ask for the dual codes",
            ));
        }
        if self.relative.is_some_and(|subcode| self.length.is_none_or(|n| subcode >= n)) {
            return Err(Error::invalid(format!(
                "relative weights need a known length above the pole order, or else Castle codes, but {cause}"
            )));
        }
        Ok(self)
    }

    /// The semigroup.
    pub fn semigroup(&self) -> &Semigroup {
        &self.s
    }

    /// q, if it is known.
    pub fn field(&self) -> Option<u64> {
        self.field
    }

    /// n, if it is known.
    pub fn length(&self) -> Option<u64> {
        self.length
    }

    /// Whether these are the codes C(m), and not their duals.
    pub fn is_evaluation(&self) -> bool {
        self.is_evaluation
    }

    /// The pole order of the subcode that the weights are relative to.
    pub fn subcode(&self) -> Option<u64> {
        self.relative
    }

    /// The name of the code of pole order `m`: C(m) or C_m.
    pub fn name(&self, m: impl std::fmt::Display) -> String {
        if self.is_evaluation { format!("C({m})") } else { format!("C_{m}") }
    }

    /// Whether S is symmetric and n = q·ρ₂.
    pub fn is_castle(&self) -> bool {
        self.s.is_symmetric()
            && self
                .field
                .zip(self.length)
                .is_some_and(|(q, n)| Some(n) == q.checked_mul(self.s.multiplicity()))
    }

    fn why_not_castle(&self) -> Option<String> {
        let multiplicity = self.s.multiplicity();
        (!self.is_castle()).then(|| match self.field.zip(self.length) {
            _ if !self.s.is_symmetric() => format!("{} is not symmetric", self.s),
            None if self.length.is_some() => "the field is not known".into(),
            None => "the field or the length is not known".into(),
            Some((q, n)) => {
                format!("the length {n} is not q = {q} times the multiplicity {multiplicity}")
            }
        })
    }

    /// Whether there is an order bound. The evaluation codes have one only if they are Castle.
    pub fn has_order_bound(&self) -> bool {
        !self.is_evaluation || self.is_castle()
    }

    /// Whether there is a restricted bound.
    pub fn is_restricted(&self) -> bool {
        self.is_castle() || self.relative.is_some() && !self.is_evaluation
    }

    /// n + 2g − 1, from which pole order on C(m) is the whole space.
    fn full_from(&self) -> Option<u64> {
        Some(self.length? + 2 * self.s.genus() - 1)
    }

    /// The greatest pole order that gives a new code other than zero, if the length is known and
    /// there is one. For codes with no [order bound](Self::has_order_bound) it is n − 1.
    pub fn last(&self) -> Option<u64> {
        if !self.has_order_bound() {
            return Some(self.length? - 1);
        }
        self.full_from()?.checked_sub(u64::from(!self.is_evaluation))
    }

    /// Where the configurations for this code start. C(m) has the weights of C_(n+2g−2−m).
    pub(crate) fn start(&self, m: u64) -> u64 {
        self.full_from()
            .filter(|_| self.is_evaluation)
            .map_or(m.saturating_add(1), |full| full.saturating_sub(m))
    }

    /// The elements that the restricted bound draws its configurations from.
    pub(crate) fn region(&self) -> Option<Region> {
        let end = self.relative.map_or(u64::MAX, |subcode| self.start(subcode));
        self.is_restricted()
            .then(|| Region { end, dividend: self.full_from().filter(|_| self.is_castle()) })
    }

    /// The settings as keys of a case file, with their values.
    pub(crate) fn settings(&self) -> Vec<(&'static str, String)> {
        let numbers = [("field", self.field), ("length", self.length), ("relative", self.relative)];
        let numbers =
            numbers.into_iter().filter_map(|(key, value)| Some((key, value?.to_string())));
        numbers.chain(self.is_evaluation.then(|| ("code", "\"evaluation\"".into()))).collect()
    }
}
