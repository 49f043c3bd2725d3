//! Cases as GAP restates them: what it leaves out, and what its file would lose of another.

use std::collections::{HashMap, HashSet};

use super::{Case, Entry, Problem, Property};
use crate::Span;
use crate::method::Query;

impl Case {
    /// The part that `gap/fixtures.g` answers, if there is any, and the lines of the entries that
    /// are left out or cut: restricted bounds, numbers of ℕ, and distances at m = 0.
    #[doc(hidden)]
    pub fn within_gap(&self) -> (Option<Self>, Vec<usize>) {
        let mut case = Self { entries: Vec::new(), restricted: Vec::new(), ..self.clone() };
        let mut lines = Vec::from_iter(self.restricted.iter().map(|entry| entry.line));
        for entry in &self.entries {
            match entry.query.m() {
                None if self.semigroup.genus() == 0 => lines.push(entry.line),
                Some(m) if m.first() == 0 => {
                    lines.push(entry.line);
                    case.entries.extend(without_zero(entry, m));
                }
                _ => case.entries.push(entry.clone()),
            }
        }
        lines.sort_unstable();
        ((!case.facts.is_empty() || !case.entries.is_empty()).then_some(case), lines)
    }

    /// Each thing that it states: what it is about, the value, and the line.
    fn statements(&self) -> Vec<(String, String, usize)> {
        let mut statements = Vec::new();
        for fact in &self.facts {
            let about = match &fact.property {
                Property::Divisors(set) => format!("the set of divisors of {set:?}"),
                invariant => format!("`{}`", invariant.key()),
            };
            statements.push((about, fact.property.show(&fact.expect), fact.place.line));
        }
        for entry in &self.entries {
            for (question, value) in entry.query.questions().zip(entry.expect.iter().flatten()) {
                let about = question.about(&self.semigroup).to_string();
                statements.push((about, value.to_string(), entry.line));
            }
        }
        statements
    }
}

fn without_zero(entry: &Entry, m: Span) -> Option<Entry> {
    let query = Query::distances(entry.query.r(), Span::new(1, m.last()).ok()?).ok()?;
    let cut = |values: &Vec<u64>| {
        values.chunks(m.len() as usize).flat_map(|row| &row[1..]).copied().collect()
    };
    Some(Entry { query, expect: entry.expect.as_ref().map(cut), line: entry.line })
}

/// The first thing in `stored` that GAP cannot have written, and that `fresh` from GAP lacks.
pub fn lost_by_replacing(stored: &[Case], fresh: &[Case]) -> Option<Problem> {
    let mut by_semigroup = HashMap::<_, HashMap<_, _>>::new();
    for case in fresh {
        let statements = case.statements().into_iter().map(|(about, value, _)| (about, value));
        by_semigroup.entry(&case.semigroup).or_default().extend(statements);
    }
    let names: HashSet<&str> = fresh.iter().map(Case::name).collect();
    for case in stored {
        let at =
            |line, cause| Some(Problem { file: case.file.to_string(), line: Some(line), cause });
        for (about, value, line) in case.statements() {
            let new = by_semigroup.get(&case.semigroup).and_then(|values| values.get(&about));
            if let Some(new) = new.filter(|&new| *new != value) {
                return at(line, format!("{about} is {value} here, and {new} by GAP"));
            }
        }
        if let Some(&line) = case.within_gap().1.first() {
            return at(line, "GAP cannot answer this entry".into());
        }
        let is_from_gap = case.source().is_some_and(|source| source.starts_with("GAP "));
        if !is_from_gap && !names.contains(case.name()) {
            return at(case.line, "this case is not from GAP, and is not asked now".into());
        }
    }
    None
}
