//! What the user says of the codes, besides their semigroup.

use fengrao::Reading;
use fengrao::codes::Codes;

pub struct Setting {
    pub field: Option<u64>,
    pub length: Option<u64>,
    pub is_evaluation: bool,
    /// The pole order of the subcode that the weights are relative to.
    pub subcode: Option<u64>,
}

impl Setting {
    pub fn codes(&self, reading: &Reading, warnings: &mut Vec<String>) -> fengrao::Result<Codes> {
        let (mut codes, contradicted) = Codes::of_reading(reading, self.field, self.length)?;
        if let Some(curve) = contradicted {
            let (q, n) = (curve.field, curve.length);
            warnings.push(format!(
                "this family has q = {q} and length {n}, which the field or length given contradicts; only what you gave is used"
            ));
        }
        let most = codes.field().map(|q| q.saturating_mul(codes.semigroup().multiplicity()));
        if let Some((n, most)) = codes.length().zip(most).filter(|(n, most)| n > most) {
            warnings.push(format!(
                "no curve with this semigroup and field has {n} points besides Q; the most is {most}"
            ));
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
