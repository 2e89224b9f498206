//! Lifts lambda expressions to procedures of their own.

use vm_grammar::Span;
use vm_machine::types::{Captured, ClosureLayout};

use super::emitter::Emitter;
use super::source::Translator;
use super::{calls, closure_shape, model_of};
use crate::goal::{Call, GoalKind, Lambda};
use crate::link::TraceLevel;
use crate::lowered::{Leaf, Operand, ProcedureNumber, Var};
use crate::modes::{self, Role};
use crate::program::{ProcedureId, Program, Type, TypeVariable};

pub(super) fn lower(outer: &mut Translator, closure: Var, lambda: &Lambda, span: Span) {
    let program = outer.emitter.lowerer.program;
    let parameter_roles: Vec<Role> = lambda
        .modes
        .iter()
        .map(|mode| modes::role(program, mode))
        .collect();
    if let Some((id, call)) = as_curried_call(program, lambda, &parameter_roles)
        && (outer.context.name.in_library || !closure_shape::builds_descriptors(call))
    {
        let arguments =
            outer.operands(&call.arguments[..call.arguments.len() - lambda.parameters.len()]);
        return outer.emitter.curry(closure, id, &call.types, arguments);
    }
    let (procedure, type_variables) = lift(outer, lambda, parameter_roles, span);
    let descriptors = type_variables
        .into_iter()
        .map(|variable| outer.emitter.descriptor(&Type::Variable(variable)));
    let mut captured: Vec<Operand> = descriptors.collect();
    captured.extend(outer.operands(&lambda.captured));
    outer.emitter.leaf(Leaf::Closure {
        closure,
        procedure,
        captured,
    });
}

/// The lambda's own procedure, and the type variables whose descriptors it takes first.
fn lift(
    outer: &mut Translator,
    lambda: &Lambda,
    parameter_roles: Vec<Role>,
    span: Span,
) -> (ProcedureNumber, Vec<TypeVariable>) {
    let (context, scope) = (outer.context, outer.emitter.scope.clone());
    let is_deep = outer.emitter.level == TraceLevel::Deep;
    let lowerer = &mut *outer.emitter.lowerer;
    let name = (lowerer.lambda_names).name(lowerer.program, context.name, lambda, span);
    let head = [&lambda.captured[..], &lambda.parameters].concat();
    let mut roles = vec![Role::In { clobbered: false }; lambda.captured.len()];
    roles.extend(parameter_roles);
    let level = if is_deep {
        TraceLevel::Deep
    } else {
        TraceLevel::None
    };
    let mut emitter = Emitter::new(lowerer, level);
    emitter.scope = scope.clone();
    let mut inner = Translator::new(context, emitter, &head);
    let value = |&variable| Captured::Value(inner.emitter.pattern(inner.type_of(variable)));
    let values: Vec<_> = head.iter().map(value).collect();
    let (inputs, outputs) = inner.whole(&head, &roles, &lambda.goal);
    let descriptor = |&variable| Some((variable, *inner.emitter.descriptors.get(&variable)?));
    let (type_variables, descriptors): (_, Vec<Var>) = scope.iter().filter_map(descriptor).unzip();
    let held = descriptors.iter().map(|var| Captured::Descriptor(var.0));
    let layout = ClosureLayout {
        module: name.module.to_string(),
        name: name.name.to_string(),
        captured: held.chain(values).collect(),
    };
    let inputs = [descriptors, inputs].concat();
    let procedure = inner.finish(name, model_of(lambda.determinism), inputs, outputs);
    let number = lowerer.add(procedure);
    lowerer.closure_layouts.push((number, layout));
    if is_deep {
        lowerer.entry_mut(number).source = context.traced_source(&head, &lambda.goal);
    }
    (number, type_variables)
}

/// The call, if the lambda only passes what it captures and then its parameters. mdb shows no
/// procedure for such a lambda.
fn as_curried_call<'a>(
    program: &Program,
    lambda: &'a Lambda,
    roles: &[Role],
) -> Option<(ProcedureId, &'a Call)> {
    let GoalKind::Call(call) = &lambda.goal.kind else {
        return None;
    };
    let id = ProcedureId {
        predicate: call.predicate,
        mode: call.mode?,
    };
    let curried = call.arguments.strip_suffix(&lambda.parameters[..])?;
    let is_output = |role: &Role| *role == Role::Out;
    let expected = std::iter::repeat_n(false, curried.len()).chain(roles.iter().map(is_output));
    let fits = curried
        .iter()
        .all(|argument| lambda.captured.contains(argument))
        && calls::roles(program, id).iter().map(is_output).eq(expected)
        && model_of(modes::determinism(program, id)) == model_of(lambda.determinism)
        && program
            .predicate(id.predicate)
            .signature
            .get()?
            .existentials
            .is_empty();
    fits.then_some((id, call))
}
