//! Where a subterm came from, within the body of one call.

use rustc_hash::FxHashMap;
use vm_compiler::goal::{Flow, Goal, GoalKind, Unification, Value, Variable};
use vm_grammar::Span;

use crate::declarative::oracle::reading::input_positions;
use crate::declarative::tree::route::{Passage, Route};
use crate::declarative::tree::{Node, Tree};
use crate::engine::Engine;

#[derive(Clone, Copy)]
pub enum Source {
    /// A goal without events gave it.
    Goal(Span, Maker),
    /// An input of the call itself.
    Input,
    /// An output of this child.
    Output(Node),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Maker {
    Unification,
    Call,
    /// A polymorphic procedure, which is likely to have only passed it on.
    GenericCall,
}

/// A path with its first step last, as a change to another. A path can be as long as a list, so
/// copying it for every call would take quadratic time.
struct Way<'w> {
    kept: &'w [usize],
    added: Vec<usize>,
}

impl Way<'_> {
    fn next_step(&self) -> Option<usize> {
        self.added.last().or(self.kept.last()).copied()
    }

    fn pop(&mut self) -> Option<usize> {
        self.added
            .pop()
            .or_else(|| self.kept.split_off_last().copied())
    }

    fn push(&mut self, step: usize) {
        self.added.push(step);
    }
}

/// Looks in the holder's body for a subterm of its output, or else of a child's input.
///
/// `reversed` is the subterm's path, with the argument last. If the source is an input or an
/// output, it becomes the path there.
pub fn source(
    tree: &Tree,
    engine: &Engine,
    holder: Node,
    child: Option<Node>,
    reversed: &mut Vec<usize>,
) -> Option<Source> {
    let site = child.and_then(|child| tree.call(child.call).site);
    let before = child.map_or(holder.event, |child| child.call);
    let route = Route::of(tree, engine, holder, before, site)?;
    let mut way = Way {
        kept: reversed,
        added: Vec::new(),
    };
    let count = |node: Node| input_positions(tree, engine, node).len();
    let position = way.pop()?;
    let variable = match child {
        Some(child) => argument_of(route.end?, count(child), position, &mut way)?,
        None => *route.source.head.get(position)?,
    };
    let is_input = input_positions(tree, engine, holder);
    let source = trace_back(&route, &is_input, variable, &mut way, count)?;
    if !matches!(source, Source::Goal(..)) {
        let (kept, added) = (way.kept.len(), way.added);
        reversed.truncate(kept);
        reversed.extend(added);
    }
    Some(source)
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
    way: &mut Way,
) -> Option<Variable> {
    let (closure, arguments) = call_arguments(call)?;
    match position.checked_sub(callee_count.checked_sub(arguments.len())?) {
        Some(index) => arguments.get(index).copied(),
        None => {
            way.push(position);
            closure
        }
    }
}

/// `way` leads down from the variable. `count` gives the number of a call's arguments.
fn trace_back(
    route: &Route,
    is_input: &[bool],
    mut variable: Variable,
    way: &mut Way,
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
    // Each turn moves to an earlier goal, so there are no more turns than goals.
    for _ in 0..=route.passages.len() {
        let mut head = route.source.head.iter().zip(is_input);
        if let Some(position) = head.position(|(&head, &is_input)| is_input && head == variable) {
            way.push(position);
            return Some(Source::Input);
        }
        if let Some(&filler) = way
            .next_step()
            .and_then(|step| fills.get(&(variable, step)))
        {
            way.pop();
            variable = filler;
            continue;
        }
        let (goal, answer) = *binders.get(&variable)?;
        variable = match (&goal.kind, answer) {
            (GoalKind::Unify(unification), _) => {
                match through_unification(unification, variable, way) {
                    Some(earlier) => earlier,
                    None => return Some(Source::Goal(goal.span, Maker::Unification)),
                }
            }
            (_, Some(node)) => {
                let (_, arguments) = call_arguments(goal)?;
                let index = arguments.iter().position(|&other| other == variable)?;
                way.push((index + count(node)).checked_sub(arguments.len())?);
                return Some(Source::Output(node));
            }
            (_, None) => return untraced_call(goal, variable),
        };
    }
    None
}

fn untraced_call(goal: &Goal, output: Variable) -> Option<Source> {
    let (_, arguments) = call_arguments(goal)?;
    let maker = match &goal.kind {
        GoalKind::Call(call) if !call.types.is_empty() => Maker::GenericCall,
        _ => Maker::Call,
    };
    arguments
        .contains(&output)
        .then_some(Source::Goal(goal.span, maker))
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
    way: &mut Way,
) -> Option<Variable> {
    let parts = match &unification.value {
        Value::Variable(other) | Value::Coerce(other) => return Some(*other),
        Value::Functor { arguments, .. } | Value::Named { arguments, .. } => arguments,
        Value::Closure(call) => &call.arguments,
        Value::Lambda(lambda) => &lambda.captured,
    };
    if unification.flow == Flow::Bind {
        return parts.get(way.pop()?).copied();
    }
    way.push(parts.iter().position(|&part| part == bound)?);
    Some(unification.variable)
}
