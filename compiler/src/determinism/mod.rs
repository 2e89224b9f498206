//! Switch detection and determinism analysis, of bodies that mode analysis has ordered.

mod backtracking;
mod bindings;
mod candidates;
mod declarations;
mod explain;
mod infer;
mod knowledge;
mod lattice;
mod scan;
mod scopes;
mod simplify;
mod switches;

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::diagnostics::{Diagnostic, Severity};
use crate::goal::Body;
use crate::modes::{self, Notes, Ordered, show};
use crate::program::{Determinism, ProcedureId, Program};
use bindings::Bindings;
pub(crate) use declarations::check_declaration;
use explain::Explainer;
use infer::{Context, Inferrer};
pub(crate) use lattice::is_at_least_as_tight;

/// The determinisms of the procedures that declare none.
#[derive(Default)]
pub(crate) struct Inferred {
    known: RefCell<FxHashMap<ProcedureId, Determinism>>,
    /// Those whose entry in `known` is still an assumption.
    unsettled: RefCell<Vec<ProcedureId>>,
}

/// The procedure's declared determinism, or else the inferred one.
pub fn determinism(program: &Program, id: ProcedureId) -> Determinism {
    let inferred = &program.checked.determinisms;
    let known = || inferred.known.borrow().get(&id).copied();
    if let Some(determinism) = program.mode_declaration(id).determinism.or_else(known) {
        return determinism;
    }
    inferred
        .known
        .borrow_mut()
        .insert(id, Determinism::Erroneous);
    inferred.unsettled.borrow_mut().push(id);
    if inferred.unsettled.borrow().len() == 1 {
        settle(program);
        // No declared mode may lead to these, and their errors must be reported all the same.
        for id in inferred.unsettled.take() {
            modes::checked(program, id);
        }
    }
    known().unwrap_or(Determinism::Det)
}

/// Starts from `erroneous`, and loosens the assumptions until every body bears its own out.
fn settle(program: &Program) {
    let inferred = &program.checked.determinisms;
    let nth = |index: usize| inferred.unsettled.borrow().get(index).copied();
    let mut bodies = Vec::new();
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        while let Some(id) = nth(bodies.len()) {
            let ordered =
                modes::ordered(program, id).map(|ordered| with_switches(program, id, ordered));
            loosen(program, id, ordered.as_ref());
            bodies.push((id, ordered));
        }
        // Callees were found after their callers.
        for (id, ordered) in bodies.iter().rev() {
            has_changed |= loosen(program, *id, ordered.as_ref());
        }
    }
}

/// Returns whether the assumption about the procedure had to change.
fn loosen(program: &Program, id: ProcedureId, ordered: Option<&Ordered>) -> bool {
    let old = determinism(program, id);
    let found = ordered.map_or(Determinism::Det, |Ordered { body, notes }| {
        let annotation = annotate(program, id, &mut body.clone(), notes, old);
        let is_new_choice = annotation.needs_commitment && !old.can_succeed_again();
        if is_new_choice {
            Determinism::CcMulti
        } else {
            annotation.determinism
        }
    });
    let new = lattice::selection(old, found);
    program
        .checked
        .determinisms
        .known
        .borrow_mut()
        .insert(id, new);
    new != old
}

fn with_switches(program: &Program, id: ProcedureId, mut ordered: Ordered) -> Ordered {
    switches::detect(program, id.predicate, &mut ordered);
    modes::quantify(&mut ordered.body);
    ordered
}

struct Annotation {
    determinism: Determinism,
    diagnostics: Vec<Diagnostic>,
    needs_commitment: bool,
}

fn annotate(
    program: &Program,
    id: ProcedureId,
    body: &mut Body,
    notes: &Notes,
    promised: Determinism,
) -> Annotation {
    let declaration = program.mode_declaration(id);
    let mut inferrer = Inferrer {
        bindings: Bindings::new(program, notes, body, &declaration.arguments),
        explainer: Explainer {
            program,
            variables: &body.variables,
            notes,
            clauses: program.clauses(id.predicate),
        },
        diagnostics: Vec::new(),
        solution_sets: None,
        needs_commitment: false,
    };
    let determinism = inferrer.goal(
        &mut body.goal,
        Context::of_declaration(promised, declaration.span),
    );
    Annotation {
        determinism,
        diagnostics: inferrer.diagnostics,
        needs_commitment: inferrer.needs_commitment,
    }
}

/// Finishes the checking of a procedure. `None` after reporting an error.
pub(crate) fn check(program: &Program, id: ProcedureId, ordered: Ordered) -> Option<Body> {
    let Ordered { mut body, notes } = with_switches(program, id, ordered);
    let declaration = program.mode_declaration(id);
    let promised = determinism(program, id);
    let Annotation {
        determinism,
        mut diagnostics,
        ..
    } = annotate(program, id, &mut body, &notes, promised);
    let explainer = Explainer {
        program,
        variables: &body.variables,
        notes: &notes,
        clauses: program.clauses(id.predicate),
    };
    if !is_at_least_as_tight(determinism, promised) {
        let subject = format!("{} is declared", show::procedure(program, id));
        diagnostics.push(explainer.broken_promise(
            declaration.span,
            &subject,
            promised,
            &body.goal,
        ));
    }
    let has_error = |diagnostics: &[Diagnostic]| {
        diagnostics
            .iter()
            .any(|found| found.severity == Severity::Error)
    };
    if !has_error(&diagnostics) && notes.has_destruction() {
        diagnostics.extend(backtracking::check(explainer, &body));
    }
    let is_sound = !has_error(&diagnostics);
    diagnostics
        .into_iter()
        .for_each(|diagnostic| program.report(diagnostic));
    is_sound.then(|| simplified(program, id, body, &notes))
}

fn simplified(program: &Program, id: ProcedureId, mut body: Body, notes: &Notes) -> Body {
    let bindings = Bindings::new(
        program,
        notes,
        &body,
        &program.mode_declaration(id).arguments,
    );
    let variables = &mut body.variables;
    let mut simplifier = simplify::Simplifier {
        program,
        variables,
        bindings,
        effects: 0,
        has_removed: false,
    };
    simplifier.goal(&mut body.goal);
    if simplifier.has_removed {
        modes::quantify(&mut body);
    }
    body
}
