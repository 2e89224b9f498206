//! Lifts lambda expressions to procedures of their own.

use vm_grammar::Span;
use vm_machine::types::{Captured, ClosureLayout};

use super::emitter::Emitter;
use super::source::Translator;
use super::{calls, closure_shape, model_of};
use crate::goal::{Call, GoalKind, Lambda};
use crate::link::TraceLevel;
use crate::lowered::{Leaf, Operand, Var};
use crate::modes::{self, Role};
use crate::program::{ProcedureId, Program, Type};

pub(super) fn lower(outer: &mut Translator, closure: Var, lambda: &Lambda, span: Span) {
    let program = outer.emitter.lowerer.program;
    let parameter_roles: Vec<Role> = lambda
        .modes
        .iter()
        .map(|mode| modes::role(program, mode))
        .collect();
    let is_deep = outer.emitter.level == TraceLevel::Deep;
    if let Some((id, call)) = as_curried_call(program, lambda, &parameter_roles)
        && (outer.context.name.in_library || !closure_shape::builds_descriptors(call))
    {
        let arguments =
            outer.operands(&call.arguments[..call.arguments.len() - lambda.parameters.len()]);
        return outer.emitter.curry(closure, id, &call.types, arguments);
    }
    let context = outer.context;
    let name = outer
        .emitter
        .lowerer
        .lambda_names
        .name(program, context.name, lambda, span);
    let head = [&lambda.captured[..], &lambda.parameters].concat();
    let roles = [
        vec![Role::In { clobbered: false }; lambda.captured.len()],
        parameter_roles,
    ]
    .concat();
    let outer_scope = outer.emitter.scope.clone();

    let mut emitter = Emitter::new(
        outer.emitter.lowerer,
        if is_deep {
            TraceLevel::Deep
        } else {
            TraceLevel::None
        },
    );
    emitter.scope = outer_scope.clone();
    let mut inner = Translator::new(context, emitter, &head);
    let value_patterns: Vec<_> = head
        .iter()
        .map(|&variable| inner.emitter.pattern(inner.type_of(variable)))
        .collect();
    let (inputs, outputs) = inner.whole(&head, &roles, &lambda.goal);
    let used = outer_scope
        .iter()
        .filter_map(|&variable| Some((variable, *inner.emitter.descriptors.get(&variable)?)));
    let (type_variables, descriptors): (Vec<_>, Vec<Var>) = used.unzip();
    let descriptor_patterns = descriptors.iter().map(|var| Captured::Descriptor(var.0));
    let layout = ClosureLayout {
        module: name.module.to_string(),
        name: name.name.to_string(),
        captured: descriptor_patterns
            .chain(value_patterns.into_iter().map(Captured::Value))
            .collect(),
    };
    let procedure = inner.finish(
        name,
        model_of(lambda.determinism),
        [descriptors, inputs].concat(),
        outputs,
    );

    let procedure = outer.emitter.lowerer.add(procedure);
    outer
        .emitter
        .lowerer
        .closure_layouts
        .push((procedure, layout));
    outer.emitter.lowerer.entry_mut(procedure).source = is_deep
        .then(|| context.traced_source(&head, &lambda.goal))
        .flatten();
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
