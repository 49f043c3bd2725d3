//! `fengrao number` and `fengrao distance`.

use fengrao::method::{Estimates, Method, Options, Query, Solver};
use fengrao::report::Verdict;
use fengrao::rows::missing::Missing;
use fengrao::rows::value::{Layout, Shown};
use fengrao::rows::{WIDEST, wide_ranks};
use fengrao::{Corpus, Invariant, Member, Selection, Semigroup, Span, limits};

use crate::corpus::{CORPUS_OPTIONS, CorpusArgs, Semigroups};
use crate::failure::{Failure, Outcome, settled};
use crate::format::TableArgs;
use crate::input::{self, Effort, named};
use crate::output::note;
use crate::plot::PlotArg;
use crate::watch::Watch;

/// Compute Feng-Rao numbers E(S, r)
#[derive(clap::Args)]
#[command(after_help = "Examples:
  fengrao number 8,10,12,13 -r 1..4 --witness
  fengrao number \"suzuki(8)\" -r 1..g --plot numbers.svg
  fengrao number --genus 1..6 --where not-symmetric -r 1..g --show rho
  fengrao number --genus 1..8 --where symmetric -r 2,3,5 --wide --format latex")]
pub struct Number {
    #[command(flatten)]
    common: Common,
}

/// Compute Feng-Rao distances delta^r(m)
#[derive(clap::Args)]
#[command(after_help = "Example:\n  fengrao distance \"suzuki(8)\" -r 1..4 -m c..2c-1 --wide")]
pub struct Distance {
    /// Where configurations start, from 0: as in 30, 0..99, 5,10 or c..2c-1
    #[arg(short, value_name = "RANGE", allow_negative_numbers = true)]
    m: Selection,

    #[command(flatten)]
    common: Common,
}

#[derive(clap::Args)]
struct Common {
    /// The semigroup, such as 8,10,12,13 or 19..23 or "suzuki(8)"
    #[arg(value_name = "S", conflicts_with = "corpus")]
    semigroup: Option<String>,

    /// The size of a configuration, from 1: as in 2, 1..10, 2,3,5 or 1..g
    #[arg(short, value_name = "RANGE", allow_negative_numbers = true)]
    r: Selection,

    /// How to compute the values
    #[arg(long, default_value = "auto", value_parser = named::<Method>(Method::ALL.iter().map(Method::name)))]
    method: Method,

    /// Also print an optimal configuration; for a number, one at m = 2c - 1
    #[arg(long)]
    witness: bool,

    /// Add these columns: invariants of the semigroup, or rho for its r-th element
    #[arg(long, value_name = "A,B,…", value_delimiter = ',', value_parser = named::<Shown>(Shown::names()))]
    show: Vec<Shown>,

    /// A column for each r, and a row for each semigroup or m
    #[arg(long, conflicts_with = "witness")]
    wide: bool,

    #[command(flatten)]
    table: TableArgs,

    #[command(flatten)]
    plot: PlotArg,

    #[command(flatten)]
    effort: Effort,

    #[command(flatten)]
    corpus: CorpusArgs,
}

impl Common {
    fn is_parallel(&self) -> bool {
        self.semigroup.is_none() || matches!(self.method, Method::Auto | Method::Search)
    }
}

impl Number {
    pub fn is_parallel(&self) -> bool {
        self.common.is_parallel()
    }

    pub fn run(self) -> Outcome {
        Asked { common: &self.common, m: None }.run()
    }
}

impl Distance {
    pub fn is_parallel(&self) -> bool {
        self.common.is_parallel()
    }

    pub fn run(self) -> Outcome {
        Asked { common: &self.common, m: Some(&self.m) }.run()
    }
}

struct Asked<'a> {
    common: &'a Common,
    m: Option<&'a Selection>,
}

impl Asked<'_> {
    fn run(&self) -> Outcome {
        let (watch, mut options) = self.common.effort.start();
        options.witnesses = self.common.witness;
        // Ranges that are the same for every semigroup are refused before any work.
        if !self.common.r.is_relative() && !self.m.is_some_and(Selection::is_relative) {
            self.queries(&Semigroup::naturals())?;
        }
        match (self.common.corpus.or(None, &watch)?, &self.common.semigroup) {
            (Some(_), _) if self.common.plot.is_wanted() => {
                Err(Failure::new("--plot draws one semigroup, and not a corpus"))
            }
            (Some(semigroups), _) => self.stream(&semigroups, watch, &options),
            (None, Some(text)) => self.single(text, watch, &options),
            (None, None) => Err(Failure(format!("give a semigroup, or {CORPUS_OPTIONS}"))),
        }
    }

    fn queries(&self, s: &Semigroup) -> fengrao::Result<Vec<Query>> {
        let queries = Query::selected(s, &self.common.r, self.m)?;
        if self.common.witness {
            queries.iter().try_for_each(Query::ensure_witnesses_fit)?;
        }
        Ok(queries)
    }

    fn answer(&self, s: &Semigroup, options: &Options) -> fengrao::Result<Estimates> {
        self.common.method.tabulate(s, &self.queries(s)?, options)
    }

    /// `lead` names a row. A wide table has every r that any of the semigroups is asked.
    fn layout(
        &self,
        lead: &[Invariant],
        semigroups: impl Iterator<Item = Semigroup>,
    ) -> Result<Layout, Failure> {
        let mut spans = std::collections::HashSet::new();
        if self.common.wide {
            semigroups.for_each(|s| spans.extend(self.common.r.spans(&s, 1)));
        }
        let ranks = spans.into_iter().flat_map(|span: Span| span.iter().take(WIDEST + 1));
        let ranks = wide_ranks(ranks)?;
        let Common { witness, wide, table, method, show, .. } = self.common;
        let mut layout = Layout::new(table.format(), *method, self.m.is_some());
        (layout.has_witness, layout.ranks) = (*witness, wide.then_some(ranks));
        layout.show(lead.iter().copied().map(Shown::Invariant).chain(show.iter().copied()));
        Ok(layout)
    }

    fn single(&self, text: &str, watch: Watch, options: &Options) -> Outcome {
        let s = input::semigroup(text, &watch)?;
        input::spans('r', &self.common.r, &s)?;
        if let Some(m) = self.m {
            input::spans('m', m, &s)?;
        }
        // A wide row of numbers would otherwise have nothing to name it.
        let is_named =
            self.common.wide && self.m.is_none() && s.embedding_dimension() <= limits::VALUES;
        let lead = is_named.then_some(Invariant::Generators);
        let mut layout = self.layout(lead.as_slice(), [s.clone()].into_iter())?;
        let destination = self.common.table.open(&self.common.corpus.from)?;
        let plot = self.common.plot.open(&destination)?;
        let estimates = self.answer(&s, options)?;
        let values = estimates.in_order();
        let svg =
            plot.is_some().then(|| fengrao::plot::of_values(&s, &values).to_svg()).transpose()?;
        let missing = Missing::of(&values);
        layout.has_ends = missing.has_bounds();
        let destination = destination.after(watch.finish(!missing.was_stopped()));

        destination
            .write_table(&layout.table(Some(&s)), |row| layout.rows(None, &s, &values, row))?;
        if let Some((plot, svg)) = plot.zip(svg) {
            // Its ranges show what is undecided, so a plot is never taken for more than it is.
            plot.write_text(svg)?;
        }
        Ok(self.conclude(&missing))
    }

    fn conclude(&self, missing: &Missing) -> Verdict {
        missing.notes(self.common.method).iter().for_each(|line| note(line));
        settled(missing.is_nothing())
    }

    fn stream(&self, semigroups: &Semigroups, watch: Watch, options: &Options) -> Outcome {
        let fixed = Corpus::from_iter([Semigroup::naturals()]);
        let asked = if self.common.r.is_relative() { &semigroups.corpus } else { &fixed };
        let mut layout = watch.abandonable("counting the columns", || {
            self.layout(&[Invariant::Generators, Invariant::Genus], asked.iter())
        })?;
        // The heading is written before it is known whether any value will be undecided.
        layout.has_ends = self.common.effort.is_limited();
        layout.has_name = semigroups.has_names;
        let (table, mut missing) = (layout.table(None), Missing::default());
        let destination = self.common.table.open(&self.common.corpus.from)?;
        let compute = |member: &Member, rows: &mut fengrao::report::table::Rows<'_>| {
            let s = &member.semigroup;
            let estimates = self
                .answer(s, options)
                .map_err(|cause| fengrao::Error::Invalid(format!("for {s}: {cause}")))?;
            let values = estimates.in_order();
            layout.rows(member.name.as_deref(), s, &values, &mut |cells| rows.push(cells));
            Ok((Missing::of(&values), layout.unshown_bounds(s, &values)))
        };
        let gather = |(more, unshown): (Missing, Vec<String>)| {
            missing.add(more);
            unshown.iter().for_each(|line| note(line));
        };
        let streamed = semigroups.stream(&table, (watch, destination), compute, gather)?;
        Ok(self.conclude(&missing).max(streamed))
    }
}
