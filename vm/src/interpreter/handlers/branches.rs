//! Jumps, tests and switches.

use rustc_hash::FxHashMap;

use crate::heap::Word;
use crate::interpreter::dispatch::{Cpu, Flow};
use crate::interpreter::encoding::{Destination, List, Offset};

handlers! { cpu;
    Jump { target } => {
        cpu.jump(*target);
        Flow::Onward
    };
    JumpIfTag { value, constants, tag, target } =>
        cpu.jump_if(has_tag(cpu.get(*value), *constants, *tag), *target);
    JumpUnlessTag { value, constants, tag, target } =>
        cpu.jump_if(!has_tag(cpu.get(*value), *constants, *tag), *target);
    SwitchUnion { value, constants, targets } => {
        let (value, constants) = (cpu.get(*value), u64::from(*constants));
        let cell_index = constants + u64::from(value.tag());
        let index = std::hint::select_unpredictable(value.0 < constants, value.0, cell_index);
        debug_assert!((index as usize) < targets.items().len());
        // SAFETY: the table has a target for each constant and for all eight tags.
        go_to(cpu, unsafe { targets.items().get_unchecked(index as usize) })
    };
    SwitchRange { value, lowest, targets, default } => {
        match targets.items().get(cpu.get(*value).0.wrapping_sub(*lowest) as usize) {
            Some(destination) => go_to(cpu, destination),
            None => cpu.jump(*default),
        }
    };
    SwitchSorted { value, keys, targets, default } =>
        switch(cpu, find_key(keys.items(), cpu.get(*value)), targets, *default);
    SwitchString { value, cases, targets, default } => {
        // SAFETY: the encoder keeps the cases for as long as the code.
        let cases = unsafe { &**cases };
        switch(cpu, find_string(cases, cpu.get(*value)), targets, *default)
    };
}

macro_rules! comparisons {
    ($(|$left:ident, $right:ident| $holds:expr => $($on_slots:ident)?, $($on_constant:ident)?;)*) => {
        handlers! { cpu; $(
            $($on_slots { left, right, target } => {
                let ($left, $right) = (cpu.get(*left), cpu.get(*right));
                cpu.jump_if($holds, *target)
            };)?
            $($on_constant { left, right, target } => {
                let ($left, $right) = (cpu.get(*left), Word(*right));
                cpu.jump_if($holds, *target)
            };)?
        )* }
    };
}

comparisons! {
    |a, b| a == b => JumpIfEqual, JumpIfEqualConstant;
    |a, b| a != b => JumpIfNotEqual, JumpIfNotEqualConstant;
    |a, b| a.int() < b.int() => JumpIfLess, JumpIfLessConstant;
    |a, b| a.int() <= b.int() => JumpIfAtMost, ;
    |a, b| a.int() >= b.int() => , JumpIfAtLeastConstant;
    |a, b| a.0 < b.0 => JumpIfBelow, JumpIfBelowConstant;
    |a, b| a.0 <= b.0 => JumpIfNotAbove, ;
    |a, b| a.0 >= b.0 => , JumpIfNotBelowConstant;
    |a, b| a.float() != b.float() => JumpUnlessFloatEqual, ;
    |a, b| !a.float().lt(&b.float()) => JumpUnlessFloatLess, ;
    |a, b| !a.float().le(&b.float()) => JumpUnlessFloatAtMost, ;
}

#[inline(always)]
fn has_tag(value: Word, constants: u32, tag: u32) -> bool {
    u32::from(value.tag()) == tag && value.0 >= u64::from(constants)
}

#[inline(always)]
fn go_to(cpu: &mut Cpu<'_>, destination: &Destination) -> Flow {
    cpu.ip = destination.address;
    Flow::Switched(destination.handler)
}

#[inline(always)]
fn switch(cpu: &mut Cpu<'_>, index: usize, targets: &List<Offset>, default: Offset) -> Flow {
    cpu.jump(targets.items().get(index).copied().unwrap_or(default))
}

#[inline(never)]
fn find_key(keys: &[u64], value: Word) -> usize {
    keys.binary_search(&value.0).unwrap_or(usize::MAX)
}

#[inline(never)]
fn find_string(cases: &FxHashMap<Box<[u8]>, u32>, string: Word) -> usize {
    let found = cases.get(string.bytes());
    found.map_or(usize::MAX, |&index| index as usize)
}
