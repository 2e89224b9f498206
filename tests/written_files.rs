//! The files that mdb's commands write are whole.

mod support;

use std::process::Command;

use support::Scratch;

const NESTED: &str = "
:- import_module int.
:- type chain ---> end ; link(chain, int) ; chain - int ; int ++ chain.
main(!IO) :- Chain = grow(15000, end), use(Chain, !IO).
:- func grow(int, chain) = chain.
grow(N, Chain) = ( if N = 0 then Chain else grow(N - 1, link((7 ++ Chain) - 7, 7)) ).
:- pred use(chain::in, io::di, io::uo) is det.
use(Chain, !IO) :- write(Chain, !IO).
";

#[test]
fn a_filled_dump_has_every_level() {
    let scratch = Scratch::with_program("nested", NESTED);
    let commands = "break use\ncontinue\ndump -p Chain filled\nquit -y\n";
    scratch.vm(&["mdb", "nested.m"], commands).assert_status(0);
    let bare = |text: String| String::from_iter(text.split_whitespace());
    assert!(bare(scratch.read("filled")) == bare(scratch.succeed("run nested.m")));
}

#[test]
fn a_failed_save_keeps_the_earlier_file() {
    let scratch = Scratch::with_program("nested", NESTED);
    scratch.write("settings", "break use\n");
    let line = "trap '' XFSZ; ulimit -f 0; echo save settings | \"$0\" mdb nested.m 2>&1";
    let mut shell = Command::new("sh");
    shell.args(["-c", line, env!("CARGO_BIN_EXE_vm")]);
    let output = shell.current_dir(scratch.path()).output().unwrap().stdout;
    let output = String::from_utf8_lossy(&output);
    assert!(output.contains("error writing to `settings'"), "{output}");
    assert_eq!(scratch.read("settings"), "break use\n");
}
