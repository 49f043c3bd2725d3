//! `fengrao divisors`.

use fengrao::Semigroup;
use fengrao::check::Verdict;

use crate::failure::Outcome;
use crate::format::PlainFormat;
use crate::input::elements;
use crate::output::{note, print};

/// Print D(X...), the divisors of one or more elements
#[derive(clap::Args)]
#[command(after_help = "Example:\n  fengrao divisors 9..13 35 42")]
pub struct Divisors {
    /// The semigroup
    #[arg(value_name = "S")]
    semigroup: Semigroup,

    /// The elements
    #[arg(value_name = "X", required = true, allow_negative_numbers = true)]
    of: Vec<String>,

    /// The form of the output
    #[arg(long, value_enum, default_value = "human")]
    format: PlainFormat,
}

impl Divisors {
    pub fn run(self) -> Outcome {
        let (s, of) = (&self.semigroup, elements(&self.of)?);
        let divisors = s.divisors_of(&of)?;
        if let Some(gap) = of.iter().find(|&&x| !s.contains(x)) {
            note(&format!("note: {gap} is a gap of {s}, so it has no divisors"));
        }
        print(&match self.format {
            PlainFormat::Human => format!("{divisors:?}\n{} divisors\n", divisors.len()),
            PlainFormat::Json => format!(
                "{}\n",
                serde_json::json!({ "count": divisors.len(), "divisors": divisors })
            ),
        })?;
        Ok(Verdict::Passed)
    }
}
