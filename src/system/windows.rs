//! Windows. `unix.rs` says what each item is for.

use std::fs::{File, Metadata};
use std::io;
use std::os::windows::io::AsRawHandle;
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command, ExitStatus};

use win32job::{ExtendedLimitInfo, Job};

pub const HAS_GAP_WHEELS: bool = false;

pub(crate) const GET_GAP: &str = "Use fengrao inside WSL";

/// cmd.exe expands no `*`, and passes on single quotes, with what they hold cut at each space.
#[cfg(feature = "cli")]
pub fn arguments() -> Vec<std::ffi::OsString> {
    let (words, mut arguments) = (Vec::from_iter(wild::args_os()), Vec::new());
    let mut rest = &words[..];
    while let Some(first) = rest.first() {
        let quoted = || {
            first.to_str().filter(|first| first.starts_with('\''))?;
            let last = rest.iter().position(|word| word.as_encoded_bytes().ends_with(b"'"))?;
            let text = rest[..=last].join(" ".as_ref()).into_string().ok()?;
            Some((text[1..].strip_suffix('\'')?.into(), last + 1))
        };
        let (argument, taken) = quoted().unwrap_or_else(|| (first.clone(), 1));
        arguments.push(argument);
        rest = &rest[taken..];
    }
    arguments
}

pub(crate) fn shell(line: &str) -> Command {
    let mut shell = Command::new("cmd");
    // cmd.exe knows no escapes. With /S it drops the outer quotes, and takes the rest as it is.
    shell.args(["/D", "/S", "/C"]).raw_arg(format!("\"{line}\""));
    shell
}

/// cmd.exe may then end with 1, as a program that fails does, so the program is looked for.
pub(crate) fn could_not_run(line: &str, status: ExitStatus) -> bool {
    const BUILT_IN: &str = "call cd chdir echo exit for if pushd rem set setlocal start type";
    let line = line.trim_start_matches([' ', '@', '(']);
    let program = match line.strip_prefix('"') {
        Some(rest) => rest.split('"').next(),
        None => line.split([' ', '&', '|', '<', '>']).next(),
    };
    let program = program.unwrap_or_default();
    let may_exist = program.contains('%')
        || BUILT_IN.split(' ').any(|word| word.eq_ignore_ascii_case(program))
        || Path::new(program).is_file()
        || which::which(program).or_else(|_| which::which(Path::new(".").join(program))).is_ok();
    status.code() == Some(9009) || !status.success() && !may_exist
}

/// A job, whose processes the system kills when its last handle is closed.
pub(crate) struct Tree {
    _job: Job,
}

impl Tree {
    pub(crate) fn spawn(command: &mut Command) -> io::Result<(Child, Self)> {
        /// Keeps the console's Ctrl-C from the child, so that it is stopped and does not crash.
        const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;

        let job = Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close())?;
        let child = command.creation_flags(CREATE_NEW_PROCESS_GROUP).spawn()?;
        // The child is still loading, and has started nothing. One that has ended needs no job.
        let _ = job.assign_process(child.as_raw_handle() as isize);
        Ok((child, Self { _job: job }))
    }
}

pub fn hand_over(mut command: Command) -> io::Error {
    match command.status() {
        Ok(status) => std::process::exit(status.code().unwrap_or(1)),
        Err(cause) => cause,
    }
}

/// The main thread has 1 MiB here, and 8 MiB elsewhere.
pub fn with_a_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, work);
        thread.expect("a second thread").join().unwrap_or_else(|p| std::panic::resume_unwind(p))
    })
}

/// A pipe does not tell that its reader has gone until it is written to, so only the parent counts.
#[cfg(feature = "cli")]
pub fn wait_until_abandoned() -> impl FnOnce() + Send {
    use sysinfo::{ProcessRefreshKind, ProcessesToUpdate, System};

    let mut system = System::new();
    let refresh = |system: &mut System, pid| {
        let only = ProcessesToUpdate::Some(&[pid]);
        system.refresh_processes_specifics(only, true, ProcessRefreshKind::nothing()) > 0
    };
    let parent = sysinfo::get_current_pid().ok().and_then(|us| {
        refresh(&mut system, us);
        system.process(us)?.parent().filter(|&parent| refresh(&mut system, parent))
    });
    move || {
        // A parent that cannot be seen may well be there.
        while parent.is_none_or(|parent| refresh(&mut system, parent)) {
            std::thread::sleep(std::time::Duration::from_millis(500));
        }
    }
}

/// SIGINT, SIGTERM and SIGBREAK, as the C library numbers them.
pub fn stop_signals() -> Vec<i32> {
    vec![2, 15, 21]
}

/// The system itself turns `NUL` and `CON` into `\\.\NUL` and `\\.\CON`.
pub fn is_reserved_name(path: &Path) -> bool {
    std::path::absolute(path).is_ok_and(|full| full.to_string_lossy().starts_with(r"\\.\"))
}

pub fn holds_descriptors(_: &Path) -> bool {
    false
}

pub fn flush(file: &File) -> io::Result<()> {
    const INVALID_FUNCTION: i32 = 1;
    const NOT_SUPPORTED: i32 = 50;

    match file.sync_all() {
        Err(cause) if matches!(cause.raw_os_error(), Some(INVALID_FUNCTION | NOT_SUPPORTED)) => {
            Ok(())
        }
        flushed => flushed,
    }
}

/// A file takes its permissions from its folder.
pub fn inherit(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}

pub fn lost_in_replacing(_: &Metadata, _: &Metadata) -> Vec<String> {
    Vec::new()
}

pub fn make_executable(_: &Path) -> io::Result<()> {
    Ok(())
}
