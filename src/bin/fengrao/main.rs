//! The `fengrao` command.

mod certificate_file;
mod commands;
mod corpus;
mod destination;
mod expected;
mod failure;
mod format;
mod gap_args;
mod input;
mod output;
mod plot;
mod stream;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use commands::{
    amenable, bounds, certify, check, compare, completions, divisors, draw, gap, info, laws, serve,
    values, verify,
};
use failure::{Failure, Outcome};
use fengrao::report::Verdict;
use fengrao::system;

/// A test oracle for generalized Feng-Rao distances and numbers of numerical semigroups
#[derive(Parser)]
#[command(name = "fengrao", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// How many threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "N", display_order = 100, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

const AFTER_HELP: &str = "\
A semigroup is written 8,10,12,13 or 19..23 or {0,3,5,->}, as gaps(1,2,4), apery(0,7,5) or kunz(2,1),
in GAP's or LaTeX's way, or as hermitian(q), suzuki(q), norm-trace(q,s), gk(q), ggs(q,n),
skabelund(q), ree(27), klein or garcia-stichtenoth(q,n). Ranges are inclusive: 7, 1..10, 2,3,5 or 1..g.

Exit status: 0 all is well; 1 a disagreement or a false proof; 2 bad input or a missing GAP;
3 undecided.

Example:
  fengrao number \"suzuki(8)\" -r 1..4";

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Number(values::Number),
    Distance(values::Distance),
    Certify(certify::Certify),
    Verify(verify::Verify),
    Info(info::Info),
    Divisors(divisors::Divisors),
    Amenable(amenable::Amenable),
    Bounds(bounds::Bounds),
    Laws(laws::Laws),
    Compare(compare::Compare),
    Gap(gap::GapCommand),
    Serve(serve::Serve),
    Draw(draw::Draw),
    Completions(completions::Completions),
}

impl Command {
    /// Whether it may use more than one thread.
    fn is_parallel(&self) -> bool {
        match self {
            Self::Number(command) => command.is_parallel(),
            Self::Distance(command) => command.is_parallel(),
            Self::Info(command) => command.is_parallel(),
            Self::Bounds(command) => command.is_parallel(),
            Self::Draw(command) => command.is_parallel(),
            Self::Divisors(_) | Self::Amenable(_) | Self::Completions(_) => false,
            _ => true,
        }
    }
}

fn run(cli: Cli) -> Outcome {
    if let Some(threads) = cli.threads {
        if threads > 1 && !cli.command.is_parallel() {
            output::ignored("--threads", "this work is done on one thread");
        }
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global()?;
    }
    match cli.command {
        Command::Check(command) => command.run(),
        Command::Number(command) => command.run(),
        Command::Distance(command) => command.run(),
        Command::Certify(command) => command.run(),
        Command::Verify(command) => command.run(),
        Command::Info(command) => command.run(),
        Command::Divisors(command) => command.run(),
        Command::Amenable(command) => command.run(),
        Command::Bounds(command) => command.run(),
        Command::Laws(command) => command.run(),
        Command::Compare(command) => command.run(),
        Command::Gap(command) => command.run(),
        Command::Serve(command) => command.run(),
        Command::Draw(command) => command.run(),
        Command::Completions(command) => command.run(Cli::command()),
    }
}

fn main() -> ExitCode {
    let outcome = system::with_a_large_stack(|| run(Cli::parse_from(system::arguments())));
    if let Some(units) = fengrao::odometer::after_the_stop() {
        output::note(&format!("{units} units of work after the stop"));
    }
    ExitCode::from(match outcome {
        Ok(Verdict::Passed) => 0,
        Ok(Verdict::Undecided) => 3,
        Ok(_) => 1,
        Err(Failure(message)) => {
            output::note(&format!("error: {message}"));
            2
        }
    })
}
