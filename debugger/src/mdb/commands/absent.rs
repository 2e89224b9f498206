//! The commands of mdb about structures that this machine does not have. Each says so.

use crate::console::options::Arguments;
use crate::mdb::Session;
use crate::mdb::command::{Command, Failure, Outcome};

const NO_MINIMAL_MODEL: &str = "Says that this machine has no stacks for minimal model tabling.";

#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    Command::new("flag", "[NAME [on | off]]", flag, "Says that this machine has no low-level debugging flags."),
    Command::new("unhide_events", "[on | off]", |_, _| lacks("hidden events"), "Says that this machine hides no events."),
    Command::new("user_event_context", "[none | file | proc | full]", |_, _| lacks("user-defined events"),
        "Says that this machine has no user-defined events."),
    Command::new("trail_details", "", |_, _| lacks("trail"), "Says that this machine has no trail."),
    Command::new("subgoal", "N", |_, _| lacks("subgoal records"), NO_MINIMAL_MODEL),
    Command::new("consumer", "N", |_, _| lacks("consumer records"), NO_MINIMAL_MODEL),
    Command::new("gen_stack", "", |_, _| lacks("generator stack"), NO_MINIMAL_MODEL),
    Command::new("cut_stack", "", |_, _| lacks("cut stack"), NO_MINIMAL_MODEL),
    Command::new("pneg_stack", "", |_, _| lacks("stack of possibly negated contexts"), NO_MINIMAL_MODEL),
    Command::new("mm_stacks", "", |_, _| lacks("stacks for minimal model tabling"), NO_MINIMAL_MODEL),
];

pub fn lacks(structure: &str) -> Outcome {
    Err(Failure::problem(format_args!(
        "this machine has no {structure}"
    )))
}

fn flag(_: &mut Session, arguments: &Arguments) -> Outcome {
    match arguments.words().first() {
        Some(name) => Err(Failure::message(format_args!(
            "There is no flag named {name}."
        ))),
        None => lacks("low-level debugging flags"),
    }
}
