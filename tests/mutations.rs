//! Damages the test programs at random, and compiles them. No damage may cause a panic.
//!
//! `VM_MUTATIONS=N` tries N mutants in place of the usual few.

mod support;

use std::fs;
use std::ops::Range;
use std::panic::catch_unwind;
use std::path::Path;

use fastrand::Rng;
use vm_compiler::link::{LinkOptions, Linker, TraceLevel};
use vm_compiler::program::{Options, Program};
use vm_machine::heap::HeapSettings;
use vm_machine::interpreter::Machine;
use vm_machine::outside::Outside;
use vm_machine::runtime::Runtime;

use support::{Scratch, repository_files};

const USUAL_COUNT: u64 = 300;

const WORDS: &str = "( ) [ ] { } , ; . | _ X !S !.S ! :: = == ---> =< <= => ^ := @ ` \" ' /* 0 1.5 -1u8 é $pred \
                     in out di uo free ground unique det semidet multi nondet cc_multi erroneous failure \
                     pred func is some not if then else impure true fail call coerce int string";

/// The ranges of the words, and of each other visible character.
fn tokens(text: &str) -> Vec<Range<usize>> {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let mut ranges: Vec<Range<usize>> = Vec::new();
    for (start, character) in text
        .char_indices()
        .filter(|(_, character)| !character.is_whitespace())
    {
        let end = start + character.len_utf8();
        match ranges.last_mut() {
            Some(last)
                if last.end == start && is_word(character) && text[..start].ends_with(is_word) =>
            {
                last.end = end
            }
            _ => ranges.push(start..end),
        }
    }
    ranges
}

/// Most changes keep the syntax whole, so that they reach the later passes.
fn mutate(text: &mut String, rng: &mut Rng) {
    let tokens = tokens(text);
    let Some(token) = rng.choice(&tokens).cloned() else {
        return;
    };
    let line_start = text[..token.start]
        .rfind('\n')
        .map_or(0, |offset| offset + 1);
    let line = line_start
        ..text[token.end..]
            .find('\n')
            .map_or(text.len(), |offset| token.end + offset + 1);
    let sort = |range: &Range<usize>| {
        let first = text[range.clone()].chars().next().unwrap();
        (
            first.is_lowercase(),
            first.is_uppercase() || first == '_',
            first.is_numeric(),
        )
    };
    let alike: Vec<_> = tokens
        .iter()
        .filter(|other| sort(other) == sort(&token))
        .collect();
    let words: Vec<&str> = WORDS.split_whitespace().collect();
    let (range, replacement) = match rng.u8(..10) {
        0 => (token, String::new()),
        1 => (line, String::new()),
        2 => (line.clone(), text[line].repeat(2)),
        3 | 4 => (token, words[rng.usize(..words.len())].to_owned()),
        _ => (
            token,
            text[alike[rng.usize(..alike.len())].clone()].to_owned(),
        ),
    };
    text.replace_range(range, &replacement);
}

/// Returns whether the program had no errors.
fn compile(path: &Path, options: Options) -> bool {
    let trace = if options.traced {
        TraceLevel::Deep
    } else {
        TraceLevel::None
    };
    let Ok(program) = Program::load(path, options) else {
        return false;
    };
    vm_compiler::check(&program, &program.user_modules());
    let is_accepted = program.error_count() == 0;
    if is_accepted {
        let mut machine = Machine::new(Runtime::new(HeapSettings::default(), Outside::default()));
        let options = LinkOptions {
            trace,
            ..LinkOptions::default()
        };
        _ = Linker::new(&program, options).user_procedures(&mut machine);
    }
    program.render(&program.take_diagnostics(), false);
    is_accepted
}

fn try_mutants(count: u64) {
    let sources = repository_files("tests/cases", "m");
    let scratch = Scratch::empty();
    let (mut accepted, mut failures) = (0, Vec::new());
    for seed in 0..count {
        let mut rng = Rng::with_seed(seed);
        let source = rng.choice(&sources).unwrap();
        let mut text = String::from_utf8_lossy(&fs::read(source).unwrap()).into_owned();
        (0..rng.usize(1..4)).for_each(|_| mutate(&mut text, &mut rng));
        scratch.write("mutant.m", &text);
        let options = Options {
            search_directories: vec![source.with_file_name("")],
            infer_all: rng.bool(),
            traced: rng.bool(),
            ..Options::default()
        };
        let path = scratch.path().join("mutant.m");
        match catch_unwind(|| compile(&path, options)) {
            Ok(is_accepted) => accepted += u64::from(is_accepted),
            Err(_) => {
                let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("mutant_{seed}.m"));
                fs::write(&kept, text).unwrap();
                eprintln!("in {}", kept.display());
                failures.push(seed);
            }
        }
    }
    assert_eq!(failures, [], "these mutants made the compiler panic");
    assert!(
        0 < accepted && accepted < count,
        "the mutants should fare both ways"
    );
}

#[test]
fn no_mutant_panics_the_compiler() {
    let count = std::env::var("VM_MUTATIONS").map_or(USUAL_COUNT, |count| count.parse().unwrap());
    let thread = std::thread::Builder::new().stack_size(256 << 20);
    thread
        .spawn(move || try_mutants(count))
        .unwrap()
        .join()
        .unwrap();
}
