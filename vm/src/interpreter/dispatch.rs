//! How control goes from one instruction to the next.
//!
//! Each instruction starts with the address of its handler. In an optimised build a handler ends
//! by calling the next one, which compiles to a jump with the registers in place. Elsewhere it
//! returns to a loop. Whatever is rare or slow is a trap: handlers return, and `run` deals with it.

use super::encoding::{HANDLER_BYTES, Offset};
use super::stacks::Address;
use super::state::State;
use crate::bytecode::{In, Out};
use crate::heap::Word;

/// Why handlers stopped running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Trap {
    /// Nothing is the matter: run the next handler.
    #[cfg(not(threaded))]
    Next,
    Allocate,
    Collect,
    GrowStacks,
    FindMethod,
    SwitchThreads,
    Event,
    Probe,
    Interrupt,
    Throw,
    Fault,
    BadIndex,
    Unreachable,
    Succeeded,
    Failed,
}

/// How an instruction ended.
pub(super) enum Flow {
    /// Control goes to the instruction that `code::run_from` predicts.
    Onward,
    /// Control goes to some other instruction.
    Jumped,
    /// The same, to one that has this handler.
    Switched(Handler),
    /// Trap, and go on after this instruction.
    Trap(Trap),
    /// Trap, and then run this instruction again. It has had no effect yet.
    Retry(Trap),
    /// Run this instruction again with this handler. A call anywhere in a handler makes it save
    /// registers on every path, so the rare path that needs one gets a handler of its own.
    Instead(Handler),
}

impl Flow {
    #[inline(always)]
    pub(super) fn retry(trap: Trap) -> Flow {
        std::hint::cold_path();
        Flow::Retry(trap)
    }

    #[inline(always)]
    pub(super) fn slowly<Operands>() -> Flow
    where
        Slow<Operands>: Execute,
    {
        Flow::Instead(handler::<Slow<Operands>>)
    }
}

/// The rare path of an instruction with these operands.
#[repr(transparent)]
pub(super) struct Slow<Operands>(pub(super) Operands);

/// The state as a handler sees it. It is never in memory: all that takes it is inlined.
pub(super) struct Cpu<'a> {
    /// While an instruction runs, the address of the next one.
    pub(super) ip: usize,
    pub(super) frame: Address,
    pub(super) fuel: i64,
    pub(super) state: &'a mut State,
}

impl Cpu<'_> {
    #[inline(always)]
    pub(super) fn get(&self, slot: In) -> Word {
        self.frame.get(slot.0 as usize)
    }

    #[inline(always)]
    pub(super) fn set(&mut self, slot: Out, value: Word) -> Flow {
        self.frame.set(slot.0 as usize, value);
        Flow::Onward
    }

    #[inline(always)]
    pub(super) fn address_of(&self, target: Offset) -> usize {
        self.ip.wrapping_add_signed(target.0 as isize)
    }

    #[inline(always)]
    pub(super) fn jump(&mut self, target: Offset) -> Flow {
        self.ip = self.address_of(target);
        Flow::Jumped
    }

    #[inline(always)]
    pub(super) fn jump_if(&mut self, condition: bool, target: Offset) -> Flow {
        if !condition {
            return Flow::Onward;
        }
        keep_as_written();
        self.jump(target)
    }
}

/// Stops the compiler from making a conditional move of a branch, which the processor could not
/// predict, and from vectorising a loop that runs two or three times.
#[inline(always)]
pub(super) fn keep_as_written() {
    #[cfg(threaded)]
    // SAFETY: there is no instruction.
    unsafe {
        std::arch::asm!("", options(nomem, nostack, preserves_flags));
    }
}

/// What one instruction does, given its operands.
pub(super) trait Execute {
    fn execute(&self, cpu: &mut Cpu<'_>) -> Flow;
}

/// One instruction, or several that run one after the other.
pub(super) trait Step {
    /// # Safety
    /// `cpu.ip` must be the address of such an instruction.
    unsafe fn step(cpu: &mut Cpu<'_>) -> Flow;
}

impl<Operands: Execute> Step for Operands {
    #[inline(always)]
    unsafe fn step(cpu: &mut Cpu<'_>) -> Flow {
        let start = cpu.ip;
        // SAFETY: the caller's promise.
        let operands = unsafe { &*((start + HANDLER_BYTES) as *const Operands) };
        cpu.ip = start + HANDLER_BYTES + size_of::<Operands>();
        let flow = operands.execute(cpu);
        if let Flow::Retry(_) | Flow::Instead(_) = flow {
            cpu.ip = start;
        }
        flow
    }
}

pub(super) type Handler = unsafe fn(usize, Address, &mut State, i64) -> Trap;

/// No local of a handler may have its address passed to a function that is not inlined, or the
/// last call would stay a call. `benches/jumps` looks for such calls in a release build.
///
/// # Safety
/// `ip` must be the address of the instructions that `Steps` stands for, and `frame` their frame.
#[inline(never)]
pub(super) unsafe fn handler<Steps: Step>(
    ip: usize,
    frame: Address,
    state: &mut State,
    fuel: i64,
) -> Trap {
    let mut cpu = Cpu {
        ip,
        frame,
        fuel,
        state,
    };
    // SAFETY: the caller's promise.
    match unsafe { Steps::step(&mut cpu) } {
        #[cfg(threaded)]
        // SAFETY: a step leaves `ip` at an instruction, and `frame` at its frame.
        Flow::Onward | Flow::Jumped => unsafe { enter(cpu.ip, cpu.frame, cpu.state, cpu.fuel) },
        #[cfg(not(threaded))]
        Flow::Onward | Flow::Jumped => leave(cpu, Trap::Next),
        #[cfg(threaded)]
        // SAFETY: the loader paired this handler with the address that `ip` now holds.
        Flow::Switched(next) => unsafe { next(cpu.ip, cpu.frame, cpu.state, cpu.fuel) },
        #[cfg(not(threaded))]
        Flow::Switched(_next) => leave(cpu, Trap::Next),
        // SAFETY: `ip` is back at the instruction, whose operands that handler shares.
        Flow::Instead(slow) => unsafe { slow(cpu.ip, cpu.frame, cpu.state, cpu.fuel) },
        Flow::Trap(trap) | Flow::Retry(trap) => leave(cpu, trap),
    }
}

#[inline(always)]
unsafe fn enter(ip: usize, frame: Address, state: &mut State, fuel: i64) -> Trap {
    // SAFETY: the loader wrote a handler that suits the instruction at its start.
    unsafe { (*(ip as *const Handler))(ip, frame, state, fuel) }
}

#[inline(always)]
fn leave(cpu: Cpu<'_>, trap: Trap) -> Trap {
    cpu.state.position.ip = cpu.ip;
    cpu.state.position.frame = cpu.frame;
    cpu.state.fuel = cpu.fuel;
    trap
}

/// Runs instructions from the state's position until one traps.
pub(super) fn run_until_trap(state: &mut State) -> Trap {
    // SAFETY: the position is always at a loaded instruction, with its frame.
    let run = |state: &mut State| unsafe {
        enter(state.position.ip, state.position.frame, state, state.fuel)
    };
    #[cfg(threaded)]
    return run(state);
    #[cfg(not(threaded))]
    loop {
        match run(state) {
            Trap::Next => {}
            trap => return trap,
        }
    }
}
