//! `fengrao bounds`.

use fengrao::codes::{Choice, Codes, Range, Setting};
use fengrao::report::Verdict;
use fengrao::rows::{checks, weight::Layout};
use fengrao::{Error, Selection, Span, limits, plot};

use crate::destination::NO_INPUTS;
use crate::failure::{Failure, Outcome, settled};
use crate::format::TableArgs;
use crate::input::{self, Effort};
use crate::output::{ignored, note};
use crate::plot::PlotArg;

/// Print bounds on the generalized Hamming weights of one-point codes
#[derive(clap::Args)]
#[command(after_help = "\
S is the Weierstrass semigroup at Q, and m is a pole order. C(m) evaluates L(mQ) at n points, and
C_m, the default, is its DUAL. A family knows its field and its length. The r-th weight of C_m is at
least each of these; for C(m), read n + 2g - 2 - m for m:
  order       delta^r(m + 1)
  goppa_like  m + 2 - 2g + E(S, r), for m >= c - 1
  griesmer    the sum of ceil(delta^1(m + 1) / q^i) over 0 <= i < r
  restricted  the order bound over the elements where the dimension rises
Where k is known, the weight is at most `upper`, and `exact` says whether a lower bound meets that.
The codes of a family and Castle codes are isometry-dual. On other curves C(m) has only goppa_like
and restricted, which is then the footprint bound, and k is known only for m < n.

The [64,46] Hermitian code over F_16 lies on hermitian(4), as 16 = 4^2. Ranges may use g, c and the
length n, and -r may use the dimension k.

Examples:
  fengrao bounds \"hermitian(4)\" --code evaluation -k 46 -r 1..k
  fengrao bounds \"hermitian(4)\" --code evaluation -k 46 --wide --format latex
  fengrao bounds \"hermitian(4)\" --code evaluation --plot hierarchy.svg
  fengrao bounds \"hermitian(2)\" --code evaluation -m 6 --relative 3 --sharing
  fengrao bounds klein --code evaluation -m 6 -r 1..k
  fengrao bounds 3,5,7 -q 8 --length 23 --isometry-dual -m 20..25
  fengrao bounds \"suzuki(8)\" --improved")]
pub struct Bounds {
    /// The Weierstrass semigroup
    #[arg(value_name = "S")]
    semigroup: String,

    /// The dimensions of the subcodes [default: 1..3; with a length and --wide, --plot or --sharing, all]
    #[arg(short, value_name = "RANGE")]
    r: Option<Range>,

    /// The pole orders [default: 0..2c-1; all with a length and --wide, --plot or --code evaluation]
    #[arg(short, value_name = "RANGE")]
    m: Option<Range>,

    /// The dimensions of the codes, in place of -m
    #[arg(short, value_name = "RANGE", conflicts_with = "m")]
    k: Option<Range>,

    /// The size of the field [default: that of the family]
    #[arg(short = 'q', long, alias = "alphabet", value_name = "Q")]
    field: Option<u64>,

    /// The number of points [default: that of the family]
    #[arg(long, value_name = "N")]
    length: Option<u64>,

    /// Assume that the dual of each C(m) is C(n + 2g - 2 - m), with its places scaled
    #[arg(long, conflicts_with = "improved")]
    isometry_dual: bool,

    /// C_m, or C(m); the second needs a length
    #[arg(long, value_enum, default_value = "dual")]
    code: Code,

    /// Make `restricted`, --wide and --plot bound the weights relative to the subcode of this pole order
    #[arg(long, value_name = "M")]
    relative: Option<u64>,

    /// Add the thresholds of the pair's ramp scheme for j = r, and the parameters of its CSS code
    #[arg(long, requires = "relative", conflicts_with = "wide")]
    sharing: bool,

    /// Instead, the checks that the ordinary and the improved code need for each designed distance
    #[arg(long, conflicts_with_all = ["r", "m", "k", "relative", "code", "wide", "plot"])]
    improved: bool,

    /// The designed distances [default: 2..2c-2g+1, past which no code is improved]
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
            field: self.field,
            length: self.length,
            is_evaluation: self.code == Code::Evaluation,
            is_isometry_dual: self.isometry_dual,
            subcode: self.relative,
        };
        let mut warnings = Vec::new();
        let codes =
            setting.codes(&input::reading(&self.semigroup, &watch)?, "--length", &mut warnings);
        warnings.iter().for_each(|warning| note(&format!("warning: {warning}")));
        let codes = codes?;
        let destination = self.table.open(NO_INPUTS)?;
        if self.improved {
            if self.effort.budget.is_some() {
                ignored("--budget", "--improved does not search");
            }
            if self.field.is_some() {
                note("warning: -q changes no count of --improved");
            }
            if let Some(d) = &self.d {
                input::spans('d', d, codes.semigroup())?;
            }
            let mut notes = Vec::new();
            let count = || checks::count(&codes, self.d.as_ref(), &mut notes);
            let rows = watch.abandonable("counting divisors", count)?;
            drop(watch);
            notes.iter().for_each(|text| note(&format!("note: {text}")));
            let (table, lines) = checks::table(&codes, &rows, self.table.format());
            destination.write_table(&table, |write| lines.for_each(|cells| write(&cells)))?;
            return Ok(Verdict::Passed);
        }
        let (r, choice) = self.ranges(&codes)?;
        let picture = self.plot.open(&destination)?;
        let chosen = codes.choose(r.as_ref(), &choice, &options).map_err(|cause| match cause {
            Error::TooLarge { limit, .. } if limit <= 4 * limits::VALUES => {
                Failure(format!("{cause}; ask for fewer with -r, and with -m or -k"))
            }
            _ => cause.into(),
        })?;
        let rows = chosen.rows;
        let schemes = self.sharing.then(|| codes.sharing(&rows, &options)).transpose()?;
        let is_decided = |&at: &usize| {
            rows[at].is_decided() && schemes.as_ref().is_none_or(|schemes| schemes[at].is_decided)
        };
        let undecided = rows.len() - (0..rows.len()).filter(is_decided).count();
        let is_complete = undecided == 0 && !chosen.is_cut_short;
        let stopped = watch.finish(is_complete);

        let svg =
            picture.is_some().then(|| plot::of_weights(&codes, &rows).to_svg()).transpose()?;
        let layout = Layout::new(&codes, &rows, schemes.as_deref(), self.table.format());
        let (table, lines) = if self.wide { layout.wide()? } else { layout.long() };
        destination
            .after(stopped)
            .write_table(&table, |write| lines.for_each(|cells| write(&cells)))?;
        if rows.is_empty() {
            note("warning: nothing was computed, as all that was asked is left out");
        }
        chosen.notes.iter().for_each(|text| note(&format!("note: {text}")));
        if let Some((picture, svg)) = picture.zip(svg) {
            picture.write_text(svg)?;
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
        Ok(settled(is_complete))
    }

    /// With no r, every weight of each code is asked.
    fn ranges(&self, codes: &Codes) -> Result<(Option<Range>, Choice), Failure> {
        let range = |first, last| Span::new(first, last).map(|all| Selection::from(all).into());
        if self.k.is_some() && codes.length().is_none() {
            return Err(Failure::new("a dimension needs a known length; give --length"));
        }
        let is_overview = self.wide || self.plot.is_wanted();
        let r = match &self.r {
            None if codes.length().is_some() && (is_overview || self.sharing) => None,
            None => Some(range(1, 3)?),
            Some(r) if r.depends_on_the_code() => Some(r.clone()),
            Some(r) => Some(nonempty('r', r, codes)?),
        };
        let last = codes.last().filter(|_| is_overview || codes.is_evaluation());
        let choice = match (&self.k, &self.m) {
            (Some(k), _) => Choice::Dimensions(k.clone()),
            (None, Some(m)) => Choice::PoleOrders(nonempty('m', m, codes)?),
            (None, None) => {
                Choice::PoleOrders(range(0, last.unwrap_or(codes.semigroup().stable_from()))?)
            }
        };
        Ok((r, choice))
    }
}

fn nonempty(name: char, range: &Range, codes: &Codes) -> Result<Range, Failure> {
    input::nonempty(name, range.spans(codes, u64::from(name == 'r'))?, codes.semigroup())?;
    Ok(range.clone())
}
