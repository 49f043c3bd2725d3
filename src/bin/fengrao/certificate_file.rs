//! Certificates as files: reading, verifying, continuing and writing them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use fengrao::certificate::{self, RefusalKind, Verified};
use fengrao::limits::CERTIFICATE_BYTES;
use fengrao::method::{Monitor, Options, Prover, Reason};
use fengrao::report::Verdict;

use crate::destination::{Destination, deliver, ending};
use crate::failure::{Failure, Outcome};
use crate::output::note;

/// A file that was not accepted.
pub struct Refused {
    pub kind: RefusalKind,
    pub message: String,
}

impl Refused {
    pub fn outcome(self) -> Outcome {
        let (word, verdict) = match self.kind {
            RefusalKind::Unproved => ("refused", Verdict::Failed),
            RefusalKind::Stopped => ("stopped", Verdict::Undecided),
            _ => return Err(Failure(self.message)),
        };
        note(&format!("{word}: {}", self.message));
        Ok(verdict)
    }
}

pub fn verify<'a>(path: &Path, text: &'a str, monitor: &Monitor) -> Result<Verified<'a>, Refused> {
    certificate::verify_with(text, monitor).map_err(|refusal| Refused {
        kind: refusal.kind,
        message: format!("{}:{}: {}", name(path), refusal.line, refusal.cause),
    })
}

pub fn read(path: &Path) -> Result<String, Refused> {
    let unreadable = |cause: String| Refused {
        kind: RefusalKind::Unreadable,
        message: format!("{}{cause}", name(path)),
    };
    // One byte past the limit is enough for the verifier to refuse it.
    let size = path.metadata().map_or(0, |file| file.len()).min(CERTIFICATE_BYTES) + 1;
    let mut bytes = Vec::with_capacity(size as usize);
    let mut take = |input: &mut dyn Read| input.take(CERTIFICATE_BYTES + 1).read_to_end(&mut bytes);
    let taken = if is_standard_input(path) {
        take(&mut io::stdin())
    } else {
        File::open(path).and_then(|mut file| take(&mut file))
    };
    taken.map_err(|cause| unreadable(format!(": cannot be read: {cause}")))?;
    String::from_utf8(bytes).map_err(|error| {
        let before = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = before.split(|&byte| byte == b'\n').count();
        unreadable(format!(
            ":{line}: a certificate is ASCII text; if this is UTF-16, save it as UTF-8"
        ))
    })
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

/// The prover with the steps of the file, if there is one, and how many values that asks.
pub fn resume(prover: Prover, file: &Path, monitor: &Monitor) -> Result<(Prover, usize), Refused> {
    let unusable = |cause: String| Refused {
        kind: RefusalKind::Unreadable,
        message: format!("{}: {cause}", file.display()),
    };
    if !file.metadata().is_ok_and(|file| file.len() > 0) {
        return match ending::promise(file) {
            Some(ending) => Err(unusable(format!(
                "a certificate is plain text, and not .{ending}; end the name in .cert"
            ))),
            None => Ok((prover, 0)),
        };
    }
    let resumed = read(file).and_then(|text| {
        let earlier = verify(file, &text, monitor)?;
        let prover = prover.resume(&earlier).map_err(|cause| unusable(cause.to_string()))?;
        Ok((prover, earlier.entries().len()))
    });
    resumed.map_err(|refused| Refused {
        message: refused.message + "; the file is left as it is",
        ..refused
    })
}

/// Runs the prover, with `file` as its checkpoint. A file that was complete is left as it is.
pub fn write(
    prover: &Prover,
    options: &Options,
    file: &Path,
) -> Result<Result<(), Reason>, Failure> {
    if prover.was_complete() {
        return Ok(Ok(()));
    }
    let destination = Destination::whole(Some(file))?;
    let ended = prover.run_with_checkpoints(options, |text| deliver(Some(file), text))?;
    destination.write_text(prover.to_string())?;
    Ok(ended)
}
