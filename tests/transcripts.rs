//! Replays the `console` blocks of the README and the docs. `VM_UPDATE=1` rewrites them.
//!
//! The blocks of a page run one after another, in a folder with a copy of `examples/`. What
//! follows a prompt is typed in.

mod support;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use support::{
    Scratch, difference, is_updating, repository, repository_files, without_library_lines,
};

const OPENING: &str = "```console\n";
const CLOSING: &str = "```";
const PROMPTS: &[&str] = &[
    "?-",
    "| ",
    "mdb>",
    "dd>",
    "browser>",
    "Valid?",
    "Complete?",
    "Unsatisfiable?",
    "Expected?",
    "Is this a bug?",
    "Right?",
];

fn typed(shown: &str) -> String {
    let answer = |line: &str| {
        PROMPTS
            .iter()
            .find_map(|prompt| line.strip_prefix(prompt))
            .map(|rest| format!("{}\n", rest.strip_prefix(' ').unwrap_or(rest)))
    };
    shown.lines().filter_map(answer).collect()
}

/// Runs a command line in a shell that finds `vm`, and gives all that it prints.
fn run(folder: &Path, command: &str, input: &str) -> String {
    let binaries = Path::new(env!("CARGO_BIN_EXE_vm")).parent().unwrap();
    fs::write(folder.join(".typed"), input).unwrap();
    // A page shows what a terminal shows, where the input stands after its prompt.
    let command = match command.strip_prefix("vm repl") {
        Some(arguments) => format!("vm repl --echo{arguments}"),
        None => command.to_owned(),
    };
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1 <.typed; {command}")])
        .current_dir(folder)
        .env(
            "PATH",
            format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap()),
        )
        .env("HOME", folder.join(".home"))
        .env("NO_COLOR", "1")
        .output()
        .unwrap();
    String::from_utf8_lossy(&output.stdout).replace("echo on\nCommand echo enabled.\n", "")
}

fn replay_block(folder: &Path, block: &str) -> String {
    let mut replayed = String::new();
    for part in format!("\n{block}").split("\n$ ").skip(1) {
        let (command, shown) = part.split_once('\n').unwrap_or((part, ""));
        let output = run(folder, command, &typed(shown));
        let output = output.strip_suffix("?- \n").unwrap_or(&output);
        replayed += &format!("$ {command}\n");
        replayed.extend(output.lines().map(|line| format!("{}\n", line.trim_end())));
    }
    replayed
}

fn replay_page(page: &str) -> String {
    let examples = Scratch::copy_from_repository("examples");
    let scratch = Scratch::empty();
    std::os::unix::fs::symlink(examples.path(), scratch.path().join("examples")).unwrap();
    fs::create_dir(scratch.path().join(".home")).unwrap();
    scratch.write(".home/.mdbrc", "echo on\n");
    let mut parts = page.split(OPENING);
    let mut replayed = parts.next().unwrap().to_string();
    for part in parts {
        let (block, rest) = part.split_once(CLOSING).unwrap();
        replayed += &format!(
            "{OPENING}{}{CLOSING}{rest}",
            replay_block(scratch.path(), block)
        );
    }
    replayed
}

fn pages() -> Vec<PathBuf> {
    [
        repository_files("docs", "md"),
        vec![repository().join("README.md")],
    ]
    .concat()
}

#[test]
fn every_transcript_is_real() {
    let (mut blocks, mut faults) = (0, String::new());
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        blocks += page.matches(OPENING).count();
        match replay_page(&page) {
            replayed if is_updating() => fs::write(&path, replayed).unwrap(),
            replayed if without_library_lines(&replayed) == without_library_lines(&page) => {}
            replayed => faults += &format!("{}\n{}", path.display(), difference(&page, &replayed)),
        }
    }
    assert!(blocks > 0 && faults.is_empty(), "{faults}");
}
