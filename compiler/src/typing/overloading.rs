//! Chooses among the meanings of overloaded names.

use super::candidates::{Candidate, Shape};
use super::checker::Checker;
use super::classes::Obligation;
use super::solver::Slot;
use crate::program::{PredicateKind, Program};

/// How many meanings a search may try before the clause is refused as too ambiguous.
const SEARCH_LIMIT: usize = 1_000_000;

/// An occurrence, with the meanings that still fit it.
#[derive(Clone)]
pub(super) struct Open {
    pub occurrence: usize,
    pub candidates: Vec<Candidate>,
}

/// A meaning for each occurrence that was open.
type Assignment = Vec<(usize, Candidate)>;

#[derive(Default)]
struct Search {
    /// At most two, which is enough to know that the clause is ambiguous.
    solutions: Vec<Assignment>,
    /// One that fits, but for a constraint or coercion. Taking it gives the best message.
    nearest: Option<Assignment>,
    tried: usize,
}

impl Checker<'_> {
    pub fn open_occurrence(&mut self, occurrence: usize) {
        let all = self.occurrences[occurrence].candidates.clone();
        let is_faulty = |candidate: &Candidate| match *candidate {
            Candidate::Call(id) | Candidate::Closure(id) => {
                super::inference::signature(self.program, id).is_none()
            }
            _ => false,
        };
        if all.iter().any(is_faulty) {
            return self.give_up();
        }
        let mut open = Open {
            occurrence,
            candidates: all.to_vec(),
        };
        if all.len() > 1 {
            self.narrow(&mut open);
        }
        match open.candidates[..] {
            [only] if self.choose(occurrence, only) => {}
            [] | [_] => self.report_misfit(occurrence, &all),
            _ => self.open.push(open),
        }
    }

    /// Unifies the occurrence's variables with a meaning's types. On failure, gives the
    /// position that does not fit and what it should be, and leaves the rest to be undone.
    pub fn fit(&mut self, occurrence: usize, candidate: Candidate) -> Result<Shape, (usize, Slot)> {
        let count = self.occurrences[occurrence].argument_count();
        let shape = self.shape(candidate, count).unwrap_or_default();
        // The value comes first: what an expression is used as is usually the better guide.
        for position in (count..shape.expected.len()).chain(0..count.min(shape.expected.len())) {
            if !self.solver.unify(
                Slot::of(self.occurrences[occurrence].variables[position]),
                shape.expected[position],
            ) {
                return Err((position, shape.expected[position]));
            }
        }
        Ok(shape)
    }

    fn narrow(&mut self, open: &mut Open) {
        open.candidates.retain(|&candidate| {
            let mark = self.solver.mark();
            let fits = self.fit(open.occurrence, candidate).is_ok();
            self.solver.undo(mark);
            fits
        });
    }

    fn choose(&mut self, occurrence: usize, candidate: Candidate) -> bool {
        let mark = self.solver.mark();
        let Ok(shape) = self.fit(occurrence, candidate) else {
            self.solver.undo(mark);
            return false;
        };
        let span = self.occurrences[occurrence].span;
        self.constraints
            .obligations
            .extend(shape.required.into_iter().map(|fact| Obligation {
                fact,
                span,
                source: Some(candidate),
            }));
        shape
            .provided
            .into_iter()
            .for_each(|fact| self.prover().assume(fact));
        self.occurrences[occurrence].choice = Some((candidate, shape.types));
        true
    }

    /// Chooses every meaning that is the only one left, until none is. Gives the occurrences
    /// that nothing fits, each with the meanings that fitted it last.
    fn propagate(&mut self, open: &mut Vec<Open>, tried: &mut usize) -> Vec<Open> {
        let mut misfits = Vec::new();
        loop {
            let mark = self.solver.mark();
            // Types flow along a chain of operators in either direction, so passes alternate.
            open.reverse();
            open.retain_mut(|entry| {
                let before = entry.clone();
                *tried += before.candidates.len();
                self.narrow(entry);
                match entry.candidates[..] {
                    [only] if self.choose(entry.occurrence, only) => {}
                    [] | [_] => misfits.push(before),
                    _ => return true,
                }
                false
            });
            self.prover().improve_obligations();
            self.improve_coercions();
            if !self.solver.has_learnt_since(mark) {
                open.sort_by_key(|entry| entry.occurrence);
                return misfits;
            }
        }
    }

    pub fn resolve_overloading(&mut self) {
        let mut open = std::mem::take(&mut self.open);
        for misfit in self.propagate(&mut open, &mut 0) {
            self.report_misfit(misfit.occurrence, &misfit.candidates);
        }
        if open.is_empty() || self.is_clause_faulty {
            return;
        }
        let search = match self.program.is_prompt(self.module) {
            true => self.search_by_rank(&mut open),
            false => self.search_with_preferences(&mut open),
        };
        match (&search.solutions[..], &search.nearest) {
            ([first, second], _) => {
                let differing = first.iter().zip(second).find(|(left, right)| left != right);
                let (&(occurrence, left), &(_, right)) =
                    differing.expect("a search never repeats a solution");
                self.report_ambiguity(occurrence, &[left, right]);
            }
            _ if search.tried > SEARCH_LIMIT => {
                self.report_ambiguity(open[0].occurrence, &open[0].candidates)
            }
            ([assignment], _) | ([], Some(assignment)) => {
                for &(occurrence, candidate) in assignment {
                    self.choose(occurrence, candidate);
                }
                self.propagate(&mut Vec::new(), &mut 0);
            }
            _ => self.report_no_assignment(&open),
        }
    }

    /// At a prompt no name is ambiguous: the first reading that fits is taken.
    fn search_by_rank(&mut self, open: &mut [Open]) -> Search {
        for entry in open.iter_mut() {
            entry.candidates.sort_by_key(|&each| self.rank(each));
        }
        let mut search = self.search(open);
        search.solutions.truncate(1);
        search
    }

    /// Calls come before closures, and the user's own names before characters and the library's.
    /// Among equals, the order is that of the imports.
    fn rank(&self, candidate: Candidate) -> (u8, u8) {
        let program = self.program;
        let origin = |module| 2 * u8::from(program.module(module).is_library);
        match candidate {
            Candidate::Call(id) | Candidate::Closure(id) => {
                let predicate = program.predicate(id);
                let form = match (candidate, predicate.kind) {
                    (Candidate::Call(_), _) => 0,
                    (_, PredicateKind::Function) => 1,
                    (_, PredicateKind::Predicate) => 2,
                };
                let is_obsolete = predicate.pragmas.obsolete.is_some();
                (form, origin(predicate.module) + u8::from(is_obsolete))
            }
            Candidate::Constructor { id, .. } => {
                (0, origin(program.type_definition(id.owner).module))
            }
            Candidate::Select(_) | Candidate::Update(_) => (0, 0),
            Candidate::Character(_) | Candidate::Tuple => (0, 1),
        }
    }

    /// Settles an ambiguity against the meanings that are last resorts, if that is enough.
    fn search_with_preferences(&mut self, open: &mut Vec<Open>) -> Search {
        let mut search = self.search(open);
        for is_last_resort in [is_obsolete_in_library, is_closure_from_library] {
            let program = self.program;
            let is_dropped = |candidate: &Candidate| is_last_resort(program, *candidate);
            let mut narrowed = open.clone();
            if search.solutions.len() > 1 && drop_meanings(&mut narrowed, is_dropped) {
                let narrower = self.search(&narrowed);
                if !narrower.solutions.is_empty() {
                    (*open, search) = (narrowed, narrower);
                }
            }
            // Some name needs its last resort, so the others give up theirs one by one.
            while let [first, second] = &search.solutions[..]
                && search.tried < SEARCH_LIMIT
                && let Some((one, other)) = (first.iter().zip(second))
                    .find(|(one, other)| is_dropped(&one.1) != is_dropped(&other.1))
            {
                let (occurrence, unwanted) = *if is_dropped(&one.1) { one } else { other };
                for entry in open
                    .iter_mut()
                    .filter(|entry| entry.occurrence == occurrence)
                {
                    entry.candidates.retain(|candidate| *candidate != unwanted);
                }
                let tried = search.tried;
                search = self.search(open);
                search.tried += tried;
            }
        }
        search
    }

    fn search(&mut self, open: &[Open]) -> Search {
        let mut search = Search::default();
        self.search_from(open, open, &mut search);
        search
    }

    fn search_from(&mut self, all: &[Open], open: &[Open], search: &mut Search) {
        let [first, rest @ ..] = open else {
            let choice = |entry: &Open| {
                Some((
                    entry.occurrence,
                    self.occurrences[entry.occurrence].choice.as_ref()?.0,
                ))
            };
            let assignment = all.iter().filter_map(choice).collect();
            search.tried += all.len();
            if self.coercions_hold() && self.prover().obligations_hold() {
                search.solutions.push(assignment);
            } else {
                search.nearest.get_or_insert(assignment);
            }
            return;
        };
        for &candidate in &first.candidates {
            if search.solutions.len() > 1 || search.tried > SEARCH_LIMIT {
                return;
            }
            let (mark, obligations, assumptions) = (
                self.solver.mark(),
                self.constraints.obligations.len(),
                self.constraints.assumptions.len(),
            );
            let mut rest = rest.to_vec();
            if self.choose(first.occurrence, candidate)
                && self.propagate(&mut rest, &mut search.tried).is_empty()
            {
                self.search_from(all, &rest, search);
            }
            self.solver.undo(mark);
            self.constraints.obligations.truncate(obligations);
            self.constraints.assumptions.truncate(assumptions);
        }
    }
}

/// The library keeps some names for older programs. They must not make newer ones ambiguous.
fn is_obsolete_in_library(program: &Program, candidate: Candidate) -> bool {
    let (Candidate::Call(id) | Candidate::Closure(id)) = candidate else {
        return false;
    };
    let predicate = program.predicate(id);
    predicate.pragmas.obsolete.is_some() && program.module(predicate.module).is_library
}

/// The library has gained predicates beside its functions. `print(length(L))` still means the call.
fn is_closure_from_library(program: &Program, candidate: Candidate) -> bool {
    matches!(candidate, Candidate::Closure(id) if program.module(program.predicate(id).module).is_library)
}

/// Drops those meanings from each name that has others. Returns whether there were any.
fn drop_meanings(open: &mut [Open], is_dropped: impl Fn(&Candidate) -> bool) -> bool {
    let mut dropped = false;
    for entry in open
        .iter_mut()
        .filter(|entry| !entry.candidates.iter().all(&is_dropped))
    {
        dropped |= entry.candidates.iter().any(&is_dropped);
        entry.candidates.retain(|candidate| !is_dropped(candidate));
    }
    dropped
}
