//! A child process that is talked to by lines, never waited on for ever, and never left behind.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{self, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::error::one_line;
use crate::method::Monitor;
use crate::system::Tree;

/// How often a wait looks at the monitor.
const POLL: Duration = Duration::from_millis(20);

/// How long a child that should be ending gets to do so by itself.
const GRACE: Duration = Duration::from_millis(300);

/// A longer line is cut, and so shows up as garbage.
const LONGEST_LINE: u64 = 32 << 20;

/// How much of the end of its standard error is kept.
const COMPLAINT_BYTES: usize = 600;

pub(super) enum Heard {
    Line(String),
    /// The time ran out, or the monitor stopped the wait.
    Nothing,
    /// Its output closed.
    End,
}

pub(super) struct Child {
    process: process::Child,
    /// A thread does the writing, since a child that does not read would block it.
    input: Option<Sender<String>>,
    lines: Receiver<String>,
    complaint: Arc<Mutex<Vec<u8>>>,
    listener: JoinHandle<()>,
    tree: Option<Tree>,
}

impl Child {
    pub fn spawn(command: &mut Command) -> io::Result<Self> {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let (mut process, tree) = Tree::spawn(command)?;
        let pipes = (process.stdin.take(), process.stdout.take(), process.stderr.take());
        let (Some(mut stdin), Some(stdout), Some(mut stderr)) = pipes else {
            unreachable!("all three are piped");
        };

        let (input, texts) = mpsc::channel::<String>();
        thread::spawn(move || texts.iter().try_for_each(|text| stdin.write_all(text.as_bytes())));
        let (sender, lines) = mpsc::sync_channel(4);
        thread::spawn(move || {
            let (mut stdout, mut line) = (BufReader::new(stdout), Vec::new());
            while stdout
                .by_ref()
                .take(LONGEST_LINE)
                .read_until(b'\n', &mut line)
                .is_ok_and(|read| read > 0)
                && sender.send(String::from_utf8_lossy(&line).into_owned()).is_ok()
            {
                line.clear();
            }
        });
        let complaint = Arc::new(Mutex::new(Vec::new()));
        let tail = Arc::clone(&complaint);
        let listener = thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(read @ 1..) = stderr.read(&mut buffer) {
                let mut tail = tail.lock().unwrap_or_else(PoisonError::into_inner);
                tail.extend(&buffer[..read]);
                let excess = tail.len().saturating_sub(COMPLAINT_BYTES);
                tail.drain(..excess);
            }
        });
        Ok(Self { process, tree: Some(tree), input: Some(input), lines, complaint, listener })
    }

    /// A child that has gone shows as [`Heard::End`] at the next `listen`.
    pub fn send(&self, text: &str) {
        if let Some(input) = &self.input {
            let _ = input.send(format!("{text}\n"));
        }
    }

    /// Waits for a line that is not blank.
    pub fn listen(&self, limit: Duration, monitor: &Monitor) -> Heard {
        self.listen_for("", limit, monitor)
    }

    /// Waits for a line that starts with `mark`, and gives the rest of it.
    pub fn listen_for(&self, mark: &str, limit: Duration, monitor: &Monitor) -> Heard {
        let start = Instant::now();
        while let Some(left) = limit.checked_sub(start.elapsed()).filter(|_| !monitor.is_stopped())
        {
            match self.lines.recv_timeout(left.min(POLL)) {
                Ok(line) if line.trim().is_empty() || !line.starts_with(mark) => {}
                Ok(line) => {
                    return Heard::Line(
                        line[mark.len()..].trim().trim_start_matches('\u{feff}').to_owned(),
                    );
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Heard::End,
            }
        }
        Heard::Nothing
    }

    /// Closes its input and gives it a moment to end. Returns its status, if it did.
    pub fn finish(&mut self) -> Option<ExitStatus> {
        self.input = None;
        let start = Instant::now();
        loop {
            let status = self.process.try_wait().ok().flatten();
            if status.is_some() && self.listener.is_finished() || start.elapsed() > GRACE {
                return status;
            }
            thread::sleep(Duration::from_millis(2));
        }
    }

    /// How it ended, with the last that it wrote to standard error.
    pub fn epitaph(mut self) -> String {
        let status = self
            .finish()
            .map_or("closed its output".to_owned(), |status| format!("ended ({status})"));
        let complaint = self.complaint.lock().unwrap_or_else(PoisonError::into_inner);
        let words =
            String::from_utf8_lossy(&complaint).split_whitespace().collect::<Vec<_>>().join(" ");
        if words.is_empty() { status } else { format!("{status}: {}", one_line(&words)) }
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        self.tree = None;
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
