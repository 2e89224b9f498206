//! Keeps `docs/debugger.md` true. `VM_UPDATE=1` rewrites its command reference.

mod support;

use std::fs;

use support::{difference, is_updating, repository};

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
    assert!(!help.is_empty() && page().contains(&help));
}
