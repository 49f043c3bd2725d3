//! `fengrao info`.

use fengrao::check::Verdict;
use fengrao::{Semigroup, limits};
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::format::PlainFormat;
use crate::output::print;

/// How much of a list the human format shows.
const SHOWN: u64 = 200;

/// Print the invariants of a semigroup
#[derive(clap::Args)]
#[command(after_help = "Example:\n  fengrao info 'gaps(1,2,4)'")]
pub struct Info {
    /// The semigroup
    #[arg(value_name = "S")]
    semigroup: Semigroup,

    /// In JSON a list is whole, or null if it has more than a million entries
    #[arg(long, value_enum, default_value = "human")]
    format: PlainFormat,
}

impl Info {
    pub fn run(self) -> Outcome {
        let s = &self.semigroup;
        let is_human = self.format == PlainFormat::Human;
        let list = |length: u64, entries: &mut dyn Iterator<Item = u64>| {
            if !is_human {
                return json!((length <= limits::VALUES).then(|| Vec::from_iter(entries)));
            }
            let shown: Vec<String> = entries.take(SHOWN as usize).map(|x| x.to_string()).collect();
            let more =
                if length > SHOWN { format!(", ... ({length} in all)") } else { String::new() };
            json!(shown.join(", ") + &more)
        };
        let fields = [
            ("minimal_generators", list(s.embedding_dimension(), &mut s.minimal_generators())),
            ("genus", json!(s.genus())),
            ("conductor", json!(s.conductor())),
            ("frobenius", json!(s.frobenius())),
            ("multiplicity", json!(s.multiplicity())),
            ("embedding_dimension", json!(s.embedding_dimension())),
            ("symmetric", json!(s.conductor() == 2 * s.genus())),
            ("gaps", list(s.genus(), &mut s.gaps())),
            ("apery", list(s.multiplicity(), &mut s.apery())),
        ];
        let line = |(key, value): (&str, Value)| match value {
            _ if !is_human => format!("  \"{key}\": {value}"),
            Value::String(text) => format!("{key:<20} {text}").trim_end().to_owned(),
            _ => format!("{key:<20} {value}"),
        };
        let lines = fields.map(line);
        print(&if is_human {
            lines.join("\n") + "\n"
        } else {
            format!("{{\n{}\n}}\n", lines.join(",\n"))
        })?;
        Ok(Verdict::Passed)
    }
}
