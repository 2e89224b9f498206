//! Leaves whose results are known: constant operations, static terms and known constructors.

use std::rc::Rc;

use vm_machine::bytecode::{Operation, OperationKind};

use super::comparisons::comparison_test;
use super::facts::Fact;
use super::simplify::Simplifier;
use crate::lowered::{CellTag, Constant, Goal, Leaf, Model, Operand, Selector, Static, Test, Var};

/// Simplifies a leaf other than a call, whose operands are resolved.
pub(super) fn leaf(simplifier: &mut Simplifier, leaf: Leaf, model: Model) -> Goal {
    let folded = match &leaf {
        Leaf::Assign(var, value) => Some(simplifier.assign(*var, *value)),
        Leaf::Test(Test::Equal(left, right)) => Some(equal(simplifier, *left, *right)),
        Leaf::Build { cell, tag, fields } => {
            let is_whole = !fields.contains(&Operand::NOTHING);
            let data = constants(fields)
                .filter(|_| is_whole)
                .map(|fields| Static::Cell(*tag, fields));
            allocation(simplifier, *cell, data, Fact::Cell(*tag, fields[..].into()))
        }
        Leaf::Closure {
            closure,
            procedure,
            captured,
        } => {
            let data = constants(captured).map(|captured| Static::Closure(*procedure, captured));
            allocation(
                simplifier,
                *closure,
                data,
                Fact::Closure(*procedure, captured[..].into()),
            )
        }
        Leaf::Read { cell, tag, fields } => Some(read(simplifier, *cell, *tag, fields)),
        Leaf::Primitive {
            name,
            inputs,
            outputs,
            ..
        } => Operation::named(name).and_then(|known| operation(simplifier, known, inputs, outputs)),
        other => descriptor_operation(simplifier, other),
    };
    folded.unwrap_or_else(|| match leaf {
        Leaf::Primitive { .. } => Goal::leaf_with_model(leaf, model),
        _ => Goal::leaf(leaf),
    })
}

fn descriptor_operation(simplifier: &mut Simplifier, leaf: &Leaf) -> Option<Goal> {
    match leaf {
        Leaf::MakeType {
            descriptor,
            arguments,
            ..
        } if arguments.contains(&Operand::NOTHING) => {
            Some(simplifier.assign(*descriptor, Operand::NOTHING))
        }
        Leaf::TypeArgument {
            argument,
            descriptor: Operand::NOTHING,
            ..
        } => Some(simplifier.assign(*argument, Operand::NOTHING)),
        Leaf::MakeType {
            descriptor,
            constructor,
            arguments,
        } => descriptors(arguments).map(|arguments| {
            let made = simplifier.lowerer.apply_type(*constructor, &arguments);
            simplifier.assign(*descriptor, Constant::Type(made))
        }),
        Leaf::TypeArgument {
            argument,
            descriptor: Operand::Constant(Constant::Type(whole)),
            index,
        } => {
            let part = simplifier.lowerer.type_argument(*whole, *index);
            part.map(|part| simplifier.assign(*argument, Constant::Type(part)))
        }
        _ => None,
    }
}

pub(super) fn outcome(succeeds: bool) -> Goal {
    if succeeds {
        Goal::succeed()
    } else {
        Goal::fail()
    }
}

pub(super) fn descriptors(operands: &[Operand]) -> Option<Vec<u32>> {
    let descriptor = |operand: &Operand| match operand {
        Operand::Constant(Constant::Type(descriptor)) => Some(*descriptor),
        _ => None,
    };
    operands.iter().map(descriptor).collect()
}

fn constants(operands: &[Operand]) -> Option<Box<[Constant]>> {
    operands.iter().map(|operand| operand.constant()).collect()
}

fn word(operand: Operand) -> Option<u64> {
    operand.constant()?.word()
}

fn allocation(
    simplifier: &mut Simplifier,
    var: Var,
    data: Option<Static>,
    fact: Fact,
) -> Option<Goal> {
    if let Some(data) = data.filter(|_| simplifier.optimiser.passes.static_terms) {
        let id = simplifier.lowerer.statics.intern(data);
        return Some(simplifier.assign(var, Constant::Static(id)));
    }
    simplifier.facts.learn(var, fact);
    None
}

fn equal(simplifier: &mut Simplifier, left: Operand, right: Operand) -> Goal {
    if left == right {
        return Goal::succeed();
    }
    let (value, other) = if word(right).is_some() {
        (left, right)
    } else {
        (right, left)
    };
    let test = Test::Equal(value, other);
    match (
        other,
        simplifier.facts.about(value, &simplifier.lowerer.statics),
    ) {
        (Operand::Constant(Constant::Word(result)), Fact::Comparison(less, left, right)) => {
            comparison_test(result, less, left, right)
        }
        (Operand::Constant(Constant::Word(word)), _) => {
            simplifier.test(value, Selector::Word(word), test)
        }
        _ => match word(value).zip(word(other)) {
            Some((left, right)) => outcome(left == right),
            None => Goal::leaf(Leaf::Test(Test::Equal(left, right))),
        },
    }
}

/// Takes the fields that are known from how the cell was built. What is read is not remembered,
/// since it may be a hole that is filled later.
fn read(simplifier: &mut Simplifier, cell: Operand, tag: CellTag, fields: &[(u32, Var)]) -> Goal {
    let built = match simplifier.facts.about(cell, &simplifier.lowerer.statics) {
        Fact::Cell(known_tag, built) if known_tag == tag => built,
        _ => Rc::default(),
    };
    let (mut goals, mut unknown) = (Vec::new(), Vec::new());
    for &(field, var) in fields {
        match built.get(field as usize) {
            None | Some(&Operand::NOTHING) => unknown.push((field, var)),
            Some(&value) => goals.push(simplifier.assign(var, value)),
        }
    }
    if !unknown.is_empty() {
        goals.push(Goal::leaf(Leaf::Read {
            cell,
            tag,
            fields: unknown,
        }));
    }
    Goal::conjunction(goals)
}

fn operation(
    simplifier: &mut Simplifier,
    operation: Operation,
    inputs: &[Operand],
    outputs: &[Var],
) -> Option<Goal> {
    let (left, right) = (*inputs.first()?, *inputs.last()?);
    if let Some(result) = word(left)
        .zip(word(right))
        .and_then(|(left, right)| operation.evaluate(left, right))
    {
        return Some(match operation.kind() {
            OperationKind::Test => outcome(result != 0),
            _ => simplifier.assign(*outputs.first()?, Operand::word(result)),
        });
    }
    if let Some(unchanged) = without_neutral(operation, left, right) {
        return Some(simplifier.assign(*outputs.first()?, unchanged));
    }
    let less = match operation {
        Operation::IntEqual => return Some(equal(simplifier, left, right)),
        Operation::IntCompare => Operation::IntLess,
        Operation::UintCompare => Operation::UintLess,
        _ if operation.kind() == OperationKind::Value => {
            let result = *outputs.first()?;
            let earlier = simplifier
                .facts
                .earlier_result((operation, left, right), result)?;
            return Some(simplifier.assign(result, earlier));
        }
        _ => return None,
    };
    simplifier
        .facts
        .learn(*outputs.first()?, Fact::Comparison(less, left, right));
    None
}

/// The one operand, if the other is a constant that leaves it as it is.
fn without_neutral(operation: Operation, left: Operand, right: Operand) -> Option<Operand> {
    use Operation::*;
    let (neutral, commutes) = match operation {
        IntAdd | IntOr | IntXor => (0, true),
        IntSubtract | IntShiftLeft | IntShiftRight | UintShiftRight => (0, false),
        IntMultiply => (1, true),
        _ => return None,
    };
    let is_neutral = |operand| operand == Operand::word(neutral);
    (is_neutral(right).then_some(left)).or((commutes && is_neutral(left)).then_some(right))
}
