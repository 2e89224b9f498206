//! Uses of `pragma primitive`. These names are the compiler's own, and the rest are the machine's:
//!
//! | Name | Arguments | Meaning |
//! |---|---|---|
//! | `lower.cast` | `T::in, U::out` | the same word |
//! | `lower.type_of` | `T, type_desc::out` | the descriptor of `T` |
//! | `lower.has_type` | `some [T] T, type_desc::in` | binds `T` to the descriptor |
//! | `lower.with_type` | `some [T] type_desc::in, U::in, T::out` | both of those |
//! | `lower.same_word` | `T::in, U::in` | succeeds if the words are equal |
//! | `lower.throw` | `univ::in` | throws |
//! | `lower.user_unify` | `T::in, T::in` | `T`'s user-defined equality |
//! | `lower.user_compare` | `comparison_result::uo, T::in, T::in` | likewise |
//! | `lower.reset_table:N` | `io::di, io::uo` | empties the tables of predicate `N` |
//! | `lower.table_statistics:N` | `T::out, io::di, io::uo` | the statistics of its first table |

use super::calls::{self, Argument};
use super::emitter::Emitter;
use super::equality::Comparison;
use super::{methods, model_of, tabling};
use crate::lowered::{Goal, Leaf, Operand, Test};
use crate::modes::{self, Role};
use crate::program::{PredicateId, ProcedureId, Purity, Signature, Type};

/// A call of a primitive's predicate.
#[derive(Clone, Copy)]
pub(super) struct Use<'a> {
    pub(super) id: ProcedureId,
    pub(super) signature: &'a Signature,
    pub(super) types: &'a [Type],
    pub(super) arguments: &'a [Argument],
}

impl Use<'_> {
    fn argument_type(&self, emitter: &Emitter, position: usize) -> Type {
        emitter
            .lowerer
            .program
            .expand(&self.signature.arguments[position])
            .substitute(self.types)
    }

    fn bind_existential(&self, emitter: &mut Emitter, descriptor: Operand) {
        if let Some(variable) = self.signature.existentials.first() {
            let var = emitter.bind_descriptor(&self.types[variable.index()]);
            emitter.emit(Goal::assign(var, descriptor));
        }
    }
}

pub(super) fn primitive(emitter: &mut Emitter, name: &str, call: Use) {
    use Argument::{In, Out};
    match (name, call.arguments) {
        ("lower.cast", &[In(value), Out(result)] | &[Out(result), In(value)]) => {
            emitter.emit(Goal::assign(result, value))
        }
        ("lower.type_of", &[_, Out(result)]) => {
            let descriptor = emitter.descriptor(&call.argument_type(emitter, 0));
            emitter.emit(Goal::assign(result, descriptor));
        }
        ("lower.has_type", &[value, In(descriptor)]) => {
            call.bind_existential(emitter, descriptor);
            if let Out(value) = value {
                emitter.emit(Goal::assign(value, Operand::word(0)));
            }
        }
        ("lower.with_type", &[In(descriptor), In(value), Out(result)]) => {
            call.bind_existential(emitter, descriptor);
            emitter.emit(Goal::assign(result, value));
        }
        ("lower.same_word", &[In(left), In(right)]) => {
            emitter.leaf(Leaf::Test(Test::Equal(left, right)))
        }
        ("lower.throw" | "throw", &[In(exception)]) => {
            emitter.leaf(Leaf::Throw(exception, emitter.site.clone()))
        }
        ("lower.user_unify", [In(_), In(_)]) => user_defined(emitter, Comparison::Unify, call),
        ("lower.user_compare", [Out(_), In(_), In(_)]) => {
            user_defined(emitter, Comparison::Compare, call)
        }
        _ => match name
            .split_once(':')
            .and_then(|(name, number)| Some((name, PredicateId(number.parse().ok()?))))
        {
            Some(("lower.reset_table", tabled)) => {
                tabling::reset(emitter, tabled);
                bind_io_states(emitter, call);
            }
            Some(("lower.table_statistics", tabled)) => {
                tabling::statistics(emitter, tabled, call.arguments)
            }
            _ => machine_primitive(emitter, name, call),
        },
    }
}

fn user_defined(emitter: &mut Emitter, comparison: Comparison, call: Use) {
    let descriptor = emitter.descriptor(&call.argument_type(emitter, 1));
    let callee = methods::user_defined_callee(emitter.lowerer, comparison, descriptor);
    let inputs = call
        .arguments
        .iter()
        .filter_map(|argument| argument.input());
    let outputs = call
        .arguments
        .iter()
        .filter_map(|argument| argument.output());
    emitter.call(
        callee,
        [descriptor].into_iter().chain(inputs).collect(),
        outputs.collect(),
        comparison.determinism(),
    );
}

/// The arguments, each with whether it is declared as the I/O state.
fn marked_arguments(emitter: &Emitter, call: Use) -> Vec<(Argument, bool)> {
    let is_io = |declared| emitter.is_io_state(&emitter.lowerer.program.expand(declared));
    call.arguments
        .iter()
        .copied()
        .zip(call.signature.arguments.iter().map(is_io))
        .collect()
}

fn bind_io_states(emitter: &mut Emitter, call: Use) {
    for (argument, is_io) in marked_arguments(emitter, call) {
        if let (Argument::Out(state), true) = (argument, is_io) {
            emitter.emit(Goal::assign(state, Operand::NOTHING));
        }
    }
}

fn machine_primitive(emitter: &mut Emitter, name: &str, call: Use) {
    let program = emitter.lowerer.program;
    let determinism = modes::determinism(program, call.id);
    let marked = marked_arguments(emitter, call);
    let passed = marked
        .iter()
        .filter(|(_, is_io)| !is_io)
        .map(|&(argument, _)| argument);
    let pure = program.predicate(call.id.predicate).purity == Purity::Pure
        && determinism.can_succeed()
        && marked.iter().all(|(_, is_io)| !is_io)
        && !calls::roles(program, call.id).contains(&Role::In { clobbered: true });
    let inputs = passed.clone().filter_map(Argument::input).collect();
    let leaf = Leaf::Primitive {
        name: name.into(),
        inputs,
        outputs: passed.filter_map(Argument::output).collect(),
        pure,
    };
    emitter.emit(Goal::leaf_with_model(leaf, model_of(determinism)));
    bind_io_states(emitter, call);
}
