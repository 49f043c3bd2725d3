//! What `-o` and `--plot` do to the files that they are given.

use std::fs::{self, Permissions};
use std::os::unix::fs::{FileTypeExt, MetadataExt, PermissionsExt, chown, symlink};
use std::path::PathBuf;

use tempfile::TempDir;

use crate::common::{PROGRAM, command, finish};

/// E(S, 2) of two generators is the smaller one.
const ASK: &str = "number 3,5 -r 2 --wide --format csv";
const TABLE: &str = "generators,r=2\n3 5,3\n";
const CASE: &str = "[[case]]\nname = 'a'\nsemigroup = '3,5'\nnumber = [{ r = 2 }]\n";

/// A command of each kind that writes a file.
const WRITERS: [&str; 5] = [ASK, "certify 3,5 -r 2", "draw 3,5", "info 3,5", "bounds klein"];

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (name, text) in files {
            fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
            fs::write(folder.path(name), text).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn count(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }

    fn run(&self, line: &str, code: i32) -> String {
        finish(&mut command(&self.0, line), code)
    }

    /// Runs a shell line, in which `fengrao` is the command under test.
    fn shell(&self, line: &str, code: i32) -> String {
        let script = format!("fengrao() {{ \"$0\" \"$@\"; }}; {line}");
        let mut shell = assert_cmd::Command::new("sh");
        shell.args(["-c", &script, PROGRAM]).current_dir(&self.0);
        finish(shell.timeout(std::time::Duration::from_secs(120)), code)
    }
}

#[test]
fn standard_output_by_any_name_is_added_to() {
    for line in WRITERS {
        let folder = Folder::with(&[("log", "old\n")]);
        let result = folder.shell(&format!("fengrao {line} 2> said"), 0);
        // As /dev/stdout is, but ours to lose.
        symlink("/dev/fd/1", folder.path("stdout")).unwrap();
        for way in ["- >> log", "stdout >> log", "/dev/fd/3 3>> log"] {
            folder.shell(&format!("fengrao {line} -o {way}"), 0);
        }
        assert_eq!(folder.text("log"), format!("old\n{}", result.repeat(3)), "{line}");
        assert_eq!(folder.count(), 3);
    }
    let folder = Folder::with(&[]);
    folder.shell(&format!("{{ echo a >&2; fengrao {ASK} -o /dev/fd/2; echo z >&2; }} 2> log"), 0);
    assert_eq!(folder.text("log"), format!("a\n{TABLE}z\n"));
}

#[test]
fn a_pipe_stays_a_pipe() {
    let folder = Folder::with(&[]);
    assert_eq!(folder.shell(&format!("mkfifo p; fengrao {ASK} -o p & cat p"), 0), TABLE);
    assert!(folder.path("p").metadata().unwrap().file_type().is_fifo());
}

#[test]
fn links_are_written_through() {
    let folder = Folder::with(&[("sub/other", "old")]);
    symlink("new", folder.path("sub/dangling")).unwrap();
    symlink("sub/dangling", folder.path("link")).unwrap();
    folder.run(&format!("{ASK} -o link"), 0);
    assert_eq!(folder.text("sub/new"), TABLE);
    assert!(folder.path("link").is_symlink() && folder.path("sub/dangling").is_symlink());

    symlink("loop", folder.path("loop")).unwrap();
    assert!(folder.run(&format!("{ASK} -o loop"), 2).contains("circle"));

    fs::hard_link(folder.path("sub/other"), folder.path("hard")).unwrap();
    assert!(folder.run(&format!("{ASK} -o hard"), 0).contains("hard links keep the old text"));
    assert_eq!([folder.text("hard"), folder.text("sub/other")], [TABLE, "old"]);
}

#[test]
fn what_cannot_be_written_is_refused_with_its_cause() {
    let folder = Folder::with(&[("kept", ""), ("sub/a", "")]);
    fs::set_permissions(folder.path("kept"), Permissions::from_mode(0o444)).unwrap();
    let causes = [
        ("kept", "read-only"),
        ("absent/a", "the folder absent does not exist"),
        ("sub", "names a folder"),
        ("absent/", "names a folder"),
    ];
    for line in WRITERS {
        for (name, cause) in causes {
            let said = folder.run(&format!("{line} -o {name}"), 2);
            assert!(said.contains(cause), "{line}: {said}");
        }
    }
    assert_eq!((folder.text("kept"), folder.count()), (String::new(), 2));
}

#[test]
fn a_file_keeps_its_owner_group_and_permissions() {
    let (name, folder) = ("n".repeat(255), Folder::with(&[]));
    let path = folder.path(&name);
    fs::write(&path, "old").unwrap();
    fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
    // Only root can do this; anyone else tests a file of their own.
    let _ = chown(&path, Some(12345), Some(23456));
    let facts = || path.metadata().map(|file| (file.uid(), file.gid(), file.mode())).unwrap();
    let before = facts();
    assert_eq!(folder.run(&format!("{ASK} -o {name}"), 0), "");
    assert_eq!((facts(), &folder.text(&name)[..]), (before, TABLE));
}

#[test]
fn an_input_is_never_overwritten() {
    let folder = Folder::with(&[("in.csv", "3,5\n"), ("cases/a.toml", CASE)]);
    fs::hard_link(folder.path("in.csv"), folder.path("hard.csv")).unwrap();
    let lines = [
        "number -r 2 --from - -o in.csv < in.csv",
        "number -r 2 --from in.csv -o hard.csv",
        "info --from in.csv -o /dev/fd/1 >> in.csv",
        "verify - -o in.csv < in.csv",
        "draw cases -o cases/a.toml",
        "compare --with cat cases -o cases/a.toml",
    ];
    for line in lines {
        assert!(folder.shell(&format!("fengrao {line}"), 2).contains("is an input"), "{line}");
    }
    assert_eq!([folder.text("in.csv"), folder.text("cases/a.toml")], ["3,5\n", CASE]);
}

#[test]
fn an_ending_is_kept_or_refused() {
    let folder = Folder::with(&[]);
    let lines = [
        "number 3,5 -r 2 -o x.pdf",
        "info 3,5 -o x.SVG",
        "bounds klein -o x.xml",
        "divisors 3,5 8 -o x.csv.gz",
        "laws --list -o x.csv",
        "check --filter klein -o x.xlsx",
        "draw 3,5 -o x.json",
        "certify 3,5 -r 2 -o x.pdf",
    ];
    for line in lines {
        let ending = line.rsplit('.').next().unwrap().to_lowercase();
        assert!(folder.run(line, 2).contains(&format!(" .{ending};")), "{line}");
    }
    assert_eq!(folder.count(), 0);
    assert!(folder.run(&format!("{ASK} -o x.xls"), 0).starts_with("warning: "));
    assert_eq!(folder.text("x.xls"), TABLE);
}

#[test]
fn a_table_and_a_plot_need_two_places() {
    let folder = Folder::with(&[]);
    symlink("x.svg", folder.path("link")).unwrap();
    for places in ["-o link --plot ./x.svg", "--plot -", "--plot y.svg > y.svg"] {
        for line in [ASK, "bounds klein"] {
            assert!(folder.shell(&format!("fengrao {line} {places}"), 2).contains("would both go"));
        }
    }
    assert!(folder.run(&format!("{ASK} -o t --plot -"), 0).starts_with("<svg"));
    assert_eq!(folder.text("t"), TABLE);
}

#[test]
fn a_whole_run_removes_the_partial_file_unless_it_read_it() {
    let folder = Folder::with(&[("t.partial", "3,5\n")]);
    folder.run("number --from t.partial -r 2 -o t", 0);
    let said = folder.run("number --from t.partial -r 2 -o t --timeout 0", 3);
    assert_eq!(folder.text("t.partial"), "3,5\n", "{said}");
    assert!(folder.run(&format!("{ASK} -o t"), 0).contains("removed t.partial"));
    assert!(!folder.path("t.partial").exists());
}
