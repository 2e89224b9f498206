//! Walks the goals of a predicate and states what each demands of the types.

use vm_grammar::{QualifiedName, Span};

use super::candidates::{Candidate, Candidates, Use};
use super::classes::Constraints;
use super::coercions::Coercion;
use super::overloading::Open;
use super::shapes::higher_order_head;
use super::solver::{Slot, Solver};
use crate::desugar::Definition;
use crate::diagnostics::Diagnostic;
use crate::goal::{ClosureCall, Functor, Goal, GoalKind, Unification, Value, Variable};
use crate::program::{ModuleId, PredicateId, Program, Signature, Type, TypeHead};

/// One use of a name. They are numbered in the order of a walk that visits a goal before its
/// children, and resolution takes them in the same order.
pub(super) struct Occurrence {
    pub span: Span,
    /// The arguments, and then an expression's value.
    pub variables: Vec<Variable>,
    pub is_expression: bool,
    pub candidates: Candidates,
    /// The meaning, and the types of its type variables.
    pub choice: Option<(Candidate, Vec<Slot>)>,
}

impl Occurrence {
    pub fn argument_count(&self) -> usize {
        self.variables.len() - usize::from(self.is_expression)
    }
}

pub(super) struct Checker<'a> {
    pub program: &'a Program,
    pub predicate: PredicateId,
    pub module: ModuleId,
    pub definition: &'a Definition,
    pub solver: Solver<'a>,
    /// The signature's type variables, then those of the clause's annotations.
    pub type_variables: Vec<Slot>,
    signature_variable_count: usize,
    pub occurrences: Vec<Occurrence>,
    /// The occurrences that still have several meanings.
    pub open: Vec<Open>,
    pub constraints: Constraints,
    pub coercions: Vec<Coercion>,
    /// They are the caller's to report: while a signature is being inferred, they are not yet real.
    pub errors: Vec<Diagnostic>,
    pub is_faulty: bool,
    /// After an error, the clause's open names and constraints are most likely its consequences.
    pub is_clause_faulty: bool,
}

impl<'a> Checker<'a> {
    /// Without a signature, the head's types are unknown .
    pub fn new(
        program: &'a Program,
        predicate: PredicateId,
        definition: &'a Definition,
        signature: Option<&Signature>,
    ) -> Self {
        let module = program.predicate(predicate).module;
        let mut checker = Self {
            program,
            predicate,
            module,
            definition,
            solver: Solver::new(program, module, definition.variables.count()),
            type_variables: Vec::new(),
            signature_variable_count: signature.map_or(0, |signature| signature.variables.len()),
            occurrences: Vec::new(),
            open: Vec::new(),
            constraints: Constraints::default(),
            coercions: Vec::new(),
            errors: Vec::new(),
            is_faulty: definition.is_faulty,
            is_clause_faulty: false,
        };
        if let Some(signature) = signature {
            checker.declare_head(signature);
        }
        checker
    }

    fn declare_head(&mut self, signature: &Signature) {
        let mut types: Vec<_> = signature
            .variables
            .iter()
            .map(|&name| self.solver.rigid(name))
            .collect();
        for variable in &signature.existentials {
            types[variable.index()] = self.solver.unknown();
        }
        for (&variable, declared) in self.definition.head.iter().zip(&signature.arguments) {
            let declared = self.solver.import(declared, &types);
            self.solver.unify(Slot::of(variable), declared);
        }
        for fact in self.prover().facts(&signature.constraints, &types) {
            self.prover().assume(fact);
        }
        self.type_variables = types;
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.give_up();
        self.errors.push(diagnostic);
    }

    /// For a fault that has been reported elsewhere.
    pub fn give_up(&mut self) {
        self.is_faulty = true;
        self.is_clause_faulty = true;
    }

    /// The clause in which the goal at the span stands.
    pub fn clause_around(&self, span: Span) -> Option<Span> {
        let clauses = self.definition.clauses.iter();
        clauses
            .map(|clause| clause.goal.span)
            .rfind(|clause| *clause <= span)
    }

    /// Checks the clauses as one, as inference must, since each tells of the same head.
    pub fn all_clauses(&mut self) {
        for clause in &self.definition.clauses {
            self.clause(&clause.goal);
        }
        self.resolve_overloading();
    }

    pub fn clause(&mut self, goal: &Goal) {
        self.type_variables.truncate(self.signature_variable_count);
        self.goal(goal);
    }

    /// Settles all that the clauses so far have left open.
    pub fn finish_clause(&mut self) {
        self.resolve_overloading();
        if !self.is_clause_faulty {
            self.check_coercions();
        }
        if !self.is_clause_faulty {
            self.check_obligations();
        }
        self.open.clear();
        self.constraints.obligations.clear();
        self.coercions.clear();
        self.is_clause_faulty = false;
    }

    fn goal(&mut self, goal: &Goal) {
        match &goal.kind {
            GoalKind::Unify(unification) => self.unification(unification, goal.span),
            GoalKind::NamedCall { name, arguments } => self.name(name, arguments, None, goal.span),
            GoalKind::Call(call) => {
                self.occurrence(
                    [Candidate::Call(call.predicate)].into(),
                    call.arguments.clone(),
                    false,
                    goal.span,
                );
            }
            GoalKind::ClosureCall(call) => self.closure_call(call, goal),
            GoalKind::HasType(variable, annotation) => {
                self.annotation(*variable, annotation, goal.span)
            }
            _ => {}
        }
        goal.for_each_child(&mut |child| self.goal(child));
    }

    fn unification(&mut self, unification: &Unification, span: Span) {
        let variable = unification.variable;
        match &unification.value {
            Value::Named { name, arguments } => self.name(name, arguments, Some(variable), span),
            &Value::Coerce(source) => self.coercions.push(Coercion {
                source,
                target: variable,
                span,
            }),
            &Value::Variable(other) => {
                self.expect(variable, Slot::of(other), span, |this| this.describe(other))
            }
            Value::Functor { functor, .. } => {
                let literal = self.solver.applied(literal_head(functor), &[]);
                self.expect(variable, literal, span, |_| "this literal".to_owned());
            }
            Value::Lambda(lambda) => {
                let parameters: Vec<_> = lambda.parameters.iter().copied().map(Slot::of).collect();
                let head = higher_order_head(lambda.kind, lambda.purity);
                let closure = self.solver.applied(head, &parameters);
                self.expect(variable, closure, span, |_| "this lambda".to_owned());
            }
            Value::Closure(_) => unreachable!("only resolution makes closures"),
        }
    }

    /// The variable must have the type of a value, which `describe` names if it does not.
    fn expect(
        &mut self,
        variable: Variable,
        value: Slot,
        span: Span,
        describe: impl FnOnce(&Self) -> String,
    ) {
        if !self.solver.unify(Slot::of(variable), value) {
            self.report_value_mismatch(variable, value, &describe(self), span);
        }
    }

    /// A goal, or an expression if it has a value.
    fn name(
        &mut self,
        name: &QualifiedName,
        arguments: &[Variable],
        value: Option<Variable>,
        span: Span,
    ) {
        let used = Use {
            name: name.clone(),
            argument_count: arguments.len(),
            is_expression: value.is_some(),
        };
        let candidates = self.candidates(&used);
        if candidates.is_empty() {
            return self.report_unknown(&used, span);
        }
        let variables = [arguments, value.as_slice()].concat();
        self.occurrence(candidates, variables, used.is_expression, span);
    }

    fn occurrence(
        &mut self,
        candidates: Candidates,
        variables: Vec<Variable>,
        is_expression: bool,
        span: Span,
    ) {
        self.occurrences.push(Occurrence {
            span,
            variables,
            is_expression,
            candidates,
            choice: None,
        });
        self.open_occurrence(self.occurrences.len() - 1);
    }

    fn closure_call(&mut self, call: &ClosureCall, goal: &Goal) {
        let parameters = self.solver.unknowns(call.arguments.len());
        let called = self
            .solver
            .applied(higher_order_head(call.kind, goal.purity), &parameters);
        if !self.solver.unify(Slot::of(call.closure), called) {
            return self.report_bad_closure(call, goal);
        }
        for (position, (&argument, &expected)) in call.arguments.iter().zip(&parameters).enumerate()
        {
            if !self.solver.unify(Slot::of(argument), expected) {
                return self.report_argument_mismatch(
                    &self.describe(call.closure),
                    position,
                    argument,
                    expected,
                    goal.span,
                );
            }
        }
    }

    fn annotation(&mut self, variable: Variable, annotation: &Type, span: Span) {
        annotation.for_each_variable(&mut |variable| {
            while self.type_variables.len() <= variable.index() {
                self.type_variables.push(self.solver.unknown());
            }
        });
        let annotated = self.solver.import(annotation, &self.type_variables);
        self.expect(variable, annotated, span, |_| {
            "the annotated expression".to_owned()
        });
    }
}

fn literal_head(functor: &Functor) -> TypeHead {
    match functor {
        Functor::Integer(integer_type, _) => TypeHead::Integer(*integer_type),
        Functor::Float(_) => TypeHead::Float,
        Functor::String(_) => TypeHead::String,
        Functor::Character(_) => TypeHead::Character,
        Functor::Constructor(_) | Functor::Tuple => {
            unreachable!("only resolution makes compound functors")
        }
    }
}
