//! Linear algebra over small fields, for the true weights of real codes.

/// The field with p² elements for p = 2 or 3: a + bt is stored as a + bp, with t² = t + 1. Or with
/// 8 or 64, that field: a polynomial in t is stored as its bits, with t³ or t⁶ = t + 1.
#[derive(Clone, Copy)]
pub struct Field(pub u64);

impl Field {
    pub fn add(self, x: u64, y: u64) -> u64 {
        let p = self.0;
        if p >= 8 {
            return x ^ y;
        }
        (x + y) % p + (x / p + y / p) % p * p
    }

    pub fn mul(self, x: u64, y: u64) -> u64 {
        let p = self.0;
        if p >= 8 {
            let times_t = |z: u64| (z << 1) ^ (z / (p / 2) * (p + 0b11));
            return (0..p.ilog2()).rev().fold(0, |sum, bit| times_t(sum) ^ ((y >> bit & 1) * x));
        }
        let (a, b, c, d) = (x % p, x / p, y % p, y / p);
        (a * c + b * d) % p + (a * d + b * c + b * d) % p * p
    }

    pub fn pow(self, x: u64, exponent: u64) -> u64 {
        (0..exponent).fold(1, |power, _| self.mul(power, x))
    }

    /// Clears the entry of `vector` at each basis vector's first non-zero place.
    pub fn reduce(self, mut vector: Vec<u64>, basis: &[Vec<u64>]) -> Vec<u64> {
        for row in basis {
            let lead = row.iter().position(|&x| x != 0).unwrap();
            let factor =
                (0..).find(|&f| self.add(vector[lead], self.mul(f, row[lead])) == 0).unwrap();
            vector.iter_mut().zip(row).for_each(|(x, &y)| *x = self.add(*x, self.mul(factor, y)));
        }
        vector
    }
}

/// The columns of the matrix that evaluates L(mQ) on y^p + y = x^(p+1), which checks C_m.
pub fn columns(field: Field, m: u64) -> Vec<Vec<u64>> {
    let p = field.0;
    let plane = (0..p * p).flat_map(|x| (0..p * p).map(move |y| (x, y)));
    let points = plane.filter(|&(x, y)| field.add(field.pow(y, p), y) == field.pow(x, p + 1));
    let monomials =
        (0..=m).flat_map(|i| (0..p).map(move |j| (i, j))).filter(|(i, j)| i * p + j * (p + 1) <= m);
    let evaluate = |(x, y)| {
        monomials.clone().map(|(i, j)| field.mul(field.pow(x, i), field.pow(y, j))).collect()
    };
    points.map(evaluate).collect()
}

/// The rank of some columns.
pub fn rank<'a>(field: Field, columns: impl Iterator<Item = &'a Vec<u64>>) -> usize {
    let mut basis = Vec::new();
    for column in columns {
        let reduced = field.reduce(column.clone(), &basis);
        basis.extend(reduced.iter().any(|&x| x != 0).then_some(reduced));
    }
    basis.len()
}

/// Sets `most[t]` to the most columns of rank t, for each t below its length. Each flat is reached
/// from its first basis, and `size` counts the columns so far that lie in it.
fn flats(
    field: Field,
    rest: &[Vec<u64>],
    basis: &mut Vec<Vec<u64>>,
    size: usize,
    most: &mut [usize],
) {
    let reduced = Vec::from_iter(rest.iter().map(|column| field.reduce(column.clone(), basis)));
    let (inside, outside): (Vec<_>, Vec<_>) =
        reduced.into_iter().partition(|column| column.iter().all(|&x| x == 0));
    let (size, rank) = (size + inside.len(), basis.len());
    most[rank] = most[rank].max(size);
    for at in 0..if rank + 1 < most.len() { outside.len() } else { 0 } {
        basis.push(outside[at].clone());
        flats(field, &outside[at + 1..], basis, size + 1, most);
        basis.pop();
    }
}

/// The weights d_1, …, d_k of the code whose generator matrix has these columns.
pub fn hierarchy(field: Field, columns: &[Vec<u64>]) -> Vec<u64> {
    // A subcode of dimension r vanishes just on columns of rank k − r.
    let mut most = vec![0; rank(field, columns.iter())];
    flats(field, columns, &mut Vec::new(), 0, &mut most);
    Vec::from_iter(most.iter().rev().map(|&zeros| (columns.len() - zeros) as u64))
}
