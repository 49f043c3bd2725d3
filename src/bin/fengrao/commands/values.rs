//! `fengrao number` and `fengrao distance`.

use std::io::IsTerminal;
use std::ops::ControlFlow;

use fengrao::method::{Answer, Estimate, Method, Query, Reason, Solver};
use fengrao::report::table::{Cell, Table};
use fengrao::{Corpus, Semigroup, Span};

use crate::failure::{Failure, Outcome, settled};
use crate::format::Format;
use crate::input::{CorpusArgs, Effort};
use crate::output::note;
use crate::output::{delivered, print_table};

/// Compute Feng-Rao numbers E(S, r)
#[derive(clap::Args)]
#[command(after_help = "Examples:
  fengrao number 8,10,12,13 -r 1..4 --witness
  fengrao number --genus 1..8 -r 2..5 --format csv")]
pub struct Number {
    /// The semigroup, such as 8,10,12,13 or 19..23 or 'suzuki(8)'
    #[arg(value_name = "S", conflicts_with = "corpus")]
    semigroup: Option<Semigroup>,

    #[command(flatten)]
    common: Common,

    #[command(flatten)]
    corpus: CorpusArgs,
}

/// Compute Feng-Rao distances delta^r(m)
#[derive(clap::Args)]
#[command(after_help = "Example:\n  fengrao distance 'suzuki(8)' -r 1..2 -m 28..31")]
pub struct Distance {
    /// The semigroup, such as 8,10,12,13 or 19..23 or 'suzuki(8)'
    #[arg(value_name = "S")]
    semigroup: Semigroup,

    /// Where configurations start: any m >= 0, or a range
    #[arg(short, value_name = "RANGE", allow_negative_numbers = true)]
    m: Span,

    #[command(flatten)]
    common: Common,
}

#[derive(clap::Args)]
struct Common {
    /// The size of a configuration: r >= 1, or a range such as 1..10
    #[arg(short, value_name = "RANGE", allow_negative_numbers = true)]
    r: Span,

    /// auto, definition, amenable, formula or search
    #[arg(long, default_value = "auto")]
    method: Method,

    /// Also print an optimal configuration; for a number, one at m = 2c - 1
    #[arg(long)]
    witness: bool,

    /// The form of the table
    #[arg(long, value_enum, default_value = "human")]
    format: Format,

    #[command(flatten)]
    effort: Effort,
}

impl Number {
    pub fn run(self) -> Outcome {
        let query = self.common.checked(Query::numbers(self.common.r)?)?;
        match (self.corpus.or(None)?, self.semigroup) {
            (Some(corpus), _) => self.common.stream(&corpus, &query),
            (None, Some(s)) => self.common.single(&s, &query),
            (None, None) => {
                Err(Failure::new("give a semigroup, or --genus, --intervals or --random"))
            }
        }
    }
}

impl Distance {
    pub fn run(self) -> Outcome {
        self.common.single(
            &self.semigroup,
            &self.common.checked(Query::distances(self.common.r, self.m)?)?,
        )
    }
}

impl Common {
    fn checked(&self, query: Query) -> Result<Query, Failure> {
        if self.witness {
            query.ensure_witnesses_fit()?;
        }
        Ok(query)
    }

    fn single(&self, s: &Semigroup, query: &Query) -> Outcome {
        let (watch, mut options) = self.effort.start(true);
        options.witnesses = self.witness;
        let answers = self.method.estimate(s, query, &options);
        drop(watch);
        print_table(self.table(&[], query), |row| self.rows(&[], query, &answers, row))?;
        Ok(Missing::of(&answers).conclude(self.method))
    }

    fn stream(&self, corpus: &Corpus, query: &Query) -> Outcome {
        let (watch, mut options) = self.effort.start(!std::io::stdout().is_terminal());
        options.witnesses = self.witness;
        let table = self.table(&["generators", "genus"], query);
        let compute = |s: Semigroup| {
            let answers =
                (!watch.monitor.is_stopped()).then(|| self.method.estimate(&s, query, &options))?;
            let (generators, mut rows) = (Vec::from_iter(s.minimal_generators()), table.rows());
            let lead = [Cell::Generators(&generators), s.genus().into()];
            self.rows(&lead, query, &answers, &mut |cells| rows.push(cells));
            Some((rows, Missing::of(&answers)))
        };
        let (mut writer, mut missing) =
            (table.writer(std::io::BufWriter::new(std::io::stdout()))?, Missing::default());
        let flow = corpus.for_each_until(&watch.monitor, compute, |result| {
            let Some((rows, more)) = result else { return ControlFlow::Break(None) };
            missing.add(more);
            writer
                .append(rows)
                .map_or_else(|error| ControlFlow::Break(Some(error)), ControlFlow::Continue)
        });
        drop(watch);
        let was_stopped = matches!(flow, None | Some(ControlFlow::Break(None)));
        delivered(
            flow.and_then(ControlFlow::break_value).flatten().map_or_else(|| writer.finish(), Err),
        )?;
        if was_stopped {
            note("stopped early: the rest of the corpus is not listed");
        }
        Ok(missing.conclude(self.method).max(settled(!was_stopped)))
    }

    fn table(&self, lead: &[&'static str], query: &Query) -> Table {
        let mut names = [lead, &["r"]].concat();
        names.extend(query.m().map(|_| "m"));
        names.push("value");
        if self.format.is_data() {
            names.extend(["status", "lower", "upper"]);
        }
        names.extend(["method", "form"]);
        names.extend(self.witness.then_some("witness"));
        Table::new(self.format.into(), names)
    }

    /// Hands each answer's cells to `row`, in the order of [`table`](Self::table).
    fn rows(
        &self,
        lead: &[Cell<'_>],
        query: &Query,
        answers: &[Estimate],
        row: &mut dyn FnMut(&[Cell<'_>]),
    ) {
        let mut cells = Vec::new();
        for (question, estimate) in query.questions().zip(answers) {
            let answer = &estimate.answer;
            let (status, method, form, bounds) = match answer {
                Answer::Exact(exact) => ("exact", Some(exact.method), exact.closed_form, None),
                Answer::OutOfBudget(bounds) => ("bounds", None, None, Some(bounds)),
                _ => ("not applicable", None, None, None),
            };
            cells.clear();
            cells.extend(lead);
            cells.extend([question.r()].into_iter().chain(question.m()).map(Cell::from));
            if self.format.is_data() {
                cells.extend([answer.value().into(), Cell::Word(status)]);
                cells.extend([bounds.map(|b| b.lower), bounds.map(|b| b.upper)].map(Cell::from));
                cells.push(method.map(Cell::Word).into());
            } else {
                cells.push(
                    bounds.map_or(answer.value().into(), |b| Cell::Between(b.lower, b.upper)),
                );
                cells.push(Cell::Word(method.unwrap_or(status)));
            }
            cells.push(form.map(Cell::Word).into());
            cells.extend(self.witness.then(|| Cell::from(estimate.witness().map(Cell::List))));
            row(&cells);
        }
    }
}

/// How many answers are not values.
#[derive(Default)]
struct Missing {
    bounded: Vec<(Option<Reason>, usize)>,
    inapplicable: usize,
}

impl Missing {
    fn of(estimates: &[Estimate]) -> Self {
        let mut missing = Self::default();
        for estimate in estimates {
            match estimate.answer {
                Answer::Exact(_) => {}
                Answer::OutOfBudget(bounds) => missing.count(bounds.reason, 1),
                _ => missing.inapplicable += 1,
            }
        }
        missing
    }

    fn count(&mut self, reason: Option<Reason>, values: usize) {
        match self.bounded.iter_mut().find(|(known, _)| *known == reason) {
            Some((_, count)) => *count += values,
            None => self.bounded.push((reason, values)),
        }
    }

    fn add(&mut self, more: Self) {
        more.bounded.into_iter().for_each(|(reason, values)| self.count(reason, values));
        self.inapplicable += more.inapplicable;
    }

    fn conclude(self, method: Method) -> fengrao::check::Verdict {
        for (reason, count) in &self.bounded {
            let why = reason.map(|reason| format!(", as {reason}")).unwrap_or_default();
            note(&format!("undecided: only bounds are proved for {count} of the values{why}"));
        }
        if self.inapplicable > 0 {
            note(&format!(
                "undecided: {} does not apply to {} of the values",
                method.name(),
                self.inapplicable
            ));
        }
        settled(self.bounded.is_empty() && self.inapplicable == 0)
    }
}
