//! Follows a subterm from call to call, back to the goal that built it.

use rustc_hash::FxHashMap;
use vm_compiler::goal::{Flow, Goal, GoalKind, Unification, Value, Variable};
use vm_grammar::Span;

use super::{Context, Next, Reason, Search, Status, SuspectId};
use crate::declarative::oracle::claim::Verdict;
use crate::declarative::oracle::reading::input_positions;
use crate::declarative::tree::Node;
use crate::declarative::tree::replay::Halt;
use crate::declarative::tree::route::{Passage, Route};

/// A part of a call's arguments.
#[derive(Clone)]
pub struct Subterm {
    pub suspect: SuspectId,
    /// The argument, and then the way down in it. All count from 0.
    pub path: Vec<usize>,
}

/// Where tracking ended.
#[derive(Clone)]
pub enum Origin {
    Bound {
        node: Node,
        span: Span,
        /// By a call that has no events, and not by a unification.
        is_call: bool,
        /// The subterm's place among the node's arguments, if it is in an output.
        path: Option<Vec<usize>>,
        /// The question is about another node, since this one is not suspect.
        is_eliminated: bool,
    },
    Lost,
    /// It came from outside the part of the run that is suspect.
    Outside,
}

/// Where a subterm came from, within one call's body.
enum Source {
    Goal(Span, Maker),
    Input(Vec<usize>),
    Output(Node, Vec<usize>),
}

/// A goal without events that gave a subterm.
#[derive(Clone, Copy, PartialEq)]
enum Maker {
    Unification,
    Call,
    /// A polymorphic procedure, which is likely to have only passed it on.
    GenericCall,
}

impl Search {
    /// The question about the call that built the subterm, or else about the last suspect call
    /// that passed it on.
    pub(super) fn follow(
        &mut self,
        context: &mut Context,
        mut subterm: Subterm,
    ) -> Result<Option<Next>, Halt> {
        let mut last_unknown = None;
        let root = self.root();
        let origin = loop {
            let Subterm { suspect, path } = subterm.clone();
            let is_input = input_positions(&self.tree, context.replay.engine, self.node(suspect))
                .get(path[0])
                == Some(&true);
            if is_input && self.status(context, suspect) == Status::Judged(Verdict::Erroneous) {
                break Origin::Outside;
            }
            let Some(holder) = (if is_input {
                self.parent(context, suspect)?
            } else {
                Some(suspect)
            }) else {
                break Origin::Lost;
            };
            let children = self.children(context, holder)?;
            self.recall(context, &[holder])?;
            if self.status(context, holder) == Status::Unknown && self.is_suspect(holder) {
                last_unknown = Some(holder);
            }
            let source = self.source(context, holder, is_input.then_some(suspect), path.clone());
            let is_passed_on =
                !context.is_classic && matches!(source, Some(Source::Goal(_, Maker::GenericCall)));
            subterm = match source {
                Some(Source::Input(path)) => Subterm {
                    suspect: holder,
                    path,
                },
                Some(Source::Output(node, path)) => {
                    let known = children
                        .into_iter()
                        .find(|&child| self.node(child).event == node.event);
                    Subterm {
                        suspect: known.unwrap_or_else(|| self.add(node, Some(holder))),
                        path,
                    }
                }
                Some(Source::Goal(_, Maker::Call | Maker::GenericCall)) | None
                    if let Some(found) =
                        self.through_library(context, holder, &subterm, is_passed_on)? =>
                {
                    found
                }
                Some(Source::Goal(span, maker)) => {
                    let is_open = matches!(
                        self.status(context, holder),
                        Status::Unknown | Status::Skipped(_)
                    ) && self.is_suspect(holder);
                    last_unknown = if is_open { Some(holder) } else { last_unknown };
                    break Origin::Bound {
                        node: self.node(holder),
                        span,
                        is_call: maker != Maker::Unification,
                        path: (!is_input).then_some(path),
                        is_eliminated: !is_open,
                    };
                }
                None => break Origin::Lost,
            };
        };
        // Recalled answers may have cleared the suspect since it was passed.
        let suspect =
            last_unknown.filter(|&suspect| self.root() == root || self.is_suspect(suspect));
        Ok(suspect.map(|suspect| Next::Ask(suspect, Reason::Tracked(origin))))
    }

    /// Whether the suspect is under the lowest wrong call, and under no right one.
    fn is_suspect(&self, suspect: SuspectId) -> bool {
        let is_judged = |ancestor: &SuspectId| {
            matches!(
                self.findings.statuses.get(ancestor),
                Some(Status::Judged(_))
            )
        };
        self.ancestors(suspect).find(is_judged) == self.root()
    }

    /// Looks in the holder's body for a subterm of its output, or else of a child's input.
    fn source(
        &self,
        context: &Context,
        holder: SuspectId,
        child: Option<SuspectId>,
        path: Vec<usize>,
    ) -> Option<Source> {
        let (engine, node) = (&*context.replay.engine, self.node(holder));
        let child = child.map(|child| self.node(child));
        let site = child.and_then(|child| self.tree.call(child.call).site);
        let route = Route::of(
            &self.tree,
            engine,
            node,
            child.map_or(node.event, |child| child.call),
            site,
        )?;
        let count = |node: Node| input_positions(&self.tree, engine, node).len();
        let mut rest: Vec<_> = path.into_iter().rev().collect();
        let position = rest.pop()?;
        let variable = match child {
            Some(child) => argument_of(route.end?, count(child), position, &mut rest)?,
            None => *route.source.head.get(position)?,
        };
        trace_back(
            &route,
            &input_positions(&self.tree, engine, node),
            variable,
            rest,
            count,
        )
    }
}

fn call_arguments(goal: &Goal) -> Option<(Option<Variable>, &[Variable])> {
    match &goal.kind {
        GoalKind::Call(call) => Some((None, &call.arguments)),
        GoalKind::ClosureCall(call) => Some((Some(call.closure), &call.arguments)),
        _ => None,
    }
}

/// The caller's variable for an argument of the callee, whose first ones may be in a closure.
fn argument_of(
    call: &Goal,
    callee_count: usize,
    position: usize,
    rest: &mut Vec<usize>,
) -> Option<Variable> {
    let (closure, arguments) = call_arguments(call)?;
    match position.checked_sub(callee_count.checked_sub(arguments.len())?) {
        Some(index) => arguments.get(index).copied(),
        None => {
            rest.push(position);
            closure
        }
    }
}

/// `rest` is the way down in the variable, with the next step last.
fn trace_back(
    route: &Route,
    is_input: &[bool],
    mut variable: Variable,
    mut rest: Vec<usize>,
    count: impl Fn(Node) -> usize,
) -> Option<Source> {
    // The first goal to mention a variable is the one that binds it.
    let (mut binders, mut fills) = (FxHashMap::default(), FxHashMap::default());
    for passage in &route.passages {
        if let Passage::Leaf(goal, answer) = *passage {
            fills.extend(filled_argument(goal));
            goal.for_each_own_variable(&mut |&variable| {
                _ = binders.entry(variable).or_insert((goal, answer))
            });
        }
    }
    let path_from = |position: usize, rest: Vec<usize>| {
        [position]
            .into_iter()
            .chain(rest.into_iter().rev())
            .collect()
    };
    // Each turn moves to an earlier goal, so there are no more turns than goals.
    for _ in 0..=route.passages.len() {
        if let Some(position) = route
            .source
            .head
            .iter()
            .zip(is_input)
            .position(|(&head, &is_input)| is_input && head == variable)
        {
            return Some(Source::Input(path_from(position, rest)));
        }
        if let Some(&filler) = rest
            .last()
            .and_then(|&position| fills.get(&(variable, position)))
        {
            rest.pop();
            variable = filler;
            continue;
        }
        let (goal, answer) = *binders.get(&variable)?;
        let GoalKind::Unify(unification) = &goal.kind else {
            let (_, arguments) = call_arguments(goal)?;
            let index = arguments
                .iter()
                .position(|&argument| argument == variable)?;
            return Some(match answer {
                Some(node) => Source::Output(
                    node,
                    path_from((index + count(node)).checked_sub(arguments.len())?, rest),
                ),
                None if matches!(&goal.kind, GoalKind::Call(call) if !call.types.is_empty()) => {
                    Source::Goal(goal.span, Maker::GenericCall)
                }
                None => Source::Goal(goal.span, Maker::Call),
            });
        };
        let Some(earlier) = through_unification(unification, variable, &mut rest) else {
            return Some(Source::Goal(goal.span, Maker::Unification));
        };
        variable = earlier;
    }
    None
}

/// For a goal that fills a hole in a term: the term and the hole's position, and what goes there.
fn filled_argument(goal: &Goal) -> Option<((Variable, usize), Variable)> {
    match &goal.kind {
        GoalKind::Unify(Unification {
            variable,
            flow: Flow::Fill { position },
            value: Value::Functor { arguments, .. },
        }) => Some(((*variable, *position as usize), *arguments.first()?)),
        _ => None,
    }
}

/// The variable that held the subterm before. `None` if this unification built it.
fn through_unification(
    unification: &Unification,
    bound: Variable,
    rest: &mut Vec<usize>,
) -> Option<Variable> {
    let parts = match &unification.value {
        Value::Variable(other) | Value::Coerce(other) => return Some(*other),
        Value::Functor { arguments, .. } | Value::Named { arguments, .. } => arguments,
        Value::Closure(call) => &call.arguments,
        Value::Lambda(lambda) => &lambda.captured,
    };
    if unification.flow == Flow::Bind {
        return parts.get(rest.pop()?).copied();
    }
    rest.push(parts.iter().position(|&part| part == bound)?);
    Some(unification.variable)
}
