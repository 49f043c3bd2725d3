//! `fengrao serve`. `docs/reference/serve.md` specifies the protocol.

mod certificates;
mod codes;
mod reply;
mod request;
mod semigroups;
mod values;

use std::io::{self, BufRead, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use fengrao::report::Verdict;
use reply::{Fault, Reply};
use request::Request;

use crate::failure::Outcome;
use crate::output::delivered;

const PROTOCOL: u64 = 1;

/// The most bytes of a request. A million generators fit.
const LONGEST_LINE: u64 = 32 << 20;

/// Answer JSON requests, one a line, until the input ends
#[derive(clap::Args)]
#[command(
    after_help = r#"The GAP and Python packages use this. docs/reference/serve.md specifies it.
For the request
  {"id":1,"op":"number","generators":[3,5,7],"r":2}
the reply is
  {"id":1,"value":3}

Example:
  fengrao serve"#
)]
pub struct Serve {}

impl Serve {
    pub fn run(self) -> Outcome {
        end_when_abandoned();
        let (mut input, mut output, mut line) = (io::stdin().lock(), io::stdout(), Vec::new());
        // A terminal whose other side has gone gives an error in place of an end.
        while let Ok(1..) = input.by_ref().take(LONGEST_LINE + 1).read_until(b'\n', &mut line) {
            let reply = if line.len() as u64 > LONGEST_LINE && !line.ends_with(b"\n") {
                let _ = input.skip_until(b'\n');
                Some(Reply::default().refusing(Fault::input("the line is longer than 32 MiB")))
            } else {
                (!line.trim_ascii().is_empty()).then(|| answer(&line))
            };
            if let Some(reply) = reply {
                let sent = output.write_all(&reply.into_line()).and_then(|()| output.flush());
                if sent.is_err() {
                    delivered(sent)?;
                    break;
                }
            }
            line.clear();
        }
        Ok(Verdict::Passed)
    }
}

/// Ends the server once nobody waits for it, even in mid-search. The end of the input is no such
/// sign: `echo … | fengrao serve` still wants its reply.
fn end_when_abandoned() {
    let wait = fengrao::system::wait_until_abandoned();
    std::thread::spawn(move || {
        wait();
        std::process::exit(0);
    });
}

fn answer(line: &[u8]) -> Reply {
    let mut request = match Request::read(line) {
        Ok(request) => request,
        Err(fault) => return Reply::default().refusing(fault),
    };
    let mut reply = match request.id() {
        Ok(id) => Reply::to(id),
        Err(fault) => return Reply::default().refusing(fault),
    };
    match catch_unwind(AssertUnwindSafe(|| carry_out(&mut request, &mut reply))) {
        Ok(Ok(())) => reply,
        Ok(Err(fault)) => reply.refusing(fault),
        Err(_) => {
            reply.refusing(Fault::new("internal", "a fault in fengrao; see its standard error"))
        }
    }
}

fn carry_out(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    if let Some(needed) = request.optional::<u64>("protocol")?.filter(|&needed| needed > PROTOCOL) {
        return Err(Fault::input(format!(
            "this server speaks protocol {PROTOCOL}, and not {needed}; upgrade fengrao"
        )));
    }
    request.start_the_clock()?;
    match &request.required::<String>("op")?[..] {
        "hello" => {
            request.finish()?;
            reply.put("protocol", PROTOCOL).put("version", env!("CARGO_PKG_VERSION"));
            Ok(())
        }
        "info" => semigroups::info(request, reply),
        "semigroups" => semigroups::list(request, reply),
        "divisors" => semigroups::divisors(request, reply),
        "number" => values::values(request, reply, false),
        "distance" => values::values(request, reply, true),
        "table" => values::table(request, reply),
        "certify" => certificates::certify(request, reply),
        "verify" => certificates::verify(request, reply),
        "bounds" => codes::bounds(request, reply),
        "improved" => codes::improved(request, reply),
        other => Err(Fault::input(format!(
            "unknown op `{other:.40}`; expected hello, info, semigroups, divisors, number, distance, table, certify, verify, bounds or improved"
        ))),
    }
}
