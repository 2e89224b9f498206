//! A determinism as two facts: whether a goal can fail, and how many solutions it can have.

use crate::program::Determinism;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Solutions {
    None,
    One,
    /// There may be several, of which only the first is found.
    Committed,
    Many,
}

pub(super) fn solutions(determinism: Determinism) -> Solutions {
    match determinism {
        Determinism::Erroneous | Determinism::Failure => Solutions::None,
        Determinism::Det | Determinism::Semidet => Solutions::One,
        Determinism::CcMulti | Determinism::CcNondet => Solutions::Committed,
        Determinism::Multi | Determinism::Nondet => Solutions::Many,
    }
}

pub(super) fn compose(can_fail: bool, solutions: Solutions) -> Determinism {
    match (can_fail, solutions) {
        (false, Solutions::None) => Determinism::Erroneous,
        (true, Solutions::None) => Determinism::Failure,
        (false, Solutions::One) => Determinism::Det,
        (true, Solutions::One) => Determinism::Semidet,
        (false, Solutions::Committed) => Determinism::CcMulti,
        (true, Solutions::Committed) => Determinism::CcNondet,
        (false, Solutions::Many) => Determinism::Multi,
        (true, Solutions::Many) => Determinism::Nondet,
    }
}

pub(super) fn at_most(determinism: Determinism, most: Solutions) -> Determinism {
    compose(determinism.can_fail(), solutions(determinism).min(most))
}

/// Whether a goal of the first determinism keeps every promise that the second makes.
pub(crate) fn is_at_least_as_tight(one: Determinism, other: Determinism) -> bool {
    one.can_fail() <= other.can_fail() && solutions(one) <= solutions(other)
}

/// Of one goal followed by another.
pub(super) fn sequence(first: Determinism, second: Determinism) -> Determinism {
    if !first.can_succeed() {
        return first;
    }
    let most = if second.can_succeed() {
        solutions(first).max(solutions(second))
    } else {
        Solutions::None
    };
    compose(first.can_fail() || second.can_fail(), most)
}

/// Of two goals of which exactly one is run.
pub(super) fn selection(one: Determinism, other: Determinism) -> Determinism {
    compose(
        one.can_fail() || other.can_fail(),
        solutions(one).max(solutions(other)),
    )
}

/// Of two goals that are both tried.
pub(super) fn alternation(one: Determinism, other: Determinism) -> Determinism {
    let most = if one.can_succeed() && other.can_succeed() {
        Solutions::Many
    } else {
        solutions(one).max(solutions(other))
    };
    compose(one.can_fail() && other.can_fail(), most)
}

pub(super) fn negation(negated: Determinism) -> Determinism {
    compose(
        negated.can_succeed(),
        if negated.can_fail() {
            Solutions::One
        } else {
            Solutions::None
        },
    )
}

pub(super) fn if_then_else(
    condition: Determinism,
    then: Determinism,
    otherwise: Determinism,
) -> Determinism {
    let taken = sequence(compose(false, solutions(condition)), then);
    if condition.can_fail() {
        selection(taken, otherwise)
    } else {
        taken
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Determinism::*;

    #[test]
    fn follows_the_manual() {
        assert_eq!(sequence(Erroneous, Semidet), Erroneous);
        assert_eq!(sequence(Multi, Failure), Failure);
        assert_eq!(sequence(Semidet, Multi), Nondet);
        assert_eq!(alternation(Semidet, Det), Multi);
        assert_eq!(alternation(Failure, Semidet), Semidet);
        assert_eq!(
            [Erroneous, Failure, Multi, Nondet].map(negation),
            [Erroneous, Det, Failure, Semidet]
        );
        assert_eq!(if_then_else(Det, Det, Nondet), Det);
        assert_eq!(if_then_else(Failure, Nondet, Det), Det);
        assert_eq!(if_then_else(Nondet, Det, Det), Multi);
    }
}
