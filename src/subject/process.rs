//! The subject protocol: one long-lived process, and one JSON object a line each way.

use std::process::ExitStatus;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::child::{Child, Heard};
use super::{Description, Response, Subject};
use crate::error::{one_line, quoted};
use crate::method::{Monitor, Question};
use crate::{Semigroup, limits, system};

#[derive(Serialize)]
struct Request {
    id: u64,
    op: &'static str,
    generators: Vec<u64>,
    r: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    m: Option<u64>,
}

#[derive(Deserialize)]
pub(super) struct Reply {
    id: u64,
    value: Option<u64>,
    #[serde(default)]
    pub unsupported: bool,
    pub error: Option<String>,
    /// Only GAP sends this, with a fixture in it.
    pub text: Option<String>,
    /// Only GAP sends this: whether code from the files that it read was called.
    #[serde(default)]
    pub ran_read_code: bool,
}

impl From<Reply> for Response {
    fn from(reply: Reply) -> Self {
        match (reply.value, reply.unsupported, reply.error) {
            (Some(value), false, None) => Self::Value(value),
            (None, true, None) => Self::Unsupported,
            (None, false, Some(error)) => {
                Self::Fault(format!("reported an error: {}", one_line(&error)))
            }
            _ => Self::Fault(
                "sent garbage: a reply needs just one of value, unsupported and error".into(),
            ),
        }
    }
}

/// Questions and replies with a child, which is dropped as soon as it is out of step.
pub(super) struct Dialogue {
    pub child: Option<Child>,
    pub limit: Duration,
    pub monitor: Monitor,
    /// What starts each reply, if other lines are to be passed over.
    pub mark: Option<&'static str>,
    /// How the child ended, if it did so at the first question.
    early_end: Option<(ExitStatus, String)>,
    id: u64,
}

impl Dialogue {
    pub fn new(limit: Duration, monitor: Monitor) -> Self {
        Self { child: None, limit, monitor, mark: None, early_end: None, id: 0 }
    }

    /// Sends the request with the next id, after starting a child if there is none.
    pub fn exchange(
        &mut self,
        start: impl FnOnce() -> Result<Child, String>,
        request: impl FnOnce(u64) -> String,
    ) -> Result<Reply, Response> {
        let mut child = self.child.take().map_or_else(start, Ok).map_err(Response::Fault)?;
        self.id += 1;
        child.send(&request(self.id));
        let line = match child.listen_for(self.mark.unwrap_or_default(), self.limit, &self.monitor)
        {
            Heard::Line(line) => line,
            Heard::Nothing => return Err(Response::Silence),
            Heard::End => {
                let (status, epitaph) = (child.finish(), child.epitaph());
                if self.id == 1 {
                    self.early_end = status.map(|status| (status, epitaph.clone()));
                }
                return Err(Response::Fault(format!("exited early: it {epitaph}")));
            }
        };
        let reply = serde_json::from_str::<Reply>(&line).ok().filter(|_| line.starts_with('{'));
        let reply = reply.ok_or_else(|| Response::Fault(complaint(&line)))?;
        if reply.id != self.id {
            return Err(Response::Fault(format!(
                "sent the wrong id: {} in reply to {}",
                reply.id, self.id
            )));
        }
        self.child = Some(child);
        Ok(reply)
    }
}

/// What is wrong with a line that is no reply.
fn complaint(line: &str) -> String {
    let reply = serde_json::from_str::<serde_json::Value>(line).unwrap_or_default();
    let kind = match &reply["value"] {
        serde_json::Value::String(_) => "a string",
        serde_json::Value::Number(number) if number.is_f64() => "a float",
        serde_json::Value::Number(number) if !number.is_u64() => "negative",
        _ => return format!("sent garbage: {}", quoted(line)),
    };
    format!(
        "sent garbage: {}, whose value is {kind}; it must be a JSON integer from 0 up",
        quoted(line)
    )
}

impl Drop for Dialogue {
    fn drop(&mut self) {
        if let Some(child) = &mut self.child {
            child.finish();
        }
    }
}

/// A program that speaks the subject protocol of `docs/reference/subjects.md`.
///
/// It is started at the first question, and again after silence, garbage or an exit. Dropping this
/// ends the program and all that it started.
pub struct Process {
    command: String,
    dialogue: Dialogue,
}

impl Process {
    /// `command` is run by the shell, and has `limit` for each question. `monitor` ends a wait.
    pub fn new(command: &str, limit: Duration, monitor: Monitor) -> Self {
        Self { command: command.to_owned(), dialogue: Dialogue::new(limit, monitor) }
    }

    /// How the shell ended, if at the first question it could not find or run the command.
    pub fn was_not_found(&self) -> Option<&str> {
        let (status, epitaph) = self.dialogue.early_end.as_ref()?;
        system::could_not_run(&self.command, *status).then_some(epitaph)
    }
}

impl Subject for Process {
    fn ask(&mut self, s: &Semigroup, question: Question) -> Response {
        if s.embedding_dimension() > limits::VALUES {
            return Response::Unsupported;
        }
        let start = || {
            Child::spawn(&mut system::shell(&self.command))
                .map_err(|cause| format!("could not be started: {cause}"))
        };
        let request = |id| {
            let (r, m) = (question.r(), question.m());
            let op = if m.is_some() { "distance" } else { "number" };
            let request = Request { id, op, generators: s.minimal_generators().collect(), r, m };
            serde_json::to_string(&request).expect("numbers serialize")
        };
        self.dialogue.exchange(start, request).map_or_else(|failure| failure, Response::from)
    }

    fn description(&self) -> Option<Description> {
        Some(Description::new(format!("{:?}", self.command)))
    }
}
