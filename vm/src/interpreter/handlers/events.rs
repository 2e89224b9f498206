//! Events. One that nobody waits for burns a unit of fuel, and goes on.

use std::sync::atomic::Ordering;

use crate::heap::{Word, prefetch};
use crate::interpreter::dispatch::{Cpu, Flow, Trap};
use crate::interpreter::encoding::EventPoint;

const BYTES_FETCHED_AHEAD: usize = 2048;

handlers! { cpu;
    CallEvent { label, trace } => {
        let slots = cpu.frame.plus(trace.0 as usize);
        let position = &mut cpu.state.position;
        position.calls += 1;
        position.depth += 1;
        let number = cpu.state.horizon.wrapping_sub(cpu.fuel as u64).wrapping_add(1);
        slots.set(0, Word(number));
        slots.set(1, Word(position.calls));
        slots.set(2, Word(position.depth));
        event(cpu, label, false)
    };
    RedoEvent { label } => {
        cpu.state.position.depth += 1;
        event(cpu, label, false)
    };
    FinalEvent { label } => {
        // Traced loops keep their frames, so returns come in long runs, each waiting for the last.
        prefetch(cpu.frame.0.wrapping_sub(BYTES_FETCHED_AHEAD) as *const Word);
        cpu.state.position.depth -= 1;
        event(cpu, label, cpu.state.position.depth < cpu.state.trap_depth)
    };
    InternalEvent { label } => event(cpu, label, false);
    Poll {} => {
        if cpu.state.interrupt.load(Ordering::Relaxed) {
            std::hint::cold_path();
            return Flow::Trap(Trap::Interrupt);
        }
        Flow::Onward
    };
}

#[inline(always)]
fn event(cpu: &mut Cpu<'_>, point: &EventPoint, is_shallow: bool) -> Flow {
    cpu.fuel -= point.cost;
    if cpu.fuel <= 0 || is_shallow {
        std::hint::cold_path();
        cpu.state.label = point.label;
        return Flow::Trap(Trap::Event);
    }
    Flow::Onward
}
