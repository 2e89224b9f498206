//! The requests that move the program: each names a course, which the engine follows.

use serde_json::Value as Json;
use vm_machine::bytecode::ProcedureId;

use super::fields::Fields;
use super::stack;
use super::wire::Reply;
use crate::engine::Engine;
use crate::engine::movement::Destination;
use crate::engine::procedures::{self, Specification};
use crate::engine::stepping::{Course, Stride, View};

#[rustfmt::skip]
pub const MOVEMENTS: &[&str] = &[
    "continue", "next", "stepIn", "stepOut", "stepBack", "reverseContinue", "restartFrame",
    "mercury/runTo",
];

/// A movement under way.
pub struct Journey {
    pub course: Course,
    /// The reason to give for a stop that no breakpoint caused.
    pub reason: &'static str,
    /// The number of the event at which it began.
    pub start: u64,
}

/// `command` is one of `MOVEMENTS`.
pub fn plan(engine: &Engine, view: View, command: &str, arguments: &Json) -> Reply<Journey> {
    let by_event = arguments.optional("granularity")? == Some("instruction");
    let step = |stride| (engine.plan(stride, view), "step");
    let (course, reason) = match command {
        "next" | "stepIn" if by_event => step(Stride::OneEvent),
        "stepBack" if by_event => step(Stride::BackOneEvent),
        "next" => step(Stride::Over),
        "stepIn" => step(Stride::Into),
        "stepOut" => step(Stride::Out),
        "stepBack" => step(Stride::BackOver),
        "reverseContinue" => (Course::BackToBreakpoint, "entry"),
        "restartFrame" => (restart(engine, arguments)?, "restart"),
        "mercury/runTo" => (matching(engine, arguments)?, "step"),
        _ => (Course::To(Destination::End), "step"),
    };
    Ok(Journey {
        course,
        reason,
        start: engine.event().number,
    })
}

fn restart(engine: &Engine, arguments: &Json) -> Reply<Course> {
    let frame = stack::frame_at(engine, stack::level_of(arguments.required("frameId")?)?)?;
    let call = engine.machine().traced_call(frame);
    let call = call.ok_or("this call has no events, so it cannot be restarted")?;
    Ok(Course::BackTo(call.event))
}

fn matching(engine: &Engine, arguments: &Json) -> Reply<Course> {
    let name = arguments.optional("procedure")?;
    let procedures = name
        .map(|name| procedures_named(engine, name))
        .transpose()?;
    let port = arguments.optional("port")?.map(str::to_uppercase);
    let depth = arguments.optional::<usize>("depth")?;
    if depth == Some(0) {
        return Err("depths are counted from 1".into());
    }
    let depth = depth.map(|depth| depth as u64);
    Course::matching(engine, procedures.as_deref(), port.as_deref(), depth).ok_or_else(|| {
        let place = name.unwrap_or("the program");
        format!("{place} has no {} event", port.unwrap_or_default())
    })
}

/// At least one procedure.
pub fn procedures_named(engine: &Engine, name: &str) -> Reply<Vec<ProcedureId>> {
    match procedures::find(engine.executable(), &Specification::parse(name)) {
        found if found.is_empty() => Err(format!("the program has no procedure `{name}`")),
        found => Ok(found),
    }
}
