//! Keeps `docs/debugger.md` true. `VM_UPDATE=1` rewrites its command reference.

mod support;

use std::fs;

use support::{Scratch, difference, is_updating, repository};

const PAGE: &str = "docs/debugger.md";
const MARKER: &str = "see tests/manual.rs. -->\n";

fn page() -> String {
    fs::read_to_string(repository().join(PAGE)).unwrap()
}

#[test]
fn the_command_reference_is_the_table_of_commands() {
    let page = page();
    let (prose, _) = page.split_once(MARKER).unwrap();
    let wanted = format!("{prose}{MARKER}\n{}", vm_debugger::command_reference());
    if is_updating() {
        fs::write(repository().join(PAGE), wanted).unwrap();
    } else {
        assert!(page == wanted, "{}", difference(&wanted, &page));
    }
}

#[test]
fn the_browser_reference_is_its_help() {
    let help = fs::read_to_string(repository().join("debugger/src/browser/help.txt")).unwrap();
    assert!(page().contains(&help));
}

#[test]
fn the_transcript_is_real() {
    let page = page();
    let block = page
        .split("```console\n$ vm ")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let (command, transcript) = block.split_once('\n').unwrap();
    let input: String = transcript
        .lines()
        .filter_map(|line| line.strip_prefix("mdb>"))
        .map(|line| format!("{}\n", line.trim()))
        .collect();
    let arguments = command.replace("examples/", "");
    let scratch = Scratch::copy_of(&repository().join("examples"));
    let outcome = scratch.vm(
        &arguments.split(' ').collect::<Vec<_>>(),
        format!("echo on\n{input}"),
    );
    let shown = outcome
        .output
        .replace("mdb> echo on\nCommand echo enabled.\n", "");
    assert!(shown == transcript, "{}", difference(transcript, &shown));
}
