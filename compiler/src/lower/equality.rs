//! Equality and comparison, specialised as far as the type is known.

use super::calls::Argument;
use super::emitter::Emitter;
use super::layout::{self, TUPLE_TAG};
use super::{Lowerer, Unit, names};
use crate::link::TraceLevel;
use crate::lowered::{Leaf, Operand, Procedure, ProcedureNumber, Selector, Test, Union, Var};
use crate::program::{Determinism, ProcedureId, Program, Type, TypeDefinition, TypeHead, TypeId};

/// The `=` of `comparison_result`.
pub(super) const EQUAL: Operand = Operand::word(0);
/// Larger unions are left to the generic code, which costs nothing to compile.
const MOST_FIELDS: usize = 60;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Comparison {
    Unify,
    Compare,
}

impl Comparison {
    fn name(self) -> &'static str {
        match self {
            Comparison::Unify => "unify",
            Comparison::Compare => "compare",
        }
    }

    pub(super) fn determinism(self) -> Determinism {
        match self {
            Comparison::Unify => Determinism::Semidet,
            Comparison::Compare => Determinism::Det,
        }
    }
}

/// Two values, and the variable for their order. Without one they are tested for equality.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub(super) left: Operand,
    pub(super) right: Operand,
    pub(super) order: Option<Var>,
}

/// How the values of a type are compared.
enum Method<'p> {
    /// As words, whose order is this operation.
    Word(&'static str),
    Float,
    String,
    UserDefined(&'p TypeDefinition),
    Structural(Union, Vec<Alternative>),
    Generic,
}

/// A constructor, with the types of its fields.
pub(super) struct Alternative {
    pub(super) selector: Option<Selector>,
    pub(super) fields: Vec<Type>,
}

impl<'p> Lowerer<'p> {
    pub(crate) fn is_generic_comparison(&self, number: ProcedureNumber) -> bool {
        self.generic_comparison(number).is_some()
    }

    /// A version of generic `unify` or `compare` that takes no descriptor.
    pub(crate) fn comparison_at_type(
        &mut self,
        generic: ProcedureNumber,
        descriptor: u32,
    ) -> Option<ProcedureNumber> {
        let comparison = self
            .generic_comparison(generic)
            .filter(|_| self.is_small_type(descriptor))?;
        let compared = layout::base_type(self.program, &self.described_type(descriptor));
        let is_generic = matches!(self.method(&compared), Method::Generic);
        (!is_generic).then(|| self.number(Unit::Structural(comparison, descriptor)))
    }

    /// Whether the procedure is `unify`, and a constant of the type equals no word but its own.
    pub(crate) fn unifies_constants_as_words(
        &mut self,
        number: ProcedureNumber,
        descriptor: u32,
    ) -> bool {
        self.generic_comparison(number) == Some(Comparison::Unify)
            && self.is_small_type(descriptor)
            && {
                let compared = self.described_type(descriptor);
                matches!(compared.head(), Some(TypeHead::Named(id)) if self.layout(id).union.constants > 0)
                    && !has_user_equality(self.program, &compared)
            }
    }

    pub(super) fn generic_comparison(&self, number: ProcedureNumber) -> Option<Comparison> {
        let Some(Unit::Source(id, _)) = self.entry(number).unit else {
            return None;
        };
        let predicate = self.program.predicate(id.predicate);
        let comparison = match (predicate.name.as_str(), predicate.argument_count) {
            ("unify", 2) => Comparison::Unify,
            ("compare", 3) => Comparison::Compare,
            _ => return None,
        };
        (self.program.module(predicate.module).name.as_str() == "builtin").then_some(comparison)
    }

    /// The method for a type that is no subtype.
    fn method(&mut self, compared: &Type) -> Method<'p> {
        match compared.head() {
            Some(TypeHead::Integer(integer)) if integer.is_signed() => Method::Word("int.compare"),
            Some(TypeHead::Integer(_) | TypeHead::Character) => Method::Word("uint.compare"),
            Some(TypeHead::Float) => Method::Float,
            Some(TypeHead::String) => Method::String,
            Some(TypeHead::Tuple) => {
                let only = Alternative {
                    selector: Some(Selector::Cell(TUPLE_TAG)),
                    fields: compared.arguments().to_vec(),
                };
                Method::Structural(
                    Union {
                        constants: 0,
                        cells: 1,
                    },
                    vec![only],
                )
            }
            Some(TypeHead::Named(id)) => self.named_method(id, compared),
            _ => Method::Generic,
        }
    }

    fn named_method(&mut self, id: TypeId, compared: &Type) -> Method<'p> {
        let program = self.program;
        let definition = program.type_definition(id);
        if has_user_equality(program, compared) {
            return Method::UserDefined(definition);
        }
        let (layout, constructors) = (self.layout(id), definition.constructors());
        if layout.union.cells == 0 && layout.union.constants > 0 {
            return Method::Word("int.compare");
        }
        let size: usize = constructors
            .iter()
            .map(|constructor| constructor.fields.len().max(1))
            .sum();
        if !(1..=MOST_FIELDS).contains(&size)
            || constructors.iter().any(|one| !one.existentials.is_empty())
        {
            return Method::Generic;
        }
        let alternatives =
            constructors
                .iter()
                .zip(&layout.selectors)
                .map(|(constructor, &selector)| {
                    let fields = constructor.fields.iter().map(|field| {
                        program
                            .expand(&field.field_type)
                            .substitute(compared.arguments())
                    });
                    Alternative {
                        selector,
                        fields: fields.collect(),
                    }
                });
        Method::Structural(layout.union, alternatives.collect())
    }
}

pub(super) fn has_user_equality(program: &Program, compared: &Type) -> bool {
    let Some(TypeHead::Named(id)) = layout::base_type(program, compared).head() else {
        return false;
    };
    let definition = program.type_definition(id);
    definition.equality.is_some() || definition.comparison.is_some()
}

/// Whether two values of the type are equal exactly when their words are.
pub(super) fn is_word(lowerer: &mut Lowerer, compared: &Type) -> bool {
    let compared = layout::base_type(lowerer.program, compared);
    matches!(lowerer.method(&compared), Method::Word(_))
}

/// Compares in line if that is short, and else calls the generic code, which may be specialised later.
pub(super) fn compare(emitter: &mut Emitter, compared: &Type, pair: Pair) {
    let Pair { left, right, order } = pair;
    let compared = layout::base_type(emitter.lowerer.program, compared);
    let result = order.map(|order| (Argument::Out(order), None));
    let values = [left, right].map(|value| (Argument::In(value), Some(&compared)));
    let arguments: Vec<_> = result.into_iter().chain(values).collect();
    match (emitter.lowerer.method(&compared), order) {
        (Method::Word(_), None) => emitter.leaf(Leaf::Test(Test::Equal(left, right))),
        (Method::Word(name), Some(_)) => emitter.operation(name, left, right, order),
        (Method::Float, None) => emitter.operation("float.equal", left, right, None),
        (Method::Float, Some(_)) => emitter.operation("float.compare", left, right, order),
        (Method::String, None) => emitter.operation("string.equal", left, right, None),
        (Method::String, Some(_)) => {
            emitter.call_library("private_builtin", "compare_string", &arguments)
        }
        (Method::UserDefined(definition), _) => call_user(emitter, definition, &compared, pair),
        (_, None) => emitter.call_library("builtin", "unify", &arguments),
        (_, Some(_)) => emitter.call_library("builtin", "compare", &arguments),
    }
}

fn call_user(emitter: &mut Emitter, definition: &TypeDefinition, compared: &Type, pair: Pair) {
    let values = [Argument::In(pair.left), Argument::In(pair.right)];
    let mut call = |predicate, arguments: &[Argument]| {
        emitter.call_procedure(
            ProcedureId { predicate, mode: 0 },
            compared.arguments(),
            arguments,
        );
    };
    match (pair.order, definition.equality, definition.comparison) {
        (None, Some(equality), _) => call(equality, &values),
        (Some(order), _, Some(comparison)) => {
            call(comparison, &[Argument::Out(order), values[0], values[1]])
        }
        (None, None, _) => {
            let order = emitter.new_variable();
            call_user(
                emitter,
                definition,
                compared,
                Pair {
                    order: Some(order),
                    ..pair
                },
            );
            emitter.leaf(Leaf::Test(Test::Equal(order.into(), EQUAL)));
        }
        (Some(_), _, None) => {
            let module = emitter.lowerer.program.module(definition.module).name;
            emitter.runtime_error(&format!(
                "call to compare/3 for non-canonical type `{module}.{}'",
                definition.name
            ));
        }
    }
}

/// A procedure `(descriptors..., Left, Right)`, with an output if it orders them.
fn procedure(
    lowerer: &mut Lowerer,
    comparison: Comparison,
    descriptor_count: usize,
    fill: impl FnOnce(&mut Emitter, &[Var], Pair),
) -> Procedure {
    let mut emitter = Emitter::new(lowerer, TraceLevel::None);
    let inputs = emitter.new_variables(descriptor_count + 2);
    let order = (comparison == Comparison::Compare).then(|| emitter.new_variable());
    let (descriptors, values) = inputs.split_at(descriptor_count);
    fill(
        &mut emitter,
        descriptors,
        Pair {
            left: values[0].into(),
            right: values[1].into(),
            order,
        },
    );
    let name = names::glue(comparison.name(), comparison.determinism());
    emitter.finish(
        name,
        super::model_of(comparison.determinism()),
        inputs,
        order.into_iter().collect(),
    )
}

pub(super) fn user_defined(
    lowerer: &mut Lowerer,
    comparison: Comparison,
    owner: TypeId,
) -> Procedure {
    let compared = lowerer.general_type(owner);
    procedure(lowerer, comparison, 1, |emitter, descriptors, pair| {
        emitter.take_apart(descriptors[0], &compared);
        compare(emitter, &compared, pair);
    })
}

pub(super) fn structural(
    lowerer: &mut Lowerer,
    comparison: Comparison,
    descriptor: u32,
) -> Procedure {
    let compared = layout::base_type(lowerer.program, &lowerer.described_type(descriptor));
    procedure(lowerer, comparison, 0, |emitter, _, pair| {
        match emitter.lowerer.method(&compared) {
            Method::Structural(union, alternatives) => {
                super::structural::compare(emitter, union, &alternatives, pair)
            }
            _ => compare(emitter, &compared, pair),
        }
    })
}
