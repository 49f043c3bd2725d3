//! Real GAP with its NumericalSgps package, run as a separate program.

mod find;
#[doc(hidden)]
pub mod fixtures;
mod functions;
mod install;
mod package;
mod session;

pub use find::Installation;
pub use functions::Functions;
pub use package::{PACKAGE, SCRIPTS};
pub use session::Gap;

use crate::system::GET_GAP;

const OR_NAME_ONE: &str = "or name a GAP with --gap or FENGRAO_GAP.";

/// Why GAP cannot be used, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GapError {
    /// There is no GAP; the text says where it was sought.
    #[error("GAP was not found: {0}.\n{GET_GAP}, {OR_NAME_ONE}")]
    Missing(String),
    /// This GAP runs, but lacks the package.
    #[error(
        "{0} runs, but has no NumericalSgps package.\nAdd the package to it, or run \
         `fengrao gap install` for a GAP that has it."
    )]
    NoNumericalSgps(String),
    /// The program does not behave like GAP.
    #[error("{0}.\n{GET_GAP}, {OR_NAME_ONE}")]
    Broken(String),
    /// The user's own GAP code cannot be used; the text is GAP's.
    #[error("the GAP code cannot be used: {0}")]
    Code(String),
    /// The installation failed.
    #[error("GAP could not be installed: {0}")]
    Install(String),
    /// GAP did not finish a fixture in time.
    #[error("GAP had not answered when the time ran out or the wait was interrupted")]
    Silence,
    /// GAP failed on a fixture.
    #[error("GAP {0}")]
    Fault(String),
}
