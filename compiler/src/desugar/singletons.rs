//! Warns of a named variable that occurs once, not counting branches that run instead.

use rustc_hash::FxHashMap;
use vm_grammar::Span;

use crate::diagnostics::Diagnostic;
use crate::goal::{Goal, GoalKind, Scope, Variable, VariableName, Variables};
use crate::program::Program;

/// For each variable of a goal, the places where it has no partner yet.
type Lonely = FxHashMap<Variable, Vec<Span>>;

pub(super) fn warn(program: &Program, clause: &Goal, variables: &Variables) {
    let mut lonely = Lonely::default();
    Finder { variables }.visit(clause, &mut lonely);
    let mut found: Vec<_> = lonely
        .iter()
        .flat_map(|(&variable, spans)| spans.iter().map(move |&span| (span, variable)))
        .collect();
    found.sort();
    for (span, variable) in found {
        let VariableName::Written(name) = variables[variable].name else {
            continue;
        };
        // A goal's span is only its functor. The variable's is exact, if it is this occurrence.
        let first = variables[variable].span;
        let span = if program.place(first).1 == program.place(span).1 {
            first
        } else {
            span
        };
        let warning = Diagnostic::warning(
            span,
            format!("the variable `{name}` occurs only once in its scope"),
        );
        program.report(warning.help(format!(
            "check its spelling, or write `_{name}` if its value is not needed"
        )));
    }
}

struct Finder<'a> {
    variables: &'a Variables,
}

impl Finder<'_> {
    fn visit(&self, goal: &Goal, lonely: &mut Lonely) {
        goal.for_each_own_variable(&mut |&variable| {
            if matches!(self.variables[variable].name, VariableName::Written(name) if !name.as_str().starts_with('_')) {
                lonely.entry(variable).and_modify(Vec::clear).or_insert_with(|| vec![goal.span]);
            }
        });
        let inner = match &goal.kind {
            GoalKind::Disjunction(goals) => self.alternatives(goals.iter().map(|goal| vec![goal])),
            GoalKind::IfThenElse(parts) => self.alternatives(
                [vec![&parts.condition, &parts.then], vec![&parts.otherwise]].into_iter(),
            ),
            GoalKind::Scope(Scope::DisableWarnings(names), inner)
                if names.iter().any(|name| name.as_str() == "singleton_vars") =>
            {
                let mut excused = self.alternatives([vec![&**inner]].into_iter());
                excused.values_mut().for_each(Vec::clear);
                excused
            }
            _ => return goal.for_each_child(&mut |child| self.visit(child, lonely)),
        };
        merge(lonely, inner, |spans, _| spans.clear());
    }

    fn alternatives<'g>(&self, alternatives: impl Iterator<Item = Vec<&'g Goal>>) -> Lonely {
        let mut all = Lonely::default();
        for goals in alternatives {
            let mut lonely = Lonely::default();
            goals
                .into_iter()
                .for_each(|goal| self.visit(goal, &mut lonely));
            merge(&mut all, lonely, Vec::extend);
        }
        all
    }
}

/// Moves the smaller table into the larger, so that deep nesting does not cost quadratic time.
fn merge(target: &mut Lonely, mut source: Lonely, combine: fn(&mut Vec<Span>, Vec<Span>)) {
    if source.len() > target.len() {
        std::mem::swap(target, &mut source);
    }
    for (variable, spans) in source {
        match target.get_mut(&variable) {
            Some(existing) => combine(existing, spans),
            None => drop(target.insert(variable, spans)),
        }
    }
}
