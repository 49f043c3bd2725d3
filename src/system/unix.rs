//! Linux and macOS.

use std::ffi::OsString;
use std::fs::{self, File, Metadata, Permissions};
use std::io;
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::process::{Pid, Signal, getppid, kill_process_group};

/// Whether there are wheels of GAP for this system.
pub const HAS_GAP_WHEELS: bool = true;

/// How to get a GAP, as the start of a sentence.
pub(crate) const GET_GAP: &str = "Run `fengrao gap install`";

/// The command's arguments, with quotes removed and `*` expanded. The shell has done that here.
pub fn arguments() -> Vec<OsString> {
    std::env::args_os().collect()
}

/// A command that runs a line as the user's terminal would.
pub(crate) fn shell(line: &str) -> Command {
    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", line]);
    shell
}

/// Whether the [`shell`] ended so because it could not find or run the line's program.
pub(crate) fn could_not_run(_line: &str, status: ExitStatus) -> bool {
    matches!(status.code(), Some(126 | 127))
}

/// A process and all that it starts. They are killed when this is dropped, or when we are killed.
pub(crate) struct Tree {
    group: Pid,
    /// A shell that waits for the end of its input, which comes with ours, and kills the group.
    guard: Option<Child>,
}

impl Tree {
    pub(crate) fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        let child = command.process_group(0).spawn()?;
        let mut guard = shell(&format!("trap '' HUP INT TERM; read line; kill -9 -{}", child.id()));
        guard.process_group(0).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let tree = Self { group: Pid::from_child(&child), guard: guard.spawn().ok() };
        Ok((child, tree))
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        if let Some(guard) = &mut self.guard {
            let _ = guard.kill().and_then(|()| guard.wait());
        }
        let _ = kill_process_group(self.group, Signal::KILL);
    }
}

/// The command takes the place of this process, so the terminal, signals and exit status are its
/// own. This returns only if it cannot be run.
pub fn hand_over(mut command: Command) -> io::Error {
    command.exec()
}

/// Runs the whole of a command. The main thread's stack is large enough here.
pub fn with_a_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    work()
}

/// Gives a function that returns once our parent, or the reader of our output, has gone.
pub fn wait_until_abandoned() -> impl FnOnce() + Send {
    let parent = getppid();
    move || {
        // The parent may be only a shell in between, so the reader is watched too.
        while getppid() == parent && !reader_has_gone() {
            std::thread::sleep(Duration::from_millis(100));
        }
    }
}

fn reader_has_gone() -> bool {
    let output = io::stdout();
    let mut watched = [PollFd::new(&output, PollFlags::OUT)];
    poll(&mut watched, Some(&Timespec::default())).is_ok()
        && watched[0].revents().intersects(PollFlags::ERR | PollFlags::HUP)
}

/// Ctrl-C, SIGTERM and SIGHUP, but for those that were ignored at the start, as under `nohup`.
pub fn stop_signals() -> Vec<i32> {
    let signals = [Signal::INT, Signal::TERM, Signal::HUP].map(Signal::as_raw);
    signals.into_iter().filter(|&signal| !is_ignored(signal)).collect()
}

fn is_ignored(signal: i32) -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status
        .lines()
        .find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    match mask {
        Some(mask) => mask >> (signal - 1) & 1 == 1,
        // With no /proc, a shell shows it: it inherits what is ignored, and outlives that signal.
        None => shell(&format!("kill -{signal} $$")).status().is_ok_and(|end| end.success()),
    }
}

/// Whether a name stands for a device in whatever folder it is.
pub fn is_reserved_name(_: &Path) -> bool {
    false
}

/// Whether a folder, named with no link, is the one that lists our open files.
pub fn holds_descriptors(folder: &Path) -> bool {
    ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"]
        .iter()
        .any(|known| Path::new(known).canonicalize().is_ok_and(|known| known == folder))
}

/// Puts a file's bytes on the disk. A disk that has no way to be asked is no error.
pub fn flush(file: &File) -> io::Result<()> {
    let is_refusal = |cause: Errno| {
        [Errno::NOTSUP, Errno::OPNOTSUPP, Errno::INVAL, Errno::NOTTY, Errno::NOSYS].contains(&cause)
    };
    match file.sync_all() {
        Err(cause) if Errno::from_io_error(&cause).is_some_and(is_refusal) => {
            rustix::fs::fsync(file)
                .or_else(|cause| if is_refusal(cause) { Ok(()) } else { Err(cause.into()) })
        }
        flushed => flushed,
    }
}

/// Gives a new file the owner, group and permissions of the one that it is to replace.
pub fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    // Only root may give a file away. `lost_in_replacing` tells what was not kept.
    let _ = fchown(file, None, Some(old.gid()));
    let _ = fchown(file, Some(old.uid()), None);
    let new = file.metadata()?;
    let mut mode = old.mode() & 0o777;
    if new.gid() != old.gid() {
        // Another group gets only what all others had.
        mode = mode & 0o707 | (mode & 0o007) << 3;
    }
    if new.mode() & 0o777 == mode {
        return Ok(());
    }
    file.set_permissions(Permissions::from_mode(mode))
}

/// What a replaced file has lost. Each is the rest of a sentence that starts with its name.
pub fn lost_in_replacing(old: &Metadata, new: &Metadata) -> Vec<String> {
    let mut losses = Vec::new();
    if old.nlink() > 1 {
        losses.push("is a new file; its other hard links keep the old text".into());
    }
    let (uid, gid) = (old.uid(), old.gid());
    if (uid, gid) != (new.uid(), new.gid()) {
        losses.push(format!("could not keep its owner and group, {uid}:{gid}"));
    }
    losses
}

/// Lets a script be run by its name, on a disk that keeps permissions.
pub fn make_executable(script: &Path) -> io::Result<()> {
    match fs::set_permissions(script, Permissions::from_mode(0o755)) {
        Err(cause) if matches!(Errno::from_io_error(&cause), Some(Errno::NOTSUP | Errno::PERM)) => {
            Ok(())
        }
        set => set,
    }
}
