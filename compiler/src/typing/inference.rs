//! Infers the signatures of undeclared predicates.
//!
//! All those of a module start out taking any types, and are narrowed in rounds until none
//! changes. Each is then checked like a declared one, which is when errors are reported.

use std::borrow::Cow;
use std::cell::RefCell;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use vm_grammar::Symbol;

use super::checker::Checker;
use super::classes::Fact;
use super::solver::{Exporter, Node, Slot};
use crate::desugar::{Definition, desugar};
use crate::diagnostics::Diagnostic;
use crate::program::{Constraint, ModuleId, PredicateId, Program, Signature, Type, TypeVariable};

/// A signature that still changes after so many changes is growing without end.
const MOST_CHANGES: usize = 60;

#[derive(Default)]
pub(super) struct Progress {
    started: RefCell<FxHashSet<ModuleId>>,
    provisional: RefCell<FxHashMap<PredicateId, Signature>>,
    /// What was wrong with each predicate in its latest round.
    errors: RefCell<FxHashMap<PredicateId, Vec<Diagnostic>>>,
}

/// `None` if the predicate's declaration has an error, or no signature could be inferred.
pub(super) fn signature(program: &Program, id: PredicateId) -> Option<Cow<'_, Signature>> {
    let (predicate, progress) = (program.predicate(id), &program.typed.inference);
    if predicate.signature.get().is_none()
        && !predicate.is_faulty
        && progress.started.borrow_mut().insert(predicate.module)
    {
        infer_module(program, predicate.module);
    }
    predicate.signature.get().map(Cow::Borrowed).or_else(|| {
        progress
            .provisional
            .borrow()
            .get(&id)
            .cloned()
            .map(Cow::Owned)
    })
}

/// A signature that was inferred despite errors is too general, and checking against it gives
/// misleading ones. So those of the inference are preferred.
pub(super) fn root_errors(
    program: &Program,
    id: PredicateId,
    found: Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    let earlier = program.typed.inference.errors.borrow_mut().remove(&id);
    earlier
        .filter(|earlier| !earlier.is_empty() && !found.is_empty())
        .unwrap_or(found)
}

struct Undeclared {
    id: PredicateId,
    definition: Definition,
    changes: usize,
}

fn infer_module(program: &Program, module: ModuleId) {
    let provisional = &program.typed.inference.provisional;
    let mut undeclared = Vec::new();
    for id in program.predicates_of(module) {
        let predicate = program.predicate(id);
        if predicate.signature.get().is_none() && !predicate.is_faulty {
            provisional
                .borrow_mut()
                .insert(id, most_general(predicate.argument_count));
            undeclared.push(Undeclared {
                id,
                definition: desugar(program, id),
                changes: 0,
            });
        }
    }
    // Callees are usually written after their callers, so the last goes first.
    while undeclared
        .iter_mut()
        .rev()
        .fold(false, |changed, entry| narrow(program, entry) | changed)
    {}
    for Undeclared { id, changes, .. } in undeclared {
        let (predicate, signature) = (program.predicate(id), provisional.borrow_mut().remove(&id));
        match signature.filter(|_| changes < MOST_CHANGES) {
            Some(signature) => drop(predicate.signature.set(signature)),
            None => {
                let message = format!(
                    "the type of {} cannot be inferred, since it keeps growing",
                    program.show_predicate(id)
                );
                program.report(Diagnostic::error(predicate.span, message).help("declare its type"));
            }
        }
    }
}

/// Infers the signature of a predicate that nothing calls, given some of its arguments' types.
/// The variables of each given type are its own, and may stand for any types.
pub(crate) fn infer_from(program: &Program, id: PredicateId, given: &[Option<Type>]) {
    let definition = desugar(program, id);
    let mut checker = Checker::new(program, id, &definition, None);
    for (&variable, given) in definition.head.iter().zip(given) {
        let Some(given) = given else { continue };
        let unknowns = checker.solver.unknowns(variable_count(given));
        let given = checker.solver.import(given, &unknowns);
        checker.solver.unify(Slot::of(variable), given);
    }
    checker.all_clauses();
    let predicate = program.predicate(id);
    match checker.generalise() {
        Some(signature) => drop(predicate.signature.set(signature)),
        None => program.report(Diagnostic::error(
            predicate.span,
            "a type here is too large",
        )),
    }
}

fn variable_name(index: usize) -> Symbol {
    Symbol::new(&format!("T_{}", index + 1))
}

fn most_general(argument_count: usize) -> Signature {
    Signature {
        variables: (0..argument_count).map(variable_name).collect(),
        arguments: (0..argument_count as u32)
            .map(|index| Type::Variable(TypeVariable(index)))
            .collect(),
        ..Signature::default()
    }
}

/// Whether the signature changed.
fn narrow(program: &Program, entry: &mut Undeclared) -> bool {
    if entry.changes >= MOST_CHANGES {
        return false;
    }
    let mut checker = Checker::new(program, entry.id, &entry.definition, None);
    checker.all_clauses();
    let Some(signature) = checker.generalise() else {
        entry.changes = MOST_CHANGES;
        return false;
    };
    let changed = program
        .typed
        .inference
        .provisional
        .borrow_mut()
        .insert(entry.id, signature.clone())
        != Some(signature);
    entry.changes += usize::from(changed);
    changed
}

/// One more than the number of the type's last variable.
fn variable_count(of: &Type) -> usize {
    let mut count = 0;
    of.for_each_variable(&mut |variable| count = count.max(variable.index() + 1));
    count
}

impl Checker<'_> {
    /// Unknown parts of the head's types become universal variables, and rigid ones existential.
    fn generalise(&mut self) -> Option<Signature> {
        let errors = &self.program.typed.inference.errors;
        errors
            .borrow_mut()
            .insert(self.predicate, std::mem::take(&mut self.errors));
        let unproved = self.prover().unproved();
        let mut leaves: IndexMap<Slot, bool, FxBuildHasher> = IndexMap::default();
        let mut exporter = Exporter::new(&self.solver, false, |slot, node| {
            let (index, _) = leaves.insert_full(slot, matches!(node, Node::Rigid(_)));
            Type::Variable(TypeVariable(index as u32))
        });
        let head: Vec<_> = self.definition.head.iter().copied().map(Slot::of).collect();
        let arguments = exporter.export_all(&head)?;
        let mut export = |fact: &Fact| {
            let arguments = exporter.export_all(&fact.arguments)?;
            Some(Constraint {
                class: fact.class,
                arguments,
            })
        };
        let required = unproved
            .iter()
            .filter_map(|each| export(&each.fact))
            .collect();
        let provided = self
            .constraints
            .assumptions
            .iter()
            .filter_map(export)
            .collect();

        let count = arguments.iter().map(variable_count).max().unwrap_or(0);
        let is_existential: Vec<_> = leaves.into_values().take(count).collect();
        let existentials = (0..count).filter(|&index| is_existential[index]);
        Some(Signature {
            variables: (0..count).map(variable_name).collect(),
            existentials: existentials
                .map(|index| TypeVariable(index as u32))
                .collect(),
            arguments,
            constraints: about_head(required, &is_existential, false),
            existential_constraints: about_head(provided, &is_existential, true),
        })
    }
}

/// The distinct constraints that have variables, all of them the head's and of one kind.
fn about_head(
    constraints: Vec<Constraint>,
    is_existential: &[bool],
    wanted: bool,
) -> Vec<Constraint> {
    let mut kept = Vec::new();
    for constraint in constraints {
        let mut kinds = Vec::new();
        for argument in &constraint.arguments {
            argument.for_each_variable(&mut |variable| {
                kinds.push(is_existential.get(variable.index()).copied())
            });
        }
        if !kinds.is_empty()
            && kinds.iter().all(|kind| *kind == Some(wanted))
            && !kept.contains(&constraint)
        {
            kept.push(constraint);
        }
    }
    kept
}
