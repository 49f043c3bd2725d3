//! Running the command, for the tests that need it.

use std::path::Path;
use std::process::{Child, Output, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use assert_cmd::Command;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_fengrao");
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The command that `.ci/installs` has put outside the checkout, or else ours.
#[allow(dead_code, reason = "only the tests of the manual use it")]
pub fn installed() -> std::path::PathBuf {
    std::env::var_os("FENGRAO_INSTALLED").unwrap_or(PROGRAM.into()).into()
}

/// How long a test waits. It only keeps a failure from hanging.
const PATIENCE: Duration = Duration::from_secs(120);

/// `fengrao` with the arguments of a shell-like line, run in `folder`.
pub fn command(folder: impl AsRef<Path>, line: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(shlex::split(line).unwrap()).current_dir(folder).env_remove("CLICOLOR_FORCE");
    command.timeout(Duration::from_secs(600));
    command
}

/// Standard output and then standard error, of a command that must end with `code`.
pub fn finish(command: &mut Command, code: i32) -> String {
    let assertion = command.assert().code(code);
    let output = assertion.get_output();
    String::from_utf8([&output.stdout[..], &output.stderr].concat()).unwrap()
}

/// Runs a line in the crate's folder.
pub fn run(line: &str, code: i32) -> String {
    finish(&mut command(ROOT, line), code)
}

/// Starts a line in `folder`, with its output piped.
pub fn start(folder: impl AsRef<Path>, line: &str) -> Child {
    let mut command = std::process::Command::new(PROGRAM);
    command.args(shlex::split(line).unwrap()).current_dir(folder);
    spawn(command.stdout(Stdio::piped()).stderr(Stdio::piped()))
}

/// Starts a process that heeds signals, even if the tests were started in the background or under
/// `nohup`. A child inherits a signal that is ignored, but not a handler, so the tests take one.
pub fn spawn(command: &mut std::process::Command) -> Child {
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
        use std::sync::{Arc, Once};

        static HANDLERS: Once = Once::new();
        HANDLERS.call_once(|| {
            for signal in [SIGINT, SIGTERM, SIGHUP] {
                signal_hook::flag::register_conditional_default(signal, Arc::new(true.into()))
                    .unwrap();
            }
        });
    }
    command.stdin(Stdio::null()).spawn().unwrap()
}

/// Waits for a process to end, and kills it if it does not.
pub fn output_of(child: Child) -> Output {
    #[cfg(unix)]
    let pid = rustix::process::Pid::from_child(&child);
    let (sender, ended) = mpsc::channel();
    std::thread::spawn(move || sender.send(child.wait_with_output().unwrap()));
    ended.recv_timeout(PATIENCE).unwrap_or_else(|_| {
        #[cfg(unix)]
        let _ = rustix::process::kill_process(pid, rustix::process::Signal::KILL);
        panic!("the process never ended")
    })
}

/// Waits for something that must come to pass.
pub fn eventually(mut condition: impl FnMut() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < PATIENCE, "it never came to pass");
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// Sends Ctrl-C once a process has written its id to `file`. That process must end with the command.
#[cfg(unix)]
pub fn interrupt_and_see_it_gone(command: Child, file: &Path) -> Output {
    use rustix::process::{Pid, Signal, kill_process};

    let read = || Pid::from_raw(std::fs::read_to_string(file).ok()?.trim().parse().ok()?);
    eventually(|| read().is_some());
    let pid = read().unwrap();
    kill_process(Pid::from_child(&command), Signal::INT).unwrap();
    let output = output_of(command);
    eventually(|| has_ended(pid));
    output
}

#[cfg(unix)]
pub fn has_ended(pid: rustix::process::Pid) -> bool {
    // In a container, nobody may reap an orphan.
    let stat = std::fs::read_to_string(format!("/proc/{}/stat", pid.as_raw_nonzero()));
    rustix::process::test_kill_process(pid).is_err() || stat.is_ok_and(|stat| stat.contains(") Z"))
}

/// A case whose name is awkward in every language.
pub const AWKWARD: &str = r#"[[case]]
name = "=1+1 \"q\" <b> & 5% \\ é\n\"); Error(1); #"
semigroup = [3, 5]
genus = 4
"#;
pub const AWKWARD_NAME: &str = "=1+1 \"q\" <b> & 5% \\ é\n\"); Error(1); #";
