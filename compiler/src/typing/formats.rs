//! Warns of a formatting call whose template and list of values are known, and do not agree.

use rustc_hash::FxHashMap;
use vm_machine::primitives::format_mismatch;

use crate::diagnostics::Diagnostic;
use crate::goal::{Functor, Goal, GoalKind, Unification, Value, Variable};
use crate::program::Program;

/// The term that each variable is unified with, or `None` if there are several.
type Terms<'g> = FxHashMap<Variable, Option<(&'g Functor, &'g [Variable])>>;

pub(super) fn check(program: &Program, clause: &Goal) {
    let mut calls = Vec::new();
    clause.for_each_goal(&mut |goal| {
        if let GoalKind::Call(call) = &goal.kind {
            for &(template, values) in &program.predicate(call.predicate).pragmas.format_arguments {
                calls.push((call.arguments[template], call.arguments[values], goal.span));
            }
        }
    });
    if calls.is_empty() {
        return;
    }
    let terms = terms_in(clause);
    for (template, values, span) in calls {
        if let Some(mismatch) = mismatch(template, values, &terms) {
            let message = "the values do not suit the format, so this call will throw";
            program.report(Diagnostic::warning(span, message).note(mismatch));
        }
    }
}

fn terms_in(clause: &Goal) -> Terms<'_> {
    let mut terms = Terms::default();
    clause.for_each_goal(&mut |goal| {
        if let GoalKind::Unify(Unification {
            variable, value, ..
        }) = &goal.kind
        {
            let term = match value {
                Value::Functor {
                    functor, arguments, ..
                } => Some((functor, &arguments[..])),
                _ => None,
            };
            terms
                .entry(*variable)
                .and_modify(|known| *known = None)
                .or_insert(term);
        }
    });
    terms
}

/// `None` also if the template, or the constructor of some value, is not known.
fn mismatch(template: Variable, mut list: Variable, terms: &Terms) -> Option<String> {
    let term = |variable: Variable| terms.get(&variable).copied().flatten();
    let (Functor::String(template), _) = term(template)? else {
        return None;
    };
    let mut constructors = Vec::new();
    // The bound stops at a list that is its own tail.
    while constructors.len() <= terms.len() {
        let (_, &[head, tail]) = term(list)? else {
            return format_mismatch(template, &constructors);
        };
        let (Functor::Constructor(id), _) = term(head)? else {
            return None;
        };
        constructors.push(id.position as u8);
        list = tail;
    }
    None
}
