//! The commands that list the program's modules and procedures.

use vm_machine::bytecode::{Executable, ProcedureName};

use super::output::{say, write_file};
use crate::console::options::{Arguments, Flag};
use crate::engine::procedures;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Operand, Outcome};

const QUIET: &[Flag] = &[Flag::new('q', "quiet", "print nothing")];
const ALL_PROCEDURES_FLAGS: &[Flag] = &[
    Flag::new('s', "separate", "put spaces between the parts of a name"),
    Flag::new(
        'u',
        "uci",
        "no effect: unification and comparison have no procedures here",
    ),
    Flag::with_value('m', "module", "MODULE", "only those of this module"),
];

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("modules", "", modules, "Lists the modules that have events."),
    Command::new("procedures", "MODULE", procedures_of, "Lists a module's procedures.").completes(Operand::Module),
    Command::new("register", "", register,
        "Counts the modules and procedures that have events, the first time that it is given.").flags(&[QUIET]),
    Command::new("all_procedures", "FILE", all_procedures,
        "Writes the names of all procedures that have events to a file.").flags(&[ALL_PROCEDURES_FLAGS]),
];

fn announce_registration(session: &mut Session) {
    let executable = session.engine.executable();
    let procedures = procedures::traced(executable).len();
    session
        .console
        .line("Registering debuggable procedures... done.");
    session
        .console
        .line(match procedures::modules(executable).len() {
            1 => format!("There is one debuggable module, with {procedures} procedures."),
            modules => format!(
                "There are {modules} debuggable modules, with a total of {procedures} procedures."
            ),
        });
}

/// mdb announces its first look at the procedures, and so does `--classic`.
pub fn register_if_needed(session: &mut Session) {
    if session.is_classic && !std::mem::replace(&mut session.is_registered, true) {
        announce_registration(session);
    }
}

fn register(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    if !std::mem::replace(&mut session.is_registered, true) && !arguments.has('q') {
        announce_registration(session);
    }
    Ok(())
}

fn modules(session: &mut Session, arguments: &Arguments) -> Outcome {
    arguments.expect_none()?;
    register_if_needed(session);
    let names: Vec<&str> = procedures::modules(session.engine.executable())
        .into_iter()
        .collect();
    say(
        session,
        format!("List of debuggable modules\n\n{}", names.join("\n")),
    )
}

/// The traced procedures of one module, or of all.
fn names_in<'e>(
    executable: &'e Executable,
    module: Option<&str>,
) -> Outcome<Vec<&'e ProcedureName>> {
    let all = procedures::traced(executable)
        .into_iter()
        .map(|(_, layout)| &*layout.name);
    let names: Vec<_> = all
        .filter(|name| module.is_none_or(|module| *name.module == *module))
        .collect();
    match (module, names.is_empty()) {
        (Some(module), true) => Err(Failure::message(format_args!(
            "There is no debugging info about module `{module}'"
        ))),
        _ => Ok(names),
    }
}

fn procedures_of(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [module] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    register_if_needed(session);
    let names =
        crate::term::path::join(&names_in(session.engine.executable(), Some(module))?, "\n");
    say(
        session,
        format_args!("List of procedures in module `{module}'\n\n{names}"),
    )
}

fn all_procedures(session: &mut Session, arguments: &Arguments) -> Outcome {
    let [path] = arguments.words()[..] else {
        return Err(Failure::Usage);
    };
    register_if_needed(session);
    let line = |name: &ProcedureName| {
        let kind = if name.is_function { "func" } else { "pred" };
        match arguments.has('s') {
            true => format!(
                "{kind} {} {} {} {} {}\n",
                name.module, name.name, name.arity, name.mode, name.determinism
            ),
            false => format!("{name}\n"),
        }
    };
    let text: String = names_in(session.engine.executable(), arguments.value('m'))?
        .into_iter()
        .map(line)
        .collect();
    write_file(path, &text)?;
    say(session, format_args!("mdb: wrote table to `{path}'."))
}
