//! Handlers that run several instructions with no dispatch between them.
//!
//! Fusing changes nothing but the handler's address in the first instruction. The others stay
//! whole, so a jump or a trap may land on any of them.

use smallvec::SmallVec;

use super::dispatch::{Cpu, Flow, Handler, Step, handler};
use super::encoding::encoded;
use crate::bytecode::{Opcode, instruction_table};

/// No instruction at all.
struct Start;

impl Step for Start {
    #[inline(always)]
    unsafe fn step(_: &mut Cpu<'_>) -> Flow {
        Flow::Onward
    }
}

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

/// Gives `level!` the opcodes of a set, which is a name from here or a list.
macro_rules! with_set {
    (test $($rest:tt)*) => { level! { [JumpIfEqualConstant JumpIfNotEqualConstant JumpIfLessConstant
        JumpIfAtLeastConstant JumpIfEqual JumpIfNotEqual JumpIfLess JumpIfAtMost JumpUnlessTag] $($rest)* } };
    (common $($rest:tt)*) => { level! { [Move Constant Add AddConstant Subtract Multiply Jump
        JumpIfEqualConstant JumpIfNotEqualConstant JumpIfLessConstant JumpIfAtLeastConstant
        JumpIfEqual JumpIfNotEqual JumpIfLess JumpIfAtMost JumpUnlessTag
        Build2 Build3 Unpack1 Unpack2 Unpack3 Call LastCall InternalEvent] $($rest)* } };
    ([$($opcode:ident)*] $($rest:tt)*) => { level! { [$($opcode)*] $($rest)* } };
}

/// Defines `level`, which extends the steps `Done` by one opcode from each remaining set.
macro_rules! level {
    ([$($opcode:ident)*] $($rest:tt)*) => {
        fn level<Done: Step>(run: &[Opcode]) -> Option<Handler> {
            level!(@next $($rest)*);
            match run.first()? {
                $(Opcode::$opcode => level::<Then<Done, encoded::$opcode>>(&run[1..]),)*
                _ => None,
            }
        }
    };
    (@next) => {
        fn level<Done: Step>(_: &[Opcode]) -> Option<Handler> {
            Some(handler::<Done>)
        }
    };
    (@next $($rest:tt)+) => { with_set!($($rest)+); };
}

type Pattern = fn(&[Opcode]) -> Option<Handler>;

/// Each pattern is a sequence of sets. It has a handler for every choice of one opcode from each.
macro_rules! patterns {
    ($(($($set:tt)+))*) => {
        const PATTERNS: &[Pattern] = &[$({
            with_set!($($set)+);
            level::<Start>
        }),*];
    };
}

#[cfg(threaded)]
patterns! {
    (common common)
}

// Other builds are slow anyway. They fuse a few, so that their tests cover fusing.
#[cfg(not(threaded))]
patterns! {
    ([Move] [Call LastCall] test)
    ([Jump InternalEvent Unpack2] common)
}

const LONGEST: usize = 8;

/// The handler for the first pattern that starts `run`, or else for its first instruction.
pub(super) fn best_handler(run: impl Iterator<Item = Opcode>) -> Handler {
    let run: SmallVec<[Opcode; LONGEST]> = run.take(LONGEST).collect();
    let fused = PATTERNS.iter().find_map(|pattern| pattern(&run));
    fused.unwrap_or_else(|| single(run[0]))
}
