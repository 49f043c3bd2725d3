//! A temporary file of items. So a long list is known to be sound before any work is done on it,
//! memory stays constant, and what came from a pipe can be gone through twice.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::marker::PhantomData;
use std::sync::{Arc, Mutex, PoisonError};

use serde::Serialize;
use serde::de::DeserializeOwned;

pub(crate) struct Spooler<T> {
    /// The first error is kept until the end.
    out: io::Result<BufWriter<File>>,
    item: PhantomData<fn(T)>,
}

impl<T: Serialize> Spooler<T> {
    pub fn new() -> Self {
        Self { out: tempfile::tempfile().map(BufWriter::new), item: PhantomData }
    }

    pub fn push(&mut self, item: &T) {
        let Ok(out) = &mut self.out else { return };
        let line = serde_json::to_writer(&mut *out, item).map_err(io::Error::from);
        if let Err(cause) = line.and_then(|()| out.write_all(b"\n")) {
            self.out = Err(cause);
        }
    }

    pub fn finish(self) -> Result<Spool<T>, String> {
        let file = self.out.and_then(|out| Ok(out.into_inner()?));
        let file = file.map_err(|cause| format!("a temporary file cannot be written: {cause}"))?;
        Ok(Spool { file: Arc::new(Mutex::new(file)), item: PhantomData })
    }
}

#[derive(Debug)]
pub(crate) struct Spool<T> {
    file: Arc<Mutex<File>>,
    item: PhantomData<fn() -> T>,
}

impl<T: DeserializeOwned> Spool<T> {
    pub fn items(&self) -> impl Iterator<Item = T> + use<T> {
        BufReader::new(Pass { file: Arc::clone(&self.file), at: 0 }).lines().map(|line| {
            let line = line.expect("the temporary file can be read back");
            serde_json::from_str(&line).expect("it was written here")
        })
    }
}

/// One pass through a file that others may be passing through too.
struct Pass {
    file: Arc<Mutex<File>>,
    at: u64,
}

impl Read for Pass {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.at))?;
        file.read(buffer).inspect(|&count| self.at += count as u64)
    }
}
