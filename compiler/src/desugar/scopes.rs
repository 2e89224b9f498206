//! Goals that promise or require something of the goal inside them.

use vm_grammar::{Symbol, Term};

use super::context::Desugarer;
use super::goals::Syntax;
use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, GoalKind, Scope, Variable};
use crate::program::{Determinism, Purity};

const WARNING_NAMES: [&str; 7] = [
    "singleton_vars",
    "repeated_singleton_vars",
    "suspected_occurs_check_failure",
    "non_tail_recursive_calls",
    "suspicious_recursion",
    "no_solution_disjunct",
    "unknown_format_calls",
];

pub(super) fn purity_named(name: &str) -> Option<Purity> {
    [Purity::Pure, Purity::Semipure, Purity::Impure]
        .into_iter()
        .find(|purity| purity.name() == name)
}

impl Desugarer<'_> {
    pub fn scope(&mut self, term: &Term, syntax: Syntax) -> Option<Goal> {
        let (scope, goal) = match term.functor()? {
            ("trace", [parameters, inner]) if parameters.list_elements().is_some() => {
                return Some(self.trace_goal(parameters, inner, syntax, term.name_span()));
            }
            ("promise_equivalent_solutions", [list, inner]) => {
                self.promise(Scope::PromiseEquivalentSolutions, list, inner, syntax)
            }
            ("promise_equivalent_solution_sets", [list, inner]) => {
                self.promise(Scope::PromiseEquivalentSolutionSets, list, inner, syntax)
            }
            ("arbitrary", [list, inner]) => self.promise(Scope::Arbitrary, list, inner, syntax),
            ("disable_warning" | "disable_warnings", [list, inner]) => {
                let (names, goal) = (self.warning_names(list), self.single_goal(inner, syntax));
                // With no names, the scope would be taken for an enclosure.
                if names.is_empty() {
                    return Some(goal);
                }
                (Scope::DisableWarnings(names), goal)
            }
            ("require_complete_switch", [list, inner]) => (
                Scope::RequireCompleteSwitch(self.switch_variable(list)),
                self.single_goal(inner, syntax),
            ),
            (name, [list, inner]) => {
                let determinism = Determinism::named(name.strip_prefix("require_switch_arms_")?)?;
                (
                    Scope::RequireSwitchArms(self.switch_variable(list), determinism),
                    self.single_goal(inner, syntax),
                )
            }
            (name, [inner]) => {
                let scope = match name.split_once('_')? {
                    ("promise", purity) => Scope::PromisePurity(purity_named(purity)?),
                    ("require", determinism) => {
                        Scope::RequireDeterminism(Determinism::named(determinism)?)
                    }
                    _ => return None,
                };
                (scope, self.single_goal(inner, syntax))
            }
            _ => return None,
        };
        Some(Goal::new(
            GoalKind::Scope(scope, Box::new(goal)),
            term.name_span(),
        ))
    }

    /// In the list, `!.X` is the version before the goal, and `!:X` or `!X` the one after it.
    fn promise(
        &mut self,
        scope: fn(Vec<Variable>) -> Scope,
        list: &Term,
        inner: &Term,
        syntax: Syntax,
    ) -> (Scope, Goal) {
        let mut variables = Vec::new();
        let mut updated = Vec::new();
        for element in self.list_of(list, "variables") {
            match element.functor() {
                Some(("!" | "!:", [name])) if name.as_variable().is_some() => {
                    updated.extend(name.as_variable().map(|name| (name, element.span)));
                }
                _ => match self.listed_variable(element) {
                    Some(variable) if variables.contains(&variable) => self.error(
                        element.span,
                        "this variable is listed twice",
                        "remove one of them",
                    ),
                    variable => variables.extend(variable),
                },
            }
        }
        let goal = self.single_goal(inner, syntax);
        variables.extend(
            updated
                .into_iter()
                .map(|(name, span)| self.current_state(name, span)),
        );
        (scope(variables), goal)
    }

    fn listed_variable(&mut self, element: &Term) -> Option<Variable> {
        let variable = self.as_variable(element);
        if variable.is_none() {
            self.error(
                element.span,
                "expected a variable here",
                "this list can hold only variables",
            );
        }
        variable
    }

    fn switch_variable(&mut self, list: &Term) -> Variable {
        let variable = match list.list_elements().as_deref() {
            Some([element]) => self.listed_variable(element),
            _ => {
                self.error(
                    list.span,
                    "expected the one variable of the switch here",
                    "write it as `[X]` or `[!.X]`",
                );
                None
            }
        };
        variable.unwrap_or_else(|| self.temporary(list.span))
    }

    fn warning_names(&mut self, list: &Term) -> Vec<Symbol> {
        let mut names = Vec::new();
        for element in self.list_of(list, "warnings") {
            match element.as_atom() {
                Some(name) if WARNING_NAMES.contains(&name) => names.push(Symbol::new(name)),
                _ => self.program.report(
                    Diagnostic::warning(element.span, "there is no such warning to disable")
                        .help(format!("the warnings are {}", WARNING_NAMES.join(", "))),
                ),
            }
        }
        names
    }
}
