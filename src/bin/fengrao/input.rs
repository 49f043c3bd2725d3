//! Arguments that several commands share.

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use fengrao::case::{self, Case};
use fengrao::method::Options;
use fengrao::{Corpus, Semigroup, Shard, Span};

use crate::failure::Failure;
use crate::watch::{Watch, duration};

/// Many semigroups in place of one.
#[derive(Args)]
#[command(next_help_heading = "Corpus")]
pub struct CorpusArgs {
    /// Every semigroup of these genera
    #[arg(long, value_name = "RANGE", group = "corpus")]
    genus: Option<Span>,

    /// Every interval <a..a+b> with 0 < b < a <= A
    #[arg(long, value_name = "A", group = "corpus")]
    intervals: Option<u64>,

    /// N random semigroups of multiplicity 2 to 12
    #[arg(long, value_name = "N", group = "corpus", value_parser = clap::value_parser!(u64).range(1..))]
    random: Option<u64>,

    /// The seed for --random [default: 0]
    #[arg(long, value_name = "K")]
    seed: Option<u64>,

    /// Only the I-th of N equal parts, with I from 1
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

impl CorpusArgs {
    /// Whether neither a corpus nor a shard is named.
    pub fn is_absent(&self) -> bool {
        self.genus.is_none() && self.intervals.or(self.random).is_none() && self.shard.is_none()
    }

    /// The corpus named, or else `fallback`, cut to the shard.
    pub fn or(&self, fallback: Option<Corpus>) -> Result<Option<Corpus>, Failure> {
        if self.seed.is_some() && self.random.is_none() {
            return Err(Failure::new("--seed needs --random"));
        }
        let corpus = match (self.genus, self.intervals, self.random) {
            (Some(genera), _, _) => Some(Corpus::by_genus(genera)?),
            (_, Some(largest), _) => Some(Corpus::intervals(largest)?),
            (_, _, Some(count)) => Some(Corpus::random(count, self.seed.unwrap_or(0))),
            _ => fallback,
        };
        match (corpus, self.shard) {
            (None, Some(_)) => Err(Failure::new("--shard needs --genus, --intervals or --random")),
            (Some(corpus), Some(shard)) => Ok(Some(corpus.shard(shard))),
            (corpus, None) => Ok(corpus),
        }
    }
}

/// How long a command may take.
#[derive(Args)]
pub struct Clock {
    /// Stop after this long and keep what is proved, as in 30, 5m or 2h
    #[arg(long, value_name = "TIME", value_parser = duration)]
    timeout: Option<Duration>,
}

impl Clock {
    /// `counted` names what the progress line counts.
    pub fn start(&self, counted: &str) -> Watch {
        Watch::start(self.timeout, Some(counted), None)
    }
}

/// How far a computation may go.
#[derive(Args)]
pub struct Effort {
    #[command(flatten)]
    clock: Clock,

    /// The steps allowed for each value; unlike a time, the same on every machine
    #[arg(long, value_name = "STEPS")]
    pub budget: Option<u64>,
}

impl Effort {
    pub fn start(&self, show_progress: bool) -> (Watch, Options) {
        let watch =
            Watch::start(self.clock.timeout, show_progress.then_some("values settled"), None);
        let mut options = Options::default();
        (options.budget, options.monitor) = (self.budget, watch.monitor.clone());
        (watch, options)
    }
}

/// An argument that is either a path of cases or a semigroup.
pub enum Target {
    Cases(Vec<Case>),
    /// With the text that was typed.
    Semigroup(Semigroup, String),
}

impl Target {
    /// A semigroup is read as one even if a file has that name; `./` makes it a path.
    pub fn read(argument: &Path) -> Result<Self, Failure> {
        let text = argument.to_string_lossy();
        match text.parse() {
            Ok(s) => Ok(Self::Semigroup(s, text.into_owned())),
            Err(_) if argument.exists() || text.ends_with(".toml") || text.contains('/') => {
                Ok(Self::Cases(case::load(&[argument])?))
            }
            Err(cause) => {
                Err(Failure::new(format!("{text:?} is neither a file nor a semigroup: {cause}")))
            }
        }
    }

    pub fn read_all(arguments: &[PathBuf]) -> Result<Vec<Self>, Failure> {
        arguments.iter().map(|argument| Self::read(argument)).collect()
    }
}

/// The cases whose `file/name` holds `filter`. It is an error if there is none.
pub fn filtered(mut cases: Vec<Case>, filter: Option<&str>) -> Result<Vec<Case>, Failure> {
    let filter = filter.unwrap_or_default();
    cases.retain(|case| case.id().contains(filter) || case.name().contains(filter));
    if cases.is_empty() {
        return Err(Failure::new(format!("no case matches the filter {filter:?}")));
    }
    Ok(cases)
}

/// Elements, typed as separate arguments or as lists such as `35,42` and `189..192`.
pub fn elements(arguments: &[String]) -> Result<Vec<u64>, Failure> {
    let mut elements = Vec::new();
    for argument in arguments {
        elements.extend(fengrao::parse_list(argument)?);
        if elements.len() as u64 > fengrao::limits::VALUES {
            return Err(Failure::new(format!(
                "too many elements: the limit is {}",
                fengrao::limits::VALUES
            )));
        }
    }
    if elements.is_empty() {
        return Err(Failure::new("no element was given"));
    }
    Ok(elements)
}
