//! What is wrong with a file, and where.

use std::fmt;

use crate::error::one_line;

/// Everything that is wrong with the files read. It displays as one problem a line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct LoadError(pub(super) Vec<Problem>);

/// One fault in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The file or folder.
    pub file: String,
    /// The line, from 1, unless the fault is with the file as a whole.
    pub line: Option<usize>,
    /// What is wrong.
    pub cause: String,
}

impl LoadError {
    /// The problems, of which there is at least one.
    pub fn problems(&self) -> &[Problem] {
        &self.0
    }

    pub(crate) fn at(file: &str, line: Option<usize>, cause: impl fmt::Display) -> Self {
        Self(vec![Problem { file: file.to_owned(), line, cause: cause.to_string() }])
    }

    /// An error unless there is no problem.
    pub(crate) fn of(problems: Vec<Problem>) -> Result<(), Self> {
        if problems.is_empty() { Ok(()) } else { Err(Self(problems)) }
    }

    /// All the values, or else all the problems.
    pub(super) fn gather<T>(
        results: impl Iterator<Item = Result<T, Self>>,
    ) -> Result<Vec<T>, Self> {
        let (mut values, mut problems) = (Vec::new(), Vec::new());
        for result in results {
            match result {
                Ok(value) => values.push(value),
                Err(Self(more)) => problems.extend(more),
            }
        }
        Self::of(problems).map(|()| values)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        write!(f, "{}{line}: {}", one_line(&self.file), one_line(&self.cause))
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(Problem::to_string).collect::<Vec<_>>().join("\n"))
    }
}
