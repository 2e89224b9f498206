//! Calls and returns.
//!
//! A caller writes the header and the inputs of the callee's frame. The callee writes its outputs
//! straight into the slots that the call instruction names, which it finds by the return address.

use crate::bytecode::{In, Model, Slot};
use crate::heap::Word;
use crate::interpreter::code::Entry;
use crate::interpreter::dispatch::{Cpu, Flow, Trap, keep_as_written};
use crate::interpreter::encoding::{List, ReturnPoint};
use crate::interpreter::stacks::Address;

const DET_HEADER: usize = Slot::first_input(Model::Det).0 as usize;
const NONDET_HEADER: usize = Slot::first_input(Model::Nondet).0 as usize;

handlers! { cpu;
    Call { procedure, base, continuation } => {
        let _ = continuation;
        call_in_place(cpu, *procedure, *base)
    };
    CallMethod { table, key, base, continuation } => {
        let _ = continuation;
        let key = cpu.get(*key);
        let Some(procedure) = cpu.state.methods.cached(*table, key) else {
            cpu.state.wanted_method = (*table, key);
            return Flow::retry(Trap::FindMethod);
        };
        call_in_place(cpu, entry(cpu, procedure as usize).address, *base)
    };
    LastCall { procedure } => {
        cpu.ip = *procedure;
        Flow::Onward
    };
    LastCallClosure { closure, inputs } => {
        let closure = cpu.get(*closure);
        let (entry, captured) = open(cpu, closure, inputs);
        let transit = Address(cpu.state.transit.as_mut_ptr() as usize);
        pass(cpu, inputs.items(), transit);
        let first_input = cpu.frame.plus(DET_HEADER);
        copy(Address(closure.0 as usize).plus(1), first_input, captured);
        copy(transit, first_input.plus(captured), inputs.items().len());
        cpu.ip = entry.address;
        Flow::Jumped
    };
    NondetLastCall { procedure, inputs } => last_call_nondet(cpu, *procedure, inputs, false);
    NondetLastCallClosure { closure, inputs } =>
        last_call_nondet(cpu, *closure, inputs, cpu.state.position.choice < cpu.frame);

    Return0 { values } => succeed(cpu, values);
    Return1 { values } => succeed(cpu, values);
    Return2 { values } => succeed(cpu, values);
    Return3 { values } => succeed(cpu, values);
    Return { values } => {
        let transit = Address(cpu.state.transit.as_mut_ptr() as usize);
        pass(cpu, values.items(), transit);
        let results = leave(cpu).results;
        for index in 0..values.items().len() {
            keep_as_written();
            // SAFETY: a call names as many results as its callee has outputs.
            cpu.set(unsafe { *results.add(index) }, transit.get(index));
        }
        Flow::Jumped
    };
    Fail {} => {
        let on_failure = leave(cpu).on_failure;
        cpu.jump(on_failure)
    };

    StopSucceeded { values } => {
        cpu.state.wanted_words = values.items().len();
        let transit = Address(cpu.state.transit.as_mut_ptr() as usize);
        pass(cpu, values.items(), transit);
        Flow::retry(Trap::Succeeded)
    };
    StopFailed {} => Flow::retry(Trap::Failed);
    Unreachable {} => Flow::retry(Trap::Unreachable);
}

/// The calls that copy their inputs differ in the callee, its model, and where the det stack ends.
macro_rules! copying_calls {
    ($cpu:ident; $($name:ident { $callee:ident $(, $base:ident)? } => $call:ident($det_top:expr);)*) => {
        handlers! { $cpu; $(
            $name { $callee, $($base,)? inputs, continuation } => {
                let _ = continuation;
                let det_top = $det_top;
                $call($cpu, *$callee, inputs, det_top)
            };
        )* }
    };
}

copying_calls! { cpu;
    CallClosure { closure, base } => call_det(end_of_frame(cpu, *base));
    CallNondet { procedure, base } => call_nondet(end_of_frame(cpu, *base));
    CallNondetClosure { closure, base } => call_nondet(end_of_frame(cpu, *base));
    NondetCallDet { procedure } => call_det(cpu.frame.det_top());
    NondetCallDetClosure { closure } => call_det(cpu.frame.det_top());
    NondetCall { procedure } => call_nondet(cpu.frame.det_top());
    NondetCallClosure { closure } => call_nondet(cpu.frame.det_top());
}

/// The address of a procedure, or the slot of a closure.
trait Callee: Copy {
    /// Writes all the callee's inputs from `first` on, and gives its address and their number.
    fn prepare(self, cpu: &Cpu<'_>, inputs: &List<In>, first: Address) -> (usize, usize);
}

impl Callee for usize {
    #[inline(always)]
    fn prepare(self, cpu: &Cpu<'_>, inputs: &List<In>, first: Address) -> (usize, usize) {
        pass(cpu, inputs.items(), first);
        (self, inputs.items().len())
    }
}

impl Callee for In {
    #[inline(always)]
    fn prepare(self, cpu: &Cpu<'_>, inputs: &List<In>, first: Address) -> (usize, usize) {
        let closure = cpu.get(self);
        let (entry, captured) = open(cpu, closure, inputs);
        copy(Address(closure.0 as usize).plus(1), first, captured);
        pass(cpu, inputs.items(), first.plus(captured));
        (entry.address, entry.input_count)
    }
}

/// The closure's procedure, and how many values it has captured.
#[inline(always)]
fn open(cpu: &Cpu<'_>, closure: Word, inputs: &List<In>) -> (Entry, usize) {
    let entry = entry(cpu, closure.field(0).0 as usize);
    (entry, entry.input_count - inputs.items().len())
}

#[inline(always)]
fn entry(cpu: &Cpu<'_>, procedure: usize) -> Entry {
    debug_assert!(procedure < cpu.state.code.entries.len());
    // SAFETY: the linker gives code to every procedure that a closure or a method names.
    unsafe { *cpu.state.code.entries.get_unchecked(procedure) }
}

/// Copies slots of the current frame to consecutive words.
#[inline(always)]
pub(super) fn pass(cpu: &Cpu<'_>, slots: &[In], first: Address) {
    for (index, &slot) in slots.iter().enumerate() {
        keep_as_written();
        first.set(index, cpu.get(slot));
    }
}

/// Copies upwards from the first word, so `to` may overlap `from` if it is lower.
#[inline(always)]
fn copy(from: Address, to: Address, count: usize) {
    for index in 0..count {
        keep_as_written();
        to.set(index, from.get(index));
    }
}

#[inline(always)]
fn end_of_frame(cpu: &Cpu<'_>, base: Slot) -> Address {
    cpu.frame.plus(base.0 as usize)
}

#[inline(always)]
fn enter(cpu: &mut Cpu<'_>, procedure: usize, frame: Address) -> Flow {
    frame.set_link(Slot::SUCCIP.0 as usize, cpu.ip);
    frame.set_link(Slot::SUCCFR.0 as usize, cpu.frame.0);
    cpu.frame = frame;
    cpu.ip = procedure;
    Flow::Onward
}

#[inline(always)]
fn call_in_place(cpu: &mut Cpu<'_>, procedure: usize, base: Slot) -> Flow {
    let frame = end_of_frame(cpu, base);
    if frame > cpu.state.stacks.det.limit {
        return Flow::retry(Trap::GrowStacks);
    }
    enter(cpu, procedure, frame)
}

#[inline(always)]
fn call_det(cpu: &mut Cpu<'_>, callee: impl Callee, inputs: &List<In>, frame: Address) -> Flow {
    if frame > cpu.state.stacks.det.limit {
        return Flow::retry(Trap::GrowStacks);
    }
    let (procedure, _) = callee.prepare(cpu, inputs, frame.plus(DET_HEADER));
    enter(cpu, procedure, frame)
}

/// The callee's first instruction claims the frame, and checks the stack's limit.
#[inline(always)]
fn call_nondet(
    cpu: &mut Cpu<'_>,
    callee: impl Callee,
    inputs: &List<In>,
    det_top: Address,
) -> Flow {
    let frame = cpu.state.position.nondet_top;
    frame.set_link(Slot::DET_TOP.0 as usize, det_top.0);
    let (procedure, _) = callee.prepare(cpu, inputs, frame.plus(NONDET_HEADER));
    enter(cpu, procedure, frame)
}

/// The callee gets this frame's header, so that its solutions go straight to our caller.
#[inline(always)]
fn last_call_nondet(
    cpu: &mut Cpu<'_>,
    callee: impl Callee,
    inputs: &List<In>,
    reuses_frame: bool,
) -> Flow {
    let fresh = cpu.state.position.nondet_top;
    let (procedure, count) = callee.prepare(cpu, inputs, fresh.plus(NONDET_HEADER));
    if reuses_frame {
        let first_input = cpu.frame.plus(NONDET_HEADER);
        copy(fresh.plus(NONDET_HEADER), first_input, count);
    } else {
        for index in 0..NONDET_HEADER {
            fresh.set(index, cpu.frame.get(index));
        }
        cpu.frame = fresh;
    }
    cpu.ip = procedure;
    Flow::Onward
}

/// Goes back to the caller's frame and the end of its call instruction.
#[inline(always)]
fn leave<'code>(cpu: &mut Cpu<'_>) -> &'code ReturnPoint {
    cpu.ip = cpu.frame.succip();
    cpu.frame = cpu.frame.succfr();
    ReturnPoint::before(cpu.ip)
}

/// The results' slots may lie in the frame that is left, so all values are read first.
#[inline(always)]
fn succeed<const COUNT: usize>(cpu: &mut Cpu<'_>, slots: &[In; COUNT]) -> Flow {
    let read = |index| {
        if index < COUNT {
            cpu.get(slots[index])
        } else {
            Word::ZERO
        }
    };
    let values = [read(0), read(1), read(2)];
    let results = &leave(cpu).first_results;
    for index in 0..COUNT {
        cpu.set(results[index], values[index]);
    }
    Flow::Jumped
}
