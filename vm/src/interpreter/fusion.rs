//! Handlers that run several instructions with no dispatch between them.
//!
//! Fusing changes nothing but the handler's address in the first instruction. The others stay
//! whole, so a jump or a trap may land on any of them.

use super::dispatch::{Cpu, Flow, Handler, Step, handler};
use super::encoding::encoded;
use crate::bytecode::{Opcode, instruction_table};

struct Then<First, Rest>(First, Rest);

impl<First: Step, Rest: Step> Step for Then<First, Rest> {
    #[inline(always)]
    unsafe fn step(cpu: &mut Cpu<'_>) -> Flow {
        // SAFETY: the loader chose this handler because `Rest` is what lies onward of `First`.
        unsafe {
            match First::step(cpu) {
                Flow::Onward => Rest::step(cpu),
                other => other,
            }
        }
    }
}

macro_rules! define_single {
    ($($(#[$meaning:meta])* $name:ident { $($operands:tt)* })*) => {
        fn single(opcode: Opcode) -> Handler {
            match opcode {
                $(Opcode::$name => handler::<encoded::$name>,)*
            }
        }
    };
}

instruction_table!(define_single);

/// The handler for the longest start of `run` that has one.
pub(super) fn best_handler(mut run: impl Iterator<Item = Opcode> + Clone) -> Handler {
    let first = run.next().unwrap_or(Opcode::Unreachable);
    match (first, run.next()) {
        (Opcode::Move, Some(Opcode::Move)) => handler::<Then<encoded::Move, encoded::Move>>,
        _ => single(first),
    }
}
