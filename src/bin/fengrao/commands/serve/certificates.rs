//! The operations `certify` and `verify`.

use std::path::{Path, PathBuf};

use fengrao::certificate::{Entry, RefusalKind};
use fengrao::method::{Monitor, Prover, Query};
use serde::Serialize;

use super::reply::{Fault, Reply};
use super::request::Request;
use crate::certificate_file::{self, Refused};
use crate::destination::{Claim, is_plain_file};

impl From<Refused> for Fault {
    fn from(refused: Refused) -> Self {
        let kind = match refused.kind {
            RefusalKind::Unproved => "false proof",
            RefusalKind::Stopped => "stopped",
            _ => "input",
        };
        Self::new(kind, refused.message)
    }
}

/// Anything but a plain file could be the server's own input or output.
fn path(request: &mut Request) -> Result<Option<PathBuf>, Fault> {
    match request.optional::<PathBuf>("path")? {
        Some(path) if !is_plain_file(&path) => Err(Fault::input(format!(
            "{} is not a plain file in a folder that exists",
            path.display()
        ))),
        path => Ok(path),
    }
}

pub fn certify(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let (options, path) = (request.effort()?, path(request)?);
    let r = request.range("r")?.selection();
    let m = request.has("m").then(|| request.range("m")).transpose()?.map(|m| m.selection());
    let s = request.semigroup(reply)?.semigroup;
    request.finish()?;
    let [query] = Query::selected(&s, &r, m.as_ref())?[..] else {
        return Err(Fault::input(
            "a certificate is for one range of r, and one of m, each with a value and no hole",
        ));
    };
    let mut prover = Prover::new(&s, query)?;
    let ended = match &path {
        Some(file) => {
            let _claim = Claim::on(file)?;
            (prover, _) = certificate_file::resume(prover, file, &Monitor::default())?;
            certificate_file::write(&prover, &options, file)?
        }
        None => prover.run(&options),
    };
    reply.put("complete", ended.is_ok());
    if let Err(reason) = ended {
        reply.put("reason", reason.to_string());
    }
    if path.is_none() {
        reply.put("certificate", prover.to_string());
    }
    Ok(())
}

#[derive(Serialize)]
struct Row {
    r: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    m: Option<u64>,
    value: Option<u64>,
    lower: u64,
    upper: u64,
}

pub fn verify(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let (monitor, path, text) =
        (request.monitor.clone(), path(request)?, request.optional("certificate")?);
    request.finish()?;
    let (name, text) = match (path.as_deref(), text) {
        (Some(path), None) => (path, certificate_file::read(path)?),
        (None, Some(text)) => (Path::new("certificate"), text),
        _ => return Err(Fault::input("give either `path` or `certificate`")),
    };
    let verified = certificate_file::verify(name, &text, &monitor)?;
    let row = |entry @ &Entry { r, m, lower, upper, .. }: &Entry| Row {
        r,
        m,
        value: entry.value(),
        lower,
        upper,
    };
    reply.put("generators", Vec::from_iter(verified.generators()));
    reply.put("complete", verified.is_complete());
    reply.put("rows", Vec::from_iter(verified.entries().iter().map(row)));
    Ok(())
}
