//! Each crate's package holds all that its build reads, and its licences.

mod support;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use support::{files_under, repository};

const CRATES: [&str; 6] = [".", "compiler", "debugger", "grammar", "stdlib", "vm"];

fn packaged(folder: &Path) -> Vec<PathBuf> {
    let output = Command::new(env!("CARGO"))
        .args(["package", "--list", "--allow-dirty", "--offline"])
        .current_dir(folder)
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let list = String::from_utf8(output.stdout).unwrap();
    list.lines().map(|line| folder.join(line)).collect()
}

/// The files that a source file embeds by a literal path.
fn embedded(source: &Path) -> Vec<PathBuf> {
    let text = fs::read_to_string(source).unwrap_or_default();
    let calls = ["include_str!(\"", "include_bytes!(\""].map(|call| text.split(call).skip(1));
    let paths = calls
        .into_iter()
        .flatten()
        .filter_map(|rest| rest.split('"').next());
    paths
        .map(|path| source.with_file_name(path).canonicalize().unwrap())
        .collect()
}

/// `cargo install --git` searches the whole repository, and wants to find one binary.
#[test]
fn only_the_command_has_a_binary() {
    let has_binary = |folder: &Path| {
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).unwrap();
        let sources = ["src/main.rs", "src/bin"].map(|path| folder.join(path));
        manifest.contains("[[bin]]") || sources.iter().any(|path| path.exists())
    };
    assert!(has_binary(&repository()));
    for name in CRATES[1..].iter().chain(&["grammar/fuzz"]) {
        assert!(!has_binary(&repository().join(name)), "{name}");
    }
}

#[test]
fn packages_hold_what_their_builds_read_and_no_tests() {
    for name in CRATES {
        let folder = repository().join(name).canonicalize().unwrap();
        let inputs = ["src", "build.rs", "library", "templates"].map(|part| folder.join(part));
        let mut needed: Vec<_> = inputs.iter().flat_map(|path| files_under(path)).collect();
        needed.extend(
            files_under(&folder.join("src"))
                .iter()
                .flat_map(|source| embedded(source)),
        );
        needed.extend(["LICENSE-MIT", "LICENSE-APACHE"].map(|licence| folder.join(licence)));
        let packaged = packaged(&folder);
        needed.retain(|file| !packaged.contains(file));
        assert!(needed.is_empty(), "the package of {name} lacks {needed:?}");
        assert!(
            !packaged
                .iter()
                .any(|file| file.starts_with(folder.join("tests")))
        );
    }
}
