//! Writes the rows for a corpus as they come, in its order and in constant memory.

use std::io::BufWriter;
use std::ops::ControlFlow;

use fengrao::Member;
use fengrao::report::table::{Rows, Table};

use crate::corpus::Semigroups;
use crate::destination::Destination;
use crate::failure::{Outcome, settled};
use crate::output::{delivered, note};
use crate::watch::Watch;

impl Semigroups {
    /// `compute` adds the rows of one member, and `gather` takes what else it returns, in order.
    pub fn stream<T: Send>(
        &self,
        table: &Table,
        (watch, mut destination): (Watch, Destination),
        compute: impl Fn(&Member, &mut Rows<'_>) -> Result<T, fengrao::Error> + Sync,
        mut gather: impl FnMut(T),
    ) -> Outcome {
        if destination.is_terminal() && table.format().is_data() {
            watch.hide();
        }
        let monitor = watch.monitor.clone();
        let compute = |member: Member| {
            let mut rows = table.rows();
            let compute = || {
                ensure_listed(&member.semigroup)?;
                compute(&member, &mut rows).map(|more| (rows, more))
            };
            (!monitor.is_stopped()).then(compute)
        };
        let mut writer = table.writer(BufWriter::with_capacity(1 << 15, &mut destination))?;
        let (mut is_empty, mut refused, mut written) = (true, Ok(()), Ok(()));
        let flow = self.corpus.for_each_until(&monitor, compute, |result| {
            match result {
                None => return ControlFlow::Break(()),
                Some(Err(cause)) => refused = Err(cause),
                Some(Ok((rows, more))) => {
                    gather(more);
                    (is_empty, written) = (false, writer.append(rows));
                }
            }
            if refused.is_ok() && written.is_ok() {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        let stopped = watch.finish(flow == Some(ControlFlow::Continue(())));
        refused?;
        delivered(written.and_then(|()| writer.finish().map(drop)))?;
        match stopped {
            Some(reason) => {
                note(&format!("stopped early: the rest of the corpus is not listed, as {reason}"))
            }
            None if is_empty => {
                note("warning: nothing was computed, as the corpus has no such semigroup")
            }
            None => {}
        }
        destination.after(stopped).close()?;
        Ok(settled(stopped.is_none()))
    }
}

/// Nothing but its generators would tell a row from the others.
fn ensure_listed(s: &fengrao::Semigroup) -> fengrao::Result<()> {
    if s.embedding_dimension() > fengrao::limits::VALUES {
        return Err(fengrao::Error::Invalid(format!(
            "{s} has too many generators to list in a table; ask about it alone"
        )));
    }
    Ok(())
}
