//! The names of procedures, as mdb and stack dumps show them.

use std::fmt::Write;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use vm_grammar::Span;

use crate::goal::Lambda;
use crate::lowered::ProcedureName;
use crate::modes;
use crate::program::{
    Determinism, InstanceId, Origin, PredicateId, PredicateKind, ProcedureId, Program, TypeHead,
};

pub(super) fn procedure(program: &Program, id: ProcedureId) -> ProcedureName {
    let predicate = program.predicate(id.predicate);
    let module = program.module(predicate.module);
    let first_clause = program
        .clauses(id.predicate)
        .iter()
        .find(|clause| clause.mode.is_none_or(|mode| mode == id.mode));
    let (file, line) = program.place(first_clause.map_or(predicate.span, |clause| clause.span));
    let is_function = predicate.kind == PredicateKind::Function;
    ProcedureName {
        is_function,
        module: module.name.as_str().into(),
        name: match predicate.origin {
            Origin::InstanceMethod { instance, method } => {
                instance_method(program, instance, method).into()
            }
            _ => predicate.name.as_str().into(),
        },
        arity: (predicate.argument_count - usize::from(is_function)) as u32,
        mode: id.mode,
        determinism: modes::determinism(program, id).name(),
        file,
        line,
        in_library: module.is_library,
        hidden: false,
    }
}

pub(super) fn glue(name: &str, determinism: Determinism) -> ProcedureName {
    ProcedureName {
        is_function: false,
        module: "builtin".into(),
        name: name.into(),
        arity: 0,
        mode: 0,
        determinism: determinism.name(),
        file: "builtin.m".into(),
        line: 0,
        in_library: true,
        hidden: true,
    }
}

/// What messages call a procedure: `pred queens.perm/2`.
pub(super) fn for_message(name: &ProcedureName) -> String {
    format!(
        "{} {}.{}/{}",
        if name.is_function { "func" } else { "pred" },
        name.module,
        name.name,
        name.arity
    )
}

fn instance_method(program: &Program, instance: InstanceId, method: PredicateId) -> String {
    let qualified =
        |module, name| format!("{}.{name}", program.module(module).name).replace('.', "__");
    let instance = program.instance(instance);
    let (class, method) = (program.class(instance.class), program.predicate(method));
    let mut name = format!(
        "ClassMethod_for_{}____",
        qualified(class.module, class.name)
    );
    for argument in instance
        .arguments
        .iter()
        .map(|argument| program.expand(argument))
    {
        let head = match argument.head() {
            Some(TypeHead::Named(id)) => qualified(
                program.type_definition(id).module,
                program.type_definition(id).name,
            ),
            Some(TypeHead::Integer(integer)) => integer.name().into(),
            Some(TypeHead::Float) => "float".into(),
            Some(TypeHead::Character) => "character".into(),
            Some(TypeHead::String) => "string".into(),
            Some(TypeHead::Tuple) => "{}".into(),
            Some(TypeHead::Predicate(_)) => "pred".into(),
            Some(TypeHead::Function(_)) => "func".into(),
            Some(TypeHead::Void) | None => "void".into(),
        };
        let _ = write!(name, "{head}__arity{}__", argument.arguments().len());
    }
    let arity = method.argument_count - usize::from(method.kind == PredicateKind::Function);
    format!(
        "{name}____{}_{arity}",
        qualified(method.module, method.name)
    )
}

/// The lambdas of each source line, in the order in which they were met.
#[derive(Default)]
pub(super) struct LambdaNames(FxHashMap<(Rc<str>, u32), Vec<Span>>);

impl LambdaNames {
    /// `lambda_FILE_LINE`, and for further ones on that line `lambda2_FILE_LINE` and so on.
    pub(super) fn name(
        &mut self,
        program: &Program,
        parent: &ProcedureName,
        lambda: &Lambda,
        span: Span,
    ) -> ProcedureName {
        let (file, line) = program.place(span);
        let spans = self.0.entry((Rc::clone(&file), line)).or_default();
        let index = spans
            .iter()
            .position(|&other| other == lambda.goal.span)
            .unwrap_or_else(|| {
                spans.push(lambda.goal.span);
                spans.len() - 1
            });
        let number = if index == 0 {
            String::new()
        } else {
            (index + 1).to_string()
        };
        let is_function = lambda.kind == PredicateKind::Function;
        ProcedureName {
            is_function,
            name: format!("lambda{number}_{}_{line}", file.replace('.', "_")).into(),
            arity: (lambda.captured.len() + lambda.parameters.len() - usize::from(is_function))
                as u32,
            mode: 0,
            determinism: lambda.determinism.name(),
            file,
            line,
            hidden: false,
            ..parent.clone()
        }
    }
}
