//! Arguments that several commands share.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValue, TypedValueParser};
use fengrao::case::{self, Case};
use fengrao::method::Options;
use fengrao::{Reading, Selection, Semigroup, Span};

use crate::failure::Failure;
use crate::output::note;
use crate::watch::Watch;

/// How long a command may take.
#[derive(Args)]
pub struct Clock {
    /// Stop after this long and keep what is proved, as in 30, 5m or 1h30m
    #[arg(long, value_name = "TIME", value_parser = duration)]
    timeout: Option<Duration>,
}

impl Clock {
    pub fn is_set(&self) -> bool {
        self.timeout.is_some()
    }

    /// `counted` names what the progress line counts.
    pub fn start(&self, counted: &str) -> Watch {
        Watch::start(self.timeout, counted)
    }
}

/// How far a computation may go.
#[derive(Args)]
pub struct Effort {
    #[command(flatten)]
    pub clock: Clock,

    /// The steps allowed for each value, as in 1e9; unlike a time, the same on every machine
    #[arg(long, value_name = "STEPS", value_parser = steps)]
    pub budget: Option<u64>,
}

impl Effort {
    pub fn is_limited(&self) -> bool {
        self.budget.is_some() || self.clock.timeout.is_some()
    }

    pub fn start(&self) -> (Watch, Options) {
        let watch = self.clock.start("values settled");
        let mut options = Options::default().with_monitor(watch.monitor.clone());
        options.budget = self.budget;
        (watch, options)
    }
}

/// Reads a number of seconds, or a time such as `30s`, `1.5m` or `1h30m`.
pub fn duration(text: &str) -> Result<Duration, &'static str> {
    let seconds =
        text.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let duration = seconds.or_else(|| humantime::parse_duration(text).ok());
    duration.ok_or("a time is a number of seconds, or is written as 30s, 5m or 1h30m")
}

/// Reads `1000000`, `1_000_000`, `1e6`, `2.5e6` or `10^6`.
fn steps(text: &str) -> Result<u64, &'static str> {
    let text = text.replace('_', "");
    let power = text
        .split_once('^')
        .and_then(|(base, power)| base.parse::<u64>().ok()?.checked_pow(power.parse().ok()?));
    let is_whole = |steps: &f64| steps.fract() == 0.0 && (0.0..u64::MAX as f64).contains(steps);
    let scientific = text.parse().ok().filter(is_whole).map(|steps| steps as u64);
    text.parse()
        .ok()
        .or(power)
        .or(scientific)
        .ok_or("a budget is a whole number of steps below 2^64, as in 5000 or 1e9")
}

/// Parses by `FromStr`, and offers its names to the help and to completion.
#[derive(Clone)]
pub struct Named<T>(Vec<String>, fn(&str) -> fengrao::Result<T>);

pub fn named<T: FromStr<Err = fengrao::Error>>(
    names: impl IntoIterator<Item: ToString>,
) -> Named<T> {
    Named(names.into_iter().map(|name| name.to_string()).collect(), str::parse)
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Named<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        argument: Option<&clap::Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<T, clap::Error> {
        self.1.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(PossibleValue::new)))
    }
}

/// Reads a semigroup, which may take long, and warns if it may be meant otherwise.
pub fn reading(text: &str, watch: &Watch) -> Result<Reading, Failure> {
    let reading = watch.abandonable("building the semigroup", || Reading::of(text, None));
    let reading = reading.map_err(|cause| {
        Failure(format!("invalid semigroup {:?}: {cause}", fengrao::shortened(text)))
    })?;
    if let Some(warning) = reading.warning() {
        note(&format!("warning: {warning}"));
    }
    Ok(reading)
}

pub fn semigroup(text: &str, watch: &Watch) -> Result<Semigroup, Failure> {
    reading(text, watch).map(|reading| reading.semigroup)
}

/// The values of the option `-name` for `s`. It is an error if there are none.
pub fn spans(name: char, selection: &Selection, s: &Semigroup) -> Result<Vec<Span>, Failure> {
    nonempty(name, selection.spans(s, u64::from(name == 'r')), s)
}

pub fn nonempty(name: char, spans: Vec<Span>, s: &Semigroup) -> Result<Vec<Span>, Failure> {
    if spans.is_empty() {
        return Err(Failure(format!(
            "-{name} has no value for {s}, where g = {} and c = {}",
            s.genus(),
            s.conductor()
        )));
    }
    Ok(spans)
}

/// The same, for a command that takes one range.
pub fn span(name: char, selection: &Selection, s: &Semigroup) -> Result<Span, Failure> {
    match spans(name, selection, s)?[..] {
        [only] => Ok(only),
        _ => Err(Failure(format!("this command takes one range for -{name}, and not a list"))),
    }
}

/// Loads case files, and passes on their warnings.
pub fn cases(paths: &[impl AsRef<Path>], watch: &Watch) -> Result<Vec<Case>, Failure> {
    let cases = watch.abandonable("reading the cases", || case::load(paths))?;
    warn_of(&cases);
    Ok(cases)
}

pub fn warn_of(cases: &[Case]) {
    cases.iter().filter_map(Case::warning).for_each(|warning| note(&format!("warning: {warning}")));
}

/// A file, or standard input for `-`, with its name for messages.
pub fn open(path: &Path) -> Result<(String, Box<dyn Read>), Failure> {
    if path == Path::new("-") {
        return Ok(("standard input".into(), Box::new(io::stdin().lock())));
    }
    let name = path.display().to_string();
    let file =
        File::open(path).map_err(|cause| Failure(format!("{name}: cannot be read: {cause}")))?;
    Ok((name, Box::new(file)))
}

/// An argument that is either a path of cases or a semigroup.
pub enum Argument<C = Vec<Case>> {
    Cases(C),
    /// With the text that was typed.
    Semigroup(Semigroup, String),
}

impl<C> Argument<C> {
    /// A semigroup is read as one even if a file has that name; `./` makes it a path.
    pub fn read_with(
        argument: &Path,
        watch: &Watch,
        load: impl Fn(&Path) -> Result<C, Failure>,
    ) -> Result<Self, Failure> {
        let text = argument.to_string_lossy();
        match semigroup(&text, watch) {
            Ok(s) => Ok(Self::Semigroup(s, text.into_owned())),
            Err(_)
                if argument.exists()
                    || text == "-"
                    || [".toml", ".csv", ".json"].iter().any(|ending| text.ends_with(ending))
                    || text.contains('/') && !text.contains('(') =>
            {
                load(argument).map(Self::Cases)
            }
            Err(Failure(cause)) => Err(Failure(format!("{cause}; nor is there such a file"))),
        }
    }
}

impl Argument {
    pub fn read(argument: &Path, watch: &Watch) -> Result<Self, Failure> {
        Self::read_with(argument, watch, |path| cases(&[path], watch))
    }

    pub fn read_all(arguments: &[PathBuf], watch: &Watch) -> Result<Vec<Self>, Failure> {
        arguments.iter().map(|argument| Self::read(argument, watch)).collect()
    }
}

/// The cases whose `file/name` holds `filter`. It is an error if there is none.
pub fn filtered(mut cases: Vec<Case>, filter: Option<&str>) -> Result<Vec<Case>, Failure> {
    cases.retain(|case| is_picked(case, filter));
    if cases.is_empty() { Err(none_picked(filter)) } else { Ok(cases) }
}

pub fn is_picked(case: &Case, filter: Option<&str>) -> bool {
    filter.is_none_or(|filter| {
        let id = case.id();
        let with_slashes = id.replace(std::path::MAIN_SEPARATOR, "/");
        [&id, &with_slashes, case.name()].iter().any(|text| text.contains(filter))
    })
}

pub fn none_picked(filter: Option<&str>) -> Failure {
    Failure(format!("no case matches the filter {:?}", filter.unwrap_or_default()))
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
