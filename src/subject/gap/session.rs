//! One long-lived GAP process. It reads statements, and each prints a line of the subject protocol.

use std::time::Duration;

use super::package::FIXTURES;
use super::{Functions, GapError, Installation};
use crate::case::{Case, Property, semigroup_in_gap};
use crate::method::{Monitor, Question};
use crate::report::escape::gap_string;
use crate::subject::child::{Child, Heard};
use crate::subject::process::{Dialogue, Reply};
use crate::subject::{Description, Response, Subject};
use crate::{Semigroup, Span, limits};

const START_UP: Duration = Duration::from_secs(120);

/// Starts each line that is meant for us. Start-up files and the user's code may print anything.
const MARK: &str = "fengrao> ";

/// Prints GAP's version and, after a tab, that of NumericalSgps if it loads.
const GREETING: &str = r#"SetPrintFormattingStatus("*stdout*", false);
if LoadPackage("numericalsgps", false) = true then
    Print("\nfengrao> ", GAPInfo.Version, "\t", GAPInfo.PackagesLoaded.numericalsgps[2], "\n");
else
    Print("\nfengrao> ", GAPInfo.Version, "\n");
fi;"#;

const SESSION: &str = include_str!("session.g");

/// What GAP says when a question is too large for it, however the function is written.
const MEMORY_LIMITS: [&str; 2] = ["memory limit", "cannot extend the workspace"];
const INTEGER_LIMITS: [&str; 2] = ["small integer", "less than 2^"];

/// A running GAP. After a crash or a silence, the next question starts a new one.
pub struct Gap {
    installation: Installation,
    functions: Functions,
    /// Its name is the versions.
    tested: Description,
    dialogue: Dialogue,
}

impl Gap {
    /// Starts GAP and loads NumericalSgps. `limit` is the time for each question or fixture.
    pub fn start(
        installation: Installation,
        limit: Duration,
        monitor: Monitor,
    ) -> Result<Self, GapError> {
        Self::start_with(installation, Functions::default(), limit, monitor)
    }

    /// The same, with functions of your own as the subject.
    pub fn start_with(
        installation: Installation,
        functions: Functions,
        limit: Duration,
        monitor: Monitor,
    ) -> Result<Self, GapError> {
        let (child, versions) = launch(&installation, &functions, &monitor)?;
        let mut dialogue = Dialogue::new(limit, monitor);
        (dialogue.child, dialogue.mark) = (Some(child), Some(MARK));
        let mut tested = Description::new(versions);
        tested.has_untested_files = functions.must_replace_the_package();
        for name in functions.named() {
            tested.function(name);
        }
        Ok(Self { installation, functions, tested, dialogue })
    }

    /// The versions, as in `GAP 4.16.1, NumericalSgps 1.4.0`.
    pub fn versions(&self) -> &str {
        &self.tested.name
    }

    /// The first lines of a fixture file.
    pub fn fixture_header(&mut self) -> Result<String, GapError> {
        self.text("FengRaoFixtureHeader")
    }

    /// A case with GAP's answers to the usual questions about `s`, for these ranges if given.
    /// Without a name, it is named by its minimal generators.
    pub fn fixture(
        &mut self,
        name: Option<&str>,
        s: &Semigroup,
        r: Option<Span>,
        m: Option<Span>,
    ) -> Result<String, GapError> {
        let fields = [("r", r), ("m", m)]
            .into_iter()
            .filter_map(|(key, span)| Some(format!("{key} := {}", range(span?))));
        let (s, options) =
            (semigroup_in_gap(s), format!("rec({})", fields.collect::<Vec<_>>().join(", ")));
        self.text(&match name.map(gap_string) {
            None => format!("FengRaoUsualFixture({s}, {options})"),
            Some(name) => format!("FengRaoFixture({name}, {s}, FengRaoQuestions({s}, {options}))"),
        })
    }

    /// A case called `name` with GAP's answers to the questions of `case`.
    pub fn restate(&mut self, name: &str, case: &Case) -> Result<String, GapError> {
        let [mut invariants, mut divisors, mut number, mut distance] = [const { Vec::new() }; 4];
        for fact in &case.facts {
            match &fact.property {
                Property::Divisors(set) => divisors.push(format!("{set:?}")),
                invariant => invariants.push(gap_string(invariant.key())),
            }
        }
        for (query, _) in case.queries() {
            match query.m() {
                None => number.push(range(query.r())),
                Some(m) => distance.push(format!("[{}, {}]", range(query.r()), range(m))),
            }
        }
        let [invariants, divisors, number, distance] =
            [invariants, divisors, number, distance].map(|list| list.join(", "));
        self.text(&format!(
            "FengRaoFixture({}, {}, rec(invariants := [{invariants}], divisors := [{divisors}], \
             number := [{number}], distance := [{distance}]))",
            gap_string(name),
            semigroup_in_gap(case.semigroup())
        ))
    }

    fn text(&mut self, expression: &str) -> Result<String, GapError> {
        self.dialogue.monitor.advance(1);
        match self.evaluate("text", expression) {
            Ok(reply) => reply.text.ok_or_else(|| {
                GapError::Fault(format!("reported an error: {}", reply.error.unwrap_or_default()))
            }),
            Err(Response::Fault(cause)) => Err(GapError::Fault(cause)),
            Err(_) => Err(GapError::Silence),
        }
    }

    fn evaluate(&mut self, key: &str, expression: &str) -> Result<Reply, Response> {
        let monitor = self.dialogue.monitor.clone();
        let restart = || match launch(&self.installation, &self.functions, &monitor) {
            Ok((child, _)) => Ok(child),
            Err(error) => Err(format!("could not be restarted: {error}")),
        };
        self.dialogue.exchange(restart, |id| {
            format!("FENGRAO_SESSION.reply({id}, \"{key}\", {{}} -> {expression});")
        })
    }
}

impl Subject for Gap {
    fn ask(&mut self, s: &Semigroup, question: Question) -> Response {
        if !self.functions.support(question) || s.embedding_dimension() > limits::VALUES {
            return Response::Unsupported;
        }
        let reply = self.evaluate("value", &self.functions.call(s, question));
        let function = self.tested.function(self.functions.name(question));
        function.calls += 1;
        if reply.as_ref().is_ok_and(|reply| reply.ran_read_code) {
            function.redefined = true;
        }
        // Code that only declines to answer has not been tested.
        if reply.as_ref().is_ok_and(|reply| reply.ran_read_code && !reply.unsupported) {
            self.tested.has_untested_files = false;
        }
        match reply.map_or_else(|failure| failure, Response::from) {
            Response::Fault(cause) if is_limit(&cause, question) => {
                // Once GAP has met its memory limit, it raises it.
                self.dialogue.child.take_if(|_| cause.contains("memory"));
                Response::OutOfReach(cause.replace("reported an error: ", ""))
            }
            response => response,
        }
    }

    fn in_gap(&self, s: &Semigroup, question: Question) -> Vec<String> {
        self.functions.lines(s, question)
    }

    fn description(&self) -> Option<Description> {
        Some(self.tested.clone())
    }
}

/// With small arguments, a complaint about small integers is the function's own fault.
fn is_limit(cause: &str, question: Question) -> bool {
    let is_huge = question.r().max(question.m().unwrap_or(0)) >= 1 << 27;
    MEMORY_LIMITS
        .iter()
        .chain(INTEGER_LIMITS.iter().filter(|_| is_huge))
        .any(|limit| cause.contains(limit))
}

fn range(span: Span) -> String {
    format!("[{} .. {}]", span.first(), span.last())
}

/// A GAP that is ready for questions, and its versions.
fn launch(
    installation: &Installation,
    functions: &Functions,
    monitor: &Monitor,
) -> Result<(Child, String), GapError> {
    // A gaprc that fails ends GAP. Without the user's folder it may still have the package.
    let (child, versions) = greet(installation, &[], monitor).or_else(|failure| match failure {
        GapError::Broken(_) => greet(installation, &["-r"], monitor).or(Err(failure)),
        _ => Err(failure),
    })?;
    child.send(&format!("{FIXTURES}\n{SESSION}"));
    for statements in functions.preparation() {
        child.send(&statements);
        let reply = match child.listen_for(MARK, START_UP, monitor) {
            Heard::Line(line) => {
                serde_json::from_str::<Reply>(&line).map_err(|_| GapError::Code(line))?
            }
            Heard::Nothing => return Err(GapError::Silence),
            Heard::End => return Err(GapError::Code(format!("GAP {}", child.epitaph()))),
        };
        if let Some(complaint) = reply.error {
            return Err(GapError::Code(complaint));
        }
    }
    Ok((child, versions))
}

fn greet(
    installation: &Installation,
    options: &[&str],
    monitor: &Monitor,
) -> Result<(Child, String), GapError> {
    let broken = |what: String| {
        GapError::Broken(format!("{installation} does not start as GAP does: it {what}"))
    };
    let child = Child::spawn(installation.command().args(options))
        .map_err(|cause| broken(format!("cannot be run ({cause})")))?;
    child.send(GREETING);
    match child.listen_for(MARK, START_UP, monitor) {
        Heard::Line(line) => match line.split_once('\t') {
            Some((gap, package)) => Ok((child, format!("GAP {gap}, NumericalSgps {package}"))),
            None => Err(GapError::NoNumericalSgps(format!("GAP {line} at {installation}"))),
        },
        Heard::Nothing if monitor.is_stopped() => Err(GapError::Silence),
        Heard::Nothing => Err(broken("says nothing".into())),
        Heard::End => Err(broken(child.epitaph())),
    }
}
