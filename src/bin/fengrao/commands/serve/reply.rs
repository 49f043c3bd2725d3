//! One reply, with its keys in the order that they are put.

use fengrao::report::table::{Cell, Table};
use serde::Serialize;
use serde_json::Value;

use crate::failure::Failure;

#[derive(Default)]
pub struct Reply {
    id: Value,
    /// Each key with its value, after a comma.
    fields: Vec<u8>,
    pub warnings: Vec<String>,
}

/// Why a request fails.
pub struct Fault {
    kind: &'static str,
    message: String,
}

impl Fault {
    pub fn new(kind: &'static str, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    pub fn input(message: impl Into<String>) -> Self {
        Self::new("input", message)
    }
}

impl From<fengrao::Error> for Fault {
    fn from(error: fengrao::Error) -> Self {
        Self::input(error.to_string())
    }
}

impl From<Failure> for Fault {
    fn from(Failure(message): Failure) -> Self {
        Self::input(message)
    }
}

impl Reply {
    pub fn to(id: Value) -> Self {
        Self { id, ..Self::default() }
    }

    pub fn put(&mut self, key: &'static str, value: impl Serialize) -> &mut Self {
        self.fields.extend([b",\"", key.as_bytes(), b"\":"].concat());
        serde_json::to_writer(&mut self.fields, &value).expect("writing to memory");
        self
    }

    /// Puts `rows`: an object for each row that `fill` writes.
    pub fn put_rows(&mut self, table: &Table, fill: impl FnOnce(&mut dyn FnMut(&[Cell<'_>]))) {
        self.fields.extend(b",\"rows\":[");
        fill(&mut |cells| {
            if self.fields.last() != Some(&b'[') {
                self.fields.push(b',');
            }
            serde_json::to_writer(&mut self.fields, &table.object(cells))
                .expect("writing to memory");
        });
        self.fields.push(b']');
    }

    /// The error, in place of all that was put.
    pub fn refusing(mut self, fault: Fault) -> Self {
        self.fields.clear();
        self.put("error", fault.message).put("kind", fault.kind);
        self
    }

    pub fn into_line(mut self) -> Vec<u8> {
        let warnings = std::mem::take(&mut self.warnings);
        if !warnings.is_empty() {
            self.put("warnings", warnings);
        }
        [format!("{{\"id\":{}", self.id).as_bytes(), &self.fields, b"}\n"].concat()
    }
}
