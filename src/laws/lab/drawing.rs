//! Columns, pivots and ordered sets, by their definitions (sections 2.3 and 4.2).

use super::{Int, Kind, Lab, Set};

/// The two ways to find the pivot.
#[derive(Clone, Copy)]
pub enum Pivot {
    /// The highest element of the rightmost column, as the paper says in words and draws.
    Drawn,
    /// By the printed formula for j_0, in which the elements below m + b wrap round to the right.
    Printed,
}

/// Whether a set is ordered amenable, or else why it is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    Ordered,
    Empty,
    NotAmenable,
    ShadowIsNoInterval,
    CoversTheGround,
    TakesAnotherElement,
}

impl Lab<'_> {
    /// The column of x ≥ m in the paper's figures. The ground is a row of a + b points, and each
    /// further row has a points and ends above the ground's last.
    pub fn column(&self, x: Int) -> Int {
        let (a, b) = (self.a, self.b);
        let columns = (1..=a + b).chain((b + 1..=a + b).cycle());
        (self.m..).zip(columns).find(|&(y, _)| y == x).expect("x is at least m").1
    }

    /// M must not be empty.
    pub fn pivot(&self, M: &Set, rule: Pivot) -> Int {
        let rightwards = |x: Int| match rule {
            Pivot::Drawn => self.column(x),
            Pivot::Printed => (x - (self.m + self.b)).rem_euclid(self.a),
        };
        M.members().max_by_key(|&x| (rightwards(x), x)).expect("M is not empty")
    }

    /// An amenable set is ordered if its shadow is an interval short of the whole ground, and
    /// nothing but P + a can be added to it without enlarging the shadow.
    pub fn order(&self, M: &Set, rule: Pivot) -> Order {
        let above_the_ground = self.m + self.a + self.b;
        if M.is_empty() {
            Order::Empty
        } else if !self.shadow(M).is_interval() {
            Order::ShadowIsNoInterval
        } else if self.kind(self.m, M) != Kind::Amenable {
            Order::NotAmenable
        } else if self.shadow(M) == self.ground() {
            Order::CoversTheGround
        } else if !self
            .addable(M, above_the_ground)
            .without(self.pivot(M, rule) + self.a)
            .is_empty()
        {
            Order::TakesAnotherElement
        } else {
            Order::Ordered
        }
    }

    /// The ordered sets among `sets`.
    pub fn ordered(&self, sets: &[Set], rule: Pivot) -> Vec<Set> {
        sets.iter().filter(|M| self.order(M, rule) == Order::Ordered).cloned().collect()
    }
}
