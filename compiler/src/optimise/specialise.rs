//! Variants of procedures for callers that know a descriptor or a closure, or that have no use for
//! an argument, such as the I/O state.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::facts::Fact;
use super::fold;
use super::interest::Interest;
use super::simplify::Simplifier;
use crate::lowered::{
    Call, Callee, Constant, Goal, Leaf, Model, Operand, Procedure, ProcedureNumber, Test, Var,
};

/// These bounds end the variants that polymorphic recursion and continuations would make for ever.
const MOST_VARIANTS: u32 = 128;
const DEEPEST_CLOSURE: u32 = 2;

/// What a variant knows about one input.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Shape {
    /// Nothing: it is passed.
    Passed,
    Constant(Constant),
    /// A closure of this procedure. What it captured is passed in its stead.
    Closure(ProcedureNumber, Vec<Shape>),
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Variant {
    pub(super) base: ProcedureNumber,
    inputs: Vec<Shape>,
    returned: Vec<bool>,
}

#[derive(Default)]
pub(super) struct Variants {
    numbers: FxHashMap<Rc<Variant>, ProcedureNumber>,
    by_number: FxHashMap<ProcedureNumber, Rc<Variant>>,
    counts: FxHashMap<ProcedureNumber, u32>,
}

impl Variants {
    pub(super) fn get(&self, number: ProcedureNumber) -> Option<Rc<Variant>> {
        self.by_number.get(&number).cloned()
    }

    fn number(
        &mut self,
        variant: Variant,
        reserve: impl FnOnce() -> ProcedureNumber,
    ) -> Option<ProcedureNumber> {
        if let Some(&number) = self.numbers.get(&variant) {
            return Some(number);
        }
        let count = self.counts.entry(variant.base).or_default();
        if *count == MOST_VARIANTS {
            return None;
        }
        *count += 1;
        let (variant, number) = (Rc::new(variant), reserve());
        self.numbers.insert(Rc::clone(&variant), number);
        self.by_number.insert(number, variant);
        Some(number)
    }
}

/// Makes a call direct if its closure or its instance is known.
pub(super) fn find_callee(simplifier: &mut Simplifier, call: &mut Call) {
    if !simplifier.optimiser.passes.specialise {
        return;
    }
    match &call.callee {
        Callee::Closure(closure) => {
            if let Fact::Closure(procedure, captured) = simplifier
                .facts
                .about(*closure, &simplifier.lowerer.statics)
            {
                call.inputs.splice(
                    0..0,
                    captured
                        .iter()
                        .map(|&value| simplifier.facts.resolve(value)),
                );
                call.callee = Callee::Procedure(procedure);
            }
        }
        Callee::Method { table, keys } => {
            if let Some(found) = fold::descriptors(keys)
                .and_then(|keys| simplifier.lowerer.find_method(*table, &keys))
            {
                call.callee = Callee::Procedure(found);
            }
        }
        Callee::Procedure(_) => {}
    }
}

/// The test that does for `unify`, if one value is a constant of a union.
pub(super) fn equality_with_constant(
    simplifier: &mut Simplifier,
    callee: ProcedureNumber,
    call: &Call,
) -> Option<Test> {
    let [Operand::Constant(Constant::Type(descriptor)), left, right] = call.inputs[..] else {
        return None;
    };
    let has_constant = [left, right]
        .iter()
        .any(|value| matches!(value, Operand::Constant(Constant::Word(_))));
    let applies = has_constant
        && simplifier.optimiser.passes.specialise
        && simplifier
            .lowerer
            .unifies_constants_as_words(callee, descriptor);
    applies.then_some(Test::Equal(left, right))
}

/// Chooses the best variant of the callee, and changes the call's arguments to suit it.
pub(super) fn call(
    simplifier: &mut Simplifier,
    base: ProcedureNumber,
    call: &mut Call,
    is_read: impl Fn(Var) -> bool,
) -> ProcedureNumber {
    let passes = simplifier.optimiser.passes;
    if simplifier.lowerer.is_generic_comparison(base) {
        return comparison(simplifier, base, call).unwrap_or(base);
    }
    if simplifier.lowerer.is_traced(base) {
        return base;
    }
    let interests = simplifier.optimiser.interests.of(simplifier.lowerer, base);
    let mut passed = Vec::with_capacity(call.inputs.len());
    let inputs = shapes(
        simplifier,
        &call.inputs,
        interests.as_deref(),
        0,
        &mut passed,
    );
    let returned: Vec<bool> = call
        .outputs
        .iter()
        .map(|&var| !passes.unused_arguments || is_read(var))
        .collect();
    if inputs.iter().all(|shape| *shape == Shape::Passed) && !returned.contains(&false) {
        return base;
    }
    let outputs = kept(&call.outputs, &returned);
    let variant = Variant {
        base,
        inputs,
        returned,
    };
    let Some(number) = simplifier
        .optimiser
        .variants
        .number(variant, || simplifier.lowerer.reserve_number())
    else {
        return base;
    };
    (call.inputs, call.outputs) = (passed, outputs);
    number
}

/// `unify` or `compare` of a known type has code of its own, which needs no descriptor.
fn comparison(
    simplifier: &mut Simplifier,
    generic: ProcedureNumber,
    call: &mut Call,
) -> Option<ProcedureNumber> {
    let descriptor = fold::descriptors(call.inputs.get(..1)?)
        .filter(|_| simplifier.optimiser.passes.specialise)?;
    let number = simplifier
        .lowerer
        .comparison_at_type(generic, descriptor[0])?;
    call.inputs.remove(0);
    Some(number)
}

fn kept(outputs: &[Var], returned: &[bool]) -> Vec<Var> {
    outputs
        .iter()
        .zip(returned)
        .filter_map(|(&var, &returned)| returned.then_some(var))
        .collect()
}

fn shapes(
    simplifier: &mut Simplifier,
    operands: &[Operand],
    interests: Option<&[Interest]>,
    depth: u32,
    passed: &mut Vec<Operand>,
) -> Vec<Shape> {
    let interest = |index| {
        interests
            .and_then(|interests| interests.get(index).copied())
            .unwrap_or(Interest::Decisive)
    };
    let shape = |(index, &operand)| shape(simplifier, operand, interest(index), depth, passed);
    operands.iter().enumerate().map(shape).collect()
}

fn shape(
    simplifier: &mut Simplifier,
    operand: Operand,
    interest: Interest,
    depth: u32,
    passed: &mut Vec<Operand>,
) -> Shape {
    let passes = simplifier.optimiser.passes;
    let operand = simplifier.facts.resolve(operand);
    if passes.unused_arguments && (operand == Operand::NOTHING || interest == Interest::Unused) {
        return Shape::Constant(Constant::Nothing);
    }
    if passes.specialise && interest == Interest::Decisive {
        match simplifier.facts.about(operand, &simplifier.lowerer.statics) {
            Fact::Is(Operand::Constant(known @ Constant::Type(descriptor)))
                if simplifier.lowerer.is_small_type(descriptor) =>
            {
                return Shape::Constant(known);
            }
            Fact::Closure(procedure, captured) if depth < DEEPEST_CLOSURE => {
                let interests = simplifier
                    .optimiser
                    .interests
                    .of(simplifier.lowerer, procedure);
                return Shape::Closure(
                    procedure,
                    shapes(
                        simplifier,
                        &captured,
                        interests.as_deref(),
                        depth + 1,
                        passed,
                    ),
                );
            }
            _ => {}
        }
    }
    passed.push(operand);
    Shape::Passed
}

/// The arguments of a variant, and the goals that bind the base's inputs from them.
pub(super) struct Entry {
    pub(super) inputs: Vec<Var>,
    pub(super) outputs: Vec<Var>,
    pub(super) prologue: Vec<Goal>,
}

pub(super) fn entry(
    simplifier: &mut Simplifier,
    base: &Procedure,
    variant: Option<&Variant>,
) -> Entry {
    let Some(variant) = variant else {
        return Entry {
            inputs: base.inputs.clone(),
            outputs: base.outputs.clone(),
            prologue: Vec::new(),
        };
    };
    let mut entry = Entry {
        inputs: Vec::new(),
        outputs: kept(&base.outputs, &variant.returned),
        prologue: Vec::new(),
    };
    for (&var, shape) in base.inputs.iter().zip(&variant.inputs) {
        entry.bind(simplifier, var, shape);
    }
    entry
}

impl Entry {
    fn bind(&mut self, simplifier: &mut Simplifier, var: Var, shape: &Shape) {
        match shape {
            Shape::Passed => self.inputs.push(var),
            Shape::Constant(constant) => self.prologue.push(simplifier.assign(var, *constant)),
            Shape::Closure(procedure, shapes) => {
                let mut captured = Vec::with_capacity(shapes.len());
                for shape in shapes {
                    let part = simplifier.facts.new_variable();
                    self.bind(simplifier, part, shape);
                    captured.push(simplifier.facts.resolve(part.into()));
                }
                let leaf = Leaf::Closure {
                    closure: var,
                    procedure: *procedure,
                    captured,
                };
                self.prologue.push(fold::leaf(simplifier, leaf, Model::Det));
            }
        }
    }
}
