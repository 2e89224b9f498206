//! The nondet stack: its frames, choices, commits and exception handlers.
//!
//! Backtracking pops the newest choice and everything above it. A frame is therefore needed only
//! while it runs, while a callee may return to it, or while a choice lies above it.

use crate::heap::Word;
use crate::interpreter::dispatch::{Cpu, Flow, Trap};
use crate::interpreter::stacks::{Address, CHOICE_WORDS, HANDLER_BIT, PREVFR, REDOFR, REDOIP};

handlers! { cpu;
    EnterNondet { end } => {
        let top = cpu.frame.plus(end.0 as usize);
        cpu.state.position.nondet_top = top;
        if top > cpu.state.stacks.nondet.limit {
            return Flow::retry(Trap::GrowStacks);
        }
        Flow::Onward
    };
    JumpIfNeeded { target } => cpu.jump_if(cpu.state.position.choice > cpu.frame, *target);
    Release {} => {
        let position = &mut cpu.state.position;
        if position.choice < cpu.frame {
            position.nondet_top = cpu.frame;
        }
        Flow::Onward
    };
    PushChoice { target } => match push(cpu, cpu.address_of(*target)) {
        Some(_) => Flow::Onward,
        None => Flow::retry(Trap::GrowStacks),
    };
    PushMark { mark, target } => match push(cpu, cpu.address_of(*target)) {
        Some(choice) => cpu.set(*mark, choice),
        None => Flow::retry(Trap::GrowStacks),
    };
    PushHandler { mark, target } => match push(cpu, cpu.address_of(*target) | HANDLER_BIT) {
        Some(choice) => cpu.set(*mark, choice),
        None => Flow::retry(Trap::GrowStacks),
    };
    Backtrack {} => {
        let choice = cpu.state.position.choice;
        cpu.ip = choice.link(REDOIP).0;
        cpu.frame = choice.link(REDOFR);
        debug_assert_eq!(cpu.ip & HANDLER_BIT, 0, "a try's condition is committed");
        pop_through(cpu, choice);
        Flow::Jumped
    };
    Cut { mark } => {
        pop_through(cpu, cpu.frame.link(mark.0 as usize));
        Flow::Onward
    };
    SoftCut { mark } => {
        let choice = cpu.frame.link(mark.0 as usize);
        if choice == cpu.state.position.choice {
            // No solution of the condition is left, so nothing above the choice is in use.
            pop_through(cpu, choice);
        } else {
            choice.set_link(REDOIP, cpu.state.code.backtrack);
        }
        Flow::Onward
    };
    Throw { exception, label } => {
        cpu.state.exception = cpu.get(*exception);
        cpu.state.label = *label;
        Flow::retry(Trap::Throw)
    };
    Catch { to } => cpu.set(*to, cpu.state.exception);
}

/// The new choice, or `None` if the stack must grow first.
#[inline(always)]
fn push(cpu: &mut Cpu<'_>, redoip: usize) -> Option<Word> {
    let position = &mut cpu.state.position;
    let choice = position.nondet_top;
    if choice > cpu.state.stacks.nondet.limit {
        std::hint::cold_path();
        return None;
    }
    choice.set_link(PREVFR, position.choice.0);
    choice.set_link(REDOIP, redoip);
    choice.set_link(REDOFR, cpu.frame.0);
    position.choice = choice;
    position.nondet_top = choice.plus(CHOICE_WORDS);
    Some(Word(choice.0 as u64))
}

#[inline(always)]
fn pop_through(cpu: &mut Cpu<'_>, choice: Address) {
    cpu.state.position.choice = choice.link(PREVFR);
    cpu.state.position.nondet_top = choice;
}
