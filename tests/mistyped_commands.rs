//! No line of input ends the debugger, however wrong it is.

mod support;

use support::Scratch;

/// These end the session, read further lines, or hand their words to another program.
const LEFT_OUT: &str = "quit continue shell open grep list_cmd web_browser_cmd alias unalias dd track \
    query cc_query io_query document document_category browse scroll step goto exception finish next \
    mindepth maxdepth return forward";
const WORDS: &str = "0 1 2 3 7 -1 4294967295 18446744073709551615 * é $x 1^1 2^2^2 1^ ^ Low High goal \
    exception io limits 0-9 on off none start stop here info between ways effects clentry clparent depth \
    size width lines pretty raw_pretty verbose = != [ _ CALL effects.m:63 : -d -a -p -v -r -x -e -n -f -c0 \
    -E1 -m0 -s1 -- - history";

#[test]
fn random_commands_leave_it_running() {
    let reference = vm_debugger::command_reference();
    let names = reference
        .lines()
        .filter_map(|line| line.strip_prefix("| `")?.split([' ', '`']).next());
    let is_kept = |name: &&str| {
        !name.starts_with('-') && !LEFT_OUT.split(' ').any(|left_out| left_out == *name)
    };
    let commands: Vec<&str> = names.filter(is_kept).collect();
    let words: Vec<&str> = WORDS.split(' ').collect();
    assert!(commands.len() > 50);

    let mut random = fastrand::Rng::with_seed(1);
    let mut input = String::from("unalias EMPTY\nunalias NUMBER\n");
    for _ in 0..4000 {
        let operands: Vec<&str> = (0..random.usize(0..4))
            .map(|_| words[random.usize(..words.len())])
            .collect();
        let command = commands[random.usize(..commands.len())];
        // The `y` answers a question, if the command asks one.
        input += &format!(
            "goto {}\n{command} {}\ny\n",
            random.usize(1..200),
            operands.join(" ")
        );
    }
    // The text that is looked for is not in the command, which may be echoed.
    input += "shell echo still $((6 * 7))\nquit -y\n";
    let scratch = Scratch::copy_from_repository("tests/cases/mdb/session");
    let outcome = scratch.vm(&["mdb", "effects.m"], input);
    let last_lines: Vec<&str> = outcome.output.lines().rev().take(10).collect();
    assert!(outcome.output.contains("still 42"), "{last_lines:#?}");
    outcome.assert_status(0);
}
