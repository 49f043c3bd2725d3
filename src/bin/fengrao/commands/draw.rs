//! `fengrao draw`.

use std::path::PathBuf;

use fengrao::Semigroup;
use fengrao::draw::Picture;
use fengrao::method::{Answer, Method, Monitor, Options, Query, Solver};
use fengrao::report::Verdict;
use fengrao::rows::amenable::ordered_set;

use crate::destination::Destination;
use crate::destination::ending::{self, PICTURES};
use crate::failure::{Failure, Outcome};
use crate::input::{Argument, Clock, elements, filtered};
use crate::output::{ignored, note};

/// Draw the paper's diagrams: by default, the elements of S
#[derive(clap::Args)]
#[command(after_help = "Examples, which give Figures 2, 4, 5, 3 and 6:
  fengrao draw 9,13,15 --mirror 60
  fengrao draw 9,13,15 --divisors 60
  fengrao draw 9..13 --divisors 35,42 --format svg
  fengrao draw 19..23 --closure 189,199,229,235,247
  fengrao draw 19..23 --ordered 72 --format tikz")]
pub struct Draw {
    /// The semigroup, or a case file, whose one case gives the semigroup and the title
    #[arg(value_name = "S")]
    target: PathBuf,

    /// Draw X - S
    #[arg(long, value_name = "X", group = "subject")]
    mirror: Option<u64>,

    /// Draw the divisors of one or more elements
    #[arg(long, value_name = "X", group = "subject", num_args = 1..)]
    divisors: Vec<String>,

    /// Draw a configuration, with its ground, shadow, wagon and pivot
    #[arg(long, value_name = "X", group = "subject", num_args = 1..)]
    configuration: Vec<String>,

    /// Draw the configuration of these elements and their divisors from the least of them up
    #[arg(long, value_name = "X", group = "subject", num_args = 1..)]
    closure: Vec<String>,

    /// Draw the ordered amenable set of this size
    #[arg(long, value_name = "R", groups = ["subject", "at_m"])]
    ordered: Option<u64>,

    /// Draw an optimal configuration of this size
    #[arg(long, value_name = "R", groups = ["subject", "at_m"])]
    optimal: Option<u64>,

    /// The m of --ordered or --optimal [default: 2c - 1]
    #[arg(short, requires = "at_m")]
    m: Option<u64>,

    /// The last integer drawn [default: the end of a row]
    #[arg(long, value_name = "X")]
    to: Option<u64>,

    /// A title of your own
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,

    /// In a case file, the case whose file/name contains this text
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,

    /// The form of the picture [default: by the ending of --output, or else terminal]
    #[arg(long, value_enum)]
    format: Option<PictureFormat>,

    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    clock: Clock,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum PictureFormat {
    #[value(alias = "human", alias = "text")]
    Terminal,
    Svg,
    #[value(alias = "latex")]
    Tikz,
}

impl Draw {
    pub fn is_parallel(&self) -> bool {
        self.optimal.is_some()
    }

    pub fn run(self) -> Outcome {
        let ending = self.output.as_deref().and_then(ending::of);
        if let Some(ending) = ending.as_deref().filter(|ending| PICTURES.contains(ending)) {
            return Err(Failure(format!(
                "a picture cannot be written as .{ending}; write .svg, .tex or .txt, and convert that"
            )));
        }
        let destination = Destination::open(self.output.as_deref(), [&self.target])?;
        if let Some(path) = &self.output {
            ending::ensure_kept(path, self.format)?;
        }
        let watch = self.clock.start("values settled");
        let (s, name) = match Argument::read(&self.target, &watch)? {
            Argument::Semigroup(s, _) => {
                if self.filter.is_some() {
                    ignored("--filter", "a semigroup is given, and not a case file");
                }
                (s, None)
            }
            Argument::Cases(cases) => match &filtered(cases, self.filter.as_deref())?[..] {
                [case] => (case.semigroup().clone(), Some(case.name().to_owned())),
                cases => {
                    return Err(Failure::new(format!(
                        "there are {} cases; choose one with --filter",
                        cases.len()
                    )));
                }
            },
        };
        let optimal = self.optimal.map(|r| self.search(&s, r, &watch.monitor)).transpose()?;
        if let Some(answer @ Answer::OutOfBudget(_)) = &optimal {
            drop(watch);
            note(&format!(
                "stopped: nothing is drawn, as no configuration is proved optimal: {answer}"
            ));
            return Ok(Verdict::Undecided);
        }
        let set = optimal.as_ref().and_then(Answer::witness);
        let mut picture = watch.abandonable("drawing", || self.picture(&s, set))?;
        drop(watch);
        if let Some(title) = self.title.or(name) {
            picture = picture.with_title(&title);
        }
        let text = match (self.format, ending.as_deref()) {
            (Some(PictureFormat::Svg), _) | (None, Some("svg")) => picture.to_svg(),
            (Some(PictureFormat::Tikz), _) | (None, Some("tex" | "tikz")) => picture.to_tikz(),
            _ => picture.to_string(),
        };
        destination.write_text(text)?;
        Ok(Verdict::Passed)
    }

    fn search(&self, s: &Semigroup, r: u64, monitor: &Monitor) -> Result<Answer, Failure> {
        let query = Query::distances(r.into(), self.m.unwrap_or(s.stable_from()).into())?;
        query.ensure_witnesses_fit()?;
        let options = Options::default().with_witnesses().with_monitor(monitor.clone());
        Ok(Method::Auto.solve(s, &query, &options).remove(0))
    }

    fn picture(&self, s: &Semigroup, optimal: Option<&[u64]>) -> Result<Picture, Failure> {
        let m = self.m.unwrap_or(s.stable_from());
        let set = if let Some(x) = self.mirror {
            self.note_cut(&[x]);
            return Ok(Picture::mirror(s, x, self.to)?);
        } else if !self.divisors.is_empty() {
            let of = elements(&self.divisors)?;
            self.note_cut(&of);
            return Ok(Picture::divisors(s, &of, self.to)?);
        } else if !self.configuration.is_empty() {
            elements(&self.configuration)?
        } else if !self.closure.is_empty() {
            Picture::closure(s, &elements(&self.closure)?)?
        } else if let Some(r) = self.ordered {
            ordered_set(s, m, r)?.elements().to_vec()
        } else if let Some(set) = optimal {
            set.to_vec()
        } else {
            return Ok(Picture::elements(s, self.to)?);
        };
        self.note_cut(&set);
        Ok(Picture::configuration(s, &set, self.to)?)
    }

    /// Says so if the picture ends before the greatest of `set`.
    fn note_cut(&self, set: &[u64]) {
        if let Some((to, top)) = self.to.zip(set.iter().copied().max()).filter(|(to, top)| to < top)
        {
            note(&format!("note: the set goes on to {top}, past --to {to}"));
        }
    }
}
