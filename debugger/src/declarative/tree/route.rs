//! The goals of a procedure's body that a contour passed through.

use rustc_hash::{FxHashMap, FxHashSet};
use vm_compiler::goal::{Goal, GoalKind};
use vm_compiler::link::TracedSource;
use vm_machine::bytecode::{LabelId, ProcedureId};

use super::contour::Contour;
use super::{Node, Tree};
use crate::engine::Engine;

#[derive(Clone, Copy)]
pub enum Passage<'g> {
    /// A unification or a call, with its answer if it has events.
    Leaf(&'g Goal, Option<Node>),
    /// A condition or a negated goal, and whether it succeeded.
    Test(&'g Goal, bool),
    /// A switch or a disjunction, and the branch that was taken.
    Choice(&'g Goal, &'g Goal),
}

pub struct Route<'g> {
    pub source: &'g TracedSource,
    /// In the order of execution.
    pub passages: Vec<Passage<'g>>,
    /// The goal that the route was to stop at, if it got there.
    pub end: Option<&'g Goal>,
}

/// Goals are told apart by their place in memory, which is fixed while the body is borrowed.
fn identity(goal: &Goal) -> *const Goal {
    goal
}

/// Whether the goal has events of its own, or fails for want of a branch.
fn is_branched(goal: &Goal) -> bool {
    match &goal.kind {
        GoalKind::Disjunction(goals) => goals.len() > 1,
        GoalKind::Switch(_)
        | GoalKind::IfThenElse(_)
        | GoalKind::Negation(_)
        | GoalKind::Try(_) => true,
        _ => false,
    }
}

/// The part of a goal that one step of a goal path names.
fn part<'g>(goal: &'g Goal, step: &str) -> Option<&'g Goal> {
    let index = || {
        step.get(1..)?
            .split('-')
            .next()?
            .parse::<usize>()
            .ok()?
            .checked_sub(1)
    };
    match (&goal.kind, step) {
        (GoalKind::Conjunction(goals) | GoalKind::Disjunction(goals), _) => goals.get(index()?),
        (GoalKind::Switch(switch), _) => switch.arms.get(index()?).map(|arm| &arm.goal),
        (GoalKind::IfThenElse(parts), "?") => Some(&parts.condition),
        (GoalKind::IfThenElse(parts), "t") => Some(&parts.then),
        (GoalKind::IfThenElse(parts), _) => Some(&parts.otherwise),
        (GoalKind::Try(_), "r") => Some(goal),
        (GoalKind::Try(parts), "?") => Some(&parts.condition),
        (GoalKind::Try(parts), "t") => Some(&parts.then),
        (GoalKind::Try(parts), "e") => parts.otherwise.as_ref(),
        (GoalKind::Try(parts), _) => Some(&parts.handler),
        (GoalKind::Negation(inner) | GoalKind::Scope(_, inner), _) => Some(inner),
        _ => None,
    }
}

struct Walker<'g> {
    entered: FxHashSet<*const Goal>,
    /// The goals around the one to stop at.
    around_end: FxHashSet<*const Goal>,
    answers: FxHashMap<*const Goal, Node>,
    end: Option<&'g Goal>,
    passages: Vec<Passage<'g>>,
    has_ended: bool,
    is_unfinished: bool,
}

impl<'g> Route<'g> {
    /// The route of an expanded call up to an event, or up to the goal at the label `end`.
    pub fn of(
        tree: &Tree,
        engine: &'g Engine,
        node: Node,
        before: u64,
        end: Option<LabelId>,
    ) -> Option<Route<'g>> {
        Self::walked(tree, engine, node, before, end, false)
    }

    /// The route up to an event, and on to the first branched goal that it has not entered.
    /// `None` if the event is inside a condition or a negation.
    pub fn unfinished(
        tree: &Tree,
        engine: &'g Engine,
        node: Node,
        before: u64,
    ) -> Option<Route<'g>> {
        Self::walked(tree, engine, node, before, None, true)
    }

    fn walked(
        tree: &Tree,
        engine: &'g Engine,
        node: Node,
        before: u64,
        end: Option<LabelId>,
        is_unfinished: bool,
    ) -> Option<Route<'g>> {
        let source = engine.source(node.procedure)?;
        let contour = Contour::before(tree, engine, node.call, before);
        if is_unfinished && contour.is_in_test(engine) {
            return None;
        }
        let goals_at = |label| goals_along(engine, node.procedure, &source.goal, label);
        let around_end = end.map(goals_at).unwrap_or_default();
        let mut walker = Walker {
            entered: contour
                .labels()
                .flat_map(goals_at)
                .chain(around_end.iter().copied())
                .map(identity)
                .collect(),
            around_end: around_end.iter().copied().map(identity).collect(),
            answers: FxHashMap::default(),
            end: around_end.last().copied(),
            passages: Vec::new(),
            has_ended: false,
            is_unfinished,
        };
        for answer in contour.answers() {
            let goal = tree
                .call(answer.call)
                .site
                .and_then(|site| goals_at(site).pop());
            walker
                .answers
                .extend(goal.map(|goal| (identity(goal), answer)));
        }
        walker.walk(&source.goal);
        Some(Route {
            source,
            passages: walker.passages,
            end: walker.end.filter(|_| walker.has_ended),
        })
    }
}

/// The goals from the body down to a label's own. There are none if it is another procedure's.
fn goals_along<'g>(
    engine: &Engine,
    procedure: ProcedureId,
    body: &'g Goal,
    label: LabelId,
) -> Vec<&'g Goal> {
    let label = engine.label(label);
    if label.procedure != procedure {
        return Vec::new();
    }
    let mut steps = label
        .path
        .as_deref()
        .unwrap_or_default()
        .split_terminator(';');
    std::iter::successors(Some(body), |goal| part(goal, steps.next()?)).collect()
}

impl<'g> Walker<'g> {
    fn is_entered(&self, goal: &Goal) -> bool {
        self.entered.contains(&identity(goal))
    }

    fn walk(&mut self, goal: &'g Goal) {
        self.has_ended |= self.end.is_some_and(|end| std::ptr::eq(end, goal));
        match &goal.kind {
            _ if self.has_ended => {}
            _ if self.is_unfinished && is_branched(goal) && !self.is_entered(goal) => {
                (self.end, self.has_ended) = (Some(goal), true);
            }
            GoalKind::Conjunction(goals) => goals.iter().for_each(|goal| self.walk(goal)),
            GoalKind::Scope(_, inner) => self.walk(inner),
            GoalKind::Disjunction(goals) => self.choose(goal, goals.iter().collect()),
            GoalKind::Switch(switch) => {
                self.choose(goal, switch.arms.iter().map(|arm| &arm.goal).collect())
            }
            GoalKind::IfThenElse(parts) => {
                self.branch(&parts.condition, &parts.then, Some(&parts.otherwise))
            }
            GoalKind::Try(parts) if self.is_entered(&parts.handler) => self.walk(&parts.handler),
            GoalKind::Try(parts) => {
                self.branch(&parts.condition, &parts.then, parts.otherwise.as_ref())
            }
            GoalKind::Negation(inner) if self.around_end.contains(&identity(inner)) => {
                self.walk(inner)
            }
            GoalKind::Negation(inner) => self.passages.push(Passage::Test(inner, false)),
            _ => self.passages.push(Passage::Leaf(
                goal,
                self.answers.get(&identity(goal)).copied(),
            )),
        }
    }

    fn choose(&mut self, goal: &'g Goal, branches: Vec<&'g Goal>) {
        if let [only] = branches[..] {
            return self.walk(only);
        }
        if let Some(branch) = branches.into_iter().find(|branch| self.is_entered(branch)) {
            self.passages.push(Passage::Choice(goal, branch));
            self.walk(branch);
        }
    }

    fn branch(&mut self, condition: &'g Goal, then: &'g Goal, otherwise: Option<&'g Goal>) {
        if let Some(otherwise) = otherwise.filter(|otherwise| self.is_entered(otherwise)) {
            self.passages.push(Passage::Test(condition, false));
            return self.walk(otherwise);
        }
        self.walk(condition);
        if !self.has_ended {
            self.passages.push(Passage::Test(condition, true));
        }
        self.walk(then);
    }
}
