//! `fengrao bounds`.

mod improved;
mod layout;
mod setting;
mod subject;

use fengrao::check::Verdict;
use fengrao::codes::Codes;
use fengrao::{Selection, Span};
use layout::Layout;
pub use setting::Setting;
pub use subject::Subject;

use crate::destination::NO_INPUTS;
use crate::failure::{Failure, Outcome, settled};
use crate::format::TableArgs;
use crate::input::{self, Effort};
use crate::output::{ignored, note};
use crate::plot::PlotArg;

/// Print lower bounds on the generalized Hamming weights of one-point codes
#[derive(clap::Args)]
#[command(after_help = "\
S is the Weierstrass semigroup at Q, and m is a pole order. C(m) evaluates L(mQ) at n points, and
C_m, the default, is its DUAL. A family knows its field and its length. The r-th weight of C_m is at
least each of these; for C(m), read n + 2g - 2 - m for m:
  order       delta^r(m + 1)
  goppa_like  m + 2 - 2g + E(S, r), for m >= c - 1
  griesmer    the sum of ceil(delta^1(m + 1) / q^i) over 0 <= i < r
  restricted  the order bound over the elements where the dimension rises; for Castle codes

From a name to a command: the [64,46] Hermitian code over F_16 lies on hermitian(4), as 16 = 4^2,
whose genus is 6. For 2g - 2 < m < n, C(m) has k = m + 1 - g, so m = 51. The column k confirms it.

Examples:
  fengrao bounds 'hermitian(4)' --code evaluation -m 51 -r 1..46
  fengrao bounds 'hermitian(4)' --code evaluation --wide --format latex
  fengrao bounds 'hermitian(4)' --code evaluation --plot hierarchy.svg
  fengrao bounds 'hermitian(2)' --code evaluation -m 6 --relative 3
  fengrao bounds 3,5,7 -q 8 --length 23 -m 5..7
  fengrao bounds 'suzuki(8)' --improved")]
pub struct Bounds {
    /// The Weierstrass semigroup
    #[arg(value_name = "S")]
    semigroup: String,

    /// The dimensions of the subcodes [default: 1..3; with --wide or --plot and a length, all]
    #[arg(short, value_name = "RANGE")]
    r: Option<Selection>,

    /// The pole orders [default: 0..2c-1; all with a length and --wide, --plot or --code evaluation]
    #[arg(short, value_name = "RANGE")]
    m: Option<Selection>,

    /// The size of the field [default: that of the family]
    #[arg(short = 'q', long, value_name = "Q")]
    alphabet: Option<u64>,

    /// The number of points [default: that of the family]
    #[arg(long, value_name = "N")]
    length: Option<u64>,

    /// C_m, or C(m); the second only for Castle codes
    #[arg(long, value_enum, default_value = "dual")]
    code: Code,

    /// Make `restricted`, --wide and --plot bound the weights relative to the subcode of this pole order
    #[arg(long, value_name = "M")]
    relative: Option<u64>,

    /// Instead, the checks that the ordinary and the improved code need for each designed distance
    #[arg(long, conflicts_with_all = ["r", "m", "relative", "code", "wide", "plot"])]
    improved: bool,

    /// The designed distances [default: from 2 to the last that can be improved]
    #[arg(short, value_name = "RANGE", requires = "improved")]
    d: Option<Selection>,

    /// A row for each m, and a column for each r with the best of its bounds
    #[arg(long)]
    wide: bool,

    #[command(flatten)]
    table: TableArgs,

    #[command(flatten)]
    plot: PlotArg,

    #[command(flatten)]
    effort: Effort,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Code {
    Dual,
    Evaluation,
}

impl Bounds {
    pub fn is_parallel(&self) -> bool {
        !self.improved
    }

    pub fn run(self) -> Outcome {
        let (watch, options) = self.effort.start();
        let setting = Setting {
            field: self.alphabet,
            length: self.length,
            is_evaluation: self.code == Code::Evaluation,
            subcode: self.relative,
        };
        let mut warnings = Vec::new();
        let codes = setting.codes(&input::reading(&self.semigroup, &watch)?, &mut warnings);
        warnings.iter().for_each(|warning| note(&format!("warning: {warning}")));
        let codes = codes?;
        let destination = self.table.open(NO_INPUTS)?;
        if self.improved {
            if self.effort.budget.is_some() {
                ignored("--budget", "--improved does not search");
            }
            if self.alphabet.is_some() {
                note("warning: -q changes no count of --improved");
            }
            let distances = improved::distances(&codes, self.d.as_ref())?;
            improved::print(&codes, &distances, self.table.format(), (watch, destination))?;
            return Ok(Verdict::Passed);
        }
        let subject = Subject::new(&codes, &setting);
        let (r, m) = self.ranges(&codes)?;
        subject.check_side(&m)?.iter().for_each(|text| note(&format!("note: {text}")));
        let plot = self.plot.open(&destination)?;
        let rows = codes.table(&r, &m, &options)?;
        let stopped = watch.finish();
        let undecided = rows.iter().filter(|row| !row.is_decided()).count();

        let layout = Layout::new(&subject, &rows, self.table.format());
        layout.write(self.wide, destination, undecided == 0 || stopped.is_none())?;
        if rows.is_empty() {
            note("warning: nothing was computed, as no code asked has such a weight");
        }
        // An overview asks for all that there is, so nothing is missing from it.
        let is_overview = self.r.is_none() && (self.wide || self.plot.is_wanted());
        for omission in subject.omissions((!is_overview).then_some(&r), &m, &rows) {
            note(&format!("note: {omission}"));
        }
        if let Some(plot) = plot {
            plot.write_text(layout.plot().to_svg()?, true)?;
        }
        if undecided > 0 {
            let unreached = match self.effort.budget {
                Some(_) => "the budget or a size limit was reached",
                None => "a size limit was reached",
            };
            let why = stopped.map_or(unreached.into(), |reason| reason.to_string());
            note(&format!(
                "undecided: {undecided} of the rows have only a lower bound on a bound, as {why}; it still bounds the weight"
            ));
        }
        Ok(settled(undecided == 0))
    }

    fn ranges(&self, codes: &Codes) -> Result<(Vec<Span>, Vec<Span>), Failure> {
        let (s, is_overview) = (codes.semigroup(), self.wide || self.plot.is_wanted());
        let last = codes.last().filter(|_| is_overview || self.code == Code::Evaluation);
        let m = self.m.clone().unwrap_or(Span::new(0, last.unwrap_or(s.stable_from()))?.into());
        let r = self
            .r
            .clone()
            .unwrap_or(Span::new(1, codes.length().filter(|_| is_overview).unwrap_or(3))?.into());
        Ok((input::spans('r', &r, s)?, input::spans('m', &m, s)?))
    }
}
