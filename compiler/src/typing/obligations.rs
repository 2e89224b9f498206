//! Reports the type class constraints that clauses and instances fail to meet.

use super::checker::Checker;
use super::classes::{Constraints, Fact, Obligation, Prover, is_among};
use super::solver::{Node, Solver};
use crate::diagnostics::Diagnostic;
use crate::program::{InstanceId, Program, Signature};

/// An instance's types must be in each superclass too.
pub(crate) fn check_superclasses(program: &Program, id: InstanceId) {
    let instance = program.instance(id);
    if program.may_lack_declarations(instance.module) {
        return;
    }
    let mut solver = Solver::new(program, instance.module, 0);
    let types: Vec<_> = instance
        .variables
        .iter()
        .map(|&name| solver.rigid(name))
        .collect();
    let fact = Fact {
        class: instance.class,
        arguments: solver.import_all(&instance.arguments, &types),
    };
    let mut constraints = Constraints::default();
    let mut prover = Prover::new(&mut solver, &mut constraints);
    prover
        .facts(&instance.constraints, &types)
        .into_iter()
        .for_each(|premise| prover.assume(premise));
    for superclass in prover.superclasses(&fact) {
        prover.require(Obligation {
            fact: superclass,
            span: instance.span,
            source: None,
        });
    }
    for Obligation { fact: missing, .. } in prover.unproved() {
        let (shown, missing) = (prover.show(&fact), prover.show(&missing));
        let error = Diagnostic::error(
            instance.span,
            format!("the superclasses of `{shown}` need `{missing}`, which does not hold"),
        );
        program.report(error.help(format!(
            "declare an instance for `{missing}`, or add it to this instance's constraints"
        )));
    }
}

impl<'a> Checker<'a> {
    pub fn prover(&mut self) -> Prover<'_, 'a> {
        Prover::new(&mut self.solver, &mut self.constraints)
    }

    pub fn prove_existential_constraints(&mut self, signature: &Signature) {
        if self.is_faulty || self.definition.clauses.is_empty() {
            return;
        }
        let span = self.definition.clauses[0].goal.span;
        let types = self.type_variables.clone();
        for fact in self
            .prover()
            .facts(&signature.existential_constraints, &types)
        {
            self.constraints.obligations.push(Obligation {
                fact,
                span,
                source: None,
            });
        }
        self.finish_clause();
    }

    pub fn check_obligations(&mut self) {
        let mut reported: Vec<Fact> = Vec::new();
        for obligation in self.prover().unproved() {
            if !is_among(&mut self.solver, &obligation.fact, &reported) {
                self.report_unproved(&obligation);
                reported.push(obligation.fact);
            }
        }
    }

    fn report_unproved(&mut self, Obligation { fact, span, source }: &Obligation) {
        if self.program.may_lack_declarations(self.module) {
            return self.give_up();
        }
        let constraint = self.prover().show(fact);
        let source = source.map_or_else(
            || "the declaration".to_string(),
            |source| self.show_candidate(source),
        );
        let is = |wanted: fn(Node) -> bool| {
            fact.arguments
                .iter()
                .any(|&argument| wanted(self.solver.node(argument)))
        };
        let help = if is(|node| matches!(node, Node::Unknown)) {
            "nothing says which type is meant: add an annotation, as in `X : int`".to_string()
        } else if is(|node| matches!(node, Node::Rigid(_))) {
            format!(
                "add the constraint `{constraint}` to the declaration that introduces the type variable"
            )
        } else {
            format!("declare `:- instance {constraint}`, or import the module that does")
        };
        let error = Diagnostic::error(
            *span,
            format!("{source} needs `{constraint}`, which does not hold here"),
        );
        let clause = self.clause_around(*span);
        let error = match clause
            .filter(|clause| self.program.place(*clause) != self.program.place(*span))
        {
            Some(clause) => error.label(clause, "in this clause"),
            None => error,
        };
        self.report(error.help(help));
    }
}
