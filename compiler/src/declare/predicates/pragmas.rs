//! Applies pragmas to their predicates.

use vm_grammar::items::{Effect, Selector, TableKeys, Target};
use vm_grammar::{Symbol, Term};

use super::clauses::find_mode;
use super::{Draft, Drafts, predicates_named};
use crate::declare::modules::contents;
use crate::declare::scope::omitted_prefix;
use crate::declare::{Namespace, Scope, resolve_type};
use crate::diagnostics::Diagnostic;
use crate::program::{Predicate, Tabling};

pub(super) fn is_target(predicate: &Predicate, target: &Target) -> bool {
    target.kind.is_none_or(|kind| kind == predicate.kind)
        && predicate.argument_count == target.arity() + predicate.kind.results()
}

impl Drafts<'_> {
    pub(super) fn apply_pragma(
        &mut self,
        scope: Scope,
        pragma: &str,
        target: &Target,
        effect: &Effect,
    ) {
        let (program, name) = (self.program, &target.name);
        let is_local =
            omitted_prefix(program.module(self.module).name, &name.path.qualifier).is_some();
        let mut count = self
            .methods
            .iter()
            .filter(|id| is_target(program.predicate(**id), target))
            .count();
        for draft in self
            .drafts
            .iter_mut()
            .filter(|draft| is_local && is_target(&draft.predicate, target))
        {
            count += 1;
            let mode = match &target.selector {
                Selector::Arity(_) => Some(None),
                Selector::Modes(modes) => {
                    find_mode(scope, modes, &draft.predicate, name.span).map(Some)
                }
            };
            match mode.map(|mode| apply(scope, draft, mode, effect)) {
                Some(Ok(())) => {}
                Some(Err(fault)) => scope.error(name.span, format!("`{}` {fault}", name.path)),
                None => draft.predicate.is_faulty |= matches!(effect, Effect::Foreign),
            }
        }
        if count != 1 {
            self.report_target(scope, pragma, target, effect, count);
        }
    }

    /// Reports a pragma that names no predicate, or several.
    fn report_target(
        &self,
        scope: Scope,
        pragma: &str,
        target: &Target,
        effect: &Effect,
        count: usize,
    ) {
        let (program, name) = (self.program, &target.name);
        let described = format!("`{}/{}`", name.path, target.arity());
        // Specialisation may be asked of an imported predicate.
        let may_be_imported = matches!(effect, Effect::Specialise(_))
            && scope.views_for(&name.path).any(|view| {
                view.module != self.module
                    && contents(program, view.module).has(Namespace::Predicate, name.path.name)
            });
        if count == 0 && !self.may_have_lost(name.path.name) && !may_be_imported {
            let kind = target
                .kind
                .map_or("predicate or function", |kind| kind.name());
            let error = Diagnostic::error(
                name.span,
                format!("`pragma {pragma}` names {described}, which is no {kind} of this module"),
            );
            program.report(self.drafts.iter().fold(error, |error, draft| {
                error.label(
                    draft.predicate.span,
                    format!("this is {}", draft.describe()),
                )
            }));
        } else if count > 1 {
            let warning = Diagnostic::warning(
                name.span,
                format!("{described} is both a predicate and a function"),
            );
            program.report(
                warning.help("say which is meant, with `pred(...)` or `func(...)` around it"),
            );
        }
    }

    /// Makes a generated predicate a primitive that works on the target's table.
    pub(super) fn make_table_access(&mut self, position: usize, target: &Target, primitive: &str) {
        let named = predicates_named(self.program, self.module, target.name.path.name);
        let predicate = &mut self.drafts[position].predicate;
        match named
            .iter()
            .find(|id| is_target(self.program.predicate(**id), target))
        {
            Some(tabled) => {
                predicate.pragmas.primitive =
                    Some(Symbol::new(&format!("{primitive}:{}", tabled.0)))
            }
            None => predicate.is_faulty = true,
        }
    }
}

/// `mode` is `None` if the pragma is for every mode. An error is what the predicate does wrong.
fn apply(
    scope: Scope,
    draft: &mut Draft,
    mode: Option<u32>,
    effect: &Effect,
) -> Result<(), &'static str> {
    let predicate = &mut draft.predicate;
    let pragmas = &mut predicate.pragmas;
    match effect {
        Effect::Inline(wanted) if pragmas.inline == Some(!wanted) => {
            return Err("has both `pragma inline` and `pragma no_inline`");
        }
        Effect::Inline(wanted) => pragmas.inline = Some(*wanted),
        Effect::Promise(purity)
            if pragmas
                .promised_purity
                .is_some_and(|other| other != *purity) =>
        {
            return Err("is promised to be both pure and semipure");
        }
        Effect::Promise(purity) => pragmas.promised_purity = Some(*purity),
        Effect::EquivalentClauses => pragmas.promises_equivalent_clauses = true,
        Effect::NoDeterminismWarning => pragmas.has_no_determinism_warning = true,
        Effect::Obsolete(replacements) => match mode {
            Some(mode) => pragmas.obsolete_modes.push((mode, replacements.clone())),
            None => pragmas.obsolete = Some(replacements.clone()),
        },
        Effect::Primitive(_) if draft.has_clause => {
            return Err("is a primitive, so it can have no clauses");
        }
        Effect::Primitive(primitive) => pragmas.primitive = Some(*primitive),
        Effect::Foreign => pragmas
            .foreign_modes
            .extend(mode.map_or(0..predicate.modes.len() as u32, |mode| mode..mode + 1)),
        Effect::Tabled { method, keys, .. } => add_tabling(predicate, mode, *method, keys)?,
        Effect::Specialise(bindings) => check_bindings(scope, predicate, bindings),
        Effect::FormatCall(positions) => add_format_arguments(predicate, positions)?,
        _ => {}
    }
    Ok(())
}

fn add_tabling(
    predicate: &mut Predicate,
    mode: Option<u32>,
    method: Tabling,
    keys: &TableKeys,
) -> Result<(), &'static str> {
    let pragmas = &mut predicate.pragmas;
    let overlaps = |other: Option<u32>| mode.is_none() || other.is_none() || other == mode;
    if pragmas.tabling.iter().any(|(other, _)| overlaps(*other)) {
        return Err("is tabled twice");
    }
    let keys = match keys {
        TableKeys::All(key) => vec![*key; predicate.argument_count],
        TableKeys::Specified(keys) if keys.len() == predicate.argument_count => keys.clone(),
        TableKeys::Specified(_) => {
            return Err("needs one element in `specified(...)` for each of its arguments");
        }
    };
    pragmas.tabling.push((mode, method));
    pragmas.table_keys.push((mode, keys));
    Ok(())
}

/// The positions count from 1.
fn add_format_arguments(
    predicate: &mut Predicate,
    positions: &[(usize, usize)],
) -> Result<(), &'static str> {
    let arguments = 1..=predicate.argument_count - predicate.kind.results();
    for (template, values) in positions {
        if template == values || !arguments.contains(template) || !arguments.contains(values) {
            return Err("lacks the two arguments that `format_string_values` names");
        }
        predicate
            .pragmas
            .format_arguments
            .push((template - 1, values - 1));
    }
    Ok(())
}

fn check_bindings(scope: Scope, predicate: &Predicate, bindings: &[(Term, Term)]) {
    let Some(signature) = predicate.signature.get() else {
        return;
    };
    for (variable, value) in bindings {
        resolve_type(scope, value, &mut Vec::new());
        let mut universals = signature
            .variables
            .iter()
            .enumerate()
            .filter(|(position, _)| {
                !signature
                    .existentials
                    .iter()
                    .any(|other| other.index() == *position)
            });
        if !universals.any(|(_, name)| variable.as_variable() == Some(*name)) {
            let described = predicate.describe();
            scope.error(
                variable.span,
                format!("{described} has no universal type variable `{variable}`"),
            );
        }
    }
}
