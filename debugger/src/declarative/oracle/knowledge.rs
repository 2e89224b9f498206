//! The answers that the user has given, so that no question is asked twice.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::claim::{Claim, Key, Name, Verdict};
use super::reading::Outcome;

#[derive(Clone)]
pub struct Answer {
    pub claim: Rc<Claim>,
    pub verdict: Verdict,
    /// The claim is correct, and the call has no other correct outcome.
    pub is_expectation: bool,
    /// It is to be asked again, and serves only as the default.
    pub is_doubted: bool,
}

#[derive(Clone, Default)]
pub struct Knowledge {
    /// In the order given, which a saved file keeps.
    answers: Vec<Answer>,
    by_key: FxHashMap<Rc<Key>, usize>,
    expectations: FxHashMap<Rc<Key>, usize>,
    names: FxHashSet<Name>,
}

impl Knowledge {
    pub fn answers(&self) -> &[Answer] {
        &self.answers
    }

    /// Whether it is worth reading a call's arguments to look it up.
    pub fn mentions(&self, name: &Name) -> bool {
        self.names.contains(name)
    }

    /// The verdict, and whether it is in doubt.
    pub fn find(&self, claim: &Claim) -> Option<(Verdict, bool)> {
        if let Some(&index) = self.by_key.get(&claim.key()) {
            return Some((self.answers[index].verdict, self.answers[index].is_doubted));
        }
        let expected = &self.answers[*self.expectations.get(&claim.call_key())?];
        let contradicts = match &claim.reading.outcome {
            Outcome::Fail(solutions) => solutions.is_empty(),
            Outcome::Exit(_) | Outcome::Throw(_) => true,
        };
        (contradicts && expected.is_expectation)
            .then_some((Verdict::Erroneous, expected.is_doubted))
    }

    pub fn learn(&mut self, claim: Rc<Claim>, verdict: Verdict, is_expectation: bool) {
        let index = *self
            .by_key
            .entry(Rc::new(claim.key()))
            .or_insert(self.answers.len());
        if verdict == Verdict::Correct && matches!(claim.reading.outcome, Outcome::Exit(_)) {
            self.overrule_expectation(&claim, index);
        }
        if is_expectation {
            self.expectations.insert(Rc::new(claim.call_key()), index);
        }
        self.names.insert(claim.name.clone());
        let answer = Answer {
            claim,
            verdict,
            is_expectation,
            is_doubted: false,
        };
        match self.answers.get_mut(index) {
            Some(old) => {
                *old = Answer {
                    is_expectation: is_expectation || old.is_expectation && verdict == old.verdict,
                    ..answer
                }
            }
            None => self.answers.push(answer),
        }
    }

    /// The call has one right result, which is now the one at `index` and no earlier one.
    fn overrule_expectation(&mut self, claim: &Claim, index: usize) {
        if let Some(&earlier) = self.expectations.get(&claim.call_key())
            && earlier != index
            && let answer = &mut self.answers[earlier]
            && answer.is_expectation
        {
            (answer.verdict, answer.is_expectation) = (Verdict::Erroneous, false);
        }
    }

    pub fn doubt(&mut self, claim: &Claim) {
        for index in [
            self.by_key.get(&claim.key()),
            self.expectations.get(&claim.call_key()),
        ]
        .into_iter()
        .flatten()
        {
            self.answers[*index].is_doubted = true;
        }
    }

    pub fn doubt_all(&mut self) {
        self.answers
            .iter_mut()
            .for_each(|answer| answer.is_doubted = true);
    }
}
