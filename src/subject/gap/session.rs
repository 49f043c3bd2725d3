//! One long-lived GAP process. It reads statements, and each prints a line of the subject protocol.

use std::time::{Duration, Instant};

use super::{FIXTURES, GapError, Installation};
use crate::case::{Case, Property, question_in_gap, semigroup_in_gap};
use crate::method::{Monitor, Question};
use crate::report::escape::gap_string;
use crate::subject::child::{Child, Heard};
use crate::subject::process::{Dialogue, Reply};
use crate::subject::{Response, Subject};
use crate::{Semigroup, Span, limits};

const START_UP: Duration = Duration::from_secs(120);

/// Prints "ready", GAP's version, and that of NumericalSgps if it loads.
const GREETING: &str = r#"SetPrintFormattingStatus("*stdout*", false);
if LoadPackage("numericalsgps", false) = true then
    Print("\nready ", GAPInfo.Version, " ", InstalledPackageVersion("numericalsgps"), "\n");
else
    Print("\nready ", GAPInfo.Version, "\n");
fi;"#;

/// A running GAP. After an error, a crash or a silence, the next question starts a new one.
pub struct Gap {
    installation: Installation,
    versions: String,
    dialogue: Dialogue,
}

impl Gap {
    /// Starts GAP and loads NumericalSgps. `limit` is the time for each question or fixture.
    pub fn start(
        installation: Installation,
        limit: Duration,
        monitor: Monitor,
    ) -> Result<Self, GapError> {
        let (child, versions) = launch(&installation, &monitor)?;
        let mut dialogue = Dialogue::new(limit, monitor);
        dialogue.child = Some(child);
        Ok(Self { installation, versions, dialogue })
    }

    /// The versions, as in `GAP 4.16.1, NumericalSgps 1.4.0`.
    pub fn versions(&self) -> &str {
        &self.versions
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
        match self.evaluate("text", &format!("FengRaoQuote({expression})")) {
            Ok(reply) => reply.text.ok_or_else(|| GapError::Fault("sent no text".into())),
            Err(Response::Fault(cause)) => Err(GapError::Fault(cause)),
            Err(_) => Err(GapError::Silence),
        }
    }

    fn evaluate(&mut self, key: &str, expression: &str) -> Result<Reply, Response> {
        let monitor = self.dialogue.monitor.clone();
        let restart = || match launch(&self.installation, &monitor) {
            Ok((child, _)) => Ok(child),
            Err(error) => Err(format!("could not be restarted: {error}")),
        };
        self.dialogue.exchange(restart, |id| {
            format!(r#"Print("{{\"id\":{id},\"{key}\":", {expression}, "}}\n");"#)
        })
    }
}

impl Subject for Gap {
    fn ask(&mut self, s: &Semigroup, question: Question) -> Response {
        // FengRaoDistance has no method for m = 0.
        if question.m() == Some(0) || s.embedding_dimension() > limits::VALUES {
            return Response::Unsupported;
        }
        self.evaluate("value", &question_in_gap(s, question))
            .map_or_else(|failure| failure, Response::from)
    }
}

fn range(span: Span) -> String {
    format!("[{} .. {}]", span.first(), span.last())
}

fn launch(installation: &Installation, monitor: &Monitor) -> Result<(Child, String), GapError> {
    let broken = |what: String| {
        GapError::Broken(format!("{installation} does not start as GAP does: it {what}"))
    };
    let child = Child::spawn(&mut installation.command())
        .map_err(|cause| broken(format!("cannot be run ({cause})")))?;
    child.send(GREETING);
    let start = Instant::now();
    loop {
        let line = match child.listen(START_UP.saturating_sub(start.elapsed()), monitor) {
            Heard::Line(line) => line,
            Heard::Nothing if monitor.is_stopped() => return Err(GapError::Silence),
            Heard::Nothing => return Err(broken("says nothing".into())),
            Heard::End => return Err(broken(child.epitaph())),
        };
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["ready", gap, package] => {
                child.send(FIXTURES);
                return Ok((child, format!("GAP {gap}, NumericalSgps {package}")));
            }
            ["ready", gap] => {
                return Err(GapError::NoNumericalSgps(format!("GAP {gap} at {installation}")));
            }
            // Start-up files may print anything.
            _ => {}
        }
    }
}
