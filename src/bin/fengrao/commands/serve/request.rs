//! The keys of one request. Each is taken once, and any that is left over is refused.

use std::str::FromStr;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use fengrao::method::{Monitor, Options};
use fengrao::{Reading, Selection, Semigroup, Span, limits, odometer};
use serde::Deserializer;
use serde::de::{self, DeserializeOwned, MapAccess, Visitor};
use serde_json::{Map, Value};

use super::reply::{Fault, Reply};

type Result<T> = std::result::Result<T, Fault>;

/// Work that ends this soon is never abandoned, so a short time limit still gives bounds.
const GRACE: Duration = Duration::from_millis(200);

pub struct Request {
    keys: Map<String, Value>,
    /// Its time runs from when the request was read.
    pub monitor: Monitor,
    is_timed: bool,
}

/// What a request gives for r or for m.
pub enum Given {
    One(u64),
    List(Vec<u64>),
    Text(Selection),
}

impl Given {
    pub fn selection(&self) -> Selection {
        match self {
            Self::One(only) => Span::from(*only).into(),
            Self::List(list) => list.iter().copied().collect(),
            Self::Text(selection) => selection.clone(),
        }
    }

    /// The values for `s` in the order given, or one more than a request may ask.
    pub fn listed(&self, s: &Semigroup, least: u64) -> Vec<u64> {
        match self {
            Self::One(only) => vec![*only],
            Self::List(list) => list.clone(),
            Self::Text(selection) => {
                let spans = selection.as_written(s, least);
                spans.flat_map(Span::iter).take(limits::VALUES as usize + 1).collect()
            }
        }
    }
}

impl Request {
    pub fn read(line: &[u8]) -> Result<Self> {
        let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii();
        let mut json = serde_json::Deserializer::from_slice(line);
        match json.deserialize_map(Keys).and_then(|keys| json.end().map(|()| keys)) {
            Ok(mut keys) => {
                keys.retain(|_, value| !value.is_null());
                Ok(Self { keys, monitor: Monitor::default(), is_timed: false })
            }
            Err(cause) if cause.is_data() => {
                Err(Fault::input(format!("{:.200}", cause.to_string())))
            }
            Err(cause) => Err(Fault::input(format!("the line is not JSON: {cause}"))),
        }
    }

    /// Any other id might come back changed, as a longer integer is read as a float.
    pub fn id(&mut self) -> Result<Value> {
        match self.keys.remove("id").unwrap_or_default() {
            id if id.is_null() || id.is_string() || id.is_i64() || id.is_u64() => Ok(id),
            _ => Err(Fault::input("`id` must be a string, or an integer of up to 64 bits")),
        }
    }

    pub fn has(&self, key: &str) -> bool {
        self.keys.contains_key(key)
    }

    pub fn is_text(&self, key: &str) -> bool {
        self.keys.get(key).is_some_and(Value::is_string)
    }

    pub fn optional<T: DeserializeOwned>(&mut self, key: &str) -> Result<Option<T>> {
        let read = |value| {
            serde_json::from_value(value).map_err(|cause| {
                let cause = cause
                    .to_string()
                    .replace("u64", "an integer from 0 to 2^64 - 1")
                    .replace("f64", "a number")
                    .replace("floating point", "the fraction or huge number");
                Fault::input(format!("`{key}`: {cause:.200}"))
            })
        };
        self.keys.remove(key).map(read).transpose()
    }

    pub fn required<T: DeserializeOwned>(&mut self, key: &str) -> Result<T> {
        self.optional(key)?.ok_or_else(|| Fault::input(format!("the request has no `{key}`")))
    }

    /// A string, or an integer, that the library reads.
    pub fn parsed<T: FromStr<Err = fengrao::Error>>(&mut self, key: &str) -> Result<Option<T>> {
        let text = match self.keys.get(key) {
            Some(Value::Number(_)) => self.optional::<u64>(key)?.map(|number| number.to_string()),
            _ => self.optional::<String>(key)?,
        };
        let parse =
            |text: String| text.parse().map_err(|cause| Fault::input(format!("`{key}`: {cause}")));
        text.map(parse).transpose()
    }

    /// A list of names that the library reads, or one string with commas between them.
    pub fn names<T: FromStr<Err = fengrao::Error>>(&mut self, key: &str) -> Result<Vec<T>> {
        let names: Vec<String> = if self.is_text(key) {
            self.required::<String>(key)?.split(',').map(|name| name.trim().into()).collect()
        } else {
            self.optional(key)?.unwrap_or_default()
        };
        Ok(names.iter().map(|name| name.parse()).collect::<fengrao::Result<_>>()?)
    }

    pub fn range(&mut self, key: &str) -> Result<Given> {
        Ok(match self.keys.get(key) {
            Some(Value::Array(_)) => Given::List(self.required(key)?),
            Some(Value::String(_)) => Given::Text(self.parsed(key)?.expect("it is there")),
            _ => Given::One(self.required(key)?),
        })
    }

    pub fn semigroup(&mut self, reply: &mut Reply) -> Result<Reading> {
        let text: Option<String> = self.optional("semigroup")?;
        let generators: Option<Vec<u64>> = self.optional("generators")?;
        let reading =
            self.abandonable("building the semigroup", move || match (generators, text) {
                // The notation knows when such a list may be elements or gaps.
                (Some(list), None) if list.len() > 1 && list.iter().any(|&n| n <= 1) => {
                    Ok(Reading::of(&format!("{list:?}"), None)?)
                }
                (Some(generators), None) => Ok(Semigroup::from_generators(generators)?.into()),
                (None, Some(text)) => Reading::of(&text, None)
                    .map_err(|cause| Fault::input(format!("in `{text:.80}`: {cause}"))),
                _ => Err(Fault::input("give either `generators` or `semigroup`")),
            })??;
        reply.warnings.extend(reading.warning());
        Ok(reading)
    }

    pub fn start_the_clock(&mut self) -> Result<()> {
        let Some(seconds) = self.optional::<f64>("timeout")? else { return Ok(()) };
        if seconds < 0.0 {
            return Err(Fault::input("`timeout` is negative"));
        }
        // A time too long to count is no limit.
        if let Ok(limit) = Duration::try_from_secs_f64(seconds) {
            (self.monitor, self.is_timed) =
                (odometer::watched(Monitor::expiring_after(limit)), true);
        }
        Ok(())
    }

    /// Does work that cannot be asked to stop. If the time runs out, it is left to end on its own thread.
    pub fn abandonable<T: Send + 'static>(
        &self,
        doing: &str,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        if !self.is_timed {
            return Ok(work());
        }
        let (done, result) = mpsc::channel();
        std::thread::spawn(move || done.send(odometer::excused(work)));
        loop {
            match result.recv_timeout(GRACE) {
                Ok(result) => return Ok(result),
                Err(RecvTimeoutError::Timeout) => self.go_on(doing)?,
                Err(RecvTimeoutError::Disconnected) => panic!("a fault while {doing}"),
            }
        }
    }

    pub fn go_on(&self, doing: &str) -> Result<()> {
        self.monitor
            .go_on()
            .map_err(|reason| Fault::new("stopped", format!("{reason} while {doing}")))
    }

    pub fn effort(&mut self) -> Result<Options> {
        let mut options = Options::default().with_monitor(self.monitor.clone());
        options.budget = self.optional("budget")?;
        Ok(options)
    }

    /// Call it before any work.
    pub fn finish(&self) -> Result<()> {
        match self.keys.keys().next() {
            Some(key) => Err(Fault::input(format!("this operation takes no key `{key:.40}`"))),
            None => Ok(()),
        }
    }
}

/// Reads an object, and refuses a key that it has twice.
struct Keys;

impl<'de> Visitor<'de> for Keys {
    type Value = Map<String, Value>;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("a JSON object")
    }

    fn visit_map<A: MapAccess<'de>>(
        self,
        mut entries: A,
    ) -> std::result::Result<Self::Value, A::Error> {
        let mut keys = Map::new();
        while let Some((key, value)) = entries.next_entry::<String, Value>()? {
            if keys.contains_key(&key) {
                return Err(de::Error::custom(format!("the key `{key}` is given twice")));
            }
            keys.insert(key, value);
        }
        Ok(keys)
    }
}
