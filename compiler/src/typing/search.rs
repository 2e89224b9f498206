//! Searches for the meanings of the overloaded names that narrowing has left open.

use super::candidates::Candidate;
use super::checker::Checker;
use super::overloading::Open;
use crate::program::{PredicateKind, Program};

/// How many meanings a search may try before the clause is refused as too ambiguous.
const SEARCH_LIMIT: usize = 1_000_000;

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
    /// Takes the one assignment that fits, or reports that there is none or several.
    pub fn search_for_meanings(&mut self, mut open: Vec<Open>) {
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
