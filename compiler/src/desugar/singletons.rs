//! Warns of a named variable that occurs once. Variables have been renamed apart by then.

use std::collections::BTreeMap;

use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, GoalKind, Scope, Variable, VariableName, Variables};
use crate::program::Program;

pub(super) fn warn(program: &Program, clause: &Goal, variables: &Variables) {
    let mut is_lonely = BTreeMap::new();
    visit(clause, variables, false, &mut is_lonely);
    for (variable, _) in is_lonely.into_iter().filter(|(_, is_lonely)| *is_lonely) {
        if let VariableName::Written(name) = variables[variable].name {
            let warning = Diagnostic::warning(
                variables[variable].span,
                format!("the variable `{name}` occurs only once in its scope"),
            );
            program.report(warning.help(format!(
                "check its spelling, or write `_{name}` if its value is not needed"
            )));
        }
    }
}

fn visit(
    goal: &Goal,
    variables: &Variables,
    is_excused: bool,
    is_lonely: &mut BTreeMap<Variable, bool>,
) {
    goal.for_each_own_variable(&mut |&variable| {
        if let VariableName::Written(name) = variables[variable].name
            && !name.as_str().starts_with('_')
        {
            is_lonely
                .entry(variable)
                .and_modify(|is_lonely| *is_lonely = false)
                .or_insert(!is_excused);
        }
    });
    let excuses = match &goal.kind {
        GoalKind::Scope(Scope::DisableWarnings(names), _) => {
            names.iter().any(|name| *name == "singleton_vars")
        }
        _ => false,
    };
    goal.for_each_child(&mut |child| visit(child, variables, is_excused || excuses, is_lonely));
}
