//! The commands that run goals typed by the user.

use vm_grammar::{FileId, Reader, Term};
use vm_machine::interpreter::Stop;

use crate::browser::{self, settings::Purpose};
use crate::console::options::Arguments;
use crate::engine::query::{self, Kind, Query, Refusal};
use crate::engine::variables;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("query", "[MODULE...]", |session, arguments| ask(session, arguments, Kind::AllSolutions),
        "Reads goals, and prints all the solutions of each. A goal sees the chosen frame's variables, all that its module \
         sees, and the modules named here or later as `[MODULE].` It leaves the run as it was. `quit.` returns to mdb.")
        .completes(Operand::Module),
    Command::new("cc_query", "[MODULE...]", |session, arguments| ask(session, arguments, Kind::OneSolution),
        "Like `query`, for one solution of a goal that may be committed-choice.").completes(Operand::Module),
    Command::new("io_query", "[MODULE...]", |session, arguments| ask(session, arguments, Kind::InputOutput),
        "Like `query`, for a goal that does I/O, written as the body of a DCG rule.").completes(Operand::Module),
    Command::new("mmc_options", "[OPTION...]", compiler_options,
        "Says that queries are compiled with the program's own options."),
];

fn ask(session: &mut Session, arguments: &Arguments, kind: Kind) -> Outcome {
    let mut imports: Vec<String> = arguments.words().into_iter().map(String::from).collect();
    let prompt = if kind == Kind::InputOutput {
        "run <-- "
    } else {
        "?- "
    };
    while let Some(read) = read_goal(session, prompt) {
        let outcome = match &read {
            Err(fault) => Err(Failure::message(format_args!("Syntax error: {fault}"))),
            Ok((_, goal)) if goal.as_atom() == Some("quit") => break,
            Ok((text, goal)) => match goal.list_elements() {
                Some(modules) => {
                    imports.extend(modules.iter().map(ToString::to_string));
                    Ok(())
                }
                None => answer(
                    session,
                    &Query {
                        kind,
                        text,
                        goal,
                        imports: &imports,
                    },
                ),
            },
        };
        session.engine.take_interrupt();
        session.report_failure("query", outcome);
    }
    session.console.line("");
    Ok(())
}

/// Reads lines up to a full stop. Gives the goal's text without it, and the goal.
fn read_goal(session: &mut Session, prompt: &str) -> Option<Result<(String, Term), String>> {
    let mut text = String::new();
    loop {
        text += &(session.console.read_line(if text.trim().is_empty() {
            prompt
        } else {
            "|  "
        })? + "\n");
        let mut reader = Reader::new(&text, FileId(0));
        match reader.next() {
            None => {}
            Some(Err(error)) if error.at_end_of_input => {}
            Some(Err(error)) => return Some(Err(error.message)),
            Some(Ok(goal)) => {
                let end = text[..reader.offset()].rfind('.')?;
                return Some(Ok((text[..end].to_owned(), goal)));
            }
        }
    }
}

fn answer(session: &mut Session, query: &Query) -> Outcome {
    let frame = session.frame();
    match query::run(&mut session.engine, frame, query) {
        Err(Refusal::Link(error)) => Err(Failure::problem(error)),
        Err(Refusal::Errors(errors)) => {
            let text = session.engine.program().render(&errors, false);
            Err(Failure::message(format_args!(
                "{text}Compilation error(s) occurred."
            )))
        }
        Ok(Stop::Uncaught { exception, .. }) => {
            let engine = &session.engine;
            let thrown = variables::thrown(engine, exception);
            let text = thrown.map(|value| {
                browser::show(&session.browser, &engine.term(value), Purpose::Browse, None)
            });
            Err(Failure::message(format_args!(
                "*** caught exception: {}",
                text.unwrap_or_default()
            )))
        }
        Ok(Stop::Fault(reason)) => Err(Failure::problem(reason)),
        Ok(_) => Ok(()),
    }
}

fn compiler_options(_: &mut Session, _: &Arguments) -> Outcome {
    Err(Failure::problem(
        "there is no mmc here; queries are compiled with the program's own options",
    ))
}
