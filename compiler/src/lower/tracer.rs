//! Keeps the goal path and the variables that the debugger can see, while traced code is lowered.

use std::fmt::{self, Write};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::emitter::Emitter;
use crate::goal::{self, Body, Variable};
use crate::link::TraceLevel;
use crate::lowered::{Site, Trace, UserVariable, Var};
use crate::program::{Type, TypeHead, TypeVariable};

/// Past this many, only arguments become visible, so that a huge clause compiles in linear time.
const MOST_VISIBLE: usize = 500;
/// The `source_number` of a variable that holds a descriptor.
const NO_SOURCE: u32 = u32::MAX;

pub(super) struct Tracer {
    pub(super) is_deep: bool,
    /// What the goal being lowered binds.
    pub(super) bound: Vec<(Variable, Var)>,
    head: Vec<Variable>,
    path: String,
    variables: Vec<UserVariable>,
    indexes: FxHashMap<Var, u32>,
    visible: Vec<u32>,
    /// A copy of `visible`, until that changes.
    shared: Option<Rc<[u32]>>,
    visible_at_call: Rc<[u32]>,
}

impl Tracer {
    pub(super) fn new(head: &[Variable], level: TraceLevel) -> Self {
        Self {
            is_deep: level == TraceLevel::Deep,
            bound: Vec::new(),
            head: head.to_vec(),
            path: String::new(),
            variables: Vec::new(),
            indexes: FxHashMap::default(),
            visible: Vec::new(),
            shared: None,
            visible_at_call: Rc::default(),
        }
    }

    /// Notes that what is visible now is what the call event shows.
    pub(super) fn enter(&mut self) {
        self.visible_at_call = self.visible[..].into();
    }

    /// Goes back to what the call event shows, and returns that with these outputs added.
    pub(super) fn rewind(&mut self, outputs: &[Var]) -> Vec<u32> {
        let shown = outputs.iter().filter_map(|output| self.indexes.get(output));
        let at_exit = self.visible_at_call.iter().chain(shown).copied().collect();
        self.set_visible(self.visible_at_call.to_vec());
        at_exit
    }

    pub(super) fn finish(self) -> Trace {
        Trace {
            visible_at_call: self.visible_at_call,
            visible_at_exit: self.visible.into(),
            variables: self.variables,
        }
    }

    /// Returns the length to go back to.
    pub(super) fn extend_path(&mut self, step: fmt::Arguments) -> usize {
        let length = self.path.len();
        let _ = self.path.write_fmt(step);
        length
    }

    pub(super) fn shorten_path(&mut self, length: usize) {
        self.path.truncate(length);
    }

    pub(super) fn describe(&mut self, site: &mut Site) {
        site.path = Some(self.path.as_str().into());
        site.visible = Some(Rc::clone(
            self.shared.get_or_insert_with(|| self.visible[..].into()),
        ));
    }

    pub(super) fn visible(&self) -> &[u32] {
        &self.visible
    }

    pub(super) fn set_visible(&mut self, visible: Vec<u32>) {
        if visible != self.visible {
            (self.visible, self.shared) = (visible, None);
        }
    }

    /// Whether a variable that a branched goal binds is still in scope after it.
    pub(super) fn outlives(&self, index: u32, goal: &goal::Goal) -> bool {
        let number = self.variables[index as usize].source_number;
        number == NO_SOURCE || goal.nonlocals.contains(&Variable(number))
    }

    /// Forgets a variable whose value a call destroys.
    pub(super) fn hide(&mut self, variable: Variable) {
        self.visible
            .retain(|&index| self.variables[index as usize].source_number != variable.0);
        self.shared = None;
    }

    pub(super) fn show_bound(&mut self, emitter: &mut Emitter, body: &Body) {
        if self.bound.is_empty() {
            return;
        }
        for variable in emitter.scope.clone() {
            self.show_descriptor(emitter, body, variable);
        }
        for (variable, var) in std::mem::take(&mut self.bound) {
            let info = &body.variables[variable];
            let head_position = self
                .head
                .iter()
                .position(|&other| other == variable)
                .map(|index| index as u32 + 1);
            let has_room =
                head_position.is_some() || (self.is_deep && self.visible.len() < MOST_VISIBLE);
            let name = info
                .name
                .for_debugger()
                .or_else(|| Some(format!("HeadVar__{}", head_position?)));
            if let Some(name) = name.filter(|_| has_room && !emitter.is_io_state(&info.value_type))
            {
                let type_pattern = emitter.pattern(&info.value_type);
                self.show(UserVariable {
                    var,
                    name: name.into(),
                    head_position,
                    source_number: variable.0,
                    type_pattern,
                });
            }
        }
    }

    fn show_descriptor(&mut self, emitter: &mut Emitter, body: &Body, variable: TypeVariable) {
        let Some(var) = emitter.descriptor(&Type::Variable(variable)).var() else {
            return;
        };
        let descriptor_type = emitter
            .lowerer
            .program
            .library_type("type_desc", "type_desc", 0);
        let descriptor_type =
            Type::constant(descriptor_type.map_or(TypeHead::Void, TypeHead::Named));
        let name = body
            .type_variables
            .get(variable.index())
            .map_or("T", |name| name.as_str());
        self.show(UserVariable {
            var,
            name: format!("TypeInfo_for_{name}").into(),
            head_position: None,
            source_number: NO_SOURCE,
            type_pattern: emitter.pattern(&descriptor_type),
        });
    }

    fn show(&mut self, variable: UserVariable) {
        let index = *self.indexes.entry(variable.var).or_insert_with(|| {
            self.variables.push(variable);
            self.variables.len() as u32 - 1
        });
        if !self.visible.contains(&index) {
            self.visible.push(index);
            self.shared = None;
        }
    }
}
