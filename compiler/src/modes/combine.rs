//! Unions and intersections of insts: what is known after branches meet, and after a test.

use std::cmp::Reverse;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::insts::{Case, ClosureInst, Inst, Insts, Node, Shape, View};
use super::summary::Summary;
use crate::program::{FunctorName, Uniqueness};

impl Insts<'_> {
    /// The inst of a value that has one of these insts. Where one is free, so is the result.
    /// It may forget holes and the modes of functions, so each part must then be matched with it.
    pub fn either(self, mut parts: Vec<Inst>) -> Inst {
        parts.retain(|&part| part != Inst::NOT_REACHED);
        parts.sort_unstable_by_key(|part| (part.node, Reverse(part.cap)));
        parts.dedup_by_key(|part| part.node);
        match parts[..] {
            [] => return Inst::NOT_REACHED,
            [only] => return only,
            [Inst::FREE, ..] => return Inst::FREE,
            _ => {}
        }
        let summary = parts
            .iter()
            .fold(Summary::NOTHING, |all, &part| all.with(self.summary(part)));
        if parts[0].is_plain() && !summary.has_free && !summary.has_unusual_function {
            return Inst::ground(summary.weakest);
        }
        self.intern(Node::Either(parts.into()))
    }

    pub(super) fn expand_either(self, parts: &[Inst]) -> Inst {
        let mut views: Vec<_> = parts.iter().map(|&part| self.view(part)).collect();
        views.retain(|view| !matches!(view.shape, Shape::NotReached));
        let Some(&first) = views.first() else {
            return Inst::NOT_REACHED;
        };
        let top = views
            .iter()
            .fold(first.uniqueness, |top, view| top.max(view.uniqueness));
        let merged = if views
            .iter()
            .all(|view| matches!(view.shape, Shape::Bound(_)))
        {
            self.merge_cases(top, &views)
        } else if parts.iter().any(|&part| self.has_free(part)) {
            Inst::FREE
        } else {
            self.widest_closure(&views).capped(top)
        };
        let agree = views.iter().all(|view| view.variable == first.variable);
        self.with_variable(first.variable.filter(|_| agree), merged)
    }

    /// The closure inst among these that all the others match, or else just a ground one.
    fn widest_closure(self, views: &[View]) -> Inst {
        let covers = |wide: &ClosureInst, view: &View| match view.shape {
            Shape::Closure(narrow) => self.closure_matches(narrow, wide),
            Shape::Ground => {
                self.closure_matches(&ClosureInst::default_function(wide.modes.len()), wide)
            }
            _ => false,
        };
        let widest = views.iter().find_map(|view| match view.shape {
            Shape::Closure(wide) if views.iter().all(|view| covers(wide, view)) => Some(wide),
            _ => None,
        });
        widest.map_or(Inst::UNIQUE, |closure| self.closure(closure.clone()))
    }

    fn merge_cases(self, top: Uniqueness, views: &[View]) -> Inst {
        let mut columns: IndexMap<(&FunctorName, usize), Vec<Vec<Inst>>, FxBuildHasher> =
            IndexMap::default();
        for view in views {
            let Shape::Bound(cases) = view.shape else {
                continue;
            };
            for case in cases {
                let arity = case.arguments.len();
                let columns = columns
                    .entry((&case.name, arity))
                    .or_insert_with(|| vec![Vec::new(); arity]);
                for (column, argument) in columns.iter_mut().zip(view.arguments_of(case)) {
                    column.push(argument);
                }
            }
        }
        let cases = columns.into_iter().map(|((name, _), columns)| Case {
            name: name.clone(),
            arguments: columns
                .into_iter()
                .map(|column| self.either(column))
                .collect(),
        });
        self.bound(top, cases.collect())
    }

    /// The inst of a value that has both insts. It is as shared as the more shared one.
    pub fn both(self, left: Inst, right: Inst) -> Inst {
        if left == Inst::NOT_REACHED || right.is_free() {
            left
        } else if right == Inst::NOT_REACHED || left.is_free() {
            right
        } else if left.same_shape(right) || right.is_plain() && !self.has_free(left) {
            left.capped(right.cap)
        } else if left.is_plain() && !self.has_free(right) {
            right.capped(left.cap)
        } else {
            self.intern(Node::Both(left, right))
        }
    }

    pub(super) fn expand_both(self, left: Inst, right: Inst) -> Inst {
        let (one, other) = (self.view(left), self.view(right));
        let top = one.uniqueness.max(other.uniqueness);
        let narrow = |cases: &[Case], owner: View, by: View| {
            let common = cases.iter().filter_map(|case| {
                let theirs = by.arguments(&case.name, case.arguments.len())?;
                let pairs = owner.arguments_of(case).into_iter().zip(theirs);
                let arguments = pairs.map(|(own, theirs)| self.both(own, theirs)).collect();
                Some(Case {
                    name: case.name.clone(),
                    arguments,
                })
            });
            self.bound(top, common.collect())
        };
        let common = match (one.shape, other.shape) {
            (Shape::NotReached, _) | (_, Shape::NotReached) => Inst::NOT_REACHED,
            (Shape::Free, _) => right,
            (_, Shape::Free) => left,
            (Shape::Closure(closure), _) | (_, Shape::Closure(closure)) => {
                self.closure(closure.clone()).capped(top)
            }
            (Shape::Bound(cases), _) => narrow(cases, one, other),
            (_, Shape::Bound(cases)) => narrow(cases, other, one),
            (Shape::Ground, Shape::Ground) => Inst::ground(top),
        };
        self.with_variable(one.variable.or(other.variable), common)
    }
}
