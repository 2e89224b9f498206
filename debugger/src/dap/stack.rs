//! The requests that describe the current event and the two stacks.

use serde_json::{Value as Json, json};
use vm_machine::bytecode::LabelId;
use vm_machine::interpreter::Frame;

use super::fields::Fields;
use super::sources::Origin;
use super::wire::Reply;
use crate::engine::Engine;
use crate::engine::procedures::Specification;
use crate::engine::stepping::View;

/// The most frames in one response. A client can ask for the others by their position.
const MOST_FRAMES: usize = 10_000;

/// A frame's id is its level, counted from 1.
pub fn level_of(frame_id: usize) -> Reply<usize> {
    frame_id.checked_sub(1).ok_or_else(no_frame)
}

pub fn frame_at(engine: &Engine, level: usize) -> Reply<Frame> {
    engine.frames().nth(level).ok_or_else(no_frame)
}

fn no_frame() -> String {
    "there is no such frame".into()
}

/// The part of `items` that a request's `startFrame` and `levels` ask for.
fn page<T>(items: impl Iterator<Item = T>, arguments: &Json) -> Reply<impl Iterator<Item = T>> {
    let count = match arguments.or_default("levels")? {
        0 => MOST_FRAMES,
        count => MOST_FRAMES.min(count),
    };
    Ok(items.skip(arguments.or_default("startFrame")?).take(count))
}

/// `module.name/arity`.
fn procedure_name(engine: &Engine, label: LabelId) -> String {
    let name = &engine.procedure_at(label).name;
    format!("{}.{}/{}", name.module, name.name, name.arity)
}

/// The current event, such as `EXIT queens.perm/2`.
pub fn headline(engine: &Engine) -> String {
    let name = procedure_name(engine, engine.event().label);
    format!("{} {name}", engine.port().name())
}

pub fn stack_trace(engine: &Engine, view: View, origin: Origin, arguments: &Json) -> Reply {
    let frames = || engine.frames().enumerate().skip(view.level());
    let describe = |(level, frame): (usize, Frame)| {
        let mut described = origin.locate(engine, frame.label);
        let name = procedure_name(engine, frame.label);
        described["id"] = (level + 1).into();
        described["name"] = match level {
            0 => format!("{name} [{}]", engine.port().name()),
            _ if level == view.level() => format!("{name} [{}]", headline(engine)),
            _ => name,
        }
        .into();
        if engine.machine().traced_call(frame).is_none() {
            described["canRestart"] = false.into();
            described["presentationHint"] = "subtle".into();
        }
        described
    };
    let described: Vec<Json> = page(frames(), arguments)?.map(describe).collect();
    Ok(json!({"stackFrames": described, "totalFrames": frames().count()}))
}

/// An object with the place of a label, and the specification of its procedure.
fn describe_label(engine: &Engine, origin: Origin, label: LabelId) -> Json {
    let name = &engine.procedure_at(label).name;
    let mut described = origin.locate(engine, label);
    described["procedure"] = Specification::exact_text(name).into();
    described["determinism"] = name.determinism.into();
    described
}

pub fn current_event(engine: &Engine, origin: Origin) -> Json {
    let (event, label) = (engine.event(), engine.current_frame().label);
    let mut described = describe_label(engine, origin, label);
    described["event"] = event.number.into();
    described["call"] = event.call.sequence.into();
    described["depth"] = event.call.depth.into();
    described["port"] = engine.port().name().into();
    described["path"] = engine.label(label).path.as_deref().unwrap_or("").into();
    described
}

/// Addresses are strings, because JSON's numbers are not safe beyond 53 bits.
fn address(value: usize) -> String {
    format!("{value:#x}")
}

pub fn nondet_stack(engine: &Engine, origin: Origin, arguments: &Json) -> Reply {
    let choices = page(engine.machine().choices(), arguments)?.map(|choice| {
        let mut described = describe_label(engine, origin, choice.redofr.label);
        let slots = [
            ("address", choice.address),
            ("prevfr", choice.prevfr),
            ("redoip", choice.redoip),
            ("redofr", choice.redofr.address),
            ("succip", choice.succip),
            ("succfr", choice.succfr),
        ];
        for (name, value) in slots {
            described[name] = address(value).into();
        }
        described
    });
    let choices: Vec<Json> = choices.collect();
    Ok(json!({"frames": choices, "totalFrames": engine.machine().choices().count()}))
}

pub fn stack_registers(engine: &Engine) -> Json {
    let registers = engine.machine().registers();
    json!({
        "sp": address(registers.det_top),
        "curfr": address(registers.frame),
        "maxfr": address(registers.nondet_top),
        "choice": address(registers.choice),
        "detBytes": registers.det_top.abs_diff(registers.det_base),
        "nondetBytes": registers.nondet_top.abs_diff(registers.nondet_base),
    })
}
