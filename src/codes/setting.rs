//! What a user says of the codes, besides their semigroup: the same at every door.

use super::Codes;
use crate::Reading;
use crate::error::{Error, Result};

#[doc(hidden)]
#[derive(Default)]
pub struct Setting {
    pub field: Option<u64>,
    pub length: Option<u64>,
    pub is_evaluation: bool,
    pub is_isometry_dual: bool,
    /// The pole order of the subcode that the weights are relative to.
    pub subcode: Option<u64>,
}

impl Setting {
    /// `length` is what this door calls the length.
    pub fn codes(
        &self,
        reading: &Reading,
        length: &str,
        warnings: &mut Vec<String>,
    ) -> Result<Codes> {
        let (mut codes, contradicted) = Codes::of_reading(reading, self.field, self.length)?;
        let is_other_field = self.field.zip(reading.field).filter(|(given, own)| given != own);
        warnings.extend(match (contradicted, is_other_field) {
            (_, Some((given, own))) => Some(format!(
                "this family has q = {own}, which the field {given} contradicts; only what you gave is used"
            )),
            (Some(curve), _) if self.length < Some(curve.length) => Some(format!(
                "this family has the length {}; the shorter codes are taken as punctured, and keep only its field",
                curve.length
            )),
            (Some(curve), _) => Some(format!(
                "this family has q = {} and length {}, which the length given contradicts; only what you gave is used",
                curve.field, curve.length
            )),
            (None, None) => None,
        });
        // By the fibres of one function, and by Serre's form of the Hasse-Weil bound.
        let serre = |q: u64| codes.s.genus().saturating_mul((4 * q).isqrt()).saturating_add(q);
        let most = codes.field.map(|q| q.saturating_mul(codes.s.multiplicity()).min(serre(q)));
        if let Some((n, most)) = codes.length.zip(most).filter(|(n, most)| n > most) {
            warnings.push(format!(
                "no curve with this semigroup and field has {n} points besides Q; it has at most {most}"
            ));
        }
        let needs = [
            (self.is_evaluation, "the weights of evaluation codes are bounded"),
            (self.subcode.is_some(), "relative weights are bounded"),
            (self.is_isometry_dual, "codes can be isometry-dual"),
        ];
        if let Some((_, what)) = needs.iter().find(|need| need.0 && codes.length.is_none()) {
            return Err(Error::invalid(format!(
                "{what} only if their length is known; give {length}"
            )));
        }
        if self.is_isometry_dual {
            codes = codes.isometry_dual()?;
        }
        if self.is_evaluation {
            codes = codes.evaluation()?;
        }
        match self.subcode {
            Some(subcode) => codes.relative_to(subcode),
            None => Ok(codes),
        }
    }
}
