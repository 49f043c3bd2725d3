//! The Weierstrass semigroups of the curves that codes are built on.

use super::Semigroup;
use crate::error::{Error, Result, at_most, quoted, suggestion};
use crate::limits;

/// Each family, with the way that it is called.
const FAMILIES: [(&str, &str); 9] = [
    ("hermitian", "hermitian(q)"),
    ("suzuki", "suzuki(q)"),
    ("norm-trace", "norm-trace(q,s)"),
    ("gk", "gk(q)"),
    ("ggs", "ggs(q,n)"),
    ("skabelund", "skabelund(q)"),
    ("ree", "ree(27)"),
    ("klein", "klein"),
    ("garcia-stichtenoth", "garcia-stichtenoth(q,n)"),
];

/// Computed from power series of functions on the curve, and not copied from a published list.
const REE_27: [u64; 132] = [
    729, 810, 891, 918, 921, 972, 999, 1002, 1026, 1029, 1032, 1035, 1036, 1866, 2520, 2547, 2601,
    2604, 2628, 2631, 2658, 2706, 2709, 2712, 2739, 2820, 3250, 3277, 3285, 3286, 3287, 3312, 3313,
    3314, 3331, 3358, 3366, 3367, 3368, 3393, 3394, 3395, 3396, 3444, 3447, 3471, 3474, 3477, 3498,
    3501, 3504, 3507, 3557, 3558, 3584, 3585, 3592, 3612, 3619, 3638, 3665, 3673, 3700, 3703, 3750,
    3751, 3754, 3777, 3778, 3781, 3784, 3804, 3805, 3808, 3811, 3814, 3862, 3863, 3865, 3889, 3890,
    3892, 3899, 3919, 3926, 3943, 3944, 3946, 3947, 3970, 3971, 3973, 3974, 3980, 4000, 4001, 4007,
    4010, 4047, 4048, 4049, 4051, 4052, 4054, 4055, 4057, 4058, 4061, 4081, 4082, 4084, 4085, 4088,
    4091, 4111, 4112, 4115, 4118, 4121, 4174, 4201, 4228, 4237, 4238, 4240, 4241, 4481, 4484, 4508,
    4511, 4535, 4538,
];

/// The member of a family. `name` is in lower case, with hyphens.
pub(super) fn member(name: &str, parameters: &[u64]) -> Result<Semigroup> {
    match (name, parameters) {
        ("hermitian", &[q]) => Semigroup::from_interval(prime_power(q)?, q + 1),
        ("suzuki", &[q]) => suzuki(q),
        ("norm-trace", &[q, s]) => norm_trace(prime_power(q)?, s),
        ("gk", &[q]) => {
            let cube = power(prime_power(q)?, 3)?;
            Semigroup::from_generators([cube - q * q + q, cube, cube + 1])
        }
        ("ggs", &[q, n]) => ggs(prime_power(q)?, n),
        ("skabelund", &[q]) => skabelund(q),
        ("ree", [27]) => Semigroup::from_generators(REE_27),
        ("ree", [q]) => Err(Error::invalid(format!(
            "ree(q) needs q = 27, not {q}: fengrao has no formula for its generators, and holds only those"
        ))),
        ("klein", []) => Semigroup::from_generators([3, 5, 7]),
        ("garcia-stichtenoth", &[q, n]) => garcia_stichtenoth(prime_power(q)?, n),
        _ => Err(misuse(name)),
    }
}

/// The field of a family's curve, and the length of its one-point codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Curve {
    /// q, the size of the field.
    pub field: u64,
    /// n, the number of rational points other than Q.
    pub length: u64,
}

/// The field of a member that exists. The tower has one, though its codes have no one length.
pub(super) fn field(name: &str, parameters: &[u64]) -> Option<u64> {
    let of_tower = || power(parameters[0], 2).ok().filter(|&q| q <= limits::INTERVAL_MULTIPLICITY);
    if name == "garcia-stichtenoth" { of_tower() } else { Some(curve(name, parameters)?.field) }
}

/// The curve of a member that exists, unless its numbers are past the limits. The codes of each are
/// taken to be isometry-dual, which `docs/mathematics/codes.md` must prove.
pub(super) fn curve(name: &str, parameters: &[u64]) -> Option<Curve> {
    let to = |exponent| power(*parameters.first()?, exponent).ok();
    let (field, length) = match (name, parameters) {
        ("hermitian", _) => (to(2)?, to(3)?),
        ("suzuki", _) => (to(1)?, to(2)?),
        ("norm-trace", &[_, s]) => (to(s)?, to(2 * s - 1)?),
        ("gk", _) => (to(6)?, to(8)? - to(6)? + to(5)?),
        ("ggs", &[_, n]) => (to(2 * n)?, to(2 * n + 2)? - to(n + 3)? + to(n + 2)?),
        ("skabelund", _) => (to(4)?, to(5)? - to(4)? + to(3)?),
        ("ree", _) => (to(1)?, to(3)?),
        ("klein", _) => (8, 23),
        _ => return None,
    };
    (field <= limits::INTERVAL_MULTIPLICITY).then_some(Curve { field, length })
}

/// Whether a word is the name of a family.
pub(crate) fn is_family(word: &str) -> bool {
    FAMILIES.iter().any(|(family, _)| family.eq_ignore_ascii_case(word))
}

fn misuse(name: &str) -> Error {
    if let Some((_, usage)) = FAMILIES.iter().find(|(family, _)| *family == name) {
        return Error::invalid(format!("wrong number of parameters; write {usage}"));
    }
    let mut known = FAMILIES.map(|(family, _)| family).to_vec();
    known.extend(["gaps", "elements", "apery", "kunz"]);
    Error::invalid(format!("unknown name {}; {}", quoted(name), suggestion(name, &known)))
}

/// q₀, for q = 2q₀².
fn half_root(name: &str, q: u64) -> Result<u64> {
    if !q.is_power_of_two() || q.ilog2() % 2 == 0 {
        return Err(Error::invalid(format!(
            "{name}(q) needs an odd power of 2, such as 8, 32 or 128, not {q}"
        )));
    }
    Ok((q / 2).isqrt())
}

fn suzuki(q: u64) -> Result<Semigroup> {
    let q0 = half_root("suzuki", q)?;
    Semigroup::from_generators([q, q + q0, q + 2 * q0, q + 2 * q0 + 1])
}

fn skabelund(q: u64) -> Result<Semigroup> {
    let (q0, square) = (half_root("skabelund", q)?, power(q, 2)?);
    if q < 8 {
        return Err(Error::invalid("skabelund(q) needs q ≥ 8"));
    }
    Semigroup::from_generators([
        square - 2 * q * q0 + q,
        square - q * q0 + q0,
        square - q + 2 * q0,
        square,
        square + 1,
    ])
}

fn ggs(q: u64, n: u64) -> Result<Semigroup> {
    if n < 3 || n % 2 == 0 {
        return Err(Error::invalid(format!("ggs(q,n) needs an odd n ≥ 3, not {n}")));
    }
    let last = power(q, n)? + 1;
    Semigroup::from_generators([power(q, 3)?, q * (last / (q + 1)), last])
}

fn norm_trace(q: u64, s: u64) -> Result<Semigroup> {
    if s < 2 {
        return Err(Error::invalid(format!("norm-trace(q,s) needs s ≥ 2, not {s}")));
    }
    let size = power(q, s)?;
    Semigroup::from_generators([size / q, (size - 1) / (q - 1)])
}

/// S₁ = ℕ, and S_n = q·S_(n−1) together with all from qⁿ − q^⌈n/2⌉ on.
fn garcia_stichtenoth(q: u64, n: u64) -> Result<Semigroup> {
    if n == 0 {
        return Err(Error::invalid("garcia-stichtenoth(q,n) needs n ≥ 1"));
    }
    // The semigroup has as many generators as its multiplicity.
    at_most("the multiplicity in this family", power(q, n - 1)?, limits::APERY_WORK.isqrt())?;
    let mut below = Vec::new();
    let mut conductor = 0;
    for level in 2..=n {
        let next = power(q, level)? - power(q, level.div_ceil(2))?;
        let previous = below.into_iter().chain(conductor..);
        below = previous.map(|s| q * s).take_while(|&s| s < next).collect();
        conductor = next;
    }
    let beyond = conductor..=conductor + power(q, n - 1)?;
    Semigroup::from_generators(below.into_iter().chain(beyond))
}

fn power(q: u64, exponent: u64) -> Result<u64> {
    let power = u32::try_from(exponent).ok().and_then(|exponent| q.checked_pow(exponent));
    at_most("a power of q", power.unwrap_or(u64::MAX), limits::CONDUCTOR)
}

/// Passes `q` through if there is a field with `q` elements.
pub(crate) fn prime_power(q: u64) -> Result<u64> {
    at_most("q", q, limits::INTERVAL_MULTIPLICITY)?;
    let prime = (2..=q.isqrt()).find(|&p| q % p == 0).unwrap_or(q);
    if q < 2 || prime.pow(q.ilog(prime)) != q {
        return Err(Error::invalid(format!("q must be a prime power, and {q} is not")));
    }
    Ok(q)
}
