//! Switch detection and determinism analysis, of bodies that mode analysis has ordered.

mod backtracking;
mod bindings;
mod candidates;
mod causes;
mod declarations;
mod explain;
mod infer;
mod knowledge;
mod lattice;
mod requirements;
mod scan;
mod scopes;
mod simplify;
mod switches;
mod undeclared;

use crate::diagnostics::{Diagnostic, Severity};
use crate::goal::{Body, quantify};
use crate::modes::{Notes, Ordered, show};
use crate::program::{Clause, Determinism, Origin, ProcedureId, Program};
use bindings::Bindings;
pub(crate) use declarations::check_declaration;
use explain::Explainer;
use infer::{Context, Inferrer};
pub(crate) use lattice::is_at_least_as_tight;
pub(crate) use undeclared::{Inferred, determinism};

fn with_switches(program: &Program, id: ProcedureId, mut ordered: Ordered) -> Ordered {
    switches::detect(program, id.predicate, &mut ordered);
    quantify(&mut ordered.body);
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
        explainer: Explainer::new(program, id, &body.variables, notes),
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

/// Such a function has its first clause as its place.
fn is_undeclared_function(program: &Program, id: ProcedureId) -> bool {
    let (predicate, clauses) = (
        program.predicate(id.predicate),
        program.clauses(id.predicate),
    );
    let place = predicate.span;
    let holds_place = |first: &Clause| {
        first.span.file == place.file && (first.span.start..first.span.end).contains(&place.start)
    };
    matches!(predicate.origin, Origin::Written) && clauses.first().is_some_and(holds_place)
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
    let explainer = Explainer::new(program, id, &body.variables, &notes);
    if !is_at_least_as_tight(determinism, promised) {
        let subject = match is_undeclared_function(program, id) {
            true => format!("{} is by default", show::procedure(program, id)),
            false => format!("{} is declared", show::procedure(program, id)),
        };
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
    is_sound.then(|| {
        let bindings = Bindings::new(program, &notes, &body, &declaration.arguments);
        simplify::simplify(program, &mut body, bindings);
        body
    })
}
