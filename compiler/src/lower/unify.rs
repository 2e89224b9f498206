//! Lowers unifications: copies, tests, constructions and deconstructions.

use super::equality::Pair;
use super::source::Translator;
use super::{lambda, traced_equality};
use crate::goal::{self, Flow, Functor, Unification, Value, Variable};
use crate::lowered::{Constant, Goal, Leaf, Operand, Selector, Test, Var};
use crate::program::Type;

/// A functor with its arguments.
struct Term<'a> {
    functor: &'a Functor,
    arguments: &'a [Variable],
    existential_types: &'a [Type],
}

pub(super) fn lower(translator: &mut Translator, goal: &goal::Goal, unification: &Unification) {
    let variable = unification.variable;
    match (&unification.value, unification.flow) {
        (Value::Variable(other) | Value::Coerce(other), Flow::Bind) => {
            let copy = Goal::assign(translator.bind(variable), translator.copied(*other));
            translator.emitter.emit(copy);
        }
        (Value::Variable(other) | Value::Coerce(other), _) => {
            let compared = translator.type_of(variable);
            if !translator.emitter.is_io_state(compared) {
                let pair = Pair {
                    left: translator.operand(variable),
                    right: translator.operand(*other),
                    order: None,
                };
                translator.locate(goal);
                traced_equality::test(&mut translator.emitter, compared, pair);
            }
        }
        (
            Value::Functor {
                functor,
                arguments,
                existential_types,
                ..
            },
            flow,
        ) => {
            let term = Term {
                functor,
                arguments,
                existential_types,
            };
            match flow {
                Flow::Match { can_fail } => deconstruct(translator, variable, &term, can_fail),
                Flow::Fill { position } => fill(translator, variable, &term, position),
                _ => construct(translator, variable, &term),
            }
        }
        (Value::Closure(call), _) => {
            let id = call.procedure();
            let (arguments, closure) = (
                translator.operands(&call.arguments),
                translator.bind(variable),
            );
            translator
                .emitter
                .curry(closure, id, &call.types, arguments);
        }
        (Value::Lambda(lambda), _) => {
            let closure = translator.bind(variable);
            lambda::lower(translator, closure, lambda, goal.span);
        }
        (Value::Named { .. }, _) => unreachable!("type checking resolves names"),
    }
}

fn construct(translator: &mut Translator, variable: Variable, term: &Term) {
    let mut fields: Vec<Operand> = term
        .existential_types
        .iter()
        .map(|packed| translator.emitter.descriptor(packed))
        .collect();
    fields.extend(
        term.arguments
            .iter()
            .map(|&argument| translator.copied(argument)),
    );
    let cell = translator.bind(variable);
    let leaf = match translator
        .emitter
        .lowerer
        .selector(term.functor, fields.len())
        .0
    {
        Some(Selector::Cell(tag)) => Leaf::Build { cell, tag, fields },
        Some(Selector::Word(word)) => Leaf::Assign(cell, Operand::word(word)),
        Some(Selector::String(text)) => Leaf::Assign(cell, Constant::Static(text).into()),
        None => Leaf::Assign(cell, fields[0]),
    };
    translator.emitter.leaf(leaf);
}

fn deconstruct(translator: &mut Translator, variable: Variable, term: &Term, can_fail: bool) {
    let value = translator.operand(variable);
    let mut fields: Vec<Var> = term
        .existential_types
        .iter()
        .map(|bound| translator.emitter.bind_descriptor(bound))
        .collect();
    fields.extend(
        term.arguments
            .iter()
            .map(|&argument| translator.bind(argument)),
    );
    let emitter = &mut translator.emitter;
    match emitter.lowerer.selector(term.functor, fields.len()) {
        (Some(Selector::Cell(tag)), union) => {
            if let Some(union) = union.filter(|union| can_fail && union.constants + union.cells > 1)
            {
                emitter.leaf(Leaf::Test(Test::Tag(value, union, tag)));
            }
            emitter.read(value, tag, &fields);
        }
        (None, _) => emitter.emit(Goal::assign(fields[0], value)),
        _ if !can_fail || *term.functor == Functor::Tuple => {}
        (Some(Selector::String(text)), _) => {
            emitter.operation("string.equal", value, Constant::Static(text).into(), None)
        }
        (Some(Selector::Word(word)), _) => match term.functor {
            Functor::Float(_) => emitter.operation("float.equal", value, Operand::word(word), None),
            _ => emitter.leaf(Leaf::Test(Test::Equal(value, Operand::word(word)))),
        },
    }
}

fn fill(translator: &mut Translator, variable: Variable, term: &Term, position: u32) {
    let lowerer = &mut *translator.emitter.lowerer;
    let descriptor_count = match term.functor {
        Functor::Constructor(id) => lowerer.program.constructor(*id).existentials.len() as u32,
        _ => 0,
    };
    if let Some(Selector::Cell(tag)) = lowerer.selector(term.functor, 1).0 {
        let (cell, value) = (
            translator.operand(variable),
            translator.operand(term.arguments[0]),
        );
        translator.emitter.leaf(Leaf::Fill {
            cell,
            tag,
            field: descriptor_count + position,
            value,
        });
    }
}
