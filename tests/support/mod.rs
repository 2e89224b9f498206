//! Runs the built `vm` in a scratch folder.

// Each test crate uses its own part of this module.
#![allow(dead_code)]

use std::fs::{self, File};
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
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

pub fn repository() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR"))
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

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path().join(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    pub fn vm(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
        let (mut commands, mut output) =
            (tempfile::tempfile().unwrap(), tempfile::tempfile().unwrap());
        commands.write_all(input.as_ref()).unwrap();
        commands.rewind().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_vm"));
        command.args(arguments).current_dir(self.path()).env_clear();
        command
            .envs(std::env::vars_os().filter(|(name, _)| name == "PATH" || name == "VM_LIBRARY"));
        command
            .env("HOME", self.path())
            .env("TMPDIR", self.path())
            .env("NO_COLOR", "1");
        let share = |file: &File| file.try_clone().unwrap();
        let mut child = command
            .stdin(commands)
            .stdout(share(&output))
            .stderr(share(&output))
            .spawn()
            .unwrap();
        let start = Instant::now();
        while child.try_wait().unwrap().is_none() {
            if start.elapsed() > PATIENCE {
                child.kill().unwrap();
            }
            std::thread::sleep(Duration::from_millis(5));
        }
        let mut bytes = Vec::new();
        output.rewind().unwrap();
        output.read_to_end(&mut bytes).unwrap();
        Outcome {
            output: String::from_utf8_lossy(&bytes).into_owned(),
            status: child.wait().unwrap().code(),
        }
    }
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
