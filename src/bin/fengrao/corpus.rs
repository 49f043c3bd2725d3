//! The options that name many semigroups in place of one.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use fengrao::{Condition, Corpus, Meaning, Member, Semigroup, Shard, Span, list};

use crate::failure::Failure;
use crate::input::named;
use crate::output::note;
use crate::watch::Watch;

pub const CORPUS_OPTIONS: &str = "--from, --genus, --frobenius, --intervals or --random";

#[derive(clap::Args)]
#[command(next_help_heading = "Corpus")]
pub struct CorpusArgs {
    /// The semigroups in this file, or in standard input for -: one a line, CSV, JSON, or a list of lists
    #[arg(long, value_name = "FILE", group = "corpus")]
    pub from: Option<PathBuf>,

    /// What the bare lists of --from are [default: generators, if there is no doubt]
    #[arg(long = "as", value_name = "MEANING", value_parser = named::<Meaning>(Meaning::NAMES))]
    meaning: Option<Meaning>,

    /// The columns of --from that hold the semigroup: headings, or positions from 1 as in 2,3 or 2..
    #[arg(long, value_name = "A,B,…", value_delimiter = ',')]
    columns: Vec<String>,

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
        let has_details = self.seed.is_some() || self.meaning.is_some() || !self.columns.is_empty();
        !is_named && !has_details && !self.is_restricted()
    }

    /// The corpus named, or else `fallback`, with the restrictions.
    pub fn or(
        &self,
        fallback: Option<Corpus>,
        watch: &Watch,
    ) -> Result<Option<Semigroups>, Failure> {
        if self.seed.is_some() && self.random.is_none() {
            return Err(Failure::new("--seed needs --random"));
        }
        if let Some(meaning) = self.meaning.filter(|_| self.from.is_none()) {
            let word = Meaning::NAMES[meaning as usize];
            return Err(Failure(format!("--as needs --from; for one semigroup, write {word}(…)")));
        }
        if !self.columns.is_empty() && self.from.is_none() {
            return Err(Failure::new("--columns needs --from"));
        }
        let mut has_names = false;
        let mut corpus = if let Some(path) = &self.from {
            let mut options = list::Options::default();
            (options.meaning, options.columns) = (self.meaning, self.columns.clone());
            watch.abandonable("reading the list", || spool(path, &options, &mut has_names))?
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

/// Reads the whole list into a temporary file. So all its bad lines are known before any work is
/// done, memory stays constant, and a pipe can be gone through twice.
fn spool(path: &Path, options: &list::Options, has_names: &mut bool) -> Result<Corpus, Failure> {
    let (name, input): (_, Box<dyn Read>) = if path == Path::new("-") {
        ("standard input".into(), Box::new(io::stdin().lock()))
    } else {
        let file = File::open(path)
            .map_err(|cause| Failure(format!("{}: cannot be read: {cause}", path.display())))?;
        (path.display().to_string(), Box::new(file))
    };
    let no_room =
        |cause: io::Error| Failure(format!("a temporary file cannot be written: {cause}"));
    let (mut out, mut written) = (BufWriter::new(tempfile::tempfile().map_err(no_room)?), Ok(()));
    let account = list::read_with(&name, input, options, |member| {
        *has_names |= member.name.is_some();
        if written.is_ok() {
            let line = serde_json::to_writer(&mut out, &(member.name, member.semigroup.notation()));
            written = line.map_err(io::Error::from).and_then(|()| out.write_all(b"\n"));
        }
    })?;
    if let Some(statement) = &account.statement {
        note(statement);
    }
    account.warnings.iter().for_each(|warning| note(&format!("warning: {warning}")));
    let file = written.and_then(|()| Ok(out.into_inner()?)).map_err(no_room)?;
    let file = Arc::new(Mutex::new(file));
    Ok(Corpus::streamed(move || {
        BufReader::new(Pass { file: Arc::clone(&file), at: 0 }).lines().map(|line| {
            let line = line.expect("the temporary file can be read back");
            let (name, text): (_, &str) = serde_json::from_str(&line).expect("it was written here");
            // Most are plain lists, which need no parser.
            let generators: Result<Vec<u64>, _> = text.split(',').map(str::parse).collect();
            let s = generators.map_or_else(|_| text.parse(), Semigroup::from_generators);
            Member::new(name, s.expect("it was a semigroup"))
        })
    }))
}

/// One pass through a file that others may be passing through too.
struct Pass {
    file: Arc<Mutex<File>>,
    at: u64,
}

impl Read for Pass {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.at))?;
        file.read(buffer).inspect(|&count| self.at += count as u64)
    }
}
