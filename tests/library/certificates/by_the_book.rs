//! A third verifier, which follows docs/reference/certificate-format.md with no thought for speed
//! or for limits.

use std::collections::BTreeSet;

type Set = BTreeSet<i64>;

/// Whether it is an upper bound, then r, m and v.
type Claim = (bool, i64, i64, i64);

struct Book {
    gaps: Set,
    c: i64,
    m0: i64,
    format: i64,
    claims: Vec<Claim>,
}

/// The lower and upper bound on each value asked, or `None` for a refusal.
pub fn verify(text: &str) -> Option<Vec<(u64, u64)>> {
    let text = text.replace("\n ", " ");
    let records: Vec<Vec<&str>> = text.lines().map(|l| l.split_whitespace().collect()).collect();
    let [heading, generators, ask, steps @ .., end] = &records[..] else { return None };
    let generators = numbers(generators.strip_prefix(&["generators"])?)?;
    let mut elements = Set::from([0]);
    for x in 1..3000 {
        if generators.iter().any(|n| elements.contains(&(x - n))) {
            elements.insert(x);
        }
    }
    let gaps: Set = (0..3000).filter(|x| !elements.contains(x)).collect();
    let c = gaps.last().map_or(0, |x| x + 1);
    require(c < 2000 && !generators.contains(&0) && *end == ["end", &steps.len().to_string()])?;
    let format = heading.get(2)?.parse().ok()?;
    let mut book = Book { gaps, c, m0: (2 * c - 1).max(0), format, claims: Vec::new() };
    let offset = book.m0 + 1 - 2 * book.gaps.len() as i64;

    for (step, label) in steps.iter().zip(1..) {
        let n = |word: &str| word.parse::<i64>().ok();
        require(n(step.first()?)? == label)?;
        let (r, m, sign, v, proof) = match step[1..] {
            ["number", r, sign, v, ref proof @ ..] => (n(r)?, book.m0, sign, n(v)? + offset, proof),
            ["distance", r, m, sign, v, ref proof @ ..] if n(m)? < book.m0 => {
                (n(r)?, n(m)?, sign, n(v)?, proof)
            }
            _ => return None,
        };
        require(r >= 1)?;
        match (sign, proof) {
            ("<=", ["witness", words @ ..]) => book.witness(r, m, v, &numbers(words)?)?,
            (">=", ["tree", words @ ..]) => book.tree(r, m, v, words)?,
            _ => return None,
        }
        book.claims.push((sign == "<=", r, m, v));
    }

    let range = |word: &str, least| {
        let ends = numbers(&word.split("..").collect::<Vec<_>>())?;
        (ends.len() == 2 && least <= ends[0] && ends[0] <= ends[1]).then(|| ends[0]..=ends[1])
    };
    let (rs, ms, offset) = match ask[..] {
        ["ask", "r", r] => (range(r, 1)?, book.m0..=book.m0, offset),
        ["ask", "r", r, "m", m] => (range(r, 1)?, range(m, 0)?, 0),
        _ => return None,
    };
    let cells = rs.flat_map(|r| ms.clone().map(move |m| (r, m)));
    let shifted =
        |(lower, upper): (i64, i64)| ((lower - offset).max(0) as u64, (upper - offset) as u64);
    Some(cells.map(|(r, m)| shifted(book.bounds(r, m))).collect())
}

fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

fn numbers(words: &[&str]) -> Option<Vec<i64>> {
    words.iter().map(|word| word.parse().ok()).collect()
}

impl Book {
    fn has(&self, x: i64) -> bool {
        x >= 0 && !self.gaps.contains(&x)
    }

    fn n(&self, m: i64) -> i64 {
        m - self.gaps.range(..m).count() as i64
    }

    fn next(&self, m: i64) -> i64 {
        (m..).find(|&x| self.has(x)).unwrap()
    }

    fn with_dual(&self, claim @ (is_upper, r, m, v): Claim) -> Vec<Claim> {
        let (n, b) = (self.n(m), r + self.n(m) - v);
        let dual =
            if is_upper { (true, b, m, b + n - r) } else { (false, b + 1, m, b + n - r + 2) };
        if m == self.m0 && dual.1 >= 1 { vec![claim, dual] } else { vec![claim] }
    }

    /// The lower bound on δ^r(m) that a claim gives.
    fn gives(&self, claim: Claim, r: i64, m: i64) -> Option<i64> {
        let bound = |(is_upper, r1, m1, v): Claim| match m1 {
            _ if is_upper || r1 > r => None,
            _ if m1 == self.m0 => Some(v + r - r1 + self.next(m) - m1),
            _ => (m1 <= self.next(m)).then_some(v + r - r1),
        };
        self.with_dual(claim).into_iter().filter_map(bound).max()
    }

    fn bounds(&self, r: i64, m: i64) -> (i64, i64) {
        let plain = if r > self.gaps.len() as i64 {
            r + self.n(m)
        } else {
            r.max(r + self.next(m) - self.m0)
        };
        let lower = self.claims.iter().filter_map(|&claim| self.gives(claim, r, m));
        let upper = self.claims.iter().flat_map(|&claim| self.with_dual(claim)).filter_map(
            |(is_upper, r1, m1, v)| match m1 {
                _ if !is_upper || r1 < r => None,
                _ if m1 == self.m0 => Some(v + r - r1 + (m - m1).max(0)),
                _ => (m <= self.next(m1)).then_some(v + r - r1),
            },
        );
        (lower.fold(plain, i64::max), upper.fold(r + self.n(m), i64::min))
    }

    fn witness(&self, r: i64, m: i64, v: i64, set: &[i64]) -> Option<()> {
        require(set.iter().all(|&a| self.has(a) && m <= a && a < m + self.c))?;
        let of = |&a: &i64| (0..=a).filter(move |&b| self.has(b) && self.has(a - b));
        let divisors: Set = set.iter().flat_map(of).collect();
        require(
            divisors.range(m..).count() as i64 >= r && r + divisors.range(..m).count() as i64 <= v,
        )
    }

    fn tree(&self, r: i64, m: i64, v: i64, words: &[&str]) -> Option<()> {
        let need = [r, r + self.n(m) - v + 1];
        let agree = |x: i64, y: i64| self.gaps.contains(&(x + y + 1));
        let cites = |step: i64, j: i64, x: i64| {
            let claim = *self.claims.get(usize::try_from(step - 1).ok()?)?;
            require(self.gives(claim, r - j + 1, m + x)? >= v)
        };
        let rows: Set = (0..self.c).filter(|x| self.has(m + x)).collect();
        let columns = (0..self.c).filter(|&y| self.has(m - 1 - y) && (m < self.m0 || agree(0, y)));
        require(need[1] >= 1)?;
        let mut open = vec![[rows, columns.collect()]];
        for word in words {
            let mut node = open.pop()?;
            let (letter, rest) = word.split_at(1);
            let n = if rest.is_empty() {
                Vec::new()
            } else {
                numbers(&rest.split(',').collect::<Vec<_>>())?
            };
            while !"oaw".contains(letter) {
                let old = node.clone();
                for side in [0, 1] {
                    let count = |x| old[1 - side].iter().filter(|&&y| agree(x, y)).count() as i64;
                    node[side].retain(|&x| count(x) >= need[1 - side]);
                }
                if node == old {
                    break;
                }
            }
            let is_closed = node[0].is_empty();
            let side = usize::from("ct".contains(letter));
            match (letter, &n[..]) {
                ("o", []) if self.format == 2 && m == self.m0 => {
                    node[0].retain(|&x| agree(x, 0));
                    open.push(node);
                }
                ("a", &[step]) => {
                    cites(step, 1, 1)?;
                    node[1].retain(|&y| agree(0, y));
                    open.push(node);
                }
                ("w", &[end, step]) => {
                    cites(step, r, end)?;
                    node[0].retain(|&x| x < end);
                    open.push(node);
                }
                ("r" | "c", &[x]) => {
                    let mut taken = node.clone();
                    taken[1 - side].retain(|&y| agree(x, y));
                    require(node[side].contains(&x) && taken != node)?;
                    node[side].retain(|z| !self.has(z - x));
                    open.extend([node, taken]);
                }
                ("d", &[_, step]) if !(1..=self.claims.len() as i64).contains(&step) => {
                    return None;
                }
                ("x", []) | ("d" | "s" | "t", [_, _]) if is_closed => {}
                ("d", &[j, step]) if (1..=r).contains(&j) => {
                    cites(step, j, *node[0].iter().nth(j as usize - 1)?)?
                }
                ("s" | "t", &[p, q]) => {
                    let (mut left, mut shortfall) = (vec![p; self.c as usize], 0);
                    for &x in &node[side] {
                        let mut wanted = q;
                        for &y in node[1 - side].iter().filter(|&&y| !agree(x, y)) {
                            let given = wanted.min(left[y as usize]);
                            wanted -= given;
                            left[y as usize] -= given;
                        }
                        shortfall += wanted;
                    }
                    require(
                        need[side] * q - shortfall
                            > p * (node[1 - side].len() as i64 - need[1 - side]),
                    )?;
                }
                _ => return None,
            }
        }
        require(open.is_empty())
    }
}
