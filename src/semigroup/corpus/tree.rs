//! The tree of numerical semigroups: ℕ is the root, and a child lacks one more element, a minimal
//! generator past its parent's Frobenius number.

use crate::semigroup::Apery;
use crate::{Semigroup, Span, limits};

/// Generators are at most 2g + 1, and Apéry elements at most c + multiplicity ≤ 3g + 1.
const WINDOW: usize = 3 * limits::CORPUS_GENUS as usize + 2;

#[derive(Clone)]
pub(super) struct Node {
    /// How many ways there are to write x as an unordered sum of two elements: 0 for a gap, and
    /// 1 for a minimal generator.
    sums: [u8; WINDOW],
    multiplicity: usize,
    conductor: usize,
    genus: u64,
}

impl Node {
    fn root() -> Self {
        let sums = std::array::from_fn(|x| (x / 2 + 1) as u8);
        Self { sums, multiplicity: 1, conductor: 0, genus: 0 }
    }

    fn generators_from(&self, first: usize) -> impl DoubleEndedIterator<Item = usize> {
        (first.max(1)..=self.conductor + self.multiplicity).filter(|&x| self.sums[x] == 1)
    }

    fn without(&self, generator: usize) -> Self {
        crate::odometer::tick(20);
        let mut sums = self.sums;
        for (ways, &rest) in sums[generator..].iter_mut().zip(&self.sums) {
            *ways -= u8::from(rest > 0);
        }
        let multiplicity = self.multiplicity + usize::from(generator == self.multiplicity);
        Self { sums, multiplicity, conductor: generator + 1, genus: self.genus + 1 }
    }

    pub fn semigroup(&self) -> Semigroup {
        let n = self.multiplicity;
        let least_from = |residue| (residue..).step_by(n).find(|&x| self.sums[x] > 0);
        let least = (0..n).filter_map(least_from).map(|x| x as u64).collect();
        let generators = self.generators_from(n).map(|x| x as u64).collect();
        Semigroup::of(Apery::table(least, generators))
    }
}

/// The nodes of one genus, depth first. Some outside `multiplicity` may be among them. The stack never holds more than g² of them.
pub(super) fn level(genus: u64, multiplicity: Span) -> impl Iterator<Item = Node> + Send {
    let mut stack = vec![Node::root()];
    std::iter::from_fn(move || {
        loop {
            let node = stack.pop()?;
            // Only the semigroup of all integers from some n on has a child of another multiplicity.
            let (n, can_grow) = (node.multiplicity as u64, node.conductor <= node.multiplicity);
            if n > multiplicity.last() || n < multiplicity.first() && !can_grow {
                continue;
            }
            if node.genus == genus {
                return Some(node);
            }
            stack.extend(node.generators_from(node.conductor).map(|x| node.without(x)));
        }
    })
}
