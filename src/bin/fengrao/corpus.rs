//! The options that name many semigroups in place of one.

use std::path::PathBuf;

use fengrao::{Condition, Corpus, Meaning, Shard, Span, list};

use crate::failure::Failure;
use crate::input::{self, named};
use crate::output::note;
use crate::watch::Watch;

pub const CORPUS_OPTIONS: &str = "--from, --genus, --frobenius, --intervals or --random";

/// How to find the semigroups in a list or a table.
#[derive(clap::Args)]
pub struct ListArgs {
    /// What the bare lists in the file are [default: generators, if there is no doubt]
    #[arg(long = "as", value_name = "MEANING", value_parser = named::<Meaning>(Meaning::NAMES))]
    meaning: Option<Meaning>,

    /// The columns of the file that hold the semigroup: headings, or positions from 1 as in 2,3 or 2..
    #[arg(long, value_name = "A,B,…", value_delimiter = ',')]
    columns: Vec<String>,
}

impl ListArgs {
    pub fn options(&self) -> list::Options {
        let mut options = list::Options::default();
        (options.meaning, options.columns) = (self.meaning, self.columns.clone());
        options
    }

    /// Refuses them where there is no file for them. `needed` says what would give one.
    pub fn ensure_absent(&self, needed: &str) -> Result<(), Failure> {
        if let Some(meaning) = self.meaning {
            let word = Meaning::NAMES[meaning as usize];
            return Err(Failure(format!(
                "--as needs {needed}; for one semigroup, write {word}(…)"
            )));
        }
        if self.columns.is_empty() {
            Ok(())
        } else {
            Err(Failure(format!("--columns needs {needed}")))
        }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Corpus")]
pub struct CorpusArgs {
    /// The semigroups in this file, or in standard input for -: one a line, CSV, JSON, or a list of lists
    #[arg(long, value_name = "FILE", group = "corpus")]
    pub from: Option<PathBuf>,

    #[command(flatten)]
    pub list: ListArgs,

    /// Every semigroup of these genera
    #[arg(long, value_name = "RANGE", group = "corpus")]
    genus: Option<Span>,

    /// Every semigroup with these Frobenius numbers
    #[arg(long, value_name = "RANGE", group = "corpus")]
    frobenius: Option<Span>,

    /// Every interval <a..a+b> with 0 < b < a <= A
    #[arg(long, value_name = "A", group = "corpus")]
    intervals: Option<u64>,

    /// N random semigroups of multiplicity 2 to 12
    #[arg(long, value_name = "N", group = "corpus", value_parser = clap::value_parser!(u64).range(1..))]
    random: Option<u64>,

    /// The seed for --random [default: 0]
    #[arg(long, value_name = "K")]
    seed: Option<u64>,

    /// Only the semigroups of these multiplicities
    #[arg(long, value_name = "RANGE")]
    multiplicity: Option<Span>,

    /// Only the semigroups with this many minimal generators
    #[arg(long, value_name = "RANGE")]
    embedding_dimension: Option<Span>,

    /// Only the semigroups of this class, or outside it; repeat it to ask for several at once
    #[arg(long = "where", value_name = "CLASS", value_delimiter = ',', value_parser = named::<Condition>(Condition::all()))]
    conditions: Vec<Condition>,

    /// Only the I-th of N equal parts, with I from 1
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
}

/// A corpus, and whether any of its members has a name.
pub struct Semigroups {
    pub corpus: Corpus,
    pub has_names: bool,
}

impl CorpusArgs {
    fn is_restricted(&self) -> bool {
        self.shard.is_some()
            || self.multiplicity.or(self.embedding_dimension).is_some()
            || !self.conditions.is_empty()
    }

    /// Whether none of the options is given.
    pub fn is_absent(&self) -> bool {
        let is_named = self.from.is_some()
            || self.genus.or(self.frobenius).is_some()
            || self.intervals.or(self.random).is_some();
        let has_details = self.seed.is_some() || self.list.ensure_absent("").is_err();
        !is_named && !has_details && !self.is_restricted()
    }

    /// The corpus named, or else `fallback`, with the restrictions.
    pub fn or(
        &self,
        fallback: Option<Corpus>,
        watch: &Watch,
    ) -> Result<Option<Semigroups>, Failure> {
        if self.from.is_none() {
            self.list.ensure_absent("--from")?;
        }
        self.beside_a_table(fallback, watch)
    }

    /// The same where `--as` and `--columns` have another file to speak of.
    pub fn beside_a_table(
        &self,
        fallback: Option<Corpus>,
        watch: &Watch,
    ) -> Result<Option<Semigroups>, Failure> {
        if self.seed.is_some() && self.random.is_none() {
            return Err(Failure::new("--seed needs --random"));
        }
        let mut has_names = false;
        let mut corpus = if let Some(path) = &self.from {
            let read = || {
                let (name, input) = input::open(path)?;
                Ok::<_, Failure>(list::corpus(&name, input, &self.list.options())?)
            };
            let (corpus, is_named, account) = watch.abandonable("reading the list", read)?;
            tell(&account);
            has_names = is_named;
            corpus
        } else if let Some(genera) = self.genus {
            Corpus::by_genus(genera)?
        } else if let Some(numbers) = self.frobenius {
            Corpus::by_frobenius(numbers)?
        } else if let Some(largest) = self.intervals {
            Corpus::intervals(largest)?
        } else if let Some(count) = self.random {
            Corpus::random(count, self.seed.unwrap_or(0))
        } else if let Some(corpus) = fallback {
            corpus
        } else if self.is_restricted() {
            return Err(Failure(format!(
                "--shard, --multiplicity, --embedding-dimension and --where need {CORPUS_OPTIONS}"
            )));
        } else {
            return Ok(None);
        };
        for &condition in &self.conditions {
            corpus = corpus.with_condition(condition);
        }
        if let Some(dimension) = self.embedding_dimension {
            corpus = corpus.with_embedding_dimension(dimension);
        }
        if let Some(multiplicity) = self.multiplicity {
            corpus = corpus.with_multiplicity(multiplicity);
        }
        if let Some(shard) = self.shard {
            corpus = corpus.shard(shard);
        }
        Ok(Some(Semigroups { corpus, has_names }))
    }
}

/// Says how a list or a table was read.
pub fn tell(account: &list::Account) {
    if let Some(statement) = &account.statement {
        note(statement);
    }
    account.warnings.iter().for_each(|warning| note(&format!("warning: {warning}")));
}
