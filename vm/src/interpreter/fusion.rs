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
    ([$($opcode:ident)*] $($rest:tt)*) => { level! { [$($opcode)*] $($rest)* } };
    (test $($rest:tt)*) => { level! { [
        JumpIfEqualConstant JumpIfNotEqualConstant JumpIfLessConstant JumpIfAtLeastConstant
        JumpIfEqual JumpIfNotEqual JumpIfLess JumpIfAtMost JumpUnlessTag
    ] $($rest)* } };
    // What most procedures start with.
    (entry $($rest:tt)*) => { level! { [
        JumpIfEqualConstant JumpIfLess JumpIfAtMost JumpIfAtLeastConstant SwitchUnion
    ] $($rest)* } };
    (call $($rest:tt)*) => { level! { [Call LastCall] $($rest)* } };
    (argument $($rest:tt)*) => { level! { [Move AddConstant] $($rest)* } };
    (arithmetic $($rest:tt)*) => { level! { [Add AddConstant Subtract Multiply] $($rest)* } };
    (float $($rest:tt)*) => { level! { [FloatAdd FloatSubtract FloatMultiply] $($rest)* } };
    (value $($rest:tt)*) => { level! { [
        Move Constant Add AddConstant Subtract Build1 Build2 Build3 Unpack1 Unpack2 Unpack3
    ] $($rest)* } };
    (return $($rest:tt)*) => { level! { [Return0 Return1 Return2] $($rest)* } };
    // What often follows a probe.
    (probed $($rest:tt)*) => { level! { [
        Move Constant Add AddConstant Subtract Unpack2 Jump Call LastCall Return1 ProbeCount
        JumpIfEqualConstant JumpIfNotEqualConstant JumpIfLess JumpIfAtMost JumpIfAtLeastConstant
    ] $($rest)* } };
    // What often starts a pair, and what often ends one.
    (first $($rest:tt)*) => { level! { [
        Move Constant Add AddConstant Subtract Multiply MultiplyConstant AndConstant
        RemainderConstant ModConstant Build1 Build2 Build3 Build4 BuildWithConstant Fill
        Unpack1 Unpack2 Unpack3 Unpack4 ArrayLookup Jump Call LastCall InternalEvent
        JumpIfEqualConstant JumpIfNotEqualConstant JumpIfLessConstant JumpIfAtLeastConstant
        JumpIfEqual JumpIfNotEqual JumpIfLess JumpIfAtMost JumpUnlessTag
    ] $($rest)* } };
    (second $($rest:tt)*) => { level! { [
        Move Constant Add AddConstant Subtract Multiply MultiplyConstant ModConstant
        Build1 Build2 Build3 Unpack1 Unpack2 Unpack3 Size Jump Call LastCall Return1 Return2
        InternalEvent SwitchUnion
        JumpIfEqualConstant JumpIfNotEqualConstant JumpIfLessConstant JumpIfAtLeastConstant
        JumpIfEqual JumpIfNotEqual JumpIfLess JumpIfAtMost JumpUnlessTag
    ] $($rest)* } };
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

// The longer patterns come first, since the first that fits is used.
#[cfg(threaded)]
patterns! {
    // Traced calls and returns.
    (argument argument argument [Call] [CallEvent] [JumpIfEqualConstant InternalEvent])
    (argument argument [Call] [CallEvent] [JumpIfEqualConstant InternalEvent SwitchUnion])
    (argument [Call] [CallEvent] [JumpIfEqualConstant InternalEvent SwitchUnion])
    ([Call] [CallEvent] [JumpIfEqualConstant InternalEvent SwitchUnion])
    (argument argument [Call] [CallEvent])
    ([InternalEvent] [Move Constant] [FinalEvent] return)
    ([Move Add AddConstant Build1 Build2 Build3] [Jump] [FinalEvent] return)
    ([Move Constant Add Build2 Jump InternalEvent] [FinalEvent] return)
    ([FinalEvent] [PushChoice] return)
    ([FinalEvent RedoEvent] [Return0 Return1 Return2 Fail Backtrack])
    ([NondetCall] [EnterNondet] [CallEvent] [PushChoice])
    ([InternalEvent] [Unpack2 Add Subtract] [InternalEvent Move])
    ([InternalEvent] test [InternalEvent])
    ([Call NondetCallDet CallClosure CallMethod] [CallEvent])

    // Calls and branches that are counted.
    ([ProbeEnter ProbeEnterLast] argument argument call)
    ([ProbeEnter ProbeEnterLast] argument call)
    ([ProbeEnter ProbeEnterLast ProbeCount ProbeExit ProbeWords] probed)
    ([ProbeSuspend] [PushChoice])
    ([ProbeRedo ProbeFail] [Backtrack])
    ([Call LastCall ProbeCount] [ProbeCount] test)
    (test [ProbeCount])
    ([Move AddConstant Add Subtract Unpack2 Build2 Fill Jump] [ProbeEnter ProbeEnterLast ProbeCount ProbeWords])

    // Loops that build their result.
    ([BuildWithConstant Build2 Build3] [Fill] [Move] [LastCall] entry)
    ([Unpack2] [BuildWithConstant] [Fill] [Move] [LastCall] [JumpIfEqualConstant])
    ([Fill] [Move] [LastCall] entry)
    ([Move Constant] [Fill] [Return0])

    // Calls, with their last arguments and the callee's first test.
    (argument argument argument call entry)
    ([Move AddConstant Add Unpack2] [Move AddConstant Add] call entry)
    (value call entry)
    (argument argument call)
    ([Move AddConstant Constant] [Move Constant] [CallMethod])
    ([Move AddConstant Constant] [Move Constant] [Move Constant])

    // Nondet calls and solutions.
    ([JumpIfNeeded] [Move] [LastCall] [EnterNondet] entry)
    ([AddConstant Build2 Move] [JumpIfNeeded])
    ([NondetCall NondetLastCall LastCall] [EnterNondet] entry)
    ([Constant Move] [NondetCallDet] entry)
    ([NondetCallDet] entry)
    ([Build2 Move] [Release] return)
    ([Unpack2] [PushChoice] return)
    ([PushChoice Release] return)

    // Arrays and strings, with their checks.
    ([Size] [JumpIfNotAbove] [Constant] [ArraySet])
    ([Size] [JumpIfNotAbove] [ArrayLookup ArraySet])
    ([AsciiAt] [AddConstant] [Jump])
    ([AsciiAt] [Jump])
    ([CompareStrings] [JumpIfEqualConstant JumpIfNotEqualConstant])

    // Mutable cells, whose usual case jumps over the general one.
    ([GlobalGet GlobalSet Update] [Jump] value)
    ([GlobalGet GlobalSet Update] [Jump])
    // Arithmetic, and tests of its results.
    ([Unpack2 Add Multiply] arithmetic test)
    (arithmetic test [Add AddConstant Subtract])
    (arithmetic arithmetic arithmetic)
    ([Add AddConstant Build1 Build2] [Add AddConstant Build1 Build2] [Return1])
    (float float float)
    ([FloatAdd FloatSubtract FloatMultiply FloatMultiplyConstant FloatDivide Constant]
        [FloatAdd FloatSubtract FloatMultiply FloatMultiplyConstant FloatDivide
            JumpUnlessFloatLess JumpUnlessFloatAtMost])
    (float [Move Constant AddConstant])

    ([TypeArgument] [TypeArgument Unpack2])
    (first second)
}

// Other builds are slow anyway. They fuse a few, so that their tests cover fusing.
#[cfg(not(threaded))]
patterns! {
    ([Move] [Call LastCall] test)
    ([Jump InternalEvent Unpack2] value)
}

const LONGEST: usize = 8;

/// The handler for the first pattern that starts `run`, or else for its first instruction.
pub(super) fn best_handler(run: impl Iterator<Item = Opcode>) -> Handler {
    let run: SmallVec<[Opcode; LONGEST]> = run.take(LONGEST).collect();
    let fused = PATTERNS.iter().find_map(|pattern| pattern(&run));
    fused.unwrap_or_else(|| single(run[0]))
}
