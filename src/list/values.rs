//! The columns of a table that state values, as `number` and `distance` head them, and their cells.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::cells::Cell;
use crate::case::{Fact, Place, Property, Stated};
use crate::error::quoted;
use crate::method::{Query, Question};
use crate::span::natural;
use crate::{Invariant, limits, parse_list};

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    R,
    M,
    /// Something about one value. In a wide table, its heading has the r.
    Of(Part, Option<u64>),
    Status,
    /// How a value was found, which is nothing to check.
    Remark,
    Invariant(Invariant),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Part {
    Value,
    Lower,
    Upper,
    Rho,
    Witness,
}

impl Role {
    /// The role of each heading, if the header has values.
    pub fn all(header: &[&str]) -> Option<Vec<Option<Self>>> {
        let roles = Vec::from_iter(header.iter().map(|heading| Self::of(heading)));
        let has_r = roles.contains(&Some(Self::R));
        let is_value = |role: &Self| matches!(role, Self::Of(Part::Value | Part::Lower | Part::Upper, r) if has_r || r.is_some());
        roles.iter().flatten().any(is_value).then_some(roles)
    }

    fn of(heading: &str) -> Option<Self> {
        let heading = heading.to_lowercase().replace(char::is_whitespace, "");
        let (word, r) = match heading.strip_prefix("r=") {
            Some(rest) => {
                let (r, word) =
                    rest.split_at(rest.find(|x: char| !x.is_ascii_digit()).unwrap_or(rest.len()));
                (
                    if word.is_empty() { "value" } else { word.trim_start_matches('_') },
                    Some(r.parse().ok()?),
                )
            }
            None => (&heading[..], None),
        };
        Some(match (word, r) {
            ("r", None) => Self::R,
            ("m", None) => Self::M,
            ("value", _) => Self::Of(Part::Value, r),
            ("lower", _) => Self::Of(Part::Lower, r),
            ("upper", _) => Self::Of(Part::Upper, r),
            ("rho", _) => Self::Of(Part::Rho, r),
            ("witness", _) => Self::Of(Part::Witness, r),
            ("status", None) => Self::Status,
            ("method" | "form" | "reason", None) => Self::Remark,
            _ => return None,
        })
    }
}

/// The columns of one table that are checked, or say what is asked.
#[derive(Debug, PartialEq)]
pub(super) struct ValueColumns(Vec<Column>);

#[derive(Debug, PartialEq)]
struct Column {
    at: usize,
    heading: Arc<str>,
    role: Role,
}

/// The cells of one row in those columns. One that is missing is empty.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct ValueCells {
    pub line: usize,
    pub texts: Vec<String>,
}

impl ValueColumns {
    /// `invariant` says which one a column with no other role holds. `None` if there is no value.
    pub fn find(
        header: &[String],
        invariant: impl Fn(usize) -> Option<Invariant>,
    ) -> Result<Option<Self>, String> {
        let Some(roles) = Role::all(&Vec::from_iter(header.iter().map(String::as_str))) else {
            return Ok(None);
        };
        if header.iter().any(|heading| heading == "lower_bound_on") {
            return Err(
                "this is a table of bounds on codes, and not of numbers or distances".into()
            );
        }
        for (role, name) in [(Role::R, "r"), (Role::M, "m")] {
            if roles.iter().filter(|&&own| own == Some(role)).count() > 1 {
                return Err(format!(
                    "several columns are headed {name}, so it is not clear what a row asks"
                ));
            }
        }
        let has_r = roles.contains(&Some(Role::R));
        let column = |(at, role): (usize, Option<Role>)| {
            let role = role.or_else(|| invariant(at).map(Role::Invariant))?;
            let is_used = role != Role::Remark && (has_r || !matches!(role, Role::Of(_, None)));
            is_used.then(|| Column { at, heading: header[at].as_str().into(), role })
        };
        Ok(Some(Self(roles.into_iter().enumerate().filter_map(column).collect())))
    }

    pub fn places(&self) -> Vec<usize> {
        self.0.iter().map(|column| column.at).collect()
    }

    pub fn are_distances(&self) -> bool {
        self.0.iter().any(|column| column.role == Role::M)
    }

    pub fn cells(&self, line: usize, row: &[Cell<'_>]) -> ValueCells {
        let text = |column: &Column| {
            let cell = row.get(column.at).filter(|cell| !cell.is_missing())?;
            // With semicolons between the cells, 20.0 is written 20,0.
            let is_list = matches!(column.role, Role::Of(Part::Witness, _))
                || matches!(column.role, Role::Invariant(invariant) if invariant.is_list());
            let whole = [",0", ",00"].iter().find_map(|zeros| cell.text.strip_suffix(zeros));
            Some(cell.digits().or(whole.filter(|_| !is_list)).unwrap_or(&cell.text).to_owned())
        };
        ValueCells {
            line,
            texts: self.0.iter().map(|column| text(column).unwrap_or_default()).collect(),
        }
    }

    /// How many cells of a row state a value or a bound.
    pub fn count_values(&self, row: &ValueCells) -> u64 {
        let is_value = |(column, text): &(&Column, &String)| {
            !text.is_empty()
                && matches!(column.role, Role::Of(Part::Value | Part::Lower | Part::Upper, _))
        };
        self.0.iter().zip(&row.texts).filter(is_value).count() as u64
    }

    /// What a row states: of values, and of all else.
    pub fn read(&self, row: &ValueCells) -> Result<(Vec<Stated>, Vec<Fact>), String> {
        let filled = || self.0.iter().zip(&row.texts).filter(|(_, text)| !text.is_empty());
        let text_of = |role| filled().find(|(column, _)| column.role == role).map(|(_, text)| text);
        let key = |role, name| {
            let text = text_of(role).ok_or(format!("the row has no {name}"))?;
            natural(text).map_err(|cause| format!("in the column {name}: {cause}"))
        };
        let question = |r: Option<u64>| {
            let r = r.map_or_else(|| key(Role::R, "r"), Ok)?;
            let m = self.are_distances().then(|| key(Role::M, "m")).transpose()?;
            let question = m.map_or(Question::Number { r }, |m| Question::Distance { r, m });
            Query::try_from(question).map(|_| question).map_err(|cause| cause.to_string())
        };
        let (mut values, mut facts) = (Vec::<Stated>::new(), Vec::new());
        for (Column { heading, role, .. }, text) in filled() {
            let place = Place { line: row.line, column: Some(Arc::clone(heading)) };
            let in_column = |cause: String| format!("in the column {heading:.40}: {cause}");
            let (property, expect) = match *role {
                Role::Invariant(invariant) => {
                    stated_invariant(invariant, text).map_err(in_column)?
                }
                Role::Of(Part::Rho, r) => {
                    (Property::Rho(question(r)?.r()), vec![number(text).map_err(in_column)? as i64])
                }
                Role::Of(Part::Witness, r) => {
                    (Property::Witness(question(r)?, list(text).map_err(in_column)?), Vec::new())
                }
                Role::Of(part, r) => {
                    let (lower, upper) = ends(part, text).map_err(in_column)?;
                    values.push(Stated { question: question(r)?, lower, upper, place });
                    continue;
                }
                _ => continue,
            };
            facts.push(Fact { property, expect, place });
        }
        // A witness vouches for the value or the upper bound beside it.
        for fact in &mut facts {
            if let Property::Witness(question, _) = fact.property {
                let uppers =
                    values.iter().filter(|cell| cell.question == question).map(|cell| cell.upper);
                fact.expect = vec![uppers.min().unwrap_or(u64::MAX).min(i64::MAX as u64) as i64];
            }
        }
        match text_of(Role::Status).map(|status| status.to_lowercase()) {
            Some(status) if values.is_empty() && ["exact", "bounds"].contains(&&status[..]) => {
                Err(format!(
                    "the status is {status}, but the row has nothing under the headings value, lower and upper"
                ))
            }
            _ => Ok((values, facts)),
        }
    }
}

/// The least and the greatest value that a cell allows. Bounds in a cell are `>= 5`, `<= 9`, or both.
fn ends(part: Part, text: &str) -> Result<(u64, u64), String> {
    match part {
        Part::Lower => return Ok((number(text)?, u64::MAX)),
        Part::Upper => return Ok((0, number(text)?)),
        _ if !text.contains(['<', '>', '≤', '≥']) => {
            return number(text).map(|value| (value, value));
        }
        _ => {}
    }
    let (mut lower, mut upper) = (0, u64::MAX);
    for bound in text.replace('≥', ">=").replace('≤', "<=").split(',').map(str::trim) {
        match bound.split_at_checked(2) {
            Some((">=", end)) => lower = lower.max(number(end.trim())?),
            Some(("<=", end)) => upper = upper.min(number(end.trim())?),
            _ => {
                return Err(format!(
                    "{} is no bound; write >= 5, or <= 9, or both with a comma",
                    quoted(bound)
                ));
            }
        }
    }
    Ok((lower, upper))
}

fn number(text: &str) -> Result<u64, String> {
    let number = natural(text).map_err(|cause| cause.to_string())?;
    if number > i64::MAX as u64 { Err(format!("{number} is too large")) } else { Ok(number) }
}

fn list(text: &str) -> Result<Vec<u64>, String> {
    let list = if text == "[]" { Ok(Vec::new()) } else { parse_list(text) };
    match list.map_err(|cause| cause.to_string())? {
        list if list.iter().any(|&x| x > 2 * limits::M) => Err("an entry is too large".into()),
        list => Ok(list),
    }
}

fn stated_invariant(invariant: Invariant, text: &str) -> Result<(Property, Vec<i64>), String> {
    let (invariant, expect) = match invariant {
        Invariant::Class(_) => match &text.to_lowercase()[..] {
            "true" | "1" => (invariant, vec![1]),
            "false" | "0" => (invariant, vec![0]),
            _ => return Err(format!("{} is neither true nor false", quoted(text))),
        },
        Invariant::Frobenius if ["-1", "−1", "-1.0"].contains(&text) => (invariant, vec![-1]),
        // One number under `gaps` says how many there are. For ⟨2, 3⟩ that is the list too.
        Invariant::Gaps if natural(text).is_ok() => (Invariant::Genus, vec![number(text)? as i64]),
        _ if invariant.is_list() => {
            let mut list = Vec::from_iter(list(text)?.into_iter().map(|x| x as i64));
            if invariant != Invariant::Apery {
                list.sort_unstable();
            }
            (invariant, list)
        }
        _ => (invariant, vec![number(text)? as i64]),
    };
    Ok((Property::Invariant(invariant), expect))
}
