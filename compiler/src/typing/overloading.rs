//! Narrows the meanings of overloaded names, as the types around them become known.

use super::candidates::Candidate;
use super::checker::Checker;
use super::classes::Obligation;
use super::shapes::Shape;
use super::solver::Slot;

/// An occurrence, with the meanings that still fit it.
#[derive(Clone)]
pub(super) struct Open {
    pub occurrence: usize,
    pub candidates: Vec<Candidate>,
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
        if let [only] = all[..] {
            if !self.choose(occurrence, only) {
                self.report_misfit(occurrence, &all);
            }
            return;
        }
        let mut open = Open {
            occurrence,
            candidates: all.to_vec(),
        };
        self.narrow(&mut open);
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

    pub fn choose(&mut self, occurrence: usize, candidate: Candidate) -> bool {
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
    pub fn propagate(&mut self, open: &mut Vec<Open>, tried: &mut usize) -> Vec<Open> {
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
        self.search_for_meanings(open);
    }
}
