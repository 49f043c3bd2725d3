//! One semigroup, and what the definitions alone say about it.

pub(super) mod caps;
mod drawing;
mod set;
mod sets;
mod values;

use std::cell::{OnceCell, RefCell};

pub use caps::Cap;
pub(super) use caps::Caps;
pub(super) use drawing::{Order, Pivot};
use fixedbitset::FixedBitSet;
pub(super) use set::{Int, Set};
pub(super) use sets::Kind;

use crate::Semigroup;
use crate::monitor::Monitor;

/// ⌈x / b⌉, for a positive b.
pub(super) fn ceil(x: Int, b: Int) -> Int {
    (x + b - 1).div_euclid(b)
}

/// The sums of `generators` up to `last`.
pub(super) fn generated(generators: &[Int], last: Int) -> Set {
    let mut sums = vec![0];
    for x in 1..=last {
        if generators.iter().any(|n| sums.binary_search(&(x - n)).is_ok()) {
            sums.push(x);
        }
    }
    Set::of(&sums)
}

pub(super) struct Lab<'s> {
    /// The library's own object, for the lines that test the library.
    pub s: &'s Semigroup,
    /// n_1 < … < n_e.
    pub generators: Set,
    pub gaps: Set,
    pub g: Int,
    pub c: Int,
    /// max(2c − 1, 0).
    pub m: Int,
    /// n_1, and n_e − n_1.
    pub a: Int,
    pub b: Int,
    divisors: Vec<OnceCell<FixedBitSet>>,
    /// The amenable sets at m and at m + 1, by size.
    levels: [OnceCell<Vec<Vec<Set>>>; 2],
    numbers: OnceCell<Vec<Int>>,
    distances: OnceCell<Vec<(Int, Int, Int)>>,
    caps: RefCell<Caps>,
    monitor: &'s Monitor,
}

impl<'s> Lab<'s> {
    pub fn new(s: &'s Semigroup, monitor: &'s Monitor) -> Option<Self> {
        if s.conductor() > caps::CONDUCTOR || monitor.is_stopped() {
            return None;
        }
        let generators: Set = s.minimal_generators().map(|n| n as Int).collect();
        let (a, b) = (generators[0], generators.greatest() - generators[0]);
        let last = s.conductor() as Int + a;
        let gaps = Set::interval(0, last) - &generated(&generators, last);
        let c = gaps.last().map_or(0, |gap| gap + 1);
        Some(Self {
            s,
            g: gaps.size(),
            c,
            m: (2 * c - 1).max(0),
            a,
            b,
            generators,
            gaps,
            divisors: vec![OnceCell::new(); (6 * (c + a + b) + 20) as usize],
            levels: Default::default(),
            numbers: OnceCell::new(),
            distances: OnceCell::new(),
            caps: RefCell::default(),
            monitor,
        })
    }

    /// The lab of another semigroup, which stops with this one.
    pub fn of<'t>(&'t self, other: &'t Semigroup) -> Option<Lab<'t>> {
        Lab::new(other, self.monitor)
    }

    /// Notes that a cap limits the law in hand.
    pub fn cap(&self, cap: Cap) {
        self.caps.borrow_mut().insert(cap);
    }

    pub fn take_caps(&self) -> Caps {
        self.caps.take()
    }

    fn is_running(&self) -> bool {
        !self.monitor.is_stopped()
    }

    /// (a, b), if S = ⟨a, …, a + b⟩.
    pub fn interval(&self) -> Option<(Int, Int)> {
        (self.b > 0 && self.generators.is_interval()).then_some((self.a, self.b))
    }

    /// b, for the one semigroup ⟨b + 1, …, 2b + 1⟩ that stands for it in laws about b alone.
    pub fn own_b(&self) -> Option<Int> {
        let (_, b) = self.interval().filter(|&(a, b)| a == b + 1)?;
        self.cap(Cap::Arguments);
        Some(b)
    }

    /// Whether x ∈ S.
    pub fn has(&self, x: Int) -> bool {
        x >= self.c || x >= 0 && !self.gaps.has(x)
    }

    /// S ∩ [first, last].
    pub fn between(&self, first: Int, last: Int) -> Set {
        (first..=last).filter(|&x| self.has(x)).collect()
    }

    /// The elements from `first` up that are tested one by one.
    pub fn elements(&self, first: Int) -> impl Iterator<Item = Int> {
        self.cap(Cap::Elements);
        (first..=2 * self.c + 3).filter(|&x| self.has(x)).take_while(|_| self.is_running())
    }

    /// The m from `first` up at which a statement about all large m is tested.
    pub fn starts(&self, first: Int) -> [Int; 3] {
        self.cap(Cap::Starts);
        [first, first + 1, first + 2]
    }

    /// ρ_i, by counting.
    pub fn rho(&self, i: Int) -> Int {
        (0..).filter(|&x| self.has(x)).nth(i as usize - 1).expect("S is infinite")
    }

    fn union(&self, M: &[Int]) -> FixedBitSet {
        let summands = |x: Int| -> FixedBitSet {
            let elements = self.between(0, x);
            let sums_to_x = |&u: &Int| elements.members().any(|v| u + v == x);
            elements.members().filter(sums_to_x).map(|u| u as usize).collect()
        };
        let mut union = FixedBitSet::new();
        for &x in M.iter().rev() {
            match usize::try_from(x).ok().and_then(|at| self.divisors.get(at)) {
                Some(known) => union.union_with(known.get_or_init(|| summands(x))),
                None => union.union_with(&summands(x)),
            }
        }
        union
    }

    /// D(M): each u that is a term of a sum u + v ∈ M of two elements (Definition 1).
    pub fn d(&self, M: &[Int]) -> Set {
        self.union(M).ones().map(|u| u as Int).collect()
    }

    /// #D(M).
    pub fn count(&self, M: &[Int]) -> Int {
        self.union(M).count_ones(..) as Int
    }
}
