//! The commands that run goals typed by the user.

use std::sync::atomic::Ordering;

use vm_grammar::items::Name;
use vm_grammar::{Reader, Term, read_term};
use vm_machine::interpreter::Stop;
use vm_machine::values;

use crate::browser::{self, settings::Purpose};
use crate::console::Console;
use crate::console::entries::{Entry, Input};
use crate::console::options::Arguments;
use crate::engine::query::{Refusal, Surroundings};
use crate::engine::variables;
use crate::mdb::command::{Command, Failure, Operand, Outcome};
use crate::mdb::{Session, completion};

/// What messages call the typed text.
const INPUT_NAME: &str = "query";

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("query", "[MODULE...]", |session, arguments| ask(session, arguments, Kind::AllSolutions),
        "Reads goals, and prints all the solutions of each. A goal sees the chosen frame's variables, all that its module \
         sees, and the modules named here or later as `[MODULE].` It leaves the run as it was. `quit.` returns to mdb.")
        .completes(Operand::Module),
    Command::new("cc_query", "[MODULE...]", |session, arguments| ask(session, arguments, Kind::OneSolution),
        "Like `query`, for one solution of a goal that may be committed-choice.").completes(Operand::Module),
    Command::new("io_query", "[MODULE...]", |session, arguments| ask(session, arguments, Kind::InputOutput),
        "Like `query`, for a goal that does I/O, written with `!IO` or as the body of a DCG rule.").completes(Operand::Module),
    Command::new("mmc_options", "[OPTION...]", compiler_options,
        "Says that queries are compiled with the program's own options."),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    AllSolutions,
    OneSolution,
    InputOutput,
}

fn ask(session: &mut Session, arguments: &Arguments, kind: Kind) -> Outcome {
    let mut surroundings = Surroundings::of(&session.engine, session.frame());
    import_named(session, &mut surroundings, &arguments.words())?;
    let mut input = Input::new(Some(match kind {
        Kind::InputOutput => "run <-- ",
        _ => "?- ",
    }));
    (session.console).complete_text_with(|| completion::for_query(&session.engine, session.level));
    'entries: loop {
        let text = match input.read(&mut session.console) {
            Entry::Text(text) => text,
            Entry::Blank | Entry::Abandoned => continue,
            Entry::Command(_) => {
                session
                    .console
                    .error("Type a goal, or `quit.' to return to mdb.");
                continue;
            }
            Entry::End => break,
        };
        let (file, text) = session.engine.program().add_input(INPUT_NAME, &text, 1);
        for term in Reader::new(text, file) {
            let outcome = match term {
                Err(fault) => Err(Failure::message(format_args!(
                    "Syntax error: {}",
                    fault.message
                ))),
                Ok(term) if term.as_atom() == Some("quit") => break 'entries,
                Ok(term) if term.list_elements().is_some() => {
                    import(session, &mut surroundings, &term)
                }
                Ok(goal) => answer(session, &mut surroundings, &goal, kind),
            };
            if session.engine.take_interrupt() && session.console.is_terminal() {
                // The terminal has echoed `^C`.
                session.console.line("");
            }
            session.report_failure("query", outcome);
        }
    }
    session.console.line("");
    Ok(())
}

fn import_named(session: &Session, surroundings: &mut Surroundings, modules: &[&str]) -> Outcome {
    let list = format!("[{}]", modules.join(", "));
    let (file, list) = session.engine.program().add_input(INPUT_NAME, &list, 1);
    let list = read_term(list, file).map_err(|_| Failure::Usage)?;
    import(session, surroundings, &list)
}

fn import(session: &Session, surroundings: &mut Surroundings, list: &Term) -> Outcome {
    let name = |term: &Term| match term.qualified() {
        Some((path, [])) => Ok(Name {
            path,
            span: term.span,
        }),
        _ => Err(Failure::problem(format_args!(
            "`{term}' is not the name of a module"
        ))),
    };
    let names = list.list_elements().into_iter().flatten().map(name);
    let names = names.collect::<Outcome<Vec<_>>>()?;
    let imported = surroundings.import(session.engine.program(), &names);
    imported.map_err(|refusal| explain(session, refusal))
}

fn answer(
    session: &mut Session,
    surroundings: &mut Surroundings,
    goal: &Term,
    kind: Kind,
) -> Outcome {
    let (engine, room) = (&mut session.engine, session.console.room_for_value());
    // Solutions go where the goal's own output goes, which in an editor is not mdb's console.
    let mut console = Console::new(engine.machine().runtime().outside.console(), false);
    let interrupt = engine.machine().interrupt_flag();
    let query = surroundings.check(engine, goal, kind == Kind::InputOutput);
    let end = query.and_then(|query| {
        query.run(engine, |types, solution| {
            for &(name, value) in solution {
                let text = values::write_abridged(types, value, room);
                console.write(format_args!("{name} = {text}, "));
            }
            match kind {
                Kind::AllSolutions => console.line("true ;"),
                Kind::OneSolution => console.line("true."),
                Kind::InputOutput => {}
            }
            kind == Kind::AllSolutions && !console.is_closed() && !interrupt.load(Ordering::Relaxed)
        })
    });
    let end = end.map_err(|refusal| explain(session, refusal))?;
    match (&end, kind) {
        (Stop::Failed, Kind::AllSolutions) => console.line("fail.\nNo (more) solutions."),
        (Stop::Failed, _) => console.line("No solution."),
        _ => {}
    }
    console.flush();
    judge_end(session, end, kind)
}

fn judge_end(session: &Session, end: Stop, kind: Kind) -> Outcome {
    match end {
        Stop::Succeeded(_) if kind == Kind::AllSolutions => Err(Failure::problem("interrupted")),
        Stop::Fault(reason) => Err(Failure::problem(reason)),
        Stop::Uncaught { exception, .. } => {
            let engine = &session.engine;
            let thrown = variables::thrown(engine, exception).map(|value| engine.term(value));
            let text =
                thrown.map(|term| browser::show(&session.browser, &term, Purpose::Browse, None));
            let text = text.unwrap_or_default();
            Err(Failure::message(format_args!(
                "*** caught exception: {text}"
            )))
        }
        _ => Ok(()),
    }
}

fn explain(session: &Session, refusal: Refusal) -> Failure {
    match refusal {
        Refusal::Link(error) => Failure::problem(error),
        Refusal::Errors(errors) => {
            let text = session.engine.program().render(&errors, false);
            Failure::message(format_args!("{text}Compilation error(s) occurred."))
        }
        Refusal::PartlyBound(name) => Failure::problem(format_args!(
            "a query cannot use {name}, which is only partly bound"
        )),
        Refusal::UnknownModes(name) => Failure::problem(format_args!(
            "a query cannot use {name}, because it cannot tell the modes of every function in it"
        )),
    }
}

fn compiler_options(_: &mut Session, _: &Arguments) -> Outcome {
    Err(Failure::problem(
        "there is no mmc here; queries are compiled with the program's own options",
    ))
}
