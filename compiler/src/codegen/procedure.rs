//! A whole procedure: its entry, its exits with their events, and its layout.

use vm_machine::bytecode::{
    In, Instruction, LabelId, Model, Port, ProcedureId, ProcedureLayout, Slot, TypeLayout,
    VariableLayout,
};
use vm_machine::interpreter::Machine;

use super::draft::Draft;
use super::goals::{Next, goal};
use super::liveness::Liveness;
use super::slots::{FrameStart, Slots};
use super::statics::Built;
use super::{calls, moves, renaming, tidy};
use crate::lowered::{Operand, Procedure, Statics, Trace, TypePattern, UserVariable, Var};

/// The call's event number, sequence number and depth.
const TRACE_SLOTS: u32 = 3;
/// A traced procedure with more variables than this lets them share slots.
const MOST_KEPT_VARIABLES: usize = 100;

pub(super) fn generate(
    machine: &mut Machine,
    built: &mut Built,
    number: ProcedureId,
    procedure: &Procedure,
    statics: &Statics,
) -> Result<(), String> {
    let first_label = machine.executable().label_count();
    let arena = &mut machine.runtime_mut().statics;
    let mut draft = Draft::new((number, procedure), first_label, statics, built, arena);
    let trace = procedure.trace.as_deref();
    let trace_slots = Slot(Slot::first_input(procedure.model).0 + procedure.inputs.len() as u32);
    if procedure.model == Model::Nondet {
        // `moves` puts in where the frame ends.
        draft.emit(Instruction::EnterNondet { end: Slot(0) });
    }
    let exception_label = trace.map(|trace| traced_body(&mut draft, trace, trace_slots));
    if trace.is_none() {
        plain_body(&mut draft);
    }
    if let Some(error) = draft.error {
        return Err(error);
    }

    let keeps_variables = trace.is_some_and(|trace| trace.variables.len() <= MOST_KEPT_VARIABLES);
    let (code, frame_size, slot_of) = choose_slots(&mut draft, keeps_variables);
    let variables = trace.iter().flat_map(|trace| &trace.variables);
    let labels = draft.labels;
    let layout = ProcedureLayout {
        name: procedure.name.clone(),
        model: procedure.model,
        input_count: procedure.inputs.len() as u32,
        output_count: procedure.outputs.len() as u32,
        frame_size,
        trace_slots: trace.map(|_| trace_slots),
        variables: variables
            .map(|each| variable_layout(each, &slot_of))
            .collect(),
        labels: first_label..first_label + labels.len() as u32,
        exception_label,
        keeps_variables,
    };
    machine
        .executable_mut()
        .add_procedure(number, layout, labels, code);
    Ok(())
}

/// The final instructions, the size of their frame, and where each variable lies in it.
fn choose_slots(
    draft: &mut Draft<'_>,
    keeps_variables: bool,
) -> (Vec<Instruction>, u32, impl Fn(Var) -> Slot + use<>) {
    let procedure = draft.procedure;
    let start = FrameStart {
        first_input: Slot::first_input(procedure.model).0,
        inputs: &procedure.inputs,
        reserved: procedure.trace.as_ref().map_or(0, |_| TRACE_SLOTS),
    };
    let mut steps = tidy::tidy(draft.finish());
    let copies = renaming::merge_copies(&mut steps, draft.variable_count);
    let mut pinned = vec![false; draft.variable_count as usize];
    for shown in always_shown(draft, keeps_variables) {
        pinned[copies.of(shown.0) as usize] = true;
    }
    let places = renaming::compute_in_place(&mut steps, &pinned);
    let liveness = Liveness::of(&mut steps, pinned);
    let steps = tidy::keep(steps, |index| !liveness.useless[index]);
    let slots = Slots::allocate(&steps, &liveness, &start);
    let (code, frame_size) = moves::finish(steps, &slots, start.first_input);
    let slot_of = move |var: Var| Slot(moves::slot_of(places.of(copies.of(var.0)), &slots));
    (code, frame_size, slot_of)
}

/// What the debugger may read at any time: at least the inputs, for an EXCP event.
fn always_shown(draft: &Draft<'_>, keeps_variables: bool) -> Vec<In> {
    let visible = draft
        .procedure
        .trace
        .as_ref()
        .map(|trace| match keeps_variables {
            true => (0..trace.variables.len() as u32).collect(),
            false => trace.visible_at_call.clone(),
        });
    draft.shown(&draft.head(visible.as_ref()))
}

fn plain_body(draft: &mut Draft<'_>) {
    let procedure = draft.procedure;
    draft.label(None, &draft.head(None));
    let outputs: Vec<_> = procedure
        .outputs
        .iter()
        .copied()
        .map(Operand::Var)
        .collect();
    let fail = match procedure.model {
        Model::Nondet => draft.backtrack,
        Model::Det | Model::Semidet => draft.failure,
    };
    goal(draft, &procedure.body, fail, Next::Return(&outputs));
    cold_goals(draft);
    draft.place(draft.failure);
    fail_out(draft);
}

/// Gives the label of the EXCP event, which has no instruction.
fn traced_body(draft: &mut Draft<'_>, trace: &Trace, trace_slots: Slot) -> LabelId {
    let procedure = draft.procedure;
    let at_call = draft.head(Some(&trace.visible_at_call));
    let at_exit = draft.head(Some(&trace.visible_at_exit));
    let (is_nondet, redo) = (procedure.model == Model::Nondet, draft.target());
    draft.event(Port::Call, &at_call, |label| Instruction::CallEvent {
        label,
        trace: trace_slots,
    });
    let mut fail = draft.failure;
    if is_nondet {
        draft.emit(Instruction::PushChoice { target: fail });
        fail = draft.backtrack;
    }
    goal(draft, &procedure.body, fail, Next::Onward);
    draft.event(Port::Exit, &at_exit, |label| Instruction::FinalEvent {
        label,
    });
    if is_nondet {
        draft.emit(Instruction::PushChoice { target: redo });
    }
    let outputs = procedure.outputs.iter().map(|output| In(output.0));
    draft.emit(calls::succeed(outputs.collect()));
    if is_nondet {
        draft.place(redo);
        draft.event(Port::Redo, &at_exit, |label| Instruction::RedoEvent {
            label,
        });
        draft.jump(draft.backtrack);
    }
    cold_goals(draft);
    draft.place(draft.failure);
    if procedure.model != Model::Det {
        draft.event(Port::Fail, &at_call, |label| Instruction::FinalEvent {
            label,
        });
    }
    fail_out(draft);
    draft.label(Some(Port::Exception), &at_call)
}

fn cold_goals(draft: &mut Draft<'_>) {
    while let Some((target, cold)) = draft.cold.pop() {
        draft.place(target);
        goal(draft, cold, draft.backtrack, Next::Onward);
        draft.emit(Instruction::Unreachable {});
    }
}

/// The procedure's failure, and then the `Backtrack` that all its goals share.
fn fail_out(draft: &mut Draft<'_>) {
    match draft.procedure.model {
        Model::Det => draft.emit(Instruction::Unreachable {}),
        Model::Semidet => draft.emit(Instruction::Fail {}),
        Model::Nondet => {}
    }
    draft.place(draft.backtrack);
    draft.emit(Instruction::Backtrack {});
}

fn variable_layout(variable: &UserVariable, slot_of: &impl Fn(Var) -> Slot) -> VariableLayout {
    VariableLayout {
        name: variable.name.clone(),
        head_position: variable.head_position,
        source_number: variable.source_number,
        slot: slot_of(variable.var),
        type_layout: type_layout(&variable.type_pattern, slot_of),
    }
}

fn type_layout(pattern: &TypePattern, slot_of: &impl Fn(Var) -> Slot) -> TypeLayout {
    match pattern {
        TypePattern::Known(descriptor) => TypeLayout::Known(descriptor.0),
        TypePattern::Variable(var) => TypeLayout::InSlot(slot_of(Var(*var))),
        TypePattern::Apply(constructor, arguments) => {
            let arguments = arguments.iter().map(|each| type_layout(each, slot_of));
            TypeLayout::Apply(constructor.0, arguments.collect())
        }
    }
}
