//! Runs laws over a corpus, and keeps the smallest counterexample to each.

use std::ops::ControlFlow;

use super::lab::Caps;
use super::{Cap, Counterexample, Lab, Law, Outcome, Report, Trial, default_corpus};
use crate::monitor::Monitor;
use crate::{Corpus, Member, Semigroup};

/// Tests `laws` on each semigroup of `corpus`, in parallel.
pub fn run(
    laws: impl IntoIterator<Item = &'static Law>,
    corpus: &Corpus,
    monitor: &Monitor,
) -> Report {
    try_all(&Vec::from_iter(laws), false, corpus, monitor)
}

/// [`run`] on the [`default_corpus`], where a law that no instance tests has failed.
pub fn run_on_default_corpus(
    laws: impl IntoIterator<Item = &'static Law>,
    monitor: &Monitor,
) -> Report {
    Report { must_test_all: true, ..run(laws, &default_corpus(), monitor) }
}

fn try_all(laws: &[&'static Law], is_varied: bool, corpus: &Corpus, monitor: &Monitor) -> Report {
    let mut report =
        Report { outcomes: laws.iter().copied().map(Outcome::new).collect(), ..Report::default() };
    let test = |Member { semigroup: s, .. }| {
        let lab = Lab::new(&s, monitor)?;
        let trial = |law: &&Law| {
            let mut trial = Trial { is_varied, ..Trial::default() };
            (law.check)(&lab, &mut trial);
            // A lab that is stopped leaves its lists unfinished, so the trial counts for nothing.
            (!monitor.is_stopped()).then(|| (trial, lab.take_caps()))
        };
        let trials: Vec<(Trial, Caps)> = laws.iter().map(trial).collect::<Option<_>>()?;
        monitor.advance(1);
        Some((s.clone(), trials))
    };
    let flow = corpus.for_each_until(monitor, test, |result| {
        match result {
            None if monitor.is_stopped() => return ControlFlow::Break(()),
            None => {
                report.skipped += 1;
                *report.caps.entry(Cap::Conductor).or_default() += 1;
            }
            Some((s, trials)) => report.add(&s, trials),
        }
        ControlFlow::Continue(())
    });
    report.stopped = flow != Some(ControlFlow::Continue(()));
    report
}

impl Report {
    fn add(&mut self, s: &Semigroup, trials: Vec<(Trial, Caps)>) {
        let mut met = Caps::new();
        for (outcome, (trial, caps)) in self.outcomes.iter_mut().zip(trials) {
            outcome.instances += trial.instances;
            outcome.failures += trial.failures;
            outcome.caps.extend(&caps);
            met.extend(caps);
            let Some([instance, found, claimed]) = trial.first_failure else { continue };
            if outcome.counterexample.as_ref().is_none_or(|known| *s < known.semigroup) {
                outcome.counterexample =
                    Some(Counterexample { semigroup: s.clone(), instance, found, claimed });
            }
        }
        self.tested += 1;
        self.cut_short += u64::from(met.contains(&Cap::Sets) || met.contains(&Cap::Steps));
        met.into_iter().for_each(|cap| *self.caps.entry(cap).or_default() += 1);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Would a law fail if its statement were wrong? The same code runs with one thing changed.
    #[test]
    fn the_default_corpus_refutes_the_variant_of_every_law() {
        let laws = Vec::from_iter(super::super::all());
        let report = try_all(&laws, true, &default_corpus(), &Monitor::default());
        let unproved = |outcome: &&Outcome| outcome.failures == 0 || outcome.law.variant.is_none();
        let ids: Vec<&str> = report.outcomes.iter().filter(unproved).map(|o| o.law.id).collect();
        assert!(ids.is_empty(), "these laws have not been seen to fail: {ids:?}");
    }
}
