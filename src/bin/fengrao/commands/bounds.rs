//! `fengrao bounds`.

use fengrao::codes::weight_bounds;
use fengrao::report::table::{Cell, Table};
use fengrao::{Semigroup, Span};

use crate::failure::{Outcome, settled};
use crate::format::Format;
use crate::input::Effort;
use crate::output::note;
use crate::output::print_table;

/// Print lower bounds on the generalized Hamming weights of one-point codes
#[derive(clap::Args)]
#[command(after_help = "\
Indexing: C_m is the DUAL of the code that evaluates L(mQ), so m is a pole order and not an index
of an element. S is the Weierstrass semigroup at Q. For r up to the dimension of C_m, its r-th
weight d_r is at least each of:
  order       delta^r(m + 1)
  goppa_like  m + 2 - 2g + E(S, r), for m >= c - 1
  griesmer    the sum of ceil(delta^1(m + 1) / q^i) over 0 <= i < r

Example:
  fengrao bounds 'hermitian(2)' -m 4 -r 1..4 -q 4")]
pub struct Bounds {
    /// The Weierstrass semigroup
    #[arg(value_name = "S")]
    semigroup: Semigroup,

    /// The dimensions of the subcodes
    #[arg(short, value_name = "RANGE", default_value = "1..3")]
    r: Span,

    /// The pole orders [default: 0..2c-1; from 2c - 2 on, the first two bounds are equal]
    #[arg(short, value_name = "RANGE")]
    m: Option<Span>,

    /// The size of the alphabet, for the Griesmer order bound
    #[arg(short = 'q', long, value_name = "Q")]
    alphabet: Option<u64>,

    /// The form of the table
    #[arg(long, value_enum, default_value = "human")]
    format: Format,

    #[command(flatten)]
    effort: Effort,
}

impl Bounds {
    pub fn run(self) -> Outcome {
        let s = &self.semigroup;
        let m = self.m.map_or_else(|| Span::new(0, s.stable_from()), Ok)?;
        let (watch, options) = self.effort.start(true);
        let rows = weight_bounds(s, self.r, m, self.alphabet, &options)?;
        drop(watch);
        let mut names = vec!["m", "r", "order", "goppa_like"];
        names.extend(self.alphabet.map(|_| "griesmer"));
        let columns = names.len();
        print_table(Table::new(self.format.into(), names), |print| {
            for row in &rows {
                let goppa_like = row.goppa_like.map(Cell::Number).into();
                print(
                    &[
                        row.m.into(),
                        row.r.into(),
                        row.order.into(),
                        goppa_like,
                        row.griesmer.into(),
                    ][..columns],
                );
            }
        })?;
        let undecided = rows.iter().filter(|row| row.undecided).count();
        if undecided > 0 {
            note(&format!("undecided: a bound is missing in {undecided} of the rows"));
        }
        Ok(settled(undecided == 0))
    }
}
