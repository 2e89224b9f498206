//! Thread switches, which are all traps.

use crate::bytecode::In;
use crate::interpreter::dispatch::{Cpu, Flow, Trap};
use crate::interpreter::threads::Request;

handlers! { cpu;
    ResumeThread { holder, next } => suspend(cpu, *holder, Request::Resume(cpu.get(*next)));
    BeginThread { holder, closure } => suspend(cpu, *holder, Request::Begin(cpu.get(*closure)));
    Deadlock { holder, threads } => suspend(cpu, *holder, Request::Deadlock(cpu.get(*threads)));
}

#[inline(always)]
fn suspend(cpu: &mut Cpu<'_>, holder: In, request: Request) -> Flow {
    if cpu.state.runtime.heap.wants_collection() {
        return Flow::retry(Trap::Collect);
    }
    cpu.state.wanted_switch = (cpu.get(holder), request);
    Flow::Trap(Trap::SwitchThreads)
}
