//! What a pair of nested codes gives: a ramp scheme of secret sharing, and a quantum code.

use super::hierarchy::Code;
use super::searched::Searched;
use super::{Codes, Dimensions, Weights};
use crate::Span;
use crate::error::{Error, Result};
use crate::method::{self, Options};

/// The ramp scheme of a pair C₂ ⊂ C₁ at one j, and its CSS code. Each figure comes from a lower
/// bound on a relative weight, so it errs only on its safe side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RampScheme {
    /// So many shares reveal fewer than j symbols of the secret: M_j(C₂⊥, C₁⊥) − 1.
    pub privacy: u64,
    /// So many shares reveal at least j symbols: n − M_(ℓ−j+1)(C₁, C₂) + 1.
    pub reconstruction: u64,
    /// ℓ = dim C₁ − dim C₂: the symbols of the secret, and the dimension of the CSS code.
    pub codimension: u64,
    /// The CSS code's distance M₁(C₁, C₂) is at least this.
    pub css_dz: u64,
    /// Its distance M₁(C₂⊥, C₁⊥) is at least this.
    pub css_dx: u64,
    /// Whether the bounds behind these were found exactly. If not, more time may improve them.
    pub is_decided: bool,
}

impl Codes {
    /// For each of these rows, the pair of its code and the [subcode](Self::relative_to), at j = r.
    ///
    /// ```
    /// use fengrao::codes::Codes;
    ///
    /// let hermitian = Codes::new("hermitian(2)".parse()?).with_field(4)?.with_length(8)?;
    /// let (codes, options) = (hermitian.evaluation()?.relative_to(3)?, Default::default());
    /// let rows = codes.hierarchy(1.into(), 4.into(), &options)?;
    /// let scheme = codes.sharing(&rows, &options)?[0];
    /// assert_eq!((scheme.privacy, scheme.reconstruction), (2, 5));
    /// # Ok::<(), fengrao::Error>(())
    /// ```
    pub fn sharing(&self, rows: &[Weights], options: &Options) -> Result<Vec<RampScheme>> {
        let (Some(subcode), Some(n), Some(full)) = (self.relative, self.length, self.full_from())
        else {
            return Err(Error::invalid(
                "sharing needs a pair of codes; give the subcode that the weights are `relative` to",
            ));
        };
        let (dimensions, mut pairs) = (Dimensions::new(self), Vec::new());
        for code in rows.chunk_by(|one, next| one.m == next.m) {
            let (m, codimension) = (code[0].m, dimensions.ranks(code[0].m).unwrap_or(0));
            if code.iter().any(|row| row.r > codimension) {
                return Err(Error::invalid(format!("the rows for m = {m} are not of this pair")));
            }
            pairs.push((code, codimension));
        }
        let with_first =
            |ranks: &mut dyn Iterator<Item = u64>| Span::united(ranks.chain([1]).map(Span::from));
        let mirrored = |&(code, codimension): &(&[Weights], u64)| Code {
            m: code[0].m,
            dimension: code[0].dimension,
            ranks: with_first(&mut code.iter().map(|row| codimension - row.r + 1)),
            is_cut: false,
        };
        let mut of_pairs = self.table(&Vec::from_iter(pairs.iter().map(mirrored)), options)?;
        of_pairs.sort_by_key(|row| (row.m, row.r));
        let of_pair = |m, r| {
            of_pairs.binary_search_by_key(&(m, r), |row| (row.m, row.r)).ok().map(|at| of_pairs[at])
        };

        // Taking duals turns the pair round. From `full` on, all pole orders give one code.
        let duals =
            |m| Self { is_evaluation: !self.is_evaluation, relative: Some(m), ..self.clone() };
        let (any_duals, subcode) = (duals(subcode), subcode.min(full));
        let ranks_of = |rows: &[Weights]| {
            Searched::ranks(self, with_first(&mut rows.iter().map(|row| row.r)).into_iter())
        };
        let (ranks, start) = (ranks_of(rows), [any_duals.start(subcode)]);
        method::with_session(&self.s, &ranks, options, |session| {
            let (mut of_duals, mut schemes) =
                (Searched::new(&any_duals, session, &ranks, &start), Vec::new());
            for (code, codimension) in pairs {
                let m = code[0].m;
                of_duals.restrict(duals(m), session, &ranks_of(code), &start);
                for j in code.iter().map(|row| row.r) {
                    let of_duals = |r| Some(of_duals.weights(subcode, r, None));
                    let used =
                        [of_duals(j), of_pair(m, codimension - j + 1), of_pair(m, 1), of_duals(1)];
                    let [hidden, shown, css_dz, css_dx] =
                        used.map(|row| row.map_or(u64::MAX, |row| row.best().lower as u64));
                    if hidden.max(shown) > n {
                        return Err(Error::invalid(format!(
                            "a weight of the pair with m = {m} is past the length, so no curve has this semigroup, field and length"
                        )));
                    }
                    schemes.push(RampScheme {
                        privacy: hidden - 1,
                        reconstruction: n - shown + 1,
                        codimension,
                        css_dz,
                        css_dx,
                        is_decided: used.iter().flatten().all(Weights::is_decided),
                    });
                }
            }
            Ok(schemes)
        })
    }
}
