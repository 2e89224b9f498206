//! What the tests share: running the built `vm` in a scratch folder, and comparing its output.

// Each test crate uses its own part of this module.
#![allow(dead_code)]

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use tempfile::TempDir;

/// Only a guard against a hang: no test measures speed.
const PATIENCE: Duration = Duration::from_secs(300);

pub struct Outcome {
    /// Standard output and standard error, together.
    pub output: String,
    /// `None` after a signal or a hang.
    pub status: Option<i32>,
}

impl Outcome {
    #[track_caller]
    pub fn assert_has(&self, text: &str) {
        assert!(
            self.output.contains(text),
            "no {text:?} in:\n{}",
            self.output
        );
    }

    #[track_caller]
    pub fn assert_status(&self, status: i32) {
        assert_eq!(self.status, Some(status), "{}", self.output);
    }
}

pub fn repository() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR"))
}

/// Every file at or under `path`, in order.
pub fn files_under(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path) else {
        return Vec::from_iter(path.exists().then(|| path.to_owned()));
    };
    let mut files = Vec::from_iter(entries.flat_map(|entry| files_under(&entry.unwrap().path())));
    files.sort();
    files
}

/// The files with this extension under a folder of the repository.
pub fn repository_files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let mut files = files_under(&repository().join(folder));
    files.retain(|file| file.extension().is_some_and(|own| own == extension));
    files
}

/// Does to the process what Ctrl-C would.
pub fn interrupt(child: &Child) {
    let line = format!("kill -INT {}", child.id());
    let status = Command::new("sh").args(["-c", &line]).status().unwrap();
    assert!(status.success());
}

pub struct Scratch(TempDir);

impl Scratch {
    pub fn empty() -> Scratch {
        Scratch(TempDir::new().unwrap())
    }

    pub fn copy_of(folder: &Path) -> Scratch {
        let scratch = Scratch::empty();
        copy(folder, scratch.path());
        scratch
    }

    pub fn copy_from_repository(folder: &str) -> Scratch {
        Scratch::copy_of(&repository().join(folder))
    }

    /// Has `NAME.m`: a module that exports `main`, with these items as its implementation.
    pub fn with_program(name: &str, items: &str) -> Scratch {
        let scratch = Scratch::empty();
        let interface = ":- import_module io. :- pred main(io::di, io::uo) is det.";
        let text =
            format!(":- module {name}. :- interface. {interface} :- implementation.\n{items}\n");
        scratch.write(&format!("{name}.m"), text);
        scratch
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path().join(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    pub fn read_bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path().join(name)).unwrap()
    }

    /// A run of `vm` in this folder, which sees nothing of the tester's own settings.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let is_passed_on = |name: &OsString| name == "PATH" || name == "VM_LIBRARY";
        let mut command = Command::new(env!("CARGO_BIN_EXE_vm"));
        command.args(arguments).current_dir(self.path()).env_clear();
        command.envs(std::env::vars_os().filter(|(name, _)| is_passed_on(name)));
        command.env("HOME", self.path()).env("TMPDIR", self.path());
        command.env("NO_COLOR", "1");
        command
    }

    /// Starts `vm` with a pipe for each standard stream.
    pub fn spawn(&self, arguments: &[&str]) -> Child {
        let mut command = self.command(arguments);
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        command.stderr(Stdio::piped()).spawn().unwrap()
    }

    /// The output of a command line that must exit with 0. Its words have single spaces between.
    #[track_caller]
    pub fn succeed(&self, line: &str) -> String {
        self.output_with_status(line, 0)
    }

    /// The same for one that must exit with 1.
    #[track_caller]
    pub fn refuse(&self, line: &str) -> String {
        self.output_with_status(line, 1)
    }

    #[track_caller]
    fn output_with_status(&self, line: &str, status: i32) -> String {
        let outcome = self.vm(&Vec::from_iter(line.split(' ')), "");
        assert_eq!(outcome.status, Some(status), "{line}: {}", outcome.output);
        outcome.output
    }

    pub fn vm(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
        let [mut typed, mut output] = [(); 2].map(|()| tempfile::tempfile().unwrap());
        typed.write_all(input.as_ref()).unwrap();
        typed.rewind().unwrap();
        let share = |file: &File| file.try_clone().unwrap();
        let mut command = self.command(arguments);
        command.stdin(typed).stdout(share(&output));
        let status = wait_for(command.stderr(share(&output)).spawn().unwrap());
        let mut bytes = Vec::new();
        output.rewind().unwrap();
        output.read_to_end(&mut bytes).unwrap();
        Outcome {
            output: String::from_utf8_lossy(&bytes).into_owned(),
            status,
        }
    }
}

/// Reads one line of standard output, and then closes that pipe.
pub fn first_line(child: &mut Child) -> String {
    let (mut output, mut line) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    output.read_line(&mut line).unwrap();
    line
}

/// The exit status. A process that hangs is killed, and has none.
pub fn wait_for(mut child: Child) -> Option<i32> {
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() {
        if start.elapsed() > PATIENCE {
            child.kill().unwrap();
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    child.wait().unwrap().code()
}

fn copy(from: &Path, to: &Path) {
    for entry in fs::read_dir(from).unwrap() {
        let path = entry.unwrap().path();
        let target = to.join(path.file_name().unwrap());
        if path.is_dir() {
            fs::create_dir(&target).unwrap();
            copy(&path, &target);
        } else {
            fs::copy(&path, &target).unwrap();
        }
    }
}

pub fn difference(expected: &str, actual: &str) -> String {
    let difference = similar::TextDiff::from_lines(expected, actual);
    let text = difference
        .unified_diff()
        .header("expected", "actual")
        .to_string();
    text.lines()
        .take(60)
        .map(|line| format!("{line}\n"))
        .collect()
}

/// Whether `VM_UPDATE` asks for expected output to be rewritten instead of compared.
pub fn is_updating() -> bool {
    std::env::var_os("VM_UPDATE").is_some()
}

/// Leaves out line numbers within the library, which every edit of it would change.
pub fn without_library_lines(text: &str) -> String {
    let mut pieces = text.split(".m:");
    let mut kept = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let file = kept.rsplit([' ', '(', '\n']).next().unwrap_or_default();
        let is_library = vm_stdlib::source(file).is_some();
        kept += ".m:";
        kept += piece.trim_start_matches(|c: char| is_library && c.is_ascii_digit());
    }
    kept
}
