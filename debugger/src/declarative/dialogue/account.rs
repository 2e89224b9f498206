//! Tells in words what each goal on a route through a clause did, and with which values.

use rustc_hash::{FxHashMap, FxHashSet};
use vm_compiler::goal::{Flow, Goal, GoalKind, Unification, Variable, VariableName};
use vm_grammar::Span;
use vm_machine::heap::Word;
use vm_machine::interpreter::Frame;
use vm_machine::types::TypeId;
use vm_machine::values::Value;

use super::excerpt;
use crate::browser::{self, settings::Purpose};
use crate::declarative::oracle::reading::input_positions;
use crate::declarative::tree::route::{Passage, Route};
use crate::declarative::tree::{Node, Tree};
use crate::engine::variables;
use crate::mdb::Session;

/// One thing that the clause did, which may be the mistake.
pub struct Candidate {
    pub span: Span,
    /// What happened, with the values that it came from.
    pub account: String,
}

struct Describer<'d, 'p> {
    session: &'d Session<'p>,
    route: &'d Route<'d>,
    frame: Frame,
    bound: FxHashSet<Variable>,
    /// For each unnamed intermediate value, the named variables that went into it.
    sources: FxHashMap<Variable, Vec<Variable>>,
}

/// The candidates on a route, in order. The engine must stand where the route has just ended, in
/// the node's call or in one that it made. `ending` is the last goal, and what it did.
pub fn candidates(
    session: &Session,
    tree: &Tree,
    node: Node,
    route: &Route,
    ending: Option<(&Goal, &str)>,
) -> Vec<Candidate> {
    let (engine, machine) = (&session.engine, session.engine.machine());
    let is_own = |&frame: &Frame| {
        machine
            .traced_call(frame)
            .is_some_and(|call| call.event == node.call)
    };
    let Some(frame) = machine.frames().find(is_own) else {
        return Vec::new();
    };
    let head = route
        .source
        .head
        .iter()
        .zip(input_positions(tree, engine, node));
    let inputs = head.filter_map(|(&variable, is_input)| is_input.then_some(variable));
    let mut describer = Describer {
        session,
        route,
        frame,
        bound: inputs.collect(),
        sources: FxHashMap::default(),
    };
    let passages = route.passages.iter();
    let mut candidates: Vec<_> = passages
        .filter_map(|&passage| describer.describe(passage))
        .collect();
    candidates.extend(ending.map(|(goal, happening)| Candidate {
        span: excerpt::first_leaf(goal).span,
        account: format!("{happening}{}.", describer.given(&describer.used(goal))),
    }));
    candidates
}

impl Describer<'_, '_> {
    fn describe(&mut self, passage: Passage) -> Option<Candidate> {
        let (span, happening, used) = match passage {
            Passage::Leaf(goal, _) => return self.binding(goal),
            Passage::Test(goal, true) => (
                excerpt::first_leaf(goal).span,
                "This condition held",
                self.used(goal),
            ),
            Passage::Test(goal, false) => (
                excerpt::first_leaf(goal).span,
                "This condition failed",
                self.used(goal),
            ),
            Passage::Choice(
                Goal {
                    kind: GoalKind::Switch(switch),
                    ..
                },
                arm,
            ) => (
                arm.span,
                "This arm was chosen",
                self.origins(switch.variable),
            ),
            Passage::Choice(whole, branch) => (
                branch.span,
                "This alternative gave the answer",
                self.used(whole),
            ),
        };
        Some(Candidate {
            span,
            account: format!("{happening}{}.", self.given(&used)),
        })
    }

    fn binding(&mut self, goal: &Goal) -> Option<Candidate> {
        let (used, mut made) = (self.used(goal), Vec::new());
        goal.for_each_own_variable(&mut |&variable| {
            made.extend(self.bound.insert(variable).then_some(variable))
        });
        self.sources
            .extend(made.iter().map(|&variable| (variable, used.clone())));
        // Taking a term apart computes nothing.
        if matches!(
            goal.kind,
            GoalKind::Unify(Unification {
                flow: Flow::Match { .. },
                ..
            })
        ) {
            return None;
        }
        let made: Vec<_> = made
            .into_iter()
            .filter_map(|variable| self.assignment(variable))
            .collect();
        (!made.is_empty()).then(|| Candidate {
            span: goal.span,
            account: format!("This gave {}{}.", made.join(", "), self.given(&used)),
        })
    }

    /// The named variables behind a value.
    fn origins(&self, variable: Variable) -> Vec<Variable> {
        match self.route.source.variables[variable].name {
            VariableName::Temporary => self.sources.get(&variable).cloned().unwrap_or_default(),
            _ => vec![variable],
        }
    }

    fn used(&self, goal: &Goal) -> Vec<Variable> {
        let mut used = Vec::new();
        goal.for_each_variable(&mut |variable| {
            used.extend(
                self.bound
                    .get(variable)
                    .map(|&variable| self.origins(variable))
                    .unwrap_or_default(),
            )
        });
        used.sort();
        used.dedup();
        used
    }

    fn given(&self, used: &[Variable]) -> String {
        let values: Vec<_> = used
            .iter()
            .filter_map(|&variable| self.assignment(variable))
            .collect();
        if values.is_empty() {
            String::new()
        } else {
            format!(", for {}", values.join(", "))
        }
    }

    /// `Name = Value`, if the variable has a name and its value is still there.
    fn assignment(&self, variable: Variable) -> Option<String> {
        let (engine, frame) = (&self.session.engine, self.frame);
        let procedure = engine.procedure_at(frame.label);
        let layout = procedure
            .variables
            .iter()
            .find(|layout| layout.source_number == variable.0)?;
        let value = match procedure.keeps_variables {
            true => Value::new(
                Word(engine.machine().slot(frame, layout.slot)),
                TypeId(engine.machine().type_in_frame(frame, &layout.type_layout)),
            ),
            false => {
                variables::bound(engine, frame)
                    .into_iter()
                    .find(|live| live.number == variable.0)?
                    .value
            }
        };
        let is_result =
            procedure.name.is_function && self.route.source.head.last() == Some(&variable);
        let name = match self.route.source.variables[variable].name {
            VariableName::Written(name) => name.to_string(),
            VariableName::State(name, _) => format!("!{name}"),
            VariableName::Grammar(_) => "the hidden argument".to_string(),
            _ if is_result => "the result".to_string(),
            _ => format!("argument {}", layout.head_position?),
        };
        Some(format!(
            "{name} = {}",
            browser::show(
                &self.session.browser,
                &engine.term(value),
                Purpose::Print,
                None
            )
        ))
    }
}
