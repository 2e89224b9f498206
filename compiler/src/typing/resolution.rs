//! Writes the checker's findings into the goals: a type for each variable, a meaning for each name.

use vm_grammar::{Span, Symbol};

use super::TypedPredicate;
use super::candidates::Candidate;
use super::checker::Checker;
use super::solver::{Exporter, Node, Slot};
use crate::desugar::Definition;
use crate::diagnostics::Diagnostic;
use crate::goal::{
    Call, Functor, Goal, GoalKind, Unification, Value, Variable, VariableName, Variables,
};
use crate::program::{ConstructorId, FieldId, PredicateId, Program, Signature, Type, TypeHead};

pub(super) struct Solution {
    variable_types: Vec<Type>,
    choices: Vec<(Candidate, Vec<Type>)>,
    type_variables: Vec<Symbol>,
    existential_types: Vec<Type>,
}

impl Checker<'_> {
    /// `None` after an error.
    pub fn into_solution(self, signature: &Signature) -> Option<Solution> {
        if self.is_faulty {
            return None;
        }
        let solution = self.export(signature);
        if solution.is_none() {
            let error = Diagnostic::error(
                self.program.predicate(self.predicate).span,
                "a type in these clauses is too large",
            );
            self.program
                .report(error.help("use a recursive type in place of nested tuples"));
        }
        solution
    }

    fn export(&self, signature: &Signature) -> Option<Solution> {
        let mut exporter = Exporter::new(&self.solver, true, |_, node| match node {
            Node::Rigid(variable) => Type::Variable(variable),
            _ => Type::constant(TypeHead::Void),
        });
        let mut choices = Vec::with_capacity(self.occurrences.len());
        for (candidate, types) in self
            .occurrences
            .iter()
            .filter_map(|occurrence| occurrence.choice.as_ref())
        {
            choices.push((*candidate, exporter.export_all(types)?));
        }
        let existentials = signature
            .existentials
            .iter()
            .map(|variable| self.type_variables[variable.index()]);
        Some(Solution {
            variable_types: self
                .definition
                .variables
                .all()
                .map(|variable| exporter.export(Slot::of(variable)))
                .collect::<Option<_>>()?,
            choices,
            type_variables: self.solver.rigid_names.clone(),
            existential_types: exporter.export_all(&existentials.collect::<Vec<_>>())?,
        })
    }
}

pub(super) fn apply(
    program: &Program,
    caller: PredicateId,
    mut definition: Definition,
    solution: Solution,
) -> TypedPredicate {
    for (variable, value_type) in definition.variables.all().zip(solution.variable_types) {
        definition.variables[variable].value_type = value_type;
    }
    let mut resolver = Resolver {
        program,
        caller,
        variables: &mut definition.variables,
        choices: solution.choices.into_iter(),
    };
    definition
        .clauses
        .iter_mut()
        .for_each(|clause| resolver.goal(&mut clause.goal));
    TypedPredicate {
        definition,
        type_variables: solution.type_variables,
        existential_types: solution.existential_types,
    }
}

struct Resolver<'a> {
    program: &'a Program,
    caller: PredicateId,
    variables: &'a mut Variables,
    choices: std::vec::IntoIter<(Candidate, Vec<Type>)>,
}

impl Resolver<'_> {
    fn goal(&mut self, goal: &mut Goal) {
        let (arguments, value) = match &mut goal.kind {
            GoalKind::NamedCall { arguments, .. } | GoalKind::Call(Call { arguments, .. }) => {
                (std::mem::take(arguments), None)
            }
            GoalKind::Unify(Unification {
                variable,
                value: Value::Named { arguments, .. },
                ..
            }) => (std::mem::take(arguments), Some(*variable)),
            GoalKind::HasType(..) => return goal.kind = GoalKind::Conjunction(Vec::new()),
            _ => return goal.for_each_child_mut(&mut |child| self.goal(child)),
        };
        goal.kind = self.resolve(arguments, value, goal.span);
    }

    fn resolve(
        &mut self,
        mut arguments: Vec<Variable>,
        value: Option<Variable>,
        span: Span,
    ) -> GoalKind {
        let (candidate, types) = self
            .choices
            .next()
            .expect("the checker chose a meaning for every name");
        if let Candidate::Call(callee) | Candidate::Closure(callee) = candidate {
            self.warn_if_obsolete(callee, span);
        }
        let call = |predicate, arguments, types| Call {
            predicate,
            mode: None,
            arguments,
            types,
        };
        let (variable, value) = match (candidate, value) {
            (Candidate::Call(callee), _) => {
                arguments.extend(value);
                return GoalKind::Call(call(callee, arguments, types));
            }
            (Candidate::Closure(callee), Some(value)) => {
                (value, Value::Closure(call(callee, arguments, types)))
            }
            (Candidate::Constructor { id, is_new }, Some(value)) => {
                (value, self.constructor(id, arguments, &types, is_new))
            }
            (Candidate::Character(character), Some(value)) => (
                value,
                Value::functor(Functor::Character(character), arguments),
            ),
            (Candidate::Tuple, Some(value)) => (value, Value::functor(Functor::Tuple, arguments)),
            (Candidate::Select(field), Some(value)) => {
                let mut fields = self.field_variables(field.constructor, &types, span);
                fields[field.position as usize] = value;
                (
                    arguments[0],
                    self.constructor(field.constructor, fields, &types, false),
                )
            }
            (Candidate::Update(field), Some(value)) => {
                return self.update(field, [arguments[0], arguments[1], value], &types, span);
            }
            (_, None) => unreachable!("a goal can only be a call"),
        };
        Goal::unify(variable, value, span).kind
    }

    fn constructor(
        &self,
        id: ConstructorId,
        arguments: Vec<Variable>,
        types: &[Type],
        is_new: bool,
    ) -> Value {
        let existential_types =
            types[self.program.type_definition(id.owner).parameters.len()..].to_vec();
        let is_new = is_new && !existential_types.is_empty();
        Value::Functor {
            functor: Functor::Constructor(id),
            arguments,
            existential_types,
            is_new,
        }
    }

    fn field_variables(&mut self, id: ConstructorId, types: &[Type], span: Span) -> Vec<Variable> {
        let fields = self.program.constructor(id).fields.iter();
        let field_types =
            fields.map(|field| self.program.expand(&field.field_type).substitute(types));
        field_types
            .map(|field_type| {
                self.variables
                    .add_typed(VariableName::Temporary, span, field_type)
            })
            .collect()
    }

    /// Takes the old record apart and builds the new one.
    fn update(
        &mut self,
        field: FieldId,
        [old, value, new]: [Variable; 3],
        types: &[Type],
        span: Span,
    ) -> GoalKind {
        let (old_types, new_types) = types.split_at(types.len() / 2);
        let old_fields = self.field_variables(field.constructor, old_types, span);
        let mut new_fields = old_fields.clone();
        new_fields[field.position as usize] = value;
        GoalKind::Conjunction(vec![
            Goal::unify(
                old,
                self.constructor(field.constructor, old_fields, old_types, false),
                span,
            ),
            Goal::unify(
                new,
                self.constructor(field.constructor, new_fields, new_types, true),
                span,
            ),
        ])
    }

    fn warn_if_obsolete(&self, callee: PredicateId, span: Span) {
        let caller = self.program.predicate(self.caller);
        let Some(replacements) = &self.program.predicate(callee).pragmas.obsolete else {
            return;
        };
        if caller.pragmas.obsolete.is_none() && !self.program.module(caller.module).is_library {
            let mut warning = Diagnostic::warning(
                span,
                format!("{} is obsolete", self.program.show_predicate(callee)),
            );
            warning.help = (!replacements.is_empty())
                .then(|| format!("use `{}` instead", replacements.join("` or `")));
            self.program.report(warning);
        }
    }
}
