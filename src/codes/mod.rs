//! Bounds on the generalized Hamming weights of one-point algebraic-geometry codes.
//!
//! C(m) evaluates L(mQ) at n points, C_m is its dual, and S is the Weierstrass semigroup at Q.
//! `docs/mathematics/codes.md` proves the bounds.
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
mod pole_orders;
mod searched;
mod setting;
mod sharing;
mod upper;
mod weights;

pub use choice::{Choice, Chosen, Range};
use dimensions::Dimensions;
#[allow(deprecated)]
pub use duals::{WeightBounds, weight_bounds};
pub use improved::{Checks, checks};
use pole_orders::PoleOrders;
#[doc(hidden)]
pub use setting::Setting;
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
    /// The curve of the family that was named. The codes of each family are isometry-dual.
    curve: Option<Curve>,
    is_said_to_be_isometry_dual: bool,
    /// It follows from the others.
    pole_orders: PoleOrders,
}

impl Codes {
    /// The codes on a curve with this Weierstrass semigroup.
    pub fn new(s: Semigroup) -> Self {
        Self {
            s,
            field: None,
            length: None,
            is_evaluation: false,
            relative: None,
            curve: None,
            is_said_to_be_isometry_dual: false,
            pole_orders: PoleOrders::Unknown,
        }
    }

    /// The codes with the field and the length given, and otherwise those of the family that was
    /// read. If one contradicts the family, its curve is returned, and nothing is taken from it but the
    /// field of a punctured code.
    pub fn of_reading(
        reading: &Reading,
        field: Option<u64>,
        length: Option<u64>,
    ) -> Result<(Self, Option<Curve>)> {
        let agrees = |curve: &Curve| {
            field.is_none_or(|q| q == curve.field) && length.is_none_or(|n| n == curve.length)
        };
        let curve = reading.curve.filter(agrees);
        let is_longer = reading.curve.is_some_and(|curve| length > Some(curve.length));
        let mut codes = Self { curve, ..Self::new(reading.semigroup.clone()) };
        if let Some(q) = field.or(reading.field.filter(|_| !is_longer)) {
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

    /// Says that the dual of each C(m) is C(n + 2g − 2 − m), with its places scaled. The length must
    /// be known. It is refused if the semigroup rules it out, and is otherwise believed.
    ///
    /// ```
    /// use fengrao::codes::Codes;
    ///
    /// let klein = Codes::new("3,5,7".parse()?).with_length(23)?.evaluation()?;
    /// assert_eq!((klein.dimension(25), klein.isometry_dual()?.dimension(25)), (None, Some(22)));
    /// # Ok::<(), fengrao::Error>(())
    /// ```
    pub fn isometry_dual(self) -> Result<Self> {
        Self { is_said_to_be_isometry_dual: true, ..self }.checked()
    }

    /// Speaks of the codes C(m) in place of their duals. The length must be known. Unless they
    /// are [isometry-dual](Self::is_isometry_dual), they have no order bound, and only m < n.
    pub fn evaluation(self) -> Result<Self> {
        Self { is_evaluation: true, ..self }.checked()
    }

    /// Makes the restricted bound one on the weights relative to the subcode of this pole order.
    /// The codes must be isometry-dual, or the pole order below the length.
    pub fn relative_to(self, subcode: u64) -> Result<Self> {
        Self { relative: Some(at_most("a pole order", subcode, limits::M)?), ..self }.checked()
    }

    /// Every setting ends here, so that a later one cannot undo what an earlier one relied on.
    fn checked(self) -> Result<Self> {
        let pole_orders = PoleOrders::of(&self)?;
        let needs_length =
            self.is_evaluation || self.relative.is_some() || self.is_said_to_be_isometry_dual;
        match pole_orders {
            PoleOrders::Unknown if needs_length => Err(Error::invalid(
                "evaluation codes, relative weights and isometry-dual codes need a known length",
            )),
            PoleOrders::Below { n } if self.relative >= Some(n) => Err(Error::invalid(format!(
                "relative weights need a subcode whose pole order is below the length {n}, or else isometry-dual codes"
            ))),
            _ => Ok(Self { pole_orders, ..self }),
        }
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

    /// Whether the codes are known to be isometry-dual: as Castle codes, as those of a family, or
    /// because it was [said](Self::isometry_dual).
    pub fn is_isometry_dual(&self) -> bool {
        self.pole_orders.is_whole()
    }

    /// Whether the bounds rest on the user's word that the codes are isometry-dual.
    pub(crate) fn is_assumed(&self) -> bool {
        matches!(self.pole_orders, PoleOrders::Whole { is_assumed: true, .. })
    }

    /// Whether there is an order bound. The evaluation codes have one only if they are isometry-dual.
    pub fn has_order_bound(&self) -> bool {
        !self.is_evaluation || self.is_isometry_dual()
    }

    /// Whether there is a restricted bound.
    pub fn is_restricted(&self) -> bool {
        (self.is_isometry_dual() || self.is_evaluation || self.relative.is_some())
            && !self.is_too_large_to_restrict()
    }

    /// Evaluation codes that are not Castle go without the restricted bound where it could never be
    /// decided. Their other bounds can be, and programs rely on the exit status that this gives.
    fn is_too_large_to_restrict(&self) -> bool {
        let is_optional = self.is_evaluation && self.relative.is_none() && !self.is_castle();
        is_optional && !crate::method::is_searchable(&self.s)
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

    /// Where the configurations for this code start.
    fn start(&self, m: u64) -> u64 {
        let mirror = self.pole_orders.mirror(&self.s).filter(|_| self.is_evaluation);
        mirror.map_or(m.saturating_add(1), |mirror| mirror.saturating_sub(m))
    }

    /// What to take from the divisors of a configuration to get its bound on a weight.
    pub(crate) fn excess(&self) -> u64 {
        if self.is_evaluation { self.pole_orders.excess(&self.s) } else { 0 }
    }

    /// The elements that the restricted bound draws its configurations from.
    fn region(&self) -> Option<Region> {
        let end = self.relative.map_or(u64::MAX, |subcode| self.start(subcode));
        let dividend = self
            .pole_orders
            .mirror(&self.s)
            .filter(|_| self.is_evaluation || self.is_isometry_dual());
        self.is_restricted().then_some(Region { end, dividend })
    }

    /// The settings as keys of a case file, with their values.
    pub(crate) fn settings(&self) -> Vec<(&'static str, String)> {
        let numbers = [("field", self.field), ("length", self.length), ("relative", self.relative)];
        let numbers =
            numbers.into_iter().filter_map(|(key, value)| Some((key, value?.to_string())));
        // Without the name of a family, only Castle codes are seen to be isometry-dual.
        let must_be_said = self.is_isometry_dual() && !self.is_castle();
        numbers
            .chain(self.is_evaluation.then(|| ("code", "\"evaluation\"".into())))
            .chain(must_be_said.then(|| ("isometry_dual", "true".into())))
            .collect()
    }
}
