//! The entries that start with a colon.

use std::path::Path;

use vm_compiler::documentation::{self, Manual};
use vm_grammar::{Term, read_term};

use super::answers::as_goal;
use super::defining::declaration;
use super::definitions::Definition;
use super::meaning::Reading;
use super::{Outcome, Refusal, Repl};
use crate::prompt::take_errors;

const INTRODUCTION: &str = "\
X = 6 * 7.                    a goal: its bindings stay for later lines
append(Xs, Ys, [1, 2]).       a goal with several solutions
length([1, 2]) + 1.           an expression: its value and its type
io.print_line(X, !IO).        a goal that does I/O
double(N) = N * 2.            a clause; declarations start with `:-`, as in a file
Ctrl-C stops a goal, and Tab completes a name.
";

pub struct Command {
    pub name: &'static str,
    operand: &'static str,
    help: &'static str,
    run: fn(&mut Repl, &str) -> Outcome,
}

const fn command(
    name: &'static str,
    operand: &'static str,
    help: &'static str,
    run: fn(&mut Repl, &str) -> Outcome,
) -> Command {
    Command {
        name,
        operand,
        help,
        run,
    }
}

/// An operand in brackets may be left out. A prefix of a name stands for the first that has it.
#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    command("load", "PROG", "read a program, in place of the last one", load),
    command("reload", "", "read it again", reload),
    command("type", "EXPRESSION", "show a type, or the types of all that has a name", show_type),
    command("doc", "[MODULE][.NAME]", "show declarations with their comments", show_documentation),
    command("mdb", "GOAL", "run a goal or an expression in the debugger", debug),
    command("bindings", "", "list the bound variables", list_bindings),
    command("definitions", "", "list what has been defined here", list_definitions),
    command("forget", "[NAME...]", "drop variables or definitions; with no name, all variables", forget),
    command("help", "", "show this", help),
    command("quit", "", "leave, as Ctrl-D does", quit),
];

pub fn find(word: &str) -> Option<&'static Command> {
    let word = if word == "?" { "help" } else { word };
    let mut all = COMMANDS.iter();
    all.find(|command| !word.is_empty() && command.name.starts_with(word))
}

pub fn execute(repl: &mut Repl, line: &str) -> Outcome {
    let (word, operand) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let (word, operand) = (word.trim_end_matches('.'), operand.trim());
    let unknown = || {
        Refusal::message(format_args!(
            "There is no `:{word}`; `:help` lists the commands."
        ))
    };
    let command = find(word).ok_or_else(unknown)?;
    if !command.operand.starts_with('[') && command.operand.is_empty() != operand.is_empty() {
        let usage = format!("Usage: :{} {}", command.name, command.operand);
        return Err(Refusal::message(usage.trim_end()));
    }
    (command.run)(repl, operand)
}

/// Habit puts a full stop after a command too. One that ends an operator stays.
fn without_full_stop(operand: &str) -> &str {
    let rest = operand.strip_suffix('.');
    rest.filter(|rest| !rest.ends_with('.')).unwrap_or(operand)
}

fn load(repl: &mut Repl, operand: &str) -> Outcome {
    load_and_tell(
        repl,
        Path::new(without_full_stop(operand).trim_matches('"')),
    )
}

fn reload(repl: &mut Repl, _: &str) -> Outcome {
    let file = repl.workspace.file.clone();
    let file = file.ok_or_else(|| Refusal::message("Nothing has been loaded; see `:load`."))?;
    load_and_tell(repl, &file)
}

fn load_and_tell(repl: &mut Repl, file: &Path) -> Outcome {
    repl.load(file)?;
    let program = repl.program();
    let modules = program.user_modules().into_iter();
    let names: Vec<_> = modules.map(|id| program.module(id).name.as_str()).collect();
    repl.note(format_args!("loaded {}", names.join(", ")));
    Ok(())
}

fn read(repl: &mut Repl, operand: &str) -> Outcome<Term> {
    let (file, text) = repl.keep_text(operand);
    let term = read_term(text, file).map_err(|error| Refusal::Errors(vec![error.into()]))?;
    repl.import_qualifiers(&term)?;
    Ok(term)
}

fn show_type(repl: &mut Repl, operand: &str) -> Outcome {
    let (term, program) = (read(repl, operand)?, repl.program());
    if let Some((name, [])) = term.qualified() {
        let named = program.find_predicates(repl.workspace.viewpoint(&term), &name);
        for &id in &named {
            let module = program.module(program.predicate(id).module).name;
            let declaration = declaration(program, id).unwrap_or_default();
            repl.console.line(format_args!("{module}: {declaration}"));
        }
        if !named.is_empty() {
            return Ok(());
        }
    }
    let goal = as_goal(&term);
    let scope = repl.workspace.scope(&term);
    let question = repl.question(&goal, &scope, Reading::Expression);
    let (signature, errors) = (question.signature(program), take_errors(program));
    let value_type = &signature.ok_or(Refusal::Errors(errors))?.arguments[question.inputs.len()];
    let (text, shown) = (
        program.source_text(term.span),
        program.show_type(value_type, &[]),
    );
    repl.console.line(format_args!("{text} : {shown}"));
    Ok(())
}

fn show_documentation(repl: &mut Repl, operand: &str) -> Outcome {
    let (topic, program) = (without_full_stop(operand), repl.program());
    if topic.is_empty() {
        repl.console.write(documentation::library_index());
        return Ok(());
    }
    if show_definitions(repl, |each| each.subject.is_named(topic)) {
        return Ok(());
    }
    let mut open = program.visible_modules(repl.workspace.imports_module());
    open.retain(|&id| program.module(id).is_library || program.user_modules().contains(&id));
    let source = |id| {
        (
            program.module(id).name.as_str(),
            program.module_source(id).1,
        )
    };
    let manual = Manual {
        directories: program.search_directories(),
        open: open.into_iter().map(source).collect(),
    };
    repl.console
        .write(manual.look_up(topic).map_err(Refusal::Message)?);
    Ok(())
}

/// Prints the chosen definitions as they were typed. False if there are none.
fn show_definitions(repl: &mut Repl, is_wanted: impl Fn(&Definition) -> bool) -> bool {
    let all = repl.workspace.definitions().into_iter();
    let wanted = all.filter(|each| is_wanted(each));
    let line = |each: &Definition| format!("{}.\n", repl.program().source_text(each.item.span));
    let text: String = wanted.map(line).collect();
    repl.console.write(&text);
    !text.is_empty()
}

fn debug(repl: &mut Repl, operand: &str) -> Outcome {
    let term = read(repl, operand)?;
    repl.to_debug = Some(repl.prepare(&term)?);
    Ok(())
}

fn list_bindings(repl: &mut Repl, _: &str) -> Outcome {
    let line = |(name, binding)| format!("{name} = {}\n", repl.show_typed(binding));
    let text: String = repl.bindings.iter().map(line).collect();
    repl.console.write(text);
    Ok(())
}

fn list_definitions(repl: &mut Repl, _: &str) -> Outcome {
    let import = |each: &Definition| Some(each.subject.module()?.to_string());
    let imports: Vec<_> = (repl.workspace.imports().iter().filter_map(import)).collect();
    (repl.console).line(format_args!(":- import_module {}.", imports.join(", ")));
    show_definitions(repl, |_| true);
    Ok(())
}

fn forget(repl: &mut Repl, operand: &str) -> Outcome {
    let names = without_full_stop(operand).split([' ', ',']);
    let mut names: Vec<&str> = names.filter(|name| !name.is_empty()).collect();
    let is_chosen = |name: &str| names.is_empty() || names.contains(&name);
    let freed = (repl.bindings).forget(&mut repl.process, |name, _| is_chosen(name));
    names.retain(|name| !freed.contains(name));
    for name in names {
        let is_named = |each: &Definition| each.subject.is_named(name);
        let definitions = repl.workspace.definitions().into_iter();
        if !definitions.chain(repl.workspace.imports()).any(is_named) {
            return Err(Refusal::message(format_args!(
                "`{name}` is neither bound nor defined here."
            )));
        }
        repl.remove(is_named)?;
    }
    Ok(())
}

fn help(repl: &mut Repl, _: &str) -> Outcome {
    repl.console.line(INTRODUCTION);
    for command in COMMANDS {
        let usage = format!(":{} {}", command.name, command.operand);
        repl.console
            .line(format_args!("{usage:<30}{}", command.help));
    }
    Ok(())
}

fn quit(repl: &mut Repl, _: &str) -> Outcome {
    repl.is_over = true;
    Ok(())
}
