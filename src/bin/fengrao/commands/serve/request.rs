//! The keys of one request. Each is taken once, and any that is left over is refused.

use std::str::FromStr;
use std::time::Duration;

use fengrao::method::{Monitor, Options};
use fengrao::{Reading, Selection, Semigroup, Span};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::reply::{Fault, Reply};

type Result<T> = std::result::Result<T, Fault>;

pub struct Request(Map<String, Value>);

/// What a request gives for r or for m.
pub enum Range {
    One(u64),
    List(Vec<u64>),
    Text(Selection),
}

impl Range {
    pub fn selection(&self) -> Selection {
        match self {
            Self::One(only) => Span::from(*only).into(),
            Self::List(list) => list.iter().copied().collect(),
            Self::Text(selection) => selection.clone(),
        }
    }
}

impl Request {
    pub fn read(line: &[u8]) -> Result<Self> {
        let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii();
        match serde_json::from_slice(line) {
            Ok(Value::Object(mut keys)) => {
                keys.retain(|_, value| !value.is_null());
                Ok(Self(keys))
            }
            Ok(_) => Err(Fault::input("a request is a JSON object")),
            Err(cause) => Err(Fault::input(format!("the line is not JSON: {cause}"))),
        }
    }

    pub fn id(&mut self) -> Value {
        self.0.remove("id").unwrap_or_default()
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }

    pub fn optional<T: DeserializeOwned>(&mut self, key: &str) -> Result<Option<T>> {
        let read = |value| {
            serde_json::from_value(value).map_err(|cause| {
                let cause = cause.to_string().replace("u64", "an integer from 0 to 2^64 - 1");
                Fault::input(format!("`{key}`: {cause:.200}"))
            })
        };
        self.0.remove(key).map(read).transpose()
    }

    pub fn required<T: DeserializeOwned>(&mut self, key: &str) -> Result<T> {
        self.optional(key)?.ok_or_else(|| Fault::input(format!("the request has no `{key}`")))
    }

    /// A string, or an integer, that the library reads.
    pub fn parsed<T: FromStr<Err = fengrao::Error>>(&mut self, key: &str) -> Result<Option<T>> {
        let text = match self.0.get(key) {
            Some(Value::Number(_)) => self.optional::<u64>(key)?.map(|number| number.to_string()),
            _ => self.optional::<String>(key)?,
        };
        let parse =
            |text: String| text.parse().map_err(|cause| Fault::input(format!("`{key}`: {cause}")));
        text.map(parse).transpose()
    }

    pub fn range(&mut self, key: &str) -> Result<Range> {
        Ok(match self.0.get(key) {
            Some(Value::Array(_)) => Range::List(self.required(key)?),
            Some(Value::String(_)) => Range::Text(self.parsed(key)?.expect("it is there")),
            _ => Range::One(self.required(key)?),
        })
    }

    pub fn semigroup(&mut self, reply: &mut Reply) -> Result<Reading> {
        let text: Option<String> = self.optional("semigroup")?;
        let reading = match (self.optional::<Vec<u64>>("generators")?, text) {
            (Some(generators), None) => Semigroup::from_generators(generators)?.into(),
            (None, Some(text)) => Reading::of(&text, None)?,
            _ => return Err(Fault::input("give either `generators` or `semigroup`")),
        };
        reply.warnings.extend(reading.warning());
        Ok(reading)
    }

    /// Starts the clock.
    pub fn monitor(&mut self) -> Result<Monitor> {
        match self.optional::<f64>("timeout")? {
            Some(seconds) if seconds < 0.0 => Err(Fault::input("`timeout` is negative")),
            seconds => {
                // A time too long to count is no limit.
                let limit = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
                Ok(limit.map_or_else(Monitor::default, Monitor::expiring_after))
            }
        }
    }

    pub fn effort(&mut self) -> Result<Options> {
        let mut options = Options::default().with_monitor(self.monitor()?);
        options.budget = self.optional("budget")?;
        Ok(options)
    }

    /// Call it before any work.
    pub fn finish(&self) -> Result<()> {
        match self.0.keys().next() {
            Some(key) => Err(Fault::input(format!("this operation takes no key `{key:.40}`"))),
            None => Ok(()),
        }
    }
}
