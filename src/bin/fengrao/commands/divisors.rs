//! `fengrao divisors`.

use fengrao::report::Verdict;
use fengrao::report::table::{Cell, Column, Format, Table};

use crate::destination::NO_INPUTS;
use crate::failure::Outcome;
use crate::format::TableArgs;
use crate::input::{self, Clock, elements};
use crate::output::note;

/// Print D(X...), the divisors of one or more elements
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  fengrao divisors 9..13 35 42\n  fengrao divisors \"suzuki(8)\" 0..55 --each"
)]
pub struct Divisors {
    /// The semigroup
    #[arg(value_name = "S")]
    semigroup: String,

    /// The elements
    #[arg(value_name = "X", required = true, allow_negative_numbers = true)]
    of: Vec<String>,

    /// A row for each X, with its number of divisors: the nu sequence. A gap has 0
    #[arg(long)]
    each: bool,

    #[command(flatten)]
    table: TableArgs,

    #[command(flatten)]
    clock: Clock,
}

impl Divisors {
    pub fn run(self) -> Outcome {
        let watch = self.clock.start("elements");
        let (s, of, format) =
            (input::semigroup(&self.semigroup, &watch)?, elements(&self.of)?, self.table.format());
        let destination = self.table.open(NO_INPUTS)?;
        if self.each {
            if of.iter().any(|&x| x > fengrao::limits::M) {
                return Err(crate::failure::Failure(format!(
                    "an element is too large: the limit is {}",
                    fengrao::limits::M
                )));
            }
            let counts = watch
                .abandonable("counting divisors", || Vec::from_iter(of.iter().map(|&x| s.nu(x))));
            drop(watch);
            let table = Table::new(format, ["x".into(), Column::with_math("count", "\\nu(x)")]);
            let rows = |row: &mut dyn FnMut(&[Cell<'_>])| {
                of.iter().zip(counts).for_each(|(&x, count)| row(&[x.into(), count.into()]))
            };
            return destination.write_table(&table, rows).map(|()| Verdict::Passed);
        }
        let divisors = watch.abandonable("listing divisors", || s.divisors_of(&of))?;
        drop(watch);
        let mut gaps = of.iter().filter(|&&x| !s.contains(x));
        if let Some(gap) = gaps.next() {
            let others = match gaps.count() {
                0 => String::new(),
                count => format!("; the same goes for {count} more of those given"),
            };
            note(&format!("note: {gap} is a gap of {s}, so it has no divisors{others}"));
        }
        let count = divisors.len() as u64;
        let text = match format {
            Format::Human => format!("{divisors:?}\n{count} divisors\n"),
            Format::Json => {
                format!("{}\n", serde_json::json!({ "count": count, "divisors": divisors }))
            }
            _ => Table::new(format, ["count", "divisors"])
                .render([[count.into(), Cell::List(&divisors)]]),
        };
        destination.write_text(text).map(|()| Verdict::Passed)
    }
}
