//! Lower bounds on the numbers of a gluing S = dT + ⟨n⟩, from those of T. Where a greedy witness
//! meets one, it is the value. `docs/mathematics/structure.md` has the proof.

mod program;
mod slices;

use std::cell::OnceCell;

use program::{Program, STEPS_OF_A_STATE};
use slices::Slices;

use super::search::{self, Ally, Plan};
use super::{Answer, Estimate, Grid, Method, Options, Reason, Solver, auto};
use crate::Semigroup;
use crate::semigroup::gcd;

const MOST_STEPS: u64 = 200_000_000_000;
const MOST_BYTES: u64 = 900 << 20;
const TOO_LARGE: Reason = Reason::Limit("2·10¹¹ steps and 900 MB for `gluing`");

/// The trees of T get as many steps as the program will take, and at least these.
const LEAST_FOR_T: u64 = 200_000_000;

/// A search that takes the gluing bound once it has been as slow as that will be.
pub(super) const WITH_GLUINGS: Plan = Plan { allies, steps: u64::MAX };

/// Numbers, and distances from 2c − 1 on, with no tree on S.
pub(super) fn solve(s: &Semigroup, grid: &Grid, options: &Options) -> Vec<Estimate> {
    let mut estimates = vec![Estimate::from(Answer::NotApplicable); grid.count()];
    let is_late =
        |at: &usize| grid.starts.as_ref().is_none_or(|m| m[at % m.len()] >= s.stable_from());
    let Some(late) =
        grid.around((0..grid.count()).filter(is_late)).filter(|_| !gluings(s).is_empty())
    else {
        return estimates;
    };
    let found = search::solve(s, &[late], options, Plan { steps: 0, ..WITH_GLUINGS }).remove(0);
    for (at, mut estimate) in (0..grid.count()).filter(is_late).zip(found) {
        if let Answer::Exact(exact) = &mut estimate.answer {
            exact.method = Method::Gluing.name();
        }
        estimates[at] = estimate;
    }
    estimates
}

/// Each (d, n) for which n is a minimal generator, and the others have the gcd d > 1.
pub(super) fn gluings(s: &Semigroup) -> Vec<(u64, u64)> {
    // Three neighbours leave two, which are coprime. And an interval may be too long to list.
    if s.interval_parameters().is_some_and(|(_, b)| b > 2) {
        return Vec::new();
    }
    // The gcd of the first generators falls at each such n, so there are few to try.
    let mut so_far = 0;
    let lowers_the_gcd = |&n: &u64| {
        let next = gcd(so_far, n);
        std::mem::replace(&mut so_far, next) != next
    };
    let of_others = |n| s.minimal_generators().filter(|&other| other != n).fold(0, gcd);
    let all = s.minimal_generators().filter(lowers_the_gcd).map(|n| (of_others(n), n));
    all.filter(|&(d, _)| d > 1).collect()
}

fn allies(s: &Semigroup) -> Vec<Box<dyn Ally + '_>> {
    let ally = |(d, n)| Box::new(Gluing { s, d, n, slices: OnceCell::new() }) as Box<dyn Ally>;
    gluings(s).into_iter().map(ally).collect()
}

struct Gluing<'a> {
    s: &'a Semigroup,
    d: u64,
    n: u64,
    slices: OnceCell<Slices>,
}

impl Gluing<'_> {
    /// As g(S) = d·g(T) + (d − 1)(n − 1)/2.
    fn genus_of_t(&self) -> u64 {
        (self.s.genus() - (self.d - 1) * (self.n - 1) / 2) / self.d
    }

    /// Bounds the numbers of T = S/d as `auto` does, within about so many steps.
    fn slices(&self, steps: u64, options: &Options) -> Slices {
        let divided = |x: u64| if x == self.n { x } else { x / self.d };
        let t = Semigroup::from_generators(self.s.minimal_generators().map(divided));
        let t = t.expect("it is smaller than S");
        let grid = Grid { ranks: Vec::from_iter(1..=t.genus()), starts: None };
        let options =
            Options { witnesses: false, monitor: options.monitor.uncounted(), ..*options };
        let search =
            |rest: &[Grid]| search::solve(&t, rest, &options, Plan { steps, ..WITH_GLUINGS });
        let grids = if t.genus() > 0 { vec![grid] } else { Vec::new() };
        let numbers = auto::solve(&t, &grids, &options, search).concat();
        let lower = numbers.iter().map(|number| number.bounds().expect("`auto` applies").lower);
        Slices::new(self.d, self.n, &Vec::from_iter(lower))
    }
}

impl Ally for Gluing<'_> {
    fn name(&self) -> &'static str {
        Method::Gluing.name()
    }

    fn cost(&self, rows: u64) -> u64 {
        let (d, charges) = (self.d, 2 * self.genus_of_t());
        // Of the entries that a front could have, about one in ten is reached, and eight take a step.
        let of_a_charge = (self.n + charges) * STEPS_OF_A_STATE + charges * rows / 40;
        (d * (d + 16) / 2).saturating_mul(of_a_charge)
    }

    fn ceilings(&self, rows: u64, options: &Options) -> Result<Vec<u64>, Reason> {
        let steps = self.cost(rows);
        if steps > MOST_STEPS {
            return Err(TOO_LARGE);
        }
        let slices = self.slices.get_or_init(|| self.slices(steps.max(LEAST_FOR_T), options));
        options.monitor.go_on()?;
        let program = Program { slices, holes: rows as i64 };
        if program.bytes() > MOST_BYTES { Err(TOO_LARGE) } else { program.run(&options.monitor) }
    }
}
