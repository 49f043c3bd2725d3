//! What was tested, as the reports name it.

use std::fmt;

use serde::Serialize;

/// A subject, and which of its functions have been called.
#[derive(Clone, Debug, Serialize)]
pub struct Description {
    pub(super) name: String,
    /// Those that were named or called.
    pub(super) functions: Vec<Function>,
    /// Whether files were read to be tested, and none of their code has answered.
    #[serde(skip)]
    pub(super) has_untested_files: bool,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Function {
    pub name: String,
    pub calls: u64,
    /// Whether the files that were read have answered in the package's place.
    pub redefined: bool,
}

impl Description {
    pub(super) fn new(name: String) -> Self {
        Self { name, functions: Vec::new(), has_untested_files: false }
    }

    /// The function of this name, which is added if it is new.
    pub(super) fn function(&mut self, name: &str) -> &mut Function {
        let at = self.functions.iter().position(|function| function.name == name);
        let at = at.unwrap_or_else(|| {
            self.functions.push(Function { name: name.into(), calls: 0, redefined: false });
            self.functions.len() - 1
        });
        &mut self.functions[at]
    }
}

impl fmt::Display for Description {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        for (at, Function { name, calls, redefined }) in self.functions.iter().enumerate() {
            let remark = match (calls, redefined) {
                (0, _) => " (never called)",
                (_, true) => " (as redefined by the files read)",
                (_, false) => "",
            };
            write!(f, "{}{name}{remark}", if at == 0 { "; " } else { " and " })?;
        }
        Ok(())
    }
}
